"""Makes a worked problem into a question with drawn values."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from qgen.api import StrPath
from qgen.api.check import Checked, check
from qgen.api.init import write_with_images
from qgen.arithmetic import in_standard_context
from qgen.checks import faults
from qgen.checks.misread_files import misread_files
from qgen.errors import Place, QgenError, suggest
from qgen.exam.loading import load_question, load_source
from qgen.files import refuse_to_replace
from qgen.model.question import Question
from qgen.questions.bank import is_in_bank
from qgen.solver.draw import Dice, completed, draw_all, first_broken, in_si
from qgen.solver.evaluation import Values
from qgen.solver.quantity import typed
from qgen.varying.conditions import requirements
from qgen.varying.fitting import Fit, fitted
from qgen.varying.ranges import number_text
from qgen.varying.rewriting import rewritten
from qgen.varying.roles import Roles, roles_of
from qgen.varying.stale_wording import stale_wording

_FEW_VARIANTS = 50


@dataclass(frozen=True)
class Varied:
    path: Path
    notes: tuple[str, ...]
    """What was chosen for each param, and each condition, with the reason."""
    warnings: tuple[str, ...]
    checked: Checked
    """What `check` found in the new question."""


@in_standard_context
def vary(question: StrPath, *, out: StrPath | None = None, keep: Sequence[str] = ()) -> Varied:
    """Write a question with drawn values, from one whose params are all fixed. Those in `keep` stay fixed."""
    read = load_question(str(question))
    beside = Path() if is_in_bank(read.source.file) else Path(read.source.file).parent
    path = beside / f"{read.id}-varied.yaml" if out is None else Path(out)
    refuse_to_replace(path, "Delete it, or give --out another name.")
    kept = _params_named([keep] if isinstance(keep, str) else keep, read)
    worked = _worked_values(read)
    roles = roles_of(read, worked, kept)
    fit = fitted(read, worked, roles, requirements(read, worked, roles))
    keys = _keys(fit, roles, read)
    notes = tuple(_notes(read, roles, fit, keys))
    if not keys:
        raise QgenError("\n  ".join(["none of its values can be varied.", *notes]), Place(read.source.file))
    conditions = [(one.text, one.reason) for one in fit.needed]
    given = {name: number_text(read.params[name].only_value) for name in read.params if name in keys}
    text = rewritten(read.source.text, read.source.file, keys, conditions, given)
    load_source(replace(read.source, text=text))
    write_with_images(path, text, read.source.images)
    (checked,) = check(path)
    warnings = [str(fault) for fault in stale_wording(read, worked, keys)]
    if checked.passed and checked.variants < _FEW_VARIANTS:
        warnings.append("few of its papers differ. Give a range to a param that stays, or widen one.")
    return Varied(path, notes, tuple(warnings), checked)


def _params_named(given: Sequence[str], question: Question) -> tuple[str, ...]:
    names = tuple(name for text in given for name in text.replace(",", " ").split())
    for name in names:
        if name not in question.params:
            hint = suggest(name, question.params) or f" Its params are: {', '.join(question.params)}."
            raise QgenError(f"it has no param '{name}' to keep.{hint}", Place(question.source.file))
    return names


def _worked_values(question: Question) -> Values:
    """In SI. A problem that is wrong as it stands is refused, since every variant of it would be."""
    for name, param in question.params.items():
        if not param.is_fixed:
            cause = f"'{name}' is drawn already. `qgen vary` starts from a problem in which each param has a 'value'."
            raise QgenError(cause, param.place)
    if not question.params:
        cause = "it has no params. Write its data under 'params', as in H: {value: 4, unit: m}."
        raise QgenError(cause, Place(question.source.file))
    written = draw_all(question.params, Dice("", "", ""), 0)
    values = {name: in_si(value, question.units[name]) for name, value in written.items()}
    if broken := first_broken(question.graph, question.conditions, values):
        raise QgenError(f"the problem's own values break the condition '{broken.text}'.", broken.formula.place)
    values = completed(question.graph, dict(values))
    found = [*misread_files(question), *faults.hidden_values(question.as_set_for(values))]
    found += (fault for example in question.examples for fault in faults.broken_example(question, example))
    if found:
        raise QgenError("\n".join(map(str, found)))
    return values


def _keys(fit: Fit, roles: Roles, question: Question) -> dict[str, dict[str, str]]:
    """For each param that varies, the keys that take the place of its `value`."""
    keys = {one.name: one.keys for one in fit.ranges if len(one.options) > 1}
    options: dict[str, Any] = {one.name: one.options for one in fit.ranges if one.name in keys}
    for name, terms in roles.sums.items():
        if keys.keys() & set(terms):
            numbers = (number for term in terms for number in options.get(term, [question.params[term].only_value]))
            step = Decimal(1).scaleb(min(0, *(number.as_tuple().exponent for number in numbers)))
            keys[name] = {"range": "[{0}, {0}]".format(" + ".join(terms)), "step": typed(step)}
    return keys


def _notes(question: Question, roles: Roles, fit: Fit, keys: dict[str, dict[str, str]]) -> Iterator[str]:
    ranges = {one.name: one for one in fit.ranges}
    for name, param in question.params.items():
        unit = f" {param.unit.text}".rstrip()
        was = f"{number_text(param.only_value)}{unit}" if name in roles.kinds else ""
        limit = fit.limited_by.get(name)
        so_that = f"so that {limit.text}" if limit else ""
        if name in roles.sums and name in keys:
            total = " + ".join(roles.sums[name])
            yield f"{name} stays equal to {total}, as it was. If that was chance, give it a range."
        elif name not in keys:
            reason = roles.kept.get(name) or f"it has no room to move {so_that}".strip()
            yield f"{name} stays {was or 'as it is'}: {reason}."
        else:
            own, count = keys[name], len(ranges[name].options)
            span = own.get("range", "").strip("[]").replace(", ", " to ")
            drawn = f"{span}{unit} in steps of {own['step']}" if span else f"one of {count} choices"
            narrowed = f", narrowed {so_that}" if limit else ""
            yield f"{name} was {was}, and is now {drawn}: it is {roles.kinds[name].what}{narrowed}."
    for one in fit.needed:
        yield f"Each draw must have {one.text}: {one.reason}."
    if fit.share_kept < 0.995:
        yield f"{fit.share_kept:.0%} of draws meet those conditions, and the others are made again."
