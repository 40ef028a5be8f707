"""The solution that flow nets are drawn from, against closed forms in elliptic integrals."""

import random

import pytest

from qgen.soil.confined_flow import confined_flow
from qgen.soil.seepage import (
    dam_exit_length,
    dam_head,
    dam_shape_factor,
    sheet_pile_exit_length,
    sheet_pile_head,
    sheet_pile_shape_factor,
)

# s/T, Nf/Nd, the exit gradient times T/H, and as shares of H under Terzaghi's prism: the mean head, the head at its
# outer corner, and the average of its two corners.
SHEET_PILES = [
    (0.1, 1.0298, 3.1765, 0.35354, 0.28444, 0.39222),
    (0.2, 0.80717, 1.5782, 0.35225, 0.28219, 0.39109),
    (0.3, 0.67466, 1.0405, 0.34996, 0.27822, 0.38911),
    (0.4, 0.57803, 0.76727, 0.34647, 0.27217, 0.38609),
    (0.5, 0.5, 0.59907, 0.34136, 0.2634, 0.3817),
    (0.6, 0.43251, 0.4822, 0.33389, 0.25078, 0.37539),
    (0.7, 0.37055, 0.39289, 0.32254, 0.2323, 0.36615),
    (0.8, 0.30972, 0.31764, 0.30394, 0.20442, 0.35221),
]
# B/T, Nf/Nd, and the head three quarters of the way along the base.
FLAT_WEIRS = [(0.5, 0.7428, 0.33162), (1, 0.53318, 0.32708), (2, 0.34695, 0.31453), (4, 0.20481, 0.29376)]
CLOSE = 1e-4


@pytest.mark.parametrize(("s", "shape", "gradient", "mean", "corner", "average"), SHEET_PILES)
def test_sheet_pile(s, shape, gradient, mean, corner, average):
    flow = confined_flow(0, 0, s)
    assert sheet_pile_shape_factor(s) == pytest.approx(shape, rel=CLOSE)
    assert 1e-4 / flow.place(1e-4, 0).imag == pytest.approx(gradient, rel=CLOSE)
    # The head falls as the root of the distance from the tip, so the points are spaced as squares.
    shares = [(index + 0.5) / 100 for index in range(100)]
    assert sum(2 * u * flow.head(complex(u * u * s / 2, s)) for u in shares) / 100 == pytest.approx(mean, rel=CLOSE)
    tip, outer = (sheet_pile_head(10, 10 * s, x, 10 * s) for x in (0, 5 * s))
    assert (tip, outer, (tip + outer) / 2) == pytest.approx((0.5, corner, average), rel=CLOSE)


@pytest.mark.parametrize(("B", "shape", "head"), FLAT_WEIRS)
def test_flat_weir(B, shape, head):
    assert dam_shape_factor(B, 0, 0) == pytest.approx(shape, rel=CLOSE)
    heads = [dam_head(1, B, 0, 0, share * B, 0) for share in (0, 0.25, 0.5, 0.75, 1)]
    assert heads == pytest.approx([1, 1 - head, 0.5, head, 0], rel=CLOSE)


def test_symmetry_gives_exact_values():
    assert sheet_pile_shape_factor(0.5) == 0.5
    assert sheet_pile_head(12, 5, 0, 9) == sheet_pile_head(12, 5, 0, 12) == sheet_pile_head(12, 5, 0, 5) == 0.5
    assert dam_head(12, 20, 4, 4, 10, 0) == 0.5
    assert (sheet_pile_head(12, 5, -3, 0), sheet_pile_head(12, 5, 3, 0)) == (1, 0)


def test_a_dam_turned_round_has_the_same_net():
    assert dam_shape_factor(1.5, 0.5, 0.2) == pytest.approx(dam_shape_factor(1.5, 0.2, 0.5))
    for x, depth in [(0, 0), (15, 0), (0, 1), (15, 1), (4, 3), (-6, 8)]:
        assert dam_head(10, 15, 5, 2, x, depth) + dam_head(10, 15, 2, 5, 15 - x, depth) == pytest.approx(1, abs=2e-5)


def test_the_head_at_a_place_is_that_of_the_equipotential_through_it():
    dice = random.Random(1)
    for _ in range(60):
        heel, toe = (dice.choice([0, dice.uniform(0.02, 0.95)]) for _ in range(2))
        flow = confined_flow(dice.uniform(0.5, 6), heel, toe)
        for _ in range(5):
            head = dice.uniform(0.02, 0.98)
            assert flow.head(flow.place(head, dice.uniform(0.01, 0.99))) == pytest.approx(head, abs=1e-6)


def test_the_last_cell_ends_one_drop_above_the_tailwater():
    assert sheet_pile_head(12, 6, 1e-6, sheet_pile_exit_length(12, 6, 8)) == pytest.approx(1 / 8, abs=1e-4)
    assert dam_head(12, 18, 3, 5, 18, dam_exit_length(12, 18, 3, 5, 10)) == pytest.approx(0.1, abs=1e-4)


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (dam_exit_length, (10, 15, 4, 0, 10), "infinite"),
        (dam_exit_length, (10, 30, 0, 0.5, 6), "more drops"),
        (sheet_pile_shape_factor, (1,), "95%"),
        (sheet_pile_shape_factor, (0,), "too small"),
        (dam_shape_factor, (-1, 0, 0), "width"),
        (dam_shape_factor, (0.1, 0.5, 0.5), "apart"),
        (sheet_pile_head, (10, 5, 1, 11), "in the layer"),
        (sheet_pile_head, (0, 5, 1, 1), "thickness"),
    ],
)
def test_refusals(function, arguments, message):
    with pytest.raises(ValueError, match=message):
        function(*arguments)
