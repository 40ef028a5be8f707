"""Hands qgen's figures and formulas to WeasyPrint as images that draw themselves."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby
from operator import itemgetter
from types import SimpleNamespace
from typing import Any
from weakref import WeakKeyDictionary

from qgen.render.pdf.weasyprint_internals.quick_lines import pieces, set_lines
from qgen.render.pdf.weasyprint_internals.stencils import Stencil
from qgen.render.pdf.weasyprint_internals.vector import TextLine, Vector, formula_vector, vector
from qgen.render.pdf.weasyprint_internals.worked_parts import ABOVE_ASK, WORKED_PART, Placed, placed_lines

_QUICK = r'<div class="(?P<classes>[a-z ]*quick)">(?P<content>.*?)</div>'
_DRAWING = r'<svg xmlns="[^"]*" class="drawing" .*?</svg>'
_FORMULA = r'<img class="math" style="(?P<style>[^"]*)" [^>]*src="(?P<formula>[^"]*)">'
_OWN = re.compile("|".join([_QUICK, _DRAWING, _FORMULA]), re.DOTALL)
_SCHEME = '<body class="scheme">'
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
    sets_lines: bool
    """Whether lines of working may be set here. They suit qgen's own stylesheet, and no other."""
    joins_lines: bool
    """Whether all those of a part may be one picture. No rule reaches inside it, so the templates must be qgen's."""
    _glyphs: dict[tuple[str, str], _Glyph] = field(default_factory=dict)
    _codes: defaultdict[str, dict[str, tuple[str, str]]] = field(default_factory=lambda: defaultdict(dict))
    """By face and character, what a PDF calls its font and its glyph."""
    _operators: WeakKeyDictionary[Vector, bytes] = field(default_factory=WeakKeyDictionary)

    def extract(self, html: str, stencils: Mapping[str, Stencil]) -> tuple[str, dict[str, Any]]:
        """The HTML with a short address in place of each picture, and the image cache that resolves them."""
        images: dict[str, Any] = {}
        lettering = _Lettering(self)

        def image(attributes: str, at_size: Callable[[float], Vector]) -> str:
            images[address := f"p:{len(images)}"] = _Picture(at_size, lettering)
            return f'<img {attributes} src="{address}">'

        def swap(match: re.Match[str]) -> str:
            if (content := match["content"]) is not None:
                if self.sets_lines and pieces(content):
                    return image(f'class="{match["classes"]}"', partial(set_lines, content))
                return f'<div class="{match["classes"]}">{_OWN.sub(swap, content)}</div>'
            drawn = formula_vector(match["formula"]) if match["formula"] else vector(match[0])
            attributes = f'class="math" style="{match["style"]}"' if match["formula"] else 'class="drawing"'
            return image(attributes, lambda _: drawn) if drawn else match[0]

        def swap_working(match: re.Match[str]) -> str:
            if not (lines := placed_lines(match["working"])):
                return match[0]
            images[address := f"p:{len(images)}"] = working = _Working(lines, lettering)
            if (ask := stencils.get(match["stencil"])) and not ask.links:
                images[address] = _Part(ask, working)
                return f'<img class="part stencil" src="{address}">'
            return f'{match["ask"]}<img class="stencil" src="{address}"></div>'

        if self.joins_lines and _SCHEME in html:
            html = WORKED_PART.sub(swap_working, html)
        return _OWN.sub(swap, html), images

    def enter(self, stream: Any, face: str, character: str) -> None:
        """Puts the character's glyph in the fonts of this stream's document."""
        if (face, character) not in self._glyphs:
            self._glyphs[face, character] = self._looked_up(face, character)
        glyph = self._glyphs[face, character]
        font = stream.add_font(glyph.font)[0]
        font.widths.setdefault(glyph.number, glyph.width)
        font.to_unicode.setdefault(glyph.number, character)
        self._codes[face][character] = font.hash, f"{glyph.number:04x}"

    def operators(self, drawn: Vector) -> bytes:
        """They write its letters, once those have been entered, and are the same in every document."""
        if drawn not in self._operators:
            self._operators[drawn] = "\n".join(self._written(drawn.lines)).encode()
        return self._operators[drawn]

    def _written(self, lines: Iterable[TextLine]) -> Iterator[str]:
        for line in (line for line in lines if not line.needs_shaping):
            yield f"{line.matrix} Tm"
            for words in line.words:
                for font, glyphs in groupby(map(self._codes[words.face].__getitem__, words.text), itemgetter(0)):
                    yield f"{words.rise:.2f} Ts /{font} {words.size} Tf <{''.join(map(itemgetter(1), glyphs))}> Tj"

    def laid_out(self, text: str, face: str, size: float) -> tuple[Any, float]:
        """Pango's layout of the text, and its width."""
        from weasyprint.css.properties import INITIAL_VALUES
        from weasyprint.svg.text import Style
        from weasyprint.text.line_break import split_first_line

        style = Style(INITIAL_VALUES, font_family=["qgen Serif", "serif"], font_size=size, white_space="pre")
        style.update(font_style="italic" if face == "italic" else "normal", font_weight=700 if face == "bold" else 400)
        style.font_config = self.fonts
        layout, _, _, width, _, _ = split_first_line(text, style, SimpleNamespace(font_config=self.fonts), math.inf, 0)
        layout.reactivate(style)
        return layout, width

    def _looked_up(self, face: str, character: str) -> _Glyph:
        from weasyprint.text.ffi import FROM_UNITS

        layout = self.laid_out(character, face, _GLYPH_SIZE)[0]
        run = layout.get_first_line()[0].runs[0].data
        info = run.glyphs.glyphs[0]
        width = round(info.geometry.width * FROM_UNITS * 1000 / _GLYPH_SIZE)
        return _Glyph(run.item.analysis.font, info.glyph, width, layout)


