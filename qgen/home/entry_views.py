"""What the page shows of an entry in an exam file."""

from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from string import ascii_lowercase

from markupsafe import Markup

from qgen.errors import QgenError
from qgen.home.bank import sample
from qgen.home.course_folder import CourseFolder
from qgen.home.exam_plan import Entry, ExamPlan

_SHOWN = {"use", "from", "pick", "topic", "parts", "marks", "outcome"}


@dataclass(frozen=True)
class PartRow:
    letter: str
    """In the question's own file."""
    printed_letter: str
    """Empty if the paper leaves it out."""
    ask: Markup
    marks: Decimal
    outcome: str


@dataclass(frozen=True)
class EntryView:
    """Where the file has a fault, it has only a title."""

    title: str
    number: int = 0
    marks: Decimal | None = None
    minutes: tuple[Decimal, ...] = ()
    """The least and the most, or just one where they are the same."""
    outcome: str | None = ""
    """None where its parts have different ones."""
    parts: list[PartRow] = field(default_factory=list)
    pool: dict[str, str] = field(default_factory=dict)
    """For a pick: each question's title, by its id or path."""
    other_keys: list[str] = field(default_factory=list)


def entry_view(course: CourseFolder, plan: ExamPlan, entry: Entry) -> EntryView:
    if entry.is_section:
        return EntryView(str(entry.written.get("section") or "Section"))
    if not plan.exam:
        return EntryView(" or ".join(entry.references) or "A pick")
    slot, form = plan.slot(entry), entry.form
    questions = [plan.exam.questions[name] for name in slot.pool]
    titles = dict(zip(entry.references or slot.pool, (one.title for one in questions), strict=False))
    if form.pool and len(form.pool) != len(questions):  # `kind` or `minutes` leaves some out
        titles = {reference: reference for reference in form.pool}
    times = sorted({one.minutes for one in questions if one.minutes})
    outcomes, about = form.outcome or [None], f" on {form.topic}" if form.topic else ""
    return EntryView(
        title=questions[0].title if form.use else f"A pick from {len(questions)} questions{about}",
        number=1 + sum(one.pick for one in plan.exam.slots[: plan.questions.index(entry)]),
        marks=slot.marks,
        minutes=tuple(dict.fromkeys([*times[:1], *times[-1:]])),
        outcome=(outcomes[0] or "") if len(set(outcomes)) == 1 else None,
        parts=_part_rows(course, plan, entry) if form.use else [],
        pool={} if form.use else titles,
        other_keys=[key for key in entry.written if key not in _SHOWN],
    )


def _part_rows(course: CourseFolder, plan: ExamPlan, entry: Entry) -> list[PartRow]:
    """None if the question cannot be drawn whole, though the exam's own cut of it can."""
    with suppress(QgenError):
        whole = sample(course, entry.references[0])
        letters = ascii_lowercase[: len(whole.marks)]
        taken = entry.form.parts or list(letters)
        printed = dict(zip(taken, ascii_lowercase, strict=False))
        marks = dict(zip(letters, whole.marks, strict=True)) | dict(zip(taken, plan.marks_by_part(entry), strict=True))
        given = entry.form.outcome or [None]
        outcomes = dict(zip(taken, given if len(given) > 1 else given * len(taken), strict=True))
        asks = [part.ask for part in whole.question.parts if part.is_first]
        return [
            PartRow(letter, printed.get(letter, ""), ask, marks[letter], outcomes.get(letter) or "")
            for letter, ask in zip(letters, asks, strict=True)
        ]
    return []
