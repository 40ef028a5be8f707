"""Marks a whole class, and then applies the lecturer's overrides and voids."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from decimal import Decimal

from qgen.errors import QgenError
from qgen.exam.paper import Paper, marks_text
from qgen.exam.record import Record
from qgen.grading.marking.mark import Mark, Script
from qgen.grading.marking.overrides import Override, basis_of
from qgen.grading.marking.question import mark_question
from qgen.grading.marking.voids import Void, void_items
from qgen.tables.student import Student


def mark_class(
    record: Record,
    answers: Mapping[str, Mapping[str, str]],
    *,
    identities: Mapping[str, Student] | None = None,
    overrides: Iterable[Override] = (),
    voids: Collection[Void] = (),
) -> list[Script]:
    """A script for every paper. `answers` has what each student typed for each item, and lacks the absent."""
    decided: dict[str, list[Override]] = {}
    for override in overrides:
        decided.setdefault(override.student_id, []).append(override)
    scripts = []
    for paper in record.papers:
        student_id = paper.student.id
        void = void_items(paper, voids)
        marks = _mark_paper(record, paper, answers.get(student_id), decided.get(student_id, []), void)
        most = sum((item.marks for item in paper.items if item.name not in void), Decimal(0))
        writer = (identities or {}).get(student_id, paper.student)
        scripts.append(Script(paper, replace(writer, id=writer.id or student_id), marks, most))
    return scripts


def _mark_paper(
    record: Record, paper: Paper, typed: Mapping[str, str] | None, overrides: Iterable[Override], void: Collection[str]
) -> tuple[Mark, ...]:
    """A student with no answers, and no override that counts, is absent and has no marks."""
    items = {item.name: item for item in paper.items}
    counting: dict[str, Override] = {}
    lapsed: dict[str, tuple[Override, str]] = {}
    for override in overrides:
        if override.item not in items:
            continue
        now = basis_of(items[override.item], (typed or {}).get(override.item, ""))
        if change := override.basis and override.basis.difference(now):
            lapsed[override.item] = override, change
        else:
            counting[override.item] = override
    if typed is None and not counting:
        return ()
    forgiven = {*void, *(name for name, override in counting.items() if override.marks == items[name].marks)}
    marks = []
    for question in paper.questions:
        for mark in mark_question(question, typed or {}, record.rules, forgiven):
            name = mark.item.name
            if name in counting:
                mark = _overridden(mark, counting[name])
            elif name in lapsed:
                mark = _to_decide_again(mark, *lapsed[name])
            if name in void:
                mark = Mark(mark.item, mark.typed, "void", value=mark.value, note="This item is not counted.")
            marks.append(mark)
    return tuple(marks)


def _overridden(mark: Mark, override: Override) -> Mark:
    item = mark.item
    if override.marks > item.marks:
        worth = f"the {marks_text(item.marks)} marks that {item.name} is worth"
        raise QgenError(f"{marks_text(override.marks)} is more than {worth}.", override.place)
    note = override.comment or "The lecturer set this mark."
    return replace(mark, verdict="overridden", marks=override.marks, note=note, needs_review=False, suggested=None)


def _to_decide_again(mark: Mark, override: Override, change: str) -> Mark:
    comment = f" ({override.comment})" if override.comment else ""
    earlier = f"{marks_text(override.marks)} mark(s){comment}, given before the {change} changed"
    suggested = mark.suggested if mark.needs_review else mark.marks
    return replace(mark, needs_review=True, earlier=earlier, suggested=suggested)
