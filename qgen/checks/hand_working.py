"""Sound work, done by hand to three figures, that the accepted ranges do not allow for."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from qgen.errors import QgenError
from qgen.model.part import Method, Part
from qgen.model.variant import Variant, outcome
from qgen.solver.evaluation import Undefined
from qgen.solver.functions import BUILT_IN
from qgen.solver.graph import Graph, Step
from qgen.solver.quantity import to_figures, typed
from qgen.solver.syntax import Node
from qgen.solver.tolerance import HAND_FIGURES, rounded_by_hand

_JOTTED = replace(BUILT_IN["abs"], call=lambda number: float(to_figures(number, HAND_FIGURES)))
_JOTTED_NAME = "jotted down"
"""No expression can spell this name, so it hides no function of the question's."""
_RATIO_IS_WRITTEN = ("ln", "log10", "exp", "sqrt", "asin", "acos", "atan")
_RESULT_IS_WRITTEN = ("ln", "log10", "exp", "sqrt", "sin", "cos", "tan")


def unaccepted_working(variant: Variant) -> Iterator[tuple[str, QgenError]]:
    """Rounding inside a step, and `also_accept` methods, that miss the accepted range. Each comes with a label."""
    for part, key in zip(variant.question.parts, variant.keys, strict=True):
        if not part.is_number or key.band is None or (part.significant_figures or 0) > HAND_FIGURES:
            continue
        if part.is_exact or key.band.low == key.band.high:
            continue
        band = f"{typed(key.band.low)} to {typed(key.band.high)}"
        value = _by_hand(variant, part, ())
        if value is not None and not key.band.holds(value):
            cause = f"rounding to three figures inside a step gives {value:.4g}, outside the band {band}."
            hint = "Make the ratio or the logarithm a step of its own, or widen the tolerance."
            yield "inside", QgenError(f"{cause} {hint}", part.place)
        for method in part.methods:
            if method.is_sound and method.applies(variant.values):
                value = _by_hand(variant, part, method.steps)
                if value is not None and not key.band.holds(value) and not _accepts(variant, part, method, value):
                    cause = f"worked to three figures it gives {value:.4g}, which is not accepted."
                    hint = "Widen the tolerance, or add a 'require' that avoids a small difference of large numbers."
                    yield "method", QgenError(f"{cause} {hint}", method.place)


def _accepts(variant: Variant, part: Part, method: Method, value: float) -> bool:
    reached = outcome(variant.question, part, variant.values, (method,))
    return bool(reached and reached.band and reached.band.holds(value))


def _by_hand(variant: Variant, part: Part, replacements: tuple[Step, ...]) -> float | None:
    """The part's answer in its own unit, from a student who rounds inside the steps as well as after each."""
    working = variant.question.working.replacing(replacements).leading_to([part.step.name])
    try:
        return float(rounded_by_hand(_rounding_inside(working), variant.values)[part.step.name] / part.unit.factor)
    except Undefined:
        return None


@lru_cache(maxsize=64)
def _rounding_inside(working: Graph) -> Graph:
    """The same steps, but for those that are read from a figure, with their inner values rounded."""
    steps = dict(working.steps)
    for name, step in working.steps.items():
        if step.reading is None:
            functions = {**step.formula.functions, _JOTTED_NAME: _JOTTED}
            formula = replace(step.formula, tree=_with_jottings(step.formula.tree), functions=functions)
            steps[name] = replace(step, formula=formula)
    return Graph(steps)


def _with_jottings(node: Node) -> Node:
    """Rounds what a student writes down on the way: a ratio that goes into a function or a power, and what comes out.

    In ln(h1 / h2) with 100 and 77, the ratio is written as 1.30 and its logarithm as 0.262, where it is 0.2614.
    """
    if node.op in ("solve", "integral"):  # rounding inside these would leave them no exact value
        return node
    args = tuple(_with_jottings(arg) for arg in node.args)
    function = node.text if node.op == "call" else ""
    if (node.op == "^" or function in _RATIO_IS_WRITTEN) and args[0].op == "/":
        args = (_jotted(args[0]), *args[1:])
    worked = replace(node, args=args)
    return _jotted(worked) if function in _RESULT_IS_WRITTEN else worked


def _jotted(node: Node) -> Node:
    return Node("call", (node,), _JOTTED_NAME)
