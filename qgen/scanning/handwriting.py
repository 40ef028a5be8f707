"""Reads what is written in one box. It is never told the key, so it cannot see what it expects."""

from qgen.scanning.decoding import ScannedNumber, averaged, combined, numbers, plain_text
from qgen.scanning.doubts import CROSSED_OUT, LONGEST_LINE, TWO_ANSWERS, doubt_of_number, doubt_of_sign, seems_corrected
from qgen.scanning.ink import Ink, starts_with_dash
from qgen.scanning.recogniser import Steps, recognise, recognise_digits, second_view
from qgen.scanning.sheets import Reading

__all__ = ["CROSSED_OUT", "read_words", "read_written_number"]

_NO_NUMBER = "It does not read as a number."
_LEAST_CHANCE = 0.005
"""That the writing is a number at all."""
_CAUTION, _NOTHING_OFFERED = 4.5, 0.0001
"""How much the rivals of a reading count against it, and the chance that is kept for a number that nobody offered."""
_SURE = 0.8
"""The confidence at which one view of the writing is enough."""
_TEXT_WEIGHT = 0.1
"""Of the chance that it is words. The text model is too ready to see letters in handwritten digits."""


def read_words(ink: Ink) -> Reading:
    text, chance = plain_text(recognise(ink.line(ink.blots)))
    if not text:
        return Reading("", 0, "It has marks that qgen cannot read.")
    return Reading(text, chance, CROSSED_OUT if ink.longest_line > LONGEST_LINE else "")


def read_written_number(ink: Ink, unit_spellings: tuple[str, ...]) -> Reading:
    """Such as `-3.75`, `1.2x10^-5`, `66.4 mm` or `e = 0.65`.

    The confidence is a cautious chance that it is that amount: it is 1/2 where the odds are `_CAUTION` to 1.
    """
    name, ink = ink.split_at_equals_sign()
    line = ink.line(ink.blots)
    steps, digit_steps = recognise(line), recognise_digits(line)
    by_text, by_digits = _with_any_power(ink, numbers(steps, unit_spellings)), numbers(digit_steps)
    if _total(by_text) < _LEAST_CHANCE:
        return Reading(plain_text(steps)[0], 0, _NO_NUMBER)
    found = combined(by_text, by_digits)
    is_unsure = _confidence(found, _total(by_text)) < _SURE
    if is_unsure and not (by_text[0].power or by_text[0].unit or seems_corrected(digit_steps)):
        line = second_view(line)
        by_text = averaged(by_text, numbers(recognise(line), unit_spellings))
        found = combined(by_text, averaged(by_digits, numbers(recognise_digits(line))))
    doubt = TWO_ANSWERS if name.blots and not _is_name(name) else doubt_of_number(ink, found[0], digit_steps)
    return Reading(found[0].text, _confidence(found, _total(by_text)), doubt, _runner_up(ink, found, digit_steps))


def _is_name(ink: Ink) -> bool:
    """Such as `e`, `Cc` or `k1`, and not a number or a sum. One symbol may be anything, since σ reads as 6."""
    text = plain_text(recognise(ink.line(ink.blots)))[0]
    return len(text) <= 6 and sum(character.isdigit() for character in text) < 2


def _total(found: list[ScannedNumber]) -> float:
    return sum(number.chance for number in found)


def _confidence(found: list[ScannedNumber], chance_of_number: float) -> float:
    """The digit model sees digits in anything, so it is low where the text model sees words or another script."""
    alike = _total([number for number in found if number.bears_out(found[0])])
    of_amount = alike / (alike + _CAUTION * (_total(found) - alike + _NOTHING_OFFERED))
    return min(of_amount, chance_of_number / (chance_of_number + _TEXT_WEIGHT * (1 - chance_of_number)))


def _runner_up(ink: Ink, found: list[ScannedNumber], digit_steps: Steps) -> str:
    """Where the sign is in doubt, it is the same number with the other sign."""
    if doubt_of_sign(ink, found[0], digit_steps):
        return found[0].text[1:] if found[0].text.startswith("-") else f"-{found[0].text.lstrip('+')}"
    return found[1].text if len(found) > 1 else ""


def _with_any_power(ink: Ink, found: list[ScannedNumber]) -> list[ScannedNumber]:
    """The recogniser takes 10⁶ for 106, so what stands clearly above the line is also read by itself."""
    raised = ink.raised_tail(0.3)
    if not raised or (found and found[0].unit):
        return found
    power: Steps = [{"-": 1.0}] if starts_with_dash(raised) else []
    power += recognise(ink.line(raised[len(power) :]))
    powers = numbers([*recognise(ink.line(ink.blots[: -len(raised)])), {"^": 1.0}, *power])
    powers = [number for number in powers if number.power]
    if _total(powers) < _LEAST_CHANCE:
        return found
    return max([number for number in found if number.power], powers, key=_total)
