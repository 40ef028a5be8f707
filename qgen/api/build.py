"""Builds an exam: the record, the key, the papers and the schemes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.arithmetic import in_standard_context
from qgen.checks.class_papers import page_losses, question_faults, unfair_papers, unprinted_settings
from qgen.checks.paper_length import PaperLength, paper_length, shape_faults
from qgen.checks.seeds import guessable_seed
from qgen.errors import Place, QgenError, as_argument
from qgen.exam.edits import corrected, differences, refuse_edits, refuse_other_exam
from qgen.exam.exam_file import Exam, read_exam, read_settings
from qgen.exam.exam_form import Settings
from qgen.exam.late_students import as_already_known, other_class, recorded_exam, with_students
from qgen.exam.paper import MAX_VERSIONS, coded_students, draw_paper, lettered_students
from qgen.exam.practice_papers import data_digest
from qgen.exam.record import RECORD_NAME, Record, new_record
from qgen.exam.rekeying import corrected_in_bank
from qgen.exam.template_files import read_template_files
from qgen.files import safe_names
from qgen.render.html.templates import Templates
from qgen.render.pdf.editing import page_count
from qgen.render.pdf.engines import Engine, printing_with
from qgen.store.build_files import Printing, save_build
from qgen.store.folder import open_folder
from qgen.store.neighbours import built_from_seed, practice_data
from qgen.store.record_file import path_from, read_record
from qgen.store.results import RESULTS_NAME
from qgen.store.scans import SCANS_NAME
from qgen.tables.roster import read_roster
from qgen.tables.student import MAX_STUDENTS, Student


@dataclass(frozen=True)
class Built:
    folder: Path
    papers: int
    new_papers: int
    """How many of the papers were not in the folder before."""
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    length: PaperLength | None = None


@in_standard_context
def build(
    exam: StrPath,
    *,
    roster: StrPath | None = None,
    copies: int | None = None,
    versions: int | None = None,
    out: StrPath | None = None,
    pdf: bool = True,
    jobs: int = 1,
    force: bool = False,
    id_column: str | None = None,
    encoding: str | None = None,
    templates: StrPath | None = None,
    engine: Engine = "auto",
    progress: Progress = quiet,
) -> Built:
    """Write a paper, a scheme and a key for each student of `roster`, for `copies` coded papers, or for
    `versions` lettered papers that students share.

    Where the folder has a record already, its papers stay as they are, and students who are new get theirs from the
    record's own questions. `force` starts afresh. The folder changes all at once, or not at all.
    """
    option = _who_for(roster, copies, versions)
    path, is_coded = Path(exam), roster is None
    out_path = Path("output", path.stem) if out is None else Path(out)
    given_templates, unkept = _files_to_keep(Templates.overridden_by(templates))
    settings = read_settings(path)
    listed = None if roster is None else read_roster(Path(roster), id_column, encoding)
    unnamed = lettered_students(versions) if versions else coded_students(settings.seed, copies or 0)
    students = listed.students if listed else unnamed

    with (
        printing_with(engine, at_once=pdf),
        open_folder(out_path, "build", [path] if roster is None else [path, Path(roster)]) as folder,
    ):
        old = _earlier_record(out_path, force)
        if old is None or force:
            known = []
            as_built = read_exam(path)
            record = draw_class(as_built, students, is_coded, progress)
            edits = [*guessable_seed(settings, Place(str(path))), *shape_faults(as_built, str(path))]
            edits += _shared_seed(record, out_path)
            if old and (out_path / RESULTS_NAME).is_dir() and other_class(old, settings, students):
                edits.append(f"{out_path} still holds the marks of another class. {_reuse_advice(path)}")
        else:
            known = old.students
            refuse_other_exam(old, settings, option, Place(str(out_path)))
            students = as_already_known(old, students, Place(str(out_path)))
            if cause := other_class(old, settings, students):
                advice = f"{_reuse_advice(path)} If they are joining this class, list them all in one roster."
                raise QgenError(f"{cause} {advice}", Place(str(out_path)))
            _refuse_new_sitting(old, settings, path, out_path)
            record, edits = _add_students(old, path, students, Place(str(out_path)))
            as_built = recorded_exam(record)
        record = replace(record, exam_file=path_from(out_path, path), has_versions=bool(versions))
        if given_templates is not None:
            record = replace(record, template_files=given_templates)
        pdfs = Printing(Templates.of(record, templates), pdf, jobs, progress)
        is_printing = pdf and (len(known) < len(record.papers) or not (out_path / "papers.pdf").exists())
        losses = page_losses(record, path, pdfs.templates if is_printing else None, is_new=old is None or force)
        warnings = [*question_faults(record), *_twins(record), *_roster_changes(known, students), *edits]
        warnings += (*losses, *unfair_papers(record), *_seen_in_practice(record, out_path))
        warnings += (*unprinted_settings(record, pdfs.templates), *unkept)
        warnings += listed.warnings if listed else ()
        kept, printing_warnings = save_build(folder, record, old, pdfs, keep_old=force)
        names = safe_names(student.id for student in record.students).values() if pdf else ()
        length = paper_length(as_built, record.papers[0], [page_count(out_path / f"papers/{n}.pdf") for n in names])

    notes = [*(listed.notes if listed else ()), *folder.notes]
    if kept:
        notes.append(f"The old record is kept as {kept}.")
    papers = len(record.papers)
    return Built(out_path, papers, papers - len(known), tuple(notes), (*warnings, *printing_warnings), length)


def _refuse_new_sitting(old: Record, settings: Settings, exam: Path, folder: Path) -> None:
    """Papers with no roster cannot tell one class from another, so once they are sat a new date is no correction."""
    is_sat = (folder / RESULTS_NAME).is_dir() or (folder / SCANS_NAME).is_dir()
    if old.is_coded and is_sat and old.settings.date and settings.date != old.settings.date:
        cause = f"these papers were sat on {old.settings.date}, and the exam now has another date."
        raise QgenError(f"{cause} {_reuse_advice(exam)} For this class, put the date back.", Place(str(folder)))


def _files_to_keep(given: Templates) -> tuple[dict[str, bytes] | None, list[str]]:
    """Those of --templates, for the record. A folder that it cannot keep still serves this once, with a warning."""
    try:
        return (read_template_files(given.overrides) if given.overrides else None), []
    except QgenError as error:
        return None, [f"{error} Until then, give --templates to every build."]


def _who_for(roster: StrPath | None, copies: int | None, versions: int | None) -> str:
    """The one option that says who the papers are for."""
    options = {"--roster": roster, "--copies": copies, "--versions": versions}
    given = [option for option, value in options.items() if value is not None]
    if len(given) != 1:
        raise QgenError("say who the papers are for: give either --roster FILE or --copies N, or else --versions N.")
    if copies is not None and not 1 <= copies <= MAX_STUDENTS:
        raise QgenError(f"--copies must be from 1 to {MAX_STUDENTS:,}.")
    if versions is not None and not 1 <= versions <= MAX_VERSIONS:
        raise QgenError(f"--versions must be from 1 to {MAX_VERSIONS}. For more different papers, give --copies.")
    return given[0]


def _earlier_record(folder: Path, force: bool) -> Record | None:
    try:
        return read_record(folder) if (folder / RECORD_NAME).exists() else None
    except QgenError:
        if not force:
            raise
        return None


def draw_class(exam: Exam, students: Sequence[Student], is_coded: bool, progress: Progress) -> Record:
    papers = []
    for student in students:
        papers.append(draw_paper(exam, student))
        progress("Drawing", len(papers), len(students))
    return new_record(exam, "", is_coded, papers)


def _add_students(old: Record, path: Path, students: Sequence[Student], place: Place) -> tuple[Record, list[str]]:
    """The record with any late students and corrections, and warnings of the edits that are not taken up.

    With nobody to add, the lecturer must have meant their edits to count, so those that change a paper are refused.
    """
    has_late_student = bool({student.id for student in students} - {student.id for student in old.students})
    as_recorded = "All the papers, new ones too, are from the questions as they were built."
    try:
        exam = read_exam(path)
    except QgenError as error:
        if not has_late_student:
            raise
        return with_students(old, students, None), [f"{error} {as_recorded}"]
    old, corrections = corrected(old, exam)
    if not has_late_student:
        refuse_edits(old, exam, place)
    warnings = []
    if corrections:
        advice = "Every number is as it was, and a copy that was printed earlier can still be graded and scanned."
        warnings.append(f"The papers now have the exam's new {', '.join(corrections)}. {advice}")
    if changed := differences(old, exam):
        advice = "`qgen rekey` takes up a change to the marking, and --force starts afresh."
        warnings.append(f"Changed since the build: {', '.join(changed)}. {as_recorded} {advice}")
    for name in corrected_in_bank(old, exam):
        warnings.append(f"The bank's '{name}' now has another key than these papers. `qgen rekey` takes it up.")
    if exam.outcomes != old.outcomes:
        advice = "`qgen course` counts the new ones. If the papers are not yet handed out, --force prints them."
        warnings.append(f"The exam's outcomes are not those that the papers print. {advice}")
    return with_students(old, students, exam), warnings


def _reuse_advice(exam: Path) -> str:
    return f"To set the exam for a new class, run `qgen reuse {as_argument(exam)} NEW-NAME`, and build that."


def _shared_seed(record: Record, folder: Path) -> Iterator[str]:
    """The same exam in large print, or for another room, has the same title and date."""
    own = record.settings
    for other, settings in built_from_seed(own.seed, folder.parent):
        if other.name != folder.name and (settings.title, settings.date) != (own.title, own.date):
            yield (
                f"{other} was built from the same seed, so a student has the same numbers in any question that both "
                "exams set. For practice papers use `qgen practice`, and for another class `qgen reuse`."
            )
            return


def _seen_in_practice(record: Record, folder: Path) -> Iterator[str]:
    for other, digests in practice_data(folder.parent):
        seen = [
            (paper.student.id, set_question.question.id)
            for paper in record.papers
            for set_question in paper.questions
            if data_digest(set_question.variant) in digests
        ]
        if seen:
            yield (
                f"{len(seen)} question(s) have the numbers of a practice paper in {other} (first '{seen[0][1]}' for "
                f"{seen[0][0]}). Run `qgen practice` again or, if those are handed out, build with another seed."
            )


def _twins(record: Record) -> Iterator[str]:
    seen: dict[object, str] = {}
    twins = []
    for paper in record.papers:
        content = tuple(
            (set_question.question.id, *set_question.variant.written.values(), *set_question.variant.keys)
            for set_question in paper.questions
        )
        if (first := seen.setdefault(content, paper.student.id)) != paper.student.id:
            twins.append(f"{paper.student.id} and {first}")
    if twins:
        yield f"{len(twins)} paper(s) repeat another (first {twins[0]}). Widen the ranges, or add a question."


def _roster_changes(known: Sequence[Student], students: Sequence[Student]) -> Iterator[str]:
    names = {student.id: student.name for student in students}
    if gone := [student.id for student in known if student.id not in names]:
        yield f"{len(gone)} paper(s) built earlier are not in this list (first {gone[0]}). They are kept."
    for student in known:
        if names.get(student.id, student.name) != student.name:
            yield f"{student.id} was '{student.name}' and is now '{names[student.id]}'. Their questions are the same."
