"""Fills in qgen's own phrases, in English or as a lecturer has translated them."""

import re
from collections.abc import Mapping
from functools import lru_cache

from markupsafe import Markup, escape

from qgen.exam.words import GAP, english_words

_escaped = lru_cache(maxsize=1024)(escape)


class Phrases:
    """Templates know this as `say`: `say("question", number=3)` gives "Question 3"."""

    def __init__(self, translated: Mapping[str, str]) -> None:
        english = english_words()
        self._phrases = {**english, **translated}
        notes = [name for name in english if name.startswith("note_")]
        notes.sort(key=lambda name: -len(GAP.sub("", english[name])))  # so that the closest fit is tried first
        is_translated = any(self._phrases[name] != english[name] for name in notes)
        self._notes = {name: re.compile(_pattern(english[name])) for name in notes if is_translated}

    def __call__(self, phrase: str, /, **gaps: object) -> Markup:
        html = _escaped(self._phrases[phrase])
        return Markup(GAP.sub(lambda gap: escape(gaps[gap[1]]), html)) if "{" in html else html

    def text(self, phrase: str, /, **gaps: object) -> str:
        """The same, as plain text."""
        return GAP.sub(lambda gap: str(gaps[gap[1]]), self._phrases[phrase])

    def footer_style(self, title: Markup) -> Markup:
        """What puts a translated "Page 1 of 4" after the title at each page's foot. print.css has the English."""
        if self._phrases["page"] == english_words()["page"]:
            return Markup()
        before, *rest = GAP.split(self._phrases["page"])
        pieces = enumerate([f"{title.unescape()}\u00a0 · \u00a0{before}", *rest])
        content = " ".join(f"counter({piece})" if index % 2 else _css_string(piece) for index, piece in pieces)
        return Markup(f"<style>@page {{ @bottom-center {{ content: {content} }} }}</style>")

    def note(self, english: str) -> str:
        """A marker's note, with each sentence that the file of words has put into its language.

        Notes are made in English, for the lecturer's tables. "Follows from your own (a)." is found here by the English
        of `note_follows`, whose gap then holds "(a)".
        """
        return " ".join(self._phrase(sentence) or sentence for sentence in re.split(r"(?<=\.) ", english))

    def _phrase(self, english: str) -> str:
        """Empty if the file of words has none like it."""
        for name, pattern in self._notes.items():
            if found := pattern.fullmatch(english):
                return self.text(name, **{gap: self._filling(gap, text) for gap, text in found.groupdict().items()})
        return ""

    def _filling(self, gap: str, english: str) -> str:
        if gap == "slip":
            return self._two_slips(english) or self._phrase(english) or english
        if gap in ("size", "precision"):
            return self._phrase(english) or english
        return english.replace(") and (", f") {self._phrases['and']} (")

    def _two_slips(self, english: str) -> str:
        """One slip may have an "and" of its own, so both sides must be slips."""
        for joint in re.finditer(", and ", english):
            first, second = self._phrase(english[: joint.start()]), self._phrase(english[joint.end() :])
            if first and second:
                return self.text("two_slips", slip=first, other_slip=second)
        return ""


def _css_string(text: str) -> str:
    return '"' + "".join(f"\\{ord(character):06x}" for character in text) + '"'


def _pattern(phrase: str) -> str:
    pieces = enumerate(GAP.split(phrase))
    return "".join(f"(?P<{piece}>.{{1,300}}?)" if index % 2 else re.escape(piece) for index, piece in pieces)


ENGLISH = Phrases({})
