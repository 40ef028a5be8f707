"""The feedback pages and the report, as files."""

import errno
import html
import multiprocessing
import re
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import pytest

import qgen
from qgen.render.reports import feedback_files
from qgen.store import folder as store_folder
from tests.support import exam_file, pdf_pages, read_rows, run, write, write_rows

# rho_d = 1.76 / 1.10 = 1.6 t/m³; V_pit = 2000 × 1.76 / 1.6 = 2200 m³, or 1818 m³ inverted.
QUESTION = r"""
title: Borrow pit
topic: t
params:
  V_fill: {value: 2000, unit: m^3}
  rho: {value: 1.76, unit: t/m^3}
  w: {value: 10, unit: '%'}
steps:
  rho_d: {expr: rho / (1 + w), unit: t/m^3, note: Dry density in the pit}
  V_pit: {expr: V_fill * rho / rho_d, unit: m^3}
text: A fill of {{ V_fill }} at {{ rho }}, with $w$ = {{ w }}.
parts:
  - {ask: Find the dry density., answer: rho_d, marks: 2}
  - ask: Find the volume.
    answer: V_pit
    marks: 4
    mistakes:
      - name: inverted-ratio
        set: {V_pit: V_fill * rho_d / rho}
        credit: 0.25
        feedback: Divide by $\rho_d$, **not** by the fill.
  - {ask: Explain bulking., rubric: [{point: Loose soil takes more room., marks: 3}]}
"""
HOSTILE = r"=cmd() <script>alert(1)</script> **b** $\frac{1}{$ {{7*7}}"
ROSTER = [["student_id", "name"], ["S1", "Sample Ayesha"], ["../x", HOSTILE], ["S3", "Sample Absentee"]]
HEADER = ["student_id", "Q1a", "Q1b", "Q1c"]
ANSWERS = [HEADER, ["S1", "1600 kg/m3", "1818", "It swells."], ["../x", HOSTILE, "2200", HOSTILE]]


def graded(folder, answers=ANSWERS, **options):
    if not (folder / "out").exists():
        write(folder / "q.yaml", QUESTION)
        qgen.build(exam_file(folder), roster=write_rows(folder / "class.csv", ROSTER), out=folder / "out", pdf=False)
    return qgen.grade(folder / "out", write_rows(folder / "answers.csv", answers), **options)


def words(path):
    body = path.read_text(encoding="utf-8").partition("<body")[2].partition(">")[2]
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"</(p|div|span|td|th|h\d)>", " ", body))).split())


def pages(results):
    return sorted(path.name for path in (results / "feedback").iterdir())


def test_a_page_has_the_question_the_answer_the_reasons_and_the_working(tmp_path):
    page = words(graded(tmp_path).folder / "feedback" / "S1.html")
    for expected in [
        "3 out of 9 so far Up to 3 more marks are pending",
        "A fill of 2000 m³ at 1.76 t/m³",
        "2 / 2 Correct Your answer was 1600 kg/m3 read as 1.6 t/m³",
        "1 / 4 Partly correct Your answer was 1818 read as 1818 m³ Likely mistake: Inverted ratio.",
        "Dry density in the pit",
        "2200 m³",
        "? / 3 Pending Your answer was It swells.",
        "Loose soil takes more room.",
    ]:
        assert expected in page
    assert page.count("not by the fill") == 1
    assert "$" not in page and "**" not in page


def test_a_page_holds_nobody_else_and_no_page_holds_the_seed(tmp_path):
    results = graded(tmp_path).folder
    page = (results / "feedback" / "S1.html").read_text(encoding="utf-8")
    assert "Sample Ayesha" in page
    assert not [other for other in ("Absentee", "../x", "cmd()") if other in page]
    assert not [path for path in results.rglob("*.html") if "5d1c9a7e" in path.read_text(encoding="utf-8")]


def test_typing_stays_text_in_pages_and_pdfs(tmp_path):
    results = graded(tmp_path, pdf=True).folder
    (page,) = (results / "feedback").glob("x~*.html")
    assert words(page).count(HOSTILE) == 3
    assert words(results / "report.html").count(HOSTILE) == 2
    assert not [path for path in results.rglob("*.html") if "<script" in path.read_text(encoding="utf-8")]
    printed = "".join(pdf_pages(page.with_suffix(".pdf"))).replace(" ", "")
    assert printed.count(HOSTILE.replace(" ", "")) == 3
    assert "Feedbackfor../x" in printed


def test_overrides_and_voids_show(tmp_path):
    rows = [["student_id", "item", "marks", "comment"], ["S1", "Q1b", "3", "Only a <slip>."]]
    results = graded(tmp_path, overrides=write_rows(tmp_path / "o.csv", rows), void=["Q1c"]).folder
    page = words(results / "feedback" / "S1.html")
    assert "5 out of 6" in page and "Only a <slip>." in page and "Not counted" in page
    assert "ending" not in page and "Likely mistake" not in page


