"""The rules that an exam is marked by. The record stores them, so an upgrade of qgen changes no mark."""

from dataclasses import dataclass
from decimal import Decimal

LATEST_RULES = 2


@dataclass(frozen=True)
class Rules:
    version: int = LATEST_RULES
    """1 is for records of format 1, until they are rekeyed. It looks for no slips, and accepts no rounder answers."""
    follow_through: Decimal = Decimal(1)
    slip_credit: Decimal = Decimal("0.75")
    min_figures: int = 2
    has_decimal_commas: bool = False
    """Whether the script being marked writes 62,32. This comes from the answers, and is not stored."""


USUAL_RULES = Rules()
