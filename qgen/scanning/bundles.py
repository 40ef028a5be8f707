"""Sorts a pile of sheets into bundles, one for each student."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby, pairwise

from qgen.exam.page_layout import Layout
from qgen.exam.paper import Paper
from qgen.exam.record import Record
from qgen.scanning.sheets import Sheet
from qgen.tables.ids import loosen
from qgen.tables.student import Student

EXTRA = 0
"""The page number of a sheet that a student added to their paper."""


@dataclass(frozen=True)
class Placing:
    """Where a person has put a sheet."""

    bundle: str
    """That bundle's key. It is empty for a sheet that is set aside."""
    page: int = EXTRA


@dataclass(frozen=True)
class Sorting:
    """What people have said about sheets, by their ids."""

    placings: Mapping[str, Placing] = field(default_factory=dict)
    writers: Mapping[str, Student] = field(default_factory=dict)
    """Who wrote a sheet of a paper that has no name printed on it."""


@dataclass
class Bundle:
    key: str
    """The paper's id; or, where students share a paper, the id of the first sheet."""
    id: str
    """What its marks go by: the paper's id, or for a shared paper its writer's, which is A-17 until that is known."""
    paper: Paper
    layout: Layout
    writer: Student | None = None
    pages: dict[int, Sheet] = field(default_factory=dict)
    repeats: list[tuple[int, Sheet]] = field(default_factory=list)
    extras: list[Sheet] = field(default_factory=list)
    missing: list[int] = field(default_factory=list)

    @property
    def sheets(self) -> list[Sheet]:
        return [*(self.pages[page] for page in sorted(self.pages)), *self.extras, *(sheet for _, sheet in self.repeats)]

    def page_of(self, item: str) -> int:
        """Where its answer is to be written."""
        return max(region.page for region in self.layout.regions if region.item == item)

    def add(self, page: int, sheet: Sheet) -> None:
        """Of two scans of a page, the clearer is read."""
        if page == EXTRA:
            self.extras.append(sheet)
        elif self.pages.setdefault(page, sheet) is not sheet:
            self.pages[page], spare = sorted((self.pages[page], sheet), key=_unclarity)
            self.repeats.append((page, spare))


def _unclarity(sheet: Sheet) -> tuple[bool, bool, int]:
    return sheet.kind != "page", sheet.is_poor, sum(not reading.confidence for reading in sheet.readings.values())


@dataclass(frozen=True)
class Pile:
    bundles: Sequence[Bundle]
    loose: Sequence[Sheet]
    """The sheets that are in no bundle, blank ones and those set aside included."""
    unknown: Sequence[Sheet]
    """The loose sheets that a person has still to look at."""

    @cached_property
    def by_id(self) -> dict[str, Bundle]:
        return {bundle.id: bundle for bundle in self.bundles}


def sorted_pile(record: Record, layouts: Mapping[str, Layout], sheets: Sequence[Sheet], sorting: Sorting) -> Pile:
    """`sheets` are in the order that they were scanned, and `layouts` are by token, the latest last."""
    papers = {paper.student.id: paper for paper in record.papers}
    known = [sheet for sheet in sheets if sheet.token in layouts]
    keys = (
        _keys_by_order(known) if record.has_versions else {sheet.id: layouts[sheet.token].paper_id for sheet in known}
    )
    found: dict[str, Bundle] = {}
    for sheet in known:
        layout, key = layouts[sheet.token], keys[sheet.id]
        provisional = f"{layout.paper_id}-{len(found) + 1}" if record.has_versions else key
        bundle = found.setdefault(key, Bundle(key, provisional, papers[layout.paper_id], layout))
        if sheet.id not in sorting.placings:
            bundle.add(sheet.page, sheet)
    latest = {} if record.has_versions else {layout.paper_id: layout for layout in layouts.values()}
    for sheet in sheets:
        if placing := sorting.placings.get(sheet.id):
            if placing.bundle in latest and placing.bundle not in found:
                key = placing.bundle
                found[key] = Bundle(key, key, papers[key], latest[key])
            if placing.bundle in found and sheet.token in ("", *layouts):
                found[placing.bundle].add(placing.page, sheet)
    bundles = [bundle for bundle in found.values() if bundle.sheets]
    for bundle in bundles:
        bundle.writer = next(
            (sorting.writers[sheet.id] for sheet in bundle.sheets if sheet.id in sorting.writers), None
        )
    if record.has_versions:
        bundles = list(_joined_by_writer(bundles))
    else:
        bundles = [found[key] for key in papers if key in found and found[key].sheets]
    _note_missing_pages(bundles)
    bundled = {sheet.id for bundle in bundles for sheet in bundle.sheets}
    loose = [sheet for sheet in sheets if sheet.id not in bundled]
    aside = {sheet_id for sheet_id, placing in sorting.placings.items() if not placing.bundle}
    return Pile(bundles, loose, [sheet for sheet in loose if sheet.kind != "blank" and sheet.id not in aside])


def _keys_by_order(sheets: Sequence[Sheet]) -> dict[str, str]:
    """Photocopies of one version are alike, so a bundle is a run of its pages in rising order.

    A file that was fed through last page first is turned over.
    """
    in_order: list[Sheet] = []
    for _, group in groupby(sheets, lambda sheet: sheet.id.partition("-")[0]):
        file = sorted(group, key=lambda sheet: sheet.number)
        steps = [after.page - before.page for before, after in pairwise(file)]
        in_order += reversed(file) if steps.count(-1) > steps.count(1) else file
    keys = {sheet.id: sheet.id for sheet in in_order}
    for before, sheet in pairwise(in_order):
        if sheet.token == before.token and sheet.page > before.page:
            keys[sheet.id] = keys[before.id]
    return keys


def _joined_by_writer(bundles: Sequence[Bundle]) -> Iterator[Bundle]:
    """Two bundles of a version that are given the same student are one."""
    first: dict[tuple[str, str], Bundle] = {}
    for bundle in bundles:
        if not bundle.writer:
            yield bundle
        elif earlier := first.get(same := (loosen(bundle.writer.id), bundle.paper.student.id)):
            for page, sheet in (*bundle.pages.items(), *bundle.repeats, *((EXTRA, extra) for extra in bundle.extras)):
                earlier.add(page, sheet)
        else:
            first[same] = replace(bundle, id=bundle.writer.id)
            yield first[same]


def _note_missing_pages(bundles: Sequence[Bundle]) -> None:
    """A lecturer may scan only the answer sheets. A page with no box is wanted once most students have one scanned."""
    boxed = [{region.page for region in bundle.layout.regions if region.takes_answer} for bundle in bundles]
    with_others = sum(bool(bundle.pages.keys() - pages) for bundle, pages in zip(bundles, boxed, strict=True))
    for bundle, pages in zip(bundles, boxed, strict=True):
        wants_all = 1 in pages or 2 * with_others > len(bundles)
        wanted = range(1, len(bundle.layout.sizes) + 1) if wants_all else sorted(pages)
        bundle.missing = [page for page in wanted if page not in bundle.pages]
