"""The class list: a plain one, or an export from Moodle, Canvas or Blackboard."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.tables import columns
from qgen.tables.columns import Names, quoted
from qgen.tables.files import Row, Table, read_table
from qgen.tables.ids import LONGEST_ID, IdIndex, fold
from qgen.tables.student import MAX_STUDENTS, Student

_CANVAS_ROWS = ("pointspossible", "manualposting", "teststudent")
_ROUNDED = re.compile(r"\d([.,]\d+)?[eE]\+\d+")
_DRESSED = re.compile(r"""(\d+)[.,]0|="(.+)"|'(\d+)""")


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    notes: tuple[str, ...]
    """Which columns were read, which rows were passed over, and whatever was guessed."""


def read_roster(path: Path, id_column: str | None = None, encoding: str | None = None) -> Roster:
    """The students, in the file's order."""
    table = read_table(path, lambda headings: columns.id_score(headings, id_column), encoding)
    candidates = columns.id_columns(table, id_column)
    if not candidates:
        raise columns.no_id_column(table)
    names = columns.find_names(table)
    rows, passed = _people(table, candidates, names)
    if not rows:
        raise QgenError("has headings but no students. Add a row for each student.", Place(table.file))
    column = columns.sole(table, next((at for at in candidates if any(row.at(at) for row in rows)), candidates[0]))
    students = _students(table, rows, column, names)
    notes = [*table.notes, columns.columns_note(table, {"ids": [column], "names": names.columns}), *table.warnings]
    if passed:
        found = quoted(f"row {row.number}: {row.first}" for row in passed)
        notes.append(f"{table.file}: passed over what is not a student: {found}.")
    if twins := IdIndex(student.id for student in students).twins():
        notes.append(
            f"{table.file}: a spreadsheet would make the ids {quoted(twins[0])} the same. "
            "Keep the ids as text in the answer files."
        )
    return Roster(students, tuple(notes))


def _people(table: Table, ids: Sequence[int], names: Names) -> tuple[list[Row], list[Row]]:
    """The rows that are students, and the rest: totals, footnotes, and the stand-ins of Canvas and Blackboard."""
    canvas, roll = columns.is_canvas(table), columns.find_column(table, "sisuserid")
    people: list[Row] = []
    passed: list[Row] = []
    for row in table.rows:
        name, known_as = names.of(row), [text for column in ids if (text := row.at(column))]
        if (
            (names.columns and not (name or known_as))
            or columns.is_summary(row, row.at(ids[0]), name)
            or (canvas and not row.at(roll) and columns.heading_key(name) in _CANVAS_ROWS)
            or any(text.endswith("_previewuser") for text in known_as)
            or (people and not name and _is_footnote(row, people[0].at(ids[0])))
        ):
            passed.append(row)
        else:
            people.append(row)
        if len(people) > MAX_STUDENTS or len(passed) > MAX_STUDENTS:
            raise QgenError(f"has more than the limit of {MAX_STUDENTS:,} students. Split it.", Place(table.file))
    return people, passed


def _is_footnote(row: Row, an_id: str) -> bool:
    """Whether the row is a lone sentence, in a list whose ids are not made of words."""
    filled = [cell for cell in row.cells if cell]
    return len(filled) == 1 and filled[0].count(" ") >= 2 and " " not in an_id


def _students(table: Table, rows: Sequence[Row], column: int, names: Names) -> tuple[Student, ...]:
    seen: dict[str, Row] = {}
    students = []
    for row in rows:
        student = Student(_undressed(row.at(column)), names.of(row))
        if fault := _fault(student, table.headings[column]):
            raise QgenError(fault, table.place(row))
        earlier = seen.setdefault(fold(student.id), row)
        if earlier is not row:
            raise QgenError(
                f"the id {quoted([student.id])} is a duplicate of {quoted([earlier.at(column)])} in row "
                f"{earlier.number}. Delete one row, or give each student an id of their own.",
                table.place(row),
            )
        students.append(student)
    return tuple(students)


def _undressed(text: str) -> str:
    """The id in `429.0`, `="00429"` or `'00429`."""
    dressed = _DRESSED.fullmatch(text)
    return "".join(dressed.groups("")) if dressed else text


def _fault(student: Student, heading: str) -> str:
    if not fold(student.id):
        return (
            f"{quoted([student.name]) or 'a student'} has no id under {quoted([heading])}. "
            "Fill it in, delete the row, or choose another column with --id-column."
        )
    if len(student.id) > LONGEST_ID or re.search(r"[\x00-\x1f]", student.id):
        return (
            f"{quoted([student.id])} cannot be an id, which is one line of at most {LONGEST_ID} characters. "
            'Look for a stray quote (") or separator.'
        )
    if _ROUNDED.fullmatch(student.id):
        return f"a spreadsheet has rounded the id to {student.id}. Format the column as text and enter the ids again."
    return ""
