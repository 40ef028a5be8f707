"""The slips that can be made at one place in one step's formula."""

import re
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from itertools import islice

from qgen.model.question import Question
from qgen.parts.numeric.slips import slip as kinds
from qgen.parts.numeric.slips.slip import SCALED, Slip, SlipKind, altered, name, rescaled, times, with_tree
from qgen.solver.dimension import PLAIN, Dimension
from qgen.solver.entries import whole_name
from qgen.solver.functions import NOISE
from qgen.solver.graph import Step
from qgen.solver.syntax import Node, parse
from qgen.solver.tolerance import HAND_FIGURES
from qgen.solver.units import parse_unit

_MOST_NEIGHBOURS = 6
_MOST_PLACES = 60
_CONFUSED_WITH = {
    "sin": ("cos", "tan"),
    "cos": ("sin",),
    "tan": ("sin",),
    "atan": ("asin",),
    "asin": ("atan", "acos"),
    "acos": ("asin",),
    "min": ("max",),
    "max": ("min",),
    "mean": ("sum",),
    "median": ("mean",),
    "sum": ("mean",),
    "ceil": ("floor",),
    "floor": ("ceil",),
}
_NOT_TAKEN = {
    "sqrt": "the square root of {0} was not taken",
    "exp": "the exponential of {0} was not taken",
    **dict.fromkeys(["ln", "log10"], "the logarithm of {0} was not taken"),
}
_MAGNIFYING = ("-", "^", "ln", "log10", "exp")
"""These can make much of a small error in what they are given."""
_KEEPING_THE_UNIT = ("abs", "min", "max", "sum", "mean", "cumsum", "median", "stdev")


@dataclass(frozen=True)
class Edit:
    kind: SlipKind
    node: Node
    """What stands in the place of the right one."""
    words: str
    about: tuple[Node, ...] = ()
    habit: Hashable = None
    likelihood: float = 1
    is_scaled: bool = False
    """Whether `node` already allows for the units that the student worked in."""


@lru_cache(maxsize=4096)
def formula_slips(question: Question, step: Step) -> tuple[Slip, ...]:
    """For a / (1 + w): a alone, (1 + w) / a, a * (1 + w), a / w, a / 1 + w, a / (1 - w), and so on."""
    slips = []
    for count, (node, put_back) in enumerate(places_in(question, step)):
        edits = (*_edits(node), *_neighbour_edits(question, step, node), *_table_edits(question, node))
        for number, edit in enumerate(edits):
            slips.append(_slip(question, step, count, node, put_back, edit, str(number)))
        place = f"{step.name} {count}"
        if (node.op in _MAGNIFYING or (node.op == "call" and node.text in _MAGNIFYING)) and not node.unknowns:
            inside = replace(node, args=tuple(altered(arg) if arg.args else arg for arg in node.args))
            if inside != node:
                steps = {step.name: with_tree(step, put_back(inside), altered=by_hand)}
                words = "the working was rounded to three figures"
                slips.append(Slip(kinds.BY_HAND, words, (), steps, frozenset(), place=place))
        if (node.op, node.text) == ("call", "lookup") and (
            table := question.own_tables[node.args[0].text]
        ).interpolates:
            snapped = replace(node, args=(node.args[0], altered(node.args[1]), node.args[2]))
            steps = {step.name: with_tree(step, put_back(snapped), altered=table.nearest_key)}
            words = "the nearest row of the table was read, with no interpolation"
            slips.append(Slip(kinds.NEIGHBOUR, words, (), steps, frozenset([words]), 5, place=place))
    return tuple(slips)


def edited_slips(
    question: Question, step: Step, edits_of: Callable[[Node], Iterator[Edit]], family: str
) -> Iterator[Slip]:
    """A slip for each edit at each place in the step. `family` tells them from others at the same places."""
    for count, (node, put_back) in enumerate(places_in(question, step)):
        for number, edit in enumerate(edits_of(node)):
            yield _slip(question, step, count, node, put_back, edit, f"{family} {number}")


