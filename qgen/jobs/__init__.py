"""The jobs that the commands and the Python API do: each reads files, calls the layers below, and writes files."""

from collections.abc import Callable
from os import PathLike

StrPath = str | PathLike[str]
Progress = Callable[[str, int, int], None]
"""Hears what is being done, how many of them are finished, and how many there are."""


def quiet(task: str, done: int, total: int) -> None:
    """Ignores progress."""
