"""What qgen notes in each row of a table that people may edit, after the basis: what it wrote that row from.

So an edit can be told from a table that is merely out of date, as one is that stayed open in a spreadsheet or came
from another machine. And a row stays with its script when the script gets another writer.
"""

import hashlib
import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import NamedTuple

from qgen.decisions.exam_class import ExamClass
from qgen.grading.overrides import answer_digest, short_digest
from qgen.tables.ids import is_rounded, loosen

_ORIGIN = re.compile("([0-9a-f]{8})([0-9a-f]{8})([0-9a-f]{4})([0-9a-f]{6})?")
_DECIMAL_COMMA = re.compile(r"-?\d+,(?!\d{3}$)\d+(e[-+]?\d+)?", re.IGNORECASE)


class Origin(NamedTuple):
    """Short digests."""

    script: str
    cells: str
    """Of those that may be edited, but for the id."""
    label: str
    table: str = ""
    """Of all the rows that the table had."""

    def __str__(self) -> str:
        return "".join(self)

    @property
    def row(self) -> str:
        return self.script + self.cells

    @staticmethod
    def of(script_id: str, label: str, cells: object) -> "Origin":
        return Origin(_digest(script_id), short_digest(cells), _digest(loosen(label))[:4])

    @staticmethod
    def parse(text: str) -> "Origin | None":
        found = _ORIGIN.fullmatch(text.lower())
        return Origin(*found.groups("")) if found else None

    def has_id(self, typed_id: str) -> bool:
        """Whether the row's id is still the one that was written, or what a spreadsheet has made of it."""
        return self.label == _digest(loosen(typed_id))[:4] or is_rounded(typed_id)


@lru_cache(maxsize=1 << 14)
def _digest(text: str) -> str:
    return short_digest(text)


def is_same_answer(written: str, read: str) -> bool:
    """Whether a cell has only what a spreadsheet makes of an answer: 1.5 or 1,5 for 1.50. But 1,234 is not 1.234."""
    if _DECIMAL_COMMA.fullmatch(read) and "," not in written:
        read = read.replace(",", ".")
    return answer_digest(written) == answer_digest(read)


def table_digest(origins: Iterable[Origin]) -> str:
    return hashlib.sha256("".join(sorted({origin.row for origin in origins})).encode()).hexdigest()[:6]


def deleted_rows(read: Collection[Origin], current: Collection[Origin]) -> set[str] | None:
    """The rows that a person has deleted from a table. None if they were deleted from one that was out of date."""
    written = {origin.table for origin in read}
    if not written or table_digest(current) in written:
        return {origin.row for origin in current} - {origin.row for origin in read}
    return set() if table_digest(read) in written else None


class RowScripts:
    """Finds the script that a row is about."""

    def __init__(self, exam_class: ExamClass) -> None:
        self._class = exam_class
        logged = (key[1] for kind in ("mark", "answer") for key in exam_class.log.keys(kind))
        self._by_digest = {_digest(script_id): script_id for script_id in {*logged, *exam_class.by_id}}

    def written_for(self, origin: Origin | None) -> str:
        """The identity of the script that qgen wrote the row for. Empty if that is not known."""
        return self._by_digest.get(origin.script, "") if origin else ""

    def script_id(self, typed_id: str, origin: Origin | None) -> str:
        """That script; unless a person has put another student's id on the row, or wrote the row themselves."""
        named, own = self._class.find(typed_id), self.written_for(origin)
        if origin and own and (origin.has_id(typed_id) or not named):
            return own
        return named.id if named else self._class.departed_id(typed_id)
