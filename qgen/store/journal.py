"""Changes many files as one: all of them, or none.

Every file that will be replaced is first given a second name, and a journal lists the moves. The change has
happened once the journal is deleted. While it exists, `roll_back` restores the folder, in this run or the next.
"""

import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

from qgen.errors import if_damaged
from qgen.store.disk import PRIVATE, clear, file_digest, flush_folder, keep_copy, unused_name, write_flushed

_JOURNAL = Path(PRIVATE, "journal.json")
_BACKUPS = Path(PRIVATE, "replaced")


@dataclass(frozen=True)
class Move:
    """One file's part in a change. Paths are from the folder."""

    name: str
    staged: str
    """Where the new content waits. Empty where the file is to be deleted."""
    old_digest: str
    """Empty where there is no such file yet."""
    new_digest: str


def apply(folder: Path, moves: Sequence[Move]) -> None:
    """Make all the moves. If one fails, those before it are undone and its error is raised."""
    parents = {(folder / move.name).parent for move in moves}
    new_folders = sorted(path.relative_to(folder).as_posix() for path in parents if not path.exists())
    try:
        for number, move in enumerate(moves):
            if move.old_digest:
                keep_copy(folder / move.name, folder / _BACKUPS / str(number))
        flush_folder(folder / _BACKUPS)
        journal = {"moves": [asdict(move) for move in moves], "new_folders": new_folders}
        write_flushed(folder / _JOURNAL, json.dumps(journal).encode())
        flush_folder(folder / PRIVATE)
        for name in new_folders:
            (folder / name).mkdir()
        for move in moves:
            if move.staged:
                (folder / move.staged).replace(folder / move.name)
            else:
                (folder / move.name).unlink()
        for parent in {folder, *parents}:
            flush_folder(parent)
        _finish(folder)
    except BaseException:
        with suppress(OSError):  # the journal then stays, and the next run tries again
            roll_back(folder)
        raise


def is_unfinished(folder: Path) -> bool:
    """Whether a change is under way or was cut short, so that files may be missing until the folder is opened."""
    return (folder / _JOURNAL).is_file()


def roll_back(folder: Path) -> bool:
    """Undo a change that was cut short, and say whether there was one. This may itself be cut short and run again."""
    path = folder / _JOURNAL
    if not path.is_file():
        clear(folder / _BACKUPS)
        return False
    with if_damaged(path, f"Delete it and run this again. The files that it lists are kept in {_BACKUPS}."):
        journal = json.loads(path.read_bytes())
        moves, new_folders = [Move(**move) for move in journal["moves"]], journal["new_folders"]
    for number, move in reversed(list(enumerate(moves))):
        _undo(folder, move, folder / _BACKUPS / str(number))
    for parent in {(folder / move.name).parent for move in moves}:
        flush_folder(parent)
    for name in new_folders:
        with suppress(OSError):
            (folder / name).rmdir()
    _finish(folder)
    return True


def _undo(folder: Path, move: Move, backup: Path) -> None:
    target = folder / move.name
    found = file_digest(target)
    if found == move.old_digest:
        return
    if found and found == move.new_digest:
        (folder / move.staged).parent.mkdir(exist_ok=True)
        target.replace(folder / move.staged)
    if not backup.exists():
        return
    if not target.exists():
        backup.replace(target)
    elif not target.samefile(backup):  # a person has written here since, so both are kept
        backup.replace(unused_name(target, "old"))


def _finish(folder: Path) -> None:
    (folder / _JOURNAL).unlink()
    flush_folder(folder / PRIVATE)
    clear(folder / _BACKUPS)
