"""Matching an id, as somebody typed it or a spreadsheet saved it, to the roster."""

import re
import unicodedata
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property

LONGEST_ID = 200
_WHOLE_NUMBER = re.compile(r"(\d+|\d{1,3}(?:,\d{2,3})*,\d{3})(?:\.0{1,2})?|(\d+|\d{1,3}(?:\.\d{3})+)(?:,0{1,2})?")
_NEIGHBOURS = 3


def fold(text: str) -> str:
    """An id with no case and no spaces, and its digits and dashes in ASCII. Ids that fold alike are the same id."""
    text = "".join(text[: 2 * LONGEST_ID].split())
    if not text.isascii():
        text = "".join(map(_plain_character, unicodedata.normalize("NFKC", text)))
    return text.casefold()


def loosen(text: str) -> str:
    """An id as it is once a spreadsheet has taken it for a number: 429 for 00429 and for 429.0."""
    text = fold(text).removeprefix("'")
    if text.startswith('="'):
        text = text[1:].strip('"')
    if number := _WHOLE_NUMBER.fullmatch(text):
        return re.sub(r"\D", "", number[1] or number[2]).lstrip("0") or "0"
    return text


def is_rounded(typed_id: str) -> bool:
    """As a spreadsheet shows a long id: 2.01933E+12."""
    return bool(re.fullmatch(r"\d([.,]\d+)?[eE]\+\d+", typed_id))


def _plain_character(character: str) -> str:
    kind = unicodedata.category(character)
    if kind == "Nd":
        return str(int(character))
    return "" if kind == "Cf" else "-" if kind == "Pd" or character == "−" else character


class IdIndex:
    """The roster's ids, ready to be searched."""

    def __init__(self, ids: Iterable[str]) -> None:
        self._ids = dict.fromkeys(ids)
        self._folded = self._grouped(fold)
        self._loose = self._grouped(loosen)

    def candidates(self, typed: str) -> list[str]:
        """The ids that fit best. More than one means that it is ambiguous."""
        if typed in self._ids:
            return [typed]
        found = self._folded.get(fold(typed)) or self._loose.get(loosen(typed), [])
        return self.candidates(typed.partition("@")[0]) if not found and "@" in typed else found

    def match(self, typed: str) -> str | None:
        """The one id that is meant, if there is just one. An email address stands for the id before its @."""
        found = self.candidates(typed)
        return found[0] if len(found) == 1 else None

    def nearest(self, typed: str) -> str:
        """The id that is the fewest slips away, among those that begin or end most like it."""
        key = fold(typed)
        if not key or not self._ids:
            return ""
        if found := self.candidates(typed):
            return found[0]
        forward, backward = self._sorted
        near = [slip for slip in _slips(key) if slip in self._folded][:1]
        near = near or [*_around(forward, key), *(other[::-1] for other in _around(backward, key[::-1]))]
        return self._folded[min(near, key=lambda other: (_distance(key, other), other))][0]

    def hint(self, typed: str) -> str:
        """A sentence to add to a refusal. It is empty unless an id is within two slips, since a far one misleads."""
        nearest = self.nearest(typed)
        return f" Did you mean '{nearest}'?" if nearest and _distance(fold(typed), fold(nearest)) <= 2 else ""

    def twins(self) -> list[list[str]]:
        """The groups of ids that a spreadsheet would make the same, such as 0429 and 429."""
        return [group for group in self._loose.values() if len(group) > 1]

    @cached_property
    def _sorted(self) -> tuple[list[str], list[str]]:
        return sorted(self._folded), sorted(key[::-1] for key in self._folded)

    def _grouped(self, key: Callable[[str], str]) -> dict[str, list[str]]:
        groups = defaultdict(list)
        for student_id in self._ids:
            groups[key(student_id)].append(student_id)
        return dict(groups)


def _slips(key: str) -> Iterator[str]:
    """What was meant, if two characters were swapped or one too many was typed."""
    for at in range(len(key) - 1, -1, -1):
        yield key[:at] + key[at + 1 : at + 2] + key[at] + key[at + 2 :]
        yield key[:at] + key[at + 1 :]


def _around(keys: list[str], key: str) -> list[str]:
    at = bisect_left(keys, key)
    return keys[max(0, at - _NEIGHBOURS) : at + _NEIGHBOURS]


def _distance(one: str, other: str) -> int:
    """The length of the stretch that differs, between what the two share at the start and at the end."""
    shorter, start, end = min(len(one), len(other)), 0, 0
    while start < shorter and one[start] == other[start]:
        start += 1
    while start + end < shorter and one[-1 - end] == other[-1 - end]:
        end += 1
    return max(len(one), len(other)) - start - end
