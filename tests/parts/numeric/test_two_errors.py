"""A second error that may only be the first one again goes to a person."""

from qgen.marking.rules import RULES_2
from tests.support import marked, write

SHAFT = """
title: T
topic: t
params:
  D: {value: 6.4, unit: m}
  D_bore: {value: 1.7, unit: m}
  L: {value: 23, unit: m}
  gamma: {value: 18.7, unit: kN/m^3}
steps:
  r: {expr: D / 2, unit: m}
  A: {expr: pi * r^2, unit: m^2}
  W: {expr: gamma * L * pi * (D_bore / 2)^2 + gamma * L^3 / 90, unit: kN}
text: '{{ D }} {{ D_bore }} {{ L }} {{ gamma }}'
parts:
  - {ask: A, answer: A, marks: 2, mistakes: [{name: diameter, set: {r: D}, credit: 0.5, feedback: F}]}
  - {ask: W, answer: W, marks: 2}
"""
GROUP = """
title: T
topic: t
params: {F: {value: 28}, PI: {value: 19}}
steps:
  group: '"fine" if F > 35 else "coarse"'
  index: 0.013 * F * PI
text: '{{ F }} {{ PI }}'
parts:
  - {ask: G, answer: group, choices: [fine, coarse]}
  - ask: I
    answer: index
    marks: 2
    mistakes: [{name: as-fine, set: {index: 0.021 * F * PI}, credit: 0.5, feedback: F}]
"""


def test_a_slip_in_a_quantity_like_one_that_a_named_mistake_misused(tmp_path):
    question, area = write(tmp_path / "q.yaml", SHAFT), 128.7
    other_diameter = 18.7 * 23 * 3.14159 * (6.4 / 2) ** 2 + 18.7 * 23**3 / 90
    no_second_term = 18.7 * 23 * 3.14159 * (1.7 / 2) ** 2
    alike, unlike = (marked(question, {"a": area, "b": weight})["b"] for weight in (other_diameter, no_second_term))
    assert [(mark.verdict, mark.needs_review) for mark in (alike, unlike)] == [("slip", True), ("slip", False)]
    assert "the two may be one error" in alike.note
    assert not marked(question, {"a": 32.17, "b": other_diameter})["b"].needs_review


def test_the_formula_of_the_group_that_was_just_chosen(tmp_path):
    question, index = write(tmp_path / "q.yaml", GROUP), 0.021 * 28 * 19
    after_wrong, after_right = (marked(question, {"a": group, "b": index})["b"] for group in ("fine", "coarse"))
    assert [(mark.marks, mark.needs_review) for mark in (after_wrong, after_right)] == [(1, True), (1, False)]
    assert not marked(question, {"a": "fine", "b": index}, rules=RULES_2)["b"].needs_review


DEPTH = """
title: T
topic: t
params: {r: {value: 2.6, unit: m}, q: {value: 37, unit: kPa}}
steps:
  z: {expr: r * sqrt(3 / 2), unit: m}
  p: {expr: 0.31 * q, unit: kPa}
text: '{{ r }} {{ q }}'
parts:
  - {ask: F, formula: r * sqrt(3 / 2), variables: {r: [1, 9]}}
  - {ask: Z, answer: z}
  - {ask: P, answer: p}
"""


def test_a_number_that_may_be_worked_from_the_students_own_formula(tmp_path):
    question, numbers = write(tmp_path / "q.yaml", DEPTH), {"b": 2.6 * 5**0.5, "c": 93.17}

    def looked_at(formula, **changes):
        marks = marked(question, {"a": formula, **numbers}, **changes)
        return [letter for letter in "bc" if "may only follow from your answer to (a)" in marks[letter].note]

    assert looked_at("r sqrt(5)") == ["b"]
    assert looked_at("r sqrt(1.5)") == looked_at("") == looked_at("r sqrt(5)", rules=RULES_2) == []


WALL = """
title: T
topic: t
params: {K: {value: 0.31}, q: {value: 37, unit: kPa}, H: {value: 5.3, unit: m}}
steps:
  P: {expr: K * q * H, unit: kN/m}
  M: {expr: K * q * H^2 / 2, unit: kN*m/m}
  side: '"left" if K > 1 else "right"'
text: '{{ K }} {{ q }} {{ H }}'
parts:
  - {ask: P, answer: P, marks: 2, mistakes: [{name: at-rest, set: {P: 0.47 * q * H}, credit: 0.5, feedback: F}]}
  - {ask: M, answer: M, marks: 2, mistakes: [{name: at-rest, set: {M: 0.47 * q * H^2 / 2}, credit: 0.5, feedback: F}]}
  - {ask: S, answer: side, marks: 2, choices: [left, right, neither]}
"""


def test_a_named_mistake_that_an_unexplained_answer_may_hold_too(tmp_path):
    def moment_after(thrust, text=WALL):
        mark = marked(write(tmp_path / "q.yaml", text), {"a": thrust, "b": 0.47 * 37 * 5.3**2 / 2})["b"]
        return mark.marks, mark.needs_review

    assert moment_after(77.77) == (1, True)
    assert moment_after(0.31 * 37 * 5.3) == (1, False)
    assert moment_after(77.77, WALL.replace("at-rest", "another", 1)) == (1, False)


def test_a_wrong_word_among_three_is_looked_at_in_a_part_of_two_marks(tmp_path):
    question = write(tmp_path / "q.yaml", WALL)
    assert marked(question, {"c": "left"})["c"].needs_review
    assert not marked(question, {"c": "left"}, rules=RULES_2)["c"].needs_review
    of_two = write(tmp_path / "two.yaml", WALL.replace(", neither", ""))
    assert not marked(of_two, {"c": "left"})["c"].needs_review


