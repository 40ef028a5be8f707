"""The units that a student may take a unit for."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import islice, product

from qgen.errors import QgenError
from qgen.questions.model import Question
from qgen.solver.units import NO_UNIT, Unit, combine, parse_unit, split_unit

_MOST_COMBINATIONS = 16
_CONFUSED_WITH = {
    "mm": ("m", "cm"),
    "cm": ("m", "mm"),
    "m": ("mm", "cm"),
    "in": ("ft",),
    "ft": ("in",),
    "s": ("min", "h", "day"),
    "min": ("s", "h"),
    "h": ("s", "min", "day"),
    "day": ("s", "h", "yr"),
    "month": ("day", "yr"),
    "yr": ("s", "day", "month"),
    "g": ("kg",),
    "kg": ("g", "t"),
    "t": ("kg",),
    "Mg": ("kg",),
    "N": ("kN",),
    "kN": ("N", "MN"),
    "MN": ("kN",),
    "Pa": ("kPa",),
    "kPa": ("Pa", "MPa"),
    "MPa": ("kPa",),
    "lb": ("kip", "ton"),
    "kip": ("lb", "ton"),
    "ton": ("lb", "kip"),
    "psf": ("ksf", "tsf"),
    "ksf": ("psf", "tsf"),
    "tsf": ("psf", "ksf"),
    "pcf": ("kcf",),
    "deg": ("rad",),
    "rad": ("deg",),
}
_SPELLINGS = {"year": "yr", "years": "yr", "yrs": "yr", "months": "month", "days": "day", "hour": "h", "minute": "min"}


@lru_cache(maxsize=1024)
def confused_units(unit: Unit) -> tuple[tuple[Unit, float], ...]:
    """Each with what a value is multiplied by when its number is taken to be in that unit: (m, 1000) for mm."""
    others = [NO_UNIT] if unit.text == "%" else list(_with_one_name_changed(unit))
    return tuple((other, other.factor / unit.factor) for other in others if other.factor != unit.factor)


def _with_one_name_changed(unit: Unit) -> Iterator[Unit]:
    names = _names(unit)
    for old in dict.fromkeys(name for name, _ in names):
        for new in _CONFUSED_WITH.get(_spelled(old)) or _without_prefix(old):
            yield _unit_of([(new if name == old else name, power) for name, power in names])


def is_at_hand(question: Question, unit: Unit) -> bool:
    """Whether the question uses every name in the unit somewhere, so that a student has a reason to work in it."""
    return {_spelled(name) for name, _ in _names(unit)} <= _names_in(question)


def units_of_the_data(question: Question, unit: Unit) -> Iterator[Unit]:
    """What a compound unit comes out as when nothing is converted: mm^2/min for m^2/yr, from data in mm and min."""
    names, used = _names(unit), sorted(_names_in(question))
    choices = [[new for new in used if parse_unit(new).dimension == parse_unit(old).dimension] for old, _ in names]
    for chosen in islice(product(*choices), _MOST_COMBINATIONS):
        if sum(new != _spelled(old) for new, (old, _) in zip(chosen, names, strict=True)) > 1:
            yield _unit_of([(new, power) for new, (_, power) in zip(chosen, names, strict=True)])


@lru_cache(maxsize=256)
def _names_in(question: Question) -> frozenset[str]:
    units = (question.units[name] for name in (*question.shown, *question.working.steps))
    return frozenset(_spelled(name) for unit in units for name, _ in _names(unit))


def _names(unit: Unit) -> list[tuple[str, Fraction]]:
    return split_unit(unit.text) if unit.text else []


def _spelled(name: str) -> str:
    return _SPELLINGS.get(name, name)


def _unit_of(names: list[tuple[str, Fraction]]) -> Unit:
    above = "*".join(_raised(name, abs(float(power))) for name, power in names if power > 0) or "1"
    below = (f"/{_raised(name, abs(float(power)))}" for name, power in names if power < 0)
    return combine(above + "".join(below), names)


def _raised(name: str, power: float) -> str:
    return name if power == 1 else f"{name}^{power:g}"


def _without_prefix(name: str) -> tuple[str, ...]:
    """A for mA, and ohm for kohm."""
    try:
        is_prefixed = (
            len(name) > 1 and name[0] in "numkMG" and parse_unit(name[1:]).dimension == parse_unit(name).dimension
        )
    except QgenError:
        return ()
    return (name[1:],) if is_prefixed else ()
