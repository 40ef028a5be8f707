"""Compaction curves, with lines of constant air voids and the line of optimums."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Annotated

from qgen.authoring.figure import Arg
from qgen.figures.canvas import DASHED, LINE, SMALL_TEXT, Canvas, Pen, Point
from qgen.figures.chart import Axis, Chart
from qgen.figures.registry import Plain, figure
from qgen.solver.quantity import Quantity
from qgen.solver.units import parse_unit

_WIDTH, _HEIGHT = 130.0, 90.0
_SAMPLES = 14
_OPTIMUMS = Pen(0.4, dash=(3.0, 0.9, 0.3, 0.9))


@dataclass(frozen=True)
class Trials:
    water_contents: Annotated[tuple[Quantity, ...], Arg()]
    """Three or more, from the driest to the wettest."""
    dry: Annotated[tuple[Quantity, ...], Arg(None)]
    """The dry unit weight or dry density at each."""
    name: str = ""


@figure("compaction-curve", in_scheme=True)
class CompactionCurve:
    """Dry unit weight or dry density against water content, with a smooth curve through the points of each test.

    The scheme marks each peak and, where there are several tests, joins the peaks with the line of optimums.
    """

    tests: tuple[Trials, ...]
    Gs: Plain
    water: Annotated[Quantity, Arg(None)]
    """The unit weight or the density of water. The upright axis is in its unit."""
    air_voids: Annotated[tuple[Quantity, ...], Arg()] = ()
    """Lines to draw besides the zero-air-voids line, each at this volume of air over the total volume."""
    blank: bool = False
    """The paper has only the grid, for the student to plot on."""

    def draw(self, solution: bool) -> Canvas:
        measured = [self._points(test) for test in self.tests]
        curves = [smooth(points) for points in measured]
        peaks = sorted(max(curve, key=lambda point: point[1]) for curve in curves)
        chart = self._chart([point for curve in curves for point in curve], peaks[0][0])
        chart.grid()
        if self.blank and not solution:
            return chart.canvas
        for air in (0.0, *(share.si for share in self.air_voids)):
            self._air_line(chart, air)
        for test, points, curve in zip(self.tests, measured, curves, strict=True):
            chart.curve(curve)
            chart.dots(points)
            x, y = chart.at(*points[0])
            chart.canvas.label((x, y + 3.6), test.name, size=SMALL_TEXT, backed=True)
        if solution:
            _mark_peaks(chart, peaks)
        return chart.canvas

    def _points(self, test: Trials) -> list[Point]:
        contents = [100 * w.si for w in test.water_contents]
        if len(contents) < 3 or len(contents) != len(test.dry) or any(a >= b for a, b in pairwise(contents)):
            raise ValueError("a test needs three or more rising water contents, with a dry value for each")
        if any(dry.unit.dimension != self.water.unit.dimension for dry in test.dry):
            raise ValueError("'dry' and 'water' must both be unit weights, or both be densities")
        return [(w, dry.si / self.water.unit.factor) for w, dry in zip(contents, test.dry, strict=True)]

    def _dry(self, per_cent: float, air: float) -> float:
        return (1 - air) * self.Gs.si * float(self.water.number) / (1 + per_cent / 100 * self.Gs.si)

    def _chart(self, points: Sequence[Point], driest_optimum: float) -> Chart:
        contents, values = zip(*points, strict=True)
        is_density = self.water.unit.dimension == parse_unit("kg/m^3").dimension
        title = r"Dry density, $\rho_d$" if is_density else r"Dry unit weight, $\gamma_d$"
        across = [max(min(contents) - 1, 0), max(contents) + 0.5]
        up = [0.985 * min(values), 1.02 * max(values), self._dry(driest_optimum + 1, 0)]
        return Chart(
            Canvas(),
            _axis("Water content, $w$ (%)", across, _WIDTH),
            _axis(f"{title} ({self.water.unit.printed})", up, _HEIGHT),
        )

    def _air_line(self, chart: Chart, air: float) -> None:
        def content(dry: float) -> float:
            return 100 * ((1 - air) * float(self.water.number) / dry - 1 / self.Gs.si)

        first, last = max(chart.x.start, content(chart.y.end)), min(chart.x.end, content(chart.y.start))
        if first >= last:
            return
        line = [(w, self._dry(w, air)) for w in (first + (last - first) * i / 24 for i in range(25))]
        chart.curve(line, DASHED if air else LINE)
        if air:
            x, y = chart.at(*line[2])
            chart.canvas.label((max(x, 10), y), f"{100 * air:g}% air voids", size=SMALL_TEXT, backed=True)
        else:
            x, y = chart.at(*line[3])
            chart.canvas.label((x + 3, y - 1), "Zero air voids", align="left", size=SMALL_TEXT, backed=True)


def smooth(points: Sequence[Point]) -> list[Point]:
    """The natural cubic spline through the points: the line that a draughtsman's flexible strip would take."""
    widths = [b[0] - a[0] for a, b in pairwise(points)]
    slopes = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in pairwise(points)]
    # The second derivatives solve a tridiagonal system: eliminate forwards, then substitute backwards.
    rows = [(0.0, 0.0)]
    for (left, right), (before, after) in zip(pairwise(widths), pairwise(slopes), strict=True):
        pivot = 2 * (left + right) - left * rows[-1][0]
        rows.append((right / pivot, (6 * (after - before) - left * rows[-1][1]) / pivot))
    bends = [0.0]
    for share, rest in reversed(rows):
        bends.insert(0, rest - share * bends[0])
    curve = []
    for (x, y), width, slope, (near, far) in zip(points, widths, slopes, pairwise(bends), strict=False):
        for t in (i / _SAMPLES for i in range(_SAMPLES)):
            sag = width**2 * t * (1 - t) * ((2 - t) * near + (1 + t) * far) / 6
            curve.append((x + t * width, y + t * width * slope - sag))
    return [*curve, points[-1]]


def _axis(title: str, values: Sequence[float], length: float) -> Axis:
    """An axis numbered in twos is divided in halves, which are easier to plot on than steps of 0.4."""
    axis = Axis.linear(title, values, length)
    return replace(axis, divisions=4) if f"{axis.major:e}".startswith("2") and axis.divisions == 5 else axis


def _mark_peaks(chart: Chart, peaks: Sequence[Point]) -> None:
    spots = [chart.at(*peak) for peak in peaks]
    chart.canvas.lines([[(0, y), (x, y), (x, 0)] for x, y in spots], Pen(0.3, dash=(0.6, 0.8)))
    if len(spots) > 1:
        (x, y), (next_x, next_y) = spots[:2]
        end = (x - 0.3 * (next_x - x), y - 0.3 * (next_y - y))
        chart.canvas.line(end, *spots, pen=_OPTIMUMS)
        chart.canvas.label((end[0], end[1] - 2.4), "Line of optimums", size=SMALL_TEXT, backed=True)
    chart.dots(peaks, filled=True)
