"""An exam's results as grading left them. The course record and the return of feedback read them only through here."""

import csv
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property
from itertools import groupby
from pathlib import Path

from qgen.arithmetic import plain_decimal
from qgen.errors import Place, QgenError
from qgen.exam.record import RECORD_NAME
from qgen.files import safe_names
from qgen.grading.result_tables import DETAILS_NAME, GRADES_NAME
from qgen.lms.totals import Result
from qgen.model.item import item_place
from qgen.store.folder import Folder, open_folder
from qgen.store.graded_results import graded_results
from qgen.store.last_run import LastRun
from qgen.store.record_file import Outline, no_record, read_outline
from qgen.store.results import FEEDBACK_NAME, RESULTS_NAME
from qgen.tables.columns import quoted
from qgen.tables.files import read_table
from qgen.tables.ids import loosen
from qgen.tables.student import Student

_AGAIN = "Run `qgen grade` again, and change marks at the desk or with --overrides."
_DETAILS = ("student_id", "item", "marks", "max_marks")
_Counted = dict[str, tuple[Decimal, Decimal]]
"""The marks that each item earned, and what it is out of. That is 0 for one that is void or does not count."""


@dataclass(frozen=True)
class GradedScript:
    writer: Student
    marks: Mapping[str, Decimal]
    """For the items that count, numbered as in the exam file, however the paper was shuffled."""
    maxima: Mapping[str, Decimal]
    awaits_review: bool
    file_name: str
    """The name of its files of feedback, without their endings."""

    @cached_property
    def total(self) -> Decimal:
        return sum(self.marks.values(), Decimal(0))

    @cached_property
    def most(self) -> Decimal:
        return sum(self.maxima.values(), Decimal(0))


@dataclass(frozen=True)
class ExamResults:
    built: Path
    """The exam's folder."""
    outline: Outline
    folder: Folder | None = None
    """That of the results. None until the exam is graded."""
    scripts: Sequence[GradedScript] = ()
    absent: Sequence[Student] = ()
    """Those who had a paper of their own, and did not sit it."""
    unnamed: Sequence[str] = ()
    """The labels of the scripts whose writers are not known. They are nobody's marks."""
    outdated: Sequence[str] = ()
    """Why grading again could change the marks."""
    left: Sequence[str] = ()
    """Sentences on work that was handed in and is not yet anybody's. A student who seems absent may not have been."""

    @property
    def has_roster(self) -> bool:
        """False for coded papers and versions, whose writers are whoever the answers say."""
        return not (self.outline.head.is_coded or self.outline.head.has_versions)

    def feedback_file(self, script: GradedScript, ending: str) -> Path | None:
        """Raises if the file is not the one that grading wrote, since it may then be another student's."""
        assert self.folder
        name = f"{FEEDBACK_NAME}/{script.file_name}{ending}"
        path = self.folder.path / name
        if not path.is_file():
            return None
        if self.folder.has_written(GRADES_NAME) and not self.folder.is_as_written(name):
            raise QgenError(f"{name} is not the file that grading wrote. Move it away, and grade again.")
        return path


@contextmanager
def open_exam_results(path: Path, command: str) -> Iterator[ExamResults]:
    """`path` is the exam's folder, or that of its results. No other run can change either until the block ends."""
    if (path / RECORD_NAME).is_file():
        built, graded = path, path if (path / GRADES_NAME).is_file() else path / RESULTS_NAME
    else:
        built, graded = _exam_folder(path), path
    with open_folder(built, command) as exam:
        outline = read_outline(built)
        if not (graded / GRADES_NAME).is_file():
            yield ExamResults(built, outline)
        elif graded.resolve() == built.resolve():
            yield _read(built, outline, exam)
        else:
            with open_folder(graded, command) as folder:
                yield _read(built, outline, folder)


def _exam_folder(results: Path) -> Path:
    if (results / GRADES_NAME).is_file() and (built := graded_results(results).built):
        return built
    raise no_record(results)


