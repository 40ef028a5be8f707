"""Marks a typed formula by its equivalence to the key on the part's domain."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice
from typing import Literal

from qgen.exam.rules import USUAL_RULES, Rules
from qgen.grading.reading.characters import Unreadable
from qgen.grading.reading.formulas.doubts import Doubts, each_way
from qgen.grading.reading.formulas.notations import in_standard_notation, might_mean, with_powers_lowered
from qgen.grading.reading.formulas.parser import parse_tokens
from qgen.grading.reading.formulas.plain_text import split_equation
from qgen.grading.reading.formulas.tokens import lattice_of, possible_symbol, tokens_of
from qgen.questions.drawn_formula import drawn_variables, key_text, key_tree
from qgen.questions.model import Part
from qgen.questions.variant import Variant
from qgen.solver.evaluation import Undefined, evaluator
from qgen.solver.formula_tree import written
from qgen.solver.functions import BUILT_IN
from qgen.solver.syntax import Node

_Variables = tuple[tuple[str, float, float], ...]
_CLOSE = 0.02
_MOST_READINGS = 32
_MOST_LOOSE_READINGS = 4
_DERIVATIVE = re.compile(r"^\s*d\w*/d\w+\s*=")


@dataclass(frozen=True)
class FormulaVerdict:
    verdict: Literal["correct", "wrong", "unreadable"]
    read_as: str
    """The reading that was marked, with every bracket and multiplication shown. Empty if there is none."""
    why: str
    needs_review: bool = False
    """It is wrong as it was typed, but may have been right on paper."""


@dataclass(frozen=True)
class _Reading:
    tree: Node
    remarks: tuple[str, ...]
    possible_symbol: str


def compare_formula(
    text: str, part: Part, rules: Rules = USUAL_RULES, variant: Variant | None = None
) -> FormulaVerdict:
    """Correct if any fair reading of `text` equals the key; unreadable wherever `wrong` could be a misreading.

    `variant` has the student's drawn values, for a key that takes them.
    """
    assert part.formula is not None, "not a formula part"
    key, shown = part.formula.tree, part.formula_text
    if variant:
        key, shown = key_tree(variant.question, part, variant.values), key_text(variant.question, part, variant.values)
    if " ".join(text.split()) == shown:
        return FormulaVerdict("correct", shown, "")
    if rules.version == 1:
        return _compare(text, key, part.variables, is_format_1=True)
    text = with_powers_lowered(_DERIVATIVE.sub("", text))
    results = [_compare(text, key, part.variables)]
    if variant and results[0].verdict == "wrong" and (given := drawn_variables(variant.question, part)):
        with suppress(Undefined):
            results.append(_compare(text, key_tree(variant.question, part, variant.values, also=given), part.variables))
    best = max(results, key=lambda result: (result.verdict == "correct", result.needs_review))
    if best.verdict == "wrong" and part.drawn and _is_close(best.read_as, key, part.variables):
        why = f"It is within {_CLOSE:.0%} of the answer throughout, and may differ only by a rounded coefficient."
        return replace(best, why=why, needs_review=True)
    return best


def _is_close(read_as: str, key: Node, variables: _Variables) -> bool:
    """A key in the student's own values has coefficients that they must round, such as 462 for 462.08."""
    from qgen.grading.reading.formulas.equivalence import samples_of

    with suppress(Unreadable, Undefined):
        typed = evaluator(_readings(read_as, tuple(name for name, _, _ in variables))[0][0].tree, BUILT_IN)
        return all(
            abs(typed(sample.point) - sample.key) <= _CLOSE * sample.scale for sample in samples_of(key, variables)
        )
    return False


@lru_cache(maxsize=4096)
def _compare(text: str, key: Node, variables: _Variables, is_format_1: bool = False) -> FormulaVerdict:
    try:
        expression, may_be_unsolved = split_equation(text, [name for name, _, _ in variables])
    except Unreadable as problem:
        return FormulaVerdict("unreadable", "", str(problem))
    result = _compare_expression(expression, key, variables, may_be_unsolved)
    if is_format_1 or result.verdict == "correct":
        return result
    if (standard := in_standard_notation(expression)) != expression:
        result = _compare_expression(standard, key, variables, may_be_unsolved)
    if result.verdict == "wrong" and (meant := _right_if_meant(standard, key, variables)):
        why = f"As typed it is {result.read_as}, which is wrong. If {written(meant)} was meant, it is right."
        return replace(result, why=why, needs_review=True)
    return result


