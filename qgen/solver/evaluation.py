"""Turns a checked expression into a function of the question's values."""

import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

from qgen.errors import QgenError
from qgen.solver.functions import NOISE, Function
from qgen.solver.integrals import INTEGRAL
from qgen.solver.kinds import Value
from qgen.solver.other_tools_functions import ODD_ROOT
from qgen.solver.roots import Sides, root
from qgen.solver.syntax import Node

Values = Mapping[str, Any]
"""A `Value` for each name. The kinds were checked on loading, so their users know which is which."""


class Undefined(QgenError):
    """The arithmetic has no finite answer for these values."""


def _subtract(a: float, b: float) -> float:
    return 0.0 if abs(a - b) < NOISE * abs(a) else a - b


def _add(a: float, b: float) -> float:
    return 0.0 if abs(a + b) < NOISE * abs(a) else a + b


def _power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except ValueError:
        if base < 0 and any(abs(exponent * odd - round(exponent * odd)) < 0.002 for odd in (3, 5, 7, 9)):
            raise ValueError(f"a negative number, {base:g}, is raised to a fraction. {ODD_ROOT}") from None
        raise


def _equal(a: Any, b: Any) -> bool:
    return a == b if isinstance(a, str | bool) else _subtract(a, b) == 0


def is_among(value: Any, entries: tuple[Any, ...]) -> Any:
    """Whether the value is one of the entries, but for float noise. A list gives a truth for each of its own."""
    if isinstance(value, tuple):
        return tuple(is_among(entry, entries) for entry in value)
    return any(_equal(value, entry) for entry in entries)


OPERATORS: Mapping[str, Callable[..., Any]] = {
    "+": _add,
    "-": _subtract,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
    "neg": operator.neg,
    "<": lambda a, b: _subtract(a, b) < 0,
    "<=": lambda a, b: _subtract(a, b) <= 0,
    ">": lambda a, b: _subtract(a, b) > 0,
    ">=": lambda a, b: _subtract(a, b) >= 0,
    "==": _equal,
    "!=": lambda a, b: not _equal(a, b),
    "and": operator.and_,
    "or": operator.or_,
    "not": operator.not_,
}


def evaluator(node: Node, functions: Mapping[str, Function], *, smooth: bool = False) -> Callable[[Values], Any]:
    """The expression as a function that raises `Undefined` where it has no value.

    `smooth` leaves out floor and ceil, which would hide the direction that a small change pushes the result in.
    """
    evaluate = compiled(node, functions, smooth)

    def guarded(values: Values) -> Any:
        try:
            value = evaluate(values)
            return value if type(value) is float and math.isfinite(value) else _finite(value)
        except ZeroDivisionError:
            raise Undefined("it divides by zero.") from None
        except OverflowError:
            raise Undefined("the result is too large to be a number.") from None
        except ValueError as error:
            from_math = "math domain" in str(error) or str(error).startswith("expected a")
            cause = "a root, logarithm, power or angle is taken of a value that has none" if from_math else error
            raise Undefined(f"{cause}.") from None

    return guarded


def _finite(value: Value) -> Value:
    for entry in value if isinstance(value, tuple) else (value,):
        if isinstance(entry, float):
            if not math.isfinite(entry):
                raise OverflowError
        elif isinstance(entry, tuple):
            _finite(entry)
    return value


def compiled(node: Node, functions: Mapping[str, Function], smooth: bool) -> Callable[[Values], Any]:
    """`evaluator` with no guard, for a search that must be quick. It raises Python's errors, and may give infinity."""
    args = [compiled(arg, functions, smooth) for arg in node.args]
    match node.op:
        case "number" | "word":
            constant = float(node.text) if node.op == "number" else node.text
            return lambda _: constant
        case "name":
            return (lambda values: values.get("pi", math.pi)) if node.text == "pi" else operator.itemgetter(node.text)
        case "unknown":
            return operator.itemgetter(node.text)
        case "solve":
            return lambda values: root(sides_of(node.text, args[0], args[1], values), args[2](values), args[3](values))
        case "infinity":
            return lambda _: math.inf
        case "integral":
            integrate = functions[INTEGRAL].call
            return lambda values: integrate(
                lambda x: args[0]({**values, node.text: x}), args[1](values), args[2](values)
            )
        case "list":
            return lambda values: _listed(tuple(arg(values) for arg in args))
        case "index":
            return lambda values: entries_at(args[0](values), args[1](values), smooth)
        case "in":
            return lambda values: is_among(args[0](values), args[1](values))
        case "if":
            return lambda values: args[1](values) if args[0](values) else args[2](values)
        case "and" | "or":
            return _lazy(node.op, *args)
        case "call":
            function = functions[node.text]
            if smooth and function.is_stepped:
                return args[0]
            if function.takes_lists:
                return lambda values: function.call(*(arg(values) for arg in args))
            return _entrywise(function.call, args)
        case "+" | "-" | "*" | "/":
            return _arithmetic(node.op, *args)
    return _entrywise(OPERATORS[node.op], args)


