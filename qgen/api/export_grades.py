"""Writes a class's marks as a gradebook."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal

from qgen.api import StrPath
from qgen.api.exports import Exported, export_path
from qgen.errors import Place, QgenError, suggest
from qgen.exam.record import RECORD_NAME, read_record
from qgen.files import csv_bytes, write_whole
from qgen.lms.downloads import read_download
from qgen.lms.gradebooks import GRADEBOOKS, Gradebook
from qgen.lms.totals import Result, for_gradebook, read_results
from qgen.lms.workbook import workbook
from qgen.store.results import read_memory, record_hash
from qgen.tables.columns import quoted

_GRADES_NAME = "grades.csv"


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
    path = export_path(out, usual, filter(None, (grades, listed)))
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
