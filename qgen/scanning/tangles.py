"""Finds a digit that was struck out or written over. The recogniser sees through both, but its strokes fork more."""

from collections import defaultdict
from dataclasses import dataclass

import cv2
import numpy as np

from qgen.scanning.decoding import PlacedDigit
from qgen.scanning.pictures import Picture, scaled

_HEIGHT = 72
_MOST_FORKS = {"0": 1, "1": 2, "2": 2, "3": 2, "4": 2, "5": 1, "6": 2, "7": 3, "8": 3, "9": 2}
"""In nine of ten digits as people write them. Two strokes that cross make two forks."""
_NEIGHBOURS = np.array([[128, 1, 2], [64, 0, 4], [32, 16, 8]], np.float32)
"""Gives each pixel a number from 0 to 255, with a bit for each neighbour that is ink, clockwise from the one above."""
_BITS = (np.arange(256)[:, None] >> np.arange(8)) & 1
_IS_ON_ONE_EDGE = (np.roll(_BITS, -1, axis=1) > _BITS).sum(axis=1) == 1
_IS_TIP = _IS_ON_ONE_EDGE & (_BITS.sum(axis=1) <= 2)


@dataclass(frozen=True)
class Tangle:
    """A connected piece of writing, and the digits that were read in it."""

    digits: str
    chance: float
    spare_forks: int
    """How many more it has than those digits account for."""


def tangles(line: Picture, digits: list[PlacedDigit]) -> list[Tangle]:
    is_ink = (cv2.GaussianBlur(scaled(line, _HEIGHT / line.shape[0]), (0, 0), 0.6) < 135).astype(np.uint8)
    count, labels, stats, _ = cv2.connectedComponentsWithStats(is_ink)
    tall = [label for label in range(1, count) if stats[label, 3] > 0.4 * stats[1:, 3].max()]
    held = defaultdict(list)
    for digit in digits if tall else ():
        beyond = np.abs(stats[tall, 0] + stats[tall, 2] / 2 - digit.across * _HEIGHT)
        held[tall[int(np.argmin(np.maximum(beyond - stats[tall, 2] / 2, 0) + beyond / 20))]].append(digit)
    thin = _thinned(is_ink)
    tips = np.bincount(labels[(thin > 0) & _IS_TIP[_neighbours(thin)]], minlength=count)
    found = []
    for label, own in held.items():
        forks = int(tips[label]) + 2 * _loops(labels == label) - 2
        usual = sum(_MOST_FORKS[digit.text] for digit in own) + 2 * (len(own) - 1)
        found.append(Tangle("".join(digit.text for digit in own), min(digit.chance for digit in own), forks - usual))
    return found


def _loops(is_ink: Picture) -> int:
    outlines, family = cv2.findContours(is_ink.astype(np.uint8), cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    return sum(cv2.contourArea(hole) > 3 for hole, kin in zip(outlines, family[0], strict=True) if kin[3] >= 0)


def _neighbours(is_ink: Picture) -> Picture:
    return cv2.filter2D(is_ink, -1, _NEIGHBOURS, borderType=cv2.BORDER_CONSTANT)


def _thinned(is_ink: Picture) -> Picture:
    """Strokes one pixel wide, by Zhang and Suen's method. OpenCV has it only in a build that rapidocr does not take."""
    north, east, south, west = _BITS[:, ::2].T
    is_spare = _IS_ON_ONE_EDGE & (_BITS.sum(axis=1) >= 3) & (_BITS.sum(axis=1) <= 6)
    thin = is_ink.copy()
    for is_kept in [east & south & (north | west), north & west & (east | south)] * 7:
        thin[(is_spare & (is_kept == 0))[_neighbours(thin)]] = 0
    return thin
