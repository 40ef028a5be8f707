"""Physical dimensions, as powers of mass, length, time and the rest."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

_BASE_UNITS = {"mass": "kg", "length": "m", "time": "s", "current": "A", "temperature": "K", "substance": "mol"}

# By powers of mass, length and time.
_FAMILIAR = {
    (0, 0, 0): "a plain number",
    (1, 0, 0): "a mass (kg)",
    (0, 1, 0): "a length (m)",
    (0, 0, 1): "a time (s)",
    (0, 2, 0): "an area (m^2)",
    (0, 3, 0): "a volume (m^3)",
    (0, 1, -1): "a velocity (m/s)",
    (0, 2, -1): "an area per time (m^2/s)",
    (0, 3, -1): "a flow (m^3/s)",
    (1, -3, 0): "a density (kg/m^3)",
    (1, 1, -2): "a force (kN)",
    (1, 0, -2): "a force per length (kN/m)",
    (1, -1, -2): "a stress (kPa)",
    (1, -2, -2): "a unit weight (kN/m^3)",
    (1, 2, -2): "an energy or moment (kN*m)",
    (-1, 1, 2): "a compressibility (m^2/kN)",
}


@dataclass(frozen=True)
class Dimension:
    powers: tuple[tuple[str, Fraction], ...] = ()

    @staticmethod
    def of(powers: Mapping[str, Fraction | int]) -> "Dimension":
        return Dimension(tuple(sorted((base, Fraction(power)) for base, power in powers.items() if power)))

    def __mul__(self, other: "Dimension") -> "Dimension":
        total = Counter(dict(self.powers))
        total.update(dict(other.powers))
        return Dimension.of(total)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        return Dimension.of({base: power * exponent for base, power in self.powers})

    def __str__(self) -> str:
        for (mass, length, time), words in _FAMILIAR.items():
            if self == Dimension.of({"mass": mass, "length": length, "time": time}):
                return words
        units = (_BASE_UNITS.get(base, base) + (f"^{power}" if power != 1 else "") for base, power in self.powers)
        return "a quantity in " + "*".join(units)


PLAIN = Dimension()
