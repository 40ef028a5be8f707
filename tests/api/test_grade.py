import shutil

import pytest

import qgen
from tests.support import EMBANKMENT, answers_file, edited, exam_file, read_rows, roster_file, run, write, write_rows

HEADER = ["student_id", "Q1a", "Q1b", "Q1c"]


class Course:
    def __init__(self, folder, question=EMBANKMENT):
        write(folder / "q.yaml", question)
        self.folder, self.out, self.results = folder, folder / "out", folder / "out" / "results"
        qgen.build(exam_file(folder), roster=roster_file(folder, 3), out=self.out, pdf=False)
        self.key = read_rows(self.out / "key.csv")

    def right(self, student):
        return [row["answer"] for row in self.key if row["student_id"] == student]

    def grade(self, rows, *options):
        return run("grade", self.out, write_rows(self.folder / "answers.csv", rows), *options)

    def column(self, name):
        return [row[name] for row in read_rows(self.results / "grades.csv")]

    def files(self):
        kept = (path for path in self.results.rglob("*") if path.is_file())
        return {path: path.read_bytes() for path in kept}


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path)


@pytest.fixture
def rows(course):
    """One right, one with an unreadable (c), and one absent."""
    return [HEADER, ["S001", *course.right("S001")], ["S002", *course.right("S002")[:2], "45 or 46"]]


def fill_in(path, marks):
    rows = read_rows(path)
    return write_rows(path, [list(rows[0]), *({**row, "marks": marks, "comment": "Seen."}.values() for row in rows)])


def test_the_results_have_their_columns_and_statuses(course, rows):
    assert course.grade(rows).exit_code == 0
    assert [list(row.values()) for row in read_rows(course.results / "grades.csv")] == [
        ["S001", "Sample Student 1", "2", "4", "4", "10", "10", "graded"],
        ["S002", "Sample Student 2", "2", "4", "0", "6", "10", "review"],
        ["S003", "Sample Student 3", "", "", "", "", "10", "absent"],
    ]
    assert ",".join(read_rows(course.results / "grades.csv")[0]) == "student_id,name,Q1a,Q1b,Q1c,total,max,status"
    details = read_rows(course.results / "details.csv")
    assert ",".join(details[0]) == "student_id,item,typed,value,verdict,marks,max_marks,note"
    (review,) = read_rows(course.results / "review.csv")
    assert list(review.items())[:4] == [("student_id", "S002"), ("item", "Q1c"), ("marks", ""), ("comment", "")]


def test_grading_needs_only_the_record(course, tmp_path_factory):
    elsewhere = tmp_path_factory.mktemp("elsewhere")
    shutil.copy(course.out / "exam.json", elsewhere)
    (course.folder / "q.yaml").unlink()
    graded = qgen.grade(elsewhere, answers_file(elsewhere / "answers.csv", course.key))
    assert [grade.total for grade in graded.grades] == [10, 10, 10]


def test_an_override_counts_and_is_kept(course, rows):
    course.grade(rows)
    result = course.grade(rows, "--overrides", fill_in(course.results / "review.csv", "2.5"))
    assert "S002: Q1c 0 -> 2.5" in result.stdout
    result = course.grade(rows)
    assert "changed" not in result.stdout
    assert (course.column("total"), course.column("status")[1]) == (["10", "8.5", ""], "graded")
    assert [(row["verdict"], row["note"]) for row in read_rows(course.results / "details.csv")][-1] == (
        "overridden",
        "Seen.",
    )
    rows[2][3] = "47"
    assert "because the answer has changed since they were decided: S002 Q1c" in course.grade(rows).stderr
    assert (course.column("total")[1], course.column("status")[1]) == ("6", "review")


def test_several_files_of_overrides_count_and_a_new_key_under_one_is_reported(course, rows):
    files = [
        write_rows(course.folder / f"{item}.csv", [["student_id", "item", "marks"], ["S002", item, "1"]])
        for item in ("Q1a", "Q1c")
    ]
    course.grade(rows, "--overrides", files[0], "--overrides", files[1])
    assert course.column("total")[1] == "6"
    write(course.folder / "q.yaml", edited(EMBANKMENT, "(w_fill - w_pit)", "w_fill"))
    qgen.rekey(course.out)
    assert "because the key has changed since they were decided: S002 Q1c." in course.grade(rows).stderr
    assert (course.column("Q1a")[1], course.column("Q1c")[1]) == ("1", "0")


def test_work_from_an_answer_that_the_lecturer_accepts_loses_nothing(course):
    exam_file(course.folder, extra="follow_through: 0.5")
    qgen.rekey(course.out)
    rho_d, volume, _ = map(float, course.right("S001"))
    rows = [HEADER, ["S001", rho_d / 1.25, volume * 1.25, ""]]
    course.grade(rows)
    assert course.column("Q1b")[0] == "2"
    course.grade(
        rows, "--overrides", write_rows(course.folder / "o.csv", [["student_id", "item", "marks"], ["S001", "Q1a", 2]])
    )
    assert course.column("Q1b")[0] == "4"


