"""What a student earns who ignores their own data, and writes the numbers that do best over the whole class."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean

from qgen.errors import QgenError
from qgen.grading.question import mark_question
from qgen.model.item import SetQuestion
from qgen.model.part import Part
from qgen.model.variant import Variant
from qgen.solver.evaluation import Undefined
from qgen.solver.graph import Cycle, Step

MOST_FOR_FIXED_ANSWERS = 0.35
_WORTH_MARKING = 0.25
"""Marking wrong answers is slow, so it is done only where the search expects them to earn this share."""
_MOST_SEARCHED = 100
_MOST_MARKED = 50


@dataclass(frozen=True)
class Window:
    """The numbers from `low` to `high` earn `credit` on one draw."""

    draw: int
    low: float
    high: float
    credit: float = 1.0


def best_number(windows: Sequence[Window]) -> tuple[float, float]:
    """The number that earns most, and what it earns in all. A draw gives the best credit among its windows.

    For 1 to 4 on one draw, 3 to 6 on another and 8 to 9 on a third, it is 3.5, which earns 2.
    """
    opening = [(window.low, False, index) for index, window in enumerate(windows)]
    ends = sorted(opening + [(window.high, True, index) for index, window in enumerate(windows)])
    credits: dict[int, list[float]] = {window.draw: [0.0] for window in windows}
    best, most, earned = 0.0, 0.0, 0.0
    for position, (end, is_closing, index) in enumerate(ends):
        window = windows[index]
        held = credits[window.draw]
        earned -= max(held)
        if is_closing:
            held.remove(window.credit)
        else:
            held.append(window.credit)
        earned += max(held)
        if not is_closing and earned > most + 1e-9:
            first_to_close = next(later for later, closes, _ in ends[position:] if closes)
            best, most = (end + first_to_close) / 2, earned
    return best, most


def best_answers(variants: Sequence[Variant]) -> tuple[dict[str, float], float]:
    """The best number for each numeric part by its letter, and the share of their marks that these should earn.

    The parts are taken in order, so that a number may earn its marks by following from those before it.
    """
    parts = [part for part in variants[0].question.parts if part.is_number]
    answers: dict[str, float] = {}
    carried: dict[str, float] = {}
    expected = 0.0
    for part in parts:
        assert part.answer is not None
        windows = [window for draw, variant in enumerate(variants) for window in _windows(draw, variant, part, carried)]
        answers[part.letter], earned = best_number(windows)
        carried[part.answer.name] = answers[part.letter] * part.unit.factor
        expected += float(part.marks) * earned / len(variants)
    return answers, expected / float(sum(part.marks for part in parts))


def _windows(draw: int, variant: Variant, part: Part, carried: Mapping[str, float]) -> Iterator[Window]:
    """The key's band, and one as wide in proportion round each method, with and without the earlier answers."""
    band = variant.keys[variant.question.parts.index(part)].band
    assert band is not None
    yield Window(draw, float(band.low), float(band.high))
    width = float((band.high - band.low) / 2 / abs(band.answer)) if band.answer else 0.0
    methods = [method for method in part.methods if method.credit and method.applies(variant.values)]
    ways = [(method.steps, float(method.credit)) for method in methods]
    for steps, credit in [((), 1.0), *ways]:
        for earlier in ({}, carried):
            if (steps or earlier) and (value := answer_by(variant, part, steps, earlier)):
                yield Window(draw, value - width * abs(value), value + width * abs(value), credit)


def answer_by(variant: Variant, part: Part, steps: tuple[Step, ...], carried: Mapping[str, float]) -> float | None:
    """A numeric part's answer in its own unit, with these steps replaced and these values (in SI) taken as known."""
    known = {name: value for name, value in carried.items() if name != part.step.name}
    try:
        working = variant.question.working.replacing(steps).leading_to([part.step.name], known)
        return float(working.solve({**variant.values, **known})[part.step.name] / part.unit.factor)
    except (Undefined, Cycle):
        return None


def share_earned(variants: Sequence[Variant], answers: Mapping[str, float]) -> float:
    """The mean share of the numeric parts' marks that the marker gives to these numbers."""
    shares = []
    for variant in variants:
        question = SetQuestion.alone(variant)
        items = [item for item in question.items if item.part.letter in answers]
        marks = mark_question(question, {item.name: f"{answers[item.part.letter]:.4g}" for item in items})
        shares.append(float(sum(mark.marks for mark in marks) / sum(item.marks for item in items)))
    return fmean(shares)


def fixed_answers(variants: Sequence[Variant]) -> Iterator[QgenError]:
    """Numbers that earn too much. They are chosen on some draws and marked on others, so luck does not count."""
    parts = [part for part in variants[0].question.parts if part.is_number]
    if not parts:
        return
    answers, expected = best_answers(variants[::2][:_MOST_SEARCHED])
    if expected < _WORTH_MARKING:
        return
    share = share_earned(variants[1::2][:_MOST_MARKED], answers)
    if share > MOST_FOR_FIXED_ANSWERS:
        listed = ", ".join(f"({letter}) {number:.4g}" for letter, number in answers.items())
        cause = f"the fixed answers {listed} earn {share:.0%} of the numerical marks, whatever the data."
        yield QgenError(f"{cause} Widen the ranges, or narrow the tolerances.", parts[0].place)
