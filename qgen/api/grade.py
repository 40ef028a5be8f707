"""Grades a class's answers, and writes the results."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Literal

from qgen.api import Progress, StrPath, quiet
from qgen.api.changes import Change, changed_marks
from qgen.errors import Place, QgenError, suggest
from qgen.exam.record import Record, read_record
from qgen.files import csv_bytes
from qgen.grading import result_tables
from qgen.grading.marking.mark import Script, Status
from qgen.grading.marking.scripts import mark_class
from qgen.grading.submissions.class_answers import read_answers
from qgen.grading.submissions.override_file import Override, read_overrides
from qgen.render.html.templates import Templates
from qgen.render.reports.result_pages import Pages, keep_other_files
from qgen.store.results import (
    MEMORY_NAME,
    OVERRIDES_NAME,
    Memory,
    marks_of,
    read_memory,
    record_hash,
    replacing_results,
    worksheet,
)


@dataclass(frozen=True)
class Grade:
    student_id: str
    name: str
    marks: dict[str, float]
    """By item."""
    total: float | None
    """None for a student who was absent."""
    max: float
    status: Status


@dataclass(frozen=True)
class Graded:
    folder: Path
    grades: tuple[Grade, ...]
    changes: tuple[Change, ...]
    """The marks that differ from the last run's in this folder."""
    review: Path
    to_review: int
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def grade(
    folder: StrPath,
    *answers: StrPath,
    overrides: StrPath | Sequence[StrPath] | None = None,
    void: Collection[str] = (),
    unvoid: Collection[str] = (),
    out: StrPath | None = None,
    id_column: str | None = None,
    attempt: Literal["first", "last"] = "last",
    pdf: bool = False,
    jobs: int = 1,
    templates: StrPath | None = None,
    progress: Progress = quiet,
) -> Graded:
    """Mark the answer files against the record in `folder`. Earlier overrides and voids still hold."""
    if not answers:
        raise QgenError("give at least one file of answers.")
    built = Path(folder)
    pages = Pages(built, Templates.overridden_by(templates), pdf, jobs, progress)
    record = read_record(built)
    results = built / "results" if out is None else Path(out)
    memory = read_memory(results)
    students = [paper.student for paper in record.papers]
    voided = {*memory.voids, *_items(void, record)} - set(_items(unvoid, record))
    voids = [item for item in record.items if item in voided]
    sheet = read_answers(
        [Path(path) for path in answers],
        students,
        record.items,
        optional_items={*voids, *_manual_items(record)},
        coded=record.is_coded,
        id_column=id_column,
        attempt=attempt,
    )
    if not sheet.answers and any(memory.marks.values()):
        cause = "no row in it is a student of this exam, so the results are left as they were. Check the file."
        raise QgenError(cause, Place(str(answers[0])))
    stored = results / OVERRIDES_NAME
    kept = read_overrides(stored, students, record.items) if stored.is_file() else ()
    files = [overrides] if isinstance(overrides, str | PathLike) else overrides or []
    given = [one for path in files for one in read_overrides(Path(path), students, record.items)]
    decided = list({(one.student_id, one.item): one for one in (*kept, *given)}.values())
    scripts = mark_class(record, sheet.answers, identities=sheet.identities, overrides=decided, voids=voids)

    review = worksheet(results, memory, "review", result_tables.review_rows(scripts))
    unmatched = worksheet(results, memory, "unmatched", result_tables.unmatched_rows(record, sheet.unmatched))
    overridden = _overridden(scripts, memory, given)
    marks = {script.paper.student.id: marks_of(script) for script in scripts}
    with replacing_results(results) as draft:
        (draft / "grades.csv").write_bytes(csv_bytes(result_tables.grade_rows(record, scripts)))
        (draft / "details.csv").write_bytes(csv_bytes(result_tables.detail_rows(record, scripts)))
        (draft / review.name).write_bytes(review.content)
        if given:
            (draft / OVERRIDES_NAME).write_bytes(csv_bytes(result_tables.override_rows(decided)))
        if sheet.unmatched or (results / unmatched.name).exists():
            (draft / unmatched.name).write_bytes(unmatched.content)
        keep_other_files(results, draft, memory.marks, marks)
        faults = pages.write(draft, record, scripts, review.name)
        remembered = Memory(voids, marks, overridden, review.hashes | unmatched.hashes, record_hash(built))
        (draft / MEMORY_NAME).write_bytes(remembered.text().encode())

    notes = [*sheet.notes]
    notes += [f"Not counted: {', '.join(voids)}. --unvoid counts an item again."] * bool(voids)
    notes += [f"{len(decided)} override(s) apply. To drop one, delete its row from {stored}."] * bool(decided)
    notes += [f"{path} has your edits, and is left as it is." for path in (*review.edited, *unmatched.edited)]
    warnings = [*sheet.warnings, *_empty_scripts(scripts), *_stale_overrides(scripts, memory), *faults]
    warnings += [f"The answers that match nobody are kept in {results / unmatched.name}."] * bool(sheet.unmatched)
    if review.edited and not files and not kept:
        warnings.append(f"The marks in {review.edited[-1]} count only when it is given as --overrides.")
    if gone := [who for who, earlier in memory.marks.items() if earlier and who in marks and not marks[who]]:
        advice = "Each run grades the whole class, so give all the answer files together."
        warnings.append(f"{len(gone)} student(s) had marks and are now absent, first {gone[0]}. {advice}")
    to_review = sum(mark.needs_review for script in scripts for mark in script.marks)
    changes = tuple(changed_marks(memory.marks, marks, record.items))
    grades = tuple(map(_grade, scripts))
    return Graded(results, grades, changes, results / review.name, to_review, tuple(notes), tuple(warnings))


