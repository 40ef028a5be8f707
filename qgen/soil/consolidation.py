"""Terzaghi's one-dimensional consolidation, for a uniform initial excess pore pressure."""

import math

from qgen.soil.offering import offered

# Below this time factor the series equals 2 sqrt(Tv / pi) to the last bit, and would need ever more terms.
_EARLY = 0.02


def _modes(Tv: float) -> list[tuple[float, float]]:
    """M and exp(-M² Tv) for every term of the series that still counts."""
    count = math.ceil(math.sqrt(40 / Tv) / math.pi) + 1
    return [(M, math.exp(-M * M * Tv)) for M in (math.pi * (m + 0.5) for m in range(count))]


@offered("", symbol="U")
def consolidation_degree(Tv: float) -> float:
    """The average degree of consolidation at time factor Tv, by Terzaghi's full series."""
    if Tv < 0:
        raise ValueError("a time factor cannot be negative")
    if Tv < _EARLY:
        return 2 * math.sqrt(Tv / math.pi)
    return 1 - sum(2 / M**2 * decay for M, decay in _modes(Tv))


@offered("", symbol="T_v")
def time_factor(U: float) -> float:
    """The time factor at which the average degree of consolidation is U, by Terzaghi's full series."""
    if not 0 <= U < 1:
        raise ValueError("a degree of consolidation must be at least 0 and less than 100%")
    # Both first guesses fall short and the curve is concave, so Newton's method climbs straight to the root.
    Tv = max(math.pi / 4 * U**2, -4 / math.pi**2 * math.log(math.pi**2 / 8 * (1 - U)))
    if Tv >= _EARLY:
        for _ in range(5):
            Tv += (U - consolidation_degree(Tv)) / sum(2 * decay for _, decay in _modes(Tv))
    return Tv


@offered("", "", symbol=None)
def local_consolidation_degree(Z: float, Tv: float) -> float:
    """The degree of consolidation at Z = z / Hdr from a draining face (0 to 2), at time factor Tv."""
    if not 0 <= Z <= 2 or Tv < 0:
        raise ValueError("z / Hdr must be from 0 to 2, and a time factor cannot be negative")
    if Tv == 0:
        return float(Z in (0, 2))
    if Tv < _EARLY:  # each face still drains as if the layer were endless
        return min(1.0, sum(math.erfc(distance / (2 * math.sqrt(Tv))) for distance in (Z, 2 - Z)))
    return 1 - sum(2 / M * math.sin(M * Z) * decay for M, decay in _modes(Tv))


@offered("", "", symbol=None)
def local_time_factor(Z: float, Uz: float) -> float:
    """The time factor at which the degree of consolidation at Z = z / Hdr (0 to 2) is Uz."""
    if not (0 < Z < 2 and 0 < Uz < 1):
        raise ValueError("z / Hdr must be between 0 and 2, and a degree of consolidation between 0 and 100%")
    early, late = 1e-12, 20.0
    while late > early * (1 + 1e-10):
        middle = math.sqrt(early * late)
        early, late = (middle, late) if local_consolidation_degree(Z, middle) < Uz else (early, middle)
    return late
