"""Which answer files a run reads, in which code pages, and what they hold."""

import os
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from qgen.decisions.filed import Filed, Rows, identified_rows
from qgen.decisions.log import Log
from qgen.decisions.standing import ScansRank
from qgen.errors import Place, QgenError
from qgen.exam.record import Record
from qgen.files import read_bytes
from qgen.grading.overrides import paper_basis, short_digest
from qgen.grading.result_tables import DETAILS_NAME, GRADES_NAME, read_typed_answers
from qgen.grading.submissions.answer_shapes import AnswerShape
from qgen.grading.submissions.class_answers import AnswerSheet, read_answers
from qgen.grading.submissions.moodle_report import numbered_columns
from qgen.grading.submissions.student_answers import Attempt
from qgen.grading.voids import Void, void_items
from qgen.scanning.sheets import Reading
from qgen.store.disk import digest_of, file_digest
from qgen.store.last_run import LastRun, read_last_run
from qgen.store.record_file import path_from
from qgen.store.results import RESULTS_NAME, Results
from qgen.store.scan_tables import read_scan_table
from qgen.store.scans import SCANNED_ANSWERS, SHEETS
from qgen.store.typed_table import DESK_ANSWERS_NAME
from qgen.tables.files import Row, Table
from qgen.tables.files.decoding import CODE_PAGES, detected_encoding
from qgen.tables.files.rows import MAX_BYTES
from qgen.tables.ids import IdIndex
from qgen.tables.student import Student

_MOST_TEXTS = 200


@dataclass(frozen=True)
class AnswerSources:
    files: tuple[Path, ...]
    """Never the desk's own file, whose answers count in every run."""
    scan_table: Path | None
    """The exam's own table of scanned answers, if it is among the files. It stands for the scans, and is not read."""
    id_column: str | None
    encoding: str | None
    attempt: Attempt
    papers: dict[str, str]
    """A digest of each paper that the files answer."""
    guesses: dict[Path, str]
    """The code page of each file that is not in Unicode, for when `encoding` names none."""

    @property
    def to_read(self) -> list[Path]:
        return [path for path in self.files if path != self.scan_table]

    def noted_in(self, run: LastRun, results: Path) -> LastRun:
        files = [path_from(results, path) for path in self.files]
        return replace(
            run,
            answer_files=files,
            id_column=self.id_column,
            encoding=self.encoding,
            attempt=self.attempt,
            code_pages={file_digest(path): guess for path, guess in self.guesses.items()},
            papers=self.papers,
        )


@dataclass(frozen=True)
class FileAnswers:
    sources: AnswerSources
    sheet: AnswerSheet
    is_from_details: bool = False
    """Whether the files are not to be had, so that these are the answers that the last run's details show."""

    @property
    def scans_rank(self) -> ScansRank:
        """Of two files that have the same answer the last counts, or the first with --attempt first."""
        sources = self.sources
        if sources.scan_table is None:
            return "unused"
        counting = sources.files[0 if sources.attempt == "first" else -1]
        return "over files" if counting == sources.scan_table else "under files"


def answer_sources(
    results: Results,
    record: Record,
    given: Sequence[Path],
    id_column: str | None = None,
    encoding: str | None = None,
    attempt: Attempt | None = None,
) -> AnswerSources:
    """The files that were given. With none, they are the scans and the last run's, read as that run read them."""
    papers = {paper.student.id: paper_basis(paper) for paper in record.papers}
    run, folder, scanned = results.last_run, results.folder.path, _scan_table(results.built)
    if given:
        desk = (results.built / DESK_ANSWERS_NAME).resolve()
        files = [scanned if scanned and path.resolve() == scanned else path for path in given if path.resolve() != desk]
        guesses = guessed_code_pages([path for path in files if path != scanned], run, folder)
        scan_table = scanned if scanned in files else None
        return AnswerSources(tuple(files), scan_table, id_column, encoding, attempt or "last", papers, guesses)
    if not run.record and isinstance(usual := read_last_run(results.built / RESULTS_NAME), LastRun):
        run, folder = usual, results.built / RESULTS_NAME  # for the first run into another folder
    if any(run.marks.values()) and not run.exam_folder:
        raise QgenError(
            "an earlier qgen wrote these results, and did not note their answer files. Name them.", Place(str(folder))
        )
    files = [Path(os.path.normpath(folder.resolve() / name)) for name in run.answer_files]
    to_read = [path for path in files if path != scanned]
    for path in to_read:
        if not path.is_file():
            cause = "the last run read its answers here, but the file has gone. Name the answer files."
            raise QgenError(cause, Place(str(path)))
    if to_read and any(papers.get(paper_id, basis) != basis for paper_id, basis in run.papers.items()):
        cause = "the papers have been drawn again since the answers behind these results were read."
        raise QgenError(f"{cause} Name the answer files, or move this folder away to start afresh.", Place(str(folder)))
    how = id_column or run.id_column, encoding or run.encoding, attempt or run.attempt
    sources = AnswerSources(tuple(files), None, *how, papers, guessed_code_pages(to_read, run, folder))
    return with_scans(sources, results.built)


def _scan_table(built: Path) -> Path | None:
    return built.resolve() / SCANNED_ANSWERS if (built / SHEETS).is_file() else None


def with_scans(sources: AnswerSources, built: Path) -> AnswerSources:
    """The sources with the exam's scanned answers, if it has any. They come first, unless they had a place already."""
    scanned = _scan_table(built)
    files = (scanned, *sources.files) if scanned and scanned not in sources.files else sources.files
    return replace(sources, files=files, scan_table=scanned)


