"""Histograms, bar charts and box plots of drawn data."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from qgen.figures.canvas import BOLD, GRID, LINE, SMALL_TEXT, Canvas, Pen, label_width, rectangle
from qgen.figures.chart import NUMBERED_LINE, Axis
from qgen.figures.kinds.plot import Coordinates, Scale, frame_size, in_unit
from qgen.figures.registry import Plain, figure
from qgen.solver.evaluation import OPERATORS
from qgen.solver.lists import quartile

_FILL = 0.85
_FENCE = 1.5
_MOST_BARS = 30
_MOST_BOXES = 8


@figure("histogram")
class Histogram:
    """How many values fall in each class. A class has its lower edge, and the last has its upper edge too."""

    title: str
    """What the values are. Their unit is added to it."""
    edges: Coordinates
    """Those of the classes, in rising order. `linspace` makes equal ones."""
    values: Coordinates = ()
    """The data, which must lie within the edges."""
    counts: tuple[Plain, ...] = ()
    """In place of `values`: the number in each class."""
    density: bool = False
    """Whether a bar's height is its count over its width, as unequal classes need."""
    y_title: str = ""
    """Left out, it is Frequency or Frequency density."""
    width: Plain | None = None
    """That of its frame in millimetres, from 40 to the usual 130."""

    def draw(self, solution: bool) -> Canvas:
        unit = self.edges[0].unit
        edges = [in_unit(edge, unit) for edge in self.edges]
        if not 1 < len(edges) <= _MOST_BARS + 1 or any(low >= high for low, high in pairwise(edges)):
            raise ValueError(f"'edges' must rise, and make from 1 to {_MOST_BARS} classes")
        widths = [high - low for low, high in pairwise(edges)]
        if not self.density and not math.isclose(min(widths), max(widths)):
            raise ValueError("classes of unequal width need 'density: true'")
        counts = self._counts(edges)
        heights = [count / width for count, width in zip(counts, widths, strict=True)] if self.density else counts
        width, height = frame_size(self.width)
        title = self.y_title or ("Frequency density" if self.density else "Frequency")
        canvas, axis = Canvas(), _for_heights(Axis.linear(title, (0, *heights), height), heights)
        places = [width * (edge - edges[0]) / (edges[-1] - edges[0]) for edge in edges]
        for (left, right), top in zip(pairwise(places), heights, strict=True):
            canvas.polygon(rectangle(left, -axis.place(top), right, 0), fill=_FILL)
        _upright_axis(canvas, axis, width)
        numbers = [edge.digits for edge in self.edges]
        room = max(label_width(number, SMALL_TEXT) for number in numbers) + 1.5
        last = -math.inf
        for at, number in zip(places, numbers, strict=True):
            canvas.line((at, 0), (at, 1))
            if at - last >= room:
                canvas.label((at, 3), number, size=SMALL_TEXT)
                last = at
        canvas.label((width / 2, 7.5), f"{self.title} ({unit.printed})" if unit.text else self.title)
        return canvas

    def _counts(self, edges: Sequence[float]) -> list[float]:
        if bool(self.values) == bool(self.counts):
            raise ValueError("give either 'values' or 'counts'")
        if self.counts:
            if len(self.counts) != len(edges) - 1 or any(count.si < 0 for count in self.counts):
                raise ValueError("'counts' must have one fewer entry than 'edges', and none below 0")
            return [count.si for count in self.counts]
        counts = [0.0] * (len(edges) - 1)
        for value in self.values:
            number = in_unit(value, self.edges[0].unit)
            if OPERATORS["<"](number, edges[0]) or OPERATORS[">"](number, edges[-1]):
                raise ValueError(f"the value {value} lies outside 'edges'")
            counts[sum(OPERATORS[">="](number, edge) for edge in edges[1:-1])] += 1
        return counts


@figure("bar-chart")
class BarChart:
    """A bar for each of some things, on an axis that starts at 0."""

    labels: tuple[str, ...]
    """One for each bar, or the name of a list."""
    values: Coordinates
    y: Scale
    title: str = ""
    """What the labels are."""
    width: Plain | None = None
    """That of its frame in millimetres, from 40 to the usual 130."""

    def draw(self, solution: bool) -> Canvas:
        if len(self.labels) != len(self.values) or len(self.values) > _MOST_BARS or self.y.log or self.y.reverse:
            raise ValueError(f"a bar chart has up to {_MOST_BARS} bars, each with a label, on a plain axis")
        unit, (width, height) = self.values[0].unit, frame_size(self.width)
        values = [in_unit(value, unit) for value in self.values]
        canvas, axis = Canvas(), _for_heights(_holding(self.y, [0, *values], self.values, height), values)
        pitch = width / len(values)
        depth = max(label_width(label, SMALL_TEXT) for label in self.labels)
        is_crowded = depth > pitch - 1.5
        for index, (label, value) in enumerate(zip(self.labels, values, strict=True)):
            middle = (index + 0.5) * pitch
            canvas.polygon(
                rectangle(middle - 0.3 * pitch, -axis.place(value), middle + 0.3 * pitch, -axis.place(0)), fill=_FILL
            )
            below = 1.5 + label_width(label, SMALL_TEXT) / 2 if is_crowded else 3
            canvas.label((middle, below), label, size=SMALL_TEXT, upwards=is_crowded)
        _upright_axis(canvas, axis, width)
        canvas.label((width / 2, depth + 5.5 if is_crowded else 7.5), self.title)
        return canvas


