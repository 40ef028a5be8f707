"""Slips that only a class can show: two made together, and a factor that many answers share."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from qgen.parts.numeric.slips import slip as kinds
from qgen.parts.numeric.slips.slip import ALTERED, RESCALED, Slip, renamed, scaled, with_tree
from qgen.solver.graph import Step
from qgen.solver.syntax import Node

_OF_THE_SECOND = {name: f"{name} again" for name in (ALTERED, RESCALED)}
"""Each slip has its own meaning for these."""


@lru_cache(maxsize=256)
def factor_slip(answer: Step, factor: float) -> Slip:
    size = f"{factor:.3g} times too large" if abs(factor) > 1 else f"{1 / factor:.3g} times too small"
    words = f"one factor of the working was wrong, which makes it {size}"
    steps = {answer.name: with_tree(answer, scaled(answer.formula.tree, factor))}
    return Slip(kinds.SHARED_FACTOR, words, (), steps, frozenset(), factor=factor)


def paired(right: Mapping[str, Step], first: Slip, second: Slip) -> Slip | None:
    """Both slips in the same working. None where each changes the very thing that the other does."""
    steps = {**first.steps, **second.steps}
    for name in first.steps.keys() & second.steps.keys():
        one, other = first.steps[name].formula, second.steps[name].formula
        tree = _merged(right[name].formula.tree, one.tree, renamed(other.tree, _OF_THE_SECOND))
        if tree is None:
            return None
        usual = right[name].formula.functions
        own = {_OF_THE_SECOND.get(call, call): other.functions[call] for call in other.tree.calls}
        changed = {call: function for call, function in own.items() if usual.get(call) is not function}
        functions = ChainMap(changed, one.functions)  # type: ignore[arg-type]
        steps[name] = replace(right[name], formula=replace(one, tree=tree, functions=functions))
    return Slip(kinds.PAIR, "", (), steps, first.habits | second.habits, pair=(first, second))


def _merged(right: Node, one: Node, other: Node) -> Node | None:
    """With the changes of both. One may lie inside the other, as a power left off does in a ratio inverted."""
    if right in (one, other):
        return other if one == right else one
    if _has_same_root(right, one) and _has_same_root(right, other):
        args = list(map(_merged, right.args, one.args, other.args))
        if None not in args:
            return replace(right, args=tuple(filter(None, args)))
    for outer, inner in ((one, other), (other, one)):
        for changes in (dict(_changes(right, inner)), {right: inner}):
            if (tree := _with_changes(outer, changes)) != outer:
                return tree
    return None


def _has_same_root(one: Node, other: Node) -> bool:
    return (one.op, one.text, len(one.args)) == (other.op, other.text, len(other.args))


def _changes(right: Node, wrong: Node) -> Iterator[tuple[Node, Node]]:
    if not _has_same_root(right, wrong):
        yield right, wrong
    else:
        for pair in zip(right.args, wrong.args, strict=True):
            yield from _changes(*pair)


def _with_changes(node: Node, changes: Mapping[Node, Node]) -> Node:
    return changes.get(node) or Node(node.op, tuple(_with_changes(arg, changes) for arg in node.args), node.text)
