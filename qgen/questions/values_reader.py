"""Reads a question's params and steps, and checks every dimension in them."""

import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from qgen.errors import Place, QgenError
from qgen.questions.forms import NUMBER
from qgen.questions.question_form import MAX_LIST, ParamForm, QuestionForm, StepForm
from qgen.questions.scope import Scope, placed, read_formula, read_margin
from qgen.solver.draw import NumberRange, Param, Written
from qgen.solver.graph import Formula, Graph, Step, each, in_order
from qgen.solver.kinds import Kind
from qgen.solver.syntax import KEYWORDS
from qgen.solver.units import Unit, parse_unit

_MAX_NAMES = 500
_MAX_GRID = 10**12
_JINJA_WORDS = {"true", "false", "none", "True", "False", "None", "self", "loop"}


def read_values(form: QuestionForm, scope: Scope) -> tuple[dict[str, Param], Graph]:
    """The params and the steps. `scope` learns each name's kind and unit."""
    file = scope.file
    if len(form.params) + len(form.steps) > _MAX_NAMES:
        raise QgenError(f"a question may have {_MAX_NAMES} params and steps at most.", file.place("steps"))
    sections: dict[str, Mapping[str, ParamForm | StepForm]] = {"params": form.params, "steps": form.steps}
    for section, entries in sections.items():
        for name, entry in entries.items():
            place = file.place(section, name)
            if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name) or name in KEYWORDS | _JINJA_WORDS:
                raise QgenError(f"'{name}' cannot be a name. Use a letter and then letters, digits or _.", place)
            if name in scope.units:
                raise QgenError(f"'{name}' is both a param and a step. Rename one of them.", place)
            with placed(file.place(section, name, "unit", what=f"{section[:-1]} {name}")):
                scope.units[name] = parse_unit(entry.unit)

    params = {}
    for name, entry in form.params.items():
        place = file.place("params", name, what=f"param {name}")
        with placed(place):
            params[name] = _param(name, entry, scope.units[name], place)
        scope.kinds[name] = params[name].kind

    formulas = {
        name: read_formula(entry.expr, file.place("steps", name, "expr", what=f"step {name}"))
        for name, entry in form.steps.items()
    }
    steps = {}
    for name in in_order(formulas):
        with placed(file.place("steps", name, what=f"step {name}")):
            steps[name] = _step(name, form.steps[name], formulas[name], scope)
    return params, Graph(steps)


def _param(name: str, form: ParamForm, unit: Unit, place: Place) -> Param:
    if sum(way is not None for way in (form.range, form.choices, form.value)) != 1:
        raise QgenError("give exactly one of 'range' (with 'step'), 'choices' or 'value'.")
    if (form.range is None) != (form.step is None):
        raise QgenError("'range' and 'step' go together, as in {range: [10, 20], step: 0.5}.")
    options: NumberRange | tuple[Written, ...]
    if form.range and form.step:
        options, kind = _number_range(*form.range, form.step), Kind.of(unit)
    else:
        options, kind = _options(form.choices or [form.value], unit)
    if form.count and kind.is_list:
        raise QgenError("'count' cannot be used on a list.")
    return Param(name, options, unit, replace(kind, is_list=kind.is_list or bool(form.count)), place, form.count)


def _number_range(low: Decimal, high: Decimal, step: Decimal) -> NumberRange:
    if low > high:
        raise QgenError(f"the range runs backwards. Write [{high}, {low}].")
    if (high - low) / step > _MAX_GRID:
        raise QgenError("the step is too fine for the range. Use one that a paper can print.")
    return NumberRange(low, step, int((high - low) // step) + 1)


def _options(raw: list[Any], unit: Unit) -> tuple[tuple[Written, ...], Kind]:
    is_list = isinstance(raw[0], list)
    rows = [option if isinstance(option, list) else [option] for option in raw]
    entries = [entry for row in rows for entry in row]
    if any(isinstance(option, list) != is_list for option in raw) or not all(isinstance(e, str) for e in entries):
        raise QgenError("its values must be all numbers, all words, or all lists of those.")
    if not all(0 < len(row) <= MAX_LIST for row in rows):
        raise QgenError(f"a list must have from 1 to {MAX_LIST} entries.")
    options = tuple(tuple(option) if is_list else option for option in raw)
    words = [entry for entry in entries if not NUMBER.fullmatch(entry) or re.match(r"0\d", entry)]
    if not words:
        return tuple(each(Decimal, option) for option in options), Kind.of(unit, is_list)
    if unit.text:
        raise QgenError(f"'{words[0]}' is not a plain number, so it cannot be in {unit.text}.")
    return options, Kind("word", is_list=is_list, words=frozenset(entries))


def _step(name: str, form: StepForm, formula: Formula, scope: Scope) -> Step:
    unit, kind = scope.units[name], scope.kind(formula)
    if kind.base != "number":
        if unit.text or form.round or form.plausible or form.reading:
            raise QgenError(f"it is {kind}, so it takes no unit, round, reading or plausible.")
        scope.kinds[name] = kind
        return Step(name, formula, unit)
    if not kind.fits(unit.dimension):
        said = f"its unit, {unit.text}, is for {unit.dimension}" if unit.text else "the step has no unit"
        raise QgenError(f"wrong dimension: the formula gives {kind}, but {said}. Correct the formula or the unit.")
    scope.kinds[name] = Kind.of(unit, kind.is_list)
    reading = None if form.reading is None else read_margin(form.reading, unit, "reading")
    plausible = None
    if form.plausible:
        plausible = float(min(form.plausible)) * unit.factor, float(max(form.plausible)) * unit.factor
    return Step(name, formula, unit, form.round, reading, plausible)
