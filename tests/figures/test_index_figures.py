"""The constructions on the grading curve and the flow curve, and what the paper's figures keep back."""

from itertools import pairwise

import pytest

from qgen.figures.kinds.grading_curve import GradingCurve, size_at
from qgen.figures.kinds.phase_diagram import Amounts, PhaseDiagram
from qgen.figures.kinds.plasticity import FlowCurve, PlasticityChart, Soil
from qgen.figures.legibility import problems
from qgen.solver.quantity import Quantity
from qgen.solver.units import parse_unit


def amounts(unit: str, *numbers: float) -> tuple[Quantity, ...]:
    parsed = parse_unit(unit)
    return tuple(Quantity.of(number * parsed.factor, parsed) for number in numbers)


def test_sizes_are_read_on_the_logarithmic_scale() -> None:
    line = GradingCurve(amounts("mm", 10, 1, 0.01), amounts("%", 100, 40, 0)).line()
    assert size_at(line, 20) == pytest.approx(0.1)
    assert size_at(line, 70) == pytest.approx(10**0.5)


def test_a_smooth_curve_keeps_its_points_and_never_falls() -> None:
    sizes, finer = (0.075, 0.1, 0.2, 2, 2.2, 10), (2, 10, 30, 30, 85, 100)
    line = GradingCurve(amounts("mm", *sizes), amounts("%", *finer), smooth=True).line()
    assert all(p0 <= p1 + 1e-9 for (_, p0), (_, p1) in pairwise(line))
    assert [size_at(line, percent) for percent in (10, 30, 85)] == pytest.approx([0.1, 0.2, 2.2])


@pytest.mark.parametrize("finer", [(60, 20), (20, 120), (20,), (20, 60)])
def test_an_impossible_grading_or_reading_is_refused(finer: tuple[float, ...]) -> None:
    with pytest.raises(ValueError, match=r"percentage|does not reach"):
        GradingCurve(amounts("mm", 0.1, 1), amounts("%", *finer), amounts("%", 10)).draw(solution=True)


def test_a_blank_grading_grid_is_the_same_for_any_soil() -> None:
    one, other = (
        GradingCurve(amounts("mm", 0.075, 4.75), amounts("%", fines, 90), blank=True).draw(solution=False)
        for fines in (2, 30)
    )
    assert one == other


def test_the_flow_line_is_the_least_squares_line() -> None:
    assert FlowCurve(amounts("", 100, 10), amounts("%", 20, 50)).fitted(25) == pytest.approx(38.062, abs=1e-3)
    scattered = FlowCurve(amounts("", 10, 20, 40), amounts("%", 50, 48, 40))
    assert [scattered.fitted(blows) for blows in (10, 20, 40)] == pytest.approx([51, 46, 41])


@pytest.mark.parametrize("blows", [(20, 20), (5, 30), (20,)])
def test_trials_that_make_no_flow_curve_are_refused(blows: tuple[float, ...]) -> None:
    with pytest.raises(ValueError, match="blows"):
        FlowCurve(amounts("", *blows), amounts("%", 50, 40)).draw(solution=False)


def test_a_soil_anywhere_on_the_plasticity_chart_has_a_legible_name() -> None:
    for limit in range(20, 91, 7):
        for index in range(2, min(limit - 10, 58), 6):
            chart = PlasticityChart((Soil("A", *amounts("%", limit, index)),), blank=True)
            assert not list(problems(chart.draw(solution=True)))
    assert chart.draw(solution=False) == PlasticityChart().draw(solution=False)


def test_a_phase_diagram_shows_its_amounts_only_in_the_scheme() -> None:
    diagram = PhaseDiagram(Amounts("Volume", water="30", solids="70"), Amounts("Mass", total="219"))
    paper, scheme = ({label.text for label in diagram.draw(solution).labels} for solution in (False, True))
    assert paper == {"Volume", "Mass", "Water", "Solids"}
    assert scheme - paper == {"30", "70", "219"}
