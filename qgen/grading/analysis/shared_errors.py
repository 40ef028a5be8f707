"""Finds where many students went wrong alike, which shows either a shared slip or a wrong key."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from statistics import median

from qgen.grading.analysis.statistics import ItemMarks
from qgen.marking.mark import Mark
from qgen.parts.numeric.slips.as_mistake import mistake_text
from qgen.parts.numeric.slips.in_class import WrongAnswer
from qgen.parts.numeric.slips.search import slips_by_key
from qgen.parts.numeric.slips.wording import plain

_FEWEST = 3
_LEAST_SHARE = 0.2
_SAME = 1.04
"""Factors are the same when the largest is no more than this times the smallest."""


@dataclass(frozen=True)
class DoubtfulKey:
    """A key that looks wrong, because many students miss it by the same factor."""

    of: ItemMarks
    factor: float
    """The students' answers over their keys."""
    students: int
    right: int
    answered: int


def doubtful_keys(items: Iterable[ItemMarks]) -> Iterator[DoubtfulKey]:
    """A named mistake casts doubt on a key only where more students make it than agree with the key."""
    for item_marks in items:
        answered = [mark for mark in item_marks.counted if isinstance(mark.value, float)]
        right = sum(mark.verdict in ("correct", "follow-through") for mark in answered)
        misses = [mark for mark in answered if mark.verdict not in ("correct", "follow-through")]
        factors = _largest_cluster(misses)
        if len(factors) <= right:
            factors = _largest_cluster(mark for mark in misses if not mark.method)
        if len(factors) >= max(_FEWEST, _LEAST_SHARE * len(answered)):
            yield DoubtfulKey(item_marks, median(factors), len(factors), right, len(answered))


def _largest_cluster(marks: Iterable[Mark]) -> list[float]:
    factors = sorted(
        mark.value / float(band.answer)
        for mark in marks
        if isinstance(mark.value, float) and mark.value and (band := mark.item.key.band)
        if band.answer and not band.holds(mark.value)
    )
    spans = ((start, bisect_right(factors, max(low * _SAME, low / _SAME))) for start, low in enumerate(factors))
    start, stop = max(spans, key=lambda span: span[1] - span[0], default=(0, 0))
    return factors[start:stop]


@dataclass(frozen=True)
class SharedSlip:
    """One that several students made in one part, with a named mistake for the question's file."""

    of: ItemMarks
    words: str
    students: int
    to_paste: str
    """Empty where no formula can say it."""


def shared_slips(items: Iterable[ItemMarks]) -> list[SharedSlip]:
    """Those that qgen is sure of, the commonest first."""
    return sorted((slip for one in items for slip in _in_item(one)), key=lambda slip: -slip.students)


def _in_item(item_marks: ItemMarks) -> Iterator[SharedSlip]:
    made: dict[tuple[tuple[str, ...], float], list[Mark]] = {}
    for mark in item_marks.marks:
        if mark.sighting and mark.diagnosis and mark.diagnosis.slip:
            made.setdefault(mark.diagnosis.slip, []).append(mark)
    for (keys, factor), marks in made.items():
        if len(marks) >= _FEWEST:
            mark = max(marks, key=lambda mark: (mark.verdict == "slip", mark.marks))
            assert mark.diagnosis
            words = plain(mark.diagnosis.words)
            yield SharedSlip(item_marks, words[0].upper() + words[1:], len(marks), _to_paste(mark, keys, factor))


def _to_paste(mark: Mark, keys: tuple[str, ...], factor: float) -> str:
    assert mark.sighting and mark.diagnosis
    working = WrongAnswer(mark.sighting, mark.item.variant).working
    if len(keys) == 1:
        slip = slips_by_key(working.question, working.graph, working.answer).get(keys[0])
    else:
        slip = working.slip_of_class(keys, factor)
    credit = round((mark.suggested or mark.marks) / mark.item.marks, 2)
    return mistake_text(working, slip, credit, f"It looks as if {mark.diagnosis.words}.") if slip else ""
