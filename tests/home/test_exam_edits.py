"""The edits that the course's page makes to an exam file."""

from decimal import Decimal

import pytest
import yaml

from qgen.errors import QgenError
from qgen.home import exam_edits
from qgen.home.exam_plan import ExamPlan
from tests.support import write

QUESTION = """
title: {name}
topic: geometry
minutes: 6
params:
  B: {{range: [2, 9], step: 0.1, unit: m}}
steps:
  A: {{expr: B^2, unit: m^2}}
  V: {{expr: B^3, unit: m^3}}
  L: {{expr: 12 * B, unit: m}}
text: A cube has sides of {{{{ B }}}}.
parts:
  - {{ask: Find a face's area., answer: A, marks: 1}}
  - {{ask: Hence find its volume., answer: V, marks: 2, needs: [a]}}
  - {{ask: Find the length of its edges., answer: L, marks: 3}}
"""


class Editing:
    def __init__(self, folder, questions):
        for name in "pqrs":
            write(folder / f"{name}.yaml", QUESTION.format(name=name))
        self.plan = ExamPlan(folder / "test.yaml", f"title: T\nseed: 5d1c9a7e\nquestions: {questions}\n")

    def __call__(self, edit, name, *arguments, **options):
        """Edits the entry with this question, or the section of this title. Gives the questions as YAML has them."""
        entries = [*self.plan.entries, *self.plan.questions]
        entry = next(one for one in entries if f"{name}.yaml" in one.references or one.written.get("section") == name)
        text = exam_edits.checked(self.plan, edit(self.plan, entry, *arguments, **options))
        self.plan = ExamPlan(self.plan.path, text)
        return yaml.safe_load(text)["questions"]


def test_a_part_goes_and_comes_back_with_the_others_marks_and_outcomes_in_place(tmp_path):
    edit = Editing(tmp_path, "[{use: p.yaml, marks: 12, outcome: [CO1, CO2, CO3], require: [V > A * B / 2]}]")
    kept = {"use": "p.yaml", "require": ["V > A * B / 2"]}
    without_b = {**kept, "parts": ["a", "c"], "marks": [2, 6], "outcome": ["CO1", "CO3"]}
    assert edit(exam_edits.with_part, "p", "b", is_taken=False) == [without_b]
    assert edit(exam_edits.with_part, "p", "b", is_taken=False) == [without_b]
    assert edit(exam_edits.with_part_marks, "p", "c", Decimal("4.5"))[0]["marks"] == [2, 4.5]
    assert edit(exam_edits.with_outcome, "p", "c", "CO4")[0]["outcome"] == ["CO1", "CO4"]
    whole = {**kept, "marks": [2, 2, 4.5], "outcome": ["CO1", None, "CO4"]}
    assert edit(exam_edits.with_part, "p", "b", is_taken=True) == [whole]
    assert edit.plan.length.marks == 8.5


def test_an_edit_that_would_spoil_the_exam_is_refused(tmp_path):
    edit = Editing(tmp_path, "[p.yaml, {use: q.yaml, parts: [c]}]")
    with pytest.raises(QgenError, match=r"part \(b\) rests on part \(a\)"):
        edit(exam_edits.with_part, "p", "a", is_taken=False)
    with pytest.raises(QgenError, match="at least one part"):
        edit(exam_edits.with_part, "q", "c", is_taken=False)
    with pytest.raises(QgenError, match="up to 12 characters"):
        edit(exam_edits.with_outcome, "p", "", "a very long outcome")


@pytest.mark.parametrize("typed", ["", "0", "-1", "two", "1,250", "1.005", "1e99", "2 3"])
def test_what_is_no_mark_is_refused(typed):
    with pytest.raises(QgenError, match="marks must be a number"):
        exam_edits.read_marks(typed)


def test_a_question_moves_through_a_section_and_back(tmp_path):
    edit = Editing(tmp_path, "[p.yaml, {section: B, questions: [q.yaml]}, r.yaml]")
    places = [
        ["p.yaml", {"section": "B", "questions": ["q.yaml"]}, "r.yaml"],
        [{"section": "B", "questions": ["p.yaml", "q.yaml"]}, "r.yaml"],
        [{"section": "B", "questions": ["q.yaml", "p.yaml"]}, "r.yaml"],
        [{"section": "B", "questions": ["q.yaml"]}, "p.yaml", "r.yaml"],
        [{"section": "B", "questions": ["q.yaml"]}, "r.yaml", "p.yaml"],
    ]
    assert [edit(exam_edits.moved, "p", 1) for _ in range(5)] == [*places[1:], places[-1]]
    assert [edit(exam_edits.moved, "p", -1) for _ in range(5)] == [*places[-2::-1], places[0]]


def test_sections_are_made_split_and_dissolved(tmp_path):
    edit = Editing(tmp_path, "[p.yaml, q.yaml, r.yaml, s.yaml]")
    edit(exam_edits.with_section_from, "q")
    edit(exam_edits.with_section_key, "Section A", "answer", "2")
    assert edit(exam_edits.with_section_from, "r") == [
        "p.yaml",
        {"section": "Section A", "questions": ["q.yaml"]},
        {"section": "Section B", "questions": ["r.yaml", "s.yaml"]},
    ]
    edit(exam_edits.without, "q")
    assert edit(exam_edits.without, "Section B") == ["p.yaml", "r.yaml", "s.yaml"]


def test_the_questions_of_a_choice_stay_at_equal_marks(tmp_path):
    edit = Editing(
        tmp_path,
        "[{use: p.yaml, marks: 30}, {section: B, questions: [{use: q.yaml, marks: 6}, {use: r.yaml, marks: 12}]}]",
    )

    def totals():
        return [slot.marks for slot in edit.plan.exam.slots]

    edit(exam_edits.with_section_key, "B", "answer", "1")
    assert totals() == [30, 12, 12]
    edit(exam_edits.with_total, "q", Decimal(9))
    assert totals() == [30, 9, 9]
    edit(exam_edits.with_part, "r", "c", is_taken=False)
    edit(exam_edits.moved, "p", 1)
    assert (totals(), edit.plan.length.marks) == ([9, 9, 9], 9)


def test_an_alternative_is_worth_what_the_question_was(tmp_path):
    edit = Editing(tmp_path, "[{use: p.yaml, parts: [c], outcome: CO1}]")
    pick = {"pick": 1, "from": ["p.yaml", "q.yaml"], "marks": [0.5, 1, 1.5], "outcome": "CO1"}
    assert edit(exam_edits.with_alternative, "p", "q.yaml") == [pick]
    assert edit(exam_edits.without_alternative, "p", "p.yaml") == [
        {"use": "q.yaml", "marks": [0.5, 1, 1.5], "outcome": "CO1"}
    ]


def test_a_faulty_entry_can_be_removed(tmp_path):
    edit = Editing(tmp_path, "\n  - p.yaml\n  - gone.yaml")
    assert "line 5" in str(edit.plan.fault)
    assert edit(exam_edits.without, "gone") == ["p.yaml"]
    assert edit.plan.length.marks == 6
