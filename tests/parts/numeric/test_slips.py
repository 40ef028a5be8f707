"""Slips, and charging each once. Every student's number is worked out here with plain arithmetic."""

import math
import random
import shutil
from decimal import Decimal

import pytest

import qgen
from qgen.marking.mark import share_of
from qgen.marking.rules import RULES_2
from qgen.parts.numeric.slips import search
from tests.support import DATA, edited, exam_file, marked, pdf_pages, read_rows, roster_file, run, write, write_rows

CLAY = """
title: A footing on clay
topic: t
params:
  z: {value: 4.3, unit: m}
  H: {value: 3.7, unit: m}
  gamma: {value: 18.6, unit: kN/m^3}
  gamma_w: {value: 9.81, unit: kN/m^3}
  P: {value: 1730, unit: kN}
  B: {value: 2.6, unit: m}
  Cc: {value: 0.283}
  e0: {value: 0.87}
  phi: {value: 27, unit: deg}
  cv: {value: 2.9, unit: m^2/yr}
  t: {value: 7, unit: month}
steps:
  p0: {expr: (gamma - gamma_w) * z, unit: kPa}
  dp: {expr: P / (B + z)^2, unit: kPa}
  S: {expr: Cc * H / (1 + e0) * log10((p0 + dp) / p0), unit: mm}
  n: {expr: e0 / (1 + e0), unit: '%'}
  K0: 1 - sin(phi)
  ph: {expr: K0 * p0, unit: kPa}
  Tv: cv * t / H^2
  thrust: {expr: K0 * gamma * H^2 / 2, unit: kN/m}
text: '{{ z }} {{ H }} {{ gamma }} {{ gamma_w }} {{ P }} {{ B }} {{ Cc }} {{ e0 }} {{ phi }} {{ cv }} {{ t }}'
parts:
  - {ask: a, answer: p0, marks: 4}
  - {ask: b, answer: dp, marks: 4}
  - {ask: c, answer: S, marks: 4}
  - {ask: d, answer: n, marks: 4}
  - {ask: e, answer: ph, marks: 4}
  - {ask: f, answer: Tv, marks: 4}
  - {ask: g, answer: thrust, marks: 4}
"""
P0, DP, K0 = 8.79 * 4.3, 1730 / 6.9**2, 1 - math.sin(math.radians(27))


def settlement(p0=P0, dp=DP, log=math.log10, cc=0.283):
    return cc * 3700 / 1.87 * log((p0 + dp) / p0)


def thrust(k0=K0):
    return k0 * 18.6 * 3.7**2 / 2


RIGHT = {"a": P0, "b": DP, "c": settlement(), "d": 87 / 1.87, "e": K0 * P0, "f": 2.9 * 7 / 12 / 3.7**2, "g": thrust()}


@pytest.fixture
def clay(tmp_path):
    return write(tmp_path / "clay.yaml", CLAY)


SLIPS = {
    "a term dropped": ("b", 1730 / 2.6**2, "z was left out", 2),
    "a factor dropped": ("g", 2 * thrust(), "2", 2),
    "a factor with a unit dropped": ("g", thrust() / 18.6, "the factor γ was left out", 2),
    "a power dropped": ("b", 1730 / 6.9, "the power was left off B + z", 2),
    "a sign": ("a", (18.6 + 9.81) * 4.3, "γ_w was added, not subtracted", 2),
    "a ratio inverted": ("f", 1 / RIGHT["f"], "inverted", 2),
    "ln for log": ("c", settlement(log=math.log), "ln was used for log", 2),
    "degrees for radians": ("g", thrust(1 - math.sin(27)), "took degrees for radians", 2),
    "a unit unconverted": ("f", 2.9 * 7 / 3.7**2, "was not converted from", 2),
    "another unit": ("c", settlement() / 1000, "the answer is in m, and the box asks for mm", 3),
    "a fraction for a percentage": ("d", 0.87 / 1.87, "fraction", 3),
    "transposed digits": ("b", 1370 / 6.9**2, "two digits of P changed places", 3),
    "a neighbour": ("b", 1730 / (2.6 + 3.7) ** 2, "H was used in place of z", 2),
    "a customary constant": ("a", 8.6 * 4.3, "γ_w was taken as 10", 3),
}