def test_an_override_above_the_marks_changes_nothing(course, rows):
    course.grade(rows)
    review = fill_in(course.results / "review.csv", "5")
    before = course.files()
    result = course.grade(rows, "--overrides", review)
    assert (result.exit_code, "review.csv" in result.stderr, "more than the 4 marks" in result.stderr) == (
        1,
        True,
        True,
    )
    assert course.files() == before


def test_an_edited_review_list_survives_every_later_run(course, rows):
    course.grade(rows)
    review = fill_in(course.results / "review.csv", "1")
    content = review.read_bytes()
    rows[1][1] = "many"
    assert "count only when it is given as --overrides" in course.grade(rows).stderr
    assert [row["student_id"] for row in read_rows(course.results / "review-2.csv")] == ["S001", "S002"]
    course.grade(rows, "--overrides", review)
    (course.results / "grading.json").unlink()
    course.grade(rows, "--void", "Q1c")
    qgen.build(course.folder / "test.yaml", roster=roster_file(course.folder, 4), out=course.out, pdf=False, force=True)
    qgen.rekey(course.out)
    assert review.read_bytes() == content


def test_a_void_item_leaves_the_total_until_it_is_unvoided(course, rows):
    course.grade(rows, "--void", "q1c")
    course.grade(rows)
    assert (course.column("total"), course.column("max")) == (["6", "6", ""], ["6"] * 3)
    assert course.column("status") == ["graded", "graded", "absent"]
    course.grade(rows, "--unvoid", "Q1")
    assert course.column("total") == ["10", "6", ""]
    assert "no item 'Q1d'" in course.grade(rows, "--void", "Q1d").stderr


def test_an_unknown_id_is_kept_and_everyone_else_is_graded(course, rows):
    rows[2][0] = "S0O2"
    result = course.grade(rows)
    assert "S0O2" in result.stderr
    assert course.column("total") == ["10", "", ""]
    unmatched = course.results / "unmatched.csv"
    write(unmatched, unmatched.read_text(encoding="utf-8-sig").replace("S0O2", "S002"))
    course.grade(rows)
    run("grade", course.out, course.folder / "answers.csv", unmatched)
    assert course.column("total") == ["10", "6", ""]
    assert "S0O2" not in unmatched.read_text(encoding="utf-8-sig")


def test_an_item_with_no_column_is_never_a_silent_zero(course, rows):
    result = course.grade([row[:3] for row in rows])
    assert "Q1c" in result.stderr
    assert course.column("status") == ["review", "review", "absent"]


def test_the_wrong_file_replaces_no_results_and_half_the_class_is_noticed(course, rows):
    course.grade([["ï»¿student_id", *HEADER[1:]], *rows[1:]])
    before = course.files()
    assert course.grade([HEADER, ["X9", "1", "2", "3"]]).exit_code == 1
    assert course.files() == before
    assert "give all the answer files together" in course.grade(rows[:2]).stderr


def test_marks_that_a_rekey_has_outdated_are_exported_with_a_warning(course, rows):
    course.grade(rows[:2])
    assert qgen.export_grades(course.out, "moodle").warnings == ()
    write(course.folder / "q.yaml", edited(EMBANKMENT, "(w_fill - w_pit)", "w_fill"))
    qgen.rekey(course.out)
    assert "Grade again" in qgen.export_grades(course.out, "xlsx").warnings[0]


def test_a_manual_part_waits_for_a_person(tmp_path):
    course = Course(
        tmp_path, edited(EMBANKMENT, "\nexamples:", "  - {ask: Why?, rubric: [{point: So., marks: 3}]}\n\nexamples:")
    )
    assert course.right("S001")[3] == ""
    rows = [HEADER, ["S001", *course.right("S001")[:3]]]
    assert course.grade(rows).stderr.count("Warning") == 0
    assert [row["verdict"] for row in read_rows(course.results / "review.csv")] == ["manual"]
    course.grade(rows, "--overrides", fill_in(course.results / "review.csv", "3"))
    assert (course.column("total")[0], course.column("status")[0]) == ("13", "graded")


def test_users_text_never_becomes_a_formula(tmp_path):
    write(tmp_path / "q.yaml", EMBANKMENT)
    roster = write_rows(tmp_path / "class.csv", [["student_id", "name"], ["@1", "=cmd()"]])
    qgen.build(exam_file(tmp_path), roster=roster, out=tmp_path / "out", pdf=False)
    rows = [HEADER, ["@1", "=cmd()", "+cmd()", "-2+cmd()"], ["=who()", "=cmd()", "", ""]]
    qgen.grade(tmp_path / "out", write_rows(tmp_path / "answers.csv", rows))
    tables = list((tmp_path / "out").rglob("*.csv"))
    cells = [cell for path in tables for row in read_rows(path) for cell in row.values()]
    assert len(tables) == 6
    assert "'=cmd()" in cells
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]


@pytest.mark.parametrize(
    ("old", "new", "message"), [('"format": 2', '"format": 3', "newer qgen"), ('"keys"', '"k"', "damaged")]
)
def test_a_record_that_cannot_be_opened_says_why(course, rows, old, new, message):
    record = course.out / "exam.json"
    write(record, record.read_text(encoding="utf-8").replace(old, new))
    assert message in course.grade(rows).stderr
