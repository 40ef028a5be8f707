"""Ordinary answers that format 1 could not read, and what is still left to a person."""

import math

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import qgen
from qgen.errors import QgenError
from qgen.marking.rules import RULES_1, USUAL_RULES
from qgen.parts.choice.reading import read_choice
from qgen.parts.numeric.reading.digits import has_decimal_commas
from qgen.parts.numeric.reading.number import read_number
from qgen.solver.glossary import DIALECTS, Glossary
from qgen.solver.units import parse_unit
from tests.parts.formula.test_reading import mark
from tests.support import exam_file, read_rows, roster_file, write, write_rows

PINT = pint.UnitRegistry()


def numbers(text, unit, rules=USUAL_RULES):
    return [reading.number for reading in read_number(text, parse_unit(unit), rules).readings]


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        *[("0.015 A", "mA", 15), ("1600 Ω", "kohm", 1.6), ("1.6 k ohm", "ohm", 1600), ("6 volts", "V", 6)],
        *[("4700 pF", "nF", 4.7), ("2 kilowatt-hours", "MJ", 7.2), ("3 Megawatts", "kW", 3000), ("2 khz", "Hz", 2000)],
        *[("760 mm of Hg", "mmHg", 760), ("1 mPas", "cP", 1), ("3 furlongs", "furlong", 3), ("5 ms", "s", 0.005)],
        *[("9.81*m/s^2", "m/s^2", 9.81), ("2000 plf", "kip/ft", 2), ("2 klf", "lb/ft", 2000), ("2 k/ft", "klf", 2)],
        *[("3 k-ft", "lb*ft", 3000), ("3 ft-k", "lb*ft", 3000), ("500 lb/sf", "ksf", 0.5), ("120 lb/cf", "pcf", 120)],
        *[("600 rpm", "Hz", 10), ("600 RPM", "rad/s", 20 * math.pi), ("1200 revolutions", "", 1200)],
        *[("2:1", "", 2), ("1 in 4", "", 0.25), ("2 to 1", "", 2), ("three", "", 3), ("2 (no unit)", "", 2)],
        *[("30 deg 15 min", "deg", 30.25), ("30°15", "deg", 30.25), ("30d 15m 36s", "deg", 30.26)],
        *[("2.42 m above base", "m", 2.42), ("242 cm from the top", "m", 2.42), ("2.42 m (3 s.f.)", "m", 2.42)],
        *[("45 kPa (gauge)", "kPa", 45), ("12 students", "", 12), ("2.5 [-]", "", 2.5), ("293 °K", "K", 293)],
        *[("251 trips (rounded up)", "", 251), ("1.8, so safe", "", 1.8), ("45 kPa at point A", "kPa", 45)],
    ],
)
def test_a_number_that_only_the_new_rules_read(text, unit, expected):
    assert numbers(text, unit) == [pytest.approx(expected)]
    assert not numbers(text, unit, RULES_1)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        *[("[1,2]", ""), ("(1,2)", ""), ("x = [1,200]", ""), ("2:1", "m"), ("2 to 3", ""), ("45 k", "kN")],
        *[("45 at most", ""), ("45 m or so", "m"), ("45 (in thousands)", ""), ("45 in metres", "mm")],
        *[("3 dozen", ""), ("3 tenths", ""), ("45 kN mile", "kN"), ("45 mm squared", "mm")],
        *[("45 in tension", "kPa"), ("45 m at 3 s", "m"), ("5 hands", "m"), ("30 deg 75 min", "deg")],
    ],
)
def test_what_is_ambiguous_is_not_read(text, unit):
    assert not numbers(text, unit)


@pytest.mark.parametrize(("text", "unit"), [("15 MW", "mW"), ("15 mW", "MW"), ("15 Mg", "mg"), ("15 MΩ", "mΩ")])
def test_mega_is_not_milli(text, unit):
    read = read_number(text, parse_unit(unit))
    assert 15 not in numbers(text, unit)
    assert read.doubt
    assert numbers(text, unit, RULES_1)[0] == 15


def _declarable():
    for name in sorted(PINT):
        try:
            yield Glossary(DIALECTS[2]).unit(name)
        except QgenError:
            continue


@settings(derandomize=True, database=None, deadline=None, max_examples=3)
@given(st.decimals("0.001", "9999", places=3))
def test_any_unit_that_a_question_may_declare_reads_back(number):
    units = list(_declarable())
    assert len(units) > 700
    for unit in units:
        for spelling in (unit.text, unit.printed):
            assert [reading.number for reading in read_number(f"{number} {spelling}", unit).readings] == [float(number)]


