"""Each way in which the text of one expression can be read."""

import re
from dataclasses import dataclass, replace
from itertools import islice

from qgen.algebra.trees import HYPERBOLIC, ONE, call, is_call, replaced, symbols_in
from qgen.markup.symbols import GREEK
from qgen.parts.characters import Unreadable
from qgen.parts.formula.reading.doubts import Doubts, each_way
from qgen.parts.formula.reading.parser import parse_tokens
from qgen.parts.formula.reading.tokens import lattice_of, possible_symbol, tokens_of
from qgen.parts.formula.reading.verdict import Target
from qgen.solver.syntax import Node

MOST_READINGS = 32
_MOST_CONSTANTS = 4
_BARE_E = re.compile(r"(?<![A-Za-z_])e(?![A-Za-z]| ?\^)")
_WORDS = rf"(?:arc?)?(?:sin|cosec|cos|tan|sec|csc|cot)h?|sqrt|cbrt|root|exp|abs|frac|log|ln|e ?\^|{'|'.join(GREEK)}"


@dataclass(frozen=True)
class FormulaReading:
    tree: Node
    remarks: tuple[str, ...]
    possible_symbol: str


def readings_of(text: str, target: Target, most: int = MOST_READINGS) -> tuple[list[FormulaReading], bool]:
    """The different readings, likeliest first, and whether they are all that there are. `text` is in plain ASCII."""
    text = " ".join(text.split())
    names = target.domain.names
    meanings: dict[str, Node] = {}
    if not target.is_plain_only:
        text, meanings = _with_letters_for_numbers(text, target)
        names += tuple(meanings)
        if target.constants or target.integrated:
            text = re.sub(r"(?i)\bconst(?:ant)?\b\.?", "C", text)
            names += _possible_constants(text, names)
    lattice = lattice_of(text, names, target.is_plain_only)

    def read(doubts: Doubts) -> FormulaReading | Unreadable:
        if target.is_log_base_ten:
            doubts.by_topic["log"] = 0
        try:
            tokens = tokens_of(text, lattice, doubts)
            tree = parse_tokens(tokens, doubts)
        except Unreadable as problem:
            return problem
        for letter, meaning in meanings.items():
            tree = replaced(tree, Node("name", text=letter), meaning)
        return FormulaReading(tree, tuple(dict.fromkeys(doubts.remarks)), possible_symbol(text, tokens))

    attempts = list(islice(each_way(read), most + 1))
    by_tree: dict[Node, FormulaReading] = {}
    for attempt in attempts:
        if isinstance(attempt, FormulaReading):
            by_tree.setdefault(attempt.tree, attempt)
    if not by_tree:
        raise Unreadable(str(attempts[0]))
    return list(by_tree.values()), len(attempts) <= most


def for_reading_only(target: Target) -> Target:
    """With a stand-in for the key, against which any text is read just as against the key."""
    return replace(target, key=ONE if _may_have_e(target.key) else Node("name", text="x"))


def _may_have_e(key: Node) -> bool:
    return not symbols_in(key) or any(is_call(node, "exp", *HYPERBOLIC) for node in key.walk())


def _with_letters_for_numbers(text: str, target: Target) -> tuple[str, dict[str, Node]]:
    """i and j in a question on complex numbers, and a bare e where it cannot be a void ratio."""
    meanings: dict[str, Node] = {}
    if target.domain.is_complex:
        meanings = {letter: Node("imaginary", text=letter) for letter in "ij" if letter not in target.domain.names}
        letters = "".join(meanings)
        text = re.sub(rf"(?<![A-Za-z_])([{letters}])(?=\d)", r"\1 ", text)
        text = re.sub(r"(?:∠|\bcis\b) ?(.+)", rf" exp({letters[0]}*(\1))", text)
    if _may_have_e(target.key) and "e" not in (name.lower() for name in target.domain.names) and _BARE_E.search(text):
        meanings["e"] = call("exp", ONE)
    return text, meanings


def _possible_constants(text: str, names: tuple[str, ...]) -> tuple[str, ...]:
    """The letters that are nothing else: A and c1 in `A e^x + c_1 sin x`."""
    long_names = "".join(f"|{re.escape(name)}" for name in names if len(name) > 1)
    rest = re.sub(f"(?i:{_WORDS}){long_names}", " ", text)
    taken = {name.lower() for name in names}
    found = (letter + digit for letter, digit in re.findall(r"([A-Za-z])(?:_?(\d)(?!\d))?", rest))
    return tuple(dict.fromkeys(name for name in found if name[0].lower() not in taken))[:_MOST_CONSTANTS]