def _read(built: Path, outline: Outline, folder: Folder) -> ExamResults:
    graded, grades = graded_results(folder.path), folder.path / GRADES_NAME
    details, file_names = _read_details(folder, graded.results), safe_names(graded.run.marks)
    asked = graded.run.questions if isinstance(graded.run, LastRun) else {}
    papers = {paper.student.id: paper for paper in outline.papers}
    numbering = {paper.questions: paper.exam_numbers for paper in outline.papers}
    is_coded = outline.head.is_coded and not outline.head.has_versions
    scripts, absent, unnamed = [], [], []
    for row in graded.results:
        label = row.paper if is_coded else row.student.id
        if label not in file_names:
            raise _edited(grades, row)
        paper = papers.get(row.paper or label)
        writer = paper.student if paper and not row.paper else row.student
        if row.total is None:
            absent += [] if row.paper else [writer]
        elif label in graded.unnamed or (is_coded and row.student.id == label):
            unnamed.append(label)
        else:
            numbers = paper.exam_numbers if paper else ()
            if label in asked and (paper is None or list(paper.questions) != asked[label]):
                # They wrote on another's paper, or sat a Moodle quiz, which has the exam file's order.
                numbers = numbering.get(tuple(asked[label]), ())
            counted = _renumbered(_agreed(row, details[row.student.id, row.paper], grades), numbers)
            marks, maxima = ({item: pair[side] for item, pair in counted.items()} for side in (0, 1))
            scripts.append(GradedScript(writer, marks, maxima, row.status != "graded", file_names[label]))
    # What follows the first sentence of each is advice on exporting.
    outdated = [f"{why.partition('. ')[0].rstrip('.')}." for why in graded.outdated]
    return ExamResults(built, outline, folder, scripts, absent, unnamed, outdated, [*graded.left, *_unmatched(folder)])


def _read_details(folder: Folder, graded: Iterable[Result]) -> Mapping[tuple[str, str], _Counted]:
    """By the id and the paper of each row of grades.csv that has marks."""
    place, (headings, *rows) = Place(str(folder.path / DETAILS_NAME)), _detail_rows(folder)
    if not set(_DETAILS) <= set(headings):
        raise QgenError(f"it is not as grading left it. {_AGAIN}", place)
    who, item, marks, most = map(headings.index, _DETAILS)
    paper = headings.index("paper") if "paper" in headings else None
    sat = {(row.student.id, row.paper) for row in graded if row.total is not None}
    loosely = {(loosen(student_id), code): student_id for student_id, code in sat}

    @cache
    def numbers(*cells: str) -> tuple[Decimal, Decimal]:
        earned, worth = map(plain_decimal, cells)
        if earned is None or worth is None:
            raise QgenError(f"{quoted(cells)} are not marks. {_AGAIN}", place)
        return earned, worth

    found: dict[tuple[str, str], _Counted] = defaultdict(dict)
    for (typed_id, code), own in groupby(rows, lambda row: (row[who], "" if paper is None else row[paper])):
        student_id = typed_id if (typed_id, code) in sat else loosely.get((loosen(typed_id), code))
        if student_id is None:
            raise QgenError(f"{quoted([typed_id])} has marks here, but none in {GRADES_NAME}. {_AGAIN}", place)
        found[student_id, code].update({row[item]: numbers(row[marks], row[most]) for row in own})
    return found


def _detail_rows(folder: Folder) -> Sequence[Sequence[str]]:
    """With the headings first. A table's checks are slow for a large class, and needless while it is as written."""
    path = folder.path / DETAILS_NAME
    if folder.is_as_written(DETAILS_NAME):
        with path.open(encoding="utf-8-sig", newline="") as file, suppress(csv.Error):  # as for a very long answer
            return list(csv.reader(file))
    table = read_table(path, lambda headings: int(set(_DETAILS) <= set(headings)))
    return [table.headings, *([row.at(at) for at in range(len(table.headings))] for row in table.rows)]


def _unmatched(folder: Folder) -> Iterator[str]:
    for path in folder.path.glob("unmatched*.csv"):
        if folder.is_as_written(path.name) and len(path.read_bytes().splitlines()) > 1:
            yield f"The answers in {path.name} match nobody."


def _agreed(row: Result, details: _Counted, grades: Path) -> _Counted:
    """The items that count, once both tables are seen to give the same marks."""
    counted = {item: pair for item, pair in details.items() if pair[1]}
    marks = {item: mark for item, mark in row.marks.items() if mark is not None}
    if (
        marks != {item: mark for item, (mark, _) in counted.items()}
        or row.total != sum(marks.values())
        or row.most != sum(most for _, most in counted.values())
    ):
        raise _edited(grades, row)
    return counted


def _renumbered(counted: _Counted, exam_numbers: Sequence[int]) -> _Counted:
    """Q3a for Q1a, if shuffling brought the exam file's third question to the front."""
    if list(exam_numbers) == sorted(exam_numbers):
        return counted
    names = {item: f"Q{exam_numbers[item_place(item)[0] - 1]}{item.lstrip('Q0123456789')}" for item in counted}
    return {names[item]: pair for item, pair in counted.items()}


def _edited(grades: Path, row: Result) -> QgenError:
    return QgenError(f"the row of {quoted([row.student.id])} is not as grading left it. {_AGAIN}", Place(str(grades)))
