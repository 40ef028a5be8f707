"""An exam file or a course file that the page edits, and that a person may edit in another program at any time."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from qgen.authoring.scope import placed
from qgen.authoring.yaml_file import read_text
from qgen.errors import Place, QgenError
from qgen.files import write_whole
from qgen.store.disk import digest_of


class ChangedOutside(QgenError):
    def __init__(self, path: Path) -> None:
        super().__init__(f"Not saved: {path.name} was changed elsewhere. The page now shows it as it stands.")


@dataclass(frozen=True)
class _Edit:
    summary: str
    before: str
    after: str


def version_of(text: str) -> str:
    return digest_of(text.encode())[:16]


class EditedFile:
    """It is for one thread at a time."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._edits: list[_Edit] = []

    def change(self, shown: str, edit: Callable[[str], str], summary: str) -> bool:
        """Save what `edit` makes of the text, if that is still the version `shown`. False if nothing changes."""
        before = read_text(self.path)
        if version_of(before) != shown:
            raise ChangedOutside(self.path)
        with placed(Place(str(self.path))):
            after = edit(before)
        if after != before:
            self._replace(before, after)
            self._edits.append(_Edit(summary, before, after))
        return after != before

    def to_undo(self, text: str) -> str:
        """The summary of the last change, unless something else has changed the file since."""
        return self._edits[-1].summary if self._edits and self._edits[-1].after == text else ""

    def undo(self, shown: str) -> str:
        """Returns the summary of what it undid."""
        text = read_text(self.path)
        if version_of(text) != shown:
            raise ChangedOutside(self.path)
        if not self.to_undo(text):
            raise QgenError("There is nothing to undo.")
        self._replace(text, self._edits[-1].before)
        return self._edits.pop().summary

    def forget_edits(self) -> None:
        self._edits.clear()

    def _replace(self, before: str, after: str) -> None:
        if read_text(self.path) != before:  # it may have been saved while the edit was checked
            raise ChangedOutside(self.path)
        write_whole(self.path, after)
