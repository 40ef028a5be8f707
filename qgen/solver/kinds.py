"""What is known of a value before any draw: whether it is a number, a word or a truth, and its dimension."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from qgen.errors import QgenError
from qgen.solver.dimension import PLAIN, Dimension
from qgen.solver.units import Unit

Scalar = float | str | bool
Value = Scalar | tuple[Scalar, ...]
"""Numbers are in SI."""

# A bare number past these sizes, beside a percentage or an angle, was meant in per cent or in degrees.
_LARGEST_BARE = {"%": 3.0, "deg": math.tau + 1e-9}


@dataclass(frozen=True)
class Kind:
    base: Literal["number", "word", "truth"] = "number"
    dimension: Dimension = PLAIN
    is_list: bool = False
    words: frozenset[str] = frozenset()
    """Every word that it might be."""
    constant: float | None = None
    """Its value, where it is made of bare numbers alone."""
    scale: str = ""
    """`%` or `deg`, where it is written in one of those."""

    @staticmethod
    def of(unit: Unit, is_list: bool = False) -> "Kind":
        scale = "deg" if unit.is_angle else "%" if unit.text == "%" else ""
        return Kind(dimension=unit.dimension, is_list=is_list, scale=scale)

    def fits(self, dimension: Dimension) -> bool:
        """Whether it is a number of this dimension. A bare 0 is of every dimension."""
        return self.base == "number" and (self.dimension == dimension or self.constant == 0)

    def __str__(self) -> str:
        one = {"word": "a word", "truth": "true or false"}.get(self.base) or str(self.dimension)
        return f"a list, each {one}" if self.is_list else one


TRUTH = Kind("truth")


def common(kinds: Sequence[Kind], doing: str) -> Kind:
    """The kind that all of these share, as they must to be added, compared or chosen between."""
    first = next((kind for kind in kinds if kind.constant != 0), kinds[0])
    scale = next((kind.scale for kind in kinds if kind.scale), "")
    for kind in kinds:
        if kind.base != first.base or (kind.base == "number" and not kind.fits(first.dimension)):
            bare = kind.constant is not None or first.constant is not None
            hint = ' Give a constant its unit, as in quantity(2, "m").' if bare else ""
            raise QgenError(f"cannot {doing} {first} and {kind}: their dimensions differ.{hint}")
        if scale and kind.constant is not None and abs(kind.constant) > _LARGEST_BARE[scale]:
            meaning = f"{kind.constant * 100:g}%" if scale == "%" else f"{kind.constant:g} radians"
            raise QgenError(
                f"a bare {kind.constant:g} beside a value in {scale} means {meaning}. "
                f'Write quantity({kind.constant:g}, "{scale}") if that is what you mean.'
            )
    words = frozenset[str]().union(*(kind.words for kind in kinds))
    return replace(first, is_list=any(kind.is_list for kind in kinds), words=words, constant=None, scale=scale)


def numbers(kinds: Sequence[Kind], user: str) -> None:
    """Refuse whatever is not a number."""
    for kind in kinds:
        if kind.base != "number":
            raise QgenError(f"{user} needs numbers, but is given {kind}.")
