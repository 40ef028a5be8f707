"""A sheet-pile wall, with or without an anchor, and the pressures on its two sides."""

from dataclasses import dataclass
from itertools import pairwise

from qgen.figures.canvas import BOLD, DASHED, LINE, SMALL_TEXT, THIN, Canvas, Pen, rectangle
from qgen.figures.drafting import Material, arrow, dimension, draw_surcharge, shade, water_level
from qgen.figures.registry import Length, PrintedLength, Stress, figure, need_positive
from qgen.solver.quantity import Quantity

_LENGTH = 56.0
_SIDE = 40.0
_PILE = Pen(1.1)
_NOMINAL_EMBEDMENT = 0.6
"""The embedment that the paper shows, over the retained height. The true one could be measured with a ruler."""
_NOMINAL_PIVOT = 1 / 1.2
"""The depth at which the paper shows O, over the embedment."""


@dataclass(frozen=True)
class ActivePressure:
    depth: Length
    """Below the top of the wall."""
    pressure: Stress


@dataclass(frozen=True)
class Pressures:
    """The diagrams for the scheme, which draws the wall down to the last depth."""

    active: tuple[ActivePressure, ...]
    """Behind the wall, from the top down, wherever the diagram changes slope."""
    passive: Stress
    """In front of the wall at the last depth. It grows from zero at the lower ground level."""


@figure("embedded-wall", in_scheme=True)
class EmbeddedWall:
    """A cantilever or anchored sheet-pile wall. On the paper it is to scale except for its embedment.

    The scheme shows the true embedment, and the pressures on both sides.
    """

    height: PrintedLength
    """From the top of the wall to the ground in front."""
    anchor: PrintedLength | None = None
    """The depth of the tie below the top."""
    water_table: PrintedLength | None = None
    """The depth below the top of the water, which is at one level on both sides. It is at most `height`."""
    surcharge: str = ""
    """The label of a load over the whole surface."""
    embedment: str = "$D$"
    """The label of the embedded length."""
    pressures: Pressures | None = None
    material: Material = "none"
    label: str = ""
    pivot: str = ""
    """The label of the depth from the ground in front to a point O, where the wall turns and `pressures` end."""

    def draw(self, solution: bool) -> Canvas:
        need_positive(height=self.height)
        for name, depth in (("anchor", self.anchor), ("water_table", self.water_table)):
            if depth and not 0 < depth.si <= self.height.si:
                raise ValueError(f"'{name}' must lie below the top of the wall, and not below the ground in front")
        pressures = self.pressures if solution else None
        length = pressures.active[-1].depth.si if pressures else self.height.si * (1 + _NOMINAL_EMBEDMENT)
        if length <= self.height.si:
            raise ValueError("the pressures must reach below the ground in front")
        canvas, scale = Canvas(), _LENGTH / length
        dredge = self.height.si * scale
        if pressures:
            _diagrams(canvas, pressures, scale, dredge)
        else:
            self._ground(canvas, scale)
        canvas.lines([[(0, 0), (_SIDE, 0)], [(-_SIDE, dredge), (0, dredge)]], BOLD)
        canvas.line((0, 0), (0, _LENGTH), pen=_PILE)
        left, depth_embedded = -_SIDE - 3, Quantity.of(length - self.height.si, self.height.unit)
        dimension(canvas, (left, 0), (left, dredge), str(self.height))
        dimension(canvas, (left, dredge), (left, _LENGTH), str(depth_embedded) if pressures else self.embedment)
        canvas.lines([[(left, y), (-1.5, y)] for y in (0, _LENGTH)], THIN)
        if self.pivot:
            self._mark_pivot(canvas, dredge, is_at_foot=pressures is not None)
        if self.anchor:
            level = self.anchor.si * scale
            arrow(canvas, (-1.2, level), (_SIDE, level), BOLD, size=2.6)
            canvas.label((_SIDE + 1.5, level), "Tie", align="left")
            self._mark_depth(canvas, -4, self.anchor, scale)
        return canvas

    def _ground(self, canvas: Canvas, scale: float) -> None:
        dredge, bottom = self.height.si * scale, _LENGTH + 5
        outline = [(0, 0), (_SIDE, 0), (_SIDE, bottom), (-_SIDE, bottom), (-_SIDE, dredge), (0, dredge)]
        shade(canvas, outline, self.material)
        draw_surcharge(canvas, 1, _SIDE, self.surcharge)
        canvas.label((_SIDE + 3, bottom / 2), self.label, align="left")
        if self.water_table:
            level = self.water_table.si * scale
            shade(canvas, rectangle(-_SIDE, level, 0, dredge), "water")
            canvas.line((-_SIDE, level), (0, level), pen=LINE)
            canvas.line((0, level), (_SIDE, level), pen=DASHED)
            for x in (-19, 19):
                water_level(canvas, (x, level))
            self._mark_depth(canvas, -25, self.water_table, scale)

    def _mark_pivot(self, canvas: Canvas, dredge: float, *, is_at_foot: bool) -> None:
        level = _LENGTH if is_at_foot else dredge + (_LENGTH - dredge) * _NOMINAL_PIVOT
        canvas.circle((0, level), 1.1, fill=1)
        canvas.label((2.4, level - 2.4 if is_at_foot else level), "O", align="left", backed=not is_at_foot)
        if not is_at_foot:
            canvas.line((-9, level), (-1.5, level), pen=THIN)
            dimension(canvas, (-8, dredge), (-8, level), self.pivot, backed=True)

    def _mark_depth(self, canvas: Canvas, x: float, depth: Quantity, scale: float) -> None:
        """A dimension down from the top. Its text goes above the top where the water leaves no room below."""
        dimension(canvas, (x, 0), (x, depth.si * scale), "")
        room = (self.water_table or self.height).si * scale
        y = max(min(depth.si * scale, room) / 2, 2.2) if room > 4.4 else -2.4
        canvas.label((x - 1.6, y), str(depth), align="right")


def _diagrams(canvas: Canvas, pressures: Pressures, scale: float, dredge: float) -> None:
    active, passive = pressures.active, pressures.passive
    if any(above > below for above, below in pairwise([0.0, *(entry.depth.si for entry in active)])):
        raise ValueError("the pressures must be listed from the top of the wall down")
    if passive.si <= 0 or any(entry.pressure.si < 0 for entry in active):
        raise ValueError("no pressure may be negative, and the passive one must be above zero")
    across = (_SIDE - 4) / max(passive.si, *(entry.pressure.si for entry in active))
    corners = [(entry.pressure.si * across, entry.depth.si * scale) for entry in active]
    canvas.polygon([(0, corners[0][1]), *corners, (0, _LENGTH)], fill=0.9)
    canvas.polygon([(0, dredge), (-passive.si * across, _LENGTH), (0, _LENGTH)], fill=0.9)
    canvas.label((-2, _LENGTH + 2.8), f"Passive {passive}", align="right", size=SMALL_TEXT)
    canvas.label((2, _LENGTH + 2.8), f"Active {active[-1].pressure}", align="left", size=SMALL_TEXT)
    for entry, (x, y) in zip(active[:-1], corners, strict=False):
        if entry.pressure.si:
            canvas.label((x + 2.5, y + 2.4), str(entry.pressure), align="left", size=SMALL_TEXT, backed=True)
