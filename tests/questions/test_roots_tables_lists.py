"""Roots, a question's own tables, lists of drawn length, and statistics. Expected values are worked out here."""

import math
import random

import pytest

import qgen
from qgen.api.solve import variant_of
from qgen.solver.roots import all_roots, root
from tests.support import answers_file, edited, exam_file, marked, pdf_pages, read_rows, roster_file, run, write

FOOTING = """
title: Width
topic: t
tables:
  factors:
    columns: {phi: deg, Nq: '', Ng: ''}
    rows: [[28, 14.72, 16.72], [30, 18.40, 22.40], [32, 23.18, 30.22]]
params:
  phi: {value: 31, unit: deg}
  P: {value: 3170, unit: kN}
  p0: {value: 17, unit: kPa}
  gamma: {value: 18.3, unit: kN/m^3}
steps:
  Nq: 'lookup(factors, phi, "Nq")'
  q: {expr: 'p0 * Nq + 0.4 * gamma * B * lookup(factors, phi, "Ng")', unit: kPa}
  B: {solve: q * B^2 == P, between: [0, 8], unit: m}
text: '{{ phi }} {{ P }} {{ p0 }} {{ gamma }}'
parts:
  - {ask: a, answer: Nq, marks: 4}
  - ask: b
    answer: B
    marks: 4
    mistakes:
      - {name: no-weight, set: {q: p0 * Nq}}
      - {name: circle, set: {B: q * pi * B^2 / 4 == P}}
      - {name: doubled, set: {B: 2 * B}}
  - {ask: c, answer: q, marks: 4}
"""
READINGS = """
title: Readings
topic: t
params:
  n: {range: [3, 6], step: 1}
  x: {range: [10, 200], step: 1, unit: kPa, count: n}
  y: {range: [1.0, 9.0], step: 0.1, unit: mm, count: n}
steps:
  ratio: {expr: y / x, unit: mm/kPa}
  middle: {expr: median(ratio), unit: mm/kPa}
  s: {expr: stdev(y), unit: mm}
  slope: {expr: 'slope(x, y)', unit: mm/kPa}
  intercept: {expr: 'intercept(x, y)', unit: mm}
text: '{{ x }} and {{ y }}'
parts:
  - {ask: a, answer: middle}
  - {ask: b, answer: s, marks: 4}
  - {ask: c, answer: slope}
  - {ask: d, answer: intercept}
"""
POINTS = {"x": [10, 20, 40, 50], "y": [2, 3, 8, 7]}


def width(nq=20.79, ng=26.31, load=3170, share=1.0):
    low, high = 0.0, 8.0
    while high - low > 1e-12:
        b = (low + high) / 2
        low, high = (low, b) if (17 * nq + 0.4 * 18.3 * b * ng) * share * b * b > load else (b, high)
    return low


@pytest.fixture
def footing(tmp_path):
    return write(tmp_path / "q.yaml", FOOTING)


@pytest.fixture
def readings(tmp_path):
    return write(tmp_path / "r.yaml", READINGS)


@pytest.mark.parametrize(
    ("gap", "low", "high", "expected"),
    [
        (lambda x: x**3 - 2, 0, 5, 2 ** (1 / 3)),
        (lambda x: math.log(x) + 12, 0, 5, math.exp(-12)),
        (lambda x: math.sqrt(x - 1) - 0.01, 0, 5, 1.0001),
        (lambda x: math.exp(40 * x) - 2, 0, 10, math.log(2) / 40),
        (lambda x: 1 / (x - 1.1) - 1, 0, 5, 2.1),
        (lambda x: x - 5, 0, 5, 5),
        (lambda x: x * 1e-20 - 3e-29, 0, 1, 3e-9),
    ],
)
def test_a_root_is_found_once(gap, low, high, expected):
    assert root(lambda x: (gap(x), 0), low, high) == pytest.approx(expected, rel=1e-10)
    assert all_roots(lambda x: (gap(x), 0), low, high) == pytest.approx([expected], rel=1e-10)


