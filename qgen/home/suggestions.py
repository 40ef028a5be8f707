"""Suggests the bank's questions for a test of given marks, minutes and topics."""

from collections import Counter
from collections.abc import Collection, Sequence
from contextlib import suppress
from decimal import Decimal
from random import Random
from typing import Any

from qgen.authoring.yaml_file import read_text
from qgen.errors import QgenError
from qgen.exam.loading import load_question
from qgen.exam.scaling import in_halves, is_in_halves, own_marks
from qgen.home.course_folder import CourseFolder
from qgen.home.exam_plan import ExamPlan
from qgen.model.item import marks_text
from qgen.search.cards import Card

_TRIES = 400
_MOST_LOADED = 12
_LEAST_FILLED = 0.85
"""A paper that takes this share of its time, or more, is as good as one that takes all of it."""


def suggested(
    cards: Sequence[Card], marks: Decimal, minutes: float, asked_before: Collection[str], random: Random
) -> list[dict[str, Any]]:
    """Entries for an exam file, from `cards`. They add up to `marks`, and to no more than `minutes`.

    Of many random sets, it takes the one that best fills the time, covers the cards' topics evenly, and avoids the
    questions that were `asked_before`. Marks go by minutes, in wholes and halves. The shortest question comes first.
    """
    fitting = [card for card in cards if card.minutes and card.minutes <= minutes]
    if not fitting:
        raise QgenError(f"no question on these topics takes {minutes:g} minutes or less. Allow more, or add a topic.")
    topics = len({card.topic for card in fitting})

    def fault(chosen: Sequence[Card]) -> float:
        filled = sum(card.minutes or 0 for card in chosen) / minutes
        by_topic = Counter(card.topic for card in chosen)
        uneven = (topics - len(by_topic)) / topics + (max(by_topic.values()) - min(by_topic.values())) / 20
        repeats = sum(card.id in asked_before for card in chosen) / len(chosen)
        return 4 * max(0, _LEAST_FILLED - filled) + uneven + repeats / 2 + (len(chosen) > marks / 2)

    sets = dict.fromkeys(_random_set(fitting, minutes, random) for _ in range(_TRIES))
    for chosen in sorted(sets, key=fault)[:_MOST_LOADED]:
        if entries := _with_marks(chosen, marks):
            return entries
    cause = f"{marks_text(marks)} marks cannot be shared in halves over the parts of {minutes:g} minutes of work."
    raise QgenError(f"{cause} Give more marks, or fewer minutes.")


def questions_used(course: CourseFolder) -> set[str]:
    """By any of its tests. So a second suggestion for a test also avoids the first."""
    used: set[str] = set()
    for test in course.tests().values():
        with suppress(QgenError):
            entries = ExamPlan(test.file, read_text(test.file)).questions
            used.update(reference for entry in entries for reference in entry.references)
    return used


def _random_set(cards: Sequence[Card], minutes: float, random: Random) -> tuple[Card, ...]:
    """Each next question is of a topic that has the fewest so far."""
    chosen: list[Card] = []
    left = random.sample(list(cards), len(cards))
    while left := [card for card in left if (card.minutes or 0) <= minutes and card not in chosen[-1:]]:
        so_far = Counter(card.topic for card in chosen)
        chosen.append(min(left, key=lambda card: so_far[card.topic]))
        minutes -= chosen[-1].minutes or 0
    return tuple(sorted(chosen, key=lambda card: (card.minutes, card.id)))


def _with_marks(chosen: Sequence[Card], marks: Decimal) -> list[dict[str, Any]]:
    """Empty if some part would have less than half a mark."""
    times = [Decimal(str(card.minutes)) for card in chosen]
    totals = in_halves(times, marks) if marks % 1 else [2 * half for half in in_halves(times, marks / 2)]
    entries = []
    for card, total in zip(chosen, totals, strict=True):
        shares = in_halves(own_marks(load_question(card.id)), total)
        if not is_in_halves(shares) or not all(shares):
            return []
        entries.append({"use": card.id, "marks": list(map(marks_text, shares))})
    return entries
