"""Solves built papers again, after a formula has been corrected."""

from dataclasses import dataclass, replace
from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.api.build import path_from, publish
from qgen.api.changes import Change
from qgen.errors import Place, QgenError
from qgen.exam.exam_file import read_exam
from qgen.exam.record import read_record
from qgen.exam.revision import rekeyed
from qgen.questions.variant import Key
from qgen.render.html.templates import Templates
from qgen.render.pdf.press import load_weasyprint
from qgen.solver.quantity import typed


@dataclass(frozen=True)
class Rekeyed:
    changes: tuple[Change, ...]
    old_record: Path | None
    """Where the record was kept as it stood. None when nothing was edited."""
    warnings: tuple[str, ...]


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
    folder = Path(folder)
    old = read_record(folder)
    path = (folder / old.exam_file).resolve() if exam is None else Path(exam)
    if not path.is_file():
        raise QgenError("the exam file is not here. Say where it is with --exam FILE.", Place(str(path)))
    record = replace(rekeyed(old, read_exam(path)), exam_file=path_from(folder, path))
    pdf = pdf and (folder / "schemes").is_dir()
    if pdf:
        load_weasyprint()
    look = Templates.overridden_by(templates)
    kept, warnings = publish(record, old, folder, look, keep_old=True, pdf=pdf, jobs=jobs, progress=progress)
    changes = [
        Change(paper.student.id, after.name, _key_text(before.key), _key_text(after.key))
        for earlier, paper in zip(old.papers, record.papers, strict=True)
        for before, after in zip(earlier.items, paper.items, strict=True)
        if before.key != after.key
    ]
    return Rekeyed(tuple(changes), kept, tuple(warnings))


def _key_text(key: Key) -> str:
    if key.options:
        return key.answer or "none of the options (void this item)"
    return f"{key.answer} ({typed(key.band.low)} to {typed(key.band.high)})" if key.band else key.answer
