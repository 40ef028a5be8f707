"""Writes a class's marks as a gradebook."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal

from qgen.api import StrPath
from qgen.api.exports import Exported, export_path
from qgen.arithmetic import in_standard_context
from qgen.errors import Place, QgenError, suggest
from qgen.exam.record import RECORD_NAME
from qgen.files import csv_bytes
from qgen.grading.result_tables import GRADES_NAME
from qgen.lms.downloads import read_download
from qgen.lms.gradebooks import GRADEBOOKS, Gradebook, is_export
from qgen.lms.totals import Result, for_gradebook, read_results
from qgen.lms.workbook import workbook
from qgen.store.disk import file_digest
from qgen.store.export_file import save_export
from qgen.store.folder import open_folder
from qgen.store.journal import is_unfinished
from qgen.store.last_run import Format1Run, LastRun, read_last_run
from qgen.store.record_file import read_record, record_digest
from qgen.store.results import OVERRIDES_NAME, RESULTS_NAME, adopt_unlisted_results
from qgen.tables.columns import quoted
from qgen.tables.files import read_table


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
    """Write the marks that `grade` gave. `roster` is the system's own gradebook download."""
    if system not in (systems := [*GRADEBOOKS, "xlsx"]):
        raise QgenError(f"there is no export for '{system}'.{suggest(system, systems)} Give one of {quoted(systems)}.")
    if system == "xlsx" and (roster or column or id_column):
        raise QgenError("a workbook holds the marks as they are. Leave out --roster, --column and --id-column.")
    if id_column and roster is None:
        raise QgenError("--id-column names a column of the roster. Give --roster too, or leave it out.")
    listed = None if roster is None else Path(roster)
    with open_folder(_results_folder(Path(folder)), "export", [listed] if listed else []) as graded:
        grades = graded.path / GRADES_NAME
        run = read_last_run(graded.path)
        built = _exam_folder(graded.path, run)
        usual = grades.with_name("grades.xlsx" if system == "xlsx" else f"grades-{system}.csv")
        answer_files = [graded.path / name for name in run.answer_files] if isinstance(run, LastRun) else []
        path = export_path(out, usual, filter(None, (grades, listed, *answer_files)))
        _refuse_other_table(path)
        results = read_results(grades)
        warnings = [*_outdated(built, graded.path, run), *_unreviewed(results)]
        notes: list[str] = []
        if system == "xlsx":
            content = workbook(results)
        else:
            book = _gradebook(system, column or _title(built, graded.path), results, listed, id_column, encoding)
            content, notes = csv_bytes(book.rows), list(book.notes)
            warnings += book.warnings
        adopt_unlisted_results(graded, run)
        save_export(graded, path, content)
    return Exported(path, (*notes, *graded.notes), tuple(warnings))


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
    system: str, title: str, results: Sequence[Result], roster: Path | None, id_column: str | None, encoding: str | None
) -> Gradebook:
    known, warnings = for_gradebook(results)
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


def _exam_folder(results: Path, run: LastRun | Format1Run) -> Path | None:
    """Where the record is that these results came from, if it can be found."""
    results = results.resolve()
    named = [results / run.exam_folder] if isinstance(run, LastRun) and run.exam_folder else []
    return next((folder for folder in (*named, results, results.parent) if (folder / RECORD_NAME).is_file()), None)


def _outdated(built: Path | None, results: Path, run: LastRun | Format1Run) -> Iterable[str]:
    if isinstance(run, LastRun) and not run.is_finished:
        yield "New scans, or decisions made at the desk, are not in these marks. Run `qgen grade`, and export again."
    elif isinstance(run, LastRun) and run.overrides not in (None, file_digest(results / OVERRIDES_NAME)):
        yield f"{OVERRIDES_NAME} has been edited since these marks were given. Grade again, and export again."
    if run.record and built is None:
        yield "The exam's folder cannot be found from here, so qgen cannot tell whether these marks are up to date."
    elif run.record and built and run.record != record_digest(built):
        yield "The exam has been rekeyed or rebuilt since these marks were given. Grade again, and export again."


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
