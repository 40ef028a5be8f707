"""The names of a question, against which everything else in its file is read."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property, partial
from typing import Any

from qgen.algebra.in_steps import as_arithmetic, has_algebra
from qgen.algebra.reading import Algebra
from qgen.arithmetic import FINITE_NUMBER
from qgen.authoring.asked import Asked
from qgen.authoring.equations import Equation
from qgen.authoring.library import functions
from qgen.authoring.text import Text, read_text
from qgen.authoring.yaml_file import Route, YamlFile
from qgen.errors import Place, QgenError, suggest
from qgen.solver.checking import kind_of
from qgen.solver.draw import MAX_LIST, Condition, Written
from qgen.solver.functions import Function, unit_functions
from qgen.solver.glossary import Dialect, Glossary
from qgen.solver.graph import Formula, Margin
from qgen.solver.integrals import INTEGRAL, integral_function
from qgen.solver.kinds import TRUTH, Kind
from qgen.solver.local_units import names_in
from qgen.solver.lookup import Table, lookup_function, with_tables_named
from qgen.solver.syntax import parse
from qgen.solver.turns import Turns
from qgen.solver.units import NO_UNIT, Unit, parse_unit, radians_per_turn

UnitOf = Callable[[str], Unit]
_AMOUNT = re.compile(rf"({FINITE_NUMBER.pattern})\s*(.*)")
_QUOTED_UNIT = re.compile(r""",\s*["']([^"']+)["']\s*\)""")


@contextmanager
def placed(place: Place) -> Iterator[None]:
    """Gives this place to any error inside that has none."""
    try:
        yield
    except QgenError as error:
        raise error.at(place) from None


@dataclass(frozen=True)
class Scope:
    file: YamlFile
    glossary: Glossary
    kinds: dict[str, Kind] = field(default_factory=dict)
    units: dict[str, Unit] = field(default_factory=dict)
    equations: dict[str, Equation] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    printed_tables: dict[str, str] = field(default_factory=dict)
    """The Markdown of each of `tables`."""
    figure_kinds: Mapping[str, type] = field(default_factory=dict)
    read_image: Callable[[str], bytes] | None = None
    algebra: Algebra = field(default_factory=Algebra)
    asked: Asked = field(default_factory=Asked)
    doubts: list[QgenError] = field(default_factory=list)
    """Warnings of formulas that could be meant in two ways."""

    @property
    def dialect(self) -> Dialect:
        return self.glossary.dialect

    @cached_property
    def functions(self) -> Mapping[str, Function]:
        return {
            **functions(),
            **unit_functions(self.glossary.unit),
            "lookup": lookup_function(self.tables),
            INTEGRAL: integral_function(seeks_peaks=self.dialect.seeks_distant_peaks),
        }

    def formula(self, source: str, place: Place) -> Formula:
        with placed(place):
            tree = with_tables_named(parse(source))
            if not self.algebra.is_used_in(tree) and not has_algebra(tree):
                return Formula(tree, self.functions, place)
            tree = self.algebra.written_out(tree)
            return Formula(as_arithmetic(tree, self.algebra, self.functions), self.functions, place, with_algebra=tree)

    def with_turns_settled(self, formula: Formula, unit: Unit) -> Formula:
        """The formula of a value in `unit`, with any 2π that it needs between turns and radians."""
        counts_cycles = any(meaning.measure in ("turn", "hertz") for meaning in self.glossary.definitions.values())
        if not counts_cycles:
            return formula
        turns = Turns(self.units, self.glossary, self.tables, lambda cause: self.warn(cause, formula.place))
        with placed(formula.place):
            return replace(formula, tree=turns.settled(formula.tree, unit))

    def warn(self, cause: str, place: Place) -> None:
        self.doubts.append(QgenError(cause, place))

    def every_doubt(self) -> tuple[QgenError, ...]:
        """Those of its formulas, and those of its units, each at the first unit that has the name."""
        found = list(self.doubts)
        for name, cause in self.glossary.doubts.items():
            route = next((route for route, unit in written_units(self.file.data) if name in names_in(unit)), ())
            found.append(QgenError(cause, self.file.place(*route)))
        return tuple(found)

    def blaming_units(self, cause: str) -> str:
        """A fault of dimensions, and then any unit that may have been taken in the wrong sense."""
        return " ".join([cause, *self.glossary.doubts.values()])

    def kind(self, formula: Formula) -> Kind:
        with placed(formula.place):
            try:
                return kind_of(formula.tree, self.kinds, formula.functions)
            except QgenError as error:
                if not self.glossary.doubts:
                    raise
                raise QgenError(self.blaming_units(error.cause)) from None

    def condition(self, source: str, place: Place) -> Condition:
        formula = self.formula(source, place)
        if (kind := self.kind(formula)) != TRUTH:
            hint = "Put all(...) or any(...) round it." if kind.base == "truth" else "Compare two values, as in a > b."
            raise QgenError(f"'{source}' is {kind}, not a condition. {hint}", place)
        return Condition(source, self.with_turns_settled(formula, NO_UNIT))

    def text(self, source: str, *route: str | int) -> Text:
        place = self.file.place(*route)
        with placed(place):
            source = self.asked.settled(source)
        read = partial(read_text, place=place, names=self.kinds, formulas=self.algebra.drawn_names)
        if not self.tables:
            return read(source)
        table = re.compile(rf"\{{\{{\s*({'|'.join(self.tables)})\s*\}}\}}")
        read(table.sub("", source))  # so that an error has the line that the file has
        return read(table.sub(lambda name: f"\n\n{self.printed_tables[name[1]]}\n\n", source))


def written_units(data: Any, route: Route = ()) -> Iterator[tuple[Route, str]]:
    """Each `unit` in a question's file, and each that `number` or `quantity` names."""
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from written_units(value, (*route, key))
    elif isinstance(data, str) and route[-1:] == ("unit",):
        yield route, data
    elif isinstance(data, str) and ("number(" in data or "quantity(" in data):
        yield from ((route, unit) for unit in _QUOTED_UNIT.findall(data))


