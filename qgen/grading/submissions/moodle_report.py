"""The layout of the Responses report of a Moodle quiz."""

import re

from qgen.tables.columns import find_columns, heading_key
from qgen.tables.files import Table

_CLOZE_PART = re.compile(r"(?:^|; )part (\d{1,3}):", re.IGNORECASE)
VERSION_CODE = re.compile(r"\bVersion\s+(v[0-9a-f]{8})\b")
CUT_SHORT = (
    "It seems that Moodle has dropped what followed a '<' from this download. Fill in the cells that were cut from the "
    "report on screen, or let Moodle's own marks stand."
)
_AS_EXPORTED = re.compile(r"\(a\) .*\[[\d.]+ marks?\]", re.DOTALL)
_NUMBERED_HEADING = re.compile(r"\D{2,} ?\d{1,3}")
_FOREIGN_PARTS = re.compile(r"(?!part )([^\d:;]{2,20})1 ?[:：].*; \1 ?2 ?[:：]", re.IGNORECASE | re.DOTALL)
_SAMPLE = 50
_STILL_OPEN = ("inprogress", "overdue")
_NEVER_SENT = ("neversubmitted", "abandoned", "notstarted", "notyetstarted")


def is_from_moodle(table: Table) -> bool:
    return bool(numbered_columns(table, "response"))


def refuse_other_language(table: Table) -> None:
    """Such a report has numbered headings such as `Antwort 1`, over cells such as `Teil 1: 5; Teil 2: 7`."""
    numbered = [column for column, heading in enumerate(table.headings) if _NUMBERED_HEADING.fullmatch(heading)]
    cells = (row.at(column) for row in table.rows[:_SAMPLE] for column in numbered)
    if not is_from_moodle(table) and any(VERSION_CODE.search(cell) or _FOREIGN_PARTS.match(cell) for cell in cells):
        raise table.heading_fault(
            "is Moodle's Responses report in a language that qgen cannot read. Choose English under Language in "
            "Moodle's user menu, and download it again."
        )


def why_cut_short(table: Table) -> str:
    """What to tell a lecturer whose download has lost the ends of its cells. It is empty if none shows that."""
    texts, responses, rights = (numbered_columns(table, word) for word in ("question", "response", "rightanswer"))
    cells = [row.at(column) for row in table.rows for column in (*texts, *responses, *rights)]
    statements = [row.at(column) for row in table.rows for column in texts]
    is_cut = any(cell.count(r"\(") > cell.count(r"\)") for cell in cells)
    is_cut = is_cut or any(_AS_EXPORTED.search(text) and not VERSION_CODE.search(text) for text in statements)
    return CUT_SHORT if is_cut else ""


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