@pytest.mark.parametrize(("letter", "number", "words", "marks"), SLIPS.values(), ids=SLIPS)
def test_a_slip_is_named_and_credited(clay, letter, number, words, marks):
    mark = marked(clay, RIGHT | {letter: number})[letter]
    assert (mark.verdict, mark.marks, mark.needs_review) == ("slip", marks, False)
    assert words in mark.note


def test_the_student_is_shown_their_working(clay):
    note = marked(clay, RIGHT | {"b": 1730 / 6.9})["b"].note.replace("\u00a0", " ")
    assert note.endswith("= 1730 kN / (2.6 m + 4.3 m) = 250.7 kPa.")


def test_swapped_boxes_lose_a_little_and_spoil_nothing_after(clay):
    marks = marked(clay, RIGHT | {"a": DP, "b": P0})
    assert [(marks[letter].verdict, marks[letter].marks) for letter in "abc"] == [
        ("slip", 3),
        ("slip", 3),
        ("correct", 4),
    ]


@pytest.mark.parametrize(("credit", "marks"), [("0", 0), ("0.3", 1), ("1", 4)])
def test_slip_credit_is_the_most_that_a_slip_earns(clay, credit, marks):
    mark = marked(clay, RIGHT | {"c": settlement() / 1000}, slip_credit=Decimal(credit))["c"]
    assert (mark.verdict, mark.marks, mark.needs_review) == ("slip", marks, False)


def test_a_slip_in_a_step_with_no_box_is_charged_once(clay):
    k0 = 1 - math.cos(math.radians(27))
    marks = marked(clay, RIGHT | {"e": k0 * P0, "g": thrust(k0)})
    assert [(marks[letter].verdict, marks[letter].marks) for letter in "eg"] == [("slip", 2), ("follow-through", 4)]
    assert marked(clay, RIGHT | {"e": k0 * P0, "g": thrust(k0)}, follow_through=Decimal("0.5"))["g"].marks == 2


@pytest.mark.parametrize("k0", [0.417, 0.683, 0.592])
def test_a_wrong_value_that_explains_two_answers_is_inferred(clay, k0):
    marks = marked(clay, RIGHT | {"e": k0 * P0, "g": thrust(k0)})
    assert (marks["e"].verdict, marks["e"].needs_review, marks["e"].marks > 0) == ("slip", False, True)
    assert (marks["g"].verdict, marks["g"].marks) == ("follow-through", 4)


def test_a_new_slip_on_a_carried_answer_is_found(clay):
    marks = marked(clay, RIGHT | {"b": 51.7, "c": settlement(dp=51.7, log=math.log)})
    assert (marks["c"].verdict, marks["c"].marks) == ("slip", 2)


def test_work_from_a_fraction_that_was_meant_as_a_percentage_is_right(clay):
    text = edited(CLAY, "  K0:", "  voids: {expr: n * H, unit: m}\n  K0:") + "  - {ask: h, answer: voids}\n"
    marks = marked(write(clay, text), RIGHT | {"d": 0.4652, "h": 0.4652 * 3.7})
    assert marks["h"].verdict == "correct"


def test_the_same_slip_in_a_like_step_is_charged_once(tmp_path):
    question = write(
        tmp_path / "q.yaml",
        """
        title: T
        topic: t
        params: {PI_A: {value: 43}, C_A: {value: 37}, PI_B: {value: 26}, C_B: {value: 61}}
        steps: {A_A: PI_A / C_A, A_B: PI_B / C_B}
        text: '{{ PI_A }} {{ C_A }} {{ PI_B }} {{ C_B }}'
        parts: [{ask: a, answer: A_A, marks: 2}, {ask: b, answer: A_B, marks: 2}]
        """,
    )
    marks = marked(question, {"a": 37 / 43, "b": 61 / 26})
    assert [(mark.verdict, mark.marks) for mark in marks.values()] == [("slip", Decimal("0.5")), ("follow-through", 2)]


