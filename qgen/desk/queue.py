"""What awaits a person, by question and part. An item's name will not do, since Q1 differs from paper to paper."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from qgen.decisions.class_marks import CONFIRMED_BY_MARKING
from qgen.grading.script import Script
from qgen.marking.mark import Mark
from qgen.model.item import SetQuestion
from qgen.render.reports.screen import method_title


@dataclass(frozen=True, eq=False)
class Card:
    """One item of one script."""

    script: Script
    mark: Mark

    @property
    def student_id(self) -> str:
        """The script's label, which for a coded paper is its code."""
        return self.script.paper.student.id

    @property
    def place(self) -> tuple[str, str]:
        return self.student_id, self.mark.item.name

    @property
    def part(self) -> tuple[str, str]:
        """The question's id and the part's letter."""
        return self.mark.item.variant.question.id, self.mark.item.part.letter

    @property
    def is_overridden(self) -> bool:
        """Even where its question is one more than counts."""
        return self.mark.as_marked.verdict == "overridden"

    @property
    def is_confirmed_by_marking(self) -> bool:
        return self.mark.needs_review and self.mark.for_marker.endswith(CONFIRMED_BY_MARKING)

    @property
    def question(self) -> SetQuestion:
        return next(asked for asked in self.script.paper.questions if asked.variant is self.mark.item.variant)

    @property
    def question_marks(self) -> list[Mark]:
        return self.script.marks_of(self.question)

    @property
    def likeness(self) -> str:
        """What it may share with other cards: a slip, a named mistake, or words that qgen cannot judge."""
        mark = self.mark
        if mark.diagnosis:
            return mark.diagnosis.title
        if mark.method:
            return method_title(mark.method)
        if mark.suspected:
            return f"Perhaps: {mark.suspected.lower()}"
        if mark.value is None and mark.typed.strip("- "):
            return f"The same words: {' '.join(mark.typed.casefold().split())}"
        return ""


@dataclass
class Pile:
    """The cards of one part of one question."""

    example: Card
    names: set[str] = field(default_factory=set)
    """What the exam calls it, before any shuffling."""
    waiting: dict[str, Card] = field(default_factory=dict)
    """By student."""
    decided: dict[str, Card] = field(default_factory=dict)

    @property
    def title(self) -> str:
        return f"{', '.join(sorted(self.names))} ({self.example.mark.item.variant.question.title})"

    @property
    def size(self) -> int:
        return len(self.waiting) + len(self.decided)


def _place(card: Card) -> tuple[int, str, tuple[str, int]]:
    return card.question.exam_number, card.question.question.id, card.mark.item.part.order


class Queue:
    def __init__(self, scripts: Iterable[Script], is_wanted: Callable[[Card], bool]) -> None:
        self._is_wanted = is_wanted
        self.numbers: dict[str, int] = {}
        """Each script's place in the roster, from 1. It stands for the student where names are hidden."""
        self.piles: dict[tuple[str, str], Pile] = {}
        """Those of every part that someone has sat, in the exam's order."""
        self.update(scripts)

    def update(self, scripts: Iterable[Script]) -> None:
        for script in scripts:
            student_id = script.paper.student.id
            self.numbers.setdefault(student_id, len(self.numbers) + 1)
            for pile in self.piles.values():
                pile.waiting.pop(student_id, None)
                pile.decided.pop(student_id, None)
            for card in filter(self._is_wanted, (Card(script, mark) for mark in script.marks)):
                pile = self.piles.get(card.part) or self.piles.setdefault(card.part, Pile(card))
                pile.names.add(f"Q{card.question.exam_number}{card.part[1]}")
                if card.mark.needs_review:
                    pile.waiting[student_id] = card
                elif card.is_overridden:
                    pile.decided[student_id] = card
        self.piles = dict(sorted(self.piles.items(), key=lambda entry: _place(entry[1].example)))

    @property
    def waiting(self) -> int:
        return sum(len(pile.waiting) for pile in self.piles.values())

    @property
    def size(self) -> int:
        return sum(pile.size for pile in self.piles.values())

    def place_of(self, part: tuple[str, str]) -> int:
        """Among the piles, from 1."""
        return list(self.piles).index(part) + 1

    def first(self, pile: Pile) -> Card | None:
        return pile.waiting[min(pile.waiting, key=self.numbers.__getitem__)] if pile.waiting else None

    def after(self, card: Card | None) -> Card | None:
        """The next that waits: in this pile, then in later ones, and then among those that were skipped."""
        piles = list(self.piles.values())
        if card and card.part in self.piles:
            own, here = self.piles[card.part], list(self.piles).index(card.part)
            if later := [who for who in own.waiting if self.numbers[who] > self.numbers[card.student_id]]:
                return own.waiting[min(later, key=self.numbers.__getitem__)]
            piles = piles[here + 1 :] + piles[: here + 1]
        return next(filter(None, map(self.first, piles)), None)

    def like(self, card: Card) -> list[Card]:
        """The other waiting cards of this part that show the same thing, and are worth the same."""
        if not card.likeness or not card.mark.needs_review or card.mark.earlier or card.part not in self.piles:
            return []
        shared = card.likeness, card.mark.item.marks, card.mark.item.part.case
        others = (other for who, other in self.piles[card.part].waiting.items() if who != card.student_id)
        others = (other for other in others if not other.mark.earlier)  # a person's mark is not replaced unseen
        alike = [
            other for other in others if (other.likeness, other.mark.item.marks, other.mark.item.part.case) == shared
        ]
        return sorted(alike, key=lambda other: self.numbers[other.student_id])
