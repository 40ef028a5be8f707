"""What is kept of each scanned sheet. None of it depends on a key."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from string import digits
from typing import Literal, get_args

Kind = Literal["page", "blank", "no-code", "other-exam"]
Cause = Literal["", "cut-off", "overlapping"]


@dataclass(frozen=True)
class Reading:
    """What one answer box, or one row of boxes to tick, seems to say. The text of a blank one is empty."""

    text: str
    confidence: float
    doubt: str = ""
    """Why a person must look, whatever the text would earn."""
    runner_up: str = ""
    """The next likeliest number, if there is one, for a person to pick. No mark rests on it."""


@dataclass(frozen=True)
class Sheet:
    """One side of one piece of paper; or one of the pages, where a side has several."""

    id: str
    """From its file's content and its place there, so the same file is never read twice."""
    file: str
    number: int
    """Its place in the file, from 1."""
    kind: Kind
    token: str = ""
    """The layout that its code names."""
    page: int = 0
    readings: Mapping[str, Reading] = field(default_factory=dict)
    """By item."""
    worked_on: tuple[str, ...] = ()
    """The items that have writing in their room for working."""
    is_coarse: bool = False
    is_black_and_white: bool = False
    batch: str = ""
    """The same for all the sheets that were given to one `qgen scan`. Sheets that qgen 0.2 read have none."""
    cause: Cause = ""
    """Why it was not read, where that is known."""
    notes: str = ""
    """What is said in a PDF's notes on it, which its pictures do not show."""
    is_whitened: bool = False
    """Whether the scanner made the paper pure white, and with it anything that was nearly as light."""

    @property
    def file_id(self) -> str:
        return self.id.partition("-")[0]

    @property
    def place(self) -> str:
        """Its number, and a letter if it is a further page on the same side: `7`, `7b`."""
        return f"{self.number}{self.id.partition('-')[2].lstrip(digits)}"

    @property
    def where(self) -> str:
        return f"{self.file}, sheet {self.place}"

    @property
    def is_poor(self) -> bool:
        """Such a scan can lose a decimal point, or all of a faint pencil."""
        return self.is_coarse or self.is_black_and_white or self.is_whitened

    @property
    def picture(self) -> str:
        """The whole page's, as a path from the folder of scans."""
        return f"pages/{self.id}.jpg"

    def picture_of(self, item: str) -> str:
        return f"boxes/{self.id}.{item}.jpg" if item in self.readings else self.picture

    def as_line(self) -> str:
        return json.dumps(asdict(self), separators=(",", ":"))

    @staticmethod
    def from_line(line: bytes) -> "Sheet":
        data = json.loads(line)
        readings = {item: Reading(**reading) for item, reading in data["readings"].items()}
        cause = data["cause"] if data.get("cause") in get_args(Cause) else ""  # qgen 0.3.0 stored a sentence
        return Sheet(**{**data, "readings": readings, "worked_on": tuple(data["worked_on"]), "cause": cause})


def sheet_shown_in(picture: str) -> str:
    """The id of the sheet: `3fa2-7` for `boxes/3fa2-7.Q1a.jpg`."""
    return picture.rpartition("/")[2].partition(".")[0]
