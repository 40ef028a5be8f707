"""What both engines do to a document's HTML, and to the files that it loads."""

import re
from pathlib import Path

_UNIT = re.compile("\u00a0[A-Za-zµ²³·]*/[A-Za-zµ²³·/]+")
_MEDIA_TYPES = {".css": "text/css; charset=utf-8", ".svg": "image/svg+xml"}


def unbroken_units(html: str) -> str:
    """A word joiner keeps a line from breaking at the slash of a unit after its number, as in 18 kN/m³."""
    return _UNIT.sub(lambda unit: unit[0].replace("/", "/\u2060"), html)


def media_type(path: Path) -> str:
    """A font or a bitmap needs none, since an engine tells those by their content."""
    return _MEDIA_TYPES.get(path.suffix, "application/octet-stream")
