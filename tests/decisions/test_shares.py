"""Several markers: shares, merging, second marking, and one folder that two machines keep in step."""

import shutil

import pytest
from scipy.stats import binomtest

import qgen
from qgen.grading.analysis.markers import TwoMarks, agreements
from qgen.render.maths.typesetting import without_tags
from tests.decisions.exams import KINDS, Desk, Exam, page, pages
from tests.support import read_rows, run


def scanned(new_exam, kind="named"):
    """With three scripts, and their labels. The first has a wrong Q2a."""
    exam = new_exam(kind)
    papers = ["A", "A", "B"] if kind == "versions" else exam.papers
    exam.scan("pile.pdf", *pages(papers[0], Q2a="12.5"), *pages(papers[1]), *pages(papers[2]))
    return exam, ["A-1", "A-2", "B-3"] if kind == "versions" else papers


def shared(exam, marker, **options):
    """On a memory stick, which has no hidden files and is far from the exam."""
    folder = qgen.share(exam.out, marker=marker, out=exam.folder / "made", **options).folder
    stick = shutil.copytree(folder, exam.folder.parent / marker / "share", ignore=shutil.ignore_patterns(".*"))
    shutil.rmtree(folder)
    return stick


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("order", [1, -1])
def test_shares_come_back_in_any_order_and_any_number_of_times(new_exam, kind, order):
    exam, labels = scanned(new_exam, kind)
    folders = [shared(exam, "One", items=["Q1a"]), shared(exam, "Two", items="Q2")]
    one, two = map(Desk, folders)
    assert (one.marking.queue.waiting, two.marking.queue.waiting) == (3, 1)
    assert len(list(folders[0].glob("scans/pages/*"))) == 3 and len(one.card(labels[0], "Q1a").pictures) == 1
    assert (
        "not in this share"
        in one.client.post("/marks", data=one.card(labels[0], "Q2a").forms[0][1] | {"marks": "1"}).json["error"]
    )
    one.give(labels[0], "Q1a", point=["1", "2"], comment="No scale.", comment_marks="-0.5", keep="on")
    one.give(labels[1], "Q1a", "1")
    two.type(labels[0], "Q2a", "56.3")
    assert qgen.merge(exam.out, *folders[::order]).decisions == 3
    assert qgen.merge(exam.out, *folders, folders[0]).decisions == 0
    assert list(exam.grades().values()) == [(2.5, 4, 4, 4, "graded"), (1, 4, 4, 4, "graded"), (0, 4, 4, 4, "review")]
    assert "No scale." in Desk(exam.out).card(labels[2], "Q1a").text
    assert {row["marker"] for row in read_rows(exam.results / "history.csv")} == {"One", "Two"}

    one.undo()
    one.give(labels[2], "Q1a", "2")
    qgen.merge(exam.out, folders[0])
    assert [row[0] for row in exam.grades().values()] == [2.5, 0, 2]


def test_where_two_markers_differ_a_card_shows_both_and_the_report_compares_them(new_exam):
    exam, labels = scanned(new_exam)
    for marker, marks in (("One", "332"), ("Two", "312")):
        folder = shared(exam, marker, items=["Q1a"])
        desk = Desk(folder)
        for label, mark in zip(labels, marks, strict=True):
            desk.give(label, "Q1a", mark, comment=f"By {marker}.")
        merged = qgen.merge(exam.out, folder)
    assert merged.differences == 1 and "S002 Q1a has 3 from One and 1 from Two" in merged.warnings[0]
    assert [exam.grades()[label] for label in labels[1:]] == [(1, 4, 4, 4, "review"), (2, 4, 4, 4, "graded")]
    desk = Desk(exam.out, "Lecturer")
    card = desk.card("S002", "Q1a")
    assert "3 mark(s) (By One.) from One, and 1 mark(s) (By Two.) from Two" in card.text
    desk.send(card, "marks", "again")
    qgen.merge(exam.out, exam.folder.parent / "Two/share")
    assert exam.grades()["S002"] == (3, 4, 4, 4, "graded")
    report = " ".join(without_tags((exam.results / "report.html").read_text(encoding="utf-8"), " ").split())
    assert "One and Two Q1a 3 67% 0.67 2.67 and 2.00 Neither" in report


