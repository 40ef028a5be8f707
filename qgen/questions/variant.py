"""One student's version of a question: its values and its keys."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from string import ascii_uppercase
from typing import Any

from qgen.questions.model import Method, Part, Question
from qgen.solver.draw import Written
from qgen.solver.evaluation import Undefined, Values
from qgen.solver.graph import Cycle, each
from qgen.solver.quantity import PRINTED_FIGURES, Quantity, decimal, printed, to_figures, to_multiple, typed, with_unit
from qgen.solver.tolerance import WIDEST, Band, carried_band

_LONGEST_WORD = 24


@dataclass(frozen=True)
class Key:
    answer: str
    """What a student would type for full marks. It is empty for a part that a person marks."""
    band: Band | None = None
    order: tuple[int, ...] = ()
    """A choice part's choices, in the order printed."""
    options: tuple[Decimal, ...] = ()
    """A multiple-choice part's numbers, in the order printed."""

    @staticmethod
    def of(accepted: Band) -> "Key":
        return Key(typed(accepted.answer), accepted)


def is_lettered(part: Part) -> bool:
    """Whether a student answers with an option's letter. Short, plain choices are answered with their own words."""
    if len({choice.source.strip().casefold() for choice in part.choices}) < len(part.choices):
        return True  # only their capitals differ, as with mW and MW
    return part.kind == "multiple-choice" or any(
        len(choice.source) > _LONGEST_WORD or choice.source.count(" ") > 1 or set(choice.source) & set("${*_")
        for choice in part.choices
    )


def choice_answer(part: Part, order: tuple[int, ...], choice: int) -> str:
    """What a student types to pick this one of the part's choices."""
    return ascii_uppercase[order.index(choice)] if is_lettered(part) else part.choices[choice].source


@dataclass(frozen=True, eq=False)
class Variant:
    question: Question
    written: Mapping[str, Written]
    """The params as drawn, and any step that was set by hand."""
    values: Values
    keys: tuple[Key, ...]

    @cached_property
    def printable(self) -> dict[str, Any]:
        """Every value as it is printed: a `Quantity`, a word, a truth, or a tuple of those."""
        return {name: self._printable(name, value) for name, value in self.values.items()}

    def _printable(self, name: str, value: Any) -> Any:
        unit = self.question.units[name]
        if self.question.kinds[name].base != "number":
            return value
        if name in self.written:
            return each(lambda number: Quantity(float(number) * unit.factor, unit, number), self.written[name])
        if step := self.question.graph.steps[name].rounding:
            return each(lambda si: Quantity(si, unit, to_multiple(si / unit.factor, step)), value)
        quantities = each(lambda si: Quantity.of(si, unit), value)
        if isinstance(value, tuple):  # entries that happen to be exact keep their zeros, like their neighbours
            figures = max(len(quantity.number.as_tuple().digits) for quantity in quantities)
            if figures == PRINTED_FIGURES and any(
                quantity.number != decimal(quantity.si / unit.factor) for quantity in quantities
            ):
                return tuple(
                    replace(quantity, number=to_figures(quantity.si / unit.factor, figures)) for quantity in quantities
                )
        return quantities

    def options(self, index: int) -> list[str]:
        """The options of a part in the order printed, as Markdown."""
        part, key = self.question.parts[index], self.keys[index]
        if part.answer and key.options:
            return [with_unit(printed(number), part.answer.unit) for number in key.options]
        return [part.choices[choice].plain(self.printable) for choice in key.order]


@dataclass(frozen=True)
class Outcome:
    """Where some way of working leads: to a number with its band, or to a word."""

    value: float | str
    band: Band | None


def outcome(
    question: Question,
    part: Part,
    values: Values,
    methods: tuple[Method, ...] = (),
    carried: Values | None = None,
    near: Sequence[float] = (),
) -> Outcome | None:
    """The part's answer by these methods, from these earlier answers; None where that working is undefined.

    With `near`, in the part's unit, it is also None where no band could hold any of those numbers.
    """
    assert part.answer is not None
    carried = carried or {}
    steps = tuple(step for method in methods for step in method.steps)
    try:
        working = question.working.replacing(steps).leading_to([part.answer.name], carried)
        solved = working.solve({**values, **carried})
        value = solved[part.answer.name]
        if isinstance(value, str):
            return Outcome(value, None)
        widest = 1.2 * max(WIDEST * abs(value), part.tolerance.of(value) if part.tolerance else 0)
        widest += float(part.answer.rounding or 0) * part.answer.unit.factor
        if near and all(abs(number * part.answer.unit.factor - value) > widest for number in near):
            return None
        own = (question.graph.steps[name] for name in carried)
        return Outcome(value, carried_band(working, solved, part.answer, part.tolerance, own))
    except (Undefined, Cycle, ArithmeticError):
        return None
