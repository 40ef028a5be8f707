"""The course's pages, without a browser. Jobs run in this process, which is quicker."""

import io
import re
import shutil
import zipfile
from email import message_from_bytes
from html import unescape

import pytest
import yaml
from werkzeug.test import Client

import qgen
from qgen.desk.course import state
from qgen.desk.course.app import course_app
from qgen.home.course_folder import CourseFolder
from qgen.home.jobs import Ending
from tests.desk.conftest import HOSTILE, SLAB
from tests.mail.conftest import serve  # noqa: F401
from tests.support import edited, pdf_pages, read_rows, write

ROSTER = "student_id,name,email\nS1,Sample Student 1,s1@example.edu\nS2,Sample Student 2,s2@example.edu\n"
EXAM = """\
# Agreed with the moderator.
title: Test 1
seed: 5d1c9a7e
slip_credit: 0.5
questions:
  - {use: questions/slab.yaml, parts: [a, b]}  # not the sketch
"""
TEST = "/tests/test-1/"


class JobAtOnce:
    def __init__(self, title, subject, work):
        self.title, self.subject = title, subject
        try:
            self.ending = work(lambda *_: None)
        except qgen.QgenError as error:
            self.ending = Ending(str(error), state="failed")


class Lecturer:
    def __init__(self, folder):
        self.folder, self.home = folder, state.Home(folder, 1, "Lecturer")
        self.client, self.shown = Client(course_app(self.home)), ""

    def get(self, address):
        """The page's text. Later forms are sent as from this page."""
        response = self.client.get(address)
        assert response.status_code == 200, response.text
        self.shown = "".join(re.findall('data-version="(.*?)"', response.text))
        return unescape(response.text)

    def post(self, address, files=None, status=200, **fields):
        sent = [(io.BytesIO(text.encode() if isinstance(text, str) else text), name) for name, text in files or []]
        response = self.client.post(address, data={"shown": self.shown, "files": sent, **fields})
        assert response.status_code == status, response.text
        return response.json

    def job(self, address, files=None, state="done", **fields):
        self.post(address, files, **fields)
        assert self.home.job.ending.state == state, self.home.job.ending.said
        return self.home.job.ending

    @property
    def stage(self):
        return re.search('<span class="chip \\w+">(.*?)</span>', self.get("/").partition('class="tests"')[2])[1]

    @property
    def answer_files(self):
        return re.findall('name="without" value="(.*?)"', self.get(TEST))

    @property
    def totals(self):
        return [row["total"] for row in read_rows(self.folder / "output/test-1/results/grades.csv")]


@pytest.fixture
def lecturer(tmp_path, monkeypatch):
    monkeypatch.setattr(state, "Job", JobAtOnce)
    monkeypatch.setattr(state.DraftPrinter, "get_ready", lambda _: None)
    write(tmp_path / "course/questions/slab.yaml", SLAB)
    write(tmp_path / "course/test-1.yaml", EXAM)
    lecturer = Lecturer(tmp_path / "course")
    lecturer.post("/class", [("list.csv", ROSTER)])
    return lecturer


@pytest.fixture
def printed(lecturer):
    lecturer.job(f"{TEST}build", **{"for": "roster"})
    return lecturer


def answers(*rows, name="answers.csv"):
    """The slab's volume is 56.26 and its load 2458, for 4 marks each."""
    return [(name, "\n".join(["student_id,Q1a,Q1b", *rows]))]


def test_which_folders_open_as_a_course(printed, tmp_path, monkeypatch):
    (tmp_path / "empty").mkdir()
    names = ["course", "empty", "course/output", "course/output/test-1", "missing"]
    assert [CourseFolder(tmp_path / name).may_be_one for name in names] == [True, True, False, False, False]


