"""Newmark's chart is measured as it is drawn, the way that a student would measure it."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from qgen.figures.canvas import BOLD
from qgen.figures.legibility import problems
from qgen.figures.registry import figure_kinds, paint
from qgen.questions.bank import bank_files
from qgen.questions.drawing import draw
from qgen.questions.reader import read_question_file
from qgen.solver.draw import Dice

TRUE_RADII = [0.26975, 0.40050, 0.51811, 0.63696, 0.76642, 0.91761, 1.10970, 1.38709, 1.90829]
COUNTED = ["newmark-l-shape", "newmark-splayed-raft"]


def variants(name, count):
    question = read_question_file(bank_files()[name], figure_kinds())
    return [draw(question, Dice("chart", str(student), name)) for student in range(count)]


def chart(variant, *, solution=False):
    return paint(variant.question.figures[-1], variant, solution=solution)


def is_count(part):
    return part.answer and part.answer.name == "N"


def net(canvas):
    """The radii of the drawn rings and the angles of the drawn rays."""
    lines = [line for shape in canvas.shapes if shape.pen and shape.pen.background for line in shape.lines]
    rings = [np.hypot(*np.transpose(line)) for line in lines if len(line) > 2]
    assert all(np.ptp(ring) < 1e-9 for ring in rings)
    rays = [math.atan2(line[1][1], line[1][0]) % math.tau for line in lines if len(line) == 2]
    return [ring[0] for ring in rings], sorted(rays)


def depth_scale(canvas):
    (bar,) = (shape.lines[0] for shape in canvas.shapes if shape.pen == BOLD and not shape.closed)
    return math.dist(*bar)


def plans(canvas):
    return [shape.lines[0] for shape in canvas.shapes if shape.pen == BOLD and shape.closed]


def covered(canvas):
    """The share of each drawn block's area that lies inside the drawn plan, by ring and sector."""
    radii, rays = net(canvas)
    (plan,) = plans(canvas)
    spread = (np.arange(30) + 0.5) / 30
    r = np.array([np.sqrt(a * a + spread * (b * b - a * a)) for a, b in pairwise([0, *radii])])[:, None, :, None]
    angle = np.array([a + spread * (b - a) for a, b in pairwise([*rays, rays[0] + math.tau])])[None, :, None, :]
    x, y = r * np.cos(angle), r * np.sin(angle)
    inside = np.zeros(x.shape, bool)
    for (x0, y0), (x1, y1) in pairwise([*plan, plan[0]]):
        if y0 != y1:
            inside ^= ((y0 <= y) != (y1 <= y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
    return inside.mean(axis=(2, 3))


def test_the_rings_have_the_true_radii_and_each_block_is_a_two_hundredth():
    canvas = chart(*variants("newmark-l-shape", 1))
    radii, rays = net(canvas)
    assert np.array(radii) / depth_scale(canvas) == pytest.approx(TRUE_RADII, abs=1e-5)
    assert np.diff(rays) == pytest.approx([math.tau / 20] * 19)
    assert "Influence value 0.005" in [label.text for label in canvas.labels]


def test_the_plan_is_drawn_to_the_depth_scale():
    for variant in variants("newmark-l-shape", 5):
        canvas, values = chart(variant), variant.values
        sides = np.ptp(plans(canvas)[0], axis=0) / depth_scale(canvas) * values["z"]
        assert sides == pytest.approx([values["a"] + values["b"], values["c"] + values["d"]])


@pytest.mark.parametrize("name", COUNTED)
def test_the_blocks_that_the_drawn_plan_covers_agree_with_the_key(name):
    for variant in variants(name, 60):
        canvas = chart(variant, solution=True)
        assert max(math.hypot(*corner) for corner in plans(canvas)[0]) < net(canvas)[0][-1]
        shares = covered(canvas)
        (key,) = (key for part, key in zip(variant.question.parts, variant.keys, strict=True) if is_count(part))
        assert shares.sum() == pytest.approx(variant.values["N"], rel=0.015)
        for finest in (4, 2):
            assert key.band.holds(np.round(shares * finest).sum() / finest)


@pytest.mark.parametrize("name", COUNTED)
def test_only_the_scheme_counts_ring_by_ring(name):
    for variant in variants(name, 10):
        paper, scheme = chart(variant), chart(variant, solution=True)
        *rings, total = (float(label.text) for label in scheme.labels[-10:])
        # The scheme weighs part of a block by its stress, and the eye by its area. They differ most in the wide rings.
        assert rings == pytest.approx(covered(scheme).sum(axis=1).tolist(), abs=0.6)
        assert sum(rings) == pytest.approx(total) == variant.values["N"]
        assert "Total" not in [label.text for label in paper.labels]
        assert not [*problems(paper), *problems(scheme)]


def test_a_bare_chart_shows_no_plan_until_the_scheme():
    (variant,) = variants("newmark-splayed-raft", 1)
    assert not plans(chart(variant))
    assert plans(chart(variant, solution=True))
    assert depth_scale(chart(variant)) == pytest.approx(1000 * variant.values["AB"])


def test_a_plan_beyond_the_last_ring_is_refused():
    (variant,) = variants("newmark-l-shape", 1)
    figure = variant.question.figures[0].make(variant.values, variant.printable)
    with pytest.raises(ValueError, match="beyond the last ring"):
        replace(figure, depth=replace(figure.depth, si=1.0)).draw(solution=False)
