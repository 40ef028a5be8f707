"""Reads scans of handwritten papers into an answer file."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from qgen.api import Progress, StrPath, quiet
from qgen.arithmetic import in_standard_context
from qgen.decisions.left import lapsed_marks, scripts_to_name
from qgen.errors import Place, QgenError
from qgen.exam.page_layout import Layout, exam_token
from qgen.exam.record import Record
from qgen.files import safe_names
from qgen.grading.overrides import short_digest
from qgen.render.html.templates import Templates
from qgen.render.pdf import printing
from qgen.render.pdf.engines import printing_with
from qgen.render.pdf.page_marks import printed_layout
from qgen.render.pdf.pieces import stored_formulas
from qgen.scanning.archives import is_archive, unpack
from qgen.scanning.libraries import require_scan_extra
from qgen.scanning.pile_order import natural_order
from qgen.scanning.pile_warnings import pile_warnings
from qgen.scanning.sheets import Sheet
from qgen.store.class_folder import open_class
from qgen.store.disk import file_digest
from qgen.store.layout_files import read_layouts
from qgen.store.record_file import open_exam
from qgen.store.results import open_results
from qgen.store.scan_tables import scan_rows_of
from qgen.store.scans import SCANNED_ANSWERS, add_sheet, stage_accept_wrong
from qgen.store.share_file import refuse_share
from qgen.workers import shared_out

if TYPE_CHECKING:
    from qgen.scanning.printed_pages import PrintedPaper

_MOST_WORKERS = 3
"""Each holds the recogniser and a page, and all together must fit in 1 GB."""
_SHEETS_TO_A_WORKER = 8

_Task = tuple[Path, int, str]
"""A file, a sheet's number in it, and the sheet's id."""


@dataclass(frozen=True)
class Scanned:
    answers: Path
    new_sheets: int
    """How many sheets this run read. The other counts are of all the runs together."""
    students: int
    accepted: int
    to_confirm: int
    confirmed: int
    refused: tuple[str, ...]
    """Why each file or sheet that could not be opened was left out."""
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


@in_standard_context
def scan(
    folder: StrPath, *files: StrPath, accept_wrong: bool | None = None, jobs: int = 1, progress: Progress = quiet
) -> Scanned:
    """Read PDFs, TIFFs, photographs and zip files of the papers that were built in `folder`; write scans/answers.csv.

    Earlier runs' sheets are kept, with all that a person confirmed. With `accept_wrong`, a very confident reading is
    accepted unseen even where it loses marks, and that choice holds for later runs.
    """
    require_scan_extra()
    with open_exam(Path(folder), "scan") as (built, record), TemporaryDirectory(prefix="qgen-scan-") as temporary:
        spare = Path(temporary)
        refuse_share(built.path, "Scan into")
        layouts = read_layouts(built.path, record)
        if not layouts:
            cause = "none of its papers was printed with the page marks that scanning needs."
            raise QgenError(f"{cause} Type the answers in at `qgen desk`.", Place(str(built.path)))
        with open_results(built, record, None, "scan") as results:
            opened = open_class(built, results, record, needs_files=False)
            opened.save_log()  # what was decided so far rests on the sheets as they are now
            before = opened.exam_class.scanned
            tasks, unpacked, refused, batch = _tasks(sorted(map(Path, files), key=natural_order), before.sheets, spare)
            if (tasks or accept_wrong not in (None, before.accepts_wrong)) and results.last_run.exam_folder:
                results.stage_run(replace(results.last_run, is_finished=False))
                results.folder.commit()
            papers = _printed_papers(built.path, record, layouts, spare, progress) if tasks else {}
            new_sheets, faults = _read(tasks, unpacked, batch, built.path, record, papers, jobs, progress)
            if not before.sheets and len(faults) == len(tasks):
                raise QgenError("\n".join([*refused, *faults]) or "give at least one file of scans.")
            if accept_wrong is not None:
                stage_accept_wrong(built, accept_wrong)
                built.commit()
            opened.take_new_sheets(record)
            opened.marked(jobs)
            opened.save(built, results.folder)
            opened.keep_marks()
    exam_class = opened.exam_class
    scripts = [exam_class.by_id[bundle.key] for bundle in exam_class.pile.bundles]
    rows = (row for script in scripts for row in scan_rows_of(exam_class, script, opened.marks.to_confirm[script.id]))
    statuses, notes = Counter(row.status for row in rows), list(built.notes)
    if blanks := sum(sheet.kind == "blank" for sheet in exam_class.pile.loose):
        notes.append(f"{blanks} sheet(s) are blank.")
    if exam_class.scanned.accepts_wrong:
        notes.append("Very confident readings are accepted unseen even where they lose marks, as --accept-wrong asked.")
    warnings = [*opened.warnings, *pile_warnings(record, exam_class.pile, {one.id: one.label for one in scripts})]
    return Scanned(
        answers=built.path / SCANNED_ANSWERS,
        new_sheets=new_sheets,
        students=len(scripts),
        accepted=statuses["accepted"],
        to_confirm=statuses["to-confirm"],
        confirmed=statuses["confirmed"],
        refused=(*refused, *faults),
        notes=tuple(notes),
        warnings=(*warnings, *(task.sentence for task in scripts_to_name(exam_class)), *lapsed_marks(exam_class)),
    )


def _tasks(
    files: Sequence[Path], read: Mapping[str, Sheet], spare: Path
) -> tuple[list[_Task], dict[Path, str], list[str], str]:
    """The sheets that are still to be read, the names of files that were unpacked into `spare`, why any file is
    refused, and a name for these files together.
    """
    from qgen.scanning.scanned_files import count_sheets

    tasks: dict[str, _Task] = {}
    unpacked: dict[Path, str] = {}
    refused, digests = [], []
    for given in files:
        try:
            members, faults = unpack(given, spare) if is_archive(given) else ({given: ""}, [])
        except QgenError as error:
            members, faults = {}, [str(error)]
        unpacked |= {path: name for path, name in members.items() if name}
        refused += faults
        for path in members:
            try:
                count = count_sheets(path)
            except QgenError as error:
                refused.append(_worded(error, unpacked.get(path)))
                continue
            digests.append(digest := file_digest(path)[:12])
            for number in range(1, count + 1):
                if _is_due(read.get(sheet_id := f"{digest}-{number}")):
                    tasks.setdefault(sheet_id, (path, number, sheet_id))
    return list(tasks.values()), unpacked, refused, short_digest(digests)


def _worded(error: QgenError, name: str | None) -> str:
    """A file that was unpacked goes by its name in the archive."""
    return str(QgenError(error.cause, replace(error.place, file=name)) if name and error.place else error)


def _is_due(earlier: Sheet | None) -> bool:
    """A page that was not of this exam may have become so, by a later build."""
    return earlier is None or earlier.kind == "other-exam"


def _printed_papers(
    built: Path, record: Record, layouts: Mapping[str, Layout], spare: Path, progress: Progress
) -> dict[str, "PrintedPaper"]:
    """By token. A paper whose PDF has gone, or is not qgen's any more, is printed again into `spare`."""
    from qgen.scanning.printed_pages import PrintedPaper

    names = safe_names(student.id for student in record.students)
    pdfs = {layout.paper_id: f"papers/{names[layout.paper_id]}.pdf" for layout in layouts.values()}
    lost = {
        name
        for name in pdfs.values()
        if not (built / name).is_file() or not printed_layout((built / name).read_bytes())
    }
    if lost:
        _print_again(record, lost, stored_formulas(built), spare, progress)
    units = {
        paper.student.id: {
            item.name: (item.part.unit.text, item.part.unit.printed) for item in paper.items if item.part.is_number
        }
        for paper in record.papers
    }
    paths = {paper_id: (spare if name in lost else built) / name for paper_id, name in pdfs.items()}
    return {token: PrintedPaper(one, paths[one.paper_id], units[one.paper_id]) for token, one in layouts.items()}