def test_an_edit_keeps_comments_and_other_keys_and_can_be_undone(lecturer):
    file = lecturer.folder / "test-1.yaml"
    entry = re.search('name="entry" value="(.*?)"', lecturer.get(f"{TEST}set"))[1]
    lecturer.post(f"{TEST}marks", entry=entry, letter="b", value="2,5")
    assert file.read_text(encoding="utf-8") == edited(EXAM, "[a, b]}", "[a, b], marks: [4, 2.5]}")
    lecturer.get(f"{TEST}set")
    assert lecturer.post(f"{TEST}undo")["said"] == "Undone: 2.5 mark(s) for part (b) of “A slab”."
    assert file.read_text(encoding="utf-8") == EXAM
    lecturer.get(f"{TEST}set")
    assert "nothing to undo" in lecturer.post(f"{TEST}undo", status=400)["error"]


def test_an_edit_made_outside_is_never_overwritten_or_undone(lecturer):
    file = lecturer.folder / "test-1.yaml"
    lecturer.get(f"{TEST}set")
    lecturer.post(f"{TEST}heading", key="date", value="1 May")
    lecturer.get(f"{TEST}set")
    outside = edited(file.read_text(encoding="utf-8"), "1 May", "2 May")
    write(file, outside)
    assert "changed elsewhere" in lecturer.post(f"{TEST}heading", key="date", value="3 May", status=409)["error"]
    lecturer.post(f"{TEST}undo", status=409)
    lecturer.get(f"{TEST}set")
    lecturer.post(f"{TEST}undo", status=400)
    assert file.read_text(encoding="utf-8") == outside


def test_a_faulty_exam_file_is_listed_and_its_line_is_named(lecturer):
    write(lecturer.folder / "test-1.yaml", EXAM + "  - [oops\n")
    assert "test-1" in lecturer.get("/")
    for address in (TEST, f"{TEST}set"):
        assert "test-1.yaml, line 7" in lecturer.client.get(address).text


def test_the_bank_is_filtered_and_own_questions_show_their_errors_by_line(lecturer):
    def titles(query):
        return re.findall(r'<h2><a href="question\?id=(.*?)"', lecturer.get(f"/bank?{query}"))

    fitting = [one for one in qgen.list_questions(topic="phase") if one.kind == "numerical" and one.minutes <= 5]
    assert sorted(titles("topic=phase&kind=numerical&minutes=up+to+5")) == sorted(one.id for one in fitting) != []
    assert titles("own=on") == titles("words=slab+volume")[:1] == ["questions%2Fslab.yaml"]
    assert "A slab is 4.7" in lecturer.get("/statement?id=questions/slab.yaml")
    assert "56.26" in lecturer.get("/question?id=questions/slab.yaml")

    write(lecturer.folder / "questions/slab.yaml", edited(edited(SLAB, "B * L", "B * W"), "answer: P", "answer: Z"))
    for address in ("/statement", "/question"):
        assert re.findall(r"Line (\d+)", lecturer.get(f"{address}?id=questions/slab.yaml")) == ["9", "15"]
    first, second = (lecturer.get(f"/question?id=nc-settlement&seed={seed}") for seed in (1, 2))
    assert first.partition("As a student gets it")[2] != second.partition("As a student gets it")[2]


