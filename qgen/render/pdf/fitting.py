"""Prints a paper on as few pages as it can, and as openly as those pages allow."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import cycle

from qgen.render.html.fit import USUAL_FIT, Fit
from qgen.render.pdf.overprint import Overprinter
from qgen.render.pdf.press import Draft, Press
from qgen.render.pdf.weasyprint_press import no_collection

_CLOSE = Fit(is_close=True)
_SMALLER = replace(_CLOSE, is_smaller=True)
_PARTED = replace(_SMALLER, is_parted=True)
_MOST_SHRINKING = 0.78
"""About the least share of its usual length that a paper can be set in. A longer overrun is not worth trying."""
_MOST_SHRINKING_OF_TEXT = 0.7
"""The same for what lies between its drawings, which do not shrink at all."""
_TOP, _FOOT = 45, 50
"""About the margins of a page, in points. The footer lies in the second."""


@dataclass(frozen=True)
class _Page:
    filled: float
    """How far down it its last line is, from 0 to 1."""
    last_question: int
    """That of its last box. It is 0 if it has none."""


def fitted_pdf(
    press: Press, html_for: Callable[[Fit], str], stamp: str | None = None, overprinter: Overprinter | None = None
) -> bytes:
    """The paper, tightened if that saves a page. The choice rests on this paper alone, so a reprint makes the same."""
    return fitted(press, html_for, stamp, overprinter)[0]


def fitted(
    press: Press, html_for: Callable[[Fit], str], stamp: str | None = None, overprinter: Overprinter | None = None
) -> tuple[bytes, Fit]:
    """As `fitted_pdf`, with the fit that it chose."""
    draft_of = cache(partial(press.draft, stamp=stamp, overprinter=overprinter))
    draft = cache(lambda fit: draft_of(html_for(fit)))
    with no_collection():
        best = _best(draft)
        return draft(best).pdf(), best


def _best(draft: Callable[[Fit], Draft]) -> Fit:
    usual = draft(USUAL_FIT)
    room = (usual.page_heights[0] - _TOP - _FOOT) * 96 / 72
    if usual.page_count <= _fewest_possible(height / room for height in usual.stretches):
        return USUAL_FIT
    pages = _pages(usual.pdf())
    if sum(page.filled for page in pages) * _MOST_SHRINKING > len(pages) - 1:
        return USUAL_FIT
    emptiest = min(pages[:-1], key=lambda page: page.filled)
    most_open_first = [
        replace(fit, tables_after=question)
        for fit in (USUAL_FIT, _CLOSE, _SMALLER)
        for question in (0, emptiest.last_question)
    ]
    fewest = draft(_PARTED).page_count
    if fewest >= len(pages):
        return USUAL_FIT
    return next(fit for fit in (*most_open_first, _PARTED) if draft(fit).page_count <= fewest)


def _fewest_possible(stretches: Iterable[float]) -> int:
    """The pages that it would take if all but its drawings shrank, and a page could end anywhere but in a drawing.

    The stretches are text and drawings in turn, in pages. Three drawings of 0.6 need three, however little the text.
    """
    pages, used = 1, 0.0
    for length, is_drawing in zip(stretches, cycle((False, True))):
        used += length if is_drawing else length * _MOST_SHRINKING_OF_TEXT
        if used > 1:
            pages, used = pages + 1, min(length, 1) if is_drawing else used - 1
    return pages


def _pages(pdf: bytes) -> list[_Page]:
    import pypdfium2

    pages = []
    with pypdfium2.PdfDocument(pdf) as document:
        for page in document:
            text, top = page.get_textpage(), page.get_height() - _TOP
            bottoms = (text.get_rect(index)[1] for index in range(text.count_rects()))
            lowest = min((y for y in bottoms if y > _FOOT), default=top)
            questions = re.findall(r"\bQ(\d{1,3})[a-z]", text.get_text_bounded(bottom=_FOOT))
            pages.append(_Page((top - lowest) / (top - _FOOT), max(map(int, questions), default=0)))
    return pages
