"""The tables follow from the log. An edit to one is a decision, and an old copy of one undoes nothing."""

import csv
import os
import re
import shutil

import pytest

import qgen
from tests.decisions.exams import Desk, Exam, pages
from tests.support import DATA, read_rows, write_rows

MARKS = ["student_id", "item", "marks", "comment"]
ANSWERS = [["student_id", "Q1b", "Q2a", "Q2b"], *([who, "29.6", "56.3", "2458"] for who in ("S001", "S002", "S003"))]


@pytest.fixture
def exam(new_exam):
    exam = new_exam("named")
    qgen.grade(exam.out, exam.table("answers.csv", *ANSWERS))
    return exam


def sketches(exam, **options):
    return [row[0] if row[-1] == "graded" else None for row in exam.grades(**options).values()]


def test_edits_to_the_overrides_are_decisions_that_can_be_undone(exam):
    desk = Desk(exam.out)
    for label in exam.papers:
        desk.give(label, "Q1a", "1")
    exam.edit("results/overrides.csv", {"student_id": "S001"}, marks="2,5")
    exam.edit("results/overrides.csv", {"student_id": "S002"})
    assert sketches(exam) == [2.5, None, 1]
    assert [(row["before"], row["after"]) for row in read_rows(exam.results / "history.csv")[3:]] == [
        ("1", "2.5"),
        ("1", ""),
    ]
    assert desk.undo() == "Undone: 2 edit(s) to overrides.csv."
    assert sketches(exam) == [1, 1, 1]


def test_a_table_that_stayed_open_in_a_spreadsheet_undoes_nothing_decided_meanwhile(exam):
    desk, path = Desk(exam.out), exam.results / "overrides.csv"
    desk.give("S001", "Q1a", "1")
    desk.give("S002", "Q1a", "1")
    opened = path.read_bytes()
    desk.give("S002", "Q1a", "2")
    desk.give("S003", "Q1a", "3")
    path.write_bytes(opened)
    exam.edit("results/overrides.csv", {"student_id": "S001"}, marks="0.5")
    assert sketches(exam) == [0.5, 2, 3]
    path.write_bytes(opened)
    exam.edit("results/overrides.csv", {"student_id": "S002"}, marks="0")
    assert sketches(exam) == [0.5, None, 3], "the edit and the desk's mark both stand"
    path.write_bytes(opened)
    exam.edit("results/overrides.csv", {"student_id": "S001"})
    assert "out of date, and so they still count" in qgen.grade(exam.out).warnings[0]


def test_a_table_that_cannot_be_written_does_not_stop_the_desk(exam, monkeypatch):
    desk = Desk(exam.out)
    desk.give("S001", "Q1a", "1")

    def replace(source, target, real=os.replace):
        if str(target).endswith("overrides.csv"):
            raise PermissionError(13, "Permission denied", str(source), None, str(target))
        real(source, target)

    with monkeypatch.context() as patched:
        patched.setattr(os, "replace", replace)
        said = desk.give("S002", "Q1a", "2")["said"]
    assert said.startswith("Saved: 2 of 3") and "overrides.csv cannot be written" in said
    assert sketches(exam) == [1, 2, None]


def test_edits_to_the_typed_and_the_scanned_answers_are_decisions(new_exam):
    exam = new_exam("versions")
    exam.scan("pile.pdf", *pages("A", Q2a="563"))
    desk = Desk(exam.out)
    desk.begin("3120", "A")
    desk.type("3120", "Q1b", "1")
    desk.type("3120", "Q2a", "56.3")
    desk.give("3120", "Q1a", "2")
    exam.edit("desk-answers.csv", {}, student_id="3102", Q1b="29.6", Q2a="")
    exam.edit(
        "scans/answers.csv", {"item": "Q2a"}, student_id="3101", name="Sample One", answer="56.3", status="confirmed"
    )
    assert exam.grades() == {"3101": (0, 4, 4, 4, "review"), "3102": (2, 4, 0, 0, "review")}
    assert {row["name"] for row in read_rows(exam.out / "scans/answers.csv")} == {"Sample One"}
    exam.edit("scans/answers.csv", {"item": "Q2a"}, answer="563", status="to-confirm")
    exam.edit("desk-answers.csv", {"student_id": "3102"})
    assert exam.grades() == {"3101": (0, 4, 2, 4, "review")}
    assert len(read_rows(exam.results / "history.csv")) > 8


def saved_by_a_spreadsheet(path, separator):
    """With ids and marks taken for numbers, and with a decimal comma beside a semicolon."""
    with path.open(newline="", encoding="utf-8-sig") as file:
        rows = [[re.sub(r"^0+(?=\d+$)", "", cell) for cell in row] for row in csv.reader(file)]
    if separator == ";":
        rows = [[re.sub(r"^(\d+)\.(\d)$", r"\1,\2", cell) for cell in row] for row in rows]
    with path.open("w", newline="", encoding="cp1252") as file:
        csv.writer(file, delimiter=separator).writerows(rows)


