"""Permeameters, wells and boxes of soil stay legible with long labels and lopsided sizes."""

import pytest

from qgen.figures.kinds.permeameter import ConstantHead, FallingHead
from qgen.figures.kinds.straight_flow import Block, LayeredFlow, Stretch
from qgen.figures.kinds.well import Observation, Well
from qgen.figures.legibility import problems
from qgen.figures.registry import Figure
from qgen.solver.quantity import Quantity
from qgen.solver.units import parse_unit


def cm(number: float) -> Quantity:
    return Quantity.of(number / 100, parse_unit("cm"))


WELLS = (Observation("12.5 m", "10.25 m", "120.5 m"), Observation("150 m", "0.75 m", "130.0 m"))
LOPSIDED = (Block(cm(1), "clay", "A"), Block(cm(90), "sand", "B"), Block(cm(2), "silt", "C"))


@pytest.mark.parametrize(
    "drawing",
    [
        ConstantHead("$h$", "$L$"),
        ConstantHead("1250.5 mm", "120.5 mm", "Sand\n100 mm in diameter\n1250 g", "1000 ml\nin 5 min"),
        FallingHead("$h_1$", "$h_2$", "$L$"),
        FallingHead("1500.0 mm", "1250.5 mm", "120.5 mm", "Silt\n100 mm in diameter", "Standpipe\n5 mm bore"),
        Well(),
        Well(WELLS, "100 L/s", "131 m"),
        Well(WELLS, "100 L/s", "131 m", confined=True, thickness="40.5 m"),
        LayeredFlow((Stretch(cm(5), LOPSIDED), Stretch(cm(200), LOPSIDED[:1]), Stretch(cm(5), LOPSIDED)), "45 cm"),
    ],
)
def test_labels_are_clear(drawing: Figure) -> None:
    assert not list(problems(drawing.draw(solution=False)))


@pytest.mark.parametrize(
    ("drawing", "message"),
    [
        (Well(WELLS * 2), "two observation wells"),
        (Well(thickness="10 m"), "only a confined aquifer"),
        (LayeredFlow((Stretch(cm(0), LOPSIDED),)), "more than zero"),
    ],
)
def test_bad_arguments_are_explained(drawing: Figure, message: str) -> None:
    with pytest.raises(ValueError, match=message):
        drawing.draw(solution=False)
