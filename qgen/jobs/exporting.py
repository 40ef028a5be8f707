"""Writes an exam as a quiz for Moodle or Canvas, and a class's marks as a gradebook."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Literal

from qgen.errors import Place, QgenError, suggest
from qgen.exam.columns import quoted
from qgen.exam.exam_file import read_exam
from qgen.exam.record import RECORD_NAME, read_record
from qgen.files import csv_bytes, write_whole
from qgen.grading.results_folder import read_memory, record_hash
from qgen.jobs import Progress, StrPath, quiet
from qgen.jobs.faults import hidden_values
from qgen.lms import canvas, losses, moodle
from qgen.lms.downloads import read_download
from qgen.lms.gradebooks import GRADEBOOKS, Gradebook
from qgen.lms.groups import Group, draw_groups
from qgen.lms.totals import Result, for_gradebook, read_results
from qgen.lms.workbook import workbook

MAX_VARIANTS = 1000
_GRADES_NAME = "grades.csv"


@dataclass(frozen=True)
class Exported:
    path: Path
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    """Whatever the system cannot do as qgen does it, and whoever was left out."""


def export_moodle(
    exam: StrPath, *, variants: int = 20, out: StrPath | None = None, progress: Progress = quiet
) -> Exported:
    """Write Moodle XML with `variants` versions of each question."""
    path = _quiz_path(exam, variants, out, "moodle.xml")
    plan = read_exam(Path(exam))
    groups = draw_groups(plan, moodle.split, variants, lambda done, total: progress("Drawing", done, total))
    write_whole(path, moodle.write(plan.settings, groups, _counter(groups, progress)))
    note = (
        f"Import it into the question bank. Then add one random question from each of its {len(groups)} "
        "categories to a quiz, with the marks that the category's name gives."
    )
    return Exported(path, (note,), (*_faults(groups), *losses.in_moodle(plan, groups, variants)))


def export_canvas(
    exam: StrPath, *, variants: int = 20, out: StrPath | None = None, progress: Progress = quiet
) -> Exported:
    """Write a QTI package for Canvas with `variants` versions of each part."""
    path = _quiz_path(exam, variants, out, "canvas.zip")
    plan = read_exam(Path(exam))
    groups = draw_groups(plan, canvas.split, variants, lambda done, total: progress("Drawing", done, total))
    write_whole(path, canvas.write(plan.settings, groups, _counter(groups, progress)))
    note = f"Import it as a 'QTI .zip file'. It makes one unpublished quiz of {len(groups)} question group(s)."
    return Exported(path, (note,), (*_faults(groups), *losses.in_canvas(plan, groups, variants)))


def _quiz_path(exam: StrPath, variants: int, out: StrPath | None, ending: str) -> Path:
    if not 1 <= variants <= MAX_VARIANTS:
        raise QgenError(f"--variants must be from 1 to {MAX_VARIANTS:,}.")
    return _target(out, Path("output", f"{Path(exam).stem}-{ending}"), [Path(exam)])


def _target(out: StrPath | None, usual: Path, inputs: Iterable[Path]) -> Path:
    path = usual if out is None else Path(out)
    if path.is_dir() or path.suffix.lower() != usual.suffix:
        raise QgenError(f"give --out the name of a file that ends in {usual.suffix}.", Place(str(path)))
    if any(path.resolve() == source.resolve() for source in inputs):
        raise QgenError("the export is made from this file. Give --out another name.", Place(str(path)))
    return path


def _counter(groups: Sequence[Group], progress: Progress) -> Callable[[], None]:
    done, total = count(1), sum(len(group.tasks) for group in groups)
    return lambda: progress("Writing", next(done), total)


def _faults(groups: Sequence[Group]) -> list[str]:
    questions = dict.fromkeys(task.one.question for group in groups for task in group.tasks)
    return [str(fault) for question in questions for fault in hidden_values(question)]


def export_grades(
    folder: StrPath,
    system: Literal["moodle", "canvas", "blackboard", "xlsx"],
    *,
    out: StrPath | None = None,
    roster: StrPath | None = None,
    column: str | None = None,
    id_column: str | None = None,
) -> Exported:
    """Write the marks that `grade` gave. `roster` is the system's own gradebook download."""
    if system not in (systems := [*GRADEBOOKS, "xlsx"]):
        raise QgenError(f"there is no export for '{system}'.{suggest(system, systems)} Give one of {quoted(systems)}.")
    if system == "xlsx" and (roster or column or id_column):
        raise QgenError("a workbook holds the marks as they are. Leave out --roster, --column and --id-column.")
    if id_column and roster is None:
        raise QgenError("--id-column names a column of the roster. Give --roster too, or leave it out.")
    grades, listed = _grades_file(Path(folder)), None if roster is None else Path(roster)
    usual = grades.with_name("grades.xlsx" if system == "xlsx" else f"grades-{system}.csv")
    path = _target(out, usual, filter(None, (grades, listed)))
    results = read_results(grades)
    if system == "xlsx":
        write_whole(path, workbook(results))
        return Exported(path, (), (*_outdated(grades), *_unreviewed(results)))
    book = _gradebook(system, column or _title(grades), results, listed, id_column)
    write_whole(path, csv_bytes(book.rows))
    return Exported(path, tuple(book.notes), (*_outdated(grades), *_unreviewed(results), *book.warnings))


def _gradebook(
    system: str, title: str, results: Sequence[Result], roster: Path | None, id_column: str | None
) -> Gradebook:
    known, warnings = for_gradebook(results)
    download, notes = None, []
    if roster:
        download = read_download(roster, [one.student.id for one in known], id_column)
        notes += [*download.table.notes, f"{roster}: matched the students by {quoted([download.id_heading])}."]
        warnings += download.table.warnings
        if missing := [one.student.id for one in known if one.student.id not in download.rows]:
            warnings.append(f"{roster} does not have {quoted(missing)}, so they are left out. Enter them by hand.")
        known = [one for one in known if one.student.id in download.rows]
    if absent := sum(one.total is None for one in known):
        notes.append(f"{absent} absent student(s) have an empty mark, and not a zero.")
    book = GRADEBOOKS[system](" ".join(title.split()), known, download)
    return Gradebook(book.rows, [*notes, *book.notes], [*warnings, *book.warnings])


def _grades_file(folder: Path) -> Path:
    folder = folder.parent if folder.name in (RECORD_NAME, _GRADES_NAME) else folder
    for path in (folder / "results" / _GRADES_NAME, folder / _GRADES_NAME):
        if path.is_file():
            return path
    cause = f"there is no {_GRADES_NAME} here. Run `qgen grade` first, and give the exam's folder or the results'."
    raise QgenError(cause, Place(str(folder)))


def _outdated(grades: Path) -> list[str]:
    built = grades.resolve().parent.parent
    if (built / RECORD_NAME).is_file() and read_memory(grades.parent).record not in ("", record_hash(built)):
        return ["The exam has been rekeyed or rebuilt since these marks were given. Grade again, and export again."]
    return []


def _title(grades: Path) -> str:
    for folder in grades.resolve().parents[:2]:
        if (folder / RECORD_NAME).is_file():
            return read_record(folder).settings.title
    cause = f"there is no {RECORD_NAME} beside these results to take a title from. Give one with --column."
    raise QgenError(cause, Place(str(grades.parent)))


def _unreviewed(results: Sequence[Result]) -> Iterable[str]:
    if waiting := [one.student.id for one in results if one.status == "review"]:
        yield (
            f"{len(waiting)} student(s) have answers that still await review, so their totals may be too low: "
            f"{quoted(waiting)}. Fill in the review list, grade again with --overrides, and export again."
        )
