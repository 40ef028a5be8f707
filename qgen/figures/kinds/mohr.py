"""Mohr's circles and failure envelopes, on a grid with equal scales."""

import math
from dataclasses import dataclass

from qgen.figures.canvas import BOLD, DASHED, LINE, SMALL_TEXT, Canvas, Pen, Point, arc
from qgen.figures.chart import Axis, Chart
from qgen.figures.registry import Angle, SolutionText, Stress, figure
from qgen.solver.units import Unit

_WIDTH = 130.0
_TALLEST = 95.0
_DOTTED = Pen(0.35, dash=(0.01, 0.9))
_BROKEN = Pen(0.45, dash=(2.0, 1.3))


@dataclass(frozen=True)
class Circle:
    minor: Stress
    """The minor principal stress."""
    major: Stress
    """The major principal stress."""
    label: SolutionText = ""
    dashed: bool = False


@dataclass(frozen=True)
class Envelope:
    angle: Angle
    cohesion: Stress | None = None
    label: SolutionText = ""
    """Its line in the key under the grid."""
    dashed: bool = False


@dataclass(frozen=True)
class StressPoint:
    normal: Stress
    shear: Stress


@figure("mohr-circles", in_scheme=True)
class MohrCircles:
    """A blank grid of shear stress against normal stress, with equal scales.

    The scheme shows the upper half of each circle, the envelopes and the points. The axes take the unit of the
    greatest normal stress.
    """

    circles: tuple[Circle, ...] = ()
    envelopes: tuple[Envelope, ...] = ()
    points: tuple[StressPoint, ...] = ()
    """The stresses on a plane, such as the results of shear box tests."""
    pole: bool = False
    """Shows the pole of the first circle and its principal planes, taking the first point to act on a level plane."""

    def draw(self, solution: bool) -> Canvas:
        normals = [circle.major for circle in self.circles] + [point.normal for point in self.points]
        if not normals or any(not 0 <= circle.minor.si < circle.major.si for circle in self.circles):
            raise ValueError("it needs a circle or a point, and each circle needs 0 <= minor < major")
        if self.pole and not (self.circles and self.points):
            raise ValueError("the pole needs a circle, and a point on it")
        greatest = max(normals, key=lambda stress: stress.si)
        shears = [(circle.major.si - circle.minor.si) / 2 for circle in self.circles] + [
            point.shear.si for point in self.points
        ]
        unit = greatest.unit
        chart = _chart(greatest.si / unit.factor, max(shears) / unit.factor, unit)
        chart.grid()
        if solution:
            self._construct(chart, unit.factor)
        return chart.canvas

    def _construct(self, chart: Chart, factor: float) -> None:
        canvas = chart.canvas
        for circle in self.circles:
            left, right = (chart.x.place(stress.si / factor) for stress in (circle.minor, circle.major))
            centre, radius = (left + right) / 2, (right - left) / 2
            canvas.line(*arc((centre, 0), radius, 0, math.pi), pen=_BROKEN if circle.dashed else BOLD)
            canvas.label((centre, min(-radius + 4, -2.4)), circle.label, size=SMALL_TEXT, backed=True)
        key: list[tuple[Pen, str]] = []
        for envelope in self.envelopes:
            pen = _BROKEN if envelope.dashed else BOLD
            rise = chart.y.place(envelope.cohesion.si / factor) if envelope.cohesion else 0.0
            slope = math.tan(envelope.angle.si)
            if slope < 0 or not 0 <= rise <= chart.y.length:
                raise ValueError("an envelope must start within the grid, and must not fall")
            run = min(chart.x.length, (chart.y.length - rise) / slope) if slope else chart.x.length
            canvas.line((0, -rise), (run, -rise - run * slope), pen=pen)
            if envelope.label:
                key.append((pen, envelope.label))
        points = [(point.normal.si / factor, point.shear.si / factor) for point in self.points]
        if self.pole:
            _planes(chart, self.circles[0].minor.si / factor, self.circles[0].major.si / factor, points[0])
            key += [(LINE, "Major principal plane"), (DASHED, "Minor principal plane")]
        chart.dots(points, filled=True)
        for index, (pen, text) in enumerate(key):
            row = 13 + 4.5 * index
            canvas.line((0, row), (9, row), pen=pen)
            canvas.label((11, row), text, align="left")


def pole_of(minor: float, major: float, level_plane: Point) -> Point:
    """Where a level line from the stresses on a level plane meets the circle again."""
    return minor + major - level_plane[0], level_plane[1]


def _chart(normal: float, shear: float, unit: Unit) -> Chart:
    """The widest grid that holds these stresses with room to spare, and is not too tall."""
    x = Axis.linear(f"Normal stress ({unit.printed})", [0, 1.1 * normal], _WIDTH)
    assert x.major is not None
    top = x.major * max(2, math.ceil(1.25 * shear / x.major))
    scale = min(_WIDTH / x.end, _TALLEST / top)
    return Chart(
        Canvas(),
        Axis(x.title, 0, x.end, x.end * scale, x.major, x.divisions),
        Axis(f"Shear stress ({unit.printed})", 0, top, top * scale, x.major, x.divisions),
    )


def _planes(chart: Chart, minor: float, major: float, level_plane: Point) -> None:
    pole = pole_of(minor, major, level_plane)
    x, y = chart.at(*pole)
    for end, pen in ((level_plane, _DOTTED), ((minor, 0), DASHED), ((major, 0), LINE)):
        chart.canvas.line((x, y), chart.at(*end), pen=pen)
    chart.dots([pole])
    chart.canvas.label((x + 2.5, y - 2), "Pole", align="left", size=SMALL_TEXT, backed=True)
