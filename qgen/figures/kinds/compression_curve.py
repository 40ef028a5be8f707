"""An oedometer's e–log p curve, with Casagrande's construction or Schmertmann's field curve."""

import math
from dataclasses import dataclass
from typing import Annotated

from qgen.authoring.figure import Arg
from qgen.figures.canvas import BOLD, DASHED, LINE, SMALL_TEXT, Canvas, Pen, Point
from qgen.figures.chart import Axis, Chart
from qgen.figures.drafting import arrow
from qgen.figures.registry import Plain, Stress, figure
from qgen.solver.quantity import Quantity

_WIDTH = 138.0
_HEIGHT = 100.0
_BEND = 0.12
"""How gradually the curve turns into the virgin line, in log cycles."""
_UNDISTURBED = 0.42
"""The share of e0 at which disturbance no longer moves the virgin line."""
_FIELD = Pen(0.55, dash=(2.4, 1.2))


@dataclass(frozen=True)
class InSitu:
    e0: Plain
    p0: Stress


@dataclass(frozen=True)
class _Bend:
    """The turn from slope Cs to slope Cc. `x` is in log cycles from where the two straight lines would meet."""

    Cc: float
    Cs: float
    stretch: float
    """What turns a slope in the axes' values into a slope on the paper."""

    def gap(self, x: float) -> float:
        """How far the curve lies below the virgin line."""
        return (self.Cc - self.Cs) * _BEND * math.log1p(math.exp(-x / _BEND))

    def slope(self, x: float) -> float:
        return self.Cs + (self.Cc - self.Cs) / (1 + math.exp(-x / _BEND))

    def bisector(self, x: float) -> float:
        return math.tan(math.atan(self.stretch * self.slope(x)) / 2) / self.stretch

    def casagrande(self) -> tuple[float, float]:
        """Where the curve is sharpest on the paper, and where the bisector from there meets the virgin line."""

        def curvature(x: float) -> float:
            slope = self.slope(x)
            return (slope - self.Cs) * (self.Cc - slope) / math.hypot(1, self.stretch * slope) ** 3

        sharpest = max((step * _BEND / 40 for step in range(-120, 1)), key=curvature)
        return sharpest, sharpest + self.gap(sharpest) / (self.Cc - self.bisector(sharpest))


