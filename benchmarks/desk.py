"""Measures how soon the desk opens, and how soon it saves a decision and gives the next card.

Run `python benchmarks/desk.py [STUDENTS...]`. The times are of HTTP requests to `qgen desk`, one after another.
"""

import html
import json
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median, quantiles
from urllib.parse import urlencode
from urllib.request import urlopen

import qgen
from qgen.files import csv_bytes
from qgen.grading.simulation import simulated_answers
from qgen.store.record_file import read_record

QUESTIONS = ["borrow-pit-volume", "sheet-pile-stability", "oc-settlement", "newmark-l-shape"]
DECISIONS = 100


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
    return out


def request(address: str, fields: dict[str, str] | None = None) -> str:
    with urlopen(address, fields and urlencode(fields).encode()) as response:
        return response.read().decode()


def hidden_fields(page: str) -> dict[str, str]:
    """Those of the page's first form."""
    found = re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', page.partition("</form>")[0])
    return {name: html.unescape(value) for name, value in found}


def decisions(address: str) -> Iterator[float]:
    """Along the queue. Each next card is asked for only once the decision is saved, so nothing is ready for it."""
    page = request(address + re.findall(r'href="(card/[^"]*)"', request(address))[0])
    for _ in range(DECISIONS):
        start = time.perf_counter()
        reply = json.loads(request(f"{address}marks", {**hidden_fields(page), "marks": "1"}))
        page = request(address + reply["go"])
        yield time.perf_counter() - start


def typed_answers(address: str) -> Iterator[float]:
    for number in range(1, DECISIONS + 1):
        fields = hidden_fields(request(f"{address}type/{number}"))
        start = time.perf_counter()
        request(f"{address}answer", {**fields, "answer": "1.52"})
        request(f"{address}type/{number}")
        yield time.perf_counter() - start


def summary(seconds: list[float]) -> str:
    return f"{1000 * median(seconds):.0f} ms, {1000 * quantiles(seconds, n=20)[-1]:.0f} ms"


def measure(out: Path) -> str:
    start = time.perf_counter()
    command = [sys.executable, "-m", "qgen", "desk", str(out), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            request(address)
            opened = time.perf_counter() - start
            return f"{opened:.1f} s | {summary(list(decisions(address)))} | {summary(list(typed_answers(address)))}"
        finally:
            server.terminate()


if __name__ == "__main__":
    print("| Students | Opens in | Decision and next card: median, 95th percentile | Typed answer and verdict |")
    print("|---|---|---|---|")
    for size in map(int, sys.argv[1:] or (200, 2000)):
        with tempfile.TemporaryDirectory() as scratch:
            print(f"| {size:,} | {measure(graded_class(Path(scratch), size))} |", flush=True)
