"""Writes a class's feedback as the zip that a Moodle assignment takes."""

from collections import defaultdict
from pathlib import Path
from typing import Literal
from zipfile import ZipFile, is_zipfile

from qgen.api import StrPath
from qgen.api.exports import Exported, export_path
from qgen.arithmetic import in_standard_context
from qgen.errors import Place, QgenError
from qgen.mail.moodle_zip import feedback_zip, read_worksheet
from qgen.mail.returns import Attach, class_notes, class_warnings, own_students, returns_of
from qgen.store.results import save_export
from qgen.tables.columns import quoted
from qgen.tables.roster import read_roster
from qgen.term.exam_results import open_exam_results

_UPLOAD = "In the assignment that the worksheet came from, choose 'Upload multiple feedback files in a zip'."


@in_standard_context
def export_feedback(
    folder: StrPath,
    system: Literal["moodle"],
    *,
    worksheet: StrPath,
    out: StrPath | None = None,
    roster: StrPath | None = None,
    attach: Attach = "all",
    id_column: str | None = None,
    encoding: str | None = None,
) -> Exported:
    """`worksheet` is the assignment's grading worksheet, and `id_column` one of its columns.

    `roster` ties the exam's ids to the worksheet's addresses, where the exam was built without them.
    """
    if system != "moodle":
        raise QgenError(f"there is no export of feedback for '{system}'. Give 'moodle', or use `qgen send`.")
    listed = None if roster is None else read_roster(Path(roster), None, encoding)
    with open_exam_results(Path(folder), "export") as results:
        students = listed.students if listed else own_students(results)
        returns = returns_of(results, students, attach)
        sheet = read_worksheet(Path(worksheet), students, id_column, encoding)
        returns = [one.held_back(sheet.fault_of(one.student.id)) for one in returns]
        ready, held = [], defaultdict(list)
        for one in returns:
            if one.held:
                held[one.held].append(one.student.id)
            else:
                ready.append(one)
        left_out = [f"Left out {quoted(who)}: {why.rstrip('.')}." for why, who in held.items()]
        if not ready:
            raise QgenError(" ".join(["nobody's feedback is ready.", *left_out[:3]]), Place(str(folder)))
        assert results.folder
        path = export_path(out, results.folder.path / "feedback-moodle.zip", [Path(worksheet)])
        _refuse_other_zip(path)
        save_export(results.folder, path, feedback_zip(ready, sheet))
    notes = (*sheet.notes, *class_notes(ready), f"It has the feedback of {len(ready)} student(s). {_UPLOAD}")
    return Exported(path, (*notes, *results.folder.notes), (*sheet.warnings, *class_warnings(results), *left_out))


def _refuse_other_zip(path: Path) -> None:
    """An earlier export may be replaced, but not the students' own submissions, say."""
    if not path.exists():
        return
    if is_zipfile(path):
        with ZipFile(path) as archive:
            if all(name.rpartition("_file_")[2].startswith(("feedback.", "script.")) for name in archive.namelist()):
                return
    cause = "this is not an earlier export, and so is not replaced. Delete it, or give --out another name."
    raise QgenError(cause, Place(str(path)))
