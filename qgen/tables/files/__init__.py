"""The one reader of tables. A file is known by its content, and every cell comes out as text."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.files import read_bytes
from qgen.tables.files import delimited, ods
from qgen.tables.files.archive import XLSB_WORKBOOK, XLSX_WORKBOOK, Archive, refusing_damage
from qgen.tables.files.decoding import SAVE_AGAIN, find_encoding
from qgen.tables.files.rows import HEADER_REACH, MAX_BYTES, Row, Sheet

__all__ = ["Row", "Score", "Table", "read_table"]

Score = Callable[[Sequence[str]], int]
"""How much a row looks like the headings that are wanted; 0 for not at all."""

_XLS_START = b"\xd0\xcf\x11\xe0"
_ZIP_STARTS = (b"PK\x03\x04", b"PK\x05\x06")
_OTHER_KINDS = {
    b"%PDF": "is a PDF, not a table. Give the spreadsheet or the CSV file that it was made from.",
    b"\x1f\x8b": "is compressed with gzip. Unpack it and give the file that is inside.",
    **dict.fromkeys([b"<?xml", b"<!DOCTYPE", b"<!doctype", b"<html", b"<table"], f"is HTML or XML. {SAVE_AGAIN}"),
}


@dataclass(frozen=True)
class Table:
    file: str
    header: Row
    rows: Sequence[Row]
    """The rows under the headings that hold something."""
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    rival_sheets: tuple[str, ...] = ()
    """Sheets that were not read, though their headings are as good."""

    @property
    def headings(self) -> tuple[str, ...]:
        return self.header.cells

    def place(self, row: Row, what: str = "") -> Place:
        """Where that row is, for a message."""
        return Place(self.file, row.number, what)

    def heading_fault(self, cause: str) -> QgenError:
        return QgenError(cause, self.place(self.header))


def read_table(path: Path, score: Score, encoding: str | None = None, guess: str | None = None) -> Table:
    """The table under the row that scores best, or under the first of the fullest rows when none scores.

    `encoding` is that of a text file that is not in Unicode. Without it, one is guessed, or `guess` is kept.
    """
    data, file = read_bytes(path, MAX_BYTES), str(path)
    for start, cause in _OTHER_KINDS.items():
        if data.startswith(start):
            raise QgenError(cause, Place(file))
    if data.startswith((_XLS_START, *_ZIP_STARTS)):
        return _from_sheets(_sheets(data, file), file, score)
    encoding, notes = find_encoding(data, file, encoding, guess)
    separator = delimited.find_separator(data, encoding, score)
    every_row = delimited.read_rows(data, encoding, separator, file)
    header, rows = _split(every_row, score, file)
    _refuse_second_table(header, every_row, score, file)
    warnings = delimited.check_rows(header, rows, separator, file) if score(header.cells) else ()
    return Table(file, header, rows, notes, warnings)


def _sheets(data: bytes, file: str) -> list[Sheet]:
    from qgen.tables.files import excel, xlsb  # slow to import, and most tables are text

    with refusing_damage(file):
        if data.startswith(_XLS_START):
            return excel.xls_sheets(data, file)
        archive = Archive(data, file)
        if XLSX_WORKBOOK in archive:
            return excel.xlsx_sheets(archive)
        if ods.CONTENT in archive:
            return ods.read_sheets(archive)
        if XLSB_WORKBOOK in archive:
            return xlsb.xlsb_sheets(data, archive)
    raise QgenError("is a zip file, but not a workbook. If it holds a CSV file, unpack it and give that.", Place(file))


def _from_sheets(sheets: Sequence[Sheet], file: str, score: Score) -> Table:
    sheets = [sheet for sheet in sheets if sheet.rows] or [Sheet("", [])]
    found = [_split(sheet.rows, score, file) for sheet in sheets]
    merits = [(score(header.cells), bool(rows)) for header, rows in found]
    best = merits.index(max(merits))
    _refuse_second_table(found[best][0], sheets[best].rows, score, file)
    others = [index for index in range(len(sheets)) if index != best]
    rivals = tuple(sheets[index].name for index in others if merits[index] >= (merits[best][0], True))
    notes = (f"{file}: read the sheet '{sheets[best].name}' and no other.",) if others else ()
    warnings = tuple(
        f"{file}: the sheet '{name}' has such headings too, but was not read. If it is needed, save it as a file."
        for name in rivals
    )
    return Table(file, *found[best], notes, warnings, rivals)


def _unmarked(row: Row) -> Row:
    """A spreadsheet that opens a CSV file in the wrong code page keeps its byte-order mark, as letters."""
    return Row(row.number, (row.cells[0].removeprefix("ï»¿"), *row.cells[1:]))


def _split(rows: Sequence[Row], score: Score, file: str) -> tuple[Row, list[Row]]:
    """The headings, and the rows under them but for the headings again, as on each page of a printed list."""
    rows = [*map(_unmarked, rows[:1]), *rows[1:]]
    if not rows:
        raise QgenError("is empty. It needs a row of headings, and the students' rows under it.", Place(file))
    merits = [score(row.cells) for row in rows[:HEADER_REACH]]
    if not any(merits):
        merits = [sum(map(bool, row.cells)) for row in rows[:HEADER_REACH]]
    best = merits.index(max(merits))
    header = rows[best]
    return header, [row for row in rows[best + 1 :] if row.cells != header.cells and not _is_rule(row)]


def _is_rule(row: Row) -> bool:
    """Whether the row is only a line drawn across the table."""
    return row.cells[0].startswith(("---", "===", "___", "```")) and not "".join(row.cells).strip("-=_`")


def _refuse_second_table(header: Row, rows: Sequence[Row], score: Score, file: str) -> None:
    """Two tables, one under the other, would have the second read under the first one's headings."""
    headings = set(header.cells) - {""}
    for row in rows:
        if (
            len(headings.intersection(row.cells)) > 1
            and row.number != header.number
            and row.cells != header.cells
            and score(row.cells)
        ):
            raise QgenError(
                f"is a second row of headings, unlike those in row {header.number}. Keep one table in a file.",
                Place(file, row.number),
            )
