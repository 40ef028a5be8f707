"""A slope of given height with a slip circle and its slices, and an infinite slope."""

import math
from dataclasses import dataclass
from itertools import pairwise

from qgen.figures.canvas import BOLD, DASHED, SMALL_TEXT, THIN, Canvas, Point, arc, label_width
from qgen.figures.drafting import Material, arrow, dimension, mark_fall, shade, water_level
from qgen.figures.plans import PROJECTION
from qgen.figures.registry import Length, Plain, PrintedAngle, PrintedLength, figure, need_positive, radians_within
from qgen.solver.quantity import Quantity
from qgen.solver.units import parse_unit

_WIDTH = 88.0
_HEIGHT = 62.0
_MOST_SLICES = 12
_NOMINAL_HEIGHT = 10.0
"""In metres. This and the angle are drawn in place of an unknown, which a student could otherwise measure."""
_NOMINAL_ANGLE = Quantity.of(math.radians(50), parse_unit("deg"))
_HEIGHT_OF_SKETCH = 26.0


@dataclass(frozen=True)
class SlipCircle:
    """A circular slip surface, by its radius and the two points where it meets the ground."""

    radius: Length
    end: Length
    """The horizontal distance from the toe to its upper end."""
    start: Length | None = None
    """The same for its lower end, which is negative in front of the toe. The default is the toe itself."""
    slices: Plain | None = None
    """The number of slices, up to 12. They have one width, and are numbered from the lower end."""
    label: str = ""
    """Beside the centre, which is marked O. With `arm_label` it is beside a radius."""
    angle_label: str = ""
    """The label of the angle that the arc subtends at O, which is then marked. The slope's is then named *β*."""
    arm_label: str = ""
    """The label of the horizontal distance from O to the weight W, which is then drawn at the centroid."""


@figure("slope")
class Slope:
    """A slope that rises to the right between two level surfaces, with a slip circle and its slices, to scale."""

    height: PrintedLength | None = None
    """Leave it out where it is to be found: it is then marked *H*."""
    angle: PrintedAngle | None = None
    """Leave it out where it is to be found: it is then marked *β*, and is not to scale."""
    circle: SlipCircle | None = None
    material: Material = "none"
    label: str = ""

    @property
    def rise(self) -> float:
        """The height that is drawn, in metres."""
        return self.height.si if self.height else _NOMINAL_HEIGHT

    @property
    def crest(self) -> float:
        """The horizontal distance from the toe to the crest, in metres."""
        return self.rise / math.tan((self.angle or _NOMINAL_ANGLE).si)

    def ground(self, x: float) -> float:
        """The height of the ground above the toe, at a distance x behind the toe."""
        return self.rise * min(max(x / self.crest, 0.0), 1.0)

    def ends(self, circle: SlipCircle) -> tuple[float, float]:
        return circle.start.si if circle.start else 0.0, circle.end.si

    def centre(self, circle: SlipCircle) -> Point:
        """In metres behind and above the toe."""
        start, end = self.ends(circle)
        run, rise = end - start, self.ground(end) - self.ground(start)
        if run <= 0 or rise <= 0:
            raise ValueError("the circle must end higher up the slope than it starts")
        chord = math.hypot(run, rise)
        least = chord**2 / (2 * run)
        if circle.radius.si < least:
            raise ValueError(f"the circle's radius must be at least {least:.3g} m, or its upper end would overhang")
        offset = math.sqrt(circle.radius.si**2 - chord**2 / 4) / chord
        x, y = start + run / 2 - offset * rise, self.ground(start) + rise / 2 + offset * run
        if start < 0 and math.hypot(x, y) > circle.radius.si:
            raise ValueError("a circle that starts in front of the toe must pass below it")
        return x, y

    def draw(self, solution: bool) -> Canvas:
        if self.height:
            need_positive(height=self.height)
        radians_within("angle", self.angle, 10, 90)
        is_sketch = self.height is None or self.angle is None
        if self.circle and is_sketch:
            raise ValueError("a slope with a circle needs its 'height' and its 'angle'")
        height = self.rise
        left, right, low, high = 0.0, self.crest, 0.0, height
        if self.circle:
            (start, end), (x, y) = self.ends(self.circle), self.centre(self.circle)
            left, right, high = min(left, start, x), max(right, end), max(high, y)
            low = min(low, y - self.circle.radius.si) if x > start else low
        scale = min(_WIDTH / (right - left), (_HEIGHT_OF_SKETCH if is_sketch else _HEIGHT) / (high - low))
        crest, top, bottom = self.crest * scale, -height * scale, 6 - low * scale
        left, right = min(left * scale - 8, crest - 34), right * scale + 9
        radius_at, angle = math.inf, str(self.angle or r"$\beta$")
        if self.circle:
            radius_at = scale * (start + (x - start) * (height - self.ground(start)) / (y - self.ground(start)))
            if self.circle.angle_label:  # of two angles, each needs its name
                angle = rf"$\beta$ = {angle}"
                left = min(left, radius_at - label_width(angle) - 8)
        canvas, surface = Canvas(), [(left, 0.0), (0.0, 0.0), (crest, top), (right, top)]
        shade(canvas, [*surface, (right, bottom), (left, bottom)], self.material)
        if self.circle:
            self._slip(canvas, self.circle, scale)
        canvas.line(*surface, pen=BOLD)
        canvas.line((left, top), (crest, top), pen=THIN)
        dimension(canvas, (left + 2, top), (left + 2, 0), str(self.height or "$H$"))
        mark_fall(canvas, (crest, top), self.angle or _NOMINAL_ANGLE, radius_at, angle)
        canvas.label((right + 3, (top + bottom) / 2), self.label, align="left")
        return canvas

    def _slip(self, canvas: Canvas, circle: SlipCircle, scale: float) -> None:
        (start, end), (xc, yc), radius = self.ends(circle), self.centre(circle), circle.radius.si
        centre = (xc * scale, -yc * scale)

        def on_ground(x: float) -> Point:
            return x * scale, -self.ground(x) * scale

        def on_circle(x: float) -> Point:
            return x * scale, (math.sqrt(radius**2 - (x - xc) ** 2) - yc) * scale

        turns = [math.atan2(self.ground(x) - yc, x - xc) for x in (start, end)]
        surface = arc(centre, radius * scale, *turns)
        corners = [on_ground(x) for x in (self.crest, 0.0) if start < x < end]
        canvas.polygon([*surface, *corners], pen=None, fill=0.93)
        canvas.line(*surface, pen=BOLD)
        canvas.line(on_ground(start), centre, on_ground(end), pen=DASHED)
        canvas.circle(centre, 0.6, fill=0)
        canvas.label((centre[0] - 1.5, centre[1] - 2), "O", align="right")
        along = 0.6 if circle.arm_label else 0.0  # out from under the arm's dimension, along the upper radius
        x, y = (at + along * (to - at) for at, to in zip(centre, on_ground(end), strict=True))
        canvas.label((x + 3, y - 2.6), circle.label, align="left")
        if circle.angle_label:
            _mark_sector(canvas, centre, turns, circle.angle_label, crest_level=-self.rise * scale)
        if circle.arm_label:
            _mark_weight(canvas, centre, _centroid([*surface, *corners]), circle.arm_label)
        if circle.slices is None:
            return
        count = round(circle.slices.si)
        if count != circle.slices.si or not 1 <= count <= _MOST_SLICES:
            raise ValueError(f"'slices' must be a whole number from 1 to {_MOST_SLICES}")
        width = (end - start) / count
        sides = [start + index * width for index in range(1, count)]
        canvas.lines([on_ground(x), on_circle(x)] for x in sides)
        for index in range(count):
            middle = start + (index + 0.5) * width
            (x, top), (_, base) = on_ground(middle), on_circle(middle)
            canvas.label((x, (top + base) / 2), str(index + 1), size=SMALL_TEXT)


