"""The slips that give one quantity, or one function, the wrong value wherever the working uses it."""

import math
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache, partial

from qgen.model.question import Question
from qgen.parts.numeric.slips import slip as kinds
from qgen.parts.numeric.slips.in_formula import by_hand, left_out, mixed_up, neighbours
from qgen.parts.numeric.slips.other_units import confused_units, is_at_hand
from qgen.parts.numeric.slips.slip import Slip, SlipKind, WithValueAltered, altered, name, renamed, times, with_tree
from qgen.solver.functions import NOISE
from qgen.solver.graph import Graph, Step
from qgen.solver.syntax import Node
from qgen.solver.units import NO_UNIT, Unit

_CUSTOMARY = {9.81: (10, 9.8), 9.8: (10, 9.81), 9.807: (10, 9.81), 10: (9.81,), 62.4: (62.5, 62, 64), 32.2: (32,)}
_DEGREE = math.pi / 180


@dataclass(frozen=True, eq=False)
class _Change:
    kind: SlipKind
    words: str
    call: Callable[[float], float]
    habit: Hashable
    likelihood: float = 1
    unit: Unit | None = None
    place: str = ""


def value_slips(question: Question, graph: Graph) -> Iterator[Slip]:
    """Such as gamma_w taken as 10, t left in minutes, or every sine worked in radians."""
    steps = [step for step in graph.steps.values() if step.name not in question.read_off]
    for used in sorted({used for step in steps for used in step.formula.names}):
        users = [step for step in steps if used in step.formula.names]
        users_by_name = {step.name: step for step in users}
        for change in _changes(question, used):
            steps_with_it, habits = WithValueAltered(used, change.call, users_by_name), frozenset([change.habit])
            its_name, likelihood = (name(used),), change.likelihood
            yield Slip(
                change.kind, change.words, its_name, steps_with_it, habits, likelihood, change.unit, change.place
            )
        if sum(node == name(used) for step in users for node in step.formula.tree.walk()) > 1 and used != "pi":
            for other, likelihood in neighbours(question, used):
                if other not in graph.steps:
                    changed = {
                        step.name: with_tree(step, step.formula.tree.substitute(used, name(other))) for step in users
                    }
                    about, habits = (name(other), name(used)), frozenset([mixed_up(used, other)])
                    yield Slip(kinds.NEIGHBOUR, "{0} was used in place of {1}", about, changed, habits, likelihood)
    for kind, words, change_step in _THROUGHOUT:
        if changed := {step.name: new for step in steps if (new := change_step(step))}:
            yield Slip(kind, words, (), changed, frozenset([words]))


@lru_cache(maxsize=4096)
def _changes(question: Question, used: str) -> tuple[_Change, ...]:
    if used not in question.kinds:
        return (_Change(kinds.CONSTANT, "{0} was taken as 3.14", lambda _: 3.14, "pi", 0.2),)
    if question.kinds[used].base != "number":
        return ()
    unit, is_given = question.units[used], used in question.shown
    changes = [
        _Change(kinds.TERM, "{0} was left out", lambda _: 0.0, left_out(name(used)), 0.5),
        _Change(kinds.TWICE, "{0} was doubled", lambda x: 2 * x, ("doubled", used[0], unit.dimension)),
        _Change(kinds.TWICE, "{0} was halved", lambda x: x / 2, ("halved", used[0], unit.dimension)),
    ]
    for other, factor in confused_units(unit):
        words = f"{{0}} was not converted from {unit.printed} to {other.printed or 'a fraction'}"
        habit = "unconverted", unit.text, other.text
        likelihood = 2 if is_at_hand(question, other) else 0.2
        changes.append(_Change(kinds.UNCONVERTED, words, times(factor), habit, likelihood, other))
    if unit.text == "%":
        words = "{0} was put in as a fraction where a percentage belongs"
        changes.append(_Change(kinds.UNCONVERTED, words, lambda x: x / 100, ("as a fraction", used), 0.5, NO_UNIT))
    if not is_given:
        rounded = partial(_to_figures, unit, 2)
        changes.append(_Change(kinds.ROUNDED, "{0} was rounded to two figures", rounded, ("rounded", used)))
    if not question.kinds[used].is_list:
        for position in range(3):
            habit_of_digits, transposed = ("transposed", used, position), partial(_transposed, unit.factor, position)
            words = "two digits of {0} changed places"
            likelihood = 1 if is_given else 0.4
            changes.append(
                _Change(kinds.MISCOPIED, words, transposed, habit_of_digits, likelihood, None, str(position))
            )
    return (*changes, *_constants(question, used))


