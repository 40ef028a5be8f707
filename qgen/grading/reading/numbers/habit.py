"""Whether somebody writes decimal commas, which settles what they mean by 54.413."""

import re
from collections.abc import Iterable

_DIGITS = re.compile(r"(?:[^=]*=)?\s*[-−+]?(\d[\d.,]*\d)(?:[eE][-+]?\d+)?(?:\s*[^\d\s.,][^.,]*)?\s*")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_WITH_COMMA = re.compile(r"\d+,\d+|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?")
_WITH_POINT = re.compile(r"\d+\.\d+|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d+)?")
_NEARLY_ALL = 0.9


def has_decimal_commas(answers: Iterable[str], otherwise: bool = False) -> bool:
    """Whether nearly all the numbers that show their decimal sign have a comma. `otherwise` is for when none shows it.

    `62,32` and `6.252.300` show a comma, `62.32` shows a point, and `54.413` shows nothing.
    """
    numbers = [found[1] for answer in answers if (found := _DIGITS.fullmatch(answer[:100]))]
    telling = [number for number in numbers if not _EITHER.fullmatch(number)]
    commas = sum(_WITH_COMMA.fullmatch(number) is not None for number in telling)
    points = sum(_WITH_POINT.fullmatch(number) is not None for number in telling)
    return commas >= _NEARLY_ALL * (commas + points) if commas or points else otherwise
