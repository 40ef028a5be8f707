"""Works out each style once, for all the documents of a press. No page changes.

WeasyPrint computes a style's values one by one as they are asked for, and then its lengths for every box that has it.
A class's papers have the same hundred styles, so all that is remembered. It suits qgen's own stylesheet, which sizes
nothing by the page or with `calc()`.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, partialmethod
from operator import itemgetter
from typing import Any

_MOST = 5000
_SIDES = ("top", "right", "bottom", "left")
_LENGTHS = (
    *(pattern.format(side) for pattern in ("margin_{}", "padding_{}", "border_{}_width") for side in _SIDES),
    *("width", "min_width", "max_width", "height", "min_height", "max_height"),
)
_SIZED_BY = itemgetter(*_LENGTHS, "box_sizing")


@dataclass(eq=False)
class _Known:
    """What has been computed for the styles that have the same rules, beneath parents that have too."""

    values: dict[str, Any] = field(default_factory=dict)
    specified: dict[str, Any] = field(default_factory=dict)
    strut: tuple[float, float] | None = None
    """The height of a line, and its baseline."""


@dataclass
class KnownStyles:
    """A press's font configuration has one as `known_styles`, since that is all that a style can reach."""

    styles: dict[object, _Known] = field(default_factory=dict)
    lengths: dict[object, dict[str, Any]] = field(default_factory=dict)

    def fill(self, style: Any, *rules: object) -> None:
        """A style that WeasyPrint has copied to change it has no `known`, and nor then do those beneath it."""
        parent = style.parent_style
        if parent is None or hasattr(parent, "known"):
            try:
                style.known = self.styles.setdefault((parent and parent.known, *rules), _Known())
            except TypeError:  # a rule has a list or a set for its value
                return
            style.update(style.known.values)

    def forget_if_full(self) -> None:
        if len(self.styles) + len(self.lengths) > _MOST:
            self.styles, self.lengths = {}, {}


def _without_lists(value: object) -> object:
    return tuple(map(_without_lists, value)) if isinstance(value, list | tuple) else value


def remember_styles(fonts: Any) -> None:
    """For the next document that is set in these fonts."""
    _replace_computing()
    if not hasattr(fonts, "known_styles"):
        fonts.known_styles = KnownStyles()
    fonts.known_styles.forget_if_full()


@cache
def _replace_computing() -> None:
    from weasyprint import css
    from weasyprint.layout import absolute, block, inline, page, percent

    css.StyleFor.set_computed_styles = partialmethod(_set_style, css.StyleFor.set_computed_styles)
    css.Style.anonymous_style.func = _anonymous_style
    for kind in (css.ComputedStyle, css.AnonymousStyle):
        kind.__missing__ = _noting(kind.__missing__)
    inline.strut = _remembering_strut(inline.strut)
    for module in (absolute, block, inline, page):
        module.resolve_percentages = _remembering_lengths(percent.resolve_percentages)


def _set_style(styles: Any, set_style: Any, element: Any, parent: Any, **options: Any) -> None:
    set_style(styles, element, parent, **options)
    if known := getattr(styles.font_config, "known_styles", None):
        style = styles.get_computed_styles()[element, options.get("pseudo_type")]
        rules, is_page = tuple(style.cascaded.items()), isinstance(element, tuple)
        known.fill(style, style.pseudo_type, _without_lists(rules) if is_page else rules)
        if hasattr(style, "known"):
            style.specified = style.known.specified


def _anonymous_style(parent: Any) -> Any:
    from weasyprint.css import AnonymousStyle

    style = AnonymousStyle(parent)
    if known := getattr(parent.font_config, "known_styles", None):
        known.fill(style)
    return style


def _noting(compute: Callable[[Any, str], Any]) -> Callable[[Any, str], Any]:
    """A value is noted as it is computed, and so without any change that laying out then makes to it."""

    def compute_and_note(style: Any, name: str) -> Any:
        value = compute(style, name)
        if hasattr(style, "known"):
            style.known.values[name] = value
        return value

    return compute_and_note


def _remembering_strut(measure: Callable[[Any], Any]) -> Callable[[Any], Any]:
    def measure_once(style: Any) -> Any:
        if not hasattr(style, "known"):
            return measure(style)
        style.known.strut = style.known.strut or measure(style)
        return style.known.strut

    return measure_once


def _remembering_lengths(resolve: Callable[[Any, Any], None]) -> Callable[[Any, Any], None]:
    def resolve_once(box: Any, within: Any) -> None:
        style = box.style
        if not hasattr(style, "known") or style["border_collapse"] == "collapse":
            resolve(box, within)
            return
        room = within if type(within) is tuple else (within.width, within.height)
        key, lengths = (type(box), _SIZED_BY(style), room), style.font_config.known_styles.lengths
        if known := lengths.get(key):
            vars(box).update(known)
        else:
            resolve(box, within)
            lengths[key] = {name: getattr(box, name) for name in _LENGTHS}

    return resolve_once
