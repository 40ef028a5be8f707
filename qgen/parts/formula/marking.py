"""Marks one typed formula: by the key, by the author's other methods, or by the student's own earlier answers."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import islice

from qgen.algebra.in_steps import as_arithmetic
from qgen.algebra.reading import Algebra
from qgen.algebra.trees import replaced, shape_of, symbols_in
from qgen.errors import QgenError
from qgen.marking.follow_through import Carry, Explanation, explained, explanations, subsets
from qgen.marking.mark import Mark, join, unreadable
from qgen.marking.rules import Rules
from qgen.model.drawn_formula import typed_key, with_formula
from qgen.model.item import Item
from qgen.model.part import Method
from qgen.model.question import Question
from qgen.model.variant import Variant
from qgen.model.widgets import FormulaBox
from qgen.parts.formula.reading.comparison import compare_formula, target_of
from qgen.parts.formula.reading.forms import AS_WRITTEN
from qgen.parts.formula.reading.values import value_at
from qgen.parts.formula.reading.verdict import FormulaVerdict, without_added_constants
from qgen.solver.evaluation import Undefined
from qgen.solver.graph import Step
from qgen.solver.syntax import Node

_MOST_READINGS = 3
_MOST_SETS = 16
"""Of earlier answers, to try with each method. Formulas are slow to compare."""


def mark_formula(item: Item, box: FormulaBox, typed: str, earlier: Sequence[Carry], rules: Rules) -> Mark:
    """If (a) is k = 4 and the key is k*x, the answers 5 and 5x earn nothing and follow-through."""
    result = compare_formula(typed, box, rules, item.variant)
    if result.verdict == "correct":
        return Mark(item, typed, "correct", item.marks, result.read_as, result.why)
    mark = Mark(item, typed, "wrong", Decimal(0), result.read_as, result.why, needs_review=result.needs_review)
    if result.verdict == "unreadable":
        mark = unreadable(item, typed, result.why)
    for way in explanations(item, earlier, rules.follow_through, partial(_sets_for_formula, box, rules)):
        try:
            own, variant = _as_worked(item, box, way.carried, way.method)
            other = compare_formula(typed, _held_to_form(own, way.method, result), rules, variant)
        except Undefined:
            continue
        except QgenError:
            mark = _doubted(mark, "qgen cannot tell whether it follows from your earlier answers.")
            continue
        if other.verdict == "correct" and not (result.has_right_value and way.carried):
            return _explained(Mark(item, typed, "wrong", value=other.read_as), way, box, own, variant, result, rules)
        if other.needs_review and way.credit and not result.has_right_value:
            mark = _doubted(mark, "It is close to what your earlier answers, or another method, lead to.")
    return mark


def method_text(item: Item, box: FormulaBox, method: Method) -> str:
    """What a student who went by this method would type."""
    own, variant = _as_worked(item, box, (), method)
    return typed_key(variant.question, own, variant.values)


def _explained(
    found: Mark,
    way: Explanation,
    box: FormulaBox,
    own: FormulaBox,
    variant: Variant,
    before: FormulaVerdict,
    rules: Rules,
) -> Mark:
    """`box` is the key, and `own` is where this way leads. A person sees a way that leaves no symbol, as k = 0 does."""
    item = found.item
    mark = explained(found, way, typed_key(variant.question, own, variant.values), rules)
    if way.carried and symbols_in(target_of(box, item.variant).key) and not symbols_in(target_of(own, variant).key):
        return mark.held_for_review("But that leaves little of the question to do.")
    may_be_right = before.needs_review and not before.has_right_value and (way.carried or rules.keeps_answers_apart)
    if may_be_right and mark.marks < item.marks:
        return replace(mark, note=join(before.why, mark.note), needs_review=True, suggested=mark.marks)
    return mark


def _doubted(mark: Mark, why: str) -> Mark:
    return mark if mark.needs_review else replace(mark, note=join(mark.note, why), needs_review=True)


def _held_to_form(box: FormulaBox, method: Method | None, result: FormulaVerdict) -> FormulaBox:
    """A method with the key's own value names a form, such as a factor left in, so it must be written just so."""
    if method and result.has_right_value:
        return replace(box, forms=(AS_WRITTEN,))
    return replace(box, forms=()) if method and not method.is_sound else box


