"""Turns, names with two meanings, and the meanings that a record keeps. Expected values are worked by hand."""

import json
import math
import re
import shutil

import pint
import pytest

import qgen
from qgen import QgenError
from qgen.api.solve import variant_of
from qgen.solver import unit_table, units
from qgen.solver.glossary import DIALECTS, Glossary, first_definition
from qgen.solver.pint_units import from_pint
from tests.support import DATA, exam_file, read_rows, roster_file, write, write_rows

PARAMS = {
    "N": "600 rpm",
    "f": "50 Hz",
    "w": "100 rad/s",
    "t": "2 min",
    "r": "0.5 m",
    "P": "30 kW",
    "feed": "0.2 mm/rev",
    "n": "3 turns",
    "T1": "20 degC",
    "T2": "40 degC",
}


def solve(folder, expr, unit, warning=""):
    params = "".join(f"  {name}: {{value: {v.split()[0]}, unit: {v.split()[1]}}}\n" for name, v in PARAMS.items())
    text = f"title: T\ntopic: t\nparams:\n{params}steps:\n  y: {{expr: '{expr}', unit: '{unit}'}}\n"
    variant = variant_of(write(folder / "q.yaml", text + "text: T\nparts: [{ask: y, answer: y}]"), {}, "1")[0]
    doubts = " ".join(map(str, variant.question.doubts))
    assert re.search(warning, doubts) if warning else not doubts
    return variant.values["y"] / variant.question.units["y"].factor


@pytest.mark.parametrize(
    ("expr", "unit", "expected"),
    [
        ("N", "Hz", 10),
        ("N * t", "", 1200),
        ("N * t", "revolutions", 1200),
        ("1 / N", "s", 0.1),
        ("P / (2 * pi * N)", "N*m", 3000 / math.tau),
        ("2 * pi * N", "rad/s", 10 * math.tau),
        ("N", "rad/s", 10 * math.tau),
        ("f", "rad/s", 50 * math.tau),
        ("w", "rpm", 6000 / math.tau),
        ("w", "Hz", 100 / math.tau),
        ("w / (2 * pi)", "rpm", 6000 / math.tau),
        ("f / 2", "rpm", 1500),
        ("n", "deg", 1080),
        ("w * t", "cycles", 12000 / math.tau),
        ("feed * N", "mm/min", 120),
        ("r * w", "m/s", 50),
        ("r * f", "m/s", 25),
        ('number(N, "rad/s")', "", 10 * math.tau),
        ('2 * pi * number(N, "rpm") / 60', "", 10 * math.tau),
        ("2 * pi * N / 60", "rad/s", None),
        ("N / 60", "rps", None),
        ('quantity(760, "mmHg")', "kPa", 0.76 * 13595.1 * 9.80665 / 1000),
    ],
)
def test_a_step_is_right_or_refused(tmp_path, expr, unit, expected):
    if expected is None:
        with pytest.raises(QgenError, match=r"step y: .*60"):
            solve(tmp_path, expr, unit)
    else:
        assert solve(tmp_path, expr, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("expr", "unit", "expected", "warning"),
    [
        ("r * N", "m/s", 5 * math.tau, "2π radians"),
        ("r * N + r * w", "m/s", 5 * math.tau + 50, "2π radians"),
        ("P / N", "N*m", 3000 / math.tau, "2π radians"),
        ("r * N^2", "m/s^2", 50 * math.tau**2, "2π radians"),
        ("N + w", "rad/s", 10 * math.tau + 100, "2π radians"),
        ("N + w", "rpm", 600 + 6000 / math.tau, "2π radians"),
        ('P / quantity(5, "kN*m")', "rpm", 360 / math.tau, "2π radians"),
        ("r * n", "m", 1.5 * math.tau, "2π radians"),
        ("N * 20 / 60", "rpm", 200, "teeth"),
        ("r * T2 / T1", "m", 1, "Celsius"),
    ],
)
def test_what_format_1_keyed_has_the_same_key_with_a_warning(tmp_path, expr, unit, expected, warning):
    assert solve(tmp_path, expr, unit, f"step y: .*{warning}") == pytest.approx(expected)


def converting(folder, given, asked, text="T", others=""):
    """A question that asks for 2 of one unit in another."""
    params = f"{{x: {{value: 2, unit: '{given}'}}{others}}}"
    source = f"title: T\ntopic: t\nparams: {params}\nsteps: {{y: {{expr: x, unit: '{asked}'}}}}\n"
    return write(folder / "q.yaml", source + f"text: '{{{{ x }}}} {text}'\nparts: [{{ask: y, answer: y}}]")


def converted(*arguments, **options):
    variant = variant_of(converting(*arguments, **options), {}, "1")[0]
    return variant.values["y"] / variant.question.units["y"].factor, " ".join(map(str, variant.question.doubts))


