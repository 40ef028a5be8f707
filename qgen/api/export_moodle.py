"""Writes an exam as a quiz for Moodle."""

from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.api.exports import Exported, progress_counter, question_faults, quiz_path, refuse_losses
from qgen.arithmetic import in_standard_context
from qgen.exam.exam_file import read_exam
from qgen.files import write_whole
from qgen.lms import losses, moodle
from qgen.lms.groups import USUAL_VARIANTS, draw_groups
from qgen.render.pdf.engines import printing_with


@in_standard_context
def export_moodle(
    exam: StrPath, *, variants: int = USUAL_VARIANTS, out: StrPath | None = None, progress: Progress = quiet
) -> Exported:
    """Write Moodle XML with `variants` versions of each question."""
    path = quiz_path(exam, variants, out, "moodle.xml")
    plan = read_exam(Path(exam))
    groups = draw_groups(plan, moodle.split, variants, lambda done, total: progress("Drawing", done, total))
    refuse_losses(exam, groups)
    with printing_with("auto"):
        content, category = moodle.write(plan.settings, groups, progress_counter(groups, progress))
    write_whole(path, content)
    note = (
        f"Import it into the question bank. Then add one random question from each of the {len(groups)} "
        f"categories in '{category}' to a quiz, with the marks that the category's name gives."
    )
    return Exported(path, (note,), (*question_faults(groups), *losses.in_moodle(plan, groups, variants)))
