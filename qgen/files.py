"""Reading and writing files safely: bounded reads, whole writes, and CSV that a spreadsheet cannot run."""

import csv
import hashlib
import io
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from qgen.errors import Place, QgenError

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_PLAIN_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}")
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, refused when it is longer than `limit` bytes."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise QgenError(f"cannot be read ({error.strerror}). Check the path.", Place(str(path))) from None
    if len(data) > limit:
        raise QgenError(f"is larger than the limit of {limit // 1_000_000} MB.", Place(str(path)))
    return data


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft path to write to. It takes the place of `path` in one move, and only if the writing ends well."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield draft
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise QgenError(
            f"cannot be written ({error.strerror}). Close it if another program has it open, or choose another folder.",
            Place(str(path)),
        ) from None


def write_whole(path: Path, content: str | bytes) -> None:
    """Write a file so that it appears whole or not at all."""
    with replacing(path) as draft:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)


def csv_bytes(rows: Iterable[Sequence[str]]) -> bytes:
    """CSV as Excel opens it: UTF-8 with a byte-order mark, and an apostrophe before whatever could be a formula."""
    out = io.StringIO()
    csv.writer(out).writerows([_as_text(cell) for cell in row] for row in rows)
    return out.getvalue().encode("utf-8-sig")


def _as_text(cell: str) -> str:
    risky = cell.startswith(("\t", "\r")) or cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if risky and not _NUMBER.fullmatch(cell) else cell


def safe_name(student_id: str) -> str:
    """A file name of this id's own. A plain id is its own name; any other gets a readable part and a hash."""
    if _PLAIN_NAME.fullmatch(student_id) and not _WINDOWS_DEVICE.fullmatch(student_id):
        return student_id
    readable = re.sub(r"[^A-Za-z0-9]+", "-", student_id).strip("-")[:40] or "id"
    return f"{readable}~{hashlib.sha256(student_id.encode()).hexdigest()[:10]}"
