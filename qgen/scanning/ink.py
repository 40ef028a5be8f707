"""The shape of what is written in a box. It shows what the recogniser overlooks: strikes, gaps and raised digits."""

from copy import copy
from dataclasses import dataclass
from itertools import pairwise, permutations
from statistics import median

import cv2
import numpy as np

from qgen.scanning.pictures import PIXELS_PER_MM, Picture, cut_out, pixels

_SMALLEST_STROKE = pixels(1.2)
"""Anything shorter is a dot, and far from any stroke it is dust."""
_FAINTEST_PENCIL, _FAINTEST_INK = 28, 15
"""Out of 255. Writing has a stroke as dark as the first, and its other strokes may be as light as the second."""


@dataclass(frozen=True)
class Blot:
    """A connected piece of ink."""

    label: int
    left: int
    top: int
    width: int
    height: int
    area: int

    @property
    def right(self) -> int:
        return self.left + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height

    @property
    def centre(self) -> float:
        return self.left + self.width / 2

    @property
    def middle(self) -> float:
        return self.top + self.height / 2


class Ink:
    def __init__(self, inside: Picture) -> None:
        """`inside` is the inside of a box, on white paper."""
        smooth = cv2.GaussianBlur(inside, (3, 3), 0.7)
        paper = float(np.median(smooth))
        self._darkness = np.maximum(paper - inside, 0).astype(np.float32)
        darkness = (paper - smooth).astype(np.float32)
        self.is_spotless = _is_dust(darkness > 20) and not _has_faint_stroke(inside)
        """Whether it has nothing but dust, and not even a faint or a tiny mark."""
        self._pen = float(np.partition(darkness.ravel(), -30)[-30])
        is_ink = (darkness > max(0.33 * self._pen, _FAINTEST_INK)).astype(np.uint8)
        is_clear = 1 - _underlines(is_ink)
        self._darkness, self._smooth, is_ink = self._darkness * is_clear, darkness * is_clear, is_ink * is_clear
        self._labels, blots = _blots_in(is_ink)
        blots = sorted(_without_dust(blots, inside.shape), key=lambda blot: blot.left)
        is_written = has_stroke(self.mask(blots) & (darkness > _FAINTEST_PENCIL), _SMALLEST_STROKE)
        self.blots = self._all_blots = blots if is_written else []

    @property
    def height(self) -> float:
        """Of a digit, in pixels."""
        tallest = max(blot.height for blot in self.blots)
        return median(blot.height for blot in self.blots if blot.height > 0.55 * tallest)

    def mask(self, blots: list[Blot]) -> Picture:
        return np.isin(self._labels, [blot.label for blot in blots]).astype(np.uint8)

    def _core(self, blots: list[Blot]) -> Picture:
        """Without the blur that runs small digits together."""
        return self.mask(blots) & (_sharpened(self._darkness) > 0.3)

    def line(self, blots: list[Blot]) -> Picture:
        """These blots and any light marks among them, sharpened, black on white and with a margin."""
        left, top, width, height = cv2.boundingRect(self.mask(blots))
        others = self.mask([blot for blot in self._all_blots if blot not in blots])
        darkness = _sharpened(self._darkness * (1 - cv2.dilate(others, np.ones((5, 5)))))
        writing = (255 - np.clip(darkness - 0.05, 0, 0.95) * 247).astype(np.uint8)
        above, beside = (round(share * max(height, 2 * PIXELS_PER_MM)) for share in (0.25, 0.4))
        return cut_out(writing, left - beside, top - above, width + 2 * beside, height + 2 * above)

    def raised_tail(self, share: float) -> list[Blot]:
        """The last blots, if they all end above the foot of the two before them by this share of those two's height."""
        for start in range(1, len(self.blots)):
            body = [blot for blot in self.blots[:start] if blot.height > 0.5 * self.height][-2:]
            tail = self.blots[start:]
            if body and any(_may_be_digit(blot, self.height) and blot.centre > body[-1].right for blot in tail):
                foot, top = min(blot.bottom for blot in body), min(blot.top for blot in body)
                if all(blot.bottom < foot - share * (foot - top) for blot in tail):
                    return tail
        return []

    @property
    def widest_gap(self) -> float:
        """Between one piece of writing and the next, in digit heights. Specks after the last do not count."""
        last = max(at for at, blot in enumerate(self.blots) if max(blot.width, blot.height) > 0.35 * self.height)
        reached = np.maximum.accumulate([blot.right for blot in self.blots])
        gaps = [blot.left - end for blot, end in zip(self.blots[1 : last + 1], reached, strict=False)]
        return float(max(gaps, default=0) / self.height)

    @property
    def widest_blot(self) -> float:
        """As a share of the width of all the writing."""
        return max(blot.width for blot in self.blots) / (max(blot.right for blot in self.blots) - self.blots[0].left)

    @property
    def _digits(self) -> list[Blot]:
        least = 0.6 * self.height
        return [blot for blot in self.blots if blot.height > least]

    def _light_marks(self, share: float, gap: int) -> list[Blot]:
        """Marks too light to be blots, that are darker than this share of the pen and well above the paper's grain.

        Ink within `gap` pixels of a blot is left out. With no gap, so is all of a mark that touches one.
        """
        mask = self.mask(self._all_blots)
        left, _, width, height = cv2.boundingRect(mask)
        near = np.s_[:, left : left + width + height // 2]
        is_paper = cv2.dilate(mask, np.ones((5, 5)))[near] == 0
        paper, count = self._smooth[near] * is_paper, np.maximum(is_paper.sum(axis=1), 1)
        mean = paper.sum(axis=1) / count
        spread = np.sqrt(np.maximum((paper**2).sum(axis=1) / count - mean**2, 0))
        grain = cv2.blur((mean + spread)[:, None], (1, 3))
        level = np.maximum(share * self._pen, grain + 5)
        is_light = (self._smooth > level) & (cv2.dilate(mask, np.ones((2 * gap + 1,) * 2)) * gap == 0)
        labels, marks = _blots_in(is_light.astype(np.uint8))
        standing_out = np.setdiff1d(labels[self._smooth > 1.4 * level + 2], labels[mask > 0])
        return [mark for mark in marks if mark.label in standing_out]

    @property
    def has_point(self) -> bool:
        """Whether a dot lies low down between two digits."""
        height, marks = self.height, [*self.blots, *self._light_marks(0.1, 0), *self._light_marks(0.17, 0)]
        dots = [dot for dot in marks if dot.area > 4 and max(dot.width, dot.height) < 0.4 * height]
        for before, after in pairwise(self._digits):
            middle, foot = (before.middle + after.middle) / 2, max(before.bottom, after.bottom)
            for dot in dots:
                is_between = before.right - 0.1 * height < dot.centre < after.left + 0.1 * height
                if is_between and middle < dot.top < foot + 0.1 * height and dot.width < 2 * dot.height:
                    return True
        return False

    @property
    def _dashes(self) -> list[Blot]:
        """Flat marks that lie before the first digit, and neither above nor below it."""
        height, first = self.height, self._digits[0]
        return [
            mark
            for mark in [*self.blots, *self._light_marks(0.1, 2)]
            if mark.width > max(0.25 * height, 1.4 * mark.height)
            and first.left - 1.2 * height < mark.right < first.centre
            and mark.centre < first.left
            and abs(mark.middle - first.middle) < 0.38 * first.height
        ]

    @property
    def has_minus_sign(self) -> bool:
        return bool(self._dashes)

    @property
    def has_light_dash(self) -> bool:
        """One that the networks may not see. A dark one that they do not read is a stroke of the first digit."""
        return any(dash not in self.blots for dash in self._dashes)

    @property
    def may_start_with_equals_sign(self) -> bool:
        """Two strokes that run together make a dash with more ink for its length than the digits have."""

        def amount(blots: list[Blot]) -> float:
            return float((self._darkness * cv2.dilate(self.mask(blots), np.ones((3, 3)))).sum())

        outlines = cv2.findContours(self.mask(self._digits), cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE)[0]
        usual = 2 * amount(self._digits) / sum(cv2.arcLength(outline, closed=True) for outline in outlines)
        dashes = [dash for dash in self._dashes if dash in self.blots]
        return len(dashes) > 1 or any(amount([dash]) / dash.width > 1.15 * usual for dash in dashes)

    def split_at_equals_sign(self) -> tuple["Ink", "Ink"]:
        """What is before it, and what is after it. Without one, all the writing is after."""
        flat = [blot for blot in self.blots if blot.width > max(1.3 * blot.height, 0.25 * self.height)]
        for one, other in pairwise(flat):
            shared = min(one.right, other.right) - max(one.left, other.left)
            is_sign = shared > 0.5 * max(one.width, other.width) and abs(one.middle - other.middle) < 0.6 * self.height
            after = [blot for blot in self.blots if blot.centre > max(one.right, other.right)]
            if is_sign and max(one.height, other.height) < 0.4 * self.height and set(after) & set(self._digits):
                return self._only([blot for blot in self.blots if blot not in (one, other, *after)]), self._only(after)
        return self._only([]), self

    def _only(self, blots: list[Blot]) -> "Ink":
        part = copy(self)
        part.blots = blots
        return part

    @property
    def has_two_lines(self) -> bool:
        """The two halves of a digit whose middle is faint are together no taller than the digits beside it."""
        least = 1.35 * max(blot.height for blot in self.blots)
        return any(
            upper.bottom <= lower.top + 2 and upper.left < lower.right and lower.left < upper.right
            for upper, lower in permutations(self._digits, 2)
            if lower.bottom - upper.top > least
        )

    @property
    def loops(self) -> int:
        """How many spaces the ink encloses. An 8 has two, and a strike through digits makes many."""
        outlines, family = cv2.findContours(self.mask(self.blots), cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
        holes = (outline for outline, kin in zip(outlines, family[0], strict=True) if kin[3] >= 0)
        return sum(cv2.contourArea(hole) > 6 for hole in holes)

    @property
    def longest_line(self) -> float:
        """How far across the longest straight stroke through any digits reaches, in digit heights.

        The tops and feet of digits are left out, since they often run together in a line.
        """
        longest = 0
        for blot in self.blots:
            if blot.height > 0.5 * self.height and blot.width > self.height:
                edge = round(0.15 * self.height)
                middle = self._core([blot])[blot.top + edge : blot.bottom - edge, blot.left : blot.right]
                longest = max(longest, _longest_straight_run(middle))
        return longest / self.height

    @property
    def thickest_blot(self) -> float:
        """The width of the widest solid patch, in digit heights. A scribble is solid."""
        return 2 * float(cv2.distanceTransform(self._core(self.blots), cv2.DIST_L2, 3).max()) / self.height


def _may_be_digit(blot: Blot, height: float) -> bool:
    """A small one, and not a dot, a dash or the cap of a 5."""
    return blot.height > max(0.3 * height, 0.55 * blot.width)


def _sharpened(darkness: Picture) -> Picture:
    """As a share of the darkest strokes."""
    smooth = cv2.GaussianBlur(darkness, (0, 0), 0.6)
    sharp: Picture = 2 * smooth - cv2.GaussianBlur(smooth, (0, 0), 1.8)
    return sharp / max(float(np.partition(sharp.ravel(), -30)[-30]), 1)


def _blots_in(is_ink: Picture) -> tuple[Picture, list[Blot]]:
    """Also the label of each pixel."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(is_ink)
    return labels, [Blot(label, *map(int, row)) for label, row in enumerate(stats) if label and row[4] >= 3]


def has_stroke(is_ink: Picture, length: int) -> bool:
    """Whether any piece of ink reaches this many pixels across or down."""
    stats = cv2.connectedComponentsWithStats(is_ink.astype(np.uint8))[2]
    return bool((stats[1:, 2:4] >= max(length, 1)).any())


def _is_dust(is_dark: Picture) -> bool:
    """A number's box may have a speck or two, under 1 mm across. In a box to tick, such a dot may be meant."""
    specks = _blots_in(is_dark.view(np.uint8))[1]
    is_small = all(max(speck.width, speck.height) < pixels(1) for speck in specks)
    return int(is_dark.sum()) < 14 or (is_small and len(specks) <= min(is_dark.size // pixels(13) ** 2, 2))


def _has_faint_stroke(inside: Picture) -> bool:
    """One that stands out from the grain of this paper, however little. The frame's own blur is left out."""
    smooth = cv2.GaussianBlur(inside[4:-4, 4:-4].astype(np.float32), (0, 0), 1.2)
    darkness = cv2.blur(smooth, (25, 25)) - smooth
    grain = float(np.median(np.abs(darkness)))
    return has_stroke(darkness > max(3.5, 5 * grain), pixels(2))


def _longest_straight_run(mask: Picture) -> int:
    """In pixels across, at any slope up to 40°."""
    (height, width), longest = mask.shape, 0
    for slope in np.tan(np.radians(np.arange(-40, 41, 2.5))):
        rise = round(abs(slope) * width)
        shear = np.array([[1, 0, 1], [slope, 1, rise if slope < 0 else 0]], np.float32)
        level = cv2.warpAffine(mask, shear, (width + 2, height + rise), flags=cv2.INTER_NEAREST)
        edges = np.flatnonzero(np.diff(level.ravel()))
        longest = max(longest, int((edges[1::2] - edges[::2]).max(initial=0)))
    return longest


def starts_with_dash(blots: list[Blot]) -> bool:
    first, tallest = blots[0], max(blot.height for blot in blots)
    is_flat = first.height < 0.3 * tallest or (first.height < 0.5 * tallest and first.width > 2 * first.height)
    return is_flat and first.width > 0.25 * tallest


def _without_dust(blots: list[Blot], shape: tuple[int, ...]) -> list[Blot]:
    """Also without what is left of the frame: slivers that lie along an edge."""

    def is_sliver(blot: Blot) -> bool:
        return blot.bottom <= 2 or blot.top >= shape[0] - 2 or blot.right <= 2 or blot.left >= shape[1] - 2

    blots = [blot for blot in blots if not is_sliver(blot)]
    strokes = [blot for blot in blots if max(blot.width, blot.height) >= _SMALLEST_STROKE]
    if not strokes:
        return []
    left, right = min(blot.left for blot in strokes), max(blot.right for blot in strokes)
    top, bottom = min(blot.top for blot in strokes), max(blot.bottom for blot in strokes)
    reach = 0.6 * (bottom - top)
    return [
        blot
        for blot in blots
        if left - reach < blot.right
        and blot.left < right + reach / 2
        and top <= blot.bottom
        and blot.top < bottom + reach / 2
    ]


def _underlines(is_ink: Picture) -> Picture:
    """Long level lines that have nearly all the other ink on one side of them, which a strike has not."""
    thick = cv2.dilate(is_ink, np.ones((3, 1), np.uint8))
    lines = cv2.morphologyEx(thick, cv2.MORPH_OPEN, np.ones((1, pixels(4) + 1), np.uint8), borderValue=0)
    _, labels, stats, _ = cv2.connectedComponentsWithStats(lines)
    found = np.zeros_like(is_ink)
    for label, (_, top, width, height, area) in enumerate(stats[1:], 1):
        rest = is_ink & (labels != label)
        rows = np.nonzero(rest)[0]
        if len(rows) < 30 or area > width * pixels(1):
            continue
        first, last = np.percentile(rows, (8, 92))
        if not first < top + height / 2 < last and width > 1.8 * (last - first):
            found[labels == label] = 1
    return found
