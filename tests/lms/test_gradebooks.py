"""Marks, as the files that gradebooks import."""

import csv

import openpyxl
import pytest

import qgen
from tests.support import EMBANKMENT, answers_file, edited, exam_file, read_rows, run, write, write_rows

FORMULA = "=HYPERLINK(1)"
CANVAS = [
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Quiz (6)", "Test (77)", "Final Score"],
    ["    Points Possible", "", "", "", "", "5.00", "10.00", "(read only)"],
    ["Two, Sample", "429", "00430", "two", "A", "", "", ""],
    ["One, Sample", "430", "00429", "one", "A", "4", "", ""],
    ["Three, Sample", "431", "00431", "three", "B", "", "", ""],
    ["Student, Test", "999", "", "abc", "A", "", "", ""],
]


@pytest.fixture
def graded(tmp_path):
    """00429 has full marks, 00430 has a zero and an answer to review, and 00431 was absent."""
    write(tmp_path / "q.yaml", EMBANKMENT)
    people = [["student_id", "name"], ["00429", "Sample One"], ["00430", FORMULA], ["00431", "Sample Three"]]
    roster = write_rows(tmp_path / "class.csv", people)
    exam = exam_file(tmp_path, ["{use: q.yaml, marks: 10}"])
    folder = qgen.build(exam, roster=roster, out=tmp_path / "built", pdf=False).folder
    keys = [row for row in read_rows(folder / "key.csv") if row["student_id"] != "00431"]
    typed = [row if row["student_id"] == "00429" else row | {"answer": "1 or 2"} for row in keys]
    qgen.grade(folder, answers_file(tmp_path / "answers.csv", typed))
    return folder


def export(folder, system, **options):
    result = qgen.export_grades(folder, system, **options)
    with result.path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.reader(file)), "\n".join(result.warnings)


def test_moodle_needs_no_roster(graded):
    rows, warnings = export(graded, "moodle")
    assert [row[:2] for row in rows] == [["ID number", "Test"], ["00429", "10"], ["00430", "0"], ["00431", ""]]
    assert rows[1][2].startswith("Q1a: ") and rows[3][2] == ""
    assert "1 student(s) have answers that still await review" in warnings and "00430" in warnings


def test_moodle_gets_only_the_users_that_it_knows(graded, tmp_path):
    people = [["First name", "Last name", "Email address"], ["A", "B", "00429@example.edu"], ["C", "D", "x@y.edu"]]
    rows, warnings = export(graded, "moodle", roster=write_rows(tmp_path / "moodle.csv", people))
    assert [row[:2] for row in rows] == [["Email address", "Test"], ["00429@example.edu", "10"]]
    assert "does not have '00430', '00431'" in warnings


def test_canvas_without_a_roster_goes_by_sis_id(graded):
    assert export(graded, "canvas")[0] == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Test"],
        ["Points Possible", "", "", "", "", "10"],
        ["Sample One", "", "00429", "", "", "10"],
        [f"'{FORMULA}", "", "00430", "", "", "0"],
        ["Sample Three", "", "00431", "", "", ""],
    ]


def test_canvas_takes_its_own_ids_and_column_from_its_download(graded, tmp_path):
    rows, warnings = export(graded, "canvas", roster=write_rows(tmp_path / "canvas.csv", CANVAS))
    assert rows[0] == [*CANVAS[0][:5], "Test (77)"]
    assert rows[2:] == [[*CANVAS[3][:5], "10"], [*CANVAS[2][:5], "0"], [*CANVAS[4][:5], ""]]
    assert "column" not in warnings


def test_a_column_that_is_missing_or_out_of_other_marks_is_reported(graded, tmp_path):
    roster = write_rows(tmp_path / "canvas.csv", CANVAS)
    rows, warnings = export(graded, "canvas", roster=roster, column="quiz")
    assert rows[0][-1] == "Quiz (6)" and "is out of 5, and the exam is out of 10" in warnings
    assert "has no column 'Midterm'" in export(graded, "canvas", roster=roster, column="Midterm")[1]


def test_canvas_is_given_no_title_that_it_would_drop_or_misread(graded):
    assert export(graded, "canvas", column="Final Grade (2027)")[0][0][-1] == "Final grade [2027]"


