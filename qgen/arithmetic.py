"""What a plain number is, and decimal arithmetic that the calling program's own `decimal` context cannot alter."""

import decimal
import re
from collections.abc import Iterator
from contextlib import contextmanager


def number_pattern(exponent_digits: int) -> str:
    """-12, 0.5, .5, 5. or 2e-3, in the digits of any script. No longer run of digits is taken for a number."""
    return rf"[-+]?(?:\d{{1,30}}(?:\.\d{{0,30}})?|\.\d{{1,30}})(?:[eE][-+]?\d{{1,{exponent_digits}}})?"


PLAIN_NUMBER = re.compile(number_pattern(exponent_digits=3))
FINITE_NUMBER = re.compile(f"(?a:{number_pattern(exponent_digits=2)})")
"""One that a float can hold, in ASCII digits. This is what a question file takes for a number and not a word."""


def plain_decimal(text: str) -> decimal.Decimal | None:
    """The number in a cell, with a decimal point or a decimal comma. None if the cell holds anything else."""
    text = text.replace(",", ".")
    return decimal.Decimal(text) if PLAIN_NUMBER.fullmatch(text) else None


def standard_context(digits: int = 28) -> decimal.Context:
    """Python's defaults, spelled out, since a program may change `decimal.DefaultContext` too."""
    traps = [decimal.InvalidOperation, decimal.DivisionByZero, decimal.Overflow]
    return decimal.Context(digits, decimal.ROUND_HALF_EVEN, -999_999, 999_999, 1, 0, [], traps)


@contextmanager
def _standard() -> Iterator[None]:
    with decimal.localcontext(standard_context()):
        yield


in_standard_context = _standard()
"""A decorator for every public function. The caller's context is put back afterwards."""