PREFIXES = {"n": ("nano", -9), "u": ("micro", -6), "m": ("milli", -3), "": ("", 0), "k": ("kilo", 3), "M": ("mega", 6)}
METRIC = {"A": "ampere", "V": "volt", "W": "watt", "J": "joule", "N": "newton", "Pa": "pascal", "ohm": "ohm"}
METRIC |= {"F": "farad", "H": "henry", "C": "coulomb", "S": "siemens", "T": "tesla", "Wb": "weber", "Hz": "hertz"}
METRIC |= {"g": "gram", "L": "litre", "m": "metre", "s": "second", "mol": "mole", "eV": "electronvolt", "K": "kelvin"}
METRIC |= {"Wh": "watt hour", "Gy": "gray", "Sv": "sievert", "Bq": "becquerel", "VA": "volt-ampere"}
PREFIXED = [(prefix, name) for prefix in PREFIXES for name in METRIC if prefix + name not in ("Mm", "Ms")]


@settings(derandomize=True, database=None, deadline=None, max_examples=1500)
@given(
    st.decimals("0.001", "9999", places=3),
    st.sampled_from(PREFIXED),
    st.sampled_from(list(PREFIXES)),
    st.sampled_from(["", "/m^2", "/h"]),
    st.sampled_from(["symbol", "sign", "word"]),
)
def test_any_quantity_reads_back_with_any_usual_prefix(number, typed, asked, per, form):
    prefix, name = typed
    spelling = {
        "symbol": prefix + name,
        "sign": prefix.replace("u", "µ") + name.replace("ohm", "Ω"),
        "word": PREFIXES[prefix][0] + METRIC[name],
    }[form]
    expected = float(number) * 10.0 ** (PREFIXES[prefix][1] - PREFIXES[asked][1])
    assert pytest.approx(expected, rel=1e-12, abs=0) in numbers(f"{number} {spelling}{per}", asked + name + per)


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        (["62,32", "54.413", "6.252.300"], True),
        (["0,125 m", "x = 1.250,5"], True),
        (["62.32", "54.413"], False),
        (["62,32", "0.413"], False),
        (["54.413", "1,250", "safe"], False),
    ],
)
def test_a_habit_of_decimal_commas(answers, expected):
    assert has_decimal_commas(answers) == expected


def test_the_files_habit_settles_a_point_and_a_doubt_goes_to_review(tmp_path):
    text = """
        title: T
        topic: t
        params: {a: {value: 54413}, b: {value: 2.5}, c: {value: 15, unit: mW}}
        steps: {x: a, y: b, z: {expr: c, unit: mW}}
        text: '{{ a }} {{ b }} {{ c }}'
        parts: [{ask: x, answer: x}, {ask: y, answer: y}, {ask: z, answer: z}]
    """
    write(tmp_path / "q.yaml", text)
    out = tmp_path / "out"
    qgen.build(exam_file(tmp_path), roster=roster_file(tmp_path, 2), out=out, pdf=False)
    rows = [["student_id", "Q1a", "Q1b", "Q1c"], ["S001", "54.413", "2,5", "15 MW"], ["S002", "54.413", "", "15 mw"]]
    qgen.grade(out, write_rows(tmp_path / "a.csv", rows))
    right = [row["verdict"] == "correct" for row in read_rows(out / "results" / "details.csv")]
    assert right == [True, True, False, True, False, True]
    assert [(row["student_id"], row["item"]) for row in read_rows(out / "results" / "review.csv")] == [("S001", "Q1c")]


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        *[("18.5 kN/m^3 (saturated)", "kN/m^3", [18.5]), ("4 m2 gross", "m^2", [4]), ("4e3 furlongs", "m", [])],
        *[("say 2.5 m", "m", [2.5]), ("2.5 m say", "m", [2.5]), ("2.5 m BGL", "m", [2.5]), ("minus 12", "mm", [-12])],
        *[("125 k Pa", "kPa", [125]), ("3.2 m²/a", "m^2/yr", [3.2]), ("0.432 MLD", "L/s", [5]), ("minus -2", "m", [])],
    ],
)
def test_an_engineers_habits(text, unit, expected):
    assert numbers(text, unit) == pytest.approx(expected)
    assert not numbers(text, unit, RULES_1)


