"""Drawing parameters. Every choice comes from a hash, so it is the same on every machine and in every version."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from math import ceil, floor
from statistics import NormalDist
from typing import Any, TypeVar

from qgen.errors import Place, QgenError
from qgen.solver.evaluation import Undefined, Values
from qgen.solver.graph import Formula, Graph, each
from qgen.solver.kinds import Kind, flat
from qgen.solver.quantity import decimal
from qgen.solver.units import Unit

Written = Decimal | str | tuple["Written", ...]
"""A value as it is printed: in its own unit, with its own decimals."""
T = TypeVar("T")
MAX_LIST = 200
MAX_GRID = 10**12


@dataclass(frozen=True)
class Dice:
    """The source of every random choice for one student and one question."""

    seed: str
    student: str
    question: str

    def roll(self, sides: int, what: str, attempt: int = 0) -> int:
        """A number from 0 up to `sides`. Changing this recipe would change every paper ever set."""
        message = json.dumps([self.seed, self.student, self.question, what, attempt], separators=(",", ":"))
        return int.from_bytes(hashlib.sha256(message.encode()).digest()) % sides

    def shuffled(self, items: Iterable[T], what: str) -> list[T]:
        ranked = sorted(enumerate(items), key=lambda item: self.roll(2**64, what, item[0]))
        return [item for _, item in ranked]


@dataclass(frozen=True)
class NumberRange:
    """`size` numbers, from `low` upwards in steps of `step`."""

    low: Decimal
    step: Decimal
    size: int
    gaps: tuple[int, ...] = ()
    """The positions of those that are left out, in rising order."""

    def __len__(self) -> int:
        return self.size - len(self.gaps)

    def __getitem__(self, index: int) -> Decimal:
        for gap in self.gaps:
            index += index >= gap
        return self.low + index * self.step


@dataclass(frozen=True)
class NormalScatter:
    """A million equally likely quantiles of a normal distribution, each rounded to a multiple of `step`."""

    mean: Decimal
    deviation: Decimal
    step: Decimal

    def __len__(self) -> int:
        return 10**6

    def __getitem__(self, index: int) -> Decimal:
        z = Decimal(f"{NormalDist().inv_cdf((index + 0.5) / len(self)):.9f}")
        return round((self.mean + z * self.deviation) / self.step) * self.step


Options = NumberRange | NormalScatter | tuple[Written, ...]


def without(options: NumberRange | tuple[Written, ...], values: Sequence[Any]) -> NumberRange | tuple[Written, ...]:
    if isinstance(options, tuple):
        return tuple(option for option in options if option not in values)
    positions = ((value - options.low) / options.step for value in values)
    gaps = {int(position) for position in positions if 0 <= position < options.size and position == int(position)}
    return replace(options, gaps=tuple(sorted(gaps)))


class NoValue(Undefined):
    """The params that were drawn first leave another with no value."""


@dataclass(frozen=True)
class Dependent:
    """Options that are known only once some other params are drawn."""

    options: NumberRange | tuple[Written, ...]
    """Of a range, only the step is used."""
    ends: tuple[Decimal | Formula, ...]
    constants: tuple[Written, ...]
    """These are left out, and so are the values of `others`."""
    others: tuple[Formula, ...]

    @property
    def names(self) -> frozenset[str]:
        formulas = (*(end for end in self.ends if isinstance(end, Formula)), *self.others)
        return frozenset(name for formula in formulas for name in formula.names)

    def given(self, values: Values, unit: Unit) -> NumberRange | tuple[Written, ...]:
        """From an end that is worked out, a range has the multiples of its step: 3, 4 and 5 from 2.4 to 5."""

        def written(formula: Formula) -> Any:
            return each(lambda x: x if isinstance(x, str) else decimal(x / unit.factor), formula(values))

        options = self.options
        if isinstance(options, NumberRange):
            low, high = (written(end) if isinstance(end, Formula) else end for end in self.ends)
            if isinstance(self.ends[0], Formula):
                low = ceil(low / options.step) * options.step
            size = floor((high - low) / options.step) + 1
            if size > MAX_GRID:
                raise Undefined("the step is too fine for the range. Use one that a paper can print.")
            options = NumberRange(low, options.step, max(size, 0))
        return without(options, [*self.constants, *flat(tuple(map(written, self.others)))])


@dataclass(frozen=True)
class Param:
    name: str
    options: Options | Dependent
    unit: Unit
    kind: Kind
    place: Place
    count: int | str | None = None
    """Makes it a list of this many separate draws, or of as many as the param of this name says.

    A matrix is drawn as one list, row by row."""
    is_distinct: bool = False
    """Whether the list has no value twice."""

    @cached_property
    def different_values(self) -> int:
        assert not isinstance(self.options, Dependent)
        return len(set(self.options)) if isinstance(self.options, tuple) else len(self.options)

    def refuse_too_many(self, count: int) -> None:
        """Raise if a list of this length would have to repeat a value, and may not."""
        if self.is_distinct and not isinstance(self.options, Dependent) and count > self.different_values:
            cause = f"{count} distinct values cannot be drawn from {self.different_values}."
            raise QgenError(f"{cause} Lower 'count', or give more values.", self.place)

    @cached_property
    def is_fixed(self) -> bool:
        return self.only_value is not None and not isinstance(self.count, str)

    @property
    def only_value(self) -> Written | None:
        """Its value, or that of each of its entries, where it has no other."""
        return self.options[0] if not isinstance(self.options, Dependent) and len(self.options) == 1 else None

    @property
    def needs(self) -> frozenset[str]:
        """The params that must be drawn before it."""
        names = self.options.names if isinstance(self.options, Dependent) else frozenset[str]()
        return names | {self.count} if isinstance(self.count, str) else names

    def given(self, values: Values, length: int | None) -> "Param":
        """The param with the options that these values of the others leave it. `length` is as in `draw`."""
        if not isinstance(self.options, Dependent):
            return self
        try:
            param = replace(self, options=self.options.given(values, self.unit))
        except Undefined as error:
            raise NoValue(f"'{self.name}' cannot be drawn: {error.cause[:-1]}", self.place) from None
        count = length if isinstance(self.count, str) else self.count
        if param.different_values < (count if count and self.is_distinct else 1):
            raise NoValue(f"the other params leave too few values for '{self.name}'", self.place)
        return param

    def draw(self, dice: Dice, attempt: int, length: int | None = None) -> Written:
        """`length` is the value of the param that `count` names, if it names one."""
        drawn = self._drawn(dice, attempt, length)
        if self.count and self.kind.is_matrix and isinstance(drawn, tuple) and (columns := self.kind.shape[1]):
            return tuple(drawn[start : start + columns] for start in range(0, len(drawn), columns))
        return drawn

    def _drawn(self, dice: Dice, attempt: int, length: int | None) -> Written:
        def one(what: str) -> Any:
            assert not isinstance(self.options, Dependent)
            return self.options[0 if self.is_fixed else dice.roll(len(self.options), what, attempt)]

        count = length if isinstance(self.count, str) else self.count
        if count is None or not self.is_distinct:
            return one(self.name) if count is None else tuple(one(f"{self.name}[{i}]") for i in range(count))
        self.refuse_too_many(count)
        drawn: dict[Any, None] = {}
        rolls = 0
        while len(drawn) < count:
            drawn[one(f"{self.name}[{rolls}]")] = None
            rolls += 1
        return tuple(drawn)


@dataclass(frozen=True)
class Condition:
    text: str
    formula: Formula


def in_si(written: Written, unit: Unit) -> Any:
    return each(lambda entry: entry if isinstance(entry, str) else float(entry) * unit.factor, written)


def in_unit(value: Any, unit: Unit, figures: int = 13) -> Any:
    """A value from SI into its own unit. Thirteen figures drop nothing but float noise."""
    return each(lambda x: float(f"{x / unit.factor:.{figures}g}") if type(x) is float else x, value)


def first_broken(graph: Graph, conditions: Sequence[Condition], values: dict[str, Any]) -> Condition | None:
    """The first condition that fails. `values` gains the steps that the conditions needed.

    A step that has no value is passed over here, so any condition that can be tested may rule the draw out.
    """
    known = frozenset(values)
    undefined: Undefined | None = None
    for condition in conditions:
        try:
            completed(graph.leading_to(condition.formula.names, known), values)
            if not condition.formula(values):
                return condition
        except Undefined as error:
            undefined = undefined or error
    if undefined:
        raise undefined
    return None


def completed(graph: Graph, values: dict[str, Any]) -> dict[str, Any]:
    """The values themselves, which gain every step that they lack."""
    for name, step in graph.steps.items():
        if name not in values:
            values[name] = step.value(values)
    return values


def draw_all(
    params: Mapping[str, Param], dice: Dice, attempt: int, fixed: Mapping[str, Written] | None = None
) -> dict[str, Written]:
    """A value for each param, but for those that are `fixed`. A fixed list settles the param that counts it."""
    given = with_lengths(params, fixed or {})
    written: dict[str, Any] = dict(given)

    def settle(param: Param) -> None:
        if param.name in written:
            return
        needed = [params[name] for name in sorted(param.needs) if name in params]
        for other in needed:
            settle(other)
        length = int(written[param.count]) if isinstance(param.count, str) else None
        values = {other.name: in_si(written[other.name], other.unit) for other in needed}
        written[param.name] = param.given(values, length).draw(dice, attempt, length)

    for param in params.values():
        settle(param)
    return {name: written[name] for name in (*params, *given)}


def with_lengths(params: Mapping[str, Param], given: Mapping[str, Written]) -> dict[str, Written]:
    """The given values, and n = 3 where a list with `count: n` is given three entries."""
    full = dict(given)
    for name, param in params.items():
        if not isinstance(param.count, str):
            continue
        if isinstance(entries := given.get(name), tuple):
            length = Decimal(len(entries))
            if full.setdefault(param.count, length) != length:
                raise QgenError(f"'{name}' has {length} entries, but '{param.count}' is {full[param.count]}.")
        if full.get(param.count, 1) not in range(1, MAX_LIST + 1):
            raise QgenError(f"'{param.count}' counts a list, so it must be a whole number from 1 to {MAX_LIST}.")
    return full
