"""A question's own table of values, and the function that looks a value up in it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Any

from qgen.errors import QgenError, suggest
from qgen.solver.functions import NOISE, Function
from qgen.solver.kinds import Kind, common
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

    def value(self, key: Any, column: str) -> Any:
        """The column's entry at this key, or at each of a list of keys."""
        if isinstance(key, tuple):
            return tuple(self.value(entry, column) for entry in key)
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
        if column.base != "word" or column.is_list:
            raise QgenError(f'the last argument of lookup must be a column\'s name, such as "{[*table.columns][-1]}".')
        for word in sorted(column.words - table.columns.keys()):
            raise QgenError(f"the table '{table.name}' has no column '{word}'. It has {', '.join(table.columns)}.")
        found = common([table.columns[word].kind for word in sorted(column.words)], "choose between")
        return replace(found, is_list=key.is_list)

    return Function(
        'lookup(table, key, "column")',
        "The entry of the question's own table in the row of this key, interpolated between rows of numbers.",
        lambda table, key, column: tables[table].value(key, column),
        kind,
        takes_lists=True,
    )
