"""The desk opens on marks that an earlier run kept. They must always be those that it would work out afresh."""

import json
import shutil
import sys
import time
from dataclasses import replace
from decimal import Decimal

import pytest

import qgen
from qgen.decisions import class_marks
from qgen.desk.marking import Marking
from qgen.grading import class_evidence
from qgen.grading.script import pack_marks
from qgen.simulation.answers import simulated_answers
from qgen.store import kept_marks_file
from qgen.store.kept_marks_file import KEPT_MARKS_NAME, read_kept_marks, write_kept_marks
from qgen.store.record_file import read_record
from tests.decisions.exams import PIT, SLAB, Desk
from tests.grading.test_class_evidence import Sitting
from tests.support import DATA, edited, exam_file, roster_file, write, write_rows

# A = 29.61, V = 56.26 and P = 2458. S002 had A = 41.3, and S003 has doubled V.
ANSWERS = [["student_id", "Q1a", "Q1b", "Q1c"], ["S001", "29.6", "56.3", "2,458"], ["S002", "41.3", "78.5", "3428"]]
ANSWERS += [["S003", "29.6", "112.5", "2458"], ["S004", "", "91.77", "4009"]]
QUESTION = edited(SLAB, "parts:\n", "parts:\n  - {ask: Find its area., answer: A, marks: 4}\n")


@pytest.fixture
def folder(tmp_path):
    write(tmp_path / "q.yaml", QUESTION)
    exam = exam_file(tmp_path, extra="follow_through: 0.5")
    built = qgen.build(exam, roster=roster_file(tmp_path, 4), out=tmp_path / "out", pdf=False).folder
    qgen.grade(built, write_rows(tmp_path / "answers.csv", ANSWERS))
    return built


@pytest.fixture
def afresh(monkeypatch):
    """The students whose scripts are marked from here on, and the parts whose wrong numbers are searched."""
    done, mark_class, slips_of_part = [], class_marks.mark_class, class_evidence.slips_of_part

    def marking(record, answers, **options):
        done.extend(answers)
        return mark_class(record, answers, **options)

    def searching(part, *answers):
        done.append(part)
        return slips_of_part(part, *answers)

    monkeypatch.setattr(class_marks, "mark_class", marking)
    monkeypatch.setattr(class_evidence, "slips_of_part", searching)
    return done


def kept_file(folder):
    return folder / "results" / KEPT_MARKS_NAME


def at_desk(folder):
    """Every field of every mark."""
    return {
        label: [fields | {"sighting": fields["sighting"] and vars(fields["sighting"])} for fields in pack_marks(marks)]
        for label, script in Marking(folder).scripts.items()
        if (marks := script.marks)
    }


def with_nothing_kept(folder):
    kept_file(folder).unlink()
    return at_desk(folder)


def students(afresh):
    return [who for who in afresh if who.startswith("S0")]


def test_every_kind_of_mark_comes_back_whole(tmp_path, afresh):
    exam = exam_file(tmp_path, [DATA / "every-part.yaml", "oc-settlement"])
    built = qgen.build(exam, roster=roster_file(tmp_path, 12), out=tmp_path / "out", pdf=False).folder
    typed = {paper.student.id: simulated_answers(paper, "kept", 0.3) for paper in read_record(built).papers}
    rows = [[who, item, text] for who, own in typed.items() for item, text in own.items()]
    qgen.grade(built, write_rows(tmp_path / "answers.csv", [["student_id", "item", "answer"], *rows]))
    afresh.clear()
    recalled = at_desk(built)
    assert not afresh
    verdicts = {mark["verdict"] for marks in recalled.values() for mark in marks}
    assert verdicts >= {"correct", "follow-through", "mistake", "slip", "wrong", "blank"}
    assert recalled == with_nothing_kept(built)
    assert students(afresh) == list(typed)


