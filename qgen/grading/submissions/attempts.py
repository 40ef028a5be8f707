"""One student's answers, out of several rows: repeats, and files that each hold some of the items."""

from collections.abc import Sequence
from typing import Literal

from qgen.grading.submissions.answer_file import Submission
from qgen.tables.columns import quoted
from qgen.tables.ids import fold, loosen
from qgen.tables.student import Student

Attempt = Literal["first", "last"]

_MOST_LISTED = 5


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
