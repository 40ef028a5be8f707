"""A list or a matrix as one step for each entry, so that each can be asked for, nudged and carried like any number.

`u: gamma * z` with three entries becomes the steps `u[0]: gamma * z[0]`, `u[1]` and `u[2]`, and `u` then only gathers
them. No expression can spell such a name, so it hides none of the author's.
"""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

from qgen.errors import QgenError
from qgen.solver.checking import kind_of
from qgen.solver.graph import Formula, Graph, Step
from qgen.solver.kinds import Kind, Shape, flat, shape_of_value
from qgen.solver.syntax import Node

Position = tuple[int, ...]


def whole_name(name: str) -> str:
    """`u` for the entry `u[2]`, and for `u` itself."""
    return name.partition("[")[0]


def entry_name(name: str, position: Position) -> str:
    return name + "".join(f"[{index}]" for index in position)


def positions(shape: Shape) -> list[Position]:
    """Row by row. A single number has one position, which is empty."""
    return list(product(*(range(side or 0) for side in shape)))


def with_entries_given(graph: Graph, given: Mapping[str, Any]) -> dict[str, Any]:
    """Values that are set by hand, with one for each entry of a list that has a step for each."""
    full = dict(given)
    for name, value in given.items():
        if name in graph.steps and graph.steps[name].whole:
            names = [entry_name(name, position) for position in positions(shape_of_value(value))]
            if set(names) != (own := graph.steps[name].formula.names):
                raise QgenError(
                    f"'{name}' has {len(own)} entries, and is given {len(names)}.", graph.steps[name].formula.place
                )
            full.update(zip(names, flat(value), strict=True))
    return full


@dataclass(frozen=True)
class Splitter:
    kinds: Mapping[str, Kind]
    names: Collection[str]
    """The steps to split."""

    def steps(self, step: Step) -> Iterator[Step]:
        """What stands in this step's place, in working order."""
        if step.name not in self.names:
            yield step
            return
        shape, formula = self.kinds[step.name].shape, step.formula
        for position in positions(shape):
            tree = self._running(step, position) or self._entry(formula.tree, position, formula)
            yield replace(step, name=entry_name(step.name, position), formula=replace(formula, tree=tree))
        yield replace(step, formula=replace(formula, tree=_gathered(step.name, shape)), reading=None, whole=formula)

    def _shape(self, node: Node, formula: Formula) -> Shape:
        return kind_of(node, self.kinds, formula.functions).shape

    def _running(self, step: Step, position: Position) -> Node | None:
        """A running total goes on from the entry before, as a student's does."""
        tree, formula = step.formula.tree, step.formula
        lists = [arg for arg in tree.args if self._shape(arg, formula)] if tree.op == "+" else [tree]
        is_total = len(lists) == 1 and (lists[0].op, lists[0].text) == ("call", "cumsum")
        if not is_total or not position[0] or step.rounding or step.reading:
            return None
        before = Node("name", text=entry_name(step.name, (position[0] - 1,)))
        return Node("+", (before, self._entry(lists[0].args[0], position, formula)))

    def _entry(self, node: Node, position: Position, formula: Formula) -> Node:
        """The formula of one entry. A single value stays as it is."""
        if not position or not self._shape(node, formula):
            return node
        if node.op == "name" and node.text in self.names:
            return Node("name", text=entry_name(node.text, position))
        if node.op == "list":
            return self._entry(node.args[position[0]], position[1:], formula)
        if (node.op, node.text, position) == ("call", "cumsum", (0,)):
            return self._entry(node.args[0], position, formula)
        if (node.op, node.text) == ("call", "transpose") and len(position) == 2:
            return self._entry(node.args[0], position[::-1], formula)
        if node.op in ("name", "index", "in") or (node.op == "call" and formula.functions[node.text].takes_lists):
            for index in position:
                node = Node("index", (node, Node("number", text=str(index))))
            return node
        return replace(node, args=tuple(self._entry(arg, position, formula) for arg in node.args))


def _gathered(name: str, shape: Shape) -> Node:
    if not shape:
        return Node("name", text=name)
    return Node("list", tuple(_gathered(entry_name(name, (index,)), shape[1:]) for index in range(shape[0] or 0)))
