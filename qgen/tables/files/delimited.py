"""CSV and its kin: text whose cells are parted by commas, semicolons, tabs or bars."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice

from qgen.errors import Place, QgenError
from qgen.tables.files.rows import HEADER_REACH, MAX_CELLS, Allowance, Row, too_large

_SEPARATORS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*[\r\n]', re.IGNORECASE)
_START = 500_000
_LONGEST_CELL = 10_000_000


def find_separator(data: bytes, encoding: str, score: Callable[[Sequence[str]], int]) -> str:
    """The one that Excel's `sep=` line declares, or else the one that gives the best row of headings."""
    start = _open(data, encoding).read(_START)
    if (declared := _DECLARED.match(start)) and declared[1] not in '"\r ':
        return declared[1]

    def merit(separator: str) -> tuple[int, int]:
        best = (0, 0)
        reader = csv.reader(io.StringIO(start, newline=""), delimiter=separator, skipinitialspace=True)
        with suppress(csv.Error):
            for cells in islice(filter(any, reader), HEADER_REACH):
                points = score([cell.strip() for cell in cells])
                best = max(best, (points, len(cells) if points else 0))
        return best[0], best[1] or start.count(separator)

    return max(_SEPARATORS, key=merit)


def read_rows(data: bytes, encoding: str, separator: str, file: str) -> list[Row]:
    """Every row that holds something."""
    if data.count(separator.encode()) + max(data.count(b"\n"), data.count(b"\r")) > MAX_CELLS:
        raise too_large(f"{MAX_CELLS:,} cells", Place(file))
    allowance = Allowance(file)
    rows: list[Row] = []
    for number, cells in enumerate(_records(data, encoding, separator, file), 1):
        rows += allowance.rows(number, cells)
    return rows[1:] if rows and rows[0].at(0).lower().startswith("sep=") else rows


def check_rows(header: Row, rows: Sequence[Row], separator: str, file: str) -> tuple[str, ...]:
    """Refuse rows whose cells have slipped out of their columns, and warn of those that may have."""
    width = len(header.cells)
    all_padded = len(rows) > 1 and len({len(row.cells) for row in rows}) == 1
    short, doubtful = [], []
    for row in rows:
        if len(row.cells) > width and (any(row.cells[width:]) or not all_padded):
            raise QgenError(
                f"has {len(row.cells)} cells under {width} headings, so its cells cannot be told apart. "
                f'Put a cell that holds {separator!r} in double quotes, as in "45{separator}2", or add the heading.',
                Place(file, row.number),
            )
        if any(header.cells[len(row.cells) :]):
            short.append(row.number)
        if width > 1 and (inner := _row_inside(row, separator, width)):
            if _shape(inner.partition(separator)[0]) == _shape(row.at(0)) != "a":
                raise _open_quote(Place(file, row.number))
            doubtful.append(row.number)
    findings = (
        (short, "fewer cells than headings. The missing cells at the end are read as empty"),
        (doubtful, 'a quoted cell that runs over several lines. Check that no stray " has swallowed other rows'),
    )
    return tuple(
        f"{file}, row {numbers[0]}{f' and {len(numbers) - 1:,} more' if numbers[1:] else ''}: {finding}."
        for numbers, finding in findings
        if numbers
    )


def _open(data: bytes, encoding: str) -> io.TextIOWrapper:
    return io.TextIOWrapper(io.BytesIO(data), encoding, newline="")


def _records(data: bytes, encoding: str, separator: str, file: str) -> Iterator[list[str]]:
    reader = csv.reader(_open(data, encoding), delimiter=separator, skipinitialspace=True, strict=True)
    usual_limit, line = csv.field_size_limit(_LONGEST_CELL), 1
    try:
        for cells in reader:
            yield cells
            line = reader.line_num + 1
    except csv.Error as error:
        if "limit" in str(error):
            cause = f'has a cell of over {_LONGEST_CELL:,} characters. Shorten it, or close its quote (").'
            raise QgenError(cause, Place(file, line)) from None
        raise _open_quote(Place(file, line)) from None
    finally:
        csv.field_size_limit(usual_limit)


def _open_quote(place: Place) -> QgenError:
    return QgenError('has a quote (") that is not closed at the end of its cell. Close it or remove it.', place)


def _row_inside(row: Row, separator: str, width: int) -> str:
    """The second line of a row of several lines, if it has the cells of a whole row: two stray quotes do that."""
    whole = separator.join(row.cells)
    if "\n" not in whole and "\r" not in whole:
        return ""
    second = re.split(r"[\r\n]+", whole, maxsplit=2)[1]
    return second if second.count(separator) >= width - 1 else ""


def _shape(text: str) -> str:
    """`a9` for CE429: what the cells of one column have in common."""
    return re.sub(r"\d+", "9", re.sub(r"(?:[^\W\d]|\s)+", "a", text[:100].strip()))
