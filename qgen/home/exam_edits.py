"""The changes that the page can make to an exam file. Each takes the file as it is, and returns its new text."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from string import ascii_lowercase
from typing import Any

from qgen.arithmetic import plain_decimal
from qgen.authoring.yaml_edits import data_of, value_at, with_entry, with_entry_moved, with_value, without_entry
from qgen.errors import QgenError
from qgen.exam.loading import load_question
from qgen.exam.scaling import in_halves, is_in_halves, own_marks
from qgen.home.exam_plan import Entry, ExamPlan
from qgen.model.item import marks_text


def checked(before: ExamPlan, text: str) -> str:
    """An edit may not bring a fault into a file that had none."""
    fault = replace(before, text=text).fault
    if fault and not before.fault:
        raise QgenError(fault.cause)
    return text


def read_marks(typed: str) -> Decimal:
    marks = plain_decimal(typed)
    if marks is None or not 0 < marks <= 10_000 or marks != round(marks, 2) or len(typed.partition(",")[2]) > 2:
        raise QgenError(f"marks must be a number above 0, such as 2 or 1.5, and not '{typed[:20]}'.")
    return marks


def with_question(plan: ExamPlan, written: str | dict[str, Any], section: Entry | None = None) -> str:
    """At the end of the section; or else at the end of the paper, which may be that of its last section."""
    section = section or next((entry for entry in plan.entries[-1:] if entry.is_section), None)
    route = (*section.route, "questions", len(section.inner)) if section else ("questions", len(plan.entries))
    return _tidied(plan, with_entry(plan.text, route, written))


def with_only(plan: ExamPlan, entries: Sequence[dict[str, Any]]) -> str:
    """These questions in place of all that it had."""
    text = plan.text
    for entry in reversed(plan.entries):
        text = without_entry(text, entry.route)
    for at, written in enumerate(entries):
        text = with_entry(text, ("questions", at), written)
    return text


def with_alternative(plan: ExamPlan, entry: Entry, reference: str) -> str:
    """Each student then gets one of them, whole, and for the marks that the entry had."""
    if not entry.references or entry.form.require or entry.form.set:
        raise QgenError("this entry picks by topic or sets values of its own, so it takes no alternative here.")
    pool = [*entry.references, reference]
    changes: dict[str, Any] = {"pick": entry.written.get("pick") or "1", "from": pool, "use": None, "parts": None}
    changes["marks"] = _shared_out(plan.slot(entry).marks, [_own_marks(plan, one) for one in pool])
    if len(entry.form.outcome or ()) > 1:
        changes["outcome"] = None
    return _with_keys(plan.text, entry, changes)


def without_alternative(plan: ExamPlan, entry: Entry, reference: str) -> str:
    left = [other for other in entry.references if other != reference]
    if len(left) > 1:
        return _with_keys(plan.text, entry, {"from": left})
    changes = {"use": left[0], "from": None, "pick": None, "kind": None, "minutes": None}
    return _with_keys(plan.text, entry, changes)


def without(plan: ExamPlan, entry: Entry) -> str:
    """A section's questions stay on the paper."""
    text, at = plan.text, int(entry.route[1])
    for moved in range(len(entry.inner)):
        text = with_entry_moved(text, (*entry.route, "questions", 0), ("questions", at + 1 + moved))
    return _tidied(plan, without_entry(text, entry.route))


def moved(plan: ExamPlan, entry: Entry, step: int) -> str:
    """One place up, for -1, or down. A question goes into or out of a section when it comes to its edge."""
    section, at, top = plan.section_of(entry), int(entry.route[-1]), int(entry.route[1])
    neighbours = section.inner if section else plan.entries
    if not 0 <= at + step < len(neighbours):
        if not section:
            return plan.text
        to: tuple[str | int, ...] = ("questions", top + (step > 0))
    elif neighbours[at + step].is_section and not entry.is_section:
        to = ("questions", top, "questions", 0)
        if step < 0:
            to = ("questions", top - 1, "questions", len(neighbours[at - 1].inner))
    else:
        to = (*entry.route[:-1], at + step)
    return _tidied(plan, with_entry_moved(plan.text, entry.route, to), yielding=entry.key)


def with_section_from(plan: ExamPlan, entry: Entry) -> str:
    """A new section, with this question and those that follow it, up to the next section."""
    section, at, top = plan.section_of(entry), int(entry.route[-1]), int(entry.route[1])
    following = [*(section.inner if section else plan.entries)[at:]]
    size = next((count for count, one in enumerate(following) if one.is_section), len(following))
    taken = {one.written.get("section") for one in plan.entries}
    title = next((name for letter in ascii_lowercase if (name := f"Section {letter.upper()}") not in taken), "Section")
    new, source = (top + 1, entry.route) if section else (top, ("questions", top + 1))
    text = with_entry(plan.text, ("questions", new), {"section": title, "questions": []})
    for count in range(size):
        text = with_entry_moved(text, source, ("questions", new, "questions", count))
    return _tidied(plan, text)


def with_section_key(plan: ExamPlan, section: Entry, key: str, value: str | None) -> str:
    text = with_value(plan.text, (*section.route, key), value)
    return _tidied(plan, text)


