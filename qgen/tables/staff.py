"""Signs that a class list has teachers in it. They still get papers, because a sign is no proof."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from qgen.tables import columns
from qgen.tables.files import Row, Table
from qgen.tables.student import Student

_POSTS = "teacher|lecturer|instructor|professor|tutor|staff|admin|administrator|grader|marker"
_ROLE = re.compile(rf"\b({_POSTS}|ta|teaching|assistant|manager|designer|observer|builder|faculty)", re.IGNORECASE)
_NAME = re.compile(rf"^(dr|prof)\b|\b({_POSTS})\b", re.IGNORECASE)
_LOGIN = re.compile(rf"({_POSTS})\d*(@.*)?", re.IGNORECASE)
_ADVICE = "Each gets a paper and counts as absent, so delete the rows of any who are not students."


def staff_warnings(table: Table, rows: Sequence[Row], students: Sequence[Student]) -> Iterator[str]:
    """`rows` are those that the students were read from."""
    role = next(
        iter(columns.find_columns(table.headings, "(course|user|enroll?ment)?roles?|(user|enroll?ment)type")), None
    )
    domains = Counter(map(_domain, students))
    usual = domains.most_common(1)[0][0]
    staff = []
    for row, student in zip(rows, students, strict=True):
        # As with @example.edu in a class of @student.example.edu.
        has_staff_address = bool(_domain(student)) and usual.endswith(f".{_domain(student)}")
        has_staff_login = any(map(_LOGIN.fullmatch, (student.id, *student.other_ids.values())))
        if _ROLE.search(row.at(role)) or _NAME.search(student.name) or has_staff_login or has_staff_address:
            staff.append(f"row {row.number}: {student.name or student.id}")
    if staff:
        yield f"{table.file} seems to include staff: {columns.quoted(staff)}. {_ADVICE}"
    elif role is None and _is_moodle_participants(table):
        yield f"{table.file} is Moodle's list of participants, which may include staff. {_ADVICE}"


def _domain(student: Student) -> str:
    addresses = (text for text in (student.id, *student.other_ids.values()) if "@" in text)
    return next(addresses, "").rpartition("@")[2].casefold()


def _is_moodle_participants(table: Table) -> bool:
    keys = [columns.heading_key(heading) for heading in table.headings]
    return keys[0] == "firstname" and "emailaddress" in keys and keys[-1] == "groups"
