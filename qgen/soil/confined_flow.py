"""Steady flow under a sheet pile or a flat-based dam, solved exactly by conformal mapping.

The layer is uniform, endless and level, on an impervious base. In the strip of `StripMap` every structure is a flat
weir, and Jacobi's sn maps a rectangle of head against flow onto that. Lengths are in layer thicknesses. `head` is the
share of the head difference that is left, and `flow` is the share of the discharge between a place and the structure.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import pairwise

from qgen.soil.strip_map import StripMap

_SAG = 0.001
"""How far a drawn line may stray from the true curve."""


@dataclass(frozen=True)
class ConfinedFlow:
    strip: StripMap

    @cached_property
    def _moduli(self) -> list[float]:
        half = self.strip.vertices[-1] / 2
        return _landen(math.tanh(half), 1 / math.cosh(half))

    @cached_property
    def shape_factor(self) -> float:
        """Nf/Nd of a net of squares, which is K'/2K."""
        half = self.strip.vertices[-1] / 2
        complementary = _landen(1 / math.cosh(half), math.tanh(half))
        return math.prod(1 + k for k in complementary[1:]) / (2 * math.prod(1 + k for k in self._moduli[1:]))

    def head(self, place: complex) -> float:
        sn = cmath.tanh(_strip_point(self.strip, place) / 2) / self._moduli[0]
        for k, smaller in pairwise(self._moduli):
            sn = 2 * sn / ((1 + smaller) * (1 + cmath.sqrt(1 - (k * sn) ** 2)))
        return 0.5 - cmath.asin(sn).real / math.pi

    def place(self, head: float, flow: float) -> complex:
        """Where an equipotential crosses a flow line."""
        return self.strip.place(self._point(head, flow))

    def flow_line(self, flow: float, heads: Sequence[float]) -> list[complex]:
        """A flow line from the first of these heads to the last, with a point at each."""
        return self._trace(lambda head: self._point(head, flow), heads)

    def equipotential(self, head: float, flows: Sequence[float]) -> list[complex]:
        """An equipotential from the first of these flow lines to the last, with a point on each."""
        return self._trace(lambda flow: self._point(head, flow), flows)

    def _point(self, head: float, flow: float) -> complex:
        # sn has a pole in the middle of the impervious base, so that is never quite reached.
        sn = cmath.sin(math.pi * complex(0.5 - head, min(flow, 1 - 1e-9) * self.shape_factor))
        for k in reversed(self._moduli[1:]):
            sn = (1 + k) * sn / (1 + k * sn * sn)
        point = 2 * cmath.atanh(self._moduli[0] * sn)
        return complex(point.real, abs(point.imag))

    def _trace(self, point: Callable[[float], complex], stops: Sequence[float]) -> list[complex]:
        point = cache(point)
        line = [self.strip.place(point(stops[0]))]

        def extend(start: float, end: float) -> None:
            middle = (start + end) / 2
            first = self.strip.between(point(start), point(middle))
            second = self.strip.between(point(middle), point(end))
            if abs((first.conjugate() * second).imag) > 2 * _SAG * abs(first + second):
                extend(start, middle)
                extend(middle, end)
            else:
                line.extend([line[-1] + first, line[-1] + first + second])

        for start, end in pairwise(stops):
            extend(start, end)
        return line


def confined_flow(width: float, heel: float, toe: float) -> ConfinedFlow:
    """The flow under a base of this width, with cut-offs of these depths. A sheet pile is a toe cut-off alone."""
    if not (0 <= heel <= 0.95 and 0 <= toe <= 0.95):
        raise ValueError("a pile or a cut-off must go down no more than 95% of the way through the layer")
    if not 0 <= width <= 10:
        raise ValueError("the width of a dam must be between 0 and 10 times the thickness of the layer")
    if max(width, heel, toe) < 0.01:
        raise ValueError("the structure is too small beside the thickness of the layer")
    if width < min(heel, toe) / 2:
        raise ValueError("two cut-offs must be at least half the depth of the shorter one apart")
    return _solved(width, heel, toe)


@lru_cache(maxsize=4096)
def _solved(width: float, heel: float, toe: float) -> ConfinedFlow:
    return ConfinedFlow(StripMap.of(width, heel, toe))


@lru_cache(maxsize=4096)
def _strip_point(strip: StripMap, place: complex) -> complex:
    """The same few places, such as a pile's tip, are asked for with every number of drops."""
    return strip.point(place)


def _landen(k: float, complement: float) -> list[float]:
    """The modulus k, and the ever smaller moduli of Landen's transformation."""
    moduli = [k]
    while k > 1e-16:
        k, complement = (k / (1 + complement)) ** 2, 2 * math.sqrt(complement) / (1 + complement)
        moduli.append(k)
    return moduli