@pytest.mark.parametrize(
    ("given", "asked", "expected", "advice"),
    [
        ("Nm", "Nm", 2, "N*m"),
        ("Nm", "kN*m", 0.002, "N*m"),
        ("sft", "sft", 2, "ft^2"),
        ("mils", "mils", 2, "thou"),
        ("mPas", "mPas", 2, "mPa*s"),
        ("k/ft", "k/in", 1 / 6, "kip"),
        ("kn", "km/h", 3.704, "kN"),
        ("bbl/day", "bbl/h", 1 / 12, "oil_barrel"),
    ],
)
def test_a_name_with_two_meanings_is_warned_of_where_the_key_is_right(tmp_path, given, asked, expected, advice):
    found, warning = converted(tmp_path, given, asked)
    assert found == pytest.approx(expected)
    assert "line 3" in warning
    assert f"Write {advice}" in warning


@pytest.mark.parametrize(
    ("given", "asked", "advice"),
    [("sft", "m^2", "ft^2"), ("mils", "mm", "thou"), ("mPas", "cP", "mPa*s"), ("mt", "kg", "t,"), ("bbl", "L", "oil")],
)
def test_it_is_refused_where_the_key_would_be_wrong(tmp_path, given, asked, advice):
    with pytest.raises(QgenError, match=re.escape(f"Write {advice}")):
        converted(tmp_path, given, asked)


@pytest.mark.parametrize(
    ("given", "asked", "text", "expected", "meaning"),
    [
        ("gr", "g", "T", 0.12959782, "the grain of 64.8 mg"),
        ("gr/gal", "mg/L", "US", 34.23612, "the grain of 64.8 mg"),
        ("cwt", "kg", "T", 90.718474, "100 lb"),
        ("bbl", "L", "A barrel holds 31.5 gallons.", 238.48094, "31.5 US gallons"),
        ("bags", "kg", "A bag is 94 lb.", 85.275366, "94 lb"),
        ("grade", "deg", "T", 1.8, "the gon"),
        ("pi", "deg", "T", 360, "the pi"),
    ],
)
def test_what_format_1_converted_rightly_is_converted_with_a_warning(tmp_path, given, asked, text, expected, meaning):
    found, warning = converted(tmp_path, given, asked, text)
    assert found == pytest.approx(expected)
    assert f"is taken for {meaning}" in warning


@pytest.mark.parametrize(
    ("given", "asked", "text"),
    [
        ("gr/cm^3", "kg/m^3", "T"),
        ("gr", "kg", "It fills 950 cc."),
        ("cwt", "kg", "A cwt is 112 lb."),
        ("bbl", "L", "A barrel holds 42 gallons."),
        ("bag", "kg", "A bag is 50 kg."),
        ("grade", "deg", "That is its slope."),
    ],
)
def test_it_is_refused_where_the_question_shows_the_other_meaning(tmp_path, given, asked, text):
    with pytest.raises(QgenError, match="more than one meaning, so it converts to no other unit"):
        converted(tmp_path, given, asked, text)


@pytest.mark.parametrize(
    ("given", "asked", "options", "expected", "warning"),
    [
        ("ton/m^3", "kN/m^3", {}, 19.6133, ""),
        ("tons/m2", "psf", {}, 409.632, ""),
        ("ton", "kN", {}, 19.6133, ""),
        ("kN", "ton_force", {}, 0.203943, ""),
        ("ton*m", "kN*m", {}, 19.6133, ""),
        ("ton/ft^2", "kPa", {}, 191.521, ""),
        ("ton", "kip", {}, 4, ""),
        ("ton", "kN", {"text": "1 ton = 2000 lb"}, 17.7929, ""),
        ("ton", "lb", {"text": "metric tons"}, 4409.25, ""),
        ("ton", "kN", {"others": ", B: {value: 1, unit: ft}"}, 17.7929, "taken for 2000 lb"),
        ("ton", "lb", {"text": "1 ton = 2240 lb"}, 4000, "long_ton_force"),
        ("long_ton_force", "lb", {}, 4480, ""),
        ("short_ton_force", "kN", {}, 17.7929, ""),
        ("gal", "L", {}, 7.57082, "imperial_gallon"),
        ("gal", "L", {"text": "US gallons"}, 7.57082, ""),
        ("gal", "in^3", {}, 462, ""),
    ],
)
def test_a_unit_of_several_sizes_goes_by_its_neighbours(tmp_path, given, asked, options, expected, warning):
    found, warned = converted(tmp_path, given, asked, **options)
    assert found == pytest.approx(expected, rel=1e-5)
    assert warning in warned if warning else not warned


def test_a_ton_in_both_systems_is_refused(tmp_path):
    with pytest.raises(QgenError, match=r"two meanings\. Write tf"):
        converted(tmp_path, "ton/m^2", "ton/ft^2")


