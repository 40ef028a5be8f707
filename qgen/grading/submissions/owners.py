"""Whose a row of answers is, by all that it says: its id, its other identifiers and its name."""

from collections.abc import Sequence
from functools import cache

from qgen.tables import columns
from qgen.tables.columns import Names, quoted
from qgen.tables.directory import Directory, Finder, is_distinctive
from qgen.tables.files import Row, Table
from qgen.tables.names import NameIndex

_SAMPLE = 1_000
_MANY_STUDENTS = 3


def find_id_column(table: Table, directory: Directory, id_column: str | None) -> int:
    """The likeliest by its heading, unless another has more than twice as many of the roster's students."""
    candidates = columns.id_columns(table, id_column)
    if not candidates:
        raise columns.no_id_column(table)
    known = {column: sum(map(bool, _sampled_owners(table, column, directory))) for column in candidates}
    return columns.sole(table, next(column for column in candidates if 2 * known[column] >= max(known.values())))


def _finder(table: Table, column: int, directory: Directory) -> Finder:
    return directory.finder(table.headings[column], [row.at(column) for row in table.rows[:_SAMPLE]])


def _sampled_owners(table: Table, column: int, directory: Directory) -> list[str | None]:
    find = _finder(table, column, directory)
    return [find(row.at(column)) for row in table.rows[:_SAMPLE]]


class Owners:
    """The owners of one table's rows. `key` is its column of ids, and `names` are where its names are."""

    def __init__(self, table: Table, key: int, names: Names, directory: Directory) -> None:
        self._table, self._key, self._directory = table, key, directory
        self._by_key = _finder(table, key, directory)
        by_key = _sampled_owners(table, key, directory)
        others = [column for column in columns.id_columns(table, None) if column != key]
        self._finders = {column: _finder(table, column, directory) for column in others}
        self._in_step = {column for column in others if _agree(by_key, _sampled_owners(table, column, directory))}
        # A form records whoever was signed in, so one name in every row is the typist's.
        is_typist = len(set(by_key)) >= _MANY_STUDENTS and len(set(map(names.of, table.rows[:_SAMPLE]))) == 1
        self._names = Names(()) if is_typist else names
        self._others_named = cache(NameIndex(directory.students.values()).others_named)

    def of(self, row: Row) -> str | None:
        """The student that the id stands for; or else the one that the row's other identifiers agree on."""
        if (owner := self._by_key(row.at(self._key))) or not self._directory.has_other_ids:
            return owner
        named = set(self._also_named(row).values())
        return named.pop() if len(named) == 1 else None

    def doubt(self, row: Row, owner: str) -> str:
        """Why the row may not be its owner's, naming both people. It is empty when all agrees."""
        identified = f"is identified as {self._called(owner)}"
        for column, other in self._also_named(row).items():
            if other != owner:
                return (
                    f"{identified}, but its {quoted([self._table.headings[column]])} is that of {self._called(other)}"
                )
        name = self._names.of(row)
        others = self._others_named(owner, name)
        if others is None or self._directory.find(name) == owner:
            return ""
        whose = f", which fits {' or '.join(map(self._called, others[:3]))}" if others else ""
        return f"{identified}, but has the name {quoted([name])}{whose}"

    def _also_named(self, row: Row) -> dict[int, str]:
        """Who each of the other columns of identifiers stands for. A short number counts only in a proven column."""
        return {
            column: student_id
            for column, find in self._finders.items()
            if (student_id := find(row.at(column))) and (column in self._in_step or is_distinctive(row.at(column)))
        }

    def _called(self, student_id: str) -> str:
        name = self._directory.students[student_id].name
        return f"{student_id} ({name})" if name else student_id


def _agree(by_key: Sequence[str | None], by_other: Sequence[str | None]) -> bool:
    """Whether two columns give the same student in most rows."""
    same = sum(bool(owner) and owner == other for owner, other in zip(by_key, by_other, strict=True))
    return 2 * same > len(by_key)
