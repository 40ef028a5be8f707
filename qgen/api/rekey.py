"""Solves built papers again, after a formula has been corrected."""

from dataclasses import dataclass, replace
from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.api.grade import Change, changed_marks
from qgen.arithmetic import in_standard_context
from qgen.errors import Place, QgenError
from qgen.exam.exam_file import read_exam
from qgen.exam.record import Record
from qgen.exam.rekeying import rekeyed
from qgen.model.variant import Key
from qgen.questions.bank import is_in_bank
from qgen.render.html.templates import Templates
from qgen.render.pdf.engines import Engine, printing_with, working_engine
from qgen.solver.quantity import typed
from qgen.store.build_files import Printing, save_build
from qgen.store.class_folder import open_class
from qgen.store.folder import Folder
from qgen.store.last_run import read_last_run
from qgen.store.record_file import open_exam, path_from, record_digest
from qgen.store.results import RESULTS_NAME, open_results
from qgen.store.share_file import refuse_share


@dataclass(frozen=True)
class Rekeyed:
    changes: tuple[Change, ...]
    old_record: Path | None
    """Where the record was kept as it stood. None when nothing was edited."""
    warnings: tuple[str, ...]
    mark_changes: tuple[Change, ...] = ()
    """How the marks in the folder's results will change, when the same answers are graded again."""


@in_standard_context
def rekey(
    folder: StrPath,
    *,
    exam: StrPath | None = None,
    pdf: bool = True,
    jobs: int = 1,
    templates: StrPath | None = None,
    engine: Engine = "auto",
    progress: Progress = quiet,
) -> Rekeyed:
    """Keep every printed value, and work out the keys again from the question files as they now stand.

    A record of an older format moves to the latest marking rules.
    """
    refuse_share(Path(folder), "Rekey")
    with printing_with(engine), open_exam(Path(folder), "rekey") as (built, old):
        path = (built.path / old.exam_file).resolve() if exam is None else Path(exam)
        if not path.is_file():
            raise QgenError("the exam file is not here. Say where it is with --exam FILE.", Place(str(path)))
        exam_now = read_exam(path)
        record, reworded = rekeyed(old, exam_now)
        record = replace(record, exam_file=path_from(built.path, path))
        pdfs = Printing(Templates.of(record, templates), pdf and (built.path / "schemes").is_dir(), jobs, progress)
        if pdfs.is_wanted:
            working_engine()
        mark_changes, unlisted = _mark_changes(built, old, record, jobs)
        kept, warnings = save_build(built, record, old, pdfs, keep_old=True)
        graded_against = read_last_run(built.path / RESULTS_NAME).record
        if not kept and graded_against not in ("", record_digest(built.path)):
            warnings.append("The results are from an earlier record, whose keys may differ. Grade again.")
    if exam_now.sections != old.sections:
        warnings.append("The exam's sections have changed, but those that the papers print still decide what counts.")
    warnings += (str(doubt) for question in record.questions.values() for doubt in question.doubts)
    for name in reworded:
        whose = "The bank's" if is_in_bank(old.questions[name].source.file) else "After the upgrade,"
        warnings.append(f"{whose} '{name}' no longer prints what these papers have, so the record's own is kept.")
    changes = [
        Change(paper.student.id, after.name, _key_text(before.key), _key_text(after.key))
        for earlier, paper in zip(old.papers, record.papers, strict=True)
        for before, after in zip(earlier.items, paper.items, strict=True)
        if before.key != after.key
    ]
    return Rekeyed(tuple(changes), kept, (*built.notes, *warnings, *unlisted), mark_changes)


def _mark_changes(built: Folder, old: Record, record: Record, jobs: int) -> tuple[tuple[Change, ...], list[str]]:
    """What the next `grade` will change, and warnings. Nothing is written, so the results stand until then."""
    if not (built.path / RESULTS_NAME).is_dir():
        return (), []
    with open_results(built, old, None, "rekey") as results:
        try:
            opened = open_class(built, results, record, needs_files=False)
        except QgenError as error:
            return (), [f"The marks that will change cannot be listed. {error}"]
    marks = {label: script.counted_marks for label, script in opened.marked(jobs).items() if script.marks}
    voids = opened.exam_class.counting_voids
    return tuple(changed_marks(results.last_run, marks, opened.exam_class.record, voids)), []


def _key_text(key: Key) -> str:
    if key.options or key.order:
        return key.answer or "none of the options (void this item)"
    return f"{key.answer} ({typed(key.band.low)} to {typed(key.band.high)})" if key.band else key.answer
