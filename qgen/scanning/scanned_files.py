"""Opens what a scanner or a phone wrote, one sheet at a time."""

import ctypes
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from textwrap import shorten
from typing import Any

import numpy as np
import pypdfium2
from PIL import Image, ImageOps

from qgen.errors import Place, QgenError
from qgen.scanning.pictures import PIXELS_PER_MM, Picture, scaled

MAX_SHEETS = 5_000
MAX_PIXELS = 70_000_000
"""Of one sheet. A4 at 600 dpi has half as many."""
_LONGEST_SIDE = 3_300
"""In pixels. Anything larger is reduced to this."""
_LONGEST_NOTE = 200
_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP")
_OTHER_ARCHIVES = (b"PK\3\4", b"Rar!", b"7z\xbc\xaf", b"\x1f\x8b", b"BZh", b"\xfd7zXZ")
"""How they begin. A zip file gets this far only from inside another."""


@dataclass(frozen=True)
class Scan:
    picture: Picture
    detail: float
    """The scan's own pixels to each of the picture's. It is 0.5 for a scan of 100 dpi that is drawn at 200."""
    is_black_and_white: bool
    notes: tuple[str, ...] = ()
    """The words of each note or field on a PDF's page that the picture does not show."""


def count_sheets(path: Path) -> int:
    """It raises QgenError for a file that is damaged, locked or too long."""
    with _opened(path, Place(str(path))) as file:
        if isinstance(file, Image.Image):
            _refuse_huge(*file.size)
        else:
            _refuse_attached_scans(file)
        count = _frames(file) if isinstance(file, Image.Image) else len(file)
        if count > MAX_SHEETS:
            raise QgenError(f"has more than the limit of {MAX_SHEETS:,} pages. Split it.")
        return count


def read_scan(path: Path, number: int) -> Scan:
    """Sheets count from 1."""
    with _opened(path, Place(str(path), what=f"sheet {number}")) as file:
        if isinstance(file, Image.Image):
            return _from_image(file, number)
        file.init_forms()  # or what is typed in a form's fields would not be drawn
        return _from_pdf(file[number - 1])


@contextmanager
def _opened(path: Path, place: Place) -> Iterator[Any]:
    try:
        with path.open("rb") as file:
            start = file.read(1024)
    except OSError as error:
        raise QgenError(f"cannot be read ({error.strerror}). Check the path.", place) from None
    if start[4:8] == b"ftyp":
        raise QgenError("is a HEIC photograph or a film, which qgen cannot open. Save it as JPEG.", place)
    if start.startswith(_OTHER_ARCHIVES) or start[257:262] == b"ustar":
        raise QgenError("is an archive, but not a zip file of scans. Unpack it, and give the files.", place)
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            pypdfium2.PdfDocument(path) if b"%PDF-" in start else Image.open(path, formats=_FORMATS) as opened,
        ):
            yield opened
    except QgenError as error:
        raise error.at(place) from None
    except Image.DecompressionBombError:
        raise _too_many_pixels().at(place) from None
    except (pypdfium2.PdfiumError, OSError, ValueError, EOFError, SyntaxError, TypeError, LookupError) as error:
        if "password" in str(error).lower():
            raise QgenError("is locked with a password. Save a copy that has none.", place) from None
        raise QgenError("is damaged, or is not a PDF, TIFF, JPEG or PNG file. Scan it again.", place) from None


def _too_many_pixels() -> QgenError:
    return QgenError(f"has more than the limit of {MAX_PIXELS // 10**6} million pixels to a page. Scan it at 200 dpi.")


def _refuse_huge(width: int, height: int) -> None:
    if width * height > MAX_PIXELS:
        raise _too_many_pixels()


def _refuse_attached_scans(document: Any) -> None:
    """A portfolio has one page for a cover, and its scans attached."""
    for name in (document.get_attachment(index).get_name() for index in range(document.count_attachments())):
        if name.casefold().endswith((".pdf", ".jpg", ".jpeg", ".png", ".tif", ".tiff", ".zip")):
            raise QgenError(f"has files attached, such as {name}. Save them and its pages separately, and give those.")


