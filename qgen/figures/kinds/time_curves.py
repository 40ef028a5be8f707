"""Consolidation in time: an oedometer's curve with the log-time and root-time constructions, and isochrones."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Annotated

from qgen.authoring.figure import Arg
from qgen.figures.canvas import DASHED, LINE, SMALL_TEXT, Canvas, Pen, Point
from qgen.figures.chart import Axis, Chart
from qgen.figures.registry import Length, Plain, figure
from qgen.soil.consolidation import local_consolidation_degree
from qgen.solver.quantity import Quantity

Time = Annotated[Quantity, Arg("min")]
Times = Annotated[tuple[Quantity, ...], Arg("min")]
Lengths = Annotated[tuple[Quantity, ...], Arg("mm")]

_WIDTH = 140.0
_HEIGHT = 110.0
_CURVE = Pen(0.35)
_TAYLOR = 1.15


@figure("log-time", in_scheme=True)
class LogTime:
    """Compression against the logarithm of time. The scheme shows Casagrande's construction for the values given."""

    times: Times
    """In rising order. The axis is in their unit, and a reading at time 0 is left off."""
    readings: Lengths
    """The compression at each time. The last two must lie on the straight tail of the curve."""
    d0: Length
    """The corrected zero, for the scheme."""
    d100: Length
    """The compression at the end of primary consolidation, for the scheme."""
    t50: Time
    """The time to half of the primary consolidation, for the scheme."""
    blank: bool = False
    """Gives the student an empty grid to plot on."""

    def draw(self, solution: bool) -> Canvas:
        data = [(t, d) for t, d in _data(self.times, self.readings) if t > 0]
        x = Axis.logarithmic(f"Time ({self.times[0].unit.printed})", (t for t, _ in data), _WIDTH)
        last = data[-1][0]
        x = Axis(x.title, x.start, min(end for end in (x.end / 5, x.end / 2, x.end) if end >= last), _WIDTH, None)
        chart = Chart(Canvas(), x, _compression_axis(self.readings))
        chart.grid()
        curve = _smooth([(math.log10(t), d) for t, d in data])
        if solution or not self.blank:
            chart.curve(((10**power, d) for power, d in curve), _CURVE)
            chart.dots(data)
        if solution:
            self._construction(chart, curve, data)
        return chart.canvas

    def _construction(self, chart: Chart, curve: Sequence[Point], data: Sequence[Point]) -> None:
        d0, d100 = (d.si / self.readings[0].unit.factor for d in (self.d0, self.d100))
        t50, d50 = self.t50.si / self.times[0].unit.factor, (d0 + d100) / 2
        (x0, y0), (x1, y1) = max(pairwise(curve), key=lambda pair: _slope(*pair))
        steepest = _slope((x0, y0), (x1, y1))
        tangent = [(10 ** (x0 + (d - y0) / steepest), d) for d in (d0 + share * (d100 - d0) for share in (0.3, 1))]
        t100 = tangent[1][0]
        tail = (data[-1][1] - d100) / math.log10(data[-1][0] / t100)
        chart.curve([*tangent, (t100 * 1.15, d100 + steepest * math.log10(1.15))], LINE)
        chart.curve([(t100 / 2.5, d100 - tail * math.log10(2.5)), data[-1]], LINE)
        t1 = max((t for t, _ in data if 4 * t < t50 / 2), default=data[0][0])
        first, second = (_along(curve, math.log10(t)) for t in (t1, 4 * t1))
        chart.curve([(t1, d0), (t1, second), (4 * t1, second)], LINE)
        for side, top, bottom in ((2, d0, first), (-2, first, second)):
            x, y = chart.at(t1, (top + bottom) / 2)
            chart.canvas.label((x + side, y), "$a$", backed=True)
        for name, t, d in (("$d_0$", 4 * t1, d0), ("$d_{50}$", t50, d50), ("$d_{100}$", t100, d100)):
            _across(chart, (t, d), name)
        _down(chart, (t50, d50), "$t_{50}$")
        chart.dots([(t50, d50), (t100, d100)], filled=True)


@figure("root-time", in_scheme=True)
class RootTime:
    """Compression against the square root of time. The scheme shows Taylor's construction for the values given."""

    times: Times
    """In rising order. The axis is in the square root of their unit."""
    readings: Lengths
    """The compression at each time. One at time 0 is plotted, but the curve does not pass through it."""
    d0: Length
    """The corrected zero, for the scheme."""
    t90: Time
    """The time at which Taylor's second line cuts the curve, for the scheme."""
    blank: bool = False
    """Gives the student an empty grid to plot on."""

    def draw(self, solution: bool) -> Canvas:
        data = [(math.sqrt(t), d) for t, d in _data(self.times, self.readings)]
        title = f"Square root of the time in {self.times[0].unit.printed}"
        chart = Chart(Canvas(), Axis.linear(title, (0, data[-1][0]), _WIDTH), _compression_axis(self.readings))
        chart.grid()
        curve = _smooth([point for point in data if point[0] > 0])
        if solution or not self.blank:
            chart.curve(curve, _CURVE)
            chart.dots(data)
        if solution:
            d0, root = self.d0.si / self.readings[0].unit.factor, math.sqrt(self.t90.si / self.times[0].unit.factor)
            d90 = _along(curve, root)
            reach = min(1.15, (chart.y.start - d0) / (d90 - d0))
            for run in (root / _TAYLOR, root):
                chart.curve([(0, d0), (run * reach, d0 + (d90 - d0) * reach)], LINE)
            x, y = chart.at(0.45 * root, d0 + 0.45 * (d90 - d0))
            chart.canvas.label((x + 5, y - 1), "abscissae × 1.15", align="left", backed=True)
            x, y = chart.at(0, d0)
            chart.canvas.label((x + 4, y - 1.5), "$d_0$", align="left", backed=True)
            _across(chart, (root, d90), "$d_{90}$")
            _down(chart, (root, d90), "√$t_{90}$")
            chart.dots([(0, d0), (root, d90)], filled=True)
        return chart.canvas


