"""Prints one question, or one draft paper of an exam, with its worked solution, for its author to look at."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from qgen.api import StrPath
from qgen.api.solve import variant_of
from qgen.arithmetic import in_standard_context
from qgen.checks import faults
from qgen.checks.class_papers import page_losses, question_faults, unfair_papers
from qgen.checks.page import printing_faults
from qgen.checks.paper_length import PaperLength, paper_length, shape_faults
from qgen.checks.wording import wording_faults
from qgen.errors import Place, QgenError
from qgen.exam.exam_file import Exam, is_exam_file, read_exam
from qgen.exam.exam_form import Settings
from qgen.exam.paper import Paper, draw_paper
from qgen.exam.record import Record, new_record
from qgen.files import write_whole
from qgen.marking.rules import Rules
from qgen.model.item import SetQuestion
from qgen.render.html.documents import paper_html, scheme_html
from qgen.render.html.templates import Templates
from qgen.render.pdf.editing import page_count
from qgen.render.pdf.engines import Engine, printing_with
from qgen.render.pdf.fitting import fitted_pdf
from qgen.render.pdf.press import Press, joined
from qgen.render.phrases import Phrases
from qgen.tables.student import MAX_STUDENTS, Student


@dataclass(frozen=True)
class Previewed:
    path: Path
    warnings: tuple[str, ...]
    length: PaperLength | None = None
    """Of an exam."""


@in_standard_context
def preview(
    question: StrPath,
    values: Mapping[str, object] | None = None,
    *,
    seed: str = "1",
    out: StrPath | None = None,
    copies: int | None = None,
    templates: StrPath | None = None,
    engine: Engine = "auto",
) -> Previewed:
    """Write one PDF with a question as a student gets it, or with one draft paper of an exam, and then its scheme.

    For an exam, `seed` chooses among drafts, and `copies` is the size of the class, by which sheets are counted.
    """
    path = None if out is None else _as_pdf(Path(out))
    if not is_exam_file(str(question)):
        if copies is not None:
            raise QgenError("--copies counts the sheets for an exam file, and this is a question.")
        return _preview_question(question, values or {}, seed, path, Templates.overridden_by(templates), engine)
    if values:
        raise QgenError("--set is for a question. In an exam file, give the question's entry a 'set'.")
    if copies is not None and not 1 <= copies <= MAX_STUDENTS:
        raise QgenError(f"--copies must be from 1 to {MAX_STUDENTS:,}.")
    return _preview_exam(Path(question), seed, path, copies, templates, engine)


def _preview_question(
    question: StrPath, values: Mapping[str, object], seed: str, out: Path | None, look: Templates, engine: Engine
) -> Previewed:
    variant, warnings = variant_of(question, values, seed)
    read = variant.question
    paper = Paper(_sample_student(seed), (SetQuestion.alone(variant),))
    record = Record(
        Settings(title="Preview", seed=seed), "", False, {read.id: read}, (paper,), stated_figures=Rules.min_figures
    )
    path = out or Path("output", f"{read.id}.pdf")
    with printing_with(engine):
        press = Press(look)
        write_whole(path, paper_and_scheme(press, look, record, paper)[0])
        found = [*faults.hidden_values(read), *(fault for _, fault in faults.blemishes(variant))]
        found += wording_faults([variant]) or printing_faults([variant], look)
    return Previewed(path, (*warnings, *dict.fromkeys(map(str, found)), *press.warnings))


def _preview_exam(
    file: Path, seed: str, out: Path | None, copies: int | None, templates: StrPath | None, engine: Engine
) -> Previewed:
    exam = read_exam(file)
    record = draft_record(exam, seed)
    (paper,) = record.papers
    look = Templates.of(record, templates)
    path = out or Path("output", f"{file.stem}-draft.pdf")
    with printing_with(engine):
        press = Press(look)
        losses = page_losses(record, file, look, is_new=True)
        content, pages = paper_and_scheme(press, look, record, paper)
        write_whole(path, content)
    warnings = (*shape_faults(exam, str(file)), *question_faults(record), *losses, *unfair_papers(record))
    length = paper_length(exam, paper, [pages] * (copies or 1), is_whole_class=copies is not None)
    return Previewed(path, (*warnings, *press.warnings), length)


def draft_record(exam: Exam, seed: str) -> Record:
    """With one paper, for a sample student, and a title that says that it is a draft."""
    title = Phrases(exam.words).text("draft_of", title=exam.settings.title)
    draft = replace(exam, settings=exam.settings.model_copy(update={"title": title}))
    return new_record(draft, "", False, [draw_paper(exam, _sample_student(seed))])


def _sample_student(seed: str) -> Student:
    return Student(f"seed {seed}", "Sample student")


def paper_and_scheme(press: Press, look: Templates, record: Record, paper: Paper) -> tuple[bytes, int]:
    """One PDF with both, and how many of its pages are the paper's."""
    alone = fitted_pdf(press, partial(paper_html, look, record, [paper]))
    return joined([alone, press.pdf(scheme_html(look, record, [paper]))]), page_count(alone)


def _as_pdf(path: Path) -> Path:
    """A name with another ending would be opened by the wrong program. An earlier preview may have one with none."""
    if path.suffix.lower() != ".pdf" and path.is_file() and not _may_be_preview(path):
        raise QgenError("this is not a PDF, and so is not replaced. Give --out another name.", Place(str(path)))
    if re.fullmatch(r"\.[a-z][a-z0-9]{1,4}", path.suffix.lower()) and path.suffix.lower() != ".pdf":
        advice = " For Word, use `qgen export docx`." if path.suffix.lower() in (".doc", ".docx") else ""
        raise QgenError(f"a preview is a PDF, so end its name with .pdf.{advice}", Place(str(path)))
    return path


def _may_be_preview(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return file.read(5) in (b"%PDF-", b"")
    return False
