"""Reads the boxes of one upright page, and looks around each for writing that may belong to it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import cv2
import numpy as np

from qgen.exam.page_layout import CODE_SIDE, SQUARE_SIDE, Region
from qgen.scanning.added_marks import DETAIL, AddedMarks, Area, Stroke
from qgen.scanning.frames import find_frame
from qgen.scanning.handwriting import CROSSED_OUT, read_words, read_written_number
from qgen.scanning.ink import Ink
from qgen.scanning.pictures import PIXELS_PER_MM, Picture, cut_out, pixels
from qgen.scanning.printed_pages import PrintedPaper
from qgen.scanning.sheets import Reading

_BEFORE, _AFTER, _ABOVE, _BELOW = 20, 45, 6, 8
"""In mm from a filled box: where a minus sign, a power of ten, another unit or a second answer would be."""
_AROUND_BLANK = 12
"""In mm from an empty box: writing this near may be its answer, whatever else it is level with or inside."""
_TOUCHING, _LONGEST_TAIL = 1.25, 6
"""In mm: how near its box a stroke that crosses the frame comes into view, and how far a tick may run on."""
_WIDEST_STREAK = 1.25
"""In mm. Whitening breaks a feeder's streak into pieces. A person checks such a page's empty boxes in any case."""


class PageBoxes:
    def __init__(
        self, picture: Picture, paper: PrintedPaper, number: int, other_sides: Iterable[Picture], *, is_whitened: bool
    ) -> None:
        """`other_sides` are those that may show through it, as `AddedMarks` takes them."""
        self._picture, self._units, self._is_whitened = picture, paper.units, is_whitened
        self._page = Area(0, 0, *paper.layout.sizes[number - 1])
        regions = [region for region in paper.layout.regions if region.page == number]
        self._frames = {region: find_frame(picture, region) for region in regions if region.is_box}
        shifts = {
            box: (frame.shift[0] / PIXELS_PER_MM, frame.shift[1] / PIXELS_PER_MM)
            for box, frame in self._frames.items()
            if frame
        }
        self._boxes = {box: Area.of(box, shifts.get(box, (0, 0))) for box in self._frames}
        self._rooms = {region: Area.of(region) for region in regions if not region.is_box}
        self.items = list(dict.fromkeys(box.item for box in self._boxes))
        by_area = {self._boxes[box]: shift for box, shift in shifts.items()}
        added = AddedMarks(picture, paper.page(number, DETAIL), by_area, other_sides)
        marks = [Area(x, y, x + CODE_SIDE, y + CODE_SIDE) for x, y in paper.layout.code_corners(number)]
        marks += [Area(x, y, x, y).grown(SQUARE_SIDE / 2) for x, y in paper.layout.square_centres(number)]
        self._strokes = [stroke for stroke in added.strokes if not _is_in(stroke, marks)]
        self._inks = {
            box: Ink(frame.inside)
            for box, frame in self._frames.items()
            if frame and not added.has_only_show_through(self._boxes[box])
        }
        self._filled = [box for box, ink in self._inks.items() if ink.blots]
        self._may_be_answers = self._strokes
        if is_whitened and set(self.items) - {box.item for box in self._filled}:
            wide = [one for one in self._strokes if not one.is_faint or one.right - one.left > _WIDEST_STREAK]
            self._may_be_answers = [*wide, *added.traces()]

    @property
    def worked_on(self) -> tuple[str, ...]:
        """The items that have writing in their room for working."""
        rooms = ((room.item, area) for room, area in self._rooms.items() if room.role == "working")
        return tuple(item for item, area in rooms if any(stroke.meets(area.grown(-1)) for stroke in self._strokes))

    def read(self, item: str) -> tuple[Reading, Picture]:
        """With a picture of its box, or its boxes to tick, that takes in any writing near them."""
        boxes = [box for box in self._boxes if box.item == item]
        if not all(self._frames[box] for box in boxes):
            return Reading("", 0, "Its box was not found on the page."), self._close_up(boxes, [])
        filled = [box for box in boxes if box in self._filled]
        near = self._writing_near(boxes, filled)
        reading = self._read_filled(filled, bool(near)) if filled else self._read_blank(boxes, near)
        return reading, self._close_up(boxes, near)

    def _read_blank(self, boxes: Sequence[Region], near: Sequence[Stroke]) -> Reading:
        if any(not self._inks[box].is_spotless for box in boxes if box in self._inks):
            return Reading("", 1, "The box has a faint or tiny mark.")
        return Reading("", 1, "The box seems empty, but there may be writing in it or near it." if near else "")

    def _read_filled(self, filled: Sequence[Region], has_writing_near: bool) -> Reading:
        box, frame = filled[0], self._frames[filled[0]]
        if box.role:
            reading = _ticked({box.role: self._inks[box] for box in filled})
        elif (units := self._units.get(box.item)) is None:
            reading = read_words(self._inks[box])
        else:
            reading = read_written_number(self._inks[box], units)
        if not box.role and frame and frame.is_overrun:
            return replace(reading, doubt="The writing runs out of its box.")
        return replace(reading, doubt="There is writing near the box.") if has_writing_near else reading

    def _writing_near(self, boxes: Sequence[Region], filled: Sequence[Region]) -> list[Stroke]:
        """Without what is plainly something else: the answer itself, another box's answer, or working in its room."""
        own = Area.around(self._boxes[box] for box in boxes)
        other_places = [self._boxes[box] for box in self._boxes if box in filled or box not in boxes]
        running_over = [self._boxes[box] for box in self._filled if box.role or box not in boxes]
        return [
            stroke
            for stroke in (self._near_answer(own) if filled else self._near_blank(own, boxes[0].item))
            if not any(place.holds(stroke) for place in other_places)
            and not any(_is_tail(stroke, box, own) for box in running_over)
        ]

    def _near_answer(self, own: Area) -> list[Stroke]:
        """What is level with the box above or below is that box's."""
        top, bottom = self._between_neighbours(own)
        top, bottom = max(top, own.top - _ABOVE), min(bottom, own.bottom + _BELOW)
        area, rooms = Area(own.left - _BEFORE, top, own.right + _AFTER, bottom), list(self._rooms.values())
        return [stroke for stroke in self._strokes if stroke.meets(area) and not _is_in(stroke, rooms)]

    def _near_blank(self, own: Area, item: str) -> list[Stroke]:
        """Its answer may be anywhere across the page, from the box above to the box below."""
        (top, bottom), close = self._between_neighbours(own), own.grown(_AROUND_BLANK)
        area = replace(self._page, top=min(top, close.top), bottom=max(bottom, close.bottom))
        rooms = [place for room, place in self._rooms.items() if room.item != item]
        strokes = (stroke for stroke in self._may_be_answers if stroke.meets(area))
        return [stroke for stroke in strokes if stroke.meets(close) or not _is_in(stroke, rooms)]

    def _between_neighbours(self, own: Area) -> tuple[float, float]:
        """The foot of the box or the name above, and the top of the box below; or else the ends of the page."""
        places = [*self._boxes.values(), *(area for room, area in self._rooms.items() if room.name == "name")]
        top = max((place.bottom for place in places if place.bottom <= own.top), default=self._page.top)
        return top, min((place.top for place in places if place.top >= own.bottom), default=self._page.bottom)

    def _close_up(self, boxes: Sequence[Region], near: Sequence[Stroke]) -> Picture:
        """A row of boxes to tick comes with its labels. Faint writing is darkened, so that a screen shows it."""
        own = Area.around(self._boxes[box] for box in boxes)
        shown = [replace(own.grown(2), left=own.left - 3, right=own.right + (24 if boxes[0].role else 1.5))]
        outside = [stroke for stroke in self._strokes if not any(box.holds(stroke) for box in self._boxes.values())]
        writing = list(near)
        for stroke in writing:  # which grows, until it has the rest of each number or word
            writing += [other for other in outside if other.meets(stroke.grown(3)) and other not in writing]
        is_bare = self._is_whitened and not any(box in self._filled for box in boxes)
        area = Area.around([*shown, *(stroke.grown(6 if is_bare else 2) for stroke in writing)])
        size = pixels(area.right - area.left), pixels(area.bottom - area.top)
        picture = cut_out(self._picture, pixels(area.left), pixels(area.top), *size)
        if (near or is_bare) and all(stroke.is_faint for stroke in near):
            darkened = (255 * np.linspace(0, 1, 256) ** (30 if is_bare else 5)).astype(np.uint8)
            return cv2.LUT(cv2.GaussianBlur(picture, (3, 3), 0), darkened)
        return picture


def _is_in(stroke: Stroke, places: Sequence[Area]) -> bool:
    """To within 2 mm, since these have no frame."""
    return any(place.grown(2).holds(stroke) for place in places)


def _is_tail(stroke: Stroke, box: Area, own: Area) -> bool:
    """Whether it is the end of what is written in that box, and does not reach from another item's box to this one."""
    reaches_here = not own.holds(box) and stroke.meets(own.grown(_TOUCHING))
    return stroke.meets(box.grown(_TOUCHING)) and box.grown(_LONGEST_TAIL).holds(stroke) and not reaches_here


def _ticked(marked: dict[str, Ink]) -> Reading:
    """The letters of the boxes that are marked. People cancel a tick by filling its box in."""
    is_cancelled = any(ink.mask(ink.blots).mean() > 0.5 or ink.loops > 1 for ink in marked.values())
    return Reading(" ".join(marked), 1, CROSSED_OUT if is_cancelled else "")
