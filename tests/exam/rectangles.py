"""Exams of small questions whose answers a test can work out from the two numbers that each paper prints."""

import json

import qgen
from tests.support import exam_file, read_rows, roster_file, write, write_rows

RECTANGLE = """
title: Rectangle NAME
topic: shapes
params:
  B: {range: [11, 49], step: 1, unit: m}
  L: {range: [51, 299], step: 1, unit: m}
steps:
  A: {expr: B * L, unit: m^2}
  P: {expr: 2 * (B + L), unit: m}
text: Plot NAME is {{ B }} by {{ L }}.
parts:
  - {ask: Find its area., answer: A, marks: 6}
  - {ask: Find its perimeter., answer: P, marks: 4}
"""
SKETCH = RECTANGLE.replace("answer: P, marks: 4", "rubric: [{point: It is drawn., marks: 4}]").replace(
    "Find its perimeter", "Draw it"
)
WRONG = "0.0123"


def exam_of(folder, entries, extra=""):
    """Each of p.yaml to t.yaml is worth 6 + 4 marks. So is sketch.yaml, whose part b a person marks."""
    for name in "pqrst":
        write(folder / f"{name}.yaml", RECTANGLE.replace("NAME", name))
    write(folder / "sketch.yaml", SKETCH.replace("NAME", "sketch"))
    return exam_file(folder, entries, extra)


def built(folder, entries, extra="", students=1, **options):
    folder.mkdir(exist_ok=True)
    options = {"pdf": False, **options}
    if "versions" not in options:
        options["roster"] = roster_file(folder, students)
    return qgen.build(exam_of(folder, entries, extra), out=folder / "out", **options).folder


def papers(out):
    """Each paper's questions as the record has them, by the paper's id."""
    record = json.loads((out / "exam.json").read_text(encoding="utf-8"))
    return {paper["student_id"]: paper["questions"] for paper in record["papers"]}


def right_answers(out, paper):
    answers = {}
    for question in papers(out)[paper]:
        breadth, length = (int(question["drawn"][name]) for name in "BL")
        answers[f"Q{question['number']}a"] = str(breadth * length)
        answers[f"Q{question['number']}b"] = str(2 * (breadth + length))
    return answers


def row(out, paper, right="", wrong="", **cells):
    """Right answers to the items in `right`, wrong ones to those in `wrong`, and blanks elsewhere."""
    answers = right_answers(out, paper)
    typed = {item: answers[item] for item in right.split()} | dict.fromkeys(wrong.split(), WRONG)
    return {"student_id": paper, **dict.fromkeys(answers, ""), **typed, **cells}


def graded(out, *rows, **options):
    headings = list(dict.fromkeys(heading for cells in rows for heading in cells))
    table = [headings, *([cells.get(heading, "") for heading in headings] for cells in rows)]
    return qgen.grade(out, write_rows(out.parent / "answers.csv", table), **options)


def overrides(out, *rows):
    return write_rows(out.parent / "marks.csv", [["student_id", "item", "marks"], *rows])


def verdicts(out, student="S001"):
    rows = read_rows(out / "results" / "details.csv")
    return {cells["item"]: cells["verdict"] for cells in rows if cells["student_id"] == student}


def to_review(result):
    return [(cells["student_id"], cells["item"]) for cells in read_rows(result.review)]
