"""The few ways in which the store touches the disk."""

import hashlib
import os
import shutil
from contextlib import suppress
from itertools import count
from pathlib import Path

PRIVATE = ".qgen"
"""The subfolder for the store's own files: the lock, the list of what qgen wrote, and unfinished work."""


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def file_digest(path: Path) -> str:
    """Empty where there is no such file."""
    if not path.is_file():
        return ""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def write_flushed(path: Path, content: bytes) -> None:
    """Write a file that is whole or absent, even after a power cut."""
    part = path.with_name(f"{path.name}.part")
    path.parent.mkdir(parents=True, exist_ok=True)
    with part.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    part.replace(path)


def flush_folder(path: Path) -> None:
    """Make the renames in a folder last. Windows and some network drives cannot be asked to."""
    with suppress(OSError):
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def keep_copy(path: Path, copy: Path) -> None:
    """A second name for the file, or a real copy on a drive that has no hard links."""
    copy.parent.mkdir(exist_ok=True)
    try:
        os.link(path, copy)
    except OSError:
        write_flushed(copy, path.read_bytes())


def clear(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)


def unused_name(path: Path, label: str) -> Path:
    """For exam.json and `old`, the first of exam.old-1.json, exam.old-2.json and so on that is free."""
    names = (path.with_stem(f"{path.stem}.{label}-{number}") for number in count(1))
    return next(name for name in names if not os.path.lexists(name))
