"""Versions A to D, which students share."""

import random
from dataclasses import replace

import pytest

import qgen
from qgen.grading.analysis.copying import possible_copying
from qgen.grading.scripts import mark_class
from qgen.render.maths.typesetting import without_tags
from qgen.store.record_file import read_record
from qgen.tables.student import Student
from tests.exam.rectangles import RECTANGLE, built, graded, overrides, papers, right_answers, row, to_review
from tests.support import edited, read_rows, write, write_rows

ENTRIES = ["p.yaml", "sketch.yaml"]


def sat(out, student, version, right="Q1a Q1b Q2a", **cells):
    return row(out, version, right) | {"student_id": student, "paper": version, **cells}


def totals(result):
    return {grade.student_id: grade.total for grade in result.grades}


def test_students_who_share_a_paper_have_their_own_marks_reviews_and_pages(tmp_path):
    out = built(tmp_path, ENTRIES, versions=4)
    assert list(papers(out)) == ["A", "B", "C", "D"]
    rows = [sat(out, "007", "A"), sat(out, "12", "A", "Q1b", paper="Version a"), sat(out, "B", "C")]
    result = graded(out, *rows)
    assert totals(result) == {"007": 16, "12": 4, "B": 16}
    assert to_review(result) == [("007", "Q2b"), ("12", "Q2b"), ("B", "Q2b")]
    assert [cells["paper"] for cells in read_rows(out / "results" / "grades.csv")] == ["A", "A", "C"]
    assert sorted(path.stem for path in out.glob("results/feedback/*")) == ["007", "12", "B"]
    assert "paper C" in without_tags((out / "results" / "feedback" / "B.html").read_text(encoding="utf-8"), " ")

    assert totals(graded(out, *rows, overrides=overrides(out, ["007", "Q2b", "3"]))) == {"007": 19, "12": 4, "B": 16}
    assert [cells["Test"] for cells in read_rows(qgen.export_grades(out, "moodle").path)] == ["19", "4", "16"]
    result = graded(out, sat(out, "7", "A"), rows[1])
    assert totals(result) == {"7": 19, "12": 4}
    assert "1 student(s) had marks and are now absent, first B" in result.warnings[0]


def test_an_override_lapses_when_the_students_letter_is_corrected(tmp_path):
    out = built(tmp_path, ENTRIES, versions=2)
    graded(out, sat(out, "S1", "A"), overrides=overrides(out, ["S1", "Q2b", "3"]))
    result = graded(out, sat(out, "S1", "B"))
    assert (totals(result), to_review(result)) == ({"S1": 16}, [("S1", "Q2b")])


def test_rows_with_no_clear_student_or_paper_are_kept_aside(tmp_path):
    out = built(tmp_path, ["p.yaml"], versions=2)
    rows = [sat(out, "S1", "A", "Q1a"), sat(out, "", "A", "Q1a"), sat(out, "S3", "A", "Q1a", paper="E")]
    rows += [sat(out, "S4", "A", "Q1a", paper=""), sat(out, "S5", "A", "Q1a"), sat(out, "S5", "B", "Q1b")]
    result = graded(out, *rows, sat(out, "", "B", ""))
    assert [(grade.student_id, grade.total, grade.status) for grade in result.grades] == [
        ("S1", 6, "graded"),
        ("S5", 4, "review"),
    ]
    unmatched = read_rows(out / "results" / "unmatched.csv")
    assert [(cells["student_id"], cells["paper"]) for cells in unmatched] == [
        ("", "A"),
        ("S3", "E"),
        ("S4", ""),
        ("S5", "A"),
    ]
    with pytest.raises(qgen.QgenError, match="needs the columns 'student_id' and 'paper'"):
        qgen.grade(out, write_rows(tmp_path / "bare.csv", [["student_id", "Q1a"], ["S1", "5"]]))


def test_answers_that_fit_another_version_await_a_person(tmp_path):
    out = built(tmp_path, ["p.yaml", "q.yaml"], versions=4)
    result = graded(out, sat(out, "S1", "B", paper="D"), sat(out, "S2", "D"))
    assert [grade.status for grade in result.grades] == ["review", "graded"]
    assert "S1 is said to have sat paper D, but 3 answers fit paper B" in result.warnings[0]


def test_a_rekey_lists_each_students_marks_and_another_version_can_be_added(tmp_path):
    out = built(tmp_path, ["p.yaml"], versions=2)
    first = papers(out)
    built(tmp_path, ["p.yaml"], versions=3)
    assert papers(out) == first | {"C": papers(out)["C"]}
    with pytest.raises(qgen.QgenError, match="built with --versions"):
        qgen.build(tmp_path / "test.yaml", copies=3, out=out, pdf=False)
    graded(out, sat(out, "S1", "A", "Q1a"), sat(out, "S2", "A", "Q1b"), sat(out, "S3", "C", "Q1a"))
    write(tmp_path / "p.yaml", edited(RECTANGLE, "B * L", "7.7 * B * L + 3 * B^2").replace("NAME", "p"))
    changes = qgen.rekey(out, pdf=False).mark_changes
    assert [(change.student_id, change.item, change.before) for change in changes] == [
        ("S1", "Q1a", "6"),
        ("S3", "Q1a", "6"),
    ]


def test_the_search_for_copying_allows_for_shared_papers(tmp_path):
    out = built(tmp_path, [f"{name}.yaml" for name in "pqrstp"], versions=4)
    chance, sitters, answers = random.Random(3), {}, {}
    for number in range(60):
        version = "ABCD"[number % 4]
        sitters[f"S{number}"] = version
        factors = [1, 1, 1, 1.37, chance.uniform(1.1, 3)] if number > 7 else [1.37]  # eight share one misconception
        right = right_answers(out, version)
        answers[f"S{number}"] = {item: f"{int(text) * chance.choice(factors):.4g}" for item, text in right.items()}
    record = read_record(out)
    versions = {paper.student.id: paper for paper in record.papers}
    copies = (replace(versions[version], student=Student(who), version=version) for who, version in sitters.items())
    record = replace(record, papers=tuple(copies), is_coded=False)
    assert possible_copying(mark_class(record, answers)) == []

    own_errors = {item: f"{int(text) * chance.uniform(1.1, 3):.4g}" for item, text in right_answers(out, "A").items()}
    answers |= {"S20": own_errors, "S24": own_errors, "S21": right_answers(out, "C")}
    found = possible_copying(mark_class(record, answers))
    pairs = {frozenset((match.script.student.id, match.version or match.other.student.id)) for match in found}
    assert pairs == {frozenset(("S20", "S24")), frozenset(("S21", "C"))}