def _data(times: Sequence[Quantity], readings: Sequence[Quantity]) -> list[Point]:
    rises = all(0 <= early.si < late.si for early, late in pairwise(times))
    if len(times) != len(readings) or len(times) < 4 or not rises:
        raise ValueError("it needs four or more times, in rising order, and a reading for each")
    return [(t.si / times[0].unit.factor, d.si / readings[0].unit.factor) for t, d in zip(times, readings, strict=True)]


def _compression_axis(readings: Sequence[Quantity]) -> Axis:
    unit = readings[0].unit
    deepest = 1.04 * max(reading.si for reading in readings) / unit.factor
    return Axis.linear(f"Compression ({unit.printed})", (0, deepest), _HEIGHT, reverse=True)


def _slope(start: Point, end: Point) -> float:
    return (end[1] - start[1]) / (end[0] - start[0])


def _smooth(points: Sequence[Point]) -> list[Point]:
    """Cubic arcs through the points, each of which takes the slope of the parabola through it and its neighbours."""
    chords = [(b[0] - a[0], _slope(a, b)) for a, b in pairwise(points)]
    inner = [(m0 * h1 + m1 * h0) / (h0 + h1) for (h0, m0), (h1, m1) in pairwise(chords)]
    slopes = [2 * chords[0][1] - inner[0], *inner, 2 * chords[-1][1] - inner[-1]]
    curve = []
    for (x, y), (run, chord), (start, end) in zip(points[:-1], chords, pairwise(slopes), strict=True):
        for s in (step / 8 for step in range(8)):
            bow = (1 - s) * ((start - chord) * (1 - s) - (end - chord) * s)
            curve.append((x + s * run, y + s * run * (chord + bow)))
    return [*curve, points[-1]]


def _along(curve: Sequence[Point], x: float) -> float:
    for start, end in pairwise(curve):
        if start[0] <= x <= end[0]:
            return start[1] + _slope(start, end) * (x - start[0])
    raise ValueError("the construction falls outside the times of the readings")


def _across(chart: Chart, point: Point, name: str) -> None:
    x, y = chart.at(*point)
    chart.canvas.line((0, y), (x, y), pen=DASHED)
    chart.canvas.label((1.5, y - 2.6), name, align="left", backed=True)


def _down(chart: Chart, point: Point, name: str) -> None:
    x, y = chart.at(*point)
    chart.canvas.line((x, y), (x, 0), pen=DASHED)
    chart.canvas.label((x + 1.5, -3), name, align="left", backed=True)


@dataclass(frozen=True)
class MarkedPoint:
    Z: Plain
    Tv: Plain


@figure("isochrones", in_scheme=True)
class Isochrones:
    """The chart of the local degree of consolidation against z / Hdr, for a uniform initial excess pore pressure."""

    time_factors: Annotated[tuple[Quantity, ...], Arg()]
    """One curve is drawn and labelled for each."""
    marks: tuple[MarkedPoint, ...] = ()
    """Points that the scheme marks, each at a depth ratio `Z` on the isochrone of `Tv`."""

    def draw(self, solution: bool) -> Canvas:
        x = Axis("Degree of consolidation at depth $z$, $U_z$", 0, 1, 140, 0.1)
        chart = Chart(Canvas(), x, Axis(r"$Z = z/H_\mathrm{dr}$", 2, 0, 80, 0.5))
        chart.grid()
        chart.canvas.lines(([chart.at(*point) for point in _isochrone(Tv.si)] for Tv in self.time_factors), Pen(0.3))
        for index, Tv in enumerate(self.time_factors):
            name, Z = (f"{Tv.si:.3g}", 1.15) if index else (f"$T_v$ = {Tv.si:.3g}", 1.45)
            across, down = chart.at(local_consolidation_degree(Z, Tv.si), Z)
            chart.canvas.label((across if index else max(across, 8), down), name, size=SMALL_TEXT, backed=True)
        for mark in self.marks if solution else ():
            Uz = local_consolidation_degree(mark.Z.si, mark.Tv.si)
            chart.curve(_isochrone(mark.Tv.si), Pen(0.45, dash=(2.0, 1.2)))
            chart.curve([(0, mark.Z.si), (Uz, mark.Z.si), (Uz, 2)], DASHED)
            chart.dots([(Uz, mark.Z.si)], filled=True)
        return chart.canvas


@lru_cache(maxsize=64)
def _isochrone(Tv: float) -> tuple[Point, ...]:
    return tuple((local_consolidation_degree(step / 25, Tv), step / 25) for step in range(51))
