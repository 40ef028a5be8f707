"""What the order of a pile says about copies of a version, which are all alike. Where it leaves doubt, it says so.

Only sheets that were scanned together are compared, so a later scan never moves a page that has been read.
"""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from pathlib import Path

from qgen.exam.page_layout import Layout
from qgen.scanning.sheets import Sheet

_Run = list[Sheet]
"""Pages of one version that follow one another in rising order."""


@dataclass(frozen=True)
class Order:
    """All by the sheets' ids. A script is known by the id of its first sheet."""

    scripts: dict[str, str] = field(default_factory=dict)
    guesses: dict[str, str] = field(default_factory=dict)
    """The script that a sheet follows in the pile, where that does not show whose it is."""
    labels: dict[str, str] = field(default_factory=dict)
    """Such as A-17, for the script that begins at this sheet."""


def natural_order(path: Path) -> list[tuple[int, int, str]]:
    """A key by which scan2.jpg sorts before scan10.jpg."""
    pieces = re.findall(r"\d{1,30}|\D+", str(path).casefold())
    return [(0, int(piece), "") if piece.isdecimal() else (1, 0, piece) for piece in pieces]


def order_of(sheets: Sequence[Sheet], layouts: Mapping[str, Layout]) -> Order:
    """`sheets` are all that were read, in that order, and `layouts` are by token."""
    pages = [sheet for sheet in sheets if sheet.token in layouts]
    in_file = Counter(sheet.file_id for sheet in sheets)
    order, first_sheets = Order(), dict[str, str]()
    scanned_whole: set[str] = set()
    for batch in dict.fromkeys(sheet.batch for sheet in pages):
        runs = _runs([sheet for sheet in pages if sheet.batch == batch])
        scanned_whole |= {run[0].token for run in runs if run[0].page == 1}
        begins = [_begins_script(run[0], layouts[run[0].token], scanned_whole) for run in runs]
        sure = _sure_pages(runs, begins, layouts, in_file) if batch else [len(run) for run in runs]
        for run, count in zip(runs, sure, strict=True):
            first_sheets |= {sheet.id: run[0].id for sheet in run}
            order.scripts.update({sheet.id: run[0].id for sheet in run[:count]})
            order.guesses.update({sheet.id: run[0].id for sheet in run[count:] if count})
    numbers: dict[str, int] = {}
    for sheet in pages:
        label = f"{layouts[sheet.token].paper_id}-{numbers.setdefault(first_sheets[sheet.id], len(numbers) + 1)}"
        order.labels[sheet.id] = label if first_sheets[sheet.id] == sheet.id else f"{label}-page-{sheet.page}"
    return order


def _runs(pages: Sequence[Sheet]) -> list[_Run]:
    """A file that was fed through last page first is turned over."""
    runs: list[_Run] = []
    for _, group in groupby(pages, lambda sheet: sheet.file_id):
        file = _unfolded(sorted(group, key=lambda sheet: (sheet.number, sheet.id)))
        steps = [after.page - before.page for before, after in pairwise(file)]
        for sheet in reversed(file) if steps.count(-1) > steps.count(1) else file:
            if runs and sheet.token == runs[-1][-1].token and sheet.page > runs[-1][-1].page:
                runs[-1].append(sheet)
            else:
                runs.append([sheet])
    return runs


def _unfolded(file: Sequence[Sheet]) -> list[Sheet]:
    """A folded sheet has pages 4 and 1 on one side, and 2 and 3 on the other. Each booklet's are put in order."""
    booklets: list[list[Sheet]] = []
    is_folded = False
    for _, group in groupby(file, lambda sheet: sheet.number):
        side, last = list(group), booklets[-1] if booklets else []
        is_new = any(sheet.token != other.token or sheet.page == other.page for sheet in side for other in last)
        if is_folded and not is_new:
            last += side
        else:
            booklets.append(side)
            is_folded = len(side) == 2 and side[0].token == side[1].token and side[0].page == 1 and side[1].page > 2
    return [sheet for booklet in booklets for sheet in sorted(booklet, key=lambda sheet: (sheet.token, sheet.page))]


def _begins_script(sheet: Sheet, layout: Layout, scanned_whole: set[str]) -> bool:
    """Page 1 does. So does the first answer sheet, where only the answer sheets are scanned."""
    first_with_box = min((region.page for region in layout.regions if region.takes_answer), default=1)
    return sheet.page == (1 if sheet.token in scanned_whole else first_with_box)


def _sure_pages(
    runs: Sequence[_Run], begins: Sequence[bool], layouts: Mapping[str, Layout], in_file: Mapping[str, int]
) -> list[int]:
    """For each run, how many of its sheets are surely one student's.

    Between a script that is short of pages and a stray page of its version, the pages may have slipped from one
    student to the next, as when all the fronts come before all the backs. And the last page of a pile may be one that
    fell out of an earlier script.
    """
    unbroken = [_unbroken(run, in_file) if begun else 0 for run, begun in zip(runs, begins, strict=True)]
    short: dict[str, list[int]] = {}
    strays: dict[str, list[int]] = {}
    for place, run in enumerate(runs):
        if not begins[place]:
            strays.setdefault(run[0].token, []).append(place)
        elif run[0].page + len(run) <= len(layouts[run[0].token].sizes):
            short.setdefault(run[0].token, []).append(place)
    sure = []
    for place, (run, count) in enumerate(zip(runs, unbroken, strict=True)):
        gaps, spare = short.get(run[0].token, []), strays.get(run[0].token, [])
        if gaps and spare and (gaps[0] < place < spare[-1] or spare[0] < place < gaps[-1]):
            count = min(count, 1)
        elif place == len(runs) - 1 and count == len(run) > 1:
            count -= any(run[-1].page not in [sheet.page for sheet in runs[gap]] for gap in gaps)
        sure.append(count)
    return sure


def _unbroken(run: _Run, in_file: Mapping[str, int]) -> int:
    """How many of its sheets come before any gap. A double feed can swallow pages of two scripts at once."""
    for count, (before, sheet) in enumerate(pairwise(run), 1):
        is_next_file = in_file[before.file_id] == in_file[sheet.file_id] == 1 and _is_next_name(before.file, sheet.file)
        if sheet.page != before.page + 1 or not (sheet.file_id == before.file_id or is_next_file):
            return count
    return len(run)


def _is_next_name(before: str, after: str) -> bool:
    """As scan10.jpg is after scan9.jpg."""
    one, other = natural_order(Path(before)), natural_order(Path(after))
    differing = [(old, new) for old, new in zip(one, other, strict=False) if old != new]
    return len(one) == len(other) and len(differing) == 1 and differing[0][1] == (0, differing[0][0][1] + 1, "")
