"""Where things are on a printed paper, and the codes that say which page is which.

Lengths are in mm from the top left of the page, and pages count from 1.
"""

import base64
import hashlib
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import astuple, dataclass

from qgen.exam.paper import Paper
from qgen.exam.record import Record

CODE_SIDE = 11.0
SQUARE_SIDE = 4.0
_INSET = 6.0
"""From the edge of the page to its marks. No printer reaches the very edge."""
_A4_WIDTH, _LETTER_HEIGHT = 210.0, 279.4
"""The size of the part of a sheet that A4 and Letter share."""
_CODE = re.compile("Q([A-Z2-7]{4})([A-Z2-7]{8})([0-9A-Z]{2})")
_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"

Point = tuple[float, float]


@dataclass(frozen=True)
class Region:
    """A place to write. `Q1a` is an answer box, `Q1b:C` a box to tick, and `Q1d:2C` one in row 2 of a grid.

    `Q1a:working` is room for working, `Q1c:written` is the line that asks for a written answer, and
    `name` the line for the student's name.
    """

    page: int
    name: str
    x: float
    y: float
    width: float
    height: float

    @property
    def item(self) -> str:
        return self.name.partition(":")[0]

    @property
    def role(self) -> str:
        """Empty for an answer box."""
        return self.name.partition(":")[2]

    @property
    def takes_answer(self) -> bool:
        return self.name != "name" and self.role != "working"

    @property
    def is_box(self) -> bool:
        """Whether it has a printed frame, to write in or to tick."""
        return self.takes_answer and self.role != "written"


@dataclass(frozen=True)
class Layout:
    """One printing of one paper. Other templates or fonts would give the same paper another layout."""

    paper_id: str
    token: str
    """What its pages' codes call it."""
    sizes: tuple[Point, ...]
    """The width and height of each page."""
    regions: tuple[Region, ...]
    has_codes_at_left: bool = False
    """Both in the left margin, where A4 on Letter does not cut them. Otherwise they are in opposite corners."""

    def code_corners(self, page: int) -> tuple[Point, Point]:
        """The top left corner of the upper code, and of the lower."""
        (width, height), (across, down) = self.sizes[page - 1], self._cut_off(page)
        left, top = _INSET + across / 2, _INSET + down
        return (left, top), (left if self.has_codes_at_left else width - left - CODE_SIDE, height - top - CODE_SIDE)

    def square_centres(self, page: int) -> tuple[Point, Point]:
        """The black squares are in the two corners that have no code. They keep above and below the text."""
        (width, height), (across, down) = self.sizes[page - 1], self._cut_off(page)
        left, top = _INSET + (across + SQUARE_SIDE) / 2, max(_INSET + SQUARE_SIDE / 2, _INSET + down / 2)
        return (width - left, top), (width - left if self.has_codes_at_left else left, height - top)

    def _cut_off(self, page: int) -> Point:
        """How much of its width and height the marks allow the page to lose, on paper of the other size."""
        width, height = self.sizes[page - 1]
        return (max(width - _A4_WIDTH, 0), max(height - _LETTER_HEIGHT, 0)) if self.has_codes_at_left else (0, 0)

    def as_line(self) -> str:
        return json.dumps(astuple(self), separators=(",", ":"))

    @staticmethod
    def from_line(line: str | bytes) -> "Layout":
        paper_id, token, sizes, regions, *rest = json.loads(line)
        return Layout(paper_id, token, tuple(map(tuple, sizes)), tuple(Region(*region) for region in regions), *rest)


@dataclass(frozen=True)
class PageCode:
    """What both of a page's QR codes say. The tokens are hashes, and give away neither a student nor a key."""

    exam: str
    token: str
    page: int

    @property
    def text(self) -> str:
        """Fifteen characters, which the smallest QR code holds even with a quarter of it damaged."""
        page = _DIGITS[self.page // 36] + _DIGITS[self.page % 36]
        return f"Q{self.exam}{self.token}{page}"

    def matrix(self) -> tuple[bytearray, ...]:
        """The rows of its QR code, with 1 for a dark square."""
        import segno

        # The text is a hash, so choosing among the masks would take time and gain nothing.
        return segno.make_qr(self.text, error="q", version=1, mask=2, boost_error=False).matrix

    @staticmethod
    def from_text(text: str) -> "PageCode | None":
        match = _CODE.fullmatch(text)
        return PageCode(match[1], match[2], int(match[3], 36)) if match else None


def exam_token(record: Record) -> str:
    title = record.settings.title if record.first_title is None else record.first_title
    return _token([record.settings.seed, title])[:4]


def layout_of(
    record: Record, paper: Paper, sizes: Sequence[Point], regions: Sequence[Region], has_codes_at_left: bool
) -> Layout:
    """Its token changes with the paper's questions and with any box's or code's place, and outlasts a rekey."""
    editions = [set_question.edition for set_question in paper.questions]
    places = [list(vars(region).values()) for region in regions]
    codes = ["codes at left"] if has_codes_at_left else []
    token = _token([record.settings.seed, paper.student.id, editions, sizes, places, *codes])[:8]
    return Layout(paper.student.id, token, tuple(sizes), tuple(regions), has_codes_at_left)


def layouts_in(record: Record, layouts: Iterable[Layout]) -> Iterator[Layout]:
    """Those that are of this record's papers, and not of papers that a build with --force has replaced."""
    papers = {paper.student.id: paper for paper in record.papers}
    for layout in layouts:
        paper = papers.get(layout.paper_id)
        if paper and layout_of(record, paper, layout.sizes, layout.regions, layout.has_codes_at_left) == layout:
            yield layout


def _token(data: object) -> str:
    return base64.b32encode(hashlib.sha256(json.dumps(data).encode()).digest()).decode()
