"""A drawing in large print. It grows evenly, so it stays to scale, and its labels grow further if need be."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, product

from qgen.figures.canvas import MAX_WIDTH, Canvas, Label, Point, Shape
from qgen.figures.legibility import Outlines, are_overlapping

_TALLEST = 215.0
"""Millimetres: a page of Letter, less room for a caption."""
_GOOD_ENOUGH = 0.85
"""The share of their due size that an upright figure's labels must reach, or else it is turned sideways."""
_GAP = 0.5
"""Millimetres between two labels."""
_ROUNDS = 5
_STEPS = (0, -0.7, 0.7, -1.4, 1.4, -2.1, 2.1)
_NUDGES = sorted(product(_STEPS, _STEPS), key=lambda nudge: math.hypot(*nudge))
"""How far a label may shift to find room, in millimetres across and down, the least first."""

_Block = list[Label]
"""The lines of one label."""


def enlarged(canvas: Canvas, times: float) -> Canvas:
    """With labels `times` as large, or as near to that as a page allows without any running into another.

    At 1.5 times, a figure of 100 mm becomes 150 mm. One of 140 mm fills the page, and its labels make up the rest.
    """
    if times == 1:
        return canvas
    upright = _fitted(canvas, times, MAX_WIDTH, _TALLEST)
    if _least_growth(canvas, upright) >= _GOOD_ENOUGH * times:
        return upright
    sideways = _fitted(canvas, times, _TALLEST, MAX_WIDTH)
    return _turned(sideways) if _least_growth(canvas, sideways) > 1.1 * _least_growth(canvas, upright) else upright


def _least_growth(canvas: Canvas, large: Canvas) -> float:
    """How many times larger the label is that has grown least."""
    return min((new.size / old.size for old, new in zip(canvas.labels, large.labels, strict=True)), default=math.inf)


def _fitted(canvas: Canvas, times: float, width: float, height: float) -> Canvas:
    def fits(drawn: Canvas) -> bool:
        left, top, right, bottom = drawn.bounds
        return right - left <= width and bottom - top <= height

    scale = times
    while scale > 1 and not fits(_with_labels_grown(_scaled(canvas, scale), times / scale)):
        scale = max(1, scale - 0.02)
    large = _scaled(canvas, scale)
    return large if scale == times else _with_labels_spread(large, times / scale, fits)


def _moved(shapes: Sequence[Shape], move: Callable[[Point], Point]) -> list[Shape]:
    return [replace(shape, lines=tuple(tuple(map(move, line)) for line in shape.lines)) for shape in shapes]


def _scaled(canvas: Canvas, scale: float) -> Canvas:
    shapes = _moved(canvas.shapes, lambda point: (point[0] * scale, point[1] * scale))
    for index, shape in enumerate(shapes):
        if pen := shape.pen:
            dash = tuple(round(length * scale, 2) for length in pen.dash)
            shapes[index] = replace(shape, pen=replace(pen, width=round(pen.width * scale, 2), dash=dash))
    shifts = ((label.anchor[0] * (scale - 1), label.anchor[1] * (scale - 1)) for label in canvas.labels)
    return Canvas(shapes, [_grown(label, scale, shift) for label, shift in zip(canvas.labels, shifts, strict=True)])


def _grown(label: Label, times: float, shift: Point = (0, 0)) -> Label:
    """Larger about its anchor, so that it keeps its alignment, and then shifted."""
    (x, y), (across, down) = label.anchor, shift
    at = x + across + (label.x - x) * times, y + down + (label.y - y) * times
    return replace(label, x=at[0], y=at[1], size=round(label.size * times, 3), anchor=(x + across, y + down))


def _with_labels_grown(canvas: Canvas, times: float) -> Canvas:
    return Canvas(canvas.shapes, [_grown(label, times) for label in canvas.labels])


def _with_labels_spread(canvas: Canvas, times: float, fits: Callable[[Canvas], bool]) -> Canvas:
    """Each label grows a little in turn, so that neighbours share the room, and stops where it meets anything."""
    originals = [list(lines) for _, lines in groupby(canvas.labels, lambda label: label.anchor)]
    blocks, outlines = list(originals), Outlines(canvas)

    def is_clear(block: _Block, index: int) -> bool:
        others = [label for position, other in enumerate(blocks) if position != index for label in other]
        if any(are_overlapping(label, other, _GAP) for label in block for other in others):
            return False
        # A label with white paper behind it may lie on a line, but must not come to hide another.
        meets_more = any(
            outlines.through(new) - outlines.through(old) for old, new in zip(originals[index], block, strict=True)
        )
        return not meets_more and fits(Canvas(canvas.shapes, [*others, *block]))

    for step in range(1, _ROUNDS + 1):
        for index, original in enumerate(originals):
            places = _places(original, 1 + (times - 1) * step / _ROUNDS)
            blocks[index] = next((block for block in places if is_clear(block, index)), blocks[index])
    return Canvas(canvas.shapes, [label for block in blocks for label in block])


def _places(block: _Block, times: float) -> Iterator[_Block]:
    return ([_grown(label, times, nudge) for label in block] for nudge in _NUDGES)


def _turned(canvas: Canvas) -> Canvas:
    """A quarter turn anticlockwise. A label that read upwards would be upside down, so it is set level in its place."""
    labels = []
    for label in canvas.labels:
        left, top, right, _ = label.box
        at = (top, label.x - left - right) if label.upwards else (label.y, -label.x)
        labels.append(replace(label, x=at[0], y=at[1], upwards=not label.upwards))
    return Canvas(_moved(canvas.shapes, lambda point: (point[1], -point[0])), labels)
