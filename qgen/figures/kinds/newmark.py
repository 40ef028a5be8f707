"""Newmark's influence chart, with a loaded plan laid over it to scale."""

import math
from bisect import bisect
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from qgen.figures.canvas import BOLD, SMALL_TEXT, THIN, Canvas, Pen, Point, Shape, arc
from qgen.figures.plans import TINT, Corner, CornerRectangle, corner_rectangles, dimension_chains
from qgen.figures.registry import PrintedLength, figure
from qgen.soil.stress import ring_radius

_DEPTH_SCALE = 40.0
_SECTORS = 20
_BLOCKS = 200
_RADII = tuple(_DEPTH_SCALE * ring_radius(ring * _SECTORS / _BLOCKS) for ring in range(1, 10))
_RIM = _RADII[-1]
_NET = Pen(0.18, grey=0.2, background=True)
_SLICES = 120
_GAUSS_POINTS = tuple((index + 0.5 + side / math.sqrt(12)) / _SLICES for index in range(_SLICES) for side in (-1, 1))


@figure("newmark-chart", in_scheme=True)
class NewmarkChart:
    """Newmark's chart, with an influence value of 0.005 and a depth scale AB of 40 mm.

    The scheme gives the number of blocks that the plan covers in each ring.
    """

    depth: PrintedLength
    """The depth at which the stress is wanted, which AB stands for."""
    outline: tuple[Corner, ...]
    """The corners of the loaded area in order, from the chart's centre. None may be beyond 1.9 times the depth."""
    point: str = ""
    """The name of the point at the centre."""
    overlaid: bool = True
    """False leaves the chart bare, for the student to draw the plan on."""
    rectangles: tuple[CornerRectangle, ...] = ()
    """Corner rectangles, which only the scheme shows."""

    def draw(self, solution: bool) -> Canvas:
        if self.depth.si <= 0 or len(self.outline) < 3:
            raise ValueError("the chart needs a depth, and an outline of three corners or more")
        scale = _DEPTH_SCALE / self.depth.si
        plan = [corner.at(scale) for corner in self.outline]
        if any(math.hypot(*corner) > _RIM for corner in plan):
            raise ValueError("the plan reaches beyond the last ring, at 1.9 times the depth, so it cannot be counted")
        canvas = Canvas()
        shows_plan = self.overlaid or solution
        if shows_plan:
            canvas.polygon(plan, pen=None, fill=TINT)
        canvas.shapes += _net()
        if shows_plan:
            canvas.polygon(plan, BOLD)
            dimension_chains(canvas, self.outline, scale)
        canvas.circle((0, 0), 0.8, fill=0)
        canvas.label((3.4, -3.4), self.point, bold=True, backed=True)
        _legend(canvas, f"AB = $z$ = {self.depth}" if shows_plan else "AB = $z$")
        if solution:
            corner_rectangles(canvas, self.rectangles, scale)
            _tally(canvas, plan)
        return canvas


@cache
def _net() -> tuple[Shape, ...]:
    canvas = Canvas()
    canvas.lines([arc((0, 0), radius, 0, math.tau) for radius in _RADII], _NET)
    angles = (math.tau * sector / _SECTORS for sector in range(_SECTORS))
    canvas.lines([[(0, 0), (_RIM * math.cos(angle), _RIM * math.sin(angle))] for angle in angles], _NET)
    return tuple(canvas.shapes)


def _legend(canvas: Canvas, scale_name: str) -> None:
    left, right, y = -_RIM, -_RIM + _DEPTH_SCALE, _RIM - 2
    canvas.line((left, y), (right, y), pen=BOLD)
    canvas.lines([[(x, y - 1.2), (x, y + 1.2)] for x in (left, right)])
    canvas.label((left, y - 3.2), "A")
    canvas.label((right, y - 3.2), "B")
    canvas.label(((left + right) / 2, y - 2.6), scale_name)
    canvas.label((_RIM, y - 1), "Influence value 0.005", align="right")


def _tally(canvas: Canvas, plan: Sequence[Point]) -> None:
    """The running totals are what is rounded, so that the rings add up to the total."""
    totals = [0.0, *(round(blocks, 1) for blocks in _blocks_within(plan))]
    columns = [(str(ring), f"{outer - inner:.1f}") for ring, (inner, outer) in enumerate(pairwise(totals), 1)]
    left, y = -_RIM + 34, _RIM + 7
    canvas.line((-_RIM, y), (_RIM, y), pen=THIN)
    for row, heading in enumerate(("Ring, from the centre", "Blocks covered")):
        level = y - 2.2 + 4.4 * row
        canvas.label((-_RIM, level), heading, align="left", size=SMALL_TEXT)
        for index, column in enumerate([*columns, ("Total", f"{totals[-1]:.1f}")]):
            canvas.label((left + 12.5 * index, level), column[row], bold=index == len(columns))


def _blocks_within(plan: Sequence[Point]) -> list[float]:
    """The plan's blocks inside each ring, from the thin sectors that each side sweeps out at the centre."""
    swept = [0.0] * len(_RADII)
    for (x0, y0), (x1, y1) in pairwise([*plan, plan[0]]):
        cross = x0 * y1 - x1 * y0
        if abs(cross) < 1e-9:
            continue
        start, turn = math.atan2(y0, x0), math.atan2(cross, x0 * x1 + y0 * y1)
        angles = [start + share * turn for share in _GAUSS_POINTS]
        shares = sorted([_stress_share(cross / ((y1 - y0) * math.cos(a) - (x1 - x0) * math.sin(a))) for a in angles])
        for ring, limit in enumerate(map(_stress_share, _RADII)):
            inside = bisect(shares, limit)
            swept[ring] += turn * (sum(shares[:inside]) + limit * (len(shares) - inside))
    return [_BLOCKS * abs(total) / len(_GAUSS_POINTS) / math.tau for total in swept]


def _stress_share(radius: float) -> float:
    return 1 - math.pow(1 + (radius / _DEPTH_SCALE) ** 2, -1.5)
