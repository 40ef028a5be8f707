"""Grades a class's answers, writes the results, and says which marks have changed."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Literal

from qgen.api import Progress, StrPath, quiet
from qgen.arithmetic import in_standard_context
from qgen.decisions.exam_class import Plan, void_events
from qgen.decisions.left import unnamed_scripts, what_is_left
from qgen.decisions.override_rows import LastMarks
from qgen.decisions.second_marks import second_marks
from qgen.errors import Place, QgenError
from qgen.exam.paper import Paper
from qgen.exam.record import Record
from qgen.files import csv_bytes
from qgen.grading import result_tables
from qgen.grading.analysis.markers import agreements
from qgen.grading.counting import spare_notes
from qgen.grading.script import Script, Status
from qgen.grading.voids import Void, changed_voids, void_items
from qgen.model.item import item_place
from qgen.render.html.templates import Templates
from qgen.render.pdf.engines import Engine, printing_with
from qgen.render.pdf.pieces import FIGURES_NAME, stored_formulas
from qgen.render.reports.feedback_files import FeedbackFiles, PageOptions, making_feedback
from qgen.store.answer_sources import answer_sources, read_sources, stored_voids
from qgen.store.class_folder import ClassFolder, refuse_forgotten_files
from qgen.store.class_messages import class_messages, missing_answers
from qgen.store.last_run import LastRun
from qgen.store.log_files import read_log
from qgen.store.record_file import open_exam
from qgen.store.results import FEEDBACK_NAME, REPORT_NAME, Results, open_results
from qgen.store.review_list import answers_to_review, give_overrides, write_review_list
from qgen.store.scanned_scripts import write_marked_scripts, writing_in


@dataclass(frozen=True)
class Change:
    """A key or a mark that is not what it was."""

    student_id: str
    item: str
    before: str
    after: str


@dataclass(frozen=True)
class Grade:
    student_id: str
    name: str
    marks: dict[str, float]
    """By item."""
    total: float | None
    """None for a student who was absent."""
    max: float
    status: Status


@dataclass(frozen=True)
class Graded:
    folder: Path
    grades: tuple[Grade, ...]
    changes: tuple[Change, ...]
    """The marks that differ from the last run's in this folder."""
    review: Path
    to_review: int
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


@in_standard_context
def grade(
    folder: StrPath,
    *answers: StrPath,
    overrides: StrPath | Sequence[StrPath] | None = None,
    void: Collection[str] = (),
    unvoid: Collection[str] = (),
    out: StrPath | None = None,
    id_column: str | None = None,
    encoding: str | None = None,
    attempt: Literal["first", "last"] | None = None,
    pdf: bool = False,
    jobs: int = 1,
    templates: StrPath | None = None,
    engine: Engine = "auto",
    progress: Progress = quiet,
    marker: str | None = None,
) -> Graded:
    """Mark the answer files against the record in `folder`, and replace the results all at once.

    With no answer file it reads the scans and the last run's. What was typed at the desk counts above any file.
    Earlier overrides and voids are kept. Each counts for as long as what it was decided on is unchanged.
    `marker` is whose decisions the overrides and voids are: by default a share's marker, or else the login name.
    """
    answer_files = [Path(path) for path in answers]
    override_files = [
        Path(path) for path in ([overrides] if isinstance(overrides, str | PathLike) else overrides or [])
    ]
    inputs = [*answer_files, *override_files]
    with (
        printing_with(engine, at_once=pdf),
        open_exam(Path(folder), "grade", inputs) as (built, record),
        open_results(built, record, None if out is None else Path(out), "grade", inputs) as results,
    ):
        look = Templates.of(record, templates)
        log = read_log(built.path, results.folder.path)
        voids = changed_voids(stored_voids(log, results.last_run), void, unvoid, record)
        sources = answer_sources(results, record, answer_files, id_column, encoding, attempt)
        opened = ClassFolder(built, results, record, log, read_sources(sources, record, voids), marker)
        exam_class = opened.exam_class
        if answer_files and sources.to_read and not sources.scan_table:
            _refuse_file_of_nobody(opened, answer_files[0], bool(override_files) and not record.has_versions)
        if not answer_files:
            refuse_forgotten_files(opened)
        opened.refuse_replaced_scans()
        stamps = give_overrides(opened, override_files, encoding)
        events = void_events(exam_class.voids, voids)
        opened.decide(
            Plan("; ".join(f"{one.item} is {one.after}" for one in events), exam_class.voiding(voids), events=events)
        )
        record, papers = exam_class.record, opened.marks.mark_alone(exam_class, jobs)
        if not papers:
            cause = "there are no answers to grade yet. Give a file of answers, or type them in at `qgen desk`."
            raise QgenError(cause, Place(str(built.path)))
        writing = writing_in(exam_class, built.path)
        options = PageOptions(stored_formulas(built.path), built.path / FIGURES_NAME, look.overrides, pdf, writing)
        with making_feedback(record, papers, options, jobs) as feedback_for:
            marked = opened.marked()
            scripts = list(marked.values())
            left = [*(task.sentence for task in what_is_left(exam_class)), *opened.stray_copies()]
            review, table_notes, table_warnings = _write_tables(results, opened, scripts)
            _write_report(results, opened, look, scripts, review, left)
            page_warnings = _write_feedback(results, feedback_for(scripts), len(papers), progress)
        if pdf:
            page_warnings += write_marked_scripts(results, exam_class, marked, progress)
        notes, warnings = class_messages(opened)
        run = replace(_run(opened, marked), override_files=stamps, left=left)
        opened.stage_with_results(results.folder)
        results.save(run if exam_class.share else sources.noted_in(run, results.folder.path))
        warnings += opened.bring_exam_tables_up_to_date(built)
        opened.keep_marks()

    changes = tuple(changed_marks(results.last_run, run.marks, record, exam_class.counting_voids))
    if changes:
        warnings += results.outdated_exports()
    folder_notes = dict.fromkeys([*built.notes, *results.folder.notes])
    return Graded(
        folder=results.folder.path,
        grades=tuple(map(_grade, scripts)),
        changes=changes,
        review=review,
        to_review=len(answers_to_review(opened)),
        notes=(*notes, *spare_notes(scripts), *table_notes, *folder_notes),
        warnings=(*warnings, *page_warnings, *table_warnings, *missing_answers(opened), *left),
    )