def test_a_thrust_without_its_water_is_followed_into_its_height():
    values = {"H1": 3, "H2": 4, "gamma1": 17, "gamma2": 20, "phi1": 30, "phi2": 35}
    soil = [(17 * 3 / 2, 5), (13.82 * 4, 2), ((24.866 - 13.82) * 2, 4 / 3)]
    force, moment = sum(f for f, _ in soil), sum(f * arm for f, arm in soil)
    earlier = {"a": 17, "b": 13.82, "c": 24.87, "d": force}
    consistent = marked("two-sand-wall", earlier | {"e": moment / force}, values)["e"]
    assert (consistent.verdict, consistent.marks) == ("follow-through", 3)
    inconsistent = marked("two-sand-wall", earlier | {"e": (moment + 9.81 * 8 * 4 / 3) / force}, values)["e"]
    assert (inconsistent.marks, inconsistent.needs_review) == (0, True)


def test_a_thrust_that_counts_the_tension_is_followed_into_its_height():
    values = {"H1": 4.5, "H2": 2.5, "gamma1": 18.6, "gamma2": 19.4, "c1": 15, "c2": 28}
    lower = [(27.7 * 2.5, 2.5 / 2), (48.5 * 2.5 / 2, 2.5 / 3)]
    with_tension = [(83.7 * 4.5 / 2, 2.5 + 4.5 / 3), (-30 * 4.5, 2.5 + 4.5 / 2), *lower]
    cracked = [(53.7 * 2.887 / 2, 2.5 + 2.887 / 3), *lower]
    thrust = sum(force for force, _ in with_tension)
    earlier = {"a": 1.613, "b": 53.7, "c": 27.7, "d": 76.2, "f": thrust}
    consistent, inconsistent = (
        marked("two-clay-wall", earlier | {"g": sum(force * arm for force, arm in forces) / thrust}, values)["g"]
        for forces in (with_tension, cracked)
    )
    assert (consistent.verdict, consistent.marks) == ("follow-through", 3)
    assert (inconsistent.marks, inconsistent.needs_review) == (0, True)


@pytest.mark.parametrize("gradient", [0.218, 0.527, 0.311])
def test_a_part_may_be_worked_from_an_earlier_answer_by_another_route(gradient):
    values = {"z1": 2, "z2": 2, "H": 11, "ha": 2.4, "gamma1": 17, "gamma2": 20, "gamma3": 18.5}
    effective = 17 * 2 + (20 - 9.81) * 2 + (18.5 - 9.81) * 5.5 - gradient * 5.5 * 9.81
    mark = marked("artesian-clay", {"a": gradient, "b": 9.81 * 17.4, "c": effective}, values)["c"]
    assert (mark.verdict, mark.marks) == ("follow-through", 3)


def test_a_wrong_method_inside_a_wide_band_is_judged_from_the_students_readings(tmp_path):
    question = write(
        tmp_path / "q.yaml",
        """
        title: T
        topic: t
        params: {true_x: {value: 50}, k: {value: 3}, c: {value: 11}}
        steps: {x: {expr: true_x, reading: 10%}, y: k * x + c}
        text: '{{ k }} {{ c }}'
        parts:
          - {ask: a, answer: x, tolerance: 12%}
          - {ask: b, answer: y, marks: 4, tolerance: 15%, mistakes: [{name: no-c, set: {y: k * x}, credit: 0.5}]}
        """,
    )
    found = [marked(question, {"a": 47, "b": typed})["b"] for typed in (152, 161, 141, 181)]
    assert [(mark.marks, mark.needs_review) for mark in found] == [(4, False), (4, False), (2, False), (4, True)]


def test_a_near_miss_goes_to_review_with_a_suggestion_and_a_wild_number_does_not(clay):
    near = marked(clay, {"d": 49.83})["d"]
    assert (near.marks, near.needs_review, near.suggested, "7.1% too large" in near.note) == (0, True, 2, True)
    wild = marked(clay, RIGHT | {"b": 7777.7})["b"]
    assert (wild.verdict, wild.marks, wild.needs_review) == ("wrong", 0, False)


