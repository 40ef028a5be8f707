"""The rarer units, from Pint, and the names in Pint that do not mean what an author would expect."""

import re
from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from qgen.solver.dimension import Dimension
from qgen.solver.unit_table import Definition, standard_units

_METRIC = re.compile(
    "meter|gram|second|ampere|kelvin|mole|liter|metric_ton|newton|force_gram|pascal|bar|joule|calorie|electron_volt|"
    "watt|watt_hour|ampere_hour|volt|volt_ampere|ohm|siemens|farad|henry|coulomb|weber|tesla|hertz|poise|stokes|darcy|"
    "molar|becquerel|gray|sievert|byte|bit"
)
# Pint takes a turn for 2π, and cannot tell an angle from a ratio. These have qgen's own meanings.
_STANDARD_NAMES = {"turn": "rev", "revolutions_per_minute": "rpm", "revolutions_per_second": "rps", "radian": "rad"}
_STANDARD_NAMES |= {"degree": "deg", "arcminute": "arcmin", "arcsecond": "arcsec", "grade": "grad"}

_COUNT = "no unit, for things that are counted"
# What to write in place of each name, which also stands for its plural.
_TWO_MEANINGS = {
    "sft": "ft^2, or survey_foot",
    "mil": "thou, for a thousandth of an inch",
    "k": "kip",
    "kn": "kN, or knot",
    "kt": "knot, or kilotonne",
    "mt": "t, for the tonne",
    "MT": "t, for the tonne",
    "Gal": "gal, or galileo",
    "cp": "cP",
    "cps": "Hz, or cP",
    "cms": "cm, or m^3/s",
    "gr": "g, or grain",
    "rads": "rad",
    "grade": "%, for a slope, or gon",
    "AU": "au, or absorbance_unit",
    "PS": "metric_horsepower",
    "Rs": "INR",
    "R": "degR, or molar_gas_constant",
    "D": "darcy, or debye",
    "b": "bit, or barn",
    "pc": "%, or parsec",
    "pt": "pint, or big_point",
    "pH": "no unit",
    "bag": "no unit, or kg",
    "bbl": "oil_barrel, or beer_barrel",
    "barrel": "oil_barrel, or beer_barrel",
    "cwt": "US_cwt, or UK_cwt",
    "hundredweight": "US_cwt, or UK_cwt",
    "quarter": "month, or no unit",
    **dict.fromkeys(["point", "section", "link", "pole", "rod", "shot", "hand"], _COUNT),
    **dict.fromkeys(["pi", "alpha", "gamma", "zeta", "lambda", "sigma"], "it as a param or a step"),
}


class _FirstMeaning(NamedTuple):
    """What Pint, and so format 1, takes a name for, and the patterns in a question's file that speak for or against."""

    size: str
    only_if: str = ""
    unless: str = ""


# A check of dimensions cannot tell apart the meanings of the names below.
_NEVER_MEANT = ("mt", "mil", "alpha", "zeta")
"""Nobody means what Pint does by these: its mt is a thousandth of a tonne."""
_BARREL = _FirstMeaning("31.5 US gallons", only_if=r"31(?:\.5|½)[ -]?(?:US )?gal|119[.\d]* ?l|0\.119\d* ?m")
_HUNDREDWEIGHT = _FirstMeaning("100 lb", unless=r"\b112[ -]?(?:lb|pound)|\b50\.8\d* ?kg|\b(?:imperial|UK|British)")
_MAY_BE_MEANT = {
    "gr": _FirstMeaning("the grain of 64.8 mg", unless=r"\bgr ?/ ?(?:[cm]?m|m?l)(?![a-z])|\bcm\^?[3³]|\bcc\b"),
    "bbl": _BARREL,
    "barrel": _BARREL,
    "cwt": _HUNDREDWEIGHT,
    "hundredweight": _HUNDREDWEIGHT,
    "bag": _FirstMeaning("94 lb", only_if=r"\b94[ -]?(?:lb|pound)|\b42\.6\d*[ -]?kg"),
    "grade": _FirstMeaning("the gon of 0.9°", only_if=r"\b(?:deg|rad|gon|gradian)s?\b", unless=r"slope|gradient"),
}
_TIMES_SECONDS = re.compile(r"([numkMG]?(?:N|Pa|J|W|V|A))s")


def from_pint(name: str) -> Definition | None:
    """Just as Pint has it. None for an unknown name, and for a scale that no factor describes, such as °F or dB."""
    import pint

    registry = _registry()
    try:
        spelling = registry.get_name(name)
        prefix, base, _ = registry.parse_unit_name(name)[0]
        if prefix and not _METRIC.fullmatch(base):
            return None  # Pint would take kmph for a thousand miles an hour
        if registry.Quantity(0, spelling).to_base_units().magnitude != 0:
            return None
        unit = registry.Quantity(1, spelling).to_base_units()
    except (pint.PintError, ValueError, KeyError):
        return None
    powers = {base.strip("[]"): Fraction(power) for base, power in unit.dimensionality.items()}
    return Definition(float(f"{unit.magnitude:.15g}"), Dimension.of(powers))


def corrected(name: str) -> Definition | None:
    """As Pint has it, except that turns, angles and hertz are what they are in qgen's own table."""
    found = from_pint(name)
    if found is None:
        return None
    spelling = _registry().get_name(name)
    if spelling in _STANDARD_NAMES:
        return standard_units()[_STANDARD_NAMES[spelling]]
    if spelling.endswith("arcsecond"):
        return replace(found, measure="angle")
    return replace(found, measure="hertz") if spelling.endswith("hertz") else found


def trap(name: str, wording: str = "") -> str:
    """Why the question with this wording should not use this name, and what to write. It is empty for a safe name."""
    if name in standard_units():
        return ""
    if name == "Nm":
        return "'Nm' is taken for newton metres. Write N*m."
    if joined := _TIMES_SECONDS.fullmatch(name):
        return f"'{name}' could be a product, but is taken for a plural. Write {joined[1]}*s, or {joined[1]}."
    advice = _TWO_MEANINGS.get(name) or _TWO_MEANINGS.get(name.removesuffix("s"))
    if not advice or not from_pint(name):
        return ""
    singular = name.removesuffix("s")
    if _has_other_meaning(singular, wording):
        return f"'{name}' has more than one meaning, so it converts to no other unit. Write {advice}."
    in_pint = f"the {_registry().get_name(name).replace('_', ' ')}"
    meaning = _MAY_BE_MEANT[singular].size if singular in _MAY_BE_MEANT else in_pint
    return f"'{name}' has more than one meaning, and is taken for {meaning}. Write {advice}."


def trapped(name: str, wording: str) -> Definition | None:
    """What such a name is taken for. Where Pint's meaning would make a key wrong, it fails the check of dimensions."""
    if name == "Nm":
        return standard_units()["J"]
    if _has_other_meaning(singular := name.removesuffix("s"), wording):
        return Definition(1.0, Dimension.of({singular: 1}))
    return corrected(name)


def _has_other_meaning(name: str, wording: str) -> bool:
    if name not in _MAY_BE_MEANT:
        return name in _NEVER_MEANT
    first = _MAY_BE_MEANT[name]
    if first.unless and re.search(first.unless, wording, re.IGNORECASE):
        return True
    return not re.search(first.only_if, wording, re.IGNORECASE)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