def _run(opened: ClassFolder, marked: Mapping[str, Script]) -> LastRun:
    papers = {label: script.paper for label, script in marked.items()}
    return LastRun(
        marks={label: script.counted_marks for label, script in marked.items()},
        voids=opened.exam_class.voids,
        credit=opened.marks.credit(opened.exam_class),
        sitters={who: {"version": one.version, "name": one.student.name} for who, one in papers.items() if one.version},
        decisions=opened.exam_class.log.digest(),
        students=[[script.student.id, script.student.name] for script in marked.values()],
        questions={label: [asked.question.id for asked in paper.questions] for label, paper in papers.items()},
        unnamed=[
            script.label for script in unnamed_scripts(opened.exam_class) if not script.writer or not script.writer.id
        ],
    )


def _refuse_file_of_nobody(opened: ClassFolder, answer_file: Path, has_overrides: bool) -> None:
    """A first run may have only overrides, for an exam that is marked by hand."""
    sheet = opened.answers.sheet
    if not sheet.answers and (sheet.unmatched or not has_overrides or any(opened.last_run.marks.values())):
        cause = "no row in it is a student of this exam with answers to grade, so the results are left as they were."
        raise QgenError("\n".join([cause, *sheet.warnings[:3]]), Place(str(answer_file)))


def _write_tables(
    results: Results, opened: ClassFolder, scripts: Sequence[Script]
) -> tuple[Path, list[str], list[str]]:
    """Returns the path of the review list, notes and warnings."""
    record, sheet = opened.exam_class.record, opened.answers.sheet
    results.folder.write(result_tables.GRADES_NAME, csv_bytes(result_tables.grade_rows(record, scripts)))
    results.folder.write(result_tables.DETAILS_NAME, csv_bytes(result_tables.detail_rows(record, scripts)))
    review, edited = write_review_list(opened, results)
    warnings = []
    if edited and not opened.exam_class.log.keys("mark"):
        warnings.append(f"The marks in {edited[-1]} count only when it is given as --overrides.")
    if sheet.unmatched or results.folder.is_as_written("unmatched.csv"):
        rows = result_tables.unmatched_rows(record, sheet.unmatched)
        unmatched, also_edited = results.write_worksheet("unmatched.csv", rows)
        edited += also_edited
        if sheet.unmatched:
            warnings.append(f"The answers that match nobody are kept in {unmatched}.")
    return review, [f"{path} has your edits, and is left as it is." for path in edited], warnings


def _write_report(
    results: Results, opened: ClassFolder, look: Templates, scripts: Sequence[Script], review: Path, left: Sequence[str]
) -> None:
    from qgen.render.reports.class_report import report_html  # NumPy need not load before the other cores have work

    settings, markers = opened.exam_class.record.settings, agreements(second_marks(opened.exam_class))
    results.folder.write(REPORT_NAME, report_html(look, settings, scripts, review.name, markers, left).encode())


def _write_feedback(results: Results, files: Iterable[FeedbackFiles], total: int, progress: Progress) -> list[str]:
    """Returns warnings."""
    faults: Counter[str] = Counter()

    def stage(feedback: FeedbackFiles) -> None:
        for name, content in feedback.files.items():
            results.folder.write(f"{FEEDBACK_NAME}/{name}", content)

    with ThreadPoolExecutor(1) as disk:  # a page is flushed while the next is made
        staging = None
        for done, feedback in enumerate(files, 1):
            if staging:
                staging.result()
            staging = disk.submit(stage, feedback)
            if feedback.fault:
                faults[feedback.fault] += 1
            progress("Feedback", done, total)
        if staging:
            staging.result()
    commonest = sorted(faults, key=lambda fault: (-faults[fault], fault))[:1]
    return [f"{faults.total()} student(s) have no feedback page. {fault}" for fault in commonest]


def _grade(script: Script) -> Grade:
    marks = {item: float(mark) for item, mark in script.counted_marks.items()}
    total = float(script.total) if script.marks else None
    return Grade(script.student.id, script.student.name, marks, total, float(script.max_marks), script.status)


def changed_marks(before: LastRun, after: LastMarks, record: Record, voids: Sequence[Void]) -> Iterator[Change]:
    """Where there is no mark, it says `void`, `not-counted` or `absent`. A new student has no changes."""
    papers = {paper.student.id: paper for paper in record.papers}
    for student_id, now in after.items():
        was, paper = before.marks.get(student_id, now), papers[student_id]
        for item in record.items:
            if was.get(item) != now.get(item):
                yield Change(student_id, item, _mark(was, item, paper, before.voids), _mark(now, item, paper, voids))


def _mark(marks: Mapping[str, str], item: str, paper: Paper, voids: Sequence[Void]) -> str:
    if not marks:
        return "absent"
    is_optional = any(item_place(item)[0] in section.numbers for section in paper.choices)
    return marks.get(item, "not-counted" if is_optional and item not in void_items(paper, voids) else "void")
