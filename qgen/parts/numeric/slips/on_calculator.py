"""The slips of putting a right formula into a calculator: brackets, keys, carries and early rounding."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, partial

from qgen.model.question import Question
from qgen.parts.numeric.slips import slip as kinds
from qgen.parts.numeric.slips.in_formula import Edit, edited_slips, left_out, places_in, working_unit
from qgen.parts.numeric.slips.slip import Slip, WithValueAltered, altered, name, renamed, scaled, times, with_tree
from qgen.solver.dimension import Dimension
from qgen.solver.functions import NOISE
from qgen.solver.graph import Graph, Step
from qgen.solver.syntax import BINDING, Node

_SIGNS = ("+", "-", "*", "/", "^")
_KEYS = ("sqrt", "ln", "log10", "exp")
"""The functions that a calculator applies to the next number alone, where no bracket follows."""
_TRIGONOMETRY = ("sin", "cos", "tan")
_ALSO_CONFUSED = {"cos": "tan", "tan": "cos", "atan": "acos", "acos": "atan"}
"""With those of `in_formula`, each of the three is taken for both of the others."""
_ONE = Node("number", text="1")
_VELOCITY = Dimension.of({"length": 1, "time": -1})
_Token = Node | str


@lru_cache(maxsize=4096)
def calculator_slips(question: Question, step: Step) -> tuple[Slip, ...]:
    """For (a + b) / (c + d): a + b / c + d, a + b out by 10, and so on."""
    return (*edited_slips(question, step, partial(_edits, question), "calculator"), *_in_sums(question, step))


def _edits(question: Question, node: Node) -> Iterator[Edit]:
    yield from _bracket_edits(question, node)
    if node.op == "/" and node.args[0].names and node.args[1].op in ("+", "-"):
        top, bottom = node.args
        yield Edit(kinds.FACTOR, Node("/", (_ONE, bottom)), "the factor {0} was left out", (top,), left_out(top), 0.5)
    if node.op == "call" and node.text in _ALSO_CONFUSED:
        words = f"{_ALSO_CONFUSED[node.text]} was used for {node.text}"
        yield Edit(kinds.FUNCTION, replace(node, text=_ALSO_CONFUSED[node.text]), words, (), words, 0.5)
    if node.op == "call" and node.text in _TRIGONOMETRY:
        in_degrees = scaled(node.args[0], 180 / math.pi)
        words = f"the {node.text} of {{0}} was not taken"
        yield Edit(kinds.FUNCTION, in_degrees, words, node.args, words, 0.2, is_scaled=True)
    elif node.op == "^" and node.args[1].op == "number" and node.args[1].text in ("2", "3"):
        power = "2" if node.args[1].text == "3" else "3"
        words = "{0} was squared, not cubed" if power == "2" else "{0} was cubed, not squared"
        wrong = Node("^", (node.args[0], Node("number", text=power)))
        yield Edit(kinds.OPERATION, wrong, words, node.args[:1], None, 3 if power == "2" else 0.5)
    elif node.op == "/" and node.args[1].op == "+" and _ONE in node.args[1].args:
        share = next((term for term in node.args[1].args if term != _ONE), _ONE)
        words = "it was multiplied by 1 − {0}, not divided by 1 + {0}"
        wrong = Node("*", (node.args[0], Node("-", (_ONE, share))))
        yield Edit(kinds.OPERATION, wrong, words, (share,), words, 3)


def _bracket_edits(question: Question, node: Node) -> Iterator[Edit]:
    """What the calculator makes of the same keys with one pair of brackets left off, or both of a fraction's."""
    typings: list[tuple[tuple[Node, ...], list[_Token]]]
    if node.op == "call" and node.text in _KEYS and node.args[0].op in _SIGNS:
        first, *rest = _in_own_units(question, _keys(node.args[0]))
        assert isinstance(first, Node)
        typings = [((node.args[0],), [replace(node, args=(first,)), *rest])]
    elif node.op in _SIGNS:
        left, right = node.args
        lefts, rights = (_keys(side) if _is_bracketed(node, place) else None for place, side in enumerate(node.args))
        choices = [((left,), lefts, [right]), ((right,), [left], rights), ((left, right), lefts, rights)]
        typings = [(about, _in_own_units(question, [*a, node.op, *b])) for about, a, b in choices if a and b]
    else:
        return
    for about, keys in typings:
        words = "the brackets round {0} were left out" if len(about) == 1 else "the brackets of {0} were left out"
        wrong = scaled(_as_calculated(keys), working_unit(question, node)[0])
        about = about if len(about) == 1 else (node,)
        yield Edit(kinds.OPERATION, wrong, words, about, "brackets", 2, is_scaled=True)


def _is_bracketed(node: Node, position: int) -> bool:
    inner = node.args[position].op
    if inner not in _SIGNS:
        return False
    is_level = BINDING[inner] == BINDING[node.op] and position == 1 and node.op in ("-", "/")
    return is_level or BINDING[inner] < BINDING[node.op]


