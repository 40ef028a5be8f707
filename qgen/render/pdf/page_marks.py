"""Finds the places to write on a finished PDF, and stamps each page with its codes and corner squares.

A template marks a place with `<a data-region="Q1a">`. That is printed as a link, since any engine records where a link
is, and the link is then read and taken out.
"""

import io
import re
from typing import Any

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

_SCHEME = "qgen-region:"
_POINTS_PER_MM = 72 / 25.4
_SMALLEST_REGION = 2.0
"""In mm. A stylesheet that knows nothing of regions leaves them with no size."""
_LAYOUT_COMMENT = re.compile(rb"\n%qgen-layout (.*)\n")


def with_region_links(html: str) -> str:
    return html.replace(' data-region="', f' href="{_SCHEME}')


def with_page_marks(pdf: bytes, record: Record, paper: Paper, stamp: str, has_codes_at_left: bool) -> bytes:
    """The paper, ready to be scanned. It keeps `stamp` and its own layout in comments, where a later run can look.

    A paper that lacks an item's region is from a user's templates, whose margins may have no room. It gets no marks.
    """
    import pikepdf

    with pikepdf.open(io.BytesIO(pdf)) as document:
        pages = list(document.pages)
        sizes = [(_mm(page.mediabox[2]), _mm(page.mediabox[3])) for page in pages]
        regions = [region for number, page in enumerate(pages, 1) for region in _take_regions(page, number)]
        comments = f"%{stamp}\n"
        if {item.name for item in paper.items} <= {region.item for region in regions if region.takes_answer}:
            layout = layout_of(record, paper, sizes, regions, has_codes_at_left)
            comments += f"%qgen-layout {layout.as_line()}\n"
            for number, page in enumerate(pages, 1):
                marks = _marks(PageCode(exam_token(record), layout.token, number), layout)
                in_mm = f"{_POINTS_PER_MM:.6f} 0 0 {-_POINTS_PER_MM:.6f} 0 {page.mediabox[3]} cm"
                page.contents_add(b"q\n", prepend=True)
                page.contents_add(f"\nQ q {in_mm} 0 g {marks} Q\n".encode())
        document.save(out := io.BytesIO(), deterministic_id=True, fix_metadata_version=False)
    body, keyword, end = out.getvalue().rpartition(b"startxref")
    return body + comments.encode() + keyword + end


def printed_layout(pdf: bytes) -> Layout | None:
    """What `with_page_marks` found on this paper."""
    match = _LAYOUT_COMMENT.search(pdf)
    return Layout.from_line(match[1]) if match else None


def _mm(points: Any) -> float:
    return round(float(points) / _POINTS_PER_MM, 1)


def _take_regions(page: Any, number: int) -> list[Region]:
    """An engine may give a link once for its element and again for each thing inside it. The largest is the region."""
    found, others = [], []
    for annotation in page.get("/Annots", ()):
        address = str(annotation.get("/A", {}).get("/URI", ""))
        if not address.startswith(_SCHEME):
            others.append(annotation)
            continue
        left, y0, right, y1 = annotation.Rect
        place = _mm(left), _mm(page.mediabox[3] - max(y0, y1)), _mm(right - left), _mm(abs(y1 - y0))
        found.append(Region(number, address.removeprefix(_SCHEME), *place))
    page.Annots = others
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
