"""The folder of scans: every sheet that was read, and its pictures."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgen.errors import if_damaged
from qgen.exam.record import Record
from qgen.scanning.bundles import ReadSheets
from qgen.scanning.sheets import Sheet
from qgen.store.disk import write_flushed
from qgen.store.folder import Folder
from qgen.store.layout_files import read_layouts

SCANS_NAME = "scans"
SCANNED_ANSWERS = f"{SCANS_NAME}/answers.csv"
PAGES = f"{SCANS_NAME}/pages.csv"
SHEETS = f"{SCANS_NAME}/sheets.jsonl"
"""A line is added as each sheet is read, so a run that is killed loses only the sheets in hand."""
SORTING = f"{SCANS_NAME}/sorting.json"
"""Whether wrong readings are accepted. qgen 0.2 kept the names and the sheets' places here too."""
SORT_AGAIN = "Restore a copy, or delete it and assign any names and loose sheets again."


def read_scans(built: Path, record: Record) -> ReadSheets:
    """A line that was cut short is passed over, and its sheet is read again."""
    sheets = {}
    for line in (built / SHEETS).read_bytes().splitlines() if (built / SHEETS).is_file() else ():
        with suppress(ValueError, LookupError, TypeError):
            sheet = Sheet.from_line(line)
            sheets[sheet.id] = sheet
    if not sheets:
        return ReadSheets()
    return ReadSheets(sheets, read_layouts(built, record), bool(read_sorting(built).get("accept_wrong")))


def add_sheet(built: Path, sheet: Sheet, pictures: Mapping[str, bytes]) -> None:
    """It is on disk on return. The exam's folder must be locked."""
    for name, content in pictures.items():
        write_flushed(built / SCANS_NAME / name, content)
    with (built / SHEETS).open("ab") as file:
        file.write(f"\n{sheet.as_line()}".encode())  # the line before may have been cut short
        file.flush()
        os.fsync(file.fileno())


def read_sorting(built: Path) -> dict[str, Any]:
    path = built / SORTING
    with if_damaged(path, SORT_AGAIN):
        return dict(json.loads(path.read_bytes())) if path.is_file() else {}


def stage_accept_wrong(folder: Folder, accepts_wrong: bool) -> None:
    folder.overwrite(SORTING, json.dumps({**read_sorting(folder.path), "accept_wrong": accepts_wrong}).encode())
