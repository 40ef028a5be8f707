"""The layout of the Responses report of a Moodle quiz."""

import re

from qgen.tables.columns import find_columns, heading_key
from qgen.tables.files import Table

_CLOZE_PART = re.compile(r"(?:^|; )part (\d{1,3}):", re.IGNORECASE)
_STILL_OPEN = ("inprogress", "overdue")
_NEVER_SENT = ("neversubmitted", "abandoned", "notstarted", "notyetstarted")


def is_from_moodle(table: Table) -> bool:
    return bool(numbered_columns(table, "response"))


def numbered_columns(table: Table, word: str) -> dict[int, int]:
    """The number in the heading of each column such as `Response 2`, by column."""
    found = find_columns(table.headings, rf"{word}\d{{1,3}}")
    return {column: int(heading_key(table.headings[column]).removeprefix(word)) for column in found}


def status_column(table: Table) -> int | None:
    """Moodle 4.5 heads it `Status`, and earlier versions `State`."""
    return next(iter(find_columns(table.headings, "status|state")), None) if is_from_moodle(table) else None


def unfinished_rows(table: Table) -> dict[int, str]:
    """The status of each attempt that was not handed in, by its row's number. One who never began has only a dash."""
    column = status_column(table)
    if column is None:
        return {}
    statuses = {row.number: "Not started" if row.at(column) == "-" else row.at(column) for row in table.rows}
    return {number: text for number, text in statuses.items() if heading_key(text) in (*_STILL_OPEN, *_NEVER_SENT)}


def is_still_open(status: str) -> bool:
    """Whether an attempt of this status may yet be handed in."""
    return heading_key(status) in _STILL_OPEN


def cloze_parts(cell: str) -> list[str]:
    """The answers in one of Moodle's cells; none for a question that was not answered."""
    if cell in ("", "-"):
        return []
    marks: list[re.Match[str]] = []
    for mark in _CLOZE_PART.finditer(cell):
        if int(mark[1]) == len(marks) + 1:
            marks.append(mark)
    if not marks or marks[0].start():
        return [cell]
    ends = [*(mark.start() for mark in marks[1:]), len(cell)]
    return [cell[mark.end() : end].strip() for mark, end in zip(marks, ends, strict=True)]
