"""Fits a table from a question's text to the page."""

import math
import re

from qgen.markup.lettering import Run, width
from qgen.render.maths.typesetting import formulas_width, without_tags

_TABLE = re.compile(r'<table(?: class="long")?>.*?</table>', re.DOTALL)
_ROW = re.compile(r"<tr>(.*?)</tr>", re.DOTALL)
_CELL = re.compile(r"<t[hd][ >].*?</t[hd]>", re.DOTALL)
_PADDING = 1.2
_MOST_ROWS_UNBROKEN = 25


def fitted(html: str, room: float) -> str:
    """A table wider than `room` ems continues below itself, and a long one is marked as free to cross pages."""
    return _TABLE.sub(lambda table: _fitted(table[0], room), html)


def _fitted(table: str, room: float) -> str:
    rows = [_CELL.findall(row) for row in _ROW.findall(table)]
    opening = '<table class="long">' if len(rows) > _MOST_ROWS_UNBROKEN else "<table>"
    widths = [max(map(_least_width, column)) + _PADDING for column in zip(*rows, strict=True)]
    if sum(widths) <= room:
        return table.replace("<table>", opening, 1)
    # The first column names the rows, and so is repeated, unless it is itself a reading.
    labels = 0 if re.match(r"[-−+]?\.?\d", without_tags(rows[0][0])) or widths[0] > room / 2 else 1
    tables = []
    for columns in _shared_out(widths, labels, room - sum(widths[:labels])):
        head, *body = (f"<tr>{''.join(row[:labels] + row[columns])}</tr>" for row in rows)
        tables.append(f"{opening}<thead>{head}</thead><tbody>{''.join(body)}</tbody></table>")
    return "\n".join(tables)


def _shared_out(widths: list[float], start: int, room: float) -> list[slice]:
    """The columns from `start` on, in runs that each fit the room and are about equally long."""
    most = math.ceil((len(widths) - start) / math.ceil(sum(widths[start:]) / room))
    runs = []
    while start < len(widths):
        end = min(start + most, len(widths))
        while end > start + 1 and sum(widths[start:end]) > room:
            end -= 1
        runs.append(slice(start, end))
        start = end
    return runs


def _least_width(cell: str) -> float:
    """That of the longest stretch which no line break can part, in ems."""
    is_bold = "<strong>" in cell
    words = (width((Run(word, bold=is_bold),)) for word in without_tags(cell).split(" "))
    return max(words) + formulas_width(cell)
