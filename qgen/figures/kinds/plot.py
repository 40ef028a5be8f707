"""Any points and curves, on labelled axes that are linear or logarithmic."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Annotated, Literal

from qgen.authoring.figure import Arg
from qgen.figures.canvas import LINE, SMALL_TEXT, Canvas, Pen, Point, label_width, stretch_inside
from qgen.figures.chart import Axis, Chart
from qgen.figures.registry import Plain, SolutionText, figure
from qgen.solver.quantity import Quantity
from qgen.solver.units import Unit

Coordinate = Annotated[Quantity, Arg(None, needs_unit=True)]
Coordinates = Annotated[tuple[Quantity, ...], Arg(None, needs_unit=True)]

_WIDTH, _HEIGHT = 130.0, 80.0
_LEAST_WIDTH = 40
_MOST_DECADES = 12
_DASHES = ((), (2.4, 1.2), (0.5, 0.9), (3.0, 1.0, 0.5, 1.0), (5.0, 1.5), (1.2, 1.2))
_MARKERS = ((16, 1), (4, 0), (3, 1), (16, 0), (4, 1), (3, 0))
"""The corners of each series' marker, and the grey that fills it."""


@dataclass(frozen=True)
class Scale:
    """An axis. It is in the unit of the first values that are plotted, and reaches all of them."""

    title: str
    """The unit is added to it."""
    log: bool = False
    reverse: bool = False
    """Whether the values grow leftwards, or downwards."""
    low: Coordinate | None = None
    """With `high`, what the axis spans, out to round numbers. A bare number is in the axis's unit."""
    high: Coordinate | None = None

    def axis(self, values: Sequence[float], unit: Unit, length: float) -> Axis:
        title = f"{self.title} ({unit.printed})" if unit.text else self.title
        low, high = self._end(self.low, min(values), unit), self._end(self.high, max(values), unit)
        if low > high:
            raise ValueError(f"nothing on the axis '{self.title}' lies between its 'low' and its 'high'")
        if not self.log:
            return Axis.linear(title, (low, high), length, reverse=self.reverse)
        if min(low, *values) <= 0 or math.log10(high / low) > _MOST_DECADES:
            raise ValueError(
                f"the logarithmic axis '{self.title}' needs values above 0, within {_MOST_DECADES} decades"
            )
        axis = Axis.logarithmic(title, (low, high), length)
        if length / math.log10(axis.end / axis.start) > 30 and axis.start >= 1e-3:
            axis = replace(axis, numbered=(1, 2, 5))
        return replace(axis, start=axis.end, end=axis.start) if self.reverse else axis

    @staticmethod
    def _end(given: Quantity | None, usual: float, unit: Unit) -> float:
        if given is None:
            return usual
        return in_unit(given, unit) if given.unit.text else given.si


@dataclass(frozen=True)
class Series:
    """Readings or a curve. For the curve of a formula, make `x` with `linspace`."""

    x: Coordinates
    y: Coordinates
    style: Literal["points", "line", "both"] = "both"
    label: str = ""
    """Its name in the legend."""
    scheme_only: bool = False
    """Keeps it off the paper, as for a fitted line, or readings that the student is to plot."""


@dataclass(frozen=True)
class NamedPoint:
    x: Coordinate
    y: Coordinate
    label: str = ""


@dataclass(frozen=True)
class ReadOff:
    x: Coordinate
    y: Coordinate
    label: SolutionText = ""


