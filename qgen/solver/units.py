"""Units as engineers write them. Each name is resolved once; after that a unit is a float and a dimension."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from typing import Any

from qgen.errors import QgenError, suggest
from qgen.solver.dimension import PLAIN, Dimension

_DAY = 86_400.0
_FOOT, _POUND = 0.3048, 4.4482216152605

# By their powers of mass, length and time. These need no Pint, which is slow to start. Some differ from Pint's on
# purpose: a year is 365 days, and pounds and (short) tons are forces.
_EVERYDAY: dict[tuple[int, int, int], dict[str, float]] = {
    (1, 0, 0): {"kg": 1, "g": 1e-3, "gm": 1e-3, "t": 1e3, "lbm": 0.45359237},
    (0, 1, 0): {"m": 1, "cm": 1e-2, "mm": 1e-3, "ft": _FOOT, "in": 0.0254},
    (0, 0, 1): {"s": 1, "min": 60, "h": 3600, "day": _DAY}
    | dict.fromkeys(["month", "months"], 365 * _DAY / 12)
    | dict.fromkeys(["yr", "yrs", "year", "years"], 365 * _DAY),
    (0, 1, -1): {"kmph": 1000 / 3600},
    (1, 1, -2): {"N": 1, "kN": 1e3, "kip": 1000 * _POUND, "ton": 2000 * _POUND, "tons": 2000 * _POUND}
    | dict.fromkeys(["lb", "lbs", "pound", "pounds"], _POUND),
    (1, -1, -2): {"Pa": 1, "kPa": 1e3, "MPa": 1e6}
    | {name: pounds * _POUND / _FOOT**2 for name, pounds in (("psf", 1), ("ksf", 1000), ("tsf", 2000))},
    (1, -2, -2): {"pcf": _POUND / _FOOT**3, "kcf": 1000 * _POUND / _FOOT**3},
}
_METRIC = re.compile(
    "meter|gram|second|ampere|kelvin|mole|liter|metric_ton|newton|force_gram|pascal|bar|joule|calorie|electron_volt|"
    "watt|watt_hour|ampere_hour|volt|volt_ampere|ohm|siemens|farad|henry|coulomb|weber|tesla|hertz|poise|stokes|darcy|"
    "molar|becquerel|gray|sievert|byte|bit"
)
# Each of these is a dimension of its own, so none converts to another. Celsius has no true zero to scale from.
_OWN_DIMENSIONS = {"Tk": "Tk", "BDT": "Tk", "USD": "USD", "EUR": "EUR", "GBP": "GBP", "INR": "INR", "degC": "degC"}
_ANGLES = {"deg": math.pi / 180, "degree": math.pi / 180, "degrees": math.pi / 180, "rad": 1.0, "radian": 1.0}
_SIGNS = {"°C": "degC", "°": "deg", "µ": "u", "μ": "u", "**": "^", "·": "*", "⋅": "*", "×": "*", "−": "-", " per ": "/"}
_PRINTED_NAMES = {"deg": "°", "degC": "°C", "ohm": "Ω", "kohm": "kΩ", "Mohm": "MΩ"}
_PRINTED_NAMES |= {f"u{name}": f"µ{name}" for name in ("m", "s", "g", "L", "A", "V", "F", "H", "C", "W", "mol")}

_DIGITS, _RAISED = "0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_TOKEN = re.compile(
    r"\s*(?:(?P<name>[A-Za-z_Ω]+|%)(?P<joined>-?\d(?!\d))?"
    r"|\^\s*(?P<power>-?\d(?:\.\d+)?|\(-?\d(?:/[1-9])?\))|(?P<sign>[*/().1-]))"
)
_LONGEST = 60


@dataclass(frozen=True)
class Unit:
    text: str
    factor: float
    """The size of one of this unit, in SI."""
    dimension: Dimension
    is_angle: bool = False

    @cached_property
    def printed(self) -> str:
        """As a paper shows it: kN/m³ for kN/m^3."""
        text = re.sub(r"[A-Za-z]+", lambda name: _PRINTED_NAMES.get(name[0], name[0]), self.text.replace("**", "^"))
        text = re.sub(r"(?:\^|(?<=[A-Za-z]))(-?\d)(?![\d.])", lambda power: raised(power[1]), text)
        return re.sub(r"\s*\*\s*", "·", text)


NO_UNIT = Unit("", 1.0, PLAIN)


def raised(digits: str) -> str:
    """An exponent in superscript characters."""
    return digits.translate(str.maketrans(_DIGITS, _RAISED))


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """The unit that `text` spells exactly, such as `kN/m^3`, `kN/m3` or `m³/day/m`."""
    text = text.strip()
    if not text:
        return NO_UNIT
    return combine(text, split_unit(text))


def combine(text: str, names: list[tuple[str, Fraction]]) -> Unit:
    """The product of unit names, each to its power."""
    factor, dimension = 1.0, PLAIN
    for name, power in names:
        unit = _named(name)
        if unit is None:
            hint = suggest(name, (known for sizes in _EVERYDAY.values() for known in sizes))
            raise QgenError(f"'{name}' is not a unit that qgen knows.{hint} Write units like m, kN/m^3, pcf or %.")
        try:
            factor *= unit.factor ** float(power)
        except OverflowError:
            factor = math.inf
        dimension *= unit.dimension**power
    if not 1e-100 < factor < 1e100:
        raise QgenError(f"the unit '{text}' is too large or too small to work with.")
    return Unit(text, factor, dimension, is_angle=len(names) == 1 and names[0][0] in _ANGLES)


def split_unit(text: str) -> list[tuple[str, Fraction]]:
    """The names in a unit, with their powers. A space binds tighter than a slash, so `W/m K` is W/(m K)."""
    malformed = QgenError(f"'{text[:_LONGEST]}' cannot be read as a unit. Write units like kN/m^3 or m^2/yr.")
    if len(text) > _LONGEST:
        raise malformed
    plain = re.sub(f"[{_RAISED}]+", lambda power: "^" + power[0].translate(str.maketrans(_RAISED, _DIGITS)), text)
    for sign, meaning in _SIGNS.items():
        plain = plain.replace(sign, meaning)
    plain = plain.strip()

    names: list[tuple[str, Fraction]] = []
    brackets: list[tuple[int, int]] = []
    side, last, position = 1, None, 0  # `last` is where in `names` the latest operand starts
    while position < len(plain):
        token = _TOKEN.match(plain, position)
        if token is None:
            raise malformed
        position, sign = token.end(), token["sign"]
        if token["name"]:
            last = len(names)
            names.append((token["name"], Fraction(token["joined"] or 1) * side))
        elif sign == "(":
            brackets.append((len(names), side))
            side, last = 1, None
        elif sign == "1" and last is None:
            last = len(names)
        elif last is None or sign == "1" or (sign == ")" and not brackets):
            raise malformed
        elif sign == ")":
            last, side = brackets.pop()
            names[last:] = [(name, power * side) for name, power in names[last:]]
        elif token["power"]:
            if plain[position:].lstrip().startswith("^"):
                raise malformed
            names[last:] = [(name, power * Fraction(token["power"].strip("()"))) for name, power in names[last:]]
        else:
            side, last = {"/": -1, "*": 1}.get(sign, side), None
    if brackets or last is None:
        raise malformed
    return names


@lru_cache(maxsize=4096)
def _named(name: str) -> Unit | None:
    if name in _OWN_DIMENSIONS:
        return Unit(name, 1.0, Dimension.of({_OWN_DIMENSIONS[name]: 1}))
    if name in _ANGLES or name == "%":
        return Unit(name, _ANGLES.get(name, 0.01), PLAIN)
    for (mass, length, time), sizes in _EVERYDAY.items():
        if name in sizes:
            return Unit(name, float(sizes[name]), Dimension.of({"mass": mass, "length": length, "time": time}))
    return _from_pint(name)


def _from_pint(name: str) -> Unit | None:
    import pint

    registry = _registry()
    try:
        spelling = registry.get_name(name)
        prefix, base, _ = registry.parse_unit_name(name)[0]
        if prefix and not _METRIC.fullmatch(base):
            return None  # Pint would take kmph for a thousand miles an hour
        if registry.Quantity(0, spelling).to_base_units().magnitude != 0:
            return None  # an offset or logarithmic scale, which no factor can describe
        one = registry.Quantity(1, spelling).to_base_units()
    except (pint.PintError, ValueError, KeyError):
        return None
    powers = {base.strip("[]"): Fraction(power) for base, power in one.dimensionality.items()}
    return Unit(name, float(f"{one.magnitude:.15g}"), Dimension.of(powers))


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
