"""Commands in the orders that a term brings, on exams that use several features at once."""

import shutil

import pytest

import qgen
from qgen.render.maths.typesetting import without_tags
from tests.desk.test_saving import Desk, history
from tests.exam.rectangles import RECTANGLE, built, graded, overrides, papers, right_answers, row, to_review
from tests.support import DATA, edited, write


def printed_papers(out):
    return {path.name: path.read_bytes() for path in out.glob("papers/*.pdf")}


def test_papers_with_scaled_marks_are_printed_once(tmp_path):
    entries = ["{use: p.yaml, marks: 7.5}", "{use: q.yaml, marks: 7}"]
    out = built(tmp_path, entries, pdf=True)
    before = (out / "papers" / "S001.pdf").stat()
    built(tmp_path, entries, students=2, pdf=True)
    after = (out / "papers" / "S001.pdf").stat()
    assert (after.st_ino, after.st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


def test_a_rekey_without_pdfs_leaves_papers_that_other_templates_printed(tmp_path):
    write(tmp_path / "look" / "heading.html", "<h1>Our own letterhead</h1>")
    out = built(tmp_path, ["p.yaml"], pdf=True, templates=tmp_path / "look")
    before = printed_papers(out)
    qgen.rekey(out, pdf=False)
    assert printed_papers(out) == before != {}
    assert (out / "papers.pdf").is_file()


def test_a_late_student_leaves_the_papers_that_the_first_release_printed(tmp_path):
    course = shutil.copytree(DATA / "format-1-svg-values", tmp_path / "course")
    out = course / "output"
    sample = built(tmp_path / "other", ["p.yaml"], "scan_marks: false", pdf=True) / "papers" / "S001.pdf"
    (out / "papers").mkdir()
    shutil.copy(sample, out / "papers" / "FM6XJX.pdf")
    qgen.build(course / "exam.yaml", copies=2, out=out)
    printed = printed_papers(out)
    assert len(printed) == 2
    assert printed["FM6XJX.pdf"] == sample.read_bytes()


def type_in(desk, student_id, answers):
    for item, text in answers.items():
        desk.post("reading", desk.card(desk.marking.queue.numbers[student_id], item), answer=text)


def test_answers_typed_at_the_desk_under_the_wrong_version_await_review(tmp_path):
    out = built(tmp_path, ["p.yaml"], versions=2)
    desk = Desk(out)
    desk.post("sitter", {}, student="S1", name="", version="A")
    type_in(desk, "S1", right_answers(out, "B"))
    assert all("fit paper B" in mark.for_marker for mark in desk.marking.scripts["S1"].marks)
    result = qgen.grade(out)
    assert to_review(result) == [("S1", "Q1a"), ("S1", "Q1b")]
    assert "2 answers fit paper B and not A" in result.warnings[0]


def test_the_history_has_the_mark_given_in_a_question_that_does_not_count(tmp_path):
    out = built(tmp_path, ["{answer: 1, questions: [p.yaml, q.yaml]}"])
    graded(out, row(out, "S001", "Q1a Q1b Q2b"))
    desk = Desk(out)
    desk.post("marks", desk.card(1, "Q2a"), marks="3")
    assert history(out) == [("S001", "Q2a", "0", "3")]


def test_the_last_runs_answers_are_not_marked_against_papers_drawn_since(tmp_path):
    out = built(tmp_path, ["p.yaml"])
    graded(out, row(out, "S001", "Q1a Q1b"))
    built(tmp_path, ["p.yaml"], students=2)
    assert [grade.total for grade in qgen.grade(out).grades] == [10, None]
    built(tmp_path, ["q.yaml"], students=2, force=True)
    for command in (qgen.grade, Desk):
        with pytest.raises(qgen.QgenError, match="drawn again"):
            command(out)
    Desk(out, tmp_path / "answers.csv")
    assert qgen.grade(out).grades[0].total is not None


@pytest.mark.parametrize("has_file_moved", [False, True])
def test_rekey_lists_the_marks_of_answers_corrected_at_the_desk(tmp_path, has_file_moved):
    out = built(tmp_path, ["p.yaml"])
    graded(out, row(out, "S001", "Q1a Q1b"))
    area = int(right_answers(out, "S001")["Q1a"])
    type_in(Desk(out), "S001", {"Q1a": str(area * 7.7)})
    if has_file_moved:
        (tmp_path / "answers.csv").rename(tmp_path / "moved.csv")
    write(tmp_path / "p.yaml", edited(RECTANGLE, "B * L", "7.7 * B * L").replace("NAME", "p"))
    assert qgen.rekey(out, pdf=False).mark_changes == ()


def test_results_in_another_folder_say_which_decisions_they_lack(tmp_path):
    out = built(tmp_path, ["p.yaml"])
    graded(out, row(out, "S001", "Q1b"), overrides=overrides(out, ["S001", "Q1a", "5"]), void=["Q1b"])
    (warning,) = qgen.grade(out, out=tmp_path / "final").warnings
    assert "--overrides" in warning
    assert "--void Q1b" in warning
    result = qgen.grade(out, out=tmp_path / "final", overrides=out / "results" / "overrides.csv", void=["Q1b"])
    assert (result.grades[0].total, result.warnings) == (5, ())


def test_feedback_names_no_slip_in_an_answer_that_may_be_from_another_version(tmp_path):
    out = built(tmp_path, ["p.yaml", "q.yaml"], versions=2)
    own = right_answers(out, "A")
    slip = {"Q2a": own["Q2a"], "Q2b": str(int(own["Q2b"]) * 10)}
    of_other_paper = {item: text for item, text in right_answers(out, "B").items() if item.startswith("Q1")}
    graded(
        out,
        {"student_id": "S1", "paper": "A", **own, **slip},
        {"student_id": "S2", "paper": "A", **of_other_paper, **slip},
    )
    sure, in_doubt = (
        without_tags(path.read_text(encoding="utf-8"), " ") for path in sorted(out.glob("results/feedback/*"))
    )
    assert "It looks as if" in sure
    assert "It looks as if" not in in_doubt
    assert "A person will look at this" in in_doubt


@pytest.mark.parametrize("is_deleted", [False, True])
def test_an_export_warns_of_an_override_dropped_since_grading(tmp_path, is_deleted):
    out = built(tmp_path, ["p.yaml"])
    graded(out, row(out, "S001", "Q1b"), overrides=overrides(out, ["S001", "Q1a", "5"]))
    assert qgen.export_grades(out, "moodle").warnings == ()
    stored = write(out / "results" / "overrides.csv", "student_id,item,marks,comment,basis\n")
    if is_deleted:
        stored.unlink()
    assert "overrides.csv has been edited" in qgen.export_grades(out, "moodle").warnings[0]
    assert qgen.grade(out).grades[0].total == 4
    assert qgen.export_grades(out, "moodle").warnings == ()


def test_an_item_that_only_an_absent_students_paper_has_needs_no_column(tmp_path):
    write(tmp_path / "short.yaml", RECTANGLE.split("  - {ask: Find its perimeter")[0])
    out = built(tmp_path, ["{pick: 1, from: [p.yaml, short.yaml]}"], students=6)
    asked = {paper_id: questions[0]["id"] for paper_id, questions in papers(out).items()}
    short, long = (next(paper_id for paper_id in asked if asked[paper_id] == name) for name in ("short", "p"))
    assert graded(out, {"student_id": short, "Q1a": "1"}).warnings == ()
    assert "Q1b: not in any answer file" in graded(out, {"student_id": long, "Q1a": "1"}).warnings[0]
