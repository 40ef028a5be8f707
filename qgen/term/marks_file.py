"""Marks that qgen did not give, such as for attendance: a table of ids and marks."""

import re
from collections.abc import Collection, Sequence
from decimal import Decimal
from pathlib import Path

from qgen.arithmetic import plain_decimal
from qgen.errors import Place, QgenError, suggest
from qgen.grading.submissions.owners import Owners, find_id_column
from qgen.model.item import marks_text
from qgen.tables import columns
from qgen.tables.columns import quoted
from qgen.tables.files import Row, Table, read_table
from qgen.tables.ids import fold
from qgen.term.scores import Hold, MarkList, Marks, NoMark, Score
from qgen.term.writers import ClassList

_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_STATED_MOST = re.compile(r"(?:out of|[/(\[]|max\w*\W*|pts:)\s*(\d[\d.,]*)\s*(?:marks|points|pts|score)?\s*(?:[)\]]|$)")
_MARKS_HEADING = r"(total)?(marks?|scores?|points?|total|grade)(obtained)?((outof|max)?\d+)?"
_WORDS: dict[str, NoMark] = {
    **dict.fromkeys(["absent", "abs", "ab"], "absent"),
    **dict.fromkeys(["excused", "exc", "ex", "exempt"], "excused"),
    **dict.fromkeys(["", "-"], "missing"),
}


def file_marks(
    path: Path,
    students: ClassList,
    known_absent: Collection[str],
    *,
    title: str,
    out_of: Decimal,
    column: str | None,
    outcome: str,
    encoding: str | None,
) -> MarkList:
    """`title` names the marks, and may be their heading. Otherwise that is `column`, or a word such as `marks`."""
    table = read_table(path, lambda headings: columns.id_score(headings, None), encoding)
    if table.rival_sheets:
        cause = f"has students on several sheets, {quoted(table.rival_sheets)} among them. Keep one in the file."
        raise QgenError(cause, Place(table.file))
    if not columns.id_columns(table, None):
        cause = f"has no column of student ids among {quoted(table.headings)}. Head the ids 'student_id'."
        raise table.heading_fault(cause)
    key, names = find_id_column(table, students.directory, None), columns.find_names(table)
    at = _marks_column(table, column, title, [*columns.id_columns(table, None), *names.columns])
    _check_heading(table, at, out_of)
    owners = Owners(table, key, names, students.directory)
    found: dict[str, tuple[Row, Score]] = {}
    strangers = []
    for row in table.rows:
        if (owner := owners.of(row)) is None:
            if row.at(at) and not columns.is_summary(row, row.at(key), names.of(row)):
                strangers.append(f"row {row.number}: {row.at(key) or row.first}")
            continue
        result, doubt = _result(row.at(at), out_of, table.place(row)), owners.doubt(row, owner)
        holds = (Hold("review", f"Row {row.number} of {path.name} {doubt}."),) if doubt else ()
        score = Score(result, holds, {outcome: result} if outcome and isinstance(result, Marks) else {})
        first, earlier = found.setdefault(owner, (row, score))
        if earlier.result != result:
            cause = f"this row and row {first.number} give {quoted([owner])} different marks. Delete one of them."
            raise QgenError(cause, table.place(row))
    if table.rows and not found:
        cause = f"none of its ids, such as {quoted([table.rows[0].at(key)])}, is on the course's roster."
        raise table.heading_fault(cause)

    missing = Score(
        "missing", (Hold("incomplete", f"{path.name} has no mark for them. Write one, 'absent' or 'excused'."),)
    )
    scores = {student.id: Score("absent") if student.id in known_absent else missing for student in students.students}
    scores |= {owner: score for owner, (_, score) in found.items() if score.result != "missing"}
    notes = [*table.notes, columns.columns_note(table, {"ids": [key], "names": names.columns, "marks": [at]})]
    warnings = [*table.warnings, *_looks_like_shares(path, scores.values(), out_of)]
    if strangers:
        warnings.append(f"{path} has marks that match nobody on the roster, and are left out: {quoted(strangers)}.")
    return MarkList(title, path, scores, notes=notes, warnings=warnings)


def _marks_column(table: Table, column: str | None, title: str, who: Sequence[int]) -> int:
    others = [at for at, heading in enumerate(table.headings) if heading and at not in who]
    if not others:
        raise table.heading_fault("has no column of marks. Add one, headed 'marks'.")
    if column is not None:
        found = [at for at in others if table.headings[at] == column]
        patterns = [re.escape(columns.heading_key(column))]
    else:
        found, patterns = [], [re.escape(columns.heading_key(title)) + r"(marks?)?((outof|max)?\d+)?|" + _MARKS_HEADING]
    found = found or [at for at in columns.find_columns(table.headings, *patterns) if at in others]
    if not found and column is None:
        found = [at for at in others if at not in columns.find_columns(table.headings, "sections?|groups?|sl?no|sl|no")]
    if len({table.headings[at] for at in found}) == 1:
        return columns.sole(table, found[0])
    listed = f"Its columns are {quoted(table.headings)}."
    if column is not None:
        cause = (
            f"has no one column '{column}'.{suggest(column, [heading[:200] for heading in table.headings])} {listed}"
        )
    else:
        cause = f"qgen cannot tell which column has the marks. {listed} Name it with 'column' in the course file."
    raise table.heading_fault(cause)


def _check_heading(table: Table, at: int, out_of: Decimal) -> None:
    """A heading such as `Marks (20)` says what they are out of. Canvas puts a long number of its own there."""
    heading = table.headings[at]
    stated = None if columns.is_canvas(table) else _STATED_MOST.search(heading[:200].lower())
    if stated and plain_decimal(stated[1]) != out_of:
        cause = f"{quoted([heading])} seems to be out of {stated[1]}, but the course file has out_of: {out_of}."
        raise table.heading_fault(f"{cause} Correct one of them.")


def _result(cell: str, out_of: Decimal, place: Place) -> Marks | NoMark:
    """Out of 10, each of `7.5`, `7,5`, `7.5/10` and `75%` is 7.5."""
    text = fold(cell).removeprefix("'")
    if word := _WORDS.get(text.removesuffix(".")):
        return word
    number, slash, most = text.removesuffix("%").partition("/")
    earned = plain_decimal(number)
    if earned is None or earned < 0 or re.search(r"\d\s+\d", cell):
        advice = f"Write a number from 0 to {marks_text(out_of)}, 'absent' or 'excused'."
        raise QgenError(f"{quoted([cell])} is not a mark. {advice}", place)
    if text.endswith("%"):
        earned *= out_of / 100
    elif _THOUSANDS.fullmatch(number) and 1000 * earned <= out_of:
        raise QgenError(f"{quoted([cell])} may be in thousands or have decimals. Write it so that it is plain.", place)
    if earned > out_of or (slash and (text.endswith("%") or plain_decimal(most) != out_of)):
        cause = f"{quoted([cell])} is not a mark out of {marks_text(out_of)}."
        raise QgenError(f"{cause} Correct it, or 'out_of' in the course file.", place)
    return Marks(abs(earned), out_of)


def _looks_like_shares(path: Path, scores: Collection[Score], out_of: Decimal) -> list[str]:
    """A column of percentages that has lost its format has 0.8 for 80%."""
    highest = max((score.result.earned for score in scores if isinstance(score.result, Marks)), default=Decimal(0))
    if 0 < highest <= out_of / 5:
        return [
            f"The highest mark in {path} is {marks_text(highest)}. Check that they are out of {marks_text(out_of)}."
        ]
    return []
