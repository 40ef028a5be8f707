"""The Jinja in a text: it can print the question's values, choose between wordings and loop, and nothing else."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from jinja2 import StrictUndefined, TemplateError, TemplateSyntaxError, nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment

from qgen.algebra.in_text import exactly
from qgen.errors import Place, QgenError, suggest
from qgen.markup.dollars import CLOSE, OPEN
from qgen.markup.filled_text import is_matrix, marked_matrix, marked_value
from qgen.solver.kinds import TRUTH, Kind, flat
from qgen.solver.quantity import Quantity

_LOOP = {"index": Kind(), "index0": Kind(), "first": TRUTH, "last": TRUTH}
_MAX_LOOPS = 2
_NOT_PYTHON = "Text can print a name, as in {{ x }}, and use if and for; it cannot run code. Do arithmetic in a step."


def _bare(value: Any) -> list[str]:
    return [f"{OPEN}{entry.digits}{CLOSE}" if isinstance(entry, Quantity) else str(entry) for entry in flat(value)]


_JINJA = ImmutableSandboxedEnvironment(
    undefined=StrictUndefined, finalize=marked_value, trim_blocks=True, lstrip_blocks=True
)
_JINJA.globals.clear()
_JINJA.filters = {
    "number": lambda value: marked_matrix(value, has_unit=False) if is_matrix(value) else ", ".join(_bare(value)),
    "exact": lambda value: ", ".join(map(exactly, flat(value))),
    "column": lambda value: marked_matrix(tuple((entry,) for entry in value)),
    "row": lambda value: marked_matrix((value,)),
    "cells": lambda value: " | ".join(_bare(value)),
    "unit": lambda value: f"{OPEN}{next(flat(value)).unit.printed}{CLOSE}",
}
_template = lru_cache(maxsize=4096)(_JINJA.from_string)


def rendered(source: str, place: Place, printable: Mapping[str, Any]) -> str:
    try:
        return _template(source).render(printable)
    except TemplateError as error:
        raise QgenError(f"the text cannot be filled in ({error}).", place) from None


def names_used(source: str, place: Place, names: Mapping[str, Kind]) -> tuple[set[str], set[str]]:
    """Those that the text prints, and those that it tests. It raises if the text does anything else."""
    checker = _Checker(place, dict(names))
    try:
        checker.block(_JINJA.parse(source).body, 0)
    except TemplateSyntaxError as error:
        raise checker.error(f"the Jinja in this text is not valid: {error.message}", error.lineno) from None
    except RecursionError:
        raise QgenError("the Jinja in this text is nested too deeply.", place) from None
    return checker.shown, checker.tested


def _takes(filter_name: str, kind: Kind) -> bool:
    if filter_name in ("column", "row"):
        return kind.base == "number" and len(kind.shape) == 1
    if filter_name == "exact" and kind.is_matrix:
        return False
    return not kind.is_matrix if filter_name == "cells" else filter_name in _JINJA.filters and kind.base == "number"


@dataclass
class _Checker:
    place: Place
    names: dict[str, Kind]
    shown: set[str] = field(default_factory=set)
    tested: set[str] = field(default_factory=set)
    looped: dict[str, str] = field(default_factory=dict)
    """For each loop variable, the list that it runs through."""

    def error(self, cause: str, line: int) -> QgenError:
        return QgenError(cause, replace(self.place, line=(self.place.line or 1) + line - 1))

    def block(self, body: list[Any], loops: int) -> None:
        for node in body:
            match node:
                case nodes.Output():
                    for child in node.nodes:
                        self.value(child, printing=True)
                case nodes.If():
                    self.value(node.test, printing=False)
                    self.block([*node.body, *node.elif_, *node.else_], loops)
                case nodes.For(target=nodes.Name(name=name), iter=nodes.Name(name=source), test=None, recursive=False):
                    kind = self.value(node.iter, printing=False)
                    if not kind.is_list or name in (*self.names, "loop") or loops == _MAX_LOOPS or node.else_:
                        raise self.error("a loop needs a new name and a list, and goes two deep at most.", node.lineno)
                    self.names[name], self.looped[name] = kind.entry, self.looped.get(source, source)
                    self.block(node.body, loops + 1)
                    del self.names[name], self.looped[name]
                case _:
                    raise self.error(_NOT_PYTHON, node.lineno)

    def value(self, node: Any, *, printing: bool) -> Kind:
        match node:
            case nodes.TemplateData():
                return Kind("word")
            case nodes.Const(value=value):
                return Kind("word", words=frozenset([value])) if isinstance(value, str) else Kind()
            case nodes.Name(name=name):
                if name not in self.names:
                    hint = suggest(name, self.names) or " Add it to params or steps."
                    raise self.error(f"unknown name '{name}'.{hint}", node.lineno)
                (self.shown if printing else self.tested).add(self.looped.get(name, name))
                return self.names[name]
            case nodes.Getattr(node=nodes.Name(name="loop"), attr=attribute) if self.looped and attribute in _LOOP:
                return _LOOP[attribute]
            case nodes.Getitem(arg=nodes.Const(value=int()) | nodes.Getattr()):
                self.value(node.arg, printing=False)
                if (kind := self.value(node.node, printing=printing)).is_list:
                    return kind.entry
            case nodes.Filter(name=name, args=[], kwargs=[], dyn_args=None, dyn_kwargs=None):
                kind = self.value(node.node, printing=printing and name != "unit")
                if _takes(name, kind):
                    return Kind("word")
                cause = "the filters are 'number', 'unit' and 'exact', and for a list 'cells', 'column' and 'row'."
                raise self.error(cause, node.lineno)
            case nodes.CondExpr(expr2=otherwise) if otherwise is not None:
                self.value(node.test, printing=False)
                self.value(otherwise, printing=printing)
                return self.value(node.expr1, printing=printing)
            case nodes.Not():
                self.value(node.node, printing=False)
                return TRUTH
            case nodes.And() | nodes.Or() if not printing:
                self.value(node.left, printing=False)
                self.value(node.right, printing=False)
                return TRUTH
            case nodes.Compare(ops=[operand]):
                left, right = self.value(node.expr, printing=False), self.value(operand.expr, printing=False)
                if operand.op in ("eq", "ne") and left.words & right.words:
                    return TRUTH
                cause = "text can only test whether a value is one of its own words. Compare numbers in a step."
                raise self.error(cause, node.lineno)
        raise self.error(_NOT_PYTHON, node.lineno)


def names_printed(source: str, known: Mapping[str, Any]) -> set[str]:
    """The names in a text, outside any `if` that these values do not take."""
    return set(_printed_names(_JINJA.parse(source), known))


def _printed_names(node: nodes.Node, known: Mapping[str, Any]) -> Iterator[str]:
    inside: list[Any] = []
    if isinstance(node, nodes.Name):
        yield node.name
    elif isinstance(node, nodes.If):
        for branch in (node, *node.elif_):
            holds = _holds(branch.test, known)
            if holds is not False:
                inside += branch.body
            if holds:
                break
        else:
            inside += node.else_
    elif isinstance(node, nodes.CondExpr) and (holds := _holds(node.test, known)) is not None:
        inside = [node.expr1 if holds else node.expr2]
    else:
        inside = list(node.iter_child_nodes())
    for child in inside:
        yield from _printed_names(child, known)


def _holds(test: nodes.Node, known: Mapping[str, Any]) -> bool | None:
    """The outcome of a test in a text, or None where it is not known."""
    match test:
        case nodes.Name(name=name) if isinstance(known.get(name), bool):
            return bool(known[name])
        case nodes.Not():
            inner = _holds(test.node, known)
            return None if inner is None else not inner
        case nodes.And() | nodes.Or():
            deciding, sides = isinstance(test, nodes.Or), (_holds(test.left, known), _holds(test.right, known))
            return deciding if deciding in sides else None if None in sides else not deciding
        case nodes.Compare(ops=[operand]):
            left, right = (_word(side, known) for side in (test.expr, operand.expr))
            return None if left is None or right is None else (left == right) == (operand.op == "eq")
    return None


def _word(node: nodes.Node, known: Mapping[str, Any]) -> Any:
    if isinstance(node, nodes.Name):
        return known.get(node.name)
    return node.value if isinstance(node, nodes.Const) else None
