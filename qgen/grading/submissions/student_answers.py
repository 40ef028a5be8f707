"""One student's answers out of several rows: which of the rows count, and what a person must check about them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from qgen.errors import Place, QgenError
from qgen.grading.submissions.answer_file import Submission
from qgen.grading.submissions.answer_shapes import Sitting
from qgen.grading.submissions.moodle_report import is_still_open
from qgen.marking.rules import Rules
from qgen.tables.columns import quoted
from qgen.tables.ids import fold, loosen
from qgen.tables.student import Student

Attempt = Literal["first", "last"]

_MOST_LISTED = 5


@dataclass
class StudentAnswers:
    source: dict[str, Submission] = field(default_factory=dict)
    """The row that counts for each item. It is empty for a student who is absent."""
    sitting: Sitting | None = None
    doubt: str = ""
    """Why every one of the answers needs a person."""
    set_aside: list[Submission] = field(default_factory=list)
    """Rows whose answers count for nobody, and must not be lost."""
    warnings: list[str] = field(default_factory=list)
    repeat: str = ""
    """The warning that some rows repeat others."""


def student_answers(student_id: str, rows: Sequence[Submission], attempt: Attempt, rules: Rules) -> StudentAnswers:
    """Neither an unfinished attempt nor a row that may be another student's displaces a sound one.

    Under rules that set no row aside, such a row counts, but is still flagged.
    """
    found = StudentAnswers()
    if rules.sets_aside_doubtful_rows:
        rows = _handed_in(student_id, rows, found)
    if doubtful := [row for row in rows if row.doubt]:
        found.doubt = f"{doubtful[0].where} {doubtful[0].doubt}."
        if rules.sets_aside_doubtful_rows:
            answered = {item for row in rows if not row.doubt for item in row.filled}
            found.set_aside += [row for row in doubtful if row.filled & answered]
            rows = [row for row in rows if not (row.doubt and row.filled & answered)]
        found.warnings.append(
            f"{found.doubt} The marks of {student_id} await review. Correct the id or the name, and grade again."
        )
    found.source, found.repeat = settle(student_id, rows, attempt)
    counted = list(dict.fromkeys(found.source.values()))
    if unfinished := next((row for row in counted if row.unfinished), None):
        cause = f"{unfinished.where}: the attempt of {student_id} is '{unfinished.unfinished}', but is marked."
        found.warnings.append(f"{cause} Delete the row if it should not count.")
        if unfinished.filled:
            found.doubt = found.doubt or cause
    found.sitting = _sitting(student_id, counted)
    return found


def _handed_in(student_id: str, rows: Sequence[Submission], found: StudentAnswers) -> list[Submission]:
    """The finished attempts; or else the open ones that hold answers. What is left out is noted in `found`."""
    kept = [row for row in rows if not row.unfinished]
    kept = kept or [row for row in rows if is_still_open(row.unfinished) and row.filled]
    for row in rows:
        if row.unfinished and row not in kept:
            outcome = "it does not count" if kept else f"{student_id} is absent"
            found.warnings.append(f"{row.where}: the attempt of {student_id} is '{row.unfinished}', so {outcome}.")
            if row.filled and not kept:
                found.set_aside.append(row)
    return kept


def _sitting(student_id: str, counted: Sequence[Submission]) -> Sitting | None:
    """A script has one set of questions, so its answers cannot come partly from an online quiz."""
    answering = [row for row in counted if row.filled] or counted[:1]
    if len(answering) > 1 and any(row.sitting for row in answering):
        raise QgenError(
            f"answers other questions than {answering[1].where} does, for {student_id}: an online quiz has numbers of "
            "its own. Delete one of the two rows, or grade the files apart with --out.",
            Place(answering[0].file, answering[0].row),
        )
    return answering[0].sitting if answering else None


def settle(student_id: str, rows: Sequence[Submission], attempt: Attempt) -> tuple[dict[str, Submission], str]:
    """The row that counts for each item, and a warning if any row repeats another."""
    if len({item for row in rows for item in row.items}) == sum(len(row.items) for row in rows):
        return {item: row for row in rows for item in row.items}, ""
    ordered, basis = _in_order(rows)
    preferred = ordered if attempt == "first" else ordered[::-1]
    source: dict[str, Submission] = {}
    filled: set[str] = set()
    kept: dict[str, Submission] = {}
    dropped: list[Submission] = []
    for row in sorted(preferred, key=lambda row: not row.filled):
        own = row.filled
        clashes = [item for item in row.items if item in source and source[item].file == row.file]
        clashes += own & filled
        if clashes:
            dropped.append(row)
            kept.update((source[item].where, source[item]) for item in clashes)
        for item in row.items:
            if item not in source or (item in own and not clashes):
                source[item] = row
                filled |= own & {item}
    if not dropped:
        return source, ""
    warning = (
        f"{student_id} has repeated submissions. The {attempt} that holds answers counts, {basis}: "
        f"{_listed(list(kept.values()))}. Set aside: {_listed(dropped)}."
    )
    names = {fold(row.writer.name): row.writer.name for row in rows if row.writer.name}
    if len(names) > 1:
        warning += f" The rows give different names, {quoted(names.values())}: one may have the wrong id."
    return source, warning


def split_writers(rows: Sequence[Submission]) -> tuple[Student, list[Submission], list[Submission]]:
    """Who first sent answers for a coded paper, that person's rows, and the rows of anybody else."""
    owner = Student("")
    others = set()
    for row in sorted(_in_order(rows)[0], key=lambda row: not row.filled):
        if _differ(owner, row.writer):
            others.add(row)
        else:
            owner = Student(owner.id or row.writer.id, owner.name or row.writer.name)
    return owner, [row for row in rows if row not in others], [row for row in rows if row in others]


def _differ(one: Student, other: Student) -> bool:
    if one.id and other.id:
        return loosen(one.id) != loosen(other.id)
    return bool(one.name and other.name) and fold(one.name) != fold(other.name)


def _in_order(rows: Sequence[Submission]) -> tuple[list[Submission], str]:
    """The earliest first, and what that order rests on."""
    times = [row.time for row in rows if row.time]
    if not times:
        return list(rows), "by the order of the rows"
    if len(times) < len(rows):
        return list(rows), "by the order of the rows, as not all have a time that can be read"
    if not all(time[0].tzinfo for time in times):
        times = [(one.replace(tzinfo=None), other.replace(tzinfo=None)) for one, other in times]
    day_first = sorted(range(len(rows)), key=lambda at: times[at][0])
    if day_first != sorted(range(len(rows)), key=lambda at: times[at][1]):
        return list(rows), "by the order of the rows, as the dates do not show which is the day and which the month"
    return [rows[at] for at in day_first], "by timestamp"


def _listed(rows: Sequence[Submission]) -> str:
    more = f" and {len(rows) - _MOST_LISTED:,} more" if len(rows) > _MOST_LISTED else ""
    return "; ".join(row.where for row in rows[:_MOST_LISTED]) + more
