"""A soil profile: level layers, a water table, and a footing or a surcharge."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from qgen.figures.canvas import BOLD, DASHED, SMALL_TEXT, THIN, Canvas, Pen, label_height, label_width, rectangle
from qgen.figures.drafting import CONCRETE, LOAD_HEIGHT, Material, arrow, dimension, shade, uniform_load, water_level
from qgen.figures.registry import Length, PrintedLength, figure

_WIDTH = 72.0
_HEIGHT = 44.0
_LEAST_GAP = 5.0
_WATER = 11.0
_OFF_CENTRE = 6.0
_CENTRE_LINE = Pen(0.15, dash=(2.4, 0.8, 0.3, 0.8))


@dataclass(frozen=True)
class Layer:
    thickness: PrintedLength | None = None
    """Leave it out of the last layer, for one that goes on down."""
    material: Material = "none"
    label: str = ""


@dataclass(frozen=True)
class Footing:
    width: PrintedLength
    depth: PrintedLength
    """From the ground to its base."""
    load: str = ""
    """The label of the arrow on its column."""
    eccentricity: str = ""
    """The label of the load's distance from the centre line. With it, the arrow stands to one side of the column."""


@dataclass(frozen=True)
class Spot:
    name: str
    depth: Length
    """Below the ground. It is not printed."""


@figure("profile")
class Profile:
    """Level layers with their thicknesses and labels. Thin layers are drawn thicker, so that their labels fit."""

    layers: tuple[Layer, ...]
    """From the top down."""
    water_table: PrintedLength | None = None
    """Its depth below the ground."""
    open_water: PrintedLength | None = None
    """The depth of water that stands on the ground. It takes the place of the water table."""
    footing: Footing | None = None
    surcharge: str = ""
    """The label of a load over the whole surface."""
    points: tuple[Spot, ...] = ()
    """Named points on the centre line."""
    base: Material = "none"
    """What lies under the last layer."""
    base_label: str = ""
    artesian_head: PrintedLength | None = None
    """How high above the ground the water stands in a standpipe that is sealed into the base."""

    def draw(self, solution: bool) -> Canvas:
        canvas = Canvas()
        faces = self._faces()
        y = self._levels(faces)
        draw_layers(canvas, self.layers, [y[face] for face in faces], _WIDTH)
        floor = y[faces[-1]]
        depth = max(6.0 if self.artesian_head else 4.0, label_height(self.base_label) + 1)
        shade(canvas, rectangle(0, floor, _WIDTH, floor + depth), self.base)
        canvas.label((_WIDTH + 3, floor + depth / 2), self.base_label, align="left")
        clear = self._water(canvas, y)
        canvas.line((0, 0), (_WIDTH, 0), pen=BOLD)
        if self.surcharge:
            self._surcharge(canvas, is_flooded=clear > 0)
            clear = max(clear, LOAD_HEIGHT)
        if self.footing:
            _footing(canvas, self.footing, y[rounded(self.footing.depth.si)], clear)
        if self.artesian_head:
            _standpipe(canvas, self.artesian_head, floor + depth / 2, clear)
        self._points(canvas, y)
        canvas.label((0, floor + depth + 2.2), "Not to scale", align="left", size=SMALL_TEXT)
        return canvas

    def _marked(self) -> list[float]:
        marked = [spot.depth for spot in self.points] + [self.water_table, self.footing.depth if self.footing else None]
        return [rounded(depth.si) for depth in marked if depth]

    def _faces(self) -> list[float]:
        faces = known_faces(self.layers)
        if self.layers[-1].thickness is None:
            deepest = max(faces + self._marked())
            faces.append(rounded(deepest + (self.footing.width.si if self.footing else deepest / 2 or 1)))
        return faces

    def _levels(self, faces: list[float]) -> dict[float, float]:
        """Where on the paper each depth of interest lies."""
        depths = sorted({*faces, *self._marked()})
        if depths[0] < 0 or depths[-1] > faces[-1]:
            raise ValueError("the water table, the footing and the points must lie within the layers")
        height = _HEIGHT if self.layers[-1].thickness or len(self.layers) > 1 else 0.7 * _HEIGHT
        levels = {0.0: 0.0}
        for above, depth in pairwise(depths):
            index = sum(face < depth for face in faces) - 1
            room = (label_height(self.layers[index].label) + 2) / (faces[index + 1] - faces[index])
            is_base = self.footing is not None and rounded(self.footing.depth.si) in (above, depth)
            gap = (depth - above) * max(height / faces[-1], room)
            levels[depth] = levels[above] + max(gap, _LEAST_GAP + 2 * is_base)
        return levels

    def _water(self, canvas: Canvas, y: dict[float, float]) -> float:
        """Draws the water, and gives how far it stands above the ground on the paper."""
        if self.open_water and self.open_water.si > 0:
            shade(canvas, rectangle(0, -_WATER, _WIDTH, 0), "water")
            canvas.line((0, -_WATER), (_WIDTH, -_WATER))
            water_level(canvas, (8, -_WATER))
            dimension(canvas, (-3, -_WATER), (-3, 0), str(self.open_water))
            canvas.label((_WIDTH + 3, -_WATER + (2 if self.surcharge else _WATER / 2)), "Water", align="left")
            return _WATER
        if self.open_water or self.water_table:
            level = y[rounded(self.water_table.si)] if self.water_table else 0
            canvas.line((0, level), (_WIDTH, level), pen=DASHED)
            water_level(canvas, (3.5, level))
            if level:
                widths = [label_width(str(layer.thickness)) + 5 for layer in self.layers if layer.thickness]
                left = -3 - max(widths, default=0)
                dimension(canvas, (left, 0), (left, level), f"Water table\n{self.water_table}")
        return 0

    def _surcharge(self, canvas: Canvas, *, is_flooded: bool) -> None:
        uniform_load(canvas, 1, _WIDTH - 1)
        middle = -2.6 if is_flooded else -1 - label_height(self.surcharge) / 2
        canvas.label((_WIDTH + 3, middle), self.surcharge, align="left")

    def _points(self, canvas: Canvas, y: dict[float, float]) -> None:
        base = rounded(self.footing.depth.si) if self.footing else -1
        for depth in sorted({rounded(spot.depth.si) for spot in self.points}):
            names = ", ".join(spot.name for spot in self.points if rounded(spot.depth.si) == depth)
            # Down to the base of a footing, the centre line is concrete: the point goes beside it.
            x, side = (_WIDTH / 2, 1) if depth > base else (_WIDTH / 2 - 15, -1)
            canvas.circle((x, y[depth]), 0.7, fill=0)
            canvas.label((x + 2 * side, y[depth]), names, align="left" if side > 0 else "right", backed=True)


