"""Marks one question of one paper, part by part, as a fair marker would."""

import math
from collections.abc import Collection, Mapping, Sequence
from functools import partial
from itertools import combinations

from qgen.grading.any_paper import doubted_if_from_any_paper
from qgen.grading.counting import as_declined
from qgen.grading.seen_values import SeenValue, values_in, with_seen_values
from qgen.marking.follow_through import Trace
from qgen.marking.mark import Diagnosis, Mark, slip_marks, unreadable
from qgen.marking.rules import USUAL_RULES, Rules
from qgen.model.item import Item, SetQuestion
from qgen.parts.answer_type import answer_type_of
from qgen.parts.characters import MAX_TYPED
from qgen.parts.grid.marking import marked_by_box
from qgen.parts.numeric.guesses import with_guesses_settled
from qgen.parts.numeric.reading.number import is_blank, read_number
from qgen.parts.numeric.slips.slip import SWAPPED
from qgen.parts.numeric.trace import NumberTrace, numbers_among, with_sighting
from qgen.parts.numeric.weighing import weigh_slips


def mark_question(
    question: SetQuestion,
    answers: Mapping[str, str],
    rules: Rules = USUAL_RULES,
    forgiven: Collection[str] = (),
    seen: Collection[SeenValue] = (),
) -> list[Mark]:
    """`answers` holds what was typed for each item. An item that it lacks had no column, and is left to a person.

    A `forgiven` item costs nothing whatever its verdict, because it is void or the lecturer gave it full marks.
    `seen` are the values that a person has read in this student's working.

    If (a) is an area of 30 and (b) is 4 times it, the answers 35 and 140 earn nothing and full marks.
    """
    mark = partial(_marked, answers=answers, rules=rules, forgiven=forgiven, values=values_in(question, seen))
    return marked_by_box(question.items, answers, rules, mark)


def _marked(
    items: Sequence[Item], answers: Mapping[str, str], rules: Rules, forgiven: Collection[str], values: dict[str, float]
) -> list[Mark]:
    """Each part in turn, and then what only the whole question shows: chance, seen values and swapped boxes."""
    traces = _in_turn(items, answers, rules, forgiven)
    swapped = _swapped_boxes(traces, rules)
    marks = doubted_if_from_any_paper(weigh_slips(traces, rules), traces)
    if rules.settles_guesses:
        marks = with_guesses_settled(marks, traces)
    if values:
        marks = with_seen_values(marks, traces, values, rules, forgiven)
    if rules.weighs_the_class:
        marks = [
            with_sighting(mark, trace) if isinstance(trace, NumberTrace) else mark
            for mark, trace in zip(marks, traces, strict=True)
        ]
    if not swapped:
        return marks
    put_right = {**answers, **{item.name: item.key.answer for item in items if item.name in swapped}}
    as_meant = weigh_slips(_in_turn(items, put_right, rules, forgiven), rules)
    for position, mark in enumerate(marks):
        name = mark.item.name
        other = _in_wrong_box(mark, swapped[name], rules) if name in swapped else as_meant[position]
        if other.marks >= mark.marks:
            marks[position] = other
    return marks


def _in_turn(items: Sequence[Item], answers: Mapping[str, str], rules: Rules, forgiven: Collection[str]) -> list[Trace]:
    """Each item marked by its own answer type, which sees those before it."""
    traces: list[Trace] = []
    for item in items:
        answer_type, typed, earlier = answer_type_of(item.part), answers.get(item.name), tuple(traces)
        mark = None if item.part.is_marked_by_hand else _without_answer(item, typed)
        trace = Trace(mark, earlier) if mark else answer_type.mark(item, typed or "", earlier, rules)
        if rules.knows_declined_answers:
            trace.mark = as_declined(trace.mark)
        is_slip = trace.mark.marks < item.marks and item.name not in forgiven
        trace.carries += answer_type.carries(trace, rules, is_slip=is_slip)
        traces.append(trace)
    return traces


def _without_answer(item: Item, typed: str | None) -> Mark | None:
    if typed is None:
        return Mark(item, "", "blank", note="The answers have no column for this item.", needs_review=True)
    if is_blank(typed):
        return Mark(item, typed, "blank")
    return unreadable(item, typed, f"It is longer than {MAX_TYPED} characters.") if len(typed) > MAX_TYPED else None


def _swapped_boxes(traces: Sequence[Trace], rules: Rules) -> dict[str, Mark]:
    """Each item whose box holds another's right answer, while that one's holds its own, with the other's mark."""
    wrong = [trace.mark for trace in numbers_among(traces) if trace.is_own_error]
    swapped: dict[str, Mark] = {}
    for first, second in combinations(wrong, 2):
        is_free = first.item.name not in swapped and second.item.name not in swapped
        if is_free and _is_key_of(first, second.item, rules) and _is_key_of(second, first.item, rules):
            swapped |= {first.item.name: second, second.item.name: first}
    return swapped


def _is_key_of(mark: Mark, item: Item, rules: Rules) -> bool:
    """Whether the answer, typed in this item's box, would be right there, and close to the key."""
    assert item.key.band is not None
    numbers = [reading.number for reading in read_number(mark.typed, item.part.unit, rules).readings]
    key = float(item.key.band.answer)
    return any(item.key.band.holds(number) and math.isclose(number, key, rel_tol=0.02) for number in numbers)


def _in_wrong_box(mark: Mark, other: Mark, rules: Rules) -> Mark:
    item = mark.item
    diagnosis = Diagnosis(SWAPPED.title, f"your answers to this and to ({other.item.part.letter}) changed places")
    marks = slip_marks(item, rules)
    return Mark(item, mark.typed, "slip", marks, mark.value, diagnosis.sentences, diagnosis=diagnosis)
