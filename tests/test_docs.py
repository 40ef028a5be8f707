"""Runs the commands, files and Python that the manual shows.

A `yaml` block names its file in a first line of comment, and a `csv` block in `<!-- file: NAME -->` above it. The
guide's pages run one after another, from an empty folder, as a lecturer would follow them. So does the README. Any
other page runs from top to bottom in a course folder whose exam is built and graded.
"""

import os
import re
import runpy
import shlex
from pathlib import Path

import pytest
from werkzeug.test import Client

import qgen
from qgen.desk.app import desk_app
from qgen.desk.course.app import course_app
from qgen.desk.course.state import Home
from qgen.desk.marking import Marking
from tests.support import ROOT, answers_file, read_rows, run, write

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n+)?```(\w+)\n(.*?)```", re.DOTALL)
GUIDE = [*sorted((ROOT / "docs" / "guide").glob("*.md")), ROOT / "docs" / "grading.md"]
IN_ORDER = "README setting own-question longer-paper answers marking assistants returning course"
TERM = [ROOT / "docs" / "guide" / f"{name}.md" for name in IN_ORDER.split()]
RUNNABLE = [
    page for page in PAGES if page not in TERM and re.search(r"```(sh|yaml|python)\n", page.read_text(encoding="utf-8"))
]


def follow(page):
    """Returns all that the commands printed."""
    printed = ""
    for name, language, content in BLOCK.findall(page.read_text(encoding="utf-8")):
        if language == "yaml":
            path = write(Path(re.match(r"# (\S+\.yaml)\n", content)[1]), content)
            assert "\nparts:" not in content or qgen.check(path, draws=20)[0].passed
        elif name:
            write(Path(name), content)
        elif language == "python":
            runpy.run_path(str(write(Path("example.py"), content)), run_name="__main__")
        elif language == "sh":
            printed += "".join(shell(shlex.split(line, comments=True)) for line in content.splitlines())
        elif language == "text":
            assert all(line in printed for line in content.splitlines()), printed
    return printed


def shell(words):
    if words[0] == "cd":
        os.chdir(words[1])
    elif words[0] == "mkdir":
        Path(words[1]).mkdir()
    elif words == ["qgen", "desk"]:  # it would serve for ever, so only its first screen is asked for
        assert "Start the course" in Client(course_app(Home(Path(), 1, None))).get("/").text
    elif words[:2] == ["qgen", "desk"]:
        assert desk_app(Marking(Path(words[2]))).test_client().get("/").status_code == 200
    elif words[0] == "qgen":
        result = run(*words[1:])
        assert result.exit_code == 0, (words, result.stderr)
        return result.stdout
    elif words[0] == "make":
        assert re.search(rf"^{' '.join(words)}$", (ROOT / ".ci" / "run").read_text(), re.MULTILINE)
    else:
        assert words == ["pip", "install", "."], "tests/test_packaging.py covers this one, and nothing covers others"
    return ""


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_a_page_works_as_written(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if page.name not in ("README.md", "CONTRIBUTING.md"):
        folder = qgen.build(qgen.init("."), roster="roster.csv", pdf=False).folder
        qgen.grade(folder, answers_file(Path("answers.csv"), read_rows(folder / "key.csv")))
    follow(page)


def test_the_guide_takes_a_lecturer_through_a_term(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for page in TERM:
        follow(page)
    verdicts = {
        (row["student_id"], row["item"]): row["verdict"] for row in read_rows(Path("output/exam/results/details.csv"))
    }
    assert {cell: verdict for cell, verdict in verdicts.items() if verdict != "correct"} == {
        ("S002", "Q2a"): "mistake",
        ("S002", "Q2c"): "follow-through",
        ("S003", "Q1b"): "overridden",
    }
    assert len(list(Path("drafts").glob("*.eml"))) == 3
    totals = {row["student_id"]: float(row["total"]) for row in read_rows(Path("output/course/course.csv"))}
    assert (totals["S001"], totals["S003"], totals["S004"]) == (90 + 9, 90 * 17 / 20 + 7.5, 4)


def test_the_guide_is_short_and_plain():
    text = " ".join(page.read_text(encoding="utf-8") for page in GUIDE)
    assert len(text.split()) <= 8000
    assert not re.search(r"eigenvalue|Markov|format\s+\d", text, re.IGNORECASE)


def test_every_page_is_in_the_contents_of_its_folder():
    for page in (ROOT / "docs").rglob("*.md"):
        contents = page.parent / "README.md" if page.parent.name != "docs" else ROOT / "README.md"
        assert page == contents or re.search(rf"[(/]{page.name}\)", contents.read_text(encoding="utf-8")), page


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_generated_pages_are_current():
    for path, text in runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]().items():
        assert path.read_text(encoding="utf-8") == text, "run `make docs`"
