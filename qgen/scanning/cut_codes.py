"""Identifies a page by what is left of its corner codes, when A4 on Letter has cut off its top and its foot.

Neither code can be decoded. But the exam's codes are known, and a third of each tells them apart.
"""

from collections.abc import Sequence
from functools import cached_property

import cv2
import numpy as np

from qgen.exam.page_layout import CODE_SIDE, Layout, PageCode
from qgen.scanning.alignment import FoundCode
from qgen.scanning.pictures import Picture

_SQUARES, _EYE = 21, 7
"""Along a code's side, and along that of the three eyes in its corners. The rows of the eyes must be left."""
_SQUARE = CODE_SIDE / _SQUARES
_MOST_WRONG, _LEAST_LEAD = 8, 8
"""Of the 294 squares: how many may differ from the best code, and how many more must differ from any other."""


class CutCodes:
    def __init__(self, exam_token: str, layouts: Sequence[Layout]) -> None:
        self._layouts = [layout for layout in layouts if not layout.has_codes_at_left]
        self._codes = [
            PageCode(exam_token, layout.token, page)
            for layout in self._layouts
            for page in range(1, len(layout.sizes) + 1)
        ]

    @cached_property
    def _remnants(self) -> Picture:
        """For each code, the foot of its upper printing and the head of its lower."""
        matrices = np.array([code.matrix() for code in self._codes], bool)
        return np.concatenate([matrices[:, -_EYE:], matrices[:, :_EYE]], axis=1)

    def find(self, picture: Picture) -> list[FoundCode]:
        """Both codes of a page that was scanned flat, any way up; or none."""
        if not self._layouts or min(picture.shape) < 500:
            return []
        upper, lower = (complex(*corner) for corner in self._layouts[0].code_corners(1))
        eyes_on_page = upper + _SQUARE * complex(3.5, 17.5), lower + _SQUARE * complex(17.5, 3.5)
        rows, columns = np.mgrid[:_EYE, :_SQUARES] + 0.5
        squares = np.vstack([upper + _SQUARE * (columns + 1j * (rows + 14)), lower + _SQUARE * (columns + 1j * rows)])
        eyes = _eyes_in_corners(picture)
        for corner in range(4):
            for first, second in ((one, other) for one in eyes[corner] for other in eyes[(corner + 2) % 4]):
                turn = (second - first) / (eyes_on_page[1] - eyes_on_page[0])  # it scales too
                if code := self._code_at(picture, first + turn * (squares - eyes_on_page[0])):
                    around = CODE_SIDE * np.array([0, 1, 1 + 1j, 1j])
                    outlines = (first + turn * (place + around - eyes_on_page[0]) for place in (upper, lower))
                    return [FoundCode(code, np.column_stack([one.real, one.imag])) for one in outlines]
        return []

    def _code_at(self, picture: Picture, points: Picture) -> PageCode | None:
        across, down = points.real.astype(np.float32), points.imag.astype(np.float32)
        greys = cv2.remap(picture, across, down, cv2.INTER_LINEAR, borderValue=255)
        is_dark = greys < np.percentile(greys, (10, 90)).mean()
        wrong = (self._remnants != is_dark).sum(axis=(1, 2))
        is_sure = wrong.min() <= _MOST_WRONG and (wrong < wrong.min() + _LEAST_LEAD).sum() == 1
        return self._codes[wrong.argmin()] if is_sure else None


def _eyes_in_corners(picture: Picture) -> list[list[complex]]:
    """For each corner of the picture in turn, the centres of whatever is most like a code's eye."""
    height, width = picture.shape
    pixels_per_mm = min(height, width) / 213  # between the widths of A4 and Letter
    side, reach = round(_EYE * _SQUARE * pixels_per_mm), round(30 * pixels_per_mm)
    rings = np.pad(np.pad(np.zeros((3, 3), np.uint8), 1, constant_values=255), 1)
    eye = cv2.resize(np.kron(rings, np.ones((20, 20), np.uint8)), (side, side), interpolation=cv2.INTER_AREA)
    found = []
    for left, top in ((0, 0), (width - reach, 0), (width - reach, height - reach), (0, height - reach)):
        likeness = cv2.matchTemplate(picture[top : top + reach, left : left + reach], eye, cv2.TM_CCOEFF_NORMED)
        is_peak = (likeness > 0.5) & (likeness == cv2.dilate(likeness, np.ones((side, side), np.uint8)))
        peaks = sorted(np.argwhere(is_peak).tolist(), key=lambda peak: -likeness[*peak])[:3]
        found.append([complex(left + x + (side - 1) / 2, top + y + (side - 1) / 2) for y, x in peaks])
    return found
