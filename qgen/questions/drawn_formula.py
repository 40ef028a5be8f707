"""A formula part whose key holds the student's own values: `a * x^(a - 1)` is `8*x^7` where a was drawn as 8."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import replace

from qgen.errors import QgenError
from qgen.questions.model import Part, Question
from qgen.solver.evaluation import Values
from qgen.solver.formula_tree import written
from qgen.solver.graph import Formula
from qgen.solver.quantity import decimal, to_figures, typed
from qgen.solver.syntax import Node
from qgen.solver.units import Unit

FULL_FIGURES = 13
SHOWN_FIGURES = 6
_ZERO, _ONE = Node("number", text="0"), Node("number", text="1")


def key_text(question: Question, part: Part, values: Values) -> str:
    """What a student would type for full marks."""
    return written(key_tree(question, part, values, SHOWN_FIGURES)) if part.drawn else part.formula_text


def key_tree(
    question: Question, part: Part, values: Values, figures: int = FULL_FIGURES, also: Collection[str] = ()
) -> Node:
    """The key with numbers for its drawn values, and for any variables in `also`.

    A value with a dimension is the number that the paper prints. A percentage is a fraction, and an angle in radians.
    """
    assert part.formula is not None
    names = {*part.drawn, *also}
    if not names:
        return part.formula.tree
    numbers = {name: values[name] / _size(question.units[name]) for name in names}
    return _filled(part.formula.tree, part.formula, numbers, figures)


def drawn_variables(question: Question, part: Part) -> list[str]:
    """The variables that an answer may have as numbers: the paper gives their values, and the part never names them.

    There are none unless some other variable is left, since a bare number is no formula.
    """
    maths = " ".join(re.findall(r"\$([^$]+)\$", re.sub(r"\{\{.*?\}\}", "", part.ask.source)))
    asked = set(re.findall(r"[A-Za-z]+\d*", re.sub(r"[_{}]", "", maths)))
    given = [
        name
        for name, _, _ in part.variables
        if name in question.shown and name.replace("_", "") not in asked and "terms of" not in part.ask.source
        if question.kinds[name].base == "number" and not question.kinds[name].is_list
    ]
    return given if len(given) < len(part.variables) else []


def refuse_mixed_units(units: Mapping[str, Unit]) -> None:
    """Raise unless the printed numbers can be used together, as those in kN, m and kPa can, and not m and mm."""
    sized = {name: unit for name, unit in units.items() if unit.dimension.powers}
    if len(sized) < 2:
        return
    import numpy as np

    bases = sorted({base for unit in sized.values() for base, _ in unit.dimension.powers})
    powers = np.array([[float(dict(unit.dimension.powers).get(base, 0)) for base in bases] for unit in sized.values()])
    sizes = np.log([unit.factor for unit in sized.values()])
    if not np.allclose(powers @ np.linalg.lstsq(powers, sizes, rcond=None)[0], sizes, rtol=0, atol=1e-9):
        listed = ", ".join(f"{name} in {unit.text}" for name, unit in sized.items())
        raise QgenError(f"the formula takes {listed}, and these do not go together. Convert one in a step, and use it.")


def _size(unit: Unit) -> float:
    return unit.factor if unit.dimension.powers else 1.0


def _filled(node: Node, formula: Formula, numbers: Mapping[str, float], figures: int) -> Node:
    """Each piece with no variable is worked out, unless it reads better as it is: 7 for 8 - 1, but 8/3 and sqrt(8)."""
    if node.op == "name" and node.text in numbers:
        return _number(numbers[node.text], figures)
    if node.args and node.names <= {*numbers, "pi"}:
        value = replace(formula, tree=node)(numbers)
        if math.isclose(value, to_figures(value, SHOWN_FIGURES), rel_tol=1e-12):
            return _number(value, figures)
    return _tidied(replace(node, args=tuple(_filled(arg, formula, numbers, figures) for arg in node.args)))


def _number(value: float, figures: int) -> Node:
    size = Node("number", text=typed(decimal(float(to_figures(abs(value), figures)))))
    return Node("neg", (size,)) if value < 0 else size


def _tidied(node: Node) -> Node:
    """Without what nobody writes: 1*x, x^1, x + 0, 0*x and x + (-3)."""
    if len(node.args) != 2:
        return node
    left, right = node.args
    if (node.op in ("*", "/", "^") and right == _ONE) or (node.op in ("+", "-") and right == _ZERO):
        return left
    if (node.op, left) in (("*", _ONE), ("+", _ZERO)):
        return right
    if node.op == "*" and _ZERO in node.args:
        return _ZERO
    if node.op in ("+", "-") and (positive := _without_minus(right)):
        return Node("-" if node.op == "+" else "+", (left, positive))
    return node


def _without_minus(node: Node) -> Node | None:
    """3*x for (-3)*x. None where it does not start with a minus."""
    if node.op == "neg":
        return node.args[0]
    if node.op in ("*", "/") and (first := _without_minus(node.args[0])):
        return _tidied(replace(node, args=(first, node.args[1])))
    return None
