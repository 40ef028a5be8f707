"""A build renders only what changed, and survives being cut short."""

import os
import subprocess
import sys

import pytest

import qgen
from tests.render.pdf.engines import needs_pango
from tests.support import EMBANKMENT, ROOT, answers_file, edited, exam_file, pdf_pages, read_rows, roster_file, write


@pytest.fixture
def course(tmp_path):
    write(tmp_path / "q.yaml", EMBANKMENT)
    exam_file(tmp_path)
    roster_file(tmp_path, 6)
    return tmp_path


def build(course, **options):
    return qgen.build(course / "test.yaml", roster=course / "class.csv", out=course / "out", **options)


def written(course):
    return {path.relative_to(course / "out").as_posix(): path.stat().st_mtime_ns for path in course.rglob("*.pdf")}


def changed(before, after):
    return {name for name in after if before.get(name) != after[name] and not name.startswith(".")}


def command(course, *arguments, before="", env=None):
    code = f"{before}\nfrom qgen.cli import main\nmain()"
    return subprocess.run(
        [sys.executable, "-c", code, *arguments], cwd=course, capture_output=True, text=True, env=env, timeout=120
    )


BUILD = ("build", "test.yaml", "--roster", "class.csv", "--out", "out", "--jobs", "2")


def test_a_late_student_is_all_that_is_printed(course):
    build(course)
    before = written(course)
    build(course)
    assert written(course) == before
    roster_file(course, 7)
    build(course)
    assert changed(before, written(course)) == {
        "papers/S007.pdf",
        "schemes/S007.pdf",
        "papers.pdf",
        "marking-scheme.pdf",
    }
    assert "S007" in pdf_pages(course / "out" / "papers.pdf")[12]


def test_rekey_prints_the_schemes_again_and_leaves_the_papers_as_they_were_printed(course):
    build(course)
    before = written(course)
    write(course / "q.yaml", edited(EMBANKMENT, "(w_fill - w_pit)", "w_fill"))
    qgen.rekey(course / "out")
    assert changed(before, written(course)) == {"marking-scheme.pdf", *(f"schemes/S00{n}.pdf" for n in range(1, 7))}


def test_no_pdf_is_left_that_disagrees_with_the_key(course):
    build(course)
    write(course / "test.yaml", edited((course / "test.yaml").read_text(), "5d1c9a7e", "other"))
    roster_file(course, 2)
    build(course, force=True, pdf=False)
    assert written(course) == {}


@needs_pango
def test_pango_alone_is_enough_and_makes_no_noise(course):
    without_subsetter = "import weasyprint.pdf.fonts as fonts; fonts.harfbuzz_subset = None"
    result = command(course, *BUILD[:-1], "1", before=without_subsetter)
    assert (result.returncode, "HarfBuzz" in result.stderr) == (0, False), result.stderr
    assert "Accept" in pdf_pages(course / "out" / "schemes" / "S006.pdf")[0]


def test_workers_may_be_spawned(course):
    result = command(course, *BUILD, before="import multiprocessing; multiprocessing.set_start_method('spawn')")
    assert result.returncode == 0, result.stderr
    assert len(pdf_pages(course / "out" / "papers.pdf")) == 12


DYING = """
import multiprocessing, os, signal, time
from qgen.render.pdf.press import Press
multiprocessing.set_start_method("fork")
pdf, parent = Press.pdf, os.getpid()
def dying(press, html, stamp=None):
    if "S004" in html and "S003" not in html:
        time.sleep(1)
        {death}
    return pdf(press, html, stamp)
Press.pdf = dying
"""
DEATHS = {
    "a worker dies": ("os._exit(9)", "Run this again to finish"),
    "Ctrl-C, twice": ("for _ in range(2): os.kill(parent, signal.SIGINT); time.sleep(0.05)", "Aborted"),
    "the whole build is killed": ("os.kill(parent, signal.SIGKILL); os._exit(9)", ""),
}


@pytest.mark.skipif(sys.platform == "win32", reason="it needs fork")
@pytest.mark.parametrize(("death", "message"), DEATHS.values(), ids=DEATHS)
def test_a_build_that_is_cut_short_shows_nothing_and_is_finished_without_printing_again(course, death, message):
    result = command(course, *BUILD, before=DYING.format(death=death))
    assert (result.returncode != 0, message in result.stderr, "Traceback" in result.stderr) == (True, True, False)
    assert [path.name for path in (course / "out").iterdir()] == [".qgen"]
    to_print = set()
    build(course, progress=lambda task, done, total: to_print.add(total) if task == "Printing" else None)
    assert to_print.pop() <= 10  # of 14: six papers, six schemes, and the two pieces of marking-scheme.pdf
    assert all(pdf_pages(course / "out" / name) for name in written(course))
    assert len(pdf_pages(course / "out" / "papers.pdf")) == 12
    assert not list(course.rglob("*.part"))


def test_with_neither_pango_nor_a_browser_only_pdfs_are_refused(course):
    write(course / "stand-in" / "weasyprint.py", "print('noise')\nraise OSError('cannot load library libpango-1.0-0')")
    env = {**os.environ, "PYTHONPATH": f"{course / 'stand-in'}{os.pathsep}{ROOT}", "QGEN_BROWSER": "no-such-browser"}
    refused = command(course, *BUILD, env=env)
    assert (refused.returncode, refused.stdout, (course / "out").exists()) == (1, "", False)
    assert all(words in refused.stderr for words in ("Edge", "apt install", "brew install", "pacman", "--no-pdf"))
    for arguments in (
        ["demo", "--no-pdf"],
        ["check", "q.yaml", "--draws", "2"],
        [*BUILD, "--no-pdf"],
        ["rekey", "out"],
    ):
        assert command(course, *arguments, env=env).returncode == 0, arguments


def test_grading_uses_the_builds_figures_and_draws_them_itself_if_they_are_lost(course, monkeypatch):
    exam_file(course, ["two-sand-wall", "nc-settlement"])
    roster_file(course, 1)
    build(course)
    roster_file(course, 2)
    build(course)
    answers = answers_file(course / "answers.csv", read_rows(course / "out" / "key.csv"))

    def pages():
        feedback = qgen.grade(course / "out", answers).folder / "feedback"
        return {path.name: path.read_bytes() for path in feedback.iterdir()}

    with monkeypatch.context() as patched:
        patched.setattr("qgen.render.html.drawn_figures.paint", None)
        from_the_build = pages()
    write(course / "out" / ".pieces" / "figures.zip", "damaged")
    assert pages() == from_the_build
    assert from_the_build["S002.html"].count(b'class="drawing"') == 2
