"""Ways in which right marks could go wrong in an exam's folder. All go through the public API and the commands."""

import decimal
import os
import re
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import qgen
from tests.support import DATA, ROOT, answers_file, edited, exam_file, read_rows, roster_file, run, write, write_rows

HEAD_LOSS = """
title: Head loss
topic: t
params: {a: {range: [5, 9], step: 0.1, unit: m}, b: {range: [1, 3], step: 0.1, unit: m}}
steps: {h: {expr: a - b, unit: m}}
text: The head falls from {{ a }} to {{ b }}.
parts:
  - {ask: Find the head loss., answer: h, marks: 4}
  - {ask: Where does it go?, rubric: [{point: Friction., marks: 2}]}
"""
OTHER = HEAD_LOSS.replace("The head falls", "A level drops").replace("Where does it go?", "Name a gauge.")


class Course:
    def __init__(self, folder):
        self.folder, self.out, self.results = folder, folder / "out", folder / "out" / "results"
        self.answers = folder / "answers.csv"
        write(folder / "q.yaml", HEAD_LOSS)
        write(folder / "other.yaml", OTHER)
        exam_file(folder)

    def build(self, size=3, **options):
        roster = roster_file(self.folder, size)
        return qgen.build(self.folder / "test.yaml", roster=roster, out=self.out, pdf=False, **options)

    def key(self):
        return read_rows(self.out / "key.csv")

    def answer_right(self):
        answers_file(self.answers, self.key())

    def grade(self, **options):
        return qgen.grade(self.out, self.answers, **options)

    def edit(self, old, new, name="q.yaml"):
        write(self.folder / name, edited((self.folder / name).read_text(), old, new))

    def overrides(self, *rows, name="mine.csv"):
        return write_rows(self.folder / name, [["student_id", "item", "marks", "comment"], *rows])

    def row(self, table, student_id, item):
        rows = [
            row for row in read_rows(self.results / table) if (row["student_id"], row["item"]) == (student_id, item)
        ]
        return rows[0] if rows else None

    def mark(self, student_id, item):
        row = self.row("details.csv", student_id, item)
        return row["verdict"], row["marks"]

    def visible(self):
        paths = (path for path in self.out.rglob("*") if path.is_file() and ".qgen" not in path.parts)
        return {path: path.read_bytes() for path in paths}


@pytest.fixture
def course(tmp_path):
    course = Course(tmp_path)
    course.build()
    course.answer_right()
    return course


def fill_in(path, marks, comment, without=()):
    rows = [{**row, "marks": marks, "comment": comment} for row in read_rows(path)]
    columns = [name for name in rows[0] if name not in without]
    return write_rows(path, [columns, *([row[name] for name in columns] for row in rows)])


def refuse_renaming_to(monkeypatch, name):
    def replace(source, target, real=os.replace):
        if Path(target).name == name:
            raise PermissionError(13, "Permission denied", str(source), None, str(target))
        real(source, target)

    monkeypatch.setattr(os, "replace", replace)


@pytest.mark.parametrize("tolerance", ["15%", "40%", "0.001%"])
def test_a_new_tolerance_leaves_the_exact_option_right(tmp_path, tolerance):
    course = Course(tmp_path)
    course.edit("marks: 4}", "marks: 4, distractors: 3, tolerance: 1%}")
    course.edit("a - b", "a - b / 7")
    course.build(20)
    course.answer_right()
    course.edit("tolerance: 1%", f"tolerance: {tolerance}")
    qgen.rekey(course.out)
    assert {grade.marks["Q1a"] for grade in course.grade().grades} == {4}


