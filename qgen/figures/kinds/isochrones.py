"""Terzaghi's isochrones: the degree of consolidation at each depth, for several time factors."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated

from qgen.authoring.figure import Arg
from qgen.figures.canvas import DASHED, SMALL_TEXT, Canvas, Pen, Point
from qgen.figures.chart import Axis, Chart
from qgen.figures.registry import Plain, figure
from qgen.soil.consolidation import local_consolidation_degree
from qgen.solver.quantity import Quantity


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