@dataclass(frozen=True)
class Box:
    values: Coordinates
    label: str = ""
    quartiles: Coordinates = ()
    """All three, where they are not to be found by the rule of the function `quartile`."""


@figure("box-plot")
class BoxPlot:
    """The quartiles and the range of each of some lists, side by side."""

    boxes: tuple[Box, ...]
    y: Scale
    outliers: bool = True
    """Whether a value over 1.5 times the box's height from it is a dot, with the whisker at the furthest other."""
    width: Plain | None = None
    """That of its frame in millimetres, from 40 to the usual 130."""

    def draw(self, solution: bool) -> Canvas:
        if len(self.boxes) > _MOST_BOXES or any(len(box.quartiles) not in (0, 3) for box in self.boxes):
            raise ValueError(f"a box plot has up to {_MOST_BOXES} boxes, and 'quartiles' has three entries")
        first, (width, height) = self.boxes[0].values, frame_size(self.width)
        if self.width is None:
            width = min(width, 20 + 30 * len(self.boxes))
        data = [[in_unit(value, first[0].unit) for value in box.values] for box in self.boxes]
        canvas, axis = Canvas(), _holding(self.y, [value for values in data for value in values], first, height)
        _upright_axis(canvas, axis, width)
        pitch = width / len(data)
        for index, (box, values) in enumerate(zip(self.boxes, data, strict=True)):
            middle, half = (index + 0.5) * pitch, min(0.3 * pitch, 9)
            given = [in_unit(value, first[0].unit) for value in box.quartiles]
            lower, median, upper = given or [quartile(tuple(values), which) for which in (1, 2, 3)]
            reach = _FENCE * (upper - lower) if self.outliers else math.inf
            near = [x for x in values if OPERATORS[">="](x, lower - reach) and OPERATORS["<="](x, upper + reach)]
            for end, side in ((min([*near, lower]), lower), (max([*near, upper]), upper)):
                level = -axis.place(end)
                canvas.lines(
                    [
                        [(middle, -axis.place(side)), (middle, level)],
                        [(middle - half / 2, level), (middle + half / 2, level)],
                    ],
                    Pen(0.35),
                )
            canvas.polygon(rectangle(middle - half, -axis.place(upper), middle + half, -axis.place(lower)), fill=_FILL)
            canvas.line((middle - half, -axis.place(median)), (middle + half, -axis.place(median)), pen=BOLD)
            for outlier in sorted(set(values) - set(near)):
                canvas.circle((middle, -axis.place(outlier)), 0.8, LINE, fill=1)
            canvas.label((middle, 3), box.label)
        return canvas


def _holding(scale: Scale, values: Sequence[float], given: Coordinates, length: float) -> Axis:
    """The scale's axis, which must reach all the values. It has room beyond them, so that none lies on the frame."""
    margin = 0 if scale.log else 0.02 * (max(values) - min(values))
    ends = [min(values) and min(values) - margin, max(values) and max(values) + margin]
    axis = scale.axis(ends, given[0].unit, length)
    if not all(-1e-6 <= axis.place(value) <= length + 1e-6 for value in values):
        raise ValueError(f"a value lies off the axis '{scale.title}'. Change its 'low' or its 'high'")
    return axis


def _for_heights(axis: Axis, heights: Sequence[float]) -> Axis:
    """Whole heights, such as counts, have no lines between whole numbers."""
    if not axis.major or axis.major / axis.divisions >= 1 or any(height != round(height) for height in heights):
        return axis
    major = max(axis.major, 1)
    return replace(axis, start=math.floor(axis.start), end=math.ceil(axis.end), major=major, divisions=round(major))


def _upright_axis(canvas: Canvas, axis: Axis, width: float) -> None:
    """The frame, with the axis's numbers at its left and its lines right across."""
    lines = axis.lines()
    for pen, is_numbered in ((GRID, False), (NUMBERED_LINE, True)):
        canvas.lines([[(0, -at), (width, -at)] for at, number in lines if bool(number) == is_numbered], pen)
    canvas.polygon(rectangle(0, -axis.length, width, 0))
    for at, number in lines:
        canvas.label((-1.5, -at), number, align="right", size=SMALL_TEXT)
    widest = max(label_width(number, SMALL_TEXT) for _, number in lines)
    canvas.label((-widest - 5, -axis.length / 2), axis.title, upwards=True)
