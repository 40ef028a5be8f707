"""A question's figures as image files, since learning systems strip SVG out of a question."""

import hashlib
import io
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath
from typing import TYPE_CHECKING

from qgen.authoring.figure import Drawing, Image
from qgen.authoring.images import printable_image
from qgen.errors import QgenError
from qgen.figures.registry import paint
from qgen.figures.svg import to_svg
from qgen.model.variant import Variant
from qgen.render.html.templates import Templates
from qgen.render.maths.typesetting import data_uri
from qgen.render.pdf.press import Press

if TYPE_CHECKING:
    from PIL.Image import Image as Bitmap

_SCREEN_DPI = 96
_SHARPNESS = 2
_MM = 1 / 25.4
_MARGIN = 30
"""Millimetres. The stylesheet's page numbers fall in it, and are cut off with it."""
_PAGE = (
    f"<style>@page {{ size: 250mm 260mm; margin: {_MARGIN}mm }} body {{ margin: 0 }} "
    "img { max-width: 185mm; max-height: 190mm }</style>"
)
_BORDER = 8
_GREYS = 16


@dataclass(frozen=True)
class Picture:
    data: bytes
    suffix: str
    width: int | None
    """In a browser's pixels, at which it has the size that it has on paper."""

    @cached_property
    def name(self) -> str:
        """Students can see it, so it says nothing of the question or the variant."""
        return f"figure-{hashlib.sha256(self.data).hexdigest()[:16]}{self.suffix}"


class Camera:
    """Takes each different figure once. It loads the PDF library only for a figure that needs it."""

    def __init__(self) -> None:
        self._taken: dict[str, Picture] = {}

    def picture(self, figure: Drawing | Image, variant: Variant) -> Picture:
        if isinstance(figure, Drawing):
            canvas = paint(figure, variant)
            assert canvas is not None
            return self.take(to_svg(canvas), is_grey=True)
        if figure.media_type == "image/svg+xml":
            width = f' style="width:{figure.width:g}mm"' if figure.width else ""
            return self.take(
                f'<img{width} src="{data_uri(*printable_image(figure.data_for(variant.printable), figure.name))}">',
                is_grey=False,
            )
        pixels = round(figure.width * _MM * _SCREEN_DPI) if figure.width else None
        return Picture(figure.data, PurePosixPath(figure.name).suffix.lower(), pixels)

    @cached_property
    def _press(self) -> Press:
        try:
            return Press(Templates())
        except QgenError as error:
            raise QgenError(f"this exam's figures are drawn by way of PDF, and {error.cause}") from None

    def take(self, html: str, *, is_grey: bool) -> Picture:
        """A picture of one drawing or image, which is given as HTML."""
        if html not in self._taken:
            bitmap = _trimmed(_rendered(self._press.pdf(_PAGE + html)))
            (_few_greys(bitmap) if is_grey else bitmap).save(
                out := io.BytesIO(), "PNG", dpi=(_SCREEN_DPI * _SHARPNESS,) * 2
            )
            self._taken[html] = Picture(out.getvalue(), ".png", round(bitmap.width / _SHARPNESS))
        return self._taken[html]


def _rendered(pdf: bytes) -> "Bitmap":
    import pypdfium2  # it is slow to import, and grading needs the rest of this package

    with pypdfium2.PdfDocument(pdf) as document:
        page = document[0].render(scale=_SCREEN_DPI * _SHARPNESS / 72, crop=((_MARGIN - 1) * _MM * 72,) * 4)
        bitmap: Bitmap = page.to_pil().convert("RGB")
    return bitmap


def _trimmed(bitmap: "Bitmap") -> "Bitmap":
    from PIL import ImageChops, ImageOps

    return ImageOps.expand(bitmap.crop(ImageChops.invert(bitmap).getbbox()), _BORDER, "white")


def _few_greys(bitmap: "Bitmap") -> "Bitmap":
    """A far smaller file, which counts when every variant has its own and a site limits uploads."""
    step = 255 // (_GREYS - 1)
    indexed = bitmap.convert("L").point(lambda grey: round(grey / step))
    indexed.putpalette([level * step for level in range(_GREYS) for _ in "RGB"])
    return indexed
