"""The number format of each cell of an xls or xlsb workbook. Calamine reads the values, but gives 0.23 for 23%."""

import io
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum
from struct import unpack_from

from olefile import OleFileIO

from qgen.tables.files.archive import Archive
from qgen.tables.files.number_formats import Format, excel_format
from qgen.tables.files.xlsx import linked_parts

XLSB_WORKBOOK = "xl/workbook.bin"


@dataclass(frozen=True, slots=True)
class Cell:
    row: int
    column: int
    """Both count from 0."""
    format: Format | None
    """None for an error, such as #DIV/0!."""


class _Xls(IntEnum):
    """The kinds of record, as Microsoft's [MS-XLS] numbers them."""

    FORMULA = 0x0006
    END = 0x000A
    SHEET = 0x0085
    NUMBERS = 0x00BD
    RICH_TEXT = 0x00D6
    STYLE = 0x00E0
    SHARED_TEXT = 0x00FD
    NUMBER = 0x0203
    TEXT = 0x0204
    TRUTH_OR_ERROR = 0x0205
    SHORT_NUMBER = 0x027E
    FORMAT = 0x041E


class _Xlsb(IntEnum):
    """The same, from [MS-XLSB]. Every kind from SHORT_NUMBER to FORMULA_ERROR is a filled cell."""

    ROW = 0
    SHORT_NUMBER = 2
    ERROR = 3
    FORMULA_ERROR = 11
    FORMAT = 44
    STYLE = 47
    SHEET = 156
    CELL_STYLES = 617


_XLS_PLAIN_CELLS = (_Xls.NUMBER, _Xls.SHORT_NUMBER, _Xls.TEXT, _Xls.SHARED_TEXT, _Xls.RICH_TEXT)
_EXCEL_97 = 0x0600


def xls_cells(data: bytes) -> Iterator[Iterator[Cell]]:
    """The filled cells of each sheet, in the workbook's order."""
    with OleFileIO(io.BytesIO(data)) as container:
        stream = container.openstream("Workbook" if container.exists("Workbook") else "Book").read()
    has_unicode = unpack_from("<H", stream, 4)[0] >= _EXCEL_97
    codes, styles, starts = {}, [], []
    for kind, body in _xls_records(stream, 0):
        if kind == _Xls.FORMAT:
            code = (
                body[5:].decode("utf-16-le" if body[4] & 1 else "latin-1")
                if has_unicode
                else body[3:].decode("latin-1")
            )
            codes[unpack_from("<H", body)[0]] = code
        elif kind == _Xls.STYLE:
            styles.append(unpack_from("<H", body, 2)[0])
        elif kind == _Xls.SHEET:
            starts.append(unpack_from("<I", body)[0])
    formats = _formats(styles, codes)
    return (_xls_sheet(stream, start, formats) for start in starts)


def _xls_records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    while at + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, at)
        if kind == _Xls.END:
            return
        yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _xls_sheet(stream: bytes, start: int, formats: list[Format]) -> Iterator[Cell]:
    for kind, body in _xls_records(stream, start):
        if kind == _Xls.NUMBERS:
            row, first = unpack_from("<HH", body)
            for column, at in enumerate(range(4, len(body) - 2, 6), first):
                yield Cell(row, column, formats[unpack_from("<H", body, at)[0]])
        elif kind in _XLS_PLAIN_CELLS or kind in (_Xls.FORMULA, _Xls.TRUTH_OR_ERROR):
            row, column, style = unpack_from("<HHH", body)
            is_error = kind == _Xls.TRUTH_OR_ERROR and body[7] == 1
            gives_error = kind == _Xls.FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff"
            yield Cell(row, column, None if is_error or gives_error else formats[style])


def xlsb_cells(archive: Archive) -> Iterator[Iterator[Cell]]:
    """The filled cells of each sheet, in the workbook's order."""
    parts, by_kind = linked_parts(archive, XLSB_WORKBOOK)
    if "sharedStrings" in by_kind:
        archive.pay_for(by_kind["sharedStrings"])
    codes: dict[int, str] = {}
    styles: list[int] = []
    for kind, body in _xlsb_records(archive.read(by_kind["styles"]) if "styles" in by_kind else b""):
        if kind == _Xlsb.FORMAT:
            codes[unpack_from("<H", body)[0]] = _wide_text(body, 2)
        elif kind == _Xlsb.CELL_STYLES:
            styles = []  # those before were named styles, which no cell refers to
        elif kind == _Xlsb.STYLE:
            styles.append(unpack_from("<H", body, 2)[0])
    formats = _formats(styles or [0], codes)
    links = [_wide_text(body, 8) for kind, body in _xlsb_records(archive.read(XLSB_WORKBOOK)) if kind == _Xlsb.SHEET]
    return (_xlsb_sheet(archive.read(parts[link]), formats) for link in links if link)


def _xlsb_records(part: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(part):
        kind, at = _packed_number(part, at)
        size, at = _packed_number(part, at)
        yield kind, part[at : at + size]
        at += size


def _packed_number(part: bytes, at: int) -> tuple[int, int]:
    """A number of up to four bytes, seven bits to each, and where it ends."""
    number = 0
    for count in range(4):
        number |= (part[at + count] & 0x7F) << (7 * count)
        if part[at + count] < 0x80:
            break
    return number, at + count + 1


def _wide_text(body: bytes, at: int) -> str:
    length = max(0, unpack_from("<i", body, at)[0])
    return body[at + 4 : at + 4 + 2 * length].decode("utf-16-le")


def _xlsb_sheet(part: bytes, formats: list[Format]) -> Iterator[Cell]:
    row = 0
    for kind, body in _xlsb_records(part):
        if kind == _Xlsb.ROW:
            row = unpack_from("<I", body)[0]
        elif _Xlsb.SHORT_NUMBER <= kind <= _Xlsb.FORMULA_ERROR:
            column, style = unpack_from("<II", body)
            yield Cell(row, column, None if kind in (_Xlsb.ERROR, _Xlsb.FORMULA_ERROR) else formats[style & 0xFFFFFF])


def _formats(styles: list[int], codes: Mapping[int, str]) -> list[Format]:
    """Calamine has made dates of the dates already, so the workbook's first year does not matter here."""
    formats = {number: excel_format(number, codes.get(number), from_1904=False) for number in set(styles)}
    return [formats[number] for number in styles]