@dataclass
class _Lettering:
    """Writes text into one document, and enters each glyph that it uses in that document's fonts."""

    pictures: Pictures
    _entered: dict[tuple[int, str], set[str]] = field(default_factory=dict)
    _font_sets: dict[int, Any] = field(default_factory=dict)

    def operators(self, stream: Any, drawn: Vector) -> bytes:
        """For the lines that need no shaping."""
        # A stencil that is drawn from this document has fonts of its own. Holding each set keeps its id unique.
        self._font_sets[id(stream._fonts)] = stream._fonts
        for face, letters in drawn.letters.items():
            entered = self._entered.setdefault((id(stream._fonts), face), set())
            for character in sorted(letters - entered):
                self.pictures.enter(stream, face, character)
            entered |= letters
        return self.pictures.operators(drawn)

    def draw_shaped(self, stream: Any, line: TextLine) -> None:
        from weasyprint.draw.text import draw_first_line
        from weasyprint.matrix import Matrix
        from weasyprint.svg.text import TextBox

        along = 0.0
        stream.begin_text()
        for words in line.words:
            layout, width = self.pictures.laid_out(words.text, words.face, words.size)
            box = TextBox(layout, layout.style)
            box.baseline = 0
            matrix = Matrix(e=along, f=words.rise) @ Matrix(*map(float, line.matrix.split()))
            draw_first_line(stream, box, "none", "none", matrix)
            along += width
        stream.end_text()


@dataclass(frozen=True)
class _Picture:
    at_size: Callable[[float], Vector]
    """The picture, for the size of the text around it."""
    lettering: _Lettering

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        drawn = self.at_size(font_size)
        _, _, width, height = drawn.box
        return width * drawn.pixels, height * drawn.pixels, width / height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        colour = style["color"].to("srgb").coordinates
        _draw(stream, self.at_size(style["font_size"]), (width, height), colour, self.lettering)


@dataclass(frozen=True)
class _Working:
    lines: list[Placed]
    lettering: _Lettering

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        height = self.lines[-1].top + self.lines[-1].height
        return 1, height, 1 / height  # its lines lie outside it, as a stencil's marks do

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        for drawn, look, top, own_width, own_height in self.lines:
            across, down = look.padding
            stream.stream.append(b"q 1 0 0 1 %.6f %.6f cm" % (look.indent + across, top + down))
            if look.shade is not None:
                shade = look.shade, -across, -down, own_width, own_height
                stream.stream.append(b"q %.6f g %.6f %.6f %.6f %.6f re f Q" % shade)
            _draw(stream, drawn, (own_width - 2 * across, own_height - 2 * down), [look.grey] * 3, self.lettering)
            stream.stream.append(b"Q")


@dataclass(frozen=True)
class _Part:
    ask: Stencil
    working: _Working

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        height = ABOVE_ASK + self.ask.height + self.working.get_intrinsic_size(resolution, font_size)[1]
        return 1, height, 1 / height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        for down, piece in ((ABOVE_ASK, self.ask), (self.ask.height, self.working)):
            stream.stream.append(b"1 0 0 1 0 %.6f cm" % down)
            piece.draw(stream, width, height, style)


def _draw(
    stream: Any, drawn: Vector, size: tuple[float, float], colour: Iterable[float], lettering: _Lettering
) -> None:
    left, top, own_width, own_height = drawn.box
    across, down = size[0] / own_width, size[1] / own_height
    scale = f"{across:.6f} 0 0 {down:.6f} {-left * across:.3f} {-top * down:.3f} cm"
    ink = "{:.3f} {:.3f} {:.3f} rg".format(*colour)
    stream.stream += [
        scale.encode(),
        drawn.shapes,
        b"%b q BT\n%b\nET Q" % (ink.encode(), lettering.operators(stream, drawn)),
    ]
    for line in (line for line in drawn.lines if line.needs_shaping):
        lettering.draw_shaped(stream, line)
