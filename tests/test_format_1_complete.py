"""A folder that the first release built and graded, with all that it could store. Never edit `data/format-1-complete`.

Every expected value is that release's own output. The folder's README says how it was made.
"""

import json
import re
import shutil

import pytest
import yaml

import qgen
from tests.support import DATA, read_rows

STORED = DATA / "format-1-complete"
SAT = ["S001", "S002", "S003", "S004", "S005"]
FIGURE_KINDS = {
    "compaction-curve",
    "compression-curve",
    "constant-head",
    "dam-net",
    "falling-head",
    "flow-curve",
    "grading-curve",
    "haulage",
    "isochrones",
    "layered-flow",
    "loaded-plan",
    "log-time",
    "mohr-circles",
    "newmark-chart",
    "phase-diagram",
    "plasticity-chart",
    "point-load-graphs",
    "profile",
    "pycnometer",
    "retaining-wall",
    "root-time",
    "sand-drains",
    "sand-replacement",
    "sheet-pile-net",
    "stress-diagrams",
    "surface-loads",
    "vertical-flow",
    "well",
}
SOIL_FUNCTIONS = {
    "consolidation_degree",
    "corner_influence",
    "dam_exit_length",
    "dam_head",
    "dam_shape_factor",
    "local_consolidation_degree",
    "local_time_factor",
    "sheet_pile_exit_length",
    "sheet_pile_head",
    "sheet_pile_shape_factor",
    "time_factor",
}


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(STORED, tmp_path / "stored")


@pytest.fixture(scope="module")
def sat_questions():
    """Each question on the paper of a student who sat, with its keys. They are read without qgen."""
    record = json.loads((STORED / "exam.json").read_bytes())
    assert record["format"] == 1
    sources = {name: yaml.safe_load(entry["source"]) for name, entry in record["questions"].items()}
    papers = [paper for paper in record["papers"] if paper["student_id"] in SAT]
    return [(sources[one["id"]], one["keys"]) for paper in papers for one in paper["questions"]]


def marked(folder):
    columns = ("student_id", "item", "verdict", "marks", "max_marks")
    return [[row[name] for name in columns] for row in read_rows(folder / "results" / "details.csv")]


def grades(folder):
    return read_rows(folder / "results" / "grades.csv")


def kind_of(part, key, steps):
    if "rubric" in part:
        return "manual"
    if "formula" in part:
        return "formula"
    if "distractors" in part:
        return "multiple choice"
    if "choices" not in part:
        return "numeric, auto tolerance" if part.get("tolerance", "auto") == "auto" else "numeric, explicit tolerance"
    if part["answer"] in steps:
        return "worked-out choice"
    return "fixed choice, worded" if key["answer"] == part["answer"] else "fixed choice, lettered"


def test_grading_again_gives_the_releases_marks_and_everyone_their_feedback(folder):
    graded = qgen.grade(folder, folder / "answers.csv")
    assert marked(folder) == marked(STORED)
    assert grades(folder) == grades(STORED)
    assert graded.changes == ()
    assert graded.warnings == ()
    assert graded.review.name == "review.csv", "the release's own list was taken for one that a person had edited"
    assert sorted(page.stem for page in (folder / "results" / "feedback").glob("*.html")) == SAT


def test_the_same_questions_and_seed_give_the_releases_key(folder, tmp_path):
    built = qgen.build(folder / "exam.yaml", roster=folder / "roster.csv", out=tmp_path / "fresh", pdf=False)
    assert read_rows(built.folder / "key.csv") == read_rows(STORED / "key.csv")


def test_a_late_student_gets_the_releases_key_and_changes_nobody_elses_key_or_marks(folder):
    with (folder / "roster.csv").open("ab") as roster:
        roster.write(b"S007,Sample Student 7\n")
    built = qgen.build(folder / "exam.yaml", roster=folder / "roster.csv", out=folder, pdf=False)
    assert (built.papers, built.new_papers) == (7, 1)
    assert read_rows(folder / "key.csv") == read_rows(STORED / "key.csv") + read_rows(STORED / "late-key.csv")

    graded = qgen.grade(folder, folder / "answers.csv")
    *others, late = grades(folder)
    assert others == grades(STORED)
    assert (late["student_id"], late["status"]) == ("S007", "absent")
    assert marked(folder) == marked(STORED)
    assert graded.changes == ()


def test_the_fixture_has_every_figure_table_and_soil_function_of_the_release(sat_questions):
    questions = [question for question, _ in sat_questions]
    listed = [question["figure"] for question in questions]
    figures = [figure for entry in listed for figure in (entry if isinstance(entry, list) else [entry])]
    assert {figure["kind"] for figure in figures if "kind" in figure} == FIGURE_KINDS
    assert {figure["image"] for figure in figures if "image" in figure} == {"bottle.png"}
    assert {name for question in questions for name in question.get("tables", [])} == {
        "corner-influence",
        "time-factor",
    }
    steps = [step for question in questions for step in question.get("steps", {}).values()]
    formulas = " ".join(str(step["expr"] if isinstance(step, dict) else step) for step in steps)
    assert set(re.findall(r"(\w+)\(", formulas)) >= SOIL_FUNCTIONS


def test_the_fixture_has_every_kind_of_part(sat_questions):
    parts = [
        (part, key, question.get("steps", {}))
        for question, keys in sat_questions
        for part, key in zip(question["parts"], keys, strict=True)
    ]
    assert {kind_of(*one) for one in parts} == {
        "numeric, auto tolerance",
        "numeric, explicit tolerance",
        "worked-out choice",
        "fixed choice, lettered",
        "fixed choice, worded",
        "multiple choice",
        "formula",
        "manual",
    }
    assert {name for part, _, _ in parts for name in part} >= {"mistakes", "also_accept"}
    assert any("marks" in part and float(key["marks"]) != part["marks"] for part, key, _ in parts), "none is scaled"
    picked = {row["question"] for row in read_rows(STORED / "key.csv") if row["item"] == "Q20a"}
    assert picked == {"dam-cut-off-uplift", "dam-two-cut-offs-us"}


def test_the_fixture_has_every_verdict_and_status():
    assert {row["verdict"] for row in read_rows(STORED / "results" / "details.csv")} == {
        "correct",
        "follow-through",
        "mistake",
        "wrong",
        "wrong-unit",
        "unreadable",
        "blank",
        "manual",
        "overridden",
        "void",
    }
    assert {row["status"] for row in grades(STORED)} == {"graded", "review", "absent"}