def test_blackboard_takes_usernames_and_the_column_from_its_download(graded, tmp_path):
    heading = "Test [Total Pts: 10 Score] |1720428"
    lines = [f"Last Name\tFirst Name\tUsername\tStudent ID\t{heading}", "One\tS\tone\t429\t", "Three\tS\tthree\t431\t"]
    (tmp_path / "gc.xls").write_text("\n".join(lines), encoding="utf-16")
    rows, warnings = export(graded, "blackboard", roster=tmp_path / "gc.xls")
    assert rows[0] == ["Last Name", "First Name", "Username", "Student ID", heading]
    assert rows[1:] == [["One", "S", "one", "429", "10"], ["Three", "S", "three", "431", ""]]
    assert "out of" not in warnings
    rows, warnings = export(graded, "blackboard")
    assert rows[:2] == [["Username", "Test"], ["00429", "10"]] and "matches on usernames" in warnings


def test_a_workbook_keeps_ids_as_text_and_holds_no_formula(graded):
    result = run("export", "grades", graded / "results", "--for", "xlsx")
    assert result.exit_code == 0 and "await review" in result.stderr
    sheet = openpyxl.load_workbook(graded / "results" / "grades.xlsx").active
    rows = [[*row[:2], *row[-3:]] for row in sheet.values]
    assert rows == [
        ["student_id", "name", "total", "max", "status"],
        ["00429", "Sample One", 10, 10, "graded"],
        ["00430", FORMULA, 0, 10, "review"],
        ["00431", "Sample Three", None, 10, "absent"],
    ]
    assert sheet["B3"].data_type == "s"


def test_coded_papers_go_under_their_writers(tmp_path):
    write(tmp_path / "q.yaml", EMBANKMENT)
    folder = qgen.build(exam_file(tmp_path), copies=3, out=tmp_path / "built", pdf=False).folder
    first, second, _ = (row for row in read_rows(folder / "key.csv") if row["item"] == "Q1a")
    answers = [["paper", "student_id", "Q1a"], [first["student_id"], "S1", first["answer"]]]
    qgen.grade(folder, write_rows(tmp_path / "answers.csv", [*answers, [second["student_id"], "", "1"]]))
    rows, warnings = export(folder, "moodle")
    assert [row[:2] for row in rows[1:]] == [["S1", first["marks"]]]
    assert f"'{second['student_id']}', so they are left out" in warnings


def test_papers_out_of_different_marks_are_scaled_alike(tmp_path):
    rows = [["student_id", "name", "total", "max", "status"], ["a", "", 4, 8, "graded"], ["b", "", 4, 6, "graded"]]
    write_rows(tmp_path / "grades.csv", rows)
    rows, warnings = export(tmp_path, "blackboard", column="Test")
    assert rows[1:] == [["a", "4"], ["b", "5.33"]] and "scaled to 8" in warnings


def test_each_error_says_what_to_do(graded, tmp_path):
    grades = graded / "results" / "grades.csv"
    strangers = write_rows(tmp_path / "other.csv", [CANVAS[0], CANVAS[-1]])
    twice = write_rows(tmp_path / "twice.csv", [*CANVAS, CANVAS[2]])
    for arguments, advice in [
        ([tmp_path, "--for", "moodle"], "Run `qgen grade` first"),
        ([graded, "--for", "moodle", "--out", grades], "Give --out another name"),
        ([graded, "--for", "xlsx", "--out", tmp_path / "marks.csv"], "ends in .xlsx"),
        ([graded, "--for", "xlsx", "--roster", twice], "Leave out --roster"),
        ([graded, "--for", "canvas", "--id-column", "Roll"], "Give --roster too"),
        ([graded, "--for", "canvas", "--roster", strangers], "Download this course's gradebook"),
        ([graded, "--for", "canvas", "--roster", twice], "Delete one of them"),
        *(([graded, "--for", s, "--roster", tmp_path / "class.csv"], "exports it") for s in ("canvas", "blackboard")),
    ]:
        result = run("export", "grades", *arguments)
        assert result.exit_code == 1 and advice in result.stderr, result.stderr
    grades.write_text(edited(grades.read_text(encoding="utf-8"), ",10,10,", ",ten,10,"), encoding="utf-8")
    assert "'ten' is not a mark" in run("export", "grades", graded, "--for", "moodle").stderr
    with pytest.raises(qgen.QgenError, match="Did you mean 'moodle'"):
        qgen.export_grades(graded, "Moodle")
