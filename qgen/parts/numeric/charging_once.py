"""Wrong numbers that cost nothing more, because they show only what an earlier part has already been charged for."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from qgen.marking.follow_through import Trace
from qgen.marking.mark import Mark, join, share_of, slip_marks
from qgen.marking.rules import Rules
from qgen.model.part import Method
from qgen.parts.numeric.doubts import may_only_follow
from qgen.parts.numeric.slips import slip as kinds
from qgen.parts.numeric.slips.chance import SURE, closeness
from qgen.parts.numeric.slips.inference import Inference, inferences
from qgen.parts.numeric.slips.search import SlipMatch, total_odds
from qgen.parts.numeric.slips.wording import diagnosis_of, plain, symbol, value_text
from qgen.parts.numeric.trace import NumberTrace
from qgen.solver.evaluation import Undefined

_AGAIN = 0.5
"""How likely a student who made a slip is to make it again, where they can."""
_LEAST_ODDS = 3.0
"""The odds against chance at which an answer is taken to follow. They are weighed again with the whole question."""
_CLEARLY = 2.0
"""How many times likelier than a new error a repeat must be, to cost nothing with no person's look."""
_LIKELY = 0.1
_NAMED = 0.03
"""How likely a student is to make one of a part's named mistakes, on the scale of a slip's `prior`."""
_MOST_EARLIER_ERRORS = 4
_NOTICEABLE = 0.05


def repeats_a_slip(trace: NumberTrace, rules: Rules) -> Mark | None:
    """Follow-through, if the slip or the named mistake of an earlier part also leads to this answer.

    Two answers that each match weakly, but by the same slip, confirm each other.
    """
    method, errors = trace.mark.method, _in_other_parts(_earlier_errors(trace), trace)
    if method and (mark := _repeats_a_mistake(trace, method, errors, rules)):
        return mark
    for earlier in [*errors, *_in_other_parts(_resting_on_errors(trace), trace)]:
        again = _slips_again(trace.matches, earlier) or _slips_again(trace.second_matches, earlier)
        odds = sum(odds for odds, _, _ in again)
        if odds >= max(_LEAST_ODDS, total_odds(trace.matches) / 2):
            _, match, first = max(again, key=lambda entry: entry[0])
            if rules.doubts_repeats and method and first and trace.is_exact:  # the author calls it another error
                return _doubted_as_repeat(trace, earlier, rules)
            trace.rests_on = earlier, odds
            trace.may_be_new_error = rules.doubts_repeats and (
                odds < _CLEARLY * _odds_of_new_error(trace, earlier) or _is_scaled_twice(match, earlier)
            )
            if not earlier.confirmed_by:
                earlier.confirmed_slip, earlier.confirmed_by = first, trace.letter
            words = plain(diagnosis_of(match).words)
            return _follows(trace, earlier, rules, f"This is the slip of your ({earlier.letter}) again: {words}.")
    return None


def _repeats_a_mistake(trace: NumberTrace, method: Method, errors: Sequence[Trace], rules: Rules) -> Mark | None:
    """By its name. One that earns nothing, such as a bare proportion, may show none of this part's own work."""
    if rules.doubts_repeats:
        not_numbers = (other for other in trace.earlier if not isinstance(other, NumberTrace))
        errors = [*errors, *(other for other in not_numbers if other.mark.verdict == "mistake")]
    for earlier in errors:
        if earlier.mark.method and earlier.mark.method.name == method.name:
            if rules.doubts_repeats and not method.credit and trace.item.marks > 1:
                return _doubted_as_repeat(trace, earlier, rules)
            return _follows(trace, earlier, rules, f"This is the mistake of your ({earlier.letter}) again.")
    return None


def _doubted_as_repeat(trace: NumberTrace, earlier: Trace, rules: Rules) -> Mark:
    """It keeps its named mistake's credit. A person looks, if following through would earn more."""
    if _follows(trace, earlier, rules, "").marks <= trace.mark.marks:
        return trace.mark
    return trace.mark.offered_for_review(may_only_follow(earlier.letter))


def _odds_of_new_error(trace: NumberTrace, earlier: NumberTrace) -> float:
    """By a slip that the earlier part is not likely to have had, or by one of this part's named mistakes."""
    had = {habit for match, chance in earlier.own_slips if chance >= _LIKELY for habit in match.slip.habits}
    if earlier.mark.method:
        had.add(("named", earlier.mark.method.name))
    odds = total_odds(match for match in trace.matches if not match.slip.habits & had)
    return odds + (_NAMED * max(match.fit for match in trace.matches) if trace.mark.method and trace.matches else 0)


def _is_scaled_twice(match: SlipMatch, earlier: NumberTrace) -> bool:
    """An answer that is double what a doubled answer leads to has gained a second factor of 2 from somewhere."""
    return match.slip.kind is kinds.TWICE and not match.slip.about and earlier.letter in match.working.letters


def _is_broken_count(trace: NumberTrace, inference: Inference) -> bool:
    """Nobody works with 4.18 piles."""
    right = trace.item.variant.written.get(inference.name)
    is_count = isinstance(right, Decimal) and not trace.item.variant.question.units[inference.name].text
    return is_count and str(right).isdigit() and abs(inference.value - round(inference.value)) > _NOTICEABLE


def _in_other_parts(earlier: Sequence[NumberTrace], trace: NumberTrace) -> list[NumberTrace]:
    return [other for other in earlier if not other.item.part.is_beside(trace.item.part)]


