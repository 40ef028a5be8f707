"""The demos: sample students sit the sample test, or each exam of the sample course, with simulated answers."""

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgen.api import Progress, StrPath, quiet
from qgen.api.build import build
from qgen.api.course import Totalled, course
from qgen.api.grade import Graded, grade
from qgen.api.scan import scan as read_scans
from qgen.arithmetic import in_standard_context
from qgen.errors import Place, QgenError
from qgen.exam.record import RECORD_NAME, Record
from qgen.files import csv_bytes, write_whole
from qgen.render.pdf.engines import Engine
from qgen.resources import EXAMPLES
from qgen.scanning.libraries import require_scan_extra
from qgen.simulation.answers import simulated_answers
from qgen.store.disk import digest_of
from qgen.store.record_file import open_exam, read_record
from qgen.store.scans import SCANNED_ANSWERS

_SEED = "demo"
_ANSWERS = "simulated-answers.csv"
_SCANS = "simulated-scans.pdf"
_SAMPLE = EXAMPLES / "course"
_CLASS = {f"S{number:03}" for number in range(1, 13)}
_SITTERS = {
    "ct1": _CLASS - {"S007"},
    "ct2": _CLASS - {"S004", "S009"},
    "ct2-again": {"S004"},
    "ct3": _CLASS - {"S007"},
    "final": _CLASS - {"S010"},
}
_LEFT_TO_REVIEW = ("final", "S012")
"""One script is left undecided, to show a student who cannot have a letter yet."""


@in_standard_context
def demo(
    out: StrPath = "output",
    *,
    pdf: bool = True,
    scan: bool = False,
    jobs: int = 1,
    engine: Engine = "auto",
    progress: Progress = quiet,
) -> Graded:
    """Write papers, schemes, a key, simulated answers and their grades for a sample class of 12.

    With `scan`, the answers are written on the papers in a simulated hand, scanned in simulation, and read from there.
    """
    if scan:
        require_scan_extra()
        if not pdf:
            raise QgenError("--scan writes on the printed papers, and so cannot go with --no-pdf.")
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
        if scan:
            built.write(_SCANS, _simulated_pile(folder, record, progress))
        built.commit()
    if scan:
        read_scans(folder, folder / _SCANS, jobs=jobs, progress=progress)
    return grade(folder, folder / (SCANNED_ANSWERS if scan else _ANSWERS), jobs=jobs, progress=progress)


def _simulated_pile(folder: Path, record: Record, progress: Progress) -> bytes:
    from numpy.random import default_rng

    from qgen.simulation.ink import filled_in
    from qgen.simulation.scanner import copier_pdf, scanned

    def pages() -> Iterator[Any]:
        random = default_rng(1)
        for done, paper in enumerate(record.papers, 1):
            pdf = (folder / f"papers/{paper.student.id}.pdf").read_bytes()
            yield from (
                scanned(page, random) for page in filled_in(pdf, paper, simulated_answers(paper, _SEED), random)
            )
            progress("Writing", done, len(record.papers))

    return copier_pdf(pages())


@in_standard_context
def demo_course(
    out: StrPath = "output/sample-course",
    *,
    pdf: bool = True,
    jobs: int = 1,
    engine: Engine = "auto",
    progress: Progress = quiet,
) -> Totalled:
    """Copy the sample course into `out`, build and grade its exams on simulated answers, and write its record."""
    folder = Path(out)
    copies = {folder / source.name: source.read_bytes() for source in sorted(_SAMPLE.glob("*.*"))}
    for copy, content in copies.items():
        if copy.exists() and copy.read_bytes() != content:
            cause = "this is not the sample's own file, and is left as it is. Give the demo another folder with --out."
            raise QgenError(cause, Place(str(copy)))
    for copy, content in copies.items():
        write_whole(copy, content)
    for done, name in enumerate(_SITTERS, 1):
        exam, built = folder / f"{name}.yaml", folder / "output" / name
        build(exam, roster=folder / "roster.csv", out=built, pdf=pdf, jobs=jobs, force=True, engine=engine)
        _sit_and_mark(built, jobs)
        progress("Exams", done, len(_SITTERS))
    return course(folder / "course.yaml", out=folder / "output" / "course")


def _sit_and_mark(built: Path, jobs: int) -> None:
    """A simulated marker gives each doubtful answer the mark that qgen suggests, or else half of its marks."""
    record, answers, decisions = read_record(built), built / _ANSWERS, built / "simulated-marking.csv"
    rows = [["student_id", *record.items]]
    for paper in record.papers:
        if paper.student.id in _SITTERS[built.name]:
            typed = simulated_answers(paper, "term", least_careless=0.2)
            rows.append([paper.student.id, *(typed.get(item, "") for item in record.items)])
    write_whole(answers, csv_bytes(rows))
    with grade(built, answers, jobs=jobs).review.open(encoding="utf-8-sig", newline="") as review:
        decided = [
            [row["student_id"], row["item"], row["suggested"] or f"{float(row['max_marks']) / 2:g}"]
            for row in csv.DictReader(review)
            if (built.name, row["student_id"]) != _LEFT_TO_REVIEW
        ]
    if decided:
        write_whole(decisions, csv_bytes([["student_id", "item", "marks"], *decided]))
        grade(built, answers, overrides=decisions, jobs=jobs)
