"""Writes a class's marks as a gradebook."""

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import Literal

from qgen.api import StrPath, quiet
from qgen.api.exports import Exported, export_path
from qgen.arithmetic import in_standard_context
from qgen.errors import Place, QgenError, suggest
from qgen.exam.record import RECORD_NAME
from qgen.files import csv_bytes
from qgen.grading.result_tables import GRADES_NAME
from qgen.lms.gradebooks import GRADEBOOKS, Gradebook, is_export, read_download, workbook
from qgen.lms.totals import Result, for_gradebook
from qgen.store.folder import open_folder
from qgen.store.graded_results import graded_results
from qgen.store.journal import is_unfinished
from qgen.store.last_run import LastRun
from qgen.store.record_file import read_record
from qgen.store.results import RESULTS_NAME, adopt_unlisted_results, save_export
from qgen.tables.columns import quoted
from qgen.tables.files import read_table
from qgen.term.course_folder import CourseSource, final_totals, find_course
from qgen.term.course_record import read_course_record


@in_standard_context
def export_grades(
    folder: StrPath,
    system: Literal["moodle", "canvas", "blackboard", "xlsx"],
    *,
    out: StrPath | None = None,
    roster: StrPath | None = None,
    column: str | None = None,
    id_column: str | None = None,
    encoding: str | None = None,
) -> Exported:
    """Write the marks that `grade` gave, or a course's totals. `roster` is the system's own gradebook download."""
    if system not in (systems := [*GRADEBOOKS, "xlsx"]):
        raise QgenError(f"there is no export for '{system}'.{suggest(system, systems)} Give one of {quoted(systems)}.")
    if system == "xlsx" and (roster or column or id_column):
        raise QgenError("a workbook holds the marks as they are. Leave out --roster, --column and --id-column.")
    if id_column and roster is None:
        raise QgenError("--id-column names a column of the roster. Give --roster too, or leave it out.")
    listed = None if roster is None else Path(roster)
    if course := find_course(Path(folder)):
        return _export_course(*course, system, out, listed, column, id_column, encoding)
    with open_folder(_results_folder(Path(folder)), "export", [listed] if listed else []) as graded:
        grades = graded.path / GRADES_NAME
        stored = graded_results(graded.path)
        run, built, results = stored.run, stored.built, stored.results
        usual = grades.with_name("grades.xlsx" if system == "xlsx" else f"grades-{system}.csv")
        answer_files = [graded.path / name for name in run.answer_files] if isinstance(run, LastRun) else []
        path = export_path(out, usual, filter(None, (grades, listed, *answer_files)))
        _refuse_other_table(path)
        warnings = [*stored.outdated, *_unreviewed(results), *stored.left]
        notes: list[str] = []
        if system == "xlsx":
            content = workbook(results)
        else:
            book = _gradebook(
                system, column or _title(built, graded.path), results, stored.unnamed, listed, id_column, encoding
            )
            content, notes = csv_bytes(book.rows), list(book.notes)
            warnings += book.warnings
        adopt_unlisted_results(graded, run)
        save_export(graded, path, content)
    return Exported(path, (*notes, *graded.notes), tuple(warnings))


def _export_course(
    source: CourseSource,
    folder: Path,
    system: str,
    out: StrPath | None,
    roster: Path | None,
    column: str | None,
    id_column: str | None,
    encoding: str | None,
) -> Exported:
    """The totals are worked out afresh, so an export is never behind the exams' results."""
    if system == "xlsx":
        raise QgenError(f"a course's workbook is {folder / 'course.xlsx'}, which `qgen course` writes.")
    record = read_course_record(source.file, source.id_column, source.encoding, quiet)
    inputs = [*record.inputs, *filter(None, [roster])]
    path = export_path(out, folder / f"grades-{system}.csv", inputs)
    _refuse_other_table(path)
    results, warnings = final_totals(record, folder)
    book = _gradebook(system, column or record.course.title, results, [], roster, id_column, encoding)
    with open_folder(folder, "export", inputs) as written:
        save_export(written, path, csv_bytes(book.rows))
    return Exported(path, (*book.notes, *written.notes), (*warnings, *book.warnings))


def _refuse_other_table(path: Path) -> None:
    """An earlier export may be replaced, but not the roster, say."""
    try:
        table = read_table(path, lambda headings: 1)
    except QgenError:
        return
    if table.rows and not is_export(table):
        cause = "this table is not an earlier export, and so is not replaced. Delete it, or give --out another name."
        raise QgenError(cause, Place(str(path)))


def _gradebook(
    system: str,
    title: str,
    results: Sequence[Result],
    unnamed: Collection[str],
    roster: Path | None,
    id_column: str | None,
    encoding: str | None,
) -> Gradebook:
    known, warnings = for_gradebook(results, unnamed)
    download, notes = None, []
    if roster:
        download = read_download(roster, [result.student.id for result in known], id_column, encoding)
        notes += [*download.table.notes, f"{roster}: matched the students by {quoted([download.id_heading])}."]
        warnings += download.table.warnings
        if missing := [result.student.id for result in known if result.student.id not in download.rows]:
            warnings.append(f"{roster} does not have {quoted(missing)}, so they are left out. Enter them by hand.")
        known = [result for result in known if result.student.id in download.rows]
    if absent := sum(result.total is None for result in known):
        notes.append(f"{absent} absent student(s) have an empty mark, and not a zero.")
    book = GRADEBOOKS[system](" ".join(title.split()), known, download)
    return Gradebook(book.rows, [*notes, *book.notes], [*warnings, *book.warnings])


def _results_folder(folder: Path) -> Path:
    folder = folder.parent if folder.name in (RECORD_NAME, GRADES_NAME) else folder
    for path in (folder / RESULTS_NAME, folder):
        if (path / GRADES_NAME).is_file() or is_unfinished(path):
            return path
    cause = f"there is no {GRADES_NAME} here. Run `qgen grade` first, and give the exam's folder or the results'."
    raise QgenError(cause, Place(str(folder)))


def _title(built: Path | None, results: Path) -> str:
    if built is None:
        cause = f"there is no {RECORD_NAME} beside these results to take a title from. Give one with --column."
        raise QgenError(cause, Place(str(results)))
    return read_record(built).settings.title


def _unreviewed(results: Sequence[Result]) -> Iterable[str]:
    if waiting := [result.student.id for result in results if result.status == "review"]:
        yield (
            f"{len(waiting)} student(s) have answers that still await review, so their totals may be too low: "
            f"{quoted(waiting)}. Fill in the review list, grade again with --overrides, and export again."
        )