def test_a_stored_short_ton_stays_until_rekey(tmp_path, monkeypatch):
    converting(tmp_path, "ton/m^3", "kN/m^3")
    out, answers = tmp_path / "out", write_rows(tmp_path / "a.csv", [["student_id", "Q1a"], ["S001", "19.6"]])
    with monkeypatch.context() as earlier:
        earlier.setattr("qgen.solver.glossary.is_tonne", lambda *_: False)
        qgen.build(exam_file(tmp_path), roster=roster_file(tmp_path, 1), out=out, pdf=False)
    qgen.grade(out, answers)
    assert read_rows(out / "results" / "details.csv")[0]["verdict"] != "correct"
    qgen.rekey(out, pdf=False)
    qgen.grade(out, answers)
    assert read_rows(out / "results" / "details.csv")[0]["verdict"] == "correct"


def test_a_folder_of_format_1_with_a_doubtful_unit_is_rekeyed_with_a_warning(tmp_path):
    folder = shutil.copytree(DATA / "torque-in-format-1", tmp_path / "exam")
    result = qgen.rekey(folder, exam=folder / "exam.yaml", pdf=False)
    assert any("Write N*m" in warning for warning in result.warnings)
    qgen.grade(folder, write_rows(tmp_path / "a.csv", [["student_id", "Q1a"], ["S1", "0.018 kN m"]]))
    assert read_rows(folder / "results" / "details.csv")[0]["verdict"] == "correct"


@pytest.mark.parametrize("expr", ["a^(1/3)", "a^0.2", "a^(2/3)", "cbrt(a)"])
def test_an_odd_root_of_a_negative_number_is_told_what_to_write(tmp_path, expr):
    def key(expr):
        text = f"title: T\ntopic: t\nparams: {{a: {{value: -512}}}}\nsteps: {{y: '{expr}'}}\ntext: '{{{{ a }}}}'\n"
        return variant_of(write(tmp_path / "q.yaml", text + "parts: [{ask: y, answer: y}]"), {}, "1")[0].values["y"]

    with pytest.raises(QgenError, match=re.escape("sign(x) * abs(x)^(1 / 3)")):
        key(expr)
    assert key("sign(a) * abs(a)^(1 / 3)") == pytest.approx(-8)


def test_every_unit_of_pint_that_holds_an_angle_is_known_for_what_it_is():
    registry = pint.UnitRegistry()
    solid_angles = {"steradian", "square_degree", "lumen", "lux"}
    checked = 0
    for name in registry:
        try:
            unit = Glossary(DIALECTS[2]).unit(name)
        except QgenError:
            continue
        converts_to_nothing = name in dict(unit.dimension.powers)
        if (
            from_pint(name)
            and not converts_to_nothing
            and "radian" in str(registry.Quantity(1, name).to_root_units().units)
        ):
            checked += 1
            assert unit.power_of("angle") or unit.power_of("turn") or registry.get_name(name) in solid_angles, name
    assert checked > 20


def test_the_table_has_pints_sizes_to_the_last_bit_so_that_draws_stay_as_they_were():
    on_purpose = {"lb", "lbs", "pound", "pounds", "ton", "tons", "month", "months", "yr", "yrs", "year", "years"}
    never_from_pint = on_purpose | {"deg", "degree", "degrees", "kip", "BDT"}
    for name in unit_table.standard_units().keys() - never_from_pint:
        if theirs := from_pint(name):
            ours = first_definition(name)
            assert (ours.size, ours.dimension) == (theirs.size, theirs.dimension), name


CHAIN = """
title: T
topic: t
params: {L: {value: 2, unit: furlong}, v: {value: 4, unit: ft/s}}
steps: {D: {expr: 'L + quantity(1, "chain")', unit: furlong}, t: {expr: D / v, unit: s}}
text: '{{ L }} {{ v }}'
parts: [{ask: D, answer: D}, {ask: t, answer: t}]
"""


def test_no_new_meaning_of_a_unit_moves_a_mark(tmp_path, monkeypatch):
    write(tmp_path / "q.yaml", CHAIN)
    out = tmp_path / "out"
    qgen.build(exam_file(tmp_path), roster=roster_file(tmp_path, 1), out=out, pdf=False)
    stored = json.loads((out / "exam.json").read_text(encoding="utf-8"))["questions"]["q"]["units"]
    assert stored.keys() == {"furlong", "chain", "ft", "s"}
    monkeypatch.setattr("qgen.solver.glossary.define", lambda name: units.define("kg"))
    # 3 furlongs are 1980 ft.
    qgen.grade(out, write_rows(tmp_path / "a.csv", [["student_id", "Q1a", "Q1b"], ["S001", "3", "495"]]))
    assert [row["verdict"] for row in read_rows(out / "results" / "details.csv")] == ["wrong", "follow-through"]


def test_a_record_of_format_1_is_marked_as_before_until_rekey_corrects_it(tmp_path):
    folder = shutil.copytree(DATA / "turns-in-format-1", tmp_path / "exam")

    def verdicts():
        qgen.grade(folder, folder / "answers.csv")
        return [row["verdict"] for row in read_rows(folder / "results" / "details.csv")]

    assert verdicts() == ["wrong", "correct", "unreadable", "wrong"]
    qgen.rekey(folder, pdf=False)
    assert verdicts() == ["correct", "wrong", "correct", "correct"]
