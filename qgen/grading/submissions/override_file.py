"""The marks that a person gives: a filled-in review.csv."""

import re
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

from qgen.arithmetic import plain_decimal
from qgen.errors import Place, QgenError, suggest
from qgen.grading.overrides import Basis, Override
from qgen.grading.submissions.answer_shapes import ITEM_HEADINGS, item_reader
from qgen.grading.submissions.item_names import ItemNames
from qgen.tables import columns
from qgen.tables.columns import quoted
from qgen.tables.files import Table, read_table
from qgen.tables.ids import IdIndex
from qgen.tables.student import Student

_MARKS_HEADING = "marks?"
_ROW_START = re.compile(r"[\r\n]([^,;\t\r\n]{1,200})[,;\t]Q\d+[a-z]\d*[,;\t]")


def read_overrides(
    path: Path, students: Sequence[Student], items: Sequence[str], encoding: str | None = None
) -> tuple[Override, ...]:
    """One override for each student and item whose marks are filled in, in the file's order.

    A row with a basis was written by qgen, perhaps for an earlier exam, so its student and item may be unknown.
    """
    table = read_table(path, _score, encoding)
    index, names = IdIndex(student.id for student in students), ItemNames(items)
    id_column, marks_column = _columns(table)
    item_of, comment_column = item_reader(table, names)[1], columns.find_column(table, "comments?")
    basis_column, answer_column, key_column = (columns.find_column(table, name) for name in ("basis", "typed", "key"))
    verdict_column = columns.find_column(table, "verdict")
    overrides: dict[tuple[str | int, ...], Override] = {}
    for row in table.rows:
        place, comment = table.place(row), row.at(comment_column)
        if any(index.match(inner[1]) for inner in _ROW_START.finditer(comment)):
            raise QgenError('has a comment that runs on into other rows. Close or remove its quote (").', place)
        if not row.at(marks_column):
            continue
        written_basis, _, origin = row.at(basis_column).partition("-")
        basis, typed_id = Basis.parse(written_basis), row.at(id_column)
        text, item = item_of(row)
        is_of_other_exam = basis is not None and bool(typed_id) and not index.candidates(typed_id)
        student_id = typed_id if is_of_other_exam else _student(typed_id, index, place)
        if item not in names and not (basis and item):
            raise QgenError(
                f"the exam has no item '{text[:40]}'.{suggest(text[:40], items)} Its items are {quoted(items)}.", place
            )
        answer, key = (None if column is None else row.at(column) for column in (answer_column, key_column))
        if not row.at(verdict_column):  # a person added this row, so an empty cell says nothing of what they saw
            answer, key = answer or None, key or None
        marks = _marks(row.at(marks_column), comment, place)
        override = Override(student_id, item, marks, comment, place, basis, answer, key, origin)
        if origin:  # qgen wrote it, and writes a row for each marker where they differ
            overrides[student_id, item, row.number] = override
            continue
        earlier = overrides.setdefault((student_id, item), override)
        if earlier.marks != override.marks or (comment and earlier.comment not in ("", comment)):
            raise QgenError(
                f"disagrees with row {earlier.place.line} on the marks or the comment for {item} of {student_id}. "
                "Delete one of the two rows.",
                place,
            )
        if comment and not earlier.comment:
            overrides[student_id, item] = override
    return tuple(overrides.values())


def _score(headings: Sequence[str]) -> int:
    wanted = ((_MARKS_HEADING,), ITEM_HEADINGS, ("paper",))
    return columns.id_score(headings, None) + sum(3 for group in wanted if columns.find_columns(headings, *group))


def _columns(table: Table) -> tuple[int, int]:
    """The columns of the ids and of the marks."""
    ids = columns.id_columns(table, None) or columns.find_columns(table.headings, "paper")
    marks = columns.find_column(table, _MARKS_HEADING)
    if not ids or marks is None or not columns.find_columns(table.headings, *ITEM_HEADINGS):
        raise table.heading_fault(
            f"needs the columns student_id, item and marks, but its headings seem to be {quoted(table.headings)}. "
            "Fill in review.csv and give that."
        )
    if table.rival_sheets:
        raise QgenError(
            f"has marks on several sheets, {quoted(table.rival_sheets)} among them. Put them on one.", Place(table.file)
        )
    return columns.sole(table, ids[0]), marks


def _student(typed: str, index: IdIndex, place: Place) -> str:
    fits = index.candidates(typed)
    if not typed:
        raise QgenError("has marks but no student id. Fill it in.", place)
    if len(fits) > 1:
        raise QgenError(f"the id {quoted([typed])} fits {quoted(fits)}. Write it in full, as text.", place)
    if not fits:
        raise QgenError(f"the id {quoted([typed])} is not in this exam.{index.hint(typed)}", place)
    return fits[0]


def _marks(text: str, comment: str, place: Place) -> Decimal:
    text = text.replace("−", "-").replace("．", ".")
    marks = plain_decimal(text)
    if marks is None or abs(marks.adjusted()) > 20:
        raise QgenError(f"the marks {quoted([text])} cannot be read. Write a number, such as 2 or 1.5.", place)
    if text.isdecimal() and comment.isdecimal() and len(comment) <= 2:
        raise QgenError(
            f"has the marks {text} and the comment {comment}, as if a comma had split {text},{comment}. "
            f"Write {text}.{comment}, or put words in the comment.",
            place,
        )
    if marks < 0:
        raise QgenError(f"the marks {text} are negative. Write 0 or more.", place)
    return abs(marks)
