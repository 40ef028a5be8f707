"""Decimal arithmetic that is the same whatever the calling program has done to its own `decimal` context."""

import decimal
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def standard_context(digits: int = 28) -> decimal.Context:
    """Python's defaults, spelled out, since a program may change `decimal.DefaultContext` too."""
    traps = [decimal.InvalidOperation, decimal.DivisionByZero, decimal.Overflow]
    return decimal.Context(digits, decimal.ROUND_HALF_EVEN, -999_999, 999_999, 1, 0, [], traps)


def in_standard_context(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """For every public function. The caller's context is put back afterwards."""

    @wraps(function)
    def guarded(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        with decimal.localcontext(standard_context()):
            return function(*args, **kwargs)

    return guarded
