"""Reads what is written in one box. It is never told the key, so it cannot see what it expects."""

from qgen.scanning.decoding import ScannedNumber, numbers, placed_digits, plain_text
from qgen.scanning.doubts import CROSSED_OUT, LONGEST_LINE, TWO_ANSWERS, doubt_of_number
from qgen.scanning.ink import Ink, starts_with_dash
from qgen.scanning.recogniser import Steps, recognise
from qgen.scanning.sheets import Reading
from qgen.scanning.tangles import tangles

__all__ = ["CROSSED_OUT", "read_words", "read_written_number"]

_NO_NUMBER = "It does not read as a number."
_LEAST_CONFIDENCE = 0.02
_RIVALS_WEIGHT, _NO_NUMBERS_WEIGHT = 1.5, 0.2
"""The recogniser is too sure of one digit against another, and a little too ready to see letters."""


def read_words(ink: Ink) -> Reading:
    text, chance = plain_text(recognise(ink.line(ink.blots)))
    if not text:
        return Reading("", 0, "It has marks that qgen cannot read.")
    return Reading(text, chance, CROSSED_OUT if ink.longest_line > LONGEST_LINE else "")


def read_written_number(ink: Ink, unit_spellings: tuple[str, ...]) -> Reading:
    """Such as `-3.75`, `1.2x10^-5`, `66.4 mm` or `e = 0.65`. The confidence is the chance that it is that amount."""
    name, ink = ink.split_at_equals_sign()
    line = ink.line(ink.blots)
    steps = recognise(line)
    found = _with_any_power(ink, numbers(steps, unit_spellings))
    if _confidence(found) < _LEAST_CONFIDENCE:
        return Reading(plain_text(steps)[0], 0, _NO_NUMBER)
    best, runner_up = found[0], found[1].text if len(found) > 1 else ""
    if name.blots and not _is_name(name):
        return Reading(best.text, _confidence(found), TWO_ANSWERS, runner_up)
    digits = placed_digits(steps)[: sum(character.isdigit() for character in best.digits) if best.unit else None]
    doubt = doubt_of_number(ink, best, tangles(line, digits))
    return Reading(best.text, _confidence(found), doubt, runner_up)


def _is_name(ink: Ink) -> bool:
    """Such as `e`, `Cc` or `k1`, and not a number or a sum. One symbol may be anything, since σ reads as 6."""
    text = plain_text(recognise(ink.line(ink.blots)))[0]
    return len(text) <= 6 and sum(character.isdigit() for character in text) < 2


def _confidence(found: list[ScannedNumber]) -> float:
    alike = sum(number.chance for number in found if number.bears_out(found[0]))
    total = sum(number.chance for number in found)
    return alike / (alike + _RIVALS_WEIGHT * (total - alike) + _NO_NUMBERS_WEIGHT * max(1 - total, 0))


def _with_any_power(ink: Ink, found: list[ScannedNumber]) -> list[ScannedNumber]:
    """The recogniser takes 10⁶ for 106, so what stands clearly above the line is also read by itself."""
    raised = ink.raised_tail(0.3)
    if not raised or (found and found[0].unit):
        return found
    power: Steps = [{"-": 1.0}] if starts_with_dash(raised) else []
    power += recognise(ink.line(raised[len(power) :]))
    powers = numbers([*recognise(ink.line(ink.blots[: -len(raised)])), {"^": 1.0}, *power])
    powers = [number for number in powers if number.power]
    if _confidence(powers) < _LEAST_CONFIDENCE:
        return found
    return max([number for number in found if number.power], powers, key=_confidence)
