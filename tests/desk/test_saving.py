"""What the desk saves, and how that mixes with commands, spreadsheets and a killed server."""

import html
import re
import shutil
import threading
import time
import urllib.parse
import urllib.request
from contextlib import suppress
from functools import partial
from http.client import HTTPException

import pytest

import qgen
from qgen.desk.app import desk_app
from qgen.desk.marking import Marking
from qgen.store.folder import open_folder
from tests.desk.conftest import ANSWERS, SLAB
from tests.support import DATA, edited, exam_file, read_rows, roster_file, write, write_rows


def hidden_fields(page):
    fields = re.findall(r'type="hidden" name="(student|item|shown)" value="([^"]*)"', page)
    return {name: html.unescape(value) for name, value in fields}


class Desk:
    def __init__(self, folder, *answers):
        self.marking = Marking(folder, answers)
        self.client = desk_app(self.marking).test_client()

    def card(self, number, item):
        return hidden_fields(self.client.get(f"/card/{number}/{item}").text)

    def remarks(self, number, item):
        return re.findall(
            r'type="checkbox" name="remark" value="(\w+)"', self.client.get(f"/card/{number}/{item}").text
        )

    def post(self, action, card, status=200, **fields):
        response = self.client.post(f"/{action}", data={**card, **fields})
        assert response.status_code == status, response.json
        return response.json


def marks_of(folder, student_id, *answers):
    return next(grade.marks for grade in qgen.grade(folder, *answers).grades if grade.student_id == student_id)


def history(folder):
    rows = read_rows(folder / "results" / "history.csv")
    assert list(rows[0]) == ["time", "marker", "student_id", "item", "before", "after", "comment"]
    return [(row["student_id"], row["item"], row["before"], row["after"]) for row in rows]


def test_the_history_has_decisions_from_the_desk_and_from_the_command(folder):
    desk = Desk(folder)
    made = desk.post("marks", desk.card(2, "Q1a"), marks="1,5")
    desk.post("undo", {}, decision=made["undo"])
    review = write_rows(folder.parent / "r.csv", [["student_id", "item", "marks"], ["S003", "Q1a", "2"]])
    for _ in range(2):
        qgen.grade(folder, overrides=review, void=["Q1b"])
    desk.post("void", {}, part="slab:b", count="")
    assert history(folder) == [
        ("S002", "Q1a", "0", "1.5"),
        ("S002", "Q1a", "1.5", "0"),
        ("S003", "Q1a", "0", "2"),
        ("", "Q1b", "counted", "void"),
        ("", "Q1b", "void", "counted"),
    ]


def test_a_command_s_decision_is_neither_overwritten_unseen_nor_lost(folder):
    desk = Desk(folder)
    seen, other = desk.card(2, "Q1a"), desk.card(3, "Q1a")
    made = desk.post("marks", desk.card(5, "Q1a"), marks="1")
    rows = [["student_id", "item", "marks"], ["S002", "Q1a", "2"], ["S005", "Q1a", "4"]]
    qgen.grade(folder, overrides=write_rows(folder.parent / "r.csv", rows))
    desk.post("marks", seen, 409, marks="0")
    desk.post("undo", {}, 409, decision=made["undo"])
    desk.post("marks", other, marks="3")
    assert [marks_of(folder, who)["Q1a"] for who in ("S002", "S003", "S005")] == [2, 3, 4]


def test_a_write_between_the_check_and_the_lock_is_kept(folder, monkeypatch):
    desk, other = Desk(folder), Desk(folder)

    def late_lock(*arguments):
        monkeypatch.undo()
        other.post("marks", other.card(3, "Q1a"), marks="3")
        return open_folder(*arguments)

    monkeypatch.setattr("qgen.desk.marking.open_folder", late_lock)
    desk.post("marks", desk.card(2, "Q1a"), marks="1")
    assert [marks_of(folder, who)["Q1a"] for who in ("S002", "S003")] == [1, 3]


def test_a_changed_answer_file_is_noticed(folder):
    desk = Desk(folder)
    seen = desk.card(2, "Q1a")
    write_rows(folder.parent / "answers.csv", [ANSWERS[0], ["S002", "56.3", "2458"]])
    desk.post("marks", seen, 409, marks="0")
    desk.post("gradebook", {}, system="xlsx")
    assert read_rows(folder / "results" / "grades.csv")[1]["total"] == "8"


def test_a_busy_folder_is_refused_and_nothing_is_shown_as_saved(folder, monkeypatch):
    monkeypatch.setattr("qgen.store.lock.WAIT_SECONDS", 0.05)
    desk = Desk(folder)
    with open_folder(folder, "build"):
        assert "in use by `qgen build`" in desk.post("marks", desk.card(2, "Q1a"), 400, marks="1")["error"]
    assert desk.marking.card("S002", "Q1a").mark.needs_review