@pytest.mark.parametrize("gap", [lambda x: 1 / (x - 1.1), lambda x: x * x + 1, lambda x: 1 if x > 2.3 else -1])
def test_a_pole_or_a_jump_is_no_root(gap):
    with pytest.raises(ValueError, match="no root"):
        root(lambda x: (gap(x), 0), 0, 5)


def test_a_root_and_a_look_up_are_worked_and_printed(footing, tmp_path):
    assert variant_of(footing, {}, "1")[0].values["B"] == pytest.approx(width(), rel=1e-10)
    assert qgen.check(footing, draws=2)[0].passed
    text = run("solve", footing).stdout
    assert "18.40 + (23.18 − 18.40) × (31° − 30°) / (32° − 30°) = 20.79" in text
    assert f"× B² = 3170 kN\n    B = {width():.3f} m" in text
    run("preview", footing, "--out", tmp_path / "q.pdf")
    assert "28 14.72 16.72 30 18.40 22.40" in pdf_pages(tmp_path / "q.pdf")[0]


@pytest.mark.parametrize(
    ("answers", "verdict", "said"),
    [
        ({"b": width()}, "correct", ""),
        ({"a": 29.3, "b": width(nq=29.3)}, "follow-through", ""),
        ({"b": width(ng=0)}, "mistake", "no-weight"),
        ({"b": width(share=math.pi / 4)}, "mistake", "circle"),
        ({"b": 2 * width()}, "mistake", "doubled"),
    ],
)
def test_a_root_is_marked_like_any_step(footing, answers, verdict, said):
    mark = marked(footing, answers)["b"]
    assert mark.verdict == verdict
    assert said == (mark.method.name if mark.method else "")


def test_slips_are_found_in_an_equation_a_table_and_a_statistic(footing, readings):
    assert "Ng was read in place of Nq" in marked(footing, {"a": 26.31})["a"].diagnosis.words
    in_equation = marked(footing, {"a": 20.79, "b": f"{width(ng=26.31 / 0.4):.5f}"})["b"].diagnosis
    assert "0.4 was left out" in in_equation.words
    assert in_equation.working.endswith(f"so $B$ = {width(ng=26.31 / 0.4):.3f}\u00a0m")
    assert "divided by n" in marked(readings, {"b": math.sqrt(26 / 4)}, POINTS)["b"].diagnosis.words


def test_a_row_read_without_interpolating_is_named(footing):
    assert "no interpolation" in marked(footing, {"a": "18.40"}, {"phi": 30.5})["a"].diagnosis.words


def test_check_warns_of_a_table_that_students_need_and_do_not_get(footing):
    write(footing, edited(FOOTING, "    rows:", "    print: false\n    rows:"))
    assert "students need the table 'factors'" in " ".join(qgen.check(footing, draws=2)[0].warnings)
    assert "14.72" not in run("solve", footing).stdout


def test_no_number_upsets_the_search(footing, readings):
    dice = random.Random(1)
    for question, letters in ((footing, "abc"), (readings, "abcd")):
        for _ in range(15):
            marks = marked(question, {letter: 10 ** dice.uniform(-2, 3) for letter in letters})
            assert all(0 <= mark.marks <= mark.item.marks for mark in marks.values())


def test_statistics(readings):
    values = variant_of(readings, POINTS, "1")[0].values
    # About the means, 30 and 5: Sxx = 1000, Sxy = 150 and Syy = 26.
    expected = {"n": 4, "middle": 0.175e-6, "s": math.sqrt(26 / 3) / 1000, "slope": 0.15e-6, "intercept": 0.5e-3}
    assert {name: values[name] for name in expected} == pytest.approx(expected, rel=1e-12, abs=0)


