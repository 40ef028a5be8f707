"""Wall pressures, Mohr's circles and stress diagrams: true in the scheme, and absent from the paper."""

import math

import pytest

from qgen.figures.canvas import BOLD
from qgen.figures.kinds.mohr import Circle, Envelope, MohrCircles, pole_of
from qgen.figures.kinds.retaining_wall import Backfill, Ordinate, RetainingWall, resultant
from qgen.figures.kinds.straight_flow import VerticalFlow
from qgen.figures.kinds.stress_diagrams import Level, StressDiagrams
from qgen.figures.legibility import problems
from qgen.solver.quantity import Quantity
from qgen.solver.units import parse_unit


def amount(value, name):
    unit = parse_unit(name)
    return Quantity.of(value * unit.factor, unit)


def texts(canvas):
    return {label.text for label in canvas.labels}


def wall(height, *rows):
    pressures = tuple(Ordinate(amount(z, "m"), *(amount(p, "kPa") for p in row)) for z, *row in rows)
    return RetainingWall((Backfill(amount(height, "m")),), pressures=pressures, thrust="Thrust")


@pytest.mark.parametrize(
    ("diagram", "force", "height"),
    [
        ([(0, 0), (10, 100)], 500, 10 / 3),
        ([(0, 12), (4, 36)], 96, 5 / 3),
        ([(0, -30), (5, 65), (5, 59), (8, 110)], 364.68, 2.2001),
        ([(0, 0), (3, 30), (3, -10), (6, 20)], 65, (45 * 4 + 20 * 2 / 3) / 65),
    ],
)
def test_the_thrust_is_the_area_in_compression_and_acts_at_its_centroid(diagram, force, height):
    found, moment = resultant(diagram)
    assert (found, diagram[-1][0] - moment / found) == pytest.approx((force, height), rel=1e-4)


def test_only_the_scheme_shows_the_pressures_and_the_thrust_includes_the_water():
    # 120 kN/m of soil at 3 m above the base, and 180 kN/m of water at 2 m.
    figure = wall(6, (0, 20, 0), (6, 20, 60))
    assert {"20", "60", "Thrust", str(amount(2.4, "m"))} <= texts(figure.draw(True))
    assert texts(figure.draw(False)) == {str(amount(6, "m"))}


@pytest.mark.parametrize(
    ("figure", "cause"),
    [(wall(4, (0, 0), (5, 30)), "down to its base"), (wall(1, (0, -30), (1, -12)), "nothing presses")],
)
def test_an_impossible_pressure_diagram_is_explained(figure, cause):
    with pytest.raises(ValueError, match=cause):
        figure.draw(True)


def test_the_envelope_touches_the_circle_on_the_paper():
    # With c = 20 and sin(phi) = 0.6, sigma1 = 4 sigma3 + 80.
    circle = Circle(amount(50, "kPa"), amount(280, "kPa"))
    figure = MohrCircles((circle,), (Envelope(amount(math.asin(0.6), "rad"), amount(20, "kPa")),))
    arc, ((x0, y0), (x1, y1)) = (shape.lines[0] for shape in figure.draw(True).shapes if shape.pen == BOLD)
    centre, radius = (arc[0][0] + arc[-1][0]) / 2, abs(arc[0][0] - arc[-1][0]) / 2
    distance = abs((x1 - x0) * y0 + (centre - x0) * (y1 - y0)) / math.hypot(x1 - x0, y1 - y0)
    assert distance == pytest.approx(radius)
    assert all(shape.pen != BOLD for shape in figure.draw(False).shapes)


def test_the_pole_gives_the_slope_of_the_major_principal_plane():
    x, y = pole_of(41.422, 150.89, (65, 45))
    assert math.degrees(math.atan2(y, 150.89 - x)) == pytest.approx(62.348, abs=0.01)


def test_stress_diagrams_are_in_the_units_given_and_blank_on_the_paper():
    rows = [(0, 0, 0), (10, 1150, 0), (25, 2950, 936)]
    figure = StressDiagrams(tuple(Level(amount(z, "ft"), amount(s, "psf"), amount(u, "psf")) for z, s, u in rows))
    assert texts(figure.draw(True)) - texts(figure.draw(False)) == {"1150", "2950", "936", "2014"}
    assert not list(problems(figure.draw(True)))


def test_the_reservoir_stands_higher_for_upward_flow():
    up, down = (VerticalFlow(way, "30 cm", "15 cm", "12 cm").draw(False) for way in ("upward", "downward"))
    assert up.bounds[1] < down.bounds[1]
    assert not [*problems(up), *problems(down)]
