"""The functions that describe a list of readings, fit a straight line to two, or make a list."""

import statistics
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgen.errors import QgenError
from qgen.solver.dimension import PLAIN
from qgen.solver.draw import MAX_LIST
from qgen.solver.functions import NOISE, Function
from qgen.solver.kinds import Kind, common, numbers

Readings = tuple[float, ...]


def entry_kind(name: str, kinds: Sequence[Kind]) -> Kind:
    """The kind of one entry of the last list."""
    numbers(kinds, name)
    if not all(kind.is_list for kind in kinds):
        raise QgenError(f"{name} needs a list, but is given a single value. Write several values as [a, b, c].")
    return replace(kinds[-1], is_list=False)


def _gradient(name: str, kinds: Sequence[Kind]) -> Kind:
    return Kind(dimension=entry_kind(name, kinds).dimension / kinds[0].dimension)


def _length(name: str, kinds: Sequence[Kind]) -> Kind:
    if not kinds[0].is_list:
        raise QgenError(f"{name} needs a list, but is given a single value.")
    return Kind()


def stdev(readings: Readings) -> float:
    if len(readings) < 2:
        raise ValueError("stdev needs two readings or more")
    mean = statistics.fmean(readings)
    spread: float = (sum((reading - mean) ** 2 for reading in readings) / (len(readings) - 1)) ** 0.5
    return 0.0 if spread < NOISE * abs(mean) else spread


def _line(xs: Readings, ys: Readings) -> tuple[float, float]:
    """The slope and the intercept. Either is 0 where it is only float noise."""
    if len(xs) != len(ys):
        raise ValueError(f"a line is fitted to lists of different lengths, {len(xs)} and {len(ys)}")
    if len(set(xs)) < 2:
        raise ValueError("a line cannot be fitted unless two of the x values differ")
    slope, intercept = statistics.linear_regression(xs, ys)
    noise = NOISE * max(map(abs, ys))
    return 0.0 if abs(slope) * (max(xs) - min(xs)) < noise else slope, 0.0 if abs(intercept) < noise else intercept


def _spaced(name: str, kinds: Sequence[Kind]) -> Kind:
    numbers(kinds, name)
    if any(kind.is_list for kind in kinds) or not kinds[2].fits(PLAIN):
        raise QgenError(f"{name} needs two single values and a count, as in {name}(0, H, 50).")
    return replace(common(kinds[:2], "go between"), is_list=True)


def _linspace(first: float, last: float, count: float) -> Readings:
    if count not in range(2, MAX_LIST + 1):
        raise ValueError(f"linspace makes from 2 to {MAX_LIST} values")
    return tuple(first + (last - first) * index / (count - 1) for index in range(int(count)))


def _sorted(name: str, kinds: Sequence[Kind]) -> Kind:
    _length(name, kinds)
    return kinds[0]


def _joined(name: str, kinds: Sequence[Kind]) -> Kind:
    return replace(common(kinds, name), is_list=True)


def _sort(entries: tuple[Any, ...]) -> tuple[Any, ...]:
    return tuple(sorted(entries, key=lambda entry: entry.casefold() if isinstance(entry, str) else entry))


def _join(*pieces: Any) -> tuple[Any, ...]:
    entries = tuple(entry for piece in pieces for entry in (piece if isinstance(piece, tuple) else (piece,)))
    if len(entries) > MAX_LIST:
        raise ValueError(f"join makes a list of {MAX_LIST} entries at most")
    return entries


LIST_FUNCTIONS = (
    Function("sort(list)", "The entries in rising or alphabetical order.", _sort, _sorted, takes_lists=True),
    Function("join(x, ...)", "One list of these lists and values, in turn.", _join, _joined, takes_lists=True),
    Function("linspace(first, last, count)", "A list of evenly spaced values.", _linspace, _spaced, takes_lists=True),
    Function("len(list)", "The number of entries.", lambda xs: float(len(xs)), _length, r"\text{count}", True),
    Function("median(list)", "The middle entry, or the mean of the two.", statistics.median, entry_kind, "", True),
    Function("stdev(list)", "The sample standard deviation, which divides by n − 1.", stdev, entry_kind, "", True),
    Function(
        "slope(xs, ys)",
        "The slope of the least-squares line of y on x. The x values come first.",
        lambda xs, ys: _line(xs, ys)[0],
        _gradient,
        takes_lists=True,
    ),
    Function(
        "intercept(xs, ys)",
        "The value of that line at x = 0.",
        lambda xs, ys: _line(xs, ys)[1],
        entry_kind,
        takes_lists=True,
    ),
)
