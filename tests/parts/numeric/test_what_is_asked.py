"""Which wrong numbers are worth a person's look, and which show too little work to earn a slip's usual share."""

import pytest

from qgen.marking.rules import RULES_2
from tests.support import marked, write

LAYERS = """
title: T
topic: t
params:
  H1: {value: 2.3, unit: m}
  H2: {value: 6.1, unit: m}
  k1: {value: 4.7e-5, unit: m/s}
  k2: {value: 3.9e-6, unit: m/s}
  q: {value: 83.6, unit: kPa}
  gamma: {value: 18.7, unit: kN/m^3}
  S: {value: 187, unit: mm}
steps:
  k: {expr: (H1 + H2) / (H1 / k1 + H2 / k2), unit: m/s}
  U: {expr: 1 - exp(-(H2 / (H1 + H2))^2 * 1.7), unit: '%'}
  St: {expr: U * S, unit: mm}
  extra: {expr: q * (H2 / H1)^1.3 - gamma * H1, unit: kPa}
  h: {expr: extra / gamma, unit: m}
  u: {expr: gamma * H2, unit: kPa}
text: '{{ H1 }} {{ H2 }} {{ k1 }} {{ k2 }} {{ q }} {{ gamma }} {{ S }}'
parts:
  - {ask: K, answer: k, marks: 2}
  - {ask: U, answer: U, marks: 2}
  - {ask: S, answer: St, marks: 2}
  - {ask: H, answer: h, marks: 4}
  - {ask: P, answer: u}
"""
K = 8.4 / (2.3 / 4.7e-5 + 6.1 / 3.9e-6)


@pytest.fixture
def question(tmp_path):
    return write(tmp_path / "q.yaml", LAYERS)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        (8.4 / (2.3 / 4.7e-5 + 6.1 / 3.9e-5), "the decimal point of k_2 was misplaced"),
        (K / 8.4, "the factor H_1 + H_2 was left out"),
    ],
)
def test_a_misplaced_point_and_a_lost_numerator_are_slips(question, typed, words):
    mark = marked(question, {"a": typed})["a"]
    assert (mark.marks, mark.needs_review) == (1, False)
    assert words in mark.note
    assert words not in marked(question, {"a": typed}, rules=RULES_2)["a"].note


def test_three_unexplained_figures_in_a_long_part_are_looked_at_however_far_off(question):
    worked, guessed = (marked(question, {"a": typed})["a"] for typed in ("3.37e-3", "3e-2"))
    assert [(mark.marks, mark.needs_review) for mark in (worked, guessed)] == [(0, True), (0, False)]


def test_an_unexplained_fraction_is_carried_as_its_percentage(question):
    script = {"b": "0.913", "c": 0.913 * 187}
    assert marked(question, script)["c"].verdict == "follow-through"
    assert marked(question, script | {"b": "0.913%"})["c"].verdict != "follow-through"


def test_a_datum_in_place_of_all_the_working_earns_a_quarter(question):
    now, stored = (marked(question, {"a": K, "d": 83.6 / 18.7}, **rules)["d"] for rules in ({}, {"rules": RULES_2}))
    assert (now.marks, now.needs_review, stored.marks) == (1, False, 2)


def test_one_mark_is_not_asked_about_after_an_error_that_is_explained(question):
    script = {"a": K / 8.4, "d": (83.6 * (6.1 / 2.3) ** 1.3 - 18.7 * 2.3) / 18.7, "e": 163.3}
    assert not marked(question, script)["e"].needs_review
    assert marked(question, script | {"a": 7.77e-6})["e"].needs_review


def test_a_number_from_the_question_is_no_earlier_slip_made_again(tmp_path):
    question = """
title: T
topic: t
params: {b: {value: 0.37, unit: m}, B: {value: 1.93, unit: m}, q: {value: 213, unit: kPa}, s: {value: 2.53, unit: mm}}
steps: {Q: {expr: q * B^2, unit: kN}, S: {expr: s * B / b, unit: mm}}
text: '{{ b }} {{ B }} {{ q }} {{ s }}'
parts: [{ask: Q, answer: Q, marks: 2}, {ask: S, answer: S, marks: 2}]
"""
    path, script = write(tmp_path / "q.yaml", question), {"a": 213 * 0.37**2, "b": "2.53"}
    mark = marked(path, script)["b"]
    assert (mark.marks, mark.needs_review) == (0, False)
    assert marked(path, script, rules=RULES_2)["b"].marks == 2


def test_a_doubtful_slip_that_would_earn_little_is_asked_about_only_in_a_part_of_over_one_mark(tmp_path):
    """18.7 × 2.3 is 43, with the other layer's thickness. Two figures could be chance."""
    small, large = (
        write(tmp_path / f"q{marks}.yaml", LAYERS.replace("u}", f"u, marks: {marks}}}")) for marks in (1, 2)
    )
    script = {"a": 7.77e-6, "e": "43"}
    assert [marked(question, script)["e"].needs_review for question in (small, large)] == [False, True]


