"""Finds what has been added to a page, by comparing its scan with the page as it was printed.

A stroke counts if it stands out from the grain of the paper, however little. Faint strokes do not count where they
are the image of another side, showing through.
"""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from qgen.exam.page_layout import Point, Region
from qgen.scanning.pictures import PIXELS_PER_MM, Picture, cut_out, halved

DETAIL = PIXELS_PER_MM // 2
"""Pixels to a mm, of the pictures that are compared."""
_LEAST_DARKNESS, _PLAIN_DARKNESS = 3.5, 45
"""Out of 255, after smoothing: the faintest stroke on the smoothest paper, and one that is plain to see."""
_LEAST_TRACE = 0.8
"""The same, for what is left of a stroke on paper that the scanner has whitened."""
_SHORTEST_FAINT, _SHORTEST_PLAIN = 2.25, 1.5
"""In mm. Anything shorter is dust."""
_MOST_SHOWING = 0.35
"""The share of its darkness with which ink may show through paper."""
_FURTHEST_BACK = 8
"""In mm: how far the back of a page may be out of line with its front."""
_EDGE = 6 * DETAIL
"""The rim of a page has shadows, and is left out."""
_TILE = 16 * DETAIL
"""Paper curls and stretches, so each square of this side is put in place by itself."""
_OVERLAP, _PLAY = 2 * DETAIL, 6
"""In pixels: how far around a square is compared with it, and how far it may be moved."""


@dataclass(frozen=True)
class Area:
    """In mm from the top left of the page."""

    left: float
    top: float
    right: float
    bottom: float

    @staticmethod
    def of(region: Region, shift: Point = (0, 0)) -> "Area":
        left, top = region.x + shift[0], region.y + shift[1]
        return Area(left, top, left + region.width, top + region.height)

    @staticmethod
    def around(areas: Iterable["Area"]) -> "Area":
        lefts, tops, rights, bottoms = zip(*((one.left, one.top, one.right, one.bottom) for one in areas), strict=True)
        return Area(min(lefts), min(tops), max(rights), max(bottoms))

    def grown(self, by: float) -> "Area":
        return Area(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def meets(self, other: "Area") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )

    def holds(self, other: "Area") -> bool:
        return (
            self.left <= other.left <= other.right <= self.right
            and self.top <= other.top <= other.bottom <= self.bottom
        )

    def part_of(self, picture: Picture) -> Picture:
        left, top, right, bottom = (max(round(mm * DETAIL), 0) for mm in (self.left, self.top, self.right, self.bottom))
        return picture[top:bottom, left:right]


@dataclass(frozen=True)
class Stroke(Area):
    is_faint: bool


