"""Imports point down the list of layers only."""

import ast
import pkgutil
import subprocess
import sys
from collections import Counter

import pytest

import qgen
from tests.support import ROOT

LAYERS = [
    "cli",
    "desk",
    "home",
    "api",
    "mail",
    "term",
    "simulation",
    "store",
    "decisions",
    "varying",
    "checks",
    "moderation",
    "lms",
    "scanning",
    "render",
    "grading",
    "exam",
    "search",
    "tables",
]
LAYERS += ["figures", "questions", "parts", "marking", "model", "authoring", "algebra", "markup", "solver", "soil"]
BENEATH_ALL = {"arithmetic", "errors", "files", "resources", "workers"}


def imported(path):
    """The part of qgen that each import names; "" is the API at the top."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        names = []
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        yield from ([*name.split("."), ""][1] for name in names if name.split(".")[0] == "qgen")


def test_every_package_is_a_layer():
    assert {path.parent.name for path in (ROOT / "qgen").glob("*/__init__.py")} == set(LAYERS)


@pytest.mark.parametrize("layer", LAYERS[1:])
def test_a_layer_imports_only_what_is_beneath_it(layer):
    allowed = {*LAYERS[LAYERS.index(layer) :], *BENEATH_ALL}
    allowed -= {"soil", "files", "resources"} if layer == "solver" else set()
    for path in (ROOT / "qgen" / layer).rglob("*.py"):
        assert set(imported(path)) <= allowed, path


def test_no_module_hides_a_public_name():
    """Importing qgen.demo as a package would put it in place of the function."""
    assert not {module.name for module in pkgutil.iter_modules(qgen.__path__)} & set(qgen.__all__)


def test_no_module_sets_a_constant_twice():
    """The second value would silently replace the first, in the code above it too."""
    for path in (ROOT / "qgen").rglob("*.py"):
        body = ast.parse(path.read_text(encoding="utf-8")).body
        nodes = (node for line in body if isinstance(line, ast.Assign) for to in line.targets for node in ast.walk(to))
        counts = Counter(node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store))
        assert not [name for name, count in counts.items() if count > 1], path


def test_no_text_is_ever_run():
    for path in (ROOT / "qgen").rglob("*.py"):
        calls = (
            node.func for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)
        )
        names = {getattr(call, "id", None) or getattr(call, "attr", None) for call in calls}
        assert not names & {"eval", "exec", "sympify", "parse_expr", "lambdify"}, path


def test_help_imports_nothing_heavy():
    code = "import sys, qgen.cli; print(*{name.split('.')[0] for name in sys.modules})"
    loaded = set(
        subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    )
    assert "click" in loaded
    assert not loaded & {"weasyprint", "sympy", "pint", "numpy", "pydantic", "rich", "jinja2", "flask"}


def test_solving_a_plain_question_imports_nothing_that_it_has_no_use_for():
    code = "import sys, qgen; qgen.solve('oc-settlement'); print(*{name.split('.')[0] for name in sys.modules})"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "pydantic" in loaded
    assert not set(loaded) & {"weasyprint", "sympy", "pint", "numpy", "jinja2", "markdown_it", "PIL", "fontTools"}
