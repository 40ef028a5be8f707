"""True flow nets, to scale, under a sheet pile and under a dam."""

import math
from dataclasses import dataclass

from qgen.figures.canvas import Canvas
from qgen.figures.net_section import Section, net_of
from qgen.figures.registry import Length, Plain, PrintedLength, figure
from qgen.soil.confined_flow import confined_flow
from qgen.solver.quantity import Quantity


@dataclass(frozen=True)
class NetPoint:
    name: str
    x: Length
    """Its distance downstream of the pile, or of the dam's heel. Upstream is negative."""
    depth: Length


@figure("sheet-pile-net", in_scheme=True)
@dataclass(frozen=True)
class SheetPileNet:
    """The flow net round a sheet pile, to scale. The scheme numbers its channels and drops.

    `channels` / `drops` must be within 3% of `sheet_pile_shape_factor`, so that the cells are square.
    """

    thickness: PrintedLength
    """Of the permeable layer."""
    embedment: PrintedLength
    upstream: PrintedLength
    """The depth of water on the upstream bed."""
    channels: Plain
    """With a fraction, the lowest channel is a partial one, and the figure says what it counts as."""
    drops: Plain
    downstream: PrintedLength | None = None
    """The depth of water on the downstream bed. Without it, the water is at ground level."""
    points: tuple[NetPoint, ...] = ()
    blank: bool = False
    """Leaves the net off the paper, for the student to sketch."""
    exit_cell: bool = False
    """Marks the last cell and its length, in the scheme."""
    prism: bool = False
    """Marks Terzaghi's prism, in the scheme."""
    kx_over_kz: Plain | None = None
    """For anisotropic soil. The net is drawn on the true section, where its cells are not square."""

    def draw(self, solution: bool) -> Canvas:
        flow = confined_flow(0, 0, self.embedment.si / self.thickness.si)
        net = net_of(flow, self.channels.si, self.drops.si)
        section = Section(net, self.thickness, self.upstream, self.downstream, _stretch(self.kx_over_kz))
        tip = self.embedment.si * section.scale
        if solution and self.exit_cell:
            section.exit_cell(0)
        section.ground(0)
        if solution or not self.blank:
            section.lines()
        section.wall(0, section.headwater - 3, tip)
        section.depth(section.right + 2, 0, tip, f"Pile {self.embedment}")
        if solution:
            section.numbers()
        if solution and self.prism:
            section.prism(tip)
        section.spots((point.name, point.x.si, point.depth.si) for point in self.points)
        section.scale_bar()
        return section.canvas


def _stretch(kx_over_kz: Quantity | None) -> float:
    if kx_over_kz and kx_over_kz.si <= 0:
        raise ValueError("the ratio of the permeabilities must be positive")
    return math.sqrt(kx_over_kz.si) if kx_over_kz else 1.0
