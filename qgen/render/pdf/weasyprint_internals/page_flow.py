"""Measures what lies on the pages that WeasyPrint has laid out."""

from collections.abc import Iterator
from typing import Any


def stretches(document: Any) -> list[float]:
    """As in a `Draft`. The empty foot of a page is not counted."""
    found = [0.0]
    for page in (page._page_box for page in document.pages):
        reached = end = page.content_box_y()
        for box in _undivided(page.children[0]):
            end = max(end, box.position_y + box.margin_height())
            if drawing := _drawing_in(box):
                top = drawing.content_box_y()
                found[-1] += top - reached
                found += [drawing.height, 0.0]
                reached = top + drawing.height
        found[-1] += end - reached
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