class AddedMarks:
    def __init__(
        self, page: Picture, printed: Picture, shifts: Mapping[Area, Point], other_sides: Iterable[Picture]
    ) -> None:
        """`page` is upright. `printed` and `other_sides` are at DETAIL, the latter as they would be seen through it.

        `shifts` has each box, and how far it was found from its place, in mm.
        """
        self._darkness = _darkness(cut_out(halved(page), 0, 0, *printed.shape[::-1]))
        self._is_watched = np.zeros(printed.shape, bool)
        self._is_watched[_EDGE:-_EDGE, _EDGE:-_EDGE] = True
        sample = self._darkness[::3, ::3][self._is_watched[::3, ::3]]
        lower, middle = np.percentile(sample, (10, 40))  # the rest may be ink
        self._darkness -= middle
        self._grain = max(_LEAST_DARKNESS, 4.5 * float(middle - lower))
        outside_boxes = self._darkness.clip(0, 70)  # so that a heavy pen counts no more than the print
        for box in shifts:
            box.grown(-1).part_of(outside_boxes)[:] = 0
        in_place = self._fitted(_darkness(printed), outside_boxes, lambda x, y: _nearest_shift(shifts, x, y), 70)
        self._allowed: Picture = 2 * cv2.GaussianBlur(cv2.dilate(in_place, np.ones((3, 3), np.uint8)), (0, 0), 0.9)
        self._allowed[_is_tinted(printed)] += _PLAIN_DARKNESS // 2
        self._on_print = _ink_on_print(self._darkness, in_place) & self._is_watched
        self.strokes = self._strokes(self._darkness - self._allowed)
        self._shows_through = False
        if self._has_faint_stroke_outside(shifts):  # show-through does not keep to the boxes, as a pencil does
            self._take_off(other_sides, shifts)

    def _has_faint_stroke_outside(self, boxes: Collection[Area]) -> bool:
        return any(stroke.is_faint and not any(box.holds(stroke) for box in boxes) for stroke in self.strokes)

    def _take_off(self, other_sides: Iterable[Picture], boxes: Collection[Area]) -> None:
        """Of the sides that show through, the one that accounts for most of the faint strokes."""
        for side in other_sides:
            if (image := self._image_of(_darkness(side))) is not None:
                doubt = 0.3 * cv2.dilate(image, np.ones((3, 3), np.uint8))  # since it is never quite in place
                strokes = self._strokes(self._darkness - self._allowed - image - doubt)
                if _count_faint(strokes) < _count_faint(self.strokes):
                    self._shows_through, self.strokes = True, strokes
            if not self._has_faint_stroke_outside(boxes):
                break

    def has_only_show_through(self, area: Area) -> bool:
        """Whether another side shows through this page, and the area has nothing else but a speck of dust."""
        if not self._shows_through or any(stroke.meets(area) for stroke in self.strokes):
            return False
        return bool((area.part_of(self._darkness) - area.part_of(self._allowed) > _PLAIN_DARKNESS).sum() <= 4)

    def traces(self) -> list[Stroke]:
        """What whitening has left of faint writing: flecks that together are as tall and as wide as a digit.

        JPEG leaves such flecks around anything dark, and a feeder's streak leaves a long line of them.
        """
        is_dark = (self._darkness > _PLAIN_DARKNESS / 3) | (self._allowed > _LEAST_DARKNESS)
        is_apart = cv2.dilate(is_dark.view(np.uint8), np.ones((9, 9), np.uint8)) == 0
        faint = self._darkness.clip(0) * (is_apart & self._is_watched)
        streaks = np.maximum(*(cv2.blur(faint, size) for size in ((3, 60 * DETAIL), (60 * DETAIL, 3))))
        flecks = (faint > _LEAST_TRACE + 8 * cv2.dilate(streaks, np.ones((5, 5), np.uint8))).view(np.uint8)
        joined = cv2.morphologyEx(flecks, cv2.MORPH_CLOSE, np.ones((7, 7), np.uint8))
        places = cv2.connectedComponentsWithStats(joined)[2][1:, :4] / DETAIL
        large = (place for place in places.tolist() if place[2] >= _SHORTEST_PLAIN and place[3] >= _SHORTEST_FAINT)
        return [Stroke(x, y, x + width, y + height, is_faint=True) for x, y, width, height in large]

    def _strokes(self, added: Picture) -> list[Stroke]:
        added[~self._is_watched] = 0
        added[self._on_print] = 255
        _, labels, stats, _ = cv2.connectedComponentsWithStats((added > self._grain).view(np.uint8))
        strokes = []
        for label in np.flatnonzero(stats[1:, 2:4].max(axis=1) >= _SHORTEST_PLAIN * DETAIL) + 1:
            left, top, width, height = stats[label, :4].tolist()
            window = np.s_[top : top + height, left : left + width]
            own = added[window] * (labels[window] == label)
            darkest = float(own.max())
            without_halo = own > 0.15 * min(darkest, 2 * _PLAIN_DARKNESS)
            core = own > np.clip(0.4 * darkest, _PLAIN_DARKNESS / 3, _PLAIN_DARKNESS)
            if _length(without_halo) >= _SHORTEST_FAINT or _length(core) >= _SHORTEST_PLAIN:
                x, y = left / DETAIL, top / DETAIL
                strokes.append(Stroke(x, y, x + width / DETAIL, y + height / DETAIL, darkest < _PLAIN_DARKNESS))
        return strokes

    @cached_property
    def _is_clear(self) -> Picture:
        """Where this side has neither print nor plain ink."""
        is_ink = cv2.dilate((self._darkness > 1.5 * _PLAIN_DARKNESS).view(np.uint8), np.ones((7, 7), np.uint8))
        return np.asarray(self._is_watched & (self._allowed < _LEAST_DARKNESS) & (is_ink == 0))

    def _image_of(self, side: Picture) -> Picture | None:
        """How much this side darkens the page, if it shows through at all."""
        side[cv2.dilate(side, np.ones((5, 5), np.uint8)) < _PLAIN_DARKNESS] = 0  # that is this page, showing there
        is_clear = self._is_clear
        faint = self._darkness * is_clear
        in_mm = np.pad(halved(halved(side)), _FURTHEST_BACK), halved(halved(faint))
        _, likeness, _, (x, y) = cv2.minMaxLoc(cv2.matchTemplate(*in_mm, cv2.TM_CCOEFF_NORMED))
        if likeness < 0.2:
            return None
        in_place = self._fitted(side, faint, lambda *_: (_FURTHEST_BACK - x, _FURTHEST_BACK - y), 255)
        seen = faint[is_clear]
        strokes_alone = np.where(seen > 0.6 * self._grain, seen.clip(max=3 * self._grain), 0)
        images = [in_place, *(cv2.GaussianBlur(in_place, (0, 0), spread) for spread in (0.7, 1.4))]
        image = max(images, key=lambda image: _cosine(seen, image[is_clear]))
        if _cosine(strokes_alone, image[is_clear]) < 0.5:
            return None
        share = float(seen @ image[is_clear] / (image[is_clear] @ image[is_clear]))
        return share * image if share <= _MOST_SHOWING else None

    def _fitted(self, model: Picture, seen: Picture, shift_at: Callable[[float, float], Point], most: int) -> Picture:
        """The model, with each square moved to where it is most like what is seen. Darkness counts up to `most`."""
        margin = _TILE + 12 * DETAIL
        model, seen, fitted = np.pad(model, margin), np.pad(seen, margin), np.zeros_like(seen)
        for top in range(0, fitted.shape[0], _TILE):
            for left in range(0, fitted.shape[1], _TILE):
                tile = np.s_[top : top + _TILE, left : left + _TILE]
                across, down = shift_at((left + _TILE / 2) / DETAIL, (top + _TILE / 2) / DETAIL)
                x, y = margin + left - round(across * DETAIL), margin + top - round(down * DETAIL)
                near = _square(model, x, y, _OVERLAP + _PLAY)
                if near.any():
                    own = _square(seen, margin + left, margin + top, _OVERLAP)
                    right, lower = cv2.minMaxLoc(cv2.matchTemplate(np.minimum(near, most), own, cv2.TM_CCORR_NORMED))[3]
                    height, width = fitted[tile].shape
                    fitted[tile] = near[lower + _OVERLAP :, right + _OVERLAP :][:height, :width]
        return fitted


