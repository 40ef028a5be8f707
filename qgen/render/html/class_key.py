"""The compact key: for each question, a table with a row for each student."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from qgen.exam.paper import Item, Paper
from qgen.figures.lettering import Run
from qgen.figures.svg import to_svg
from qgen.figures.table import Cell, fits, table
from qgen.solver.quantity import printed


def key_tables(papers: Sequence[Paper], is_coded: bool) -> Iterator[tuple[str, Markup]]:
    """Each table with its title. A question with too many parts for one table has several."""
    groups: dict[tuple[int, str, str], list[list[Cell]]] = {}
    for paper in papers:
        for set_question in paper.questions:
            items = [item for item in set_question.items if item.part.kind not in ("manual", "formula")]
            header = [(Run("Paper" if is_coded else "Student", bold=True),), *map(_heading, items)]
            rows = groups.setdefault(
                (set_question.number, set_question.question.title, set_question.question.id), [header]
            )
            rows.append([(Run(paper.student.id),), *map(_cell, items)])
    for (number, title, _), rows in sorted(groups.items()):
        while count := len(rows[0]) - 1:
            while count > 1 and not fits([row[: count + 1] for row in rows]):
                count -= 1
            yield f"Question {number}: {title}", Markup(to_svg(table([row[: count + 1] for row in rows])))
            rows = [[row[0], *row[count + 1 :]] for row in rows]


def _heading(item: Item) -> Cell:
    unit = item.part.unit.printed
    return Run(item.name, bold=True), Run(f" ({unit})" if unit else "")


def _cell(item: Item) -> Cell:
    band = item.key.band
    if band is None or item.key.options or band.low == band.high:
        return (Run(item.key.answer, bold=True),)
    return Run(printed(band.answer), bold=True), Run(f" ({printed(band.low)} to {printed(band.high)})")
