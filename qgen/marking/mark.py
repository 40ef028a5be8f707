"""The mark for one item."""

from dataclasses import dataclass, field, replace
from decimal import ROUND_CEILING, ROUND_HALF_UP, Decimal
from typing import Literal

from qgen.marking.class_slips import Sighting
from qgen.marking.rules import USUAL_RULES, Rules
from qgen.model.item import Item
from qgen.model.part import Method

_LONG_PART = 3
"""The marks from which a part is taken to pay for its working."""

Verdict = Literal[
    "correct",
    "follow-through",
    "mistake",
    "slip",
    "partly-correct",
    "wrong",
    "wrong-unit",
    "blank",
    "unreadable",
    "manual",
    "overridden",
    "void",
    "not-counted",
]


@dataclass(frozen=True)
class Diagnosis:
    """Symbols in its sentences are `$LaTeX$` that fits on a line."""

    title: str
    """The kind of slip, which the report counts."""
    words: str
    """What happened, with no capital or full stop: "the ratio $p_c$ / $p_0$ was inverted"."""
    working: str = ""
    """Such as "$OCR$ = 73.3 kPa / (95 kPa) = 0.7716"."""
    slip: tuple[tuple[str, ...], float] | None = None
    """The keys and the factor that the slip is known by across a class, as in `CommonSlip`."""

    @property
    def sentences(self) -> str:
        working = f" The working was probably {self.working}." if self.working else ""
        return f"It looks as if {self.words}.{working}"


@dataclass(frozen=True)
class Mark:
    """What one answer earns, and why. A named mistake with a credit of 1/2, in a part of 3 marks, earns 1.5."""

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
    """What the note says before it comes to the method or the slip."""
    for_marker: str = ""
    """A doubt that the student must not read, since it may name someone else."""
    diagnosis: Diagnosis | None = None
    """The slip that qgen found, where it is sure of it."""
    suspected: str = ""
    """The title of a slip, or the name of a mistake, that qgen is not sure of."""
    suggested: Decimal | None = None
    """For an answer that awaits review, the mark that qgen would give. None where it has no opinion."""
    earlier: str = ""
    """For the marker alone: a person's decision that no longer counts, and why."""
    if_counted: tuple[Verdict, Decimal, bool] | None = None
    """In a question that does not count: the verdict, the marks and the need of review that it would have."""
    is_declined: bool = False
    """Whether what was typed, such as N/A, says that the part was left out."""
    sighting: Sighting | None = field(default=None, compare=False, repr=False)
    """For a wrong number: what it adds to the evidence of its class."""

    @property
    def max_marks(self) -> Decimal:
        return Decimal(0) if self.verdict in ("void", "not-counted") else self.item.marks

    @property
    def as_correct(self) -> "Mark":
        return replace(self, verdict="correct", marks=self.item.marks)

    def held_for_review(self, why: str) -> "Mark":
        """With no marks until a person has looked, who is offered those that it had."""
        return replace(self, marks=Decimal(0), note=join(self.note, why), needs_review=True, suggested=self.marks)

    def offered_for_review(self, why: str) -> "Mark":
        """It keeps its marks until a person has looked."""
        return replace(self, note=join(self.note, why), needs_review=True, suggested=self.marks)

    @property
    def as_marked(self) -> "Mark":
        """The mark as it would be if its question counted."""
        if self.if_counted is None:
            return self
        verdict, marks, needs_review = self.if_counted
        return replace(self, verdict=verdict, marks=marks, needs_review=needs_review, if_counted=None)


def share_of(marks: Decimal, credit: Decimal, rules: Rules = USUAL_RULES) -> Decimal:
    """To the nearest quarter mark: 0.33 of 3 is 1. Part of the marks is never rounded to all of them, or to none.

    A part that is worth less than a mark goes in steps of 0.05. Rules without quarter marks go in steps of 0.01.
    """
    exact = marks * credit
    if not rules.rounds_to_quarter_marks:
        return exact.quantize(Decimal("0.01"), ROUND_HALF_UP)
    step = _step(marks)
    if credit in (0, 1) or marks <= step:
        return exact.quantize(Decimal("0.01"), ROUND_HALF_UP) if credit < 1 else marks
    steps = (exact / step).quantize(Decimal("0.001")).quantize(Decimal(1), ROUND_HALF_UP)
    most = (marks / step).quantize(Decimal(1), ROUND_CEILING) - 1
    return min(max(steps, Decimal(1)), most) * step


def slip_marks(item: Item, rules: Rules, share: Decimal = Decimal(1)) -> Decimal:
    """This share of the most that a slip can earn. It is rounded down where rounding up would pass that most."""
    marks = item.marks
    rounded = share_of(marks, share * rules.slip_credit)
    if rounded <= marks * rules.slip_credit:
        return rounded
    return max(rounded - _step(marks), Decimal(0))


def _step(marks: Decimal) -> Decimal:
    return Decimal("0.25") if marks >= 1 else Decimal("0.05")


def unreadable(item: Item, typed: str, why: str) -> Mark:
    """No marks, until a person has looked."""
    return Mark(item, typed, "unreadable", note=why, needs_review=True)


def join(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def doubted_if_worked(mark: Mark, rules: Rules) -> Mark:
    """A wrong word, such as a soil's group, goes to review in a part that gives several marks for working it out."""
    part, may_credit = mark.item.part, rules.credits_slips and rules.slip_credit
    has_near_misses = rules.doubts_near_classes and part.marks > 1 and len(part.choices) > 2
    is_long = part.marks >= _LONG_PART or has_near_misses
    if mark.verdict != "wrong" or mark.needs_review or not (part.answer and is_long and may_credit):
        return mark
    return mark.held_for_review("This part has several steps, so the working may earn marks.")
