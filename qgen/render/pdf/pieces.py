"""Where a build keeps what later runs can use again."""

from contextlib import suppress
from pathlib import Path

PIECES = ".pieces"
FORMULAS_NAME = f"{PIECES}/formulas.json"
FIGURES_NAME = f"{PIECES}/figures.zip"


def stored_formulas(built: Path) -> bytes:
    """What the build typeset, which spares each later process about half a second. It may be missing."""
    with suppress(OSError):
        return (built / FORMULAS_NAME).read_bytes()
    return b""
