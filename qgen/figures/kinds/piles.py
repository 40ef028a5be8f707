"""A pile or a group of piles in level layers, in section, with the plan of a group."""

from dataclasses import dataclass
from itertools import pairwise, product
from typing import Literal

from qgen.figures.canvas import BOLD, DASHED, SMALL_TEXT, Canvas, label_height, label_width, rectangle
from qgen.figures.drafting import CONCRETE, arrow, dimension, water_level
from qgen.figures.kinds.profile import Layer, draw_layers, known_faces, rounded
from qgen.figures.registry import Plain, PrintedLength, figure

_WIDTH = 68.0
_HEIGHT = 48.0
_MIDDLE = 35.0
"""Where the centre line of the piles stands."""
_GROUP = 26.0
"""The most that a group takes across, in section and in plan."""
_LEAST_GAP = 5.5
_MOST_IN_LINE = 10


@dataclass(frozen=True)
class Group:
    """Piles on a square grid, under a cap that is clear of the ground."""

    rows: Plain
    columns: Plain
    """The piles in each row, which the section shows."""
    spacing: PrintedLength
    """From centre to centre, both ways."""


@figure("piles")
class Piles:
    """A pile in level layers, or a group with its plan. The plan is to scale, and the section is not."""

    layers: tuple[Layer, ...]
    """From the top down."""
    length: PrintedLength
    """From the ground to the base of a pile."""
    width: PrintedLength
    """The diameter of a round pile, or the side of a square one."""
    shape: Literal["round", "square"] = "round"
    water_table: PrintedLength | None = None
    """Its depth below the ground."""
    group: Group | None = None

    def draw(self, solution: bool) -> Canvas:
        if min(self.length.si, self.width.si) <= 0:
            raise ValueError("a pile needs a length and a width above zero")
        canvas, faces = Canvas(), self._faces()
        y = self._levels(faces)
        draw_layers(canvas, self.layers, [y[face] for face in faces], _WIDTH)
        canvas.line((0, 0), (_WIDTH, 0), pen=BOLD)
        if self.water_table:
            level = y[rounded(self.water_table.si)]
            canvas.line((0, level), (_WIDTH, level), pen=DASHED)
            water_level(canvas, (2.5, level))
            if level:
                dimension(canvas, (6, 0), (6, level), str(self.water_table), side=1, backed=True)
        self._section(canvas, y[rounded(self.length.si)])
        canvas.label((0, y[faces[-1]] + 2.6), "Section not to scale", align="left", size=SMALL_TEXT)
        if self.group:
            self._plan(canvas, self.group, _WIDTH + 10 + max(label_width(layer.label) for layer in self.layers))
        return canvas

    def _marked(self) -> list[float]:
        return [rounded(depth.si) for depth in (self.length, self.water_table) if depth]

    def _faces(self) -> list[float]:
        faces = known_faces(self.layers)
        if self.layers[-1].thickness is None:
            faces.append(rounded(1.15 * max(faces + self._marked())))
        return faces

    def _levels(self, faces: list[float]) -> dict[float, float]:
        """Where on the paper each depth lies: in proportion, except that close ones are spread to fit their labels."""
        depths = sorted({*faces, *self._marked()})
        if depths[0] < 0 or depths[-1] > faces[-1]:
            raise ValueError("the piles and the water table must lie within the layers")
        levels = {0.0: 0.0}
        for above, depth in pairwise(depths):
            index = sum(face < depth for face in faces) - 1
            room = label_height(self.layers[index].label) + 2
            scale = max(_HEIGHT / faces[-1], room / (faces[index + 1] - faces[index]))
            levels[depth] = levels[above] + max((depth - above) * scale, _LEAST_GAP)
        return levels

    def _grid(self, group: Group) -> tuple[int, int, float, float]:
        """The rows and columns, and on the paper the spacing and half the width of a pile."""
        if any(count.si not in range(1, _MOST_IN_LINE + 1) for count in (group.rows, group.columns)):
            raise ValueError(f"a group's rows and columns must be whole numbers from 1 to {_MOST_IN_LINE}")
        rows, columns = int(group.rows.si), int(group.columns.si)
        if rows * columns == 1 or group.spacing.si <= self.width.si:
            raise ValueError("a group needs two piles or more, at a spacing that is greater than their width")
        pitch = _GROUP / max(rows, columns)
        return rows, columns, pitch, pitch / 2 * self.width.si / group.spacing.si

    def _section(self, canvas: Canvas, base: float) -> None:
        columns, pitch, half = self._grid(self.group)[1:] if self.group else (1, 0.0, 1.8)
        for column in range(columns):
            x = _MIDDLE + (column - (columns - 1) / 2) * pitch
            canvas.polygon(rectangle(x - half, -2.5, x + half, base), fill=CONCRETE)
        reach, top = max(columns * pitch / 2, half), -6.0 if self.group else -2.5
        if self.group:
            canvas.polygon(rectangle(_MIDDLE - reach, top, _MIDDLE + reach, -2.5), fill=CONCRETE)
        arrow(canvas, (_MIDDLE, top - 7), (_MIDDLE, top - 0.2), BOLD, size=2.6)
        size = f"{self.width} {'square' if self.shape == 'square' else 'diameter'}"
        canvas.label((_MIDDLE + 3, top - 3.5), f"{'Piles' if self.group else 'Pile'} {size}", align="left")
        x = _MIDDLE + reach + 3
        dimension(canvas, (x, 0), (x, base), str(self.length), side=1, backed=True)

    def _plan(self, canvas: Canvas, group: Group, left: float) -> None:
        rows, columns, pitch, half = self._grid(group)
        top = 10.0
        right, bottom = left + columns * pitch, top + rows * pitch
        canvas.polygon(rectangle(left, top, right, bottom))
        for row, column in product(range(rows), range(columns)):
            x, y = left + (column + 0.5) * pitch, top + (row + 0.5) * pitch
            if self.shape == "square":
                canvas.polygon(rectangle(x - half, y - half, x + half, y + half), fill=CONCRETE)
            else:
                canvas.circle((x, y), half, fill=CONCRETE)
        first, second = pitch / 2, 1.5 * pitch
        if columns > 1:
            dimension(canvas, (left + first, top - 2.5), (left + second, top - 2.5), str(group.spacing))
        else:
            dimension(canvas, (right + 2.5, top + first), (right + 2.5, top + second), str(group.spacing), side=1)
        canvas.label(((left + right) / 2, bottom + 4), "Plan", bold=True)
