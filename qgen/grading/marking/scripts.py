"""Marks a whole class, and then applies the lecturer's overrides and voids."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from decimal import Decimal

from qgen.errors import QgenError
from qgen.exam.paper import Paper, marks_text
from qgen.exam.record import Record
from qgen.grading.marking.mark import Mark, Script
from qgen.grading.marking.question import mark_question
from qgen.grading.submissions.override_file import Override
from qgen.tables.student import Student


def mark_class(
    record: Record,
    answers: Mapping[str, Mapping[str, str]],
    *,
    identities: Mapping[str, Student] | None = None,
    overrides: Iterable[Override] = (),
    voids: Collection[str] = (),
) -> list[Script]:
    """A script for every paper. `answers` has what each student typed for each item, and lacks the absent."""
    decided: dict[str, dict[str, Override]] = {}
    for override in overrides:
        decided.setdefault(override.student_id, {})[override.item] = override
    scripts = []
    for paper in record.papers:
        who = paper.student.id
        marks: list[Mark] = []
        if who in answers or who in decided:
            typed, own = answers.get(who, {}), decided.get(who, {})
            full = (item.name for item in paper.items if item.name in own and own[item.name].marks == item.marks)
            share, forgiven = record.settings.follow_through, {*voids, *full}
            marks = [mark for one in paper.questions for mark in mark_question(one, typed, share, forgiven)]
            marks = [_settled(mark, own, voids) for mark in marks]
            _refuse_strays(paper, own)
        most = sum((item.marks for item in paper.items if item.name not in voids), Decimal(0))
        writer = (identities or {}).get(who, paper.student)
        scripts.append(Script(paper, replace(writer, id=writer.id or who), tuple(marks), most))
    return scripts


def _settled(mark: Mark, overrides: Mapping[str, Override], voids: Collection[str]) -> Mark:
    item = mark.item
    override = overrides.get(item.name)
    if override and override.marks > item.marks:
        cause = (
            f"{marks_text(override.marks)} is more than the {marks_text(item.marks)} marks that {item.name} is worth."
        )
        raise QgenError(cause, override.place)
    if item.name in voids:
        return Mark(item, mark.typed, "void", value=mark.value, note="This item is not counted.")
    if override:
        note = override.comment or "The lecturer set this mark."
        return replace(mark, verdict="overridden", marks=override.marks, note=note, needs_review=False)
    return mark


def _refuse_strays(paper: Paper, overrides: Mapping[str, Override]) -> None:
    for name in sorted(overrides.keys() - {item.name for item in paper.items}):
        raise QgenError(f"the paper of {paper.student.id} has no item {name}. Remove this row.", overrides[name].place)
