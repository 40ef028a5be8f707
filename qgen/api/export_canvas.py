"""Writes an exam as a quiz for Canvas."""

from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.api.exports import Exported, progress_counter, question_faults, quiz_path, refuse_losses
from qgen.arithmetic import in_standard_context
from qgen.exam.exam_file import read_exam
from qgen.files import write_whole
from qgen.lms import canvas, losses
from qgen.lms.groups import USUAL_VARIANTS, draw_groups
from qgen.render.pdf.engines import printing_with


@in_standard_context
def export_canvas(
    exam: StrPath, *, variants: int = USUAL_VARIANTS, out: StrPath | None = None, progress: Progress = quiet
) -> Exported:
    """Write a QTI package for Canvas with `variants` versions of each part."""
    path = quiz_path(exam, variants, out, "canvas.zip")
    plan = read_exam(Path(exam))
    groups = draw_groups(plan, canvas.split, variants, lambda done, total: progress("Drawing", done, total))
    refuse_losses(exam, groups)
    with printing_with("auto"):
        write_whole(path, canvas.write(plan.settings, groups, progress_counter(groups, progress)))
    note = f"Import it as a 'QTI .zip file'. It makes one unpublished quiz of {len(groups)} question group(s)."
    return Exported(path, (note,), (*question_faults(groups), *losses.in_canvas(plan, groups, variants)))
