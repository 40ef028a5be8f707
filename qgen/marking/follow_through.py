"""The search for the ways in which a student might have come to an answer, other than the key's.

A way is some of their own earlier answers, one of the author's methods, or both. Each kind of part takes the ways in
turn, works each out, and gives the credit of the first that leads to the answer.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import combinations, islice
from typing import Any

from qgen.marking.mark import Mark, Verdict, join, share_of
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.part import Method
from qgen.model.variant import Outcome, outcome
from qgen.model.widgets import NumberBox
from qgen.solver.graph import Cycle
from qgen.solver.quantity import to_figures
from qgen.solver.syntax import Node
from qgen.solver.tolerance import HAND_FIGURES

_MOST_SETS = 256
"""Of earlier answers, to try with each method."""


@dataclass(frozen=True)
class Carry:
    """Something of the student's own that later parts may rest on: an answer, or the method behind one."""

    letter: str
    step: str
    value: float | str | None
    """The answer in SI. None where it is the method that is carried."""
    method: Method | None = None
    is_slip: bool = True
    is_key: bool = False
    """The key itself, as printed."""
    is_rounded_key: bool = False
    number: float | None = None
    """The answer as it was typed, in its own unit."""
    formulas: tuple[Node, Node] | None = None
    """For a formula part: its key as the author wrote it, and the student's own formula."""

    def is_allowed_for(self, item: Item) -> bool:
        """Whether the item's own band already allows for this earlier answer, so that it need not be carried.

        If (a) is 30.048, the band of (b) allows for a student who wrote 30.0, but not for one who wrote 30.3.
        """
        box = item.part.widget
        if isinstance(box, NumberBox) and (box.significant_figures or box.decimals is not None):
            return False
        return self.is_key or (self.is_rounded_key and item.part.answer_type.tolerance is None)


@dataclass
class Trace:
    """An answer's mark so far, and what later parts may follow from."""

    mark: Mark
    earlier: Sequence["Trace"] = ()
    """The parts before it."""
    went_on_with: Sequence[float | str] = ()
    """The numbers, in the part's unit, or the words that the student may have used next, the likeliest last."""
    carries: list[Carry] = field(default_factory=list)
    """Those of them that may be followed through, and any method. It is filled in once the part is marked."""

    @property
    def item(self) -> Item:
        return self.mark.item

    @property
    def letter(self) -> str:
        return self.item.part.letter

    @property
    def costs_marks(self) -> bool:
        return any(carry.is_slip for carry in self.carries) or not self.carries


def carries_of(traces: Sequence[Trace]) -> list[Carry]:
    return [carry for trace in traces for carry in trace.carries]


CarriedSets = Callable[[Item, Sequence[Carry], Method | None], Iterable[tuple[Carry, ...]]]


@dataclass(frozen=True)
class Explanation:
    """One way to an answer, and the share of the marks that it earns."""

    carried: tuple[Carry, ...]
    method: Method | None
    credit: Decimal

    def outcome(self, item: Item, near: Sequence[float] = ()) -> Outcome | None:
        methods = (*(carry.method for carry in self.carried if carry.method), *filter(None, [self.method]))
        values = {carry.step: carry.value for carry in self.carried if carry.value is not None}
        return outcome(item.variant.question, item.part, item.variant.values, methods, values, near)


def carry_answer(mark: Mark, value: float | str, *, is_slip: bool) -> Carry | None:
    """An answer as later parts may use it. None where it is no step's, zero, of the wrong sign or implausible."""
    item, is_right = mark.item, mark.verdict == "correct"
    if (step := item.part.answer) is None:
        return None
    true = item.variant.values[step.name]
    if isinstance(value, str):
        return Carry(item.part.letter, step.name, value, is_slip=is_slip, is_key=value == true)
    si = value * step.unit.factor
    low, high = step.plausible or (si, si)
    may_have_any_sign = item.part.grid is not None and not step.unit.text  # as a root or a matrix's entry may
    if not is_right and (si == 0 or (si * true < 0 and not may_have_any_sign) or not low <= si <= high):
        return None
    exact = true / step.unit.factor
    is_rounded = is_right and abs(value - exact) <= 1.000001 * abs(float(to_figures(exact, HAND_FIGURES)) - exact)
    is_key = item.key.band is not None and abs(value - exact) <= abs(float(item.key.band.answer) - exact)
    return Carry(item.part.letter, step.name, si, None, is_slip, is_key, is_rounded, value)


