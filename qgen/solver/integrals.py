"""A definite integral, by Gauss–Legendre quadrature on pieces that are halved where it is worst."""

import heapq
import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache, partial
from itertools import pairwise

from qgen.solver.functions import Function, signature

INTEGRAL = "∫"
"""Its name among a question's functions, which no author can call. They write `integrate`."""
_Integrand = Callable[[float], float]

_MOST_HALVINGS = 300
_ACCURACY = 1e-11
_SAME = 1e-8
_VANISHING = 1e-30
_FIRST_CUT = 0.4142
"""Not a half, or the two sides of a pole in the middle would cancel."""


def integral_function(*, seeks_peaks: bool) -> Function:
    call = partial(integral, seeks_peaks=seeks_peaks)
    return Function(f"{INTEGRAL}(f, low, high)", "A definite integral.", call, signature(["", "", ""], ""))


def integral(integrand: _Integrand, low: float, high: float, *, seeks_peaks: bool = True) -> float:
    """Right to about ten figures, or a ValueError. Either limit may be infinite.

    An integrand that all but vanishes somewhere may have a peak between the points that were tried, as a bell curve
    far from 0 has. With `seeks_peaks` it is then integrated again in many short stretches.
    """
    sizes = []

    def watched(x: float) -> float:
        sizes.append(abs(value := integrand(x)))
        return value

    if math.isinf(low) or math.isinf(high):
        whole = _on_unit_span(lambda t: watched(math.tan(t)) / math.cos(t) ** 2, math.atan(low), math.atan(high))
    else:
        whole = _on_unit_span(watched, low, high)
    found = _settled([whole])
    if seeks_peaks and low != high and min(sizes) <= _VANISHING * max(sizes):
        with suppress(ArithmeticError, ValueError):  # far out, a term such as exp(x) may have no value
            again = _settled(_stretches(integrand, *sorted((low, high)))) * (1 if low < high else -1)
            return found if math.isclose(found, again, rel_tol=_SAME) else again
    return found


def _on_unit_span(integrand: _Integrand, low: float, high: float) -> _Integrand:
    """With the same integral from 0 to 1, and the points crowded at the ends, where 1/√x has no value."""
    return lambda t: integrand(low + (high - low) * t * t * (3 - 2 * t)) * (high - low) * 6 * t * (1 - t)


def _stretches(integrand: _Integrand, low: float, high: float) -> list[_Integrand]:
    """Cut at each half power of ten from 0 and from either limit. An infinite tail is taken in 1/x."""
    starts = {0.0, *filter(math.isfinite, (low, high))}
    cuts = {start + sign * 10 ** (half / 2) for start in starts for sign in (1, -1) for half in range(-16, 25)}
    edges = sorted({x for x in (*cuts, *starts) if low <= x <= high})
    found = [_on_unit_span(integrand, a, b) for a, b in pairwise(edges)]
    for limit, edge in ((low, edges[0]), (high, edges[-1])):
        if math.isinf(limit):
            found.append(_on_unit_span(partial(_tail, integrand, edge), 0, 1))
    return found


def _tail(integrand: _Integrand, edge: float, share: float) -> float:
    return integrand(edge / share) * abs(edge) / share**2


def _settled(integrands: Sequence[_Integrand]) -> float:
    """The sum of their integrals from 0 to 1."""
    spans = ((0, _FIRST_CUT), (_FIRST_CUT, 1))
    pieces = sorted((*_piece(one, *span), index) for index, one in enumerate(integrands) for span in spans)
    for _ in range(_MOST_HALVINGS):
        error, total, size = (math.fsum(piece[column] for piece in pieces) for column in range(3))
        if -error <= _ACCURACY * size:
            return float(f"{total:.14g}") if abs(total) > _ACCURACY * size else 0.0
        *_, start, end, index = heapq.heappop(pieces)
        for half in ((start, (start + end) / 2), ((start + end) / 2, end)):
            heapq.heappush(pieces, (*_piece(integrands[int(index)], *half), index))
    raise ValueError("the integral does not settle on a value")


def _piece(integrand: _Integrand, start: float, end: float) -> tuple[float, ...]:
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
