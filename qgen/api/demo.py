"""The demo: builds the sample test, simulates a class's answers and grades them."""

from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.api.build import build
from qgen.api.grade import Graded, grade
from qgen.arithmetic import in_standard_context
from qgen.errors import Place, QgenError
from qgen.exam.record import RECORD_NAME
from qgen.files import csv_bytes
from qgen.grading.simulation import simulated_answers
from qgen.render.pdf.engines import Engine
from qgen.resources import EXAMPLES
from qgen.store.disk import digest_of
from qgen.store.record_file import open_exam, read_record

_SEED = "demo"
_ANSWERS = "simulated-answers.csv"


@in_standard_context
def demo(
    out: StrPath = "output", *, pdf: bool = True, jobs: int = 1, engine: Engine = "auto", progress: Progress = quiet
) -> Graded:
    """Write papers, schemes, a key, simulated answers and their grades for a sample class of 12."""
    folder = Path(out)
    if (folder / RECORD_NAME).exists() and read_record(folder).settings.seed != _SEED:
        raise QgenError("another exam is built here. Give the demo its own folder with --out.", Place(str(folder)))
    exam, roster = EXAMPLES / "sample-test.yaml", EXAMPLES / "sample-roster.csv"
    build(exam, roster=roster, out=folder, pdf=pdf, jobs=jobs, force=True, engine=engine, progress=progress)
    with open_exam(folder, "demo") as (built, record):
        rows = [["student_id", "name", *record.items]]
        for paper in record.papers:
            answers = simulated_answers(paper, _SEED)
            rows.append([paper.student.id, paper.student.name, *(answers.get(item, "") for item in record.items)])
        if not built.has_written(_ANSWERS):
            built.adopt(_ANSWERS, digest_of(b""))  # whatever an older demo left here is set aside, not refused
        built.write(_ANSWERS, csv_bytes(rows))
        built.commit()
    return grade(folder, folder / _ANSWERS, jobs=jobs, progress=progress)
