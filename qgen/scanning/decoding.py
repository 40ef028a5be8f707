"""From the recogniser's chances to text. It knows how numbers are written, and nothing of what the answer should be."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain, groupby
from operator import itemgetter

from qgen.scanning.recogniser import Steps

_LOOK_ALIKES = {
    "0": "OoCD°Q〇○øØ∅θΦφ⁰。",
    "1": "lI|/\\i!丨∧ΛλAN¹()",
    "2": "Zz²£",
    "3": "³З",
    "4": "⁴yYчhH",
    "5": "Ss⁵",
    "6": "bG⁶",
    "7": "⁷>フ¥￥",
    "8": "⁸B&",
    "9": "gqP⁹",
    ".": "·•．・",
    ",": "，、",
    "-": "−–—一_~⁻－",
    "x": "X×*✕",
    "e": "E",
    "": " {}$",
}
_MEANT = {written: meant for meant, alike in _LOOK_ALIKES.items() for written in alike}
_OTHER_UNITS = ("m", "mm", "cm", "km", "m2", "m3", "kPa", "MPa", "Pa", "kN", "N", "kg", "%", "min", "days", "years")
"""What a student may write in place of the unit that is printed."""
_BEAM = 24
_MISSED_BY_TEXT, _MISSED_BY_DIGITS = 0.01, 0.001
"""For each network, the chance of a number that it did not offer."""
_POINT_OVERLOOKED = 0.1
"""How much the text model's 125 counts for 12.5, since it often overlooks a light point."""

_NUMBER = re.compile(
    r"(?P<digits>[-+]?(?:\d+(?:[.,]\d+)?|\.\d+|\d{1,3}(?:,\d{3})+(?:\.\d+)?))"
    r"(?:(?:x10\^?|e)(?P<power>[-+]?\d{1,3}))?"
    r"|10\^(?P<only_power>[-+]?\d{1,3})",
    re.ASCII,
)
_START_OF_NUMBER = re.compile(r"[-+]?(?:[\d,]*\.?\d*|[\d.,]*\d(?:x1?|(?:x10\^?|e)[-+]?\d{0,3}))|10\^[-+]?\d{0,3}")
_MAY_BE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?")
_UNIT_STARTS, _ENDED = "\t", "\n"
_CLOSING_MARKS = {".", ",", ":", "-", "="}
"""What people end an amount with, as in `12.` or `12.-`."""


@dataclass(frozen=True)
class ScannedNumber:
    digits: str
    """With a decimal point, unless it has a comma that may as well mark thousands: 3.75 for 3,75, but 3,750.

    It is empty for a bare power of ten.
    """
    power: str
    unit: str
    chance: float

    @property
    def text(self) -> str:
        number = f"{self.digits}x10^{self.power}".removeprefix("x") if self.power else self.digits
        return f"{number} {self.unit}".strip()

    def bears_out(self, other: "ScannedNumber") -> bool:
        """Whether this is all but the same amount: 71.23 bears out 71.28, since no mark turns on the difference."""
        if (self.power, self.unit) != (other.power, other.unit):
            return False
        if "," in self.digits + other.digits or not (self.digits and other.digits):
            return other.digits in (self.digits, self.digits.replace(",", "."))
        return math.isclose(float(self.digits), float(other.digits), rel_tol=0.002)


def plain_text(steps: Steps) -> tuple[str, float]:
    """The likeliest character of each slice, and the chance of the least sure of them."""
    likeliest = [max(step.items(), key=lambda entry: entry[1], default=("", 0.0)) for step in steps]
    runs = [(character, max(chance for _, chance in run)) for character, run in groupby(likeliest, lambda at: at[0])]
    return "".join(character for character, _ in runs).strip(), min(chance for _, chance in runs)


