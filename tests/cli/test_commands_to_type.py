"""A command that qgen or its manual tells a user to type works in cmd.exe too."""

import re
import shlex

import pytest

from qgen.errors import as_argument
from tests.support import EMBANKMENT, ROOT, exam_file, run, write


def test_no_install_command_has_single_quotes_or_names_qgen_as_a_package():
    for path in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"), *(ROOT / "qgen").rglob("*.py")):
        assert not re.search(r"""pipx? install +(?:'|"?qgen(?!-exams\S* @))""", path.read_text(encoding="utf-8")), path


@pytest.mark.parametrize(
    ("path", "typed"),
    [
        ("output/ct-1", "output/ct-1"),
        (r"C:\Users\me\output", r"C:\Users\me\output"),
        (r"C:\Users\me\Soil Mechanics", r'"C:\Users\me\Soil Mechanics"'),
        ("R&D(2026)", '"R&D(2026)"'),
        ("o'neill", '"o\'neill"'),
    ],
)
def test_a_path_is_put_in_double_quotes_where_a_shell_would_split_it(path, typed):
    assert as_argument(path) == typed


def test_the_next_command_can_be_pasted_from_a_folder_with_a_space(tmp_path):
    folder = tmp_path / "Soil Mechanics"
    write(folder / "q.yaml", EMBANKMENT)
    said = run("reuse", exam_file(folder), "next-year").output
    assert shlex.split(said.partition("Next: ")[2])[:3] == ["qgen", "build", str(folder / "next-year.yaml")]
