"""Writes a class's feedback pages, on several cores where that pays."""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from multiprocessing import parent_process
from pathlib import Path
from threading import Thread
from typing import Any

from qgen.errors import QgenError
from qgen.exam.record import Json, Record, head_json, paper_from_json, paper_json, record_from_json
from qgen.files import safe_names
from qgen.grading.mark import Mark, Script
from qgen.render.feedback import feedback_html, marked_views
from qgen.render.pages import screen_style, stylesheet
from qgen.render.pdf import Press
from qgen.render.templates import Templates

_PAGES_TO_A_WORKER, _PDFS_TO_A_WORKER = 40, 3
"""Fewer do not repay the start of a process."""
_BATCH = 1000
"""How many scripts are packed for the workers at a time."""


@dataclass(frozen=True)
class Order:
    folder: Path
    templates: Path | None
    pdf: bool


def write_feedback(record: Record, scripts: Sequence[Script], order: Order, jobs: int) -> Iterator[str]:
    """Write a page for each student who sat. Yields, for each, why it could not be made, or else an empty string."""
    names = safe_names(paper.student.id for paper in record.papers)
    due = [(names[script.paper.student.id], script) for script in scripts if script.marks]
    workers = min(jobs, len(due) // (_PDFS_TO_A_WORKER if order.pdf else _PAGES_TO_A_WORKER))
    if workers <= 1:
        writer = _Writer(record, order)
        yield from (writer.write(name, script) for name, script in due)
        return
    head: Json = {**head_json(record), "papers": []}
    pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(head, order))
    try:
        for batch in (due[start : start + _BATCH] for start in range(0, len(due), _BATCH)):
            packed = [_packed(script) for _, script in batch]
            yield from pool.map(_write_in_worker, [name for name, _ in batch], packed, chunksize=1 if order.pdf else 8)
    except BrokenProcessPool:
        raise QgenError("a process that was writing feedback has died. Grade again, or try --jobs 1.") from None
    finally:
        pool.shutdown(cancel_futures=True)


class _Writer:
    def __init__(self, record: Record, order: Order) -> None:
        self.record, self.folder, self.templates = record, order.folder, Templates(order.templates)
        self.screen, self.print = screen_style(self.templates), stylesheet(self.templates, "feedback-print.css")
        self.press = Press(self.templates) if order.pdf else None

    def write(self, name: str, script: Script) -> str:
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


_worker: _Writer | None = None
_task: tuple[Json, Order]


def _start_worker(head: Json, order: Order) -> None:
    global _task
    _task = head, order
    Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker that outlived a killed run would write into the next run's draft."""
    if parent := parent_process():
        parent.join()
        os._exit(1)


def _write_in_worker(name: str, packed: dict[str, Any]) -> str:
    """The writer is made here, and not as the worker starts, so that a fault in a template reaches the user."""
    global _worker
    _worker = _worker or _Writer(record_from_json(_task[0]), _task[1])
    return _worker.write(name, _unpacked(packed, _worker.record))
