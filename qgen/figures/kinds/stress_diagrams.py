"""Total stress, pore pressure and effective stress against depth."""

from dataclasses import dataclass, replace
from itertools import pairwise

from qgen.figures.canvas import BOLD, SMALL_TEXT, Canvas, label_width
from qgen.figures.chart import Axis, Chart
from qgen.figures.registry import Length, Stress, figure
from qgen.solver.quantity import Quantity
from qgen.solver.units import Unit

_WIDTH = 40.0
_PITCH = 51.0
_HEIGHT = 54.0
_LABEL_HEIGHT = 3.6
_TITLES = (r"Total stress, $\sigma$", "Pore pressure, $u$", r"Effective stress, $\sigma'$")


@dataclass(frozen=True)
class Level:
    depth: Length
    total: Stress
    """The total vertical stress there."""
    pore: Stress
    """The pore pressure there."""


@figure("stress-diagrams", in_scheme=True)
class StressDiagrams:
    """Three blank grids, for total stress, pore pressure and effective stress against depth.

    The scheme shows the three diagrams with their values. The axes take the units of the last level.
    """

    levels: tuple[Level, ...]
    """From the top down, wherever a diagram changes slope. Give a depth twice where one jumps."""

    def draw(self, solution: bool) -> Canvas:
        last = self.levels[-1]
        depths = [level.depth.si / last.depth.unit.factor for level in self.levels]
        if depths[0] >= depths[-1] or any(above > below + 1e-9 for above, below in pairwise(depths)):
            raise ValueError("it needs two or more levels, listed from the top down")
        unit = last.total.unit
        rows = [(level.total.si, level.pore.si, level.total.si - level.pore.si) for level in self.levels]
        across = Axis.linear("", [0, *(1.05 * stress / unit.factor for row in rows for stress in row)], _WIDTH)
        down = Axis.linear("", [0, *depths], _HEIGHT, reverse=True)
        canvas = Canvas()
        for index, title in enumerate(_TITLES):
            x = replace(across, title=f"{title} ({unit.printed})")
            y = replace(down, title="" if index else f"Depth ({last.depth.unit.printed})")
            chart = Chart(canvas, x, y, (index * _PITCH, 0))
            chart.grid()
            if solution:
                _diagram(chart, [(row[index], depth) for row, depth in zip(rows, depths, strict=True)], unit)
        return canvas


def _diagram(chart: Chart, points: list[tuple[float, float]], unit: Unit) -> None:
    """Each point is a stress in SI, and a depth in the axis's unit."""
    places = [chart.at(stress / unit.factor, depth) for stress, depth in points]
    chart.canvas.line(*places, pen=BOLD)
    left, bottom = chart.corner
    ceiling = bottom - 2.2
    for (stress, _), (x, y) in reversed(list(dict.fromkeys(zip(points, places, strict=True)))):
        chart.canvas.circle((x, y), 0.5, fill=0)
        if abs(stress) > 1e-6:
            text = Quantity.of(stress, unit).digits
            beside = [other for other, level in places if abs(level - y) < 1e-6]
            y = min(max(y - 1.2, bottom - _HEIGHT + 2.2), ceiling)
            ceiling = y - _LABEL_HEIGHT
            if max(beside) + 3 + label_width(text, SMALL_TEXT) < left + _WIDTH:
                chart.canvas.label((max(beside) + 2.2, y), text, align="left", size=SMALL_TEXT, backed=True)
            else:
                chart.canvas.label((min(beside) - 4, y), text, align="right", size=SMALL_TEXT, backed=True)