def with_part(plan: ExamPlan, entry: Entry, letter: str, *, is_taken: bool) -> str:
    """The other parts keep their marks and outcomes. One that comes back has the marks that its question gives it."""
    own = dict(zip(ascii_lowercase, _own_marks(plan, entry.references[0]), strict=False))
    before = entry.form.parts or list(own)
    after = [one for one in own if (is_taken if one == letter else one in before)]
    if not after:
        raise QgenError("a question needs at least one part. To take it off the paper, remove it.")
    if after == before:
        return plan.text
    changes: dict[str, Any] = {"parts": None if after == list(own) else after}
    if entry.form.marks:
        marks = own | dict(zip(before, plan.marks_by_part(entry), strict=True))
        changes["marks"] = [marks_text(marks[one]) for one in after]
    if len(entry.form.outcome or ()) > 1:
        outcomes = dict(zip(before, entry.form.outcome or (), strict=True))
        changes["outcome"] = _outcome_as_written([outcomes.get(one) for one in after])
    return _tidied(plan, _with_keys(plan.text, entry, changes), yielding=entry.key)


def with_part_marks(plan: ExamPlan, entry: Entry, letter: str, marks: Decimal) -> str:
    every = list(plan.marks_by_part(entry))
    every[_position(plan, entry, letter)] = marks
    return _tidied(plan, _with_keys(plan.text, entry, {"marks": list(map(marks_text, every))}), leading=entry.key)


def with_total(plan: ExamPlan, entry: Entry, total: Decimal) -> str:
    return _tidied(plan, _with_total(plan, entry, total), leading=entry.key)


def with_outcome(plan: ExamPlan, entry: Entry, letter: str, outcome: str | None) -> str:
    """With no letter, it is that of the whole question."""
    every = [outcome]
    if letter:
        given, parts = entry.form.outcome or [None], len(plan.marks_by_part(entry))
        every = list(given) if len(given) == parts else given * parts
        every[_position(plan, entry, letter)] = outcome
    return _with_keys(plan.text, entry, {"outcome": _outcome_as_written(every)})


def _position(plan: ExamPlan, entry: Entry, letter: str) -> int:
    taken = entry.form.parts or list(ascii_lowercase[: len(plan.marks_by_part(entry))])
    if letter not in taken:
        raise QgenError(f"part ({letter[:1]}) is not on the paper.")
    return taken.index(letter)


def _outcome_as_written(outcomes: Sequence[str | None]) -> str | list[str | None] | None:
    return outcomes[0] if len(set(outcomes)) == 1 else list(outcomes)


def _with_keys(text: str, entry: Entry, changes: dict[str, Any]) -> str:
    """None removes a key. An entry that is only a name first gets braces."""
    if not isinstance(value_at(data_of(text), entry.route), dict) and any(changes.values()):
        text = with_value(text, entry.route, entry.written)
    for key, value in changes.items():
        if value is not None or key in entry.written:
            text = with_value(text, (*entry.route, key), value)
    return text


def _with_total(plan: ExamPlan, entry: Entry, total: Decimal) -> str:
    given = entry.form.marks
    own = [given] if isinstance(given, list) else [_own_marks(plan, one, entry.form.parts) for one in entry.references]
    return _with_keys(plan.text, entry, {"marks": _shared_out(total, own)})


def _own_marks(plan: ExamPlan, reference: str, parts: Sequence[str] | None = None) -> list[Decimal]:
    return own_marks(load_question(reference, plan.path.parent, parts or ()))


def _shared_out(total: Decimal, questions: Sequence[Sequence[Decimal]]) -> str | list[str]:
    """A list of whole and half marks, where one list suits the parts of all these questions. Otherwise the total."""
    lists = {in_halves(own, total) for own in questions}
    if len(lists) == 1 and is_in_halves(shares := lists.pop()) and len(shares) > 1:
        return list(map(marks_text, shares))
    return marks_text(total)


def _tidied(before: ExamPlan, text: str, *, leading: str = "", yielding: str = "") -> str:
    """No section is left empty, or asking for more answers than it has questions.

    Questions that students choose among must be worth the same. They take the marks of the entry with the key
    `leading`, or else the most that any has but that with the key `yielding`.
    """
    for section in reversed(replace(before, text=text).entries):
        if section.is_section and not section.inner:
            text = without_entry(text, section.route)
        elif section.is_section and not before.fault:
            text = _with_sound_choice(replace(before, text=text), section, leading, yielding)
    return text


def _with_sound_choice(plan: ExamPlan, section: Entry, leading: str, yielding: str) -> str:
    answer = str(section.written.get("answer") or "")
    if not answer.isdecimal() or int(answer) > sum(entry.form.pick or 1 for entry in section.inner):
        return _with_keys(plan.text, section, {"answer": None, "count": None})
    totals = {entry.key: total for entry in section.inner if (total := entry.form.total)}
    if len(set(totals.values())) > 1 and int(answer) < sum(entry.form.pick or 1 for entry in section.inner):
        total = totals.get(leading) or max(marks for key, marks in totals.items() if key != yielding)
        for entry in section.inner:
            if totals.get(entry.key, total) != total:
                plan = replace(plan, text=_with_total(plan, entry, total))
    return plan.text
