"""A question's own table of values, and the function that looks a value up in it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Any

from qgen.errors import QgenError, suggest
from qgen.solver.functions import NOISE, Function
from qgen.solver.kinds import Kind, common
from qgen.solver.quantity import decimal
from qgen.solver.syntax import Node
from qgen.solver.units import Unit


@dataclass(frozen=True)
class Column:
    name: str
    unit: Unit
    kind: Kind
    """That of one entry."""
    entries: tuple[Decimal | str, ...]
    """As they are printed."""

    @cached_property
    def values(self) -> tuple[Any, ...]:
        return tuple(entry if isinstance(entry, str) else float(entry) * self.unit.factor for entry in self.entries)


@dataclass(frozen=True)
class Table:
    name: str
    columns: Mapping[str, Column]
    interpolates: bool
    is_printed: bool
    across: Column | None = None
    """In a two-way table, the value that each column but the first stands for."""
    interpolates_across: bool = False

    @property
    def keys(self) -> Column:
        """The first column, by which a row is found."""
        return next(iter(self.columns.values()))

    def rows_at(self, key: float | str) -> tuple[int, ...]:
        """The row that has this key, or the two that it lies between: (0, 1) for 25 among the keys 20, 30 and 40."""
        keys = self.keys.values
        for row, own in enumerate(keys):
            if own == key or (not isinstance(key, str) and abs(own - key) <= NOISE * abs(own)):
                return (row,)
        for row in range(len(keys) - 1):
            if self.interpolates and min(keys[row : row + 2]) < key < max(keys[row : row + 2]):
                return row, row + 1
        wanted = key if isinstance(key, str) else f"{key / self.keys.unit.factor:.6g} {self.keys.unit.text}".strip()
        where = "is outside" if self.interpolates else "is not a row of"
        raise ValueError(f"{self.keys.name} = {wanted} {where} the table '{self.name}'")

    def nearest_key(self, key: float) -> float:
        """The key of the row that is read by someone who does not interpolate."""
        return float(min(self.keys.values, key=lambda own: abs(own - key)))

    def column(self, heading: str | float) -> Column:
        """The one of this name. For a number, one that has the unit of all."""
        return self.columns[heading] if isinstance(heading, str) else [*self.columns.values()][-1]

    def row_at(self, key: float | str) -> "Table":
        """A two-way table's row, interpolated if need be, as a table of two columns that `across` is the key of."""
        assert self.across
        _, *columns = self.columns.values()
        unit = columns[0].unit
        entries = tuple(decimal(self.value(key, column.name) / unit.factor) for column in columns)
        row = Column("row", unit, columns[0].kind, entries)
        return Table(self.name, {"": self.across, "row": row}, self.interpolates_across, self.is_printed)

    def value(self, key: Any, column: str | float) -> Any:
        """The column's entry at this key, or at each of a list of keys. A number may lie between two columns."""
        if isinstance(key, tuple):
            return tuple(self.value(entry, column) for entry in key)
        if not isinstance(column, str):
            return self.row_at(key).value(column, "row")
        rows, keys, values = self.rows_at(key), self.keys.values, self.columns[column].values
        if len(rows) == 1:
            return values[rows[0]]
        if isinstance(values[0], str):
            raise ValueError(f"the words in '{column}' cannot be interpolated between two rows of '{self.name}'")
        first, second = rows
        return values[first] + (values[second] - values[first]) * (key - keys[first]) / (keys[second] - keys[first])


def with_tables_named(node: Node) -> Node:
    """The tree with the first argument of each lookup as a word, since a table is not one of the graph's values."""
    args = tuple(map(with_tables_named, node.args))
    if (node.op, node.text) == ("call", "lookup"):
        if args[0].op not in ("name", "word"):
            raise QgenError("the first argument of lookup must be a table's name. Choose between two lookups instead.")
        args = (Node("word", text=args[0].text), *args[1:])
    return replace(node, args=args)


def lookup_function(tables: Mapping[str, Table]) -> Function:
    def kind(name: str, kinds: Sequence[Kind]) -> Kind:
        named, key, column = kinds
        table = tables.get(min(named.words))
        if table is None:
            hint = suggest(min(named.words), tables) or " Write it under 'tables', with columns and rows."
            raise QgenError(f"the first argument of lookup must name a table of the question's own.{hint}")
        common([table.keys.kind, key], f"match the first column of '{table.name}', which is")
        for word in sorted(key.words - table.keys.kind.words):
            raise QgenError(f"the table '{table.name}' has no row '{word}'. Add it.")
        if table.across and column.base == "number" and not column.is_list:
            common([table.across.kind, column], f"match the columns of '{table.name}', which are")
            return replace(table.column(0).kind, is_list=key.is_list)
        if column.base != "word" or column.is_list or column.is_open:
            hint = " To look up a number there too, give the table 'across'." if column.base == "number" else ""
            example = [*table.columns][-1]
            raise QgenError(f'the last argument of lookup must be a column\'s name, such as "{example}".{hint}')
        for word in sorted(column.words - table.columns.keys()):
            raise QgenError(f"the table '{table.name}' has no column '{word}'. It has {', '.join(table.columns)}.")
        found = common([table.columns[word].kind for word in sorted(column.words)], "choose between")
        return replace(found, is_list=key.is_list)

    return Function(
        'lookup(table, key, "column")',
        "The entry of the question's own table in the row of this key, interpolated between rows of numbers. "
        "In a two-way table the column is a number too.",
        lambda table, key, column: tables[table].value(key, column),
        kind,
        takes_lists=True,
    )
