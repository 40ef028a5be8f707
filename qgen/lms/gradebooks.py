"""Gradebooks: what Moodle, Canvas and Blackboard give as a download, the CSV files that they import, and a workbook."""

import io
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from qgen.errors import QgenError
from qgen.lms.elements import NOT_IN_XML
from qgen.lms.totals import Result
from qgen.model.item import marks_text
from qgen.tables import columns
from qgen.tables.columns import quoted
from qgen.tables.files import Row, Table, read_table
from qgen.tables.ids import IdIndex

_CANVAS_COLUMNS = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
_CANVAS_OWN = re.compile("(?:Current|Final|Override) (?:Score|Points|Grade|Status)")
"""Canvas drops a column whose heading holds one of these, in just this letter case."""
_TAG = re.compile(r"\s*(\(\d+\)|(\[[^\]]*\]\s*)?\|\d+)$")
"""What Canvas and Blackboard put after a column's title."""


@dataclass(frozen=True)
class Download:
    """A learning system's own, which knows its students and its columns by the system's ids."""

    table: Table
    id_heading: str
    rows: Mapping[str, Row]
    """By qgen's id for the student."""

    def column(self, *patterns: str) -> int | None:
        return columns.find_column(self.table, *patterns)

    def heading_for(self, title: str) -> str | None:
        """The heading, with the system's number for it, of the column of marks that has this title."""
        wanted = columns.heading_key(title)
        tagged = [heading for heading in self.table.headings if _TAG.search(heading)]
        found = [column for column in tagged if wanted in map(columns.heading_key, (column, _TAG.sub("", column)))]
        if len(found) > 1:
            cause = f"has several columns for '{title}': {quoted(found)}. Give one's whole heading as --column."
            raise self.table.heading_fault(cause)
        return found[0] if found else None

    def points(self, heading: str) -> Decimal | None:
        """What that column is out of: Blackboard says so in the heading, and Canvas in a row under it."""
        column = self.table.headings.index(heading)
        stated = [row.at(column) for row in self.table.rows[:3] if columns.heading_key(row.at(0)) == "pointspossible"]
        number = re.search(r"\[[^\]]*?(\d+(?:[.,]\d+)?)[^\]]*\]\s*\|", heading)
        text = (number[1] if number else "".join(stated[:1])).replace(",", ".")
        return Decimal(text) if re.fullmatch(r"\d+(\.\d+)?", text) else None


def read_download(path: Path, ids: Sequence[str], id_column: str | None, encoding: str | None) -> Download:
    """Students are matched on whichever column holds the most of their ids."""
    table = read_table(path, lambda headings: columns.id_score(headings, id_column), encoding)
    index = IdIndex(ids)
    matches = {
        column: [(who, row) for row in table.rows if row.at(column) and (who := index.match(row.at(column)))]
        for column in columns.id_columns(table, id_column)
    }
    # Canvas's own numbers may equal short rolls by chance, so they count only when nothing else does.
    own = columns.find_columns(table.headings, "id") if columns.is_canvas(table) else []
    usable = [column for column, found in matches.items() if found]
    if not usable:
        cause = (
            f"has none of the graded students, such as {quoted(ids[:1])}. Download this course's gradebook, "
            "or name the column of their ids with --id-column."
        )
        raise table.heading_fault(cause)
    column = max(usable, key=lambda column: (column not in own, len(matches[column])))
    exact = {who: row for who, row in matches[column] if row.at(column) == who}
    rows: dict[str, Row] = {}
    for who, row in matches[column]:
        if (who not in exact or row.at(column) == who) and (first := rows.setdefault(who, row)) is not row:
            cause = f"both this row and row {first.number} could be the student {quoted([who])}. Delete one of them."
            raise QgenError(cause, table.place(row))
    return Download(table, table.headings[column], rows)


@dataclass(frozen=True)
class Gradebook:
    rows: Sequence[Sequence[str]]
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()


def _moodle(title: str, results: Sequence[Result], download: Download | None) -> Gradebook:
    if download:
        known = {"ID number": "idnumber", "Email address": "email(address)?", "Username": "username"}
        found = {name: at for name, pattern in known.items() if (at := download.column(pattern)) is not None}
        who = [[download.rows[result.student.id].at(at) for at in found.values()] for result in results]
        full = [name for index, name in enumerate(found) if all(cells[index] for cells in who)]
        if not full:
            raise _not_theirs(download, "an 'ID number', 'Email address' or 'Username' for every student", "Moodle")
        headings, key = list(found), full[0]
    else:
        key = "Email address" if all("@" in result.student.id for result in results) else "ID number"
        headings, who = [key], [[result.student.id] for result in results]
    rows = [[*cells, _total(one), _breakdown(one)] for cells, one in zip(who, results, strict=True)]
    note = f"In Moodle, match users by '{key}', and map '{title}' to a grade item out of {marks_text(results[0].most)}."
    return Gradebook([[*headings, title, "Feedback"], *rows], [note])


