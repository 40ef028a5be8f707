"""A wrong number that nothing explains earns no marks. This says whether a person should look at its working."""

import math
from dataclasses import replace
from decimal import Decimal

from qgen.marking.mark import Mark, join, slip_marks
from qgen.marking.rules import Rules
from qgen.parts.numeric.other_answers import OtherAnswers
from qgen.parts.numeric.slips.chance import POSSIBLE
from qgen.parts.numeric.slips.credit import MOSTLY_SOUND, is_long
from qgen.parts.numeric.slips.search import total_odds
from qgen.parts.numeric.trace import NumberTrace

NEAR_MISS, _NEAR_GUESS = 1.1, 1.05
"""How many times too large or too small a number, or a round number among guesses, may be as a near miss."""
_NEAR_MISS_AMID_SOUND_WORK = 3.0
_WILD = 100.0
"""No slip of a short method leaves an answer this many times out."""


def unexplained(trace: NumberTrace, others: OtherAnswers, rules: Rules) -> Mark:
    """No marks. A person sees one within 10% of its working, or one whose working may earn something."""
    mark, written = trace.mark, trace.written
    if mark.needs_review:
        return mark
    ratios = [written.value / working.result for working in trace.workings if working.result * written.value > 0]
    ratio = min(ratios, key=lambda ratio: abs(math.log(ratio)), default=math.inf)
    factor = max(ratio, 1 / ratio)
    error = abs(ratio - 1)
    decimals = -1 - math.floor(math.log10(error)) if 0 < error < 0.001 else 1
    off = f"It is {error:.{decimals}%} too {'large' if ratio > 1 else 'small'}, and no single slip explains that."
    if factor <= (_NEAR_GUESS if trace.is_round and others.are_guesses else NEAR_MISS):
        suggested = slip_marks(mark.item, rules, MOSTLY_SOUND)
        return replace(mark, note=join(mark.note, off), needs_review=True, suggested=suggested)
    if rules.slip_credit and _may_have_working(trace, factor, others) and not _has_small_box_like_it(trace):
        off = off if factor <= _NEAR_MISS_AMID_SOUND_WORK else "No single slip explains it."
        why = "Other parts are sound, so the working may earn marks." if others.sound else "The working may earn marks."
        return replace(mark, note=join(mark.note, off, why), needs_review=True, suggested=Decimal(0))
    return mark


def _may_have_working(trace: NumberTrace, factor: float, others: OtherAnswers) -> bool:
    """`factor` is how many times too large or too small it is."""
    follows_an_error = any(earlier.is_own_error for earlier in trace.earlier_numbers)
    if trace.rules.settles_guesses and trace.item.marks > 1:
        is_wild = factor > _WILD and not follows_an_error and not any(map(is_long, trace.workings[:1]))
        return not is_wild and (others.sound >= 1 or trace.figures > 1)
    if trace.rules.settles_guesses and not trace.item.part.grid:
        return others.sound >= 1 and follows_an_error and bool(others.unexplained or _reads_a_chart(trace))
    return others.sound >= 1 and (factor <= _NEAR_MISS_AMID_SOUND_WORK or follows_an_error)


def _reads_a_chart(trace: NumberTrace) -> bool:
    return any(step.reading for working in trace.workings for step in working.graph.steps.values())


def _has_small_box_like_it(trace: NumberTrace) -> bool:
    """Boxes of a mark or less are part marks already, so a person is asked about the first wrong one of a part only."""
    beside = (other for other in trace.earlier_numbers if other.item.part.is_beside(trace.item.part))
    return trace.item.marks <= 1 and any(other.is_open and total_odds(other.matches) < POSSIBLE for other in beside)
