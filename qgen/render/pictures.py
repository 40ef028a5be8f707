"""Hands qgen's figures and formulas to WeasyPrint as images that draw themselves.

This is the only module that reaches past WeasyPrint's public API, and the reason why its version is pinned.
"""

import base64
import math
import re
from dataclasses import dataclass, field
from functools import lru_cache
from types import SimpleNamespace
from typing import Any

from qgen.render.vector import Vector, vector

_OWN_SVG = re.compile(
    r'<svg xmlns="[^"]*" class="drawing" .*?</svg>|(<img class="math" [^>]*src=")([^"]*)">', re.DOTALL
)
_GLYPH_SIZE = 100


@dataclass(frozen=True)
class _Glyph:
    font: Any
    number: int
    width: int
    layout: Any
    """Keeps `font` alive."""


@dataclass
class Pictures:
    fonts: Any
    _glyphs: dict[tuple[str, str], _Glyph] = field(default_factory=dict)

    def extract(self, html: str) -> tuple[str, dict[str, Any]]:
        """The HTML with a short address in place of each picture, and the image cache that resolves them."""
        images: dict[str, Any] = {}

        def swap(match: re.Match[str]) -> str:
            drawn = _formula(match[2]) if match[1] else vector(match[0])
            if drawn is None:
                return match[0]
            images[address := f"picture:{len(images)}"] = _Picture(drawn, self)
            return (match[1] or '<img class="drawing" src="') + address + '">'

        return _OWN_SVG.sub(swap, html), images

    def glyph(self, face: str, character: str) -> _Glyph:
        if (face, character) not in self._glyphs:
            self._glyphs[face, character] = self._shaped(face, character)
        return self._glyphs[face, character]

    def _shaped(self, face: str, character: str) -> _Glyph:
        from weasyprint.css.properties import INITIAL_VALUES
        from weasyprint.svg.text import Style
        from weasyprint.text.ffi import FROM_UNITS
        from weasyprint.text.line_break import split_first_line

        style = Style(INITIAL_VALUES, font_family=["qgen Serif", "serif"], font_size=_GLYPH_SIZE, white_space="pre")
        style.update(font_style="italic" if face == "italic" else "normal", font_weight=700 if face == "bold" else 400)
        style.font_config = self.fonts
        layout = split_first_line(character, style, SimpleNamespace(font_config=self.fonts), math.inf, 0)[0]
        layout.reactivate(style)
        run = layout.get_first_line()[0].runs[0].data
        info = run.glyphs.glyphs[0]
        width = round(info.geometry.width * FROM_UNITS * 1000 / _GLYPH_SIZE)
        return _Glyph(run.item.analysis.font, info.glyph, width, layout)


@lru_cache(maxsize=4096)
def _formula(address: str) -> Vector | None:
    return vector(base64.b64decode(address.partition(",")[2]).decode())


@dataclass(frozen=True)
class _Picture:
    drawn: Vector
    pictures: Pictures

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        _, _, width, height = self.drawn.box
        return width * self.drawn.pixels, height * self.drawn.pixels, width / height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        left, top, own_width, own_height = self.drawn.box
        across, down = width / own_width, height / own_height
        stream.transform(a=across, d=down, e=-left * across, f=-top * down)
        stream.stream.append(self.drawn.shapes)
        if self.drawn.lines:
            stream.stream.append(self._lettering(stream))

    def _lettering(self, stream: Any) -> bytes:
        fonts: dict[Any, Any] = {}
        codes: dict[tuple[str, str], tuple[str, str]] = {}
        operators = ["0 g BT"]
        for line in self.drawn.lines:
            operators.append(f"{line.matrix} Tm")
            for words in line.words:
                operators.append(f"{words.rise:.2f} Ts")
                current = ""
                for character in words.text:
                    if (words.face, character) not in codes:
                        glyph = self.pictures.glyph(words.face, character)
                        font = fonts[glyph.font] = fonts.get(glyph.font) or stream.add_font(glyph.font)[0]
                        font.widths.setdefault(glyph.number, glyph.width)
                        font.to_unicode.setdefault(glyph.number, character)
                        codes[words.face, character] = font.hash, f"{glyph.number:04x}"
                    name, code = codes[words.face, character]
                    if name == current:
                        operators[-1] = f"{operators[-1][:-4]}{code}> Tj"
                    else:
                        operators.append(f"/{name} {words.size} Tf <{code}> Tj")
                        current = name
        return "\n".join([*operators, "ET"]).encode()
