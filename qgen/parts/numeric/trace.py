"""What is known of how a student came to one number, while the rest of their question is still being marked."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from qgen.marking.class_slips import CommonSlip, PartSlips, Sighting, part_key
from qgen.marking.follow_through import Carry, Trace, carries_of
from qgen.marking.mark import Mark
from qgen.marking.rules import Rules
from qgen.parts.numeric.rounding import figures_of
from qgen.parts.numeric.slips.chance import WrittenNumber, by_chance, closeness
from qgen.parts.numeric.slips.inference import Inference
from qgen.parts.numeric.slips.search import SlipMatch, Working, total_odds
from qgen.solver.graph import Cycle
from qgen.solver.kinds import flat

_AFRESH = 0.25
"""How likely a student is to leave their own wrong answer aside, and to work its step out again."""
_BEYOND_DOUBT = 30.0
"""The odds at which one slip explains a number so well that no pair of slips is tried."""
_MOST_SLIPS_CARRIED = 2
_TWO_FIGURE_ROUNDING = 0.00501
"""Half a unit of the last figure is more than this share of any two-figure number, and less of any with three."""
_SAME_MISTAKE_WITHIN = 0.004
"""Two ways of making one mistake differ by this much, where one of them uses a rounded earlier answer."""


@dataclass(kw_only=True)
class NumberTrace(Trace):
    """A number other than zero, under rules that look for slips. Later parts add to it, since they can confirm one.

    Say that (a) is 30 and (b) is 4 times it, and a student writes 35 and 1400. The trace of (b) has the working from
    35, which comes to 140, and the slips that lead from that working to 1400.
    """

    written: WrittenNumber
    rules: Rules
    likeliest: float
    """The likeliest reading of what was typed, in the part's unit. The mark may be for another."""
    leads_to: float | None = None
    """Where the named mistake or the follow-through that it shows leads, in SI."""
    rests_on: tuple["NumberTrace", float] | None = None
    """The earlier part whose slip or wrong value it shares, and the odds of that against chance."""
    may_be_new_error: bool = False
    """Whether an error of its own explains it nearly as well as what it shares does."""
    credited_at: float = 0
    """The odds on which its slip is credited, where they are all that the credit rests on."""
    is_open: bool = False
    """Whether the mark is still to be settled, by weighing what has been found."""
    confirmed_slip: SlipMatch | None = None
    confirmed_value: Inference | None = None
    confirmed_by: str = ""
    """The letter of the later part that shows the same slip, or the same wrong value."""

    @property
    def earlier_numbers(self) -> list["NumberTrace"]:
        return numbers_among(self.earlier)

    @property
    def is_own_error(self) -> bool:
        """Whether something went wrong in this part itself."""
        return self.mark.verdict in ("wrong", "mistake")

    @property
    def is_round(self) -> bool:
        """Whether the answer has only two figures, as a guess has."""
        return self.written.rounding > _TWO_FIGURE_ROUNDING

    @property
    def figures(self) -> int:
        assert isinstance(self.mark.value, float)
        return figures_of(self.mark.typed, self.mark.value)

    @cached_property
    def is_copied(self) -> bool:
        """Whether the paper prints this number. A round one must be in the box's unit too, or it may be chance."""
        variant, unit = self.item.variant, self.item.part.unit
        question = variant.question
        given = (name for name in question.shown if name in question.kinds and question.kinds[name].base == "number")
        return any(
            float(quantity.number) == self.mark.value
            for name in given
            if not self.is_round or (unit.text and question.units[name] == unit)
            for quantity in flat((variant.printable[name],))
        )

    @property
    def repeats_a_wrong_number(self) -> bool:
        """Whether it is wrong, and is an earlier wrong answer typed again. That shows no work, whatever slip fits."""
        return self.is_open and any(
            other.is_open and other.mark.value == self.mark.value for other in self.earlier_numbers
        )

    @property
    def is_exact(self) -> bool:
        """Whether its named mistake or its follow-through gives it to the figures that were written."""
        values = (self.leads_to, *self._by_own_method()) if self.leads_to is not None else ()
        return any(closeness(self.written, value, 0) for value in values)

    @property
    def is_loose(self) -> bool:
        """Whether the answer is in the band of its explanation, but further from it than honest rounding goes."""
        if self.leads_to is None:
            return False
        spread = self.workings[0].spread if self.workings else 0.0
        return not any(closeness(self.written, value, spread) for value in (self.leads_to, *self._by_own_method()))

    def _by_own_method(self) -> list[float]:
        """Where its named mistake leads from the student's own earlier answers, which may be a little off the keys."""
        method, results = self.mark.method, []
        for own in self.workings if method else ():
            assert method is not None
            known = own.graph.inputs - {step.name for step in method.steps}
            with suppress(Cycle):
                graph = own.question.working.replacing(method.steps).leading_to([own.answer], known)
                if working := Working.solved(own.question, graph, own.answer, own.values, own.has_hand_slips):
                    results.append(working.result)
        return results

    @cached_property
    def workings(self) -> list[Working]:
        """The part worked from all the student's own answers, and then from their right ones alone."""
        answers = {carry.step: carry for carry in carries_of(self.earlier) if carry.value is not None}
        right = {trace.letter for trace in self.earlier if trace.mark.verdict == "correct"}
        choices = [list(answers.values()), [carry for carry in answers.values() if carry.letter in right]]
        found: list[Working] = []
        for carries in choices:
            working = self._working(carries, ())
            if working and not any(other.graph.steps == working.graph.steps for other in found):
                found.append(working)
        return found

    def _working(self, carries: Sequence[Carry], methods: Sequence[Carry]) -> Working | None:
        step, variant = self.item.part.answer, self.item.variant
        assert step is not None
        known = {carry.step: carry for carry in carries if carry.step != step.name}
        steps = tuple(one for carry in methods if carry.method for one in carry.method.steps if one.name != step.name)
        try:
            graph = variant.question.working.replacing(steps).leading_to([step.name], known)
        except Cycle:
            return None
        own = {name: carry.value for name, carry in known.items() if not carry.is_rounded_key}
        used = [carry for name, carry in known.items() if name in graph.inputs and carry.is_slip]
        letters = tuple(carry.letter for carry in (*used, *methods))
        values, has_hand_slips = {**variant.values, **own}, self.rules.finds_slips_of_the_hand
        return Working.solved(variant.question, graph, step.name, values, has_hand_slips, letters)

    @cached_property
    def matches(self) -> list[SlipMatch]:
        """The slips that lead to the answer, the likeliest first."""
        found: list[SlipMatch] = []
        for position, working in enumerate(self.workings):
            found += self._matches(working, _AFRESH if position else 1)
        for common in self.of_the_class.common if self.workings else ():
            found = self._with_common_slip(found, common)
        return sorted(found, key=lambda match: -match.odds)

    @cached_property
    def of_the_class(self) -> PartSlips:
        part = part_key(self.item.variant.question.id, self.item.part.step.name)
        return next((slips for slips in self.rules.class_slips if slips.part == part), PartSlips(part, (), 1))

    def _with_common_slip(self, matches: list[SlipMatch], common: CommonSlip) -> list[SlipMatch]:
        if len(common.keys) == 1:
            same = [match for match in matches if match.slip.key == common.keys[0]][:1]
            raised = [replace(match, prior=max(match.prior, common.prior), is_common=True) for match in same]
            return [*raised, *(match for match in matches if not same or match is not same[0])]
        own = self.workings[0]
        slip = own.slip_of_class(common.keys, common.factor)
        value = own.result_with(slip)
        fit = closeness(self.written, value, own.spread) / by_chance(self.written, own.result)
        return [*matches, SlipMatch(slip, own, value, fit, common.prior, is_common=True)] if slip and fit else matches

    @cached_property
    def second_matches(self) -> list[SlipMatch]:
        """The slips that lead to the answer for a student who also repeats an earlier one, in a step with no box."""
        if not self.workings:
            return []
        own = self.workings[0]
        answers = [carry for carry in carries_of(self.earlier) if carry.value is not None]
        workings = []
        for trace in [trace for trace in self.earlier_numbers if trace.is_own_error][-_MOST_SLIPS_CARRIED:]:
            if method := trace.mark.method:
                if any(step.name in own.graph.steps for step in method.steps):
                    workings.append(self._working(answers, [carry for carry in trace.carries if carry.method]))
            elif trace.matches and trace.matches[0].odds > 1 and trace.matches[0].slip.steps.keys() & own.graph.steps:
                workings.append(own.with_slip((trace.confirmed_slip or trace.matches[0]).slip, trace.letter))
        found = [match for working in workings if working for match in self._matches(working, 0.5)]
        return sorted(found, key=lambda match: -match.odds)

    def _matches(self, working: Working, share: float) -> list[SlipMatch]:
        return [replace(match, prior=match.prior * share) for match in working.matches(self.written)]

    @cached_property
    def from_the_data(self) -> Working | None:
        """The part worked with none of the student's answers."""
        return self._working((), ())

    @cached_property
    def own_slips(self) -> list[tuple[SlipMatch, float]]:
        """The slips that may lie behind the answer, each with its probability.

        Where the answer shows a named mistake, they are the slips that come to exactly the same thing.
        """
        if self.leads_to is None:
            total = 1 + total_odds(self.matches)
            return [(match, match.odds / total) for match in self.matches]
        same = [
            match for match in self.matches if math.isclose(match.value, self.leads_to, rel_tol=_SAME_MISTAKE_WITHIN)
        ]
        return [(match, match.odds / total_odds(same)) for match in same]


def with_sighting(mark: Mark, trace: NumberTrace) -> Mark:
    """The final mark, with what its class can learn from it."""
    if not trace.is_open or trace.repeats_a_wrong_number or not trace.workings:
        return mark
    own, drawn, written = trace.workings[0], trace.item.variant.values, trace.written
    if not own.result:
        return mark
    sighting = Sighting(
        part=trace.of_the_class.part,
        value=written.value,
        rounding=written.rounding,
        inputs=own.graph.inputs,
        own={name: own.values[name] for name in own.graph.inputs & drawn.keys() if own.values[name] != drawn[name]},
        result=own.result,
        spread=own.spread,
        fits={match.slip.key: (match.prior, match.fit) for match in reversed(trace.matches)},
        leads=own.leads() if total_odds(trace.matches) < _BEYOND_DOUBT else {},
        credited_at=trace.credited_at,
    )
    return replace(mark, sighting=sighting)


def numbers_among(traces: Sequence[Trace]) -> list[NumberTrace]:
    return [trace for trace in traces if isinstance(trace, NumberTrace)]
