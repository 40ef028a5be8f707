"""Finds a box's printed frame near where it should be, since paper curls and stretches, and cuts the box out."""

from dataclasses import dataclass

import cv2
import numpy as np

from qgen.exam.page_layout import Region
from qgen.scanning.pictures import Picture, cut_out, pixels

_SEARCH = pixels(4)
_BEND = pixels(0.9)
"""How far one stretch of a side may lie from the rest of the frame."""
_FAINTEST_LINE = 22
"""Darkness, out of 255."""
_MARGIN = pixels(1.25)
_CLEARANCE = 3
"""Pixels from the middle of the frame's line to clear paper."""


@dataclass(frozen=True)
class Framed:
    picture: Picture
    """The box, square to the picture, with a margin around it."""
    shift: tuple[int, int]
    """Pixels from where it should have been."""

    @property
    def inside(self) -> Picture:
        edge = _MARGIN + _CLEARANCE + 1
        return self.picture[edge:-edge, edge:-edge]

    @property
    def is_overrun(self) -> bool:
        """Whether a stroke crosses the frame, and goes on for more than half a millimetre."""
        for turns in range(4):
            ink = np.rot90(self.picture, turns)[:, _MARGIN + 4 : -_MARGIN - 4] < 165
            near = cv2.dilate(ink.astype(np.uint8), np.ones((1, 7), np.uint8))
            if near[_MARGIN - 6 : _MARGIN + 6].all(axis=0).any():
                return True
        return False


def find_frame(page: Picture, region: Region) -> Framed | None:
    """None where the frame is not there, as on a page that is cut off, folded or badly aligned."""
    width, height = pixels(region.width) - 1, pixels(region.height) - 1
    reach = _SEARCH + _MARGIN
    around = cut_out(page, pixels(region.x) - reach, pixels(region.y) - reach, width + 2 * reach, height + 2 * reach)
    darkness = np.minimum(255 - around.astype(np.float32), 110)  # so that a heavy pen counts no more than the frame
    left, top = _likeliest_place(darkness, width, height)
    sides = [_side(darkness, at, left, width) for at in (top, top + height)]
    sides += [_side(darkness.T, at, top, height) for at in (left, left + width)]
    if any(len(side) == 0 for side in sides):
        return None
    upper, lower, first, last = sides
    corners = [(first[0], upper[0]), (last[0], upper[1]), (last[1], lower[1]), (first[1], lower[0])]
    square = np.array([(0, 0), (width, 0), (width, height), (0, height)], np.float32) + _MARGIN
    transform = cv2.getPerspectiveTransform(np.array(corners, np.float32), square)
    size = width + 2 * _MARGIN + 1, height + 2 * _MARGIN + 1
    picture = cv2.warpPerspective(around, transform, size, flags=cv2.INTER_CUBIC, borderValue=255)
    return Framed(picture, (left - reach, top - reach))


def _likeliest_place(darkness: Picture, width: int, height: int) -> tuple[int, int]:
    """The top left corner at which all four sides are dark. One faint side outweighs three dark ones."""
    thick = cv2.blur(cv2.dilate(darkness, np.ones((3, 3), np.uint8)), (3, 3))
    across = np.log(cv2.blur(thick, (width, 1), anchor=(0, 0)) + 5)
    down = np.log(cv2.blur(thick, (1, height), anchor=(0, 0)) + 5)
    span = 2 * _SEARCH + 1

    def at(sums: Picture, x: int, y: int) -> Picture:
        return sums[_MARGIN + y :, _MARGIN + x :][:span, :span]

    score = at(across, 0, 0) + at(across, 0, height) + at(down, 0, 0) + at(down, width, 0)
    top, left = np.unravel_index(score.argmax(), score.shape)
    return int(left) + _MARGIN, int(top) + _MARGIN


def _side(darkness: Picture, row: int, start: int, length: int) -> tuple[float, ...]:
    """The rows of the two ends of a line that runs near this row. There are none if there is no line."""
    bend = min(_BEND, length // 12)
    strip = darkness[row - bend : row + bend + 1, start : start + length]
    count = max(min(12, length // 12), 2)
    each = length // count
    stretches = strip[:, length % count // 2 :][:, : count * each].reshape(len(strip), count, each)
    profiles = cv2.GaussianBlur(np.sort(stretches)[:, :, each // 2].T, (3, 1), 0)  # the median of each row
    if np.mean(profiles.max(axis=1) > _FAINTEST_LINE) < 0.75:
        return ()
    along, rows = (np.arange(len(profiles)) + 0.5) / len(profiles), profiles.argmax(axis=1)
    earlier, later = np.triu_indices(len(rows), 1)
    slope = float(np.median((rows[later] - rows[earlier]) / (along[later] - along[earlier])))
    first = float(np.median(rows - slope * along)) + row - bend
    return first, first + slope
