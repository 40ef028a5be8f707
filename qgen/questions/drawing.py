"""Draws a variant of a question: values that meet its conditions, and the keys that follow from them."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from qgen.errors import Place, QgenError
from qgen.model.question import Question
from qgen.model.variant import Variant
from qgen.parts.answer_type import answer_type_of
from qgen.solver.draw import Dice, NoValue, Written, completed, draw_all, first_broken, in_si, in_unit
from qgen.solver.entries import with_entries_given
from qgen.solver.evaluation import Undefined, Values

MAX_ATTEMPTS = 2000
_CAREFUL_ATTEMPTS = 20


@dataclass(frozen=True)
class Rejection:
    """Why a draw was thrown away."""

    reason: str
    place: Place


class NoDraw(QgenError):
    """Every attempt at a draw was thrown away."""


def draw(question: Question, dice: Dice, rejections: Counter[Rejection] | None = None) -> Variant:
    """The first acceptable draw. `rejections` counts the ones before it."""
    rejected: Counter[Rejection] = Counter()
    written: Mapping[str, Written] = {}
    for attempt in range(MAX_ATTEMPTS):
        try:
            written = draw_all(question.params, dice, attempt)
            result = _attempt(question, written, dice, attempt)
        except NoValue as error:
            result = Rejection(error.cause, error.place or Place(question.source.file))
        except Undefined as error:
            raise _with_values(error, question, written) from None
        if isinstance(result, Variant):
            if rejections is not None:
                rejections.update(rejected)
            return result
        rejected[result] += 1
    worst = rejected.most_common(1)[0][0]
    raise NoDraw(
        f"none of {MAX_ATTEMPTS:,} draws could be used, most often because {worst.reason}. Change it or the ranges.",
        worst.place,
    )


def _with_values(error: Undefined, question: Question, written: Mapping[str, Written]) -> Undefined:
    """The error, with the values that the failing step or condition was worked from."""
    formulas = [*(step.formula for step in question.graph.steps.values()), *(c.formula for c in question.conditions)]
    used = next((formula.names for formula in formulas if formula.place == error.place), frozenset(written))
    before = question.graph.leading_to(used, written)
    values = _in_si(question, written)
    with suppress(Undefined):
        values = before.solve(values)
    shown = {name: written[name] for name in written if name in used | before.inputs}
    shown |= {
        name: in_unit(values[name], question.units[name], 4) for name in sorted(used & values.keys() - written.keys())
    }
    listed = ", ".join(
        f"{name} = {_as_text(value)} {question.units[name].text}".strip() for name, value in shown.items()
    )
    return Undefined(f"{error.cause} Here {listed}.", error.place) if shown else error


def _as_text(value: Any) -> str:
    return f"[{', '.join(map(_as_text, value))}]" if isinstance(value, tuple) else str(value)


def draw_with(question: Question, dice: Dice, fixed: Mapping[str, Written]) -> tuple[Variant, Rejection | None]:
    """A draw with some values set by hand. Where no draw with them is acceptable, it comes with the reason."""
    if not fixed:
        return draw(question, dice), None
    fixed = with_entries_given(question.graph, fixed)
    fallback: tuple[Variant, Rejection] | None = None
    failure: Undefined | None = None
    is_free = any(not param.is_fixed and name not in fixed for name, param in question.params.items())
    for attempt in range(MAX_ATTEMPTS if is_free else 1):
        try:
            written = draw_all(question.params, dice, attempt, fixed)
            result = _attempt(question, written, dice, attempt)
            if isinstance(result, Variant):
                return result, None
            fallback = fallback or (solved(question, written, dice), result)
        except Undefined as error:
            failure = error
    if fallback:
        return fallback
    assert failure is not None
    raise failure


def solved(question: Question, written: Mapping[str, Written], dice: Dice) -> Variant:
    """The variant with these values, whether or not it would be accepted as a draw."""
    values = _worked_out(question, written, _in_si(question, written))
    _refuse_several_roots(question, written, values)
    variant = Variant(question.as_set_for(values), written, values, ())
    keys = (answer_type_of(part).draw_key(part, variant, dice)[0] for part in variant.question.parts)
    return replace(variant, keys=tuple(keys))


def _in_si(question: Question, written: Mapping[str, Written]) -> dict[str, Any]:
    return {name: in_si(value, question.units[name]) for name, value in written.items()}


def _worked_out(question: Question, written: Mapping[str, Written], known: Values) -> dict[str, Any]:
    values = completed(question.graph, dict(known))
    for name, step in question.graph.steps.items():
        if name not in written:
            step.refuse_other_shape(values)
    return values


def _refuse_several_roots(question: Question, written: Mapping[str, Written], values: Values) -> None:
    for name, step in question.graph.steps.items():
        if name not in written:
            step.refuse_several_roots(values)


def _attempt(question: Question, written: Mapping[str, Written], dice: Dice, attempt: int) -> Variant | Rejection:
    """The search for other roots is slow. After the first attempts, only a draw that is otherwise good has it."""
    values = _in_si(question, written)
    if broken := first_broken(question.graph, question.conditions, values):
        return Rejection(f"the condition '{broken.text}' fails", broken.formula.place)
    values = _worked_out(question, written, values)
    if attempt < _CAREFUL_ATTEMPTS:
        _refuse_several_roots(question, written, values)
    variant, keys = Variant(question.as_set_for(values), written, values, ()), []
    for part in variant.question.parts:
        key, flaw = answer_type_of(part).draw_key(part, variant, dice)
        if flaw:
            return Rejection(flaw, part.place)
        keys.append(key)
    if attempt >= _CAREFUL_ATTEMPTS:
        _refuse_several_roots(question, written, values)
    return replace(variant, keys=tuple(keys))
