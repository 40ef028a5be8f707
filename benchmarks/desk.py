"""Measures how soon the desk opens, and how soon it saves a decision and gives the next card.

Run `python benchmarks/desk.py [STUDENTS...]`. It needs Linux. The times are of HTTP requests to `qgen desk`. Those of
decisions and answers are the 95th percentile. In brackets is the CPU time of the server, without that of its workers.
"""

import html
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from itertools import cycle, islice
from pathlib import Path
from statistics import quantiles
from urllib.parse import urlencode
from urllib.request import urlopen

import qgen
from qgen.decisions.exam_class import Plan
from qgen.decisions.given_marks import GivenMark
from qgen.decisions.log import Event
from qgen.files import csv_bytes
from qgen.simulation.answers import simulated_answers
from qgen.store.class_folder import open_class
from qgen.store.kept_marks_file import KEPT_MARKS_NAME
from qgen.store.record_file import open_exam, read_record
from qgen.store.results import RESULTS_NAME, open_results

QUESTIONS = ["borrow-pit-volume", "sheet-pile-stability", "oc-settlement", "newmark-l-shape"]
DECISIONS = 100
IN_LOG = 20_000


def graded_class(folder: Path, students: int) -> Path:
    """Each student has two overrides already, and half the class was typed in, so that the saved tables are long."""
    (folder / "exam.yaml").write_text(f"title: Benchmark\nseed: 5d1c9a7e\nquestions: {QUESTIONS}\n")
    ids = [f"S{number:05}" for number in range(students)]
    (folder / "roster.csv").write_bytes(csv_bytes([["student_id"], *([who] for who in ids)]))
    out = qgen.build(folder / "exam.yaml", roster=folder / "roster.csv", out=folder / "out", pdf=False, jobs=2).folder
    record = read_record(out)
    headings, rows = ["student_id", *record.items], []
    for paper in record.papers:
        typed = simulated_answers(paper, "benchmark")
        rows.append([paper.student.id, *(typed.get(item) or "-" for item in record.items)])
    (folder / "answers.csv").write_bytes(csv_bytes([headings, *rows[::2]]))
    (out / "desk-answers.csv").write_bytes(csv_bytes([headings, *rows[1::2]]))
    overrides = ([who, item, "1", "A remark of ordinary length."] for who in ids for item in record.items[:2])
    (folder / "review.csv").write_bytes(csv_bytes([["student_id", "item", "marks", "comment"], *overrides]))
    qgen.grade(out, folder / "answers.csv", overrides=folder / "review.csv", jobs=2)
    fill_log(out)
    qgen.grade(out, jobs=2)
    return out


def fill_log(out: Path) -> None:
    """With marks like those of the desk, by three markers, given again and again on ten items of every script."""
    with open_exam(out, "benchmark") as (exam, record), open_results(exam, record, None, "benchmark") as results:
        opened = open_class(exam, results, record)
        exam_class = opened.exam_class
        places = [
            (script, item, exam_class.standing(script).answers[item])
            for item in record.items[:10]
            for script in exam_class.scripts.values()
        ]
        for number, (script, item, typed) in enumerate(islice(cycle(places), IN_LOG)):
            given = GivenMark(Decimal(1), script.basis(item, typed), script.label, "A remark of ordinary length.", ())
            event = Event(script.label, item, "0", "1", given.comment)
            plan = Plan(f"1 of 2 for {item} of script 1", {("mark", script.id, item): given.as_json()}, events=[event])
            opened.add(exam_class.decision(plan, f"Marker {number % 3}")._replace(screen=f"card/1/{item}"))
        opened.save(exam, results.folder)


def request(address: str, fields: dict[str, str] | None = None) -> str:
    with urlopen(address, fields and urlencode(fields).encode()) as response:
        return response.read().decode()


def hidden_fields(page: str) -> dict[str, str]:
    """Those of the page's first form that gives a mark or an answer."""
    form = next(form for form in page.split("</form>") if re.search('action="(marks|answer)"', form))
    found = re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', form)
    return {name: html.unescape(value) for name, value in found}


def clocks(pid: int) -> tuple[float, float]:
    """Wall time, and the CPU time of that process, which other work on the machine disturbs much less."""
    return time.perf_counter(), time.clock_gettime(~pid << 3 | 2)  # Linux's id for a process's CPU clock


def since(start: tuple[float, float], pid: int) -> tuple[float, float]:
    wall, cpu = clocks(pid)
    return wall - start[0], cpu - start[1]


def decisions(address: str, pid: int) -> Iterator[tuple[float, float]]:
    """Along the queue. Each next card is asked for only once the decision is saved, so nothing is ready for it."""
    page = request(address + re.findall(r'href="(card/[^"]*)"', request(address))[0])
    for _ in range(DECISIONS):
        start = clocks(pid)
        reply = json.loads(request(f"{address}marks", {**hidden_fields(page), "marks": "1"}))
        page = request(address + reply["go"])
        yield since(start, pid)


def typed_answers(address: str, pid: int) -> Iterator[tuple[float, float]]:
    for number in range(1, DECISIONS + 1):
        fields = hidden_fields(request(f"{address}type/{number}"))
        start = clocks(pid)
        request(f"{address}answer", {**fields, "answer": "1.52"})
        request(f"{address}type/{number}")
        yield since(start, pid)


def summary(times: Iterator[tuple[float, float]]) -> str:
    wall, cpu = (1000 * quantiles(column, n=20)[-1] for column in zip(*times, strict=True))
    return f"{wall:.0f} ms ({cpu:.0f} ms)"


@contextmanager
def desk(out: Path) -> Iterator[tuple[str, int, str]]:
    """Its address, its process, and how long it took from the command to its first page."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "qgen", "desk", str(out), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            request(address)
            wall, cpu = since((start, 0), server.pid)
            yield address, server.pid, f"{wall:.1f} s ({cpu:.1f} s)"
        finally:
            server.terminate()


def measure(out: Path) -> Iterator[tuple[str, str]]:
    with desk(out) as (address, pid, opened):
        yield "Opening, after `grade`", opened
        yield "A decision and the next card", summary(decisions(address, pid))
        yield "A typed answer and its verdict", summary(typed_answers(address, pid))
    with desk(out) as (_, _, opened):
        yield "Opening again, after those decisions and answers", opened
    (out / RESULTS_NAME / KEPT_MARKS_NAME).unlink()
    with desk(out) as (_, _, opened):
        yield "Opening with no marks kept", opened


if __name__ == "__main__":
    for size in map(int, sys.argv[1:] or [200]):
        print(f"| For {size:,} students | Time (CPU time) |\n|---|---|")
        with tempfile.TemporaryDirectory() as scratch:
            for job, figure in measure(graded_class(Path(scratch), size)):
                print(f"| {job} | {figure} |", flush=True)
        print(f"\nThe load average was {os.getloadavg()[0]:.1f}.\n")
