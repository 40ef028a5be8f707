"""Level flow through blocks of soil, side by side and end to end, between two tanks."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from qgen.figures.canvas import BOLD, DASHED, THIN, Canvas, rectangle
from qgen.figures.drafting import Material, arrow, dimension, shade, water_level
from qgen.figures.registry import PrintedLength, figure

_LENGTH, _HEIGHT = 104.0, 26.0
_LEAST_LENGTH, _LEAST_HEIGHT = 26.0, 7.0
_TANK = 11.0
_UPPER, _LOWER = -22.0, -8.0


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