def sides_of(unknown: str, left: Callable[[Values], Any], right: Callable[[Values], Any], values: Values) -> Sides:
    """An equation as a function of its unknown alone."""
    trial = dict(values)

    def sides(x: float) -> tuple[float, float]:
        trial[unknown] = x
        return left(trial), right(trial)

    return sides


def _arithmetic(op: str, left: Callable[[Values], Any], right: Callable[[Values], Any]) -> Callable[[Values], Any]:
    """Nearly all the work is on two single numbers, so that is tried first. A list makes it raise TypeError."""
    call = OPERATORS[op]

    def worked(values: Values) -> Any:
        a, b = left(values), right(values)
        try:
            return call(a, b)
        except TypeError:
            return _apply(call, [a, b])

    return worked


def _lazy(op: str, left: Callable[[Values], Any], right: Callable[[Values], Any]) -> Callable[[Values], Any]:
    deciding = op == "or"
    return lambda values: a if (a := left(values)) is deciding else _apply(OPERATORS[op], [a, right(values)])


def _entrywise(call: Callable[..., Any], args: list[Callable[[Values], Any]]) -> Callable[[Values], Any]:
    if len(args) == 1:
        (only,) = args
        return lambda values: _apply(call, [x]) if type(x := only(values)) is tuple else call(x)
    if len(args) != 2:
        return lambda values: _apply(call, [arg(values) for arg in args])
    left, right = args

    def binary(values: Values) -> Any:
        a, b = left(values), right(values)
        return _apply(call, [a, b]) if type(a) is tuple or type(b) is tuple else call(a, b)

    return binary


def _apply(call: Callable[..., Any], args: list[Any]) -> Any:
    lengths = {len(arg) for arg in args if type(arg) is tuple}
    if not lengths:
        return call(*args)
    if len(lengths) > 1:
        raise ValueError(f"it combines lists of different lengths, {min(lengths)} and {max(lengths)}")
    entries = ([arg[i] if type(arg) is tuple else arg for arg in args] for i in range(lengths.pop()))
    if any(type(arg) is tuple and type(arg[0]) is tuple for arg in args):
        return tuple(_apply(call, rows) for rows in entries)
    return tuple(call(*entry) for entry in entries)


def _listed(entries: tuple[Any, ...]) -> tuple[Any, ...]:
    if type(entries[0]) is tuple and len({len(row) for row in entries}) > 1:
        raise ValueError("the rows of a matrix must be equally long")
    return entries


def entries_at(entries: tuple[Any, ...], position: Any, smooth: bool = False) -> Any:
    """The entry at a position, those at a list of them, or those whose comparison holds."""
    if isinstance(position, tuple) and isinstance(position[0], bool):
        if len(position) != len(entries):
            raise ValueError(f"a list of {len(entries)} is filtered by {len(position)} comparisons")
        if not any(position):
            raise ValueError("no entry passes the comparison, and a list cannot be empty. Require that any(...) does")
        return tuple(entry for entry, holds in zip(entries, position, strict=True) if holds)
    if isinstance(position, tuple):
        return tuple(entries_at(entries, place, smooth) for place in position)
    index = round(position)
    if smooth:  # the floor or ceil that made the position whole has been left out
        return entries[max(-len(entries), min(index, len(entries) - 1))]
    if abs(position - index) > 0.05 or not -len(entries) <= index < len(entries):
        raise ValueError(f"a list of {len(entries)} has no entry [{position:g}]; the first is [0]")
    return entries[index]
