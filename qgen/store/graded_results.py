"""The marks that grading left in a results folder, and all that keeps them from being final."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.exam.record import RECORD_NAME
from qgen.grading.result_tables import GRADES_NAME
from qgen.lms.totals import Result, read_results
from qgen.store.disk import file_digest
from qgen.store.folder import written_digests
from qgen.store.last_run import Format1Run, LastRun, read_last_run
from qgen.store.log_files import log_folder, read_log
from qgen.store.record_file import record_digest
from qgen.store.results import OVERRIDES_NAME
from qgen.store.scans import PAGES, SCANNED_ANSWERS
from qgen.store.typed_table import DESK_ANSWERS_NAME
from qgen.tables.ids import IdIndex, is_rounded


@dataclass(frozen=True)
class GradedResults:
    results: list[Result]
    """A row of grades.csv each, with its id as qgen wrote it."""
    unnamed: list[str]
    """The labels of the scripts that are nobody's yet."""
    outdated: list[str]
    """Why the whole class must be graded again."""
    left: list[str]
    """What was still to be done when it was graded, apart from the answers that await review."""
    run: LastRun | Format1Run
    built: Path | None
    """The exam's folder, if it can be found."""


def graded_results(results: Path) -> GradedResults:
    run = read_last_run(results)
    named = [results.resolve() / run.exam_folder] if isinstance(run, LastRun) and run.exam_folder else []
    near = (*named, results.resolve(), results.resolve().parent)
    built = next((folder for folder in near if (folder / RECORD_NAME).is_file()), None)
    rows = _with_ids_restored(read_results(results / GRADES_NAME), run, results / GRADES_NAME)
    unnamed, left = (run.unnamed, run.left) if isinstance(run, LastRun) else ([], [])
    return GradedResults(rows, unnamed, list(_outdated(built, results, run)), left, run, built)


def _with_ids_restored(rows: Sequence[Result], run: LastRun | Format1Run, path: Path) -> list[Result]:
    """A spreadsheet that saves the table makes 429 of 00429, and 2.01933E+12 of a long id."""
    students = run.students if isinstance(run, LastRun) and run.students else [[who, ""] for who in run.marks]
    index, restored = IdIndex(who for who, _ in students), []
    for row in rows:
        fits = index.candidates(row.student.id)
        if len(fits) != 1 and (fits or is_rounded(row.student.id)):
            fits = [who for who, name in students if name and name == row.student.name and (who in fits or not fits)]
            if len(fits) != 1:
                cause = f"a spreadsheet has changed the id '{row.student.id}' so that it is no one student's."
                raise QgenError(f"{cause} Run `qgen grade` again.", Place(str(path)))
        restored.append(replace(row, student=replace(row.student, id=fits[0])) if fits else row)
    return restored


def _outdated(built: Path | None, results: Path, run: LastRun | Format1Run) -> Iterator[str]:
    again = "Grade again, and export again."
    decided = run.decisions if isinstance(run, LastRun) else ""
    if (isinstance(run, LastRun) and not run.is_finished) or (built and read_log(built, results).digest() != decided):
        yield "New scans, or decisions made at the desk, are not in these marks. Run `qgen grade`, and export again."
    elif isinstance(run, LastRun):
        if run.overrides is not None and file_digest(results / OVERRIDES_NAME) not in (
            run.overrides,
            written_digests(results).get(OVERRIDES_NAME),
        ):
            yield f"{OVERRIDES_NAME} has been edited since these marks were given. {again}"
        written = written_digests(built) if built and log_folder(built, results) == built else {}
        for name in (name for name in (DESK_ANSWERS_NAME, SCANNED_ANSWERS, PAGES) if name in written):
            if built and file_digest(built / name) != written[name]:
                yield f"{name} has been edited since these marks were given. {again}"
    if run.record and built is None:
        yield "The exam's folder cannot be found from here, so qgen cannot tell whether these marks are up to date."
    elif run.record and built and run.record != record_digest(built):
        yield f"The exam has been rekeyed or rebuilt since these marks were given. {again}"
