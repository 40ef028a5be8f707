"""The rows of all the answer files, sorted by student: each has a paper of their own, or sat one of a few versions."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from qgen.exam.paper import Sitters
from qgen.grading.submissions.answer_file import AnswerFile, Submission
from qgen.grading.submissions.student_answers import Attempt, settle, split_writers
from qgen.tables.columns import quoted
from qgen.tables.ids import fold, loosen
from qgen.tables.student import Student

_LETTER = re.compile(r"(?:paper|version|set)?\W?([a-z])\W?")


@dataclass
class SortedRows:
    rows_of: dict[str, list[Submission]] = field(default_factory=dict)
    sitters: Sitters = field(default_factory=dict)
    identities: dict[str, Student] = field(default_factory=dict)
    """Who wrote each coded paper, where the rows say."""
    doubts: dict[str, str] = field(default_factory=dict)
    """Why a person must look at all of a student's answers."""
    strangers: list[Submission] = field(default_factory=list)
    """The rows whose id is nobody's."""
    set_aside: list[Submission] = field(default_factory=list)
    """The rows that count for nobody, for a reason that one of the two lists of warnings gives."""
    unclear: list[str] = field(default_factory=list)
    shared_codes: list[str] = field(default_factory=list)


def own_papers(files: Sequence[AnswerFile], students: Sequence[Student], *, coded: bool) -> SortedRows:
    """The students who have rows, in the roster's order. A coded paper is its first writer's."""
    by_owner: dict[str | None, list[Submission]] = {}
    for row in (row for file in files for row in file.submissions):
        by_owner.setdefault(row.owner, []).append(row)
    rows_of = {student.id: by_owner[student.id] for student in students if student.id in by_owner}
    found = SortedRows(rows_of, strangers=by_owner.get(None, []))
    for code in rows_of if coded else ():
        writer, rows_of[code], others = split_writers(rows_of[code])
        if writer.id or writer.name:
            found.identities[code] = writer
        if others:
            found.shared_codes.append(_shared_code(code, writer, others))
            found.set_aside += others
    return found


def _shared_code(code: str, owner: Student, others: Sequence[Submission]) -> str:
    def called(person: Student) -> str:
        return f"{person.id} {person.name}".strip()

    return (
        f"{others[0].where}: the paper {code} is given by {quoted(dict.fromkeys(called(row.writer) for row in others))}"
        f", but {quoted([called(owner)])} gave it first, and only that person is graded. "
        "Correct the wrong code and grade again."
    )


def shared_papers(files: Sequence[AnswerFile], versions: Collection[str], attempt: Attempt) -> SortedRows:
    """The students, in the order of the rows. A row with no version has the one that its student's other rows give."""
    found = SortedRows()
    by_id: dict[str, list[Submission]] = {}
    for row in (row for file in files for row in file.submissions):
        if row.writer.id and (not row.typed_id or _version(row) in versions):
            by_id.setdefault(loosen(row.writer.id), []).append(row)
        elif row.writer.id:
            _set_aside(found, [row], f"the paper {quoted([row.typed_id])} is not one of {quoted(versions)}")
        elif row.filled or row.writer.name:
            _set_aside(found, [row], "has no student id")
    for rows in by_id.values():
        _add_student(found, rows, attempt)
    return found


def _version(row: Submission) -> str:
    """B for `b`, `(B)` or `Version B`."""
    letter = _LETTER.fullmatch(fold(row.typed_id))
    return letter[1].upper() if letter else ""


def _add_student(found: SortedRows, rows: Sequence[Submission], attempt: Attempt) -> None:
    student_id = max((row.writer.id for row in rows), key=lambda typed: typed.startswith("0"))
    lettered = [row for row in rows if row.typed_id]
    if not lettered:
        _set_aside(found, [row for row in rows if row.filled], f"does not say which paper {student_id} sat")
        return
    counted, repeat = settle(student_id, lettered, attempt)
    version = _version(max(counted.values(), key=lambda row: len(row.filled)))
    if others := [row for row in lettered if _version(row) != version]:
        cause = f"gives {student_id} the paper {_version(others[0])}, but another row gives {version}"
        _set_aside(found, others, cause)
        found.doubts[student_id] = f"{others[0].where} {cause}."
    elif repeat and len({fold(row.writer.name) for row in rows} - {""}) > 1:
        found.doubts[student_id] = f"Rows with different names have the id {student_id}."
    found.rows_of[student_id] = own = [row for row in rows if row not in others]
    name = next((row.writer.name for row in (*counted.values(), *own) if row.writer.name and row in own), "")
    found.sitters[student_id] = {"version": version, "name": name}


def _set_aside(found: SortedRows, rows: Sequence[Submission], cause: str) -> None:
    found.set_aside += rows
    if rows:
        found.unclear.append(f"{rows[0].where}: {cause}. Its answers are not graded. Correct it and grade again.")