def read_written(
    name: str, raw: Any, kinds: Mapping[str, Kind], units: Mapping[str, Unit], unit_of: UnitOf = parse_unit
) -> Written:
    """A value that a user gives for a name: in its declared unit, unless it comes with another."""
    if name not in kinds:
        raise QgenError(f"unknown name '{name}'.{suggest(name, kinds) or ' The names are: ' + ', '.join(kinds) + '.'}")
    kind = kinds[name]
    entries = raw if isinstance(raw, list) else [raw]
    if kind.is_matrix:
        if len({len(row) if isinstance(row, list) else 0 for row in entries}) != 1 or not isinstance(entries[0], list):
            raise QgenError(f"'{name}' is a matrix, so give it as rows of equal length, like [[1, 2], [3, 4]].")
        sides = zip(kind.shape, (len(entries), len(entries[0])), strict=True)
        if any(own not in (None, given) for own, given in sides):
            raise QgenError(f"'{name}' is a matrix of {kind.size}, and is given one of another size.")
        return tuple(read_written(name, row, {name: kind.entry}, units, unit_of) for row in entries)
    if isinstance(raw, list) != kind.is_list or not 0 < len(entries) <= MAX_LIST or kind.base == "truth":
        raise QgenError(f"'{name}' is {kind}, and cannot be given as {raw}.")
    read = tuple(_entry(name, entry, kind, units[name], unit_of) for entry in entries)
    return read if kind.is_list else read[0]


def _entry(name: str, raw: Any, kind: Kind, unit: Unit, unit_of: UnitOf) -> Decimal | str:
    if kind.base == "word":
        if not isinstance(raw, str) or not (raw in kind.words or kind.is_open):
            raise QgenError(f"'{name}' must be one of {', '.join(sorted(kind.words))}, not '{raw}'.")
        return raw
    return read_amount(str(raw), unit, f"'{name}'", unit_of)


def read_amount(text: str, unit: Unit, subject: str, unit_of: UnitOf = parse_unit) -> Decimal:
    """A number in `unit`, from text that may name another unit of the same dimension."""
    match = _AMOUNT.fullmatch(text.strip())
    if match is None or match[2][:1] in (",", ".", ":"):
        raise QgenError(f"{subject} must be a number, such as 0.5, not '{text}'.")
    own = unit_of(match[2]) if match[2] else unit
    if own.dimension != unit.dimension:
        raise QgenError(f"{subject} must be {unit.dimension}, but '{text}' is {own.dimension}.")
    factor = own.factor * radians_per_turn(own, unit)
    if factor == unit.factor:
        return Decimal(match[1])
    return Decimal(f"{float(match[1]) * factor / unit.factor:.13g}")


def read_margin(text: str, unit: Unit, key: str, unit_of: UnitOf) -> Margin:
    """`2%` is a share of the value. A bare number is in the value's own unit."""
    is_relative = text.strip().endswith("%")
    unit = parse_unit("%") if is_relative else unit
    size = float(read_amount(text.strip().removeprefix("±"), unit, f"'{key}'", unit_of)) * unit.factor
    if size < 0:
        raise QgenError(f"'{key}' cannot be negative.")
    return Margin(size, is_relative)
