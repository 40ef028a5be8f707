"""qgen must work when installed, far from its checkout."""

import os
import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement

from tests.support import ROOT, pdf_pages, read_rows


def pip(*arguments):
    subprocess.run([sys.executable, "-m", "pip", *arguments, "-q", "--no-deps", "--no-build-isolation"], check=True)


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_the_demo_runs_from_an_install(tmp_path, route):
    if route == "wheel":
        pip("wheel", ROOT, "--wheel-dir", tmp_path)
        (source,) = tmp_path.glob("qgen_exams-*.whl")
    elif (ROOT / ".git").exists():
        source = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("this is not a git checkout")
    pip("install", source, "--target", tmp_path / "site")
    (work := tmp_path / "work").mkdir()
    options = {"cwd": work, "env": {**os.environ, "PYTHONPATH": str(tmp_path / "site")}, "check": True}
    code = "import qgen.resources as r; print(r.BANK)"
    bank = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, **options).stdout
    assert bank.startswith(str(tmp_path / "site"))
    assert all((tmp_path / "site/qgen/desk" / name).is_file() for name in ("static/desk.js", "pages/desk-card.html"))

    command = [sys.executable, "-m", "qgen"] if sys.platform == "win32" else [tmp_path / "site" / "bin" / "qgen"]
    subprocess.run([*command, "init", "course"], **options)
    subprocess.run([*command, "demo"], **options)
    assert len(read_rows(work / "output" / "results" / "grades.csv")) == 12
    assert "Sample Student 12" in pdf_pages(work / "output" / "schemes" / "S012.pdf")[0]


@pytest.mark.parametrize(
    ("system", "package", "version", "is_allowed"),
    [
        ("darwin", "pikepdf", "10.21.0", False),  # it has no wheel for macOS 13
        ("darwin", "opencv-python-headless", "5.1.0.95", False),  # nor has this
        ("darwin", "opencv-python-headless", "4.11.0.86", True),
        ("win32", "opencv-python-headless", "4.10.0.82", False),  # it does not load with NumPy 2
        ("win32", "opencv-python-headless", "4.10.0.84", True),
    ],
)
def test_pip_takes_no_version_that_is_known_to_fail_on_a_laptop(system, package, version, is_allowed):
    """scripts/wheels.py asks the index about all the rest."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    needs = map(Requirement, project["dependencies"] + project["optional-dependencies"]["scan"])
    bounds = [
        need.specifier
        for need in needs
        if need.name == package and (not need.marker or need.marker.evaluate({"sys_platform": system}))
    ]
    assert (bool(bounds) and all(version in bound for bound in bounds)) == is_allowed
