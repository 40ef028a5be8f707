"""Simulates what a photocopier or a phone does to a page."""

import io
from collections.abc import Iterable

import cv2
import numpy as np
import pypdfium2

from qgen.scanning.pictures import PIXELS_PER_MM, Picture, jpeg


def scanned(page: Picture, random: np.random.Generator, dpi: int = 200) -> Picture:
    """Fed up to 2° askew and 2 mm aside, one time in four upside down, and then blurred, speckled and grainy."""
    factor = dpi / 25.4 / PIXELS_PER_MM
    height, width = page.shape
    angle = random.uniform(-1, 1) * random.choice([0.7, 2]) + random.choice([0, 0, 0, 180])
    transform = cv2.getRotationMatrix2D((width / 2, height / 2), angle, random.uniform(0.97, 1))
    transform[:, 2] = transform[:, 2] + random.uniform(-2, 2, 2) * PIXELS_PER_MM
    picture = cv2.GaussianBlur(page, (0, 0), random.uniform(0.4, 0.8) / min(factor, 1))
    picture = cv2.warpAffine(
        picture, transform * factor, (round(width * factor), round(height * factor)), borderValue=255
    )
    for x, y in random.uniform(0, 1, (60, 2)) * picture.shape[::-1]:
        cv2.circle(picture, (int(x), int(y)), int(random.integers(0, 2)), int(random.uniform(60, 180)), -1)
    return _grainy(picture * np.float32(random.uniform(0.86, 0.96)) + 10, random, 4)


def scanned_on_worn_copier(page: Picture, random: np.random.Generator) -> Picture:
    """With heavy toner, sharpened and bleached, and with two streaks from dirt on the feeder's glass."""
    heavy = cv2.addWeighted(page, 0.5, cv2.erode(page, np.ones((2, 2), np.uint8)), 0.5, 0)
    picture = scanned(heavy, random).astype(np.float32)
    for x in (random.uniform(0.1, 0.9, 2) * picture.shape[1]).astype(int):
        picture[:, x : x + random.integers(1, 4)] *= random.uniform(0.6, 0.9)
    sharp: Picture = 1.15 * (1.5 * picture - 0.5 * cv2.GaussianBlur(picture, (0, 0), 1.5))
    return sharp.clip(0, 255).astype(np.uint8)


def photographed(page: Picture, random: np.random.Generator) -> Picture:
    """Curled by up to 2 mm, on a dark table, at a slant, any way up, unevenly lit and a little out of focus."""
    height, width = page.shape
    across, down = np.meshgrid(np.arange(width, dtype=np.float32), np.arange(height, dtype=np.float32))
    curl = (random.uniform(-2, 2, 2) * PIXELS_PER_MM).astype(np.float32)
    bent = across + curl[0] * np.sin(np.pi * down / height), down + curl[1] * np.sin(np.pi * across / width)
    picture = cv2.remap(page, *bent, cv2.INTER_LINEAR, borderValue=70)
    size, corners = np.array([1950, 2600]), np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    seen = (0.08 + 0.84 * corners + random.uniform(-0.05, 0.05, (4, 2))) * size
    transform = cv2.getPerspectiveTransform((corners * (width, height)).astype(np.float32), seen.astype(np.float32))
    picture = cv2.warpPerspective(picture, transform, tuple(size), borderValue=70)
    light = cv2.resize(
        random.uniform(0.55, 0.95, (4, 3)).astype(np.float32), tuple(size), interpolation=cv2.INTER_CUBIC
    )
    picture = cv2.GaussianBlur(picture, (0, 0), random.uniform(0.7, 1.3))
    return np.ascontiguousarray(np.rot90(_grainy(picture * light, random, 5), int(random.integers(4))))


def showing_through(page: Picture, back: Picture, share: float, spread: float = 0) -> Picture:
    """The page on thin paper, which shows this share of its back's darkness, blurred by `spread` pixels."""
    darkness = 1 - back[:, ::-1].astype(np.float32) / 255
    seen: Picture = page * (1 - share * cv2.GaussianBlur(darkness, (0, 0), spread + 0.01))
    return seen.round().astype(np.uint8)


def _grainy(picture: Picture, random: np.random.Generator, grain: float) -> Picture:
    noisy: Picture = picture + grain * random.standard_normal(picture.shape, np.float32)
    return noisy.clip(0, 255).astype(np.uint8)


def copier_pdf(pictures: Iterable[Picture], dpi: int = 200) -> bytes:
    """One JPEG to a page."""
    with pypdfium2.PdfDocument.new() as document:
        for picture in pictures:
            height, width = (side * 72 / dpi for side in picture.shape)
            image = pypdfium2.PdfImage.new(document)
            image.load_jpeg(io.BytesIO(jpeg(picture, 60)), inline=True)
            image.set_matrix(pypdfium2.PdfMatrix().scale(width, height))
            page = document.new_page(width, height)
            page.insert_obj(image)
            page.gen_content()
        document.save(out := io.BytesIO())
    return out.getvalue()
