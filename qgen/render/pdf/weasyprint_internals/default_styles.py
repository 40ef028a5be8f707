"""WeasyPrint's default stylesheet, less the rules that a plain paper has no use for. No result changes.

Its rules for list markers and footnotes match every element, so each would get six styles that nothing reads.
"""

import re
from functools import cache
from typing import Any

from qgen.resources import TEMPLATES

_UNUSUAL = re.compile(r"<(?:li|ul|ol|dl|dd|dir|menu|summary|input|style|link)\b|\bdir=|float:|list-item", re.IGNORECASE)
_RULE_FOR_THE_UNUSUAL = re.compile(r"^(?:::|\[dir|:is\((?:dir|input),|@counter-style).*", re.MULTILINE)
_MARGIN_BOX = re.compile(r"(@(?:top|bottom|left|right)-[a-z-]+) +\{.*\}")


def use_fewer_defaults(page: Any, html: str) -> None:
    """`page` is WeasyPrint's document for `html`, and is to be printed with qgen's own stylesheet."""
    if not _UNUSUAL.search(html):
        page._ua_stylesheets = lambda forms=False: [_fewer_defaults()]


@cache
def _fewer_defaults() -> Any:
    from weasyprint import CSS
    from weasyprint.html import UA

    own = (TEMPLATES / "print.css").read_text(encoding="utf-8")
    rules = _RULE_FOR_THE_UNUSUAL.sub("", UA)
    return CSS(string=_MARGIN_BOX.sub(lambda box: box[0] if box[1] in own else "", rules))
