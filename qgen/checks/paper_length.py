"""How long an exam's papers are, and what in its shape is unfair or awkward: for `build` and `preview`."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from qgen.errors import QgenError, some_of
from qgen.exam.exam_file import Exam, Slot
from qgen.exam.paper import Paper
from qgen.exam.pools import kind_of_work
from qgen.exam.scaling import in_halves, is_in_halves, own_marks, scaled
from qgen.model.item import marks_text
from qgen.model.question import Question

_TIMES_AS_LONG = Decimal("1.5")
_MINUTES_LONGER = 3
"""Questions are unequal work when the longest is over both of these, beside the shortest."""
_MOST_NAMED = 3
_RESTS_ON_EARLIER = re.compile(r"\bhence\b|\byour (result|expression|answer)\b", re.IGNORECASE)
_NAMES_A_PART = re.compile(r"\b(parts?|in|from) \([a-z]\)", re.IGNORECASE)


@dataclass(frozen=True)
class PaperLength:
    marks: float
    minutes: tuple[float, float]
    """The least and the most work that a paper may have, by its questions' own `minutes`."""
    minutes_allowed: int | None
    untimed: tuple[str, ...]
    """The questions that state no `minutes`, and so count for none."""
    pages: tuple[int, int] | None
    """Those of the shortest and the longest paper. None where no PDF was made."""
    sheets: int | None
    """For all the papers, printed on both sides. None where no PDF was made, or the size of the class is not known."""


def paper_length(exam: Exam, paper: Paper, pages: Sequence[int], *, is_whole_class: bool = True) -> PaperLength:
    """`pages` has a count for each paper."""
    return PaperLength(
        marks=float(paper.total),
        minutes=(float(_minutes(exam, longest=False)), float(_minutes(exam, longest=True))),
        minutes_allowed=exam.settings.minutes,
        untimed=tuple(name for name, question in exam.questions.items() if not question.minutes),
        pages=(min(pages), max(pages)) if pages else None,
        sheets=sum((count + 1) // 2 for count in pages) if pages and is_whole_class else None,
    )


def _minutes(exam: Exam, *, longest: bool) -> Decimal:
    """Of a student who is given, and who chooses, the longest questions or else the shortest."""
    by_number: list[Decimal] = []
    for slot in exam.slots:
        times = (exam.questions[name].minutes or Decimal(0) for name in slot.pool)
        by_number += sorted(times, reverse=longest)[: slot.pick]
    left_out = (
        sorted(by_number[section.first - 1 : section.last], reverse=longest)[section.answer :]
        for section in exam.sections
        if section.answer
    )
    return sum(by_number, Decimal(0)) - sum(map(sum, left_out))


def shape_faults(exam: Exam, file: str) -> Iterator[str]:
    """Warnings, of which the lecturer may have good reason to ignore any."""
    least, most, allowed = _minutes(exam, longest=False), _minutes(exam, longest=True), exam.settings.minutes
    if allowed and most > allowed:
        work = f"{'about' if least == most else 'up to'} {marks_text(most)} minutes of work"
        advice = "Leave a question out, take only some of its 'parts', or allow more time."
        yield f"{file}: the paper is too long. It has {work}, and {allowed} are allowed. {advice}"
    for slot in exam.slots:
        pool = [exam.questions[name] for name in slot.pool]
        causes = [*_unequal_pick(pool)] if len(pool) > slot.pick else []
        causes += _awkward_marks(slot, pool)
        yield from (str(QgenError(cause, slot.place)) for cause in causes)
    for question in exam.questions.values():
        yield from map(str, _loose_ends(question))


def _unequal_pick(pool: Sequence[Question]) -> Iterator[str]:
    timed = sorted((question.minutes, question.id) for question in pool if question.minutes)
    if timed and timed[-1][0] > max(timed[0][0] * _TIMES_AS_LONG, timed[0][0] + _MINUTES_LONGER):
        ends = " to ".join(f"{marks_text(minutes)} minutes ({name})" for minutes, name in (timed[0], timed[-1]))
        usual = timed[len(timed) // 2][0]
        near = [minutes for minutes, _ in timed if usual <= minutes <= usual * _TIMES_AS_LONG]
        limit = f"minutes: [{marks_text(near[0])}, {marks_text(near[-1])}]"
        yield f"this pick gives students unequal work, from {ends}. Limit it, as in {limit}."
    by_kind = _grouped(pool, kind_of_work)
    if len(by_kind) > 1:
        kinds = " and ".join(f"{kind} ({some_of(names, ', ', _MOST_NAMED)})" for kind, names in by_kind.items())
        usual_kind = max(by_kind, key=lambda kind: len(by_kind[kind]))
        yield f"this pick gives students different kinds of work: {kinds}. Limit it, as in kind: {usual_kind}."


def _grouped(questions: Sequence[Question], key: Callable[[Question], str]) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for question in questions:
        groups.setdefault(key(question), []).append(question.id)
    return groups


def _awkward_marks(slot: Slot, pool: Sequence[Question]) -> list[str]:
    """Of the first question whose scaling leaves whole and half marks."""
    for question in pool:
        own = own_marks(question)
        marks, better = scaled(own, slot.marks), in_halves(own, slot.marks)
        if is_in_halves(slot.part_marks.get(question.id, marks)) or not is_in_halves(own):
            continue
        if slot.part_marks.get(question.id, marks) != marks:  # the lecturer listed them
            continue
        if not is_in_halves(better):
            advice = "Take fewer of its 'parts', or give it another total."
        elif len(pool) == 1:
            advice = f"For whole and half marks, write marks: [{', '.join(map(marks_text, better))}]."
        else:
            advice = "A pick with 'kind' or 'minutes' is scaled to whole and half marks."
        scaling = f"scaled to {marks_text(slot.marks)}, the parts of '{question.id}' are worth"
        return [f"{scaling} {', '.join(map(marks_text, marks))}. {advice}"]
    return []


def _loose_ends(question: Question) -> Iterator[QgenError]:
    """Wording that points to a part which the exam has dropped, or has given another letter."""
    kept = question.source.parts
    if not kept:
        return
    parts = [part for part in question.parts if not part.box]
    for text in (question.text, *(part.ask for part in parts)):
        if found := _NAMES_A_PART.search(text.source):
            advice = "See that it still points to the right part, or put it under {% if asked(all) %}."
            yield QgenError(f"this says '{found[0]}', and the exam takes only some of the parts. {advice}", text.place)
    for letter, part in zip(kept, parts, strict=True):
        before = chr(ord(letter) - 1)
        found = _RESTS_ON_EARLIER.search(part.ask.source)
        if found and letter != "a" and before not in kept:
            cause = f"it says '{found[0]}', and the exam leaves out part ({before})."
            yield QgenError(f"{cause} Take that part too, and mark this one with needs: [{before}].", part.place)
