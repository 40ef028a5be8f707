"""Text for a console that cannot show every character: in cp1252, `−3 × 10⁻⁴` is written `-3 × 10^-4`."""

import codecs
import io
import re
import sys
import unicodedata
from typing import TextIO

_RAISED = re.compile("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_SPELLINGS = {
    **dict.fromkeys("−‐‑–—", "-"),
    **dict.fromkeys("×·⋅", "*"),
    **dict.fromkeys("′‘’", "'"),
    **dict.fromkeys("″“”", '"'),
    **dict.fromkeys("µμ", "u"),
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "≈": "~",
    "±": "+/-",
    "→": "->",
    "√": "sqrt",
    "∞": "inf",
    "°": " deg",
    "⁄": "/",
    "÷": "/",
    "Ω": "ohm",
}


def spell_out_missing_characters() -> None:
    """From now on, whatever is printed gets a plain spelling of each character that its stream lacks."""
    codecs.register_error("qgen-spelling", _on_missing)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="qgen-spelling")


def with_whole_exponents(text: str, stream: TextIO) -> str:
    """An exponent is rewritten whole. cp1252 has the ¹ of 10¹⁰ but not the ⁰, and `10¹^0` would mislead."""

    def written(exponent: re.Match[str]) -> str:
        try:
            exponent[0].encode(getattr(stream, "encoding", None) or "utf-8")
        except UnicodeEncodeError:
            return _lowered(exponent[0])
        return exponent[0]

    return _RAISED.sub(written, text)


def _on_missing(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    if exponent := _RAISED.match(error.object, error.start):
        return _lowered(exponent[0]), exponent.end()
    return _spelled(error.object[error.start]), error.start + 1


def _lowered(exponent: str) -> str:
    return "^" + "".join(map(_spelled, exponent))


def _spelled(character: str) -> str:
    """`-` for a minus sign, `sigma` for σ, `s` for ş, and the code of a character that has no such spelling."""
    if character.isascii() or character in _SPELLINGS:
        return _SPELLINGS.get(character, character)
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, "")):
        name = greek[2].lower().replace("lamda", "lambda")
        return name if greek[1] == "SMALL" else name.capitalize()
    parts = unicodedata.normalize("NFKD", character)
    if parts != character:
        return "".join(_spelled(part) for part in parts if not unicodedata.combining(part))
    return character.encode("ascii", "backslashreplace").decode()