def _darkness(picture: Picture) -> Picture:
    """How much darker each point is than the paper within a millimetre of it. So a shadow is not a stroke."""
    smooth = cv2.GaussianBlur(picture.astype(np.float32), (5, 5), 0.7)
    paper = cv2.morphologyEx(smooth, cv2.MORPH_CLOSE, np.ones((9, 9), np.uint8))
    return np.maximum(paper, 200) - smooth


def _is_tinted(printed: Picture) -> Picture:
    """A figure's grey is printed as dots, and its edges come out darker than its middle."""
    is_grey = cv2.dilate(printed, np.ones((5, 5), np.uint8)) < 252
    return cv2.dilate(is_grey.view(np.uint8), np.ones((17, 17), np.uint8)).view(bool)


def _ink_on_print(darkness: Picture, printed: Picture) -> Picture:
    """Where a unit is written over or struck out: the print is heavier than elsewhere, or a line joins its letters."""
    seen, wanted = (cv2.GaussianBlur(halved(picture), (0, 0), 0.4 * DETAIL) for picture in (darkness, printed))
    is_print = wanted > 20
    heaviness = float(np.median(seen[is_print] / wanted[is_print])) if is_print.any() else 1
    is_heavier = is_print & (seen > 1.25 * heaviness * wanted + 12)
    ruled = cv2.dilate(_level_lines(printed), np.ones((5, 7), np.uint8))
    is_struck: Picture = _level_lines(darkness) > max(heaviness, 1) * (1.3 * ruled + 38)
    return is_struck | (
        cv2.resize(is_heavier.view(np.uint8), darkness.shape[::-1], interpolation=cv2.INTER_NEAREST) > 0
    )


def _level_lines(darkness: Picture) -> Picture:
    """Only what stays dark for 3.5 mm across, which no letter does."""
    return cv2.morphologyEx(cv2.dilate(darkness, np.ones((2, 1), np.uint8)), cv2.MORPH_OPEN, np.ones((1, 14), np.uint8))


def _length(mask: Picture) -> float:
    """In mm, across or down."""
    return max(cv2.boundingRect(mask.view(np.uint8))[2:]) / DETAIL


def _count_faint(strokes: Sequence[Stroke]) -> int:
    return sum(stroke.is_faint for stroke in strokes)


def _square(picture: Picture, left: int, top: int, margin: int) -> Picture:
    return picture[top - margin : top + _TILE + margin, left - margin : left + _TILE + margin]


def _nearest_shift(shifts: Mapping[Area, Point], x: float, y: float) -> Point:
    nearest = min(shifts, key=lambda box: abs(box.top - y) + abs(box.left - x) / 4, default=None)
    return shifts[nearest] if nearest else (0, 0)


def _cosine(one: Picture, other: Picture) -> float:
    return float(one @ other / (np.linalg.norm(one) * np.linalg.norm(other) + 1e-6))
