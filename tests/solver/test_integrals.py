"""Definite integrals, against their closed forms."""

import math

import pytest

from qgen.exam.loading import load_source
from qgen.model.question import Source
from qgen.solver.integrals import integral


@pytest.mark.parametrize(
    ("integrand", "low", "high", "value"),
    [
        (lambda x: x**-0.5, 0, 4, 4),
        (math.log, 0, 1, -1),
        (lambda x: abs(x - 1), 0, 3, 2.5),
        (math.sin, -2, 2, 0),
        (lambda x: math.sin(40 * x) ** 2, math.pi, 0, -math.pi / 2),
        (lambda x: x**-2, 2, math.inf, 0.5),
    ],
)
def test_quadrature(integrand, low, high, value):
    assert integral(integrand, low, high) == pytest.approx(value, rel=1e-9, abs=0)


@pytest.mark.parametrize(("low", "high"), [(-1, 1), (0, 1), (1, math.inf)])
def test_an_integral_that_diverges_has_no_value(low, high):
    with pytest.raises((ValueError, ArithmeticError)):
        integral(lambda x: 1 / x, low, high)


@pytest.mark.parametrize(("version", "expected"), [(2, 0), (3, 2 * math.sqrt(math.pi))])
def test_a_stored_question_keeps_the_value_that_its_release_found(version, expected):
    """Format 2 missed this peak, and its keys and follow-through stand until a rekey."""
    step = "integrate(exp(-((x - m) / 2)^2), x, -inf, inf)"
    values = f"variables: [x]\nparams: {{m: {{value: 500}}}}\nsteps: {{y: '{step}'}}"
    text = f"title: T\ntopic: t\n{values}\ntext: '{{{{ m }}}}'\nparts: [{{ask: A, answer: y}}]"
    question = load_source(Source("q", "q.yaml", text, {}, version))
    assert question.graph.solve({"m": 500.0})["y"] == pytest.approx(expected)