def test_only_the_question_that_has_changed_is_marked_again(tmp_path, afresh):
    write(tmp_path / "q.yaml", QUESTION)
    write(tmp_path / "pit.yaml", PIT)
    exam = exam_file(tmp_path, ["q.yaml", "pit.yaml"])
    built = qgen.build(exam, roster=roster_file(tmp_path, 4), out=tmp_path / "out", pdf=False).folder
    qgen.grade(built, write_rows(tmp_path / "answers.csv", ANSWERS))
    Desk(built).type("S002", "Q2b", "29.6")
    afresh.clear()
    recalled = at_desk(built)
    assert not afresh
    assert [mark["marks"] for mark in recalled["S002"][1:]] == [4, 4, 0, 4]
    assert recalled == with_nothing_kept(built)


def test_what_the_class_shows_is_kept_until_other_scripts_change(tmp_path, afresh):
    sitting = Sitting(tmp_path)
    sitting.grade()
    first, *others = sitting.who("two factors")
    afresh.clear()
    assert at_desk(sitting.built)[first][0]["marks"] == 2
    assert not afresh
    (sitting.built / "results/grading.json").write_text(
        json.dumps(json.loads((sitting.built / "results/grading.json").read_bytes()) | {"credit": {}})
    )
    write_rows(tmp_path / "answers.csv", [("student_id", "Q1a"), *(sitting.typed | dict.fromkeys(others, "")).items()])
    recalled = at_desk(sitting.built)
    assert afresh == [*others, "q S"]
    assert recalled[first][0]["marks"] == 0
    assert recalled == with_nothing_kept(sitting.built)


def answer_edited(folder):
    write_rows(folder.parent / "answers.csv", [*ANSWERS[:3], ["S003", "29.6", "56.3", "2458"], ANSWERS[4]])


def answer_typed(folder):
    Desk(folder).type("S003", "Q1b", "56.3")


def commas_of_the_class(folder):
    """S001's 2,458 is then two and a half."""
    rows = [
        ANSWERS[0],
        ["S001", "30", "56", "2,458"],
        *([cell.replace(".", ",") for cell in row] for row in ANSWERS[2:]),
    ]
    write_rows(folder.parent / "answers.csv", rows)


def full_marks_given(folder):
    Desk(folder).give("S002", "Q1a", "4")


def voided(folder):
    qgen.grade(folder, void=["Q1a"])


def value_seen(folder):
    desk = Desk(folder)
    desk.send(desk.card("S004", "Q1b"), "working", step="A", value="48.3")


def rules_changed(folder):
    write(folder.parent / "test.yaml", edited((folder.parent / "test.yaml").read_text(), "0.5", "0.25"))
    qgen.rekey(folder, pdf=False)


def question_changed(folder):
    """No key changes."""
    mistake = "answer: V, marks: 4, mistakes: [{name: twice, set: {V: 2 * A * H}, credit: 0.25}]"
    write(folder.parent / "q.yaml", edited(QUESTION, "answer: V, marks: 4", mistake))
    qgen.rekey(folder, pdf=False)


def key_edited(folder):
    record = json.loads((folder / "exam.json").read_bytes())
    record["papers"][2]["questions"][0]["keys"][1]["high"] = "113"
    write(folder / "exam.json", json.dumps(record))


EVERYONE = ["S001", "S002", "S003", "S004"]


@pytest.mark.parametrize(
    ("change", "marked_again"),
    [
        (answer_edited, ["S003"]),
        (answer_typed, ["S003"]),
        (commas_of_the_class, EVERYONE),
        (full_marks_given, ["S002"]),
        (voided, EVERYONE),
        (value_seen, ["S004"]),
        (rules_changed, EVERYONE),
        (question_changed, EVERYONE),
        (key_edited, ["S003"]),
    ],
)
def test_a_script_is_marked_again_when_anything_that_it_rests_on_changes(folder, afresh, change, marked_again):
    before, kept = at_desk(folder), kept_file(folder).read_bytes()
    change(folder)
    kept_file(folder).write_bytes(kept)
    afresh.clear()
    after = at_desk(folder)
    assert students(afresh) == marked_again
    assert after != before
    afresh.clear()
    assert at_desk(folder) == after
    assert not afresh
    assert after == with_nothing_kept(folder)