def _unshown_notes(page: Any) -> Iterator[str]:
    """Once the page is drawn, all that could be drawn has an appearance. A sticky note's is only an icon."""
    raw = pypdfium2.raw
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        note = raw.FPDFPage_GetAnnot(page, index)
        kind, is_drawn = raw.FPDFAnnot_GetSubtype(note), raw.FPDFAnnot_HasKey(note, b"AP")
        words = _text_of(note, b"V" if kind == raw.FPDF_ANNOT_WIDGET else b"Contents")
        raw.FPDFPage_CloseAnnot(note)
        if kind in (raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP):
            continue
        if words and not (is_drawn and kind in (raw.FPDF_ANNOT_WIDGET, raw.FPDF_ANNOT_FREETEXT)):
            yield shorten(words, _LONGEST_NOTE, placeholder="…")
        elif kind == raw.FPDF_ANNOT_FILEATTACHMENT:
            yield "(an attached file)"
        elif not is_drawn and kind != raw.FPDF_ANNOT_WIDGET:
            yield "(a drawing)"


def _text_of(note: Any, key: bytes) -> str:
    size = pypdfium2.raw.FPDFAnnot_GetStringValue(note, key, None, 0)
    text = (ctypes.c_ushort * (size // 2))()
    pypdfium2.raw.FPDFAnnot_GetStringValue(note, key, text, size)
    return bytes(text).decode("utf-16-le", "replace").strip("\0 ")


def _frames(image: Image.Image) -> int:
    """The second frame of a phone's JPEG is a preview, and not a page. The count stops just past the limit."""
    if image.format == "MPO":
        return 1
    for count in range(1, MAX_SHEETS + 1):
        try:
            image.seek(count)
        except EOFError:
            return count
    return MAX_SHEETS + 1


def _from_image(image: Image.Image, number: int) -> Scan:
    image.seek(number - 1)
    _refuse_huge(*image.size)
    image.draft("L", (_LONGEST_SIDE // 2, _LONGEST_SIDE // 2) if max(image.size) > 2 * _LONGEST_SIDE else image.size)
    image = ImageOps.exif_transpose(image)
    if image.mode.startswith("I"):
        picture = (np.asarray(image) >> 8).astype(np.uint8)
    elif image.has_transparency_data:
        on_paper = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
        picture = np.asarray(on_paper.convert("L"))
    else:
        picture = np.asarray(image.convert("L"))
    factor = min(1, _LONGEST_SIDE / max(picture.shape))
    return Scan(scaled(picture, factor), 1 / factor, _has_no_greys(picture))


def _from_pdf(page: Any) -> Scan:
    images = list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))
    for image in images:
        _refuse_huge(*image.get_px_size())
    longest = max(page.get_size())
    # A phone's PDF may give a page any size at all, so a scan is drawn at about its own size in pixels.
    scans = [image for image in images if _area(image) > page.get_width() * page.get_height() / 2]
    own = max((max(image.get_px_size()) for image in scans), default=None)
    usual = max(297, longest * 25.4 / 72) * PIXELS_PER_MM if own is None else 297 * PIXELS_PER_MM
    side = min(max(own or usual, usual * 0.9), _LONGEST_SIDE)
    picture = page.render(side / longest, grayscale=True).to_numpy().copy()
    has_one_bit = bool(scans) and all(image.get_metadata().bits_per_pixel == 1 for image in scans)
    return Scan(picture, (own or side) / side, has_one_bit or _has_no_greys(picture), tuple(_unshown_notes(page)))


def _area(image: Any) -> float:
    left, bottom, right, top = image.get_bounds()
    return float((right - left) * (top - bottom))


def _has_no_greys(picture: Picture) -> bool:
    counts = np.bincount(picture[::3, ::3].ravel(), minlength=256)
    return bool(counts[40:215].sum() < 0.05 * counts[:40].sum())
