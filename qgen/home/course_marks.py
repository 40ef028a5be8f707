"""The course's marks as they were last worked out, and whether they can be worked out now."""

import csv
from dataclasses import dataclass

from qgen.errors import QgenError
from qgen.exam.record import RECORD_NAME
from qgen.home.course_folder import CourseFolder
from qgen.term.course_file import read_course
from qgen.term.course_folder import COURSE_NAME

_INPUTS = ("output/*/results/grades.csv", "output/*/decisions/*", "output/*/exam.json", "*.y*ml", "roster.*", "*.csv")


@dataclass(frozen=True)
class Totals:
    headings: list[str]
    rows: list[list[str]]
    is_outdated: bool

    @property
    def final(self) -> int:
        return sum(row[-1:] == ["graded"] for row in self.rows)


def totals_of(course: CourseFolder) -> Totals | None:
    path = course.record / COURSE_NAME
    if not path.is_file():
        return None
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        headings, *rows = [*csv.reader(file)] or [[]]
    changed = max((one.stat().st_mtime_ns for pattern in _INPUTS for one in course.path.glob(pattern)), default=0)
    return Totals(headings, rows, changed > course.record.stat().st_mtime_ns)


def hindrance(course: CourseFolder) -> str:
    """Why the marks cannot be worked out yet. It is empty if they can."""
    try:
        read = read_course(course.file)
    except QgenError as error:
        return error.cause[:1].upper() + error.cause[1:]
    if not course.roster:
        return "There is no class list yet."
    forms = [form for component in read.components for form, _ in component.assessments]
    for folder in filter(None, (folder for form in forms for folder in (form.exam, form.make_up))):
        if not (read.path(folder) / RECORD_NAME).is_file() and not read.path(folder).is_dir():
            return f"{folder} counts in the course, but has no papers. Build that test first."
    return "" if forms else "Nothing counts yet. Build a test, or add a file of marks."
