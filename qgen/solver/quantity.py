"""Numbers as they are printed: decimal, rounded half away from zero, with their trailing zeros."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from qgen.arithmetic import standard_context
from qgen.solver.units import Unit, raised

PRINTED_FIGURES = 4
_STANDARD, _WIDE = standard_context(), standard_context(700)


@lru_cache(maxsize=4096)
def decimal(value: float) -> Decimal:
    """The decimal number that a float stands for, free of the noise in its last digits."""
    return _STANDARD.add(Decimal(f"{value:.13g}"), 0)


def to_place(number: Decimal, place: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    """Rounded to a multiple of 10^place."""
    rounded = number.quantize(Decimal(1).scaleb(place), rounding, _WIDE)
    return rounded or abs(rounded)


def to_figures(value: float, figures: int) -> Decimal:
    """Rounded to significant figures, halves away from zero: 2.345 to three is 2.35, and 9.996 is 10.0."""
    number = decimal(value)
    if not number:
        return Decimal(0)
    rounded = to_place(number, number.adjusted() - figures + 1)
    return to_place(rounded, rounded.adjusted() - figures + 1)


def to_multiple(value: float, step: Decimal) -> Decimal:
    """Rounded to the nearest multiple of `step`, with as many decimals as `step` has."""
    return to_place(decimal(value / float(step)), 0) * step


def _is_plain(number: Decimal) -> bool:
    return not number or -3 <= number.adjusted() < 10


def figures_to_print(number: Decimal) -> int:
    """Four, or all the digits before the point where there are more."""
    return max(PRINTED_FIGURES, number.adjusted() + 1) if _is_plain(number) else PRINTED_FIGURES


def _scientific(number: Decimal) -> tuple[str, int]:
    power = number.adjusted()
    return f"{(number.normalize() if power > 0 else number).scaleb(-power):f}", power


def typed(number: Decimal) -> str:
    """As a keyboard or a CSV file has it: 1056, 0.250, 3.5e-8."""
    return f"{number:f}" if _is_plain(number) else "{}e{}".format(*_scientific(number))


def printed(number: Decimal) -> str:
    """As a paper has it: −5.2, 1 250 000, 3.5 × 10⁻⁸."""
    return _printed(str(number))


@lru_cache(maxsize=16384)
def _printed(digits: str) -> str:
    """It is kept by its text, because the decimals 1.0 and 1.00 are equal."""
    number = Decimal(digits)
    if _is_plain(number):
        text = f"{number:,f}".replace(",", "\u202f") if abs(number) >= 100_000 else f"{number:f}"
    else:
        mantissa, power = _scientific(number)
        text = f"{mantissa}\u00a0×\u00a010{raised(str(power))}"
    return text.replace("-", "−")


def with_unit(digits: str, unit: Unit) -> str:
    """A printed number and its unit, which no line break can part."""
    name = unit.printed
    if name in ("day", "week", "month", "year", "hour", "minute") and digits != "1":
        name += "s"
    elif name.startswith("1/"):
        name = name[1:]
    return digits + name if name in ("", "°", "%") else f"{digits}\u00a0{name}"


@dataclass(frozen=True)
class Quantity:
    """A value for printing: `si` is its size in SI, and `number` is what the reader sees before `unit`."""

    si: float
    unit: Unit
    number: Decimal

    @staticmethod
    def of(si: float, unit: Unit, figures: int = PRINTED_FIGURES) -> "Quantity":
        """A computed value, rounded for printing. One that is exact in fewer figures is not padded out."""
        exact = decimal(si / unit.factor)
        rounded = to_figures(si / unit.factor, max(figures, figures_to_print(exact)))
        return Quantity(si, unit, exact if exact == rounded else rounded)

    @property
    def digits(self) -> str:
        return printed(self.number)

    def __str__(self) -> str:
        return with_unit(printed(self.number), self.unit)