def test_swapped_digits_of_the_key_get_a_look_after_an_answer_that_was_only_just_right(tmp_path):
    """The key is 300.1 - 225 = 75.1. The student's own 222.8, which is in its range, would give 77.3."""
    question = """
        title: T
        topic: t
        params: {s: {value: 300.1, unit: kPa}, z: {value: 22.5, unit: m}, w: {value: 10, unit: kN/m^3}}
        steps: {u: {expr: z * w, unit: kPa}, p: {expr: s - u, unit: kPa}}
        text: Take {{ s }}, {{ z }} and {{ w }}.
        parts: [{ask: Find u., answer: u, marks: 2, tolerance: 2%}, {ask: Find p., answer: p, marks: 1}]
    """
    mark = marked(write(tmp_path / "q.yaml", question), {"a": "222.8", "b": "57.1"})["b"]
    assert mark.needs_review and "a digit of 75.1 was miscopied" in mark.note


def test_a_mistake_that_shows_little_method_is_not_forgiven_unseen_when_it_comes_again(tmp_path):
    def moment(credit, **changes):
        question = write(tmp_path / f"q{credit}.yaml", WALL.replace("credit: 0.5", f"credit: {credit}"))
        mark = marked(question, {"a": 0.47 * 37 * 5.3, "b": 0.47 * 37 * 5.3**2 / 2}, **changes)["b"]
        return mark.marks, mark.needs_review, mark.suggested

    assert [moment(credit) for credit in (0.5, 0.25, 0)] == [(2, False, None), (2, False, None), (0, True, 0)]
    assert moment(0, rules=RULES_2) == (2, False, None)


def test_follow_through_from_only_some_of_the_students_answers_must_be_exact(tmp_path):
    question = """
        title: T
        topic: t
        params: {q: {value: 37, unit: kPa}, H: {value: 5.3, unit: m}}
        steps: {P: {expr: q * H, unit: kN/m}, y: {expr: H / 3, unit: m}, M: {expr: P * y, unit: kN*m/m}}
        text: Take {{ q }} and {{ H }}.
        parts:
          - {ask: P, answer: P, marks: 2}
          - {ask: Y, answer: y, marks: 2, mistakes: [{name: halfway, set: {y: H / 2}, feedback: F}]}
          - {ask: M, answer: M, marks: 2}
    """
    path = write(tmp_path / "q.yaml", question)

    def moment(typed, **changes):
        mark = marked(path, {"a": "271.3", "b": "2.65", "c": typed}, **changes)["c"]
        return mark.verdict, mark.needs_review

    assert moment("719") == moment("720") == ("follow-through", False)  # 271.3 × 2.65 = 718.9
    assert moment("479.3") == ("follow-through", False)  # 271.3 × 5.3 / 3
    assert moment("483") == moment("480") == ("follow-through", True)
    assert moment("483", rules=RULES_2) == ("follow-through", False)


def test_a_formulas_named_mistake_is_not_charged_again_when_it_is_used():
    values = {"V_fill": "90000", "e_fill": "0.67", "n_pit": "47.5"}
    volume = 90000 * (0.475 / 0.525) / 0.67

    def dug(formula, **changes):
        mark = marked("pit-payment", {"b": formula, "c": volume}, values, **changes)["c"]
        return mark.marks, mark.needs_review

    assert dug("V1 * e2 / e1") == (3, False)
    assert dug("V1 * (1 + e2) / (1 + e1)") == dug("V1 * e2 / e1", rules=RULES_2) == (0.75, False)
    assert dug("V1 * e2^2 / e1^2") == (0.75, True)


def test_a_mistake_with_a_name_of_its_own_is_not_taken_for_an_earlier_slip_unseen(tmp_path):
    """K is left out of both, and the author holds that the second is another error."""
    text = WALL.replace("at-rest, set: {P: 0.47 * q", "no-k, set: {P: q").replace("0.47 * q * H^2", "q * H^2")
    question, script = write(tmp_path / "q.yaml", text), {"a": 37 * 5.3, "b": 37 * 5.3**2 / 2}
    now, stored = (marked(question, script, **rules)["b"] for rules in ({}, {"rules": RULES_2}))
    assert [(mark.marks, mark.needs_review) for mark in (now, stored)] == [(1, True), (2, False)]


def test_zero_where_the_students_own_answer_asks_for_less_than_none(tmp_path):
    question = """
        title: T
        topic: t
        params: {u: {value: 61, unit: kPa}, D: {value: 4.3, unit: m}, gamma: {value: 9.4, unit: kN/m^3}}
        steps: {W: {expr: gamma * D, unit: kPa}, extra: {expr: u - W, unit: kPa}}
        text: Take {{ u }}, {{ D }} and {{ gamma }}.
        parts: [{ask: W, answer: W, marks: 2}, {ask: Find the ballast., answer: extra, marks: 3}]
    """
    path = write(tmp_path / "q.yaml", question)
    marks = [marked(path, {"a": weight, "b": "0"})["b"] for weight in ("82.6", "50.3", "40.4")]
    assert [(mark.marks, mark.suggested) for mark in marks] == [(0, 3), (0, None), (0, None)]
    assert not marked(path, {"a": "82.6", "b": "0"}, rules=RULES_2)["b"].needs_review
