"""A site in plan: a loaded area, walls and columns, and the points under which the stress is wanted."""

from dataclasses import dataclass

from qgen.figures.canvas import BOLD, Canvas, Pen, rectangle
from qgen.figures.plans import (
    PROJECTION,
    TINT,
    Corner,
    CornerRectangle,
    corner_rectangles,
    dimension_chains,
    fitting_scale,
)
from qgen.figures.registry import Length, figure

_WIDTH = 100.0
_HEIGHT = 44.0
_WALL = Pen(1.6, grey=0.6)


@dataclass(frozen=True)
class Named(Corner):
    name: str = ""


@dataclass(frozen=True)
class NumberedColumns:
    """Any number of columns, from two lists. They are numbered from 1."""

    x: tuple[Length, ...]
    y: tuple[Length, ...]

    def named(self) -> list[Named]:
        if len(self.x) != len(self.y):
            raise ValueError("the numbered columns need as many values of x as of y")
        return [Named(x, y, str(number)) for number, (x, y) in enumerate(zip(self.x, self.y, strict=True), 1)]


@figure("loaded-plan", in_scheme=True)
class LoadedPlan:
    """Loads seen from above, to scale, with the distances between everything that is drawn."""

    outline: tuple[Corner, ...] = ()
    """The corners of a loaded area, in order."""
    wall: tuple[Corner, ...] = ()
    """The ends and turns of a wall, in order."""
    columns: tuple[Named, ...] = ()
    points: tuple[Named, ...] = ()
    rectangles: tuple[CornerRectangle, ...] = ()
    """Corner rectangles, which only the scheme shows."""
    numbered: NumberedColumns | None = None

    def draw(self, solution: bool) -> Canvas:
        numbered = self.numbered.named() if self.numbered else []
        columns = [*self.columns, *numbered]
        if not (self.outline or self.wall or columns):
            raise ValueError("the plan needs an outline, a wall or columns")
        canvas, named = Canvas(), [*columns, *self.points]
        places = [*self.outline, *self.wall, *named]
        scale = fitting_scale(places, _WIDTH, _HEIGHT)
        outline = [corner.at(scale) for corner in self.outline]
        if outline:
            canvas.polygon(outline, pen=None, fill=TINT)
        drawn = [place.at(scale) for place in places]
        left, bottom = min(x for x, _ in drawn), max(y for _, y in drawn)
        canvas.lines([[(left, y), (x, y), (x, bottom)] for x, y in (place.at(scale) for place in named)], PROJECTION)
        if outline:
            canvas.polygon(outline, BOLD)
        canvas.lines([[corner.at(scale) for corner in self.wall]], _WALL)
        dimension_chains(canvas, places, scale)
        if solution:
            corner_rectangles(canvas, self.rectangles, scale)
        for x, y in (column.at(scale) for column in columns):
            canvas.polygon(rectangle(x - 1.3, y - 1.3, x + 1.3, y + 1.3), fill=0.4)
        for point in self.points:
            canvas.circle(point.at(scale), 0.8, fill=0)
        for place in (*self.columns, *self.points):
            x, y = place.at(scale)
            canvas.label((x + 1.8, y - 3.2), place.name, align="left")
        for column in numbered:  # on the other side, since a named point may lie under one
            x, y = column.at(scale)
            canvas.label((x - 1.5, y - 3.2), column.name, align="right")
        return canvas