@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_any_table_may_have_been_saved_again(new_exam, separator):
    exam = new_exam("versions")
    exam.scan("pile.pdf", *pages("A", Q2a="563"))
    desk = Desk(exam.out)
    desk.name("A-1", "00429")
    desk.type("00429", "Q2a", "56.3")
    desk.give("00429", "Q1a", "2.5", comment="Good.")
    desk.give("00429", "Q2a", "4")
    desk.give("00429", "Q1b", "0")
    desk.give("00429", "Q2b", "0")
    before, history = exam.grades(), (exam.results / "history.csv").read_bytes()
    for path in (path for path in exam.out.rglob("*.csv") if path.name != "review.csv"):
        saved_by_a_spreadsheet(path, separator)
    assert [list(row.values())[:2] for row in read_rows(qgen.export_grades(exam.out, "moodle").path)] == [
        ["00429", "6.5"]
    ]
    assert (exam.grades(), (exam.results / "history.csv").read_bytes()) == (before, history)


def test_the_typed_answers_may_have_their_columns_in_any_order_and_case(exam):
    exam.table("out/desk-answers.csv", ["Q2A", "Student ID"], ["1", "s002"])
    assert [row[2] for row in exam.grades().values()] == [4, 0, 4]


def test_a_row_added_to_the_history_stays_and_one_deleted_comes_back(exam):
    Desk(exam.out).give("S001", "Q1a", "1")
    (row,) = read_rows(exam.results / "history.csv")
    write_rows(exam.results / "history.csv", [list(row), ["Monday", "Moderator", "", "", "", "", "Seen."]])
    for _ in range(2):
        qgen.grade(exam.out)
        assert [row["comment"] for row in read_rows(exam.results / "history.csv")] == ["", "Seen."]


def test_a_table_typed_in_part_leaves_the_rest_for_review(new_exam):
    exam = new_exam("named")
    Desk(exam.out).type("S001", "Q1b", "29.6")
    other = Exam(
        qgen.build(exam.folder / "test.yaml", roster=exam.folder / "class.csv", out=exam.folder / "o", pdf=False).folder
    )
    marks = exam.table("marks.csv", MARKS, ["S001", "Q1a", "3", ""])
    assert other.grades(exam.out / "desk-answers.csv", overrides=marks)["S001"] == (3, 4, 0, 0, "review")
    assert [row["item"] for row in read_rows(other.results / "review.csv")] == ["Q2a", "Q2b"]


@pytest.mark.parametrize("is_one_run", [True, False])
def test_two_markers_files_that_differ_go_to_a_person(exam, is_one_run):
    first = exam.table("a.csv", MARKS, ["S001", "Q1a", "2", "Good"], ["S002", "Q1a", "1", ""])
    second = exam.table("b.csv", MARKS, ["S001", "Q1a", "0.5", "Poor"], ["S002", "Q1a", "1", ""])
    if is_one_run:
        (warning,) = qgen.grade(exam.out, overrides=[first, second]).warnings
        assert "S001 Q1a has 2 from a.csv and 0.5 from b.csv" in warning
    else:
        qgen.grade(exam.out, overrides=first, marker="One")
        assert "2 from One and 0.5 from Two" in qgen.grade(exam.out, overrides=second, marker="Two").warnings[0]
    assert sketches(exam, overrides=[first, second]) == [None, 1, None]
    assert re.search("Good.*Poor", exam.row("review.csv", "S001", "Q1a")["earlier"])
    exam.edit("results/review.csv", {"student_id": "S001"}, marks="1.5")
    assert sketches(exam, overrides=[exam.results / "review.csv", first, second]) == [1.5, 1, None]


def test_two_copies_of_one_review_list_that_differ_go_to_a_person(exam):
    for name, marks in (("a.csv", "2"), ("b.csv", "1")):
        shutil.copy(exam.results / "review.csv", exam.out / name)
        exam.edit(name, {"student_id": "S001"}, marks=marks)
    assert sketches(exam, overrides=exam.out / "a.csv")[0] == 2
    assert sketches(exam, overrides=exam.out / "b.csv")[0] is None
    exam.edit("results/overrides.csv", {"marks": "2"})
    assert sketches(exam)[0] == 1


