"""The results folder: what one grading run leaves for the next, and how its files are replaced without loss."""

import hashlib
import json
import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.exam.paper import marks_text
from qgen.exam.record import RECORD_NAME
from qgen.files import csv_bytes, read_bytes, spare_edits
from qgen.grading.marking.mark import Script

FORMAT = 1
MEMORY_NAME = "grading.json"
OVERRIDES_NAME = "overrides.csv"
_MAX_SIZE = 1_000_000_000
_DRAFT = ".draft"


@dataclass(frozen=True)
class Memory:
    """What the last run decided."""

    voids: list[str] = field(default_factory=list)
    marks: dict[str, dict[str, str]] = field(default_factory=dict)
    """By paper and item. An absent student's is empty."""
    overridden: dict[str, dict[str, list[str]]] = field(default_factory=dict)
    """The answer, and the key, that each override was given for."""
    worksheets: dict[str, str] = field(default_factory=dict)
    """A hash of each worksheet as it was written, which tells whether a person has edited it since."""
    record: str = ""
    """A hash of the record that was graded against."""

    def text(self) -> str:
        return json.dumps({"format": FORMAT, **asdict(self)}, ensure_ascii=False)


def read_memory(folder: Path) -> Memory:
    path = folder / MEMORY_NAME
    if not path.is_file():
        return Memory()
    try:
        data = json.loads(read_bytes(path, _MAX_SIZE))
        if data.pop("format") > FORMAT:
            raise QgenError("a newer qgen wrote this. Upgrade qgen.", Place(str(path)))
        return Memory(**data)
    except (ValueError, LookupError, TypeError, AttributeError):
        raise QgenError("it is damaged. Delete it, and give any --void again.", Place(str(path))) from None


def record_hash(built: Path) -> str:
    with (built / RECORD_NAME).open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def marks_of(script: Script) -> dict[str, str]:
    return {mark.item.name: marks_text(mark.marks) for mark in script.marks if mark.verdict != "void"}


@dataclass(frozen=True)
class Worksheet:
    """A table that a person is meant to write in."""

    name: str
    content: bytes
    edited: tuple[Path, ...]
    """The earlier ones that a person has written in, which stay as they are."""

    @property
    def hashes(self) -> dict[str, str]:
        return {self.name: _hash(self.content)}


def worksheet(folder: Path, memory: Memory, stem: str, rows: Iterable[Sequence[str]]) -> Worksheet:
    """The table, under the first name that holds nobody's edits: review.csv, review-2.csv, and so on."""
    content = csv_bytes(rows)

    def is_untouched(path: Path) -> bool:
        return _hash(read_bytes(path, _MAX_SIZE)) in (memory.worksheets.get(path.name), _hash(content))

    path, edited = spare_edits(folder / f"{stem}.csv", is_untouched)
    return Worksheet(path.name, content, edited)


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@contextmanager
def replacing_results(folder: Path) -> Iterator[Path]:
    """A draft folder to write all the results in. They take the old ones' places only when every one is written."""
    draft = folder / _DRAFT
    try:
        shutil.rmtree(draft, ignore_errors=True)
        draft.mkdir(parents=True)
        yield draft
        _move_in({folder / path.name: path for path in draft.iterdir()}, draft)
    except OSError as error:
        raise QgenError(
            f"cannot be written ({error.strerror}). Close it if another program has it open, and grade again.",
            Place(str(error.filename or folder)),
        ) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _move_in(drafts: Mapping[Path, Path], bin_folder: Path) -> None:
    for target in drafts:
        if target.is_file():
            target.open("ab").close()  # a spreadsheet on Windows locks its file: find that out before any move
    for target in sorted(drafts, key=lambda path: (path.name != OVERRIDES_NAME, path.name == MEMORY_NAME)):
        if target.is_dir():
            target.rename(bin_folder / f"old-{target.name}")
        drafts[target].replace(target)