def numbers(steps: Steps, spellings: tuple[str, ...] = ()) -> list[ScannedNumber]:
    """The numbers that it may be, the likeliest first. `spellings` are those of the unit beside the box.

    The chances add up to less than 1 by as much as the writing looks like no number at all.
    """
    units = {_bare(unit): unit for unit in (*_OTHER_UNITS, *spellings) if unit}
    starts_of_units = {unit[:length] for unit in units for length in range(len(unit) + 1)}

    @cache
    def extended(text: str, character: str) -> list[str]:
        """The text with one more character, in each way that a number and its unit may start."""
        meant = _MEANT.get(character, character)
        if text.endswith(_ENDED):
            return [text] if meant in _CLOSING_MARKS else []
        number, has_unit, unit = text.partition(_UNIT_STARTS)
        is_unit = has_unit or (character in units and _NUMBER.fullmatch(text))  # 30° is not 300, nor 12s 125
        longer = [text + meant] if not is_unit and _START_OF_NUMBER.fullmatch(text + meant) else []
        unit += _bare(character)
        if unit in starts_of_units and _NUMBER.fullmatch(number):
            longer.append(f"{number}{_UNIT_STARTS}{unit}")
        return longer or ([text + _ENDED] if meant in _CLOSING_MARKS else [])

    chances: dict[tuple[str, str, str], float] = defaultdict(float)
    for text, chance in _likely_texts(steps, extended).items():
        number, _, unit = text.rstrip(f".,{_ENDED}").partition(_UNIT_STARTS)
        if (match := _NUMBER.fullmatch(number)) and (not unit or unit in units):
            digits, power = match["digits"] or "", match["power"] or match["only_power"] or ""
            digits = digits if _MAY_BE_THOUSANDS.fullmatch(digits) else digits.replace(",", ".")
            chances[digits, power, units.get(unit, "")] += chance
    return _likeliest_first(ScannedNumber(*number, chance) for number, chance in chances.items())


def combined(by_text: list[ScannedNumber], by_digits: list[ScannedNumber]) -> list[ScannedNumber]:
    """What either network offers, the likeliest first. The chances multiply, so a number needs both to be likely.

    The digit model knows no units, and does not tell 10⁶ from 106, so it has no say in those.
    """
    if by_text[0].unit or by_text[0].power:
        return by_text
    second = {number.text: number.chance for number in by_digits}
    offered = {number.text.replace(",", ".") for number in by_text}
    whole = {number.text: number.chance for number in by_text if not re.search("[.,]", number.text)}
    found = []
    for number in by_text + [replace(number, chance=0) for number in by_digits if number.text not in offered]:
        text = number.text.replace(",", ".")
        overlooked = _POINT_OVERLOOKED * whole.get(text.replace(".", ""), 0) if "." in text else 0
        support = second.get(text, 0) + _MISSED_BY_DIGITS
        found.append(replace(number, chance=(number.chance + overlooked + _MISSED_BY_TEXT) * support))
    return _likeliest_first(found)


def averaged(*views: list[ScannedNumber]) -> list[ScannedNumber]:
    """What one network offers for several views of the same writing, the likeliest first."""
    chances: dict[ScannedNumber, float] = defaultdict(float)
    for number in chain(*views):
        chances[replace(number, chance=0)] += number.chance / len(views)
    return _likeliest_first(replace(number, chance=chance) for number, chance in chances.items())


def _likeliest_first(found: Iterable[ScannedNumber]) -> list[ScannedNumber]:
    return sorted(found, key=lambda number: -number.chance)


@cache
def _bare(unit: str) -> str:
    """As little as handwriting tells apart: kn/m3 for kN/m³."""
    return unit.lower().translate(str.maketrans("²³μ", "23µ", " ^·"))


def _likely_texts(steps: Steps, extended: Callable[[str, str], list[str]]) -> dict[str, float]:
    """A beam search. A character that fills several slices in a row is written once, and look-alikes count as one."""
    beam = {("", ""): 1.0}
    for step in steps:
        following: dict[tuple[str, str], float] = defaultdict(float)
        offers = [(character, _MEANT.get(character, character).lower(), step[character]) for character in step]
        for (text, last), chance in beam.items():
            for character, meant, likelihood in offers:
                if meant in ("", last):
                    following[text, meant] += chance * likelihood
                    continue
                for longer in extended(text, character):
                    following[longer, meant] += chance * likelihood
        beam = dict(sorted(following.items(), key=itemgetter(1), reverse=True)[:_BEAM])
    texts: dict[str, float] = defaultdict(float)
    for (text, _), chance in beam.items():
        texts[text] += chance
    return texts