def places_in(question: Question, step: Step) -> Iterator[tuple[Node, Callable[[Node], Node]]]:
    if step.name not in question.read_off and not step.whole:
        yield from islice(_places(step.formula.tree, lambda tree: tree), _MOST_PLACES)


def _slip(
    question: Question, step: Step, count: int, node: Node, put_back: Callable[[Node], Node], edit: Edit, label: str
) -> Slip:
    place = f"{step.name} {count} {label}"
    habits: set[Hashable] = {place}
    if step.name != whole_name(step.name):  # the same slip in another entry of the list
        habits.add((whole_name(step.name), count, edit.words, _shape(question, edit.node).count("(")))
    if node.args:
        habits.add(f"{edit.words} {_shape(question, node)} {_shape(question, edit.node)}")
    if edit.habit:
        habits.add(edit.habit)
    may_change_unit = (node.args and node.op not in ("+", "-")) or edit.kind is kinds.PRESSURE
    factor = rescaling(question, node, edit.node) if may_change_unit and not edit.is_scaled else 1
    if factor == 1:
        steps = {step.name: with_tree(step, put_back(edit.node))}
    else:
        steps = {step.name: with_tree(step, put_back(rescaled(edit.node)), rescaled=times(factor))}
    return Slip(edit.kind, edit.words, edit.about, steps, frozenset(habits), edit.likelihood, place=place)


def by_hand(number: float) -> float:
    return float(f"{number * (1 + NOISE):.{HAND_FIGURES}g}")


def _places(node: Node, put_back: Callable[[Node], Node]) -> Iterator[tuple[Node, Callable[[Node], Node]]]:
    """Each node that gives a number, with the function that makes the whole formula with another in its place."""
    yield node, put_back
    if node.op in ("index", "integral") or (node.op == "call" and node.text == "quantity" and not node.args[0].args):
        return
    for position, arg in enumerate(node.args):
        if arg.op == "word" or (node.op == "if" and position == 0) or (node.op == "solve" and position > 1):
            continue
        if node.text == SCALED and position == 1:
            continue

        def put_arg_back(new: Node, position: int = position) -> Node:
            return put_back(replace(node, args=(*node.args[:position], new, *node.args[position + 1 :])))

        yield from _places(arg, put_arg_back)


def _edits(node: Node) -> Iterator[Edit]:
    if node.op in ("+", "-"):
        yield from _sum_edits(node)
    elif node.op in ("*", "/"):
        yield from _product_edits(node)
    elif node.op == "^":
        yield Edit(kinds.POWER, node.args[0], "the power was left off {0}", node.args[:1], ("power", node.args[0]))
        if node.args[1].op == "number":
            yield Edit(kinds.OPERATION, Node("*", node.args), "{0} was multiplied by its power", node.args[:1])
    elif node.op == "neg":
        yield Edit(kinds.SIGN, node.args[0], "the minus sign was left off {0}", node.args)
    elif node.op == "if":
        test, yes, no = node.args
        yield Edit(kinds.BRANCH, Node("if", (test, no, yes)), "the formula for the other case was used")
    elif node.op == "call" and node.text in _NOT_TAKEN:
        kind = kinds.POWER if node.text == "sqrt" else kinds.FUNCTION
        yield Edit(kind, node.args[0], _NOT_TAKEN[node.text], node.args)
    elif node.op == "call" and node.text in ("slope", "intercept"):
        yield Edit(kinds.INVERTED, replace(node, args=node.args[::-1]), "{0} and {1} changed places", node.args, "axes")
    elif node.op == "call" and node.text == "stdev":
        share = parse("sqrt((len(x) - 1) / len(x))").substitute("x", node.args[0])
        yield Edit(kinds.FUNCTION, Node("*", (node, share)), "the squares were divided by n, not by n − 1", (), "n", 5)
    elif node.op == "call":
        for other in _CONFUSED_WITH.get(node.text, ()):
            words = f"{other} was used for {node.text}"
            yield Edit(kinds.FUNCTION, replace(node, text=other), words, habit=words)


