"""The results folder: what the last run left there, the files that replace it, and the exports among them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.exam.record import RECORD_NAME, Record
from qgen.files import csv_bytes, safe_names, write_whole
from qgen.grading.result_tables import DETAILS_NAME, GRADES_NAME
from qgen.store.disk import file_digest
from qgen.store.folder import Folder, open_folder
from qgen.store.last_run import LAST_RUN_NAME, Format1Run, LastRun, graded_record, read_last_run, upgraded_run
from qgen.store.record_file import path_from, record_digest

RESULTS_NAME = "results"
OVERRIDES_NAME = "overrides.csv"
REPORT_NAME = "report.html"
FEEDBACK_NAME = "feedback"
_GRADEBOOKS = ("grades.xlsx", "grades-moodle.csv", "grades-canvas.csv", "grades-blackboard.csv")
_RESERVED = re.compile(
    r"(grades|details|overrides|history|desk-answers|key|(review|unmatched|answers-template)(-\d+)?)\.csv",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Results:
    folder: Folder
    built: Path
    """The exam's folder."""
    last_run: LastRun
    format_1: tuple[Format1Run, Record] | None
    """For results that format 1 left: their run as it was stored, and the record that they came from."""

    def write_worksheet(self, name: str, rows: Iterable[Sequence[str]]) -> tuple[Path, list[Path]]:
        """Stage a table that people write in. Returns its path, and the edited ones that it leaves as they are."""
        content = csv_bytes(rows)
        free_name, edited = self.folder.name_sparing_edits(name, content)
        self.folder.write(free_name, content)
        return self.folder.path / free_name, edited

    def save(self, run: LastRun) -> None:
        """Replace the old results with all that has been staged. A page that was not written again is deleted."""
        folder = self.folder
        for name in folder.written_in(FEEDBACK_NAME):
            folder.remove(name)
        overrides = file_digest(folder.content_path(OVERRIDES_NAME))
        self.stage_run(replace(run, record=record_digest(self.built), overrides=overrides))
        folder.commit()

    def outdated_exports(self) -> list[str]:
        """For a run that has changed marks: a warning for each export that lies among the results."""
        paths = (self.folder.path / name for name in (*_GRADEBOOKS, "feedback-moodle.zip"))
        return [f"{path} is from before these marks changed. Export it again." for path in paths if path.is_file()]

    def stage_run(self, run: LastRun) -> None:
        self.folder.overwrite(
            LAST_RUN_NAME, replace(run, exam_folder=path_from(self.folder.path, self.built)).content()
        )


@contextmanager
def open_results(
    exam: Folder, record: Record, out: Path | None, command: str, inputs: Iterable[Path] = ()
) -> Iterator[Results]:
    """The results of a locked exam, in `out` or else in its own folder, locked too."""
    path = exam.path / RESULTS_NAME if out is None else out
    with ExitStack() as stack:
        is_same = path.resolve() == exam.path.resolve()
        folder = exam if is_same else stack.enter_context(open_folder(path, command, inputs))
        run = read_last_run(path)
        adopt_unlisted_results(folder, run)
        if isinstance(run, Format1Run):
            graded = graded_record(run, exam.path, record)
            yield Results(folder, exam.path, upgraded_run(run, graded), (run, graded))
        else:
            yield Results(folder, exam.path, run, None)


def has_printed_feedback(results: Path) -> bool:
    return any((results / FEEDBACK_NAME).glob("*.pdf"))


def adopt_unlisted_results(folder: Folder, run: LastRun | Format1Run) -> None:
    """Format 1 kept no list of the files that it wrote, and a copy of a folder may have lost its list."""
    if not run.marks or folder.has_written(LAST_RUN_NAME):
        return
    from qgen.render.pdf.press import is_from_weasyprint

    for name in (LAST_RUN_NAME, REPORT_NAME):
        folder.adopt(name)
    for name in (GRADES_NAME, DETAILS_NAME, OVERRIDES_NAME, *_GRADEBOOKS):
        folder.adopt_as_edited(name)
    if isinstance(run, Format1Run):
        for name, digest in run.worksheets.items():
            folder.adopt(name, digest)
    for student_id, name in safe_names(run.marks).items():
        if run.marks[student_id]:
            folder.adopt(f"{FEEDBACK_NAME}/{name}.html")
            if is_from_weasyprint(folder.path / FEEDBACK_NAME / f"{name}.pdf"):
                folder.adopt(f"{FEEDBACK_NAME}/{name}.pdf")


def save_export(results: Folder, path: Path, content: bytes) -> None:
    """Among the results, it replaces nothing but an earlier export. Elsewhere, it replaces the file that was named."""
    is_among_results = path.parent.resolve() == results.path.resolve()
    if _RESERVED.fullmatch(path.name) and (is_among_results or (path.parent / RECORD_NAME).is_file()):
        raise QgenError("this name is for one of qgen's own tables. Give --out another.", Place(str(path)))
    if is_among_results:
        results.write(path.name, content)
        results.commit()
    else:
        write_whole(path, content)
