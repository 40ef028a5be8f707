"""Turns what WeasyPrint logs into warnings that a lecturer can act on."""

import logging
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager

_EAST_ASIAN = {"CJK", "HIRAGANA", "KATAKANA", "HANGUL"}


class _Listener(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.missing: dict[str, str] = {}
        self.others: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if str(record.msg).startswith(".notdef") and isinstance(record.args, tuple):
            character = str(record.args[0])
            self.missing.setdefault(_font_for(character), character)
        elif record.levelno >= logging.ERROR:
            self.others.append(f"something was left out. {record.getMessage()[:300]}")


@contextmanager
def listening() -> Iterator[list[str]]:
    """A list that holds the warnings, once the printing is over."""
    logger, listener = logging.getLogger("weasyprint"), _Listener()
    warnings: list[str] = []
    logger.addHandler(listener)
    was_heard, logger.propagate = logger.propagate, False  # it would advise on HarfBuzz for each font of each PDF
    try:
        yield warnings
    finally:
        logger.removeHandler(listener)
        logger.propagate = was_heard
    for font, character in listener.missing.items():
        warnings.append(f"no font has '{character}' (U+{ord(character):04X}). Install {font}, and run this again.")
    warnings += listener.others


def _font_for(character: str) -> str:
    script = unicodedata.name(character, "").partition(" ")[0]
    if script in _EAST_ASIAN:
        return "Noto Sans CJK (on Debian, fonts-noto-cjk)"
    if script and unicodedata.category(character)[0] in "LMN":
        return f"Noto Sans {script.title()} (on Debian, fonts-noto-core)"
    return "Noto Sans Symbols or Noto Color Emoji (on Debian, fonts-noto-core or fonts-noto-color-emoji)"
