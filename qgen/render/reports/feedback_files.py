"""Writes a class's feedback pages, on several cores where that pays."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from qgen.errors import QgenError
from qgen.exam.record import Json, Record, head_json, paper_from_json, paper_json, record_from_head
from qgen.files import safe_names
from qgen.grading.marking.mark import Mark, Script
from qgen.render.html.templates import Templates
from qgen.render.maths.typesetting import recall_formulas
from qgen.render.pdf.press import Press
from qgen.render.reports.feedback import feedback_html, marked_views
from qgen.render.reports.screen import screen_style, stylesheet
from qgen.workers import shared_out

_PAGES_TO_A_WORKER, _PDFS_TO_A_WORKER = 40, 3
"""Fewer do not repay the start of a process."""


@dataclass(frozen=True)
class Order:
    built: Path
    """The folder that the exam was built in."""
    folder: Path
    templates: Path | None
    pdf: bool


def write_feedback(record: Record, scripts: Sequence[Script], order: Order, jobs: int) -> Iterator[str]:
    """Write a page for each student who sat. Yields, for each, why it could not be made, or else an empty string."""
    names = safe_names(paper.student.id for paper in record.papers)
    due = [(names[script.paper.student.id], script) for script in scripts if script.marks]
    workers = min(jobs, len(due) // (_PDFS_TO_A_WORKER if order.pdf else _PAGES_TO_A_WORKER))
    tasks = ((name, _packed(script)) for name, script in due)
    return shared_out(partial(_Writer, head_json(record), order), tasks, workers, chunk=1 if order.pdf else 8)


class _Writer:
    def __init__(self, head: Json, order: Order) -> None:
        recall_formulas(order.built)
        self.record, self.folder, self.templates = record_from_head(head), order.folder, Templates(order.templates)
        self.screen, self.print = screen_style(self.templates), stylesheet(self.templates, "feedback-print.css")
        self.press = Press(self.templates) if order.pdf else None

    def __call__(self, task: tuple[str, dict[str, Any]]) -> str:
        name, script = task[0], _unpacked(task[1], self.record)
        try:
            views = marked_views(script)
        except QgenError as error:
            return str(error)  # a question that cannot be typeset must not hold back the marks
        page = (self.templates, self.record.settings, script, views)
        (self.folder / f"{name}.html").write_bytes(feedback_html(*page, self.screen, pdf=False).encode())
        if self.press:
            (self.folder / f"{name}.pdf").write_bytes(self.press.pdf(feedback_html(*page, self.print, pdf=True)))
        return ""


def _packed(script: Script) -> dict[str, Any]:
    """A script's fields without its questions, which hold compiled formulas and cannot be pickled."""
    marks = [
        vars(mark) | {"item": None, "method": mark.item.part.methods.index(mark.method) if mark.method else None}
        for mark in script.marks
    ]
    return vars(script) | {"paper": paper_json(script.paper), "marks": marks}


def _unpacked(packed: dict[str, Any], record: Record) -> Script:
    paper = paper_from_json(packed["paper"], record.questions)
    marks = (
        Mark(**mark | {"item": item, "method": None if mark["method"] is None else item.part.methods[mark["method"]]})
        for item, mark in zip(paper.items, packed["marks"], strict=True)
    )
    fields: dict[str, Any] = {**packed, "paper": paper, "marks": tuple(marks)}
    return Script(**fields)
