"""The class as it now stands, kept in step with its folder.

The folder is locked only during a read or a decision, so commands can run while the desk is open.
"""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from qgen.decisions.exam_class import ExamClass, Plan, undoing
from qgen.decisions.log import Decision
from qgen.decisions.scripts import HandedIn
from qgen.desk.queue import Card, Queue
from qgen.errors import QgenError
from qgen.exam.record import RECORD_NAME, Record
from qgen.grading.script import Script
from qgen.render.maths.typesetting import recall_formulas
from qgen.render.pdf.pieces import stored_formulas
from qgen.store.answer_sources import AnswerSources, answer_sources, read_sources, stored_voids, with_scans
from qgen.store.class_folder import ClassFolder, refuse_forgotten_files
from qgen.store.class_messages import class_messages
from qgen.store.folder import Folder, open_folder
from qgen.store.last_run import LAST_RUN_NAME
from qgen.store.log_files import log_paths, read_log
from qgen.store.record_file import open_exam, path_from, record_digest
from qgen.store.results import OVERRIDES_NAME, RESULTS_NAME, Results, open_results
from qgen.store.scans import PAGES, SCANNED_ANSWERS, SHEETS, SORTING
from qgen.store.share_file import SHARE_NAME
from qgen.store.typed_table import DESK_ANSWERS_NAME

Stamp = dict[Path, tuple[int, int, int]]
"""It changes whenever one of the files does."""

_TABLES = (DESK_ANSWERS_NAME, SCANNED_ANSWERS, PAGES, f"{RESULTS_NAME}/{OVERRIDES_NAME}", f"{RESULTS_NAME}/history.csv")
_OTHER_FILES = (RECORD_NAME, SHARE_NAME, SHEETS, SORTING, f"{RESULTS_NAME}/{LAST_RUN_NAME}")


class Stale(QgenError):
    """The page decided on something that has changed since it was shown."""

    def __init__(self) -> None:
        super().__init__("Not saved: another tab or a command has changed this. Look at it as it now stands.")


