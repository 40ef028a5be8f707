"""A slip: other formulas for some steps, which qgen makes up from the question's own."""

import math
import operator
from collections import ChainMap
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Any

from qgen.solver.evaluation import Values
from qgen.solver.functions import BUILT_IN
from qgen.solver.graph import Step, each
from qgen.solver.syntax import Node
from qgen.solver.units import Unit

ALTERED = "altered"
"""In a slip's formula, altered(x) is x as the student had it: miscopied, rounded or in the wrong unit."""
RESCALED = "rescaled"
"""rescaled(x) is what x comes to in the units that the student worked in. They would not write it."""
SCALED = "scaled"
"""scaled(x, 1000) is the same, for a formula that needs several such factors."""


@dataclass(frozen=True)
class SlipKind:
    title: str
    """What the report counts it as."""
    weight: float
    """How common one slip of this kind is, where leaving out one term is 1."""
    is_minor: bool = False
    """Whether it leaves the whole method sound."""


TERM = SlipKind("A term left out", 1)
FACTOR = SlipKind("A factor left out", 1)
POWER = SlipKind("A power or root left out", 2)
SIGN = SlipKind("A wrong sign", 0.6)
ANSWER_SIGN = SlipKind(SIGN.title, 1.2)
INVERTED = SlipKind("A ratio inverted", 1)
OPERATION = SlipKind("A wrong operation or bracket", 0.3)
FUNCTION = SlipKind("A wrong function", 0.7)
LOGARITHM = SlipKind("ln and log mixed up", 5)
BRANCH = SlipKind("The wrong case", 3)
NEIGHBOUR = SlipKind("One quantity in place of another", 0.8)
TWICE = SlipKind("A value doubled or halved", 0.6)
OTHER_QUANTITY = SlipKind("Another quantity as the answer", 0.8)
EARLIER_MISTAKE = SlipKind("A mistake that another part names", 4)
ANGLES = SlipKind("Degrees and radians mixed up", 3)
UNCONVERTED = SlipKind("A unit left unconverted", 0.4)
ANSWER_UNIT = SlipKind("The answer in another unit", 2, is_minor=True)
PERCENTAGE = SlipKind("A fraction for a percentage", 8, is_minor=True)
MISCOPIED = SlipKind("A miscopied digit", 0.4, is_minor=True)
CONSTANT = SlipKind("A customary constant", 6, is_minor=True)
ROUNDED = SlipKind("Too few figures kept", 0.6, is_minor=True)
SWAPPED = SlipKind("Boxes swapped", 1, is_minor=True)
TABLE = SlipKind("A table misread", 4, is_minor=True)
ARITHMETIC = SlipKind("A slip in adding or subtracting", 0.3)
OTHER_SYSTEM = SlipKind("A constant of the other system of units", 2)
PRESSURE = SlipKind("A pressure used as a force", 1.5)
STOPPED = SlipKind("The working stopped early", 1)
PAIR = SlipKind("Two slips together", 1)
SHARED_FACTOR = SlipKind("A wrong factor that many share", 1)
WORKING = SlipKind("A wrong value in the working", 1)
BY_HAND = SlipKind("Rounding to three figures inside a step", 2, is_minor=True)
"""This one is no fault, and costs nothing."""


@dataclass(frozen=True, eq=False)
class Slip:
    kind: SlipKind
    words: str
    """What happened, with {0} and {1} for the pieces of `about`: "{0} was left out"."""
    about: tuple[Node, ...]
    steps: Mapping[str, Step]
    habits: frozenset[Hashable]
    """Two slips that share one of these are the same slip made again, though perhaps in different steps."""
    likelihood: float = 1
    """Scales the kind's weight."""
    unit: Unit | None = None
    """The unit that an altered value was taken to be in."""
    place: str = ""
    """Where in the working it is made, if its words alone do not say."""
    pair: tuple["Slip", ...] = ()
    """The two slips that it is made of."""
    factor: float = 1
    """For a bare factor that a class shares."""
    credit: Decimal | None = None
    """For one of the part's own named mistakes, as one of a pair: the author's credit."""

    @cached_property
    def key(self) -> str:
        """What it is known by on every paper, and in a marker's share."""
        return " ".join([self.words, *(piece.text for node in self.about for piece in node.walk()), self.place])

    @cached_property
    def weight(self) -> float:
        return self.kind.weight * self.likelihood


def name(text: str) -> Node:
    return Node("name", text=text)


def altered(node: Node) -> Node:
    return Node("call", (node,), ALTERED)


def rescaled(node: Node) -> Node:
    return Node("call", (node,), RESCALED)


def scaled(node: Node, factor: float) -> Node:
    return node if factor == 1 else Node("call", (node, Node("number", text=repr(factor))), SCALED)


def renamed(node: Node, functions: Mapping[str, str]) -> Node:
    """With other functions called in place of these."""
    text = functions.get(node.text, node.text) if node.op == "call" else node.text
    return Node(node.op, tuple(renamed(arg, functions) for arg in node.args), text)


def times(factor: float) -> Callable[[float], float]:
    return lambda value: value * factor


def with_tree(step: Step, tree: Node, **calls: Callable[..., Any]) -> Step:
    """The step with another formula. `calls` give `altered` its meaning, or stand in for functions such as `sin`."""
    formula = step.formula
    if SCALED in tree.calls:
        calls[SCALED] = operator.mul
    functions = {key: replace(formula.functions.get(key, BUILT_IN["abs"]), call=call) for key, call in calls.items()}
    merged = ChainMap(functions, formula.functions) if functions else formula.functions  # type: ignore[arg-type]
    return replace(step, formula=replace(formula, tree=tree, functions=merged))


class WithValueAltered(Mapping[str, Step]):
    """The steps that use one value, each with that value altered. Few are looked at, so each is made on demand."""

    def __init__(self, used: str, change: Callable[[float], float], users: Mapping[str, Step]) -> None:
        self.used, self._change, self._users = used, change, users

    def altered_value(self, values: Values) -> Any:
        value = values.get(self.used, math.pi)  # only pi is not among the values
        return self._change(value) if type(value) is float else each(self._change, value)

    def __getitem__(self, key: str) -> Step:
        step = self._users[key]
        return with_tree(step, step.formula.tree.substitute(self.used, altered(name(self.used))), altered=self._change)

    def __contains__(self, key: object) -> bool:
        return key in self._users

    def __iter__(self) -> Iterator[str]:
        return iter(self._users)

    def __len__(self) -> int:
        return len(self._users)
