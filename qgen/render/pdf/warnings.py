"""Turns what went amiss in printing into warnings that a lecturer can act on."""

import logging
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

_EAST_ASIAN = {"CJK", "HIRAGANA", "KATAKANA", "HANGUL"}


class _Listener(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.missing: list[str] = []
        self.others: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if code := re.match(r"\.notdef .*U\+([0-9A-F]+)", record.getMessage(), re.DOTALL):
            self.missing.append(chr(int(code[1], 16)))
        elif record.levelno >= logging.ERROR:
            self.others.append(left_out(record.getMessage()[:300]))


@contextmanager
def listening() -> Iterator[list[str]]:
    """A list that holds WeasyPrint's warnings, once the printing is over."""
    logger, listener = logging.getLogger("weasyprint"), _Listener()
    warnings: list[str] = []
    logger.addHandler(listener)
    was_heard, logger.propagate = logger.propagate, False  # it would advise on HarfBuzz for each font of each PDF
    try:
        yield warnings
    finally:
        logger.removeHandler(listener)
        logger.propagate = was_heard
    warnings += [*missing_fonts(listener.missing), *listener.others]


def missing_fonts(characters: Iterable[str]) -> list[str]:
    """One warning for each font that these characters need."""
    examples: dict[str, str] = {}
    for character in characters:
        examples.setdefault(_font_for(character), character)
    return [
        f"no font has '{character}' (U+{ord(character):04X}). Install {font}, and run this again."
        for font, character in examples.items()
    ]


def left_out(reason: str) -> str:
    return f"something was left out. {reason}"


def _font_for(character: str) -> str:
    script = unicodedata.name(character, "").partition(" ")[0]
    if script in _EAST_ASIAN:
        return "Noto Sans CJK (on Debian, fonts-noto-cjk)"
    if script and unicodedata.category(character)[0] in "LMN":
        return f"Noto Sans {script.title()} (on Debian, fonts-noto-core)"
    return "Noto Sans Symbols or Noto Color Emoji (on Debian, fonts-noto-core or fonts-noto-color-emoji)"