@figure("compression-curve", in_scheme=True)
class CompressionCurve:
    """Void ratio against the logarithm of stress, for loading and unloading in an oedometer.

    The curve is placed so that Casagrande's construction, made on the printed page, gives exactly `pc`. The scheme
    shows that construction or, with `in_situ`, Schmertmann's field curve.
    """

    stresses: Annotated[tuple[Quantity, ...], Arg("kPa")]
    """The loads of the test, in rising order. The axis is in their unit. Let the last be 8 times `pc` or more."""
    pc: Stress
    """The preconsolidation pressure."""
    ec: Plain
    """The void ratio at `pc` on the laboratory's virgin line, produced backwards."""
    Cc: Plain
    """The slope of the laboratory's virgin line."""
    Cs: Plain
    """The slope of the unloading line, and of the start of the loading curve."""
    in_situ: InSitu | None = None
    """The void ratio `e0` and effective stress `p0` in the ground. The grid then reaches down to 0.42 `e0`."""

    def draw(self, solution: bool) -> Canvas:
        loads = [self._shown(stress) for stress in self.stresses]
        pc, Cc, Cs = self._shown(self.pc), self.Cc.si, self.Cs.si
        if not 0 < Cs < Cc or loads != sorted(loads) or not 0 < loads[0] < pc < loads[-1]:
            raise ValueError("the stresses must rise from below pc to above it, and Cs must be between 0 and Cc")
        chart = self._chart(loads)
        chart.grid()
        per_cycle = chart.x.place(10 * chart.x.start)
        bend = _Bend(Cc, Cs, _HEIGHT / (chart.y.end - chart.y.start) / per_cycle)
        sharpest, meeting = bend.casagrande()

        def loading(p: float) -> Point:
            return p, self._virgin(p) - bend.gap(math.log10(p / pc) + meeting)

        peak, least = loading(loads[-1])
        unloading = [(p, least + Cs * math.log10(peak / p)) for p in loads[::-2]]
        chart.curve((loading(loads[0] * (peak / loads[0]) ** (i / 70)) for i in range(71)), Pen(0.35))
        chart.curve(unloading, Pen(0.35))
        if len(unloading) > 2:
            (x0, y0), (x1, y1) = chart.at(*unloading[-2]), chart.at(*unloading[-1])
            arrow(chart.canvas, (x0, y0), ((x0 + x1) / 2, (y0 + y1) / 2), size=2.6)
        chart.dots([*map(loading, loads), *unloading[1:]])
        if solution and self.in_situ:
            self._schmertmann(chart, self.in_situ)
        elif solution:
            self._casagrande(chart, loading(pc * 10 ** (sharpest - meeting)), bend.stretch * bend.slope(sharpest))
        return chart.canvas

    def _shown(self, stress: Quantity) -> float:
        return stress.si / self.stresses[0].unit.factor

    def _virgin(self, p: float) -> float:
        return self.ec.si - self.Cc.si * math.log10(p / self._shown(self.pc))

    def _undisturbed(self, in_situ: InSitu) -> Point:
        e = _UNDISTURBED * in_situ.e0.si
        return self._shown(self.pc) * 10 ** ((self.ec.si - e) / self.Cc.si), e

    def _chart(self, loads: list[float]) -> Chart:
        pc = self._shown(self.pc)
        highest = self._virgin(pc / 1.6) + self.Cs.si * math.log10(pc / 1.6 / loads[0])
        points = [(loads[0], highest), (loads[-1], self._virgin(loads[-1]) - 0.01)]
        if self.in_situ:
            p, e = self._undisturbed(self.in_situ)
            points += [(self._shown(self.in_situ.p0), self.in_situ.e0.si + 0.04), (p, e - 0.02)]
        title = f"Effective vertical stress ({self.stresses[0].unit.printed})"
        x = Axis.logarithmic(title, (p for p, _ in points), _WIDTH)
        low, high = min(e for _, e in points), max(e for _, e in points)
        if high - low < 0.4 or high - low > 0.9:
            return Chart(Canvas(), x, Axis.linear("Void ratio, $e$", (low, high), _HEIGHT))
        ends = math.floor(low * 10) / 10, math.ceil(high * 10) / 10
        return Chart(Canvas(), x, Axis("Void ratio, $e$", *ends, _HEIGHT, 0.1, 10 if high - low < 0.5 else 5))

    def _casagrande(self, chart: Chart, sharpest: Point, slope: float) -> None:
        canvas, pc = chart.canvas, self._shown(self.pc)
        x, y = chart.at(*sharpest)
        for name, angle in (("horizontal", 0.0), ("bisector", math.atan(slope) / 2), ("tangent", math.atan(slope))):
            end = x + 46 * math.cos(angle), y + 46 * math.sin(angle)
            canvas.line((x, y), end)
            canvas.label((end[0] + 1.5, end[1]), name, align="left", size=SMALL_TEXT, backed=True)
        chart.curve([(p, self._virgin(p)) for p in (pc / 1.55, 5 * pc)], DASHED)
        chart.dots([sharpest, (pc, self.ec.si)], filled=True)
        canvas.label((x - 2, y + 3.4), "A", backed=True)
        _drop(chart, (pc, self.ec.si), r"$\sigma'_c$")

    def _schmertmann(self, chart: Chart, in_situ: InSitu) -> None:
        pc, p0, last = self._shown(self.pc), self._shown(in_situ.p0), self._shown(self.stresses[-1])
        far = self._undisturbed(in_situ)
        corners = [(p0, in_situ.e0.si), (pc, in_situ.e0.si - self.Cs.si * math.log10(pc / p0)), far]
        chart.curve([(last, self._virgin(last)), far], LINE)
        chart.curve([(chart.x.start, far[1]), far], DASHED)
        chart.curve([(chart.x.start, in_situ.e0.si), corners[0]], DASHED)
        chart.curve(corners, _FIELD)
        chart.dots(corners, filled=True)
        _drop(chart, corners[0], r"$\sigma'_0$")
        if pc > 1.3 * p0:
            _drop(chart, corners[1], r"$\sigma'_c$")
        for name, e in (("$e_0$", in_situ.e0.si), ("0.42 $e_0$", far[1])):
            chart.canvas.label((2, chart.at(pc, e)[1] - 2.6), name, align="left", backed=True)
        (x0, y0), (x1, y1) = chart.at(*corners[1]), chart.at(*far)
        chart.canvas.label((0.7 * x0 + 0.3 * x1 + 6, 0.7 * y0 + 0.3 * y1), "field curve", align="left", backed=True)


def _drop(chart: Chart, point: Point, name: str) -> None:
    x, y = chart.at(*point)
    chart.canvas.line((x, y), (x, -3), pen=DASHED)
    arrow(chart.canvas, (x, -3), (x, 0), BOLD)
    chart.canvas.label((x + 1.6, -3), name, align="left", backed=True)