def test_nothing_outside_the_course_folder_is_read_or_written(printed, tmp_path):
    secret = write(tmp_path / "secret.csv", "secret")
    write(tmp_path / "outside.yaml", SLAB)
    write(tmp_path / "other-exam.yaml", EXAM)
    (printed.folder / "output/link.csv").symlink_to(secret)
    (printed.folder / "questions/link.yaml").symlink_to(tmp_path / "outside.yaml")
    (printed.folder / "linked.yaml").symlink_to(tmp_path / "other-exam.yaml")
    names = ["../secret.csv", "output/../../secret.csv", "output/link.csv", "roster.csv", "output/test-1/exam.json"]
    addresses = [f"/files/{name}" for name in (*names, "output/%00.csv", "output/" + "a" * 999 + ".csv")]
    addresses += ["/question?id=../outside.yaml", "/statement?id=questions/link.yaml", "/tests/linked/set"]
    assert {printed.client.get(address).status_code for address in addresses} == {404}
    assert printed.client.get("/files/output/test-1/papers.pdf").data.startswith(b"%PDF")

    before = set(tmp_path.rglob("*"))
    printed.post("/class", [("../../..\\..\\con.csv", ROSTER)])
    printed.post("/tests", title="../../course")
    assert all(path.is_relative_to(printed.folder) for path in set(tmp_path.rglob("*")) - before)
    assert (printed.folder / "course-2.yaml").is_file()
    printed.post(f"{TEST}heading", key="letterhead", value="../secret.png", status=400)
    assert "too much" in printed.post(f"{TEST}heading", key="title", value="x" * 1_100_000, status=413)["error"]


def test_users_text_stays_text(lecturer):
    lecturer.post("/class", [("list.csv", f"student_id,name\nS1,{HOSTILE}\n")], choice="replace")
    address = "/" + lecturer.post("/tests", title=HOSTILE)["go"]
    for page in ("/", "/class", address, address.removesuffix("set")):
        text = lecturer.client.get(page).text
        assert "&lt;img" in text
        assert "<img" not in text


def test_a_class_list_that_cannot_be_read_replaces_nothing(lecturer):
    error = lecturer.post("/class", [("new.csv", "student_id,name\nS1,A\nS1,B\n")], status=400)["error"]
    assert "new.csv, line 3" in error
    assert (lecturer.folder / "roster.csv").read_text(encoding="utf-8") == ROSTER


def test_a_built_test_takes_a_late_student_and_a_heading_but_no_new_question(printed):
    printed.get(f"{TEST}set")
    assert "papers are built" in printed.post(f"{TEST}add", id="nc-settlement", status=400)["error"]
    printed.post(f"{TEST}heading", key="date", value="1 May")
    assert "1 are new" in printed.post("/class", [("list.csv", ROSTER + "S3,Sample Student 3,\n")])["said"]
    page = printed.get(TEST)
    assert "The heading has changed" in page
    assert "1 student(s) on the class list have no paper" in page
    late, _ = pdf_pages(printed.job(f"{TEST}build", **{"for": "roster"}).download)
    assert "1 May" in late and "Sample Student 3" in late
    assert "answer some" not in printed.get(TEST).partition('id="steps"')[2]

    printed.post(f"{TEST}unbuild")
    assert printed.stage == "Draft"
    assert len(list(printed.folder.glob("set-aside/*/test-1/papers/*.pdf"))) == 3


def test_a_second_answer_file_is_asked_about(printed):
    assert printed.stage == "Printed"
    printed.job(f"{TEST}answers", answers("S1,56.26,2458"))
    assert printed.totals == ["8", ""]
    asked = printed.post(f"{TEST}answers", answers("S2,56.26,"), status=400)
    assert [words for _, words in asked["choices"]] == ["It corrects answers.csv", "It has more answers"]
    assert "1 student with no answers counts as absent" in printed.get(TEST)
    printed.job(f"{TEST}answers", answers("S2,56.26,"), choice="add")
    assert printed.totals == ["8", "4"]
    printed.job(f"{TEST}answers", answers("S1,,2458"), choice=asked["choices"][0][0])
    assert printed.totals == ["4", "4"]
    printed.job(f"{TEST}mark", without=printed.answer_files[0])
    assert printed.totals == ["", "4"]
    failed = printed.job(f"{TEST}answers", answers("X9,1,2"), choice=printed.answer_files[0], state="failed")
    assert ("no row in it is a student" in failed.said, printed.totals) == (True, ["", "4"])
    printed.post(f"{TEST}unbuild", status=400)


