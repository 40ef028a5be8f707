"""The functions that take words as well as numbers: one to make a word of pieces, and one to tell values apart."""

from collections.abc import Sequence
from itertools import combinations, product
from math import prod
from typing import Any

from qgen.errors import QgenError
from qgen.solver.dimension import PLAIN
from qgen.solver.evaluation import is_among
from qgen.solver.exactness import exact_number
from qgen.solver.functions import Function
from qgen.solver.kinds import TRUTH, Kind, common, flat

_MOST_WORDS = 500
_LONGEST = 200


def _concat(*pieces: Any) -> str:
    word = "".join(piece if isinstance(piece, str) else _digits(piece) for piece in flat(pieces))
    if len(word) > _LONGEST:
        raise ValueError(f"concat makes a word of {_LONGEST} characters at most")
    return word


def _digits(number: float) -> str:
    if (exact := exact_number(number)) is None:
        raise ValueError(f"concat is given {number:g}, whose decimals do not end. Round it first")
    return f"{exact.normalize() + 0:f}"


def _word(name: str, kinds: Sequence[Kind]) -> Kind:
    if not all(kind.base == "word" or kind.fits(PLAIN) for kind in kinds):
        raise QgenError(f'{name} joins words and plain numbers. Drop a unit with number(x, "unit").')
    is_known = all(kind.words and not kind.is_list and not kind.is_open for kind in kinds)
    if not is_known or prod(len(kind.words) for kind in kinds) > _MOST_WORDS:
        return Kind("word", is_open=True)
    return Kind("word", words=frozenset(map("".join, product(*(kind.words for kind in kinds)))))


def _all_different(*values: Any) -> bool:
    compared = [tuple(flat(value)) for value in (values if len(values) > 1 else values[0])]
    return not any(
        len(first) == len(second) and all(is_among(a, (b,)) for a, b in zip(first, second, strict=True))
        for first, second in combinations(compared, 2)
    )


def _compared(name: str, kinds: Sequence[Kind]) -> Kind:
    if len({kind.is_list for kind in kinds}) > 1 or (len(kinds) == 1 and not kinds[0].is_list):
        raise QgenError(
            f"{name} needs one list, several values, or several lists. Put lists and values in one with join."
        )
    common(kinds, "compare")
    return TRUTH


WORD_FUNCTIONS = (
    Function(
        "concat(x, ...)",
        'One word of these words, plain numbers and lists: concat("A", n) is A12.',
        _concat,
        _word,
        takes_lists=True,
        is_exact=True,
    ),
    Function(
        "all_different(x, ...)",
        "Whether no two are the same: of these values, of these whole lists, or of the entries of one list.",
        _all_different,
        _compared,
        takes_lists=True,
        takes_matrices=True,
    ),
)