@pytest.mark.parametrize("number", [7777.7, 0.0421, -913.7])
def test_a_wild_number_after_a_slip_may_be_that_slip_again_and_goes_to_review(clay, number):
    mark = marked(clay, RIGHT | {"a": 18.6 * 4.3, "b": number})["b"]
    assert (mark.verdict, mark.marks, mark.needs_review, mark.suggested) == ("wrong", 0, True, 0)


def test_a_round_number_among_guesses_must_be_nearer_to_be_a_near_miss(clay):
    guesses = {"a": 555.5, "c": 7777, "g": 1111}
    marks = [marked(clay, guesses | {"d": typed}, rules=RULES_2)["d"] for typed in ("45", "43", "43.1")]  # for 46.52
    assert [mark.needs_review for mark in marks] == [True, False, True]


OWN_READING = """
title: t
topic: t
params: {t: {value: 340}, H: {value: 23}}
steps: {t90: {expr: t / 10, reading: 5%}, Hdr: H / 2, cv: 0.848 * Hdr^2 / t90}
text: '{{ t }} {{ H }}'
parts:
  - {ask: a, answer: t90}
  - {ask: b, answer: cv, marks: 2, mistakes: [{name: full-thickness, set: {Hdr: H}, credit: 0.5}]}
"""


def test_a_named_mistake_made_on_the_students_own_reading_is_no_loose_match(tmp_path):
    mark = marked(write(tmp_path / "q.yaml", OWN_READING), {"a": 34.8, "b": 0.848 * 23**2 / 34.8})["b"]
    assert (mark.verdict, mark.marks, mark.needs_review) == ("mistake", 1, False)


def test_a_slip_that_only_a_follow_through_answer_shows_is_charged_once():
    values = {"phi": 30, "gamma": 17, "H": 7, "q": 30, "P_max": 290}
    soil = 17 * 7**2 / 6
    answers = {"a": 1 / 3, "b": 17 * 7 / 3 + 30, "c": soil + 30 * 7, "e": (290 - soil) / 7}  # K_a is never put on q
    marks = marked("active-surcharge-wall", answers, values)
    assert [marks[letter].verdict for letter in "bce"] == ["mistake", "follow-through", "follow-through"]


TWO_WAYS = """
title: t
topic: t
params: {r: {value: 3.7}, z: {value: 2.3}, k: {value: 6.7}}
steps: {b: 1 + (r / z)^2, r_k: z * sqrt(k - 1), group: '"SW" if b > 4 else "SP"'}
text: '{{ r }} {{ z }} {{ k }}'
parts:
  - {ask: a, answer: b, marks: 2}
  - {ask: b, answer: r_k, marks: 2}
  - {ask: c, answer: group, choices: [SW, SP, SM], marks: 3}
  - {ask: d, answer: group, choices: [SW, SP, SM], marks: 1}
"""


def test_two_like_slips_may_be_one_error_so_a_person_looks_at_the_second(tmp_path):
    question = write(tmp_path / "q.yaml", TWO_WAYS)
    alone = marked(question, {"a": 1 + (3.7 / 2.3) ** 2, "b": 2.3 * 5.7})["b"]
    second = marked(question, {"a": 1 + 3.7 / 2.3, "b": 2.3 * 5.7})["b"]
    assert [(mark.marks, mark.needs_review) for mark in (alone, second)] == [(1, False), (1, True)]


def test_a_wrong_word_goes_to_review_only_where_the_part_pays_for_working(tmp_path):
    question = write(tmp_path / "q.yaml", TWO_WAYS)
    marks = marked(question, {"c": "SM", "d": "SM"})
    assert [(marks[letter].marks, marks[letter].needs_review) for letter in "cd"] == [(0, True), (0, False)]
    assert not marked(question, {"c": "SM"}, slip_credit=Decimal(0))["c"].needs_review


