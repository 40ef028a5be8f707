"""HTML to PDF by either engine, with no way to reach a network or any file but the templates' own."""

import contextlib
import gc
import io
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from itertools import count
from pathlib import Path
from typing import TypeVar

from qgen.errors import QgenError
from qgen.render.html.templates import Templates
from qgen.render.pdf.browser.press import MOST_TABS, BrowserPress
from qgen.render.pdf.engines import printing_with, working_engine
from qgen.render.pdf.overprint import Overprinter
from qgen.render.pdf.weasyprint_press import WeasyPrintPress, no_collection
from qgen.workers import shared_out

Task = TypeVar("Task")
Result = TypeVar("Result")
Job = Callable[[Task], Callable[[], Result]]
"""Begins to print something, and returns the function that finishes it."""
_TASKS_TO_A_FULL_COLLECTION = 500


def can_print() -> bool:
    try:
        working_engine()
    except QgenError:
        return False
    return True


@dataclass(frozen=True)
class Draft:
    """A document that may not be wanted, once its length is known."""

    page_heights: list[float]
    """In points."""
    pdf: Callable[[], bytes]
    stretches: list[float]
    """The heights of its text and of its drawings, in turn and in pixels. It is empty where they are not known."""

    @property
    def page_count(self) -> int:
        return len(self.page_heights)


class Press:
    """Prints documents, with the engine that `printing_with` has chosen."""

    def __init__(self, templates: Templates) -> None:
        self._engine = BrowserPress(templates) if working_engine() == "browser" else WeasyPrintPress(templates)
        self._has_own_templates = not templates.overrides
        self.warnings: list[str] = []
        """What went amiss in the last document: characters that no font has, and files that were not fetched."""

    def begin(self, html: str) -> None:
        """Say that `pdf` will be asked for this. A browser prints it meanwhile."""
        if isinstance(self._engine, BrowserPress):
            self._engine.begin(html)

    def pdf(self, html: str, stamp: str | None = None) -> bytes:
        """`stamp` is written into the file, where a later run can look for it."""
        with no_collection():
            content, self.warnings = self._engine.lay_out(html).pdf(stamp)
        return content

    def draft(self, html: str, stamp: str | None = None, overprinter: Overprinter | None = None) -> Draft:
        """WeasyPrint draws its pages only when the PDF is asked for. A browser must print them to count them."""
        laid_out = self._engine.lay_out(html)

        def pdf() -> bytes:
            content, self.warnings = laid_out.pdf(stamp, overprinter)
            return content

        return Draft(laid_out.page_heights, cache(pdf), laid_out.stretches if self._has_own_templates else [])


def printed_in_parallel(
    start: Callable[[], Job[Task, Result]], tasks: Iterable[Task], workers: int
) -> Iterator[Result]:
    """The result of each task, in order, as from `shared_out`.

    WeasyPrint needs a process for each core. A browser has processes of its own, so one serves, with several tabs.
    """
    if working_engine() == "weasyprint":
        return shared_out(partial(_at_once, start), tasks, workers)
    return _overlapped(start(), tasks, min(workers + 1, MOST_TABS) if workers > 1 else 1)


def _at_once(start: Callable[[], Job[Task, Result]]) -> Callable[[Task], Result]:
    with printing_with("weasyprint"):  # a worker that is spawned does not know what its parent chose
        job = start()
    done = count(1)

    def print_one(task: Task) -> Result:
        with no_collection():
            result = job(task)()
        # Freed while the processor still has it to hand, a document's memory is quick to clear and to use again.
        gc.collect(0 if next(done) % _TASKS_TO_A_FULL_COLLECTION else 2)
        return result

    return print_one


def _overlapped(job: Job[Task, Result], tasks: Iterable[Task], at_a_time: int) -> Iterator[Result]:
    begun: deque[Callable[[], Result]] = deque()
    for task in tasks:
        begun.append(job(task))
        if len(begun) == at_a_time:
            yield begun.popleft()()
    yield from (finish() for finish in begun)


def joined(sources: Iterable[Path | bytes], *, fresh_sheets: bool = False) -> bytes:
    """Join PDFs. With `fresh_sheets`, blank pages make each start on a new sheet when printed on both sides."""
    import pypdfium2

    with pypdfium2.PdfDocument.new() as merged:
        for source in sources:
            with pypdfium2.PdfDocument(source) as document:
                if not len(merged):
                    pypdfium2.raw.FPDF_CopyViewerPreferences(merged, document)
                merged.import_pages(document)
                if fresh_sheets and len(document) % 2:
                    merged.new_page(*document.get_page_size(0)).close()
        merged.save(out := io.BytesIO())
    return out.getvalue()


def is_from_weasyprint(path: Path) -> bool:
    """Tells a PDF that qgen printed from, say, a scan of the same name."""
    if not path.is_file():
        return False
    import pypdfium2

    with contextlib.suppress(pypdfium2.PdfiumError), pypdfium2.PdfDocument(path) as document:
        return bool(document.get_metadata_value("Producer").startswith("WeasyPrint"))
    return False
