"""The command's own process leaves quickly, but with nothing undone."""

import subprocess
import sys

import pytest

COMMAND = """
import atexit, sys, tempfile
import qgen.cli
from qgen.__main__ import run

@qgen.cli.main.command()
def trial():
    global kept
    kept = tempfile.TemporaryDirectory(dir=".")
    atexit.register(print, "last words", end="")
    {ending}

run()
"""


@pytest.mark.parametrize(("ending", "code"), [("pass", 0), ("sys.exit(3)", 3), ("raise ValueError", 1)])
def test_it_clears_up_and_keeps_its_output_and_its_exit_code(tmp_path, ending, code):
    script = COMMAND.format(ending=ending)
    done = subprocess.run([sys.executable, "-c", script, "trial"], cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (code, "last words")
    assert not list(tmp_path.iterdir())
