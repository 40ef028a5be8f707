"""Follow-through and named mistakes. Every expected number is worked out here by hand."""

from decimal import Decimal

import pytest

from qgen.exam.paper import SetQuestion
from qgen.grading.marking import mark_question
from qgen.jobs.solving import variant_of
from tests.support import edited, write

# a = 30 m², b = 120 m³, c = 2400 kN, d = 80 kPa, and it is safe.
CHAIN = """
title: A block
topic: t
params:
  B: {value: 5, unit: m}
  L: {value: 6, unit: m}
  H: {value: 4, unit: m}
  gamma: {value: 20, unit: kN/m^3}
  q_a: {value: 100, unit: kPa}
steps:
  A: {expr: B * L, unit: m^2, plausible: [1, 1000]}
  V: {expr: A * H, unit: m^3}
  W: {expr: V * gamma, unit: kN}
  q: {expr: W / A, unit: kPa}
  verdict: '"safe" if q < q_a else "unsafe"'
text: '{{ B }} {{ L }} {{ H }} {{ gamma }} {{ q_a }}'
parts:
  - {ask: Area., answer: A, marks: 2}
  - ask: Volume.
    answer: V
    marks: 2
    mistakes: [{name: pyramid, set: {V: V / 3}, credit: 0.25, feedback: It is a block.}]
  - ask: Weight.
    answer: W
    marks: 2
    also_accept: [{name: buoyant, set: {W: W / 2}}]
  - {ask: Pressure., answer: q, marks: 2}
  - {ask: Is it safe?, answer: verdict, choices: [safe, unsafe], marks: 2}
"""
C, F, M, W, B = "correct", "follow-through", "mistake", "wrong", "blank"


@pytest.fixture
def mark(tmp_path):
    def marked(*typed, text=CHAIN, share=1):
        one = SetQuestion.alone(variant_of(write(tmp_path / "q.yaml", text), {}, "1")[0])
        answers = {item.name: "" for item in one.items} | {
            f"Q1{k}": str(x) for k, x in zip("abcde", typed, strict=False)
        }
        return mark_question(one, answers, Decimal(share))[: len(typed)]

    return marked


CASES = {
    "the key": ((30, 120, 2400, 80, "safe"), [C, C, C, C, C], 10),
    "other units": (("300000 cm2", "120000 L", "2.4 MN", "0.08 MPa"), [C, C, C, C], 8),
    "a slip carried on": ((35, 140, 2800, 80), [W, F, F, C], 6),
    "one carried and one worked afresh": ((35, 120, 2400, 68.6), [W, C, C, F], 6),
    "the other way round": ((35, 140, 2800, 93.3), [W, F, F, F], 6),
    "carried past a blank": ((35, "", 2800), [W, B, F], 2),
    "two slips": ((35, 150, 3000, 85.7), [W, W, F, F], 4),
    "a wrong answer that follows nothing": ((35, 140, 2600), [W, F, W], 2),
    "a later answer is not carried back": ((37.5, 150), [W, F], 2),
    "a named mistake": ((30, 40, 800), [C, M, F], 4.5),
    "a mistake on a carried value": ((36, 48, 960), [W, M, F], 2.5),
    "another sound method": ((30, 120, 1200, 40), [C, C, C, F], 8),
    "a verdict that follows": ((30, 120, 3600, 120, "unsafe"), [C, C, W, F, F], 8),
    "a verdict against their own figure": ((30, 120, 3600, 80, "unsafe"), [C, C, W, C, W], 6),
    "a guessed verdict": (("", "", "", "", "unsafe"), [B, B, B, B, W], 0),
    "all zeros": ((0, 0, 0, 0), [W, W, W, W], 0),
    "the wrong sign": ((-35, -140), [W, W], 0),
    "an implausible value": ((5000, 20000), [W, W], 0),
}


@pytest.mark.parametrize(("typed", "verdicts", "total"), CASES.values(), ids=CASES)
def test_marks(mark, typed, verdicts, total):
    marks = mark(*typed)
    assert [one.verdict for one in marks] == verdicts
    assert sum(one.marks for one in marks) == total


def test_the_note_says_why(mark):
    _, mistake, carried = mark(36, 48, 960)
    assert mistake.note == "Follows from your own (a). Mistake: pyramid. It is a block."
    assert carried.note == "Follows from your own (b), which leads to 960.0\u00a0kN."


def test_the_exam_may_give_less_for_follow_through(mark):
    assert [one.marks for one in mark(36, 144, 2880, share="0.5")] == [0, 1, 1]
    assert mark(36, 48, share="0.5")[1].marks == Decimal("0.25")


def test_work_from_an_accepted_answer_loses_nothing(mark):
    assert [one.marks for one in mark(30.3, 122.2, 2466, share=0)] == [2, 2, 2]
    assert mark(30, 120, 1200, 40, share=0)[3].marks == 2


def test_carrying_the_key_does_not_widen_the_printed_band(mark):
    text = edited(CHAIN, "value: 5,", "value: 5.0008,")  # a = 30.0048, b = 120.0192, accepted from 118.8
    assert [mark("30.00", typed, text=text)[1].verdict for typed in ("118.8", "118.79")] == [C, W]


def test_a_slip_in_a_step_that_no_part_asks_for_costs_marks_once(mark):
    text = edited(CHAIN, "  - {ask: Area., answer: A, marks: 2}\n", "")
    text = edited(text, "set: {V: V / 3}", "set: {A: B * B}")
    text = edited(text, "expr: V * gamma", "expr: A * H * gamma")
    assert [one.verdict for one in mark(100, 2000, text=text)] == [M, F]


def test_a_carried_value_that_makes_the_working_undefined_earns_nothing(mark):
    text = edited(CHAIN, "expr: A * H,", """expr: 'A * H * sqrt(quantity(10, "m^2") / (quantity(40, "m^2") - A))',""")
    assert [one.verdict for one in mark(50, 200, text=text)] == [W, W]


@pytest.mark.parametrize(
    ("typed", "verdict", "review"),
    [
        ("300", W, True),
        ("0.03", W, True),
        ("-30", W, True),
        ("31", W, False),
        ("30 kPa", "wrong-unit", True),
        ("30 or 31", "unreadable", True),
        ("30" + " " * 10 + "0" * 500, "unreadable", True),
        ("-", B, False),
    ],
)
def test_what_a_person_should_see(mark, typed, verdict, review):
    (marked,) = mark(typed)
    assert (marked.verdict, marked.needs_review, marked.marks) == (verdict, review, 0)


def test_both_readings_of_a_comma_are_tried(mark):
    assert [(one.verdict, one.value) for one in mark("30,000", "", "2,400")[::2]] == [(C, 30), (C, 2400)]


def test_multiple_choice_by_letter_or_value_with_its_mistakes(mark):
    text = edited(CHAIN, "    answer: V\n", "    answer: V\n    distractors: 3\n")
    text = edited(text, "It is a block.}]", "It is a block.}, {name: twice, set: {V: V * 2}, credit: 0.25}]")
    by_letter = [mark("", letter, text=text)[1] for letter in "ABCD"]
    assert sorted({one.marks for one in by_letter}) == [0, Decimal("0.5"), 2]
    assert mark("", "120 m3", text=text)[1].verdict == C
    assert mark("", "E", text=text)[1].verdict == "unreadable"
