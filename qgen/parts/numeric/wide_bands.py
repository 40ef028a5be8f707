"""A band that allows for chart readings can hold a wrong method, so the answer is judged again from the readings."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from qgen.marking.follow_through import Explanation, carries_of, explained, explanations
from qgen.marking.mark import Mark, join, slip_marks
from qgen.marking.rules import Rules
from qgen.model.part import Part
from qgen.parts.numeric.rounding import figures_of, is_rounding_of
from qgen.parts.numeric.slips.chance import SURE
from qgen.parts.numeric.slips.credit import MOSTLY_SOUND
from qgen.parts.numeric.slips.search import Working, total_odds
from qgen.parts.numeric.slips.wording import diagnosis_of, plain
from qgen.parts.numeric.trace import NumberTrace
from qgen.solver.quantity import Quantity

_NEAR = 0.03
"""A band no wider than this on each side is tight already, and an answer this near its own working is sound."""


def judged_tightly(trace: NumberTrace, rules: Rules) -> Mark:
    """An accepted answer, where every reading behind it is one that the student has given in an earlier part.

    With readings that lead to 210 mm, and a band of 170 to 250 mm, 245 mm is a mistake if one leads to it. If nothing
    does, it keeps its marks, since the scheme accepts it, and a person is asked to look.
    """
    mark, item, band = trace.mark, trace.item, trace.item.key.band
    assert band and item.part.answer and isinstance(mark.value, float)
    if band.high - band.low <= abs(band.answer) * 2 * Decimal(str(_NEAR)):
        return mark
    if _is_near(mark, float(band.answer), rules) or not trace.workings:
        return mark
    own, unit = trace.workings[0], item.part.answer.unit
    if not _rests_on_given_readings(own):
        return mark
    tight_item = replace(item, part=with_auto_tolerance(item.part))
    carries = [replace(carry, is_key=False, is_rounded_key=False) for carry in carries_of(trace.earlier)]
    mistakes: list[Explanation] = []
    for explanation in explanations(tight_item, carries, rules.follow_through):
        reached = explanation.outcome(tight_item, [mark.value])
        if not reached or not reached.band:
            continue
        if explanation.method is None or explanation.method.is_sound:
            if reached.band.holds(mark.value) or _is_near(mark, float(reached.band.answer), rules):
                return mark
        elif reached.band.holds(mark.value) and explanation.carried:
            mistakes.append(explanation)
    plain_mark = Mark(item, mark.typed, "wrong", value=mark.value)
    if mistakes:
        return explained(plain_mark, mistakes[0], "", rules)
    doubt = f"It is in the accepted range, but your own readings lead to {Quantity.of(own.result, unit)}."
    if trace.matches and total_odds(trace.matches) >= SURE / 4:
        note = join(doubt, plain(diagnosis_of(trace.matches[0]).sentences))
        return replace(mark, note=note, needs_review=True, suggested=slip_marks(item, rules, MOSTLY_SOUND))
    return replace(mark, note=join(mark.note, doubt), needs_review=True, suggested=mark.marks)


def with_auto_tolerance(part: Part) -> Part:
    own: Any = part.answer_type
    return replace(part, answer_type=replace(own, tolerance=None)) if own.tolerance else part


def _rests_on_given_readings(working: Working) -> bool:
    """Whether the answer needs chart readings, and the student has given them all in earlier parts."""
    steps = working.question.working
    has_reading = any(step.reading for step in steps.leading_to([working.answer]).steps.values())
    return has_reading and not any(step.reading for step in working.graph.steps.values())


def _is_near(mark: Mark, expected: float, rules: Rules) -> bool:
    assert isinstance(mark.value, float)
    is_rounded = is_rounding_of(expected, mark.value, figures_of(mark.typed, mark.value), rules.min_figures)
    return is_rounded or abs(mark.value - expected) <= _NEAR * abs(expected)
