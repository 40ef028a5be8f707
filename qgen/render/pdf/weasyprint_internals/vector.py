"""qgen's own SVG, from a canvas or a formula, as ready-made PDF drawing operators.

WeasyPrint's SVG renderer is general, and takes longer over a figure than over the rest of its page. This covers just
the few elements that qgen writes. Whatever else it meets is left to WeasyPrint.
"""

import base64
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring

from qgen.markup.lettering import has_glyph

PIXELS_PER_MM = 96 / 25.4
_COMMAND = re.compile(r"([A-Za-z])([^A-Za-z]*)")
_PAINT = {(True, True): "B", (True, False): "f", (False, True): "S", (False, False): "n"}
_KNOWN = {"d", "x", "y", "width", "height", "fill", "stroke", "stroke-width", "stroke-dasharray"}


class Words(NamedTuple):
    text: str
    face: str
    size: float
    rise: float


class TextLine(NamedTuple):
    matrix: str
    words: tuple[Words, ...]
    needs_shaping: bool = False
    """Whether it has letters from outside qgen's own font, which may join and reorder."""


@dataclass(frozen=True, eq=False)
class Vector:
    box: tuple[float, ...]
    """Left, top, width and height, in its own units."""
    pixels: float
    """The size of one of those units."""
    shapes: bytes
    lines: tuple[TextLine, ...]

    @cached_property
    def letters(self) -> dict[str, set[str]]:
        """For each face, those in the lines that need no shaping."""
        found: dict[str, set[str]] = {}
        for words in (words for line in self.lines if not line.needs_shaping for words in line.words):
            found.setdefault(words.face, set()).update(words.text)
        return found


class _Unusual(Exception):
    pass


@lru_cache(maxsize=4096)
def formula_vector(address: str) -> Vector | None:
    """A typeset formula, from its data address."""
    return vector(base64.b64decode(address.partition(",")[2]).decode())


@lru_cache(maxsize=64)
def vector(svg: str) -> Vector | None:
    root = fromstring(svg)
    shapes, lines = ["1 J 1 j"], []
    try:
        for node in root:
            tag = node.tag.rpartition("}")[2]
            if tag == "text":
                lines.append(_text(node))
            else:
                shapes.append(_shape(tag, node))
    except _Unusual:
        return None
    box = tuple(map(float, root.attrib["viewBox"].split()))
    pixels = PIXELS_PER_MM if root.attrib["width"].endswith("mm") else 1.0
    return Vector(box, pixels, "\n".join(shapes).encode(), tuple(lines))


def _shape(tag: str, node: Element) -> str:
    if tag not in ("path", "rect") or node.attrib.keys() - _KNOWN:
        raise _Unusual
    fill, stroke = _grey(node.get("fill", "black")), _grey(node.get("stroke", "none"))
    style = f"{fill} g " if fill else ""
    if stroke:
        style += f"{stroke} G {node.get('stroke-width', '1')} w [{node.get('stroke-dasharray', '')}] 0 d "
    if tag == "rect":
        outline = " ".join(node.attrib[name] for name in ("x", "y", "width", "height")) + " re"
    else:
        outline = _outline(node.attrib["d"])
    return f"{style}{outline} {_PAINT[bool(fill), bool(stroke)]}" if outline else ""


def _grey(colour: str) -> str:
    if colour in ("none", "black"):
        return "0" if colour == "black" else ""
    if not re.fullmatch(r"#(..)\1\1", colour):
        raise _Unusual
    return f"{int(colour[1:3], 16) / 255:.3f}"


@lru_cache(maxsize=512)
def _outline(data: str) -> str:
    """Much of a figure is the same on every paper."""
    return " ".join(_segments(data))


def _segments(data: str) -> Iterator[str]:
    if re.fullmatch(r"(?:M[-.\d ]+(?:L[-.\d ]+)+Z?)+", data):  # straight lines only, as in every figure
        yield re.sub(r"M([^LZ]*)([^MZ]*)(Z?)", _polyline, data)
        return
    last = ""
    for command, numbers in _COMMAND.findall(data):
        if command in "ML":
            yield f"{numbers} {command.lower()}"
        elif command == "Z":
            yield "h"
        elif command == "Q":  # PDF has cubic curves only
            x0, y0, qx, qy, x1, y1 = map(float, [*last.split()[-2:], *numbers.split()])
            controls = ((end + 2 * middle) / 3 for end, middle in ((x0, qx), (y0, qy), (x1, qx), (y1, qy)))
            yield " ".join(f"{number:.1f}" for number in (*controls, x1, y1)) + " c"
        else:
            raise _Unusual
        last = numbers


def _polyline(match: re.Match[str]) -> str:
    return f"{match[1]} m{match[2].replace('L', ' l ')[2:]} l {'h ' * len(match[3])}"


def _text(node: Element) -> TextLine:
    words, rise = [], 0.0
    for span in list(node) or [node]:
        text = (span.text or "").replace("\u00a0", " ")
        face = "bold" if span.get("font-weight") else "italic" if span.get("font-style") else "regular"
        rise -= float(span.get("dy", 0))
        words.append(Words(text, face, float(span.get("font-size") or node.attrib["font-size"]), rise))
    axes = "0 -1 -1 0" if node.get("transform") else "1 0 0 -1"
    return TextLine(
        f"{axes} {node.attrib['x']} {node.attrib['y']}", tuple(words), not all(map(has_glyph, "".join(node.itertext())))
    )
