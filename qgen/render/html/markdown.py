"""Markdown with tables and `$LaTeX$`, as HTML. It passes no raw HTML, image or link through."""

import re
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from html import escape
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from qgen.authoring.text import Text, in_math, unmarked
from qgen.errors import QgenError
from qgen.markup.dollars import CLOSE, OPEN, pieces
from qgen.markup.lettering import as_meant
from qgen.render.html.literal import FORMULA, with_signs_kept
from qgen.render.html.wide_tables import fitted
from qgen.render.maths.typesetting import cached_html, math_html

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token

_PLACE = re.compile(f"{FORMULA}(\\d+){FORMULA}")
_PLAIN_VALUE = re.compile(f"{OPEN}[0-9A-Za-z.−×·/%°²³⁰¹⁴-⁹⁻\u00a0\u202f]*{CLOSE}")
"""One in which nothing is markup."""
_VALUE_PLACE = re.compile(f"{OPEN}{FORMULA}v(\\d+){CLOSE}")
_DISPLAYED_ALONE = re.compile(r'<p><span class="display">((?:(?!</span>).)*)</span></p>', re.DOTALL)
_LESS_THAN = re.compile(r"(?P<words>\\(?:text[a-z]*|mbox) ?\{[^{}]*\})|< *")
"""Or words in a formula, among which MathJax would print a command as it stands."""
_TEXT_WIDTH, PART_WIDTH = 47.0, 42.5
"""The room for a table in a question's text, and in a part or an option, in the ems of a table's type."""
_TEXT_TO_TABLE = 1.1
"""How much larger the text's type usually is than a table's."""


@cache
def _markdown() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    return parser.disable(["image", "link", "autolink", "reference", "code"])


@cached_html
def markdown_html(marked: str, *, inline: bool = False) -> Markup:
    """With `inline`, text of one paragraph comes without a `<p>` round it."""
    return Markup(fitted(_html(marked, math_html, inline), PART_WIDTH if inline else _TEXT_WIDTH))


def with_tables_enlarged(html: Markup, times: float, *, inline: bool = False) -> Markup:
    """Parts its tables again for large print, where they have the size of the text and so less room."""
    room = (PART_WIDTH if inline else _TEXT_WIDTH) / times / _TEXT_TO_TABLE
    return html if times == 1 else Markup(fitted(str(html), room))


def mathjax_html(marked: str, *, inline: bool = False) -> str:
    """The same, with the mathematics left as LaTeX for a page's own MathJax."""
    return _html(marked, _delimited, inline)


def formulas_blank_html(marked: str) -> str:
    """The prose alone, which needs no typesetter."""
    return _html(marked, lambda latex, display: " ", inline=False)


def _delimited(latex: str, *, display: bool) -> str:
    """Moodle and Canvas share only the inline delimiters, and Moodle's downloads drop all that follows a `<`."""
    latex = _LESS_THAN.sub(lambda found: found["words"] or r"\lt ", as_meant(latex))
    latex = re.sub(r"(?<!\\)~", r"\\ ", escape(latex, quote=False))
    return rf"\(\displaystyle {latex}\)" if display else rf"\({latex}\)"


def _html(marked: str, write_math: Callable[..., str], inline: bool) -> str:
    """Formulas are taken out first, so that no `*`, `|` or `-` in one can be read as Markdown."""
    prose, formulas = "", list[str]()
    for piece in pieces(marked.replace(FORMULA, "")):
        if not piece.latex:
            prose += piece.typed
            continue
        is_in_table = prose.rpartition("\n")[2].lstrip().startswith("|")
        latex = piece.latex.replace(r"\|", "|") if is_in_table else piece.latex
        try:
            formula = write_math(in_math(latex.strip()), display=piece.is_display)
        except QgenError:
            if piece.typed.startswith("$"):
                raise
            formula = escape(unmarked(piece.typed))  # \( \) was once prose, so a record may hold anything in it
        prose += f"{FORMULA}{len(formulas)}{FORMULA}"
        formulas.append(f'<span class="display">{formula}</span>' if piece.is_display else formula)
    html = unmarked(_with_any_values(with_signs_kept(prose))).strip()
    html = _PLACE.sub(lambda place: formulas[int(place[1])], html)
    html = _DISPLAYED_ALONE.sub(r'<p class="display">\1</p>', html)
    if inline and html.startswith("<p>") and html.endswith("</p>") and html.count("<p") == 1:
        html = html[3:-4]
    return html


def _with_any_values(prose: str) -> str:
    """As HTML. Papers differ only in their values, so those are taken out, and the Markdown is read once for all."""
    values: list[str] = []

    def taken_out(value: re.Match[str]) -> str:
        values.append(value[0])
        return f"{OPEN}{FORMULA}v{len(values) - 1}{CLOSE}"

    html = _parsed(_PLAIN_VALUE.sub(taken_out, prose))
    return _VALUE_PLACE.sub(lambda place: values[int(place[1])], html)


@lru_cache(maxsize=1024)
def _parsed(prose: str) -> str:
    parser = _markdown()
    tokens = parser.parse(prose)
    _keep_numbers(tokens)
    html: str = parser.renderer.render(tokens, parser.options, {})
    return html


def _keep_numbers(tokens: list["Token"]) -> None:
    """Markdown would print items 1, 2 and 4 as 1, 2 and 3. Only a list that is all ones is numbered afresh."""
    for token in tokens:
        if token.type == "list_item_open" and token.info and (number := int(token.info)) != 1:
            token.attrs.update(value=number, style=f"counter-increment:list-item 0;counter-set:list-item {number}")


def text_html(text: Text, printable: Mapping[str, Any], *, inline: bool = True) -> Markup:
    try:
        return markdown_html(text.marked(printable), inline=inline)
    except QgenError as error:
        raise error.at(text.place) from None