def shows_a_slip_beside(trace: NumberTrace) -> bool:
    """Whether another box of the same part has this answer's slip. Where that is sure, each confirms the other.

    It is not follow-through: a slip that runs through a whole table earns the slip's credit for the whole table.
    """
    for earlier in _earlier_errors(trace):
        again = _slips_again(trace.matches, earlier) if earlier.item.part.is_beside(trace.item.part) else []
        if (odds := sum(odds for odds, _, _ in again)) >= _LEAST_ODDS:
            if odds >= SURE:
                _, match, first = max(again, key=lambda entry: entry[0])
                trace.confirmed_slip, trace.confirmed_by = match, earlier.letter
                if not earlier.confirmed_by:
                    earlier.confirmed_slip, earlier.confirmed_by = first, trace.letter
            return True
    return False


def _slips_again(matches: Sequence[SlipMatch], earlier: NumberTrace) -> list[tuple[float, SlipMatch, SlipMatch | None]]:
    """Each slip of the earlier part that one of these repeats: the odds of that, the repeat, and the first time."""
    found: list[tuple[float, SlipMatch, SlipMatch | None]] = []
    if earlier.mark.method:
        habit = "named", earlier.mark.method.name
        found += [(_AGAIN * match.fit, match, None) for match in matches if habit in match.slip.habits]
    for first, probability in earlier.own_slips if matches else ():
        if repeats := [match for match in matches if match.slip.habits & first.slip.habits]:
            best = max(repeats, key=lambda match: match.fit)
            found.append((probability * _AGAIN * best.fit, best, first))
    return found


def shares_a_value(trace: NumberTrace, rules: Rules) -> Mark | None:
    """Follow-through, if one wrong value leads both to an earlier answer and to this one."""
    own_odds = total_odds(trace.matches)
    errors = _earlier_errors(trace, also_carried=True)
    later = [*trace.workings, trace.from_the_data] if errors and trace.from_the_data else trace.workings
    for earlier in errors:
        if not earlier.workings or not earlier.carries or earlier.mark.value == trace.mark.value:
            continue
        found = inferences(earlier.workings[0], earlier.written, later, trace.written)
        odds = sum(inference.odds for inference in found)
        if odds >= max(_LEAST_ODDS, own_odds / 2):
            trace.rests_on = earlier, odds
            trace.may_be_new_error = rules.doubts_repeats and (
                odds < _CLEARLY * own_odds or _is_broken_count(trace, found[0])
            )
            if earlier.is_open and not earlier.confirmed_by:
                earlier.confirmed_value, earlier.confirmed_by = found[0], trace.letter
            value = plain(value_text(trace.item.variant.question, found[0].name, found[0].value))
            return _follows(trace, earlier, rules, f"Follows from your own ({earlier.letter}), which implies {value}.")
    return None


def _earlier_errors(trace: NumberTrace, *, also_carried: bool = False) -> list[NumberTrace]:
    """The latest few earlier numbers that went wrong in their own part, the latest first."""
    errors = [
        earlier
        for earlier in trace.earlier_numbers
        if earlier.is_own_error or (also_carried and earlier.mark.verdict == "follow-through")
    ]
    return errors[::-1][:_MOST_EARLIER_ERRORS]


def _resting_on_errors(trace: NumberTrace) -> list[NumberTrace]:
    """Earlier answers that share an error with one before them. They may show its slip where that one does not."""
    resting = [earlier for earlier in trace.earlier_numbers if earlier.rests_on and not earlier.is_own_error]
    return resting[-_MOST_EARLIER_ERRORS:]


def _follows(trace: NumberTrace, earlier: Trace, rules: Rules, why: str) -> Mark:
    """`follow_through` of the marks, or all of them if the earlier error was forgiven."""
    mark = trace.mark
    share = rules.follow_through if earlier.costs_marks else Decimal(1)
    lead, marks = "" if mark.method else mark.lead, share_of(mark.item.marks, share)
    return Mark(mark.item, mark.typed, "follow-through", marks, mark.value, join(lead, why), lead=lead)


def doubt_if_inconsistent(trace: NumberTrace, rules: Rules) -> Mark:
    """Follow-through goes to review if it uses the right value of a step that the answer under it has wrong.

    A student whose total thrust has no water in it cannot soundly divide it into a moment that has.
    """
    mark, question = trace.mark, trace.item.variant.question
    for earlier in _earlier_errors(trace):
        for name, value in _values_by_mistake(earlier):
            working = trace.workings[0] if trace.workings else None
            if not working or earlier.letter not in working.letters or name not in working.graph.steps:
                continue
            is_counted = closeness(trace.written, working.result, working.spread)
            if is_counted and abs(working.result_if(name, value) - working.result) > _NOTICEABLE * abs(working.result):
                step = plain(symbol(question, name))
                note = join(mark.note, f"But it takes another value of {step} than your ({earlier.letter}) does.")
                suggested = min(mark.marks, slip_marks(mark.item, rules))
                return replace(mark, marks=Decimal(0), note=note, needs_review=True, suggested=suggested)
    return mark


def _values_by_mistake(trace: NumberTrace) -> Iterator[tuple[str, float]]:
    """The steps that the part's named mistake changes or takes as zero, each with the value that it gives them."""
    variant = trace.item.variant
    for wrong in trace.mark.method.steps if trace.mark.method and trace.mark.verdict == "mistake" else ():
        right = variant.question.graph.steps[wrong.name]
        with suppress(Undefined):
            if type(value := wrong.value(variant.values)) is float:
                yield wrong.name, value
        for name in (right.formula.names - wrong.formula.names) & variant.question.working.steps.keys():
            with suppress(Undefined, TypeError):
                if math.isclose(right.value({**variant.values, name: 0.0}), wrong.value(variant.values)):
                    yield name, 0.0
