"""Reads one side of a sheet from end to end: which pages are on it, and what is in their boxes."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import combinations, product
from pathlib import Path
from string import ascii_lowercase

import cv2
import numpy as np

from qgen.errors import QgenError
from qgen.exam.page_layout import PageCode
from qgen.scanning.added_marks import DETAIL
from qgen.scanning.alignment import FoundPage, find_codes, find_pages
from qgen.scanning.cut_codes import CutCodes
from qgen.scanning.ink import has_stroke
from qgen.scanning.page_boxes import PageBoxes
from qgen.scanning.pictures import Picture, evenly_lit, halved, has_bare_white, jpeg, without_streaks
from qgen.scanning.printed_pages import PrintedPaper
from qgen.scanning.scanned_files import Scan, read_scan
from qgen.scanning.sheets import Sheet

_COARSEST = 140 / 25.4
"""Pixels to a mm."""
_KEPT_SIDE = 1750
"""Pixels along a stored page, which is 150 dpi on A4."""
_LETTER_SHAPE = 11 / 8.5
_PENCIL = 0.85
"""On a side with no code, what is darker than this share of the paper is writing. Show-through is lighter."""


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
        self._cut_codes = CutCodes(exam_token, [paper.layout for paper in papers.values()])

    def __call__(self, task: tuple[Path, int, str]) -> list[ReadSheet] | QgenError:
        """For a file, a sheet's number in it, and the id to give it. One bad sheet must not stop the rest.

        Any further pages on the same side have that id with b, c and so on after it.
        """
        path, number, sheet_id = task
        try:
            scan = read_scan(path, number)
        except QgenError as error:
            return error
        picture = _cleaned(scan.picture)
        sheet = Sheet(sheet_id, path.name, number, "no-code", notes="; ".join(scan.notes))
        found = find_codes(picture) or self._cut_codes.find(picture)
        own = sorted({one.code for one in found if self._is_own(one.code)}, key=lambda code: (code.page, code.token))
        if not own:
            return [self._unread(replace(sheet, kind="other-exam") if found else sheet, scan.picture)]
        pages = [
            page
            for code in own
            for page in find_pages(
                picture, code, [one.corners for one in found if one.code == code], self._papers[code.token].layout
            )
        ]
        whole = _rectangle(0, 0, *picture.shape[::-1])
        pages = [page for page in pages if _share_within(page.outline, whole) > 0.5] or pages[:1]
        if any(_share_within(one.outline, other.outline) > 0.25 for one, other in combinations(pages, 2)):
            return [self._unread(replace(sheet, cause="overlapping"), scan.picture)]
        sheets = (replace(sheet, id=sheet_id + letter) for letter in ("", *ascii_lowercase[1:]))
        read = [self._read(next(sheets), page, scan, picture, path) for page in pages]
        return read + [self._unread(next(sheets), rest) for rest in _other_pages(scan.picture, pages)]

    def _is_own(self, code: PageCode) -> bool:
        paper = self._papers.get(code.token)
        return code.exam == self._exam_token and paper is not None and 1 <= code.page <= len(paper.layout.sizes)

    def _read(self, sheet: Sheet, page: FoundPage, scan: Scan, picture: Picture, path: Path) -> ReadSheet:
        """`picture` is the scan's, cleaned."""
        paper, upright = self._papers[page.code.token], page.upright(picture)
        is_whitened = not scan.is_black_and_white and not page.is_all_of(picture) and has_bare_white(scan.picture)
        other_sides = _other_sides(paper, page, path, sheet.number)
        boxes = PageBoxes(upright, paper, page.code.page, other_sides, is_whitened=is_whitened)
        read = {item: boxes.read(item) for item in boxes.items}
        sheet = replace(
            sheet,
            kind="page",
            token=page.code.token,
            page=page.code.page,
            readings={item: reading for item, (reading, _) in read.items()},
            worked_on=boxes.worked_on,
            is_coarse=page.pixels_per_mm * scan.detail < _COARSEST,
            is_black_and_white=scan.is_black_and_white,
            is_whitened=is_whitened,
        )
        pictures = {sheet.picture_of(item): jpeg(close_up, 80) for item, (_, close_up) in read.items()}
        return ReadSheet(sheet, {**pictures, sheet.picture: _kept(upright)})

    def _unread(self, sheet: Sheet, picture: Picture) -> ReadSheet:
        if sheet.kind == "no-code" and not sheet.notes and not _has_marks(_cleaned(picture)):
            sheet = replace(sheet, kind="blank")
        elif sheet.kind == "no-code" and not sheet.cause and self._is_too_short(picture):
            sheet = replace(sheet, cause="cut-off")
        return ReadSheet(sheet, {sheet.picture: _kept(picture)})

    def _is_too_short(self, picture: Picture) -> bool:
        """Whether it has the shape of US Letter, where a paper is longer, as A4 is, and has its codes at its ends."""
        layouts = (paper.layout for paper in self._papers.values() if not paper.layout.has_codes_at_left)
        shapes = (max(size) / min(size) for layout in layouts for size in layout.sizes)
        is_letter = abs(max(picture.shape) / min(picture.shape) - _LETTER_SHAPE) < 0.015
        return is_letter and any(shape > _LETTER_SHAPE + 0.05 for shape in shapes)


