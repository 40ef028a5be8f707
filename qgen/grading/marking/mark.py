"""The mark for one item, and the marks of a class."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

from qgen.exam.paper import Item, Paper, marks_text
from qgen.questions.model import Method
from qgen.tables.student import Student

Verdict = Literal[
    "correct", "follow-through", "mistake", "wrong", "wrong-unit", "blank", "unreadable", "manual", "overridden", "void"
]
Status = Literal["graded", "review", "absent"]


@dataclass(frozen=True)
class Mark:
    item: Item
    typed: str
    verdict: Verdict
    marks: Decimal = Decimal(0)
    value: float | str | None = None
    """What was read: a number in the part's unit, or the choice or formula that was meant."""
    note: str = ""
    """Why, in words that the student may read."""
    needs_review: bool = False
    method: Method | None = None
    """The named mistake, or the other accepted method, that the answer shows."""
    lead: str = ""
    """What the note says before it comes to the method."""
    earlier: str = ""
    """For the marker alone: a person's decision that no longer counts, and why."""

    @property
    def max_marks(self) -> Decimal:
        return Decimal(0) if self.verdict == "void" else self.item.marks


@dataclass(frozen=True)
class Script:
    """One student's marked paper. An absent student's has no marks."""

    paper: Paper
    student: Student
    """Who sat it. For a coded paper this is whoever the answers name."""
    marks: tuple[Mark, ...]
    max_marks: Decimal

    @property
    def total(self) -> Decimal:
        return sum((mark.marks for mark in self.marks), Decimal(0))

    @property
    def counted_marks(self) -> dict[str, str]:
        """The marks as text, by item, without those that are void."""
        return {mark.item.name: marks_text(mark.marks) for mark in self.marks if mark.verdict != "void"}

    @property
    def status(self) -> Status:
        if not self.marks:
            return "absent"
        return "review" if any(mark.needs_review for mark in self.marks) else "graded"


def share_of(marks: Decimal, credit: Decimal) -> Decimal:
    return (marks * credit).quantize(Decimal("0.01"), ROUND_HALF_UP)