@pytest.mark.parametrize("is_saved_again", [True, False])
@pytest.mark.parametrize("appeal", ["desk", "file"])
def test_an_old_review_list_does_not_undo_an_appeal(exam, appeal, is_saved_again):
    review = exam.results / "review.csv"
    for marks in ("1.5", "1"):  # a list may be put right, and given again
        exam.edit("results/review.csv", {"student_id": "S001"}, marks=marks)
        assert sketches(exam, overrides=review)[0] == float(marks)
    if appeal == "desk":
        Desk(exam.out).give("S001", "Q1a", "3")
    else:
        graded = qgen.grade(exam.out, overrides=exam.table("appeal.csv", MARKS, ["S001", "Q1a", "3", "Upheld"]))
        assert "S001 Q1a had 1 from results/review.csv" in graded.warnings[0]
    if is_saved_again:
        exam.edit("results/review.csv", {"student_id": "S002"}, marks="2")
    assert "the later decision stands: S001 Q1a" in qgen.grade(exam.out, overrides=review).warnings[0]
    assert sketches(exam) == [3, 2 if is_saved_again else None, None]


@pytest.mark.parametrize("rest", [[], [""] * 9, ["", "", "29.6"]], ids=["short", "empty cells", "with the answer"])
def test_a_row_that_is_added_to_the_review_list_counts(exam, rest):
    review = exam.results / "review.csv"
    rows = read_rows(review)
    write_rows(review, [list(rows[0]), *(row.values() for row in rows), ["S002", "Q1b", "0.5", "Upheld", *rest]])
    assert qgen.grade(exam.out, overrides=review).warnings == ()
    row = exam.row("details.csv", "S002", "Q1b")
    assert (row["verdict"], row["marks"]) == ("overridden", "0.5")


@pytest.mark.parametrize("name", ["overrides (laptop's conflicted copy 2027-03-02).csv", "overrides-LAPTOP.csv"])
def test_a_sync_tools_copy_with_an_edit_is_warned_of(exam, name):
    Desk(exam.out).give("S001", "Q1a", "1")
    shutil.copy(exam.results / "overrides.csv", exam.results / name)
    assert qgen.grade(exam.out).warnings == ()
    exam.edit(f"results/{name}", {}, marks="2")
    assert name in qgen.grade(exam.out).warnings[0]
    assert any(name in warning for warning in qgen.export_grades(exam.out, "moodle").warnings)


def test_an_edited_table_is_kept_in_a_copy_that_has_lost_its_hidden_files(exam):
    Desk(exam.out).give("S002", "Q1a", "1")
    exam.edit("results/grades.csv", {"student_id": "S001"}, Q1a="1.75")
    for hidden in list(exam.out.rglob(".qgen")):
        shutil.rmtree(hidden)
    assert sketches(exam) == [None, 1, None]
    assert read_rows(exam.results / "grades.edited-1.csv")[0]["Q1a"] == "1.75"


@pytest.mark.parametrize("lost", ["results/grading.json", "results", "decisions results/grading.json"])
def test_a_run_that_has_forgotten_its_answer_files_writes_nothing(exam, lost):
    qgen.grade(exam.out, overrides=exam.table("marks.csv", MARKS, ["S001", "Q1a", "2", ""]))
    for name in lost.split():
        (exam.out / name).rename(exam.folder / name.replace("/", "-"))
    before = {path: path.read_bytes() for path in exam.out.rglob("*.*") if path.is_file()}
    for command in (qgen.grade, Desk):
        with pytest.raises(qgen.QgenError, match="Name the answer files"):
            command(exam.out)
    assert {path: path.read_bytes() for path in exam.out.rglob("*.*") if path.is_file()} == before
    assert exam.grades(exam.folder / "answers.csv")["S001"] == (2, 4, 4, 4, "graded")


def test_a_line_that_a_kill_cut_short_is_dropped_and_a_damaged_one_is_named(exam):
    Desk(exam.out, "One").give("S001", "Q1a", "1")
    (log,) = exam.out.glob("decisions/one@*.jsonl")
    log.write_bytes(log.read_bytes() + b'{"id":"half a li')
    Desk(exam.out, "One").give("S002", "Q1a", "2")
    assert sketches(exam) == [1, 2, None]
    log.write_bytes(b"?" + log.read_bytes())
    with pytest.raises(qgen.QgenError, match=r"jsonl, line 1: this decision is damaged"):
        qgen.grade(exam.out)


def test_results_elsewhere_write_nothing_in_the_exams_folder(tmp_path):
    out = shutil.copytree(DATA / "format-2-desk", tmp_path / "old") / "out"
    before = {path: path.read_bytes() for path in out.rglob("*.*") if path.is_file()}
    graded = qgen.grade(out, out=tmp_path / "again", overrides=out / "results/overrides.csv", void=["slab:d"])
    assert {path: path.read_bytes() for path in out.rglob("*.*") if path.is_file()} == before
    assert (graded.grades[0].student_id, graded.grades[0].total) == ("0101", 10.5)
