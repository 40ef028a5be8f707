"""A soil profile: level layers, a water table, and a footing or a surcharge."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

from qgen.figures.canvas import BOLD, DASHED, THIN, Canvas, label_width, rectangle
from qgen.figures.drafting import Material, arrow, dimension, shade, water_level
from qgen.figures.registry import Length, PrintedLength, figure

_WIDTH = 72.0
_HEIGHT = 44.0
_LEAST_GAP = 5.0
_LINE_HEIGHT = 4.0


@dataclass(frozen=True)
class Layer:
    thickness: PrintedLength
    material: Material = "none"
    label: str = ""


@dataclass(frozen=True)
class Footing:
    width: PrintedLength
    depth: PrintedLength
    load: str = ""


@dataclass(frozen=True)
class Spot:
    name: str
    depth: Length


@figure("profile")
@dataclass(frozen=True)
class Profile:
    """Level layers with their thicknesses and labels. Thin layers are drawn thicker, so that their labels fit."""

    layers: tuple[Layer, ...]
    water_table: PrintedLength | None = None
    """Its depth below the ground."""
    open_water: PrintedLength | None = None
    """The depth of water that stands on the ground."""
    footing: Footing | None = None
    surcharge: str = ""
    """The label of a load over the whole surface."""
    points: tuple[Spot, ...] = ()
    base: Material = "none"
    base_label: str = ""

    def draw(self, solution: bool) -> Canvas:
        canvas = Canvas()
        faces = [0.0, *accumulate(layer.thickness.si for layer in self.layers)]
        y = self._levels(faces)
        for layer, (top, bottom) in zip(self.layers, pairwise(y[_key(face)] for face in faces), strict=True):
            shade(canvas, rectangle(0, top, _WIDTH, bottom), layer.material)
            canvas.line((0, bottom), (_WIDTH, bottom))
            dimension(canvas, (-3, top), (-3, bottom), str(layer.thickness))
            canvas.label((_WIDTH + 3, (top + bottom) / 2), layer.label, align="left")
        floor = y[_key(faces[-1])]
        depth = max(4.0, _height(self.base_label) + 1)
        shade(canvas, rectangle(0, floor, _WIDTH, floor + depth), self.base)
        canvas.label((_WIDTH + 3, floor + depth / 2), self.base_label, align="left")
        self._water(canvas, y)
        canvas.line((0, 0), (_WIDTH, 0), pen=BOLD)
        if self.footing:
            _footing(canvas, self.footing, y[_key(self.footing.depth.si)])
        if self.surcharge:
            canvas.line((1, -5), (_WIDTH - 1, -5), pen=THIN)
            for index in range(15):
                arrow(canvas, (1 + index * 5, -5), (1 + index * 5, -0.3), THIN, size=1.6)
            canvas.label((_WIDTH + 3, -3), self.surcharge, align="left")
        for spot in self.points:
            canvas.circle((_WIDTH / 2, y[_key(spot.depth.si)]), 0.7, fill=0)
            canvas.label((_WIDTH / 2 + 2, y[_key(spot.depth.si)]), spot.name, align="left", backed=True)
        return canvas

    def _levels(self, faces: list[float]) -> dict[float, float]:
        """Where on the paper each depth of interest lies."""
        marked = [spot.depth for spot in self.points] + [self.water_table, self.footing.depth if self.footing else None]
        depths = sorted({_key(depth) for depth in (*faces, *(one.si for one in marked if one))})
        if depths[0] < 0 or depths[-1] > _key(faces[-1]) or min(layer.thickness.si for layer in self.layers) <= 0:
            raise ValueError("each layer needs a thickness, and the water table, footing and points must lie in them")
        levels = {0.0: 0.0}
        for above, depth in pairwise(depths):
            layer = self.layers[sum(_key(face) < depth for face in faces) - 1]
            scale = max(_HEIGHT / faces[-1], (_height(layer.label) + 2) / layer.thickness.si)
            is_base = self.footing is not None and _key(self.footing.depth.si) in (above, depth)
            levels[depth] = levels[above] + max((depth - above) * scale, _LEAST_GAP + 2 * is_base)
        return levels

    def _water(self, canvas: Canvas, y: dict[float, float]) -> None:
        if self.open_water:
            shade(canvas, rectangle(0, -11, _WIDTH, 0), "water")
            canvas.line((0, -11), (_WIDTH, -11))
            water_level(canvas, (8, -11))
            dimension(canvas, (-3, -11), (-3, 0), str(self.open_water))
            canvas.label((_WIDTH + 3, -5.5), "Water", align="left")
        elif self.water_table:
            level = y[_key(self.water_table.si)]
            canvas.line((0, level), (_WIDTH, level), pen=DASHED)
            water_level(canvas, (3.5, level))
            if level:
                left = -8 - max(label_width(str(layer.thickness)) for layer in self.layers)
                dimension(canvas, (left, 0), (left, level), f"Water table\n{self.water_table}")


def _key(depth: float) -> float:
    return round(depth, 6)


def _height(label: str) -> float:
    return _LINE_HEIGHT * len(label.splitlines())


def _footing(canvas: Canvas, footing: Footing, base: float) -> None:
    x, half, top = _WIDTH / 2, 12.0, min(base - 2.6, 0) - 3
    right = [(x + 2, top), (x + 2, base - 2.6), (x + half, base - 2.6), (x + half, base)]
    canvas.polygon([*right, *((2 * x - px, py) for px, py in reversed(right))], fill=0.78)
    arrow(canvas, (x, top - 7), (x, top - 0.2), BOLD, size=2.6)
    canvas.label((x + 2.5, top - 5), footing.load, align="left")
    dimension(canvas, (x - half, base + 2.2), (x + half, base + 2.2), "")
    canvas.label((x, base + 2.6), str(footing.width), backed=True)
    if base:
        dimension(canvas, (x + half + 4, 0), (x + half + 4, base), "")
        canvas.label((x + half + 5.8, min(base / 2, 2.8)), str(footing.depth), align="left", backed=True)
