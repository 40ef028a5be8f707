"""A homogeneous earth dam with a level drain, and its phreatic line."""

import math

from qgen.figures.canvas import BOLD, DASHED, SMALL_TEXT, THIN, Canvas, Point, rectangle
from qgen.figures.drafting import dimension, shade, water_level
from qgen.figures.registry import Plain, PrintedLength, figure, need_positive

_WIDTH = 118.0
_HEIGHT = 40.0
_ENTRY = 0.3
"""Casagrande's parabola meets the reservoir this share of the wetted face's width upstream of the water's edge."""
_PIECES = 40


@figure("earth-dam", in_scheme=True)
class EarthDam:
    """A homogeneous dam on an impervious base, with a level drain under its downstream toe, to scale.

    The water's edge is B, and the inner end of the drain is F. The scheme adds Casagrande's parabola, which has its
    focus at F and starts at A, and the phreatic line.
    """

    height: PrintedLength
    crest: PrintedLength
    """The width of the top."""
    upstream_slope: Plain
    """The horizontal run for a rise of 1."""
    downstream_slope: Plain
    water: PrintedLength
    """The depth of the reservoir."""
    drain: PrintedLength
    """Its length, from the downstream toe."""
    label: str = ""

    def draw(self, solution: bool) -> Canvas:
        need_positive(height=self.height, crest=self.crest, water=self.water, drain=self.drain)
        need_positive(upstream_slope=self.upstream_slope, downstream_slope=self.downstream_slope)
        if self.water.si >= self.height.si:
            raise ValueError("the water must be below the crest")
        up, down = self.upstream_slope.si, self.downstream_slope.si
        scale = min(_WIDTH / (self.height.si * (up + down) + self.crest.si), _HEIGHT / self.height.si)
        height, water = self.height.si * scale, self.water.si * scale
        crest_left = up * height
        crest_right = crest_left + self.crest.si * scale
        toe = crest_right + down * height
        edge, focus = (up * water, -water), toe - self.drain.si * scale
        if focus <= edge[0]:
            raise ValueError("the drain must end downstream of the water's edge")
        # The parabola touches a face of slope m when the drain is (1 + m²)/2 focal distances long.
        if toe - focus < _focal_distance(edge, focus) * (1 + down**2) / 2:
            raise ValueError("the drain is too short, so the phreatic line would break out on the downstream face")

        canvas = Canvas()
        shade(canvas, [(-6, 0), (0, 0), edge, (-6, -water)], "water")
        canvas.line((-6, -water), edge)
        water_level(canvas, (0.3 * edge[0], -water))
        shade(canvas, rectangle(-6, 0, toe + 6, 2.6), "rock")
        canvas.polygon(rectangle(focus, 0, toe, 1.4), fill=0.6)
        canvas.line((-6, 0), (toe + 6, 0))
        canvas.polygon([(0, 0), (crest_left, -height), (crest_right, -height), (toe, 0)], BOLD)

        dimension(canvas, (-8, -water), (-8, 0), str(self.water))
        canvas.line((crest_right + 1.5, -height), (toe + 8, -height), pen=THIN)
        dimension(canvas, (toe + 8, -height), (toe + 8, 0), str(self.height), side=1)
        dimension(canvas, (crest_left, -height - 2.5), (crest_right, -height - 2.5), str(self.crest))
        dimension(canvas, (focus, 5), (toe, 5), f"Drain {self.drain}", side=1)
        canvas.label((0.55 * edge[0], -0.55 * water + 2), f"{up:g}H : 1V", align="left", size=SMALL_TEXT)
        canvas.label((toe - down * height / 2, -height / 2 - 2), f"{down:g}H : 1V", align="left", size=SMALL_TEXT)
        canvas.label((-6, 5), "Impervious base", align="left", size=SMALL_TEXT)
        canvas.label((toe / 2, -height - 9 - 2 * self.label.strip().count("\n")), self.label)
        _point(canvas, edge, "B")
        canvas.circle((focus, 0), 0.6, fill=0)
        canvas.label((focus - 1, 2.2), "F", align="right", backed=True)
        if solution:
            _seepage(canvas, edge, focus, up)
        return canvas


def _point(canvas: Canvas, at: Point, name: str) -> None:
    canvas.circle(at, 0.6, fill=0)
    canvas.label((at[0] - 1, at[1] - 2.4), name, align="right")


def _focal_distance(edge: Point, focus: float) -> float:
    """From the focus to the directrix, which is also the height of the parabola over its focus."""
    reach = focus - (1 - _ENTRY) * edge[0]
    return math.hypot(reach, edge[1]) - reach


def _seepage(canvas: Canvas, edge: Point, focus: float, upstream_slope: float) -> None:
    """The parabola, dashed, and the phreatic line, which leaves the face at a right angle and then follows it."""
    water, focal = -edge[1], _focal_distance(edge, focus)

    def at_height(height: float) -> Point:
        return focus - (height**2 - focal**2) / (2 * focal), -height

    parabola = [at_height(water * (1 - index / _PIECES)) for index in range(_PIECES + 1)]
    canvas.line(*parabola, pen=DASHED)
    _point(canvas, parabola[0], "A")
    below = [point for point in parabola if point[0] > edge[0] + 0.3 * (focus - edge[0])]
    (x, y), gradient = below[0], focal / -below[0][1]
    # A quadratic Bézier curve, whose middle control point is where the normal to the face meets the tangent.
    run = (y - edge[1] - gradient * (x - edge[0])) / (upstream_slope - gradient)
    run = min(max(run, 0.0), x - edge[0])
    corner = (edge[0] + run, edge[1] + upstream_slope * run)
    entry = [
        (
            (1 - t) ** 2 * edge[0] + 2 * t * (1 - t) * corner[0] + t**2 * x,
            (1 - t) ** 2 * edge[1] + 2 * t * (1 - t) * corner[1] + t**2 * y,
        )
        for t in (index / _PIECES for index in range(_PIECES))
    ]
    canvas.line(*entry, *below, pen=BOLD)
