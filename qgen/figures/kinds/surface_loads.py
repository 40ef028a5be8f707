"""A section through loaded ground: point or line loads, a strip or an embankment, and points below them."""

from dataclasses import dataclass
from typing import Literal

from qgen.figures.canvas import BOLD, THIN, Canvas, rectangle
from qgen.figures.drafting import arrow, dimension, shade
from qgen.figures.plans import PROJECTION, Corner, dimension_chains, fitting_scale
from qgen.figures.registry import Length, PrintedLength, figure
from qgen.solver.quantity import Quantity

_WIDTH = 112.0
_HEIGHT = 40.0
_OVERHANG = 8.0
_PRESSURE = 9.0


@dataclass(frozen=True)
class Force:
    x: Length
    label: str = ""


@dataclass(frozen=True)
class Strip:
    left: Length
    right: Length
    label: str = ""
    shape: Literal["uniform", "triangular"] = "uniform"
    """A triangular pressure rises from nothing on the left."""


@dataclass(frozen=True)
class Embankment:
    """Its centre line is at x = 0."""

    crest: Length
    run: Length
    """The width of each slope."""
    height: PrintedLength
    label: str = ""


@dataclass(frozen=True)
class Below:
    x: Length
    depth: Length
    name: str = ""


@figure("surface-loads")
class SurfaceLoads:
    """Loads on level ground and points below them, in section and to scale, with x measured to the right."""

    points: tuple[Below, ...]
    forces: tuple[Force, ...] = ()
    """Point loads, or line loads seen end on."""
    strip: Strip | None = None
    """A loaded strip, or the diameter of a loaded circle."""
    embankment: Embankment | None = None

    def draw(self, solution: bool) -> Canvas:
        if min(point.depth.si for point in self.points) <= 0:
            raise ValueError("each point must be below the ground")
        canvas, zero = Canvas(), _times(self.points[0].depth, 0)
        places = [Corner(x, zero) for x in self._loaded()]
        if not places:
            raise ValueError("it needs forces, a strip or an embankment")
        places += [Corner(point.x, _times(point.depth, -1)) for point in self.points]
        scale = fitting_scale(places, _WIDTH, _HEIGHT)
        drawn = [place.at(scale) for place in places]
        xs, ys = zip(*drawn, strict=True)
        left, right = min(xs) - _OVERHANG, max(xs) + _OVERHANG
        shade(canvas, rectangle(left, 0, right, 2.6), "rock")
        canvas.lines([[(x, 0), (x, max(ys))] for x in sorted(set(xs))], PROJECTION)
        canvas.lines([[(min(xs), y), (max(xs), y)] for y in sorted(set(ys)) if y], PROJECTION)
        dimension_chains(canvas, places, scale, aside=_OVERHANG + 2)
        if self.strip:
            _strip(canvas, self.strip, scale)
        if self.embankment:
            _embankment(canvas, self.embankment, scale)
        canvas.line((left, 0), (right, 0), pen=BOLD)
        for force in self.forces:
            arrow(canvas, (force.x.si * scale, -11), (force.x.si * scale, -0.3), BOLD, size=2.8)
            canvas.label((force.x.si * scale, -14), force.label)
        for point in self.points:
            x, y = point.x.si * scale, point.depth.si * scale
            canvas.circle((x, y), 0.8, fill=0)
            canvas.label((x + 1.4, y - 2.6), point.name, align="left")
        return canvas

    def _loaded(self) -> list[Quantity]:
        """Where on the ground each load acts, starts, ends or changes its slope."""
        xs = [force.x for force in self.forces]
        if self.strip:
            xs += [self.strip.left, self.strip.right]
        if bank := self.embankment:
            halves = bank.crest.si / 2, bank.crest.si / 2 + bank.run.si
            xs += [Quantity.of(side * half, bank.run.unit) for half in halves for side in (-1, 1)]
        return xs


def _times(length: Quantity, factor: float) -> Quantity:
    return Quantity.of(length.si * factor, length.unit)


def _strip(canvas: Canvas, strip: Strip, scale: float) -> None:
    left, right = strip.left.si * scale, strip.right.si * scale
    if left >= right:
        raise ValueError("a strip's right edge must be to the right of its left edge")
    start = _PRESSURE if strip.shape == "uniform" else 0.0
    canvas.line((left, -start), (right, -_PRESSURE))
    gaps = max(3, round((right - left) / 4.5))
    for share in (index / gaps for index in range(gaps + 1)):
        x, height = left + share * (right - left), start + share * (_PRESSURE - start)
        if height > 2:
            arrow(canvas, (x, -height), (x, -0.3), THIN, size=1.6)
    canvas.label(((left + right) / 2 if start else right, -_PRESSURE - 3), strip.label)


def _embankment(canvas: Canvas, bank: Embankment, scale: float) -> None:
    if min(bank.run.si, bank.height.si) <= 0 or bank.crest.si < 0:
        raise ValueError("an embankment needs a height and sloping sides")
    edge, top = bank.crest.si / 2 * scale, -bank.height.si * scale
    toe = edge + bank.run.si * scale
    outline = [(-toe, 0.0), (-edge, top), (edge, top), (toe, 0.0)]
    shade(canvas, outline, "fill")
    canvas.polygon(outline)
    canvas.label((0, top - 3), bank.label)
    canvas.line((edge + 1.5, top), (toe + 4, top), pen=THIN)
    dimension(canvas, (toe + 4, top), (toe + 4, 0), str(bank.height), side=1)
