"""Files that are dropped on the page. Each drop is kept in a folder of its own, under `uploads`."""

import os
import re
import shutil
from collections.abc import Sequence
from itertools import count
from pathlib import Path, PureWindowsPath
from typing import IO
from zipfile import BadZipFile, ZipFile

from qgen.errors import Place, QgenError
from qgen.home.course_folder import CourseFolder
from qgen.store.disk import unused_name
from qgen.store.share_file import SHARE_NAME

MAX_UPLOAD = 1_000_000_000
"""The bytes of one drop."""
MAX_FILES = 1_000
_TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")

Upload = tuple[str, IO[bytes]]
"""A file's name, as the browser gave it, and its content."""


def is_table(name: str) -> bool:
    return name.lower().endswith(_TABLE_ENDINGS)


def is_share(content: IO[bytes]) -> bool:
    """Whether it is a zip with a marker's share in it."""
    try:
        with ZipFile(content) as archive:
            return any(PureWindowsPath(name).name == SHARE_NAME for name in archive.namelist())
    except (BadZipFile, NotImplementedError, ValueError):
        return False
    finally:
        content.seek(0)


def uploads_folder(course: CourseFolder, purpose: str) -> Path:
    return course.path / "uploads" / purpose


def keep(course: CourseFolder, purpose: str, uploads: Sequence[Upload]) -> list[Path]:
    """They are on disk when this returns. A drop that is cut short leaves none."""
    if not uploads:
        raise QgenError("Choose a file first.")
    parent = uploads_folder(course, purpose)
    if not course.holds(parent):
        raise QgenError("this leads out of the course's folder, so nothing is saved there.", Place(str(parent)))
    folder = next(parent / str(number) for number in count(1) if not (parent / str(number)).exists())
    unfinished, names = parent / ".unfinished", []
    try:
        shutil.rmtree(unfinished, ignore_errors=True)
        unfinished.mkdir(parents=True)
        for name, content in uploads:
            path = unfinished / _plain_name(name)
            path = unused_name(path, "also") if path.exists() else path
            with path.open("xb") as file:
                shutil.copyfileobj(content, file)
                file.flush()
                os.fsync(file.fileno())
            names.append(path.name)
        unfinished.rename(folder)
    except OSError as error:
        raise QgenError(f"cannot be written ({error.strerror}), so nothing was saved.", Place(str(parent))) from None
    return [folder / name for name in names]


def _plain_name(given: str) -> str:
    """One that every system allows, and that names no other folder."""
    path = PureWindowsPath(re.sub(r'[\x00-\x1f<>:"|?*]', "-", given))
    stem = path.stem.strip(". ")[:60] or "file"
    is_device = re.fullmatch(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", stem, re.IGNORECASE)
    return f"{'file-' if is_device else ''}{stem}{path.suffix[:10].rstrip('. ')}"
