"""Settles the wrong numbers of a question once all its parts have been seen: credit, review, or nothing.

An explanation is not yet credit. Its odds against chance are scaled by how the student's other answers stand, since
someone who is right elsewhere has slipped, and someone who is right nowhere may be guessing.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from qgen.marking.follow_through import Trace
from qgen.marking.mark import Diagnosis, Mark, join, slip_marks
from qgen.marking.rules import Rules
from qgen.model.question import Question
from qgen.parts.numeric.doubts import COULD_BE_CHANCE, with_last_doubts
from qgen.parts.numeric.other_answers import ROUND_NUMBER_WEIGHT, OtherAnswers
from qgen.parts.numeric.rounding import needs_precision
from qgen.parts.numeric.slips import slip as kinds
from qgen.parts.numeric.slips.chance import POSSIBLE, SURE
from qgen.parts.numeric.slips.credit import ALL_SOUND, MOSTLY_SOUND, PARTLY_SOUND, share_left_sound
from qgen.parts.numeric.slips.inference import Inference
from qgen.parts.numeric.slips.search import SlipMatch, total_odds
from qgen.parts.numeric.slips.wording import diagnosis_of, plain, value_text
from qgen.parts.numeric.trace import NumberTrace, numbers_among
from qgen.parts.numeric.unexplained import NEAR_MISS, unexplained
from qgen.solver.dimension import Dimension
from qgen.solver.quantity import decimal, to_figures
from qgen.solver.tolerance import HAND_FIGURES


def weigh_slips(traces: Sequence[Trace], rules: Rules) -> list[Mark]:
    """Returns the final marks, and updates the traces.

    Say that a slip leads to (b), with odds of 4 against chance. Beside a right (a) they count as 16, and it is
    credited. Beside an unexplained (a) they count as 2.7, and it is suggested to a person.
    """
    numbers = numbers_among(traces)
    for trace in numbers:
        if trace.rests_on and trace.mark.verdict == "follow-through":
            _weigh_shared_slip(trace, numbers)
    marks = [_weighed(trace, numbers, rules) if isinstance(trace, NumberTrace) else trace.mark for trace in traces]
    return with_last_doubts(marks, traces)


def _weighed(trace: NumberTrace, numbers: Sequence[NumberTrace], rules: Rules) -> Mark:
    mark = trace.mark
    if trace.is_open:
        others = OtherAnswers.among(numbers, trace)
        mark = _doubted_if_charged_twice(trace, _by_likeliest_slip(trace, others, rules))
        if mark.verdict == "slip" and mark.marks and not mark.needs_review:
            return _doubted_if_round_among_guesses(trace, mark, others)
    elif mark.marks and not mark.needs_review and not _is_in_band(mark):
        return _doubted_among_guesses(trace, OtherAnswers.among(numbers, trace))
    return mark


def _weigh_shared_slip(trace: NumberTrace, traces: Sequence[NumberTrace]) -> None:
    """Two answers that one slip explains can be chance too. Then neither confirms the other, and a person decides."""
    assert trace.rests_on is not None
    earlier, odds = trace.rests_on
    is_poor_fit = trace.rules.doubts_repeats and odds < SURE  # sound work elsewhere cannot earn it a whole part
    if trace.is_round:  # guesses that are all a little high would seem to share one wrong value
        odds *= ROUND_NUMBER_WEIGHT**2
    odds *= OtherAnswers.among(traces, trace, earlier).standing
    may_be_chance = odds < SURE or is_poor_fit
    if may_be_chance or trace.may_be_new_error:
        mark = trace.mark
        is_guess = trace.is_round and trace.leads_to is None and OtherAnswers.among(traces, trace).are_guesses
        if odds < POSSIBLE and is_guess:
            trace.mark, trace.is_open = replace(mark, verdict="wrong", marks=Decimal(0), note=mark.lead), True
        else:
            trace.mark = mark.held_for_review(COULD_BE_CHANCE if may_be_chance else "But it may be a new error.")
        if earlier.confirmed_by == trace.letter:
            earlier.confirmed_slip, earlier.confirmed_value, earlier.confirmed_by = None, None, ""


def _doubted_if_charged_twice(trace: NumberTrace, mark: Mark) -> Mark:
    """One misunderstanding can be two slips: a ratio left unsquared in (a), and a root not taken in (b)."""
    if mark.verdict != "slip" or mark.needs_review or not trace.matches:
        return mark
    if trace.rules.doubts_repeats and trace.matches[0].slip.kind.is_minor:  # it has lost too little to ask about
        return mark
    for earlier in trace.earlier_numbers:
        likely = (
            {match.slip.kind for match, chance in earlier.own_slips if chance > 0.5} if earlier.is_own_error else ()
        )
        question = trace.item.variant.question
        alike = _sorts_of(question, _misused_by_mistake(earlier)) & _sorts_of(question, _names_in(trace.matches[0]))
        if trace.matches[0].slip.kind in likely or (trace.rules.doubts_repeats and alike):
            return mark.offered_for_review(f"Your ({earlier.letter}) has a like slip, and the two may be one error.")
    return mark


def _misused_by_mistake(trace: NumberTrace) -> set[str]:
    """The quantities that its named mistake leaves out or, where it has just one, takes in the wrong way."""
    steps, method = trace.item.variant.question.graph.steps, trace.mark.method
    wrong = method.steps if method and trace.mark.verdict == "mistake" else ()
    found: set[str] = set()
    for step in wrong:
        right = steps[step.name].formula.names
        found |= right if len(right) == 1 else right - step.formula.names
    return found


def _sorts_of(question: Question, names: set[str]) -> set[tuple[str, Dimension]]:
    """Quantities with one first letter and one dimension, such as the pressures u0 and u1, are of one sort."""
    return {(name[0], question.units[name].dimension) for name in names if name in question.units}


def _names_in(match: SlipMatch) -> set[str]:
    return {name for node in match.slip.about for name in node.names}


def _is_in_band(mark: Mark) -> bool:
    return isinstance(mark.value, float) and mark.item.key.band is not None and mark.item.key.band.holds(mark.value)


def _doubted_among_guesses(trace: NumberTrace, others: OtherAnswers) -> Mark:
    """Where the other answers seem to be guesses, a person looks at a loose match and at a round number."""
    if not trace.rests_on and _may_be_chance(trace, others):
        return trace.mark.held_for_review(COULD_BE_CHANCE)
    return _doubted_if_round_among_guesses(trace, trace.mark, others)


def _may_be_chance(trace: NumberTrace, others: OtherAnswers) -> bool:
    """A part has several named mistakes, each with a band, so one stray number in twenty falls in some band."""
    if not trace.rules.settles_guesses or trace.leads_to is None:
        return others.are_guesses and trace.is_loose
    if not trace.is_exact:
        return others.unexplained >= 2
    return others.are_guesses and trace.mark.verdict == "mistake" and trace.figures <= HAND_FIGURES


def _doubted_if_round_among_guesses(trace: NumberTrace, mark: Mark, others: OtherAnswers) -> Mark:
    if not (others.are_guesses and trace.is_round) or (trace.rules.settles_guesses and not others.are_mostly_round):
        return mark
    why = "It has only two figures and the other answers show no working, so it may be a guess."
    return mark.offered_for_review(why)


def _by_likeliest_slip(trace: NumberTrace, others: OtherAnswers, rules: Rules) -> Mark:
    """Credit at odds of `SURE`, a suggestion at `POSSIBLE`, and otherwise nothing, or review for a near miss."""
    standing = others.standing_of(trace)
    if trace.mark.method:
        if trace.matches and trace.matches[0].is_common and trace.matches[0].odds * standing >= SURE:
            trace.mark = replace(trace.mark, method=None)
            return _credited(trace, *_diagnosed(trace.matches[0], rules), rules)
        return _loosely_matched_mistake(trace, standing)
    if trace.confirmed_slip:
        return _credited(
            trace, *_diagnosed(trace.confirmed_slip, rules), rules, f"Your ({trace.confirmed_by}) shows it too."
        )
    matches = trace.matches
    if sign := next((match for match in matches if match.slip.kind is kinds.ANSWER_SIGN), None):
        return _of_other_sign(trace, *_diagnosed(sign, rules), rules)
    if total_odds(matches) * standing < SURE and total_odds(trace.second_matches) > total_odds(matches):
        matches = trace.second_matches
    odds = total_odds(matches) * standing
    if odds * trace.of_the_class.rarity >= SURE and not _is_nearly_an_exact_key(trace):
        trace.credited_at = odds
        return _credited(trace, *_diagnosed(matches[0], rules), rules)
    if trace.confirmed_value and (inferred := _inferred(trace, trace.confirmed_value)):
        return _credited(trace, *inferred, rules, f"Your ({trace.confirmed_by}) follows from the same value.")
    if rules.settles_guesses and 1 <= odds < SURE and _has_little_to_gain(trace, matches[0]):
        return trace.mark
    if odds >= POSSIBLE or (matches and trace.mark.needs_review):
        return _suggested(trace, *_diagnosed(matches[0], rules), rules)
    if miscopied := _miscopied_answer(trace):
        return _suggested(trace, miscopied, ALL_SOUND, rules)
    return unexplained(trace, others, rules)


def _has_little_to_gain(trace: NumberTrace, match: SlipMatch) -> bool:
    """Whether the part is small, and its likeliest cause leaves little of the method sound."""
    is_near = math.isclose(trace.written.value, match.working.result, rel_tol=NEAR_MISS - 1)
    return (
        trace.item.marks <= 1 and not (trace.mark.needs_review or is_near) and share_left_sound(match) <= PARTLY_SOUND
    )


def _is_nearly_an_exact_key(trace: NumberTrace) -> bool:
    """Where precision is what a part tests, coming close may show nothing, and a person decides."""
    item, number = trace.item, trace.mark.value
    if not needs_precision(item.part, item.key) or not item.key.band or not isinstance(number, float):
        return False
    return math.isclose(number, float(item.key.band.answer), rel_tol=NEAR_MISS - 1)


def _loosely_matched_mistake(trace: NumberTrace, standing: float) -> Mark:
    """It is in the band of a named mistake, but not where a student who made that mistake would land."""
    mark = trace.mark
    assert mark.method is not None
    is_trusted = not mark.marks or not trace.rules.settles_guesses
    if is_trusted and standing >= 2 and total_odds(trace.matches) * standing < SURE:
        return mark
    note = join(mark.lead, f"It may be the mistake '{mark.method.name}', but the match is loose.")
    doubtful = replace(mark, verdict="wrong", marks=Decimal(0), note=note, lead="", method=None)
    return replace(doubtful, needs_review=True, suggested=mark.marks, suspected=mark.method.name)


def _diagnosed(match: SlipMatch, rules: Rules) -> tuple[Diagnosis, Decimal]:
    """The slip in words, and its share of `slip_credit`: 2/3 for a unit left unconverted."""
    share = share_left_sound(match)
    return diagnosis_of(match), share * rules.follow_through if match.working.letters else share


def _inferred(trace: NumberTrace, inference: Inference) -> tuple[Diagnosis, Decimal] | None:
    """A datum explains the answer only if it was miscopied. Any other value of it shows no more than a later route."""
    working, name = trace.workings[0], inference.name
    question = working.question
    had, right = (value_text(question, name, value) for value in (inference.value, working.values[name]))
    words = f"you had {had}, in place of {right}"
    if name in working.graph.steps:
        return Diagnosis(kinds.WORKING.title, words), MOSTLY_SOUND
    unit = question.units[name].factor
    if _is_one_digit_out(working.values[name] / unit, inference.value / unit, 0.003):
        return Diagnosis(kinds.MISCOPIED.title, words), ALL_SOUND
    return None


def _is_one_digit_out(right: float, number: float, slack: float) -> bool:
    """Whether `number` is `right` with one digit changed, or with two side by side swapped, give or take `slack`."""
    digits = f"{abs(decimal(right).normalize()):f}"
    if sum(map(str.isdigit, digits.strip("0."))) < 2:
        return False
    places = [place for place, digit in enumerate(digits) if digit.isdigit()]
    copies = [digits[:place] + str(digit) + digits[place + 1 :] for place in places for digit in range(10)]
    for first, second in pairwise(places):
        swapped = list(digits)
        swapped[first], swapped[second] = digits[second], digits[first]
        copies.append("".join(swapped))
    return any(
        copy != digits and math.isclose(math.copysign(float(copy), right), number, rel_tol=slack) for copy in copies
    )


def _miscopied_answer(trace: NumberTrace) -> Diagnosis | None:
    """6.47 for a result of 6.74, which is what their own earlier answers lead to, or else the key."""
    number = trace.mark.value
    if not isinstance(number, float) or not trace.workings:
        return None
    figures = len(decimal(number).normalize().as_tuple().digits)
    results, band = [trace.workings[0].result / trace.item.part.unit.factor], trace.item.key.band
    if band and trace.rules.settles_guesses:
        results.append(float(band.answer))
    for right in (to_figures(result, figures) for result in results if figures >= 3):
        if right.adjusted() == decimal(number).adjusted() and _is_one_digit_out(float(right), number, 1e-9):
            return Diagnosis(kinds.MISCOPIED.title, f"a digit of {right:f} was miscopied")
    return None


def _credited(trace: NumberTrace, diagnosis: Diagnosis, share: Decimal, rules: Rules, confirmation: str = "") -> Mark:
    """With a `slip_credit` of 0.75, a share of 2/3 earns 2 of 4 marks."""
    mark = trace.mark
    note = join(mark.lead, plain(diagnosis.sentences), confirmation)
    marks = slip_marks(mark.item, rules, share)
    return replace(
        mark, verdict="slip", marks=marks, note=note, diagnosis=diagnosis, needs_review=False, suggested=None
    )


def _of_other_sign(trace: NumberTrace, diagnosis: Diagnosis, share: Decimal, rules: Rules) -> Mark:
    """It may be only another convention, or the key may be wrong, so a person decides."""
    mark = trace.mark
    note, suggested = join(mark.lead, "The size is right, but the sign is not."), slip_marks(mark.item, rules, share)
    return replace(mark, verdict="slip", note=note, diagnosis=diagnosis, needs_review=True, suggested=suggested)


def _suggested(trace: NumberTrace, diagnosis: Diagnosis, share: Decimal, rules: Rules) -> Mark:
    """Where slips earn nothing there is nothing for a person to decide, and a doubtful one is not named."""
    mark = trace.mark
    if mark.suggested is not None or not rules.slip_credit:
        return mark
    working = f" ({diagnosis.working})" if diagnosis.working else ""
    note = join(mark.lead, plain(f"Perhaps {diagnosis.words}{working}, but that match could be chance."))
    suggested = slip_marks(mark.item, rules, share)
    return replace(mark, verdict="slip", note=note, needs_review=True, suggested=suggested, suspected=diagnosis.title)
