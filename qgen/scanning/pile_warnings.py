"""What the lecturer must be told about a pile of scans, so that no page is lost in silence."""

from collections.abc import Iterator, Mapping

from qgen.errors import some_of
from qgen.exam.record import Record
from qgen.scanning.bundles import Pile
from qgen.scanning.sheets import Cause, Sheet

_UNREAD: dict[Cause, str] = {
    "": "have no code that can be read. Assign",
    "cut-off": "are of Letter size, which may have cut off an A4 paper's codes. Scan them as A4, or assign",
    "overlapping": "show one page lying on another. Scan each page by itself, or assign",
}


def pile_warnings(record: Record, pile: Pile, labels: Mapping[str, str]) -> Iterator[str]:
    """`labels` has what each bundle's script is called, by the bundle's key."""
    read = [sheet for bundle in pile.bundles for sheet in bundle.pages.values()]
    if missing := [f"{labels[bundle.key]} page {page}" for bundle in pile.bundles for page in bundle.missing]:
        yield f"{len(missing)} page(s) are missing, and their students await review: {some_of(missing)}."
    if repeats := [sheet.where for bundle in pile.bundles for _, sheet in bundle.repeats]:
        yield f"{len(repeats)} sheet(s) repeat a page, and the clearer scan of each is read: {some_of(repeats)}."
    if coded := [sheet.where for bundle in pile.bundles for sheet in bundle.extras if sheet.kind == "page"]:
        yield f"{len(coded)} extra sheet(s) have a code that says they are another script's page: {some_of(coded)}."
    for cause in dict.fromkeys(sheet.cause for sheet in pile.unknown if sheet.kind == "no-code"):
        uncoded = [sheet.where for sheet in pile.unknown if sheet.kind == "no-code" and sheet.cause == cause]
        yield f"{len(uncoded)} sheet(s) {_UNREAD[cause]} them at the desk: {some_of(uncoded)}."
    own = [sheet for sheet in pile.unknown if sheet.id in pile.order.labels]
    if own:
        doubt = f"The order of the pile does not show whose {len(own)} page(s) are."
        yield f"{doubt} Assign them at the desk: {some_of([sheet.where for sheet in own])}."
    if foreign := [sheet.where for sheet in pile.unknown if sheet.kind != "no-code" and sheet not in own]:
        yield f"{len(foreign)} sheet(s) are from another exam, or another build of this one: {some_of(foreign)}."
    sheets = [*(sheet for bundle in pile.bundles for sheet in bundle.sheets), *pile.unknown]
    if noted := [sheet.where for sheet in sheets if sheet.notes]:
        yield f"{len(noted)} sheet(s) have notes that their pictures do not show, for you to read: {some_of(noted)}."
    advice = "can lose decimal points and faint pencil. Scan in grey at 200 dpi"
    if coarse := [sheet.where for sheet in read if sheet.is_coarse]:
        yield f"{len(coarse)} sheet(s) are too coarse, and {advice}: {some_of(coarse)}."
    if bleached := [sheet.where for sheet in read if sheet.is_black_and_white]:
        yield f"{len(bleached)} sheet(s) are in black and white, and {advice}: {some_of(bleached)}."
    if whitened := [sheet.where for sheet in read if sheet.is_whitened and _has_empty_box(sheet)]:
        yield (
            f"{len(whitened)} sheet(s) have an empty box, and the scanner whitened their paper, which can wipe out "
            f"faint pencil. Scan them again with background removal off, or look at the paper: {some_of(whitened)}."
        )
    scanned = set(labels.values())
    if absent := [student.id for student in record.students if student.id not in scanned and not record.is_coded]:
        yield f"{len(absent)} student(s) have no page among the scans: {some_of(absent)}."


def _has_empty_box(sheet: Sheet) -> bool:
    return any(not reading.text for reading in sheet.readings.values())
