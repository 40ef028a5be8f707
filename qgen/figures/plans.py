"""What scale drawings of loads share: corners, chains of dimensions and corner rectangles."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from qgen.figures.canvas import THIN, Canvas, Pen, Point, rectangle
from qgen.figures.drafting import dimension
from qgen.figures.registry import Length, SolutionText
from qgen.solver.quantity import Quantity

TINT = 0.88
PROJECTION = Pen(0.12, dash=(0.6, 0.9), grey=0.3, background=True)
_CONSTRUCTION = Pen(0.55, dash=(2.0, 1.4))
_CLEAR = 5.0


@dataclass(frozen=True)
class Corner:
    x: Length
    """To the right."""
    y: Length
    """Up the page."""

    def at(self, scale: float) -> Point:
        """Where it lies on the paper, at `scale` millimetres to a metre."""
        return self.x.si * scale, -self.y.si * scale


@dataclass(frozen=True)
class CornerRectangle(Corner):
    """The rectangle between the origin and this corner."""

    label: SolutionText = ""


def dimension_chains(canvas: Canvas, corners: Sequence[Corner], scale: float, *, aside: float = _CLEAR) -> None:
    """The distances between the corners, in one chain below them and another `aside` millimetres to their left."""
    unit = max(
        (length for corner in corners for length in (corner.x, corner.y)), key=lambda length: abs(length.si)
    ).unit
    xs = sorted({round(corner.x.si, 9) for corner in corners})
    ys = sorted({round(corner.y.si, 9) for corner in corners})
    left, bottom = xs[0] * scale - aside, -ys[0] * scale + _CLEAR
    canvas.lines([[(x * scale, bottom - _CLEAR + 1.2), (x * scale, bottom)] for x in xs], THIN)
    canvas.lines([[(left + aside - 1.2, -y * scale), (left, -y * scale)] for y in ys], THIN)
    for first, last in pairwise(xs):
        text = str(Quantity.of(last - first, unit))
        dimension(canvas, (first * scale, bottom), (last * scale, bottom), text, side=1, backed=True)
    for first, last in pairwise(ys):
        text = str(Quantity.of(last - first, unit))
        dimension(canvas, (left, -first * scale), (left, -last * scale), text, backed=True)


def fitting_scale(corners: Sequence[Corner], width: float, height: float) -> float:
    """The most millimetres to a metre at which the corners fit in this much paper."""
    xs, ys = zip(*(corner.at(1) for corner in corners), strict=True)
    metres: float = max((max(xs) - min(xs)) / width, (max(ys) - min(ys)) / height)
    if not metres:
        raise ValueError("everything in it is at one place")
    return 1 / metres


def corner_rectangles(canvas: Canvas, rectangles: Sequence[CornerRectangle], scale: float) -> None:
    """Dashed outlines, each named just inside its far corner."""
    sides: set[tuple[Point, ...]] = set()
    for one in rectangles:
        x, y = one.at(scale)
        corners = rectangle(0, 0, x, y)
        sides |= {
            tuple(sorted(side, key=lambda end: abs(end[0]) + abs(end[1]))) for side in pairwise([*corners, (0, 0)])
        }
        inside = (x - 1.8 if x > 0 else x + 1.8, y - 3 if y > 0 else y + 3)
        canvas.label(inside, one.label, align="right" if x > 0 else "left", bold=True, backed=True)
    canvas.lines(sorted(sides), _CONSTRUCTION)
