"""Builds an exam: the record, the key, the papers and the schemes."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.checks.faults import hidden_values, misprints
from qgen.errors import Place, QgenError
from qgen.exam.exam_file import read_exam
from qgen.exam.key_tables import key_rows, template_rows
from qgen.exam.paper import coded_students, draw_paper, first_of_each
from qgen.exam.record import RECORD_NAME, Record, read_record, record_text
from qgen.exam.revision import as_already_known, extended, new_record
from qgen.files import csv_bytes, spare_edits, write_whole
from qgen.render.html.templates import Templates
from qgen.render.pdf import printing
from qgen.render.pdf.press import load_weasyprint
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


def build(
    exam: StrPath,
    *,
    roster: StrPath | None = None,
    copies: int | None = None,
    out: StrPath | None = None,
    pdf: bool = True,
    jobs: int = 1,
    force: bool = False,
    id_column: str | None = None,
    templates: StrPath | None = None,
    progress: Progress = quiet,
) -> Built:
    """Write a paper, a scheme and a key for each student of `roster`, or for `copies` coded papers."""
    if (roster is None) == (copies is None):
        raise QgenError("say who the papers are for: give either --roster FILE or --copies N.")
    if copies is not None and not 1 <= copies <= MAX_STUDENTS:
        raise QgenError(f"--copies must be from 1 to {MAX_STUDENTS:,}.")
    path, is_coded = Path(exam), roster is None
    folder = Path("output", path.stem) if out is None else Path(out)
    if folder.is_file():
        raise QgenError("this is a file. With --out, choose another folder.", Place(str(folder)))
    look = Templates.overridden_by(templates)
    plan = read_exam(path)
    listed = None if roster is None else read_roster(Path(roster), id_column)
    students = listed.students if listed else coded_students(plan.settings.seed, copies or 0)
    if pdf:
        load_weasyprint()

    old = _earlier_record(folder, force)
    if old and not force:
        students = as_already_known(old, students, Place(str(folder)))
        papers = extended(old, plan, students, is_coded, Place(str(folder)))
    else:
        papers = []
        for student in students:
            papers.append(draw_paper(plan, student))
            progress("Drawing", len(papers), len(students))
    record = new_record(plan, path_from(folder, path), is_coded, papers)
    warnings = [str(fault) for question in record.questions.values() for fault in hidden_values(question)]
    samples = (paper.questions[0].variant for paper in first_of_each(record.papers))
    warnings += [*(str(fault) for variant in samples for fault in misprints(variant)), *_twins(record)]
    kept, complaints = publish(record, old, folder, look, keep_old=force, pdf=pdf, jobs=jobs, progress=progress)

    notes = [*(listed.notes if listed else ()), *([f"The old record is kept as {kept}."] if kept else [])]
    known = old.papers if old and not force else ()
    warnings += [*_roster_changes([paper.student for paper in known], students), *complaints]
    return Built(folder, len(papers), len(papers) - len(known), tuple(notes), tuple(warnings))


def path_from(folder: Path, path: Path) -> str:
    """A path that still holds when a course's whole folder is moved."""
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.resolve().as_posix()


def _earlier_record(folder: Path, force: bool) -> Record | None:
    try:
        return read_record(folder) if (folder / RECORD_NAME).exists() else None
    except QgenError:
        if not force:
            raise
        return None


def publish(
    record: Record,
    old: Record | None,
    folder: Path,
    templates: Templates,
    *,
    keep_old: bool,
    pdf: bool,
    jobs: int,
    progress: Progress,
) -> tuple[Path | None, list[str]]:
    """Make the folder agree with the record. Returns where the old record was kept, if it was, and any warnings."""
    documents = printing.plan(record, folder, templates)
    if pdf and not documents[0].is_current():
        printing.try_out(record, folder, templates)
    text = record_text(record).encode()
    path, kept = folder / RECORD_NAME, None
    if keep_old and path.is_file() and (before := path.read_bytes()) != text:
        kept = next(copy for number in count(1) if not (copy := folder / f"exam.old-{number}.json").exists())
        write_whole(kept, before)
    due = printing.clear_outdated([paper.student for paper in old.papers] if old else [], documents, folder)
    write_whole(path, text)
    write_whole(folder / "key.csv", csv_bytes(key_rows(record)))
    _write_template(record, old, folder)
    if not pdf:
        return kept, []
    warnings = printing.print_all(
        record, due, folder, templates, jobs, lambda done: progress("Printing", done, len(due))
    )
    printing.merge_all(documents, folder)
    return kept, warnings


def _write_template(record: Record, old: Record | None, folder: Path) -> None:
    """People type answers straight into the template, so one that is not as a build left it is never replaced."""
    content = csv_bytes(template_rows(record))
    untouched = (content, csv_bytes(template_rows(old)) if old else b"")
    path, _ = spare_edits(folder / "answers-template.csv", lambda path: path.read_bytes() in untouched)
    write_whole(path, content)


def _twins(record: Record) -> Iterator[str]:
    seen: dict[object, str] = {}
    twins = []
    for paper in record.papers:
        content = tuple((one.question.id, *one.variant.written.values(), *one.variant.keys) for one in paper.questions)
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