@pytest.mark.parametrize(("lower", "higher"), [(6, 0), (5, 0), (9, 1), (8, 2), (0, 7), (2, 12)])
def test_a_marker_is_called_more_severe_only_beyond_chance(lower, higher):
    gaps = [-1] * lower + [1] * higher + [0] * 5
    (found,) = agreements(TwoMarks(("One", "Two"), (2 + gap, 2), "Q1a", str(place)) for place, gap in enumerate(gaps))
    is_beyond_chance = binomtest(lower, lower + higher).pvalue < 0.05
    assert found.more_severe == (("One" if lower > higher else "Two") if is_beyond_chance else "")


def test_the_lecturers_own_marks_are_left_out_only_of_a_blind_share(new_exam):
    exam, _ = scanned(new_exam)
    Desk(exam.out, "Lecturer").give("S001", "Q1a", "3")
    assert qgen.share(exam.out, marker="One", items=["Q1a"], out=exam.folder / "one").to_review == 2
    result = run("share", exam.out, "--marker", "Two", "--items", "Q1a", "--blind", "--out", exam.folder / "two")
    assert "1 mark(s) that others gave are left out" in result.stdout and "3 answer(s) to decide" in result.stdout


def test_a_share_of_some_students_can_be_marked_in_a_spreadsheet(new_exam):
    exam = new_exam("named")
    qgen.grade(exam.out, exam.table("answers.csv", ["student_id", "Q1b"], ["S001", "29.6"], ["S002", "29.6"]))
    share = Exam(shared(exam, "One", students=exam.table("group.csv", ["student_id"], ["s002"], ["S003"])))
    (exam.folder / "answers.csv").rename(exam.folder / "away.csv")
    assert {row["student_id"] for row in read_rows(share.results / "review.csv")} == {"S002"}
    share.edit("results/review.csv", {"item": "Q1a"}, marks="2", comment="Fair.")
    assert "count only after" in qgen.merge(exam.out, share.out).warnings[0]
    with pytest.raises(qgen.QgenError, match="Q1a of S001 is not in this share"):
        qgen.grade(share.out, overrides=share.table("o.csv", ["student_id", "item", "marks"], ["S001", "Q1a", "1"]))
    typed = share.table("typed.csv", ["student_id", "Q2a", "Q2b"], ["S002", "56.3", ""], ["S003", "56.3", "2458"])
    assert list(share.grades(typed, overrides=share.results / "review.csv")) == ["S002", "S003"]
    assert run("merge", exam.out, share.out).exit_code == 0
    graded = exam.grades(exam.folder / "away.csv")
    assert (graded["S002"], graded["S003"]) == ((2, 4, 4, 0, "graded"), (0, 0, 4, 4, "review"))
    assert exam.row("history.csv", "S002", "Q1a")["marker"] == "One"


def test_two_assistants_type_different_questions_of_the_same_script(new_exam):
    exam = new_exam("versions")
    folders = [shared(exam, marker, items=[question]) for marker, question in (("One", "Q1"), ("Two", "Q2"))]
    for folder, item, text in zip(folders, ("Q1b", "Q2a"), ("29.6", "56.3"), strict=True):
        desk = Desk(folder)
        desk.begin("3101", "A", "Sample One")
        desk.type("3101", item, text)
    qgen.merge(exam.out, folders[0])
    assert exam.grades() == {"3101": (0, 4, 0, 0, "review")}
    qgen.merge(exam.out, folders[1])
    assert exam.grades() == {"3101": (0, 4, 4, 0, "review")}
    assert exam.row("review.csv", "3101", "Q2b") and not exam.row("review.csv", "3101", "Q2a")


def test_markers_who_read_an_answer_or_a_name_differently_are_both_shown(new_exam):
    exam, labels = scanned(new_exam, "coded")
    folders = [shared(exam, marker) for marker in ("One", "Two")]
    for folder, text, student_id in zip(folders, ("56.3", "56.8"), ("41", "47"), strict=True):
        desk = Desk(folder)
        desk.type(labels[0], "Q2a", text)
        desk.name(labels[1], student_id)
        desk.give(labels[1], "Q1a", "3")
    qgen.merge(exam.out, *folders)
    desk = Desk(exam.out)
    text = desk.card(labels[0], "Q2a").text
    assert "One read it as “56.3”" in text and "Two read it as “56.8”" in text
    assert "41 or 47" in desk.open("names").text and exam.grades()[labels[1]] == (3, 4, 4, 4, "review")