def known_faces(layers: Sequence[Layer]) -> list[float]:
    """The depths of the ground and of the foot of each layer that has a thickness."""
    known = [layer.thickness.si for layer in layers if layer.thickness]
    if any(layer.thickness is None for layer in layers[:-1]) or min(known, default=1) <= 0:
        raise ValueError("each layer needs a thickness above zero, which only the last may leave out")
    return [0.0, *map(rounded, accumulate(known))]


def rounded(depth: float) -> float:
    """So that a base at 0.3 m lies on the foot of layers of 0.1 m and 0.2 m."""
    return round(depth, 6)


def _footing(canvas: Canvas, footing: Footing, base: float, clear: float) -> None:
    """Its column rises above `clear`, the height of any water or surcharge."""
    x, half, top = _WIDTH / 2, 12.0, min(base - 2.6, -clear) - 3
    right = [(x + 2, top), (x + 2, base - 2.6), (x + half, base - 2.6), (x + half, base)]
    canvas.polygon([*right, *((2 * x - px, py) for px, py in reversed(right))], fill=CONCRETE)
    load_at, tip = (x + _OFF_CENTRE, base - 2.8) if footing.eccentricity else (x, top - 0.2)
    arrow(canvas, (load_at, top - 7), (load_at, tip), BOLD, size=2.6)
    canvas.label((load_at + 2.5, top - 3 - label_height(footing.load) / 2), footing.load, align="left")
    if footing.eccentricity:
        canvas.line((x, top - 7), (x, base), pen=_CENTRE_LINE)
        dimension(canvas, (x, top - 3), (load_at, top - 3), "")
        if label_width(footing.eccentricity) < _OFF_CENTRE - 2:
            canvas.label((x + _OFF_CENTRE / 2, top - 5.2), footing.eccentricity)
        else:
            canvas.label((x - 1.5, top - 3), footing.eccentricity, align="right")
    dimension(canvas, (x - half, base + 2.8), (x + half, base + 2.8), "")
    canvas.label((x, base + 2.8), str(footing.width), backed=True)
    if base:
        dimension(canvas, (x + half + 4, 0), (x + half + 4, base), "")
        canvas.label((x + half + 5.8, min(base / 2, 2.8)), f"{footing.depth} deep", align="left", backed=True)


def _standpipe(canvas: Canvas, head: PrintedLength, tip: float, clear: float) -> None:
    if head.si <= 0:
        raise ValueError("an artesian head must stand above the ground")
    x, level = 14.0, -clear - 9
    canvas.polygon(rectangle(x - 1, level, x + 1, tip), pen=None, fill=0.85)
    canvas.lines([[(side, level - 3), (side, tip)] for side in (x - 1, x + 1)])
    canvas.line((x - 7, level), (x + 4, level), pen=THIN)
    water_level(canvas, (x - 4.5, level))
    dimension(canvas, (x + 4, level), (x + 4, 0), "")
    canvas.label((x + 5.8, level + 4.5), str(head), align="left")


def draw_layers(canvas: Canvas, layers: Sequence[Layer], levels: Sequence[float], width: float) -> None:
    """Each layer shaded, with its thickness and its label. `levels` are where their faces lie on the paper."""
    for layer, (top, bottom) in zip(layers, pairwise(levels), strict=True):
        shade(canvas, rectangle(0, top, width, bottom), layer.material)
        if layer.thickness:
            canvas.line((0, bottom), (width, bottom))
            dimension(canvas, (-3, top), (-3, bottom), str(layer.thickness))
        canvas.label((width + 3, (top + bottom) / 2), layer.label, align="left")
