"""A class, read from its exam's folder: the log, the scans and the answer files, with any edits to the tables taken in.

Decisions are made in memory, and `save` then adds them to the log and writes the tables that follow from it.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from qgen.decisions.class_marks import ClassMarks
from qgen.decisions.exam_class import ExamClass, Plan
from qgen.decisions.log import Decision, Log
from qgen.decisions.scripts import HandedIn
from qgen.errors import Place, QgenError
from qgen.exam.record import Record, as_sat
from qgen.grading.result_tables import DETAILS_NAME, read_typed_answers
from qgen.grading.script import Script
from qgen.scanning.sheets import sheet_shown_in
from qgen.store.answer_sources import FileAnswers, answer_sources, filed_rows, last_answers, read_sources, stored_voids
from qgen.store.class_tables import ClassTables
from qgen.store.folder import Folder
from qgen.store.history import HISTORY_NAME, mark_events, rows_to_take_in
from qgen.store.kept_marks_file import read_kept_marks, write_kept_marks
from qgen.store.log_files import append_decisions, log_folder, marker_called, read_log, stage_decisions
from qgen.store.results import Results
from qgen.store.scan_tables import read_scan_table
from qgen.store.scans import SCANNED_ANSWERS, read_scans
from qgen.store.share_file import read_share
from qgen.store.table_edits import TableEdits


class ClassFolder:
    def __init__(
        self, exam: Folder, results: Results, record: Record, log: Log, answers: FileAnswers, marker: str | None = None
    ) -> None:
        """Both folders must be locked."""
        self.path, self.results_path, self.answers = exam.path, results.folder.path, answers
        self.last_run = results.last_run
        self.is_elsewhere = log_folder(self.path, self.results_path) != self.path
        self.warnings: list[str] = []
        self.unsaved: list[Decision] = []
        self.marks = ClassMarks()
        self._marked: dict[str, Script] = {}
        self._to_mark: dict[HandedIn, None] | None = None
        """None for everyone."""
        scanned, share = read_scans(self.path, record), read_share(self.path)
        self.marker, self.is_marker_named = marker_called(marker, share.share.marker if share else ""), bool(marker)
        if share:
            scanned = replace(scanned, order=share.order, wants_every_page=share.wants_every_page)
            self.exam_class = ExamClass(record, log, share.rows, scanned, share.scans_rank, share.share)
        else:
            rows = filed_rows(answers, record, log)
            self.exam_class = ExamClass(as_sat(record, answers.sheet.sat), log, rows, scanned, answers.scans_rank, None)
            self.exam_class.credit = self.last_run.credit
        self.tables = ClassTables(self.exam_class)
        self._edits = TableEdits(self.exam_class, exam, results, self.marker, self.warnings)
        self._take_in_tables(results)

    def _take_in_tables(self, results: Results) -> None:
        edits, history = self._edits, self.results_path / HISTORY_NAME
        if history.is_file() and not (edits.has_own_log and results.folder.is_as_written(HISTORY_NAME)):
            for time, marker, event in list(rows_to_take_in(history, self.exam_class.log)):
                self.add(self.exam_class.decision(Plan("", {}, events=[event]), marker, time))
        self._decide_about_scripts(edits.about_scripts())
        for plan in edits.about_marks():
            self.decide(plan)
        self._decide_about_scripts(edits.about_missing_pages())
        self.decide(Plan("", self.exam_class.rows.notes))
        if not edits.has_own_log:
            self.add(self.exam_class.decision(Plan("", {}), "", ""))  # so that the folder has a log from now on
        if self.exam_class.share:
            self._decide_about_scripts(edits.answers_for_share(self.answers.sheet))

    def _decide_about_scripts(self, plans: Iterable[Plan]) -> None:
        """A run with --out elsewhere saves none of these. It changes nothing in the exam, which may be an archive."""
        saved = len(self.unsaved)
        for plan in plans:
            self.decide(plan)
        if self.is_elsewhere:
            del self.unsaved[saved:]

    def decide(self, plan: Plan) -> None:
        """What qgen notes for itself has no time and no marker, and so is the same on any machine."""
        if plan.changes:
            marker, time = (self.marker, None) if plan.summary else ("", "")
            self.add(self.exam_class.decision(plan, marker, time))

    def add(self, decision: Decision) -> None:
        self._take_touched(self.exam_class.add(decision))
        self.unsaved.append(decision)
        self.tables.add_to_history(decision)

    def _take_touched(self, touched: Sequence[HandedIn]) -> None:
        self.tables.forget_scripts(touched)
        if self._to_mark is not None and len(touched) < len(self.exam_class.scripts):
            self._to_mark |= dict.fromkeys(touched)
        else:
            self._to_mark = None

    def decide_and_mark(self, plan: Plan, screen: str) -> Decision:
        """Its history has the marks before and after of the items that it is about, and of any that moved with them."""
        scripts = {script_id: self.exam_class.by_id.get(script_id) for script_id, _ in plan.comments}
        before = {who: self.marked().get(script.label) for who, script in scripts.items() if script}
        decision = self.exam_class.decision(plan, self.marker)._replace(screen=screen)
        self._take_touched(self.exam_class.add(decision))
        events = list(plan.events)
        for script_id, old in before.items():
            if script := self.exam_class.by_id.get(script_id):
                comments = {item: comment for (who, item), comment in plan.comments.items() if who == script_id}
                events += mark_events(old, self.marked().get(script.label), comments)
        decision = self.exam_class.log.decisions[decision.id] = decision._replace(events=tuple(events))
        self.unsaved.append(decision)
        self.tables.add_to_history(decision)
        return decision

    def add_all(self, decisions: Sequence[Decision]) -> None:
        """Those of another folder."""
        for decision in decisions:
            self.exam_class.log.add(decision)
        self.unsaved += decisions
        self.exam_class.arrange()
        self.tables, self._to_mark = ClassTables(self.exam_class), None

    def take_new_sheets(self, record: Record) -> None:
        self.exam_class.scanned = read_scans(self.path, record)
        if self.exam_class.scans_rank == "unused":
            self.exam_class.scans_rank = "under files"
        self.exam_class.arrange()
        self._to_mark = None

    def marked(self, jobs: int = 1) -> dict[str, Script]:
        """Every script's marks as they now stand, by label."""
        scripts = self.exam_class.scripts
        due = list(scripts.values() if self._to_mark is None else self._to_mark)
        if due or self._to_mark is None:
            fresh = self.marks.marked(self.exam_class, due, jobs)
            self._marked = fresh if len(fresh) == len(scripts) else {**self._marked, **fresh}
            self.tables.forget_scripts(scripts[label] for label in fresh)
        self._to_mark = {}
        return self._marked

    def recall_marks(self) -> None:
        """Before anything is marked. Results are never made from these: `grade` always marks afresh."""
        self.marks.recall(read_kept_marks(self.results_path), self.exam_class.record)

    def keep_marks(self) -> None:
        """So that the desk opens quickly."""
        if not self.is_elsewhere and self.marks.has_marked_afresh:
            write_kept_marks(self.results_path, self.marks.to_keep(self.exam_class.record))

    def save(self, exam: Folder, results: Folder) -> None:
        """The decisions are on disk first. A table that cannot be written after that is only out of date."""
        self.save_log()
        self.save_tables(exam, results)

    def save_log(self) -> list[Path]:
        """Returns the files that it added to."""
        written, self.unsaved = append_decisions(self.path, self.unsaved), []
        return written

    def note_sources(self, results: Results) -> None:
        """Store which answer files are in use, for the next run."""
        run = (
            self.last_run if self.exam_class.share else self.answers.sources.noted_in(self.last_run, self.results_path)
        )
        if run.answer_files != self.last_run.answer_files:
            run = replace(run, is_finished=False)
        if run != self.last_run or results.format_1:
            results.stage_run(run)
            results.folder.commit()
            self.last_run = run

    def save_tables(self, exam: Folder, results: Folder) -> None:
        try:
            self.stage_exam_tables(exam)
            exam.commit()
            self.tables.stage_in_results(results)
            results.commit()
        except BaseException:
            self.tables.forget_what_was_staged()
            raise

    def stage_exam_tables(self, exam: Folder) -> None:
        if self.exam_class.scanned.sheets:
            self.marked()
        self.tables.stage_in_exam(exam, self.marks.to_confirm)

    def bring_exam_tables_up_to_date(self, exam: Folder) -> list[str]:
        """After the results have been saved. Returns warnings, since no decision rests on these tables."""
        if not self.is_elsewhere:
            try:
                self.stage_exam_tables(exam)
                exam.commit()
            except OSError as error:
                return [f"{error.filename2 or error.filename} is out of date: it cannot be written ({error.strerror})."]
        return []

    def refuse_replaced_scans(self) -> None:
        read, table = self.exam_class.scanned, self.path / SCANNED_ANSWERS
        replaced = {sheet.id for sheet in read.sheets.values() if sheet.token and sheet.token not in read.layouts}
        is_graded = self.exam_class.scans_rank != "unused" and table.is_file()
        tables = [*[table] * is_graded, *map(Path, self.answers.sheet.scan_tables)] if replaced else []
        for path in tables:
            if any(sheet_shown_in(row.picture) in replaced for row in read_scan_table(path)):
                cause = "these answers were scanned from papers that a later build has replaced."
                raise QgenError(f"{cause} Run `qgen scan` on this folder to drop them.", Place(str(path)))

    def stage_with_results(self, results: Folder) -> None:
        """So that the log, its tables and the results all change together."""
        stage_decisions(results, log_folder(self.path, self.results_path), self.unsaved)
        self.unsaved = []
        self.tables.stage_in_results(results)

    def stray_copies(self) -> list[str]:
        return list(self._edits.stray_copies(self.answers.sources.files))


