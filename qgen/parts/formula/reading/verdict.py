"""What a typed formula is compared with, and what comes of it."""

from dataclasses import dataclass, field
from typing import Literal

from qgen.algebra.trees import sum_of, symbols_in, terms_of
from qgen.parts.formula.reading.equivalence import Domain
from qgen.solver.syntax import Node

NOT_EQUIVALENT = "It is not equivalent to the answer"
ROUNDED = "It equals the answer but for a rounded constant."


@dataclass(frozen=True)
class Target:
    key: Node
    """With this student's numbers in it, and in the terms that typed formulas are parsed to."""
    domain: Domain
    constants: tuple[str, ...] = ()
    integrated: str = ""
    """The variable, where the key is an antiderivative."""
    is_plain_only: bool = False
    """For rules that do not read all notations."""
    doubts_lost_brackets: bool = False
    """Whether a person looks at an answer that is right only with brackets where they are less likely meant."""
    is_log_base_ten: bool = False
    """Whether a bare `log` has only that reading, and cannot be `ln`."""


@dataclass(frozen=True)
class Agreement:
    """How a reading stands to the key, where it is not plainly wrong."""

    is_sure: bool = True
    remark: str = ""


@dataclass(frozen=True)
class FormulaVerdict:
    verdict: Literal["correct", "wrong", "unreadable"]
    read_as: str
    """The reading that was marked, with every bracket and multiplication shown. Empty if there is none."""
    why: str
    needs_review: bool = False
    """It is wrong as it was typed, but a person might allow it."""
    trees: tuple[Node, ...] = field(default=(), repr=False)
    """The reading that is right or, if none is, all of them with the likeliest first."""
    has_right_value: bool = False
    """It is wrong only in its form."""

    @property
    def rank(self) -> tuple[bool, bool, bool]:
        """Of several ways to take an answer, the one of the highest rank counts."""
        return self.verdict == "correct", self.needs_review, self.verdict == "wrong"


def without_added_constants(answer: Node, target: Target) -> Node:
    """The answer without its `+ C`, if it is an antiderivative."""
    if not target.integrated:
        return answer
    terms = terms_of(answer)
    return sum_of(term for term in terms if symbols_in(term[1]) & set(target.domain.names) or not symbols_in(term[1]))
