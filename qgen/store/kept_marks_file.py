"""The file of qgen's own marks, which only saves time. One that cannot be trusted, read or written is passed over."""

import hashlib
import os
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

from pydantic import ConfigDict, TypeAdapter

from qgen.decisions.kept_marks import KeptMarks
from qgen.errors import QgenError
from qgen.files import read_bytes
from qgen.resources import LOADED_AT, PACKAGE, TEMPLATES
from qgen.store.disk import PRIVATE, write_flushed

KEPT_MARKS_NAME = f"{PRIVATE}/own-marks.jsonl"
"""Its first line is a digest of the second, and of the program that wrote it."""
_MAX_SIZE = 500_000_000


def read_kept_marks(results: Path) -> KeptMarks:
    with suppress(QgenError, OSError, ValueError):
        seal, _, content = read_bytes(results / KEPT_MARKS_NAME, _MAX_SIZE).partition(b"\n")
        if seal == _seal(content):
            return _json_form().validate_json(content)[0]
    return KeptMarks()


def write_kept_marks(results: Path, kept: KeptMarks) -> None:
    """The folder must be locked."""
    with suppress(OSError, ValueError):
        content = _json_form().dump_json((kept,), warnings="error")
        write_flushed(results / KEPT_MARKS_NAME, _seal(content) + b"\n" + content)


@cache
def _json_form() -> TypeAdapter[tuple[KeptMarks]]:
    """Pydantic takes no settings for a dataclass that stands alone."""
    return TypeAdapter(tuple[KeptMarks], config=ConfigDict(ser_json_inf_nan="constants"))


def _seal(content: bytes) -> bytes:
    return b'"%b"' % hashlib.sha256(_program_digest() + content).hexdigest().encode()


@cache
def _program_digest() -> bytes:
    """Of Python's version, every library's, qgen's source, and the font that decides how a note writes a symbol.

    If qgen has been upgraded while this process runs, it is one that no other process has.
    """
    digest = hashlib.sha256(f"{sys.version} {sys.platform}".encode())
    libraries = {path.name for folder in sys.path for path in Path(folder).glob("*.dist-info")}
    digest.update(ascii(sorted(libraries)).encode())
    for source in (*sorted(PACKAGE.rglob("*.py")), TEMPLATES / "fonts/regular.ttf"):
        digest.update(source.read_bytes() if source.stat().st_mtime < LOADED_AT else os.urandom(16))
    return digest.digest()
