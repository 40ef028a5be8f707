"""The zip that a Moodle assignment takes under "Upload multiple feedback files in a zip".

Moodle splits each file's name at underscores, and gives the file to the participant whose number is the second piece.
Those numbers belong to one assignment, and only its grading worksheet has them.
"""

import io
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from qgen.errors import QgenError
from qgen.grading.submissions.owners import Owners, find_id_column
from qgen.mail.returns import Return
from qgen.tables import columns
from qgen.tables.columns import quoted
from qgen.tables.directory import Directory
from qgen.tables.files import Table, read_table
from qgen.tables.student import Student

_PARTICIPANT = re.compile(r"[^\W\d]\D{0,40}([0-9]{1,18})")
"""`Participant 123`, in the site's own language."""
_FEWEST_COLUMNS, _SHORTEST_WORD = 7, 6
_DOWNLOAD = "In the assignment, enable the offline grading worksheet, and download that."


@dataclass(frozen=True)
class Worksheet:
    participants: Mapping[str, str]
    """Moodle's number for each student, by qgen's id."""
    doubts: Mapping[str, str]
    notes: Sequence[str]
    warnings: Sequence[str]

    def fault_of(self, student_id: str) -> str:
        return self.doubts.get(student_id, "") if student_id in self.participants else "not in the worksheet"


def read_worksheet(path: Path, students: Sequence[Student], id_column: str | None, encoding: str | None) -> Worksheet:
    table = read_table(path, lambda headings: columns.id_score(headings, id_column), encoding)
    numbers = _participant_numbers(table)
    if not columns.id_columns(table, id_column):
        cause = (
            f"has no column of ids or addresses among {quoted(table.headings)}. Name it with --id-column, or "
            "reveal the students' identities in Moodle, and download it again."
        )
        raise table.heading_fault(cause)
    directory = Directory(students)
    key = find_id_column(table, directory, id_column)
    owners = Owners(table, key, columns.find_names(table), directory)
    found, doubts = defaultdict(set), {}
    for row, number in zip(table.rows, numbers, strict=True):
        if owner := owners.of(row):
            found[owner].add(number)
            if doubt := owners.doubt(row, owner):
                doubts[owner] = f"row {row.number} of the worksheet {doubt}"
    if not found:
        advice = "Give --roster a class list that has both their ids and their email addresses."
        raise table.heading_fault(f"has none of the exam's students. {advice}")
    doubts |= {owner: "in the worksheet twice" for owner, own in found.items() if len(own) > 1}
    return Worksheet({owner: min(own) for owner, own in found.items()}, doubts, table.notes, table.warnings)


def _participant_numbers(table: Table) -> list[str]:
    """In another language the worksheet is known by its shape: many columns, and one word before every number.

    A class list's `S001`, or its `Group 1`, must not pass for a participant.
    """
    named = columns.find_columns(table.headings, "identifier")
    words = {row.at(0).rstrip("0123456789 ") for row in table.rows}
    has_shape = len(table.headings) >= _FEWEST_COLUMNS and len(words) == 1 and len(min(words)) >= _SHORTEST_WORD
    if not named and not has_shape:
        raise table.heading_fault(f"has no column 'Identifier'. {_DOWNLOAD}")
    seen: dict[str, int] = {}
    for row in table.rows:
        cell = row.at(named[0] if named else 0)
        if not (found := _PARTICIPANT.fullmatch(cell)):
            cause = f"{quoted([cell]) or 'an empty cell'} is not an identifier such as 'Participant 123'. {_DOWNLOAD}"
            raise QgenError(cause, table.place(row))
        if (first := seen.setdefault(str(int(found[1])), row.number)) != row.number:
            raise QgenError(f"{quoted([cell])} is in row {first} too. {_DOWNLOAD}", table.place(row))
    return list(seen)


def feedback_zip(returns: Sequence[Return], worksheet: Worksheet) -> bytes:
    with ZipFile(out := io.BytesIO(), "w") as archive:
        for one in returns:
            # Only the lecturer reads this piece. It must hold no underscore or slash, and start with no dot.
            who = re.sub(r"[^A-Za-z0-9]+", "-", one.student.id).strip("-")[:40] or "student"
            for name, path in one.files.items():
                entry = ZipInfo(f"{who}_{worksheet.participants[one.student.id]}_assignsubmission_file_{name}")
                archive.writestr(entry, path.read_bytes(), ZIP_DEFLATED)
    return out.getvalue()