def read_sources(sources: AnswerSources, record: Record, voids: Collection[Void]) -> FileAnswers:
    if not sources.to_read:
        return FileAnswers(sources, AnswerSheet({}))
    sheet = read_answers(
        sources.to_read,
        record.students,
        record.items,
        optional_items=_items_needing_no_answer(record, [void for void in voids if void.counts_in(record)]),
        papers=record.papers,
        alternatives=[record.items_in(section) for section in record.sections if section.answer],
        coded=record.is_coded,
        has_versions=record.has_versions,
        id_column=sources.id_column,
        encoding=sources.encoding,
        guesses=sources.guesses,
        attempt=sources.attempt,
        rules=record.rules,
        online_quiz=partial(_quiz_shape, record),
        has_scans=sources.scan_table is not None,
    )
    return FileAnswers(sources, sheet)


def stored_voids(log: Log, run: LastRun) -> list[Void]:
    """Until a folder has a log, they are in the last run's file."""
    return [Void(**value) for _, value in log.values("void")] if log.keys("void") else run.voids


def last_answers(results: Results, record: Record, log: Log) -> FileAnswers:
    """From the last run's files. Where those are not to be had, its details say what was typed."""
    run = results.last_run
    try:
        return read_sources(answer_sources(results, record, ()), record, stored_voids(log, run))
    except QgenError:
        answers = read_typed_answers(results.folder.path / DETAILS_NAME, record.has_versions)
        sources = with_scans(AnswerSources((), None, None, None, "last", {}, {}), results.built)
        index = IdIndex(run.sitters if record.has_versions else (student.id for student in record.students))
        known = {found: typed for who, typed in answers.items() if (found := index.match(who))}
        return FileAnswers(sources, AnswerSheet(known, sitters=run.sitters), is_from_details=True)


def filed_rows(answers: FileAnswers, record: Record, log: Log) -> Rows:
    sheet, by_id = answers.sheet, {}
    unconfirmed = _unconfirmed_in_copies(sheet, record)
    for who, typed in sheet.answers.items():
        sitter = sheet.sitters.get(who)
        writer = Student(who, sitter["name"]) if sitter else sheet.identities.get(who)
        version = sitter["version"] if sitter else ""
        by_id[who] = Filed(typed, sheet.doubts.get(who, {}), writer, version, unconfirmed.get(who, {}))
    files = short_digest(sorted(path.name for path in answers.sources.to_read))
    rows = identified_rows(by_id, files, log, has_versions=record.has_versions)
    return replace(rows, notes={}, warnings=()) if answers.is_from_details else rows


def _unconfirmed_in_copies(sheet: AnswerSheet, record: Record) -> dict[str, dict[str, Reading]]:
    """The answers in any copy of scans/answers.csv that no person has confirmed, by student and item."""
    index, found = IdIndex(sheet.answers), dict[str, dict[str, Reading]]()
    for row in (row for table in sheet.scan_tables for row in read_scan_table(Path(table))):
        who = index.match(row.paper if row.paper and not record.has_versions else row.student_id)
        if who and row.status != "confirmed":
            doubt = "" if row.status == "accepted" else "It is not confirmed."
            found.setdefault(who, {})[row.item] = Reading(row.text, row.confidence, doubt)
    return found


def _items_needing_no_answer(record: Record, voids: Collection[Void]) -> set[str]:
    """Those that are void, or marked by hand, on every paper."""
    needed: set[str] = set()
    for paper in record.papers:
        needed |= {item.name for item in paper.items if not item.part.is_marked_by_hand} - void_items(paper, voids)
    return set(record.items) - needed


def guessed_code_pages(files: Sequence[Path], run: LastRun, results: Path) -> dict[Path, str]:
    """Of those that are not in Unicode. Another guess could move a mark, so a file that is as it was in the last `run`
    has the code page that it had then. `results` is that run's folder.
    """
    guesses = {}
    for path in files:
        data = read_bytes(path, MAX_BYTES)
        if (guess := detected_encoding(data)) in CODE_PAGES:
            if run.code_pages is None:
                guesses[path] = _as_in_results(data, guess, results)
            else:
                guesses[path] = run.code_pages.get(digest_of(data), guess)
    return guesses


def _as_in_results(data: bytes, guess: str, results: Path) -> str:
    """For results that name no code page: the one that gives most of their answers, and then of their ids and names."""
    answers = {text for typed in read_typed_answers(results / DETAILS_NAME).values() for text in typed.values()}
    grades = results / GRADES_NAME
    people = grades.read_text(encoding="utf-8-sig", errors="replace").replace("\n", ",") if grades.is_file() else ""
    evidence = [_not_ascii(answers), _not_ascii({cell.strip('"') for cell in people.split(",")})]

    def merit(code_page: str) -> list[int]:
        try:
            text = data.decode(code_page)
        except UnicodeDecodeError:
            return []
        return [sum(known in text for known in texts) for texts in evidence]

    return max([guess, *CODE_PAGES], key=merit)


def _not_ascii(texts: Collection[str]) -> list[str]:
    return sorted(text for text in texts if not text.isascii())[:_MOST_TEXTS]


def _quiz_shape(
    record: Record, table: Table, owner_of: Callable[[Row], str | None], warn: Callable[[str], None]
) -> AnswerShape | None:
    """Only a table of responses can be a quiz's, so no other has to wait for the code that draws quizzes."""
    if not numbered_columns(table, "response"):
        return None
    from qgen.lms.returned_quiz import quiz_shape

    return quiz_shape(record, table, owner_of, warn)