def open_class(
    exam: Folder, results: Results, record: Record, marker: str | None = None, *, needs_files: bool = True
) -> ClassFolder:
    """With the last run's answer files. Unless it `needs_files`, that run's details serve if they have gone."""
    log = read_log(exam.path, results.folder.path)
    if not needs_files:
        return ClassFolder(exam, results, record, log, last_answers(results, record, log), marker)
    answers = read_sources(answer_sources(results, record, ()), record, stored_voids(log, results.last_run))
    opened = ClassFolder(exam, results, record, log, answers, marker)
    refuse_forgotten_files(opened)
    return opened


def refuse_forgotten_files(opened: ClassFolder) -> None:
    """With grading.json gone, nothing says which files held the answers, and their students would seem absent."""
    exam_class = opened.exam_class
    if opened.answers.sources.to_read or opened.last_run.exam_folder or exam_class.share:
        return
    graded = read_typed_answers(opened.results_path / DETAILS_NAME, exam_class.stored_record.has_versions)
    scripts = (exam_class.find(who) for who, typed in graded.items() if any(typed.values()))
    if exam_class.log.keys("row") or any(not (script and exam_class.standing(script).answers) for script in scripts):
        cause = (
            "answers were graded from files that qgen no longer has a note of, so the results are left as they were."
        )
        raise QgenError(f"{cause} Name the answer files.", Place(str(opened.results_path)))
