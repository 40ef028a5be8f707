"""exam.json on disk, read whole or in outline, and the earlier records that are kept beside it."""

import json
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from qgen.errors import Place, QgenError, if_damaged
from qgen.exam.record import FORMAT, RECORD_NAME, Json, Record, record_from_head, record_from_json, student_from_json
from qgen.files import read_bytes
from qgen.store.disk import file_digest, unused_name
from qgen.store.folder import Folder, open_folder
from qgen.store.journal import is_unfinished
from qgen.tables.student import Student

_MAX_SIZE = 2_000_000_000
_Read = TypeVar("_Read")


@dataclass(frozen=True)
class PaperOutline:
    student: Student
    questions: tuple[str, ...]
    """Their ids, in the paper's order."""
    exam_numbers: tuple[int, ...]
    """The number that each has in the exam file's order."""


@dataclass(frozen=True)
class Outline:
    """A record without its draws and keys: who had which questions. It is several times quicker to read."""

    head: Record
    """The record with no papers."""
    papers: tuple[PaperOutline, ...]


@contextmanager
def open_exam(path: Path, command: str, inputs: Iterable[Path] = ()) -> Iterator[tuple[Folder, Record]]:
    """The folder of an exam that has been built, locked, and its record."""
    if not (path / RECORD_NAME).is_file() and not is_unfinished(path):
        raise no_record(path)
    with open_folder(path, command, inputs) as folder:
        yield folder, read_record(path)


def no_record(folder: Path) -> QgenError:
    usual = f", such as output/{folder.stem}" if folder.suffix in (".yaml", ".yml") else ""
    cause = f"there is no {RECORD_NAME} here. Give the folder that `qgen build` wrote{usual}."
    return QgenError(cause, Place(str(folder)))


def read_record(folder: Path, name: str = RECORD_NAME) -> Record:
    return _read(folder, name, record_from_json)


def read_outline(folder: Path) -> Outline:
    return _read(folder, RECORD_NAME, outline_from_json)


def _read(folder: Path, name: str, from_json: Callable[[Json], _Read]) -> _Read:
    path = folder / name
    if not path.is_file():
        raise no_record(folder)
    place = Place(str(path))
    with if_damaged(path, "Restore a copy, or move it away and build again from the same exam file.", "the record"):
        data = json.loads(read_bytes(path, _MAX_SIZE))
        if data["format"] > FORMAT:
            raise QgenError(f"it has format {data['format']}, from a newer qgen. Upgrade qgen to open it.", place)
        return from_json(data)


def record_digest(folder: Path) -> str:
    """What results keep, to know which record they came from."""
    return file_digest(folder / RECORD_NAME)


def write_record(folder: Folder, content: bytes, *, keep_old: bool) -> Path | None:
    """Stage the record. Returns where the old one will be kept, if it differs and `keep_old` is set."""
    path, kept = folder.path / RECORD_NAME, None
    if keep_old and path.is_file() and (before := path.read_bytes()) != content:
        kept = unused_name(path, "old")
        folder.write(kept.name, before)
    folder.overwrite(RECORD_NAME, content)
    return kept


def record_names(folder: Path) -> list[str]:
    """The record, and then those that were kept, the latest first."""
    kept = (path.name for path in folder.glob("exam.old-*.json"))
    return [RECORD_NAME, *sorted(kept, key=lambda name: (len(name), name), reverse=True)]


def path_from(folder: Path, path: Path) -> str:
    """A path that still holds when a course's whole folder is moved."""
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.resolve().as_posix()


def outline_from_json(data: Json) -> Outline:
    papers = (
        PaperOutline(
            student_from_json(paper),
            tuple(entry["id"] for entry in paper["questions"]),
            tuple(entry.get("moved_from") or entry["number"] for entry in paper["questions"]),
        )
        for paper in data["papers"]
    )
    return Outline(record_from_head(data), tuple(papers))
