"""Pictures of a draft paper. A process of its own prints them, and stays ready, since starting takes seconds."""

import io
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from functools import lru_cache, partial
from multiprocessing import get_context
from pathlib import Path

from qgen.api.preview import draft_record
from qgen.arithmetic import in_standard_context
from qgen.errors import QgenError
from qgen.exam.exam_file import read_exam
from qgen.render.html.documents import paper_html
from qgen.render.html.fit import Fit
from qgen.render.html.templates import Templates
from qgen.render.pdf.engines import printing_with
from qgen.render.pdf.fitting import fitted
from qgen.render.pdf.press import Press
from qgen.resources import EXAMPLES
from qgen.workers import collect_less, end_with_parent, scratch_folder

_PIXELS_TO_A_POINT = 1.8
_LONG_PAPER = 4
"""Pages. To find how such a paper is best fitted takes too long to do before showing an edit."""
_until_the_end = ExitStack()
_last_fits: dict[Path, Fit | None] = {}
"""Of the long papers."""


@dataclass(frozen=True)
class DraftPictures:
    pages: list[bytes]
    """As JPEG."""
    warnings: list[str]
    is_exact: bool
    """Whether it is surely laid out as a build would lay it out."""


class DraftPrinter:
    def __init__(self) -> None:
        self._pool: ProcessPoolExecutor | None = None
        self._scratch = scratch_folder()

    def get_ready(self) -> ProcessPoolExecutor:
        if not self._pool:
            self._pool = ProcessPoolExecutor(
                1, get_context("spawn"), initializer=_begin, initargs=(self._scratch.name,)
            )
            self._pool.submit(_warm_up)
        return self._pool

    def draft(self, path: Path, text: str, seed: int, *, exact: bool) -> DraftPictures:
        """Of the exam that `text` sets. Unless it must be `exact`, a long paper is set as tightly as the last time."""
        try:
            return self.get_ready().submit(_draft, path, text, seed, exact).result()
        except BrokenProcessPool:
            self._pool = None
            raise QgenError("the paper could not be printed, because one of qgen's processes died.") from None

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
        self._scratch.cleanup()


def _begin(scratch: str) -> None:
    end_with_parent(scratch)
    collect_less()
    _until_the_end.enter_context(printing_with("auto"))


def _warm_up() -> None:
    with suppress(QgenError):  # the first real draft says what is wrong
        _draft(EXAMPLES / "class-test-1.yaml", None, 1, exact=True)


@lru_cache(maxsize=4)
def _press(look: Templates) -> tuple[Templates, Press]:
    return look, Press(look)


@in_standard_context
def _draft(path: Path, text: str | None, seed: int, exact: bool) -> DraftPictures:
    import pypdfium2

    record = draft_record(read_exam(path, text), str(seed))
    look, press = _press(Templates.of(record))
    html_for, last = partial(paper_html, look, record, record.papers), None if exact else _last_fits.get(path)
    pdf, fit = (press.pdf(html_for(last)), last) if last else fitted(press, html_for)
    pages = []
    with pypdfium2.PdfDocument(pdf) as document:
        for page in document:
            page.render(scale=_PIXELS_TO_A_POINT).to_pil().save(picture := io.BytesIO(), "JPEG", quality=85)
            pages.append(picture.getvalue())
    _last_fits[path] = fit if len(pages) >= _LONG_PAPER else None
    return DraftPictures(pages, press.warnings, is_exact=not last)