def test_a_mark_from_a_share_does_not_count_for_a_page_that_it_lacked_until_it_is_given_again(new_exam):
    exam = new_exam("named")
    exam.scan("pile.pdf", page("S001", 2))
    folder = qgen.share(exam.out, marker="One", out=exam.folder / "one").folder
    desk = Desk(folder)
    desk.give("S001", "Q1a", "0")
    exam.scan("late.pdf", page("S001", 1))
    assert "page 1 arrived" in qgen.merge(exam.out, folder).warnings[0]
    qgen.share(exam.out, marker="One", out=folder)
    assert desk.card("S001", "Q1a").pictures == {exam.sheet("late.pdf")}
    desk.give("S001", "Q1a", "2")
    qgen.merge(exam.out, folder)
    assert exam.grades()["S001"] == (2, 4, 4, 4, "graded")


def test_a_share_goes_nowhere_that_it_would_do_harm(new_exam):
    exam, other = scanned(new_exam)[0], new_exam("coded")
    folder = shared(exam, "One")
    attempts = {
        "other things in it": lambda: qgen.share(exam.out, marker="One", out=exam.out),
        "the share of One": lambda: qgen.share(exam.out, marker="Two", out=folder),
        "no item 'Q9'": lambda: qgen.share(exam.out, marker="Two", items=["Q9"], out=exam.folder / "new"),
        "give --marker a name": lambda: qgen.share(exam.out, marker=" ", out=exam.folder / "new"),
        "another exam": lambda: qgen.merge(other.out, folder),
        "Merge into the exam's own": lambda: qgen.merge(folder, exam.out),
        "Scan into": lambda: qgen.scan(folder),
    }
    for message, attempt in attempts.items():
        with pytest.raises(qgen.QgenError, match=message):
            attempt()
    assert not (exam.folder / "new").exists()


def test_two_machines_on_a_synced_folder_lose_nothing_whichever_tables_win(new_exam, monkeypatch):
    exam, _ = scanned(new_exam)
    laptop = shutil.copytree(exam.out, exam.folder / "laptop")
    desk = Desk(exam.out, "One")
    desk.give("S001", "Q1a", "3")
    desk.type("S001", "Q2a", "56.3")
    with monkeypatch.context() as patched:
        patched.setattr("platform.node", lambda: "laptop")
        Desk(laptop, "One").give("S002", "Q1a", "1")
    (exam.results / "overrides.csv").rename(exam.results / "overrides (conflicted copy).csv")
    for name in ("results/overrides.csv", "results/history.csv", "scans/answers.csv", "decisions/one@laptop.jsonl"):
        shutil.copy(laptop / name, exam.out / name)
    assert "1 of 3" in desk.give("S003", "Q1a", "1")["said"]
    assert qgen.grade(exam.out).warnings == ()
    assert list(exam.grades().values()) == [(3, 4, 4, 4, "graded"), *[(1, 4, 4, 4, "graded")] * 2]
    assert len(read_rows(exam.results / "history.csv")) == 4


def test_a_remark_that_two_markers_change_differently_is_listed_until_it_is_saved_again(new_exam):
    exam, _ = scanned(new_exam)
    desk = Desk(exam.out)
    desk.give("S001", "Q1a", point="2", comment="Untidy.", comment_marks="-0.5", keep="on")
    folder = shared(exam, "One")
    for own, marks in ((desk, "-1"), (Desk(folder), "0")):
        own.send(own.card("S002", "Q1a"), "remark", marks=marks)
    qgen.merge(exam.out, folder)
    assert "changed one remark differently" in qgen.grade(exam.out).warnings[0]
    desk.send(desk.card("S002", "Q1a"), "remark", marks="-0.25")
    assert (exam.grades()["S001"][0], qgen.grade(exam.out).warnings) == (1.75, ())
