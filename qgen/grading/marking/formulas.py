"""Marks one typed formula, by the key or by the student's own earlier answers."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from qgen.exam.paper import Item
from qgen.exam.rules import Rules
from qgen.grading.marking.explanations import Carry
from qgen.grading.marking.mark import Mark, share_of, unreadable
from qgen.grading.reading.formulas.comparison import compare_formula
from qgen.solver.evaluation import Undefined


def mark_formula(item: Item, typed: str, earlier: Sequence[Carry], rules: Rules) -> Mark:
    """If (a) is k = 4 and the key is k*x, the answers 5 and 5x earn nothing and follow-through."""
    result = compare_formula(typed, item.part, rules, item.variant)
    if result.verdict == "unreadable":
        return unreadable(item, typed, result.why)
    if result.verdict == "correct":
        return Mark(item, typed, "correct", item.marks, result.read_as, result.why)
    mark = Mark(item, typed, "wrong", Decimal(0), result.read_as, result.why, needs_review=result.needs_review)
    return _follows_through(mark, earlier, rules) or mark


def _follows_through(mark: Mark, earlier: Sequence[Carry], rules: Rules) -> Mark | None:
    item, variant = mark.item, mark.item.variant
    own = {carry.step: carry for carry in earlier if carry.value is not None and not carry.is_key}
    working = variant.question.graph.leading_to(item.part.drawn, {*own, *variant.question.shown})
    used = [carry for step, carry in own.items() if step in working.inputs or step in item.part.drawn]
    if not used:
        return None
    try:
        values = working.solve({**variant.values, **{carry.step: carry.value for carry in used}})
        result = compare_formula(mark.typed, item.part, rules, replace(variant, values=values))
    except Undefined:
        return None
    if result.verdict != "correct":
        return None
    share = rules.follow_through if any(carry.is_slip for carry in used) else Decimal(1)
    parts = " and ".join(f"({carry.letter})" for carry in used)
    note = f"Follows from your own {parts}."
    return Mark(item, mark.typed, "follow-through", share_of(item.marks, share), result.read_as, note)