def _sets_for_formula(
    box: FormulaBox, rules: Rules, item: Item, earlier: Sequence[Carry], method: Method | None
) -> list[tuple[Carry, ...]]:
    """The sets of earlier answers that the key could rest on, the latest first, with one reading of each."""
    question = item.variant.question
    formula = (method and method.formula) or box.formula
    drawn = formula.names - set(box.symbols)
    pieces = set(formula.tree.walk())
    usable = [
        carry
        for carry in earlier
        if (carry.formulas and carry.formulas[0] in pieces and carry.formulas[0] != formula.tree)
        or (
            carry.value is not None
            and not carry.is_key
            and carry.step in drawn | question.graph.leading_to(drawn, {carry.step, *question.shown}).inputs
        )
    ]
    sets = (carried[::-1] for carried in subsets(usable[::-1]))
    tried = list(islice((one for one in sets if len({carry.letter for carry in one}) == len(one)), _MOST_SETS))
    at_once = tuple({carry.letter: carry for carry in usable}.values())
    all_but_one = (at_once[:at] + at_once[at + 1 :] for at in range(len(at_once)))
    more = (at_once, *all_but_one) if rules.tries_all_earlier_answers else ()
    return [*tried, *(one for one in more if one and one not in tried)]


def _as_worked(
    item: Item, box: FormulaBox, carried: Sequence[Carry], method: Method | None
) -> tuple[FormulaBox, Variant]:
    """The key and the values as they are for a student who went this way."""
    variant, question = item.variant, item.variant.question
    formula = (method and method.formula) or box.formula
    tree = formula.tree
    for carry in reversed(carried):
        tree = replaced(tree, *carry.formulas) if carry.formulas else tree
    own = {carry.step: carry.value for carry in carried if carry.value is not None}
    graph = question.graph.replacing(method.steps if method else ())
    changed = {step.name for step in method.steps} if method else set()
    working = graph.leading_to(tree.names - set(box.symbols), {*own, *question.shown - changed})
    values = working.solve({**variant.values, **own})
    return with_formula(box, replace(formula, tree=tree)), replace(variant, values=values)


def formula_carries(mark: Mark, box: FormulaBox, rules: Rules, *, is_slip: bool) -> Iterator[Carry]:
    """Each reading of an answer that is not the key's value. A bare number in place of a function is not carried."""
    part, variant, question = mark.item.part, mark.item.variant, mark.item.variant.question
    if not rules.carries_formulas or mark.verdict not in ("wrong", "mistake", "follow-through"):
        return
    result, target = compare_formula(mark.typed, box, rules, variant), target_of(box, variant)
    if result.has_right_value or shape_of(target.key) != "expression":
        return
    key = box.formula.tree
    for tree in (without_added_constants(reading, target) for reading in result.trees[:_MOST_READINGS]):
        if not symbols_in(tree) <= set(box.symbols) or (symbols_in(target.key) and not symbols_in(tree)):
            continue
        if not symbols_in(tree) and not value_at(tree, {}, target.domain.is_complex):
            continue
        if key.op == "name" and key.text in box.drawn and key.text in question.graph.steps:
            if (value := value_at(tree, {})) is not None:
                unit = question.units[key.text]
                yield Carry(
                    part.letter, key.text, value.real * (unit.factor if unit.dimension.powers else 1), is_slip=is_slip
                )
        elif key.args:
            steps = tuple(_reworked(question, box, key, tree))
            method = Method("", steps, None, Decimal(1), part.solution, False, part.place) if steps else None
            yield Carry(part.letter, "", None, method, is_slip, formulas=(key, tree))


def _reworked(question: Question, box: FormulaBox, key: Node, own: Node) -> Iterator[Step]:
    """The steps that use the key, such as its value at a point, with the student's formula in its place."""
    if any(question.units[name].factor != 1 for name in box.drawn):
        return  # the student's numbers are in the printed units, and steps are worked in SI
    algebra = Algebra(dict.fromkeys(question.variables, (0.0, 0.0)), question.imaginary, {}, frozenset(question.kinds))
    for step in question.working.steps.values():
        source, functions = step.formula.with_algebra, step.formula.functions
        if source is None or key not in source.walk():
            continue
        try:
            tree = as_arithmetic(replaced(source, key, own), algebra, functions)
        except QgenError:
            continue
        is_known = all(node.text in functions for node in tree.walk() if node.op == "call")
        if is_known and symbols_in(tree) <= question.kinds.keys():
            yield replace(step, formula=replace(step.formula, tree=tree))
