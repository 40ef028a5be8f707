"""The pages of a paper as they were printed, before anyone wrote on them."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np

from qgen.exam.page_layout import Layout
from qgen.render.pdf.page_marks import printed_layout
from qgen.scanning.pictures import Picture, cut_out, printed_page

_FOOT = 14
"""In mm. It holds the line that numbers a page, which stays where it is when the rest moves."""


@dataclass(frozen=True)
class PrintedPaper:
    """All that reading may know about a paper."""

    layout: Layout
    pdf: Path
    """A printing of the same paper, which may have another layout."""
    units: Mapping[str, tuple[str, ...]]
    """For each item that asks for a number, the spellings of its unit."""

    def page(self, number: int, pixels_per_mm: int) -> Picture:
        """If the paper has been laid out again, what is printed around each box is moved to where that box was."""
        pdf = self.pdf.read_bytes()
        now = printed_layout(pdf)
        width, height = (round(side * pixels_per_mm) for side in self.layout.sizes[number - 1])
        if now == self.layout:
            return cut_out(printed_page(pdf, number, pixels_per_mm), 0, 0, width, height)
        moved = {region.name: region for region in now.regions} if now else {}
        boxes = [box for box in self.layout.regions if box.page == number and box.is_box and box.name in moved]
        boxes.sort(key=lambda box: box.y)
        pages = {page: printed_page(pdf, page, pixels_per_mm) for page in {moved[box.name].page for box in boxes}}
        between = (round((upper.y + upper.height + lower.y) / 2 * pixels_per_mm) for upper, lower in pairwise(boxes))
        picture, foot = np.full((height, width), 255, np.uint8), _FOOT * pixels_per_mm
        for box, (top, bottom) in zip(boxes, pairwise([0, *between, height]), strict=False):
            new = moved[box.name]
            across, down = round((new.x - box.x) * pixels_per_mm), round((new.y - box.y) * pixels_per_mm)
            if top < bottom:
                picture[top:bottom] = cut_out(pages[new.page], across, top + down, width, bottom - top)
            picture[-foot:] = cut_out(pages[new.page], 0, height - foot, width, foot)
        return picture
