"""Gravity and cantilever walls. Both are drawn with the top of the back at the origin, and the fill on the right."""

import math
from dataclasses import dataclass

from qgen.figures.canvas import BOLD, DASHED, THIN, Canvas, Point, arc, label_width, rectangle
from qgen.figures.drafting import CONCRETE, Material, arrow, dimension, draw_surcharge, mark_fall, shade
from qgen.figures.registry import Angle, PrintedAngle, PrintedLength, figure, need_positive, radians_within

_HEIGHT = 46.0
_WIDEST_BASE = 50.0
_WIDEST_WEDGE = 66.0


@dataclass(frozen=True)
class SlipPlane:
    angle: Angle
    """From the horizontal. The plane rises from the heel."""
    label: str = ""
    """A letter or a number, near its upper end."""
    angle_label: str = ""
    """The label of its angle, which is then marked at the heel."""


@dataclass(frozen=True)
class LineLoad:
    """A load along the wall, on the surface of the fill."""

    distance: PrintedLength
    """Horizontally from the top of the back."""
    label: str = ""


@figure("gravity-wall")
class GravityWall:
    """A gravity wall with level or sloping fill, and the slip planes of any wedges, to scale."""

    height: PrintedLength
    top: PrintedLength
    """The width of the top."""
    base: PrintedLength
    batter: PrintedAngle | None = None
    """Of the back from the vertical, with the heel under the fill."""
    fill_slope: PrintedAngle | None = None
    planes: tuple[SlipPlane, ...] = ()
    line_load: LineLoad | None = None
    material: Material = "none"
    label: str = ""

    def draw(self, solution: bool) -> Canvas:
        need_positive(height=self.height, top=self.top, base=self.base)
        batter = radians_within("batter", self.batter, 0, 30)
        gradient = math.tan(radians_within("fill_slope", self.fill_slope, 0, 35))
        lean = self.height.si * math.tan(batter)
        if self.base.si < self.top.si + lean - 1e-9:
            raise ValueError("the base is too narrow for the top and the batter, so the front would overhang")
        reaches = [self._reach(plane, lean, gradient) for plane in self.planes]
        furthest = max(lean, *reaches, self.line_load.distance.si if self.line_load else 0.0)
        scale = min(_HEIGHT / self.height.si, _WIDEST_BASE / self.base.si, _WIDEST_WEDGE / (furthest or 1e-9))
        height, heel, front = self.height.si * scale, lean * scale, -self.top.si * scale
        toe, right = heel - self.base.si * scale, max(44.0, furthest * scale + 8)
        canvas = Canvas()
        _fill(canvas, [(heel, height)], right, gradient, self.material)
        for plane, reach in zip(self.planes, reaches, strict=True):
            x = reach * scale
            canvas.line((heel, height), (x, -x * gradient), pen=DASHED)
            along = (heel + 0.85 * (x - heel), height - 0.85 * (height + x * gradient))
            canvas.label(along, plane.label, backed=True)
        _mark_planes(canvas, (heel, height), self.planes)
        canvas.line((toe - 8, height), (right, height))
        canvas.polygon([(0, 0), (heel, height), (toe, height), (front, 0)], fill=CONCRETE)
        dimension(canvas, (toe - 5, 0), (toe - 5, height), str(self.height))
        dimension(canvas, (toe, height + 3.5), (heel, height + 3.5), str(self.base), side=1)
        _top_width(canvas, front, str(self.top))
        if batter:
            canvas.line((heel, height), (heel, height * 0.4), pen=THIN)
            canvas.line(*arc((heel, height), height / 2, math.pi / 2, math.pi / 2 + batter), pen=THIN)
            canvas.label((heel + 1.2, height * 0.45), str(self.batter), align="left", backed=True)
        if self.fill_slope and gradient:
            mark_fall(canvas, (right, -right * gradient), self.fill_slope)
        if self.line_load:
            _line_load(canvas, self.line_load, scale, gradient)
        canvas.label((right + 3, height / 2), self.label, align="left")
        return canvas

    def _reach(self, plane: SlipPlane, lean: float, gradient: float) -> float:
        """How far behind the top of the back, in metres, the plane meets the ground."""
        steepness = math.tan(radians_within("planes.angle", plane.angle, 10, 89))
        if steepness <= gradient:
            raise ValueError("each plane must be steeper than the fill")
        return (self.height.si + lean * steepness) / (steepness - gradient)


