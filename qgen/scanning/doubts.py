"""Why a person must look at a number, however sure the recogniser is: whatever the ink has that the reading lacks."""

import re

from qgen.scanning.decoding import ScannedNumber
from qgen.scanning.ink import Ink, starts_with_dash
from qgen.scanning.recogniser import CORRECTED, Steps

CROSSED_OUT = "Something in it may be crossed out."
TWO_ANSWERS = "It may hold two answers."
LONGEST_LINE = 1.5
"""In digit heights."""
_LIKELY, _POSSIBLE = 0.35, 0.05
"""Of the digit model's chances. The first is enough by itself, and the second where the shape of the ink agrees."""
_POSSIBLE_POINT = 0.2
"""The same for a point, of which it sees a little in any speck or gap."""
_LOOPS = {"0": 1, "2": 1, "4": 1, "6": 1, "8": 2, "9": 1}
"""The most that each digit has, as people write it."""


def doubt_of_number(ink: Ink, number: ScannedNumber, digit_steps: Steps) -> str:
    correction, point = _chance_of(CORRECTED, digit_steps), _chance_of(".", digit_steps)
    if correction > _POSSIBLE and _is_struck(ink, number):
        return CROSSED_OUT
    if number.text == "7":
        return "A lone 7 looks much the same when it is crossed out."
    if seems_corrected(digit_steps):
        return "A digit may be crossed out or written over."
    has_point = (point > _POSSIBLE_POINT and ink.has_point) or re.match(r"-?0\d", number.digits)
    if has_point and not re.search("[.,]", number.digits) and not number.unit:
        return "It may have a decimal point."
    return _doubt_of_shape(ink, number) or doubt_of_sign(ink, number, digit_steps)


def doubt_of_sign(ink: Ink, number: ScannedNumber, digit_steps: Steps) -> str:
    if not number.text.startswith("-"):
        is_glimpsed = _chance_of("-", digit_steps[: len(digit_steps) // 2]) > _POSSIBLE
        may_be_missed = ink.has_minus_sign and (is_glimpsed or ink.has_light_dash)
        return "It may have a minus sign." if may_be_missed else ""
    if not ink.has_minus_sign and number.text.startswith("-1"):
        return "Its minus sign may be the first stroke of the 1."
    return "Its minus sign may be an equals sign." if ink.may_start_with_equals_sign else ""


def seems_corrected(digit_steps: Steps) -> bool:
    """Then a person must look, whatever it reads as."""
    return _chance_of(CORRECTED, digit_steps) > _LIKELY


def _chance_of(character: str, steps: Steps) -> float:
    return max((step.get(character, 0) for step in steps), default=0)


def _is_struck(ink: Ink, number: ScannedNumber) -> bool:
    """A strike is a long line or a solid scribble, or makes loops that the digits do not have."""
    characters = [character for character in number.text if character.isalnum()]
    loops = sum(_LOOPS.get(character, int(character.isalpha())) for character in characters)
    has_more_loops = ink.loops > loops + 1 + len(characters) // 4
    is_much_of_it = ink.widest_blot > 0.55 or number.unit
    has_line = ink.longest_line > (LONGEST_LINE if is_much_of_it else 1.4 * LONGEST_LINE)
    return has_line or has_more_loops or ink.thickest_blot > 0.6


def _doubt_of_shape(ink: Ink, number: ScannedNumber) -> str:
    pieces = len(re.sub(r"[-+.,^ ]", "", number.text))
    usual_gap = 2.5 if number.unit or number.power else 1.3 if re.search("[.,]", number.digits) else 0.9
    if ink.has_two_lines or ink.widest_gap > usual_gap:
        return TWO_ANSWERS
    if sum(blot.height > 0.6 * ink.height for blot in ink.blots) > pieces + 1:
        return "It holds more than was read."
    return "Its last digits are raised, and may be a power." if _may_hide_a_power(ink, number) else ""


def _may_hide_a_power(ink: Ink, number: ScannedNumber) -> bool:
    """After a 10, digits need be only a little raised to be in doubt. A unit may have raised digits of its own."""
    if number.unit:
        return False
    if number.power:
        raised = ink.raised_tail(0.3)
        return bool(raised) and starts_with_dash(raised) and not number.power.startswith("-")
    raised = ink.raised_tail(0.2 if re.search(r"10\d{1,3}$", number.digits) else 0.45)
    is_cap_of_five = number.digits.endswith("5") and len(raised) == 1 and raised[0].width > 1.2 * raised[0].height
    return bool(raised) and not is_cap_of_five
