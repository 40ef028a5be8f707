"""Sections, and answering any N of M."""

import random
from fractions import Fraction
from itertools import combinations
from statistics import pvariance

import pytest

import qgen
from qgen.grading.analysis import statistics
from qgen.grading.scripts import mark_class
from qgen.render.maths.typesetting import without_tags
from qgen.store.record_file import read_record
from tests.exam.rectangles import built, exam_of, graded, overrides, papers, right_answers, row, to_review, verdicts
from tests.support import read_rows, roster_file, write_rows

ANY_TWO = ["p.yaml", "{section: Section B, answer: 2, questions: [q.yaml, r.yaml, s.yaml]}"]
FIRST_TWO = ["p.yaml", "{section: Section B, answer: 2, count: first, questions: [q.yaml, r.yaml, s.yaml]}"]


def spare(out, student="S001"):
    return {item[:2] for item, verdict in verdicts(out, student).items() if verdict == "not-counted"}


def outcome(result, student=0):
    grade = result.grades[student]
    return grade.total, grade.max, grade.status


@pytest.mark.parametrize(
    ("entries", "right", "wrong", "total", "not_counted"),
    [
        (ANY_TWO, "Q1a Q2b Q3a Q4a Q4b", "", 6 + 6 + 10, "Q2"),
        (ANY_TWO, "Q3a Q4b", "", 6 + 4, "Q2"),
        (ANY_TWO, "Q4a", "Q3a", 6, "Q2"),
        (ANY_TWO, "Q4a", "", 6, "Q3"),
        (ANY_TWO, "Q2a Q3a Q4a", "", 12, "Q4"),
        (FIRST_TWO, "Q2b Q3a Q4a Q4b", "", 4 + 6, "Q4"),
        (FIRST_TWO, "Q3b Q4a Q4b", "Q2a", 4, "Q4"),
        (FIRST_TWO, "Q3b Q4a Q4b", "", 14, "Q2"),
    ],
)
def test_only_two_of_the_three_count(tmp_path, entries, right, wrong, total, not_counted):
    out = built(tmp_path, entries, students=2)
    result = graded(out, row(out, "S001", right, wrong))
    assert [outcome(result), outcome(result, 1)] == [(total, 30, "graded"), (None, 30, "absent")]
    assert spare(out) == {not_counted}
    details = read_rows(out / "results" / "details.csv")
    assert [sum(float(cells[column]) for cells in details) for column in ("marks", "max_marks")] == [total, 30]
    assert read_rows(out / "results" / "grades.csv")[0][f"{not_counted}a"] == ""


def test_questions_to_choose_among_are_scaled_alike(tmp_path):
    out = built(tmp_path, ["{answer: 1, questions: [p.yaml, {use: q.yaml, marks: 5}]}", "r.yaml"])
    assert [cells["marks"] for cells in read_rows(out / "key.csv")] == ["3", "2", "3", "2", "6", "4"]
    assert outcome(graded(out, row(out, "S001", "Q1a Q3a"))) == (9, 15, "graded")


def test_an_override_can_change_which_questions_count(tmp_path):
    out = built(tmp_path, ANY_TWO)
    answers = row(out, "S001", "Q2a Q3a Q4b", "Q4a")
    assert outcome(graded(out, answers))[0] == 12
    result = graded(out, answers, overrides=overrides(out, ["S001", "Q4a", "1"]))
    assert (outcome(result)[0], spare(out)) == (12, {"Q4"})
    assert any("1 override(s) are in such questions, first S001 Q4a" in note for note in result.notes)
    result = graded(out, answers, overrides=overrides(out, ["S001", "Q4a", "5"]))
    assert (outcome(result)[0], spare(out)) == (6 + 9, {"Q3"})
    assert qgen.Change("S001", "Q3a", "6", "not-counted") in result.changes


