"""Statements, matches and orders are ticked in a grid, and read from it."""

import qgen
from tests.scanning.slabs import answers_in, pages_of, pile
from tests.support import exam_file, read_rows, roster_file, write

QUESTION = """
title: Grids
topic: t
text: Answer all.
parts:
  - {ask: Judge., statements: {p: true, q: false, r: true}}
  - {ask: Match., match: {p: x, q: y, r: z}, distractors: [w]}
  - {ask: Order., order: [p, q, r, s]}
"""


def test_full_grids_are_accepted_and_an_empty_row_awaits_a_person(tmp_path):
    write(tmp_path / "q.yaml", QUESTION)
    out = tmp_path / "out"
    qgen.build(exam_file(tmp_path), roster=roster_file(tmp_path, 2), out=out)
    keys = read_rows(out / "key.csv")
    first, second = (
        {row["item"]: row["answer"] for row in keys if row["student_id"] == who} for who in ("S001", "S002")
    )
    second["Q1b"] = second["Q1b"].partition(", ")[2]
    qgen.scan(out, pile(tmp_path / "pile.pdf", [*pages_of(out, "S001", first), *pages_of(out, "S002", second)], 1))
    assert answers_in(out)["S002", "Q1b"] == (second["Q1b"], "to-confirm")
    grade = qgen.grade(out).grades[0]
    assert (grade.total, grade.status) == (3, "graded")
