"""One answer file, as the rows that were sent in: by whom, when, and with what answers."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.grading.submissions.answer_shapes import AnswerShape, Sitting, find_shape, shape_score
from qgen.grading.submissions.item_names import ItemNames
from qgen.grading.submissions.moodle_report import refuse_other_language, status_column, unfinished_rows
from qgen.grading.submissions.owners import Owners, find_id_column
from qgen.grading.submissions.timestamps import Readings, is_timestamp, read_times
from qgen.tables import columns
from qgen.tables.columns import quoted
from qgen.tables.directory import Directory
from qgen.tables.files import Row, Table, read_table
from qgen.tables.student import MAX_STUDENTS, Student

_PAPER_HEADINGS = ("paper(code|id|no|number)?", "(exam|test)?code", ".*papercode.*")
_VERSION_HEADINGS = ("(paper|exam|test)?(version|set)(letter)?", "paperletter")
_TIME_HEADINGS = (
    "timestamp|completiontime|(time)?(submitted|completed)(at|on)?|submission(time|date)",
    "starttime|started(on)?|time|date|datetime",
)
_MAX_SUBMISSIONS = 4 * MAX_STUDENTS

OnlineQuiz = Callable[[Table, Callable[[Row], str | None], Callable[[str], None]], AnswerShape | None]
"""Given a table, each row's owner and a way to warn, says how to read answers to a quiz that qgen exported."""


@dataclass(frozen=True, slots=True, eq=False)
class Submission:
    file: str
    row: int
    typed_id: str
    """The student's id, or the paper's code when papers are coded."""
    writer: Student
    """The name that the row gives, and its id when papers are coded."""
    time: Readings | None
    items: tuple[str, ...]
    typed: tuple[str, ...]
    owner: str | None
    """The roster's id, or the paper's code, that the row stands for."""
    doubt: str
    """Why it may be somebody else's."""
    unfinished: str
    """The status of an attempt that was not handed in, such as `In progress`."""
    sitting: Sitting | None
    unclear: tuple[tuple[str, str], ...] = ()
    """The items that came in one cell with others and need a person, each with the reason."""

    @property
    def answers(self) -> dict[str, str]:
        return dict(zip(self.items, self.typed, strict=True))

    @property
    def filled(self) -> set[str]:
        """The items that it answers."""
        return {item for item, text in zip(self.items, self.typed, strict=True) if text not in ("", "-")}

    @property
    def where(self) -> str:
        return f"{self.file}, row {self.row}"


@dataclass(frozen=True)
class AnswerFile:
    name: str
    items: tuple[str, ...]
    submissions: Sequence[Submission]
    row_for_each_answer: bool
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    is_from_scans: bool = False
    """Whether it is scans/answers.csv or a copy of it, whose answers may be unconfirmed."""
    is_from_desk: bool = False
    """Whether it is a copy of desk-answers.csv."""


@dataclass(frozen=True)
class Expected:
    """What the exam and the lecturer say about the answer files."""

    directory: Directory
    names: ItemNames
    optional_items: Collection[str]
    coded: bool
    id_column: str | None
    encoding: str | None
    online_quiz: OnlineQuiz | None
    has_versions: bool = False