def test_a_spare_answer_awaits_review_only_if_it_could_count(tmp_path):
    out = built(tmp_path, ANY_TWO, students=2)
    result = graded(out, row(out, "S001", "Q2a Q3b", Q4a="12 or 13"), row(out, "S002", "Q2a Q3a", Q4b="12 or 13"))
    assert [outcome(result), outcome(result, 1)] == [(10, 30, "review"), (12, 30, "graded")]
    assert to_review(result) == [("S001", "Q4a")]
    page = without_tags((out / "results" / "feedback" / "S001.html").read_text(encoding="utf-8"), " ")
    assert "Up to 2 more marks" in page  # 6 for Q4 would displace the 4 of Q3


def test_zeros_in_a_question_left_out_do_not_take_the_place_of_a_later_answer(tmp_path):
    out = built(tmp_path, FIRST_TWO)
    answers = row(out, "S001", "Q3a Q4a Q4b") | {"Q2a": "0", "Q2b": "0"}
    assert (outcome(graded(out, answers)), spare(out)) == ((6 + 10, 30, "graded"), {"Q2"})


def test_written_work_in_a_question_with_no_typed_answer_can_still_count(tmp_path):
    entries = ["{answer: 1, count: COUNT, questions: [sketch.yaml, p.yaml]}"]
    for count, right, waiting, total in [("best", "Q2a", 0, 6), ("best", "", 1, 3), ("first", "Q2a", 1, 3)]:
        out = built(tmp_path / f"{count}{right}", [entries[0].replace("COUNT", count)])
        answers = row(out, "S001", right, "Q2b")
        assert graded(out, answers).to_review == waiting
        assert outcome(graded(out, answers, overrides=overrides(out, ["S001", "Q1b", "3"]))) == (total, 10, "graded")
        nothing_written = graded(out, answers, overrides=overrides(out, ["S001", "Q1b", "0"]))
        assert (outcome(nothing_written)[0], spare(out)) == (6 if right else 0, {"Q1"})


def test_a_void_lowers_the_full_marks_of_those_whose_question_counts(tmp_path):
    out = built(tmp_path, ANY_TWO, students=3)
    rows = [row(out, "S001", "Q1a Q2a Q3a"), row(out, "S002", "Q1a Q3a Q4a"), row(out, "S003", "Q1a Q3a")]
    result = graded(out, *rows, void=["Q2b"])
    assert [outcome(result, student)[:2] for student in range(3)] == [(18, 26), (18, 30), (12, 30)]
    marks = read_rows(qgen.export_grades(out, "moodle").path)
    assert [cells["Test"] for cells in marks] == ["20.77", "18", "12"]  # 18 / 26 * 30
    assert "Q4" not in marks[0]["Feedback"]


def test_with_voids_the_best_questions_are_those_that_give_the_highest_share(tmp_path):
    out = built(tmp_path, ["p.yaml", "{answer: 2, questions: [q.yaml, r.yaml, s.yaml, t.yaml]}"], students=30)
    worth = {f"Q{number}{letter}": marks for number in range(1, 6) for letter, marks in (("a", 6), ("b", 4))}
    chance, counted = random.Random(1), {item: marks for item, marks in worth.items() if item not in ("Q2a", "Q3b")}
    rights = [[item for item in worth if chance.random() < 0.6] for _ in range(30)]
    rows = [
        row(out, f"S{number:03}", " ".join(right), " ".join(worth.keys() - right))
        for number, right in enumerate(rights, 1)
    ]
    for grade, right in zip(graded(out, *rows, void=["Q2a", "Q3b"]).grades, rights, strict=True):
        papers = ([item for item in counted if item[1] in ("1", *pair)] for pair in combinations("2345", 2))
        best = max(Fraction(sum(worth[i] for i in items if i in right), sum(map(worth.get, items))) for items in papers)
        assert Fraction(grade.total) / Fraction(grade.max) == best


