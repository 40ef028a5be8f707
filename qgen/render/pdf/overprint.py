"""What an engine tells of a paper's pages before their PDF is finished, and what it is then given to add to them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

REGION_LINK = "qgen-region:"
"""How the address starts, of a link that only marks a place. An engine leaves those out of an overprinted PDF."""

Link = tuple[str, tuple[float, float, float, float]]
"""The rest of such an address; and the link's left, top, right and bottom, in points from the top left."""


@dataclass(frozen=True)
class LinkedPage:
    width: float
    height: float
    links: list[Link]


@dataclass(frozen=True)
class Overprint:
    operators: list[str]
    """PDF's own, for each page, in points from its bottom left. There may be none."""
    comments: list[str]


Overprinter = Callable[[Sequence[LinkedPage]], Overprint]


def with_comments(pdf: bytes, comments: Sequence[str]) -> bytes:
    """They are lines near its end, where they move nothing that the file points to."""
    body, keyword, end = pdf.rpartition(b"startxref")
    return body + "".join(f"%{comment}\n" for comment in comments).encode() + keyword + end
