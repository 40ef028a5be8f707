"""Fills in a printed paper as a student would, with figures drawn stroke by stroke in a wavering hand."""

import re
from collections.abc import Iterator, Mapping
from string import ascii_uppercase

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

from qgen.exam.paper import Paper
from qgen.model.item import Item
from qgen.render.pdf.page_marks import printed_layout
from qgen.resources import TEMPLATES
from qgen.scanning.pictures import Picture, pixels, printed_page, scaled

_STROKES = {
    "0": "30 11 04 07 29 48 55 51 30 21",
    "1": "30 34 29",
    "2": "02 10 40 52 35 09 09 09 59",
    "3": "01 20 41 43 24 24 45 57 39 08",
    "4": "20 06 06 06 56, 42 49",
    "5": "50 10 10 10 04 04 23 55 57 39 08",
    "6": "40 12 06 19 49 56 34 06",
    "7": "00 50 50 50 35 29",
    "8": "41 20 01 13 46 48 29 08 16 43 41",
    "9": "51 30 01 04 35 51 51 51 55 49",
    ".": "19 19",
    ",": "28 2a 0b",
    "-": "05 45",
    "x": "04 49, 44 09",
    "✓": "05 29 29 29 80",
}
"""Each point is a digit for how far across it is and one for how far down. A comma lifts the pen."""
_FINE = 3
"""Writing is drawn this many times too large, and then reduced."""


def filled_in(pdf: bytes, paper: Paper, answers: Mapping[str, str], random: np.random.Generator) -> Iterator[Picture]:
    """Each page with the answers written or ticked. An answer that starts with ~ is struck out."""
    layout = printed_layout(pdf)
    assert layout is not None
    items = {item.name: item for item in paper.items}
    for number in range(1, len(layout.sizes) + 1):
        page = printed_page(pdf, number)
        for box in (region for region in layout.regions if region.page == number and region.is_box):
            answer, middle = answers.get(box.item, ""), box.y + box.height / 2
            if box.role and _is_ticked(items[box.item], box.role, answer.split(", ")):
                write_on(page, handwritten("✓", random, 3.4), box.x - 0.3, middle - 0.3)
            elif answer and not box.role:
                writing = handwritten(
                    re.sub(r"e(?=-?\d)", "x10^", answer.removeprefix("~")), random, random.uniform(3.6, 4.6)
                )
                if answer.startswith("~"):
                    writing = crossed_out(writing, random)
                write_on(page, writing, box.x + random.uniform(1, 5), middle)
        yield page


def _is_ticked(item: Item, box: str, entries: list[str]) -> bool:
    if item.key.right_by_row:
        return box in entries or box in (f"{place}{letter}" for place, letter in enumerate(entries, 1))
    return box in entries or bool(item.options[ascii_uppercase.index(box)] in filter(None, entries))


def handwritten(text: str, random: np.random.Generator, height: float = 4.5) -> Picture:
    """Dark on white, with figures `height` mm tall. What follows ^ is raised, and other letters are in italic type."""
    size = pixels(height) * _FINE
    canvas = np.full((round(1.8 * size), (len(text) + 2) * size), 255, np.uint8)
    slant, shade, pen = random.uniform(-0.05, 0.2), int(random.uniform(20, 90)), int(random.uniform(2.4, 3.4) * _FINE)
    x, top, step = 0.3 * size, 0.45 * size, size / 9
    for character in text:
        if character == "^":
            top, step = 0.08 * size, size / 14
        elif character in _STROKES:
            strokes = [_points(stroke) for stroke in _STROKES[character].split(",")]
            for points in strokes:
                points = _rounded(points + random.normal(0, 0.13, points.shape)) * step
                points[:, 0] += slant * (size - points[:, 1])
                cv2.polylines(canvas, [(points + np.array([x, top])).astype(np.int32)], False, shade, pen, cv2.LINE_AA)
                if character == ".":
                    cv2.circle(canvas, (int(points[0, 0] + x), int(points[0, 1] + top)), pen * 3 // 4, shade, -1)
            x += (max(points[:, 0].max() for points in strokes) + random.uniform(2.2, 3)) * step
        else:
            top, step = 0.45 * size, size / 9
            font, image = ImageFont.truetype(TEMPLATES / "fonts/italic.ttf", 1.25 * size), Image.fromarray(canvas)
            ImageDraw.Draw(image).text((x, top + size), character, shade, font, anchor="ls")
            canvas, x = np.array(image), x + font.getlength(character) + 0.05 * size
    return scaled(canvas[:, : round(x + 0.3 * size)], 1 / _FINE)


def lightened(writing: Picture, darkest: float) -> Picture:
    """`darkest` is out of 255, so a light pencil is about 60."""
    darkness = 255.0 - writing
    lighter: Picture = 255 - darkness * darkest / darkness.max()
    return lighter.round().astype(np.uint8)


def crossed_out(writing: Picture, random: np.random.Generator) -> Picture:
    left, top, width, height = cv2.boundingRect((writing < (int(writing.min()) + 255) / 2).astype(np.uint8))
    ends = [(x, round(top + height * random.uniform(0.3, 0.7))) for x in (left - 4, left + width + 4)]
    return cv2.line(writing.copy(), ends[0], ends[1], int(writing.min()), 2, cv2.LINE_AA)


def write_on(page: Picture, writing: Picture, x: float, y: float) -> None:
    """Put the writing on the page, with its left end `x` mm across and its middle `y` mm down."""
    area = page[pixels(y) - writing.shape[0] // 2 :, pixels(x) :][: writing.shape[0], : writing.shape[1]]
    np.minimum(area, writing[: area.shape[0], : area.shape[1]], out=area)


def _points(stroke: str) -> Picture:
    return np.array([[int(digit, 16) for digit in point] for point in stroke.split()], float)


def _rounded(points: Picture) -> Picture:
    """Corners are cut off again and again, which leaves a curve. A point that is repeated stays sharp."""
    for _ in range(3):
        cuts = np.stack([0.75 * points[:-1] + 0.25 * points[1:], 0.25 * points[:-1] + 0.75 * points[1:]], axis=1)
        points = np.vstack([points[:1], cuts.reshape(-1, 2), points[-1:]])
    return points
