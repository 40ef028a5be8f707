"""Says which PDFs a record has, and prints them on all cores."""

import hashlib
import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from qgen.exam.paper import Paper, first_of_each
from qgen.exam.record import Json, Record, head_json, paper_from_json, paper_json, record_from_head
from qgen.files import safe_names
from qgen.model.item import marks_text
from qgen.render.html.documents import DOCUMENTS, paper_html
from qgen.render.html.drawn_figures import collecting_figures
from qgen.render.html.fit import USUAL_FIT, Fit
from qgen.render.html.templates import Templates
from qgen.render.maths.typesetting import recall_formulas, typeset_formulas
from qgen.render.pdf.fitting import fitted_pdf
from qgen.render.pdf.page_marks import page_marks, with_region_links
from qgen.render.pdf.pieces import PIECES
from qgen.render.pdf.press import Press, printed_in_parallel

_STUDENTS_TO_A_KEY = 30
_OWN = ("paper", "scheme")
"""Where a build keeps what saves later runs time: its formulas and figures, and marking-scheme.pdf in sheets."""
TO_PRINT_AGAIN = b"0" * 32
"""What a PDF carries in place of its stamp, when it was printed with a fault such as a missing font."""
MERGED = {"papers.pdf": ("paper",), "marking-scheme.pdf": ("guide", "class-key")}


@dataclass(frozen=True)
class Document:
    kind: str
    name: str
    """Its path from the exam's folder."""
    papers: list[Json]
    stamp: str
    """A hash of all that the document is made from."""

    def is_printed_in(self, folder: Path) -> bool:
        path = folder / self.name
        return path.is_file() and self.stamp.encode() in path.read_bytes()


@dataclass(frozen=True)
class Printed:
    content: bytes
    whose: str
    warnings: list[str]
    figures: dict[str, bytes]
    """What was drawn for it, for `figure_archive`."""


def plan(record: Record, templates: Templates) -> list[Document]:
    """Every PDF but the merged ones. The first is the marker's guide, which has every question in it."""
    look = _hash(
        [
            *(record.settings.printed, record.stated_figures, record.is_coded, record.layout_version),
            *(record.logo, record.letterhead, record.words, templates.digest),
        ]
    )
    if record.outcomes:
        look = _hash([look, record.outcomes.by_question])

    def document(kind: str, name: str, papers: Sequence[Paper]) -> Document:
        data = [paper_json(paper) for paper in papers]
        questions = [set_question for paper in papers for set_question in paper.questions]
        if kind == "paper":
            content: object = [
                papers[0].student,
                record.settings_for(papers[0].student).printed,
                papers[0].sections,
                [(set_question.edition, *map(marks_text, set_question.marks)) for set_question in questions],
            ]
        else:
            content = [
                record.rules,
                [set_question.question.source.digest for set_question in questions],
                data,
            ]
        return Document(kind, name, data, _hash([kind, look, content]))

    documents = [document("guide", f"{PIECES}/guide.pdf", first_of_each(record.papers))]
    for start in range(0, len(record.papers), _STUDENTS_TO_A_KEY):
        sheet = record.papers[start : start + _STUDENTS_TO_A_KEY]
        documents.append(document("class-key", f"{PIECES}/key-{start + 1}.pdf", sheet))
    names = safe_names(paper.student.id for paper in record.papers)
    for paper in record.papers:
        documents += [document(kind, f"{kind}s/{names[paper.student.id]}.pdf", [paper]) for kind in _OWN]
    return documents


def _hash(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True, default=str).encode()).hexdigest()[:32]


def try_out(record: Record, templates: Templates) -> bytes:
    """Set each question once, so that a fault in its LaTeX, its figure or a template stops a build at the start.

    Returns the formulas that were typeset.
    """
    for paper in first_of_each(record.papers):
        for make in DOCUMENTS.values():
            make(templates, record, [paper])
    return typeset_formulas()


def print_each(
    record: Record, documents: Sequence[Document], formulas: bytes, templates: Templates, jobs: int
) -> Iterator[Printed]:
    start = partial(_Printer, head_json(record), formulas, templates.overrides)
    return printed_in_parallel(start, documents, min(jobs, len(documents) // 4))


class _Printer:
    def __init__(self, head: Json, formulas: bytes, overrides: Path | None) -> None:
        recall_formulas(formulas)
        self.record, self.templates = record_from_head(head), Templates(overrides)
        self.press = Press(self.templates)

    def __call__(self, document: Document) -> Callable[[], Printed]:
        papers = [paper_from_json(paper, self.record.questions) for paper in document.papers]
        html_for = cache(partial(self._html, document.kind, papers))
        with collecting_figures() as figures:
            self.press.begin(html_for(USUAL_FIT))
        return partial(self._finish, document, papers, html_for, figures)

    def _html(self, kind: str, papers: Sequence[Paper], fit: Fit) -> str:
        if kind != "paper":
            return DOCUMENTS[kind](self.templates, self.record, papers)
        html = paper_html(self.templates, self.record, papers, fit)
        return with_region_links(html) if self.record.has_scan_marks else html

    def _finish(
        self, document: Document, papers: Sequence[Paper], html_for: Callable[[Fit], str], figures: dict[str, bytes]
    ) -> Printed:
        if document.kind != "paper":
            content = self.press.pdf(html_for(USUAL_FIT), document.stamp)
        elif self.record.has_scan_marks:
            at_left = self.record.layout_version > 1 and self.templates.mentions("print.css", "codes-at-left")
            marks = partial(page_marks, self.record, papers[0], at_left)
            content = fitted_pdf(self.press, html_for, document.stamp, marks)
        else:
            content = fitted_pdf(self.press, html_for, document.stamp)
        if self.press.warnings:  # it must be printed again once the cause is mended
            content = content.replace(document.stamp.encode(), TO_PRINT_AGAIN)
        student = papers[0].student
        whose = f"{student.id} {student.name}".strip() if document.kind in _OWN else "marking-scheme.pdf"
        return Printed(content, whose, self.press.warnings, figures)
