"""Reading and writing files safely: bounded reads, whole writes, and CSV that a spreadsheet cannot run."""

import codecs
import csv
import hashlib
import io
import os
import re
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import islice
from pathlib import Path

from qgen.arithmetic import PLAIN_NUMBER
from qgen.errors import Place, QgenError

_PIECE = 1 << 20
"""A read sets aside all the memory that it is asked for, however short the file."""
_PLAIN_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}")
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, refused when it is longer than `limit` bytes."""
    try:
        with path.open("rb") as file:
            pieces = iter(partial(file.read, _PIECE), b"")
            data = b"".join(islice(pieces, limit // _PIECE + 1))
    except OSError as error:
        raise QgenError(f"cannot be read ({error.strerror}). Check the path.", Place(str(path))) from None
    if len(data) > limit:
        raise QgenError(f"is larger than the limit of {limit // 1_000_000} MB.", Place(str(path)))
    return data


def write_whole(path: Path, content: str | bytes) -> None:
    """Write a file so that it appears whole or not at all."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(content.encode() if isinstance(content, str) else content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise QgenError(
            f"cannot be written ({error.strerror}). Close it if another program has it open, or choose another folder.",
            Place(str(path)),
        ) from None


def can_write_in(folder: Path) -> bool:
    """Found by trying, since on Windows `os.access` calls every folder writable, and `tempfile` believes it."""
    trial = folder / f".trial.{os.getpid()}.part"
    try:
        trial.write_bytes(b"")
        trial.unlink()
    except OSError:
        return False
    return True


def refuse_to_replace(path: Path, advice: str) -> None:
    if path.exists():
        raise QgenError(f"this is already here, and is left as it is. {advice}", Place(str(path)))


def csv_bytes(rows: Iterable[Sequence[str]]) -> bytes:
    """CSV as Excel opens it: UTF-8 with a byte-order mark, and an apostrophe before whatever could be a formula."""
    return codecs.BOM_UTF8 + csv_lines(rows)


def csv_lines(rows: Iterable[Sequence[str]]) -> bytes:
    """To add to such a table."""
    out = io.StringIO()
    csv.writer(out).writerows([_as_text(cell) for cell in row] for row in rows)
    return out.getvalue().encode()


def _as_text(cell: str) -> str:
    risky = cell.startswith(("\t", "\r")) or cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if risky and not PLAIN_NUMBER.fullmatch(cell) else cell


def safe_names(student_ids: Iterable[str]) -> dict[str, str]:
    """A file name for each id, which no other shares even where the file system ignores letter case.

    A plain id is its own name. Any other gets a readable part and a hash.
    """
    names, taken = {}, set()
    for student_id in student_ids:
        name = student_id
        if not _PLAIN_NAME.fullmatch(name) or _WINDOWS_DEVICE.fullmatch(name) or name.casefold() in taken:
            readable = re.sub(r"[^A-Za-z0-9]+", "-", name).strip("-")[:40] or "id"
            name = f"{readable}~{hashlib.sha256(name.encode()).hexdigest()[:10]}"
        names[student_id] = name
        taken.add(name.casefold())
    return names