def explanations(
    item: Item, earlier: Sequence[Carry], follow_through: Decimal, sets_for: CarriedSets | None = None
) -> list[Explanation]:
    """Every way but the key itself: those that earn most first, and among equals the simplest.

    With a wrong (a), a mistake that earns 1/2, and a `follow_through` of 0.8, they are: from (a), for 0.8; by the
    mistake, for 0.5; and both, for 0.4. A part whose answer is no step says, in `sets_for`, what it can rest on.
    """
    if sets_for is None and item.part.answer is None:
        return []
    # A mistake's credit is for the whole part, so one that was made in a box beside this is not forgiven here.
    earlier = [carry for carry in earlier if carry.method not in item.part.methods]
    found = []
    for method in (None, *item.methods):
        credit = method.credit if method else Decimal(1)
        if method:
            found.append(Explanation((), method, credit))
        for carried in islice((sets_for or _sets_for_step)(item, earlier, method), _MOST_SETS):
            share = follow_through if any(carry.is_slip for carry in carried) else 1
            found.append(Explanation(carried, method, credit * share))
    return sorted(found, key=lambda one: (-one.credit, len(one.carried) + bool(one.method)))


def outcomes(item: Item, earlier: Sequence[Trace], rules: Rules) -> Iterator[tuple[Explanation, Any]]:
    """Each way that can be worked out, with the value that it gives the part's step."""
    for explanation in explanations(item, carries_of(earlier), rules.follow_through):
        if reached := explanation.outcome(item):
            yield explanation, reached.value


def subsets(carries: Sequence[Carry]) -> Iterator[tuple[Carry, ...]]:
    """The smallest first: a, b, and then a with b."""
    return (subset for size in range(1, len(carries) + 1) for subset in combinations(carries, size))


def _sets_for_step(item: Item, earlier: Sequence[Carry], method: Method | None) -> Iterator[tuple[Carry, ...]]:
    """The sets of earlier answers that the part could rest on, leaving out any with an answer that goes unused."""
    answer, own = item.part.step.name, method.steps if method else ()
    working = item.variant.question.working

    def is_whole(carried: tuple[Carry, ...]) -> bool:
        values = [carry.step for carry in carried if carry.value is not None]
        steps = (*(step for carry in carried if carry.method for step in carry.method.steps), *own)
        try:
            graph = working.replacing(steps).leading_to([answer], values)
        except Cycle:  # two mistakes that cannot both have been made
            return False
        return len(set(values)) == len(values) and all(
            any(graph.steps.get(s.name) is s and (s.name != answer or carry.formulas) for s in carry.method.steps)
            if carry.method
            else carry.step in graph.inputs
            for carry in carried
        )

    usable = [carry for carry in earlier if carry.step != answer and is_whole((carry,))]
    # All of them at once comes first: it is how most students work, and a long question cannot try every subset.
    latest = tuple({carry.step: carry for carry in usable if carry.value is not None}.values())
    inputs = working.replacing(own).leading_to([answer], [carry.step for carry in latest]).inputs
    direct = tuple(carry for carry in latest if carry.step in inputs)
    if not all(carry.is_allowed_for(item) for carry in direct):
        yield direct
    if not item.part.is_number:
        return  # with so few options, some mixture of earlier answers would excuse any guess
    for carried in islice(subsets(usable), 16 * _MOST_SETS):
        if carried != direct and not all(carry.is_allowed_for(item) for carry in carried) and is_whole(carried):
            yield carried


def explained(mark: Mark, explanation: Explanation, gives: str, rules: Rules) -> Mark:
    """The mark of an answer that came about this way. `gives` is where the way leads, as the note should print it."""
    method, item = explanation.method, mark.item
    verdict: Verdict = "follow-through" if explanation.carried else "correct"
    notes = [mark.note]
    if explanation.carried:
        parts = " and ".join(dict.fromkeys(f"({carry.letter})" for carry in explanation.carried))
        notes.append(f"Follows from your own {parts}" + ("." if method else f", which leads to {gives}."))
    if method:
        mark = replace(mark, lead=join(*notes))
        verdict = verdict if method.is_sound else "mistake"
        feedback = " ".join(method.feedback.plain(item.variant.printable).split())
        notes += [f"{'Accepted method' if method.is_sound else 'Mistake'}: {method.name}.", feedback]
    return replace(
        mark,
        verdict=verdict,
        marks=share_of(item.marks, explanation.credit, rules),
        note=join(*notes),
        method=method,
    )