def _items(names: Collection[str], record: Record) -> Iterator[str]:
    """The items that these names stand for. Q2 is all of question 2."""
    for name in filter(None, (names if isinstance(names, str) else ",".join(names)).split(",")):
        wanted = "Q" + re.sub(r"[\s()]", "", name).lower().removeprefix("q")
        found = [item for item in record.items if wanted in (item, item[:-1])]
        if not found:
            hint = suggest(wanted, record.items) or f" They run from {record.items[0]} to {record.items[-1]}."
            raise QgenError(f"this exam has no item '{name}'.{hint}")
        yield from found


def _manual_items(record: Record) -> set[str]:
    kinds = {(item.name, item.part.kind == "manual") for paper in record.papers for item in paper.items}
    return {name for name in record.items if (name, False) not in kinds}


def _overridden(
    scripts: Sequence[Script], memory: Memory, given: Iterable[Override]
) -> dict[str, dict[str, list[str]]]:
    fresh = {(one.student_id, one.item) for one in given}
    found: dict[str, dict[str, list[str]]] = {}
    for script in scripts:
        who = script.paper.student.id
        for mark in (mark for mark in script.marks if mark.verdict == "overridden"):
            earlier = {} if (who, mark.item.name) in fresh else memory.overridden.get(who, {})
            found.setdefault(who, {})[mark.item.name] = earlier.get(mark.item.name, [mark.typed, mark.item.key.answer])
    return found


def _stale_overrides(scripts: Sequence[Script], memory: Memory) -> Iterator[str]:
    """Overrides that were decided on another answer or another key than the item now has."""
    for script in scripts:
        who = script.paper.student.id
        for mark in (mark for mark in script.marks if mark.verdict == "overridden"):
            now = [mark.typed, mark.item.key.answer]
            then = memory.overridden.get(who, {}).get(mark.item.name, now)
            for what, was, is_now in zip(("answer", "key"), then, now, strict=True):
                if was != is_now:
                    change = f"was for the {what} '{was}'. It is now '{is_now}'"
                    yield f"The override of {who}, {mark.item.name} {change}. Give it again if it stands, or drop it."


def _empty_scripts(scripts: Sequence[Script]) -> Iterator[str]:
    empty = [
        one.student.id for one in scripts if one.marks and not one.total and not any(m.typed.strip() for m in one.marks)
    ]
    if empty:
        who = ", ".join(empty[:5]) + ", ..." * (len(empty) > 5)
        yield f"{len(empty)} row(s) hold no answer at all, and score 0: {who}. Delete a row to mark its student absent."


def _grade(script: Script) -> Grade:
    marks = {item: float(mark) for item, mark in marks_of(script).items()}
    total = float(script.total) if script.marks else None
    return Grade(script.student.id, script.student.name, marks, total, float(script.max_marks), script.status)
