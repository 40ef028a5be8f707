"""Piles are drawn where their values put them, and stay legible at the extremes."""

from itertools import product

import pytest

from qgen.figures.kinds.piles import Group, Piles
from qgen.figures.kinds.profile import Layer
from qgen.figures.legibility import problems
from qgen.solver.quantity import Quantity
from qgen.solver.units import parse_unit


def metres(value):
    return Quantity.of(value, parse_unit("m"))


def group(rows, columns, spacing=1.2):
    return Group(Quantity.of(rows, parse_unit("")), Quantity.of(columns, parse_unit("")), metres(spacing))


def concrete(canvas):
    """The boxes of the piles and the cap in section, and of the piles in plan."""
    boxes = [shape.box for shape in canvas.shapes if shape.fill == 0.78]
    return [box for box in boxes if box[1] < 0], [box for box in boxes if box[1] > 0]


LAYERS = (Layer(metres(2), "sand", "Sand"), Layer(metres(0.2), "silt", "a\nb\nc"), Layer(None, "clay", "Stiff clay"))


@pytest.mark.parametrize("grid", [None, group(1, 2), group(2, 1), group(3, 4), group(10, 10, 0.45), group(2, 10, 9)])
def test_labels_are_clear_wherever_the_base_and_the_water_lie(grid):
    for length, water, shape in product([0.5, 2, 2.1, 60.25], [0, 0.1, 2, 12.25, 80], ["round", "square"]):
        piles = Piles(LAYERS, metres(length), metres(0.4), shape, metres(water), grid)
        assert not list(problems(piles.draw(False))), (length, water, shape)


def test_the_plan_has_every_pile_to_scale_and_the_section_one_row():
    section, plan = concrete(Piles(LAYERS, metres(12), metres(0.4), "square", group=group(3, 4)).draw(False))
    assert (len(section), len(plan)) == (4 + 1, 12)
    first, second = plan[:2]
    assert (second[0] - first[0]) / (first[2] - first[0]) == pytest.approx(1.2 / 0.4)


def test_a_pile_half_as_long_as_its_layer_ends_halfway_down_it():
    canvas = Piles((Layer(metres(20)),), metres(10), metres(0.4)).draw(False)
    ((pile,), _) = concrete(canvas)
    foot = max(shape.box[3] for shape in canvas.shapes)
    assert pile[3] == pytest.approx(foot / 2)


@pytest.mark.parametrize(
    ("layers", "length", "grid", "cause"),
    [
        (LAYERS, 0, None, "a length and a width above zero"),
        (LAYERS[:2], 3, None, "must lie within the layers"),
        (LAYERS[::-1], 3, None, "only the last may leave out"),
        (LAYERS, 9, group(2.5, 3), "whole numbers from 1 to 10"),
        (LAYERS, 9, group(2, 11), "whole numbers from 1 to 10"),
        (LAYERS, 9, group(1, 1), "two piles or more"),
        (LAYERS, 9, group(2, 2, 0.4), "greater than their width"),
    ],
)
def test_piles_that_cannot_exist_are_refused(layers, length, grid, cause):
    with pytest.raises(ValueError, match=cause):
        Piles(layers, metres(length), metres(0.4), group=grid).draw(False)
