"""The one error that users see, and the words that make it helpful."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from qgen.resources import BANK


@dataclass(frozen=True)
class Place:
    """Where something was written: a file, a line, and the thing on that line."""

    file: str
    line: int | None = None
    what: str = ""

    @property
    def bank_id(self) -> str:
        """The question's id, if the file is one of the bank's. Those are installed with qgen, and not for editing."""
        return Path(self.file).stem if Path(self.file).is_relative_to(BANK) else ""

    def __str__(self) -> str:
        file = f"the bank's {self.bank_id}" if self.bank_id else self.file
        where = f"{file}, line {self.line}" if self.line else file
        return f"{where}, {self.what}" if self.what else where


class QgenError(Exception):
    """Something that the user can put right. The message names the file, the place and the cause."""

    def __init__(self, cause: str, place: Place | None = None) -> None:
        super().__init__(cause, place)
        self.cause = cause
        self.place = place

    def __str__(self) -> str:
        if self.place and (name := self.place.bank_id):
            return f"{self.place}: {self.cause} To change the question itself, first run `qgen copy {name}`."
        return f"{self.place}: {self.cause}" if self.place else self.cause

    def at(self, place: Place) -> "QgenError":
        """The same error, placed here unless it already knows its place."""
        return self if self.place else type(self)(self.cause, place)


@contextmanager
def if_damaged(path: Path, advice: str, what: str = "it") -> Iterator[None]:
    """For reading a file that qgen wrote. Whatever is amiss with its content comes out as one message."""
    try:
        yield
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError):
        raise QgenError(f"{what} is damaged. {advice}", Place(str(path))) from None


def some_of(names: Sequence[str], between: str = "; ", most: int = 5) -> str:
    """The first few, and how many more there are."""
    return between.join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def how_to_install(extra: str) -> str:
    """It names no package, since no index has qgen. Double quotes are the only ones that every shell removes."""
    return f'In the folder that you installed qgen from, run:  pip install ".[{extra}]"'


def as_argument(path: Path | str) -> str:
    """A path as it must be typed in a command, in cmd.exe, PowerShell and a Unix shell alike."""
    return str(path) if re.fullmatch(r"[\w./\\:~-]+", str(path)) else f'"{path}"'


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, with a leading space; empty when none is near."""
    names = list(known)
    near = [other for other in names if other.casefold() == name.casefold()] or get_close_matches(name, names, 1)
    return f" Did you mean '{near[0]}'?" if near else ""
