"""Spares a person the answers that nobody would give a mark: a number from the question, or a guess among guesses."""

import math
from collections.abc import Sequence

from qgen.marking.follow_through import Trace
from qgen.marking.mark import Mark, join
from qgen.parts.numeric.rounding import needs_precision
from qgen.parts.numeric.slips.chance import SURE
from qgen.parts.numeric.slips.search import total_odds
from qgen.parts.numeric.trace import NumberTrace
from qgen.solver.quantity import decimal

_CLOSE = 0.03
"""An answer this near its working may be sound work that was rounded badly, so it keeps its place in the review."""
_WORKED_OUT = 0.006
"""Few guesses come this near to where the student's own earlier answers lead."""


def with_guesses_settled(marks: Sequence[Mark], traces: Sequence[Trace]) -> list[Mark]:
    """Where the key is 61.3, 214 and 2.87, the answers 55, 200 and 3.1 earn nothing, and nobody is asked about them."""
    numbers = [(mark, trace) for mark, trace in zip(marks, traces, strict=True) if isinstance(trace, NumberTrace)]
    guesses = _guesses_among(numbers)
    return [
        _settled(mark, trace, guesses) if isinstance(trace, NumberTrace) and mark.needs_review else mark
        for mark, trace in zip(marks, traces, strict=True)
    ]


def _guesses_among(numbers: Sequence[tuple[Mark, NumberTrace]]) -> list[NumberTrace]:
    """The unexplained numbers, if several are round or copied, and no answer shows any working.

    A student who writes every result to two figures has 0.47 and 0.061. One who guesses also has 200 or 0.25.
    """
    unexplained = [trace for mark, trace in numbers if _is_unexplained(mark, trace)]
    idle = [trace for trace in unexplained if trace.is_round or trace.is_copied]
    if len(idle) < 2 or any(_shows_working(trace) for _, trace in numbers):
        return []
    if sum(_is_very_round(trace) or trace.is_copied for trace in unexplained) < len(unexplained) / 3:
        return []
    is_often_right = sum(trace.mark.verdict == "correct" for _, trace in numbers) >= len(idle) / 2
    return [] if is_often_right else unexplained


def _shows_working(trace: NumberTrace) -> bool:
    return not (_is_rough(trace) or trace.is_copied or trace.mark.verdict == "follow-through")


def _is_unexplained(mark: Mark, trace: NumberTrace) -> bool:
    """A slip that two round numbers seem to share explains neither."""
    if trace.rests_on or trace.confirmed_by:
        return trace.is_round or (mark.needs_review and not mark.marks)
    return trace.is_open and (mark.verdict == "wrong" or mark.needs_review) and total_odds(trace.matches) < SURE


def _settled(mark: Mark, trace: NumberTrace, guesses: Sequence[NumberTrace]) -> Mark:
    if needs_precision(mark.item.part, mark.item.key) or mark.verdict == "correct":
        return mark
    is_guess = any(trace is guess for guess in guesses)
    is_in_doubt = is_guess or mark.verdict == "slip" or _is_unexplained(mark, trace)
    if is_in_doubt and trace.is_copied and not _is_close(trace):
        return _nothing(mark, "It is a number that the question gives.")
    if not guesses or not _is_rough(trace):
        return mark
    if mark.verdict == "follow-through" and not trace.rests_on:
        is_exact = math.isclose(
            trace.written.value, trace.leads_to or 0, rel_tol=min(_WORKED_OUT, trace.written.rounding)
        )
        return trace.mark if is_exact and not trace.mark.needs_review else mark
    if (is_guess or (trace.mark.verdict == "mistake" and trace.is_round)) and not _is_close(trace):
        return _nothing(mark, "")
    return mark


def _nothing(mark: Mark, why: str) -> Mark:
    lead = "" if mark.method else mark.lead
    return Mark(mark.item, mark.typed, "wrong", value=mark.value, note=join(lead, why), lead=lead)


def _is_rough(trace: NumberTrace) -> bool:
    """Two figures, or three that end as 175 and 16.5 do."""
    return trace.is_round or (trace.figures == 3 and _digits(trace)[2:] in ((), (5,)))


def _is_very_round(trace: NumberTrace) -> bool:
    """One figure, or a last figure of 5."""
    digits = _digits(trace)
    return len(digits) == 1 or digits[-1] == 5


def _digits(trace: NumberTrace) -> tuple[int, ...]:
    """Without the zeros at either end."""
    assert isinstance(trace.mark.value, float)
    return decimal(trace.mark.value).normalize().as_tuple().digits


def _is_close(trace: NumberTrace) -> bool:
    """To its working, or to the key but for its sign or a power of ten."""
    ratios = [abs(trace.written.value / working.result) for working in trace.workings if working.result]
    return any(abs(ratio - 1) <= _CLOSE for ratio in ratios) or (trace.is_open and trace.mark.needs_review)
