"""Remembers where WeasyPrint broke each run of text. No result changes.

Papers share most of their words, and a block that does not fit on its page is laid out again on the next.
"""

import copy
from collections.abc import Callable
from functools import cache
from operator import itemgetter
from typing import Any

_MOST = 20_000
_TEXT_STYLE = itemgetter(
    *("font_family", "font_size", "font_style", "font_weight", "font_stretch", "font_kerning", "font_variant_caps"),
    *("font_variant_ligatures", "font_variant_position", "font_variant_numeric", "font_variant_alternates"),
    *("font_variant_east_asian", "font_feature_settings", "font_variation_settings", "font_language_override"),
    *("lang", "direction", "white_space", "letter_spacing", "word_spacing", "tab_size", "overflow_wrap", "word_break"),
)
"""All that a line's breaking depends on, unless it is underlined or hyphenated."""


def remember_line_breaks(fonts: Any) -> None:
    """For every document that is printed with these fonts."""
    _replace_line_breaking()
    fonts.known_lines = {}


@cache
def _replace_line_breaking() -> None:
    from weasyprint.layout import inline, preferred

    inline.split_first_line = preferred.split_first_line = _remembering(inline.split_first_line)


def _remembering(split: Callable[..., Any]) -> Callable[..., Any]:
    def split_once(text: str, style: Any, context: Any, *room: Any, **options: Any) -> Any:
        known = getattr(style.font_config, "known_lines", None)
        if known is None or "\xad" in text or style["hyphens"] == "auto" or style["text_decoration_line"] != "none":
            return split(text, style, context, *room, **options)
        key = text, _TEXT_STYLE(style), room, *options.items()
        if key not in known:
            if len(known) >= _MOST:
                known.clear()
            known[key] = split(text, style, context, *room, **options)
        layout, *measures = known[key]
        return copy.copy(layout), *measures

    return split_once