@figure("plot", in_scheme=True)
class Plot:
    """Any points and curves on graph paper, with axes that are linear or logarithmic."""

    x: Scale
    y: Scale
    series: tuple[Series, ...]
    points: tuple[NamedPoint, ...] = ()
    """Single points that the paper marks."""
    marks: tuple[ReadOff, ...] = ()
    """Points that only the scheme marks, with lines to the axes."""
    width: Plain | None = None
    """That of its frame in millimetres, from 40 to the usual 130."""

    def draw(self, solution: bool) -> Canvas:
        if any(len(series.x) != len(series.y) for series in self.series) or len(self.series) > len(_DASHES):
            raise ValueError(f"a plot has up to {len(_DASHES)} series, each with one y for each x")
        xs, ys = zip(*(self._values(pair) for pair in self._plotted()), strict=True)
        x_unit, y_unit = self._units
        width, height = size = frame_size(self.width)
        chart = Chart(Canvas(), self.x.axis(xs, x_unit, width), self.y.axis(ys, y_unit, height))
        chart.grid()
        shown = [(index, series) for index, series in enumerate(self.series) if solution or not series.scheme_only]
        for index, series in shown:
            places = [chart.at(*self._values(pair)) for pair in zip(series.x, series.y, strict=True)]
            pieces = filter(None, (_clipped(*piece, size) for piece in pairwise(places)))
            _trace(chart.canvas, index, series, _joined(pieces), [at for at in places if _clipped(at, at, size)])
        marked: list[NamedPoint | ReadOff] = [*self.points, *(self.marks if solution else ())]
        for point in marked:
            _mark(chart.canvas, chart.at(*self._values((point.x, point.y))), point, size)
        _legend(chart.canvas, [(index, series) for index, series in shown if series.label], width)
        return chart.canvas

    @property
    def _units(self) -> tuple[Unit, Unit]:
        return self.series[0].x[0].unit, self.series[0].y[0].unit

    def _plotted(self) -> Iterator[tuple[Quantity, Quantity]]:
        for series in self.series:
            yield from zip(series.x, series.y, strict=True)
        yield from ((point.x, point.y) for point in self.points)

    def _values(self, pair: tuple[Quantity, Quantity]) -> Point:
        return in_unit(pair[0], self._units[0]), in_unit(pair[1], self._units[1])


def frame_size(width: Quantity | None) -> Point:
    """The width and the height of a chart's frame, in millimetres."""
    if width is None:
        return _WIDTH, _HEIGHT
    if not _LEAST_WIDTH <= width.si <= _WIDTH:
        raise ValueError(f"'width' must be from {_LEAST_WIDTH} to {_WIDTH:g} millimetres")
    return width.si, max(_HEIGHT * width.si / _WIDTH, _LEAST_WIDTH)


def in_unit(value: Quantity, unit: Unit) -> float:
    if value.si and value.unit.dimension != unit.dimension:
        raise ValueError(f"one axis is given both {unit.dimension} and {value.unit.dimension}")
    return value.si / unit.factor


def _clipped(start: Point, end: Point, size: Point) -> tuple[Point, Point] | None:
    """As much of a straight line as is inside the frame."""
    first, last = stretch_inside(start, end, (-1e-6, -size[1] - 1e-6, size[0] + 1e-6, 1e-6))

    def at(share: float) -> Point:
        return start[0] * (1 - share) + end[0] * share, start[1] * (1 - share) + end[1] * share

    return (at(first), at(last)) if first <= last else None


def _joined(pieces: Iterator[tuple[Point, Point]]) -> list[list[Point]]:
    """Pieces that meet become one line, so that its dashes run on."""
    lines: list[list[Point]] = []
    for start, end in pieces:
        if lines and lines[-1][-1] == start:
            lines[-1].append(end)
        else:
            lines.append([start, end])
    return lines


def _trace(canvas: Canvas, index: int, series: Series, lines: list[list[Point]], places: list[Point]) -> None:
    if series.style != "points":
        canvas.lines(lines, Pen(0.4, dash=_DASHES[index]))
    corners, fill = _MARKERS[index]
    radius = 0.8 if corners > 4 else 1.1
    turns = [math.tau * corner / corners for corner in range(corners)]
    for x, y in places if series.style != "line" else ():
        canvas.polygon([(x + radius * math.sin(turn), y - radius * math.cos(turn)) for turn in turns], LINE, fill)


def _mark(canvas: Canvas, at: Point, point: NamedPoint | ReadOff, size: Point) -> None:
    if not _clipped(at, at, size):
        raise ValueError("a marked point lies off the axes. Give them a 'low' and a 'high' that reach it")
    x, y = at
    if isinstance(point, ReadOff):
        canvas.line((0, y), at, (x, 0), pen=Pen(0.3, dash=(1.6, 1.0)))
    canvas.circle(at, 0.8, fill=0)
    width = label_width(point.label)
    left = x + 2 if x + 2 + width < size[0] else x - 2 - width
    canvas.label((left, y - 3 if y > 6 - size[1] else y + 3), point.label, align="left", backed=True)


def _legend(canvas: Canvas, named: list[tuple[int, Series]], room: float) -> None:
    """In rows under the axis's title."""
    x, y = 0.0, 14.0
    for index, series in named:
        width = 12 + label_width(series.label, SMALL_TEXT)
        if x and x + width > room:
            x, y = 0.0, y + 5
        _trace(canvas, index, series, [[(x, y), (x + 10, y)]], [(x + 5, y)])
        canvas.label((x + 12, y), series.label, align="left", size=SMALL_TEXT)
        x += width + 8
