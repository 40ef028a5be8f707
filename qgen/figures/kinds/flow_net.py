"""True flow nets, to scale, under a sheet pile and under a dam."""

import math
from dataclasses import dataclass

from qgen.figures.canvas import BOLD, SMALL_TEXT, THIN, Canvas
from qgen.figures.drafting import dimension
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


@figure("dam-net", in_scheme=True)
class DamNet:
    """The flow net under a dam whose base is at ground level, to scale. The scheme numbers its channels and drops.

    `channels` / `drops` must be within 3% of `dam_shape_factor`, so that the cells are square.
    """

    thickness: PrintedLength
    """Of the permeable layer."""
    width: PrintedLength
    upstream: PrintedLength
    """The depth of water on the upstream bed."""
    channels: Plain
    """With a fraction, the lowest channel is a partial one, and the figure says what it counts as."""
    drops: Plain
    downstream: PrintedLength | None = None
    """The depth of water on the downstream bed. Without it, the water is at ground level."""
    heel_cut_off: PrintedLength | None = None
    """The depth of a cut-off at the upstream end. 0 means none."""
    toe_cut_off: PrintedLength | None = None
    """The depth of a cut-off at the downstream end. 0 means none."""
    points: tuple[NetPoint, ...] = ()
    blank: bool = False
    """Leaves the net off the paper, for the student to sketch."""
    exit_cell: bool = False
    """Marks the last cell and its length, in the scheme. It needs a cut-off at the toe."""
    uplift: bool = False
    """Adds the diagram of pressure head along the base, in the scheme."""
    kx_over_kz: Plain | None = None
    """For anisotropic soil. The net is drawn on the true section, where its cells are not square."""
    transformed: bool = False
    """Draws the transformed section instead, where they are. `width` and `points` are still the true ones."""

    def draw(self, solution: bool) -> Canvas:
        T, stretch = self.thickness.si, _stretch(self.kx_over_kz)
        heel, toe = (cut_off.si if cut_off else 0.0 for cut_off in (self.heel_cut_off, self.toe_cut_off))
        if self.width.si <= 0:
            raise ValueError("a dam needs a width")
        if self.exit_cell and not toe:
            raise ValueError("with no cut-off at the toe the exit gradient is infinite, so no cell can measure it")
        flow = confined_flow(self.width.si / stretch / T, heel / T, toe / T)
        net = net_of(flow, self.channels.si, self.drops.si)
        shrink = stretch if self.transformed else 1.0
        section = Section(net, self.thickness, self.upstream, self.downstream, stretch / shrink)
        end = self.width.si / shrink * section.scale
        if solution and self.exit_cell:
            section.exit_cell(end)
        section.ground(end)
        self._body(section, end)
        if solution or not self.blank:
            section.lines()
        for name, x, beside, cut_off in (
            ("Heel", 0, section.left - 8, self.heel_cut_off),
            ("Toe", end, section.right + 2, self.toe_cut_off),
        ):
            if cut_off and cut_off.si:
                section.wall(x, 0, cut_off.si * section.scale)
                section.depth(beside, 0, cut_off.si * section.scale, f"{name} cut-off {cut_off}")
        if solution:
            section.numbers()
        if solution and self.uplift:
            self._uplift(section, end)
        section.spots((point.name, point.x.si / shrink, point.depth.si) for point in self.points)
        if not self.transformed:
            section.scale_bar()
        return section.canvas

    def _body(self, section: Section, end: float) -> None:
        apron = min(section.tailwater - 1.5, -5.5)
        crest, top = min(0.16 * end, 7), min(section.headwater - 2.5, apron - 2)
        foot = min(crest + 0.8 * (apron - top), end)
        section.canvas.polygon([(0, 0), (0, top), (crest, top), (foot, apron), (end, apron), (end, 0)], BOLD, 0.78)
        section.canvas.line((end, apron - 1), (end, top - 3), pen=THIN)
        text = f"Transformed from {self.width}" if self.transformed else str(self.width)
        dimension(section.canvas, (0, top - 3), (end, top - 3), text)

    def _uplift(self, section: Section, end: float) -> None:
        """The pressure head on the base, drawn under the section, with its value at each end and in the middle."""
        flow, low = section.net.flow, self.downstream.si if self.downstream else 0.0
        shares = [(1 - math.cos(math.pi * index / 20)) / 2 for index in range(21)]
        heads = [low + (self.upstream.si - low) * flow.head(share * flow.strip.width) for share in shares]
        top = section.floor + 23
        curve = [(share * end, top + 15 * head / heads[0]) for share, head in zip(shares, heads, strict=True)]
        section.canvas.polygon([(0, top), *curve, (end, top)], fill=0.93)
        section.canvas.line((end / 2, top), curve[10], pen=THIN)
        unit = self.upstream.unit
        section.canvas.label((end / 2, top - 2.4), f"Pressure head on the base ({unit.printed})", size=SMALL_TEXT)
        for index, dx, dy in ((0, -4.5, -1), (10, 2.5, 3), (20, 4.5, 0)):
            at = (curve[index][0] + dx, curve[index][1] + dy)
            section.canvas.label(at, f"{abs(heads[index]) / unit.factor:.1f}", size=SMALL_TEXT)


def _stretch(kx_over_kz: Quantity | None) -> float:
    if kx_over_kz and kx_over_kz.si <= 0:
        raise ValueError("the ratio of the permeabilities must be positive")
    return math.sqrt(kx_over_kz.si) if kx_over_kz else 1.0
