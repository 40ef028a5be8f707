"""Marks one typed number: by the key, by the student's own earlier answers, by a named mistake, or by a slip."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import takewhile
from typing import NamedTuple

from qgen.marking.follow_through import Explanation, Trace, carries_of, explained, explanations
from qgen.marking.mark import Diagnosis, Mark, join, share_of, slip_marks
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.variant import Outcome, outcome
from qgen.parts.numeric.charging_once import doubt_if_inconsistent, repeats_a_slip, shares_a_value, shows_a_slip_beside
from qgen.parts.numeric.doubts import may_only_follow
from qgen.parts.numeric.reading.number import NumberReading, TypedNumber, read_number
from qgen.parts.numeric.rounding import (
    as_written,
    figures_of,
    is_rounded_from,
    is_rounding_of,
    needs_precision,
    with_last_place_out,
    with_more_places,
)
from qgen.parts.numeric.slips import slip as kinds
from qgen.parts.numeric.slips.chance import closeness
from qgen.parts.numeric.trace import NumberTrace
from qgen.parts.numeric.wide_bands import judged_tightly
from qgen.solver.quantity import printed, with_unit
from qgen.solver.tolerance import Band

_FURTHEST_POWER = 12
_LEADING_NUMBER = re.compile(r"\s*[-−+]?[\d.,]+(?:[eE][-+]?\d+)?(?! ?[x×*^/\d])")
_LARGEST = 1e100


def mark_number(item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
    """The mark so far. Where a slip may explain the number, the trace is left open for `weigh_slips`.

    For a key of 66.4 mm, `0.066 m` is correct, and 70 is follow-through if the student's own (a) leads to it.
    """
    unit = item.part.unit
    read = read_number(typed, unit, rules)
    if read.problem:
        mark, numbers = _unread(item, typed, read, rules)
        return Trace(mark, earlier, numbers)
    mark, reached = _by_known_ways(item, typed, read.readings, earlier, rules)
    assert isinstance(mark.value, float)
    numbers = [reading.number for reading in read.readings] if mark.verdict == "wrong" else [mark.value]
    if read.doubt and mark.verdict == "wrong":
        return Trace(replace(mark, note=join(mark.note, read.doubt), needs_review=True), earlier, numbers)
    if rules.doubts_repeats and mark.verdict == "wrong" and not mark.value and not mark.needs_review:
        return Trace(_doubted_if_cut_off_at_zero(mark, earlier, rules), earlier, numbers)
    if not (rules.credits_slips and 1 / _LARGEST < abs(mark.value) < _LARGEST):
        return Trace(mark, earlier, numbers)
    written = as_written(mark.value, figures_of(typed, mark.value), unit.factor)
    leads_to = float(reached.value) if reached else None
    likeliest = read.readings[0].number
    trace = NumberTrace(mark, earlier, numbers, written=written, rules=rules, likeliest=likeliest, leads_to=leads_to)
    _look_further(trace, rules)
    if trace.is_open and trace.matches and trace.matches[0].slip.kind in (kinds.PERCENTAGE, kinds.ANSWER_UNIT):
        trace.went_on_with = [*numbers, trace.matches[0].working.result / unit.factor]
    elif trace.is_open and rules.finds_slips_of_the_hand and _may_be_fraction(mark):
        trace.went_on_with = [*numbers, 100 * mark.value]
    return trace


def _doubted_if_cut_off_at_zero(mark: Mark, earlier: Sequence[Trace], rules: Rules) -> Mark:
    """A student whose own answers ask for a filter of −0.4 m soundly writes that none is needed."""
    item = mark.item
    for explanation in explanations(item, carries_of(earlier), rules.follow_through):
        reached = explanation.outcome(item) if explanation.carried and not explanation.method else None
        if reached and reached.band and item.key.band and reached.band.answer < 0 < item.key.band.answer:
            note = join(mark.note, may_only_follow(explanation.carried[-1].letter))
            return replace(mark, note=note, needs_review=True, suggested=share_of(item.marks, explanation.credit))
    return mark


def _may_be_fraction(mark: Mark) -> bool:
    """Where the key is 68%, a student who wrote 0.77 went on with 77%, even if no slip explains the 77."""
    assert isinstance(mark.value, float) and mark.item.key.band
    is_bare = mark.item.part.unit.text == "%" and "%" not in mark.typed
    return is_bare and 0 < mark.value <= 1 and 10 * mark.value < mark.item.key.band.answer


def _unread(item: Item, typed: str, read: TypedNumber, rules: Rules) -> tuple[Mark, list[float]]:
    """Under a wrong unit there may be a number that the student took to be in the right one."""
    assert item.key.band and read.problem
    digits = _LEADING_NUMBER.match(typed) if read.problem == "wrong-unit" else None
    bare = read_number(digits[0], item.part.unit, rules).readings if digits else ()
    numbers = [reading.number for reading in bare]
    mark = Mark(item, typed, read.problem, note=read.why, needs_review=True)
    if rules.credits_slips and any(map(item.key.band.holds, numbers)):
        note = join(read.why, "The number itself is right.")
        mark = replace(mark, note=note, suggested=slip_marks(item, rules))
    return mark, numbers


def _by_known_ways(
    item: Item, typed: str, readings: Sequence[NumberReading], earlier: Sequence[Trace], rules: Rules
) -> tuple[Mark, Outcome | None]:
    """By the key, and then by the author's methods and the student's earlier answers. It says where that way led."""
    assert item.part.answer and item.key.band
    unit = item.part.answer.unit
    for reading in readings:
        if item.key.band.holds(reading.number):
            return Mark(item, typed, "correct", item.marks, reading.number, reading.note), None
    if unrounded := with_more_places(item, typed, readings, rules):
        return unrounded, None
    nearly = with_last_place_out(item, typed, readings, rules)
    exact = item.variant.values[item.part.answer.name] / unit.factor
    for reading in readings if rules.accepts_rounder_answers and not nearly else ():
        if rounded := _rounded_key(item, typed, reading, exact, rules):
            return rounded, None

    ways = _ways_to(item, typed, readings, earlier, rules, is_nearly_right=bool(nearly))
    if not (way := next(ways, None)):
        return nearly or _wrong(item, typed, readings, item.key.band), None
    if rules.prefers_closest_working and not way.is_exact:
        credit = way.explanation.credit
        as_good = takewhile(lambda other: other.explanation.credit == credit, ways)
        way = next((other for other in as_good if other.is_exact), way)
    explanation, reached, reading, _ = way
    assert reached.band
    mark = Mark(item, typed, "wrong", value=reading.number, note=reading.note, lead=reading.note)
    earns_nothing = rules.settles_guesses and not explanation.credit
    if not earns_nothing and (repeated := _repeated(explanation, reading.number)):
        note = join(reading.note, f"It could follow from ({repeated}), but only repeats that number.")
        return replace(mark, note=note, needs_review=True, suggested=Decimal(0)), None
    return explained(mark, explanation, with_unit(printed(reached.band.answer), unit), rules), reached


class _Way(NamedTuple):
    explanation: Explanation
    reached: Outcome
    reading: NumberReading
    is_exact: bool
    """Whether it gives the number to the figures that were written."""


def _ways_to(
    item: Item,
    typed: str,
    readings: Sequence[NumberReading],
    earlier: Sequence[Trace],
    rules: Rules,
    *,
    is_nearly_right: bool,
) -> Iterator[_Way]:
    """Those whose band holds the answer, in the order of `explanations`."""
    numbers, unit = [reading.number for reading in readings], item.part.unit
    may_round = rules.accepts_rounder_answers and not needs_precision(item.part, item.key)
    for explanation in explanations(item, carries_of(earlier), rules.follow_through):
        reached = explanation.outcome(item, numbers)
        for reading in readings if reached else ():
            assert reached and reached.band and isinstance(reached.value, float)
            value, number, figures = reached.value / unit.factor, reading.number, figures_of(typed, reading.number)
            is_rounded = may_round and is_rounding_of(value, number, figures, rules.min_figures)
            is_idle = number == 0 and explanation.method is not None
            if is_nearly_right and not is_rounded_from(value, number, item.part):
                continue
            if (is_rounded or reached.band.holds(number)) and not is_idle:
                is_exact = not number or bool(closeness(as_written(number, figures, 1), value, 0))
                yield _Way(explanation, reached, reading, is_exact)


def _rounded_key(item: Item, typed: str, reading: NumberReading, exact: float, rules: Rules) -> Mark | None:
    """The key correctly rounded, though to so few figures that it is outside the band."""
    figures = figures_of(typed, reading.number)
    mark = Mark(item, typed, "correct", item.marks, reading.number, reading.note, lead=reading.note)
    if is_rounding_of(exact, reading.number, figures, rules.min_figures):
        if not needs_precision(item.part, item.key):
            return replace(mark, note=join(reading.note, "It is correctly rounded."))
        note = join(reading.note, "It is correctly rounded, but this part needs more figures.")
        suggested = slip_marks(item, rules)
        return replace(mark, verdict="wrong", marks=Decimal(0), note=note, needs_review=True, suggested=suggested)
    if is_rounding_of(exact, reading.number, figures, 2):
        words = f"it was rounded to fewer than the {rules.min_figures} figures that the paper asks for"
        diagnosis = Diagnosis(kinds.ROUNDED.title, words)
        note, marks = join(reading.note, diagnosis.sentences), slip_marks(item, rules)
        return replace(mark, verdict="slip", marks=marks, note=note, diagnosis=diagnosis)
    return None


def _repeated(explanation: Explanation, number: float) -> str:
    """The part whose wrong answer is simply typed again. The same junk in every box often follows from itself."""
    return next((carry.letter for carry in explanation.carried if carry.is_slip and carry.number == number), "")


def _wrong(item: Item, typed: str, readings: Sequence[NumberReading], band: Band) -> Mark:
    """No marks, but a person should see an answer that has the right digits."""
    for reading in readings:
        doubt = ""
        if reading.number and band.answer:
            power = round(math.log10(abs(reading.number)) - math.log10(abs(band.answer)))
            if power and abs(power) <= _FURTHEST_POWER and band.holds(reading.number / 10.0**power):
                way = "large" if power > 0 else "small"
                doubt = f"The digits are right, but it is {10 ** abs(power):,} times too {way}."
            elif band.holds(-reading.number):
                doubt = "The size is right, but the sign is not."
        if doubt:
            note = join(reading.note, doubt)
            return Mark(item, typed, "wrong", value=reading.number, note=note, needs_review=True, lead=reading.note)
    return Mark(item, typed, "wrong", value=readings[0].number, note=readings[0].note, lead=readings[0].note)


def _look_further(trace: NumberTrace, rules: Rules) -> None:
    """Change the trace's mark where the search has more to say than the known ways, or leave it open to be weighed."""
    verdict = trace.mark.verdict
    if verdict in ("correct", "follow-through"):
        trace.mark = judged_tightly(trace, rules)
        if trace.mark.verdict == "follow-through":
            trace.mark = doubt_if_inconsistent(trace, rules)
    elif verdict == "mistake":
        if repeated := repeats_a_slip(trace, rules):
            trace.mark = max(repeated, trace.mark, key=lambda mark: mark.marks)
        else:
            trace.is_open = trace.is_loose
    elif verdict == "wrong" and trace.mark.suggested is None:
        found = _rounded_by_hand(trace, rules) or _charged_already(trace, rules)
        trace.mark = found or _follows_implausibly(trace, rules) or trace.mark
        trace.is_open = not found


