"""The two charts of the Atterberg limits: the flow curve, and Casagrande's plasticity chart."""

import math
import statistics
from dataclasses import dataclass
from typing import Annotated

from qgen.authoring.figure import Arg
from qgen.figures.canvas import DASHED, GRID, LINE, SMALL_TEXT, THIN, Canvas
from qgen.figures.chart import Axis, Chart
from qgen.figures.drafting import arrow
from qgen.figures.registry import figure
from qgen.solver.quantity import Quantity

_FEWEST, _STANDARD, _MOST = 10, 25, 100
_ZONES = (("CL", 43, 27), ("CH", 62, 42), ("ML or OL", 41.5, 2.6), ("MH or OH", 80, 14), ("CL-ML", 16, 5.5))


@figure("flow-curve", in_scheme=True)
class FlowCurve:
    """Water content against the number of blows of Casagrande's cup, from 10 to 100 on a logarithmic scale. The
    scheme adds the least-squares line, and reads it at 10, 25 and 100 blows."""

    blows: Annotated[tuple[Quantity, ...], Arg()]
    water_contents: Annotated[tuple[Quantity, ...], Arg("%")]
    blank: bool = False
    """Whether the paper has only the grid. If not, it has the points but no line."""

    def draw(self, solution: bool) -> Canvas:
        ends = [(blows, self.fitted(blows)) for blows in (_FEWEST, _MOST)]
        trials = [(blows.si, 100 * w.si) for blows, w in zip(self.blows, self.water_contents, strict=True)]
        span = [w + margin for _, w in (*ends, *trials) for margin in (-1, 1)]
        across = Axis("Number of blows, $N$", _FEWEST, _MOST, 120, None)
        chart = Chart(Canvas(), across, Axis.linear("Water content, $w$ (%)", span, 90))
        canvas = chart.canvas
        canvas.lines([[(x, 0), (x, -chart.y.length)] for x in map(across.place, range(11, 50))], GRID)
        chart.grid()
        for blows in (15, 20, 25, 30, 35, 40, 50, 60, 80):
            canvas.line((across.place(blows), -chart.y.length), (across.place(blows), 1.2), pen=THIN)
            canvas.label((across.place(blows), 3), str(blows), size=SMALL_TEXT)
        if solution:
            chart.curve(ends)
            x, y = chart.at(_STANDARD, self.fitted(_STANDARD))
            canvas.line((x, 0), (x, y), pen=DASHED)
            arrow(canvas, (x, y), (0, y), DASHED)
            canvas.label((x + 2, y - 4), f"Liquid limit, {self.fitted(_STANDARD):.1f}%", align="left", backed=True)
            (left, first), (right, last) = (chart.at(*end) for end in ends)
            canvas.label((left + 9, first), f"{ends[0][1]:.1f}%", align="left", backed=True)
            canvas.label((right + 2, last), f"{ends[1][1]:.1f}%", align="left")
        if solution or not self.blank:
            chart.dots(trials)
        return canvas

    def fitted(self, blows: float) -> float:
        """The water content, in per cent, on the least-squares line."""
        counts = [count.si for count in self.blows]
        if len(counts) != len(self.water_contents) or len(set(counts)) < 2:
            raise ValueError("a flow curve needs two different counts of blows, and one water content for each count")
        if min(counts) < _FEWEST or max(counts) > _MOST:
            raise ValueError(f"each count of blows must be from {_FEWEST} to {_MOST}")
        line = statistics.linear_regression([*map(math.log10, counts)], [100 * w.si for w in self.water_contents])
        return line.intercept + line.slope * math.log10(blows)


@dataclass(frozen=True)
class Soil:
    name: str
    liquid_limit: Annotated[Quantity, Arg("%")]
    plasticity_index: Annotated[Quantity, Arg("%")]


@figure("plasticity-chart", in_scheme=True)
class PlasticityChart:
    """Casagrande's chart, with the A-line and the group symbols of the Unified system."""

    soils: tuple[Soil, ...] = ()
    blank: bool = False
    """Whether the soils are plotted in the scheme only."""

    def draw(self, solution: bool) -> Canvas:
        across, up = Axis("Liquid limit (%)", 0, 100, 130, 10), Axis("Plasticity index (%)", 0, 60, 78, 10)
        chart = Chart(Canvas(), across, up)
        chart.grid()
        chart.curve([(4, 4), (_on_a_line(4), 4)], LINE)
        chart.curve([(7, 7), (_on_a_line(7), 7)], LINE)
        chart.curve([(_on_a_line(4), 4), (100, 58.4)])
        chart.curve([(50, 0), (50, 60)])
        chart.canvas.label(chart.at(101, 58.4), "A-line", align="left")
        spots = [(soil.name, 100 * soil.liquid_limit.si, 100 * soil.plasticity_index.si) for soil in self.soils]
        if not all(0 <= index <= min(limit, up.end) and limit <= across.end for _, limit, index in spots):
            raise ValueError("the chart holds liquid limits up to 100%, and smaller plasticity indices up to 60%")
        spots = spots if solution or not self.blank else []
        for zone, x, y in _ZONES:
            # A zone's name gives way to a soil that it would hide.
            if all(abs(limit - x) > 3 + len(zone) * 0.7 or abs(index - y) > 3 for _, limit, index in spots):
                chart.canvas.label(chart.at(x, y), zone, size=SMALL_TEXT, bold=True, backed=True)
        for name, limit, index in spots:
            chart.dots([(limit, index)], filled=True)
            x, y = chart.at(limit, index)
            if limit > _on_a_line(index) or index < 4:
                chart.canvas.label((x + 1.8, y), name, align="left", backed=True)
            else:
                chart.canvas.label((x - 1.8, y - 1), name, align="right", backed=True)
        return chart.canvas


def _on_a_line(index: float) -> float:
    """The liquid limit at which the A-line has this plasticity index."""
    return 20 + index / 0.73
