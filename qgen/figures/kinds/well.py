"""A pumped well and its observation wells, in section."""

import math
from dataclasses import dataclass

from qgen.figures.canvas import BOLD, DASHED, LINE, SMALL_TEXT, THIN, Canvas, Pen, label_width, rectangle
from qgen.figures.drafting import arrow, dimension, shade, water_level
from qgen.figures.registry import figure

# The pumped well's axis is x = 0, and the ground is y = 0.
_LEFT, _RIGHT = -26.0, 76.0
_LEVEL, _ROOF, _BASE = 7.0, 37.0, 51.0
_BORE, _PIPE = 2.2, 0.9
_PLACES = (24.0, 52.0)
_SCREEN = Pen(0.45, dash=(0.7, 0.9))


@dataclass(frozen=True)
class Observation:
    radius: str
    """Its distance from the axis of the pumped well."""
    drawdown: str = ""
    height: str = ""
    """The height of its water above the base of the aquifer."""


@figure("well")
class Well:
    """A well that reaches the base of an aquifer, with its cone of depression. It is not to scale.

    Each label is text, so it may be a value or a symbol. A dimension with no label is left out.
    """

    observations: tuple[Observation, ...] = ()
    """One or two observation wells, the nearer first."""
    discharge: str = ""
    level: str = ""
    """The height of the water above the base of the aquifer, before pumping."""
    confined: bool = False
    thickness: str = ""
    """The thickness of a confined aquifer."""

    def draw(self, solution: bool) -> Canvas:
        if len(self.observations) > len(_PLACES) or (self.thickness and not self.confined):
            raise ValueError("there is room for two observation wells, and only a confined aquifer has a 'thickness'")
        canvas = Canvas()
        self._ground(canvas)
        for side, reach in ((-1, -_LEFT), (1, _RIGHT)):
            radii = (_BORE * (reach / _BORE) ** (i / 24) for i in range(25))
            canvas.line(*((side * r, _cone(r)) for r in radii), pen=Pen(0.4))
        self._shaft(canvas, 0, _BORE, _cone(_BORE))
        top = -5.0 - 5.5 * len(self.observations)
        canvas.line((0, -2), (0, top + 3), pen=THIN)
        canvas.line((-1, _cone(_BORE) + 6), (-1, -5), (-5, -5), pen=BOLD)
        arrow(canvas, (-5, -5), (-10, -5), BOLD, size=2.6)
        canvas.label((-11, -5), self.discharge, align="right")
        for row, (x, one) in enumerate(zip(_PLACES, self.observations, strict=False)):
            self._shaft(canvas, x, _PIPE, _cone(x))
            y = -4.5 - 5.5 * row
            canvas.line((x, -2.5), (x, y), pen=THIN)
            dimension(canvas, (0, y), (x, y), one.radius)
            if one.drawdown or one.height:
                canvas.line((x, _cone(x)), (x + 4, _cone(x)), pen=THIN)
            if one.drawdown:
                dimension(canvas, (x - 3, _LEVEL), (x - 3, _cone(x)), one.drawdown, backed=True)
                canvas.line((x - 3, _cone(x)), (x, _cone(x)), pen=THIN)
            if one.height:
                dimension(canvas, (x + 3, _cone(x)), (x + 3, _BASE), one.height, side=1, backed=True)
        return canvas

    def _ground(self, canvas: Canvas) -> None:
        roof = _ROOF if self.confined else 0.0
        if self.confined:  # a tint, since the dashes of the clay pattern would hide the piezometric level
            canvas.polygon(rectangle(_LEFT, 0, _RIGHT, roof), None, fill=0.93)
        shade(canvas, rectangle(_LEFT, roof, _RIGHT, _BASE), "sand")
        shade(canvas, rectangle(_LEFT, _BASE, _RIGHT, _BASE + 3.5), "rock")
        canvas.lines([[(_LEFT, y), (_RIGHT, y)] for y in (0, _BASE)], BOLD)
        canvas.line((_LEFT, _LEVEL), (_RIGHT, _LEVEL), pen=DASHED)
        water_level(canvas, (_RIGHT - 6, _LEVEL))
        names = {
            _LEVEL - 1: f"{'Piezometric level' if self.confined else 'Water table'}\nbefore pumping",
            (max(roof, _LEVEL) + _BASE) / 2: "Aquifer",
            _BASE + 2: "Impermeable",
        }
        left = _LEFT - 3
        if self.confined:
            canvas.line((_LEFT, roof), (_RIGHT, roof))
            names[(_LEVEL + roof) / 2 + 2] = "Clay"
        if self.thickness:
            dimension(canvas, (left, roof), (left, _BASE), self.thickness)
            left -= label_width(self.thickness) + 5
        if self.level:
            dimension(canvas, (left, _LEVEL), (left, _BASE), self.level)
            canvas.lines([[(left, y), (_LEFT, y)] for y in (_LEVEL, _BASE)], THIN)
        for y, name in names.items():
            canvas.label((_RIGHT + 2, y), name, align="left", size=SMALL_TEXT)

    def _shaft(self, canvas: Canvas, x: float, half: float, water: float) -> None:
        """A hole that is cased down to the aquifer, and open to it below."""
        screen = _ROOF if self.confined else _LEVEL
        canvas.polygon(rectangle(x - half, -2, x + half, _BASE - 0.3), None, fill=1)
        canvas.polygon(rectangle(x - half, water, x + half, _BASE - 0.3), None, fill=0.8)
        canvas.line((x - half, water), (x + half, water))
        for pen, top, bottom in ((LINE, -2.0, screen), (_SCREEN, screen, _BASE)):
            canvas.lines([[(wall, top), (wall, bottom)] for wall in (x - half, x + half)], pen)


def _cone(radius: float) -> float:
    """The pumped water level. Its drawdown is exaggerated, so that there is room to dimension it."""
    return _LEVEL + 6.3 * math.log(125 / radius)
