"""The boxes of a part that asks for several numbers, as the templates are given them."""

from dataclasses import dataclass

from markupsafe import Markup

from qgen.model.item import Item, marks_text, whole_part
from qgen.render.html.markdown import text_html
from qgen.render.maths.typesetting import math_html


@dataclass(frozen=True)
class RowView:
    label: Markup
    items: list[str]
    unit: str
    """Empty where each column has its own, in its heading."""


@dataclass(frozen=True)
class GridView:
    item: str
    letter: str
    marks: str
    headings: list[tuple[Markup, str]]
    """For a table: each column's symbol and unit."""
    rows: list[RowView]
    is_matrix: bool
    any_order: bool


def grid_view(boxes: list[Item]) -> GridView | None:
    if (grid := boxes[0].part.grid) is None:
        return None
    variant = boxes[0].variant
    question = variant.question
    shape = question.kinds[grid.steps[0]].shape
    is_table = len(shape) == 1 and grid.columns > 1
    rows = []
    for row in range(grid.rows):
        own = boxes[row * grid.columns : (row + 1) * grid.columns]
        label = grid.labels[row] if grid.labels else None if shape else own[0].part.label
        html = text_html(label, variant.printable) if label else Markup()
        rows.append(RowView(html, [box.name for box in own], "" if is_table else own[0].part.unit.printed))
    headings = [(Markup(math_html(question.symbols[name])), question.units[name].printed) for name in grid.steps]
    marks = marks_text(sum((box.marks for box in boxes[1:]), boxes[0].marks))
    name = whole_part(boxes[0].name)
    return GridView(name, grid.letter, marks, headings if is_table else [], rows, len(shape) == 2, grid.any_order)
