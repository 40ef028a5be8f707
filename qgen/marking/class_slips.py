"""What one wrong number tells its class, and what the class tells the marker. All of it is plain data."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, eq=False)
class Sighting:
    """A wrong number, with the slips that fit it when its script is weighed alone."""

    part: str
    """As `part_key` names it."""
    value: float
    rounding: float
    """With `value`, the number as it was written."""
    inputs: frozenset[str]
    own: Mapping[str, float]
    """The working starts from `inputs`. These of them are the student's own earlier answers."""
    result: float
    """Where that working leads with no slip."""
    spread: float
    fits: Mapping[str, tuple[float, float]]
    """By each slip's key: its prior, and how much likelier it makes the number than chance does."""
    leads: Mapping[str, float]
    """Where every slip that could be one of a pair leads. It is empty if one slip surely explains the number."""
    credited_at: float
    """The odds on which a slip was credited with no look, or 0."""


@dataclass(frozen=True)
class CommonSlip:
    """One slip or a pair, by their keys, or else a factor that no slip accounts for."""

    keys: tuple[str, ...]
    prior: float
    """The odds that a wrong answer to the part has it. With 0, it is only known not to be one student's alone."""
    factor: float = 1


@dataclass(frozen=True)
class PartSlips:
    """What a class shows in a part. With a `rarity` of 0.5, a slip that is not in `common` has half its usual odds."""

    part: str
    common: tuple[CommonSlip, ...]
    rarity: float
    """What the odds of any other slip are multiplied by."""


def part_key(question_id: str, step: str) -> str:
    """A part's name across a class, wherever it stands on a paper: `nc-settlement S`."""
    return f"{question_id} {step}"
