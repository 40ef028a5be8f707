"""Physical dimensions, as powers of mass, length, time and the rest."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

_BASE_UNITS = {"mass": "kg", "length": "m", "time": "s", "current": "A", "temperature": "K", "substance": "mol"}

# By the powers of those, in that order.
_FAMILIAR: dict[tuple[int, ...], str] = {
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
    (0, 0, -1): "a rate or frequency (1/s)",
    (0, 1, -2): "an acceleration (m/s^2)",
    (1, 0, -1): "a mass per time (kg/s)",
    (1, 1, -1): "a momentum (N*s)",
    (1, -1, -1): "a viscosity (Pa*s)",
    (1, 2, -3): "a power (W)",
    (1, 0, -3): "a power per area (W/m^2)",
    (0, 2, -2): "an energy per mass (J/kg)",
    (0, 0, 0, 1): "a current (A)",
    (0, 0, 1, 1): "a charge (C)",
    (1, 2, -3, -1): "a voltage (V)",
    (1, 2, -3, -2): "a resistance (ohm)",
    (-1, -2, 3, 2): "a conductance (S)",
    (1, 3, -3, -2): "a resistivity (ohm*m)",
    (-1, -2, 4, 2): "a capacitance (F)",
    (1, 2, -2, -2): "an inductance (H)",
    (1, 1, -3, -1): "an electric field (V/m)",
    (1, 2, -2, -1): "a magnetic flux (Wb)",
    (1, 0, -2, -1): "a magnetic flux density (T)",
    (0, 0, 0, 0, 1): "a temperature (K)",
    (1, 2, -2, 0, -1): "a heat capacity or entropy (J/K)",
    (0, 2, -2, 0, -1): "a specific heat (J/(kg*K))",
    (1, 1, -3, 0, -1): "a thermal conductivity (W/(m*K))",
    (1, 0, -3, 0, -1): "a heat transfer coefficient (W/(m^2*K))",
    (0, 0, 0, 0, 0, 1): "an amount of substance (mol)",
    (1, 0, 0, 0, 0, -1): "a molar mass (g/mol)",
    (0, -3, 0, 0, 0, 1): "a concentration (mol/L)",
    (1, 2, -2, 0, 0, -1): "an energy per mole (J/mol)",
    (1, 2, -2, 0, -1, -1): "a molar heat capacity (J/(mol*K))",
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
        for powers, words in _FAMILIAR.items():
            if self == Dimension.of(dict(zip(_BASE_UNITS, powers, strict=False))):
                return words
        units = (_BASE_UNITS.get(base, base) + (f"^{power}" if power != 1 else "") for base, power in self.powers)
        return "a quantity in " + "*".join(units)


PLAIN = Dimension()
