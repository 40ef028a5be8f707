"""Vertical drains through a clay layer, in section and in plan."""

import math
from typing import Literal

from qgen.figures.canvas import BOLD, DASHED, LINE, SMALL_TEXT, THIN, Canvas, rectangle
from qgen.figures.drafting import Material, arrow, dimension, shade
from qgen.figures.registry import PrintedLength, figure

_PITCH = 16.0
_WIDTH = 4 * _PITCH
_DEPTH = 30.0
_BLANKET = 4.5
_PLAN = _WIDTH + 20
"""Where the plan's first column of drains stands."""


@figure("sand-drains")
class SandDrains:
    """A section through a fill, a sand blanket and drained clay, beside a plan that outlines one drain's cell."""

    pattern: Literal["square", "triangular"]
    diameter: PrintedLength
    thickness: PrintedLength
    """That of the clay, which the drains pass right through."""
    spacing: PrintedLength | None = None
    """From centre to centre. Leave it out where it is to be found: it is then marked *a*, and is not to scale."""
    base: Material = "rock"
    base_label: str = ""

    def draw(self, solution: bool) -> Canvas:
        if self.diameter.si <= 0 or (self.spacing and self.spacing.si <= self.diameter.si):
            raise ValueError("the drains need a diameter, and a spacing that is greater than it")
        share = self.diameter.si / self.spacing.si if self.spacing else 0.15
        radius = _PITCH / 2 * min(max(share, 0.08), 0.4)
        canvas = Canvas()
        self._section(canvas, radius)
        self._plan(canvas, radius)
        for x, name in ((_WIDTH / 2, "Section"), (_PLAN + 1.5 * _PITCH, f"Plan: {self.pattern} grid")):
            canvas.label((x, _DEPTH + 11), name, bold=True)
        return canvas

    def _section(self, canvas: Canvas, radius: float) -> None:
        bands: list[tuple[float, float, Material, str]] = [
            (-_BLANKET - 8, -_BLANKET, "fill", "Fill"),
            (-_BLANKET, 0, "sand", "Sand blanket"),
            (0, _DEPTH, "clay", ""),
            (_DEPTH, _DEPTH + 6, self.base, self.base_label),
        ]
        for top, bottom, material, name in bands:
            shade(canvas, rectangle(0, top, _WIDTH, bottom), material)
            canvas.line((0, top), (_WIDTH, top), pen=BOLD if top == 0 else LINE)
            canvas.label((_WIDTH / 2, (top + bottom) / 2), name, size=SMALL_TEXT, backed=True)
        for x in ((index + 0.5) * _PITCH for index in range(4)):
            canvas.polygon(rectangle(x - radius, 0, x + radius, _DEPTH), fill=0.8)
        canvas.label((_WIDTH / 2, 6), "Clay", size=SMALL_TEXT, backed=True)
        for y in (14, 22):
            gap = _PITCH / 2 - radius - 0.3
            canvas.polygon(rectangle(_WIDTH / 2 - gap, y - 1.5, _WIDTH / 2 + gap, y + 1.5), pen=None, fill=1)
            for side in (-1, 1):
                arrow(canvas, (_WIDTH / 2 + side, y), (_WIDTH / 2 + side * (_PITCH / 2 - radius), y), size=1.8)
        dimension(canvas, (-3, 0), (-3, _DEPTH), str(self.thickness))

    def _plan(self, canvas: Canvas, radius: float) -> None:
        is_square = self.pattern == "square"
        rise, shift = (_PITCH, 0.0) if is_square else (_PITCH * math.sqrt(3) / 2, _PITCH / 2)
        middle = 12.0
        for row in (-1, 0, 1):
            for column in range(4 if is_square or row else 3):
                canvas.circle((_PLAN + column * _PITCH + (0 if row else shift), middle + row * rise), radius, fill=0.8)
        sides = 4 if is_square else 6
        reach, x = _PITCH / 2 / math.cos(math.pi / sides), _PLAN + _PITCH + shift
        angles = [math.tau * (corner + 0.5) / sides for corner in range(sides)]
        canvas.polygon([(x + reach * math.cos(angle), middle + reach * math.sin(angle)) for angle in angles], DASHED)
        top = middle - rise - radius - 2.5
        dimension(canvas, (_PLAN, top), (_PLAN + _PITCH, top), str(self.spacing or "$a$"))
        x = _PLAN + 3 * _PITCH
        canvas.line((x, middle - rise - radius), (x, top - 0.4), pen=THIN)
        canvas.label((x + 3, top - 2.4), f"Diameter {self.diameter}", align="right")
