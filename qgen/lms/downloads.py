"""A learning system's own gradebook download, which knows its students and its columns by the system's ids."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from qgen.errors import QgenError
from qgen.tables import columns
from qgen.tables.columns import quoted
from qgen.tables.files import Row, Table, read_table
from qgen.tables.ids import IdIndex

_TAG = re.compile(r"\s*(\(\d+\)|(\[[^\]]*\]\s*)?\|\d+)$")
"""What Canvas and Blackboard put after a column's title."""


@dataclass(frozen=True)
class Download:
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
            raise QgenError(cause, self.table.place(self.table.header))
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
        raise QgenError(cause, table.place(table.header))
    column = max(usable, key=lambda column: (column not in own, len(matches[column])))
    exact = {who: row for who, row in matches[column] if row.at(column) == who}
    rows: dict[str, Row] = {}
    for who, row in matches[column]:
        if (who not in exact or row.at(column) == who) and (first := rows.setdefault(who, row)) is not row:
            cause = f"both this row and row {first.number} could be the student {quoted([who])}. Delete one of them."
            raise QgenError(cause, table.place(row))
    return Download(table, table.headings[column], rows)
