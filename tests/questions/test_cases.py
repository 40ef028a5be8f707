"""Parts whose `cases` ask for different things on different papers."""

import zipfile

import pytest

import qgen
from qgen.errors import QgenError
from tests.support import answers_file, edited, exam_file, marked, read_rows, roster_file, write

OHM = """
title: A resistor
topic: circuits
params:
  find: {choices: [voltage, resistance]}
  I: {range: [0.5, 4], step: 0.1, unit: A}
  R: {range: [10, 90], step: 1, unit: ohm}
steps:
  V: {expr: I * R, unit: V}
  R_found: {expr: V / I, unit: ohm}
  P: {expr: V * I, unit: W}
text: |
  A resistor carries {{ I }}.
  {% if find == "voltage" %}Its resistance is {{ R }}.{% else %}It has {{ V }} across it.{% endif %}
parts:
  - marks: 2
    cases:
      - {when: find == "voltage", ask: Find the voltage., answer: V}
      - {ask: Find the resistance., answer: R_found}
  - {ask: Find the power., answer: P}
"""
SECOND = "{ask: Find the resistance., answer: R_found}"


def question(tmp_path, text=OHM):
    return write(tmp_path / "q.yaml", text)


def test_each_case_has_its_own_data_answer_and_unit(tmp_path):
    voltage, resistance = (
        qgen.solve(question(tmp_path), {"find": x, "I": 2, "R": 30}) for x in ("voltage", "resistance")
    )
    assert (float(voltage.parts[0].answer), voltage.parts[0].unit, voltage.parts[0].marks) == (60, "V", 2)
    assert (float(resistance.parts[0].answer), resistance.parts[0].unit, resistance.parts[0].marks) == (30, "ohm", 2)
    assert "V = I × R" in voltage.text
    assert "V = I × R" not in resistance.text


def test_follow_through_is_only_from_what_was_asked(tmp_path):
    values, answers = {"I": 2, "R": 30}, {"a": "83.7", "b": "167.4"}
    assert marked(question(tmp_path), answers, values | {"find": "voltage"})["b"].verdict == "follow-through"
    assert marked(question(tmp_path), answers, values | {"find": "resistance"})["b"].marks == 0


def test_a_case_may_compare_numbers(tmp_path):
    text = edited(OHM, 'when: find == "voltage"', "when: I > I_0").replace(
        "params:", "params:\n  I_0: {value: 2, unit: A}"
    )
    text = edited(text, '{% if find == "voltage" %}', "{% if is_large %}").replace(
        "steps:", "steps:\n  is_large: I > I_0"
    )
    assert [qgen.solve(question(tmp_path, text), {"I": i}).parts[0].unit for i in (2, 2.1)] == ["ohm", "V"]


def test_check_reports_each_case_and_unequal_work(tmp_path):
    (result,) = qgen.check(question(tmp_path), draws=20)
    assert result.passed
    assert result.answers["a"].startswith("V: ")
    assert "; R_found: " in result.answers["a"]
    (result,) = qgen.check(question(tmp_path, edited(OHM, "V / I,", "V / I * 2 / 2 * 3 / 3,")), draws=20)
    assert any("Make its cases alike" in warning for warning in result.warnings)


def test_check_finds_data_that_one_case_lacks(tmp_path):
    (result,) = qgen.check(question(tmp_path, edited(OHM, "It has {{ V }} across it.", "")), draws=5)
    assert "it needs 'R'" in result.failures[0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Its resistance is {{ R }}", "{{ R }} and {{ V }}", "this prints 'V', the answer"),
        (SECOND, "{ask: Find it., answer: R_found, marks: 3}", "the same marks"),
        ('when: find == "voltage", ', "", "Only the last case"),
        (SECOND, '{when: find == "voltage", ask: Find it., answer: R_found}', "no draw can come to this case"),
        ("  - marks: 2\n", "  - marks: 2\n    ask: Find it.\n", "Put 'ask' in each case"),
        (SECOND, "{answer: R_found}", "'ask' is missing"),
        (SECOND, "{ask: Find it., answer: R_found, unit: ohm}", "The unit goes on the step"),
    ],
)
def test_faulty_cases_are_refused(tmp_path, old, new, message):
    with pytest.raises(QgenError, match=message):
        qgen.solve(question(tmp_path, edited(OHM, old, new)))


@pytest.mark.parametrize(
    "second",
    [SECOND, "{ask: Is it a metal?, choices: [yes, no], answer: yes}", "{ask: Why?, rubric: [{point: x, marks: 2}]}"],
)
def test_a_class_is_built_graded_voided_rekeyed_and_exported(tmp_path, second):
    text = edited(OHM, SECOND, second)
    question(tmp_path, text)
    exam, out = exam_file(tmp_path), tmp_path / "out"
    qgen.build(exam, roster=roster_file(tmp_path, 12), out=out, pdf=False)
    key = read_rows(out / "key.csv")
    assert len({row["unit"] for row in key if row["item"] == "Q1a"}) == 2
    answers = answers_file(tmp_path / "answers.csv", key)
    qgen.grade(out, answers)
    details = read_rows(out / "results" / "details.csv")
    assert {row["verdict"] for row in details} - {"manual"} == {"correct"}
    assert "case 2" in (out / "results" / "report.html").read_text(encoding="utf-8")
    question(tmp_path, edited(text, "answer: V}", "answer: V, tolerance: 5%}"))
    qgen.rekey(out, pdf=False)
    assert read_rows(out / "key.csv") != key
    qgen.grade(out, answers, void=["Q1a"])
    assert {row["verdict"] for row in read_rows(out / "results" / "details.csv") if row["item"] == "Q1a"} == {"void"}
    qgen.export_moodle(exam, out=tmp_path / "quiz.xml", variants=8)
    qgen.export_canvas(exam, out=tmp_path / "quiz.zip", variants=8)
    with zipfile.ZipFile(tmp_path / "quiz.zip") as archive:
        canvas = "".join(archive.read(name).decode() for name in archive.namelist())
    for quiz in (canvas, (tmp_path / "quiz.xml").read_text(encoding="utf-8")):
        assert "Find the voltage." in quiz
        assert second.split("ask: ")[1].split(",")[0] in quiz
