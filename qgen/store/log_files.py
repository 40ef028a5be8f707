"""decisions/: the log on disk, a line for each decision. Each marker and machine has a file, so no two write in one."""

import getpass
import json
import os
import platform
from collections.abc import Iterable, Iterator
from pathlib import Path

from qgen.decisions.log import Decision, Log
from qgen.errors import Place, QgenError
from qgen.files import read_bytes, safe_names
from qgen.store.disk import flush_folder
from qgen.store.folder import Folder
from qgen.store.record_file import path_from
from qgen.store.results import RESULTS_NAME

DECISIONS_NAME = "decisions"
FROM_EXAM = f"{DECISIONS_NAME}/from-the-exam.jsonl"
"""In a marker's share: what had been decided about its scripts. It is never merged back."""
_MAX_SIZE = 2_000_000_000
_LONGEST_MARKER = 60
_OF_RESULTS = ("mark", "void", "value", "remark")
"""The kinds of decision that each folder of results has of its own. The others are about the scripts themselves."""


def marker_called(name: str | None, usual: str = "") -> str:
    """The name that was given; or else the `usual` one, or the login name."""
    if name is None:
        return usual or _login_name()
    tidy = " ".join(name.split())
    if not tidy or len(tidy) > _LONGEST_MARKER or not tidy.isprintable():
        raise QgenError(f"give --marker a name of 1 to {_LONGEST_MARKER} characters.")
    return tidy


def _login_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "lecturer"


def log_paths(folder: Path) -> list[Path]:
    """With any copies that a sync tool has made. The exam's part of a share comes last, since it is cut down."""
    paths = (path for path in (folder / DECISIONS_NAME).glob("*.jsonl") if not path.name.startswith("."))
    return sorted(paths, key=lambda path: (path == folder / FROM_EXAM, path))


def log_folder(built: Path, results: Path) -> Path:
    """Where the decisions made for these results go: the exam's folder, unless --out put them elsewhere."""
    return built if results.resolve() in (built.resolve(), (built / RESULTS_NAME).resolve()) else results


def read_log(built: Path, results: Path) -> Log:
    """Results in another folder have their own marks, voids and history, and the exam's scripts."""
    exam, own = read_decisions(log_paths(built)), log_folder(built, results)
    if own == built:
        return Log(exam)
    about_scripts = (
        decision._replace(
            entries=tuple(entry for entry in decision.entries if entry.key[0] not in _OF_RESULTS), events=()
        )
        for decision in exam
    )
    return Log([*read_decisions(log_paths(own)), *about_scripts])


def read_decisions(paths: Iterable[Path]) -> Iterator[Decision]:
    """A last line that is cut short was never shown as saved, or is still on its way from another machine."""
    for path in paths:
        lines = read_bytes(path, _MAX_SIZE).split(b"\n")
        for number, line in enumerate(lines, 1):
            try:
                if line.strip():
                    yield Decision.from_json(json.loads(line))
            except (ValueError, TypeError, AttributeError, RecursionError):
                if number < len(lines):
                    cause = "this decision is damaged, or from a newer qgen. Restore a copy, or delete the line."
                    raise QgenError(cause, Place(str(path), number)) from None


def _lines_by_file(folder: Path, decisions: Iterable[Decision]) -> dict[Path, bytes]:
    lines: dict[str, list[bytes]] = {}
    for decision in decisions:
        lines.setdefault(decision.marker or "qgen", []).append(decision.as_line() + b"\n")
    machine = platform.node().partition(".")[0] or "machine"
    added: dict[Path, bytes] = {}
    for marker, own in lines.items():
        name = f"{safe_names([marker])[marker]}@{safe_names([machine])[machine]}.jsonl".lower()
        added[folder / DECISIONS_NAME / name] = added.get(folder / DECISIONS_NAME / name, b"") + b"".join(own)
    return added


def _whole_lines(content: bytes) -> bytes:
    """With its last line ended, or dropped if that was cut short."""
    last = content.rpartition(b"\n")[2]
    try:
        json.loads(last)
    except ValueError:
        return content.removesuffix(last)
    return content + b"\n"


def append_decisions(folder: Path, decisions: Iterable[Decision]) -> list[Path]:
    """They are on disk on return, in the files that it returns. The folder must be locked."""
    by_file = _lines_by_file(folder, decisions)
    for path, lines in by_file.items():
        is_new = not path.exists()
        path.parent.mkdir(exist_ok=True)
        with path.open("a+b") as file:
            file.seek(max(file.seek(0, os.SEEK_END) - 1, 0))
            if file.read(1) not in (b"", b"\n"):
                whole = _whole_lines(path.read_bytes())
                file.truncate(len(whole.rstrip(b"\n")))
                lines = b"\n" * bool(whole) + lines
            file.write(lines)
            file.flush()
            os.fsync(file.fileno())
        if is_new:
            flush_folder(path.parent)
            flush_folder(folder)
    return list(by_file)


def stage_decisions(results: Folder, folder: Path, decisions: Iterable[Decision]) -> None:
    """Add them to the log in `folder` when the results are committed, so that both change or neither does."""
    for path, lines in _lines_by_file(folder, decisions).items():
        name = path_from(results.path, path)
        results.overwrite(name, (_whole_lines(path.read_bytes()) if path.is_file() else b"") + lines)