def test_a_list_is_as_long_as_its_count_and_is_shown_as_a_table(readings, tmp_path):
    draws = [variant_of(readings, {}, str(seed))[0].values for seed in range(30)]
    assert {(draw["n"], len(draw["x"]), len(draw["y"])) for draw in draws} == {(n, n, n) for n in (3, 4, 5, 6)}
    assert len(variant_of(readings, {"n": 9}, "1")[0].values["y"]) == 9
    qgen.preview(readings, values=POINTS, out=tmp_path / "r.pdf")
    assert "1 10 2 2 20 3 3 40 8 4 50 7" in " ".join(pdf_pages(tmp_path / "r.pdf"))


def test_they_are_stored_graded_and_rekeyed(footing, readings, tmp_path):
    exam = exam_file(tmp_path, ["q.yaml", "r.yaml"])
    folder = qgen.build(exam, roster=roster_file(tmp_path, 3), out=tmp_path / "out", pdf=False).folder
    write(footing, edited(FOOTING, "23.18", "24.18"))
    assert run("rekey", folder).exit_code == 1  # the papers have the old table
    write(footing, edited(FOOTING, "0.4 *", "0.5 *"))
    assert run("rekey", folder).exit_code == 0
    keys = read_rows(folder / "key.csv")
    assert float(keys[1]["answer"]) == pytest.approx(width(ng=26.31 * 1.25), rel=1e-3)
    qgen.grade(folder, answers_file(tmp_path / "answers.csv", keys))
    assert {row["verdict"] for row in read_rows(folder / "results" / "details.csv")} == {"correct"}


@pytest.mark.parametrize(
    ("source", "old", "new", "message"),
    [
        (FOOTING, "[0, 8]", "[0, 1]", "step B: the equation has no root"),
        (FOOTING, "q * B^2 == P, b", "\"q * B^2 == P * (1 + sin(number(B, 'm') * 9))\", b", "several roots"),
        (FOOTING, "q * B^2 == P, b", "q * B^2 = P, b", "write =="),
        (FOOTING, "q * B^2 == P, b", "q * B == P, b", "cannot equate"),
        (FOOTING, "q * B^2 == P, b", "p0 == p0, b", "does not use 'B'"),
        (FOOTING, ", between: [0, 8]", "", "'solve' and 'between' go together"),
        (FOOTING, "[0, 8]", "[0, P]", "cannot bound"),
        (FOOTING, "', unit: kPa}", "', unit: kPa, round: 1}", "cannot have 'round'"),
        (FOOTING, "value: 31,", "value: 33,", "phi = 33 deg is outside the table 'factors'"),
        (FOOTING, "    rows:", "    interpolate: false\n    rows:", "is not a row of"),
        (FOOTING, "'lookup(factors, phi", "'lookup(1, phi", "must be a table's name"),
        (FOOTING, '"Ng")', '"Nc")', "has no column 'Nc'"),
        (FOOTING, "'lookup(factors, phi", "'lookup(factor, phi", "Did you mean 'factors'"),
        (FOOTING, "'lookup(factors, phi", "'lookup(factors, P", "dimensions differ"),
        (FOOTING, "[30, 18.40, 22.40]", "[30, 18.40]", "this row has 2 entries"),
        (FOOTING, "[30, 18.40", "[28, 18.40", "two rows have the same"),
        (FOOTING, "[30, 18.40", "[35, 18.40", "in order"),
        (READINGS, "[3, 6], step: 1", "[3, 6], step: 0.5", "must be a whole number"),
        (READINGS, "kPa, count: n", "kPa, count: s", "or name a param"),
        (READINGS, "kPa, count: n", "kPa, count: 0", "from 1 to 200"),
        (READINGS, "stdev(y)", "'stdev(y[0])'", "needs a list"),
    ],
)
def test_faults_are_named(tmp_path, source, old, new, message):
    with pytest.raises(qgen.QgenError, match=r"q\.yaml, line") as error:
        variant_of(write(tmp_path / "q.yaml", edited(source, old, new)), {}, "1")
    assert message in str(error.value)
