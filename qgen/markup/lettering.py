"""Text with simple `$LaTeX$` as runs of plain characters: letters, signs, subscripts and superscripts."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import groupby
from xml.etree.ElementTree import Element, fromstring

from qgen.errors import QgenError
from qgen.markup.dollars import pieces
from qgen.resources import TEMPLATES

SCRIPT_SIZE = 0.72
SCRIPT_SHIFT = {-1: 0.2, 0: 0.0, 1: -0.38}
"""How far, in ems, each level of script lies below the baseline."""
_LONGEST_UNBROKEN = 30
_WORDS = re.compile(r"(\\text(?:rm|bf|it)?)\{([^{}]+)\}")
_LOOSE_SCRIPT = re.compile(
    r"\\text[a-z]*\{[^{}]*\}|(?<!\\)([_^])"
    r"([-+−]\d+(?:\.\d+)?|\d+\.\d+|\d\d+|-[A-Za-z]\b|\([^(){}]*\)|(?:sat|sub|dry|max|min|avg|ult|net|opt|crit)\b)"
)
_TYPESETTERS_OWN = re.compile(r"\\(arg|tg|ctg|arcctg|arctg|cotg|sh|ch|cth|th)(?![A-Za-z])")
"""These would be known only once ziamath had been imported."""
_RELATIONS = set("=<>≤≥≈≠→⇒∝∼≪≫≡")
_OPERATORS = set("+−×·⋅±∓÷")


@dataclass(frozen=True)
class Run:
    text: str
    italic: bool = False
    bold: bool = False
    level: int = 0
    """-1 for a subscript, 1 for a superscript."""

    @property
    def face(self) -> str:
        return "bold" if self.bold else "italic" if self.italic else "regular"


class _NeedsTypesetting(Exception):
    """The formula has a fraction, a root or the like, which a line of text cannot show."""


@lru_cache(maxsize=4096)
def runs(markup: str) -> tuple[Run, ...]:
    """A figure's label, where mathematics stands between dollar signs."""
    found: list[Run] = []
    for piece in pieces(markup):
        is_formula = piece.latex and piece.typed.startswith("$")
        line = math_runs(piece.latex) if is_formula else (Run(piece.typed.replace(r"\$", "$")),)
        if line is None:
            raise QgenError(f"{piece.typed} is too much for a figure's label, which takes symbols and subscripts only.")
        found += line
    return _joined(found)


@lru_cache(maxsize=8192)
def math_runs(latex: str) -> tuple[Run, ...] | None:
    """The formula as one line of text, or None where it needs real typesetting."""
    try:
        found = _joined(list(_walk(mathml(latex), Run(""))))
    except _NeedsTypesetting:
        return None
    text = "".join(run.text for run in found)
    if len(text) <= _LONGEST_UNBROKEN:
        found = tuple(replace(run, text=run.text.replace(" ", "\u00a0")) for run in found)
    return found if all(has_glyph(character) or is_other_script(character) for character in text) else None


def as_meant(latex: str) -> str:
    """Mends what LaTeX would misread: `12%` starts no comment, and `10^-3` and `D_10` keep their whole scripts."""
    latex = _WORDS.sub(lambda words: _signs_outside(words[1], words[2]), latex)
    latex = _TYPESETTERS_OWN.sub(r"\\operatorname{\1}", latex)
    latex = re.sub(r"(?<!\\)([%#])", r"\\\1", latex)
    latex = re.sub(r"\\not *=", r"\\neq ", latex)
    return _LOOSE_SCRIPT.sub(lambda script: f"{script[1]}{{{script[2]}}}" if script[1] else script[0], latex)


def _signs_outside(command: str, words: str) -> str:
    r"""Inside `\text`, the typesetters and MathJax disagree on whether `%` takes a backslash."""
    parts = re.split(r"\\?([%#])|\\(?=[_$])(.)", words)
    signed = (f"\\{part}" if index % 3 else f"{command}{{{part}}}" for index, part in enumerate(parts) if part)
    return "".join(signed) if len(parts) == 1 else f"{{{''.join(signed)}}}"


