"""Sets a line of working as one picture.

A scheme has hundreds of symbols and subscripts, and WeasyPrint spends most of its time giving each a box of its own.
An element of the class `quick` holds only those, plain text and formulas, so it can be set here in one pass.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import unescape
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from qgen.markup.lettering import SCRIPT_SHIFT, SCRIPT_SIZE, Run, has_glyph, width
from qgen.render.pdf.weasyprint_internals.vector import PIXELS_PER_MM, TextLine, Vector, Words, formula_vector

_MEASURE = 153 * PIXELS_PER_MM
"""The width of a part's text, less the indent of its working."""
_EM = 100.0
"""Lines are set in hundredths of an em, as formulas are."""
_ABOVE, _BELOW, _CLEARANCE, _HANG, _UNDER_PRIME = 91.0, 39.0, 12.0, 150.0, 26.0
_TOKEN = re.compile(r'<img class="math" [^>]*src="([^"]*)">|<(/?)(i|b|sub|sup|br)(?: class="([a-z ]*)")?>|([^<]+)|<')
_WORD = re.compile(r"[^ ]* |[^ ]+")


class _Style(NamedTuple):
    italic: bool = False
    bold: bool = False
    level: int = 0


class _Piece(NamedTuple):
    """A word with the space after it, or a formula."""

    width: float
    text: str = ""
    face: str = ""
    level: int = 0
    formula: Vector | None = None


_BREAK = _Piece(0)


@lru_cache(maxsize=2048)
def pieces(html: str) -> tuple[_Piece, ...] | None:
    """The words, formulas and line breaks in the HTML. None if it has anything else, or needs another font."""
    found: list[_Piece] = []
    styles = [_Style()]
    for token in _TOKEN.finditer(html.strip()):
        address, is_end, tag, classes, text = token.groups()
        if address and (formula := formula_vector(address)):
            found.append(_Piece(formula.box[2], formula=formula))
        elif text and (words := _words_in(text, styles[-1])):
            found += words
        elif tag == "br":
            found.append(_BREAK)
        elif is_end and len(styles) > 1:
            styles.pop()
        elif tag and not is_end:
            style = styles[-1]
            italic = style.italic or tag == "i" or "i" in (classes or "").split()
            styles.append(_Style(italic, style.bold or tag == "b", {"sub": -1, "sup": 1}.get(tag, style.level)))
        else:
            return None
    return tuple(found)


@lru_cache(maxsize=2048)
def _words_in(html: str, style: _Style) -> tuple[_Piece, ...]:
    """Empty if the text needs another font."""
    text = re.sub(r"[ \n]+", " ", unescape(html))
    if not all(map(has_glyph, set(text))):
        return ()
    return tuple(_word(word, style) for word in _WORD.findall(text))


@lru_cache(maxsize=8192)
def _word(text: str, style: _Style) -> _Piece:
    run = Run(text, *style)
    return _Piece(width((run,)) * _EM, text, run.face, run.level)


@lru_cache(maxsize=2048)
def set_lines(html: str, font_size: float) -> Vector:
    """`font_size` is in pixels. Every line after the first is indented."""
    shapes, lines = [], []
    top = right = 0.0
    for index, line in enumerate(_wrapped(pieces(html) or (), _MEASURE / font_size * _EM)):
        boxes = [piece.formula.box for piece in line if piece.formula]
        baseline = top + _CLEARANCE * bool(index) + max([_ABOVE, *(_CLEARANCE - box[1] for box in boxes)])
        top = baseline + max([_BELOW, *(_CLEARANCE + box[1] + box[3] for box in boxes)])
        x, before = _HANG * bool(index), ""
        for (formula, face, level), alike in groupby(line, attrgetter("formula", "face", "level")):
            widths, texts, *_ = zip(*alike, strict=True)
            if formula:
                for own in widths:
                    shapes.append(b"q 1 0 0 1 %.1f %.1f cm\n%b\nQ" % (x - formula.box[0], baseline, formula.shapes))
                    x += own
            else:
                x -= _UNDER_PRIME if level < 0 and before.endswith("′") else 0
                before = "".join(texts)
                lines.append(TextLine(f"1 0 0 -1 {x:.1f} {baseline:.1f}", (_words(before, face, level),)))
                x += sum(widths)
        right = max(right, x)
    return Vector((0, 0, max(right, 1), max(top, 1)), font_size / _EM, b"\n".join(shapes), tuple(lines))


def _wrapped(found: tuple[_Piece, ...], measure: float) -> Iterator[list[_Piece]]:
    line: list[_Piece] = []
    used, fitting = 0.0, 0  # `fitting` counts the pieces up to the last space
    for piece in found:
        if piece is _BREAK:
            yield line
            line, used, fitting = [], _HANG, 0
            continue
        if fitting and used + piece.width > measure:
            yield line[:fitting]
            line, fitting = line[fitting:], 0
            used = _HANG + sum(piece.width for piece in line)
        line.append(piece)
        used += piece.width
        if piece.text.endswith(" "):
            fitting = len(line)
    yield line


def _words(text: str, face: str, level: int) -> Words:
    size = _EM * SCRIPT_SIZE if level else _EM
    return Words(text.replace("\u00a0", " "), face, size, -SCRIPT_SHIFT[level] * _EM)
