"""What a build or a rekey writes: the record, the key, the template for answers, and the PDFs."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgen.errors import some_of
from qgen.exam.record import FORMAT, Record, record_text
from qgen.files import csv_bytes, safe_names
from qgen.model.item import marks_text
from qgen.render.html.drawn_figures import figure_archive
from qgen.render.html.templates import Templates
from qgen.render.pdf import printing
from qgen.render.pdf.pieces import FIGURES_NAME, FORMULAS_NAME, PIECES, stored_formulas
from qgen.render.pdf.press import joined
from qgen.render.pdf.printing import MERGED, Document
from qgen.solver.quantity import typed
from qgen.store.disk import digest_of
from qgen.store.folder import Folder
from qgen.store.layout_files import stage_layouts
from qgen.store.record_file import write_record

_KEY = "key.csv"
_TEMPLATE = "answers-template.csv"


@dataclass(frozen=True)
class Printing:
    """How the PDFs are to be made."""

    templates: Templates
    is_wanted: bool
    jobs: int
    progress: Callable[[str, int, int], None]


def save_build(
    folder: Folder, record: Record, old: Record | None, pdfs: Printing, *, keep_old: bool
) -> tuple[Path | None, list[str]]:
    """Make the folder agree with the record, all at once. Returns where the old record was kept, and any warnings.

    A record of an older format is always kept when it is replaced, since earlier results may refer to it.
    """
    if old and not folder.has_written(_KEY):
        _adopt_unlisted_build(folder, old)
    kept = None
    content = record_text(record).encode()
    if old is None or content != record_text(old).encode():
        kept = write_record(folder, content, keep_old=keep_old or (old is not None and old.format < FORMAT))
    warnings = _stage_pdfs(folder, record, old, pdfs)
    folder.write(_KEY, csv_bytes(key_rows(record)))
    template = csv_bytes(template_rows(record))
    folder.write(folder.name_sparing_edits(_TEMPLATE, template)[0], template)
    folder.commit()
    return kept, warnings


def _adopt_unlisted_build(folder: Folder, old: Record) -> None:
    """Format 1 kept no list of the files that it wrote, and a copy of a folder may have lost its list."""
    folder.adopt(_KEY, digest_of(csv_bytes(key_rows(old))))
    for path in folder.path.glob("answers-template*.csv"):
        folder.adopt(path.name, digest_of(csv_bytes(template_rows(old))))
    for name in safe_names(paper.student.id for paper in old.papers).values():
        folder.adopt(f"papers/{name}.pdf")
        folder.adopt(f"schemes/{name}.pdf")
    if (folder.path / "papers").is_dir():
        for name in MERGED:
            folder.adopt(name)
    for path in folder.path.glob(f"{PIECES}/*"):
        folder.adopt(f"{PIECES}/{path.name}")


def _stage_pdfs(folder: Folder, record: Record, old: Record | None, pdfs: Printing) -> list[str]:
    """No PDF stays that disagrees with the record, so that none can be handed out."""
    documents = printing.plan(record, pdfs.templates)
    due = [document for document in documents if not document.is_printed_in(folder.path)]
    if old and any(document.kind == "paper" for document in due):
        standing = _papers_to_leave(folder, old, pdfs)
        due = [document for document in due if document.stamp not in standing]
    wanted = {FORMULAS_NAME, FIGURES_NAME, *(document.name for document in documents)}
    written = (name for subfolder in ("papers", "schemes", PIECES) for name in folder.written_in(subfolder))
    dropped = [name for name in written if name not in wanted]
    outdated = [name for name, kinds in MERGED.items() if dropped or any(document.kind in kinds for document in due)]
    for name in (*dropped, *outdated, *(document.name for document in due)):
        folder.remove(name)
    papers = [document for document in documents if document.kind == "paper"]
    if not pdfs.is_wanted:
        unprinted = {document.name for document in due}
        stage_layouts(folder, record, (folder.path / paper.name for paper in papers if paper.name not in unprinted))
        return []
    formulas = stored_formulas(folder.path)
    if documents[0] in due:
        formulas = printing.try_out(record, pdfs.templates)
        folder.write(FORMULAS_NAME, formulas)
    warnings, figures = _print(folder, record, due, formulas, pdfs)
    if figures:
        earlier = None if len(due) == len(documents) else folder.path / FIGURES_NAME
        folder.write(FIGURES_NAME, figure_archive(figures, earlier))
    stage_layouts(folder, record, (folder.content_path(paper.name) for paper in papers))
    for name, kinds in MERGED.items():
        if name in outdated or not folder.has_written(name) or not (folder.path / name).exists():
            pieces = (folder.content_path(document.name) for document in documents if document.kind in kinds)
            folder.write(name, joined(pieces, fresh_sheets="paper" in kinds))
    return warnings


def _papers_to_leave(folder: Folder, old: Record, pdfs: Printing) -> set[str]:
    """The stamps of papers that agree with the old record, though another release or other templates printed them.

    They may have been handed out. So a run that prints nothing never deletes them, and one that prints leaves those
    of the first layout alone, unless it is given --templates.
    """
    if pdfs.is_wanted and (old.layout_version > 1 or (pdfs.templates.overrides and not pdfs.templates.known_as)):
        return set()
    papers = (document for document in printing.plan(old, pdfs.templates) if document.kind == "paper")
    return {
        paper.stamp
        for paper in papers
        if (folder.path / paper.name).is_file()
        and printing.TO_PRINT_AGAIN not in (folder.path / paper.name).read_bytes()
    }


def _print(
    folder: Folder, record: Record, due: Sequence[Document], formulas: bytes, pdfs: Printing
) -> tuple[list[str], dict[str, bytes]]:
    """Returns warnings, and the figures that were drawn.

    A build that was cut short has left its finished PDFs staged, and those are not printed again.
    """
    unprinted = [document for document in due if not folder.reuse(document.name, document.stamp)]
    figures: dict[str, bytes] = {}
    affected: dict[str, set[str]] = {}
    results = printing.print_each(record, unprinted, formulas, pdfs.templates, pdfs.jobs)
    for done, (printed, document) in enumerate(zip(results, unprinted, strict=True), 1):
        folder.write(document.name, printed.content, reuse_as="" if printed.warnings else document.stamp)
        figures |= printed.figures
        for warning in printed.warnings:
            affected.setdefault(warning, set()).add(printed.whose)
        pdfs.progress("Printing", done, len(unprinted))
    return [f"For {some_of(sorted(names), ', ')}, {warning}" for warning, names in affected.items()], figures


def key_rows(record: Record) -> Iterator[list[str]]:
    yield ["student_id", "item", "question", "answer", "unit", "low", "high", "marks"]
    for paper in record.papers:
        for item in paper.items:
            unit = low = high = ""
            if item.part.is_number and item.key.band:
                unit, low, high = item.part.unit.text, typed(item.key.band.low), typed(item.key.band.high)
            question = item.variant.question.source.name
            yield [paper.student.id, item.name, question, item.key.answer, unit, low, high, marks_text(item.marks)]


def template_rows(record: Record) -> Iterator[list[str]]:
    yield [*(["paper"] if record.is_coded else []), "student_id", "name", *record.items]
    for paper in record.papers:
        who = [paper.student.id, "", ""] if record.is_coded else [paper.student.id, paper.student.name]
        yield who + [""] * len(record.items)
