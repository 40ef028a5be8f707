"""Measures qgen's speed and memory, and prints the table of docs/performance.md. It needs Linux."""

import argparse
import ctypes
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from qgen.files import csv_bytes
from qgen.simulation.answers import simulated_answers
from qgen.store.record_file import read_record

QUESTIONS = ["borrow-pit-volume", "sheet-pile-stability", "oc-settlement", "newmark-l-shape"]
QGEN = [sys.executable, "-m", "qgen"]
CORES = len(os.sched_getaffinity(0))
PR_SET_CHILD_SUBREAPER = 36

SOLVE, GRADE = "`qgen solve`", "Grade, with feedback pages"
BUILD, BROWSER, PDFLATEX = "Build, with WeasyPrint", "Build, with a browser", "pdflatex, on all cores"
OTHERS = {job: f"{job}, by the other qgen" for job in (SOLVE, BUILD, BROWSER, GRADE)}
RATIOS = [*OTHERS.items(), (BROWSER, BUILD), (PDFLATEX, BUILD)]


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float
    """Of all its processes together."""
    megabytes: float
    """The peak of the largest of its processes."""


def timed(folder: Path, *command: str) -> Run:
    with tempfile.TemporaryFile() as said:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=said, stderr=said)
        _, process.returncode, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if process.returncode:
            said.seek(0)
            sys.exit(f"This failed: {shlex.join(command)}\n{said.read().decode(errors='replace')}")
    return Run(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def with_orphans(run: Run) -> Run:
    """A browser does not wait for all of its processes. Those are handed to this one, which counts them in."""
    with suppress(ChildProcessError):
        while usage := os.wait4(-1, 0)[2]:
            cpu_seconds = run.cpu_seconds + usage.ru_utime + usage.ru_stime
            run = Run(run.seconds, cpu_seconds, max(run.megabytes, usage.ru_maxrss / 1024))
    return run


def build(qgen: Sequence[str], folder: Path, students: int, out: str, *options: str) -> Run:
    rows = [["student_id", "name"], *([f"S{number:05}", f"Sample Student {number}"] for number in range(students))]
    (folder / "roster.csv").write_bytes(csv_bytes(rows))
    return with_orphans(timed(folder, *qgen, "build", "exam.yaml", "--roster", "roster.csv", "--out", out, *options))


def grade(qgen: Sequence[str], folder: Path, out: str) -> Run:
    record = read_record(folder / out)
    rows = [["student_id", *record.items]]
    for paper in record.papers:
        answers = simulated_answers(paper, "speed")
        rows.append([paper.student.id, *(answers.get(item, "") for item in record.items)])
    (folder / "answers.csv").write_bytes(csv_bytes(rows))
    return timed(folder, *qgen, "grade", out, "answers.csv")


def pdflatex(folder: Path, students: int) -> Run:
    def typeset(student: int, kind: str) -> Run:
        switch = r"\def\solutions{}" if kind == "scheme" else ""
        source = rf"\def\student{{{student}}}{switch}\input{{paper.tex}}"
        return timed(folder, "pdflatex", "-interaction=batchmode", f"-jobname={kind}-{student}", source)

    shutil.copy(Path(__file__).with_name("paper.tex"), folder)
    typeset(0, "scheme")  # the first run may have fonts to make
    start = time.perf_counter()
    with ThreadPoolExecutor(CORES) as pool:
        begun = [pool.submit(typeset, student, kind) for student in range(students) for kind in ("paper", "scheme")]
    runs = [run.result() for run in begun]
    return Run(time.perf_counter() - start, sum(run.cpu_seconds for run in runs), max(run.megabytes for run in runs))


def one_round(folder: Path, options: argparse.Namespace) -> Iterator[tuple[str, Run]]:
    """Jobs that are compared run next to each other, in case the machine's speed drifts."""
    size, other = options.students, shlex.split(options.against)
    (folder / "exam.yaml").write_text(f"title: Benchmark\nseed: speed\nquestions: {QUESTIONS}\n")
    yield "`qgen --help`", timed(folder, *QGEN, "--help")
    yield "`qgen list`, with a misspelt search", timed(folder, *QGEN, "list", "consolodation", "time", "rate")
    for question in QUESTIONS:
        yield SOLVE, timed(folder, *QGEN, "solve", question)
        if other:
            yield OTHERS[SOLVE], timed(folder, *other, "solve", question)
    for job, engine in ((BROWSER, "browser"), (BUILD, "weasyprint")):
        if other:
            yield OTHERS[job], build(other, folder, size, f"other-{engine}", "--engine", engine)
        yield job, build(QGEN, folder, size, engine, "--engine", engine)
    if options.pdflatex:
        yield PDFLATEX, pdflatex(folder, size)
    yield GRADE, grade(QGEN, folder, "weasyprint")
    if other:
        yield OTHERS[GRADE], grade(other, folder, "other-weasyprint")
    yield "Add a late student", build(QGEN, folder, size + 1, "weasyprint", "--engine", "weasyprint")
    yield "`build --no-pdf`", build(QGEN, folder, size, "no-pdf", "--no-pdf")


def spread(figures: Sequence[float]) -> str:
    """The median, and the range if there are several: `44.1 (43.1 to 49.7)`."""
    middle = f"{median(figures):.3g}"
    return f"{middle} ({min(figures):.3g} to {max(figures):.3g})" if len(figures) > 1 else middle


def show(runs: dict[str, list[Run]], students: int) -> None:
    print(f"| Job, for {students:,} students | Seconds | CPU seconds | MB |\n|---|---|---|---|")
    for job, own in runs.items():
        times = spread([run.seconds for run in own]), spread([run.cpu_seconds for run in own])
        print(f"| {job} | {' | '.join(times)} | {max(run.megabytes for run in own):.0f} |")
    print("\n| Job | Divided by | Ratio of seconds | Of CPU seconds |\n|---|---|---|---|")
    for job, base in RATIOS:
        if job in runs and base in runs:
            pairs = list(zip(runs[job], runs[base], strict=True))
            wall = spread([run.seconds / other.seconds for run, other in pairs])
            cpu = spread([run.cpu_seconds / other.cpu_seconds for run, other in pairs])
            print(f"| {job} | {base} | {wall} | {cpu} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=100)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--against", default="", metavar="CMD", help="another installed qgen, to compare with")
    parser.add_argument("--pdflatex", action="store_true", help="time pdflatex too, which needs TikZ")
    options = parser.parse_args()
    ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    runs: dict[str, list[Run]] = defaultdict(list)
    for number in range(1, options.rounds + 1):
        with tempfile.TemporaryDirectory() as scratch:
            for job, run in one_round(Path(scratch), options):
                print(f"Round {number}: {job}, {run.seconds:.3g} s", file=sys.stderr)
                runs[job].append(run)
    show(runs, options.students)


if __name__ == "__main__":
    main()