def _sum_edits(node: Node) -> Iterator[Edit]:
    left, right = node.args
    yield Edit(kinds.TERM, left, "{0} was left out", (right,), left_out(right))
    yield Edit(kinds.TERM, right, "{0} was left out", (left,), left_out(left), 1 if node.op == "+" else 0.4)
    if node.op == "+":
        yield Edit(kinds.SIGN, Node("-", node.args), "{0} was subtracted, not added", (right,))
    else:
        yield Edit(kinds.SIGN, Node("+", node.args), "{0} was added, not subtracted", (right,))
        yield Edit(kinds.SIGN, Node("-", (right, left)), "{0} was subtracted from {1}", node.args, None, 0.5)


def _product_edits(node: Node) -> Iterator[Edit]:
    left, right = node.args
    if node.op == "*":
        yield Edit(kinds.FACTOR, left, "the factor {0} was left out", (right,), left_out(right))
        yield Edit(kinds.FACTOR, right, "the factor {0} was left out", (left,), left_out(left))
        yield Edit(kinds.OPERATION, Node("/", node.args), "it was divided by {0}, not multiplied", (right,))
    else:
        yield Edit(kinds.FACTOR, left, "the division by {0} was left out", (right,), left_out(right))
        yield Edit(kinds.INVERTED, Node("/", (right, left)), "the ratio {0} was inverted", (node,))
        yield Edit(kinds.OPERATION, Node("*", node.args), "it was multiplied by {0}, not divided", (right,), None, 2)
        if left.op == "*":
            swapped = Node("/", (Node("*", (left.args[0], right)), left.args[1]))
            ratio = Node("/", (left.args[1], right))
            yield Edit(kinds.INVERTED, swapped, "the ratio {0} was inverted", (ratio,), None, 0.5)
    words = "the brackets round {0} were left out"
    if right.op in ("+", "-"):
        yield Edit(
            kinds.OPERATION, Node(right.op, (Node(node.op, (left, right.args[0])), right.args[1])), words, (right,)
        )
    if left.op in ("+", "-"):
        yield Edit(kinds.OPERATION, Node(left.op, (left.args[0], Node(node.op, (left.args[1], right)))), words, (left,))
    if node.op == "/" and right.op == "*":
        yield Edit(kinds.OPERATION, Node("*", (Node("/", (left, right.args[0])), right.args[1])), words, (right,))


def left_out(node: Node) -> Hashable:
    """The habit of leaving this out, wherever it stands. The 2 of one formula is not the 2 of another."""
    return ("left out", node) if node.names else None


def _neighbour_edits(question: Question, step: Step, node: Node) -> Iterator[Edit]:
    if node.op == "name" and node.text in question.kinds:
        for other, likelihood in neighbours(question, node.text):
            if other != step.name and not _depends_on(question, other, step.name):
                about = (name(other), node)
                habit = mixed_up(node.text, other)
                yield Edit(kinds.NEIGHBOUR, name(other), "{0} was used in place of {1}", about, habit, likelihood)


def _table_edits(question: Question, node: Node) -> Iterator[Edit]:
    """A look-up in another column of the same unit."""
    if (node.op, node.text) == ("call", "lookup") and node.args[2].op == "word":
        columns = question.own_tables[node.args[0].text].columns
        right = columns[node.args[2].text]
        alike = [other for other in [*columns.values()][1:] if other is not right and other.kind == right.kind]
        for other in alike[:_MOST_NEIGHBOURS]:
            heading = Node("word", text=other.name)
            wrong = replace(node, args=(*node.args[:2], heading))
            yield Edit(kinds.NEIGHBOUR, wrong, "the column {0} was read in place of {1}", (heading, node.args[2]))


def _depends_on(question: Question, later: str, source: str) -> bool:
    return any(step.name == later for step in question.working.following(source))


