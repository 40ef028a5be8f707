"""Fills in qgen's own phrases, in English or as a lecturer has translated them."""

import re
from collections.abc import Mapping

from markupsafe import Markup, escape

from qgen.exam.words import GAP, english_words


class Phrases:
    """Templates know this as `say`: `say("question", number=3)` gives "Question 3"."""

    def __init__(self, translated: Mapping[str, str]) -> None:
        english = english_words()
        self._phrases = {**english, **translated}
        notes = sorted((name for name in english if name.startswith("note_")), key=lambda name: -len(english[name]))
        is_translated = any(self._phrases[name] != english[name] for name in notes)
        self._notes = {name: re.compile(_pattern(english[name])) for name in notes if is_translated}

    def __call__(self, phrase: str, /, **gaps: object) -> Markup:
        return Markup(GAP.sub(lambda gap: escape(gaps[gap[1]]), escape(self._phrases[phrase])))

    def text(self, phrase: str, /, **gaps: object) -> str:
        """The same, as plain text."""
        return GAP.sub(lambda gap: str(gaps[gap[1]]), self._phrases[phrase])

    def note(self, english: str) -> str:
        """A marker's note, with each sentence that the file of words has put into its language.

        Notes are made in English, for the lecturer's tables. "Follows from your own (a)." is found here by the English
        of `note_follows`, whose gap then holds "(a)".
        """
        return " ".join(map(self._sentence, re.split(r"(?<=\.) ", english)))

    def _sentence(self, english: str) -> str:
        for name, pattern in self._notes.items():
            if found := pattern.fullmatch(english):
                both = f") {self._phrases['and']} ("
                return self.text(
                    name, **{gap: text.replace(") and (", both) for gap, text in found.groupdict().items()}
                )
        return english


def _pattern(phrase: str) -> str:
    pieces = enumerate(GAP.split(phrase))
    return "".join(f"(?P<{piece}>.{{1,300}}?)" if index % 2 else re.escape(piece) for index, piece in pieces)


ENGLISH = Phrases({})