def mathml(latex: str) -> Element:
    """The formula as MathML, or an error that quotes it."""
    from latex2mathml.converter import convert

    try:
        unescaped = re.sub(r"\\.", "", latex)
        if unescaped.count("{") != unescaped.count("}"):
            raise ValueError(latex)
        tree = fromstring(convert(as_meant(latex)))
    except Exception:  # latex2mathml's errors share no base class
        raise QgenError(f"${latex}$ is not valid LaTeX. Check its braces, subscripts and commands.") from None
    for node in tree.iter():
        node.tag = node.tag.rpartition("}")[2]
        if node.tag != "mtext" and re.fullmatch(r"\\[A-Za-z]+", node.text or ""):
            raise QgenError(f"${latex}$ has the unknown LaTeX command {node.text}.")
    return tree


def _walk(node: Element, style: Run) -> Iterator[Run]:
    if node.tag in ("math", "mrow", "mstyle"):
        children = list(node)
        for before, child, after in zip([None, *children], children, [*children[1:], None], strict=False):
            yield from _spaced(before, child, after, style)
    elif node.tag in ("msub", "msup", "msubsup"):
        yield from _scripts(node, style)
    elif node.tag == "mspace" and "linebreak" not in node.attrib:
        yield replace(style, text="" if node.get("width", "").startswith(("-", "neg")) else "\u202f")
    elif node.tag in ("mi", "mn", "mo", "mtext"):
        text = (node.text or "").replace("-", "−") if node.tag != "mtext" else node.text or ""
        slanted = len(text) == 1 and text.isalpha() and not "Α" <= text <= "Ω"
        italic = node.tag == "mi" and slanted and node.get("mathvariant") != "normal"
        yield replace(style, text=text, italic=italic)
    else:
        raise _NeedsTypesetting


def _spaced(before: Element | None, node: Element, after: Element | None, style: Run) -> Iterator[Run]:
    """A node with the room that TeX would leave around it."""
    own = list(_walk(node, style))
    text = "".join(run.text for run in own)
    follows_value = before is not None and (before.text or "") not in {*_RELATIONS, *_OPERATORS, "(", "[", ","}
    left = right = ""
    if style.level == 0:
        if text in _RELATIONS or (text in _OPERATORS and follows_value):
            left, right = "\u00a0" if before is not None else "", " " if after is not None else ""
        elif text == "," and after is not None:
            right = "\u202f"
        elif node.tag != "mtext" and own and len(own[0].text) > 1 and own[0].text.isalpha() and not own[0].italic:
            left = "\u202f" if follows_value and before is not None and before.text != "/" else ""
            right = "\u202f" if after is not None and after.text != "(" else ""
    yield from (replace(style, text=left), *own, replace(style, text=right))


def _scripts(node: Element, style: Run) -> Iterator[Run]:
    base, *scripts = node
    levels = {"msub": [-1], "msup": [1], "msubsup": [-1, 1]}[node.tag]
    yield from _walk(base, style)
    for level, script in reversed(list(zip(levels, scripts, strict=True))):
        text = "".join(script.itertext())
        if level == 1 and text in ("′", "″", "∘"):
            yield replace(style, text=text.replace("∘", "°"))
        elif style.level or (level == 1 and len(scripts) == 2):
            raise _NeedsTypesetting
        else:
            yield from _walk(script, replace(style, level=level))


def _joined(found: list[Run]) -> tuple[Run, ...]:
    groups = groupby((run for run in found if run.text), key=lambda run: (run.italic, run.bold, run.level))
    return tuple(Run("".join(run.text for run in group), *style) for style, group in groups)


@lru_cache(maxsize=16384)
def width(line: tuple[Run, ...]) -> float:
    """The width of a line in ems. A character from another font is taken to be 0.6 em."""
    total = 0.0
    for run in line:
        advances = _advances(run.face)
        ems = sum(advances.get(c) or (0 if unicodedata.combining(c) else 0.6) for c in run.text)
        total += ems * (SCRIPT_SIZE if run.level else 1)
    return total


def is_other_script(character: str) -> bool:
    """Whether it belongs to a script, such as Bengali, that only the system's fonts can set."""
    return "\u0530" <= character < "\u1d00" or "\u2e80" <= character < "\U0001d400" or character in "\u200c\u200d"


def has_glyph(character: str) -> bool:
    """Whether qgen's own font has this character."""
    return character in _advances("regular")


@cache
def _advances(face: str) -> dict[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(TEMPLATES / "fonts" / f"{face}.ttf") as font:
        font.setGlyphOrder(list(map(str, range(font["maxp"].numGlyphs))))  # their real names are slow to find
        em = font["head"].unitsPerEm
        return {chr(code): font["hmtx"][glyph][0] / em for code, glyph in font.getBestCmap().items()}
