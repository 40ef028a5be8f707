"""Finds the codes that say which page a picture is of."""

from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np
import zxingcpp

from qgen.exam.page_layout import PageCode
from qgen.scanning.pictures import Picture, scaled

_QR = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)


@dataclass(frozen=True)
class FoundCode:
    code: PageCode
    corners: Picture
    """In the picture, clockwise from the code's own top left."""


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
            if is_new and (code := PageCode.from_text(result.text)):
                found.append(FoundCode(code, corners))
        if len(found) >= 2:
            break
    return found


def _versions(picture: Picture) -> Iterator[tuple[Picture, float]]:
    """Each with how much it is enlarged."""
    yield picture, 1
    yield cv2.GaussianBlur(picture, (3, 3), 0), 1
    factor = min(2, 4000 / max(picture.shape))
    larger = scaled(picture, factor)
    yield cv2.addWeighted(larger, 2, cv2.blur(larger, (9, 9)), -1, 0), factor