def test_another_test_s_answers_are_doubted_and_can_be_taken_back(printed):
    assert "another test's" in printed.job(f"{TEST}answers", answers("S1,0.0031,7", "S2,0.0047,9")).warnings[0]
    printed.get(f"{TEST}desk/")
    printed.post(f"{TEST}mark", without=printed.answer_files[0])
    assert (printed.stage, printed.answer_files) == ("Printed", [])
    assert "no answers yet" in printed.get(f"{TEST}desk/")
    assert not printed.job(f"{TEST}answers", answers("S1,56.26,2458")).warnings
    assert printed.totals == ["8", ""]


@pytest.mark.parametrize("has_log", [True, False])
def test_marks_that_a_person_gave_are_not_set_aside_with_the_only_file(printed, tmp_path, has_log):
    printed.job(f"{TEST}answers", answers("S1,see over,2458"))
    built = printed.folder / "output/test-1"
    qgen.grade(built, overrides=write(tmp_path / "marks.csv", "student_id,item,marks\nS1,Q1a,3\n"))
    (without,) = printed.answer_files
    if not has_log:  # as version 0.2 left a folder
        shutil.rmtree(built / "decisions")
    assert "Marks have been given" in printed.post(f"{TEST}mark", without=without, status=400)["error"]
    assert printed.totals == ["7", ""]


def test_typed_answers_stay_when_the_only_file_is_left_out(printed):
    printed.job(f"{TEST}answers", answers("S1,56.26,2458"))
    write(printed.folder / "output/test-1/desk-answers.csv", "student_id,Q1a,Q1b\nS2,56.26,-\n")
    printed.job(f"{TEST}mark")
    said = printed.job(f"{TEST}answers", answers("S1,56.26,2458", "S2,3,"), choice=printed.answer_files[0]).warnings
    assert any("in place of" in one and "S2 Q1a" in one for one in said)
    printed.job(f"{TEST}mark", without=printed.answer_files[0])
    assert (printed.totals, printed.answer_files) == (["", "4"], [])


def test_a_list_that_would_lose_something_is_asked_about(printed):
    register = [("register.csv", "student_id,marks\nS2,5\n")]
    error = printed.post("/class", register, status=400)["error"]
    assert "lacks Sample Student 1, and has no name for Sample Student 2, and has no address for" in error
    assert (printed.folder / "roster.csv").read_text(encoding="utf-8") == ROSTER
    printed.post("/class", register, choice="replace")
    assert "1 student(s) have another name" in printed.get(TEST)


def test_an_assistant_s_marks_come_back_and_the_feedback_is_returned(printed, tmp_path):
    printed.job(f"{TEST}answers", answers("S1,56.26,2458", "S2,see over,2458"))
    assert printed.stage == "Being marked"
    assert pdf_pages(printed.job(f"{TEST}feedback").download)[0].count("Sample Student 1") == 1
    assert "Sample Student 2" not in " ".join(pdf_pages(printed.folder / "output/test-1-feedback.pdf"))

    with zipfile.ZipFile(printed.job(f"{TEST}share", marker="Assistant 1", items="Q1a").download) as packed:
        packed.extractall(tmp_path / "theirs")
    marks = write(tmp_path / "marks.csv", "student_id,item,marks\nS2,Q1a,3\n")
    qgen.grade(tmp_path / "theirs/Assistant-1", overrides=marks)
    with zipfile.ZipFile(returned := io.BytesIO(), "w") as packed:
        for path in (tmp_path / "theirs").rglob("*"):
            packed.write(path, path.relative_to(tmp_path))
    assert "own box" in printed.post(f"{TEST}answers", [("back.zip", returned.getvalue())], status=400)["error"]
    for _ in range(2):
        printed.job(f"{TEST}merge", [("back.zip", returned.getvalue())])
        assert (printed.totals, printed.stage) == (["8", "7"], "Marked")
    assert "no zip file" in printed.job(f"{TEST}merge", [("back.zip", "words")], state="failed").said

    with zipfile.ZipFile(printed.job(f"{TEST}mail", do="drafts").download) as drafts:
        to = {name: message_from_bytes(drafts.read(name))["To"] for name in drafts.namelist() if name.endswith(".eml")}
    assert [(name, f"{name[:2].lower()}@example.edu" in address) for name, address in sorted(to.items())] == [
        ("S1.eml", True),
        ("S2.eml", True),
    ]
    assert printed.stage == "Returned"

    write(printed.folder / "questions/slab.yaml", edited(SLAB, "A * q", "2 * A * q"))
    assert "2 key(s) have changed" in printed.job(f"{TEST}rekey").said
    assert printed.stage != "Returned"


