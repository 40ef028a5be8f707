"""A class's marks as an Excel workbook, in which ids stay text and marks are numbers."""

import io
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from qgen.lms.elements import NOT_IN_XML
from qgen.lms.totals import Result


def workbook(results: Sequence[Result]) -> bytes:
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
