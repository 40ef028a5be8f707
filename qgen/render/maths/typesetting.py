"""LaTeX as HTML. What fits on a line of text is set as text; the rest is typeset once, as SVG."""

import base64
import json
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache, lru_cache, wraps
from html import escape, unescape
from typing import Any, ParamSpec, TypeVar
from xml.etree.ElementTree import Element, tostring

from markupsafe import Markup

from qgen.errors import QgenError
from qgen.markup.dollars import upright
from qgen.markup.filled_text import matrix_latex
from qgen.markup.lettering import Run, as_meant, is_other_script, math_runs, mathml

_SIZE = 100
"""The font size that formulas are typeset at. They are scaled to the text around them."""
_KNOWN: dict[str, str] = {}
_MOST_KNOWN = 2000
_IMAGE = re.compile(r'<img class="math" style="[^"]*" alt="[^"]*" src="data:image/svg\+xml;base64,[^"]*">')
# ziamath would set these letters upright, and its font has no narrow space.
_STAND_INS = {r"\phi": "𝜙", r"\epsilon": "𝜖", r"\vartheta": "𝜗", "\u202f": "\u00a0"}
_NEEDS_HELP = re.compile(r"\\(phi|epsilon|vartheta)(?![a-zA-Z])|\u202f")
_ROW = r"\[[^\[\]<>&]+\]"
_MATRIX = re.compile(rf"\[{_ROW}(?:, {_ROW})*\]")
_AS_MATHML = ContextVar("as_mathml", default=False)

_Arguments = ParamSpec("_Arguments")
_Html = TypeVar("_Html")
_NEVER_STRETCHED = frozenset("+−=×·⋅,.′<>≤≥")


@contextmanager
def writing_mathml() -> Iterator[None]:
    """Meanwhile every formula is written as MathML, which can be turned into Word's equations."""
    token = _AS_MATHML.set(True)
    try:
        yield
    finally:
        _AS_MATHML.reset(token)


def cached_html(make: Callable[_Arguments, _Html]) -> Callable[_Arguments, _Html]:
    """Remembers the results of a function whose HTML has formulas in it, but never those in MathML."""
    remembering: Callable[..., _Html] = lru_cache(maxsize=8192)(make)

    @wraps(make)
    def html(*arguments: _Arguments.args, **options: _Arguments.kwargs) -> _Html:
        return (make if _AS_MATHML.get() else remembering)(*arguments, **options)

    return html


def runs_html(runs: tuple[Run, ...]) -> str:
    pieces = []
    for before, run in zip((Run(""), *runs), runs, strict=False):
        text = escape(run.text, quote=False)
        if run.level < 0 and before.text.endswith("′"):
            pieces.append(f'<sub class="under{" i" if run.italic else ""}">{text}</sub>')
        elif run.level:
            tag = "sub" if run.level < 0 else "sup"
            pieces.append(f'<{tag} class="i">{text}</{tag}>' if run.italic else f"<{tag}>{text}</{tag}>")
        else:
            pieces.append(f"<i>{text}</i>" if run.italic else text)
    return "".join(pieces)


@cached_html
def math_html(latex: str, *, display: bool = False) -> str:
    """`display` sets fractions at full size."""
    if _AS_MATHML.get():
        return tostring(mathml(latex), encoding="unicode", short_empty_elements=False)
    runs = math_runs(latex)
    if runs is not None:
        return runs_html(runs)
    key = f"$${latex}$$" if display else f"${latex}$"
    html = _KNOWN.get(key) or _typeset(latex, display)
    if len(_KNOWN) < _MOST_KNOWN:
        _KNOWN[key] = html
    return html


def typeset_formulas() -> bytes:
    """All that this process has typeset, for `recall_formulas` in another."""
    return json.dumps(_KNOWN).encode()


def recall_formulas(formulas: bytes) -> None:
    """They only save time, so any that are missing or damaged are passed over."""
    with suppress(ValueError, AttributeError):
        stored = json.loads(formulas)
        _KNOWN.update((key, html) for key, html in stored.items() if _IMAGE.fullmatch(str(html)))


def _typeset(latex: str, display: bool) -> str:
    import ziamath

    mathml(latex)
    if any(map(is_other_script, latex)):
        raise QgenError(
            f"${latex}$ has a fraction or the like, which only Latin and Greek can be set in. Move the words out."
        )
    measure_only_rows_that_stretch()
    ziamath.config.svg2 = False
    ziamath.config.precision = 1
    try:
        svg = ziamath.Latex(
            _NEEDS_HELP.sub(lambda found: _STAND_INS[found[0]], as_meant(latex)), size=_SIZE, inline=not display
        ).svgxml()
    except Exception:  # ziamath raises whatever its parser ran into
        raise QgenError(f"${latex}$ cannot be typeset. Check its commands and their arguments.") from None
    _, top, width, height = (float(number) / _SIZE for number in svg.attrib["viewBox"].split())
    style = f"width:{width:.3f}em;vertical-align:{-(top + height):.3f}em"
    for path in svg.iter("path"):  # ziamath starts each outline with a line of no length
        path.set("d", re.sub(r" ?([MLQZ]) ?", r"\1", re.sub(r"M (\S+ \S+) L \1 ", r"M \1 ", path.attrib["d"])))
    return f'<img class="math" style="{style}" alt="{escape(latex)}" src="{data_uri(tostring(svg), "image/svg+xml")}">'


def formulas_width(html: str) -> float:
    """That of all its typeset formulas, in ems."""
    return sum(map(float, re.findall(r'<img class="math" style="width:([\d.]+)em', html)))


def without_tags(html: str, between: str = "") -> str:
    return unescape(re.sub(r"<[^<>]*>", between, html))


def data_uri(data: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"


def with_matrices_set(html: Markup) -> Markup:
    """A line of working has them as [[1, 2], [3, 4]]."""

    def typeset(found: re.Match[str]) -> str:
        rows = [[upright(entry) for entry in row[1:-1].split(", ")] for row in re.findall(_ROW, found[0])]
        return math_html(matrix_latex(rows), display=True)

    return Markup(_MATRIX.sub(typeset, html)) if "[[" in html else html


@cache
def measure_only_rows_that_stretch() -> None:
    """ziamath lays every row out twice, first to find how tall its brackets must be, and so the rows inside it four
    times, and so on. Most rows have nothing to stretch, and are spared that here. The result is the same.
    """
    from ziamath.nodes.mrow import Mrow

    measure = Mrow._get_height_nostretch

    def height(row: Any, line: list[Element], **options: Any) -> Any:
        return measure(row, line, **options) if any(map(_may_stretch, line)) else (0, 0)

    Mrow._get_height_nostretch = height


def _may_stretch(node: Element) -> bool:
    """Whether it has a sign that may take its height from the row that it is in. An inner row has its own height."""
    if node.tag == "mo" or (node.tag == "mi" and not (node.text or "").isalnum()):
        return node.get("stretchy", "false" if node.text in _NEVER_STRETCHED else "true") != "false"
    return node.tag != "mrow" and any(map(_may_stretch, node))