def read_answer_file(path: Path, expected: Expected, guess: str | None) -> AnswerFile:
    """Every row that names somebody or answers something."""
    coded, id_column, directory = expected.coded, expected.id_column, expected.directory

    def score(headings: Sequence[str]) -> int:
        paper = coded and bool(columns.find_columns(headings, *_paper_headings(expected)))
        return shape_score(headings, expected.names) + columns.id_score(headings, id_column) + 3 * paper

    table = read_table(path, score, expected.encoding, guess)
    if not shape_score(table.headings, expected.names):
        refuse_other_language(table)
    key, own_id = _paper_columns(table, expected) if coded else (find_id_column(table, directory, id_column), None)
    people, clock = columns.find_names(table), _time_column(table)
    owners = Owners(table, key, people, directory)
    warnings = list(table.warnings)
    shape = expected.online_quiz(table, owners.of, warnings.append) if expected.online_quiz else None
    shape = shape or find_shape(table, expected.names, expected.optional_items)
    _check_size(table, key, shape.row_for_each_answer)
    times, unfinished = read_times(row.at(clock) for row in table.rows), unfinished_rows(table)
    writer_of = cache(Student)
    submissions, passed = [], []
    for row in table.rows:
        typed_id, writer, owner = row.at(key), writer_of(row.at(own_id), people.of(row)), owners.of(row)
        found = Submission(
            table.file,
            row.number,
            typed_id,
            writer,
            times.get(row.at(clock)),
            *shape.read(row),
            owner=owner,
            doubt=owners.doubt(row, owner) if owner and not coded else "",
            unfinished=unfinished.get(row.number, ""),
            sitting=shape.sittings.get(row.number),
        )
        is_blank = not (typed_id or writer.id or writer.name or found.filled)
        if not owner and (is_blank or columns.is_summary(row, typed_id, writer.name)):
            passed.append(f"row {row.number}: {row.first}")
        elif found.items:
            submissions.append(found)
    single = {
        "papers" if coded else "ids": key,
        "the writers' ids": own_id,
        "times": clock,
        "states": status_column(table),
    }
    used = {what: [column] for what, column in single.items() if column is not None}
    notes = [*table.notes, columns.columns_note(table, {**used, "names": people.columns, **shape.used})]
    if passed:
        notes.append(f"{table.file}: passed over what is not a student's answers: {quoted(passed)}.")
    if shape.strays:
        warnings.append(f"{table.file}: not read, because the exam has no such item: {quoted(shape.strays)}.")
    if not submissions:
        warnings.append(f"{table.file} has headings but no student's row.")
    elif not expected.has_versions and not any(submission.owner for submission in submissions):
        warnings.append(
            f"{table.file}: nothing under {quoted([table.headings[key]])} belongs to this exam. "
            "Check that it is the right file, or name the right column with --id-column. If the roster that was built "
            "lacked these identifiers, build again with one that has them: the papers stay as they are."
        )
    is_from_scans = shape.row_for_each_answer and _has_scan_statuses(table)
    is_from_desk = not shape.row_for_each_answer and bool(columns.find_columns(table.headings, "basis"))
    said = tuple(notes), tuple(warnings)
    return AnswerFile(
        table.file, shape.items, submissions, shape.row_for_each_answer, *said, is_from_scans, is_from_desk
    )


def _has_scan_statuses(table: Table) -> bool:
    column = next(iter(columns.find_columns(table.headings, "status")), None)
    if column is not None and columns.find_columns(table.headings, "confidence"):
        return any(columns.heading_key(row.at(column)) in ("accepted", "toconfirm", "confirmed") for row in table.rows)
    return False


def _paper_headings(expected: Expected) -> tuple[str, ...]:
    return (*_PAPER_HEADINGS, *_VERSION_HEADINGS) if expected.has_versions else _PAPER_HEADINGS


def _paper_columns(table: Table, expected: Expected) -> tuple[int, int | None]:
    """The columns of the papers' codes and of their writers' ids. `id_column` is the first, if no heading is."""
    id_column = expected.id_column
    paper = columns.find_column(table, *_paper_headings(expected))
    if expected.has_versions and (paper is None or not set(columns.id_columns(table, id_column)) - {paper}):
        raise table.heading_fault(
            "needs the columns 'student_id' and 'paper', since students share this exam's versions. "
            f"Its headings seem to be {quoted(table.headings)}."
        )
    if paper is None:
        if not id_column:
            raise table.heading_fault(
                f"has no column of paper codes. Its headings seem to be {quoted(table.headings)}. "
                "Head the codes 'paper', or name their column with --id-column."
            )
        paper = columns.id_columns(table, id_column)[0]
    ids = [column for column in columns.id_columns(table, id_column) if column != paper]
    ids = ids or [column for column in columns.id_columns(table, None) if column != paper]
    # Microsoft Forms gives "anonymous" as the address of everybody who did not sign in.
    filled = (column for column in ids if any(row.at(column) not in ("", "anonymous") for row in table.rows))
    return paper, next(filled, None)


def _time_column(table: Table) -> int | None:
    """By its heading; or else a first column of times, as a form in another language has."""
    for column in columns.find_columns(table.headings, *_TIME_HEADINGS):
        if read_times(row.at(column) for row in table.rows[:20]):
            return column
    return 0 if table.rows and all(is_timestamp(row.at(0)) for row in table.rows[:20]) else None


def _check_size(table: Table, key: int, row_for_each_answer: bool) -> None:
    if len({row.at(key) for row in table.rows} - {""}) > MAX_STUDENTS:
        raise QgenError(f"has more than the limit of {MAX_STUDENTS:,} students. Split the class.", Place(table.file))
    if not row_for_each_answer and len(table.rows) > _MAX_SUBMISSIONS:
        raise QgenError(f"has more than the limit of {_MAX_SUBMISSIONS:,} submissions. Split it.", Place(table.file))
