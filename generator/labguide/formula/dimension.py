"""Physical dimensions as exponents of the SI base units."""

from dataclasses import dataclass
from fractions import Fraction

BASE_UNITS = ("kg", "m", "s", "A", "K", "mol", "cd")


@dataclass(frozen=True)
class Dimension:
    exponents: tuple[Fraction | int, ...] = (0,) * len(BASE_UNITS)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Fraction | int) -> "Dimension":
        # Sums and hashes of whole numbers are many times quicker than those of fractions.
        power = int(power) if power.denominator == 1 else power
        return Dimension(tuple(exponent and exponent * power for exponent in self.exponents))

    def __str__(self) -> str:
        def factors(sign: int) -> list[str]:
            pairs = zip(BASE_UNITS, self.exponents, strict=True)
            return [unit if abs(n) == 1 else f"{unit}^{float(abs(n)):g}" for unit, n in pairs if n * sign > 0]

        above, below = "*".join(factors(1)), factors(-1)
        if not below:
            return above or "dimensionless"
        return f"{above or 1}/" + (below[0] if len(below) == 1 else f"({'*'.join(below)})")


DIMENSIONLESS = Dimension()
TEMPERATURE = Dimension(tuple(int(unit == "K") for unit in BASE_UNITS))