def _constants(question: Question, used: str) -> Iterator[_Change]:
    param = question.params.get(used)
    if param and param.is_fixed and isinstance(value := param.only_value, Decimal):
        for number in _CUSTOMARY.get(float(value), ()):
            if value != 10 or str(param.unit.dimension).startswith("a unit weight") or used == "g":
                factor = number / float(value)
                likelihood = 1 if number in (10, 9.81) else 0.3
                words = f"{{0}} was taken as {number}"
                yield _Change(kinds.CONSTANT, words, times(factor), (used, number), likelihood)


def _to_figures(unit: Unit, figures: int, value: float) -> float:
    return float(f"{value / unit.factor * (1 + NOISE):.{figures}g}") * unit.factor


@lru_cache(maxsize=4096)
def _transposed(unit_size: float, position: int, value: float) -> float:
    """With the digit at this position and the next one swapped: 2.65 becomes 6.25 or 2.56."""
    mantissa, exponent = f"{abs(value) / unit_size:.3e}".split("e")
    digits = list(mantissa.replace(".", "").rstrip("0").ljust(int(exponent) + 1, "0"))
    if position + 1 >= len(digits) or digits[position] == digits[position + 1]:
        return value
    digits[position], digits[position + 1] = digits[position + 1], digits[position]
    return math.copysign(float(f"{digits[0]}.{''.join(digits[1:])}e{exponent}"), value) * unit_size


def _with_functions(step: Step, **calls: Callable[[float], float]) -> Step | None:
    if any(node.op == "call" and node.text in calls for node in step.formula.tree.walk()):
        return with_tree(step, step.formula.tree, **calls)
    return None


def _with_call_renamed(old: str, new: str, step: Step) -> Step | None:
    tree = renamed(step.formula.tree, {old: new})
    return None if tree == step.formula.tree else with_tree(step, tree)


def _with_angles_scaled(factor: float, step: Step) -> Step | None:
    return _with_functions(
        step,
        sin=lambda x: math.sin(x * factor),
        cos=lambda x: math.cos(x * factor),
        tan=lambda x: math.tan(x * factor),
    )


def _with_inverses_scaled(factor: float, step: Step) -> Step | None:
    return _with_functions(
        step,
        asin=lambda x: math.asin(x) * factor,
        acos=lambda x: math.acos(x) * factor,
        atan=lambda x: math.atan(x) * factor,
    )


def _with_result_rounded(step: Step) -> Step:
    return with_tree(step, altered(step.formula.tree), altered=partial(_rounded_if_number, step.unit))


def _rounded_if_number(unit: Unit, value: float) -> float:
    return _to_figures(unit, 2, value) if type(value) is float else value


def _with_every_operation_rounded(step: Step) -> Step:
    def rounded(node: Node) -> Node:
        if node.op in ("solve", "integral"):  # rounding inside these would leave them no exact value
            return node
        if node.op == "if":
            return replace(node, args=(node.args[0], *map(rounded, node.args[1:])))
        inner = replace(node, args=tuple(map(rounded, node.args)))
        is_worked = node.op in ("*", "/", "^") or (node.op == "call" and node.text not in ("quantity", "all", "any"))
        return altered(inner) if is_worked else inner

    return with_tree(step, rounded(step.formula.tree), altered=by_hand)


_THROUGHOUT: tuple[tuple[SlipKind, str, Callable[[Step], Step | None]], ...] = tuple(
    (kind, words, lru_cache(maxsize=4096)(change))
    for kind, words, change in (
        (kinds.LOGARITHM, "ln was used for log to base 10", partial(_with_call_renamed, "log10", "ln")),
        (kinds.LOGARITHM, "log to base 10 was used for ln", partial(_with_call_renamed, "ln", "log10")),
        (kinds.ANGLES, "the calculator took degrees for radians", partial(_with_angles_scaled, 1 / _DEGREE)),
        (kinds.ANGLES, "the calculator took radians for degrees", partial(_with_angles_scaled, _DEGREE)),
        (kinds.ANGLES, "an angle in radians was read as degrees", partial(_with_inverses_scaled, _DEGREE)),
        (kinds.ANGLES, "an angle in degrees was used as radians", partial(_with_inverses_scaled, 1 / _DEGREE)),
        (kinds.ROUNDED, "every step was rounded to two figures", _with_result_rounded),
        (kinds.BY_HAND, "the working was rounded to three figures", _with_every_operation_rounded),
    )
)
