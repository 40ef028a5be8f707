"""Tries every slip on one part's working, and keeps those that lead to the student's number."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import chain, islice
from typing import Any

from qgen.model.question import Question
from qgen.parts.numeric.slips import slip as kinds
from qgen.parts.numeric.slips.chance import WrittenNumber, by_chance, closeness, widest_match
from qgen.parts.numeric.slips.in_answer import answer_slips
from qgen.parts.numeric.slips.in_formula import formula_slips
from qgen.parts.numeric.slips.in_quantities import early_stops, other_system_slips, quantity_slips
from qgen.parts.numeric.slips.in_tables import table_slips
from qgen.parts.numeric.slips.in_values import value_slips
from qgen.parts.numeric.slips.on_calculator import calculator_slips, misplaced_points, slips_of_every_angle
from qgen.parts.numeric.slips.pairs import factor_slip, paired
from qgen.parts.numeric.slips.slip import Slip, WithValueAltered
from qgen.solver.entries import whole_name
from qgen.solver.evaluation import Undefined, Values, compiled
from qgen.solver.graph import Graph, Step, each
from qgen.solver.tolerance import HAND_FIGURES

MOST_SLIPS = 600
MOST_STEPS = 24
"""Slips are looked for in this many of a part's steps, the last ones. The two limits bound the search."""
_LEAST_TOTAL_WEIGHT = 25
"""Even where few slips are possible, no one of them is taken to be very likely."""
_WIDEST_SPREAD = 0.06
_TOO_SLIGHT = {kind.title for kind in (kinds.BY_HAND, kinds.ROUNDED, kinds.MISCOPIED, kinds.ARITHMETIC)}
"""To be one of a pair. No group of students makes the same one, and each would bend another slip to fit."""
_Plan = tuple[tuple[str, Callable[[Values], Any]], ...]
"""Steps to work out in turn, each with its name."""
_FAILURES = (Undefined, ArithmeticError, ValueError, TypeError)
"""A made-up formula may also put a single value where a list belongs."""


@dataclass(frozen=True)
class SlipMatch:
    slip: Slip
    working: "Working"
    value: float
    """Where the slip leads, in SI."""
    fit: float
    """How much likelier the number is with this slip than by chance."""
    prior: float
    """This slip's share of all those that could have been made."""
    is_common: bool = False
    """Whether the class has shown it to be."""

    @property
    def odds(self) -> float:
        return self.fit * self.prior


def total_odds(matches: Iterable[SlipMatch]) -> float:
    """The odds against chance that one or other of these slips was made."""
    return sum(match.odds for match in matches)