@pytest.mark.parametrize("change", ["another question", "another seed"])
def test_decisions_do_not_fall_on_another_exam_but_are_kept(course, change):
    course.grade(void=["Q1a"], overrides=course.overrides(["S001", "Q1b", 2, "Good account"]))
    first_exam = (course.folder / "test.yaml").read_text()
    course.edit(*(("q.yaml", "other.yaml") if change == "another question" else ("5d1c9a7e", "0c4e7b21")), "test.yaml")
    course.build(force=True)
    course.answer_right()
    warnings = " ".join(course.grade().warnings)
    assert (course.mark("S001", "Q1a"), course.mark("S001", "Q1b")) == (("correct", "4"), ("manual", "0"))
    assert "S001 Q1b" in warnings and "void of Q1a" in warnings
    assert "Good account" not in (course.results / "feedback" / "S001.html").read_text(encoding="utf-8")
    assert "Good account" in course.row("review.csv", "S001", "Q1b")["earlier"]

    write(course.folder / "test.yaml", first_exam)
    course.build(force=True)
    course.answer_right()
    course.grade()
    assert (course.mark("S001", "Q1a"), course.mark("S001", "Q1b")) == (("void", "0"), ("overridden", "2"))


def test_a_decision_about_someone_who_has_left_is_kept_and_stops_nothing(course):
    course.grade(overrides=course.overrides(["S003", "Q1b", 2, "Good"]))
    course.build(2, force=True)
    course.answer_right()
    assert len(course.grade(overrides=course.overrides(["S001", "Q1b", 1, ""])).grades) == 2
    assert course.row("overrides.csv", "S003", "Q1b")["comment"] == "Good"


@pytest.mark.parametrize("without", [(), ("basis", "earlier")], ids=["as written", "as format 1 wrote it"])
def test_a_review_list_filled_in_against_a_wrong_key_stops_counting(course, without):
    course.edit("a - b", "b - a")
    qgen.rekey(course.out)
    review = fill_in(course.grade().review, "2", "Wrong sign", without)
    course.edit("b - a", "a - b")
    qgen.rekey(course.out)
    graded = course.grade(overrides=review)
    assert (course.mark("S001", "Q1a"), course.mark("S001", "Q1b")) == (("correct", "4"), ("overridden", "2"))
    assert "the key has changed" in " ".join(graded.warnings)
    assert graded.to_review == 3

    course.grade(overrides=[fill_in(graded.review, "3", ""), review])
    assert course.mark("S001", "Q1a") == ("overridden", "3")


def test_a_plain_file_of_overrides_counts_after_a_rekey_only_once_it_is_saved_again(course):
    mine = course.overrides(["S001", "Q1a", 1, ""])
    course.grade(overrides=mine)
    course.edit("a - b", "a - b / 2")
    qgen.rekey(course.out)
    course.grade(overrides=mine)
    assert course.mark("S001", "Q1a")[0] != "overridden"
    os.utime(mine, ns=(0, mine.stat().st_mtime_ns + 10**9))
    course.grade(overrides=mine)
    assert course.mark("S001", "Q1a") == ("overridden", "1")


def test_a_void_outlasts_a_corrected_key_but_not_in_silence(course):
    course.grade(void=["Q1a"])
    course.edit("a - b", "a - b / 2")
    qgen.rekey(course.out)
    assert "still not counted" in " ".join(course.grade().warnings)
    assert course.grade(void=["Q1a"]).warnings == ()


EDITS = {
    "a mistake's credit": ("marks: 4}", "marks: 4, mistakes: [{name: sum, set: {h: a + b}, credit: 1}]}"),
    "the formula": ("a - b", "a + b"),
    "a range": ("[5, 9]", "[50, 90]"),
    "the wording": ("falls", "drops"),
    "broken": ("parts:", "pa rts"),
}


@pytest.mark.parametrize(("old", "new"), EDITS.values(), ids=EDITS)
def test_a_late_student_is_drawn_from_the_record_whatever_was_edited(course, old, new):
    roster = roster_file(course.folder, 4)
    unedited = qgen.build(course.folder / "test.yaml", roster=roster, out=course.folder / "unedited", pdf=False)
    course.edit(old, new)
    exam_file(course.folder, extra="follow_through: 0")
    assert "as they were built" in course.build(4).warnings[0]
    assert (course.out / "exam.json").read_bytes() == (unedited.folder / "exam.json").read_bytes()


