"""The folder that `qgen course` writes: its tables, its report, and the totals that a gradebook takes from it."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from statistics import fmean
from typing import Any

from qgen.errors import Place, QgenError, if_damaged
from qgen.exam.record import RECORD_NAME
from qgen.files import csv_bytes, read_bytes
from qgen.grading.result_tables import GRADES_NAME
from qgen.lms.totals import Result
from qgen.model.item import marks_text
from qgen.render.html.templates import Templates
from qgen.render.reports.class_report import spread_of
from qgen.render.reports.screen import screen_style
from qgen.store.disk import digest_of, file_digest
from qgen.store.folder import open_folder
from qgen.store.record_file import path_from
from qgen.tables.columns import quoted
from qgen.term.assessments import Assessment
from qgen.term.course_record import JUST_UNDER, CourseRecord
from qgen.term.scores import Marks, rounded
from qgen.term.workbook.course_sheets import course_workbook

USUAL_FOLDER = Path("output", "course")
_SOURCE_NAME = "course.json"
COURSE_NAME = "course.csv"


@dataclass(frozen=True)
class CourseSource:
    """What a course record is made from. Its folder keeps this, so that an export can read the latest marks."""

    file: Path
    id_column: str | None = None
    encoding: str | None = None


def save_course(path: Path, record: CourseRecord, source: CourseSource, templates: Templates) -> list[str]:
    """Replace the folder's files, all at once. Returns notes."""
    if (path / RECORD_NAME).exists() or (path / GRADES_NAME).exists():
        raise QgenError("an exam has its files here. Give the course a folder of its own with --out.", Place(str(path)))
    kept = {"format": 1, **asdict(source), "file": path_from(path, source.file)}
    with open_folder(path, "course", record.inputs) as folder:
        folder.write(COURSE_NAME, csv_bytes(_course_rows(record)))
        folder.write("outcomes.csv", csv_bytes(_outcome_rows(record)))
        folder.write("attainment.csv", csv_bytes(_attainment_rows(record)))
        folder.write("course.xlsx", course_workbook(record))
        folder.write("report.html", course_report_html(templates, record).encode())
        folder.write(_SOURCE_NAME, json.dumps(kept, ensure_ascii=False).encode())
        folder.commit()
    return folder.notes


def find_course(path: Path) -> tuple[CourseSource, Path] | None:
    """The source and the folder of the course whose file, folder or course.csv this is. None if it is no course's."""
    if path.suffix.lower() in (".yaml", ".yml") and not path.is_dir():
        earlier = find_course(USUAL_FOLDER)
        is_same = earlier is not None and earlier[0].file.resolve() == path.resolve()
        return earlier if is_same else (CourseSource(path), USUAL_FOLDER)
    folder = path.parent if path.name == COURSE_NAME else path
    if not (folder / _SOURCE_NAME).is_file():
        return None
    with if_damaged(folder / _SOURCE_NAME, "Run `qgen course` again."):
        kept = json.loads(read_bytes(folder / _SOURCE_NAME, 1_000_000))
        file = Path(path_from(Path(), folder / kept["file"]))
        return CourseSource(file, kept["id_column"], kept["encoding"]), folder


def _course_rows(record: CourseRecord) -> Iterator[list[str]]:
    """A component in which the student has no mark says `absent`, `excused` or `missing`."""
    yield ["student_id", "name", *(one.name for one in record.course.components), "total", "letter", "status"]
    for one in record.standings:
        total = "" if one.total is None else str(one.total)
        yield [one.student.id, one.student.name, *map(str, one.weighted), total, one.letter, one.status]


def _outcome_rows(record: CourseRecord) -> Iterator[list[str]]:
    yield ["outcome", "marks", "students", "attained", "share", "met"]
    for one in record.outcomes:
        yield [one.name, marks_text(one.marks), str(one.students), str(one.attained), str(one.share), one.met]


def _attainment_rows(record: CourseRecord) -> Iterator[list[str]]:
    """Each student's percentage in each outcome. It is empty where they were not assessed on it."""
    names = [outcome.name for outcome in record.outcomes]
    yield ["student_id", "name", *names, "status"]
    for one in record.standings:
        percents = (str(rounded(one.by_outcome[name].percent)) if name in one.by_outcome else "" for name in names)
        yield [one.student.id, one.student.name, *percents, one.status]


def final_totals(record: CourseRecord, folder: Path) -> tuple[list[Result], list[str]]:
    """Each total out of 100, with its components; and warnings. A student who is not final is left out."""
    results = []
    for one in record.standings:
        weighted = zip(record.course.components, one.weighted, strict=True)
        marks = {component.name: None if isinstance(mark, str) else mark for component, mark in weighted}
        if not one.holds:
            results.append(Result(one.student, marks, one.total, Decimal(100), one.status, ""))
    if not results:
        raise QgenError(f"nobody's total is final. {next(iter(record.held))}", Place(str(record.course.file)))
    warnings = record.input_warnings
    for why, standings in record.held.items():
        warnings.append(f"Left out {quoted(one.student.id for one in standings)}, who are not final: {why}")
    if file_digest(folder / COURSE_NAME) not in ("", digest_of(csv_bytes(_course_rows(record)))):
        warnings.append(f"These are the latest totals, and {folder / COURSE_NAME} differs. Run `qgen course` again.")
    return results, warnings


def course_report_html(templates: Templates, record: CourseRecord) -> str:
    course, standings = record.course, record.standings
    given = Counter(standing.letter for standing in standings)
    return templates.render(
        "course-report.html",
        exam={"title": course.title, "page_size": "A4", "institution": "", "course": "", "date": ""},
        style=screen_style(templates),
        students=len(standings),
        statuses=Counter(standing.status for standing in standings),
        spread=spread_of([one.total for one in standings if one.total is not None], Decimal(100), str),
        letters=[(letter, marks_text(least), given[letter]) for letter, least in reversed(course.letters.items())],
        components=[
            {
                "name": component.name,
                "weight": marks_text(component.weight),
                "best": component.best if component.best < len(own) else None,
                "mean": _mean([standing.percents[at] for standing in standings]),
                "assessments": [_assessment(assessment) for assessment in own],
            }
            for at, (component, own) in enumerate(zip(course.components, record.assessments, strict=True))
        ],
        outcomes=record.outcomes,
        rule={key: marks_text(percent) for key, percent in course.outcome_rule},
        just_under=JUST_UNDER,
        near=[(standing, letter) for standing in standings if (letter := record.next_letter(standing))],
        held=record.held,
        without_marks=[
            (standing, component.name, percent)
            for standing in standings
            for component, percent in zip(course.components, standing.percents, strict=True)
            if percent in ("absent", "excused")
        ],
        warnings=record.input_warnings,
    )


def _assessment(assessment: Assessment) -> dict[str, Any]:
    percents = [score.percent for score in assessment.scores.values()]
    marked = [who for who, score in assessment.scores.items() if isinstance(score.result, Marks)]
    return {
        "title": assessment.first.title,
        "marked": len(marked),
        "made_up": sum(not assessment.stands(assessment.first, who) for who in marked),
        "absent": percents.count("absent"),
        "excused": percents.count("excused"),
        "mean": _mean(percents),
    }


def _mean(percents: list[Any]) -> float | None:
    """Among those who have a mark."""
    marks = [float(percent) for percent in percents if isinstance(percent, Fraction)]
    return fmean(marks) if marks else None
