"""Compares a typed answer with a formula part's key: first its value, and then its form."""

import re
from contextlib import suppress
from dataclasses import replace

from qgen.algebra.trees import elementary, has_imaginary, is_call, shape_of
from qgen.errors import QgenError
from qgen.marking.rules import USUAL_RULES, Rules
from qgen.model.drawn_formula import drawn_tree, drawn_variables, integration_variable, key_tree, typed_key
from qgen.model.variant import Variant
from qgen.model.widgets import FormulaBox
from qgen.parts.formula.reading.equations import compare_equation
from qgen.parts.formula.reading.equivalence import Domain, agrees, counted_names
from qgen.parts.formula.reading.expressions import compare_expression
from qgen.parts.formula.reading.forms import NOT_EXACT, Fault, form_fault
from qgen.parts.formula.reading.intervals import compare_intervals
from qgen.parts.formula.reading.lists import compare_list
from qgen.parts.formula.reading.notations import with_powers_lowered
from qgen.parts.formula.reading.shapes import shape
from qgen.parts.formula.reading.verdict import ROUNDED, FormulaVerdict, Target, without_added_constants
from qgen.solver.evaluation import Undefined
from qgen.solver.syntax import Node

_CLOSE = 0.02
_LEFT_SIDE = re.compile(r"^\s*(?:[d∂](?:\^?\d|²)?\w*/(?:[d∂]\w+(?:\^\d|²)?)+|∫[^=]*d\w)\s*=")
_OF_VARIABLES = re.compile(r"^\s*([A-Za-z](?:'*|\^-1|⁻¹))\([\w, ]+\)\s*(?==)")


def compare_formula(
    text: str, box: FormulaBox, rules: Rules = USUAL_RULES, variant: Variant | None = None
) -> FormulaVerdict:
    """Correct if any fair reading of `text` equals the key; unreadable wherever `wrong` could be a misreading.

    `variant` has the student's drawn values, for a key that takes them.
    """
    shown = typed_key(variant.question, box, variant.values) if variant else box.as_typed
    if " ".join(text.split()) == shown:
        return FormulaVerdict("correct", shown, "")
    if not rules.reads_all_notations and (box.as_typed or not variant):
        return compare_expression(text, Target(box.formula.tree, Domain(box.variables), is_plain_only=True))
    return compare_in_full(text, box, variant, rules)


def compare_in_full(text: str, box: FormulaBox, variant: Variant | None, rules: Rules = USUAL_RULES) -> FormulaVerdict:
    """In any notation, and taking nothing on trust, not even the key's own text."""
    target = target_of(box, variant)
    domain = replace(target.domain, is_searched=rules.seeks_differences)
    target = replace(target, domain=domain, doubts_lost_brackets=rules.keeps_answers_apart)
    result = _with_or_without_values(text, target, box, variant)
    if result.verdict == "correct" and rules.keeps_answers_apart and "log" in text.lower() and not _is_calculus(box):
        in_base_ten = _with_or_without_values(text, replace(target, is_log_base_ten=True), box, variant)
        if in_base_ten.verdict != "correct":
            return replace(in_base_ten, why="It is right only if log means ln.", needs_review=True)
    if result.verdict == "wrong" and not result.needs_review and box.drawn and _is_close(result, target):
        why = f"It is within {_CLOSE:.0%} of the answer throughout, and may differ only by a rounded coefficient."
        return replace(result, why=why, needs_review=True)
    if result.verdict == "correct" and box.forms and (fault := _fault(result, target, box, variant)):
        why = f"It has the right value, but {fault.what}."
        return replace(result, verdict="wrong", why=why, needs_review=not fault.is_sure, has_right_value=True)
    return result


def _with_or_without_values(text: str, target: Target, box: FormulaBox, variant: Variant | None) -> FormulaVerdict:
    """A student may put in the value that the paper gives a variable."""
    result = _compare_values(text, target, box)
    if variant and result.verdict == "wrong" and (given := drawn_variables(variant.question, box)):
        with suppress(Undefined):
            key = elementary(key_tree(variant.question, box, variant.values, also=given))
            result = max(result, _compare_values(text, replace(target, key=key), box), key=lambda one: one.rank)
    return result


def _is_calculus(box: FormulaBox) -> bool:
    """There `log` is the natural logarithm. To an engineer it is otherwise to base 10."""
    return bool(box.constants) or any(is_call(node, "diff", "integrate") for node in box.formula.tree.walk())


def target_of(box: FormulaBox, variant: Variant | None) -> Target:
    key = elementary(key_tree(variant.question, box, variant.values) if variant else box.formula.tree)
    is_real_relation = shape_of(key) in ("equation", "inequality") and not has_imaginary(key)
    is_complex = bool(variant and variant.question.imaginary) and not is_real_relation
    domain = Domain(box.variables, is_complex, counted_names(key))
    return Target(key, domain, box.constants, integration_variable(box))


def _compare_values(text: str, target: Target, box: FormulaBox) -> FormulaVerdict:
    kind = shape_of(target.key)
    if kind == "equation":
        return compare_equation(with_powers_lowered(_OF_VARIABLES.sub(r"\1", text)), target)
    text = with_powers_lowered(_OF_VARIABLES.sub("answer ", _LEFT_SIDE.sub("", text)))
    if kind == "inequality":
        return compare_intervals(text, target)
    return compare_list(text, target, box.any_order) if kind == "list" else compare_expression(text, target)


def _is_close(result: FormulaVerdict, target: Target) -> bool:
    """A key in the student's own values has coefficients that they must round, such as 462 for 462.08."""
    if shape_of(target.key) != "expression" or not result.trees:
        return False
    return agrees(result.trees[0], target.key, target.domain, _CLOSE)


def _fault(result: FormulaVerdict, target: Target, box: FormulaBox, variant: Variant | None) -> Fault | None:
    if "exact" in box.forms and ROUNDED in result.why:
        return NOT_EXACT
    if not result.trees:
        return None
    answer = result.trees[0]
    fault = form_fault(without_added_constants(answer, target), target.key, box.forms)
    if variant and shape(answer) != shape(target.key) and _is_printed(answer, box, variant):
        return fault if fault and fault.is_sure else Fault("it only repeats the question")
    return fault


def _is_printed(answer: Node, box: FormulaBox, variant: Variant) -> bool:
    question = variant.question
    for name in (*question.text.formulas, *box.ask.formulas):
        with suppress(QgenError):
            printed = drawn_tree(question, question.formulas[name], variant.values, question.variables)
            if shape(elementary(printed)) == shape(answer):
                return True
    return False