@figure("cantilever-wall")
class CantileverWall:
    """A cantilever wall with level or sloping fill, to scale. The vertical plane through its heel is dashed."""

    height: PrintedLength
    """From the underside of the base to the top of the stem."""
    stem: PrintedLength
    """The thickness of the stem."""
    slab: PrintedLength
    """The thickness of the base."""
    toe: PrintedLength
    """How far the base reaches in front of the stem."""
    heel: PrintedLength
    """How far it reaches behind the stem."""
    fill_slope: PrintedAngle | None = None
    surcharge: str = ""
    """The label of a load on level fill, beyond the heel."""
    material: Material = "none"
    label: str = ""

    def draw(self, solution: bool) -> Canvas:
        need_positive(stem=self.stem, slab=self.slab, toe=self.toe, heel=self.heel)
        gradient = math.tan(radians_within("fill_slope", self.fill_slope, 0, 35))
        if self.height.si <= self.slab.si:
            raise ValueError("the height must be more than the thickness of the base")
        if gradient and self.surcharge:
            raise ValueError("a surcharge needs level fill")
        scale = min(_HEIGHT / self.height.si, _WIDEST_BASE / (self.toe.si + self.stem.si + self.heel.si))
        height, heel, front = self.height.si * scale, self.heel.si * scale, -self.stem.si * scale
        slab, toe, right = height - self.slab.si * scale, front - self.toe.si * scale, max(44.0, heel + 26)
        canvas = Canvas()
        _fill(canvas, [(0, slab), (heel, slab), (heel, height)], right, gradient, self.material)
        canvas.line((toe - 22, height), (right, height))
        base = rectangle(toe, slab, heel, height)
        canvas.polygon([(front, 0), (0, 0), (0, slab), *base[1:], base[0], (front, slab)], fill=CONCRETE)
        canvas.line((heel, slab), (heel, -heel * gradient), pen=DASHED)
        dimension(canvas, (toe - 19, 0), (toe - 19, height), str(self.height))
        dimension(canvas, (toe - 3, slab), (toe - 3, height), "")
        canvas.label((toe - 4.6, min((slab + height) / 2, height - 2.2)), str(self.slab), align="right")
        dimension(canvas, (toe, height + 3.5), (front, height + 3.5), "")
        canvas.label((toe - 1.5, height + 3.5), str(self.toe), align="right")
        dimension(canvas, (0, height + 3.5), (heel, height + 3.5), str(self.heel), side=1)
        _top_width(canvas, front, str(self.stem))
        if self.fill_slope and gradient:
            mark_fall(canvas, (right, -right * gradient), self.fill_slope)
        draw_surcharge(canvas, heel, right, self.surcharge)
        canvas.label((right + 3, height / 2), self.label, align="left")
        return canvas


def _fill(canvas: Canvas, back: list[Point], right: float, gradient: float, material: Material) -> None:
    """The fill and its surface. `back` is the corners of the wall's back below its top, ending at the heel."""
    corner = (right, -right * gradient)
    shade(canvas, [(0, 0), *back, (right, back[-1][1]), corner], material)
    canvas.line((0, 0), corner, pen=BOLD)


def _mark_planes(canvas: Canvas, heel: Point, planes: tuple[SlipPlane, ...]) -> None:
    """An arc from the horizontal to each plane, with its label at its foot. The steepest has the smallest."""
    radius = 8.0
    for plane in sorted((plane for plane in planes if plane.angle_label), key=lambda plane: -plane.angle.si):
        canvas.line(*arc(heel, radius, 0, plane.angle.si), pen=THIN)
        tail, *_, head = arc(heel, radius, plane.angle.si - 1.8 / radius, plane.angle.si)
        arrow(canvas, tail, head, THIN, size=1.8)
        canvas.label((heel[0] + radius + 0.9, heel[1] - 2.4), plane.angle_label, align="left", backed=True)
        radius += label_width(plane.angle_label) + 4


def _top_width(canvas: Canvas, front: float, text: str) -> None:
    dimension(canvas, (front, -3), (0, -3), "")
    canvas.label((front - 1.5, -3), text, align="right")


def _line_load(canvas: Canvas, load: LineLoad, scale: float, gradient: float) -> None:
    need_positive(distance=load.distance)
    x = load.distance.si * scale
    ground = -x * gradient
    arrow(canvas, (x, ground - 13), (x, ground - 0.3), BOLD, size=2.6)
    canvas.label((x + 1.5, ground - 12), load.label, align="left")
    canvas.line((0, -4), (0, ground - 8), pen=THIN)
    dimension(canvas, (0, ground - 8), (x, ground - 8), str(load.distance))
