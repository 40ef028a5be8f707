"""Makes a class's feedback pages, on several cores where that pays."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from markupsafe import Markup

from qgen.errors import QgenError
from qgen.exam.paper import Paper
from qgen.exam.record import Json, Record, head_json, paper_from_json, paper_json, record_from_head
from qgen.files import safe_names
from qgen.grading.script import Script, pack_marks, unpack_marks
from qgen.render.html.drawn_figures import read_figure_archive, using_figures
from qgen.render.html.templates import Templates
from qgen.render.maths.typesetting import data_uri, recall_formulas
from qgen.render.reports.feedback import UnmarkedViews, feedback_html, marked_views, unmarked_views
from qgen.render.reports.screen import screen_style
from qgen.workers import with_helpers

_PAGES_TO_A_WORKER, _PDFS_TO_A_WORKER = 40, 3
"""Fewer do not repay the start of a process."""
_MOST_AHEAD = 200
"""How many papers may be set before the marks are settled. They wait in memory."""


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


@contextmanager
def making_feedback(
    record: Record, papers: Sequence[Paper], options: PageOptions, jobs: int
) -> Iterator[Callable[[Sequence[Script]], Iterator[FeedbackFiles]]]:
    """A function that gives the files of each student who sat, from the class's scripts. `papers` are those sat.

    Other cores begin on the questions and solutions at once, so the marks can be settled meanwhile.
    """
    names, head = safe_names(paper.student.id for paper in record.papers), head_json(record)

    def printed(scripts: Sequence[Script]) -> Iterator[FeedbackFiles]:
        from qgen.render.pdf.press import printed_in_parallel

        tasks = ((names[script.paper.student.id], _packed(script)) for script in scripts if script.marks)
        workers = min(jobs, len(papers) // _PDFS_TO_A_WORKER)
        return printed_in_parallel(partial(_Printer, head, options), tasks, workers)

    def for_screen(scripts: Sequence[Script]) -> Iterator[FeedbackFiles]:
        on_paper = {script.paper.student.id: script for script in scripts}
        for paper, views in unmarked:
            yield writer.pages(names[paper.student.id], on_paper[paper.student.id], views)[0]

    if options.pdf:
        yield printed
        return
    writer, helpers = _Writer(head, options), min(jobs, len(papers) // _PAGES_TO_A_WORKER) - 1
    start, head_start = partial(_Writer, head, options), min(len(papers) * 3 // 4, _MOST_AHEAD)
    with with_helpers(writer.views, papers, start, paper_json, helpers, head_start) as unmarked:
        yield for_screen


class _Writer:
    def __init__(self, head: Json, options: PageOptions) -> None:
        recall_formulas(options.formulas)
        self.record, self.options = record_from_head(head), options
        self.templates = Templates(options.templates).speaking(self.record.words)

    @cached_property
    def figures(self) -> ZipFile | None:
        return read_figure_archive(self.options.figures)

    @cached_property
    def screen(self) -> Markup:
        return screen_style(self.templates)

    @cached_property
    def print(self) -> Markup | None:
        return self.templates.stylesheet("feedback-print.css") if self.options.pdf else None

    def __call__(self, paper: Json) -> UnmarkedViews | str:
        return self.views(paper_from_json(paper, self.record.questions))

    def views(self, paper: Paper) -> UnmarkedViews | str:
        """Or why there are none. A question that cannot be typeset must not hold back marks."""
        say, enlargement = self.templates.say, self.record.settings_for(paper.student).enlargement
        try:
            with using_figures(self.figures):
                return unmarked_views(paper, say, enlargement)
        except QgenError as error:
            return str(error)

    def pages(self, name: str, script: Script, unmarked: UnmarkedViews | str) -> tuple[FeedbackFiles, str]:
        """The page for the screen, and the HTML to print, if there is any."""
        if isinstance(unmarked, str):
            return FeedbackFiles({}, unmarked), ""
        try:
            views = marked_views(script, unmarked, self.templates.say)
        except QgenError as error:
            return FeedbackFiles({}, str(error)), ""
        pictures = self.options.writing.get(script.paper.student.id, {})
        writing = {item: data_uri(path.read_bytes(), "image/jpeg") for item, path in pictures.items() if path.is_file()}
        page = (self.templates, self.record.settings_for(script.paper.student), script, views, writing)
        files = {f"{name}.html": feedback_html(*page, self.screen, pdf=False).encode()}
        return FeedbackFiles(files), "" if self.print is None else feedback_html(*page, self.print, pdf=True)


class _Printer:
    def __init__(self, head: Json, options: PageOptions) -> None:
        from qgen.render.pdf.press import Press

        self.writer = _Writer(head, options)
        self.press = Press(self.writer.templates)

    def __call__(self, task: tuple[str, dict[str, Any]]) -> Callable[[], FeedbackFiles]:
        name, script = task[0], _unpacked(task[1], self.writer.record)
        written, html = self.writer.pages(name, script, self.writer.views(script.paper))
        if written.fault:
            return lambda: written
        self.press.begin(html)
        return lambda: FeedbackFiles({**written.files, f"{name}.pdf": self.press.pdf(html)})


def _packed(script: Script) -> dict[str, Any]:
    return vars(script) | {"paper": paper_json(script.paper), "marks": pack_marks(script.marks)}


def _unpacked(packed: dict[str, Any], record: Record) -> Script:
    paper = paper_from_json(packed["paper"], record.questions)
    fields: dict[str, Any] = {**packed, "paper": paper, "marks": tuple(unpack_marks(packed["marks"], paper))}
    return Script(**fields)
