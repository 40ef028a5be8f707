"""Brings a build's PDFs up to date with its record, on all cores, rendering only what has changed."""

import gc
import hashlib
import json
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.exam.paper import Paper
from qgen.exam.record import Json, Record, head_json, paper_from_json, paper_json, record_from_json
from qgen.exam.student import Student
from qgen.files import safe_names, write_whole
from qgen.render.documents import DOCUMENTS
from qgen.render.marker_views import first_of_each
from qgen.render.pdf import Press, joined
from qgen.render.templates import Templates

_PIECES = ".pieces"
"""Holds the pieces of marking-scheme.pdf, so that a late student costs one sheet of the key and not all of it."""
_STUDENTS_TO_A_KEY = 30
_OWN = ("paper", "scheme")
_MERGED = {"papers.pdf": ("paper",), "marking-scheme.pdf": ("guide", "class-key")}

_Outcome = tuple[str, list[str]]
"""Whom a document is for, and what went amiss in it."""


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
    head = head_json(record)
    common = _hash([head["exam"], head["coded"], head["logo"], templates.digest])
    sources = {name: _hash(source) for name, source in head["questions"].items()}

    def document(kind: str, path: Path, papers: Sequence[Paper]) -> Document:
        data = [paper_json(paper) for paper in papers]
        used = [sources[one.question.id] for paper in papers for one in paper.questions]
        return Document(kind, path, data, _hash([kind, common, used, data]))

    documents = [document("guide", folder / _PIECES / "guide.pdf", first_of_each(record.papers))]
    for start in range(0, len(record.papers), _STUDENTS_TO_A_KEY):
        sheet = record.papers[start : start + _STUDENTS_TO_A_KEY]
        documents.append(document("class-key", folder / _PIECES / f"key-{start + 1}.pdf", sheet))
    names = safe_names(paper.student.id for paper in record.papers)
    for paper in record.papers:
        documents += [document(kind, _path(folder, kind, names[paper.student.id]), [paper]) for kind in _OWN]
    return documents


def _path(folder: Path, kind: str, name: str) -> Path:
    return folder / f"{kind}s" / f"{name}.pdf"


def _hash(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:32]


def try_out(record: Record, templates: Templates) -> None:
    """Set each question once, so that a fault in its LaTeX, its figure or a template stops a build at the start."""
    for paper in first_of_each(record.papers):
        for make in DOCUMENTS.values():
            make(templates, record, [paper])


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
    record: Record, due: Sequence[Document], templates: Templates, jobs: int, done: Callable[[int], None]
) -> list[str]:
    """Print these documents, and return any warnings. `done` hears how many are finished."""
    affected: dict[str, set[str]] = {}
    for count, (who, complaints) in enumerate(_printed(record, due, templates, min(jobs, len(due) // 4)), 1):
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


def _printed(record: Record, due: Sequence[Document], templates: Templates, workers: int) -> Iterator[_Outcome]:
    if workers <= 1:
        if due:
            yield from map(_Printer(record, templates).print, due)
        return
    head: Json = {**head_json(record), "papers": []}
    pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(head, templates.overrides))
    try:
        for future in as_completed([pool.submit(_print_in_worker, document) for document in due]):
            yield future.result()
    except BrokenProcessPool:
        raise QgenError("a process that was printing has died. Run this again to finish, or try --jobs 1.") from None
    finally:
        pool.shutdown(cancel_futures=True)


class _Printer:
    def __init__(self, record: Record, templates: Templates) -> None:
        self.record, self.templates, self.press = record, templates, Press(templates)

    def print(self, document: Document) -> _Outcome:
        papers = [paper_from_json(paper, self.record.questions) for paper in document.papers]
        html = DOCUMENTS[document.kind](self.templates, self.record, papers)
        content = self.press.pdf(html, document.stamp)
        if self.press.complaints:  # it must be printed again once the cause is mended
            content = content.replace(document.stamp.encode(), b"0" * len(document.stamp))
        write_whole(document.path, content)
        student = papers[0].student
        who = f"{student.id} {student.name}".strip() if document.kind in _OWN else "marking-scheme.pdf"
        return who, self.press.complaints


_worker: _Printer


def _start_worker(head: Json, overrides: Path | None) -> None:
    global _worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which lets each document finish
    _worker = _Printer(record_from_json(head), Templates(overrides))
    gc.freeze()


def _print_in_worker(document: Document) -> _Outcome:
    return _worker.print(document)
