"""A definite integral, by Gauss–Legendre quadrature on pieces that are halved where it is worst."""

import heapq
import math
from collections.abc import Callable
from functools import cache

_MOST_HALVINGS = 300
_ACCURACY = 1e-11
_FIRST_CUT = 0.4142
"""Not a half, or the two sides of a pole in the middle would cancel."""


def integral(integrand: Callable[[float], float], low: float, high: float) -> float:
    """Right to about ten figures, or a ValueError. Either limit may be infinite."""
    if math.isinf(low) or math.isinf(high):
        return integral(lambda t: integrand(math.tan(t)) / math.cos(t) ** 2, math.atan(low), math.atan(high))

    def smoothed(t: float) -> float:
        """On 0 to 1, with the points crowded at the ends, where 1/√x has no value."""
        return integrand(low + (high - low) * t * t * (3 - 2 * t)) * (high - low) * 6 * t * (1 - t)

    pieces = sorted([_piece(smoothed, 0, _FIRST_CUT), _piece(smoothed, _FIRST_CUT, 1)])
    for _ in range(_MOST_HALVINGS):
        error, total, size = (math.fsum(piece[column] for piece in pieces) for column in range(3))
        if -error <= _ACCURACY * size:
            return float(f"{total:.14g}") if abs(total) > _ACCURACY * size else 0.0
        *_, start, end = heapq.heappop(pieces)
        for half in ((start, (start + end) / 2), ((start + end) / 2, end)):
            heapq.heappush(pieces, _piece(smoothed, *half))
    raise ValueError("the integral does not settle on a value")


def _piece(integrand: Callable[[float], float], start: float, end: float) -> tuple[float, ...]:
    """Its error with a minus sign, its integral, the integral of its size, and its ends."""
    coarse, fine = (
        [weight * (end - start) * integrand(start + share * (end - start)) for share, weight in _rule(points)]
        for points in (9, 14)
    )
    return -abs(math.fsum(fine) - math.fsum(coarse)), math.fsum(fine), math.fsum(map(abs, fine)), start, end


@cache
def _rule(points: int) -> list[tuple[float, float]]:
    import numpy as np

    places, weights = np.polynomial.legendre.leggauss(points)
    return [(float(place + 1) / 2, float(weight) / 2) for place, weight in zip(places, weights, strict=True)]