def _mark_sector(canvas: Canvas, centre: Point, turns: list[float], text: str, crest_level: float) -> None:
    """The angle between two radii. Its label is left of them and above the crest, where nothing else is drawn."""
    marked = arc(centre, 6, *turns)
    canvas.line(*marked, pen=THIN)
    x, y = marked[0]
    canvas.label((min(x - 2.5, centre[0] - 5), min(y - 1, crest_level - 3)), text, align="right")


def _centroid(outline: list[Point]) -> Point:
    """That of a polygon, from the triangles between the origin and each side."""
    sides = list(pairwise([*outline, outline[0]]))
    areas = [(x0 * y1 - x1 * y0) / 2 for (x0, y0), (x1, y1) in sides]
    x, y = (sum(area * (a[axis] + b[axis]) / 3 for area, (a, b) in zip(areas, sides, strict=True)) for axis in (0, 1))
    return x / sum(areas), y / sum(areas)


def _mark_weight(canvas: Canvas, centre: Point, centroid: Point, text: str) -> None:
    """The weight as an arrow from the centroid, and its lever arm as a dimension above the centre."""
    (x, y), level = centroid, centre[1] - 7
    canvas.circle(centroid, 0.6, fill=0)
    arrow(canvas, centroid, (x, y + 7), BOLD, size=2.6)
    canvas.label((x + 1.5, y), "$W$", align="left")
    canvas.lines([[(centre[0], centre[1] - 1.2), (centre[0], level)], [(x, y - 1.2), (x, level)]], PROJECTION)
    dimension(canvas, (centre[0], level), (x, level), text)


@figure("infinite-slope")
class InfiniteSlope:
    """A long slope of soil on rock, at its true angle, with a slip plane along the rock."""

    angle: PrintedAngle
    depth: PrintedLength
    """Of the soil, measured vertically."""
    water: PrintedLength | None = None
    """The vertical height above the rock of a water table that is parallel to the slope."""
    material: Material = "none"
    label: str = ""

    def draw(self, solution: bool) -> Canvas:
        need_positive(depth=self.depth)
        gradient = math.tan(radians_within("angle", self.angle, 5, 50))
        width, depth = min(76.0, 42 / gradient), 20.0
        rise = width * gradient

        def parallel(below: float) -> list[Point]:
            return [(0, below), (width, below - rise)]

        canvas = Canvas()
        shade(canvas, [*parallel(0), *reversed(parallel(depth))], self.material)
        shade(canvas, [*parallel(depth), *reversed(parallel(depth + 4))], "rock")
        canvas.lines([parallel(0), parallel(depth)], BOLD)
        dimension(canvas, (-3, 0), (-3, depth), str(self.depth))
        mark_fall(canvas, (0.7 * width, -0.7 * rise), self.angle)
        canvas.label((0.55 * width, depth + 8 - 0.55 * rise), "Slip plane on rock", align="left", size=SMALL_TEXT)
        canvas.label((width + 20, depth / 2 - rise), self.label, align="left")
        if self.water:
            if not 0 < self.water.si <= self.depth.si + 1e-9:
                raise ValueError("the water table must lie above the rock, and not above the ground")
            level = depth * (1 - self.water.si / self.depth.si)
            canvas.line(*parallel(level), pen=DASHED)
            water_level(canvas, (0.85 * width, level - 0.85 * rise))
            dimension(canvas, (width + 3, level - rise), (width + 3, depth - rise), str(self.water), side=1)
        return canvas
