"""ziamath lays every row out twice, first to find how tall its brackets must be, and so the rows inside it four times,
and so on. Most rows have nothing to stretch, and are spared that here. The result is the same.
"""

from functools import cache
from typing import Any
from xml.etree.ElementTree import Element

_NEVER_STRETCHED = frozenset("+−=×·⋅,.′<>≤≥")


@cache
def measure_only_rows_that_stretch() -> None:
    from ziamath.nodes.mrow import Mrow

    measure = Mrow._get_height_nostretch

    def height(row: Any, line: list[Element], **options: Any) -> Any:
        return measure(row, line, **options) if any(map(_may_stretch, line)) else (0, 0)

    Mrow._get_height_nostretch = height


def _may_stretch(node: Element) -> bool:
    """Whether it has a sign that may take its height from the row that it is in. An inner row has its own height."""
    if node.tag == "mo" or (node.tag == "mi" and not (node.text or "").isalnum()):
        return node.get("stretchy", "false" if node.text in _NEVER_STRETCHED else "true") != "false"
    return node.tag != "mrow" and any(map(_may_stretch, node))
