"""Reads what is written in one box. It is never told the key, so it cannot see what it expects."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from itertools import chain

import cv2
import numpy as np

from qgen.scanning.decoding import ScannedNumber, numbers, plain_text
from qgen.scanning.ink import Blot, Ink, starts_with_dash
from qgen.scanning.pictures import Picture
from qgen.scanning.recogniser import Steps, recognise
from qgen.scanning.sheets import Reading

CROSSED_OUT = "Something in it may be crossed out."
_TWO_ANSWERS = "It may hold two answers."
_NO_NUMBER = "It does not read as a number."
_PLAIN, _LEAST_CONFIDENCE = 0.97, 0.02
_LONGEST_LINE = 1.5
"""In digit heights."""
_LOOPS = {"0": 1, "2": 1, "4": 1, "6": 1, "8": 2, "9": 1}
"""The most that each digit has, as people write it."""


def read_words(ink: Ink) -> Reading:
    text, chance = plain_text(recognise(ink.line(ink.blots)))
    if not text:
        return Reading("", 0, "It has marks that qgen cannot read.")
    return Reading(text, chance, CROSSED_OUT if ink.longest_line > _LONGEST_LINE else "")


def read_written_number(ink: Ink, unit_spellings: tuple[str, ...]) -> Reading:
    """Such as `-3.75`, `1.2x10^-5` or `66.4 mm`. The confidence is the chance that it is that amount.

    Writing that is not plain at once is also read set upright, and narrowed, and the three readings are averaged.
    """
    found = _numbers_in(ink, unit_spellings, _as_written)
    if _confidence(found) < _PLAIN:
        found = _averaged([found, *(_numbers_in(ink, unit_spellings, view) for view in (_upright, _narrowed))])
    if _confidence(found) < _LEAST_CONFIDENCE:
        return Reading(plain_text(recognise(ink.line(ink.blots)))[0], 0, _NO_NUMBER)
    best, runner_up = found[0], found[1].text if len(found) > 1 else ""
    doubt = _doubt_of_strikes(ink, best) or _doubt_of_shape(ink, best)
    return Reading(best.text, _confidence(found), doubt, runner_up)


def _as_written(line: Picture) -> Picture:
    return line


def _upright(line: Picture) -> Picture:
    """Most hands lean to the right."""
    height, width = line.shape
    return cv2.warpAffine(line, np.array([[1, 0.25, -height / 8], [0, 1, 0]]), (width, height), borderValue=255)


def _narrowed(line: Picture) -> Picture:
    return cv2.resize(line, None, fx=0.72, fy=1, interpolation=cv2.INTER_AREA)


def _confidence(found: list[ScannedNumber]) -> float:
    return sum(number.chance for number in found if number.bears_out(found[0]))


def _averaged(readings: list[list[ScannedNumber]]) -> list[ScannedNumber]:
    chances: dict[ScannedNumber, float] = defaultdict(float)
    for number in chain(*readings):
        chances[replace(number, chance=0)] += number.chance / len(readings)
    return [replace(number, chance=chances[number]) for number in sorted(chances, key=lambda number: -chances[number])]


def _numbers_in(ink: Ink, unit_spellings: tuple[str, ...], view: Callable[[Picture], Picture]) -> list[ScannedNumber]:
    """The recogniser takes 10⁶ for 106, so what stands clearly above the line is also read by itself."""

    def steps(blots: list[Blot]) -> Steps:
        return recognise(view(ink.line(blots)))

    found, raised = numbers(steps(ink.blots), unit_spellings), ink.raised_tail(0.3)
    if not raised or (found and found[0].unit):
        return found
    power = [{"-": 1.0}, *steps(raised[1:])] if starts_with_dash(raised) else steps(raised)
    powers = numbers([*steps(ink.blots[: -len(raised)]), {"^": 1.0}, *power])
    if _confidence(powers) < _LEAST_CONFIDENCE:
        return found
    return max([number for number in found if number.power], powers, key=_confidence)


def _doubt_of_strikes(ink: Ink, number: ScannedNumber) -> str:
    """A strike is a long line, or joins the digits into one piece, or makes loops that the digits do not have."""
    characters = [character for character in number.text if character.isalnum()]
    loops = sum(_LOOPS.get(character, int(character.isalpha())) for character in characters)
    has_more_loops = ink.loops > loops + 1 + len(characters) // 4
    is_joined = len(characters) > 1 and ink.widest_blot > 0.93 and not number.unit
    is_much_of_it = ink.widest_blot > 0.55 or number.unit
    has_line = ink.longest_line > (_LONGEST_LINE if is_much_of_it else 1.4 * _LONGEST_LINE)
    is_struck = has_line or is_joined or has_more_loops or ink.thickest_blot > 0.6
    if len(characters) == 1:
        return "A lone digit looks much the same when it is crossed out."
    return CROSSED_OUT if is_struck else ""


def _doubt_of_shape(ink: Ink, number: ScannedNumber) -> str:
    """Whatever the ink has that the reading lacks."""
    pieces = len(re.sub(r"[-+.,^ ]", "", number.text))
    if ink.has_two_lines or ink.widest_gap > (2.5 if number.unit or number.power else 0.9):
        return _TWO_ANSWERS
    if sum(blot.height > 0.6 * ink.height for blot in ink.blots) > pieces + 1:
        return "It holds more than was read."
    if starts_with_dash(ink.blots) and not number.digits.startswith("-"):
        return "It may have a minus sign."
    if (
        (ink.has_point or re.match(r"-?0\d", number.digits))
        and not re.search("[.,]", number.digits)
        and not number.unit
    ):
        return "It may have a decimal point."
    return "Its last digits are raised, and may be a power." if _may_hide_a_power(ink, number) else ""


def _may_hide_a_power(ink: Ink, number: ScannedNumber) -> bool:
    """After a 10, digits need be only a little raised to be in doubt. A unit may have raised digits of its own."""
    if number.unit:
        return False
    if number.power:
        raised = ink.raised_tail(0.3)
        return bool(raised) and starts_with_dash(raised) and not number.power.startswith("-")
    return bool(ink.raised_tail(0.2 if re.search(r"10\d{1,3}$", number.digits) else 0.45))
