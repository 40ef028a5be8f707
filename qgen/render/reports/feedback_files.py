"""Makes a class's feedback pages, on several cores where that pays."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from qgen.errors import QgenError
from qgen.exam.paper import first_of_each
from qgen.exam.record import Json, Record, head_json, paper_from_json, paper_json, record_from_head
from qgen.files import safe_names
from qgen.grading.script import Script, pack_marks, unpack_marks
from qgen.render.html.drawn_figures import read_figure_archive, using_figures
from qgen.render.html.templates import Templates
from qgen.render.html.views import solution_view
from qgen.render.maths.typesetting import data_uri, recall_formulas
from qgen.render.pdf.press import Press, printed_in_parallel
from qgen.render.reports.feedback import feedback_html, marked_views
from qgen.render.reports.screen import screen_style
from qgen.workers import shared_out

_PAGES_TO_A_WORKER, _PDFS_TO_A_WORKER = 40, 3
"""Fewer do not repay the start of a process."""


@dataclass(frozen=True)
class PageOptions:
    formulas: bytes
    """What the build typeset."""
    figures: Path
    """Where the build kept what it drew, if it made PDFs."""
    templates: Path | None
    pdf: bool
    writing: Mapping[str, Mapping[str, Path]] = field(default_factory=dict)
    """The pictures of what students wrote in their boxes, by student and item."""


@dataclass(frozen=True)
class FeedbackFiles:
    files: dict[str, bytes]
    """One student's page by its file name, and its PDF if that was asked for."""
    fault: str = ""
    """Why there are none."""


def typeset_solutions(record: Record, formulas: bytes) -> None:
    """Typeset what the build has not, so that each of the workers need not. The pages themselves report any fault."""
    recall_formulas(formulas)
    for paper in first_of_each(record.papers):
        with suppress(QgenError):
            solution_view(paper.questions[0], with_figures=False)


def feedback_files(
    record: Record, scripts: Sequence[Script], options: PageOptions, jobs: int
) -> Iterator[FeedbackFiles]:
    """For each student who sat."""
    names = safe_names(paper.student.id for paper in record.papers)
    due = [(names[script.paper.student.id], script) for script in scripts if script.marks]
    tasks = ((name, _packed(script)) for name, script in due)
    head = head_json(record)
    if options.pdf:
        return printed_in_parallel(partial(_Printer, head, options), tasks, min(jobs, len(due) // _PDFS_TO_A_WORKER))
    return shared_out(partial(_Writer, head, options), tasks, min(jobs, len(due) // _PAGES_TO_A_WORKER), chunk=4)


class _Writer:
    def __init__(self, head: Json, options: PageOptions) -> None:
        recall_formulas(options.formulas)
        self.record, self.figures = record_from_head(head), read_figure_archive(options.figures)
        self.templates = Templates(options.templates).speaking(self.record.words)
        self.writing = options.writing
        self.screen = screen_style(self.templates)
        self.print = self.templates.stylesheet("feedback-print.css") if options.pdf else None

    def __call__(self, task: tuple[str, dict[str, Any]]) -> FeedbackFiles:
        return self.pages(task)[0]

    def pages(self, task: tuple[str, dict[str, Any]]) -> tuple[FeedbackFiles, str]:
        """The page for the screen, and the HTML to print, if there is any."""
        name, script = task[0], _unpacked(task[1], self.record)
        settings = self.record.settings_for(script.paper.student)
        try:
            with using_figures(self.figures):
                views = marked_views(script, self.templates.say, settings.enlargement)
        except QgenError as error:
            return FeedbackFiles({}, str(error)), ""  # a question that cannot be typeset must not hold back marks
        pictures = self.writing.get(script.paper.student.id, {})
        writing = {item: data_uri(path.read_bytes(), "image/jpeg") for item, path in pictures.items() if path.is_file()}
        page = (self.templates, settings, script, views, writing)
        files = {f"{name}.html": feedback_html(*page, self.screen, pdf=False).encode()}
        return FeedbackFiles(files), "" if self.print is None else feedback_html(*page, self.print, pdf=True)


class _Printer:
    def __init__(self, head: Json, options: PageOptions) -> None:
        self.writer = _Writer(head, options)
        self.press = Press(self.writer.templates)

    def __call__(self, task: tuple[str, dict[str, Any]]) -> Callable[[], FeedbackFiles]:
        written, html = self.writer.pages(task)
        if written.fault:
            return lambda: written
        self.press.begin(html)
        return lambda: FeedbackFiles({**written.files, f"{task[0]}.pdf": self.press.pdf(html)})


def _packed(script: Script) -> dict[str, Any]:
    return vars(script) | {"paper": paper_json(script.paper), "marks": pack_marks(script.marks)}


def _unpacked(packed: dict[str, Any], record: Record) -> Script:
    paper = paper_from_json(packed["paper"], record.questions)
    fields: dict[str, Any] = {**packed, "paper": paper, "marks": tuple(unpack_marks(packed["marks"], paper))}
    return Script(**fields)
