"""A specimen through which water flows up or down."""

from typing import Literal

from qgen.figures.canvas import BOLD, DASHED, SMALL_TEXT, THIN, Canvas, rectangle
from qgen.figures.drafting import arrow, dimension, shade, water_level
from qgen.figures.registry import figure

# The top of the specimen is y = 0, and the left of its tank is x = 0.
_WIDTH = 26.0
_LENGTH = 24.0
_COVER = -13.0
_HEAD = 8.0


@figure("vertical-flow")
class VerticalFlow:
    """Sand under water in a tank, whose base is piped to a reservoir at a higher or lower level. It is not to scale.

    Each label is text, so it may be a value or a symbol.
    """

    direction: Literal["upward", "downward"]
    length: str
    cover: str
    """The depth of water over the specimen."""
    head: str
    """The difference between the two water levels."""

    def draw(self, solution: bool) -> Canvas:
        canvas, sign = Canvas(), -1 if self.direction == "upward" else 1
        level, floor = _COVER + sign * _HEAD, _LENGTH + 7
        outer = [(0, _COVER), (0, floor), (53.5, floor), (53.5, level + 7), (59, level + 7), (59, level)]
        inner = [(45, level), (45, level + 7), (50.5, level + 7), (50.5, floor - 3), (_WIDTH, floor - 3)]
        shade(canvas, [*outer, *inner, (_WIDTH, _COVER)], "water")
        canvas.polygon(rectangle(0, 0, _WIDTH, _LENGTH), pen=None, fill=1)
        shade(canvas, rectangle(0, 0, _WIDTH, _LENGTH), "sand")
        canvas.line((0, _COVER - 3), *outer, (59, level - 3), pen=BOLD)
        canvas.line((45, level - 3), *inner, (_WIDTH, _COVER - 3), pen=BOLD)
        canvas.lines([[(0, 0), (_WIDTH, 0)], [(0, _COVER), (_WIDTH, _COVER)], [(45, level), (59, level)]])
        canvas.line((0, _LENGTH), (_WIDTH, _LENGTH), pen=DASHED)
        water_level(canvas, (_WIDTH / 2, _COVER))
        water_level(canvas, (52, level))
        dimension(canvas, (-3, _COVER), (-3, 0), self.cover)
        dimension(canvas, (-3, 0), (-3, _LENGTH), self.length)
        canvas.lines([[(_WIDTH + 1, _COVER), (42, _COVER)], [(40, level), (44, level)]], THIN)
        dimension(canvas, (41, _COVER), (41, level), self.head)
        arrow(canvas, (8, _LENGTH / 2 - 6 * sign), (8, _LENGTH / 2 + 6 * sign), BOLD, size=2.6)
        canvas.label((11, _LENGTH / 2), "Flow", align="left", size=SMALL_TEXT, backed=True)
        return canvas
