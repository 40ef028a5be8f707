"""Which encoding a text file is in."""

import codecs
import re
from itertools import islice

from qgen.errors import Place, QgenError

_SAVE_AGAIN = "Open it in a spreadsheet and save it as .xlsx or as 'CSV UTF-8'."
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = [
    *(f"cp{number}" for number in (1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874, 932, 949, 950, 850)),
    *("gb18030", "mac_roman"),
]
# What Western text does not have: a run of accented letters, a sign inside a word, or a rare sign.
_NOT_WESTERN = re.compile(r"[À-ÿ]{3}|\w[¡¿]|[²³¹°£¼½¾][a-z]{2}|[a-z][ŠŽŸŒ‚„…–—]+[a-z]|[\ufffdƒ†‡ˆ‰‹›˜¤¥¦¨¬¯¸¶]")
_SAMPLE = 100_000


def find_encoding(data: bytes, file: str, stated: str | None = None) -> tuple[str, tuple[str, ...]]:
    """An encoding that reads the whole of `data`, and a note if it is a guess.

    `stated` replaces the guess. A file that is plainly Unicode is read as such, so a run may have both kinds.
    """
    if stated:
        _refuse_unknown(stated)
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    if encoding is None and b"\0" in data:
        place = Place(file, data.count(b"\n", 0, data.index(b"\0")) + 1)
        raise QgenError(f"has a zero byte, so it is damaged or is not a table. {_SAVE_AGAIN}", place)
    line = _first_bad_line(data, encoding or "utf-8")
    if line is None:
        return encoding or "utf-8", ()
    if encoding is None and stated:
        if line := _first_bad_line(data, stated):
            raise QgenError(f"is not in the encoding {stated}. Give --encoding another.", Place(file, line))
        return stated, ()
    if encoding is None and not _is_mostly_utf8(data):
        encoding = _code_page(data)
        if encoding and _first_bad_line(data, encoding) is None:
            return encoding, (
                f"{file} is not in UTF-8, so its encoding was guessed to be {encoding}. "
                "If names or units look wrong, name the right one with --encoding, or save it as 'CSV UTF-8'.",
            )
    cause = f"is damaged here, or is not all in one known encoding. {_SAVE_AGAIN} Or name its encoding with --encoding."
    raise QgenError(cause, Place(file, line))


def _refuse_unknown(encoding: str) -> None:
    try:
        b"id,name\n".decode(encoding, errors="replace")
    except (LookupError, ValueError):
        raise QgenError(
            f"there is no encoding '{encoding}'. Give --encoding one such as cp1250 or shift_jis."
        ) from None


def _unmarked_utf16(data: bytes) -> str | None:
    """UTF-16 gives itself away by the zero byte beside each digit and separator."""
    start = data[:2000]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) <= max(len(start) // 20, 4 * min(even, odd)):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _first_bad_line(data: bytes, encoding: str) -> int | None:
    try:
        data.decode(encoding)
    except UnicodeDecodeError as error:
        return data.count(b"\n", 0, error.start) + 1
    return None


def _sample(data: bytes) -> bytes:
    """The first stretches that are not ASCII, each with the word around it."""
    first = re.search(rb"[\x80-\xff]", data)
    start = max(0, first.start() - 40) if first else 0
    words = re.finditer(rb"[^,;\t\r\n]+", data[start : start + _SAMPLE])
    return b"\n".join(islice((word[0] for word in words if not word[0].isascii()), 500))


def _is_mostly_utf8(data: bytes) -> bool:
    text = _sample(data).decode(errors="replace")
    bad = text.count("\ufffd")
    return sum(not character.isascii() for character in text) - bad >= bad


def _code_page(data: bytes) -> str | None:
    """Western unless that reads as nonsense: a few accents and degree signs are too little to detect from."""
    sample = _sample(data)
    if not _NOT_WESTERN.search(sample.decode("cp1252", errors="replace")):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=_CODE_PAGES, threshold=0.5).best()
    return best.encoding if best else None
