"""Sketches of the apparatus that measures a soil's density, or that of its solids."""

from dataclasses import dataclass

from qgen.figures.canvas import BOLD, THIN, Canvas, Point, label_width, rectangle
from qgen.figures.drafting import shade
from qgen.figures.registry import figure

_JAR: tuple[Point, ...] = ((1.0, -27.0), (7.5, -18.5), (7.5, 0.0))
"""The right half of a jar and its conical cap, from the top down."""


@dataclass(frozen=True)
class Weighing:
    label: str
    soil: bool = False
    water: bool = False
    """Whether the jar is filled to the top with water."""


@figure("pycnometer")
class Pycnometer:
    """A pycnometer as it stands at each weighing, side by side, with a label under each."""

    weighings: tuple[Weighing, ...]

    def draw(self, solution: bool) -> Canvas:
        canvas = Canvas()
        pitch = max(20.0, *(label_width(weighing.label) + 4 for weighing in self.weighings))
        for index, weighing in enumerate(self.weighings):
            x, (half, shoulder) = index * pitch, _JAR[1]
            outline = _mirrored(_JAR, x)
            if weighing.water:
                shade(canvas, outline, "water")
            if weighing.soil:
                canvas.polygon(rectangle(x - half, -7.5, x + half, 0), THIN, fill=0.8)
                shade(canvas, rectangle(x - half, -7.5, x + half, 0), "sand")
            canvas.line(*outline, pen=BOLD)
            canvas.polygon(rectangle(x - half - 0.7, shoulder, x + half + 0.7, shoulder + 1.8), fill=0.6)
            canvas.label((x, 2 + 2 * len(weighing.label.strip().splitlines())), weighing.label)
        return canvas


@figure("sand-replacement")
class SandReplacement:
    """A sand-pouring cylinder over a test hole, after the sand has filled the hole and the cone."""

    cylinder: str = "Pouring cylinder"
    cone: str = "Sand in the cone"
    hole: str = "Sand in the hole"

    def draw(self, solution: bool) -> Canvas:
        canvas = Canvas()
        hole = _mirrored(((8, 0), (8, 10), (6.5, 13), (3, 14)), 0)
        cone = _mirrored(((1, -8), (9, 0)), 0)
        shade(canvas, [(-28, 0), *reversed(hole), (28, 0), (28, 18), (-28, 18)], "fill")
        for sand in (hole, cone, rectangle(-9, -19, 9, -9.5)):
            canvas.polygon(sand, THIN, fill=0.9)
            shade(canvas, sand, "sand")
        canvas.polygon(rectangle(-9, -9.5, 12, -8), THIN, fill=0.5)
        canvas.lines([[(side * 28, 0), (side * 9, 0), (side * 9, -30)] for side in (-1, 1)], BOLD)
        for text, x, y in ((self.cylinder, 9, -24), (self.cone, 3, -3.5), (self.hole, 3, 7)):
            canvas.line((x, y), (31, y), pen=THIN)
            canvas.circle((x, y), 0.4, fill=0)
            canvas.label((32, y), text, align="left")
        return canvas


def _mirrored(right: tuple[Point, ...], centre: float) -> list[Point]:
    return [*((centre + x, y) for x, y in right), *((centre - x, y) for x, y in reversed(right))]
