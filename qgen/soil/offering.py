"""Marks the soil functions that a question's expressions may call."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

F = TypeVar("F", bound=Callable[..., float])


@dataclass(frozen=True)
class Offer:
    function: Callable[..., float]
    takes: tuple[str, ...]
    gives: str
    symbol: str | None


OFFERS: list[Offer] = []


def offered(*takes: str, gives: str = "", symbol: str | None) -> Callable[[F], F]:
    """Offer a function under its own name, which is then public for good.

    `takes` and `gives` are SI units ("" for a plain number). `symbol` is the function's LaTeX name in a worked
    solution, or None for what students read off a figure. The docstring's first line is shown to authors, and a
    ValueError's message is shown when an argument is out of range.
    """

    def offer(function: F) -> F:
        OFFERS.append(Offer(function, takes, gives, symbol))
        return function

    return offer
