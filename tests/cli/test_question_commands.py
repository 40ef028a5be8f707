import json
import shutil
import subprocess
import sys
from dataclasses import is_dataclass
from functools import cache
from typing import get_args, get_type_hints

import click
import jsonschema
import pytest
import yaml

import qgen
from qgen.cli import main
from qgen.questions.bank import bank_files
from tests.support import EMBANKMENT, ROOT, edited, pdf_pages, run, write


@pytest.fixture(scope="module")
def started(tmp_path_factory):
    folder = tmp_path_factory.mktemp("started") / "course"
    assert run("init", folder).exit_code == 0
    return folder


@pytest.fixture
def course(started, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(started, tmp_path / "course"))
    return tmp_path / "course"


def test_init_builds_at_once_with_a_seed_of_its_own(course):
    assert qgen.build("exam.yaml", roster="roster.csv", pdf=False).papers == 5
    assert run("check", "questions/dry-density.yaml").exit_code == 0
    seeds = {yaml.safe_load(path.read_text())["seed"] for path in (course / "exam.yaml", qgen.init("other"))}
    assert [len(seed) for seed in seeds] == [16, 16]


def test_init_and_copy_replace_nothing(course):
    assert run("copy", "nc-settlement").exit_code == 0
    copy = write(course / "questions" / "nc-settlement.yaml", "mine")
    exam = (course / "exam.yaml").read_text()
    assert (run("copy", "nc-settlement").exit_code, run("init", ".").exit_code) == (1, 1)
    assert (copy.read_text(), (course / "exam.yaml").read_text()) == ("mine", exam)


def test_a_copy_draws_as_the_bank_question_does(course):
    assert qgen.solve(qgen.copy_question("oc-settlement")).values == qgen.solve("oc-settlement").values


def test_the_course_files_point_editors_to_schemas_that_accept_them(course):
    qgen.copy_question("oc-settlement")
    paths = list(course.rglob("*.yaml"))
    assert len(paths) == 3
    for path in paths:
        text = path.read_text(encoding="utf-8")
        schema = path.parent / text.splitlines()[0].removeprefix("# yaml-language-server: $schema=")
        jsonschema.validate(yaml.safe_load(text), json.loads(schema.read_text()))


class AsEditorsRead(yaml.SafeLoader):
    """YAML 1.2, where a date is text."""


AsEditorsRead.add_constructor("tag:yaml.org,2002:timestamp", lambda loader, node: node.value)


@cache
def validator_of(kind):
    return jsonschema.Draft202012Validator(json.loads(run("schema", kind).stdout))


def faults(kind, text):
    return [error.message for error in validator_of(kind).iter_errors(yaml.load(text, AsEditorsRead))]


def test_the_schemas_accept_the_bank_and_the_examples():
    schemas = {
        kind: jsonschema.Draft202012Validator(schema) for kind, schema in json.loads(run("schema").stdout).items()
    }
    for path in [*bank_files().values(), *(ROOT / "examples").rglob("*.yaml")]:
        if path.name == "course.yaml":
            continue
        data = yaml.load(path.read_text(encoding="utf-8"), AsEditorsRead)
        assert [error.message for error in schemas["exam" if "seed" in data else "question"].iter_errors(data)] == [], (
            path
        )


@pytest.mark.parametrize(
    ("old", "new"),
    [("tolerance", "tolerence"), ("title:", "#"), ("minutes: 8", "figure: {kind: profile, layrs: []}"), ("0.25", "2")],
)
def test_the_schema_catches_slips(old, new):
    assert faults("question", edited(EMBANKMENT, old, new))


def test_list_searches_by_topic_and_by_words():
    listed = json.loads(run("list", "--topic", "consolidation", "--json").stdout)
    assert {one["topic"] for one in listed} == {"consolidation"}
    assert {"id": "nc-settlement", "marks": 10}.items() <= next(x for x in listed if x["id"] == "nc-settlement").items()
    found = run("list", "--topic", "compaction", "TRUCK", "borrow-pit").stdout
    assert ("borrow-pit-volume" in found, "proctor" in found) == (True, False)
    assert "Did you mean 'seepage'?" in run("list", "--topic", "seapage").stderr


def test_functions_are_listed_with_their_units():
    listed = run("functions").stdout
    assert all(words in listed for words in ("corner_influence(m, n)", "time_factor(U)", "log10(x)", "[m]"))


def test_preview_watches_for_saves_and_outlives_a_mistake(tmp_path):
    question = write(tmp_path / "q.yaml", EMBANKMENT)
    command = [sys.executable, "-u", "-m", "qgen", "preview", "q.yaml", "--watch"]

    def save(text):
        write(tmp_path / "draft", text).replace(question)

    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as watch:
        try:
            assert [watch.stdout.readline()[:5] for _ in range(2)] == ["Watch", "Wrote"]
            save(edited(EMBANKMENT, "title", "titel"))
            assert "line 1" in watch.stdout.readline()
            save(edited(EMBANKMENT, "An embankment", "A levee"))
            assert watch.stdout.readline().startswith("Wrote")
        finally:
            watch.kill()
    paper, scheme = pdf_pages(tmp_path / "output" / "q.pdf")
    assert ("A levee" in paper, "Accept" in paper, "Accept" in scheme) == (True, False, True)


def commands(command=main, words=()):
    yield words
    if isinstance(command, click.Group):
        for name, inner in command.commands.items():
            yield from commands(inner, (*words, name))


@pytest.mark.parametrize("words", list(commands()), ids=" ".join)
def test_every_help_has_an_example(words):
    assert " ".join(["qgen", *words]) in run(*words, "--help").stdout.partition("Example")[2]


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("build exam.yaml", "--roster FILE or --copies N"),
        ("build absent.yaml --copies 2", "Check the path"),
        ("build exam.yaml --roster absent.csv", "Check the path"),
        ("build exam.yaml --copies 50001", "from 1 to 50,000"),
        ("build questions/dry-density.yaml --copies 2", "List it under 'questions'"),
        ("build exam.yaml --copies 2 --no-pdf --out roster.csv", "choose another folder"),
        ("grade questions roster.csv", "Give the folder that `qgen build` wrote"),
        ("solve borow-pit-volume", "Did you mean 'borrow-pit-volume'?"),
        ("preview borrow-pit-volume --templates absent", "Check the path"),
    ],
)
def test_an_error_says_what_to_do_next(course, line, advice):
    result = run(*line.split())
    assert (result.exit_code, advice in result.stderr) == (1, True), result.stderr


def test_the_api_is_what_it_says():
    assert all(getattr(qgen, name).__name__ == name for name in qgen.__all__)


def test_the_api_lists_itself_and_exports_every_type_that_it_returns():
    assert set(dir(qgen)) == {*qgen.__all__, "__version__"}
    assert qgen.__version__ in run("--version").stdout
    pending = [getattr(qgen, name) for name in qgen.__all__ if name != "QgenError"]
    hints = [hint for one in pending for hint in get_type_hints(one).values()]
    while hints:
        hint = hints.pop()
        hints += get_args(hint)
        assert not is_dataclass(hint) or getattr(qgen, hint.__name__) is hint
