"""What the unit names of one question mean. The record stores it, so that no upgrade can move a mark."""

from dataclasses import dataclass, field, replace

from qgen.solver.local_units import TONS, is_tonne, local_doubt
from qgen.solver.pint_units import from_pint, trap, trapped
from qgen.solver.unit_table import Definition, standard_units
from qgen.solver.units import Unit, define, parse_unit

_FIRST_ANGLES = ("deg", "degree", "degrees", "rad", "radian")


@dataclass(frozen=True, kw_only=True)
class Dialect:
    """What differs between releases in how a question's text is read. A recorded question keeps its own."""

    has_standard_units: bool
    """Without them, a name means what `first_definition` says, whatever units stand beside it."""
    has_usual_bands: bool
    """No answer is exact, and none may be finer than its `round`."""
    fills_images: bool
    """Values are put into an image's name, and into an SVG's text and geometry."""
    knows_foreign_pointers: bool
    """A choice such as "Todas las anteriores" or "All except C" keeps its place, as "All of the above" does."""
    seeks_distant_peaks: bool
    """An integral finds a narrow peak that lies far from 0 and from its limits."""


DIALECTS = {
    1: Dialect(
        has_standard_units=False,
        has_usual_bands=True,
        fills_images=False,
        knows_foreign_pointers=False,
        seeks_distant_peaks=False,
    ),
    2: Dialect(
        has_standard_units=True,
        has_usual_bands=False,
        fills_images=True,
        knows_foreign_pointers=False,
        seeks_distant_peaks=False,
    ),
    3: Dialect(
        has_standard_units=True,
        has_usual_bands=False,
        fills_images=True,
        knows_foreign_pointers=True,
        seeks_distant_peaks=True,
    ),
}
"""By the number that a record stores with each question."""


@dataclass(frozen=True, eq=False)
class Glossary:
    dialect: Dialect
    definitions: dict[str, Definition] = field(default_factory=dict)
    """Those that were stored, and then each name that is met."""
    wording: str = ""
    """The question's file, which may say what its ton is."""
    neighbours: list[str] = field(default_factory=list)
    """The question's units as they are written, and then each that is met."""
    doubts: dict[str, str] = field(default_factory=dict)
    """A warning for each name that has two meanings, unless its meaning was stored."""

    def unit(self, text: str) -> Unit:
        """The unit that `text` spells."""
        if text not in self.neighbours:
            self.neighbours.append(text)
        return parse_unit(text, self._define)

    def _define(self, name: str) -> Definition | None:
        if name not in self.definitions:
            found = self._among_neighbours(name) if self.dialect.has_standard_units else first_definition(name)
            if found is None:
                return None
            self.definitions[name] = found
        return self.definitions[name]

    def _among_neighbours(self, name: str) -> Definition | None:
        units = [*self.neighbours, *self.definitions]
        if doubt := trap(name, self.wording) or local_doubt(name, units, self.wording):
            self.doubts[name] = doubt
        if name in TONS and is_tonne(units, self.wording):
            return define("tf")
        return trapped(name, self.wording) if trap(name) else define(name)


def first_definition(name: str) -> Definition | None:
    """What the name meant in format 1, when a turn was 2π."""
    found = standard_units().get(name)
    if found is None or found.measure == "turn" or name in ("mmHg", "cmHg", "plf", "klf", "mrad", "urad"):
        return from_pint(name)
    return found if name in _FIRST_ANGLES else replace(found, measure="")
