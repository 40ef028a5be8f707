"""Marks a typed formula by its equivalence to the key on the part's domain."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from typing import Literal

from qgen.grading.reading.characters import Unreadable
from qgen.grading.reading.formulas.doubts import Doubts, each_way
from qgen.grading.reading.formulas.parser import parse_tokens
from qgen.grading.reading.formulas.plain_text import split_equation
from qgen.grading.reading.formulas.tokens import lattice_of, possible_symbol, tokens_of
from qgen.grading.reading.formulas.tree import written
from qgen.questions.model import Part
from qgen.solver.syntax import Node

_Variables = tuple[tuple[str, float, float], ...]
_MOST_READINGS = 32


@dataclass(frozen=True)
class FormulaVerdict:
    verdict: Literal["correct", "wrong", "unreadable"]
    read_as: str
    """The reading that was marked, with every bracket and multiplication shown. Empty if there is none."""
    why: str


@dataclass(frozen=True)
class _Reading:
    tree: Node
    remarks: tuple[str, ...]
    possible_symbol: str


def compare_formula(text: str, part: Part) -> FormulaVerdict:
    """Correct if any fair reading of `text` equals the key; unreadable wherever `wrong` could be a misreading."""
    assert part.formula is not None, "not a formula part"
    if " ".join(text.split()) == part.formula_text:
        return FormulaVerdict("correct", part.formula_text, "")
    return _compare(text, part.formula.tree, part.variables)


@lru_cache(maxsize=4096)
def _compare(text: str, key: Node, variables: _Variables) -> FormulaVerdict:
    names = tuple(name for name, _, _ in variables)
    try:
        expression, may_be_unsolved = split_equation(text, names)
        readings, are_all = _readings(expression, names)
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


def _readings(text: str, names: tuple[str, ...]) -> tuple[list[_Reading], bool]:
    """The different readings, likeliest first, and whether they are all that there are."""
    lattice = lattice_of(text, names)

    def read(doubts: Doubts) -> _Reading | Unreadable:
        try:
            tokens = tokens_of(text, lattice, doubts)
            tree = parse_tokens(tokens, doubts)
        except Unreadable as problem:
            return problem
        return _Reading(tree, tuple(dict.fromkeys(doubts.remarks)), possible_symbol(text, tokens))

    attempts = list(islice(each_way(read), _MOST_READINGS + 1))
    by_tree: dict[Node, _Reading] = {}
    for attempt in attempts:
        if isinstance(attempt, _Reading):
            by_tree.setdefault(attempt.tree, attempt)
    if not by_tree:
        raise Unreadable(str(attempts[0]))
    return list(by_tree.values()), len(attempts) <= _MOST_READINGS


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