def test_an_export_warns_until_the_decisions_are_finished(folder):
    def warns():
        return any("desk" in warning for warning in qgen.export_grades(folder, "xlsx").warnings)

    desk = Desk(folder)
    assert not warns()
    desk.post("reading", desk.card(2, "Q1a"), answer="56.3")
    assert warns()
    desk.post("gradebook", {}, system="moodle")
    assert not warns()
    assert read_rows(folder / "results" / "grades.csv")[1]["total"] == "8"


def test_remarks_and_ticks_outlast_a_restart(folder):
    desk = Desk(folder)
    desk.post("marks", desk.card(1, "Q1c"), point=["1", "2"], comment="No units.", comment_marks="-0.5", keep="on")
    (remark,) = desk.remarks(2, "Q1c")
    desk.post("marks", desk.card(2, "Q1c"), point="1", remark=remark)
    desk.post("marks", desk.card(3, "Q1c"), point="2", remark=remark)
    qgen.grade(folder, overrides=write_rows(folder.parent / "r.csv", [["id", "item", "marks"], ["S003", "Q1c", "3"]]))
    desk = Desk(folder)
    desk.post("remark", desk.card(4, "Q1c"), remark=remark, text="Give units.", marks="-1.5")
    assert [(row["marks"], row["comment"]) for row in read_rows(folder / "results" / "overrides.csv")] == [
        ("1.5", "Rubric points earned: all. Give units."),
        ("0", "Rubric points earned: the first. Give units."),
        ("3", ""),
    ]


@pytest.mark.parametrize(
    "fields",
    [{"marks": "5"}, {"marks": "-1"}, {"marks": "NaN"}, {"marks": "1", "comment": "5"}, {"marks": "1", "remark": "9"}],
)
def test_a_decision_that_makes_no_sense_is_refused(folder, fields):
    desk = Desk(folder)
    desk.post("marks", desk.card(2, "Q1a"), 400, **fields)
    assert not (folder / "results" / "overrides.csv").exists()


@pytest.mark.parametrize("text", ["=1+1", "-", "'=x", 'a "b",\nS003,Q1a,4', "1;2\t3", "৫৬.৩", "1.50", "\u200b56"])
def test_whatever_is_typed_is_read_back_as_it_was_decided_on(folder, text):
    desk = Desk(folder)
    desk.post("reading", desk.card(2, "Q1a"), answer=text)
    desk.post("marks", desk.card(2, "Q1a"), marks="2.5", comment=f"{text} so")
    assert marks_of(folder, "S002")["Q1a"] == 2.5


def test_an_exam_can_be_typed_in_from_nothing(built):
    with pytest.raises(qgen.QgenError, match="no answers to grade yet"):
        qgen.grade(built)
    desk = Desk(built)
    assert "no answers yet" in desk.client.get("/").text
    for item, text in (("Q1a", "56.3"), ("Q1b", "")):
        desk.post("reading", desk.card(3, item), answer=text)
    assert marks_of(built, "S003") == {"Q1a": 4, "Q1b": 0, "Q1c": 0}
    moved = shutil.move(built / "desk-answers.csv", built.parent / "ordinary.csv")
    assert marks_of(built, "S003", moved) == {"Q1a": 4, "Q1b": 0, "Q1c": 0}


def test_passing_an_empty_box_leaves_its_override_standing(folder):
    desk = Desk(folder)
    desk.post("marks", desk.card(1, "Q1c"), marks="2")
    desk.post("reading", desk.card(1, "Q1c"), answer="")
    assert marks_of(folder, "S001")["Q1c"] == 2


def test_a_later_run_keeps_corrected_readings_and_says_so(folder):
    desk = Desk(folder)
    desk.post("reading", desk.card(2, "Q1a"), answer="56.3")
    graded = qgen.grade(folder, folder.parent / "answers.csv")
    assert graded.grades[1].marks["Q1a"] == 4
    assert any("in place of" in note and "S002 Q1a" in note for note in graded.notes)


def test_a_column_that_a_person_adds_to_the_typed_answers_is_kept(folder):
    write_rows(folder / "desk-answers.csv", [["student_id", "Q1a", "checked"], ["s002", "56.3", "yes"]])
    desk = Desk(folder)
    desk.post("reading", desk.card(3, "Q1a"), answer="1")
    assert marks_of(folder, "S002")["Q1a"] == 4
    assert [row["checked"] for row in read_rows(folder / "desk-answers.csv")] == ["yes", ""]


