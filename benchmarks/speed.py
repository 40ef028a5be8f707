"""Measures qgen's speed and memory against its targets, in one run: `python benchmarks/speed.py`.

It needs Linux, and pdflatex with TikZ (on Debian, texlive-latex-base and texlive-pictures).
"""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from qgen.exam.record import read_record
from qgen.files import csv_bytes
from qgen.grading.simulation import simulated_answers

QUESTIONS = ["borrow-pit-volume", "sheet-pile-stability", "oc-settlement", "newmark-l-shape"]
QGEN = str(Path(sys.executable).with_name("qgen"))
CORES = len(os.sched_getaffinity(0))


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    """The peak of the largest of its processes."""


def timed(folder: Path, *command: str) -> Run:
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"This failed: {' '.join(command)}")
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1024)


def pdflatex(folder: Path, students: int, at_once: int) -> float:
    def typeset(student: int) -> None:
        for kind, switch in (("paper", ""), ("scheme", r"\def\solutions{}")):
            source = rf"\def\student{{{student}}}{switch}\input{{paper.tex}}"
            timed(folder, "pdflatex", "-interaction=batchmode", f"-jobname={kind}-{student}", source)

    shutil.copy(Path(__file__).with_name("paper.tex"), folder)
    typeset(0)  # the first run may have fonts to make
    start = time.perf_counter()
    with ThreadPoolExecutor(at_once) as pool:
        list(pool.map(typeset, range(students)))
    return time.perf_counter() - start


def build(folder: Path, students: int, out: str, *options: str) -> Run:
    rows = [["student_id", "name"], *([f"S{n:05}", f"Sample Student {n}"] for n in range(students))]
    (folder / "roster.csv").write_bytes(csv_bytes(rows))
    return timed(folder, QGEN, "build", "exam.yaml", "--roster", "roster.csv", "--out", out, *options)


def grade(folder: Path, out: str) -> Run:
    record = read_record(folder / out)
    rows = [["student_id", *record.items]]
    rows += [[paper.student.id, *simulated_answers(paper, "speed").values()] for paper in record.papers]
    (folder / "answers.csv").write_bytes(csv_bytes(rows))
    return timed(folder, QGEN, "grade", out, "answers.csv")


def row(what: str, seconds: float, comparison: str = "", is_met: bool | None = None) -> None:
    verdict = {None: "", True: "met", False: "**not met**"}[is_met]
    print(f"| {what} | {seconds:.2f} | {comparison} | {verdict} |", flush=True)


def measure(folder: Path, size: int, factor: int) -> None:
    (folder / "exam.yaml").write_text(f"title: Benchmark\nseed: speed\nquestions: {QUESTIONS}\n")
    print("| Job | Seconds | Against its target | |\n|---|---|---|---|")
    starts = ([QGEN, "--help"], [sys.executable, "-c", "import weasyprint"])
    usage, weasyprint = (statistics.median(timed(folder, *one).seconds for _ in range(9)) for one in starts)
    row("`qgen --help`", usage, f"{usage / weasyprint:.2f} of `import weasyprint` (under 0.33)", usage < weasyprint / 3)

    in_turn, together = pdflatex(folder, size, 1), pdflatex(folder, size, CORES)
    row(f"pdflatex twice for each of {size} students, one after another", in_turn)
    row(f"The same, on {CORES} cores", together)
    full = build(folder, size, "class")
    speeds = f"{in_turn / full.seconds:.1f} times as fast as pdflatex (3); {together / full.seconds:.1f} on equal cores"
    row(f"Build for {size} students", full.seconds, speeds, in_turn >= 3 * full.seconds)
    graded = grade(folder, "class")
    for what, run in {
        "Add one late student": build(folder, size + 1, "class"),
        "`build --no-pdf`": build(folder, size, "no-pdf", "--no-pdf"),
        "`grade`, with feedback pages and the report": graded,
    }.items():
        row(
            what,
            run.seconds,
            f"{run.seconds / full.seconds:.3f} of the build (under 0.1)",
            run.seconds < full.seconds / 10,
        )

    if factor > 1:
        large = build(folder, size * factor, "large")
        for what, run, small in (("Build", large, full), ("Grade", grade(folder, "large"), graded)):
            ratio = run.seconds / small.seconds
            growth = f"{ratio:.1f} times as long (at most {1.1 * factor:.0f}); {run.megabytes:.0f} MB (under 1,000)"
            row(
                f"{what} for {size * factor:,} students",
                run.seconds,
                growth,
                ratio <= 1.1 * factor and run.megabytes < 1000,
            )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=200)
    parser.add_argument("--factor", type=int, default=10, help="how much larger the large class is; 1 leaves it out")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        measure(Path(scratch), arguments.students, arguments.factor)