def _keys(node: Node) -> list[_Token]:
    """The operands and signs as they are typed. An operand in brackets stays whole."""
    if node.op not in _SIGNS:
        return [node]
    left, right = ([side] if _is_bracketed(node, place) else _keys(side) for place, side in enumerate(node.args))
    return [*left, node.op, *right]


def _in_own_units(question: Question, keys: list[_Token]) -> list[_Token]:
    """A calculator adds 18 kN/m³ to 4 m as 18 + 4."""
    return [key if isinstance(key, str) else scaled(key, 1 / working_unit(question, key)[0]) for key in keys]


def _as_calculated(keys: list[_Token]) -> Node:
    if len(keys) == 1:
        assert isinstance(keys[0], Node)
        return keys[0]
    last = min(range(1, len(keys), 2), key=lambda place: (BINDING[str(keys[place])], -place))
    return Node(str(keys[last]), (_as_calculated(keys[:last]), _as_calculated(keys[last + 1 :])))


def _in_sums(question: Question, step: Step) -> Iterator[Slip]:
    """A difference of values that were rounded first, and a sum or a difference with a carry lost."""
    for count, (node, put_back) in enumerate(places_in(question, step)):
        if node.op not in ("+", "-") or node.unknowns or not all(side.names for side in node.args):
            continue
        units = [question.units[side.text].factor for side in node.args if side.op == "name" and side.text != "pi"]
        size, place = units[0] if units else working_unit(question, node)[0], f"{step.name} {count}"
        both = put_back(replace(node, args=tuple(map(altered, node.args))))
        for precision, form in _ROUNDINGS.items() if node.op == "-" else ():
            words = f"{{0}} and {{1}} were rounded to {precision} before one was taken from the other"
            steps = {step.name: with_tree(step, both, altered=partial(_rounded, form, size))}
            yield Slip(kinds.ROUNDED, words, node.args, steps, frozenset([words]), 1, place=place)
        for digit, way in _CARRIES if len(units) == 2 or node is step.formula.tree else ():
            change = partial(_with_carry_lost, size, digit, way)
            steps = {step.name: with_tree(step, put_back(altered(node)), altered=change)}
            words, habit = "a carry went astray in {0}", f"{place} {digit} {way}"
            likelihood = 1 if (way > 0) == (node.op == "-") else 0.5
            yield Slip(kinds.ARITHMETIC, words, (node,), steps, frozenset([habit]), likelihood, place=habit)


_ROUNDINGS = {
    "two figures": ".2g",
    "three figures": ".3g",
    "whole numbers": ".0f",
    "one decimal": ".1f",
    "two decimals": ".2f",
}
_CARRIES = tuple((digit, way) for digit in (0, 1) for way in (1, -1))


def _rounded(form: str, size: float, value: float) -> float:
    """A value that would be left with a single figure is taken to be kept whole."""
    rounded = float(format(value / size * (1 + NOISE), form)) * size
    return rounded if abs(rounded - value) < 0.05 * abs(value) else value


def _with_carry_lost(size: float, digit: int, way: int, value: float) -> float:
    """One more or one less in its first or second digit: 1915 becomes 2015."""
    return value + way * size * 10.0 ** (math.floor(math.log10(abs(value) / size)) - digit)


def misplaced_points(question: Question, graph: Graph) -> Iterator[Slip]:
    """A percentage or a permeability keyed ten times out, as 1 + 5.2% is in 1.52, and 4.5 × 10⁻⁶ in 4.5 × 10⁻⁵."""
    for used in sorted(graph.inputs & question.shown):
        unit = question.units.get(used)
        if unit and (unit.text == "%" or unit.dimension == _VELOCITY):
            users = {step.name: step for step in graph.steps.values() if used in step.formula.names}
            for factor in (10, 0.1):
                steps, place = WithValueAltered(used, times(factor), users), str(factor)
                words, habits = "the decimal point of {0} was misplaced", frozenset([("point", used, factor)])
                yield Slip(kinds.UNCONVERTED, words, (name(used),), steps, habits, place=place)


def slips_of_every_angle(question: Question, graph: Graph) -> Iterator[Slip]:
    """One key pressed for another throughout, as in (1 − cos ϕ) / (1 + cos ϕ), and sine and cosine swapped."""
    steps = [step for step in graph.steps.values() if step.name not in question.read_off]
    used = [node.text for step in steps for node in step.formula.tree.walk() if node.op == "call"]
    renamings = {
        f"{new} was used for {old}": {old: new}
        for old in _TRIGONOMETRY
        for new in _TRIGONOMETRY
        if new != old and used.count(old) > 1
    }
    if "sin" in used and "cos" in used:
        renamings["sin and cos changed places"] = {"sin": "cos", "cos": "sin"}
    for words, names in renamings.items():
        trees = ((step, renamed(step.formula.tree, names)) for step in steps)
        changed = {step.name: with_tree(step, tree) for step, tree in trees if tree != step.formula.tree}
        yield Slip(kinds.FUNCTION, words, (), changed, frozenset([words]), 2)
