"""Measures what lies on the pages that WeasyPrint has laid out."""

from collections.abc import Iterator
from typing import Any, NamedTuple


class Stretch(NamedTuple):
    length: float
    """As a share of the room on its page."""
    is_drawing: bool


def stretches(document: Any) -> list[Stretch]:
    """Each drawing that has the page's width to itself, and what lies between them, without any page's empty foot."""
    found = []
    for page in (page._page_box for page in document.pages):
        reached = end = page.content_box_y()
        for box in _undivided(page.children[0]):
            end = max(end, box.position_y + box.margin_height())
            if drawing := _drawing_in(box):
                top = drawing.content_box_y()
                found += [Stretch((top - reached) / page.height, False), Stretch(drawing.height / page.height, True)]
                reached = top + drawing.height
        found.append(Stretch((end - reached) / page.height, False))
    return found


def _undivided(box: Any) -> Iterator[Any]:
    """The lines, tables, pictures and empty blocks in the flow, from the top down."""
    from weasyprint.formatting_structure.boxes import BlockBox

    if isinstance(box, BlockBox) and box.children:
        for child in box.children:
            if child.is_in_normal_flow():
                yield from _undivided(child)
    else:
        yield box


def _drawing_in(box: Any) -> Any:
    own = (box, *getattr(box, "children", ()))
    return next((one for one in own if one.element_tag == "img" and one.element.get("class") == "drawing"), None)
