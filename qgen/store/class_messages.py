"""What the lecturer is told of a class's answers and decisions, by `qgen grade` and at the desk."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from qgen.decisions.class_marks import version_doubt
from qgen.decisions.exam_class import ExamClass
from qgen.decisions.left import differences, lapsed_marks
from qgen.errors import QgenError, some_of
from qgen.exam.record import Record
from qgen.grading.submissions.override_file import read_overrides
from qgen.grading.voids import Void
from qgen.parts.numeric.reading.number import is_blank
from qgen.store.answer_sources import stored_voids
from qgen.store.class_folder import ClassFolder
from qgen.store.format_2_decisions import NOTES_NAME
from qgen.store.last_run import LastRun, read_last_run
from qgen.store.log_files import DECISIONS_NAME, log_paths, read_log
from qgen.store.results import OVERRIDES_NAME, RESULTS_NAME
from qgen.store.typed_table import DESK_ANSWERS_NAME, typed_messages


def class_messages(opened: ClassFolder) -> tuple[list[str], list[str]]:
    """Notes and warnings."""
    exam_class, sheet = opened.exam_class, opened.answers.sheet
    standing = {label: exam_class.standing(script) for label, script in exam_class.scripts.items()}
    typed_notes, typed_warnings = typed_messages(
        exam_class, opened.tables.typed_rows(), opened.path / DESK_ANSWERS_NAME
    )
    void_notes, void_warnings = _void_messages(exam_class.voids, exam_class.stored_record)
    notes = [*sheet.notes, *typed_notes, *void_notes]
    if counting := sum(len(own.counting) for own in standing.values()):
        how = f"withdraw it at the desk, or delete its row from {opened.results_path / OVERRIDES_NAME}"
        notes.append(f"{counting} override(s) apply. To drop one, {how}.")
    warnings = [*sheet.warnings, *exam_class.rows.warnings, *typed_warnings]
    warnings += filter(None, (version_doubt(exam_class, script) for script in exam_class.scripts.values()))
    if both := [
        f"{label} {item}" for label, own in standing.items() for item in own.displaced if item not in own.typed
    ]:
        counts = "The scans count" if exam_class.scans_rank == "over files" else "The file counts"
        warnings.append(f"An answer file and the scans differ on {len(both)} answer(s). {counts}: {some_of(both)}.")
    found = differences(exam_class)
    warnings += [*opened.warnings, *lapsed_marks(exam_class), *[found.sentence] * bool(found.answers), *void_warnings]
    return notes, [*warnings, *(_left_behind(exam_class, opened.path) if opened.is_elsewhere else ())]


def _void_messages(voids: Sequence[Void], record: Record) -> tuple[list[str], list[str]]:
    """Notes and warnings. A void outlasts a corrected key, since the class has been told of it, but not in silence."""
    counting = [void for void in voids if void.counts_in(record)]
    notes, warnings = [], []
    if counting:
        notes.append(f"Not counted: {_listed(counting)}. --unvoid counts an item again.")
    if lapsed := [void for void in voids if void not in counting]:
        cause = f"The void of {_listed(lapsed)} was decided on other questions or papers, and no longer applies."
        warnings.append(f"{cause} Give --void again if it stands, or --unvoid to forget it.")
    if edited := [void for void in counting if void.predates_edit(record)]:
        cause = f"The question of {_listed(edited)} has been edited since that was voided, and it is still not counted."
        warnings.append(f"{cause} Give --unvoid if its key is mended, or --void again to confirm.")
    return notes, warnings


def _listed(voids: Sequence[Void]) -> str:
    return ", ".join(dict.fromkeys(map(str, voids)))


def _left_behind(exam_class: ExamClass, built: Path) -> Iterator[str]:
    """A warning, where results in another folder lack what was decided for the exam's own, as at the desk."""
    usual, record = built / RESULTS_NAME, exam_class.record
    try:
        log, run, path = read_log(built, usual), read_last_run(usual), usual / OVERRIDES_NAME
        decided = read_overrides(path, record.students, record.items) if path.is_file() else ()
    except QgenError:
        return  # those results are not this run's to mend
    lacking, own = [], exam_class.log
    scripts = ((exam_class.find(row.student_id), row.item) for row in decided)
    if any(script and (item,) not in script.said(own, "mark") for script, item in scripts):
        lacking.append(f"overrides (give --overrides {path})")
    voids = stored_voids(log, run) if isinstance(run, LastRun) else run.voids
    if names := sorted(set(map(str, voids)) - set(map(str, exam_class.voids))):
        lacking.append(f"voids (give --void {','.join(names)})")
    if any(not own.latest(key) for key, _ in log.values("value")):
        lacking.append(f"method marks (copy the folder {built / DECISIONS_NAME} beside these results)")
    elif not log_paths(built) and (usual / NOTES_NAME).is_file() and not own.keys("value"):
        lacking.append(f"any method marks in {usual / NOTES_NAME} (grade once without --out)")
    if lacking:
        yield f"These marks lack what was decided in {usual}: {'; '.join(lacking)}."


def missing_answers(opened: ClassFolder) -> Iterator[str]:
    """Warnings of students whose answers may have been left out by accident, whatever overrides they have."""
    exam_class, last_run = opened.exam_class, opened.last_run
    empty, gone, only_overridden = [], [], []
    for label, marked in opened.marked().items():
        script = exam_class.scripts[label]
        standing = exam_class.standing(script)
        needs_answers = any(not mark.item.part.is_marked_by_hand and mark.max_marks for mark in marked.marks)
        if standing.is_said_absent:
            continue
        if script.filed or standing.answers:
            if not any(mark.typed.strip() for mark in marked.marks) and (needs_answers or not marked.total):
                empty.append(marked.student.id)
        elif needs_answers:
            only_overridden.append(label)
        elif last_run.marks.get(label) and not marked.marks and not exam_class.log.keys("writer"):
            gone.append(label)
    rows = (key[1] for key in exam_class.log.keys("row") if key[1] not in exam_class.by_id)
    departed = {exam_class.log.latest(("row", who))[0] for who in rows}
    gone += [
        who
        for who in last_run.sitters
        if not exam_class.find(who) and (exam_class.departed_id(who) in departed or not last_run.students)
    ]
    advice = "Each run grades the whole class, so give all the answer files together."
    if empty:
        cause = f"{len(empty)} row(s) hold no answer at all, and score 0 but for any overrides: {some_of(empty)}."
        yield f"{cause} Delete a row to mark its student absent, or do that at the desk."
    if gone:
        yield f"{len(gone)} student(s) had marks and are now absent, first {gone[0]}. {advice}"
    if only_overridden:
        cause = f"{len(only_overridden)} student(s) have an override, but their answers are missing"
        yield f"{cause}, first {only_overridden[0]}. {advice}"
    yield from _misplaced_answers(exam_class)


def _misplaced_answers(exam_class: ExamClass) -> Iterator[str]:
    """Shuffled papers have different items, so a typist who skips no column puts answers where they are not read."""
    misplaced = []
    for label, script in exam_class.scripts.items() if exam_class.stored_record.settings.shuffle else ():
        typed = exam_class.standing(script).answers
        misplaced += [f"{label} {item}" for item in typed if item not in script.items and not is_blank(typed[item])]
    if misplaced:
        cause = f"{len(misplaced)} answer(s) are under an item that their paper does not have, first {misplaced[0]}."
        yield f"{cause} Check that those students' answers are under the names that their own papers print."
