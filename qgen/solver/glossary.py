"""What the unit names of one question mean. The record stores it, so that no upgrade can move a mark."""

from dataclasses import dataclass, field, replace

from qgen.errors import QgenError
from qgen.solver.pint_units import from_pint, trap
from qgen.solver.unit_table import Definition, standard_units
from qgen.solver.units import Unit, define, parse_unit

_FIRST_ANGLES = ("deg", "degree", "degrees", "rad", "radian")


@dataclass(frozen=True, eq=False)
class Glossary:
    version: int
    """1 gives a name that is not stored the meaning that it had in format 1, when a turn was 2π."""
    definitions: dict[str, Definition] = field(default_factory=dict)
    """Those that were stored, and then each name that is met."""

    def unit(self, text: str) -> Unit:
        """The unit that `text` spells. A name with two meanings is refused, unless its meaning is stored."""
        return parse_unit(text, self._define)

    def _define(self, name: str) -> Definition | None:
        if name not in self.definitions:
            if self.version > 1 and (cause := trap(name)):
                raise QgenError(cause)
            found = define(name) if self.version > 1 else first_definition(name)
            if found is None:
                return None
            self.definitions[name] = found
        return self.definitions[name]


def first_definition(name: str) -> Definition | None:
    """What the name meant in format 1."""
    found = standard_units().get(name)
    if found is None or found.measure == "turn" or name in ("mmHg", "cmHg", "plf", "klf", "mrad", "urad"):
        return from_pint(name)
    return found if name in _FIRST_ANGLES else replace(found, measure="")
