"""Finds what the tables say that the log does not: a person's edits, or all that an earlier qgen stored."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from qgen.decisions.exam_class import ExamClass, Plan, now, void_key
from qgen.errors import QgenError
from qgen.grading.overrides import Override
from qgen.grading.submissions.class_answers import AnswerSheet
from qgen.grading.submissions.override_file import read_overrides
from qgen.store import format_2_decisions as format_2
from qgen.store.folder import Folder
from qgen.store.last_run import tied_overrides
from qgen.store.log_files import log_folder, log_paths
from qgen.store.override_table import edits_to_overrides
from qgen.store.results import OVERRIDES_NAME, Results
from qgen.store.scan_tables import edits_to_pages, edits_to_scans, read_scan_table
from qgen.store.scans import PAGES, SCANNED_ANSWERS
from qgen.store.typed_edits import edits_to_typed, scripts_to_begin, typed_into_share
from qgen.store.typed_table import DESK_ANSWERS_NAME, TypedRow, read_typed_table

_NOT_A_STRAY = re.compile(r"^[.~]|\.(edited|old)-\d+")
"""A spreadsheet's lock file, or a copy that qgen kept."""


def overrides_in(path: Path, exam_class: ExamClass, encoding: str | None = None) -> Sequence[Override]:
    students = [script.paper.student for script in exam_class.everyone]
    return read_overrides(path, students, exam_class.stored_record.items, encoding)


@dataclass
class TableEdits:
    """Each plan that it gives is to be decided before the next is asked for.

    A folder with no log is taken over whole, by plans with no summary, since they are nobody's new decisions. In any
    other folder, only a table that has been edited is read.
    """

    exam_class: ExamClass
    exam: Folder
    results: Results
    marker: str
    warnings: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.has_log = bool(log_paths(self.exam.path))
        self.has_own_log = bool(log_paths(log_folder(self.exam.path, self.results.folder.path)))
        """Whether the results have one. It is the same log, unless --out put them elsewhere."""

    def about_scripts(self) -> Iterator[Plan]:
        """Sheets, writers and answers."""
        if not self.has_log:
            for taken_over in (format_2.placed_sheets, format_2.joined_bundles, format_2.named_scripts):
                yield Plan("", taken_over(self.exam_class, self.exam.path))
        for name in (PAGES, SCANNED_ANSWERS, DESK_ANSWERS_NAME):
            if _is_edited(self.exam, name) or not self.has_log:
                for plan in self._plans_of(name, self.exam.path / name):
                    yield plan if self.has_log else Plan("", plan.changes)

    def about_marks(self) -> Iterator[Plan]:
        folder = self.results.folder
        if self.has_own_log and not _is_edited(folder, OVERRIDES_NAME):
            return
        for plan in self._plans_of(OVERRIDES_NAME, folder.path / OVERRIDES_NAME):
            if self.has_own_log:
                yield plan
            else:
                yield Plan("", format_2.with_desk_notes(self.exam_class, folder.path, dict(plan.changes)))
        if not self.has_own_log:
            yield Plan("", {void_key(void): vars(void) for void in self.results.last_run.voids})

    def about_missing_pages(self) -> Iterator[Plan]:
        if not self.has_log:
            yield Plan("", format_2.pages_not_handed_in(self.exam_class))

    def answers_for_share(self, sheet: AnswerSheet) -> Iterator[Plan]:
        """What a marker typed into an answer file becomes their decisions, and so goes back to the exam."""
        rows = [TypedRow(who, typed) for who, typed in sheet.answers.items()]
        if sheet.sitters:
            sitters = (sheet.sitters[row.label] for row in rows)
            rows = [
                replace(row, version=one["version"], name=one["name"]) for row, one in zip(rows, sitters, strict=True)
            ]
        yield scripts_to_begin(self.exam_class, rows, "new scripts from a file", self.marker, now())
        yield typed_into_share(self.exam_class, rows, "answers from a file")

    def _plans_of(self, name: str, path: Path) -> Iterator[Plan]:
        exam_class, has_lost_deletions = self.exam_class, False
        if name == OVERRIDES_NAME:
            rows = overrides_in(path, exam_class) if path.is_file() else []
            if self.results.format_1:
                rows = tied_overrides(rows, *self.results.format_1, path.parent)
            plan, has_lost_deletions = edits_to_overrides(exam_class, rows, self.results.last_run.marks)
            yield plan
        elif name == DESK_ANSWERS_NAME:
            typed = read_typed_table(path, exam_class.stored_record) if path.is_file() else []
            unique = (exam_class.log.highest_number, self.marker) if self.has_log else ()
            yield scripts_to_begin(exam_class, typed, f"new scripts in {name}", *unique)
            plan, has_lost_deletions = edits_to_typed(exam_class, typed)
            yield plan
        elif path.is_file() and exam_class.scanned.sheets and name == PAGES:
            yield edits_to_pages(exam_class, path)
        elif path.is_file() and exam_class.scanned.sheets:
            yield edits_to_scans(exam_class, read_scan_table(path))
        if has_lost_deletions:
            cause = f"{path}: rows were deleted from a copy that was out of date, and so they still count."
            self.warnings.append(f"{cause} Open it again, and delete them once more.")

    def stray_copies(self, being_read: Collection[Path]) -> Iterator[str]:
        """A warning of each copy of a table, as a sync tool makes, that holds something which is not counted."""
        known = {path.resolve() for path in being_read}
        tables = {
            OVERRIDES_NAME: self.results.folder.path,
            DESK_ANSWERS_NAME: self.exam.path,
            SCANNED_ANSWERS: self.exam.path,
        }
        for name, folder in tables.items():
            table = folder / name
            for copy in sorted(table.parent.glob(f"*{table.stem}*.csv*")):
                is_stray = copy != table and copy.resolve() not in known and not _NOT_A_STRAY.search(copy.name)
                if is_stray and self._holds_more(name, copy):
                    advice = "Give it as --overrides" if name == OVERRIDES_NAME else f"Copy its edits into {table.name}"
                    cause = f"{copy} seems to be a copy of {table.name}, with edits that are not counted."
                    yield f"{cause} {advice}, or delete it."

    def _holds_more(self, name: str, copy: Path) -> bool:
        log = self.exam_class.log
        if any(
            said.value and said.value.get("file", "").endswith(copy.name)
            for key in log.keys("mark")
            for said in log.ever_said(key)
        ):
            return False  # it has been given as --overrides
        try:
            plans = replace(self, warnings=[])._plans_of(name, copy)
            return any(value is not None for plan in plans for value in plan.changes.values())
        except QgenError:
            return True


def _is_edited(folder: Folder, name: str) -> bool:
    """To delete a table that qgen wrote is to delete all its rows."""
    return not folder.is_as_written(name) and (folder.has_written(name) or (folder.path / name).is_file())
