"""Grey pictures as arrays, and the few things that every stage does to them."""

import math
from typing import Any

import cv2
import numpy as np
import pypdfium2
from numpy.typing import NDArray

Picture = NDArray[Any]
PIXELS_PER_MM = 8
"""Of a page that has been straightened. It is 203 dpi."""


def pixels(millimetres: float) -> int:
    return round(millimetres * PIXELS_PER_MM)


def scaled(picture: Picture, factor: float) -> Picture:
    size = max(1, round(picture.shape[1] * factor)), max(1, round(picture.shape[0] * factor))
    return cv2.resize(picture, size, interpolation=cv2.INTER_AREA if factor < 1 else cv2.INTER_CUBIC)


def halved(picture: Picture) -> Picture:
    """Much quicker than any other reduction. An odd last row or column is dropped."""
    height, width = picture.shape
    return cv2.resize(picture[: height // 2 * 2, : width // 2 * 2], None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)


def evenly_lit(picture: Picture) -> Picture:
    """With the paper white everywhere, whatever its tint or the shadows on it."""
    small = picture
    while math.hypot(*small.shape) > 800 and min(small.shape) > 1:
        small = halved(small)
    small = scaled(small, min(1, 400 / math.hypot(*small.shape)))
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((11, 11), np.uint8))
    paper = cv2.resize(cv2.blur(paper, (3, 3)), picture.shape[::-1], interpolation=cv2.INTER_LINEAR)
    return cv2.divide(picture, np.maximum(paper, 1), scale=255)


def without_streaks(picture: Picture) -> Picture:
    """Dirt on a feeder's glass dims a line from one edge to the other, which nothing printed or written does.

    Ink under it is kept. A streak that is dark enough to hide ink is only lightened, and so is still seen.
    """
    if min(picture.shape) < 200:
        return picture
    across, down = _light_of_columns(picture), _light_of_columns(picture.T)
    if across.min() == down.min() == 1:
        return picture
    return cv2.convertScaleAbs(picture / across / down[:, np.newaxis])


def _light_of_columns(picture: Picture) -> Picture:
    """As a share of the paper's, in whichever twelfth of its length each column is lightest."""
    twelfths = np.array_split(np.ascontiguousarray(picture[::16]), 12)
    usual = np.array([np.sort(rows, axis=0, kind="stable")[len(rows) // 2] for rows in twelfths], np.float32)
    lightest = usual.max(axis=0)
    is_streak = lightest < 0.98 * np.median(lightest)
    light = np.median(usual, axis=0) / max(float(np.median(usual)), 1)
    return np.where(is_streak, np.maximum(light, 0.5), np.float32(1))


def has_bare_white(picture: Picture) -> bool:
    """Whether much of it is white, with nearly all of its grain cut off, as when a scanner removes the background."""
    side = 16
    rows, columns = (length // side for length in picture.shape)
    squares = picture[: rows * side, : columns * side].reshape(rows, side, columns, side)
    sample = squares[::2, :, ::2]
    white = sample.max(axis=(1, 3), keepdims=True).clip(min=249) - 1
    is_bare = (sample >= white).mean(axis=(1, 3)) > 0.85
    return bool(np.count_nonzero(is_bare) > 0.2 * is_bare.size)


def cut_out(picture: Picture, left: int, top: int, width: int, height: int) -> Picture:
    """It is white where it reaches past the picture's edge."""
    shift = np.array([[1, 0, -left], [0, 1, -top]], np.float32)
    return cv2.warpAffine(picture, shift, (width, height), flags=cv2.INTER_NEAREST, borderValue=255)


def printed_page(pdf: bytes, page: int, pixels_per_mm: int = PIXELS_PER_MM) -> Picture:
    with pypdfium2.PdfDocument(pdf) as document:
        picture: Picture = document[page - 1].render(pixels_per_mm * 25.4 / 72, grayscale=True).to_numpy()
        return picture.copy()


def jpeg(picture: Picture, quality: int = 70) -> bytes:
    return cv2.imencode(".jpg", picture, [cv2.IMWRITE_JPEG_QUALITY, quality])[1].tobytes()