@dataclass(frozen=True, eq=False)
class Working:
    """The steps to one answer, solved from some of a student's own earlier answers."""

    question: Question
    graph: Graph
    answer: str
    values: Values
    has_hand_slips: bool
    """Whether the rules look for the slips of tables, calculators and mixed quantities."""
    letters: tuple[str, ...] = ()
    """The parts whose wrong answers or slips it goes on from."""

    @staticmethod
    def solved(
        question: Question,
        graph: Graph,
        answer: str,
        values: Values,
        has_hand_slips: bool,
        letters: tuple[str, ...] = (),
    ) -> "Working | None":
        try:
            return Working(question, graph, answer, graph.solve(values), has_hand_slips, letters)
        except _FAILURES:
            return None

    @property
    def result(self) -> float:
        return float(self.values[self.answer])

    def with_slip(self, slip: Slip, letter: str) -> "Working | None":
        """The same working with a slip that the student made in an earlier part."""
        graph = _with_slip(self.graph, slip)
        return Working.solved(
            self.question, graph, self.answer, self.values, self.has_hand_slips, (*self.letters, letter)
        )

    def result_if(self, name: str, value: Any) -> float:
        """The answer had this one value been different. It is NaN where there is then none."""
        values = {**self.values, name: value}
        try:
            for step in self.graph.following(name):
                values[step.name] = _quick(step)(values)
        except _FAILURES:
            return math.nan
        return float(values[self.answer])

    @cached_property
    def spread(self) -> float:
        """The answer's standard deviation, as a share of it, among students who round each step and read charts."""
        variance = 0.0
        for name in [*self.graph.inputs, *list(self.graph.steps)[-MOST_STEPS:]]:
            step = self.question.working.steps.get(name)
            if step and not step.whole and self.result and self.question.kinds[name].base == "number":
                nudged = each(partial(_nudged, step, name in self.graph.steps), self.values[name])
                shift = (self.result_if(name, nudged) - self.result) / self.result
                variance += 0 if math.isnan(shift) else min(shift**2, 1) / 3
        return min(math.sqrt(variance), _WIDEST_SPREAD)

    def matches(self, written: WrittenNumber) -> list[SlipMatch]:
        """Every slip that leads to the written number, the likeliest first."""
        widest, result = widest_match(written, self.spread), self.result
        if abs(written.value) < abs(result) / 2:  # a slip may have left a small difference, which rounding moves more
            widest = widest_match(written, _WIDEST_SPREAD)
        near = [(slip, value) for slip, value in self.slipped if abs(value - written.value) <= widest]
        total = sum(slip.weight for slip, _ in self.slipped) if near else 0
        found = []
        for slip, value in near:
            own = self.with_slip(slip, "") if abs(value) < abs(result) / 2 else None
            if density := closeness(written, value, (own or self).spread):
                fit = density / by_chance(written, result)
                found.append(SlipMatch(slip, self, value, fit, slip.weight / max(total, _LEAST_TOTAL_WEIGHT)))
        return sorted(found, key=lambda match: -match.odds)

    @cached_property
    def slipped(self) -> list[tuple[Slip, float]]:
        """Each slip that changes the answer, with where it leads."""
        catalogue, result = _catalogue(self.question, self.graph, self.answer, self.has_hand_slips), self.result
        return [
            (slip, value)
            for slip, plan in catalogue
            if type(value := self._result_by(plan)) is float and value != result
        ]

    def leads(self) -> dict[str, float]:
        """Where each slip or named mistake that could be one of a pair leads, by its key."""
        named = ((slip, self.result_with(slip)) for slip in _named_mistakes(self.question, self.graph, self.answer))
        reached = (*self.slipped, *named)
        return {
            slip.key: value for slip, value in reached if slip.kind.title not in _TOO_SLIGHT and math.isfinite(value)
        }

    def slip_of_class(self, keys: tuple[str, ...], factor: float) -> Slip | None:
        """The pair with these keys, or with none the factor. None if this working has no place for it."""
        if not keys:
            return factor_slip(self.graph.steps[self.answer], factor)
        return _pair(self.question, self.graph, self.answer, keys)

    def result_with(self, slip: Slip | None) -> float:
        """NaN where there is then no answer."""
        value = self._result_by(_plan_of(self.graph, slip)) if slip else None
        return value if type(value) is float else math.nan

    def _result_by(self, plan: _Plan) -> Any:
        values = dict(self.values)
        try:
            for name, evaluate in plan:
                values[name] = evaluate(values)
        except _FAILURES:
            return None
        return values[self.answer]

    def values_with(self, slip: Slip) -> Values:
        return _with_slip(self.graph, slip).solve(self.values)


def _nudged(step: Step, is_read_here: bool, value: float) -> float:
    """By half a unit of its third figure, or by the error in reading it."""
    number = abs(value / step.unit.factor)
    half_unit = 5 * 10 ** (math.floor(math.log10(number)) - HAND_FIGURES) * step.unit.factor if number else 0.0
    return value + float(max(half_unit, step.reading.of(value) if step.reading and is_read_here else 0))


@lru_cache(maxsize=1024)
def _with_slip(graph: Graph, slip: Slip) -> Graph:
    return Graph({name: slip.steps.get(name, step) for name, step in graph.steps.items()})


@lru_cache(maxsize=512)
def _catalogue(question: Question, graph: Graph, answer: str, has_hand_slips: bool) -> tuple[tuple[Slip, _Plan], ...]:
    """Each slip, with the steps that must be worked again for it."""
    last = _last_steps(graph)
    return tuple((slip, _plan(last, slip.steps)) for slip in _every_slip(question, graph, answer, has_hand_slips))


