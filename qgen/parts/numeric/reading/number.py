"""Reads the number that a student typed, in the unit that the part asks for."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal

from qgen.arithmetic import FINITE_NUMBER
from qgen.marking.rules import USUAL_RULES, Rules
from qgen.parts.characters import MAX_TYPED, Unreadable, tidy
from qgen.parts.numeric.reading.amount import Amount, read_amount
from qgen.parts.numeric.reading.conversions import WrongUnit, conversions
from qgen.parts.numeric.reading.wording import Wording, is_working, rewordings, simplified, split_wording
from qgen.solver.quantity import decimal, printed, with_unit
from qgen.solver.units import Unit

__all__ = ["MAX_TYPED", "NumberReading", "TypedNumber", "is_blank", "read_number"]

_ALTERNATIVES = re.compile(r"\d.{0,30}?(?<![^\W\d])(?:or|and|maybe)\b.{0,20}?\d", re.IGNORECASE)
_BLANK = re.compile(r"[-−–—‐'\s\u200b-\u200f\u2060\ufeff]*")
_LIST = re.compile(r"[(\[{] ?-?\d+(?:,\d+)+ ?[)\]}][^=]*$")
_SAME_WITHIN = 0.01


@dataclass(frozen=True)
class NumberReading:
    number: float
    """In the part's unit."""
    note: str
    """For the student, where anything was converted or interpreted."""


@dataclass(frozen=True)
class TypedNumber:
    readings: tuple[NumberReading, ...]
    """Likeliest first. There are none when there is a problem."""
    problem: Literal["", "unreadable", "wrong-unit"] = ""
    why: str = ""
    doubt: str = ""
    """Why a person should look at the answer, if no reading of it is right."""


def is_blank(text: str) -> bool:
    """Whether the cell holds nothing but spaces and dashes."""
    return _BLANK.fullmatch(text) is not None


def read_number(text: str, unit: Unit, rules: Rules = USUAL_RULES) -> TypedNumber:
    """Every fair reading of `text`, or the reason that there is none. It never raises."""
    if FINITE_NUMBER.fullmatch(text) and not (rules.has_decimal_commas and "." in text):
        return TypedNumber((NumberReading(float(text) + 0.0, ""),))
    try:
        tidied = tidy(text)
        if rules.reads_reworded_numbers and _LIST.search(tidied):
            raise Unreadable("It may be a list of numbers.")
        wording = split_wording(simplified(tidied) if rules.reads_reworded_numbers else tidied)
        amounts = _amounts(wording, unit, rules)
        if not all(_leads_to(side, amounts, unit, rules) for side in wording.earlier):
            raise Unreadable("It holds more than one number.")
    except Unreadable as problem:
        why = "It gives two answers, or more." if _ALTERNATIVES.search(text) else str(problem)
        return TypedNumber((), "wrong-unit" if isinstance(problem, WrongUnit) else "unreadable", why)
    shown = " ".join(text.split())
    readings = (NumberReading(amount.number, _note(shown, amount, unit, bool(wording.earlier))) for amount in amounts)
    return TypedNumber(tuple(readings), doubt=next((amount.doubt for amount in amounts if amount.doubt), ""))


def _amounts(wording: Wording, unit: Unit, rules: Rules) -> list[Amount]:
    implied = _implied_unit(wording, unit, rules)
    try:
        return read_amount(wording.answer, unit, rules, implied)
    except Unreadable:
        found: dict[float, Amount] = {}
        for text, doubt in rewordings(wording.answer, unit) if rules.reads_reworded_numbers else ():
            with suppress(Unreadable):
                for amount in read_amount(text, unit, rules, implied):
                    found.setdefault(amount.number, replace(amount, is_interpreted=True, doubt=amount.doubt or doubt))
        if not found:
            raise
        return list(found.values())


def _implied_unit(wording: Wording, unit: Unit, rules: Rules) -> str:
    with suppress(Unreadable):
        conversions(wording.label_unit, unit, rules)
        return wording.label_unit
    return ""


def _leads_to(side: str, amounts: list[Amount], unit: Unit, rules: Rules) -> bool:
    """Whether an earlier side of an equation is the same amount, or the working for it."""
    try:
        others = read_amount(side, unit, rules)
    except Unreadable:
        return is_working(side)
    return any(
        math.isclose(amount.number, other.number, rel_tol=_SAME_WITHIN) for amount in amounts for other in others
    )


def _note(shown: str, amount: Amount, unit: Unit, has_working: bool) -> str:
    if not (amount.is_interpreted or amount.remarks or has_working):
        return ""
    number = decimal(float(f"{amount.number:.7g}" if abs(amount.number) < 1e6 else f"{amount.number:.10g}"))
    taking = f", taking {' and '.join(amount.remarks)}" if amount.remarks else ""
    return f"Read {shown} as {with_unit(printed(number), unit)}{taking}.".replace("\u00a0", " ")
