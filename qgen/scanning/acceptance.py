"""Decides which readings a person must look at. This is the only stage that knows the keys, and it changes no text."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from string import ascii_uppercase
from typing import assert_never

from qgen.marking.mark import Mark
from qgen.model.item import Item
from qgen.model.widgets import FormulaBox, LetteredRows, NumberBox, PickMany, PickOne, RoomToWrite, TextBox
from qgen.scanning.bundles import Bundle
from qgen.scanning.sheets import Reading, Sheet

_CLEAR = 0.5
"""The confidence at which a reading that earns full marks is accepted."""
VERY_CLEAR = 0.998
"""The confidence at which any reading is accepted, if the lecturer asks for that."""
MAY_BE_ERASED = "The box seems empty, but such a scan can wipe out faint pencil. Look at the paper, or scan it again."


def readings_to_confirm(
    marks: Sequence[Mark], readings: Mapping[str, Reading], bundle: Bundle | None, accepts_wrong: bool
) -> set[str]:
    """`marks` are qgen's own for one script, and `readings` are those of its answers that nobody has confirmed.

    A reading is accepted if it is surely blank, or is clear and earns full marks. Marks that rest on earlier answers
    count only once those are accepted or confirmed.
    """
    if bundle and any(sheet.is_poor for sheet in bundle.pages.values()):
        accepts_wrong = False
    to_confirm: list[Item] = []
    for mark in (mark for mark in marks if mark.item.name in readings):
        reading = readings[mark.item.name]
        are_earlier_settled = not any(item.variant is mark.item.variant for item in to_confirm)
        is_full = mark.marks == mark.item.marks and (mark.verdict == "correct" or are_earlier_settled)
        is_clear = reading.confidence >= (_CLEAR if is_full else VERY_CLEAR) and not mark.needs_review
        if isinstance(box := mark.item.part.widget, TextBox) and box.is_exact:  # a handwritten c is too like a C
            is_clear = False
        if reading.doubt or (reading.text and not (is_clear and (is_full or accepts_wrong))):
            to_confirm.append(mark.item)
    return {item.name for item in to_confirm}


def reading_of(bundle: Bundle, item: Item) -> Reading:
    """What the item's box says, as a student would type it, with any doubt that the rest of the bundle casts on it."""
    page = bundle.page_of(item.name)
    sheet = bundle.pages.get(page)
    if not sheet and page in bundle.not_handed_in:
        return Reading("", 1, _doubt_of_blank(bundle, item, is_poor=False))
    if not sheet:
        return Reading("", 0, f"Page {page} is missing.")
    noted = _doubt_of_notes(bundle, item)
    if item.part.is_marked_by_hand:
        return Reading("", 1, _doubt_of_missing_page(bundle, item) or noted)
    reading = sheet.readings.get(item.name)
    if not reading:
        return Reading("", 0, "Its page has no code that qgen could read, so it is for you to read.")
    doubts = [noted, reading.doubt, _doubt_of_missing_page(bundle, item)]
    if any(_reads_otherwise(other, item.name, reading) for other in bundle.copies_of(page)[1:]):
        doubts.append("Another scan of this page reads otherwise.")
    if not reading.text:
        doubts.append(_doubt_of_blank(bundle, item, is_poor=sheet.is_poor))
    else:
        text, doubt = _as_typed(reading.text, item)
        reading, doubts = replace(reading, text=text), [*doubts, doubt]
    return replace(reading, doubt=next(filter(None, doubts), ""))


def _as_typed(text: str, item: Item) -> tuple[str, str]:
    """What was written, or the boxes that were ticked, as a student would type it; and any doubt of it."""
    widget, ticks = item.part.widget, text.split()
    match widget:
        case NumberBox() | TextBox() | RoomToWrite():
            return text, ""
        case FormulaBox():
            return text, "A formula is always for you to read."
        case PickOne():
            picked = (widget.typed(ascii_uppercase.index(letter), item.key.order) for letter in ticks)
            return ", ".join(picked), "More than one box is marked." if len(ticks) > 1 else ""
        case PickMany():
            return ", ".join(ticks), ""
        case LetteredRows():
            is_whole = sorted(int(tick[:-1]) for tick in ticks) == list(range(1, len(item.key.right_by_row) + 1))
            return ", ".join(ticks), "" if is_whole else "A row has no box marked, or more than one."
        case _:
            assert_never(widget)


def _reads_otherwise(other: Sheet, item: str, reading: Reading) -> bool:
    """Whether another scan of the page clearly has something else, or may have anything where this one is blank."""
    rival = other.readings.get(item)
    if not reading.text and (not rival or rival.text or rival.doubt):
        return True
    return rival is not None and not other.is_poor and rival.confidence >= _CLEAR and rival.text != reading.text


def _doubt_of_notes(bundle: Bundle, item: Item) -> str:
    notes = "; ".join(dict.fromkeys(sheet.notes for sheet in bundle.sheets_of(item.name) if sheet.notes))
    return f"The PDF has a note that its picture does not show: {notes}" if notes else ""


def _doubt_of_blank(bundle: Bundle, item: Item, *, is_poor: bool) -> str:
    if any(item.name in sheet.worked_on for sheet in bundle.sheets):
        return "The box is empty, but there is working for it."
    if bundle.extras:
        return "The box is empty, but the student added a sheet."
    return MAY_BE_ERASED if is_poor else ""


def missing_page(bundle: Bundle, item: str) -> int:
    """The first missing page that may have writing for this item, or 0."""
    return next((page for page in bundle.missing if page in bundle.pages_of(item)), 0)


def _doubt_of_missing_page(bundle: Bundle, item: Item) -> str:
    page = missing_page(bundle, item.name)
    return f"Page {page} is missing." if page else ""