def test_a_late_student_may_pick_a_question_that_nobody_had_and_whose_file_is_gone(tmp_path):
    course = Course(tmp_path)
    exam_file(tmp_path, ["{pick: 1, from: [q.yaml, other.yaml]}"])
    course.build(12)
    whole_class = course.key()
    shutil.rmtree(course.out)
    course.build(1)
    (tmp_path / "q.yaml").unlink()
    (tmp_path / "other.yaml").unlink()
    course.build(12)
    assert course.key() == whole_class
    assert {row["question"] for row in whole_class} == {"q", "other"}


def test_an_upgrade_of_the_bank_stops_neither_a_late_student_nor_a_rekey(tmp_path):
    package = Path(qgen.__file__).parent
    for name in ("qgen", "templates", "examples", "question_bank/shear"):
        shutil.copytree(package.parent / name, tmp_path / "site" / name)
    bank = tmp_path / "site" / "question_bank" / "small"
    write(bank / "head-loss.yaml", HEAD_LOSS)
    write(bank / "level-drop.yaml", OTHER)
    course = Course(tmp_path)
    exam_file(tmp_path, ["{pick: 1, topic: small}"])

    def installed(*arguments):
        options = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(tmp_path / "site")}, "check": True}
        subprocess.run([sys.executable, "-m", "qgen", *arguments, "--no-pdf"], **options)

    installed("build", "test.yaml", "--roster", roster_file(tmp_path, 8), "--out", "whole")
    installed("build", "test.yaml", "--roster", roster_file(tmp_path, 4), "--out", "out")
    write(bank / "head-loss.yaml", HEAD_LOSS.replace("falls", "drops").replace("marks: 4", "marks: 9"))
    write(bank / "newcomer.yaml", HEAD_LOSS)
    installed("build", "test.yaml", "--roster", roster_file(tmp_path, 4), "--out", "out")
    installed("build", "test.yaml", "--roster", roster_file(tmp_path, 8), "--out", "out")
    installed("rekey", "out")
    assert course.key() == read_rows(tmp_path / "whole" / "key.csv")


def test_one_question_of_a_pool_can_be_voided_wherever_it_stands(tmp_path):
    course = Course(tmp_path)
    write(tmp_path / "third.yaml", HEAD_LOSS)
    exam_file(tmp_path, ["{pick: 2, from: [q.yaml, other.yaml, third.yaml]}"])
    course.build(12)
    course.answer_right()
    refused = run("grade", course.out, course.answers, "--void", "Q1a")
    assert (refused.exit_code, "--void other:a" in refused.stderr) == (1, True)

    course.grade(void=["other:a"])
    expected = {
        (row["student_id"], row["item"]) for row in course.key() if row["question"] == "other" and row["answer"]
    }
    details = read_rows(course.results / "details.csv")
    assert {(row["student_id"], row["item"]) for row in details if row["verdict"] == "void"} == expected
    assert {item for _, item in expected} == {"Q1a", "Q2a"}
    assert {grade.max for grade in course.grade(unvoid=["other"]).grades} == {12}
    assert {grade.max for grade in course.grade(void=["Q1"]).grades} == {6}


def while_running(first, second):
    """Start `second` when `first` is well under way, and give it time to finish if nothing holds it back."""
    thread = threading.Thread(target=second)

    def progress(*_):
        if thread.ident is None:
            thread.start()
            thread.join(1)

    first(progress)
    thread.join()


def test_two_gradings_at_once_both_keep_their_overrides(course):
    first, second = (course.overrides([name, "Q1b", 1, ""], name=f"{name}.csv") for name in ("S001", "S002"))
    while_running(lambda hook: course.grade(overrides=first, progress=hook), lambda: course.grade(overrides=second))
    assert [course.mark(name, "Q1b") for name in ("S001", "S002")] == [("overridden", "1")] * 2


def test_two_builds_at_once_both_keep_their_late_students(course):
    def add(student_id, **options):
        roster = write_rows(course.folder / f"{student_id}.csv", [["student_id"], [student_id]])
        qgen.build(course.folder / "test.yaml", roster=roster, out=course.out, pdf=False, **options)

    while_running(lambda hook: add("LATE1", force=True, progress=hook), lambda: add("LATE2"))
    assert {row["student_id"] for row in course.key()} == {"LATE1", "LATE2"}


