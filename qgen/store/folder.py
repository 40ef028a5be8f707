"""A folder that qgen writes in. It knows which files qgen wrote, and changes no others.

`open_folder` locks it. `write` and `remove` only stage a change, and `commit` then makes all of them at once.
"""

import json
import os
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.store import journal
from qgen.store.disk import PRIVATE, clear, digest_of, file_digest, unused_name, write_flushed
from qgen.store.lock import locked

_WRITTEN = f"{PRIVATE}/written.json"
"""The digest of each file as qgen wrote it."""
_STAGED = f"{PRIVATE}/staged"
_REUSABLE = f"{PRIVATE}/reusable"
"""Staged files that were slow to make. They outlast a run that fails, for the next to use."""


class Folder:
    def __init__(self, path: Path, command: str, inputs: Iterable[Path], stack: ExitStack) -> None:
        self.path = path
        self.notes: list[str] = []
        """What the lecturer should be told: a change that was undone, or an edited file that was set aside."""
        self._command, self._stack = command, stack
        self._inputs = {source.resolve() for source in inputs}
        self._written: dict[str, str] = {}
        self._staged: dict[str, tuple[str, str]] = {}
        self._removed: list[str] = []
        self._is_locked = False
        if path.exists():
            self._lock()

    def _lock(self) -> None:
        self._stack.enter_context(locked(self.path, self._command))
        self._is_locked = True
        self._stack.callback(clear, self.path / _STAGED)
        if journal.roll_back(self.path):
            self.notes.append(f"An earlier run in {self.path} was cut short. What it had begun to change is undone.")
        self._written = written_digests(self.path)

    def _create(self) -> None:
        """A folder is made only when there is something to put in it, so bad input leaves none behind."""
        if not self._is_locked:
            self._lock()
            if self._written:
                cause = "another run of qgen made this folder meanwhile. Nothing was changed. Run this again."
                raise QgenError(cause, Place(str(self.path)))

    def has_written(self, name: str) -> bool:
        """Whether qgen made this file, though a person may have edited it since."""
        return name in self._written

    def written_in(self, subfolder: str) -> list[str]:
        return [name for name in self._written if name.startswith(f"{subfolder}/")]

    def is_as_written(self, name: str) -> bool:
        return name in self._written and file_digest(self.path / name) == self._written[name]

    def adopt(self, name: str, digest: str = "") -> None:
        """Count a file as qgen's own: as it now stands, or as long as it has this digest."""
        if digest := digest or file_digest(self.path / name):
            self._written[name] = digest

    def adopt_as_edited(self, name: str) -> None:
        """Count a file as qgen's own, but as one that a person may have edited, so a copy is kept if it is replaced."""
        if (self.path / name).is_file():
            self._written[name] = "unknown"

    def name_sparing_edits(self, name: str, content: bytes) -> tuple[str, list[Path]]:
        """For a table that people write in: the first of a.csv, a-2.csv and so on that holds nobody's edits.

        It comes with the edited ones before it.
        """
        edited: list[Path] = []
        path = self.path / name
        while os.path.lexists(path) and not self.is_as_written(path.name) and file_digest(path) != digest_of(content):
            edited.append(path)
            path = path.with_stem(f"{Path(name).stem}-{len(edited) + 1}")
        return path.name, edited

    def write(self, name: str, content: bytes, *, reuse_as: str = "") -> None:
        """Stage a file. With `reuse_as`, a label for its content, `reuse` can find it after this run has failed."""
        self._create()
        digest = digest_of(content)
        staged = f"{_REUSABLE}/{reuse_as}" if reuse_as else f"{_STAGED}/{digest_of(name.encode())[:24]}"
        write_flushed(self.path / staged, content)
        self._staged[name] = staged, digest

    def overwrite(self, name: str, content: bytes) -> None:
        """Stage a file that replaces whatever has its name: one that was read as it stands, or that nobody edits."""
        self.adopt(name)
        self.write(name, content)

    def reuse(self, name: str, label: str) -> bool:
        """Stage what an unfinished run wrote under this label, if there is any."""
        staged = f"{_REUSABLE}/{label}"
        if digest := file_digest(self.path / staged):
            self._staged[name] = staged, digest
        return bool(digest)

    def remove(self, name: str) -> None:
        """Stage the deletion of a file, unless it is written again or is not as qgen wrote it."""
        if name in self._written:
            self._removed.append(name)

    def content_path(self, name: str) -> Path:
        """Where to read what the file will hold once the change is made."""
        return self.path / (self._staged[name][0] if name in self._staged else name)

    def commit(self) -> None:
        """Make all the staged changes, or none of them."""
        moves: list[journal.Move] = []
        for name in dict.fromkeys(self._removed):
            if name not in self._staged:
                if self.is_as_written(name):
                    moves.append(journal.Move(name, "", self._written[name], ""))
                elif (self.path / name).exists():
                    self.notes.append(f"{self.path / name} is out of date, but it has been edited, and so is left.")
                del self._written[name]
        for name, (staged, digest) in list(self._staged.items()):
            moves += self._moves(name, staged, digest)
            self._written[name] = digest
        if not self._is_locked:
            return
        listing = json.dumps(self._written, indent=0, sort_keys=True).encode()
        if (old_listing := file_digest(self.path / _WRITTEN)) != digest_of(listing):
            moves.append(self._own_move(_WRITTEN, listing, old_listing))
        if moves:
            journal.apply(self.path, moves)
        self._staged, self._removed = {}, []
        clear(self.path / _REUSABLE)

    def _moves(self, name: str, staged: str, digest: str) -> list[journal.Move]:
        """What it takes to give the file this content, losing nothing that a person wrote."""
        path = self.path / name
        found = file_digest(path)
        if path.is_dir() or path.is_symlink():
            raise _in_the_way(path)
        if found == digest:
            return []
        move = journal.Move(name, staged, found, digest)
        # On Windows and macOS, S001.pdf is also the file s001.pdf.
        if not found or found == self._written.get(name) or self._is_removed_twin(path):
            return [move]
        if name not in self._written:
            raise _in_the_way(path)
        if path.resolve() in self._inputs:
            cause = "this run reads this file, and would write over it. Give it another name, and run this again."
            raise QgenError(cause, Place(str(path)))
        copy = unused_name(path, "edited")
        self.notes.append(f"{path} had been edited. Your version is kept as {copy.name}.")
        return [self._own_move(copy.relative_to(self.path).as_posix(), path.read_bytes(), ""), move]

    def _is_removed_twin(self, path: Path) -> bool:
        removed = (self.path / name for name in self._removed if name not in self._staged)
        return any(twin.exists() and twin.samefile(path) for twin in removed)

    def _own_move(self, name: str, content: bytes, old_digest: str) -> journal.Move:
        self.write(name, content)
        staged, digest = self._staged.pop(name)
        return journal.Move(name, staged, old_digest, digest)


def written_digests(path: Path) -> dict[str, str]:
    """The digest of each file in this folder as qgen wrote it, by name."""
    with suppress(FileNotFoundError, ValueError, TypeError):
        return dict(json.loads((path / _WRITTEN).read_bytes()))
    return {}


def _in_the_way(path: Path) -> QgenError:
    cause = "qgen did not write this, and so will not replace it. Nothing was changed."
    return QgenError(f"{cause} Move it, or choose another folder with --out.", Place(str(path)))


@contextmanager
def open_folder(path: Path, command: str, inputs: Iterable[Path] = ()) -> Iterator[Folder]:
    """The folder, locked, with any change that was cut short undone. `inputs` are the files that this run reads."""
    if path.is_file():
        raise QgenError("this is a file. With --out, choose another folder.", Place(str(path)))
    try:
        with ExitStack() as stack:
            yield Folder(path, command, inputs, stack)
    except OSError as error:
        cause = f"cannot be written ({error.strerror}). Nothing was changed. Close it if another program has it open."
        culprit = error.filename2 or error.filename or path
        raise QgenError(cause, Place(str(path if PRIVATE in Path(culprit).parts else culprit))) from None
