"""Image files that lie beside a question or an exam file."""

import io
from pathlib import Path, PurePosixPath, PureWindowsPath
from xml.etree.ElementTree import ParseError, fromstring

from qgen.errors import QgenError
from qgen.files import read_bytes

_MAX_SIZE = 10_000_000
IMAGE_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}


def media_type(name: str) -> str:
    suffix = PurePosixPath(name).suffix.lower()
    if suffix not in IMAGE_TYPES:
        raise QgenError(f"'{name}' is not a PNG, JPEG or SVG file. Save it as one of those.")
    return IMAGE_TYPES[suffix]


def read_image(folder: Path, name: str) -> bytes:
    """An image in or under `folder`. No other file on the machine can be reached."""
    path, kind = folder / name, media_type(name)
    if PureWindowsPath(name).anchor or "://" in name or not path.resolve().is_relative_to(folder.resolve()):
        raise QgenError(f"the image '{name}' must be a file in this file's folder, or in a folder under it.")
    try:
        data = read_bytes(path, _MAX_SIZE)
    except QgenError as error:
        raise QgenError(f"the image '{name}' {error.cause}") from None
    # A damaged image would be left off the paper without a word.
    if not (_is_svg(data) if kind == "image/svg+xml" else _is_bitmap(data)):
        raise QgenError(f"the image '{name}' is damaged, or is not what its name says. Save it again.")
    return data


def _is_svg(data: bytes) -> bool:
    try:
        return fromstring(data).tag.endswith("svg")
    except (ParseError, ValueError, LookupError):
        return False


def _is_bitmap(data: bytes) -> bool:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(data), formats=["PNG", "JPEG"]) as image:
            image.load()
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        return False
    return True
