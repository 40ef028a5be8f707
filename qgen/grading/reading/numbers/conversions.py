"""How the unit that a student typed converts to the unit that a part asks for."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from itertools import product

from qgen.errors import QgenError
from qgen.grading.reading.characters import Unreadable, plain_text
from qgen.grading.reading.numbers.unit_spellings import Meaning, is_count, meanings, spelled_out
from qgen.solver.dimension import PLAIN
from qgen.solver.units import Unit, combine, parse_unit, split_unit

_WORD = re.compile(r"([A-Za-z_Ω]+|%)")
_US_UNIT = re.compile(r"\b(?:ft|feet|foot|in|yd|lbs?|kips?|[pkt][sc][fi])(?![a-z])", re.I)
_MOST_WORDS = 4
_LONGEST = 60


class WrongUnit(Unreadable):
    """The unit is a real one, but measures something else."""


@dataclass(frozen=True)
class Conversion:
    factor: float
    remarks: tuple[str, ...] = ()
    """What was assumed, each to follow the word 'taking'."""


@dataclass(frozen=True)
class _Candidate:
    unit: Unit
    remarks: tuple[str, ...]
    has_right_case: bool


@lru_cache(maxsize=4096)
def conversions(text: str, unit: Unit) -> tuple[Conversion, ...]:
    """The ways from the typed unit to the part's, likeliest first. There is at least one, or it raises."""
    if text in ("", unit.text, plain_text(unit.printed)):
        return (Conversion(1.0),)
    if len(text) > _LONGEST:
        raise Unreadable("There is more here than a number and its unit.")
    if is_count(text):
        if unit.text:
            raise _wrong_unit(text, unit)
        return (Conversion(1.0),)
    candidates = list(_candidates(spelled_out(text), unit))
    if not candidates:
        raise Unreadable(f"'{text}' after the number is not a unit that can be read.")
    if _US_UNIT.search(f"{text} {unit.text}"):
        candidates.sort(key=lambda one: not any("short ton" in remark for remark in one.remarks))
    for target, remarks in _targets(unit):
        if fitting := [candidate for candidate in candidates if _fits(candidate.unit, target)]:
            found: dict[str, Conversion] = {}
            for one in _by_letter_case(text, fitting, target):
                factor = one.unit.factor / target.factor
                found.setdefault(f"{factor:.12g}", Conversion(factor, one.remarks + remarks))
            return tuple(replace(one, factor=1.0) if key == "1" else one for key, one in found.items())
    raise _wrong_unit(text, unit)


def _wrong_unit(text: str, unit: Unit) -> WrongUnit:
    if not unit.text:
        return WrongUnit(f"The answer is a plain number, but is given in {text}.")
    return WrongUnit(f"The answer is asked in {unit.printed}, and {text} does not convert to that.")


def _candidates(text: str, unit: Unit) -> Iterator[_Candidate]:
    pieces = _WORD.split(text)
    words = pieces[1::2]
    if not 0 < len(words) <= _MOST_WORDS:
        return
    for chosen in product(*(_word_meanings(word, unit) for word in words)):
        pieces[1::2] = [meaning.spelling for meaning, _ in chosen]
        try:
            typed = parse_unit("".join(pieces))
        except QgenError:
            continue
        remarks = (
            f"{word} as {meaning.gloss or meaning.spelling}"
            for word, (meaning, has_right_case) in zip(words, chosen, strict=True)
            if meaning.gloss or not has_right_case
        )
        yield _Candidate(typed, tuple(dict.fromkeys(remarks)), all(is_right for _, is_right in chosen))


def _word_meanings(word: str, unit: Unit) -> list[tuple[Meaning, bool]]:
    """A name in the part's own unit means what the paper means by it, however unusual it is."""
    own = [name for name, _ in _names(unit)]
    if word in own:
        return [(Meaning(word), True)]
    if own_ton := [name for name in own if name.rstrip("s") == word.lower().rstrip("s") == "ton"]:
        return [(Meaning(own_ton[0]), True)]
    return [*meanings(word), *((Meaning(name), False) for name in own if name.lower() == word.lower())]


def _by_letter_case(text: str, fitting: list[_Candidate], target: Unit) -> list[_Candidate]:
    """The readings to keep. One in the wrong case counts if it is the part's own unit, or has no rival."""
    exact = [candidate for candidate in fitting if candidate.has_right_case]
    own = [
        candidate
        for candidate in fitting
        if not candidate.has_right_case and math.isclose(candidate.unit.factor, target.factor)
    ]
    if exact or own:
        return (
            own + exact if all(not math.isclose(candidate.unit.factor, target.factor) for candidate in exact) else exact
        )
    factors = [candidate.unit.factor for candidate in fitting]
    if max(factors) > 2 * min(factors):  # more than the tons or the gallons differ by
        raise Unreadable(f"'{text}' could be more than one unit, depending on its capital letters.")
    return fitting


def _targets(unit: Unit) -> Iterator[tuple[Unit, tuple[str, ...]]]:
    """The part's unit, and then that unit without its 'per metre run'."""
    yield unit, ()
    names = _names(unit)
    for index, (name, power) in enumerate(names):
        if name in ("m", "ft") and power == -1:
            shorter = combine(unit.text, names[:index] + names[index + 1 :])
            if shorter.dimension != PLAIN:
                yield shorter, (f"it as per {name}",)


def _fits(typed: Unit, target: Unit) -> bool:
    return typed.dimension == target.dimension and _angle_power(typed) == _angle_power(target)


def _angle_power(unit: Unit) -> Fraction:
    """Angles have no dimension, yet an angle is not a percentage or a ratio."""
    return sum((power for name, power in _names(unit) if parse_unit(name).is_angle), Fraction(0))


def _names(unit: Unit) -> list[tuple[str, Fraction]]:
    return split_unit(unit.text) if unit.text else []
