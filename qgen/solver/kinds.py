"""What is known of a value before any draw: whether it is a number, a word or a truth, and its dimension."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from qgen.errors import QgenError
from qgen.solver.dimension import PLAIN, Dimension
from qgen.solver.units import Unit

Scalar = float | str | bool
Value = Scalar | tuple["Value", ...]
"""Numbers are in SI. A matrix is a tuple of rows."""
Shape = tuple[int | None, ...]
"""A list's length, or a matrix's rows and columns. None is a size that differs from draw to draw."""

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
    shape: Shape = field(default=(), compare=False)
    is_open: bool = False
    """Whether it is a word that may be none of `words`, since it is made from numbers or from too many pieces."""

    def __post_init__(self) -> None:
        if self.is_list != bool(self.shape):
            object.__setattr__(self, "shape", (None,) if self.is_list else ())

    @staticmethod
    def of(unit: Unit, is_list: bool = False) -> "Kind":
        scale = "deg" if unit.is_angle else "%" if unit.text == "%" else ""
        return Kind(dimension=unit.dimension, is_list=is_list, scale=scale)

    def shaped(self, shape: Shape) -> "Kind":
        return replace(self, is_list=bool(shape), shape=shape)

    @property
    def is_matrix(self) -> bool:
        return len(self.shape) == 2

    @property
    def length(self) -> int | None:
        """The number of entries, where it is a list that has as many in every draw."""
        return self.shape[0] if len(self.shape) == 1 else None

    @property
    def entry(self) -> "Kind":
        """One entry of a list, or one row of a matrix."""
        return self.shaped(self.shape[1:])

    @property
    def size(self) -> str:
        """`2 × 3` for a matrix, and `3 entries` for a list."""
        return " × ".join(str(side or "n") for side in self.shape) + ("" if self.is_matrix else " entries")

    def fits(self, dimension: Dimension) -> bool:
        """Whether it is a number of this dimension. A bare 0 is of every dimension."""
        return self.base == "number" and (self.dimension == dimension or self.constant == 0)

    def __str__(self) -> str:
        one = {"word": "a word", "truth": "true or false"}.get(self.base) or str(self.dimension)
        return f"a {'matrix' if self.is_matrix else 'list'}, each {one}" if self.is_list else one


TRUTH = Kind("truth")


def flat(value: Any) -> Iterator[Any]:
    """A single value, the entries of a list, or those of a matrix row by row."""
    if isinstance(value, tuple):
        for entry in value:
            yield from flat(entry)
    else:
        yield value


def shape_of_value(value: Any) -> tuple[int, ...]:
    return (len(value), *shape_of_value(value[0])) if isinstance(value, tuple) else ()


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
    is_list, is_open = any(kind.is_list for kind in kinds), any(kind.is_open for kind in kinds)
    return replace(first, is_list=is_list, words=words, constant=None, scale=scale, is_open=is_open)


def numbers(kinds: Sequence[Kind], user: str) -> None:
    """Refuse whatever is not a number."""
    for kind in kinds:
        if kind.base != "number":
            raise QgenError(f"{user} needs numbers, but is given {kind}.")
