"""Writes the moderator's copy of an exam, for Word."""

from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.api.build import draw_class
from qgen.api.exports import Exported, export_path
from qgen.arithmetic import in_standard_context
from qgen.checks.class_papers import page_losses, unfair_papers
from qgen.checks.paper_length import paper_length, shape_faults
from qgen.errors import QgenError
from qgen.exam.exam_file import read_exam
from qgen.exam.paper import coded_students
from qgen.files import write_whole
from qgen.moderation.contents import moderators_html
from qgen.moderation.word_file import require_word_extra, word_file
from qgen.render.pdf.engines import Engine, printing_with
from qgen.tables.roster import read_roster
from qgen.tables.student import MAX_STUDENTS

_USUAL_COPIES = 100


@in_standard_context
def export_docx(
    exam: StrPath,
    *,
    roster: StrPath | None = None,
    copies: int | None = None,
    out: StrPath | None = None,
    id_column: str | None = None,
    encoding: str | None = None,
    engine: Engine = "auto",
    progress: Progress = quiet,
) -> Exported:
    """Write one paper and its scheme as a draft for the moderator, with the range of each value across the class.

    The class is that of `roster`, or else `copies` coded papers, which are 100 if neither is given. Nothing is built.
    """
    if roster is not None and copies is not None:
        raise QgenError("give either --roster FILE or --copies N, and not both.")
    if copies is not None and not 1 <= copies <= MAX_STUDENTS:
        raise QgenError(f"--copies must be from 1 to {MAX_STUDENTS:,}.")
    path = export_path(out, Path("output", f"{Path(exam).stem}-moderator.docx"), [Path(exam)])
    require_word_extra()
    plan = read_exam(Path(exam))
    listed = None if roster is None else read_roster(Path(roster), id_column, encoding)
    students = listed.students if listed else coded_students(plan.settings.seed, copies or _USUAL_COPIES)
    record = draw_class(plan, students, listed is None, progress)
    warnings = [
        *shape_faults(plan, str(exam)),
        *page_losses(record, Path(exam), None, is_new=True),
        *unfair_papers(record),
    ]
    whose = f"the class's {len(students)} paper(s)" if listed or copies else f"a sample of {len(students)} papers"
    with printing_with(engine):
        running_head = f"DRAFT, not for students  ·  {' '.join(plan.settings.title.split())}"
        html = moderators_html(record, whose, paper_length(plan, record.papers[0], ()).minutes)
        content, faults = word_file(html, plan.settings.page_size, running_head)
    write_whole(path, content)
    note = "It has the answers, so keep it from students. Make any changes in the exam's own files, not in Word."
    return Exported(path, (*(listed.notes if listed else ()), note), (*warnings, *faults))
