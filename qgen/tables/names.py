"""Whether a name, as somebody typed it, could be that of a student on the roster."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from difflib import SequenceMatcher

from qgen.tables.student import Student

_Words = tuple[str, ...]

_NOT_NAMES = {(), ("anonymous",), ("a", "n"), ("na",), ("none",), ("unknown",)}
_ALIKE = 0.8
_MOST_WORDS = 12
_MOST_NAMESAKES = 50


class NameIndex:
    """The roster's names. Case, accents, punctuation and the order of the words do not count."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._words = {student.id: _words(student.name) for student in students}
        self._by_name: dict[_Words, list[str]] = defaultdict(list)
        self._by_word: dict[str, set[str]] = defaultdict(set)
        for student_id, words in self._words.items():
            self._by_name[tuple(sorted(words))].append(student_id)
            for word in words:
                self._by_word[word].add(student_id)

    def others_named(self, student_id: str, name: str) -> list[str] | None:
        """None if the name could be this student's. Otherwise the ids of those whose it could be, perhaps nobody's.

        `S. Two`, `Two` and `Sampel Two` could be Sample Two, unless the roster has somebody of just that name. So
        could a name in another script, and one with a word that is in no other student's, such as `Sam Two`.
        """
        typed, own = _words(name), self._words[student_id]
        key = tuple(sorted(typed))
        if not own or key in _NOT_NAMES or typed == own:
            return None
        if key == tuple(sorted(own)):  # a class may have both a Li Wei and a Wei Li
            return [other for other in self._by_name[key] if self._words[other] == typed] or None
        if key in self._by_name:
            return self._by_name[key]
        if _fits(typed, own) or not _scripts(typed) & _scripts(own):
            return None
        sharing = [self._by_word.get(word, set()) for word in typed]
        near = {other for ids in sharing if len(ids) <= _MOST_NAMESAKES for other in ids}
        others = sorted(other for other in near if _fits(typed, self._words[other]))
        return None if not others and {student_id} in sharing else others


def _words(name: str) -> _Words:
    text = re.sub("[\u0300-\u036f'’]", "", unicodedata.normalize("NFKD", name[:200]).casefold())
    spaced = "".join(character if unicodedata.category(character)[0] in "LMN" else " " for character in text)
    return tuple(spaced.split()[:_MOST_WORDS])


def _scripts(words: _Words) -> set[str]:
    """Such as LATIN and BENGALI."""
    return {unicodedata.name(word[0], "").partition(" ")[0] for word in words if word[0].isalpha()}


def _fits(typed: _Words, own: _Words) -> bool:
    """Whether each word of the shorter name is a word of its own in the longer, or they differ only in spaces."""
    shorter, longer = sorted((typed, own), key=len)
    unused = list(longer)
    for word in sorted(shorter, key=lambda word: (word not in longer, -len(word))):
        match = word if word in unused else next((other for other in unused if _is_same_word(word, other)), None)
        if match is None:
            return "".join(typed) == "".join(own)
        unused.remove(match)
    return True


def _is_same_word(word: str, other: str) -> bool:
    """An initial, a short form or a slip in spelling. A number must be exact."""
    if re.search(r"\d", word + other):
        return word.lstrip("0") == other.lstrip("0")
    return word.startswith(other) or other.startswith(word) or SequenceMatcher(None, word, other).ratio() >= _ALIKE