def _canvas(title: str, results: Sequence[Result], download: Download | None) -> Gradebook:
    if download:
        found = [download.column(name.replace(" ", "").lower()) for name in _CANVAS_COLUMNS]
        if found[1] is None or found[-1] is None:
            raise _not_theirs(download, "the columns 'ID' and 'Section'", "Canvas")
        who = [[download.rows[result.student.id].at(at) for at in found] for result in results]
        if found[0] is None:  # the download has the last and the first names apart
            surname, given = download.column("lastname"), download.column("firstname")
            for cells, result in zip(who, results, strict=True):
                cells[0] = ", ".join(filter(None, map(download.rows[result.student.id].at, (surname, given))))
        notes = []
    else:
        who = [[result.student.name, "", result.student.id, "", ""] for result in results]
        notes = ["Canvas will match each id as an SIS User ID, or else by name. --roster gives it its own ids."]
    # A number in brackets at the end would be taken for an assignment's id.
    fresh = re.sub(r"\((\d+)\)$", r"[\1]", _CANVAS_OWN.sub(lambda words: words[0].capitalize(), title))
    heading, warnings = _heading(title, fresh, results, download)
    rows = [[*cells, _total(one)] for cells, one in zip(who, results, strict=True)]
    points = ["Points Possible", "", "", "", "", marks_text(results[0].most)]
    return Gradebook([[*_CANVAS_COLUMNS, heading], points, *rows], notes, warnings)


def _blackboard(title: str, results: Sequence[Result], download: Download | None) -> Gradebook:
    heading, warnings = _heading(title, title, results, download)
    if download:
        if download.column("username") is None:
            raise _not_theirs(download, "the column 'Username'", "Blackboard")
        named = (download.column(pattern) for pattern in ("lastname", "firstname", "username", "studentid"))
        found = [at for at in named if at is not None]
        headings = [download.table.headings[at] for at in found]
        who = [[download.rows[result.student.id].at(at) for at in found] for result in results]
    else:
        headings, who = ["Username"], [[result.student.id] for result in results]
        warnings.append("Blackboard matches on usernames. Unless the ids are those, give its download as --roster.")
    rows = [[*cells, _total(one)] for cells, one in zip(who, results, strict=True)]
    note = f"If Blackboard makes a new column, edit it to be a score out of {marks_text(results[0].most)}."
    return Gradebook([[*headings, heading], *rows], [] if "|" in heading else [note], warnings)


def _heading(title: str, fresh: str, results: Sequence[Result], download: Download | None) -> tuple[str, list[str]]:
    """The download's column of this title, or else `fresh`; and what the lecturer should know about it."""
    if download is None:
        return fresh, []
    heading = download.heading_for(title)
    if heading is None:
        advice = "so the import makes one. To fill a column that is there, name it with --column."
        return fresh, [f"{download.table.file} has no column '{title}', {advice}"]
    points, most = download.points(heading), results[0].most
    if points is None or points == most:
        return heading, []
    advice = f"and the exam is out of {marks_text(most)}. Change the column's points before you import."
    return heading, [f"{quoted([heading])} is out of {marks_text(points)}, {advice}"]


def _not_theirs(download: Download, what: str, system: str) -> QgenError:
    cause = f"does not have {what}. Give the gradebook as {system} exports it, or leave out --roster."
    return download.table.heading_fault(cause)


def _total(one: Result) -> str:
    return "" if one.total is None else marks_text(one.total)


def _breakdown(one: Result) -> str:
    return ", ".join(f"{item}: {marks_text(marks)}" for item, marks in one.marks.items() if marks is not None)


def is_export(table: Table) -> bool:
    """Whether it has the columns of one of these gradebooks, or of the workbook of marks."""
    *first, last = table.headings
    if last == "Feedback" or first == list(_CANVAS_COLUMNS) or {"total", "max", "status"} <= set(table.headings):
        return True
    who = {heading.replace(" ", "").lower() for heading in first}
    is_blackboards = "username" in who and who <= {"lastname", "firstname", "username", "studentid"}
    return is_blackboards and all(re.fullmatch(r"[\d.]*", row.at(len(first))) for row in table.rows)


GRADEBOOKS: Mapping[str, Callable[[str, Sequence[Result], Download | None], Gradebook]] = {
    "moodle": _moodle,
    "canvas": _canvas,
    "blackboard": _blackboard,
}


def workbook(results: Sequence[Result]) -> bytes:
    """Ids stay text in it, and marks are numbers."""
    # These are slow to import, and the other gradebooks do without them.
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Grades")
    sheet.freeze_panes = "C2"
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 16, 30

    def cell(value: str | Decimal | None, *, bold: bool = False) -> Any:
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(sheet, NOT_IN_XML.sub(" ", value))
        text.data_type, text.number_format = "s", "@"  # whatever it starts with, and even once it is edited
        if bold:
            text.font = Font(name="Calibri", size=11, bold=True)
        return text

    is_coded = any(result.paper for result in results)
    headings = ["student_id", "name", *results[0].marks, "total", "max", "status", *["paper"] * is_coded]
    sheet.append([cell(heading, bold=True) for heading in headings])
    for result in results:
        who = (result.student.id, result.student.name)
        values = (*who, *result.marks.values(), result.total, result.most, result.status, *[result.paper] * is_coded)
        sheet.append([cell(value) for value in values])
    book.save(out := io.BytesIO())
    return out.getvalue()
