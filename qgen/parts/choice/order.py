"""The order in which a part's choices are printed. One that points at others must still point at the same ones."""

from dataclasses import dataclass

from qgen.solver.draw import Dice


@dataclass(frozen=True)
class Pointers:
    """What a part's choices say of one another."""

    free: int = 0
    """How many, from the first, may change places: those before "none of the above", or none with "A and B"."""
    by_letter: bool = False


def printed_order(count: int, free: int, letter: str, dice: Dice) -> tuple[int, ...]:
    """The choices by their places in the file, with the first `free` of them shuffled for one student."""
    written = tuple(range(count))
    return (*(choice for choice in dice.shuffled(written, f"order of {letter}") if choice < free), *written[free:])