def _print_again(record: Record, names: Collection[str], formulas: bytes, folder: Path, progress: Progress) -> None:
    templates = Templates.of(record)
    documents = [document for document in printing.plan(record, templates) if document.name in names]
    (folder / "papers").mkdir()
    try:
        with printing_with("auto"):
            printed = printing.print_each(record, documents, formulas, templates, 1)
            for done, (pdf, document) in enumerate(zip(printed, documents, strict=True), 1):
                (folder / document.name).write_bytes(pdf.content)
                progress("Printing", done, len(documents))
    except QgenError as error:
        cause = f"scans are compared with the papers as printed, and {min(names)} has gone. Put it back."
        raise QgenError(f"{cause} It could not be printed again: {error}") from None


def _read(
    tasks: Sequence[_Task],
    unpacked: Mapping[Path, str],
    batch: str,
    built: Path,
    record: Record,
    papers: Mapping[str, "PrintedPaper"],
    jobs: int,
    progress: Progress,
) -> tuple[int, list[str]]:
    """Read and store each sheet. Returns how many were stored, and why any could not be."""
    from qgen.scanning.page_reading import SheetReader

    workers = min(jobs, _MOST_WORKERS, len(tasks) // _SHEETS_TO_A_WORKER)
    results = shared_out(partial(SheetReader, exam_token(record), papers), tasks, workers)
    stored, faults = 0, []
    for done, (result, (path, _, _)) in enumerate(zip(results, tasks, strict=True), 1):
        if isinstance(result, QgenError):
            faults.append(_worded(result, unpacked.get(path)))
        else:
            for read in reversed(result):  # the first page on a side is what tells a later run that the side is done
                add_sheet(built, replace(read.sheet, file=unpacked.get(path, path.name), batch=batch), read.pictures)
            stored += len(result)
        progress("Reading", done, len(tasks))
    return stored, faults
