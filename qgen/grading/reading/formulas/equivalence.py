"""Whether two formulas agree on a domain, by SymPy's 30-digit arithmetic at fixed sample points.

Nothing is simplified symbolically, because no bound can be put on the time that takes.
"""

import hashlib
import statistics
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import sympy

from qgen.solver.syntax import Node

Variables = tuple[tuple[str, float, float], ...]

_DIGITS = 30
_SAMPLES, _FEWEST, _TRIES = 24, 6, 400
_AGREEMENT = 1e-9
_LARGEST, _LARGEST_POWER = 1e300, 1e4
_FUNCTIONS = {"exp": sympy.exp, "ln": sympy.log, "abs": sympy.Abs, "sin": sympy.sin, "cos": sympy.cos}
_FUNCTIONS |= {"tan": sympy.tan, "asin": sympy.asin, "acos": sympy.acos, "atan": sympy.atan}


@dataclass(frozen=True)
class Sample:
    point: Mapping[str, float]
    key: float
    scale: float
    """The size against which a difference from the key is judged."""


@lru_cache(maxsize=256)
def samples_of(key: Node, variables: Variables) -> tuple[Sample, ...]:
    """Points at which the key has a value, the same on every machine. Empty if there are too few."""
    expression = _expression(key)
    found: list[tuple[dict[str, float], float]] = []
    for attempt in range(_TRIES):
        point = {name: low + (high - low) * _share(name, attempt) for name, low, high in variables}
        if (value := _value_at(expression, point)) is not None:
            found.append((point, value))
        if len(found) == _SAMPLES:
            break
    if len(found) < _FEWEST:
        return ()
    floor = 1e-3 * statistics.median(abs(value) for _, value in found) or 1e-6
    return tuple(Sample(point, value, abs(value) + floor) for point, value in found)


def agrees(tree: Node, samples: tuple[Sample, ...]) -> bool:
    expression = _expression(tree)
    return all(
        (value := _value_at(expression, sample.point)) is not None
        and abs(value - sample.key) <= _AGREEMENT * sample.scale
        for sample in samples
    )


def _share(name: str, attempt: int) -> float:
    """How far along its range a variable lies. Every third point is near a corner, where signs tend to change."""
    share = (int.from_bytes(hashlib.sha256(f"{name} {attempt}".encode()).digest()[:6]) + 0.5) / 2**48
    return share if attempt % 3 < 2 else share / 50 + (0.98 if share > 0.5 else 0)


def _expression(node: Node) -> Any:
    """The tree as SymPy has it, with nothing worked out yet."""
    args = [_expression(arg) for arg in node.args]
    match node.op, node.text:
        case "number", digits:
            return sympy.Float(repr(float(digits)), _DIGITS)
        case "name", name:
            return sympy.Symbol(name)
        case "call", "sqrt":
            return sympy.Pow(args[0], sympy.S.Half, evaluate=False)
        case "call", "log10":
            return sympy.Mul(sympy.log(args[0], evaluate=False), 1 / sympy.log(10).evalf(_DIGITS), evaluate=False)
        case "call", function:
            return _FUNCTIONS[function](args[0], evaluate=False)
        case "neg", _:
            return sympy.Mul(-1, args[0], evaluate=False)
        case "-", _:
            return sympy.Add(args[0], sympy.Mul(-1, args[1], evaluate=False), evaluate=False)
        case "/", _:
            return sympy.Mul(args[0], sympy.Pow(args[1], -1, evaluate=False), evaluate=False)
    return {"+": sympy.Add, "*": sympy.Mul, "^": sympy.Pow}[node.op](*args, evaluate=False)


def _value_at(expression: Any, point: Mapping[str, float]) -> float | None:
    values = {"pi": sympy.pi.evalf(_DIGITS)} | {name: sympy.Float(value, _DIGITS) for name, value in point.items()}
    try:
        return float(_value(expression, values))
    except ArithmeticError:
        return None


def _value(expression: Any, values: Mapping[str, Any]) -> Any:
    """Works from the leaves up, and stops at the first value that is not real or is out of range."""
    if not expression.args:
        return values[expression.name] if expression.is_Symbol else expression
    args = [_value(arg, values) for arg in expression.args]
    if expression.func in (sympy.Pow, sympy.exp) and abs(float(args[-1])) > _LARGEST_POWER:
        raise OverflowError
    value = expression.func(*args)
    if not value.is_Float:
        value = value.evalf(_DIGITS)
    if not (value.is_Float or value is sympy.S.Zero) or abs(float(value)) > _LARGEST:
        raise ArithmeticError
    return value if float(value) else sympy.S.Zero
