"""What a flow net tells: its shape factor, the head at a point, and the length of its last cell."""

from functools import lru_cache

from qgen.soil.confined_flow import ConfinedFlow, confined_flow
from qgen.soil.offering import offered

_PLACES = 6
"""Results are rounded, so that a value such as 1/2 is exact, and so the same on every machine."""


@offered("", symbol="f")
def sheet_pile_shape_factor(s_over_T: float) -> float:
    """The exact Nf/Nd for a sheet pile driven to depth s in a layer of thickness T."""
    return dam_shape_factor(0, 0, s_over_T)


@offered("m", "m", "m", "m", symbol=None)
def sheet_pile_head(T: float, s: float, x: float, depth: float) -> float:
    """The share of the head difference left at a point x downstream of a sheet pile. x = 0 is its upstream face."""
    return dam_head(T, 0, 0, s, x, depth)


@offered("m", "m", "", gives="m", symbol=None)
def sheet_pile_exit_length(T: float, s: float, Nd: float) -> float:
    """The length of the last cell of a net with Nd drops, along the downstream face of a sheet pile."""
    return dam_exit_length(T, 0, 0, s, Nd)


@offered("", "", "", symbol="f")
def dam_shape_factor(B_over_T: float, heel_over_T: float, toe_over_T: float) -> float:
    """The exact Nf/Nd for a dam of width B on a layer of thickness T, with cut-offs this deep (0 for none)."""
    return round(confined_flow(B_over_T, heel_over_T, toe_over_T).shape_factor, _PLACES)


@offered("m", "m", "m", "m", "m", "m", symbol=None)
@lru_cache(maxsize=4096)
def dam_head(T: float, B: float, heel: float, toe: float, x: float, depth: float) -> float:
    """The share of the head difference left at a point x downstream of a dam's heel. Depth 0 is its underside."""
    flow = _flow(T, B, heel, toe)
    if not 0 <= depth <= T:
        raise ValueError("the point must lie in the layer")
    # Sums such as 3 * (B / 3) must land on the toe, and not a float's error to one side of it.
    along = B if abs(x - B) < 1e-9 * T else x
    return round(flow.head(complex(min(max(along / T, -10), B / T + 10), depth / T)), _PLACES - 1) + 0.0


@offered("m", "m", "m", "m", "", gives="m", symbol=None)
@lru_cache(maxsize=4096)
def dam_exit_length(T: float, B: float, heel: float, toe: float, Nd: float) -> float:
    """The length of the last cell of a net with Nd drops, along the downstream face of a dam's toe cut-off."""
    flow = _flow(T, B, heel, toe)
    if not toe:
        raise ValueError("with no cut-off at the toe the exit gradient is infinite, so no cell can measure it")
    if Nd < 2 or flow.head(complex(B / T, toe / T)) < 1 / Nd - 1e-4:
        raise ValueError("the last cell reaches round the tip of the cut-off, so the net needs more drops")
    return T * round(flow.place(1 / Nd, 0).imag, _PLACES)


def _flow(T: float, B: float, heel: float, toe: float) -> ConfinedFlow:
    if T <= 0:
        raise ValueError("the layer needs a thickness")
    return confined_flow(B / T, heel / T, toe / T)