def _cleaned(picture: Picture) -> Picture:
    return without_streaks(evenly_lit(picture))


def _other_sides(paper: PrintedPaper, page: FoundPage, path: Path, number: int) -> Iterator[Picture]:
    """What may show through a page, each made only when it is asked for. `number` is the sheet's, in its file.

    They are the page that is printed on its back; the scan of its back, which has the student's writing too; and the
    next page, which lies beneath it in a photograph.
    """
    pages = range(1, len(paper.layout.sizes) + 1)
    if (back := _back_of(page.code.page)) in pages:
        yield from _turned_over(paper.page(back, DETAIL))
    with suppress(QgenError):
        for turned in _turned_over(_cleaned(read_scan(path, _back_of(number)).picture)):
            yield halved(page.upright(turned))
    if page.code.page + 1 in pages:
        yield paper.page(page.code.page + 1, DETAIL)


def _back_of(side: int) -> int:
    return side + 1 if side % 2 else side - 1


def _turned_over(picture: Picture) -> Iterator[Picture]:
    """About each of its two edges."""
    return (cv2.flip(picture, axis) for axis in (1, 0))


def _other_pages(picture: Picture, pages: Sequence[FoundPage]) -> Iterator[Picture]:
    """Where a side has room for two pages or four, each half or quarter that is paper and has none of these on it."""
    height, width = picture.shape
    room = height * width / max(cv2.contourArea(pages[0].outline), 1)
    rows, columns = (1, 1) if room < 1.7 else (2, 2) if room > 3.3 else (2, 1) if height > width else (1, 2)
    for row, column in product(range(rows), range(columns)):
        left, top = column * width // columns, row * height // rows
        part = picture[top : top + height // rows, left : left + width // columns]
        is_taken = sum(_share_within(_rectangle(left, top, *part.shape[::-1]), page.outline) for page in pages) > 0.2
        if not is_taken and np.median(part[::8, ::8]) > 0.8 * np.percentile(picture[::8, ::8], 90):
            yield part


def _rectangle(left: int, top: int, width: int, height: int) -> Picture:
    right, bottom = left + width, top + height
    return np.array([(left, top), (right, top), (right, bottom), (left, bottom)], np.float32)


def _share_within(outline: Picture, other: Picture) -> float:
    return cv2.intersectConvexConvex(outline, other)[0] / max(cv2.contourArea(outline), 1)


def _kept(picture: Picture) -> bytes:
    factor = min(1, _KEPT_SIDE / max(picture.shape))
    size = [max(1, round(side * factor)) for side in picture.shape[::-1]]
    return jpeg(cv2.resize(picture, size, interpolation=cv2.INTER_LINEAR), 60)


def _has_marks(picture: Picture) -> bool:
    """Whether anything larger than dust is on it, away from its edges."""
    edge = min(picture.shape) // 30
    middle = cv2.GaussianBlur(picture[edge : picture.shape[0] - edge, edge : picture.shape[1] - edge], (3, 3), 0.6)
    return has_stroke(middle < _PENCIL * max(np.median(middle[::8, ::8]), 200), edge // 4)
