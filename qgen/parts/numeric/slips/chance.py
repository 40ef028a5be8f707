"""How much likelier a typed number is under some explanation than by chance. Distances are shares of the number."""

import math
from dataclasses import dataclass

SURE = 10.0
"""The odds against chance at which a slip is credited with no person's look."""
POSSIBLE = 0.7
"""The odds at which it is suggested to a person."""
_FURTHEST = 3.0
"""Standard deviations, beyond which a number does not match at all."""
_LEAST_SPREAD = 0.0003


@dataclass(frozen=True)
class WrittenNumber:
    """A student's answer, in SI."""

    value: float
    rounding: float
    """Half a unit of its last figure, as a share of it: 0.05 / 37.6 for 37.6."""


def closeness(written: WrittenNumber, value: float, spread: float) -> float:
    """How densely students whose working leads to `value` write numbers like this one. 0 where they do not.

    Half of them round as they go, with the standard deviation `spread`, and half only at the end.
    """
    distance, half = abs(written.value - value) / abs(written.value), written.rounding
    density = 0.0
    for deviation in (_LEAST_SPREAD, math.hypot(_LEAST_SPREAD, spread)):
        if distance <= half + _FURTHEST * deviation:
            scale = deviation * math.sqrt(2)
            rounds_to_it = (math.erf((distance + half) / scale) - math.erf((distance - half) / scale)) / 2
            density += 0.5 * rounds_to_it / (2 * half)
    return density


def widest_match(written: WrittenNumber, spread: float) -> float:
    """How far from the written number, in SI, a value can be and have any closeness."""
    return (written.rounding + _FURTHEST * math.hypot(_LEAST_SPREAD, spread)) * abs(written.value)


def by_chance(written: WrittenNumber, expected: float) -> float:
    """How densely wrong numbers with no simple cause fall there. Most are within a factor of two of what is right."""
    if not expected:
        return 0.1
    distance = abs(math.log(abs(written.value)) - math.log(abs(expected)))
    density = 0.75 * _laplace(distance, 0.45) + 0.25 * _laplace(min(distance, 20), 2.5)
    return density if written.value * expected > 0 else density / 20


def _laplace(distance: float, scale: float) -> float:
    return math.exp(-distance / scale) / (2 * scale)
