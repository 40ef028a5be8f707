"""What the lecturer must be told about a pile of scans, so that no page is lost in silence."""

from collections.abc import Iterator, Sequence

from qgen.exam.record import Record
from qgen.scanning.bundles import Pile


def pile_warnings(record: Record, pile: Pile) -> Iterator[str]:
    read = [sheet for bundle in pile.bundles for sheet in bundle.pages.values()]
    if missing := [f"{bundle.id} page {page}" for bundle in pile.bundles for page in bundle.missing]:
        yield f"{len(missing)} page(s) are missing, and their students await review: {_some(missing)}."
    if repeats := [sheet.where for bundle in pile.bundles for _, sheet in bundle.repeats]:
        yield f"{len(repeats)} sheet(s) repeat a page, and the clearer scan of each is read: {_some(repeats)}."
    if uncoded := [sheet.where for sheet in pile.unknown if sheet.kind == "no-code"]:
        yield f"{len(uncoded)} sheet(s) have no code that can be read. Assign them at the desk: {_some(uncoded)}."
    if foreign := [sheet.where for sheet in pile.unknown if sheet.kind != "no-code"]:
        yield f"{len(foreign)} sheet(s) are from another exam, or another build of this one: {_some(foreign)}."
    advice = "can lose decimal points. Scan in grey at 200 dpi"
    if coarse := [sheet.where for sheet in read if sheet.is_coarse]:
        yield f"{len(coarse)} sheet(s) are too coarse, and {advice}: {_some(coarse)}."
    if bleached := [sheet.where for sheet in read if sheet.is_black_and_white]:
        yield f"{len(bleached)} sheet(s) are in black and white, and {advice}: {_some(bleached)}."
    if record.is_coded:
        if unnamed := [bundle.id for bundle in pile.bundles if not bundle.writer]:
            yield f"{len(unnamed)} script(s) have no student yet. Type their names in at the desk: {_some(unnamed)}."
    else:
        scanned = {bundle.id for bundle in pile.bundles}
        if absent := [student.id for student in record.students if student.id not in scanned]:
            yield f"{len(absent)} student(s) have no page among the scans: {_some(absent)}."


def _some(names: Sequence[str]) -> str:
    return "; ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")
