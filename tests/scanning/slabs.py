"""A paper of two pages whose marks can be worked out by hand, and ways to fill it in and scan it."""

import numpy as np

import qgen
from qgen.files import safe_names
from qgen.render.pdf.page_marks import printed_layout
from qgen.simulation.ink import filled_in
from qgen.simulation.scanner import copier_pdf, scanned
from qgen.store.record_file import read_record
from tests.support import exam_file, read_rows, write

SLAB = """
title: A slab
topic: stress
params:
  B: {value: 4.7, unit: m}
  L: {value: 6.3, unit: m}
  H: {value: 1.9, unit: m}
steps:
  A: {expr: B * L, unit: m^2}
  V: {expr: A * H, unit: m^3}
text: A slab is {{ B }} by {{ L }}, and {{ H }} thick.
parts:
  - {ask: Find its area., answer: A, marks: 4}
  - {ask: Find its volume., answer: V, marks: 4}
  - {ask: Is it thick or thin?, choices: [thick, thin], answer: thick, marks: 2}
"""
RIGHT = {"Q1a": "29.6", "Q1b": "56.3", "Q1c": "thick"}
"""4.7 × 6.3 = 29.61, and 29.61 × 1.9 = 56.26."""
CARRIED_ON = {"Q1a": "47.3", "Q1b": "89.9", "Q1c": "thick"}
"""47.3 × 1.9 = 89.87."""


def build_slabs(folder, extra="working_space: 30 mm", **whose):
    """With that much room for working, Q1a is on page 1 and the rest on page 2."""
    write(folder / "slab.yaml", SLAB)
    return qgen.build(exam_file(folder, ["slab.yaml"], extra), out=folder / "out", **whose).folder


def box_of(built, name):
    """Where it is on the first paper, as that is now printed."""
    layout = printed_layout(min(built.glob("papers/*.pdf")).read_bytes())
    return next(region for region in layout.regions if region.name == name)


def pages_of(built, paper_id, answers, seed=1):
    paper = next(paper for paper in read_record(built).papers if paper.student.id == paper_id)
    pdf = (built / f"papers/{safe_names([paper_id])[paper_id]}.pdf").read_bytes()
    return list(filled_in(pdf, paper, answers, np.random.default_rng(seed)))


def pile(path, pages, seed=1):
    random = np.random.default_rng(seed)
    path.write_bytes(copier_pdf(scanned(page, random) for page in pages))
    return path


def answers_in(built):
    rows = read_rows(built / "scans/answers.csv")
    return {(row["student_id"], row["item"]): (row["answer"], row["status"]) for row in rows}


def pages_in(built):
    return [(row["student_id"], row["page"], row["status"]) for row in read_rows(built / "scans/pages.csv")]
