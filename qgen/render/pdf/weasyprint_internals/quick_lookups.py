"""Answers in advance three things that WeasyPrint would work out thousands of times for each PDF. No result changes."""

import re
from collections.abc import Callable, Iterable
from functools import cache, partialmethod
from typing import Any

_DEPENDENT = ("text_decoration_", "page", "position", "float", "display")
"""These properties are not inherited, and yet their initial values depend on other things."""


@cache
def speed_up_lookups() -> None:
    from tinyhtml5 import inputstream
    from weasyprint import css
    from weasyprint.layout import percent

    inputstream.characters_until_regex = _Patterns()
    css.ComputedStyle.__init__ = partialmethod(_start_style, css.ComputedStyle.__init__)
    percent.resolve_one_percentage = _with_plain_lengths_first(percent.resolve_one_percentage)


def _with_plain_lengths_first(resolve: Callable[[Any, str, Any], None]) -> Callable[[Any, str, Any], None]:
    """Every box resolves fourteen lengths, and nearly all are in pixels already."""
    from weasyprint.css.properties import Dimension

    def resolve_quickly(box: Any, name: str, refer_to: Any) -> None:
        value = box.style[name]
        if type(value) is Dimension and value[1] == "px":
            box.__dict__[name] = value[0]
        else:
            resolve(box, name, refer_to)

    return resolve_quickly


class _Patterns(dict[tuple[Iterable[str], bool], re.Pattern[str]]):
    """The HTML parser's patterns for a run of characters. It files each under a wrong key, and so never finds one."""

    def __missing__(self, key: tuple[Iterable[str], bool]) -> re.Pattern[str]:
        characters, is_run_of_them = key
        pattern = self[key] = re.compile(f"[{'' if is_run_of_them else '^'}{re.escape(''.join(characters))}]+")
        return pattern


def _start_style(style: Any, start: Any, parent: Any, cascaded: dict[str, Any], *others: Any) -> None:
    """A style starts with the initial value of every property that nothing sets."""
    start(style, parent, cascaded, *others)
    style.update(_initial_values(frozenset(cascaded)))


@cache
def _initial_values(set_by_rules: frozenset[str]) -> dict[str, Any]:
    from weasyprint.css import INHERITED, INITIAL_NOT_COMPUTED, INITIAL_VALUES, PHYSICAL_FUNCTIONS

    def is_set(name: str) -> bool:
        """By its own name, or as `margin-inline-start` sets `margin-left`."""
        alias = PHYSICAL_FUNCTIONS.get(name)
        aliases = [alias(block="ttb", inline=direction) for direction in ("ltr", "rtl")] if alias else []
        return not set_by_rules.isdisjoint([name, *aliases])

    return {
        name: value
        for name, value in INITIAL_VALUES.items()
        if not (name in INHERITED or name in INITIAL_NOT_COMPUTED or name.startswith(_DEPENDENT) or is_set(name))
    }
