"""Markdown with tables and `$LaTeX$`, as HTML. It passes no raw HTML, image or link through."""

import re
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin

from qgen.errors import QgenError
from qgen.questions.text import Text, in_math, unmarked
from qgen.render.maths.typesetting import math_html


@cache
def _markdown(write_math: Callable[..., str]) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.disable(["image", "link", "autolink", "reference", "code"])
    parser.use(dollarmath_plugin, allow_labels=False, double_inline=True, allow_digits=True)

    def inline(_: Any, tokens: Any, index: int, *rest: Any) -> str:
        return write_math(in_math(tokens[index].content.strip()), display=tokens[index].type != "math_inline")

    parser.add_render_rule("math_inline", inline)
    parser.add_render_rule("math_inline_double", lambda *args: f'<span class="display">{inline(*args)}</span>')
    parser.add_render_rule("math_block", lambda *args: f'<p class="display">{inline(*args)}</p>')
    return parser


@lru_cache(maxsize=4096)
def markdown_html(marked: str, *, inline: bool = False) -> Markup:
    """With `inline`, text of one paragraph comes without a `<p>` round it."""
    return Markup(_html(marked, math_html, inline))


def mathjax_html(marked: str, *, inline: bool = False) -> str:
    """The same, with the mathematics left as LaTeX for a page's own MathJax."""
    return _html(marked, _delimited, inline)


def _delimited(latex: str, *, display: bool) -> str:
    """Moodle and Canvas share only the inline delimiters, and Moodle's cloze gaps cannot hold a tilde."""
    latex = re.sub(r"(?<!\\)~", r"\\ ", escape(latex, quote=False))
    return rf"\(\displaystyle {latex}\)" if display else rf"\({latex}\)"


def _html(marked: str, write_math: Callable[..., str], inline: bool) -> str:
    html = unmarked(_markdown(write_math).render(marked)).strip()
    if inline and html.startswith("<p>") and html.endswith("</p>") and html.count("<p") == 1:
        html = html[3:-4]
    return html


def text_html(text: Text, printable: Mapping[str, Any], *, inline: bool = True) -> Markup:
    try:
        return markdown_html(text.marked(printable), inline=inline)
    except QgenError as error:
        raise error.at(text.place) from None
