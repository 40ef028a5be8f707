"""Where only the less likely reading of an answer earns marks, a person looks."""

import pytest

from qgen.marking.rules import RULES_2
from tests.support import marked, write


def asking_for(folder, key, unit):
    values = f"params: {{x: {{value: {key / 2}, unit: {unit}}}}}\nsteps: {{y: {{expr: 2 * x, unit: {unit}}}}}"
    return write(
        folder / "q.yaml", f"title: T\ntopic: t\n{values}\ntext: '{{{{ x }}}}'\nparts: [{{ask: y, answer: y}}]"
    )


@pytest.mark.parametrize(
    ("key", "unit", "typed", "has_commas", "likelier"),
    [
        (1250, "mm", "1,250", False, ""),
        (1.25, "m", "1,250", False, "1250 m"),
        (1.25, "m", "1,250", True, ""),
        (1250, "mm", "1,250", True, "1.250 mm"),
        (1250, "mm", "1.250", True, ""),
        (1.25, "m", "1.250", True, "1250 m"),
        (1.25, "m", "1,25", False, ""),
        (0.125, "m", "0,125", False, ""),
        (98.07, "kN", "10 tons", False, ""),
        (88.96, "kN", "10 tons", False, "98.07 kN"),
        (20, "kip", "10 tons", False, ""),
        (22.05, "kip", "10 tons", False, "20.00 kip"),
        (45.46, "L", "10 gallons", False, "37.85 L"),
    ],
)
def test_a_number(tmp_path, key, unit, typed, has_commas, likelier):
    question = asking_for(tmp_path, key, unit)
    mark = marked(question, {"a": typed}, has_decimal_commas=has_commas)["a"]
    assert (mark.marks, mark.needs_review) == (1, bool(likelier))
    assert mark.note.endswith(f"But it more likely means {likelier}.") == bool(likelier)
    stored = marked(question, {"a": typed}, rules=RULES_2, has_decimal_commas=has_commas)["a"]
    assert (stored.marks, stored.needs_review) == (1, False)


def with_formula(folder, part):
    head = "title: T\ntopic: t\nvariables: {x: [1, 5], y: [1, 5]}\ntext: T\n"
    return write(folder / "q.yaml", f"{head}parts: [{{ask: A, {part}}}]")


@pytest.mark.parametrize(
    ("key", "typed", "is_doubted"),
    [
        ("ln(x)", "log x", True),
        ("2.303 * log10(x)", "log(x)", True),
        ("y == ln(x)", "y - log(x) = 0", True),
        ("[ln(x), x]", "log x, x", True),
        ("ln(x)", "2.303 log x", False),
        ("log10(x)", "log x", False),
        ("ln(x) / ln(2)", "log(x)/log(2)", False),
        ("integrate(1 / x, x)", "log x + C", False),
        ("diff(x * ln(x), x)", "1 + log x", False),
    ],
)
def test_a_bare_log_is_to_base_ten_except_in_calculus(tmp_path, key, typed, is_doubted):
    question = with_formula(tmp_path, f"formula: '{key}'")
    mark = marked(question, {"a": typed})["a"]
    assert (mark.marks, mark.needs_review) == (0 if is_doubted else 1, is_doubted)
    assert (mark.note == "It is right only if log means ln.") == is_doubted
    assert marked(question, {"a": typed}, rules=RULES_2)["a"].verdict == "correct"


def test_a_named_mistake_that_may_be_the_right_answer_is_looked_at(tmp_path):
    mistake = "{name: base-ten, formula: log10(x), credit: 0.5, feedback: F}"
    question = with_formula(tmp_path, f"formula: ln(x), mistakes: [{mistake}]")
    either, sure = (marked(question, {"a": typed})["a"] for typed in ("log x", "log10(x)"))
    assert [(mark.marks, mark.needs_review) for mark in (either, sure)] == [(0.5, True), (0.5, False)]
