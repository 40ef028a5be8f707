"""Class statistics and doubtful keys. The expected figures come from NumPy, or are worked out by hand."""

from decimal import Decimal

import numpy as np
import pytest

from qgen.exam.exam_file import read_exam
from qgen.exam.paper import draw_paper
from qgen.grading.analysis import statistics
from qgen.grading.analysis.shared_errors import doubtful_keys
from qgen.grading.question import mark_question
from qgen.grading.script import Script
from qgen.marking.mark import Mark
from qgen.tables.student import Student
from tests.support import EMBANKMENT, exam_file, write

# Twelve students' marks on three parts that are worth 2, 4 and 4.
SCORES = np.array(
    [
        [2, 2, 2, 0, 2, 1, 0, 2, 2, 0, 1, 2],
        [4, 4, 1, 0, 4, 1, 1, 4, 0, 0, 4, 3],
        [4, 0, 4, 0, 4, 2, 0, 4, 1, 1, 3, 4],
    ]
).T


def papers(folder, size, questions=("q.yaml",)):
    for name in "qrs":
        write(folder / f"{name}.yaml", EMBANKMENT)
    exam = read_exam(exam_file(folder, questions))
    return [draw_paper(exam, Student(f"S{number}")) for number in range(size)]


def script(paper, scores):
    """A score is a number of marks, or "void", or "manual" for a part that awaits its marker."""
    marks = [
        Mark(item, "x", score, needs_review=score == "manual")
        if isinstance(score, str)
        else Mark(item, "x", "overridden", Decimal(int(score)))
        for item, score in zip(paper.items, scores, strict=True)
    ]
    return Script(paper, paper.student, tuple(marks), paper.total)


def alpha_of(scores):
    """From the covariance matrix."""
    covariance, parts = np.cov(scores.T), scores.shape[1]
    return parts / (parts - 1) * (1 - covariance.trace() / covariance.sum())


def test_facility_discrimination_and_alpha(tmp_path):
    scripts = list(map(script, papers(tmp_path, 12), SCORES))
    items = statistics.by_item(scripts)
    assert [one.facility for one in items] == pytest.approx([16 / 24, 26 / 48, 27 / 48])
    corrected = [np.corrcoef(column, SCORES.sum(axis=1) - column)[0, 1] for column in SCORES.T]
    assert [one.discrimination for one in items] == pytest.approx(corrected)
    assert statistics.alpha(scripts) == pytest.approx(alpha_of(SCORES))


@pytest.mark.parametrize("verdict", ["void", "manual"])
def test_a_void_or_unmarked_part_is_left_out(tmp_path, verdict):
    scripts = [script(paper, [a, b, verdict]) for paper, (a, b, _) in zip(papers(tmp_path, 12), SCORES, strict=True)]
    first, _, last = statistics.by_item(scripts)
    assert (last.facility, last.discrimination) == (None, None)
    assert first.discrimination == pytest.approx(np.corrcoef(SCORES.T)[0, 1])
    assert statistics.alpha(scripts) == pytest.approx(alpha_of(SCORES[:, :2]))


def test_picked_questions_are_kept_apart_and_are_one_score_in_alpha(tmp_path):
    drawn = papers(tmp_path, 12, ["q.yaml", "{pick: 1, from: [r.yaml, s.yaml]}"])
    picked = np.array([[2, 4, 4] if paper.questions[1].question.id == "r" else [1, 0, 1] for paper in drawn])
    scripts = list(map(script, drawn, np.hstack([SCORES, picked])))
    second = [(one.item.variant.question.id, one.name, one.facility) for one in statistics.by_item(scripts)[3:]]
    assert second[::3] == [("r", "Q2a", 1), ("s", "Q2a", 0.5)]
    assert statistics.alpha(scripts) == pytest.approx(alpha_of(np.column_stack([SCORES, picked.sum(axis=1)])))


@pytest.mark.parametrize("scores", [SCORES[:9], [[2, 4, 4]] * 12])
def test_too_few_students_or_equal_marks_give_no_correlation(tmp_path, scores):
    scripts = list(map(script, papers(tmp_path, 12), scores))
    assert statistics.alpha(scripts) is None
    assert {one.discrimination for one in statistics.by_item(scripts)} == {None}


def test_the_absent_and_the_empty_are_left_out(tmp_path):
    zero, empty, absent = papers(tmp_path, 3)
    blanks = tuple(Mark(item, " ", "blank") for item in empty.items)
    scripts = [
        script(zero, [0, 0, 0]),
        Script(empty, empty.student, blanks, 10),
        Script(absent, absent.student, (), 10),
    ]
    assert statistics.attempted(scripts) == scripts[:1]


def test_a_bar_holds_its_lower_end_and_the_last_holds_full_marks():
    bars = statistics.histogram(map(Decimal, ["0", "4.99", "5", "35", "40"]), Decimal(40))
    assert [(bar.low, bar.students) for bar in bars if bar.students] == [(0, 2), (5, 1), (35, 2)]
    assert (len(bars), bars[-1].high) == (8, 40)
    assert [bar.students for bar in statistics.histogram([Decimal(0)], Decimal(0))] == [1]


def answering(drawn, answer, item="Q1c"):
    marks = (mark_question(p.questions[0], {item: f"{answer(n, p):.3g}"}) for n, p in enumerate(drawn))
    return statistics.by_item(Script(p, p.student, tuple(m), p.total) for p, m in zip(drawn, marks, strict=True))


@pytest.mark.parametrize("factor", [9.81, 0.5, -1, 1.08])
def test_a_key_that_many_miss_by_one_factor_is_in_doubt(tmp_path, factor):
    items = answering(
        papers(tmp_path, 20), lambda n, paper: float(paper.items[2].key.answer) * (factor if n < 8 else 1)
    )
    (doubt,) = doubtful_keys(items)
    assert (doubt.of.name, doubt.students, doubt.right, doubt.answered) == ("Q1c", 8, 12, 20)
    assert doubt.factor == pytest.approx(factor, rel=0.01)


def test_scattered_misses_cast_no_doubt(tmp_path):
    items = answering(papers(tmp_path, 20), lambda n, paper: float(paper.items[2].key.answer) * 1.1**n)
    assert not list(doubtful_keys(items))


def test_named_mistakes_are_counted(tmp_path):
    def answer(number, paper):
        given = {name: float(value) for name, value in paper.questions[0].variant.written.items()}
        ratio = given["rho_pit"] / (1 + given["w_pit"] / 100) / given["rho_fill"]
        return given["V_fill"] * (ratio if number < 5 else 1 / ratio)

    (mistake,) = statistics.commonest_mistakes(answering(papers(tmp_path, 20), answer, "Q1b"))
    assert (mistake.of.name, mistake.method.name, mistake.students) == ("Q1b", "inverted-ratio", 5)
