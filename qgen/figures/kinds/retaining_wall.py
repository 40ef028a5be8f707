"""A retaining wall with a vertical back and level fill, and the pressure on it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from qgen.figures.canvas import BOLD, DASHED, SMALL_TEXT, THIN, Canvas, Point, label_height, label_width, rectangle
from qgen.figures.drafting import Material, arrow, dimension, shade, uniform_load, water_level
from qgen.figures.registry import Length, PrintedLength, SolutionText, Stress, figure
from qgen.solver.quantity import Quantity

_HEIGHT = 44.0
_TALLEST = 90.0
_DIAGRAMS = 36.0
_FOOT = -13.0


@dataclass(frozen=True)
class Backfill:
    thickness: PrintedLength
    material: Material = "none"
    label: str = ""


@dataclass(frozen=True)
class Ordinate:
    depth: Length
    """Below the top of the wall."""
    earth: Stress
    """The pressure of the soil. Tension is negative: it is drawn dashed, and left out of the thrust."""
    water: Stress | None = None
    """The pressure of the water, which has a diagram of its own."""


@figure("retaining-wall", in_scheme=True)
class RetainingWall:
    """A wall with a vertical back and level fill, to scale. The scheme shows the pressure diagram and the thrust."""

    layers: tuple[Backfill, ...]
    """From the top of the wall to its base."""
    water_table: PrintedLength | None = None
    """Its depth below the top of the fill."""
    surcharge: str = ""
    """The label of a load over the whole surface."""
    pressures: tuple[Ordinate, ...] = ()
    """For the scheme, from the top down, wherever the diagram changes slope. Give a depth twice where it jumps."""
    thrust: SolutionText = ""
    """The label of the resultant, which the scheme draws through the centroid of the diagrams."""

    def draw(self, solution: bool) -> Canvas:
        faces = [0.0, *accumulate(layer.thickness.si for layer in self.layers)]
        if min(layer.thickness.si for layer in self.layers) <= 0:
            raise ValueError("each layer needs a thickness above zero")
        if self.water_table and not 0 <= self.water_table.si <= faces[-1] + 1e-9:
            raise ValueError("the water table must lie between the top of the wall and its base")
        needs = [(label_height(layer.label) + 2) / layer.thickness.si for layer in self.layers]
        scale = min(max(_HEIGHT / faces[-1], *needs), _TALLEST / faces[-1])
        shows_pressure = solution and bool(self.pressures)
        canvas, width = Canvas(), 16.0 if shows_pressure else 51.0
        self._section(canvas, [face * scale for face in faces], scale, width)
        if shows_pressure:
            self._diagrams(canvas, width + 7, scale, faces[-1])
        else:
            for layer, (top, bottom) in zip(self.layers, pairwise(faces), strict=True):
                canvas.label((width + 3, scale * (top + bottom) / 2), layer.label, align="left")
            canvas.label((width + 3, -3), self.surcharge, align="left")
        return canvas

    def _section(self, canvas: Canvas, levels: list[float], scale: float, width: float) -> None:
        base, left = levels[-1], _FOOT - 3
        for layer, (top, bottom) in zip(self.layers, pairwise(levels), strict=True):
            shade(canvas, rectangle(0, top, width, bottom), layer.material)
            canvas.line((0, bottom), (width, bottom))
            dimension(canvas, (left, top), (left, bottom), str(layer.thickness))
        canvas.line((0, 0), (width, 0), pen=BOLD)
        canvas.polygon([(0, 0), (0, base), (_FOOT, base), (_FOOT, base - 3), (_FOOT + 3, base - 3), (-4, 0)], fill=0.78)
        if self.surcharge:
            uniform_load(canvas, 1, width)
        if self.water_table:
            level = self.water_table.si * scale
            canvas.line((0, level), (width, level), pen=DASHED)
            water_level(canvas, (8.5, level))
            if all(abs(level - face) > 1e-6 for face in levels):
                left -= 5 + max(label_width(str(layer.thickness)) for layer in self.layers)
                dimension(canvas, (left, 0), (left, level), str(self.water_table))

    def _diagrams(self, canvas: Canvas, left: float, scale: float, height: float) -> None:
        depths = [pressure.depth.si for pressure in self.pressures]
        if any(above > below + 1e-9 for above, below in pairwise([0.0, *depths, height])):
            raise ValueError("the pressures must be listed from the top of the wall down to its base")
        earth = [(pressure.depth.si, pressure.earth.si) for pressure in self.pressures]
        water = [(pressure.depth.si, pressure.water.si if pressure.water else 0.0) for pressure in self.pressures]
        diagrams = {"Soil": earth, "Water": water} if any(p for _, p in water) else {"Pressure": earth}
        parts = [resultant(diagram) for diagram in diagrams.values()]
        if not (force := sum(part for part, _ in parts)):
            raise ValueError("nothing presses on the wall")
        spans = [(min(0, *(p for _, p in diagram)), max(0, *(p for _, p in diagram))) for diagram in diagrams.values()]
        across = _DIAGRAMS / sum(high - low for low, high in spans)
        unit = max((pressure.earth for pressure in self.pressures), key=lambda pressure: abs(pressure.si)).unit
        for (title, diagram), (low, high) in zip(diagrams.items(), spans, strict=True):
            axis = left - low * across
            canvas.label((left, -5), f"{title} ({unit.printed})", align="left", size=SMALL_TEXT)
            _diagram(canvas, [(p * across, z * scale) for z, p in diagram], axis)
            marks = [(axis + max(p, 0) * across, z * scale, Quantity.of(p, unit).digits) for z, p in diagram if p]
            _values(canvas, list(dict.fromkeys(marks)), axis)
            left = axis + high * across + 13
        depth = sum(moment for _, moment in parts) / force
        arrow(canvas, (left + 12, depth * scale), (left, depth * scale), BOLD, size=2.6)
        canvas.label((left + 1, depth * scale - 3.6), self.thrust, align="left")
        canvas.line((left, height * scale), (left + 12, height * scale), pen=THIN)
        arm = Quantity.of(height - depth, self.layers[0].thickness.unit)
        dimension(canvas, (left + 8, depth * scale), (left + 8, height * scale), str(arm), side=1)


def compression(diagram: Sequence[Point]) -> list[Point]:
    """A diagram of (depth, pressure) with its tension cut off."""
    cut = [(diagram[0][0], max(diagram[0][1], 0))]
    for (z0, p0), (z1, p1) in pairwise(diagram):
        if p0 * p1 < 0:
            cut.append((z0 + (z1 - z0) * p0 / (p0 - p1), 0))
        cut.append((z1, max(p1, 0)))
    return cut


def resultant(diagram: Sequence[Point]) -> tuple[float, float]:
    """The force of a diagram of (depth, pressure), without its tension, and its moment about depth zero."""
    force = moment = 0.0
    for (z0, p0), (z1, p1) in pairwise(compression(diagram)):
        force += (z1 - z0) * (p0 + p1) / 2
        moment += (z1 - z0) * (p0 * (2 * z0 + z1) + p1 * (z0 + 2 * z1)) / 6
    return force, moment


def _diagram(canvas: Canvas, points: list[Point], axis: float) -> None:
    """`points` are on the paper, measured across from `axis`."""
    top, bottom = (axis, points[0][1]), (axis, points[-1][1])
    if any(x < 0 for x, _ in points):
        canvas.line(top, *((axis + x, y) for x, y in points), bottom, pen=DASHED)
    pressing = compression([(y, x) for x, y in points])
    canvas.polygon([top, *((axis + x, y) for y, x in pressing), bottom], fill=0.9)


def _values(canvas: Canvas, marks: list[tuple[float, float, str]], axis: float) -> None:
    """Each value beside its corner. Where the pressure drops at a boundary, the lower one goes inside if it fits."""
    floor = -math.inf
    for index, (x, y, text) in enumerate(marks):
        is_drop = any(abs(level - y) < 1e-6 and other > x for other, level, _ in marks[:index])
        if is_drop and x - axis > label_width(text, SMALL_TEXT) + 2:
            canvas.label((x - 1, y + 1.8), text, align="right", size=SMALL_TEXT)
            continue
        is_above_jump = any(abs(level - y) < 1e-6 for _, level, _ in marks[index + 1 :])
        floor = max(y - (1.8 if is_above_jump else 0.8), floor + 3.6)
        canvas.label((x + (5.5 if is_drop else 2.2), floor), text, align="left", size=SMALL_TEXT, backed=True)
