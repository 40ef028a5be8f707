"""Lays out once whatever is the same on every paper.

An element marked `data-repeats` is laid out by WeasyPrint as usual until it has been met twice. What was drawn for it
is then kept as a stencil, which stands in for it from there on. A heading or a paragraph stays, and holds its stencil,
since its margins go by its tag.
"""

import copy
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

_ELEMENT = re.compile(
    r'(?P<start><(?P<tag>article|div|h2|p)(?: class="(?P<classes>[a-z ]*)")?) data-repeats>.*?</(?P=tag)>', re.DOTALL
)
_SETTING = re.compile(r"<(?:html|body)[^>]*>")
_MOST = 5000

_Key = tuple[str, str]
"""The kind of document and of paper, and the element's HTML."""


@dataclass(frozen=True)
class Stencil:
    width: float
    height: float
    operators: bytes
    fonts: dict[Any, Any]
    states: dict[str, Any]
    links: list[Any]
    bookmarks: list[Any]
    """As WeasyPrint has these for a page, but measured from the stencil's corner."""

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        return self.width, self.height, self.width / self.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        for key, font in self.fonts.items():
            if key not in stream._fonts:
                stream._fonts[key] = own = copy.copy(font)
                own.widths, own.to_unicode, own.missing = {}, {}, {}
            stream._fonts[key].widths.update(font.widths)
            stream._fonts[key].to_unicode.update(font.to_unicode)
        stream._resources["ExtGState"].update(self.states)
        stream.stream.append(self.operators)


@dataclass
class Stencils:
    _known: dict[_Key, Stencil | None] = field(default_factory=dict)
    """None stands for an element that has been met and not yet kept."""

    def apply(self, html: str) -> tuple[str, dict[str, Stencil], list[_Key]]:
        """The HTML with stencils in place, the image cache that resolves them, and the elements to keep this time."""
        setting = "".join(_SETTING.findall(html))
        has_other_rules = "<style" in html or "<link" in html
        images: dict[str, Stencil] = {}
        wanted: list[_Key] = []

        def swap(match: re.Match[str]) -> str:
            key, stays = (setting, match[0]), match["tag"] in ("h2", "p")
            if stays and has_other_rules:  # a border, say, would be drawn by both the element and its stencil
                return match[0]
            if stencil := self._known.get(key):
                images[address := f"s:{len(images)}"] = stencil
                if stays:
                    return f'{match["start"]}><img class="stencil" src="{address}"></{match["tag"]}>'
                return f'<img class="{match["classes"] or ""} stencil" src="{address}">'
            if key in self._known:
                wanted.append(key)
                return match[0].replace("data-repeats", f'data-keep="{len(wanted) - 1}"', 1)
            if len(self._known) < _MOST:
                self._known[key] = None
            return match[0]

        return _ELEMENT.sub(swap, html), images, wanted

    def keep(self, document: Any, wanted: list[_Key]) -> None:
        boxes: dict[int, list[tuple[Any, Any]]] = {}
        for page in document.pages if wanted else ():
            for box in _marked(page._page_box):
                boxes.setdefault(int(box.element.get("data-keep")), []).append((box, page._page_box))
        for index, places in boxes.items():
            if len(places) == 1:  # it is not split between pages
                self._known[wanted[index]] = _drawn(*places[0])


def restore_links(document: Any) -> None:
    """Gives each page the links and bookmarks of its stencils, in the order that their elements would."""
    order = {element: index for index, element in enumerate(document.pages[0]._page_box.children[0].element.iter())}
    for page in document.pages:
        for box in page._page_box.descendants():
            if isinstance(stencil := getattr(box, "replacement", None), Stencil):
                links, bookmarks = _moved(stencil.links, stencil.bookmarks, box.border_box_x(), box.border_box_y())
                page.links += [(*link, box) for link in links]
                page.bookmarks += bookmarks
        page.links.sort(key=lambda link: order.get(link[3].element, 0))
        page.bookmarks.sort(key=lambda bookmark: bookmark[2][1])


def _moved(links: list[Any], bookmarks: list[Any], across: float, down: float) -> tuple[list[Any], list[Any]]:
    return (
        [(kind, to, (x0 + across, y0 + down, x1 + across, y1 + down)) for kind, to, (x0, y0, x1, y1), *_ in links],
        [(level, label, (x + across, y + down), state) for level, label, (x, y), state in bookmarks],
    )


def _marked(box: Any) -> Iterator[Any]:
    if box.element is not None and box.element.get("data-keep"):
        yield box
    else:
        for child in getattr(box, "children", ()):
            yield from _marked(child)


def _drawn(box: Any, page: Any) -> Stencil | None:
    from weasyprint.anchors import gather_anchors
    from weasyprint.draw import draw_stacking_context
    from weasyprint.pdf.stream import Stream
    from weasyprint.stacking import StackingContext

    if box.style["display"] != ("block", "flow"):
        return None
    resources: dict[str, Any] = {"ExtGState": {}, "XObject": {}, "Pattern": {}, "Shading": {}}
    stream = Stream({}, (0, 0, page.width, page.height), resources, {}, None, {}, None)
    with stream.stacked():
        stream.transform(e=-box.border_box_x(), f=-box.border_box_y())
        draw_stacking_context(stream, StackingContext.from_box(box, page))
    states = resources.pop("ExtGState")
    if any(resources.values()) or any(font.missing for font in stream._fonts.values()) or not box.border_height():
        return None  # it rests on more than its fonts, or a warning about it must be given each time
    links: list[Any] = []
    bookmarks: list[Any] = []
    gather_anchors(box, {}, links, bookmarks, {})
    from_corner = _moved(links, bookmarks, -box.border_box_x(), -box.border_box_y())
    return Stencil(box.border_width(), box.border_height(), content_of(stream), stream._fonts, states, *from_corner)


def content_of(stream: Any) -> bytes:
    return b"\n".join(line if isinstance(line, bytes) else str(line).encode() for line in stream.stream)