def test_a_match_among_guesses_is_only_suggested(clay):
    guesses = {"a": 55.5, "c": 77.7, "d": 21.2, "e": 33.3, "f": 0.777, "g": 111.1}
    mark = marked(clay, guesses | {"b": "43.6"})["b"]  # 1730 / 6.3^2 is 43.59
    assert (mark.marks, mark.needs_review, mark.suggested) == (0, True, 2)


def test_a_loose_match_with_a_named_mistake_among_guesses_is_not_told_as_fact(clay):
    mistake = "answer: dp, marks: 4, tolerance: 8%, mistakes: [{name: no-spread, set: {dp: P / B^2}, credit: 0.5}]"
    write(clay, edited(CLAY, "answer: dp, marks: 4", mistake))
    loose, close = (marked(clay, {"a": 55.5, "b": typed, "d": 21.2})["b"] for typed in (271.3, 255.9))
    assert (loose.method, loose.marks, loose.needs_review) == (None, 0, True)
    assert (close.verdict, close.marks, close.needs_review) == ("mistake", 2, False)


def test_random_numbers_earn_almost_nothing(clay):
    chance = random.Random(7)
    scripts = ({letter: f"{key * 3 ** chance.uniform(-1, 1):.3g}" for letter, key in RIGHT.items()} for _ in range(60))
    earned = sum(mark.marks for script in scripts for mark in marked(clay, script).values())
    assert earned < Decimal("0.05") * 60 * 28


@pytest.mark.parametrize(
    ("typed", "figures", "marks"),
    [("36", 2, 4), ("0.036 MPa", 2, 4), ("37", 2, 0), ("36.0", 2, 3), ("40", 2, 0), ("40", 1, 4), ("36", 3, 3)],
)
def test_a_correctly_rounded_answer(clay, typed, figures, marks):
    write(clay, edited(CLAY, "1730", "1735"))  # 1735 / 6.9^2 is 36.44
    assert marked(clay, {"b": typed}, min_figures=figures)["b"].marks == marks


def test_a_two_figure_answer_is_carried_at_no_cost(clay):
    marks = marked(clay, {"a": "38", "b": "36", "c": settlement(38, 36)}, follow_through=Decimal(0))
    assert [marks[letter].marks for letter in "abc"] == [4, 4, 4]


def test_a_part_that_needs_precision_is_not_passed_by_rounding(clay):
    write(clay, edited(CLAY, "answer: dp,", "answer: dp, tolerance: 0.1%,"))
    write(clay, edited(clay.read_text(), "answer: p0,", "answer: p0, tolerance: 0,"))
    marks = marked(clay, {"a": 8.6 * 4.3, "b": "36"})
    assert [(marks[letter].marks, marks[letter].needs_review) for letter in "ab"] == [(0, True), (0, True)]


def test_rounding_inside_a_step_loses_nothing(tmp_path):
    question = write(
        tmp_path / "q.yaml",
        """
        title: T
        topic: t
        params: {h1: {value: 98}, h2: {value: 88}}
        steps: {k: 50 * ln(h1 / h2)}
        text: '{{ h1 }} {{ h2 }}'
        parts: [{ask: a, answer: k}]
        """,
    )
    assert marked(question, {"a": f"{50 * math.log(1.11):.3g}"})["a"].verdict == "correct"  # 3% from the key


@pytest.mark.parametrize(
    ("marks", "credit", "expected"),
    [("3", "0.33", "1"), ("3", "0.67", "2"), ("1", "0.95", "0.75"), ("1", "0.05", "0.25"), ("0.5", "0.33", "0.15")],
)
def test_marks_come_in_sensible_steps(marks, credit, expected):
    assert share_of(Decimal(marks), Decimal(credit)) == Decimal(expected)


