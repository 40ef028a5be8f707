"""The Schwarz-Christoffel map from a plain strip onto a layer that a dam's cut-offs slit from above.

The strip is 0 <= Im <= pi, and its real axis becomes the top of the layer. A place in the layer is `x + depth * 1j`,
in layer thicknesses, with x measured downstream from the heel.
"""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

_HALF_RULE = (
    (0.1834346424956498, 0.3626837833783620),
    (0.5255324099163290, 0.3137066458778873),
    (0.7966664774136267, 0.2223810344533745),
    (0.9602898564975363, 0.1012285362903763),
)
_GAUSS = tuple(((1 + sign * node) / 2, weight / 2) for node, weight in _HALF_RULE for sign in (-1, 1))
# The slope is infinite at a corner. Squaring the variable of integration makes it smooth.
_FROM_CORNER = tuple((node * node, 2 * node * weight) for node, weight in _GAUSS)
_INSIDE = 1e-5
"""How far a place on a cut-off is moved off it, to say which face is meant."""


@dataclass(frozen=True)
class StripMap:
    width: float
    vertices: tuple[float, ...]
    """The points of the strip's edge that become the structure's corners and tips, from upstream to downstream."""
    tips: tuple[int, ...]
    """Which of the vertices are the tips of cut-offs. The vertex on each side of one is a corner."""

    @staticmethod
    def of(width: float, heel: float, toe: float) -> "StripMap":
        """The map for a base of this width, with cut-offs of these depths. Any of the three may be 0."""
        sides = [side for side in (heel, heel, width, toe, toe) if side]
        tips = (1,) * bool(heel) + (len(sides) - 1,) * bool(toe)

        def trial(logs: Sequence[float]) -> StripMap:
            ends = [0.0, *accumulate(math.exp(log) for log in logs)]
            return StripMap(width, tuple(end - ends[-1] / 2 for end in ends), tips)

        def misfit(logs: Sequence[float]) -> list[float]:
            made = trial(logs)
            lengths = (abs(made.between(a, b)) for a, b in pairwise(made.vertices))
            return [math.log(length / side) for length, side in zip(lengths, sides, strict=True)]

        # Newton's method on the logarithms of the gaps, from the exact gaps of each side standing alone.
        first, last = (2 * math.acosh(1 / math.cos(math.pi * depth / 2)) for depth in (heel, toe))
        logs = [math.log(gap) for gap in (first, first, math.pi * width, last, last) if gap]
        for _ in range(40):
            errors = misfit(logs)
            if max(map(abs, errors)) < 1e-9:
                return trial(logs)
            import numpy as np  # a pile that stands alone needs no step

            nudged = [misfit([log + 1e-5 * (i == j) for j, log in enumerate(logs)]) for i in range(len(logs))]
            change = np.linalg.solve((np.array(nudged) - errors).T / 1e-5, errors)
            logs = (logs - change / max(1, abs(change).max())).tolist()
        raise ValueError("the cut-offs are too close together for their depth")

    @cached_property
    def _corners(self) -> tuple[float, ...]:
        return tuple(self.vertices[tip + side] for tip in self.tips for side in (-1, 1))

    @cached_property
    def _slits(self) -> tuple[tuple[float, ...], ...]:
        return tuple(tuple(math.exp(vertex) for vertex in self.vertices[tip - 1 : tip + 2]) for tip in self.tips)

    @cached_property
    def _anchor(self) -> complex:
        """The place of the strip's point pi * 1j, which lies on the impervious base."""
        return self.between(self.vertices[0], math.pi * 1j)

    def slope(self, point: complex) -> complex:
        power, slope = cmath.exp(point), complex(1 / math.pi)
        for before, tip, after in self._slits:
            slope *= (power - tip) / (cmath.sqrt(power - before) * cmath.sqrt(power - after))
        return slope

    def between(self, start: complex, end: complex) -> complex:
        """How far apart two points of the strip are in the layer: the integral of the slope."""
        step, middle = end - start, (start + end) / 2
        if abs(step) < 1e-12:
            return 0j
        is_from, is_to = start in self._corners, end in self._corners
        room = min([math.pi, *(abs(middle - corner) for corner in self._corners if corner not in (start, end))])
        if abs(step) * (1 + is_from) > room or (is_from and is_to):
            return self.between(start, middle) + self.between(middle, end)
        if is_to:
            return -self.between(end, start)
        rule = _FROM_CORNER if is_from else _GAUSS
        return step * sum(weight * self.slope(start + node * step) for node, weight in rule)

    def place(self, point: complex) -> complex:
        """Where a point of the strip lies in the layer."""
        return self._anchor + self.between(math.pi * 1j, point)

    def point(self, place: complex) -> complex:
        """The point of the strip that lies at a place in the layer.

        A place on a cut-off is on its outer face, but one at the very top is on the underside of the base.
        """
        x, depth = place.real, place.imag
        if self.width and (0 < x < self.width or (depth == 0 and 0 <= x <= self.width)):
            clear = self.width / 2
            x = min(max(x, _INSIDE * (1 in self.tips)), self.width - _INSIDE * (len(self.vertices) - 2 in self.tips))
        else:
            clear = x - 0.3 if x <= 0 else x + 0.3
            x += math.copysign(_INSIDE, clear) if depth == 0 else 0
        # Newton's method in short steps, by a route that keeps clear of the cut-offs until the last leg.
        point, here = math.pi * 1j, self._anchor
        route = ((complex(clear, 1), 1e-2), (complex(clear, max(depth, 0.05)), 1e-3), (complex(x, depth), 1e-11))
        for target, near in route:
            for _ in range(200):
                if abs(target - here) < near:
                    break
                step = (target - here) / self.slope(point)
                room = min([math.pi, *(abs(point - self.vertices[tip + i]) for tip in self.tips for i in (-1, 0, 1))])
                moved = point + step * min(1, 0.4 * room / abs(step))
                moved = complex(moved.real, min(max(moved.imag, 0.0), math.pi))
                point, here = moved, here + self.between(point, moved)
        return point