class Marking:
    """It is for one thread at a time."""

    def __init__(self, path: Path, answer_files: Sequence[Path] = (), jobs: int = 1, marker: str | None = None) -> None:
        """Any `answer_files` take the place of the last run's, for later runs too."""
        self.path, self.results, self._marker = path, path / RESULTS_NAME, marker
        self._known: tuple[str, Record] | None = None
        self.scripts: dict[str, Script] = {}
        """By label, in the roster's order."""
        self.table_fault = ""
        """Why a table could not be written after the last decision."""
        self._read(answer_files, jobs)
        recall_formulas(stored_formulas(path))

    @property
    def exam_class(self) -> ExamClass:
        return self.folder.exam_class

    def _read(self, answer_files: Sequence[Path], jobs: int) -> None:
        with open_exam(self.path, "desk") as (exam, record), open_results(exam, record, None, "desk") as results:
            digest, stamp = record_digest(self.path), _stamp(self._own_files())
            same = self._known[1] if self._known and self._known[0] == digest else None
            record, log = same or record, read_log(self.path, self.results)
            sources = _sources(results, record, answer_files)
            stamp |= _stamp(sources.to_read)
            answers = read_sources(sources, record, stored_voids(log, results.last_run))
            folder = ClassFolder(exam, results, record, log, answers, self._marker)
            if not answer_files:
                refuse_forgotten_files(folder)
            folder.refuse_replaced_scans()
            if same:
                folder.marks = self.folder.marks
            else:
                folder.recall_marks()
            folder.marked(jobs)
            written = folder.save_log()
            folder.note_sources(results)
            if not same:
                folder.keep_marks()
            self.folder: ClassFolder = folder
            self.stamp, self._known, self.scripts = stamp, (digest, record), {}
            self._restamp([*written, self.results / LAST_RUN_NAME])
            if written and self.stamp_now() == self.stamp:  # a table may have been saved while the class was marked
                self._write_tables(exam, results.folder)
        self._take_marks()

    def _own_files(self) -> list[Path]:
        return [*(self.path / name for name in (*_TABLES, *_OTHER_FILES)), *log_paths(self.path)]

    def stamp_now(self) -> Stamp:
        """It differs from `stamp` once something else has changed a file that the marks depend on."""
        return _stamp([*self._own_files(), *self.folder.answers.sources.to_read])

    def _restamp(self, written: Iterable[Path]) -> None:
        """Only for what the desk has just written. Another machine's log may have arrived meanwhile."""
        self.stamp = {**self.stamp, **_stamp(written)}

    def _write_tables(self, exam: Folder, results: Folder) -> None:
        try:
            self.folder.save_tables(exam, results)
            self.table_fault = ""
        except OSError as error:
            name = Path(error.filename2 or error.filename or "A table").name
            self.table_fault = f"{name} cannot be written, and will be out of date until you close it."
        except QgenError as error:
            self.table_fault = str(error).replace(" Nothing was changed.", "")
        self._restamp(self.path / name for name in _TABLES)

    def _take_marks(self) -> None:
        before, self.scripts = self.scripts, self.folder.marked()
        if list(before) == list(self.scripts) and before:
            self.queue.update(script for label, script in self.scripts.items() if script is not before[label])
        else:
            self.queue: Queue = Queue(self.scripts.values(), self.is_mine)

    def refresh(self) -> None:
        """Take in whatever a command, another marker, or a person with a spreadsheet has changed."""
        if self.stamp_now() != self.stamp:
            self._read((), jobs=1)

    def decide(self, plan: Callable[[], Plan], screen: str = "") -> Decision | None:
        """Save the decision that `plan` makes from the class as it is on disk. It is None if that changes nothing."""
        while True:
            self.refresh()
            with open_folder(self.path, "desk") as exam, open_folder(self.results, "desk") as results:
                if self.stamp_now() != self.stamp:
                    continue
                planned, stamp = plan(), self.stamp
                if not planned.changes and not planned.undoes:
                    return None
                self.stamp = {}  # if it cannot be saved, the class is read again without it
                decision = self.folder.decide_and_mark(planned, screen)
                written = self.folder.save_log()
                self.stamp = stamp
                self._write_tables(exam, results)
                self._restamp(written)
            self._take_marks()
            return decision

    @property
    def to_undo(self) -> Decision | None:
        return self.exam_class.log.last_to_undo(self.folder.marker)

    def undo(self, decision_id: str) -> Decision:
        """Only the one that the page offered, so that nothing else is undone in its place. Returns it."""

        def plan() -> Plan:
            if not self.to_undo or self.to_undo.id != decision_id:
                raise Stale
            return undoing(self.exam_class, self.to_undo)

        self.decide(plan)
        return self.exam_class.log.decisions[decision_id]

    def has_results(self) -> bool:
        """Whether the results hold every decision, and the marks that the scripts now have."""
        run = self.folder.last_run
        if (
            not run.is_finished
            or not self._known
            or (run.record, run.decisions) != (self._known[0], self.exam_class.log.digest())
        ):
            return False
        return run.marks == {label: script.counted_marks for label, script in self.scripts.items()}

    def warnings(self) -> list[str]:
        return [*class_messages(self.folder)[1], *self.folder.stray_copies()]

    def handed_in(self, label: str) -> HandedIn:
        if label not in self.exam_class.scripts:
            raise Stale
        return self.exam_class.scripts[label]

    def is_mine(self, card: Card) -> bool:
        """In a marker's share, only some items are."""
        share = self.exam_class.share
        return not share or card.mark.item.name in share.items_of(self.handed_in(card.student_id))

    def script(self, label: str) -> Script:
        """An absent student's is marked as if they had come, so that it can be shown and filled in."""
        handed_in = self.handed_in(label)
        return (
            self.scripts[label]
            if self.scripts[label].marks
            else self.folder.marks.as_if_present(self.exam_class, handed_in)
        )

    def card(self, label: str, item: str) -> Card:
        script = self.script(label)
        for mark in script.marks:
            if mark.item.name == item:
                return Card(script, mark)
        raise QgenError(f"This student's paper has no item {item[:20]}.")


def _sources(results: Results, record: Record, given: Sequence[Path]) -> AnswerSources:
    """The last run's files are read as that run read them, even when they are named again."""
    run = results.last_run
    if [path_from(results.folder.path, path) for path in given] != run.answer_files:
        return answer_sources(results, record, given)
    sources = answer_sources(results, record, given, run.id_column, run.encoding, run.attempt)
    return with_scans(sources, results.built)


def _stamp(paths: Iterable[Path]) -> Stamp:
    found = ((path, path.stat()) for path in paths if path.is_file())
    return {path: (status.st_ino, status.st_mtime_ns, status.st_size) for path, status in found}
