import itertools
import math
from decimal import Decimal

import pytest

import qgen
from tests.support import write


def part(tmp_path, params, steps, answer="y", options="", values=None):
    names = " ".join("{{ " + line.split(":")[0] + " }}" for line in params)
    lines = ["title: T", "topic: t", "params:", *(f"  {p}" for p in params), "steps:", *(f"  {s}" for s in steps)]
    lines += [f"text: Given {names}", "parts:", f"  - {{ask: Find it., answer: {answer}, {options}}}"]
    return qgen.solve(write(tmp_path / "q.yaml", "\n".join(lines)), values).parts[0]


def test_an_absolute_band_is_free_of_float_error(tmp_path):
    found = part(tmp_path, ["x: {value: 45.8, unit: mm}"], ["y: {expr: x, unit: mm}"], options="tolerance: 0.2 mm")
    assert (found.low, found.high) == (45.6, 46.0)


def test_a_tolerance_may_be_in_another_unit_or_relative(tmp_path):
    args = (tmp_path, ["x: {value: 2, unit: m}"], ["y: {expr: x, unit: m}"])
    assert part(*args, options="tolerance: 5 cm").high == 2.05
    assert part(*args, options="tolerance: 2%").low == 1.96


def test_auto_is_at_least_one_per_cent_and_has_no_absolute_floor(tmp_path):
    found = part(tmp_path, ["x: {value: 3e-9, unit: m/s}"], ["y: {expr: x, unit: m/s}"])
    assert (found.low, found.high) == (2.97e-9, 3.03e-9)


def test_auto_holds_every_way_of_rounding_and_little_more(tmp_path):
    found = part(tmp_path, ["x: {value: 7}"], ["a: 8 / x", "b: 6 / x", "y: a - b * 1.1"])
    true = 8 / 7 - 6.6 / 7
    reach = 0.005 + 1.1 * 0.0005
    assert found.low <= true - reach and true + reach <= found.high
    assert found.high - found.low < 2 * (reach + 0.0005) * 1.1


def test_auto_holds_a_chart_reading_through_later_steps(tmp_path):
    found = part(tmp_path, ["x: {value: 20}"], ["r: {expr: x, reading: 3%}", "y: r^2"])
    assert found.low <= 19.4**2 and 20.6**2 <= found.high < 400 * 1.07


def test_auto_pushes_each_entry_of_a_list_its_own_way(tmp_path):
    found = part(tmp_path, ["xs: {value: [8, 7]}"], ["rs: xs / 6.3", "y: 'rs[0] - rs[1]'"])
    for first, second in itertools.product((-0.005, 0.005), repeat=2):
        assert found.low <= 1 / 6.3 + first - second <= found.high


def test_auto_allows_for_rounding_that_tips_a_count(tmp_path):
    found = part(tmp_path, ["x: {value: 7}"], ["a: 419.9 / x", "b: 7.01 / x", "y: ceil(a / b)"])
    assert (found.answer, math.floor(found.high)) == ("60", 61)


def test_ill_conditioned_draws_are_redrawn(tmp_path):
    params, steps = ["x: {choices: [7, 70]}"], ["a: 7.1 / x", "y: a - 1"]
    part(tmp_path, params, steps)
    assert {qgen.solve(tmp_path / "q.yaml", seed=str(seed)).values["x"].value for seed in range(20)} == {70}


def test_a_question_that_is_always_ill_conditioned_says_so(tmp_path):
    with pytest.raises(qgen.QgenError, match="honest rounding moves the answer by more than 10% of part"):
        part(tmp_path, ["x: {value: 7}"], ["a: 7.1 / x", "y: a - 1"])


def test_a_word_that_rounding_could_flip_is_redrawn(tmp_path):
    steps = ["FS: x / 7", """y: '"safe" if FS >= 3 else "unsafe"'"""]
    part(tmp_path, ["x: {choices: [20.99, 22, 19]}"], steps, options="choices: [safe, unsafe]")
    assert {qgen.solve(tmp_path / "q.yaml", seed=str(seed)).values["x"].value for seed in range(30)} == {19, 22}


def test_the_key_has_the_figures_that_a_tight_band_needs(tmp_path):
    found = part(tmp_path, ["x: {value: 3}"], ["y: 1 / x"], options="tolerance: 0.000001")
    assert found.low <= float(found.answer) <= found.high
    assert abs(Decimal(found.answer) - Decimal(1) / 3) <= Decimal("0.00000101")


def test_a_table_may_be_looked_up_by_a_rounded_position(tmp_path):
    params = ["z: {range: [0.5, 5.5], step: 1}", "cs: {value: [10, 20, 30]}"]
    part(tmp_path, params, ["i: floor(z / 2)", "y: 'cs[i] * 2'"])
    solved = [qgen.solve(tmp_path / "q.yaml", seed=str(seed)).values for seed in range(40)]
    found = {(values["z"].value, values["y"].value) for values in solved}
    assert found == {(0.5, 20), (1.5, 20), (2.5, 40), (3.5, 40), (4.5, 60), (5.5, 60)}


def test_a_word_that_rounding_one_entry_could_flip_is_redrawn(tmp_path):
    steps = ["Fs: '[x, 30] / 7'", """y: '"safe" if all(Fs >= 3) else "unsafe"'"""]
    part(tmp_path, ["x: {choices: [20.99, 22]}"], steps, options="choices: [safe, unsafe]")
    assert {qgen.solve(tmp_path / "q.yaml", seed=str(seed)).values["x"].value for seed in range(20)} == {22}
