"""Measures qgen's speed and memory against its targets, in one run: `python benchmarks/speed.py`.

It needs Linux, and pdflatex with TikZ (on Debian, texlive-latex-base and texlive-pictures).
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from qgen.files import csv_bytes
from qgen.grading.simulation import simulated_answers
from qgen.store.record_file import read_record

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


def one_round(folder: Path, size: int) -> dict[str, float]:
    """Half of the pdflatex runs come before the build and half after it, in case the machine's speed drifts."""
    for name in ("class", "no-pdf"):
        shutil.rmtree(folder / name, ignore_errors=True)
    seconds = {"in turn": pdflatex(folder, size // 2, 1), "build": build(folder, size, "class").seconds}
    seconds["grade"] = grade(folder, "class").seconds
    seconds["late"] = build(folder, size + 1, "class").seconds
    seconds["no pdf"] = build(folder, size, "no-pdf", "--no-pdf").seconds
    seconds["in turn"] += pdflatex(folder, size - size // 2, 1)
    seconds["together"] = pdflatex(folder, size, CORES)
    return seconds


def row(what: str, seconds: Sequence[float], comparison: str = "", is_met: bool | None = None) -> None:
    spread = f" ({min(seconds):.3g} to {max(seconds):.3g})" if len(seconds) > 1 else ""
    verdict = {None: "", True: "met", False: "**not met**"}[is_met]
    print(f"| {what} | {median(seconds):.3g}{spread} | {comparison} | {verdict} |", flush=True)


def measure(folder: Path, size: int, rounds: int, factor: int) -> None:
    (folder / "exam.yaml").write_text(f"title: Benchmark\nseed: speed\nquestions: {QUESTIONS}\n")
    print("| Job | Seconds | Ratio, and its target | |\n|---|---|---|---|")
    starts = ([QGEN, "--help"], [sys.executable, "-c", "import weasyprint"])
    usage, weasyprint = zip(*([timed(folder, *one).seconds for one in starts] for _ in range(9)), strict=True)
    share = median(usage) / median(weasyprint)
    row("`qgen --help`", usage, f"{share:.2f} of `import weasyprint`; under 0.33", share < 1 / 3)

    results = [one_round(folder, size) for _ in range(rounds)]
    times = {job: [result[job] for result in results] for job in results[0]}
    ratio = {job: median(result[job] / result["build"] for result in results) for job in times}
    row(f"Build for {size} students", times["build"])
    slower = "times as long as the build"
    row("pdflatex, one run at a time", times["in turn"], f"{ratio['in turn']:.1f} {slower}; 3", ratio["in turn"] >= 3)
    row(f"pdflatex, {CORES} runs at a time", times["together"], f"{ratio['together']:.1f} {slower}")
    for job, what in {
        "late": "Add a late student",
        "no pdf": "`build --no-pdf`",
        "grade": "`grade`, with pages",
    }.items():
        row(what, times[job], f"{ratio[job]:.3f} of the build; under 0.1", ratio[job] < 0.1)

    if factor > 1:
        large = {"build": build(folder, size * factor, "large"), "grade": grade(folder, "large")}
        for job, run in large.items():
            growth = run.seconds / median(times[job])
            facts = f"{growth:.1f} times as long; at most {1.1 * factor:.0f}. {run.megabytes:.0f} MB; under 1,000"
            is_met = growth <= 1.1 * factor and run.megabytes < 1000
            row(f"{job.title()} for {size * factor:,} students", [run.seconds], facts, is_met)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=200)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--factor", type=int, default=10, help="how much larger the large class is; 1 leaves it out")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        measure(Path(scratch), arguments.students, arguments.rounds, arguments.factor)