def _charged_already(trace: NumberTrace, rules: Rules) -> Mark | None:
    """A number that the paper prints shows no work, whatever earlier error would also lead to it."""
    if rules.settles_guesses and trace.is_copied:
        return None
    return repeats_a_slip(trace, rules) or (None if shows_a_slip_beside(trace) else shares_a_value(trace, rules))


def _rounded_by_hand(trace: NumberTrace, rules: Rules) -> Mark | None:
    """The band allows for rounding each step, and a student may also round inside one."""
    mark = trace.mark
    if needs_precision(mark.item.part, mark.item.key) or trace.is_round:
        return None
    for match in trace.matches:
        if match.slip.kind is kinds.BY_HAND and closeness(trace.written, match.value, 0):
            note = join(mark.lead, "It is right, from working that was rounded to three figures.")
            if not match.working.letters:
                return Mark(mark.item, mark.typed, "correct", mark.item.marks, mark.value, note)
            marks = share_of(mark.item.marks, rules.follow_through)
            return Mark(mark.item, mark.typed, "follow-through", marks, mark.value, note)
    return None


def _follows_implausibly(trace: NumberTrace, rules: Rules) -> Mark | None:
    """An answer of the wrong sign, or outside its `plausible` range, is not carried. A person should see work on it."""
    mark, item = trace.mark, trace.item
    own = {
        earlier.item.part.answer.name: earlier.written.value
        for earlier in trace.earlier_numbers
        if earlier.item.part.answer and earlier.item.part.answer is not item.part.answer
    }
    refused = [earlier.letter for earlier in trace.earlier_numbers if not earlier.carries]
    assert isinstance(mark.value, float)
    reached = outcome(item.variant.question, item.part, item.variant.values, (), own, [mark.value]) if refused else None
    if reached and reached.band and reached.band.holds(mark.value):
        note = join(mark.lead, f"It follows from your own ({refused[-1]}), but that value is not a possible one.")
        return replace(mark, note=note, needs_review=True, suggested=share_of(item.marks, rules.follow_through))
    return None
