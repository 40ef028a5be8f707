"""One student's version of a question: its values and its keys."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property, partial
from typing import Any

from qgen.algebra.in_text import PrintedFormula
from qgen.algebra.latex import LatexPrinter
from qgen.authoring.figure import Drawing, Image
from qgen.model.drawn_formula import drawn_tree
from qgen.model.part import Method, Part
from qgen.model.question import Question
from qgen.solver.draw import Written
from qgen.solver.evaluation import Undefined, Values
from qgen.solver.graph import Cycle, each
from qgen.solver.kinds import flat
from qgen.solver.quantity import PRINTED_FIGURES, Quantity, decimal, to_figures, to_multiple
from qgen.solver.tolerance import NARROWEST, WIDEST, Band, carried_band


@dataclass(frozen=True)
class Key:
    answer: str
    """What a student would type for full marks. It is empty for a part that a person marks."""
    band: Band | None = None
    order: tuple[int, ...] = ()
    """The part's choices, in the order printed."""
    options: tuple[Decimal, ...] = ()
    """The numbers to pick from, in the order printed."""
    rows: tuple[int, ...] = ()
    """The statements or the things to match, in the order printed."""
    right: tuple[int, ...] = ()
    """The positions of the options to pick: (0, 2) for `A, C`."""
    right_by_row: tuple[int | None, ...] = ()
    """The position of each row's letter: (2, None, 0) for `1C, 3A`, where a rekey has left row 2 no right option."""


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
        question = self.question
        printer = LatexPrinter({name: question.symbols[name] for name in question.variables})
        return {name: self._printable(name, value) for name, value in self.values.items()} | {
            name: PrintedFormula(partial(drawn_tree, question, formula, self.values, question.variables), printer)
            for name, formula in question.formulas.items()
        }

    def _printable(self, name: str, value: Any) -> Any:
        unit = self.question.units[name]
        if self.question.kinds[name].base != "number":
            return value
        if name in self.written:
            return each(lambda number: Quantity(float(number) * unit.factor, unit, number), self.written[name])
        if step := self.question.graph.steps[name].rounding:
            return each(lambda si: Quantity(si, unit, to_multiple(si / unit.factor, step)), value)
        wanted = self.question.precise_steps.get(name, PRINTED_FIGURES)
        quantities = each(lambda si: Quantity.of(si, unit, wanted), value)
        if isinstance(value, tuple):  # entries that happen to be exact keep their zeros, like their neighbours
            figures = max(len(quantity.number.as_tuple().digits) for quantity in flat(quantities))
            if figures == wanted and any(
                quantity.number != decimal(quantity.si / unit.factor) for quantity in flat(quantities)
            ):
                return each(
                    lambda entry: replace(entry, number=to_figures(entry.si / unit.factor, figures)), quantities
                )
        return quantities

    @cached_property
    def figures(self) -> tuple[Drawing | Image, ...]:
        """Those of the question's figures that this draw has."""
        return tuple(figure for figure in self.question.figures if figure.when is None or figure.when(self.values))

    @cached_property
    def every_figure(self) -> tuple[Drawing | Image, ...]:
        """Those that the paper has, among its choices too."""
        keyed = zip(self.question.parts, self.keys, strict=True)
        return (*self.figures, *filter(None, (part.choices[at].figure for part, key in keyed for at in key.order)))


@dataclass(frozen=True)
class Outcome:
    """Where some way of working leads: to a number with its band, to a word, or to whether each choice is right."""

    value: Any
    band: Band | None


def _is_about(value: float | str, right: Any) -> bool:
    return isinstance(value, float) and abs(value - right) <= NARROWEST * abs(right)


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
    carried, tolerance = carried or {}, part.answer_type.tolerance
    steps = tuple(step for method in methods for step in method.steps)
    try:
        working = question.working.replacing(steps).leading_to([part.step.name], carried)
        solved = working.solve({**values, **carried})
        value = solved[part.step.name]
        if isinstance(value, str | tuple):
            return Outcome(value, None)
        widest = 1.2 * max(WIDEST * abs(value), tolerance.of(value) if tolerance else 0)
        widest += float(part.step.rounding or 0) * part.step.unit.factor
        if near and all(abs(number * part.step.unit.factor - value) > widest for number in near):
            return None
        own = [question.graph.steps[name] for name in carried]
        if (
            part.significant_figures
        ):  # had they gone on from a right answer with more figures, they would have reached the key
            own = [step for step in own if not _is_about(carried[step.name], values[step.name])]
        return Outcome(value, carried_band(working, solved, part.step, tolerance, own))
    except (Undefined, Cycle, ArithmeticError):
        return None
