"""Excel workbooks. Cells are read one by one with their number formats, so 23% stays 23% and gaps cost nothing."""

import posixpath
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from qgen.tables.files.archive import Archive, Listener
from qgen.tables.files.number_formats import Format, excel_format, plain
from qgen.tables.files.rows import Allowance, Row, Sheet

WORKBOOK = "xl/workbook.xml"
_MAX_LISTED = 100_000


def read_sheets(archive: Archive) -> list[Sheet]:
    """The worksheets that are not hidden, in order."""
    book = _listed(archive, WORKBOOK, "sheet", "workbookPr")
    parts, by_kind = linked_parts(archive, WORKBOOK)
    strings = _Strings()
    if "sharedStrings" in by_kind:
        archive.parse(by_kind["sharedStrings"], strings)
    from_1904 = any(settings.get("date1904") in ("1", "true") for settings in book["workbookPr"])
    formats = _formats(archive, by_kind["styles"], from_1904) if "styles" in by_kind else {}
    allowance, sheets = Allowance(archive.file), []
    for sheet in book["sheet"]:
        if sheet.get("state", "visible") == "visible":
            link = next((value for name, value in sheet.items() if name.endswith(":id")), "")
            cells = _Cells(strings.found, formats, allowance)
            archive.parse(parts[link], cells)
            sheets.append(Sheet(sheet["name"], cells.rows))
    return sheets


def linked_parts(archive: Archive, workbook: str) -> tuple[dict[str, str], dict[str, str]]:
    """The names of a workbook's parts by the id of their link; and those that are there by kind, such as `styles`."""
    links = _listed(archive, f"xl/_rels/{posixpath.basename(workbook)}.rels", "Relationship")["Relationship"]
    parts = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"].replace("\\", "/"))) for link in links}
    present = (link for link in links if parts[link["Id"]] in archive)
    return parts, {link["Type"].rpartition("/")[2]: parts[link["Id"]] for link in present}


class _Listed(Listener):
    """The attributes of the elements that are asked for, each by `tag` or by `parent/tag`."""

    def __init__(self, wanted: Sequence[str]) -> None:
        self.found: dict[str, list[Mapping[str, str]]] = {name: [] for name in wanted}
        self._open = [""]
        self._attributes = 0

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        found = self.found.get(tag, self.found.get(f"{self._open[-1]}/{tag}"))
        self._open.append(tag)
        if found is not None:
            found.append(attributes)
            self._attributes += len(attributes)
            if len(found) > _MAX_LISTED or self._attributes > 20 * _MAX_LISTED:
                raise ValueError("more sheets or styles than Excel allows")

    def end(self, tag: str) -> None:
        self._open.pop()


def _listed(archive: Archive, part: str, *wanted: str) -> dict[str, list[Mapping[str, str]]]:
    listener = _Listed(wanted)
    archive.parse(part, listener)
    return listener.found


def _formats(archive: Archive, part: str, from_1904: bool) -> dict[str, Format]:
    """The number format of each cell style."""
    styles = _listed(archive, part, "numFmts/numFmt", "cellXfs/xf")
    codes = {int(entry["numFmtId"]): entry.get("formatCode") for entry in styles["numFmts/numFmt"]}
    numbers = [int(style.get("numFmtId", "0")) for style in styles["cellXfs/xf"]]
    formats = {number: excel_format(number, codes.get(number), from_1904) for number in set(numbers)}
    return {str(index): formats[number] for index, number in enumerate(numbers)}


class _Texts(Listener):
    """Gathers a value or a run of text, and leaves out guides to pronunciation."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._into: list[str] | None = None
        self._in_guide = False

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if tag == "rPh":
            self._in_guide = True
        elif tag in ("v", "t") and not self._in_guide:
            self._into = self._pieces

    def text(self, text: str) -> None:
        if self._into is not None:
            self._into.append(text)

    def end(self, tag: str) -> None:
        self._into = None
        if tag == "rPh":
            self._in_guide = False

    def _take(self) -> str:
        text, self._pieces = "".join(self._pieces), []
        if "_x00" in text:
            return re.sub(r"_x(00[0-9A-Fa-f]{2})_", lambda escape: chr(int(escape[1], 16)), text)
        return text


class _Strings(_Texts):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[str] = []

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "si":
            self.found.append(self._take())


class _Cells(_Texts):
    def __init__(self, strings: Sequence[str], formats: Mapping[str, Format], allowance: Allowance) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self._strings, self._formats, self._allowance = strings, formats, allowance
        self._number = self._column = 0
        self._cells: list[str] = []
        self._cell: Mapping[str, str] = {}
        self._formula: list[str] | None = None

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if tag == "c":
            self._cell, self._formula = attributes, None
            self._column = _column(attributes["r"].rstrip("0123456789")) if "r" in attributes else self._column + 1
        elif tag == "row":
            self._number, self._column = int(attributes.get("r", self._number + 1)), 0
        elif tag == "is":
            # Some programs write the value as well as the text that stands for it.
            self._pieces = []
        elif tag == "f":
            self._into = self._formula = []
        else:
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "c" and (text := self._value()):
            self._allowance.check_column(self._number, self._column)
            self._cells += [""] * (self._column - len(self._cells))
            self._cells[self._column - 1] = text
        elif tag == "row":
            self.rows += self._allowance.rows(self._number, self._cells)
            self._cells = []

    def _value(self) -> str:
        text, kind = self._take(), self._cell.get("t", "n")
        if not text:
            # A formula that was never calculated is not an empty cell.
            return "" if self._formula is None or kind == "str" else f"={''.join(self._formula)}"
        if kind == "s":
            return self._strings[int(text)]
        if kind == "n":
            return self._formats.get(self._cell.get("s", "0"), plain)(float(text))
        if kind == "b":
            return "TRUE" if text == "1" else "FALSE"
        return text


@lru_cache(maxsize=4096)
def _column(letters: str) -> int:
    """1 for A, 27 for AA."""
    if not re.fullmatch(r"[A-Z]{1,3}", letters):
        raise ValueError("not a column")
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters)))
