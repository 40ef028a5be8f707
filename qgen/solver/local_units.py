"""Units whose size depends on where one lives: the ton, the gallon and the pint."""

import re
from collections.abc import Iterable, Sequence

from qgen.errors import QgenError
from qgen.solver.unit_table import standard_units

TONS = ("ton", "tons", "ton_force", "force_ton")
_US_MEASURES = re.compile(r"(?:gal|gallon|pint|quart|qt|floz|fluid_ounce)s?")
_METRIC = re.compile(
    r"[umcdhkMG]?(?:m|g|N|Pa|L)|t|tf|k?gf|gm|cc|l|ml|ha|bar|kmph|"
    r"(?:milli|centi|kilo|mega)?(?:met(?:er|re)|lit(?:er|re)|gram|newton|pascal|tonne)s?"
)
_US = re.compile(r"ft|foot|feet|in|inch|inches|yd|yards?|miles?|mph|acres?|lb[sfm]?|pounds?|kips?|oz|[pkt][scl][fi]")
_SAYS_SHORT_TON = r"\b(?:short|US|U\.S\.)\s+tons?\b|\b2[,\s]?000\s*(?:lb|pound)|=\s*8\.(?:896|90?)\s*kN"
_SAYS_LONG_TON = r"(?i)\b(?:long|imperial|UK)\s+tons?\b|\b2[,\s]?240\s*(?:lb|pound)"
_SAYS_TONNE = r"(?i)\bmetric\s+tons?\b|\btons?\s*=\s*1[,\s]?000\s*kg"
_WHICH_TON = "Write tf for the weight of a tonne, short_ton_force for 2000 lb, or long_ton_force for 2240 lb."


def names_in(unit: str) -> list[str]:
    return re.findall(r"[A-Za-z_]+", unit)


def is_tonne(units: Sequence[str], wording: str) -> bool:
    """Whether the ton of a question with these units and this wording is metric: it is in ton/m^3, and not in ton/ft^2.

    A ton that stands alone goes by the wording, and then by the question's other units.
    """
    beside = _systems_with_ton(units)
    if len(beside) > 1:
        raise QgenError(f"'ton' is used with both metric and US units, so it has two meanings. {_WHICH_TON}")
    if re.search(_SAYS_SHORT_TON, wording):
        return False
    return bool(re.search(_SAYS_TONNE, wording)) or (beside or _systems(units)) == {"metric"}


def local_doubt(name: str, units: Sequence[str], wording: str) -> str:
    """A warning, where the question does not show which size is meant and that could change a key."""
    if name in TONS and re.search(_SAYS_LONG_TON, wording):
        return f"'{name}' is never taken for the long ton. {_WHICH_TON}"
    is_said = name in TONS and (re.search(_SAYS_SHORT_TON, wording) or re.search(_SAYS_TONNE, wording))
    if name in TONS and not is_said and not _systems_with_ton(units) and len(_systems(units)) > 1:
        return f"beside both metric and US units, '{name}' is taken for 2000 lb. {_WHICH_TON}"
    if _US_MEASURES.fullmatch(name) and _systems(units) == {"metric"} and not re.search(r"\bU\.?S\b", wording):
        litres = standard_units()["gallon"].size * 1000
        return (
            f"'{name}' is taken in US measure, whose gallon is {litres:.3f} L. Say US in the text, or write "
            "imperial_gallon, imperial_pint or the like."
        )
    return ""


def _systems_with_ton(units: Iterable[str]) -> set[str]:
    return _systems(unit for unit in units if set(names_in(unit)) & set(TONS))


def _systems(units: Iterable[str]) -> set[str]:
    names = [name for unit in units for name in names_in(unit)]
    return {system for system, pattern in (("metric", _METRIC), ("US", _US)) if any(map(pattern.fullmatch, names))}