def test_typed_answers_do_not_count_for_papers_that_are_built_later(folder):
    desk = Desk(folder)
    desk.post("reading", desk.card(2, "Q1a"), answer="56.3")
    write(folder.parent / "slab.yaml", edited(SLAB, "{value: 4.7,", "{choices: [4.7, 4.71],"))
    qgen.build(folder.parent / "test.yaml", roster=folder.parent / "class.csv", out=folder, pdf=False, force=True)
    graded = qgen.grade(folder, folder.parent / "answers.csv")
    assert graded.grades[1].marks["Q1a"] == 0
    assert any("'S002' are not graded" in warning for warning in graded.warnings)
    desk.post("reading", desk.card(2, "Q1b"), answer="1")
    assert [row["Q1a"] for row in read_rows(folder / "desk-answers.csv")] == ["", "56.3"]


def test_a_run_with_no_files_reads_the_last_run_s_in_the_same_way(built):
    answers = write_rows(built.parent / "a.csv", [["who", "Q1a", "Q1b"], ["S001", "56.3", "2458"], ["S001", "1", "1"]])
    qgen.grade(built, answers, id_column="who", attempt="first")
    assert Desk(built, answers).marking.scripts["S001"].total == 8
    assert marks_of(built, "S001")["Q1a"] == 4
    assert qgen.grade(built, out=built.parent / "elsewhere").grades[0].total == 8
    answers.unlink()
    with pytest.raises(qgen.QgenError, match="has gone"):
        qgen.grade(built)


def test_the_queue_goes_by_question_where_papers_differ(tmp_path):
    for name in ("first", "second"):
        write(tmp_path / f"{name}.yaml", SLAB)
    exam = exam_file(tmp_path, ["{pick: 1, from: [first.yaml, second.yaml]}"])
    folder = qgen.build(exam, roster=roster_file(tmp_path, 8), out=tmp_path / "out", pdf=False).folder
    rows = [ANSWERS[0], *([f"S00{number}", "see over", "2458"] for number in range(1, 9))]
    marking = Marking(folder, [write_rows(tmp_path / "a.csv", rows)])
    drawn = {who: script.paper.questions[0].question.id for who, script in marking.scripts.items()}
    assert set(drawn.values()) == {"first", "second"}
    alike = [card.student_id for card in marking.queue.like(marking.card("S001", "Q1a"))]
    assert alike == [who for who in drawn if drawn[who] == drawn["S001"] and who != "S001"]


def test_doubtful_slips_of_one_kind_are_like_cases(built):
    rows = [ANSWERS[0], ["S001", "56.26", "2854"], ["S002", "56.26", "2858"], ["S003", "56.26", "2158"]]
    marking = Marking(built, [write_rows(built.parent / "a.csv", rows)])
    card = marking.card("S002", "Q1b")
    assert card.likeness == "Perhaps: a miscopied digit"
    assert [other.student_id for other in marking.queue.like(card)] == ["S003"]


def test_a_killed_server_loses_nothing_that_it_showed_as_saved(folder, start_desk):
    saved = 0
    fetch = partial(urllib.request.urlopen, timeout=20)  # under Wine, a killed process's port stays open

    def keep_marking(address):
        nonlocal saved
        with suppress(OSError, HTTPException):
            while saved < 399:
                with fetch(f"{address}card/2/Q1a") as page:
                    fields = {**hidden_fields(page.read().decode()), "marks": (saved + 1) / 100}
                fetch(f"{address}marks", urllib.parse.urlencode(fields).encode()).close()
                saved += 1

    for pause in (0.003, 0.011, 0.019):
        server, address = start_desk(folder)
        marker, before = threading.Thread(target=keep_marking, args=[address]), saved
        marker.start()
        while saved < before + 2 and marker.is_alive():
            time.sleep(0.001)
        time.sleep(pause)
        server.kill()
        marker.join()
        assert saved >= before + 2
        assert round(100 * marks_of(folder, "S002")["Q1a"]) in (saved, saved + 1)
        assert len(history(folder)) >= saved


def test_the_results_of_format_1_keep_their_marks_at_the_desk(tmp_path):
    old = shutil.copytree(DATA / "format-1-complete", tmp_path / "old")
    released = {row["student_id"]: row["total"] for row in read_rows(old / "results" / "grades.csv")}
    with pytest.raises(qgen.QgenError, match="Name them"):
        Marking(old)
    desk = Desk(old, old / "answers.csv")
    for card in (card for pile in desk.marking.queue.piles.values() for card in pile.decided.values()):
        assert desk.card(desk.marking.queue.numbers[card.student_id], card.mark.item.name)
    desk.post("finish", {})
    assert {row["student_id"]: row["total"] for row in read_rows(old / "results" / "grades.csv")} == released


