"""The functions of a first course in statistics that describe one list of readings, or two."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import replace

from qgen.errors import QgenError
from qgen.solver.dimension import PLAIN
from qgen.solver.functions import NOISE, Function
from qgen.solver.kinds import Kind
from qgen.solver.readings import Readings, entry_kind, stdev

_OFFSETS = {4: (0, 0), 5: (0, 0.5), 6: (1, 0), 7: (-1, 1), 8: (1 / 3, 1 / 3), 9: (1 / 4, 3 / 8)}
"""For each of Hyndman and Fan's types that interpolate: a and b, where the quantile has the rank (n + a) p + b."""


def quantile(readings: Readings, p: float, rule: float = 7) -> float:
    if not 0 <= p <= 1:
        raise ValueError(f"a quantile's share must be from 0 to 1, but is {p:g}")
    if rule not in (1, 2, *_OFFSETS):
        raise ValueError("a quantile's type must be 1, 2, or from 4 to 9")
    ordered = sorted(readings)

    def ranked(rank: int) -> float:
        return ordered[min(max(rank, 1), len(ordered)) - 1]

    if rule in (1, 2):
        rank = len(ordered) * p
        if abs(rank - round(rank)) > NOISE * rank:
            return ranked(math.ceil(rank))
        return ranked(round(rank)) if rule == 1 else (ranked(round(rank)) + ranked(round(rank) + 1)) / 2
    more, shift = _OFFSETS[int(rule)]
    below, share = divmod((len(ordered) + more) * p + shift, 1)
    return ranked(int(below)) + share * (ranked(int(below) + 1) - ranked(int(below)))


def quartile(readings: Readings, which: float) -> float:
    """2, 4 and 6 for the readings 1 to 7."""
    if which not in (1, 2, 3) or len(readings) < 2:
        raise ValueError("quartile needs two readings or more, and 1, 2 or 3")
    ordered, half = sorted(readings), len(readings) // 2
    return statistics.median({1: ordered[:half], 2: ordered, 3: ordered[-half:]}[int(which)])


def _correlation(xs: Readings, ys: Readings) -> float:
    if len(xs) != len(ys) or not stdev(xs) or not stdev(ys):
        raise ValueError("a correlation needs two lists of one length, whose entries are not all the same")
    found = statistics.correlation(xs, ys)
    return 0.0 if abs(found) < NOISE else max(-1.0, min(found, 1.0))


def _ranked(name: str, kinds: Sequence[Kind]) -> Kind:
    if any(kind.is_list or not kind.fits(PLAIN) for kind in kinds[1:]):
        raise QgenError(f"{name} needs a list, and then single plain numbers.")
    return entry_kind(name, kinds[:1])


def _squared(name: str, kinds: Sequence[Kind]) -> Kind:
    return Kind(dimension=entry_kind(name, kinds).dimension ** 2)


def _plain(name: str, kinds: Sequence[Kind]) -> Kind:
    return replace(entry_kind(name, kinds), dimension=PLAIN, scale="")


def _multiplied(name: str, kinds: Sequence[Kind]) -> Kind:
    dimension = entry_kind(name, kinds).dimension
    if dimension != PLAIN and not kinds[0].length:
        raise QgenError(f"{name} needs plain numbers, or a list that is as long in every draw.")
    return Kind(dimension=dimension ** (kinds[0].length or 1))


SPREAD_FUNCTIONS = (
    Function("product(list)", "The entries multiplied together.", math.prod, _multiplied, r"\Pi", True),
    Function(
        "variance(list)", "The sample variance, which divides by n − 1.", lambda xs: stdev(xs) ** 2, _squared, "", True
    ),
    Function(
        "quartile(list, k)",
        "For k = 1 or 3, the median of the lower or the upper half, neither of which has an odd list's middle entry.",
        quartile,
        _ranked,
        takes_lists=True,
    ),
    Function(
        "quantile(list, p, type)",
        "The value with the share p below it. `type` is as in R, but for 3. Left out it is 7, which interpolates at "
        "the rank (n − 1)p + 1, as spreadsheets do. 6 does so at (n + 1)p, and 2 takes the next entry after np, or "
        "the mean of two where np is whole.",
        quantile,
        _ranked,
        takes_lists=True,
        optional=1,
    ),
    Function("correlation(xs, ys)", "Pearson's correlation coefficient.", _correlation, _plain, takes_lists=True),
)
