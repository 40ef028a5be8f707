"""A particle-size distribution on semi-logarithmic paper, to read or to plot."""

import math
from itertools import pairwise
from typing import Annotated

from qgen.authoring.figure import Arg
from qgen.figures.canvas import DASHED, GRID, SMALL_TEXT, THIN, Canvas, Pen, Point, label_width, rectangle
from qgen.figures.chart import Axis, Chart
from qgen.figures.drafting import arrow
from qgen.figures.registry import figure
from qgen.solver.quantity import Quantity

_WIDTH, _HEIGHT = 146.0, 80.0
_FRACTIONS = (("Silt and clay", 0.0, 0.075), ("Sand", 0.075, 4.75), ("Gravel", 4.75, 75.0))
_HALF_LINE = Pen(GRID.width, dash=(0.6, 0.8), grey=GRID.grey, background=True)
_PIECES = 12


@figure("grading-curve", in_scheme=True)
class GradingCurve:
    """Percentage finer against particle size in millimetres. The scheme shows how each size is read off."""

    sizes: Annotated[tuple[Quantity, ...], Arg("mm")]
    finer: Annotated[tuple[Quantity, ...], Arg("%")]
    """The share of the soil that is finer than each size."""
    read_at: Annotated[tuple[Quantity, ...], Arg("%")] = ()
    """The percentages whose sizes the scheme marks: `[0.1, 0.6]` for D10 and D60."""
    blank: bool = False
    """Whether the paper has only the grid, for the student to plot on."""
    smooth: bool = False
    """Whether a smooth curve passes through the points. If not, they are marked and joined by straight lines."""

    def draw(self, solution: bool) -> Canvas:
        line = self.line()
        sizes = Axis.logarithmic("Particle size (mm)", (size for size, _ in line), _WIDTH)
        chart = Chart(Canvas(), sizes, Axis("Percentage finer (%)", 0, 100, _HEIGHT, 10))
        chart.grid()
        _subdivide(chart)
        _name_fractions(chart)
        if solution or not self.blank:
            chart.curve(line)
            chart.dots([] if self.smooth else line)
        for share in self.read_at if solution else ():
            percent = 100 * share.si
            x, y = chart.at(size_at(line, percent), percent)
            chart.canvas.line((0, y), (x, y), pen=DASHED)
            arrow(chart.canvas, (x, y), (x, 0), DASHED)
            chart.canvas.label((x - 2, y - 3), f"$D_{{{percent:.0f}}}$", align="right", backed=True)
        return chart.canvas

    def line(self) -> list[Point]:
        """The curve as sizes in millimetres and percentages, from the finest up."""
        if len(self.sizes) != len(self.finer) or len(self.sizes) < 2:
            raise ValueError("a grading curve needs two sizes or more, and one percentage for each")
        points = sorted((1000 * size.si, 100 * share.si) for size, share in zip(self.sizes, self.finer, strict=True))
        rises = all(d0 < d1 and p0 <= p1 for (d0, p0), (d1, p1) in pairwise(points))
        if not rises or points[0][0] <= 0 or points[0][1] < 0 or points[-1][1] > 100 + 1e-9:
            raise ValueError("the sizes must be positive and differ, and the percentages rise with them from 0 to 100")
        return _smoothed(points) if self.smooth else points


def size_at(line: list[Point], percent: float) -> float:
    """The size at which the curve, straight between its points on the paper, reaches this percentage."""
    for (d0, p0), (d1, p1) in pairwise(line):
        if p0 - 1e-9 <= percent <= p1 + 1e-9 and p0 < p1:
            return d0 * math.pow(d1 / d0, (percent - p0) / (p1 - p0))
    raise ValueError(f"the curve does not reach {percent:g}% finer")


def _smoothed(points: list[Point]) -> list[Point]:
    """Cubics in log size. Each inner slope is the harmonic mean of its two chords, so the curve never falls."""
    chords = [(p1 - p0) / math.log(d1 / d0) for (d0, p0), (d1, p1) in pairwise(points)]
    inner = [2 * a * b / (a + b) if a * b else 0.0 for a, b in pairwise(chords)]
    slopes = [chords[0] / 2, *inner, chords[-1] / 2]
    line = []
    for ((d0, p0), (d1, p1)), (s0, s1) in zip(pairwise(points), pairwise(slopes), strict=True):
        span = math.log(d1 / d0)
        for t in (piece / _PIECES for piece in range(_PIECES)):
            bow = span * t * (1 - t) * (s0 * (1 - t) - s1 * t)
            line.append((d0 * math.exp(span * t), p0 + (p1 - p0) * t * t * (3 - 2 * t) + bow))
    return [*line, points[-1]]


def _subdivide(chart: Chart) -> None:
    """Number the 2 and the 5 of each decade, and rule its widest gap at 1.5."""
    decades = [10.0**power for power in range(round(math.log10(chart.x.start)), round(math.log10(chart.x.end)))]
    chart.canvas.lines([[chart.at(1.5 * start, 0), chart.at(1.5 * start, 100)] for start in decades], _HALF_LINE)
    if len(decades) <= 5:
        for size in (multiple * start for start in decades for multiple in (2, 5)):
            chart.canvas.label((chart.x.place(size), 3), f"{size:g}", size=0.85 * SMALL_TEXT)


def _name_fractions(chart: Chart) -> None:
    for name, finest, coarsest in _FRACTIONS:
        left, right = (chart.x.place(min(max(size, chart.x.start), chart.x.end)) for size in (finest, coarsest))
        if left < right:
            chart.canvas.polygon(rectangle(left, -_HEIGHT - 6, right, -_HEIGHT - 1.5), THIN)
        if right - left > label_width(name, SMALL_TEXT) + 1:
            chart.canvas.label(((left + right) / 2, -_HEIGHT - 3.75), name, size=SMALL_TEXT)
