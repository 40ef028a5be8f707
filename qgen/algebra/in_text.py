"""Sets a printed formula into the text round it: between dollar signs, and in brackets where it needs them."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from qgen.algebra.latex import LatexPrinter, in_brackets
from qgen.algebra.printing import ATOM, SIGNED, SUM
from qgen.algebra.rationals import decimal_node, recognised
from qgen.markup.dollars import CLOSE, OPEN, pieces
from qgen.solver.quantity import Quantity, with_unit
from qgen.solver.syntax import Node

_START, _END = "\ue010", "\ue011"
_FORMULA = re.compile(f"{_START}(\\d)(.*?){_END}")
_GAP = r"(?:\s|\\[,;:! ]|~)*"
_BREAK = r"[=<>,;:&|]|\\(?:[lg]eq?|neq?|approx|equiv|to|mapsto|[rR]ightarrow|implies|iff|in|q?quad|\\)(?![a-z])"
_STARTS_AFRESH = rf"(?:^\$+|^\\[(\[]|[(\[{{]|{_BREAK}|\\(?:text|begin)\{{[^{{}}]*\}}|\\(?:displaystyle|langle)){_GAP}$"
_ENDS_THERE = rf"{_GAP}(?:[-+)\]}}.$?]|{_BREAK}|\\(?:right|text|end|rangle|pm|[)\]}}]))"


@dataclass(frozen=True)
class PrintedFormula:
    """What `{{ f }}` prints. It is worked out only if some text asks for it."""

    tree: Callable[[], Node]
    printer: LatexPrinter

    @cached_property
    def marked(self) -> str:
        latex, binding = self.printer.as_answer(self.tree())
        return f"{_START}{binding}{latex}{_END}"

    def __str__(self) -> str:
        return self.marked


def exactly(value: Quantity) -> str:
    """As a fraction, a surd or a multiple of π, with its unit. Any other number is a decimal."""
    number = value.si / value.unit.factor
    unit = with_unit("", value.unit)
    formula = PrintedFormula(lambda: recognised(number) or decimal_node(number), LatexPrinter({}))
    return formula.marked + (f"{OPEN}{unit}{CLOSE}" if unit else "")


def with_formulas_set(marked: str) -> str:
    """With f = x + 1: `{{ f }}` in prose is `$x + 1$`, and `$2{{ f }}$` is `$2(x + 1)$`."""
    if _START not in marked:
        return marked
    return "".join(
        _FORMULA.sub(_in_maths if piece.latex else lambda found: f"${{{_legible(found[2])}}}$", piece.typed)
        for piece in pieces(marked)
    )


def _in_maths(found: re.Match[str]) -> str:
    before, after = found.string[: found.start()], found.string[found.end() :]
    binding, latex = int(found[1]), found[2]
    if not re.search(r"[_^]\s*$", before) and before.count("{") == before.count("}"):
        latex = _legible(latex)
    return f"{{{in_brackets(latex) if _needs_brackets(before, latex, binding, after) else latex}}}"


def _legible(latex: str) -> str:
    """On a line of text only a fraction of two numbers can be read at the smaller size."""
    return re.sub(r"\\frac(?!\{\d+\}\{\d+\})", r"\\dfrac", latex)


def _needs_brackets(before: str, latex: str, binding: int, after: str) -> bool:
    if re.search(r"(?:^|[-+=(\s$])\{\s*$", before) and (brace := re.match(r"\s*\}(?=\s*\^)", after)):
        after = after[brace.end() :]
    if re.search(r"[_^]\s*$", before):
        return False
    if re.match(r"\s*[\^!']", after):
        return binding < ATOM
    is_first = bool(re.search(_STARTS_AFRESH, before))
    is_added = bool(re.search(rf"\+{_GAP}$", before)) and not latex.startswith("-")
    if binding <= SUM:
        return not ((is_first or is_added) and re.match(_ENDS_THERE, after))
    if binding == SIGNED:
        return not is_first
    if re.search(rf"(?:/|\\div|\\(?:sin|cos|tan|ln|log)){_GAP}$", before):
        return binding < ATOM
    follows_factor = re.search(rf"(?<![_^])[\d{CLOSE}{_END}]\s*$", before)
    return bool(follows_factor and re.match(r"\d|\\d?frac", latex))
