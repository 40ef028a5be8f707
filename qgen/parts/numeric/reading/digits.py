"""The number at the start of an answer, in any usual notation, and whether its writer uses decimal commas."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from qgen.parts.characters import Unreadable

_DIGITS = r"(?:\d+(?:[.,]\d+|[ ']\d{3}(?!\d)|·(?!10 ?(?:\^|\*\*|-))\d+)*|[.,]\d+)"
_POWER = r"(?:[-+]? ?\d+|\( ?[-+]? ?\d+ ?\)|\{ ?[-+]? ?\d+ ?\})"
_TEN = r"10 ?(?:\^|\*\*) ?"
_NUMBER = re.compile(
    rf"(?P<sign>[-+]?) ?(?:{_TEN}(?P<alone>{_POWER})|(?P<digits>{_DIGITS})(?:\.(?= ?[^\d .]))?"
    rf"(?:(?: ?[eE]| ?[xX×*·] ?{_TEN}| {_TEN})(?P<power>{_POWER})"
    rf"|(?: ?[xX×*·] ?(?:10 ?[eE]|10(?=-)|[eE]\^?)| ?[eE]\^(?=[({{]?-))(?P<loose>{_POWER})"
    rf"| ?[/⁄] ?(?P<under>(?!0\d)\d+(?:\.\d+)?))?)"
)
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?P<comma>[,. '])(?:\d{3}(?P=comma))*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})"
    r"(?:(?P<point>[.,])(?P<decimals>\d+))?"
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_UNGROUPED = re.compile(r"(?P<whole>\d*)(?:(?P<point>[.,·])(?P<decimals>(?:\d{3} )*\d+))?")
_WHOLE_ANSWER = re.compile(r"(?:[^=]*=)?\s*[-−+]?(\d[\d.,]*\d)(?:[eE][-+]?\d+)?(?:\s*[^\d\s.,][^.,]*)?\s*")
_WITH_COMMA = re.compile(r"\d+,\d+|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?")
_WITH_POINT = re.compile(r"\d+\.\d+|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d+)?")
_NEARLY_ALL = 0.9


@dataclass(frozen=True)
class Digits:
    values: tuple[float, ...]
    """Likeliest first."""
    rest: str
    is_interpreted: bool


def read_digits(text: str, has_decimal_commas: bool = False) -> Digits:
    """The number that tidied text starts with, and what follows it."""
    found = _NUMBER.match(text)
    if found is None:
        raise Unreadable("It is not a single number.")
    decimals = _decimals(found["digits"] or "1")
    may_be_thousands = has_decimal_commas and _THOUSANDS.fullmatch(found["digits"] or "") is not None
    if may_be_thousands:
        whole, rest = re.split("[.,]", found["digits"])
        decimals = [whole + rest, f"{whole}.{rest}"][:: 1 if "." in found["digits"] else -1]
    power = re.sub(r"[ (){}]", "", found["alone"] or found["power"] or found["loose"] or "0")
    under = float(found["under"] or 1)
    if not under:
        raise Unreadable("It divides by zero.")
    values = tuple(float(f"{found['sign']}{decimal}e{power}") / under + 0.0 for decimal in decimals)
    if not all(map(math.isfinite, values)) or (0 in values and decimals[0].strip("0.")):
        raise Unreadable("The number is too large or too small to work with.")
    has_other_point = any("." in group and "." not in (found["digits"] or ".") for group in decimals)
    is_interpreted = has_other_point or may_be_thousands or bool(found["loose"] or found["under"])
    return Digits(
        values if power == "0" else tuple(sorted(values, key=abs)), text[found.end() :].strip(), is_interpreted
    )


def _decimals(digits: str) -> list[str]:
    """What the digits may stand for, with a point and no grouping. A lone point is always a decimal point."""
    if digits.replace(".", "", 1).isdigit():
        return [digits]
    grouped, ungrouped = _GROUPED.fullmatch(digits), _UNGROUPED.fullmatch(digits)
    if grouped and grouped["point"] == (grouped["comma"] or ","):
        grouped = None
    readings = [
        re.sub(r"\D", "", found["whole"]) + (f".{found['decimals'].replace(' ', '')}" if found["point"] else "")
        for found in (grouped, ungrouped)
        if found
    ]
    if not readings:
        raise Unreadable(f"The digits {digits} do not make one number.")
    return readings


def has_decimal_commas(answers: Iterable[str], otherwise: bool = False) -> bool:
    """Whether nearly all the numbers that show their decimal sign have a comma. `otherwise` is for when none shows it.

    `62,32` and `6.252.300` show a comma, `62.32` shows a point, and `54.413` shows nothing.
    """
    shown = Counter(map(_sign_shown, answers))
    commas, points = shown[","], shown["."]
    return commas >= _NEARLY_ALL * (commas + points) if commas or points else otherwise


@lru_cache(maxsize=100_000)
def _sign_shown(answer: str) -> str:
    """The desk asks again of the whole class each time that an answer is typed."""
    found = _WHOLE_ANSWER.fullmatch(answer[:100])
    if not found or _THOUSANDS.fullmatch(found[1]):
        return ""
    return "," if _WITH_COMMA.fullmatch(found[1]) else "." if _WITH_POINT.fullmatch(found[1]) else ""
