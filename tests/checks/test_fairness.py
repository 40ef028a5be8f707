"""Each warning of unfairness, on a small question that has the fault and on one that has not."""

import pytest

import qgen
from qgen.checks.fixed_answers import Window, best_number
from tests.support import edited, exam_file, write

HEAD = "title: T\ntopic: t\n"


def warnings_of(folder, *questions, draws=60):
    paths = [write(folder / f"q{number}.yaml", HEAD + text) for number, text in enumerate(questions)]
    results = qgen.check(*paths, draws=draws)
    assert all(result.passed for result in results)
    return [warning for result in results for warning in result.warnings]


# 100 / 93 is written as 1.08, whose logarithm is 0.0770. The true one is 0.0726.
FALLING_HEAD = """
params: {h1: {value: 100, unit: cm}, h2: {value: 93, unit: cm}}
steps: {fall: ln(h1 / h2)}
text: The head falls from {{ h1 }} to {{ h2 }}.
parts: [{ask: Find the logarithm of their ratio., answer: fall}]
"""


def test_rounding_inside_a_step_that_leaves_the_band(tmp_path):
    (warning,) = warnings_of(tmp_path, FALLING_HEAD, draws=1)
    assert "part (a): rounding to three figures inside a step gives 0.077, outside the band" in warning
    mended = edited(FALLING_HEAD, "{fall: ln(h1 / h2)}", "{ratio: h1 / h2, fall: ln(ratio)}")
    assert warnings_of(tmp_path, mended, draws=1) == []


# The water is 52 kg. By hand, the new mass of 1144 kg is 1140 and the old one of 1092 kg is 1090, which leaves 50.
WETTING = """
params: {Ms: {value: 1040, unit: kg}, w1: {value: 5, unit: '%'}, w2: {value: 10, unit: '%'}}
steps:
  water: {expr: Ms * (w2 - w1), unit: kg}
  new: {expr: Ms * (1 + w2), unit: kg}
  old: {expr: Ms * (1 + w1), unit: kg}
text: Soil with {{ Ms }} of solids is wetted from {{ w1 }} to {{ w2 }}.
parts:
  - ask: Find the water to add.
    answer: water
    also_accept: [{name: wet-masses, set: {water: new - old}}]
"""


def test_a_sound_method_that_is_not_accepted_when_worked_by_hand(tmp_path):
    tight = edited(WETTING, "answer: water\n", "answer: water\n    tolerance: 1%\n")
    (warning,) = warnings_of(tmp_path, tight, draws=1)
    assert "method wet-masses: worked to three figures it gives 50, which is not accepted" in warning
    assert warnings_of(tmp_path, WETTING, draws=1) == []


def test_a_mistake_inside_the_band_of_a_sound_method(tmp_path):
    mistake = "    mistakes: [{name: too-much, set: {water: FACTOR * water}}]\n"
    (warning,) = warnings_of(tmp_path, WETTING + mistake.replace("FACTOR", "1.075"), draws=1)
    assert "mistake too-much: it gives 55.9 for 52.00, which is inside the band of the method wet-masses" in warning
    assert warnings_of(tmp_path, WETTING + mistake.replace("FACTOR", "1.2"), draws=1) == []


SQUARE = """
params: {x: {range: [10, 90], step: 1, unit: m}}
steps: {A: {expr: x^2, unit: m^2}}
text: A square has sides of {{ x }}.
parts:
  - ask: Find its area.
    answer: A
"""


def test_a_mistake_that_when_hides_inside_a_wide_band(tmp_path):
    hidden = SQUARE + "    tolerance: 15%\n    mistakes: [{name: m, when: x < 0 * x, set: {A: 1.1 * A}}]\n"
    (warning,) = warnings_of(tmp_path, hidden, draws=1)
    assert "mistake m: it gives" in warning
    assert warnings_of(tmp_path, edited(hidden, "15%", "2%"), draws=1) == []


def test_the_best_number_counts_each_draw_once():
    windows = [Window(0, 1, 4), Window(1, 3, 6), Window(2, 8, 9), Window(2, 8, 9), Window(2, 8, 9, 0.5)]
    assert best_number(windows) == (3.5, 2)


def test_the_best_number_is_in_the_middle_of_a_window_that_is_listed_twice():
    assert best_number([Window(0, 8, 9), Window(0, 8, 9)]) == (8.5, 1)


def test_fixed_answers_that_fall_in_most_bands(tmp_path):
    # The areas run from 10,000 to 10,100, so every band of 1% holds 10,050.
    (warning,) = warnings_of(tmp_path, edited(SQUARE, "[10, 90], step: 1", "[100, 100.5], step: 0.01"))
    assert "earn 100% of the numerical marks" in warning
    assert warnings_of(tmp_path, SQUARE) == []


def test_fixed_answers_that_earn_the_credit_of_a_mistake(tmp_path):
    constant = SQUARE + """    mistakes: [{name: m, set: {A: 'quantity(7.31, "m^2")'}, credit: 0.5}]\n"""
    (warning,) = warnings_of(tmp_path, constant)
    assert "earn 50% of the numerical marks" in warning


