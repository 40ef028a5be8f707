"""Who a paper is for."""

from dataclasses import dataclass

MAX_STUDENTS = 50_000


@dataclass(frozen=True)
class Student:
    id: str
    """Their id as the roster has it, or the code of a paper that was built with no roster."""
    name: str = ""
