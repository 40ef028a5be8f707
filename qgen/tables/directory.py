"""Finds a student by any identifier that the roster has: id, login, email address or a system's own number."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache

from qgen.errors import Place, QgenError
from qgen.tables.columns import id_kind, quoted
from qgen.tables.ids import IdIndex, fold, loosen
from qgen.tables.student import Student

Finder = Callable[[str], str | None]
"""Gives the roster's id of the one student that a cell stands for."""

_SHORT_NUMBER = 5
"""Digits. Serial numbers, rolls and a system's own numbers of this length often coincide."""


def is_distinctive(identifier: str) -> bool:
    """Whether it means one person under any heading. `s1@example.edu` does, and `71` does not."""
    plain = loosen(identifier)
    return bool(plain) and not (plain.isdecimal() and len(plain) <= _SHORT_NUMBER)


class _Owners:
    """Identifiers, each with the student that it belongs to. One that two students share stands for neither."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._owners: dict[str, set[str]] = defaultdict(set)
        for identifier, student_id in pairs:
            self._owners[fold(identifier)].add(student_id)
        self._index = IdIndex(self._owners)

    def __contains__(self, typed: str) -> bool:
        return fold(typed) in self._owners

    def find(self, typed: str) -> str | None:
        owners = {owner for identifier in self._index.candidates(typed) for owner in self._owners[identifier]}
        return owners.pop() if len(owners) == 1 else None


class Directory:
    """The roster, ready to be searched."""

    def __init__(self, students: Sequence[Student]) -> None:
        self.students = {student.id: student for student in students}
        self.ids = IdIndex(self.students)
        by_kind: dict[int | None, list[tuple[str, str]]] = defaultdict(list)
        for student in students:
            for heading, identifier in student.other_ids.items():
                by_kind[id_kind(heading)].append((identifier, student.id))
        self.has_other_ids = bool(by_kind)
        self._by_kind = {kind: _Owners(pairs) for kind, pairs in by_kind.items()}
        self._distinctive = _Owners(pair for pairs in by_kind.values() for pair in pairs if is_distinctive(pair[0]))

    def find(self, typed: str) -> str | None:
        """By the roster's id, or else by any distinctive identifier. A whole address outweighs the part before @."""
        is_known_address = "@" in typed and typed in self._distinctive and typed not in self.students
        if not is_known_address and self.ids.candidates(typed):
            return self.ids.match(typed)
        return self._distinctive.find(typed)

    def refusal(self, typed: str, place: Place | None = None) -> QgenError:
        """For what `find` has not found."""
        named = [student.id for student in self.students.values() if fold(student.name) == fold(typed)]
        hint = f" The student of that name has the id {quoted(named)}." if named else self.ids.hint(typed)
        return QgenError(f"{quoted([typed])} is not on the roster as an id.{hint}", place)

    def finder(self, heading: str, cells: Sequence[str]) -> Finder:
        """How to read the column that has this heading and these cells.

        If the roster's column of the same kind fits more of the cells, such as Canvas's `ID`, it is read by that.
        """
        find = cache(self.find)
        same_kind = self._by_kind.get(id_kind(heading))
        if same_kind and sum(bool(same_kind.find(cell)) for cell in cells) > sum(bool(find(cell)) for cell in cells):
            return cache(same_kind.find)
        return find
