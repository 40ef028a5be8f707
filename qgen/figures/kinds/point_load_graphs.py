"""Blank graph paper for the vertical stress along lines through the ground under a point load."""

import math
from dataclasses import dataclass
from typing import Annotated

from qgen.authoring.figure import Arg
from qgen.figures.canvas import Canvas
from qgen.figures.chart import Axis, Chart
from qgen.figures.registry import Length, Stress, figure
from qgen.solver.quantity import Quantity

_WIDTH = 60.0
_HEIGHT = 60.0
_PITCH = 82.0
_SAMPLES = 160


@dataclass(frozen=True)
class StressGraph:
    reach: Length
    """How far down, or out from the load's axis, the graph goes."""
    highest: Stress
    """A stress that the graph must hold. Its axis goes on to the next round number."""
    radius: Length | None = None
    """For a vertical line: its distance from the load."""
    depth: Length | None = None
    """For a horizontal plane: its depth."""
    title: str = ""


@figure("point-load-graphs", in_scheme=True)
class PointLoadGraphs:
    """One or two blank grids, side by side. The scheme draws Boussinesq's vertical stress on them."""

    load: Annotated[Quantity, Arg("kN")]
    graphs: tuple[StressGraph, ...]

    def draw(self, solution: bool) -> Canvas:
        canvas = Canvas()
        for index, graph in enumerate(self.graphs):
            chart = _chart(canvas, graph, index * _PITCH)
            chart.grid()
            canvas.label((index * _PITCH + _WIDTH / 2, -_HEIGHT - 4), graph.title)
            if not solution:
                continue
            end = chart.y.start if graph.radius else chart.x.end
            along = [end * step / _SAMPLES for step in range(_SAMPLES + 1)]
            metres, pascals = graph.reach.unit.factor, graph.highest.unit.factor
            if graph.radius:
                chart.curve((self._stress(graph.radius.si, z * metres) / pascals, z) for z in along[1:])
            elif graph.depth:
                chart.curve((r, self._stress(r * metres, graph.depth.si) / pascals) for r in along)
        return canvas

    def _stress(self, r: float, z: float) -> float:
        return 3 * self.load.si * z**3 / (math.tau * math.hypot(r, z) ** 5)


def _chart(canvas: Canvas, graph: StressGraph, left: float) -> Chart:
    if (graph.radius is None) == (graph.depth is None):
        raise ValueError("each graph needs either a radius or a depth")
    if min(graph.reach.si, graph.highest.si, graph.depth.si if graph.depth else 1) <= 0:
        raise ValueError("a graph's reach, highest stress and depth must be more than zero")
    stress = rf"$\Delta\sigma_z$ ({graph.highest.unit.printed})", (0, float(graph.highest.number))
    lengths, unit = (0, float(graph.reach.number)), graph.reach.unit.printed
    if graph.radius:
        down = Axis.linear(f"Depth $z$ ({unit})", lengths, _HEIGHT, reverse=True)
        return Chart(canvas, Axis.linear(*stress, _WIDTH), down, (left, 0))
    across = Axis.linear(f"Distance $r$ from the axis ({unit})", lengths, _WIDTH)
    return Chart(canvas, across, Axis.linear(*stress, _HEIGHT), (left, 0))
