"""Runs of a paper's questions that have a heading, or of which a student answers only some."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal


@dataclass(frozen=True)
class Section:
    """The questions numbered from `first` to `last`. Shuffling never moves a question in or out."""

    title: str
    instructions: str
    first: int
    last: int
    answer: int | None = None
    """How many of its questions count. None means all."""
    count: Literal["best", "first"] = "best"
    """Which count, when a student attempts more."""

    @property
    def numbers(self) -> range:
        return range(self.first, self.last + 1)


def runs_of_numbers(sections: Sequence[Section], questions: int) -> Iterator[range]:
    """Each section's numbers, and those between sections: 1-2, 3-5 and 6 for six questions with a section of 3-5."""
    starts = {1, questions + 1}
    for section in sections:
        starts |= {section.first, section.last + 1}
    return (range(start, stop) for start, stop in pairwise(sorted(starts)))
