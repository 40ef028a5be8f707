"""Reads one sheet from end to end: which page it is, where its boxes are, and what is in them."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import cv2
import numpy as np
import pypdfium2

from qgen.errors import QgenError
from qgen.exam.page_layout import Layout, Region
from qgen.render.pdf.page_marks import printed_layout
from qgen.scanning.alignment import aligned, find_codes
from qgen.scanning.frames import find_frame
from qgen.scanning.handwriting import CROSSED_OUT, read_words, read_written_number
from qgen.scanning.ink import Ink, has_stroke
from qgen.scanning.pictures import Picture, cut_out, evenly_lit, jpeg, pixels, printed_page, scaled
from qgen.scanning.scanned_files import read_scan
from qgen.scanning.sheets import Reading, Sheet

_COARSEST = 140 / 25.4
"""Pixels to a mm."""
_KEPT_SIDE = 1750
"""Pixels along a stored page, which is 150 dpi on A4."""
_LETTER_SHAPE = 11 / 8.5
_SEVERAL_PAGES = "show more than one page. Scan each page by itself"
_CUT_OFF = "are of Letter size, which cuts off an A4 paper's codes. Scan them as A4, or next time set page_size"
_PENCIL = 220
"""Anything darker is writing, where paper is 255. Print that shows through from the back is lighter."""
_BESIDE_BLANK = "The box is empty, but there may be writing beside it."
_BESIDE_ANSWER = "There is writing beside the box."
_NO_FRAME = Reading("", 0, "Its box was not found on the page.")


@dataclass(frozen=True)
class PrintedPaper:
    """All that reading may know about a paper."""

    layout: Layout
    pdf: Path
    units: Mapping[str, tuple[str, ...]]
    """For each item that asks for a number, the spellings of its unit."""


@dataclass(frozen=True)
class ReadSheet:
    sheet: Sheet
    pictures: Mapping[str, bytes]
    """By their paths from the folder of scans."""


class SheetReader:
    def __init__(self, exam_token: str, papers: Mapping[str, PrintedPaper]) -> None:
        """`papers` are by their layouts' tokens."""
        cv2.setNumThreads(0)
        self._exam_token, self._papers = exam_token, papers

    def __call__(self, task: tuple[Path, int, str]) -> ReadSheet | QgenError:
        """For a file, a sheet's number in it, and the id to give it. One bad sheet must not stop the rest."""
        path, number, sheet_id = task
        try:
            scan = read_scan(path, number)
        except QgenError as error:
            return error
        picture = evenly_lit(scan.picture)
        sheet = Sheet(sheet_id, path.name, number, "no-code")
        found = find_codes(picture)
        codes = {entry.code for entry in found}
        if len(codes) > 1:  # there is no telling which was meant
            return _unread(replace(sheet, cause=_SEVERAL_PAGES), scan.picture)
        if not codes and not _has_marks(picture):
            return _unread(replace(sheet, kind="blank"), scan.picture)
        if not codes:
            return _unread(replace(sheet, cause=_CUT_OFF if self._is_too_short(picture) else ""), scan.picture)
        code = codes.pop()
        paper = self._papers.get(code.token)
        if code.exam != self._exam_token or not paper or not 1 <= code.page <= len(paper.layout.sizes):
            return _unread(replace(sheet, kind="other-exam"), scan.picture)
        upright = aligned(picture, [entry.corners for entry in found[:2]], paper.layout, code.page)
        page = _Page(upright.picture, paper, code.page)
        sheet = replace(
            sheet,
            kind="page",
            token=code.token,
            page=code.page,
            readings={item: page.read(regions) for item, regions in page.places.items()},
            worked_on=tuple(room.item for room in page.regions if room.role == "working" and page.has_writing(room)),
            is_coarse=upright.pixels_per_mm * scan.detail < _COARSEST,
            is_black_and_white=scan.is_black_and_white,
        )
        pictures = {
            sheet.picture_of(item): jpeg(page.close_up(regions, sheet.readings[item].doubt), 80)
            for item, regions in page.places.items()
        }
        return ReadSheet(sheet, {**pictures, sheet.picture: _kept(upright.picture)})

    def _is_too_short(self, picture: Picture) -> bool:
        """Whether it has the shape of US Letter, where every paper is longer for its width, as A4 is."""
        shapes = (max(size) / min(size) for paper in self._papers.values() for size in paper.layout.sizes)
        is_letter = abs(max(picture.shape) / min(picture.shape) - _LETTER_SHAPE) < 0.015
        return is_letter and all(shape > _LETTER_SHAPE + 0.05 for shape in shapes)


def _unread(sheet: Sheet, picture: Picture) -> ReadSheet:
    return ReadSheet(sheet, {sheet.picture: _kept(picture)})


def _kept(picture: Picture) -> bytes:
    return jpeg(scaled(picture, min(1, _KEPT_SIDE / max(picture.shape))), 60)


