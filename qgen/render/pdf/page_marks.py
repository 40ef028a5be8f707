"""Finds the places to write on a laid-out paper, and gives each page its codes and corner squares.

A template marks a place with `<a data-region="Q1a">`. That is printed as a link, since any engine records where a link
is, and the link is then read and taken out.
"""

import re
from collections.abc import Sequence

from qgen.exam.page_layout import (
    CODE_SIDE,
    SQUARE_SIDE,
    Layout,
    PageCode,
    Region,
    exam_token,
    layout_of,
)
from qgen.exam.paper import Paper
from qgen.exam.record import Record
from qgen.render.pdf.overprint import REGION_LINK, LinkedPage, Overprint

_POINTS_PER_MM = 72 / 25.4
_SMALLEST_REGION = 2.0
"""In mm. A stylesheet that knows nothing of regions leaves them with no size."""
_LAYOUT_COMMENT = re.compile(rb"\n%qgen-layout (.*)\n")


def with_region_links(html: str) -> str:
    return html.replace(' data-region="', f' href="{REGION_LINK}')


def page_marks(record: Record, paper: Paper, has_codes_at_left: bool, pages: Sequence[LinkedPage]) -> Overprint:
    """What makes the paper ready to be scanned. It keeps its own layout in a comment, where a later run can look.

    A paper that lacks an item's region is from a user's templates, whose margins may have no room. It gets no marks.
    """
    regions = [region for number, page in enumerate(pages, 1) for region in _regions(page, number)]
    if not {item.name for item in paper.items} <= {region.item for region in regions if region.takes_answer}:
        return Overprint([], [])
    sizes = [(_mm(page.width), _mm(page.height)) for page in pages]
    layout = layout_of(record, paper, sizes, regions, has_codes_at_left)
    operators = []
    for number, page in enumerate(pages, 1):
        marks = _marks(PageCode(exam_token(record), layout.token, number), layout)
        operators.append(f"{_POINTS_PER_MM:.6f} 0 0 {-_POINTS_PER_MM:.6f} 0 {page.height:.4f} cm 0 g {marks}")
    return Overprint(operators, [f"qgen-layout {layout.as_line()}"])


def printed_layout(pdf: bytes) -> Layout | None:
    """What `page_marks` found on this paper."""
    match = _LAYOUT_COMMENT.search(pdf)
    return Layout.from_line(match[1]) if match else None


def _mm(points: float) -> float:
    return round(points / _POINTS_PER_MM, 1)


def _regions(page: LinkedPage, number: int) -> list[Region]:
    """An engine may give a link once for its element and again for each thing inside it. The largest is the region."""
    found = [
        Region(number, name, _mm(left), _mm(top), _mm(right - left), _mm(bottom - top))
        for name, (left, top, right, bottom) in page.links
    ]
    largest: dict[str, Region] = {}
    for region in found:
        known = largest.get(region.name)
        is_larger = known is None or region.width * region.height > known.width * known.height
        if is_larger and min(region.width, region.height) >= _SMALLEST_REGION:
            largest[region.name] = region
    return list(largest.values())


def _marks(code: PageCode, layout: Layout) -> str:
    """PDF operators, in mm from the top left of the page."""
    matrix = code.matrix()
    dark = ((y, stretch) for y, row in enumerate(matrix) for stretch in re.finditer(b"\1+", row))
    bars = " ".join(f"{stretch.start()} {y} {len(stretch[0])} 1 re" for y, stretch in dark)
    module = CODE_SIDE / len(matrix)
    codes = [
        f"q {module:.5f} 0 0 {module:.5f} {x:.1f} {y:.1f} cm {bars} f Q" for x, y in layout.code_corners(code.page)
    ]
    half = SQUARE_SIDE / 2
    squares = [
        f"{x - half:.1f} {y - half:.1f} {SQUARE_SIDE} {SQUARE_SIDE} re f" for x, y in layout.square_centres(code.page)
    ]
    return " ".join((*codes, *squares))
