"""Places the notes, lines and key of one part of a scheme, so that together they are one picture.

Each would otherwise be a box to style, lay out and paint, and a scheme has over a hundred. The measures here are those
of print.css, and a test holds them to it.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from qgen.render.pdf.weasyprint_internals.quick_lines import pieces, set_lines
from qgen.render.pdf.weasyprint_internals.vector import PIXELS_PER_MM, Vector

_PT = 96 / 72
ABOVE_ASK = 5 * _PT
_WIDTH = 158 * PIXELS_PER_MM
"""Of a part. A wider line is left to WeasyPrint, which shrinks it."""
_TALLEST = 150 * PIXELS_PER_MM
"""A page may have to end inside a taller part."""
_LINE = r'\s*<div class="(note|line|key) quick">([^<]*(?:<(?!/?div)[^<]*)*)</div>'
WORKED_PART = re.compile(
    rf'(?P<ask><div class="part">(?:<img class="ask stencil" src="(?P<stencil>[^"]*)">'
    r'|<div class="ask"[^<]*(?:<(?!/?div)[^<]*)*</div>))'
    rf"(?P<working>(?:{_LINE})+)\s*</div>"
)
"""One that holds nothing else after its ask."""


class Look(NamedTuple):
    font_size: float
    grey: float = 0
    above: float = 0
    below: float = 0
    indent: float = 0
    padding: tuple[float, float] = (0, 0)
    """Across, and down."""
    shade: float | None = None


_LOOKS = {
    "note": Look(9 * _PT, grey=0x44 / 255, above=3 * _PT),
    "line": Look(10.5 * _PT, above=1 * _PT, below=1 * _PT, indent=4 * PIXELS_PER_MM),
    "key": Look(10.5 * _PT, above=3 * _PT, padding=(5 * _PT, 1.5 * _PT), shade=0xE8 / 255),
}


class Placed(NamedTuple):
    """Lengths are in pixels, and include the padding."""

    drawn: Vector
    look: Look
    top: float
    width: float
    height: float


def placed_lines(working: str) -> list[Placed]:
    """There are none where the part must be laid out in the ordinary way."""
    lines = re.findall(_LINE, working)
    if not all(pieces(html) for _, html in lines):
        return []
    placed = list(_from_the_top(lines))
    fits = placed[-1].top + placed[-1].height < _TALLEST and all(one.width <= _WIDTH for one in placed)
    return placed if fits else []


def _from_the_top(lines: list[tuple[str, str]]) -> Iterator[Placed]:
    bottom = margin = 0.0
    for kind, html in lines:
        look = _LOOKS[kind]
        drawn = set_lines(html, look.font_size)
        width, height = (size * drawn.pixels + 2 * pad for size, pad in zip(drawn.box[2:], look.padding, strict=True))
        top = bottom + max(margin, look.above)
        yield Placed(drawn, look, top, width, height)
        bottom, margin = top + height, look.below
