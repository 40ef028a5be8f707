"""Writes the tables that follow from the log. It remembers each script's rows, so one decision costs little."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path

from qgen.decisions.exam_class import ExamClass
from qgen.decisions.log import Decision
from qgen.decisions.scripts import HandedIn
from qgen.errors import QgenError
from qgen.files import csv_bytes
from qgen.store.folder import Folder
from qgen.store.history import HISTORY_HEADINGS, HISTORY_NAME, history_content, with_decision
from qgen.store.override_table import (
    OVERRIDE_HEADINGS,
    OverrideRow,
    override_content,
    override_rows_of,
    rows_of_departed,
)
from qgen.store.results import OVERRIDES_NAME
from qgen.store.scan_tables import page_rows, scan_cells, scan_headings, scan_rows_of
from qgen.store.scans import PAGES, SCANNED_ANSWERS
from qgen.store.typed_table import DESK_ANSWERS_NAME, TypedRow, departed_typed_rows, typed_content, typed_rows_of
from qgen.tables.files import read_table


class ClassTables:
    def __init__(self, exam_class: ExamClass) -> None:
        self._class = exam_class
        self._overrides: dict[HandedIn, list[OverrideRow]] = {}
        self._typed: dict[HandedIn, list[TypedRow]] = {}
        self._scanned: dict[HandedIn, list[list[str]]] = {}
        self._history: bytes | None = None
        self._written: dict[str, object] = {}
        """What each table was last staged from."""

    def forget_scripts(self, scripts: Iterable[HandedIn]) -> None:
        for script in scripts:
            for rows in (self._overrides, self._typed, self._scanned):
                rows.pop(script, None)

    def add_to_history(self, decision: Decision) -> None:
        if self._history is not None:
            self._history = with_decision(self._history, decision)

    def forget_what_was_staged(self) -> None:
        self._written.clear()

    def override_rows(self) -> list[OverrideRow]:
        known = self._overrides
        self._overrides = {
            one: known[one] if one in known else override_rows_of(self._class, one) for one in self._class.everyone
        }
        return [*(row for rows in self._overrides.values() for row in rows), *rows_of_departed(self._class)]

    def typed_rows(self) -> list[TypedRow]:
        known = self._typed
        self._typed = {
            one: known[one] if one in known else typed_rows_of(self._class, one.id) for one in self._class.everyone
        }
        return [*(row for rows in self._typed.values() for row in rows), *departed_typed_rows(self._class)]

    def stage_in_results(self, results: Folder) -> None:
        """overrides.csv and history.csv."""
        rows = self.override_rows()
        if self._is_due(results, OVERRIDES_NAME, rows, is_wanted=bool(rows)):
            _adopt_if_plain(results, OVERRIDES_NAME, OVERRIDE_HEADINGS)
            results.write(OVERRIDES_NAME, override_content(rows))
        if self._history is None:
            self._history = history_content(self._class.log)
        if self._history and self._is_due(results, HISTORY_NAME, self._history, is_wanted=True):
            _adopt_if_plain(results, HISTORY_NAME, HISTORY_HEADINGS)
            results.write(HISTORY_NAME, self._history)

    def stage_in_exam(self, exam: Folder, to_confirm: Mapping[str, Collection[str]]) -> None:
        """desk-answers.csv, and the scans' tables. `to_confirm` is by script."""
        exam_class, rows = self._class, self.typed_rows()
        if self._is_due(exam, DESK_ANSWERS_NAME, rows, is_wanted=bool(rows)):
            exam.overwrite(DESK_ANSWERS_NAME, typed_content(exam_class, rows))
        if not exam_class.scanned.sheets or exam_class.scans_rank == "unused":
            return
        record, known = exam_class.stored_record, self._scanned
        self._scanned = {
            script: known.get(script)
            or [
                scan_cells(record, script, row)
                for row in scan_rows_of(exam_class, script, to_confirm.get(script.id, ()))
            ]
            for script in (exam_class.by_id[bundle.key] for bundle in exam_class.pile.bundles)
        }
        answers = [scan_headings(record), *(row for rows in self._scanned.values() for row in rows)]
        for name, table in ((SCANNED_ANSWERS, answers), (PAGES, list(page_rows(exam_class)))):
            if self._is_due(exam, name, table, is_wanted=True):
                exam.overwrite(name, csv_bytes(table))

    def _is_due(self, folder: Folder, name: str, source: object, *, is_wanted: bool) -> bool:
        """A table that would be empty is not made, and is forgotten if a person has deleted it."""
        if not is_wanted and not (folder.path / name).is_file():
            folder.remove(name)
            return False
        is_due, self._written[name] = self._written.get(name) != source, source
        return is_due


def _adopt_if_plain(results: Folder, name: str, headings: Sequence[str]) -> None:
    """Edits to the rows have been taken in. A copy is kept only if a person added columns.

    A file that qgen is not known to have written is its own if it has every one of its columns.
    """
    path = results.path / name
    if path.is_file() and not results.is_as_written(name):
        found = _headings(path)
        if set(headings) <= found and not results.has_written(name):
            results.adopt_as_edited(name)
        if results.has_written(name) and found <= set(headings):
            results.adopt(name)


def _headings(path: Path) -> set[str]:
    try:
        return set(read_table(path, lambda headings: int("item" in headings)).headings) - {""}
    except QgenError:
        return set()