def _right_if_meant(text: str, key: Node, variables: _Variables) -> Node | None:
    """A formula equal to the key that the text may stand for, had it lost its brackets or its raised powers."""
    from qgen.grading.reading.formulas.equivalence import samples_of

    names, sample = tuple(name for name, _, _ in variables), samples_of(key, variables)[0]
    for other in might_mean(text):
        with suppress(Unreadable):
            for reading in _readings(other, names, _MOST_LOOSE_READINGS)[0]:
                with suppress(Undefined):  # one point in floats rules out nearly all, far sooner than SymPy
                    value = evaluator(reading.tree, BUILT_IN)(sample.point)
                    is_near = math.isclose(value, sample.key, abs_tol=0.1 * sample.scale)
                    if is_near and _match(reading.tree, key, variables) is not None:
                        return reading.tree
    return None


def _compare_expression(text: str, key: Node, variables: _Variables, may_be_unsolved: bool) -> FormulaVerdict:
    try:
        readings, are_all = _readings(text, tuple(name for name, _, _ in variables))
        for reading in readings:
            if (match := _match(reading.tree, key, variables)) is not None:
                doubt = [f"It can be read in more than one way, and is taken as {written(reading.tree)}."]
                return _verdict("correct", reading, *doubt * (len(readings) > 1), match)
    except Unreadable as problem:
        return FormulaVerdict("unreadable", "", str(problem))
    likeliest = readings[0]
    if not are_all:
        return _verdict("unreadable", likeliest, "It can be read in too many ways, for want of brackets.")
    if may_be_unsolved:
        return _verdict("unreadable", likeliest, "The equation may not be solved for the quantity asked.")
    if symbol := likeliest.possible_symbol:
        return _verdict("unreadable", likeliest, f"'{symbol}' may be a symbol that is not known here.")
    in_any_way = ", however it is read" if len(readings) > 1 else ""
    return _verdict("wrong", likeliest, f"It is not equivalent to the answer{in_any_way}.")


def _verdict(verdict: Literal["correct", "wrong", "unreadable"], reading: _Reading, *why: str) -> FormulaVerdict:
    return FormulaVerdict(verdict, written(reading.tree), " ".join([*why, *reading.remarks]).strip().replace("  ", " "))


def _readings(text: str, names: tuple[str, ...], most: int = _MOST_READINGS) -> tuple[list[_Reading], bool]:
    """The different readings, likeliest first, and whether they are all that there are."""
    text = " ".join(text.split())
    lattice = lattice_of(text, names)

    def read(doubts: Doubts) -> _Reading | Unreadable:
        try:
            tokens = tokens_of(text, lattice, doubts)
            tree = parse_tokens(tokens, doubts)
        except Unreadable as problem:
            return problem
        return _Reading(tree, tuple(dict.fromkeys(doubts.remarks)), possible_symbol(text, tokens))

    attempts = list(islice(each_way(read), most + 1))
    by_tree: dict[Node, _Reading] = {}
    for attempt in attempts:
        if isinstance(attempt, _Reading):
            by_tree.setdefault(attempt.tree, attempt)
    if not by_tree:
        raise Unreadable(str(attempts[0]))
    return list(by_tree.values()), len(attempts) <= most


@lru_cache(maxsize=4096)
def _match(tree: Node, key: Node, variables: _Variables) -> str | None:
    """None if the two differ; otherwise a remark on how they match, which is empty for an exact match."""
    # SymPy and NumPy are slow to import, and most tests have no formula part.
    from qgen.grading.reading.formulas.equivalence import agrees, samples_of
    from qgen.grading.reading.formulas.rounded_constants import unrounded, unrounded_key

    if not samples_of(key, variables):
        raise Unreadable("The key has no value on most of the part's domain, so nothing can be compared with it.")
    if agrees(tree, samples_of(key, variables)):
        return ""
    for target in dict.fromkeys([key, unrounded_key(key, tree)]):
        samples = samples_of(target, variables)
        fitted = unrounded(tree, key, samples) if samples else None
        if samples and (fitted or target is not key) and agrees(fitted or tree, samples):
            return "It equals the answer but for a rounded constant."
    return None
