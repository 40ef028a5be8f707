"""The class list: a plain one, or an export from Moodle, Canvas or Blackboard."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.tables import columns
from qgen.tables.arrangements import arrangement_columns, with_arrangements
from qgen.tables.columns import Names, quoted
from qgen.tables.files import Row, Table, read_table
from qgen.tables.ids import LONGEST_ID, IdIndex, fold, is_rounded
from qgen.tables.student import MAX_STUDENTS, Student

_CANVAS_ROWS = ("pointspossible", "manualposting", "teststudent")
_DRESSED = re.compile(r"""(\d+)[.,]0|="(.+)"|'(\d+)""")
_POSTS = "teacher|lecturer|instructor|professor|tutor|staff|admin|administrator|grader|marker"
_STAFF_ROLE = re.compile(
    rf"\b({_POSTS}|ta|teaching|assistant|manager|designer|observer|builder|faculty)", re.IGNORECASE
)
_STAFF_NAME = re.compile(rf"^(dr|prof)\b|\b({_POSTS})\b", re.IGNORECASE)
_STAFF_LOGIN = re.compile(rf"({_POSTS})\d*(@.*)?", re.IGNORECASE)
_STAFF_ADVICE = "Each gets a paper and counts as absent, so delete the rows of any who are not students."


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    notes: tuple[str, ...]
    """Which columns were read, which rows were passed over, and whatever was guessed."""
    warnings: tuple[str, ...]
    sections: Mapping[str, str]
    """Each student's section or group, by their id. It is empty if the list has no such column."""


def read_roster(path: Path, id_column: str | None = None, encoding: str | None = None) -> Roster:
    """The students, in the file's order."""
    table = read_table(path, lambda headings: columns.id_score(headings, id_column), encoding)
    candidates = columns.id_columns(table, id_column)
    if not candidates:
        raise columns.no_id_column(table)
    names = columns.find_names(table)
    rows, passed = _people(table, candidates, names)
    if not rows:
        raise QgenError("has headings but no students. Add a row for each student.", Place(table.file))
    column = columns.sole(table, next((at for at in candidates if any(row.at(at) for row in rows)), candidates[0]))
    others = [other for other in columns.id_columns(table, None) if other != column]
    students, unclear = with_arrangements(table, rows, _students(table, rows, column, others, names))
    section = columns.find_columns(table.headings, "(class|course)?sections?|sec", "groups?")[:1]
    sections = {student.id: row.at(at) for at in section for student, row in zip(students, rows, strict=True)}
    used = {"ids": [column], "names": names.columns, "other identifiers": others, "sections": section}
    notes = [*table.notes, columns.columns_note(table, used | arrangement_columns(table)), *table.warnings]
    if passed:
        found = quoted(f"row {row.number}: {row.first}" for row in passed)
        notes.append(f"{table.file}: passed over what is not a student: {found}.")
    if twins := IdIndex(student.id for student in students).twins():
        notes.append(
            f"{table.file}: a spreadsheet would make the ids {quoted(twins[0])} the same. "
            "Keep the ids as text in the answer files."
        )
    return Roster(students, tuple(notes), (*_staff_warnings(table, rows, students), *unclear), sections)


def _people(table: Table, ids: Sequence[int], names: Names) -> tuple[list[Row], list[Row]]:
    """The rows that are students, and the rest: totals, footnotes, and the stand-ins of Canvas and Blackboard."""
    canvas, roll = columns.is_canvas(table), columns.find_column(table, "sisuserid")
    logins = 2 * sum(row.at(ids[0])[:1].islower() for row in table.rows) > len(table.rows)
    people: list[Row] = []
    passed: list[Row] = []
    for row in table.rows:
        name, known_as = names.of(row), [text for column in ids if (text := row.at(column))]
        if (
            (names.columns and not (name or known_as))
            or (columns.is_summary(row, row.at(ids[0]), name) and not _could_be_a_person(row, ids, name, logins))
            or (canvas and not row.at(roll) and columns.heading_key(name) in _CANVAS_ROWS)
            or (any(text.endswith("_previewuser") for text in known_as) and (not name or "previewuser" in name.lower()))
            or (people and not name and _is_footnote(row, people[0].at(ids[0])))
        ):
            passed.append(row)
        else:
            people.append(row)
        if len(people) > MAX_STUDENTS or len(passed) > MAX_STUDENTS:
            raise QgenError(f"has more than the limit of {MAX_STUDENTS:,} students. Split it.", Place(table.file))
    return people, passed