def test_the_course_s_marks_are_weighted_as_the_page_says(printed):
    printed.job(f"{TEST}answers", answers("S1,56.26,2458", "S2,56.26,"))

    def change(address, files=None, **fields):
        printed.get("/marks")
        return printed.post(f"/marks/{address}", files, **fields)

    change("add", [("register.csv", "student_id,marks\nS1,5\nS2,10\n")], name="Attendance", weight="20", out_of="10")
    assert "The weights add up to 120" in printed.get("/marks")
    change("component", component="0", key="weight", value="80")
    assert "weight" in change("component", component="0", key="weight", value="lots", status=400)["error"]
    change("letters", value="A 75; B: 60, F 0")
    printed.job("/marks/totals")
    rows = read_rows(printed.folder / "output/course/course.csv")
    assert [(float(row["total"]), row["letter"]) for row in rows] == [(80 + 10, "A"), (40 + 20, "B")]
    assert "has changed since" not in printed.get("/marks")

    assert "has the id 'S2'" in change("excused", test="test-1", value="sample student 2", status=400)["error"]
    assert "Did you mean" not in change("excused", test="test-1", value="Nobody", status=400)["error"]
    change("excused", test="test-1", value="S2")
    assert "has changed since" in printed.get("/marks")
    change("add", name="Final", weight="1")
    change("counts", test="test-1", value="in 2")
    components = yaml.safe_load((printed.folder / "course.yaml").read_text(encoding="utf-8"))["components"]
    assert [one.get("exams") for one in components] == [[], None, [{"exam": "output/test-1", "excused": ["S2"]}]]
    change("counts", test="test-1", value="")
    assert "Test 1 does not count" in printed.get("/marks")


def test_feedback_is_mailed_once_after_a_trial(printed, serve):  # noqa: F811
    printed.job(f"{TEST}answers", answers("S1,56.26,2458", "S2,56.26,"))
    postbox = serve()
    account = {"sender": "me@example.edu", "server": postbox.address}
    printed.job(f"{TEST}mail", do="trial", **account)
    assert (postbox.recipients, printed.stage) == (["me@example.edu"], "Marked")
    for _ in range(2):
        printed.job(f"{TEST}mail", do="send", **account)
        assert (postbox.recipients[1:], printed.stage) == (["s1@example.edu", "s2@example.edu"], "Returned")


def test_a_make_up_stands_in_for_a_missed_test(printed):
    write(printed.folder / "again.yaml", edited(EXAM, "Test 1", "Again"))
    printed.job("/tests/again/build", **{"for": "roster"})
    printed.job(f"{TEST}answers", answers("S1,56.26,2458"))
    printed.job("/tests/again/answers", answers("S2,56.26,"))
    printed.get("/marks")
    printed.post("/marks/counts", test="again", value="for test-1")
    printed.job("/marks/totals")
    assert [float(row["total"]) for row in read_rows(printed.folder / "output/course/course.csv")] == [100, 50]


def test_a_decision_puts_the_last_job_s_report_away(printed):
    printed.job(f"{TEST}answers", answers("S1,see over,2458"))
    printed.get(f"{TEST}desk/")
    assert "await you at the desk" in printed.get(TEST)
    printed.client.post(f"{TEST}desk/undo")
    assert "await you at the desk" not in printed.get(TEST)
