"""The geometry of compaction curves and their air-voids lines."""

from dataclasses import replace

import pytest
from scipy.interpolate import CubicSpline

from qgen.figures.canvas import DASHED, LINE, Canvas, Point
from qgen.figures.kinds.compaction_curve import CompactionCurve, Trials, smooth
from qgen.figures.legibility import problems
from qgen.solver.quantity import Quantity
from qgen.solver.units import parse_unit


def amounts(unit: str, *numbers: float) -> tuple[Quantity, ...]:
    parsed = parse_unit(unit)
    return tuple(Quantity.of(number * parsed.factor, parsed) for number in numbers)


TRIALS = Trials(amounts("%", 10, 12, 14, 16, 18), amounts("g/cm^3", 1.66, 1.74, 1.78, 1.74, 1.66))
FIGURE = CompactionCurve((TRIALS,), amounts("", 2.7)[0], amounts("g/cm^3", 1)[0], air_voids=amounts("%", 5))


def read_off(canvas: Canvas, point: Point) -> Point:
    """A point's values, found from where the numbers on the axes are printed."""
    at = {label.text: label for label in canvas.labels}
    left, right = ((at[text].box[0] + at[text].box[2]) / 2 for text in ("10", "18"))
    low, high = (at[text].y - 0.3 * at[text].size for text in ("1.70", "1.80"))
    return 10 + 8 * (point[0] - left) / (right - left), 1.7 + 0.1 * (point[1] - low) / (high - low)


def test_the_curve_is_the_natural_spline() -> None:
    xs, ys = [9, 11.5, 13, 16.5, 19, 21], [1.63, 1.70, 1.75, 1.76, 1.69, 1.63]
    spline = CubicSpline(xs, ys, bc_type="natural")
    curve = smooth(list(zip(xs, ys, strict=True)))
    assert [y for _, y in curve] == pytest.approx([float(spline(x)) for x, _ in curve])


def test_each_line_holds_the_air_that_it_names() -> None:
    canvas = FIGURE.draw(solution=True)
    for pen, air in ((LINE, 0.0), (DASHED, 0.05)):
        (shape,) = (shape for shape in canvas.shapes if shape.pen == pen and not shape.closed)
        for w, dry in (read_off(canvas, point) for point in shape.lines[0]):
            assert 1 - dry / 2.7 - dry * w / 100 == pytest.approx(air, abs=1e-6)
    assert not list(problems(canvas))


def test_only_the_scheme_marks_the_peak() -> None:
    assert not [shape for shape in FIGURE.draw(solution=False).shapes if shape.fill == 0]
    canvas = FIGURE.draw(solution=True)
    (dot,) = (shape.lines[0] for shape in canvas.shapes if shape.fill == 0)
    centre = (sum(x for x, _ in dot) / len(dot), sum(y for _, y in dot) / len(dot))
    assert read_off(canvas, centre) == pytest.approx((14, 1.78))


def test_a_blank_grid_has_nothing_plotted_on_it() -> None:
    shapes = replace(FIGURE, blank=True).draw(solution=False).shapes
    assert len([shape for shape in shapes if shape.pen and not shape.pen.background]) == 1  # the frame


@pytest.mark.parametrize(
    ("trials", "message"),
    [
        (replace(TRIALS, water_contents=TRIALS.water_contents[::-1]), "rising water contents"),
        (replace(TRIALS, dry=TRIALS.dry[1:]), "a dry value for each"),
        (replace(TRIALS, dry=amounts("kN/m^3", 16, 17, 18, 17, 16)), "both be densities"),
    ],
)
def test_bad_data_is_explained(trials: Trials, message: str) -> None:
    with pytest.raises(ValueError, match=message):
        replace(FIGURE, tests=(trials,)).draw(solution=False)
