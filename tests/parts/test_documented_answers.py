"""Runs the tables of typed-answers.md and formulas.md, in docs/reference."""

import re
from pathlib import Path

import pytest

from qgen.errors import Place
from qgen.model.widgets import FormulaBox
from qgen.parts.choice.reading import read_choice
from qgen.parts.formula.reading.comparison import compare_formula
from qgen.parts.numeric.reading.number import read_number
from qgen.solver.functions import BUILT_IN
from qgen.solver.graph import Formula
from qgen.solver.syntax import parse
from qgen.solver.units import parse_unit

DOCS = Path(__file__).parents[2] / "docs" / "reference"
PAGE = "\n".join((DOCS / name).read_text(encoding="utf-8") for name in ("typed-answers.md", "formulas.md"))


def examples(heading):
    """One for each typed answer in the section's table, whose last two columns are the answers and their result."""
    section = PAGE.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    rows = [line.strip("| ").split(" | ") for line in section.splitlines() if line.startswith("|")][2:]
    assert rows
    return [(*row[:-2], text, row[-1]) for row in rows for text in re.findall("`([^`]+)`", row[-2])]


@pytest.mark.parametrize(("unit", "text", "expected"), examples("Numbers") + examples("Units"))
def test_numbers_and_units(unit, text, expected):
    result = read_number(text, parse_unit(unit.replace("no unit", "")))
    if expected in ("unreadable", "wrong-unit"):
        assert result.problem == expected
    else:
        numbers = [float(number) for number in expected.split(" or ")]
        assert [reading.number for reading in result.readings] == pytest.approx(numbers, rel=1e-4)


@pytest.mark.parametrize(("options", "lettered", "text", "expected"), examples("Choices"))
def test_choices(options, lettered, text, expected):
    index = read_choice(text, options.split("; "), lettered == "yes")
    assert ("unreadable" if index is None else options.split("; ")[index]) == expected


@pytest.mark.parametrize(("key", "text", "expected"), examples("Typed formulas"))
def test_formulas(key, text, expected):
    formula = Formula(parse(key.strip("`")), BUILT_IN, Place("docs"))
    variables = tuple((name, 0.1, 0.9) for name in sorted(formula.names - {"pi"}))
    box = FormulaBox(formula, None, variables=variables)
    assert compare_formula(text, box).verdict == expected
