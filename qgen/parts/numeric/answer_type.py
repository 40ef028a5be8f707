"""A part whose answer is one number."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Annotated

from pydantic import Field

from qgen.authoring.forms import Scalar
from qgen.authoring.part_form import PartForm
from qgen.authoring.scope import Scope, read_margin
from qgen.errors import QgenError, suggest
from qgen.marking.follow_through import Trace
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.part import Part
from qgen.model.variant import Key, Variant
from qgen.model.widgets import NumberBox
from qgen.parts.answer_type import AnswerType, Draft
from qgen.parts.samples import SampleStudent, rounded
from qgen.solver.draw import Dice
from qgen.solver.graph import Margin, Step
from qgen.solver.quantity import decimal, to_figures, to_place, typed
from qgen.solver.tolerance import WIDEST, Band, band
from qgen.solver.units import Unit

_SHARED_SLIPS = (2, 0.5, 9.81, 1 / 9.81, 2.303, 1.25, 0.8, 10)
"""Factors that the question's author has not foreseen. Each part has one, which a simulated class is prone to."""


class NumericForm(PartForm):
    labels: Annotated[list[Scalar], Field(min_length=1)] | Scalar | None = None
    """Where the answer is several numbers: a label for each row of boxes, or the name of a list that holds them."""
    figures: Annotated[int, Field(ge=3, le=10)] | None = None
    """The significant figures that the paper asks for, in the working and the answer."""
    decimals: Annotated[int, Field(ge=0, le=10)] | None = None
    """The answer must be correctly rounded to so many decimal places. Say so in `ask`."""


@dataclass(frozen=True)
class Numeric(AnswerType):
    name = "numeric"
    form = NumericForm
    shared_keys = ("answer", "tolerance", "mistakes", "also_accept", "any_order")

    tolerance: Margin | None = None
    decimals: int | None = None

    @classmethod
    def claims(cls, form: NumericForm, scope: Scope) -> bool:
        """It has no key of its own to be known by, so it is tried last, and refuses any other kind's."""
        return True

    @classmethod
    def read(cls, form: NumericForm, draft: Draft) -> Part:
        with draft.at("answer"):
            if form.answer is not None and (form.labels or form.any_order):
                cause = "'labels' and 'any_order' are for an answer that is several numbers"
                raise QgenError(f"{cause}, as in answer: [x, y].")
            step = read_number_step(form, draft)
        tolerance = read_tolerance(form, step, draft)
        refuse_two_precisions(form)
        if form.decimals is not None:
            tolerance = Margin(0.5 * 10.0**-form.decimals * step.unit.factor, is_relative=False)
        return draft.part(cls(tolerance, form.decimals), step)

    def widget(self, part: Part) -> NumberBox:
        return NumberBox(part.step.unit, part.step.significant_figures, self.decimals)

    def draw_key(self, part: Part, variant: Variant, dice: Dice) -> tuple[Key, str]:
        if self.decimals is not None:
            exact = to_place(decimal(variant.values[part.step.name] / part.unit.factor), -self.decimals)
            return Key(f"{exact:f}", Band(exact, exact, exact)), ""
        working = variant.question.working.leading_to([part.step.name], variant.written)
        accepted, is_steady = band(working, variant.values, part.step, self.tolerance)
        return Key(typed(accepted.answer), accepted), "" if is_steady else unsteady_number(part)

    def mark(self, item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
        from qgen.parts.numeric.marking import mark_number

        return mark_number(item, typed, earlier, rules)

    def right_sample(self, item: Item, student: SampleStudent) -> str:
        return _as_typed(student.worked(item), item.part.unit, student)

    def wrong_sample(self, item: Item, student: SampleStudent) -> str:
        return _as_typed(student.worked(item, partial(_slipped, item, student)), item.part.unit, student)


def read_number_step(form: PartForm, draft: Draft) -> Step:
    name, kinds, steps = form.answer, draft.scope.kinds, draft.graph.steps
    if name is None:
        raise QgenError("a part needs 'answer', 'formula' or 'rubric', or 'accept' for short text.")
    if name not in steps:
        hint = "" if name in kinds else suggest(name, steps)
        raise QgenError(f"the answer '{name}' is not a step.{hint or ' Work it out in steps, and name it here.'}")
    if kinds[name].base == "word":
        raise QgenError(f"the answer '{name}' is {kinds[name]}. List its options under 'choices', or see 'accept'.")
    if kinds[name].base != "number" or kinds[name].is_list:
        raise QgenError(f"the answer '{name}' is {kinds[name]}. Ask for one number or one word.")
    return steps[name]


def read_tolerance(form: PartForm, step: Step, draft: Draft) -> Margin | None:
    if form.tolerance == "auto":
        return None
    with draft.at("tolerance"):
        return read_margin(form.tolerance, step.unit, "tolerance", draft.scope.glossary.unit)


def refuse_two_precisions(form: NumericForm) -> None:
    if form.decimals is not None and (form.tolerance != "auto" or form.figures):
        raise QgenError("'decimals' says how close the answer must be. Remove 'tolerance' and 'figures'.")


def unsteady_number(part: Part) -> str:
    return f"honest rounding moves the answer by more than {WIDEST:.0%} of part ({part.letter})"


def _slipped(item: Item, student: SampleStudent, value: float) -> float:
    """Wrong in a way that has no name: the class's shared slip, a near miss, a round guess, or plain arithmetic."""
    chance, figures, unit, how = student.chance, student.significant_figures, item.part.unit, student.chance()
    if how < 0.35:
        shared = Dice("simulation", "", item.variant.question.id).roll(len(_SHARED_SLIPS), item.part.letter)
        return rounded(value * _SHARED_SLIPS[shared], unit, figures)
    if how < 0.6:
        return rounded(value * (0.85 + 0.3 * chance()), unit, figures)
    return rounded(value * 2 ** (2 * chance() - 1), unit, 1 + (chance() < 0.6) if how < 0.8 else figures)


def _as_typed(value: float | None, unit: Unit, student: SampleStudent) -> str:
    if value is None:
        return ""
    number, style = typed(to_figures(value / unit.factor, student.significant_figures)), student.chance()
    if style < 0.01:
        return f"{number} or {typed(to_figures(1.1 * value / unit.factor, student.significant_figures))}"
    return number if style < 0.5 else f"{number} {unit.text if style < 0.8 else unit.printed}".strip()
