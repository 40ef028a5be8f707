"""Compresses a PDF's streams in place of WeasyPrint's writer, pydyf."""

import zlib
from typing import Any

from qgen.render.pdf.weasyprint_internals.stencils import content_of

_LEVEL = 1


def compress_quickly(pdf: Any) -> None:
    """Left to itself, pydyf compresses at the slowest level, which takes a tenth of the whole time and saves little."""
    for stream in pdf.objects:
        if getattr(stream, "compress", False):
            stream.stream, stream.compress = [zlib.compress(content_of(stream), _LEVEL)], False
            stream.extra["Filter"] = "/FlateDecode"
