"""Constant-head and falling-head permeameters."""

from qgen.figures.canvas import BOLD, DASHED, SMALL_TEXT, THIN, Canvas, label_width, rectangle
from qgen.figures.drafting import Material, arrow, dimension, shade, water_level
from qgen.figures.registry import figure

# The specimen's axis is x = 0, and the water in the tray stands at y = 0.
_HALF = 10.0
_TOP, _BOTTOM = -19.0, 2.0
_STONE = 2.0
_TRAY, _FLOOR = 19.0, 8.0


@figure("constant-head")
class ConstantHead:
    """Water flows down through a specimen between two fixed levels, into a measuring jar. It is not to scale.

    Each label is text, so it may be a value or a symbol.
    """

    head: str
    """The difference between the two water levels."""
    length: str
    specimen: str = ""
    """Lines of text beside the specimen."""
    collected: str = ""
    """Lines of text beside the jar."""
    material: Material = "sand"

    def draw(self, solution: bool) -> Canvas:
        canvas, level = Canvas(), -38.0
        shade(canvas, rectangle(-_HALF, level, _HALF, _TOP), "water")
        _cell(canvas, self.length, self.specimen, self.material)
        canvas.line((-_HALF, level), (_HALF, level))
        water_level(canvas, (3, level))
        left = [(-_HALF, _TOP), (-_HALF, level - 5)]
        spout = [(_HALF, _TOP), (_HALF, level), (_HALF + 5, level)]
        canvas.lines([left, spout, [(_HALF + 5, level - 2), (_HALF, level - 2), (_HALF, level - 5)]], BOLD)
        arrow(canvas, (_HALF + 4, level - 1), (_HALF + 10, level - 1), THIN, size=1.6)
        canvas.label((_HALF + 11.5, level - 1), "Overflow", align="left", size=SMALL_TEXT)
        arrow(canvas, (-4, level - 10), (-4, level - 1.5))
        canvas.label((-2.5, level - 8.5), "Supply", align="left", size=SMALL_TEXT)
        _head(canvas, self.head, level, -_HALF, _clear_of(self.length))
        jar = rectangle(_TRAY + 3, 4, _TRAY + 11, 17)
        shade(canvas, rectangle(_TRAY + 3, 9, _TRAY + 11, 17), "water")
        canvas.line(jar[0], jar[3], jar[2], jar[1])
        marks = [[(_TRAY + 3, y), (_TRAY + 5, y)] for y in (7, 11, 13, 15)]
        canvas.lines([*marks, [(_TRAY + 3, 9), (_TRAY + 11, 9)]], THIN)
        canvas.label((_TRAY + 13.5, 11), self.collected, align="left")
        return canvas


@figure("falling-head")
class FallingHead:
    """Water in a standpipe drains through a specimen into an overflowing tray. It is not to scale.

    Each label is text, so it may be a value or a symbol.
    """

    first_head: str
    second_head: str
    length: str
    specimen: str = ""
    """Lines of text beside the specimen."""
    standpipe: str = ""
    """Lines of text beside the standpipe."""
    material: Material = "silt"

    def draw(self, solution: bool) -> Canvas:
        canvas, bore, first, second, cap = Canvas(), 1.5, -48.0, -34.0, _TOP - _STONE - 2
        wall = [(_HALF, _TOP), (_HALF, cap), (bore, cap), (bore, second)]
        shade(canvas, [*wall, *((-x, y) for x, y in reversed(wall))], "water")
        _cell(canvas, self.length, self.specimen, self.material)
        canvas.lines([[(side * x, y) for x, y in (*wall, (bore, first - 4))] for side in (-1, 1)], BOLD)
        for level in (first, second):
            canvas.line((-bore, level), (bore, level))
        arrow(canvas, (4.5, first), (4.5, second), THIN, size=1.8)
        canvas.label((8, (first + second) / 2), self.standpipe, align="left")
        near = _clear_of(self.length)
        _head(canvas, self.second_head, second, -bore, near)
        _head(canvas, self.first_head, first, -bore, near - label_width(self.second_head) - 5)
        return canvas


def _cell(canvas: Canvas, length: str, specimen: str, material: Material) -> None:
    """The specimen between porous discs, standing in a tray that overflows to the right."""
    for outline in (
        rectangle(-_TRAY, 0, -_HALF, _FLOOR),
        rectangle(_HALF, 0, _TRAY, _FLOOR),
        rectangle(-_HALF, _BOTTOM, _HALF, _FLOOR),
    ):
        shade(canvas, outline, "water")
    shade(canvas, rectangle(-_HALF, _TOP, _HALF, _BOTTOM), material)
    for top in (_TOP - _STONE, _BOTTOM):
        canvas.polygon(rectangle(-_HALF, top, _HALF, top + _STONE), THIN, fill=0.6)
    for side in (-1, 1):
        canvas.line((side * _HALF, 0), (side * _TRAY, 0), pen=THIN)
        canvas.line((side * _HALF, _TOP), (side * _HALF, _BOTTOM + _STONE), pen=BOLD)
        canvas.polygon(rectangle(side * 6, _BOTTOM + _STONE, side * 8, _FLOOR), THIN, fill=0.3)
    canvas.line((-_TRAY, -2), (-_TRAY, _FLOOR), (_TRAY, _FLOOR), (_TRAY, 0), (_TRAY + 5, 0), pen=BOLD)
    water_level(canvas, (_HALF + 4.5, 0))
    canvas.line((_TRAY + 2, -1), (_TRAY + 7, -1), pen=THIN)
    arrow(canvas, (_TRAY + 7, -1), (_TRAY + 7, 6), THIN, size=1.6)
    dimension(canvas, (-_HALF - 3, _TOP), (-_HALF - 3, _BOTTOM), length)
    canvas.label((_HALF + 3, _TOP + 7), specimen, align="left")


def _clear_of(length: str) -> float:
    """The nearest place for a dimension to the left of the specimen's length."""
    return min(-_TRAY - 4, -_HALF - 8 - label_width(length))


def _head(canvas: Canvas, text: str, level: float, edge: float, x: float) -> None:
    canvas.lines([[(edge - 1, level), (x, level)], [(x, 0), (-_TRAY - 1, 0)]], DASHED)
    dimension(canvas, (x, level), (x, 0), text)