def test_fixed_answers_that_follow_from_one_another(tmp_path):
    # Everyone has the same (a), and any (b) with twice it in (c) follows through: 2 marks of 4, or of 8 once mended.
    text = """
params: {x: {range: [10, 90], step: 1, unit: m}, y: {value: 3.17, unit: m}}
steps: {B: {expr: y^2, unit: m^2}, A: {expr: x^2, unit: m^2}, both: {expr: 2 * A, unit: m^2}}
text: Two squares have sides of {{ y }} and {{ x }}.
parts:
  - {ask: Find the area of the first., answer: B, marks: 1}
  - {ask: Find the area of the second., answer: A, marks: 2}
  - {ask: Find the area of both its faces., answer: both, marks: 1}
"""
    (warning,) = warnings_of(tmp_path, text)
    assert "of the numerical marks" in warning
    assert warnings_of(tmp_path, edited(text, "marks: 2", "marks: 6")) == []


HEAD_LEFT = """
params:
  h1: {range: [5, 20], step: 0.1, unit: m}
  h2: {range: [1, 4], step: 0.1, unit: m}
  share: {range: [0.359, 0.361], step: 0.001}
steps: {h: {expr: share * (h1 - h2), unit: m}}
text: The levels are {{ h1 }} and {{ h2 }}, and a share of {{ share }} of the head is left.
parts: [{ask: Find the head that is left., answer: h}]
"""


def test_an_answer_that_is_nearly_always_one_multiple_of_the_data(tmp_path):
    (warning,) = warnings_of(tmp_path, HEAD_LEFT)
    assert "0.36 × (h1 - h2) is accepted on 100% of the draws" in warning
    assert warnings_of(tmp_path, edited(HEAD_LEFT, "0.359, 0.361", "0.2, 0.5")) == []


def test_an_exact_multiple_is_the_method_and_no_fault(tmp_path):
    assert warnings_of(tmp_path, edited(HEAD_LEFT, "range: [0.359, 0.361], step: 0.001", "value: 0.36")) == []


DENSE = """
params: {e: {range: [0.31, 0.61], step: 0.02}}
steps: {state: '"dense" if e < 0.6 else "loose"'}
text: A sand has a void ratio of {{ e }}.
parts: [{ask: Is it dense or loose, answer: state, choices: [dense, loose]}]
"""


def test_a_choice_that_hardly_varies(tmp_path):
    (warning,) = warnings_of(tmp_path, DENSE)
    assert "the answer is 'dense' on" in warning
    assert warnings_of(tmp_path, edited(DENSE, "0.61]", "0.89]")) == []


def test_a_few_draws_show_no_pattern(tmp_path):
    assert warnings_of(tmp_path, DENSE, draws=10) == []


def test_the_longest_option_being_right_too_often(tmp_path):
    def questions(*answers):
        part = "text: Choose.\nparts: [{{ask: Which, choices: [ab, cd, ef, longest], answer: {}}}]"
        return [part.format(answer) for answer in answers]

    # Of 6 parts chance gives 1.5, with a standard deviation of 1.06.
    warnings = warnings_of(tmp_path, *questions(*["longest"] * 4, "ab", "cd"), draws=1)
    assert len(warnings) == 4
    assert "the longest option is right, as it is in 4 of the 6 choices checked" in warnings[0]
    assert warnings_of(tmp_path, *questions(*["longest"] * 3, "ab", "cd", "ef"), draws=1) == []


def test_one_slip_with_different_credit(tmp_path):
    def questions(*credits):
        return [SQUARE + f"    mistakes: [{{name: halved, set: {{A: A / 2}}, credit: {x}}}]\n" for x in credits]

    (warning,) = warnings_of(tmp_path, *questions(0.5, 0.25, 0.5), draws=1)
    assert "q1.yaml" in warning
    assert "mistake halved: it earns 0.25 here, and 0.5 in q0" in warning
    assert warnings_of(tmp_path, *questions(0.5, 0.5), draws=1) == []
    in_one_mark, in_three = questions(0.25, 0.5)
    assert warnings_of(tmp_path, in_one_mark, f"{in_three}    marks: 3\n", draws=1) == []


# Below the break it takes one product. Above it, two products, a difference, a sum and a power.
TWO_CASES = """
params: {x: {range: [11, 49], step: 2}}
steps: {y: '3 * x if x < 30 else 3 * 30 + 5 * (x - 30)^2'}
text: The load is {{ x }}.
parts: [{ask: Find the strain., answer: y}]
"""


@pytest.mark.parametrize(("condition", "is_unequal"), [("x > 0", True), ("x > 30", False)])
def test_work_that_is_much_longer_for_some(tmp_path, condition, is_unequal):
    found = warnings_of(tmp_path, f"{TWO_CASES}require: [{condition}]\n", draws=20)
    built = qgen.build(exam_file(tmp_path, ["q0.yaml"]), copies=12, out=tmp_path / "out", pdf=False)
    assert any("it takes 5 operations for seed" in warning for warning in found) is is_unequal
    assert any("and only 1 for paper" in warning for warning in built.warnings) is is_unequal
