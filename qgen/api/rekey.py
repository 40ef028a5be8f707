"""Solves built papers again, after a formula has been corrected."""

from dataclasses import dataclass, replace
from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.api.changes import Change
from qgen.arithmetic import in_standard_context
from qgen.errors import Place, QgenError
from qgen.exam.exam_file import read_exam
from qgen.exam.rekeying import rekeyed
from qgen.questions.variant import Key
from qgen.render.html.templates import Templates
from qgen.render.pdf.press import load_weasyprint
from qgen.solver.quantity import typed
from qgen.store.build_files import Printing, save_build
from qgen.store.last_run import read_last_run
from qgen.store.record_file import open_exam, path_from, record_digest
from qgen.store.results import RESULTS_NAME


@dataclass(frozen=True)
class Rekeyed:
    changes: tuple[Change, ...]
    old_record: Path | None
    """Where the record was kept as it stood. None when nothing was edited."""
    warnings: tuple[str, ...]


@in_standard_context
def rekey(
    folder: StrPath,
    *,
    exam: StrPath | None = None,
    pdf: bool = True,
    jobs: int = 1,
    templates: StrPath | None = None,
    progress: Progress = quiet,
) -> Rekeyed:
    """Keep every printed value, and work out the keys again from the question files as they now stand."""
    look = Templates.overridden_by(templates)
    with open_exam(Path(folder), "rekey") as (built, old):
        path = (built.path / old.exam_file).resolve() if exam is None else Path(exam)
        if not path.is_file():
            raise QgenError("the exam file is not here. Say where it is with --exam FILE.", Place(str(path)))
        record, reworded = rekeyed(old, read_exam(path))
        record = replace(record, exam_file=path_from(built.path, path))
        pdfs = Printing(look, pdf and (built.path / "schemes").is_dir(), jobs, progress)
        if pdfs.is_wanted:
            load_weasyprint()
        kept, warnings = save_build(built, record, old, pdfs, keep_old=True)
        graded_against = read_last_run(built.path / RESULTS_NAME).record
        if not kept and graded_against not in ("", record_digest(built.path)):
            warnings.append("The results are from an earlier record, whose keys may differ. Grade again.")
    for name in reworded:
        warnings.append(f"The bank's '{name}' no longer prints what these papers have, so the record's own is kept.")
    changes = [
        Change(paper.student.id, after.name, _key_text(before.key), _key_text(after.key))
        for earlier, paper in zip(old.papers, record.papers, strict=True)
        for before, after in zip(earlier.items, paper.items, strict=True)
        if before.key != after.key
    ]
    return Rekeyed(tuple(changes), kept, (*built.notes, *warnings))


def _key_text(key: Key) -> str:
    if key.options:
        return key.answer or "none of the options (void this item)"
    return f"{key.answer} ({typed(key.band.low)} to {typed(key.band.high)})" if key.band else key.answer