def _last_steps(graph: Graph) -> Graph:
    return Graph(dict(list(graph.steps.items())[-MOST_STEPS:]))


@lru_cache(maxsize=512)
def _every_slip(question: Question, graph: Graph, answer: str, has_hand_slips: bool) -> tuple[Slip, ...]:
    last = _last_steps(graph)
    of_the_hand = _slips_of_the_hand(question, last, answer) if has_hand_slips else ()
    return tuple(islice(chain(_slips(question, last, answer), of_the_hand), MOST_SLIPS))


@lru_cache(maxsize=256)
def slips_by_key(question: Question, graph: Graph, answer: str) -> dict[str, Slip]:
    slips = (*_every_slip(question, graph, answer, True), *_named_mistakes(question, graph, answer))
    return {slip.key: slip for slip in slips}


@lru_cache(maxsize=8192)
def _pair(question: Question, graph: Graph, answer: str, keys: tuple[str, ...]) -> Slip | None:
    first, second = map(slips_by_key(question, graph, answer).get, keys)
    return paired(graph.steps, first, second) if first and second else None


@lru_cache(maxsize=8192)
def _plan_of(graph: Graph, slip: Slip) -> _Plan:
    return _plan(graph, slip.steps)


@lru_cache(maxsize=512)
def _named_mistakes(question: Question, graph: Graph, answer: str) -> tuple[Slip, ...]:
    """The part's own, where all that they change is in this working."""
    slips = []
    for part in (part for part in question.parts if part.answer and part.answer.name == answer):
        for method in part.methods:
            steps = {step.name: step for step in method.steps}
            if steps.keys() <= graph.steps.keys() and not method.is_sound and method.when is None:
                words, habits = f"the mistake '{method.name.replace('-', ' ')}' was made", [("named", method.name)]
                slips.append(Slip(kinds.EARLIER_MISTAKE, words, (), steps, frozenset(habits), credit=method.credit))
    return tuple(slips)


def _plan(graph: Graph, changed: Mapping[str, Step]) -> _Plan:
    if isinstance(changed, WithValueAltered):
        later = ((step.name, _quick(step)) for step in graph.following(changed.used))
        return (changed.used, changed.altered_value), *later
    again = {*changed, *(step.name for name in changed for step in graph.following(name))}
    return tuple((name, _quick(changed.get(name, step))) for name, step in graph.steps.items() if name in again)


@lru_cache(maxsize=32768)
def _quick(step: Step) -> Callable[[Values], Any]:
    return step.value if step.rounding else compiled(step.formula.tree, step.formula.functions, False)


def _slips(question: Question, graph: Graph, answer: str) -> Iterator[Slip]:
    yield from answer_slips(question, graph.steps[answer])
    yield from _mistakes_of_other_parts(question, graph.steps, answer)
    for step in reversed(list(graph.steps.values())):
        if question.kinds[step.name].base == "number":
            yield from formula_slips(question, step)
    yield from value_slips(question, graph)


def _slips_of_the_hand(question: Question, graph: Graph, answer: str) -> Iterator[Slip]:
    yield from table_slips(question, graph)
    yield from slips_of_every_angle(question, graph)
    yield from other_system_slips(question, graph)
    yield from misplaced_points(question, graph)
    yield from early_stops(question, graph, graph.steps[answer])
    for step in reversed(list(graph.steps.values())):
        if question.kinds[step.name].base == "number":
            yield from quantity_slips(question, step)
            yield from calculator_slips(question, step)


def _mistakes_of_other_parts(question: Question, steps: Mapping[str, Step], answer: str) -> Iterator[Slip]:
    """A mistake that is named for (a) can also be made on the way to (b), by a student who left (a) blank."""
    for part in question.parts:
        for method in (
            part.methods if part.answer and not part.box and whole_name(answer) not in part.asked_steps else ()
        ):
            changed = {step.name: step for step in method.steps if step.name in steps}
            if changed and not method.is_sound and method.when is None:
                words = f"the mistake '{method.name.replace('-', ' ')}' was made on the way"
                yield Slip(kinds.EARLIER_MISTAKE, words, (), changed, frozenset([("named", method.name)]))
