"""Excel's binary workbooks, xls and xlsb. Calamine gives the values, and each is written in its cell's format."""

import io
import struct
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from qgen.errors import Place
from qgen.tables.files.archive import damaged
from qgen.tables.files.binary_formats import Cell
from qgen.tables.files.number_formats import Format, duration, plain
from qgen.tables.files.rows import MAX_CELLS, Allowance, Row, Sheet, too_large

_Formats = Mapping[tuple[int, int], Format | None]


@contextmanager
def refusing_damage(file: str) -> Iterator[None]:
    """Whatever is wrong with a binary workbook comes out as one message."""
    try:
        yield
    except (CalamineError, OSError, struct.error, LookupError, ValueError, OverflowError):
        raise damaged(file) from None
    except BaseException as error:
        # Calamine's compiled code raises a class that cannot be imported, and that is no Exception.
        if type(error).__name__ == "PanicException":
            raise damaged(file) from None
        raise


def read_sheets(data: bytes, cells: Iterable[Iterable[Cell]], file: str) -> list[Sheet]:
    """The worksheets that are not hidden, in order. `cells` has the filled cells of every sheet."""
    formats = list(_within_limit(cells, file))
    allowance, sheets = Allowance(file), []
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
        for index, (sheet, own) in enumerate(zip(book.sheets_metadata, formats, strict=True)):
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible:
                sheets.append(Sheet(sheet.name, list(_rows(book.get_sheet_by_index(index), own, allowance))))
    return sheets


def _within_limit(sheets: Iterable[Iterable[Cell]], file: str) -> Iterator[_Formats]:
    """Calamine makes room for every cell up to the last that is filled, so the empty ones are counted too."""
    room = MAX_CELLS
    for cells in sheets:
        formats = {}
        height = width = 0
        for cell in cells:
            height, width = max(height, cell.row + 1), max(width, cell.column + 1)
            if height * width > room:
                raise too_large(f"{MAX_CELLS:,} cells", Place(file))
            if cell.format is not plain:
                formats[cell.row, cell.column] = cell.format
        room -= height * width
        yield formats


def _rows(sheet: CalamineSheet, formats: _Formats, allowance: Allowance) -> Iterator[Row]:
    for row, values in enumerate(sheet.to_python(skip_empty_area=False)):
        cells = [_text(value, formats.get((row, column), plain)) for column, value in enumerate(values)]
        while cells and not cells[-1]:
            cells.pop()
        yield from allowance.rows(row + 1, cells)


def _text(value: float | str | time | date | timedelta, number_format: Format | None) -> str:
    if number_format is None:
        return "#ERROR!"
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return number_format(float(value))
    if isinstance(value, timedelta):
        return duration(value / timedelta(days=1))
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    return str(value)