def _could_be_a_person(row: Row, ids: Sequence[int], name: str, ids_are_logins: bool) -> bool:
    """Whether a row that reads like a total has an email address, a name too, or a login such as `sum` or `mean.2`."""
    student_id = row.at(ids[0])
    if any("@" in row.at(column) for column in ids):
        return True
    is_login = ids_are_logins and student_id[:1].islower()
    return bool(re.fullmatch(r"[\w.]+", student_id)) and (is_login or any(map(str.isalpha, name)))


def _is_footnote(row: Row, an_id: str) -> bool:
    """Whether the row is a lone sentence, in a list whose ids are not made of words. `2019 CE 001` is an id."""
    filled = [cell for cell in row.cells if cell]
    words = [word for word in filled[0].split() if not word.isupper() and not re.search(r"\d", word)]
    return len(filled) == 1 and filled[0].count(" ") >= 2 and len(words) >= 2 and " " not in an_id


def _students(
    table: Table, rows: Sequence[Row], column: int, others: Sequence[int], names: Names
) -> tuple[Student, ...]:
    seen: dict[str, Row] = {}
    students = []
    for row in rows:
        other_ids = {table.headings[other]: _undressed(row.at(other)) for other in others if _is_an_id(row.at(other))}
        student = Student(_undressed(row.at(column)), names.of(row), other_ids)
        if fault := _fault(student, table.headings[column]):
            raise QgenError(fault, table.place(row))
        earlier = seen.setdefault(fold(student.id), row)
        if earlier is not row:
            raise QgenError(
                f"the id {quoted([student.id])} is a duplicate of {quoted([earlier.at(column)])} in row "
                f"{earlier.number}. Delete one row, or give each student an id of their own.",
                table.place(row),
            )
        students.append(student)
    return tuple(students)


def _is_an_id(text: str) -> bool:
    return any(map(str.isalnum, text)) and len(text) <= LONGEST_ID and text != "anonymous"


def _undressed(text: str) -> str:
    """The id in `429.0`, `="00429"` or `'00429`."""
    dressed = _DRESSED.fullmatch(text)
    return "".join(dressed.groups("")) if dressed else text


def _fault(student: Student, heading: str) -> str:
    if not fold(student.id):
        return (
            f"{quoted([student.name]) or 'a student'} has no id under {quoted([heading])}. "
            "Fill it in, delete the row, or choose another column with --id-column."
        )
    if len(student.id) > LONGEST_ID or re.search(r"[\x00-\x1f]", student.id):
        return (
            f"{quoted([student.id])} cannot be an id, which is one line of at most {LONGEST_ID} characters. "
            'Look for a stray quote (") or separator.'
        )
    if is_rounded(student.id):
        return f"a spreadsheet has rounded the id to {student.id}. Format the column as text and enter the ids again."
    return ""


def _staff_warnings(table: Table, rows: Sequence[Row], students: Sequence[Student]) -> Iterator[str]:
    """Signs of teachers, who still get papers, because a sign is no proof. `rows` are those of the `students`."""
    role = next(
        iter(columns.find_columns(table.headings, "(course|user|enroll?ment)?roles?|(user|enroll?ment)type")), None
    )
    domains = Counter(map(_domain, students))
    usual = domains.most_common(1)[0][0]
    staff = []
    for row, student in zip(rows, students, strict=True):
        # As with @example.edu in a class of @student.example.edu.
        has_staff_address = bool(_domain(student)) and usual.endswith(f".{_domain(student)}")
        has_staff_login = any(map(_STAFF_LOGIN.fullmatch, (student.id, *student.other_ids.values())))
        if _STAFF_ROLE.search(row.at(role)) or _STAFF_NAME.search(student.name) or has_staff_login or has_staff_address:
            staff.append(f"row {row.number}: {student.name or student.id}")
    if staff:
        yield f"{table.file} seems to include staff: {columns.quoted(staff)}. {_STAFF_ADVICE}"
    elif role is None and _is_moodle_participants(table):
        yield f"{table.file} is Moodle's list of participants, which may include staff. {_STAFF_ADVICE}"


def _domain(student: Student) -> str:
    addresses = (text for text in (student.id, *student.other_ids.values()) if "@" in text)
    return next(addresses, "").rpartition("@")[2].casefold()


def _is_moodle_participants(table: Table) -> bool:
    keys = [columns.heading_key(heading) for heading in table.headings]
    return keys[0] == "firstname" and "emailaddress" in keys and keys[-1] == "groups"
