"""Where a student's own writing is among the pictures of their pages, to show to a marker or back to them."""

import io
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from qgen.exam.page_layout import Point
from qgen.grading.script import Script
from qgen.marking.mark import Mark
from qgen.model.item import marks_text
from qgen.resources import TEMPLATES
from qgen.scanning.bundles import Bundle
from qgen.scanning.sheets import Sheet

if TYPE_CHECKING:
    from PIL import Image

_RED = (200, 20, 30)


@dataclass(frozen=True)
class Strip:
    """A band right across a page, in mm."""

    sheet: Sheet
    page: int
    size: Point
    top: float
    bottom: float


def strips_of(bundle: Bundle, name: str, above: float = 14) -> Iterator[Strip]:
    """An item's working and answer, with `above` mm of what comes before them; or the line for the student's name.

    Every scan of a page has its strip.
    """
    for page, sheet in sorted((*bundle.pages.items(), *bundle.repeats), key=lambda placed: placed[0]):
        regions = [region for region in bundle.layout.regions if (region.page, region.item) == (page, name)]
        if not regions:
            continue
        size = bundle.layout.sizes[page - 1]
        if sheet.kind != "page" or all(region.role == "written" for region in regions):
            yield Strip(sheet, page, size, 0, size[1])  # the writing may be anywhere on it
        else:
            top, bottom = min(region.y for region in regions), max(region.y + region.height for region in regions)
            yield Strip(sheet, page, size, max(top - above, 0), bottom + 4)


def box_pictures(bundle: Bundle, scans: Path) -> dict[str, Path]:
    """The picture of each box that has writing in it, by item. `scans` is the folder of scans."""
    return {
        item: scans / sheet.picture_of(item)
        for sheet in bundle.pages.values()
        for item, reading in sheet.readings.items()
        if reading.text or reading.doubt
    }


def page_picture(path: Path, *, is_turned: bool) -> "Image.Image":
    from PIL import Image

    with Image.open(path) as stored:
        return stored.convert("RGB").rotate(180 if is_turned else 0)


def marked_script(bundle: Bundle, script: Script, scans: Path, turned: Collection[str]) -> bytes:
    """A PDF of the student's scanned pages, with each item's mark in red beside its box, and the total on top.

    A mark that awaits a person is a question mark. `turned` has the ids of the sheets that are upside down.
    """
    from PIL import ImageDraw, ImageFont

    pages: list[Image.Image] = []
    for number, sheet in (*sorted(bundle.pages.items()), *((0, extra) for extra in bundle.extras)):
        page = page_picture(scans / sheet.picture, is_turned=sheet.id in turned)
        size = bundle.layout.sizes[number - 1]
        notes = list(_marks_on(bundle, number, script.marks))
        if not pages:
            pending = " + ?" if script.status == "review" else ""
            notes.append((13, 9, f"{marks_text(script.total)}{pending} / {marks_text(script.max_marks)}"))
        scale = page.height / size[1]
        pen, font = ImageDraw.Draw(page), ImageFont.truetype(TEMPLATES / "fonts/bold.ttf", 4.6 * scale)
        for inset, y, text in notes:
            place = page.width - inset * scale, y * scale
            pen.text(place, text, _RED, font, anchor="rm", stroke_width=2, stroke_fill="white")
        pages.append(page)
    resolution = 25.4 * max(pages[0].size) / max(bundle.layout.sizes[0])
    out = io.BytesIO()
    pages[0].save(
        out, "PDF", save_all=True, append_images=pages[1:], resolution=resolution, creationDate=None, modDate=None
    )
    return out.getvalue()


def _marks_on(bundle: Bundle, page: int, marks: Sequence[Mark]) -> Iterator[tuple[float, float, str]]:
    """Where each mark goes, in mm from the page's right edge and from its top, and its text."""
    places = {region.item: region for region in bundle.layout.regions if region.takes_answer and region.page == page}
    for mark in marks:
        if region := places.get(mark.item.name):
            earned = "?" if mark.needs_review else marks_text(mark.marks)
            text = f"{earned} / {marks_text(mark.max_marks)}" if mark.max_marks else "–"
            yield 6, region.y + region.height / 2, text
