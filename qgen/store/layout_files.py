"""boxes.csv, and the layout of every paper that the folder has ever printed.

A paper in a student's hands may be older than its PDF, which an upgrade or another template can lay out afresh.
"""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from qgen.exam.page_layout import Layout, layouts_in
from qgen.exam.record import Record
from qgen.files import csv_bytes
from qgen.store.disk import PRIVATE
from qgen.store.folder import Folder

_BOXES = "boxes.csv"
_LAYOUTS = f"{PRIVATE}/layouts.jsonl"
SHARED_LAYOUTS = "scans/layouts.jsonl"
"""In a marker's share, which has no PDFs, and may be copied without its hidden files."""


def stage_layouts(folder: Folder, record: Record, papers: Iterable[Path]) -> None:
    """`papers` are the PDFs that the folder will hold."""
    current = _printed_in(papers)
    if not current:
        folder.remove(_BOXES)
        return
    rows = [
        [layout.paper_id, str(region.page), region.name, *map(str, (region.x, region.y, region.width, region.height))]
        for layout in current
        for region in layout.regions
    ]
    folder.write(_BOXES, csv_bytes([["student_id", "page", "item", "x", "y", "width", "height"], *rows]))
    known = {layout.token: layout for layout in (*layouts_in(record, _kept(folder.path / _LAYOUTS)), *current)}
    folder.overwrite(_LAYOUTS, "".join(f"{layout.as_line()}\n" for layout in known.values()).encode())


def read_layouts(built: Path, record: Record) -> dict[str, Layout]:
    """By token, the oldest first. A copy of a folder may have lost its list, and its PDFs then serve."""
    layouts = (
        _kept(built / _LAYOUTS) or _kept(built / SHARED_LAYOUTS) or _printed_in(sorted(built.glob("papers/*.pdf")))
    )
    return {layout.token: layout for layout in layouts_in(record, layouts)}


def _printed_in(papers: Iterable[Path]) -> list[Layout]:
    from qgen.render.pdf.page_marks import printed_layout

    return [layout for path in papers if (layout := printed_layout(path.read_bytes()))]


def _kept(path: Path) -> list[Layout]:
    with suppress(OSError, ValueError, TypeError):
        return [Layout.from_line(line) for line in path.read_bytes().splitlines()]
    return []
