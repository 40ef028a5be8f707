"""The name of an item: Q2b is part (b) of question 2, and Q2b3 is the third box of that part."""

import re
from collections.abc import Iterable
from string import digits

_ITEM = re.compile(r"Q(\d+)([a-z])(\d*)")


def item_place(item: str) -> tuple[int, str, int]:
    """Its question's number, its part's letter and its box, which is 0 in a part with one. Items sort by this."""
    found = _ITEM.fullmatch(item)
    assert found, item
    return int(found[1]), found[2], int(found[3] or 0)


def whole_part(item: str) -> str:
    """Q2b for Q2b3, and for Q2b itself."""
    return item.rstrip(digits)


def with_whole_parts(items: Iterable[str]) -> list[str]:
    """The items, with Q2b before Q2b1. An answer file may hold all the numbers of a part under that name."""
    return list(dict.fromkeys(name for item in items for name in (whole_part(item), item)))