def test_a_file_with_a_row_for_each_answer_needs_none_for_a_question_that_nobody_chose(tmp_path):
    out = built(tmp_path, ANY_TWO)
    rows = [["S001", item, text] for item, text in right_answers(out, "S001").items() if item[1] != "3"]
    result = qgen.grade(out, write_rows(tmp_path / "long.csv", [["student_id", "item", "answer"], *rows]))
    assert (outcome(result), result.warnings) == ((30, 30, "graded"), ())


def test_statistics_are_of_those_who_chose_a_question(tmp_path):
    out = built(tmp_path, ANY_TWO, students=3)
    rows = [row(out, "S001", "Q2a Q2b Q3a Q3b Q4a"), row(out, "S002", "Q2a", "Q4a"), row(out, "S003", "Q2b")]
    scripts = mark_class(read_record(out), {cells["student_id"]: cells for cells in rows})
    found = {marks.name: (len(marks.counted), marks.facility) for marks in statistics.by_item(scripts)}
    assert [found[item] for item in ("Q1a", "Q3a", "Q4a")] == [(3, 0), (1, 1), (2, 0.5)]


def test_alpha_takes_each_counting_question_as_one_score(tmp_path):
    out = built(tmp_path, ["{answer: 2, questions: [q.yaml, r.yaml, s.yaml]}"], "shuffle: true", students=12)
    chance, answers, scores = random.Random(2), {}, []
    for student, questions in papers(out).items():
        numbers = {question["id"]: question["number"] for question in questions}
        chosen = {numbers[name]: chance.choice(["a", "b", "ab"]) for name in sorted(chance.sample("qrs", 2))}
        answers[student] = row(out, student, " ".join(f"Q{n}{part}" for n, parts in chosen.items() for part in parts))
        scores.append([{"a": 6, "b": 4, "ab": 10}[parts] for parts in chosen.values()])
    expected = 2 * (1 - sum(map(pvariance, zip(*scores, strict=True))) / pvariance(map(sum, scores)))
    assert statistics.alpha(mark_class(read_record(out), answers)) == pytest.approx(expected)


def test_feedback_tells_a_question_left_out_from_one_that_does_not_count(tmp_path):
    out = built(tmp_path, ANY_TWO, students=2)
    graded(out, row(out, "S001", "Q1a Q1b Q2a Q2b Q3a Q3b Q4a"), row(out, "S002", "Q1a Q1b Q2a Q2b Q3a Q3b"))
    extra, exact = (
        without_tags(path.read_text(encoding="utf-8"), " ") for path in sorted(out.glob("results/feedback/*"))
    )
    assert "If this question counted, this would earn 6 out of 6." in extra
    assert "Not chosen" in exact and "Not answered" not in exact
    assert all("30 out of 30" in " ".join(page.split()) for page in (extra, exact))


def test_a_late_student_and_a_rekey_keep_the_sections_of_the_record(tmp_path):
    out = built(tmp_path, ANY_TWO)
    exam = exam_of(tmp_path, [entry.replace("answer: 2", "answer: 1") for entry in ANY_TWO])
    with pytest.raises(qgen.QgenError, match="list of sections has changed"):
        qgen.build(exam, roster=roster_file(tmp_path, 1), out=out, pdf=False)
    qgen.build(exam, roster=roster_file(tmp_path, 2), out=out, pdf=False)
    assert "sections have changed" in qgen.rekey(out, pdf=False).warnings[0]
    assert outcome(graded(out, row(out, "S002", "Q2a Q3a Q4b")), 1) == (12, 30, "graded")


@pytest.mark.parametrize("export", [qgen.export_moodle, qgen.export_canvas])
def test_a_quiz_names_what_it_loses(tmp_path, monkeypatch, export):
    monkeypatch.chdir(tmp_path)
    warnings = " ".join(export(exam_of(tmp_path, [*ANY_TWO, "p.yaml"], "shuffle: true"), variants=2).warnings)
    for loss in ("cannot mark 'answer any 2'. It sets all of Q2 to Q4", "headings and instructions", "'shuffle'"):
        assert loss in warnings
