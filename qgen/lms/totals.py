"""A class's marks, read back from the grades.csv that grading wrote."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from pathlib import Path

from qgen.errors import QgenError
from qgen.model.item import marks_text
from qgen.tables.columns import quoted
from qgen.tables.files import Row, Table, read_table
from qgen.tables.ids import fold
from qgen.tables.student import Student

_NEEDED = ("student_id", "name", "total", "max", "status")
_AGAIN = "Run `qgen grade` again, and change marks with --overrides."


@dataclass(frozen=True)
class Result:
    student: Student
    marks: Mapping[str, Decimal | None]
    """By item."""
    total: Decimal | None
    """None for a student who was absent."""
    most: Decimal
    status: str
    paper: str
    """The code of a coded paper."""


def read_results(path: Path) -> list[Result]:
    table = read_table(path, lambda headings: int(set(_NEEDED) <= set(headings)))
    if not set(_NEEDED) <= set(table.headings) or not table.rows:
        raise table.heading_fault(f"it is not as grading left it. {_AGAIN}")
    items = [heading for heading in table.headings if re.fullmatch(r"Q\d+[a-z]\d*", heading)]
    return [_result(table, row, items) for row in table.rows]


@lru_cache(maxsize=1024)
def _mark(cell: str) -> Decimal | None:
    return Decimal(cell.replace(",", ".")) if re.fullmatch(r"\d{1,9}([.,]\d+)?", cell) else None


def _result(table: Table, row: Row, items: Sequence[str]) -> Result:
    cells = {heading: row.at(column) for column, heading in enumerate(table.headings)}

    def number(heading: str) -> Decimal | None:
        if (mark := _mark(cells[heading])) is None and cells[heading]:
            raise QgenError(f"{quoted([cells[heading]])} is not a mark. {_AGAIN}", table.place(row, heading))
        return mark

    marks = {heading: number(heading) for heading in items}
    student = Student(cells["student_id"], cells["name"])
    return Result(student, marks, number("total"), number("max") or Decimal(0), cells["status"], cells.get("paper", ""))


def for_gradebook(results: Sequence[Result], unnamed: Collection[str]) -> tuple[list[Result], list[str]]:
    """One result for each known student, all out of the same marks, and warnings of what that took.

    `unnamed` has the labels of the scripts that are nobody's.
    """
    warnings = []
    nobodys = [result for result in results if result.student.id in unnamed or _has_code_for_id(result)]
    if nameless := [result.student.id for result in nobodys if result.total is not None]:
        warnings.append(
            f"Nothing gives the writer's id for the paper(s) {quoted(nameless)}, so they are left out. "
            "Name them at the desk, or add the ids to the answers, and grade again."
        )
    known = [result for result in results if result not in nobodys]
    if not known:
        raise QgenError(
            "no paper has its writer's id. Name them at the desk, or add a student_id column to the answers."
        )
    seen: dict[str, Result] = {}
    for result in known:
        if seen.setdefault(fold(result.student.id), result) is not result:
            raise QgenError(
                f"{quoted([result.student.id])} has two papers. Correct the ids in the answers; grade again."
            )
    most = max(result.most for result in known)
    if short := [result.student.id for result in known if result.total is not None and result.most != most]:
        warnings.append(
            f"Void items leave the papers of {quoted(short)} out of fewer marks, so their totals are scaled to "
            f"{marks_text(most)}."
        )
    return [_out_of(most, result) for result in known], warnings


def _has_code_for_id(result: Result) -> bool:
    """A version's letter may be a student's id too."""
    return result.student.id == result.paper and len(result.paper) > 1


def _out_of(most: Decimal, one: Result) -> Result:
    if one.total and one.most not in (0, most):
        return replace(one, most=most, total=(most * one.total / one.most).quantize(Decimal("0.01"), ROUND_HALF_UP))
    return replace(one, most=most)
