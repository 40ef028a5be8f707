"""A small class whose marks can be worked out by hand, and the desk running on it."""

import multiprocessing
import subprocess
import sys

import pytest

import qgen
from qgen.desk.server import open_server
from tests.support import ROOT, exam_file, roster_file, write, write_rows

SLAB = """
title: A slab
topic: stress
params:
  B: {value: 4.7, unit: m}
  L: {value: 6.3, unit: m}
  H: {value: 1.9, unit: m}
  q: {value: 83, unit: kPa}
steps:
  A: {expr: B * L, unit: m^2}
  V: {expr: A * H, unit: m^3}
  P: {expr: A * q, unit: kN}
text: A slab is {{ B }} by {{ L }}, is {{ H }} thick, and carries {{ q }}.
parts:
  - {ask: Find its volume., answer: V, marks: 4}
  - {ask: Find its load., answer: P, marks: 4}
  - ask: Sketch the pressure under it.
    rubric: [{point: Uniform, marks: 1}, {point: Labelled, marks: 2}]
"""
HOSTILE = "<img src=x onerror=alert(1)>"
# A = 29.61, V = 56.26 and P = 2458. S004 had A = 41.3, and so V = 78.47, but their P shows nothing. S006 is absent.
ANSWERS = [
    ["student_id", "Q1a", "Q1b"],
    ["S001", "56.26", "2458"],
    ["S002", "see over", "2458"],
    ["S003", "See  over", "2458"],
    ["S004", "78.47", "3428 or so 7"],
    ["S005", HOSTILE, "2458"],
]


@pytest.fixture
def built(tmp_path):
    write(tmp_path / "slab.yaml", SLAB)
    exam = exam_file(tmp_path, ["slab.yaml"])
    return qgen.build(exam, roster=roster_file(tmp_path, 6), out=tmp_path / "out", pdf=False).folder


@pytest.fixture
def folder(built):
    qgen.grade(built, write_rows(built.parent / "answers.csv", ANSWERS))
    return built


@pytest.fixture
def start_desk():
    """Runs `qgen desk`, and gives its process and its address."""
    started = []

    def start(folder):
        command = [sys.executable, "-m", "qgen", "desk", str(folder), "--port", "0", "--no-browser"]
        started.append(subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True))
        return started[-1], started[-1].stdout.readline().strip()

    yield start
    for process in started:
        process.kill()
        process.communicate()


def serve(folder, pipe):
    server = open_server(folder, (), 0, 1, None)
    pipe.send(server.address)
    server.run()


@pytest.fixture
def serve_desk():
    """Gives the address of a desk in a process of its own. That is forked, where it can be, and so starts at once."""
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    started = []

    def start(folder):
        ours, theirs = context.Pipe()
        started.append(context.Process(target=serve, args=(folder, theirs)))
        started[-1].start()
        theirs.close()
        return ours.recv()

    yield start
    for process in started:
        process.kill()
        process.join()