def test_the_absent_have_no_page_stale_pages_vanish_and_other_files_stay(tmp_path):
    results = graded(tmp_path, pdf=True).folder
    assert [name.partition("~")[0] for name in pages(results)] == ["S1.html", "S1.pdf", "x", "x"]
    write(results / "feedback" / "covering-letter.html", "Dear all")
    graded(tmp_path, ANSWERS[:2])
    assert pages(results) == ["S1.html", "covering-letter.html"]


def test_a_coded_paper_is_named_by_its_code(tmp_path):
    write(tmp_path / "q.yaml", QUESTION)
    qgen.build(exam_file(tmp_path), copies=2, out=tmp_path / "out", pdf=False)
    code = read_rows(tmp_path / "out" / "key.csv")[0]["student_id"]
    results = graded(tmp_path, [["paper", "name", *HEADER], [code, "Sample Ayesha", *ANSWERS[1]]]).folder
    assert pages(results) == [f"{code}.html"]
    assert f"Sample Ayesha · S1 · paper {code}" in words(results / "feedback" / f"{code}.html")


def test_the_report_of_a_tiny_class_and_of_an_empty_one(tmp_path):
    report = words(graded(tmp_path).folder / "report.html")
    for expected in [
        "2 students answered; 1 absent",
        "3.5",
        "at least 10 students",
        "Inverted ratio",
        "Q1c, 2 students",
    ]:
        assert expected in report
    assert "Nobody has answered" in words(graded(tmp_path, [HEADER, ["S1", "", "", ""]]).folder / "report.html")
    assert "Mean, out of 0" in words(graded(tmp_path, void=["Q1"]).folder / "report.html")


def test_spawned_workers_give_the_same_marks_and_pages(tmp_path, monkeypatch):
    def written(**options):
        folder = graded(tmp_path, **options).folder / "feedback"
        return {path.name: path.read_bytes() for path in folder.iterdir()}

    spawning = partial(ProcessPoolExecutor, mp_context=multiprocessing.get_context("spawn"))
    monkeypatch.setattr("concurrent.futures.process.ProcessPoolExecutor", spawning)
    monkeypatch.setattr(feedback_files, "_PAGES_TO_A_WORKER", 1)
    monkeypatch.setattr("qgen.grading.scripts._PAPERS_TO_A_WORKER", 1)
    assert written(jobs=2) == written(jobs=1)


def test_own_templates_are_used_and_a_broken_one_leaves_the_results_whole(tmp_path):
    page = graded(tmp_path).folder / "feedback" / "S1.html"
    command = ["grade", tmp_path / "out", tmp_path / "answers.csv", "--templates", tmp_path / "mine"]
    write(tmp_path / "mine" / "feedback.html", "{{ student.id }} has {{ score.marks }}")
    assert "report.html" in run(*command).stdout
    write(tmp_path / "mine" / "feedback.html", "{{ exam.seed }}")
    result = run(*command)
    assert result.exit_code and "feedback.html" in result.stderr
    assert page.read_text(encoding="utf-8") == "S1 has 3"


def test_a_page_that_cannot_be_made_holds_back_no_mark(tmp_path, monkeypatch):
    def fail(*_):
        raise qgen.QgenError("$x^$ cannot be typeset.")

    monkeypatch.setattr(feedback_files, "marked_views", fail)
    result = graded(tmp_path)
    assert [grade.total for grade in result.grades] == [3, 4, None]
    assert "2 student(s) have no feedback page. $x^$ cannot be typeset." in result.warnings


def test_grading_without_pdf_never_imports_weasyprint(tmp_path):
    graded(tmp_path)
    code = "import sys, qgen; qgen.grade(*sys.argv[1:]); assert 'weasyprint' not in sys.modules"
    subprocess.run([sys.executable, "-c", code, tmp_path / "out", tmp_path / "answers.csv"], check=True)


def test_a_page_that_cannot_be_staged_leaves_the_results_whole(tmp_path, monkeypatch):
    folder = graded(tmp_path).folder
    before = {path: path.read_bytes() for path in folder.rglob("*.html")}
    write_flushed = store_folder.write_flushed

    def full_at_the_last_page(path, content):
        if b"Feedback for ../x" in content:
            raise OSError(errno.ENOSPC, "No space left on device")
        write_flushed(path, content)

    monkeypatch.setattr(store_folder, "write_flushed", full_at_the_last_page)
    with pytest.raises(qgen.QgenError, match="No space left on device"):
        graded(tmp_path, void=["Q1a"])
    assert {path: path.read_bytes() for path in folder.rglob("*.html")} == before
