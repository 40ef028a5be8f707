"""Marks one question of one paper, part by part, as a fair marker would."""

import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from string import ascii_uppercase

from qgen.exam.paper import Item, SetQuestion
from qgen.exam.rules import Rules
from qgen.grading.marking.explanations import Carry, Explanation, carry_answer, explanations
from qgen.grading.marking.mark import Mark, Verdict, share_of
from qgen.grading.reading.choices import read_choice
from qgen.grading.reading.formulas.comparison import compare_formula
from qgen.grading.reading.numbers.number import MAX_TYPED, Reading, is_blank, read_number
from qgen.questions.variant import is_lettered, outcome
from qgen.solver.quantity import printed, to_place, with_unit
from qgen.solver.tolerance import Band

_USUAL_RULES = Rules()
_FURTHEST_POWER = 12
_LEADING_NUMBER = re.compile(r"\s*[-−+]?[\d.,]+(?:[eE][-+]?\d+)?(?! ?[x×*^/\d])")


def mark_question(
    one: SetQuestion, answers: Mapping[str, str], rules: Rules = _USUAL_RULES, forgiven: Collection[str] = ()
) -> list[Mark]:
    """`answers` holds what was typed for each item. An item that it lacks had no column, and is left to a person.

    A `forgiven` item costs nothing whatever its verdict, because it is void or the lecturer gave it full marks.

    If (a) is an area of 30 and (b) is 4 times it, the answers 35 and 140 are `wrong` and `follow-through`.
    """
    marks: list[Mark] = []
    earlier: list[Carry] = []
    for item in one.items:
        mark, candidates = _mark(item, answers.get(item.name), earlier, rules.follow_through)
        marks.append(mark)
        is_slip = mark.marks < item.marks and item.name not in forgiven
        earlier += filter(None, (carry_answer(mark, x, is_slip=is_slip) for x in candidates if item.part.answer))
        if mark.method:
            earlier.append(Carry(item.part.letter, "", None, mark.method, is_slip and not mark.method.is_sound))
    return marks


def _mark(
    item: Item, typed: str | None, earlier: Sequence[Carry], follow_through: Decimal
) -> tuple[Mark, Sequence[float | str]]:
    """The mark, and the values that the student may have gone on with."""
    if item.part.kind == "manual":
        return Mark(item, typed or "", "manual", note="A person marks this part.", needs_review=True), []
    if typed is None:
        return Mark(item, "", "blank", note="The answers have no column for this item.", needs_review=True), []
    if is_blank(typed):
        return Mark(item, typed, "blank"), []
    if len(typed) > MAX_TYPED:
        return _for_review(item, typed, "unreadable", f"It is longer than {MAX_TYPED} characters."), []
    if item.part.kind == "formula":
        return _formula(item, typed), []
    if item.part.kind == "choice":
        return _choice(item, typed, earlier, follow_through)
    if item.part.kind == "multiple-choice":
        return _multiple_choice(item, typed)
    return _number(item, typed, earlier, follow_through)


def _for_review(item: Item, typed: str, verdict: Verdict, why: str) -> Mark:
    return Mark(item, typed, verdict, note=why, needs_review=True)


def _formula(item: Item, typed: str) -> Mark:
    result = compare_formula(typed, item.part)
    if result.verdict == "unreadable":
        return _for_review(item, typed, "unreadable", result.why)
    marks = item.marks if result.verdict == "correct" else Decimal(0)
    return Mark(item, typed, result.verdict, marks, result.read_as, result.why)


def _number(item: Item, typed: str, earlier: Sequence[Carry], follow_through: Decimal) -> tuple[Mark, Sequence[float]]:
    assert item.part.answer and item.key.band
    read = read_number(typed, item.part.answer.unit)
    if read.problem:
        # Under a wrong unit there may be a number that the student took to be in the right one.
        digits = _LEADING_NUMBER.match(typed) if read.problem == "wrong-unit" else None
        bare = read_number(digits[0], item.part.answer.unit).readings if digits else ()
        return _for_review(item, typed, read.problem, read.why), [reading.number for reading in bare]
    for reading in read.readings:
        if item.key.band.holds(reading.number):
            return Mark(item, typed, "correct", item.marks, reading.number, reading.note), [reading.number]

    numbers = [reading.number for reading in read.readings]
    for explanation in explanations(item, earlier, follow_through):
        reached = explanation.outcome(item, numbers)
        for reading in read.readings:
            is_idle = reading.number == 0 and explanation.method is not None
            if reached and reached.band and reached.band.holds(reading.number) and not is_idle:
                mark = Mark(item, typed, "wrong", value=reading.number, note=reading.note)
                if repeated := _repeated(explanation, reading.number):
                    note = _join(reading.note, f"It could follow from ({repeated}), but only repeats that number.")
                    return replace(mark, note=note, needs_review=True), numbers
                gives = with_unit(printed(reached.band.answer), item.part.answer.unit)
                return _explained(mark, explanation, gives), [reading.number]
    return _wrong(item, typed, read.readings, item.key.band), numbers