def test_a_run_that_waits_in_vain_says_who_holds_the_folder(course, monkeypatch):
    monkeypatch.setattr("qgen.store.lock.WAIT_SECONDS", 0.05)
    said = []
    course.grade(progress=lambda *_: said.append(run("rekey", course.out)))
    assert said[0].exit_code == 1
    assert f"in use by `qgen grade` (process {os.getpid()} " in said[0].stderr


@pytest.mark.parametrize("name", ["grades.csv", "details.csv", "report.html", "overrides.csv", "feedback/S001.html"])
def test_grading_replaces_no_file_that_qgen_did_not_write(course, name):
    write(course.results / name, "student_id,item,marks\nS001,Q1a,1\n")
    before = course.visible()
    with pytest.raises(qgen.QgenError, match="qgen did not write this"):
        course.grade(overrides=course.overrides(["S002", "Q1b", 1, ""]))
    assert course.visible() == before


def test_a_build_does_not_write_over_its_own_roster(tmp_path):
    course = Course(tmp_path)
    roster = write(course.out / "key.csv", "student_id\nS001\n")
    before = roster.read_bytes()
    with pytest.raises(qgen.QgenError, match=r"key\.csv"):
        qgen.build(tmp_path / "test.yaml", roster=roster, out=course.out, pdf=False)
    assert course.visible() == {roster: before}


def test_grading_does_not_write_over_its_own_answers(course):
    course.grade()
    answers = shutil.copy(course.answers, course.results / "details.csv")
    with pytest.raises(qgen.QgenError, match="would write over it"):
        qgen.grade(course.out, answers)
    assert answers.read_bytes() == course.answers.read_bytes()


@pytest.mark.parametrize(
    "name", ["answers.csv", "class.csv", "out/key.csv", "out/results/review.csv", "out/results/notes.csv"]
)
def test_an_export_replaces_no_other_table(course, name):
    course.grade()
    write(course.results / "notes.csv", "mine")
    before = (course.folder / name).read_bytes()
    with pytest.raises(qgen.QgenError):
        qgen.export_grades(course.out, "moodle", out=course.folder / name)
    assert (course.folder / name).read_bytes() == before


def test_an_export_replaces_any_earlier_export(course):
    course.grade()
    for system, first_heading in [("moodle", "ID number"), ("canvas", "Student"), ("blackboard", "Username")] * 2:
        path = qgen.export_grades(course.out, system, out=course.folder / "marks.csv").path
        assert next(iter(read_rows(path)[0])) == first_heading
    for _ in range(2):
        qgen.export_grades(course.out, "xlsx", out=course.folder / "marks.xlsx")


def test_a_preview_does_not_replace_its_own_question(course):
    path = course.folder / "q.yaml"
    before = path.read_bytes()
    with pytest.raises(qgen.QgenError, match="not a PDF"):
        qgen.preview(path, out=path)
    assert path.read_bytes() == before


def test_the_lecturers_edits_to_a_result_are_kept_beside_it(course):
    course.grade()
    write(course.results / "grades.csv", "with my own column")
    assert "grades.edited-1.csv" in " ".join(course.grade().notes)
    assert (course.results / "grades.edited-1.csv").read_text() == "with my own column"
    assert len(read_rows(course.results / "grades.csv")) == 3


def test_the_lecturers_own_files_among_the_feedback_stay(course):
    course.grade()
    scan = write(course.results / "feedback" / "S001.pdf", "a scan")
    course.grade()
    assert scan.read_text() == "a scan"


@pytest.mark.parametrize("name", ["grades.csv", "details.csv", "report.html", "grading.json"])
def test_a_refused_rename_leaves_the_old_results_whole(course, monkeypatch, name):
    course.grade()
    write(course.results / "feedback" / "notes.txt", "mine")
    before = course.visible()
    refuse_renaming_to(monkeypatch, name)
    with pytest.raises(qgen.QgenError, match="Close it"):
        course.grade(void=["Q1a"], overrides=course.overrides(["S001", "Q1b", 1, ""]))
    assert course.visible() == before