@pytest.mark.parametrize("what", ["source", "library", "Python"])
def test_another_program_marks_afresh(folder, afresh, monkeypatch, tmp_path, what):
    monkeypatch.setattr(kept_marks_file, "_program_digest", kept_marks_file._program_digest.__wrapped__)
    monkeypatch.setattr(kept_marks_file, "PACKAGE", tmp_path / "qgen")
    monkeypatch.setattr(kept_marks_file, "LOADED_AT", time.time() + 3600)
    monkeypatch.syspath_prepend(write(tmp_path / "site/numpy-2.0.dist-info/METADATA", "").parent.parent)
    source = write(tmp_path / "qgen/parts/rounding.py", "LIMIT = 1")
    Marking(folder)
    afresh.clear()
    Marking(folder)
    assert not afresh
    if what == "source":
        write(source, "LIMIT = 2")
    elif what == "library":
        (tmp_path / "site/numpy-2.0.dist-info").rename(tmp_path / "site/numpy-2.1.dist-info")
    else:
        monkeypatch.setattr(sys, "version", "3.99")
    Marking(folder)
    assert students(afresh) == EVERYONE


def test_marks_from_a_program_that_was_upgraded_as_it_ran_are_not_used(folder, afresh, monkeypatch, tmp_path):
    """The old code is in memory, and the new is on the disk."""
    monkeypatch.setattr(kept_marks_file, "_program_digest", kept_marks_file._program_digest.__wrapped__)
    monkeypatch.setattr(kept_marks_file, "PACKAGE", tmp_path / "qgen")
    upgraded_at = write(tmp_path / "qgen/parts/rounding.py", "LIMIT = 2").stat().st_mtime
    for started_at in (upgraded_at - 60, upgraded_at + 60):
        monkeypatch.setattr(kept_marks_file, "LOADED_AT", started_at)
        afresh.clear()
        Marking(folder)
    assert students(afresh) == EVERYONE


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: content.replace(b'"marks":"4"', b'"marks":"3"'),
        lambda content: content.partition(b"\n")[2],
        lambda content: b"\x80\x04cos\nsystem\n" * 50,
        lambda content: kept_marks_file._seal(b'[{"scripts":7}]') + b'\n[{"scripts":7}]',
    ],
    ids=["empty", "cut short", "a mark changed", "no first line", "not JSON", "of another shape"],
)
def test_a_damaged_file_is_passed_over_and_replaced(folder, afresh, damage):
    right, content = at_desk(folder), kept_file(folder).read_bytes()
    kept_file(folder).write_bytes(damage(content))
    assert at_desk(folder) == right
    assert students(afresh) == EVERYONE
    assert kept_file(folder).read_bytes() == content


def test_another_exams_file_is_passed_over(folder, tmp_path, afresh):
    """It has the same students, papers and answers, and gives more for follow-through."""
    exam = exam_file(tmp_path, extra="follow_through: 1")
    other = qgen.build(exam, roster=tmp_path / "class.csv", out=tmp_path / "other", pdf=False).folder
    qgen.grade(other, tmp_path / "answers.csv")
    shutil.copy(kept_file(other), kept_file(folder))
    assert [at_desk(one)["S002"][1]["marks"] for one in (other, folder)] == [4, 2]


def test_a_file_that_cannot_be_read_or_written_stops_nothing(folder):
    right = at_desk(folder)
    kept_file(folder).unlink()
    kept_file(folder).mkdir()
    assert at_desk(folder) == right
    assert qgen.grade(folder).grades[0].total == 12


def test_grade_never_uses_kept_marks(folder):
    kept = read_kept_marks(folder / "results")
    wrong = {
        digest: replace(script, alone=[mark | {"marks": Decimal(1)} for mark in script.alone])
        for digest, script in kept.scripts.items()
    }
    write_kept_marks(folder / "results", replace(kept, scripts=wrong))
    assert Marking(folder).scripts["S001"].total == 3
    assert qgen.grade(folder).grades[0].total == 12
    assert Marking(folder).scripts["S001"].total == 12


def test_results_elsewhere_keep_nothing(folder, tmp_path):
    kept_file(folder).unlink()
    qgen.grade(folder, tmp_path / "answers.csv", out=tmp_path / "elsewhere")
    assert not list(tmp_path.rglob(kept_file(folder).name))
