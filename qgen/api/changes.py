"""What `grade` and `rekey` tell the lecturer has changed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

ClassMarks = Mapping[str, Mapping[str, str]]
"""By paper, then by item. An absent student's is empty, and a void item is left out."""


@dataclass(frozen=True)
class Change:
    """A key or a mark that is not what it was."""

    student_id: str
    item: str
    before: str
    after: str


def changed_marks(before: ClassMarks, after: ClassMarks, items: Sequence[str]) -> Iterator[Change]:
    """Where there is no mark, it says `void` or `absent`. A student who is new to the class has no changes."""
    for student_id, now in after.items():
        was = before.get(student_id, now)
        for item in items:
            if was.get(item) != now.get(item):
                yield Change(student_id, item, _mark(was, item), _mark(now, item))


def _mark(marks: Mapping[str, str], item: str) -> str:
    return marks.get(item, "void" if marks else "absent")