def _repeated(explanation: Explanation, number: float) -> str:
    """The part whose wrong answer is simply typed again. The same junk in every box often follows from itself."""
    return next((carry.letter for carry in explanation.carried if carry.is_slip and carry.number == number), "")


def _wrong(item: Item, typed: str, readings: Sequence[Reading], band: Band) -> Mark:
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
            return Mark(item, typed, "wrong", value=reading.number, note=_join(reading.note, doubt), needs_review=True)
    return Mark(item, typed, "wrong", value=readings[0].number, note=readings[0].note)


def _explained(mark: Mark, explanation: Explanation, gives: str) -> Mark:
    method, item = explanation.method, mark.item
    verdict: Verdict = "follow-through" if explanation.carried else "correct"
    notes = [mark.note]
    if explanation.carried:
        parts = " and ".join(dict.fromkeys(f"({carry.letter})" for carry in explanation.carried))
        notes.append(f"Follows from your own {parts}" + ("." if method else f", which leads to {gives}."))
    if method:
        mark = replace(mark, lead=_join(*notes))
        verdict = verdict if method.is_sound else "mistake"
        feedback = " ".join(method.feedback.plain(item.variant.printable).split())
        notes += [f"{'Accepted method' if method.is_sound else 'Mistake'}: {method.name}.", feedback]
    return replace(
        mark, verdict=verdict, marks=share_of(item.marks, explanation.credit), note=_join(*notes), method=method
    )


def _join(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def _choice(item: Item, typed: str, earlier: Sequence[Carry], follow_through: Decimal) -> tuple[Mark, Sequence[str]]:
    part, options = item.part, item.options
    position = read_choice(typed, options, is_lettered(part))
    if position is None:
        return _for_review(item, typed, "unreadable", "It does not name exactly one of the choices."), []
    word = part.choices[item.key.order[position]].source
    mark = Mark(item, typed, "wrong", value=ascii_uppercase[position] if is_lettered(part) else word)
    if mark.value == item.key.answer:
        return replace(mark, verdict="correct", marks=item.marks), [word]
    for explanation in explanations(item, earlier, follow_through) if part.answer else []:
        if (reached := explanation.outcome(item)) and reached.value == word:
            return _explained(mark, explanation, f"'{options[position]}'"), [word]
    return mark, [word]


def _multiple_choice(item: Item, typed: str) -> tuple[Mark, Sequence[float]]:
    numbers = [float(option) for option in item.key.options]
    position = _option_meant(item, typed, numbers)
    if position is None:
        return _for_review(item, typed, "unreadable", "It does not name exactly one of the options."), []
    mark, chosen = Mark(item, typed, "wrong", value=ascii_uppercase[position]), numbers[position]
    if mark.value == item.key.answer:
        return replace(mark, verdict="correct", marks=item.marks), [chosen]
    if not item.key.answer:
        return replace(mark, note="None of the printed options is right.", needs_review=True), [chosen]
    for method in (method for method in item.part.methods if method.applies(item.variant.values)):
        reached = outcome(item.variant.question, item.part, item.variant.values, (method,))
        # Beside a whole key, every option is printed as a whole number.
        if reached and reached.band and (reached.band.holds(chosen) or to_place(reached.band.answer, 0) == chosen):
            return _explained(mark, Explanation((), method, method.credit), ""), [chosen]
    return mark, [chosen]


def _option_meant(item: Item, typed: str, numbers: Sequence[float]) -> int | None:
    """By its letter, or by its value."""
    assert item.part.answer
    readings = read_number(typed, item.part.answer.unit).readings
    near = {
        i
        for i, number in enumerate(numbers)
        for reading in readings
        if math.isclose(reading.number, number, rel_tol=0.01)
    }
    return near.pop() if len(near) == 1 else read_choice(typed, item.options, lettered=True)
