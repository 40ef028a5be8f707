"""Finds the codes and squares in the corners of a page, which say which it is, and straightens its picture by them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import permutations

import cv2
import numpy as np
import zxingcpp

from qgen.exam.page_layout import CODE_SIDE, SQUARE_SIDE, Layout, PageCode, Point
from qgen.scanning.pictures import PIXELS_PER_MM, Picture, halved, pixels, scaled

_AROUND_A_CODE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * CODE_SIDE
_FURTHEST_SQUARE = 70
"""In mm, from where the codes alone would put it. They are on the far side, so a slant moves it that much."""
_EXACT = 0.2
"""In mm: how nearly the corners are found, on a page that has never been on paper."""
_QR = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)


@dataclass(frozen=True)
class FoundCode:
    code: PageCode
    corners: Picture
    """In the picture, clockwise from the code's own top left."""


@dataclass(frozen=True)
class FoundPage:
    code: PageCode
    size: Point
    """In mm."""
    transform: Picture
    """From mm on the page to pixels in the picture."""
    pixels_per_mm: float
    """Of the picture."""

    @property
    def outline(self) -> Picture:
        """Its corners in the picture."""
        corners = _AROUND_A_CODE / CODE_SIDE * self.size
        return np.asarray(cv2.perspectiveTransform(corners[np.newaxis], self.transform)[0], np.float32)

    def is_all_of(self, picture: Picture) -> bool:
        """Whether its corners are the picture's, more exactly than a printer and a scanner would place them."""
        corners = _AROUND_A_CODE / CODE_SIDE * picture.shape[::-1]
        misses = np.abs(self.outline[:, np.newaxis] - corners).max(axis=2).min(axis=1)
        return bool(misses.max() < _EXACT * self.pixels_per_mm)

    def upright(self, picture: Picture) -> Picture:
        """The page alone, at PIXELS_PER_MM."""
        from_pixels = self.transform @ np.diag([1 / PIXELS_PER_MM, 1 / PIXELS_PER_MM, 1])
        size, flags = (pixels(self.size[0]), pixels(self.size[1])), cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
        return cv2.warpPerspective(picture, from_pixels, size, flags=flags, borderValue=255)


def find_pages(picture: Picture, code: PageCode, places: Sequence[Picture], layout: Layout) -> Iterator[FoundPage]:
    """`places` has the corners of this code wherever it was found. Two copies of a page have it four times."""
    top, bottom = np.array(layout.code_corners(code.page))

    def misfit(pair: tuple[int, int]) -> float:
        upper, lower = places[pair[0]], places[pair[1]]
        return float(np.linalg.norm((_affine(_AROUND_A_CODE + top, upper) @ (*bottom, 1))[:2] - lower[0]))

    unpaired = list(range(len(places)))
    while unpaired:
        own = min(permutations(unpaired, 2), key=misfit, default=tuple(unpaired))
        unpaired = [index for index in unpaired if index not in own]
        yield _fitted_page(picture, code, [places[index] for index in own], layout)


def _fitted_page(picture: Picture, code: PageCode, codes: Sequence[Picture], layout: Layout) -> FoundPage:
    """`codes` has the corners of one of the page's codes, or of both."""
    places = layout.code_corners(code.page)
    on_page = [_AROUND_A_CODE + _which_code(corners, codes, picture, places) for corners in codes]
    in_picture = list(codes)
    rough = _affine(np.vstack(on_page), np.vstack(in_picture))
    scale = float(np.sqrt(abs(np.linalg.det(rough[:2, :2]))))
    squares = _solid_squares(picture, SQUARE_SIDE * scale)
    for centre in layout.square_centres(code.page) if len(squares) else ():
        distances = np.linalg.norm(squares - (rough @ (*centre, 1))[:2], axis=1)
        if distances.min() < _FURTHEST_SQUARE * scale:
            on_page.append(np.tile(centre, (4, 1)))  # so that it weighs as much as a code's four corners
            in_picture.append(np.tile(squares[distances.argmin()], (4, 1)))
    source, target = np.vstack(on_page), np.vstack(in_picture)
    transform = cv2.findHomography(source, target)[0] if len(on_page) == 4 else None
    if transform is None:
        transform = _affine(source, target)
    return FoundPage(code, layout.sizes[code.page - 1], transform, scale)


def _which_code(corners: Picture, codes: Sequence[Picture], picture: Picture, places: Sequence[Point]) -> Point:
    """The two are alike. The top one has the other, or else the middle of the picture, below it."""
    others = [other.mean(axis=0) for other in codes if other is not corners]
    beyond = others[0] if others else np.array(picture.shape[::-1]) / 2
    top, bottom = places
    return top if (corners[3] - corners[0]) @ (beyond - corners[0]) > 0 else bottom


def _affine(source: Picture, target: Picture) -> Picture:
    fitted = np.linalg.lstsq(np.column_stack([source, np.ones(len(source))]), target)[0]
    return np.vstack([fitted.T, (0, 0, 1)])


def _solid_squares(picture: Picture, side: float) -> Picture:
    """The centres of the black squares whose side is about this many pixels."""
    factor = 1.0
    while side * factor > 24:
        picture, factor = halved(picture), factor / 2
    dark = (picture < 128).astype(np.uint8)
    solid = cv2.morphologyEx(dark, cv2.MORPH_OPEN, np.ones((5, 5), np.uint8))
    centres = []
    for outline in cv2.findContours(solid, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        centre, sides, _ = cv2.minAreaRect(outline)
        is_to_size = all(0.65 < (length + 1) / (side * factor) < 1.4 for length in sides)
        if is_to_size and cv2.contourArea(outline) > 0.8 * sides[0] * sides[1]:
            centres.append(centre)
    return np.asarray((np.array(centres) + 0.5) / factor)


def find_codes(picture: Picture) -> list[FoundCode]:
    """A whole page has two. The picture is treated in more ways only for as long as one is missing."""
    found: list[FoundCode] = []
    for version, factor in _versions(picture):
        for result in zxingcpp.read_barcodes(version, formats=_QR, try_rotate=False):
            place = result.position
            points = (place.top_left, place.top_right, place.bottom_right, place.bottom_left)
            corners = np.array([(point.x, point.y) for point in points]) / factor
            side = np.linalg.norm(corners[1] - corners[0])
            is_new = all(np.linalg.norm(corners[0] - other.corners[0]) > side for other in found)
            code = PageCode.from_text(result.text)
            if is_new and code and not _is_mirrored(code, version, corners * factor):
                found.append(FoundCode(code, corners))
        if found and len(found) % 2 == 0:
            break
    return found


def _is_mirrored(code: PageCode, picture: Picture, corners: Picture) -> bool:
    """Such a code shows through from the other side of the paper. ZXing reads it, and does not say so."""
    printed = np.array(code.matrix(), float)
    squares = _AROUND_A_CODE / CODE_SIDE * len(printed) - 0.5
    transform = cv2.getPerspectiveTransform(corners.astype(np.float32), squares.astype(np.float32))
    darkness = 255 - cv2.warpPerspective(picture, transform, printed.shape, borderValue=255)
    return bool((darkness * printed.T).sum() > (darkness * printed).sum())


def _versions(picture: Picture) -> Iterator[tuple[Picture, float]]:
    """Each with how much it is enlarged."""
    yield picture, 1
    yield cv2.GaussianBlur(picture, (3, 3), 0), 1
    factor = min(2, 4000 / max(picture.shape))
    larger = scaled(picture, factor)
    yield cv2.addWeighted(larger, 2, cv2.blur(larger, (9, 9)), -1, 0), factor