def test_a_script_that_is_wrong_throughout_is_looked_at_unless_its_numbers_are_guesses(question):
    """The keys are 5.21e-6, 59.2, 111 and 13.6."""

    def looked_at(*numbers):
        marks = marked(question, dict(zip("abd", numbers, strict=True)))
        assert not any(mark.marks for mark in marks.values())
        return [marks[letter].needs_review for letter in "abd"]

    assert looked_at("7.77e-6", "73.3", "21.7") == [True] * 3
    assert looked_at("7.8e-6", "73", "21.7") == [True] * 3
    assert looked_at("7.8e-6", "73", "22") == [True] * 3
    assert looked_at("8e-6", "75", "22") == [False] * 3


def test_a_slip_of_three_figures_is_credited_beside_an_error_that_nothing_explains(question):
    """γ H1 is left out."""
    script = {"a": 7.77e-6, "d": f"{83.6 * (6.1 / 2.3) ** 1.3 / 18.7:.3g}", "e": 18.7 * 6.1}
    now, stored = (marked(question, script, **rules)["d"] for rules in ({}, {"rules": RULES_2}))
    assert [(mark.marks, mark.needs_review) for mark in (now, stored)] == [(2, False), (0, True)]


def test_a_slip_that_drops_most_of_the_working_earns_a_quarter(tmp_path):
    question = """
title: T
topic: t
params: {Q: {value: 2713, unit: kN}, B: {value: 2.83, unit: m}, z: {value: 6.1, unit: m}, m: {value: 0.73}}
steps: {f: 1 / (1 + m * (z / B)^2)^1.5, p: {expr: f * (Q / B^2), unit: kPa}}
text: '{{ Q }} {{ B }} {{ z }} {{ m }}'
parts: [{ask: P, answer: p, marks: 4}]
"""
    path, script = write(tmp_path / "q.yaml", question), {"a": 2713 / 2.83**2}
    assert [marked(path, script, **rules)["a"].marks for rules in ({}, {"rules": RULES_2})] == [1, 2]


def test_sound_work_elsewhere_does_not_make_a_poor_fit_follow_through():
    """1215 is 903 + 5 × 62.4, a new error. The slip of (b) happens to lead near it."""
    values = {"z1": "8", "z2": "7", "h": "5", "e1": "0.79", "w1": "8", "Gs1": "2.65", "w2": "26", "Gs2": "2.74"}
    script = {"a": "99.8", "b": "148.6", "c": "1839", "d": "903", "e": "1215"}
    mark = marked("rising-water-table-us", script, values)["e"]
    assert (mark.marks, mark.needs_review) == (0, True)
    assert marked("rising-water-table-us", script, values, rules=RULES_2)["e"].marks == 3


def test_a_named_mistake_among_numbers_that_nothing_explains_may_be_chance(tmp_path):
    mistake = "marks: 4, mistakes: [{name: no-soil, set: {h: q / gamma}, credit: 0.5}]}"
    question, stray = write(tmp_path / "q.yaml", LAYERS.replace("marks: 4}", mistake)), {"a": 7.77e-6, "b": 73.3}

    def height(typed, others, **changes):
        mark = marked(question, others | {"d": typed}, **changes)["d"]
        return mark.marks, mark.suggested

    exact, near = f"{83.6 / 18.7:.2f}", f"{83.6 / 18.7 * 1.003:.3f}"
    assert height(exact, {"a": K}) == height(exact, stray | {"e": 18.7 * 6.1}) == (2, None)
    assert height(exact, stray) == height(near, stray | {"e": 18.7 * 6.1}) == (0, 2)
    assert height(exact, stray, rules=RULES_2) == (2, None)


def test_a_number_typed_again_is_not_asked_about_where_a_mistake_that_earns_nothing_names_it(tmp_path):
    question = """
title: T
topic: t
params: {P: {value: 137, unit: N}, A: {value: 1190, unit: mm^2}}
steps: {qu: {expr: P / A, unit: kPa}, cu: {expr: qu / 2, unit: kPa}}
text: '{{ P }} {{ A }}'
parts: [{ask: Q, answer: qu, marks: 2}, {ask: C, answer: cu, mistakes: [{name: not-halved, set: {cu: qu}}]}]
"""
    path, script = write(tmp_path / "q.yaml", question), {"a": "163.7", "b": "163.7"}
    now, stored = (marked(path, script, **rules)["b"] for rules in ({}, {"rules": RULES_2}))
    assert [(mark.verdict, mark.marks, mark.needs_review) for mark in (now, stored)] == [
        ("mistake", 0, False),
        ("wrong", 0, True),
    ]