def test_the_search_is_bounded_however_large_the_question(tmp_path, monkeypatch):
    steps = "".join(f"  s{n}: s{n - 1} * 1.001 + a / (b + {n})\n" for n in range(1, 300))
    text = f"title: T\ntopic: t\nparams: {{a: {{value: 3.3}}, b: {{value: 7.1}}}}\nsteps:\n  s0: a * b\n{steps}"
    question = write(
        tmp_path / "q.yaml", text + "text: '{{ a }} {{ b }}'\nparts: [{ask: a, answer: s299, tolerance: 1%}]"
    )
    plans = []
    monkeypatch.setattr(search.Working, "_result_by", lambda _, plan: plans.append(len(plan)))
    marked(question, {"a": 777.7})
    assert 0 < len(plans) <= 600 and max(plans) <= 24


def test_slips_reach_the_tables_the_report_and_the_feedback_from_workers_too(clay):
    folder = clay.parent
    built = qgen.build(exam_file(folder, ["clay.yaml"]), roster=roster_file(folder, 50), out=folder / "out", pdf=False)
    answers = RIGHT | {"c": settlement(log=math.log), "d": 49.83}
    rows = [[f"S{number:03}", *(f"{value:.4g}" for value in answers.values())] for number in range(1, 51)]
    path = write_rows(folder / "answers.csv", [["student_id", *(f"Q1{letter}" for letter in answers)], *rows])
    graded = qgen.grade(built.folder, path, jobs=2)
    assert {grade.marks["Q1c"] for grade in graded.grades} == {2}
    assert {(row["item"], row["marks"], row["suggested"]) for row in read_rows(graded.review)} == {("Q1d", "", "2")}
    assert "ln and log mixed up" in (graded.folder / "report.html").read_text(encoding="utf-8")
    assert "The working was probably" in (graded.folder / "feedback" / "S050.html").read_text(encoding="utf-8")


def test_the_paper_says_what_precision_it_expects(clay):
    exam = exam_file(clay.parent, ["clay.yaml"], "min_figures: 3")
    built = qgen.build(exam, copies=1, out=clay.parent / "out")
    assert "at least three significant figures" in pdf_pages(built.folder / "papers.pdf")[0]


def test_a_rekey_moves_format_1_to_these_rules_and_lists_the_marks_that_change(tmp_path):
    course = shutil.copytree(DATA / "format-1-complete", tmp_path / "course")
    folder = next(course.rglob("exam.json")).parent
    answers = next(course.rglob("answers.csv"))
    before = qgen.grade(folder, answers)
    rekeyed = qgen.rekey(folder, exam=next(course.rglob("exam.yaml")), pdf=False)
    after = qgen.grade(folder, answers)
    assert before.changes == () and len(after.changes) > 10
    assert rekeyed.mark_changes == after.changes
    assert "slip" in {row["verdict"] for row in read_rows(after.folder / "details.csv")}
    assert "marks will have" not in run("rekey", folder).stdout


@pytest.mark.parametrize(("typed", "outcome"), [("462.08/x", (1, False)), ("462/x", (0, True)), ("924/x", (0, False))])
def test_a_rounded_coefficient_in_a_formula_of_drawn_values_is_no_silent_zero(tmp_path, typed, outcome):
    text = "title: T\ntopic: t\nparams: {a: {value: 924.16}}\ntext: '{{ a }}'\n"
    question = write(tmp_path / "q.yaml", text + "parts: [{ask: a, formula: a / (2 * x), variables: {x: [1, 2]}}]")
    mark = marked(question, {"a": typed})["a"]
    assert (mark.marks, mark.needs_review) == outcome


@pytest.mark.parametrize(("farads", "coulombs"), [("F", "C"), ("uF", "uC"), ("mF", "mC")])
def test_a_given_number_copied_into_the_box_earns_nothing_in_any_units(tmp_path, farads, coulombs):
    source = f"""
title: Charge
topic: t
params: {{V: {{value: 29.3, unit: V}}, C: {{value: 14, unit: {farads}}}}}
steps: {{Q: {{expr: C * V, unit: {coulombs}}}}}
text: '{{{{ V }}}} {{{{ C }}}}'
parts: [{{ask: a, answer: Q, marks: 4}}]
"""
    mark = marked(write(tmp_path / "q.yaml", source), {"a": "29.3"})["a"]
    assert (mark.marks, mark.suggested or 0) == (0, 0)