def test_a_rekey_that_was_cut_short_lists_its_changes_next_time(course, monkeypatch):
    course.edit("a - b", "a + b")
    with monkeypatch.context() as patched:
        refuse_renaming_to(patched, "key.csv")
        with pytest.raises(qgen.QgenError):
            qgen.rekey(course.out)
    assert len(qgen.rekey(course.out).changes) == 3


def test_marks_graded_elsewhere_know_that_a_rekey_has_outdated_them(course):
    elsewhere = course.grade(out=course.folder / "marks" / "first", overrides=course.overrides()).folder
    assert "rekeyed" not in " ".join(qgen.export_grades(elsewhere, "xlsx").warnings)
    course.edit("a - b", "a + b")
    qgen.rekey(course.out)
    assert "rekeyed" in " ".join(qgen.export_grades(elsewhere, "xlsx").warnings)


@pytest.mark.parametrize("item", ["Q1a", "Q1b"])
def test_an_override_does_not_hide_that_answers_are_missing(course, item):
    course.grade(overrides=course.overrides(["S001", item, 1, ""]))
    answers_file(course.answers, course.key()[2:])
    assert any("S001" in warning and "all the answer files" in warning for warning in course.grade().warnings)


CONTEXTS = [
    {"prec": 3},
    {"prec": 6, "rounding": decimal.ROUND_UP},
    {"traps": [decimal.Inexact, decimal.FloatOperation]},
]


@pytest.mark.parametrize("context", CONTEXTS, ids=str)
def test_the_callers_decimal_context_changes_no_key_or_mark(tmp_path, context):
    course = Course(tmp_path)
    exam_file(tmp_path, ["borrow-pit-volume", "{use: nc-settlement, marks: 7}"])
    course.build(5)
    course.answer_right()
    expected = course.key(), course.grade().grades, qgen.solve("borrow-pit-volume").parts
    shutil.rmtree(course.out)
    with decimal.localcontext(**context) as own:
        course.build(5)
        assert (course.key(), course.grade().grades, qgen.solve("borrow-pit-volume").parts) == expected
        assert decimal.getcontext() is own


@pytest.mark.parametrize("seed", ["1", "2027", "example-final-exam", "starter", "123456789", "tutorial", "Soil Test 2"])
def test_a_seed_that_students_could_guess_gets_a_warning(tmp_path, seed):
    course = Course(tmp_path)
    write(tmp_path / "test.yaml", f"title: Soil test 2\nseed: {seed}\nquestions: [q.yaml]")
    assert f"the seed '{seed}'" in course.build().warnings[0]


def test_a_seed_from_init_gets_none(tmp_path):
    exam = qgen.init(tmp_path)
    assert qgen.build(exam, roster=tmp_path / "roster.csv", out=tmp_path / "out", pdf=False).warnings == ()


def test_decisions_of_format_1_do_not_fall_on_an_exam_that_is_built_over_them(tmp_path):
    course = Course(tmp_path)
    shutil.copytree(DATA / "format-1", course.out)
    for name in "abcde":
        write(tmp_path / f"{name}.yaml", edited(OTHER, "  - {ask: Find the head loss., answer: h, marks: 4}\n", ""))
    exam_file(tmp_path, [f"{name}.yaml" for name in "abcde"])
    course.build(force=True)
    course.answer_right()
    course.grade()
    assert course.mark("S001", "Q2a") == ("manual", "0")
    assert course.row("overrides.csv", "S001", "Q2a")["comment"] == "No labels."


def test_every_seed_in_the_manual_and_a_date_are_warned_of(tmp_path):
    manual = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "docs").rglob("*.md"))
    seeds = re.findall(r"^seed: (\S+)", manual, re.MULTILINE)
    assert seeds
    for seed in {*seeds, "2027-03-01", "20270301", "1/3/2027"}:
        exam = write(tmp_path / "test.yaml", f"title: T\nseed: {seed}\nquestions: [borrow-pit-volume]")
        built = qgen.build(exam, copies=1, out=tmp_path / "out", pdf=False, force=True)
        assert f"the seed '{seed}'" in " ".join(built.warnings)
