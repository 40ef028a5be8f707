"""What would make a drawing hard to read: labels that collide, and a sheet too large for the page."""

from collections.abc import Iterator
from itertools import combinations, pairwise

from qgen.figures.canvas import MAX_HEIGHT, MAX_WIDTH, Box, Canvas, Point

_TOUCH = 0.15
"""How far, in millimetres, ink may reach into a label's box before it counts."""


def problems(canvas: Canvas) -> Iterator[str]:
    left, top, right, bottom = canvas.bounds
    if right - left > MAX_WIDTH or bottom - top > MAX_HEIGHT:
        yield f"it is {right - left:.0f} × {bottom - top:.0f} mm, and a page holds {MAX_WIDTH:.0f} × {MAX_HEIGHT:.0f}"
    boxes = [(label, _shrunk(label.box)) for label in canvas.labels]
    for (one, a), (other, b) in combinations(boxes, 2):
        if _overlap(a, b):
            yield f"the labels '{one.text}' and '{other.text}' overlap"
    lines = [
        (*line, line[0]) if shape.closed else line
        for shape in canvas.shapes
        if shape.pen and not shape.pen.background
        for line in shape.lines
    ]
    extents = [_extent(line) for line in lines]
    for label, box in boxes:
        near = (line for line, extent in zip(lines, extents, strict=True) if _overlap(box, extent))
        if not label.backed and any(_crosses(a, b, box) for line in near for a, b in pairwise(line)):
            yield f"a line runs through the label '{label.text}'"


def _shrunk(box: Box) -> Box:
    return box[0] + _TOUCH, box[1] + _TOUCH, box[2] - _TOUCH, box[3] - _TOUCH


def _extent(line: tuple[Point, ...]) -> Box:
    xs, ys = zip(*line, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def _crosses(start: Point, end: Point, box: Box) -> bool:
    """Whether any stretch of the segment is inside the box, by clipping it along each axis in turn."""
    first, last = 0.0, 1.0
    for origin, target, low, high in zip(start, end, box[:2], box[2:], strict=True):
        if origin != target:
            enter, leave = sorted(((low - origin) / (target - origin), (high - origin) / (target - origin)))
            first, last = max(first, enter), min(last, leave)
        elif not low < origin < high:
            return False
    return first < last