def _has_marks(picture: Picture) -> bool:
    """Whether anything larger than dust is on it, away from its edges."""
    edge = min(picture.shape) // 30
    return has_stroke(picture[edge : picture.shape[0] - edge, edge : picture.shape[1] - edge] < 190, edge // 4)


class _Page:
    """An upright page of a known paper."""

    def __init__(self, picture: Picture, paper: PrintedPaper, number: int) -> None:
        self._picture, self._paper, self._number = picture, paper, number
        self.regions = [region for region in paper.layout.regions if region.page == number]
        self.places: dict[str, list[Region]] = {}
        """Each item's box, or its boxes to tick."""
        for region in self.regions:
            if region.is_box:
                self.places.setdefault(region.item, []).append(region)
        self._frames = {region: find_frame(picture, region) for region in self.regions if region.is_box}

    def read(self, regions: Sequence[Region]) -> Reading:
        frames = [frame for region in regions if (frame := self._frames[region])]
        if len(frames) < len(regions):
            return _NO_FRAME
        inks = [Ink(frame.inside) for frame in frames]
        if not any(ink.blots for ink in inks):
            return Reading("", 1, self._doubt_of_blank(regions, inks))
        if regions[0].role:
            return _ticked(regions, inks)
        units = self._paper.units.get(regions[0].item)
        reading = read_words(inks[0]) if units is None else read_written_number(inks[0], units)
        if self._as_printed is not None and self.has_writing(self._beside(regions[0])):
            return replace(reading, doubt=_BESIDE_ANSWER)
        return replace(reading, doubt="The writing runs out of its box.") if frames[0].is_overrun else reading

    def _beside(self, box: Region) -> Region:
        """Where a minus sign, a power of ten, another unit or a second answer would be."""
        right = min(box.x + box.width + 45, self._paper.layout.sizes[self._number - 1][0] - 11)
        return replace(box, x=box.x - 6, width=right - box.x + 6)

    def _line_of(self, regions: Sequence[Region]) -> Region:
        """Right across the page, and a little above and below."""
        top, bottom = regions[0].y - 7, regions[-1].y + regions[-1].height + 3
        width = self._paper.layout.sizes[self._number - 1][0] - 30
        return replace(regions[0], x=19, y=top, width=width, height=bottom - top)

    def _doubt_of_blank(self, regions: Sequence[Region], inks: Sequence[Ink]) -> str:
        if not all(ink.is_spotless for ink in inks):
            return "The box has a faint or tiny mark."
        return _BESIDE_BLANK if self.has_writing(self._line_of(regions)) else ""

    def has_writing(self, area: Region) -> bool:
        """Whether it has ink that was not printed, outside the boxes. Without the paper's PDF, all ink counts."""
        place = pixels(area.x), pixels(area.y), pixels(area.width), pixels(area.height)
        across, down = self._shift_near(area)
        scanned = cut_out(self._picture, place[0] + across, place[1] + down, *place[2:])
        is_ink = cv2.GaussianBlur(scanned, (3, 3), 0.7) < _PENCIL
        return has_stroke(is_ink & (cut_out(self._unprinted, *place) > 200), pixels(1.5))

    @cached_property
    def _as_printed(self) -> Picture | None:
        """None if the paper's PDF has gone, or has been printed again with another layout."""
        with suppress(OSError, pypdfium2.PdfiumError):
            pdf = self._paper.pdf.read_bytes()
            if printed_layout(pdf) == self._paper.layout:
                return printed_page(pdf, self._number)
        return None

    @cached_property
    def _unprinted(self) -> Picture:
        """White where the paper was left blank, but for the insides of boxes."""
        blank = np.full_like(self._picture, 255) if self._as_printed is None else self._as_printed.copy()
        for box in self._frames:
            blank[pixels(box.y) : pixels(box.y + box.height), pixels(box.x) : pixels(box.x + box.width)] = 0
        return cv2.erode(blank, np.ones((pixels(1.6), pixels(1.6)), np.uint8))

    def _shift_near(self, area: Region) -> tuple[int, int]:
        found = [(abs(box.y - area.y - area.height / 2), frame.shift) for box, frame in self._frames.items() if frame]
        return min(found)[1] if found else (0, 0)

    def close_up(self, regions: Sequence[Region], doubt: str) -> Picture:
        """The box with a little around it, and any writing beside it. A row of boxes to tick comes with its labels."""
        frame = self._frames[regions[0]]
        across, down = frame.shift if frame else (0, 0)
        if doubt == _BESIDE_BLANK:
            regions = [self._line_of(regions)]
        elif doubt == _BESIDE_ANSWER:
            regions = [self._beside(regions[0])]
        left, top = min(region.x for region in regions) - 3, regions[0].y - 2
        right = max(region.x + region.width for region in regions) + (24 if regions[0].role else 3)
        bottom = regions[-1].y + regions[-1].height + 2
        return cut_out(
            self._picture, pixels(left) + across, pixels(top) + down, pixels(right - left), pixels(bottom - top)
        )


def _ticked(regions: Sequence[Region], inks: Sequence[Ink]) -> Reading:
    """The letters of the boxes that are marked. People cancel a tick by filling its box in."""
    marked = {region.role: ink for region, ink in zip(regions, inks, strict=True) if ink.blots}
    is_cancelled = any(ink.mask(ink.blots).mean() > 0.5 or ink.loops > 1 for ink in marked.values())
    return Reading(" ".join(marked), 1, CROSSED_OUT if is_cancelled else "")