def test_versions_can_be_typed_in_beside_an_answer_file(tmp_path):
    write(tmp_path / "slab.yaml", SLAB)
    folder = qgen.build(exam_file(tmp_path, ["slab.yaml"]), versions=2, out=tmp_path / "out", pdf=False).folder
    desk = Desk(folder)
    assert all(desk.client.get(screen).status_code == 200 for screen in ("/", "/type", "/students", "/finish"))
    desk.post("sitter", {}, 400, student="007", name="", version="C")
    assert desk.post("sitter", {}, student="007", name="Sample Student", version="a")["go"] == "type/1"
    desk.post("reading", desk.card(1, "Q1a"), answer="56.3")
    desk.post("marks", desk.card(1, "Q1c"), marks="2")
    desk.post("sitter", {}, student="007", name="", version="B", choice="correct")
    assert marks_of(folder, "007") == {"Q1a": 4, "Q1b": 0, "Q1c": 2}

    answers = write_rows(tmp_path / "a.csv", [["student_id", "paper", "Q1a", "Q1b"], ["008", "A", "x", "2458"]])
    desk = Desk(folder, answers)
    desk.post("sitter", {}, 400, student="008", name="", version="B")
    desk.post("reading", desk.card(1, "Q1a"), answer="56.3")
    graded = [(grade.student_id, grade.name, grade.total) for grade in qgen.grade(folder).grades]
    assert graded == [("008", "", 8), ("007", "Sample Student", 6)]


def test_a_spare_question_keeps_its_own_marks_and_can_come_to_count(tmp_path):
    for name in ("first", "second"):
        write(tmp_path / f"{name}.yaml", SLAB)
    exam = exam_file(tmp_path, ["{section: B, answer: 1, questions: [first.yaml, second.yaml]}"])
    folder = qgen.build(exam, roster=roster_file(tmp_path, 1), out=tmp_path / "out", pdf=False).folder
    rows = [["student_id", "Q1a", "Q1b", "Q2a", "Q2b"], ["S001", "56.3", "2458", "56.3", "see over"]]
    desk = Desk(folder, write_rows(tmp_path / "a.csv", rows))
    assert "4 of 4" in desk.post("marks", desk.card(1, "Q2a"))["said"]
    for item, marks in (("Q1c", "0"), ("Q2b", "3"), ("Q2c", "3")):
        desk.post("marks", desk.card(1, item), marks=marks)
    assert desk.marking.scripts["S001"].total == qgen.grade(folder).grades[0].total == 10


def test_voiding_a_part_at_the_desk_spares_the_other_use_of_its_question(tmp_path):
    write(tmp_path / "slab.yaml", SLAB)
    exam = exam_file(tmp_path, ["slab.yaml", "{use: slab.yaml, set: {L: 9}}"], "shuffle: true")
    folder = qgen.build(exam, roster=roster_file(tmp_path, 1), out=tmp_path / "out", pdf=False).folder
    desk = Desk(folder, write_rows(tmp_path / "a.csv", [["student_id", "Q1a", "Q2a"], ["S001", "1", "1"]]))
    desk.post("void", {}, part="slab:a")
    marks = desk.marking.scripts["S001"].marks
    assert [mark.item.variant.question.id for mark in marks if mark.verdict == "void"] == ["slab"]


def test_a_gradebook_that_a_decision_has_outdated_is_named(folder):
    qgen.export_grades(folder, "moodle")
    desk = Desk(folder)
    assert "grades-moodle.csv" not in desk.post("finish", {})["said"]
    desk.post("marks", desk.card(2, "Q1a"), marks="1")
    assert "grades-moodle.csv is from before these marks changed" in desk.post("finish", {})["said"]


def test_typing_stops_after_the_last_script(folder):
    client = Desk(folder).client
    onward = re.search('id="onward" href="./(.*?)"', client.get("/type/6").text)[1]
    assert ['data-key="Enter"' in client.get(f"/{address}").text for address in ("", onward)] == [True, False]


def test_an_accepted_suggestion_no_longer_tells_the_student_that_it_could_be_chance(built):
    """The volume is 56.26, so 28 may be half of it."""
    qgen.grade(built, write_rows(built.parent / "answers.csv", [ANSWERS[0], ["S001", "28", "1"]]))
    before = read_rows(built / "results" / "details.csv")[0]["note"]
    desk = Desk(built)
    desk.post("marks", desk.card(1, "Q1a"))
    qgen.grade(built)
    after = read_rows(built / "results" / "details.csv")[0]["note"]
    assert ("could be chance" in before, "chance" in after, after.startswith("It looks as if")) == (True, False, True)