@lru_cache(maxsize=4096)
def neighbours(question: Question, right: str) -> tuple[tuple[str, float], ...]:
    """The quantities that a student has before them and could take for this one, the most alike first."""
    kind, unit = question.kinds[right], question.units[right]
    found = []
    for other, other_kind in question.kinds.items():
        is_at_hand = other in question.shown or other in question.working.steps
        is_like = (other_kind.base, other_kind.dimension, len(other_kind.shape)) == (
            "number",
            kind.dimension,
            len(kind.shape),
        )
        if other != right and is_at_hand and is_like and question.units[other].is_angle == unit.is_angle:
            likelihood = 1.5 if other[0] == right[0] or _ending(other) == _ending(right) != "" else 0.6
            found.append((other, likelihood if question.units[other].text == unit.text else likelihood / 3))
    return tuple(sorted(found, key=lambda pair: -pair[1])[:_MOST_NEIGHBOURS]) if kind.base == "number" else ()


def _ending(text: str) -> str:
    """What tells the quantities of one layer or one soil from another's: _A, or 2."""
    found = re.search(r"_?(\d+|[A-D])$|\[.*", text[1:])
    return found[0] if found else ""


def mixed_up(right: str, used: str) -> Hashable:
    """Using w_A for PI_A is the same habit as using w_B for PI_B."""
    stems = [text.removesuffix(_ending(text)) for text in (right, used)]
    return ("mixed up", right, used) if stems[0] == stems[1] else ("mixed up", *stems)


def _shape(question: Question, node: Node) -> str:
    """The formula with each name cut to its first letter and its unit, which like steps have in common."""
    if node.op == "name" and node.text in question.units:
        return f"{node.text[0]}:{question.units[node.text].text}"
    return f"{node.op}{node.text}({' '.join([_shape(question, arg) for arg in node.args])})"


def rescaling(question: Question, right: Node, wrong: Node) -> float:
    """What `wrong`, worked in SI, must be multiplied by to stand in the place of `right`.

    Leaving 9.81 kN/m^3 out of a product makes it 9.81 times too small, and not 9810 times, so this is then 1000.
    """
    (right_size, right_dimension), (wrong_size, wrong_dimension) = (
        working_unit(question, right),
        working_unit(question, wrong),
    )
    return 1.0 if right_dimension == wrong_dimension else right_size / wrong_size


@lru_cache(maxsize=8192)
def working_unit(question: Question, node: Node) -> tuple[float, Dimension]:
    """The unit that a student has this in: its size in SI, and its dimension."""
    op, args = node.op, node.args
    if op in ("name", "unknown", "solve") and node.text in question.units:
        unit = question.units[node.text]
        return (1.0 if unit.dimension == PLAIN else unit.factor), unit.dimension
    if op == "call" and node.text == "quantity":
        unit = parse_unit(args[1].text, question.source.units.get)
        return (1.0 if unit.dimension == PLAIN else unit.factor), unit.dimension
    if op == "call" and node.text == "lookup":
        columns = question.own_tables[args[0].text].columns
        unit = columns.get(args[2].text, [*columns.values()][-1]).unit
        return (1.0 if unit.dimension == PLAIN else unit.factor), unit.dimension
    if op == "call" and node.text == "slope":
        return working_unit(question, Node("/", args[::-1]))
    if op in ("*", "/"):
        (left, above), (right, below) = working_unit(question, args[0]), working_unit(question, args[1])
        return (left * right, above * below) if op == "*" else (left / right, above / below)
    if (op == "^" and args[1].op == "number") or (op == "call" and node.text == "sqrt"):
        power = Fraction(args[1].text) if op == "^" else Fraction(1, 2)
        size, dimension = working_unit(question, args[0])
        return (size ** float(power), dimension**power) if abs(power) <= 9 else (1.0, PLAIN)
    if op in ("+", "-", "neg", "index") or (op == "call" and node.text in _KEEPING_THE_UNIT):
        return working_unit(question, args[0])
    if op == "if" or (op == "call" and node.text in ("interp", "intercept")):
        return working_unit(question, args[-1])
    return 1.0, PLAIN
