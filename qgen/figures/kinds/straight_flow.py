"""Flow in one direction: level through blocks of soil between two tanks, or up or down through a specimen."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Literal

from qgen.figures.canvas import BOLD, DASHED, SMALL_TEXT, THIN, Canvas, rectangle
from qgen.figures.drafting import Material, arrow, dimension, shade, water_level
from qgen.figures.registry import PrintedLength, figure

_LENGTH, _HEIGHT = 104.0, 26.0
_LEAST_LENGTH, _LEAST_HEIGHT = 26.0, 7.0
_TANK = 11.0
_UPPER, _LOWER = -22.0, -8.0
# The top of the specimen is y = 0, and the left of its tank is x = 0.
_WIDTH = 26.0
_SPECIMEN_LENGTH = 24.0
_COVER = -13.0
_HEAD = 8.0


@dataclass(frozen=True)
class Block:
    thickness: PrintedLength
    material: Material = "none"
    label: str = ""
    """One short line, written on the block."""


@dataclass(frozen=True)
class Stretch:
    length: PrintedLength
    layers: tuple[Block, ...]
    """From the top down. They share the height of the box in proportion to their thicknesses."""


@figure("layered-flow")
class LayeredFlow:
    """A box of soil between two tanks, with flow from left to right. Small blocks are drawn larger, to fit a label.

    The length of each stretch and the thickness of each layer in a divided stretch are dimensioned.
    """

    stretches: tuple[Stretch, ...]
    """The lengths of the box that the water passes through in turn."""
    head: str = ""
    """The label of the difference between the two water levels."""

    def draw(self, solution: bool) -> Canvas:
        canvas = Canvas()
        xs = _edges([stretch.length.si for stretch in self.stretches], _LENGTH, _LEAST_LENGTH)
        height = max(_HEIGHT, _LEAST_HEIGHT * max(len(stretch.layers) for stretch in self.stretches))
        _tanks(canvas, xs[-1], height, self.head)
        for stretch, (left, right) in zip(self.stretches, pairwise(xs), strict=True):
            ys = _edges([block.thickness.si for block in stretch.layers], height, _LEAST_HEIGHT)
            for block, (top, bottom) in zip(stretch.layers, pairwise(ys), strict=True):
                shade(canvas, rectangle(left, top, right, bottom), block.material)
                canvas.polygon(rectangle(left, top, right, bottom), THIN)
                x, y = (left + right) / 2, (top + bottom) / 2
                if len(stretch.layers) > 1:
                    dimension(
                        canvas, (left + 2.5, top), (left + 2.5, bottom), str(block.thickness), side=1, backed=True
                    )
                    canvas.label((right - 2, y), block.label, align="right", backed=True)
                else:
                    canvas.label((x, y), block.label, backed=True)
            dimension(canvas, (left, height + 3), (right, height + 3), str(stretch.length), side=1)
        end = xs[-1]
        canvas.line((0, _UPPER - 3), (0, 0), (end, 0), (end, _LOWER - 3), pen=BOLD)
        canvas.line((-_TANK, _UPPER - 3), (-_TANK, height), (end + _TANK, height), (end + _TANK, _LOWER - 3), pen=BOLD)
        return canvas


def _edges(sizes: Sequence[float], total: float, least: float) -> list[float]:
    """Where pieces meet, when each has its least room and they share the rest by size."""
    if min(sizes) <= 0:
        raise ValueError("every length and thickness must be more than zero")
    spare = max(total - least * len(sizes), 0)
    return [0.0, *accumulate(least + spare * size / sum(sizes) for size in sizes)]


def _tanks(canvas: Canvas, end: float, floor: float, head: str) -> None:
    for left, level in ((-_TANK, _UPPER), (end, _LOWER)):
        shade(canvas, rectangle(left, level, left + _TANK, floor), "water")
        canvas.line((left, level), (left + _TANK, level))
        water_level(canvas, (left + _TANK / 2, level))
        arrow(canvas, (left + 2, floor / 2), (left + _TANK - 2, floor / 2))
    if head:
        x = end + _TANK + 4
        canvas.lines([[(1, _UPPER), (x, _UPPER)], [(end + _TANK + 1, _LOWER), (x, _LOWER)]], DASHED)
        dimension(canvas, (x, _UPPER), (x, _LOWER), head, side=1)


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
        level, floor = _COVER + sign * _HEAD, _SPECIMEN_LENGTH + 7
        outer = [(0, _COVER), (0, floor), (53.5, floor), (53.5, level + 7), (59, level + 7), (59, level)]
        inner = [(45, level), (45, level + 7), (50.5, level + 7), (50.5, floor - 3), (_WIDTH, floor - 3)]
        shade(canvas, [*outer, *inner, (_WIDTH, _COVER)], "water")
        canvas.polygon(rectangle(0, 0, _WIDTH, _SPECIMEN_LENGTH), pen=None, fill=1)
        shade(canvas, rectangle(0, 0, _WIDTH, _SPECIMEN_LENGTH), "sand")
        canvas.line((0, _COVER - 3), *outer, (59, level - 3), pen=BOLD)
        canvas.line((45, level - 3), *inner, (_WIDTH, _COVER - 3), pen=BOLD)
        canvas.lines([[(0, 0), (_WIDTH, 0)], [(0, _COVER), (_WIDTH, _COVER)], [(45, level), (59, level)]])
        canvas.line((0, _SPECIMEN_LENGTH), (_WIDTH, _SPECIMEN_LENGTH), pen=DASHED)
        water_level(canvas, (_WIDTH / 2, _COVER))
        water_level(canvas, (52, level))
        dimension(canvas, (-3, _COVER), (-3, 0), self.cover)
        dimension(canvas, (-3, 0), (-3, _SPECIMEN_LENGTH), self.length)
        canvas.lines([[(_WIDTH + 1, _COVER), (42, _COVER)], [(40, level), (44, level)]], THIN)
        dimension(canvas, (41, _COVER), (41, level), self.head)
        arrow(canvas, (8, _SPECIMEN_LENGTH / 2 - 6 * sign), (8, _SPECIMEN_LENGTH / 2 + 6 * sign), BOLD, size=2.6)
        canvas.label((11, _SPECIMEN_LENGTH / 2), "Flow", align="left", size=SMALL_TEXT, backed=True)
        return canvas