TREND = ["increases", "decreases", "the same"]


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        *[(text, TREND, 0) for text in ["increase", "Increasing", "It will increase.", "increased", "goes up"]],
        *[(text, TREND, 2) for text in ["unchanged", "no change", "It remains the same", "stays constant"]],
        *[(text, TREND, None) for text in ["not increase", "may increase", "increase or decrease", "won't increase"]],
        *[(text, ["accept", "reject"], 1) for text in ["Rejected", "It should be rejected", "reject it"]],
        *[(text, ["accept", "reject"], None) for text in ["not rejected", "unacceptable", "fail to reject"]],
        *[("Material X", ["X", "Y"], 0), ("soil y", ["X", "Y"], 1), ("not X", ["X", "Y"], None)],
        *[("not adequate", ["adequate", "inadequate"], 1), ("It is not possible", ["impossible", "possible"], 0)],
        *[("not plastic", ["plastic", "non-plastic"], 1), ("not inadequate", ["adequate", "inadequate"], None)],
        *[("not tact", ["intact", "fissured"], None), ("not dense", ["dense", "loose"], None)],
        *[(text, ["safe", "unsafe"], 1) for text in ["Unsafe (FS < 1)", "unsafe because it slides", "It isn't safe"]],
        *[(text, ["safe", "unsafe"], None) for text in ["safe, if FS > 1", "safe, FS < 1 so unsafe", "safe (barely)"]],
        *[
            ("No - FS = 0.8", ["yes", "no"], 1),
            ("No, since it slides", ["yes", "no"], 1),
            ("no idea", ["yes", "no"], None),
        ],
        *[("Active case", ["active", "passive"], 0), ("clays", ["clay", "silt"], 0), ("CL - ML", ["CL", "CH"], None)],
        *[("clay as well as silt", ["clay", "sand"], None), ("decreases as load increases", TREND, None)],
        *[("safer", ["safe", "unsafe"], None), ("clayey", ["clay", "silt"], None), ("MW", ["mW", "kW"], None)],
    ],
)
def test_a_choice_in_another_form(text, options, expected):
    assert read_choice(text, options, False) == expected
    assert expected is None or read_choice(text, options, False, RULES_1) is None


@pytest.mark.parametrize(
    ("text", "key"),
    [
        *[("tan-1 x", "atan(x)"), ("sin-1(x)", "asin(x)"), ("cot^-1(x)", "atan(1 / x)"), ("xⁿ", "x^n")],
        *[("eˣ", "exp(x)"), ("x⁰·⁵", "sqrt(x)"), ("log2(x)", "ln(x) / ln(2)"), ("³√x", "x^(1/3)")],
        *[("log₂ x", "ln(x) / ln(2)"), ("lg x", "log10(x)"), ("e⁻²ˣ", "exp(-2 * x)"), ("2 ³√x", "2 * x^(1/3)")],
    ],
)
def test_a_standard_notation_is_correct(text, key):
    assert mark(text, key).verdict == "correct"


@pytest.mark.parametrize(
    ("text", "key"),
    [
        *[("x^3/2", "x^1.5"), ("x^-1/2", "1 / sqrt(x)"), ("x^n+1/n+1", "x^(n + 1) / (n + 1)"), ("2^3x", "8^x")],
        *[("n/1-n", "n / (1 - n)"), ("1+sin x/1-sin x", "(1 + sin(x)) / (1 - sin(x))"), ("a/b*c", "a / (b * c)")],
        *[("√x+1", "sqrt(x + 1)"), ("sin2x", "sin(x)^2"), ("sin(x)^2", "sin(x^2)"), ("sin x^2", "sin(x)^2")],
        *[("3√x", "x^(1/3)"), ("e^-x/2", "exp(-x / 2)"), ("2 x y + x", "2 * y + x"), ("2*10-3*x", "0.002 * x")],
        *[("a^b^c", "a^(b * c)"), ("a b-1", "a / b"), ("ln x+1", "ln(x + 1)"), ("e^x^2/2", "exp(x^2 / 2)")],
    ],
)
def test_a_formula_that_may_have_been_right_on_paper_is_seen(text, key):
    result = mark(text, key)
    assert result.verdict == "wrong"
    assert result.needs_review


@pytest.mark.parametrize(("text", "key"), [("n/(1+n)", "n / (1 - n)"), ("x^2/3", "x^1.5"), ("cos 2x", "sin(x)^2")])
def test_a_plainly_wrong_formula_needs_no_review(text, key):
    result = mark(text, key)
    assert (result.verdict, result.needs_review) == ("wrong", False)
