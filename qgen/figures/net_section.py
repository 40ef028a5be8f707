"""What every flow-net figure has: the layer, the water, the net, the dimensions and the scale."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

from qgen.figures.canvas import BOLD, SMALL_TEXT, THIN, Canvas, Pen, Point, label_width, rectangle
from qgen.figures.drafting import arrow, dimension, scale_bar, shade, water_level
from qgen.soil.confined_flow import ConfinedFlow
from qgen.solver.quantity import Quantity

FLOW_LINE = Pen(0.3)
EQUIPOTENTIAL = Pen(0.25, dash=(1.1, 0.7))
SQUARE_WITHIN = 0.03
_WIDTH = 143.0
_HEIGHT = 115.0
_MARGIN = 0.12
"""The soil shown beyond the outermost line, in layer thicknesses."""
_NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")

Line = tuple[complex, ...]


@dataclass(frozen=True)
class Net:
    """The lines inside the boundaries, in layer thicknesses. A partial channel is the lowest."""

    flow: ConfinedFlow
    channels: float
    drops: int
    flow_lines: tuple[Line, ...]
    equipotentials: tuple[Line, ...]

    @cached_property
    def exit_cell(self) -> Line:
        """The edge of the last cell beside the structure, from the structure round to the ground."""
        head, share = 1 / self.drops, 1 / self.channels
        return *self.flow.equipotential(head, [0, share]), *self.flow.flow_line(share, [head, 0])


@lru_cache(maxsize=256)
def net_of(flow: ConfinedFlow, channels: float, drops: float) -> Net:
    if not (1 < channels <= len(_NUMERALS) and 2 <= drops <= 24 and drops == round(drops)):
        raise ValueError("a net needs more than 1 channel and at most 10, and a whole number of drops from 2 to 24")
    if abs(channels / drops / flow.shape_factor - 1) > SQUARE_WITHIN + 1e-5:
        raise ValueError(
            f"the cells would not be square: {drops:g} drops need {drops * flow.shape_factor:.2f} channels "
            f"(within {SQUARE_WITHIN:.0%}), and not {channels:g}"
        )
    heads = [1 - index / drops for index in range(round(drops) + 1)]
    flows = [*(index / channels for index in range(math.ceil(channels - 1e-9))), 1.0]
    return Net(
        flow,
        channels,
        round(drops),
        tuple(tuple(flow.flow_line(share, heads)) for share in flows[1:-1]),
        tuple(tuple(flow.equipotential(head, flows)) for head in heads[1:-1]),
    )


class Section:
    """A layer on a canvas, to one scale both ways. The origin is the heel, and lengths are given in metres."""

    def __init__(self, net: Net, thickness: Quantity, upstream: Quantity, downstream: Quantity | None, stretch: float):
        """`stretch` is how much wider the section is drawn than the one on which the net is square."""
        if not 0 <= (downstream.si if downstream else 0) < upstream.si:
            raise ValueError("the water must be deeper upstream than downstream")
        self.canvas, self.net, self.thickness, self._stretch = Canvas(), net, thickness, stretch
        self._upstream, self._downstream = upstream, downstream if downstream and downstream.si else None
        xs = [place.real for line in (*net.flow_lines, *net.equipotentials) for place in line]
        first, last = min(*xs, -0.5) - _MARGIN, max(*xs, net.flow.strip.width + 0.5) + _MARGIN
        self.floor = min(_WIDTH / ((last - first) * stretch), _HEIGHT / (1 + upstream.si / thickness.si))
        self.scale = self.floor / thickness.si
        self.left, self.right = (x for x, _ in self.on_paper([first, last]))
        self.headwater = -upstream.si * self.scale
        self.tailwater = -downstream.si * self.scale if downstream else 0.0

    def on_paper(self, places: Iterable[complex]) -> list[Point]:
        return [(place.real * self._stretch * self.floor, place.imag * self.floor) for place in places]

    def ground(self, toe: float) -> None:
        """The water, the boundaries and their dimensions. The tailwater starts at `toe` on the paper."""
        canvas, left, right, floor = self.canvas, self.left, self.right, self.floor
        for start, end, level in ((left, 0.0, self.headwater), (toe, right, self.tailwater)):
            shade(canvas, rectangle(start, level, end, 0), "water")
            canvas.line((start, level), (end, level))
        water_level(canvas, (left / 2, self.headwater))
        water_level(canvas, (right - 4, self.tailwater))
        shade(canvas, rectangle(left, floor, right, floor + 4.6), "rock")
        canvas.lines([[(left, y), (right, y)] for y in (0, floor)], BOLD)
        self.depth(left - 2, 0, floor, str(self.thickness))
        self.depth(left - 2, self.headwater, 0, str(self._upstream))
        if self._downstream:
            self.depth(right + 2, self.tailwater, 0, str(self._downstream))

    def depth(self, x: float, top: float, bottom: float, text: str) -> None:
        """An upright dimension beside the section. Text too long for it runs on, away from the ground."""
        dimension(self.canvas, (x, top), (x, bottom), "")
        reach = max(bottom - top, label_width(text, SMALL_TEXT) + 4) / 2
        at = (x + math.copysign(2.9, x), reach if bottom > 0 else -reach)
        self.canvas.label(at, text, size=SMALL_TEXT, upwards=True)

    def wall(self, x: float, top: float, bottom: float) -> None:
        self.canvas.polygon(rectangle(x - 0.4, top, x + 0.4, bottom), pen=None, fill=0)

    def lines(self) -> None:
        canvas, net = self.canvas, self.net
        canvas.lines(map(self.on_paper, net.flow_lines), FLOW_LINE)
        canvas.lines(map(self.on_paper, net.equipotentials), EQUIPOTENTIAL)
        for line in map(self.on_paper, net.flow_lines):
            tail, head = next((pair for pair in pairwise(line) if math.dist(line[0], pair[1]) > 4), line[:2])
            arrow(canvas, tail, head, FLOW_LINE, size=2)
        for below, pen, name in ((8, FLOW_LINE, "Flow line"), (11.5, EQUIPOTENTIAL, "Equipotential")):
            y = self.floor + below
            canvas.line((self.right - 26, y), (self.right - 18, y), pen=pen)
            canvas.label((self.right - 16.5, y), name, align="left", size=SMALL_TEXT)
        if part := round(net.channels % 1, 2) % 1:
            note = f"The lowest channel counts as {part:g} of a full one."
            canvas.label((self.right, self.floor + 15.5), note, align="right", size=SMALL_TEXT)

    def numbers(self) -> None:
        """Numbers the channels where they start, and the drops along the impervious base."""
        starts = [0.0, *(x for x, _ in self.on_paper(line[0] for line in self.net.flow_lines)), self.left]
        for numeral, near, far in zip(_NUMERALS, starts, starts[1:], strict=False):
            self.canvas.label(((near + far) / 2, -2.4), numeral, size=SMALL_TEXT, bold=True, backed=True)
        feet = [self.left, *(x for x, _ in self.on_paper(line[-1] for line in self.net.equipotentials)), self.right]
        for index in range(self.net.drops):
            at = ((feet[index] + feet[index + 1]) / 2, self.floor + 2.5)
            self.canvas.label(at, str(index + 1), size=SMALL_TEXT, bold=True, backed=True)

    def exit_cell(self, toe: float) -> None:
        """Tints the last cell beside the structure, and marks its length. Draw it before the lines."""
        edge = self.on_paper(self.net.exit_cell)
        self.canvas.polygon([(toe, 0), *edge], pen=None, fill=0.8)
        dimension(self.canvas, (toe + 1.9, 0), (toe + 1.9, edge[0][1]), "")
        self.canvas.label((toe + 3.2, edge[0][1] / 2), "$l$", align="left", backed=edge[-1][0] < toe + 5)

    def spots(self, spots: Iterable[tuple[str, float, float]]) -> None:
        """Named points, placed on the section as it is drawn. One on the ground has its name above it."""
        for name, x, depth in spots:
            at = (x * self.scale, depth * self.scale)
            if not (self.left < at[0] < self.right and 0 <= depth <= self.thickness.si):
                raise ValueError(f"point {name} lies outside the section")
            self.canvas.circle(at, 0.75, fill=0)
            self.canvas.label(self._clearest(at) if depth else (at[0], -3), name, bold=True, backed=True)

    def _clearest(self, at: Point) -> Point:
        """The place beside a point where its name hides least of the net."""
        drawn = [self.on_paper(line) for line in (*self.net.flow_lines, *self.net.equipotentials)]
        ink = [point for line in drawn for point in line if math.dist(point, at) < 9]
        ink += [(x, at[1] + dy) for x in (0, self.on_paper([self.net.flow.strip.width])[0][0]) for dy in (-3, 0, 3)]
        around = [(at[0] + 3.2 * math.cos(k * math.pi / 4), at[1] + 3.2 * math.sin(k * math.pi / 4)) for k in range(8)]
        return max(around, key=lambda p: round(min(abs(p[1]), *(math.dist(p, point) for point in ink)), 3))

    def scale_bar(self) -> None:
        unit = self.thickness.unit
        each = self.scale * unit.factor
        sizes: Sequence[tuple[float, int]] = [
            (m * 10.0**p, n) for p in range(-3, 6) for m, n in ((1, 5), (2, 5), (5, 2))
        ]
        size, named = next((size, named) for size, named in sizes if size * each >= 2.2)
        count = named * max(1, int(50 / (named * size * each)))
        names = [f"{index * size:g}" if index % named == 0 else "" for index in range(count + 1)]
        scale_bar(self.canvas, (self.left, self.floor + 8), size * each, names)
        end = self.left + count * size * each
        self.canvas.label((end + 2, self.floor + 8.5), unit.printed, align="left", size=SMALL_TEXT)

    def prism(self, depth: float) -> None:
        """Terzaghi's prism beside a pile that reaches `depth` on the paper, with the points where heads are read."""
        self.canvas.polygon(rectangle(0, 0, depth / 2, depth), Pen(0.45, dash=(2.4, 0.8, 0.1, 0.8)))
        for share in (0, 0.25, 0.5):
            self.canvas.circle((share * depth, depth), 0.65, THIN, fill=1)
        self.canvas.label((depth / 2 + 1.4, depth / 2), "Prism", align="left", size=SMALL_TEXT, backed=True)
