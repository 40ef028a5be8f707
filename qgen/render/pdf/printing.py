"""Brings a build's PDFs up to date with its record, on all cores, rendering only what has changed."""

import hashlib
import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.exam.paper import Paper, first_of_each
from qgen.exam.record import Json, Record, head_json, paper_from_json, paper_json, record_from_head
from qgen.files import safe_names, write_whole
from qgen.render.html.documents import DOCUMENTS
from qgen.render.html.templates import Templates
from qgen.render.maths.typesetting import PIECES, recall_formulas, store_formulas
from qgen.render.pdf.press import Press, joined
from qgen.tables.student import Student
from qgen.workers import shared_out

_STUDENTS_TO_A_KEY = 30
_OWN = ("paper", "scheme")
_MERGED = {"papers.pdf": ("paper",), "marking-scheme.pdf": ("guide", "class-key")}


@dataclass(frozen=True)
class Document:
    kind: str
    path: Path
    papers: list[Json]
    stamp: str
    """A hash of all that the document is made from."""

    def is_current(self) -> bool:
        return self.path.is_file() and self.stamp.encode() in self.path.read_bytes()


def plan(record: Record, folder: Path, templates: Templates) -> list[Document]:
    """Every PDF but the merged ones. The first is the marker's guide, which has every question in it."""
    look = _hash([record.settings.printed, record.is_coded, record.logo, templates.digest])

    def document(kind: str, path: Path, papers: Sequence[Paper]) -> Document:
        data = [paper_json(paper) for paper in papers]
        questions = [one for paper in papers for one in paper.questions]
        if kind == "paper":
            content: object = [papers[0].student, [(one.edition, one.marks) for one in questions]]
        else:
            content = [record.settings.follow_through, [one.question.source.digest for one in questions], data]
        return Document(kind, path, data, _hash([kind, look, content]))

    documents = [document("guide", folder / PIECES / "guide.pdf", first_of_each(record.papers))]
    for start in range(0, len(record.papers), _STUDENTS_TO_A_KEY):
        sheet = record.papers[start : start + _STUDENTS_TO_A_KEY]
        documents.append(document("class-key", folder / PIECES / f"key-{start + 1}.pdf", sheet))
    names = safe_names(paper.student.id for paper in record.papers)
    for paper in record.papers:
        documents += [document(kind, _path(folder, kind, names[paper.student.id]), [paper]) for kind in _OWN]
    return documents


def _path(folder: Path, kind: str, name: str) -> Path:
    return folder / f"{kind}s" / f"{name}.pdf"


def _hash(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True, default=str).encode()).hexdigest()[:32]


def try_out(record: Record, folder: Path, templates: Templates) -> None:
    """Set each question once, so that a fault in its LaTeX, its figure or a template stops a build at the start."""
    for paper in first_of_each(record.papers):
        for make in DOCUMENTS.values():
            make(templates, record, [paper])
    store_formulas(folder)


def clear_outdated(before: Sequence[Student], now: Sequence[Document], folder: Path) -> list[Document]:
    """Delete the PDFs that no longer match the record, so that none can be handed out. Returns what is to print."""
    due = [document for document in now if not document.is_current()]
    names = safe_names(student.id for student in before).values()
    dropped = {_path(folder, kind, name) for kind in _OWN for name in names} - {document.path for document in now}
    merged = [folder / name for name, kinds in _MERGED.items() if dropped or any(one.kind in kinds for one in due)]
    drafts = [draft for pattern in (".*.part", "*/.*.part") for draft in folder.glob(pattern) if draft.is_file()]
    for path in (*merged, *dropped, *(document.path for document in due), *drafts):
        try:
            path.unlink(missing_ok=True)
        except OSError as error:
            raise QgenError(f"cannot be replaced ({error.strerror}). Close it first.", Place(str(path))) from None
    return due


def print_all(
    record: Record, due: Sequence[Document], folder: Path, templates: Templates, jobs: int, done: Callable[[int], None]
) -> list[str]:
    """Print these documents, and return any warnings. `done` hears how many are finished."""
    affected: dict[str, set[str]] = {}
    printed = shared_out(
        partial(_Printer, head_json(record), folder, templates.overrides), due, min(jobs, len(due) // 4)
    )
    for count, (who, complaints) in enumerate(printed, 1):
        for complaint in complaints:
            affected.setdefault(complaint, set()).add(who)
        done(count)
    return [f"For {_some(sorted(who))}, {complaint}" for complaint, who in affected.items()]


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")


def merge_all(documents: Sequence[Document], folder: Path) -> None:
    for name, kinds in _MERGED.items():
        if not (folder / name).exists():
            pieces = (one.path for one in documents if one.kind in kinds)
            write_whole(folder / name, joined(pieces, fresh_sheets="paper" in kinds))


class _Printer:
    def __init__(self, head: Json, folder: Path, overrides: Path | None) -> None:
        recall_formulas(folder)
        self.record, self.templates = record_from_head(head), Templates(overrides)
        self.press = Press(self.templates)

    def __call__(self, document: Document) -> tuple[str, list[str]]:
        """Returns whom the document is for, and what went amiss in it."""
        papers = [paper_from_json(paper, self.record.questions) for paper in document.papers]
        html = DOCUMENTS[document.kind](self.templates, self.record, papers)
        content = self.press.pdf(html, document.stamp)
        if self.press.complaints:  # it must be printed again once the cause is mended
            content = content.replace(document.stamp.encode(), b"0" * len(document.stamp))
        write_whole(document.path, content)
        student = papers[0].student
        who = f"{student.id} {student.name}".strip() if document.kind in _OWN else "marking-scheme.pdf"
        return who, self.press.complaints
