"""Writes a marker's share: an exam's folder with their scripts' answers, pictures and decisions, and nothing else."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from qgen.decisions.exam_class import ExamClass, Share
from qgen.decisions.filed import Rows
from qgen.decisions.log import Decision, Key
from qgen.decisions.scripts import HandedIn
from qgen.decisions.standing import sheets_of_question
from qgen.errors import Place, QgenError
from qgen.exam.record import RECORD_NAME, Record, record_text
from qgen.render.pdf.pieces import FORMULAS_NAME
from qgen.scanning.pile_order import Order
from qgen.scanning.sheets import Sheet
from qgen.store.class_folder import ClassFolder
from qgen.store.disk import PRIVATE
from qgen.store.folder import Folder, open_folder
from qgen.store.layout_files import SHARED_LAYOUTS
from qgen.store.log_files import FROM_EXAM
from qgen.store.record_file import read_record
from qgen.store.scans import SCANS_NAME, SHEETS, stage_accept_wrong
from qgen.store.share_file import SHARE_NAME, ShareFile, read_share


def is_same_exam(one: Record, other: Record) -> bool:
    """A rekey or a late student leaves it the same exam. Two tests may share a seed, but not their questions too."""
    questions = {*one.questions, *one.undrawn} & {*other.questions, *other.undrawn}
    kinds = (one.is_coded, one.has_versions) == (other.is_coded, other.has_versions)
    return one.settings.seed == other.settings.seed and kinds and bool(questions)


def write_share(
    path: Path, source: ClassFolder, share: Share, scripts: Sequence[HandedIn], decisions: Sequence[Decision]
) -> None:
    """In a share that is there already, the marker's own decisions stay."""
    exam_class = source.exam_class
    _refuse_other_folder(path, share.marker, exam_class.stored_record)
    with open_folder(path, "share") as folder:
        rows, order, ids = exam_class.rows, exam_class.pile.order, set(share.scripts)
        own_sheets = {sheet.id for script in scripts if script.bundle for sheet in script.bundle.sheets}
        sheets = [sheet for sheet in exam_class.scanned.sheets.values() if sheet.id in own_sheets]
        held = ShareFile(
            share,
            Rows({who: row for who, row in rows.filed.items() if who in ids}, rows.moved),
            Order({sheet: key for sheet, key in order.scripts.items() if sheet in own_sheets}, {}, order.labels),
            exam_class.pile.wants_every_page,
            exam_class.scans_rank,
        )
        files = {
            RECORD_NAME: record_text(exam_class.stored_record).encode(),
            SHARE_NAME: held.content(),
            FROM_EXAM: b"".join(decision.as_line() + b"\n" for decision in decisions),
        }
        for name in folder.written_in(SCANS_NAME):
            folder.remove(name)
        if sheets:
            files[SHEETS] = "".join(f"{sheet.as_line()}\n" for sheet in sheets).encode()
            layouts = exam_class.scanned.layouts.values()
            files[SHARED_LAYOUTS] = "".join(f"{layout.as_line()}\n" for layout in layouts).encode()
            stage_accept_wrong(folder, exam_class.scanned.accepts_wrong)
        for name, content in files.items():
            folder.overwrite(name, content)
        pictures = (picture for script in scripts for picture in _pictures(script, share))
        _copy(source.path, folder, [FORMULAS_NAME, *(f"{SCANS_NAME}/{picture}" for picture in pictures)])
        folder.commit()


def _refuse_other_folder(path: Path, marker: str, record: Record) -> None:
    if not path.is_dir() or not any(entry.name != PRIVATE for entry in path.iterdir()):
        return
    held = read_share(path)
    if not held or not is_same_exam(read_record(path), record):
        raise QgenError("this folder has other things in it. Give --out a new one.", Place(str(path)))
    if held.share.marker != marker:
        raise QgenError(f"this is the share of {held.share.marker}. Give --out another folder.", Place(str(path)))


def _pictures(script: HandedIn, share: Share) -> Iterator[str]:
    """Those of every question that has one of the share's items, since its parts follow from one another."""
    items = share.items_of(script)
    questions = (question for question in script.paper.questions if any(item.name in items for item in question.items))
    wanted = {sheet_id for question in questions for sheet_id in sheets_of_question(script, question)}
    sheets: Sequence[Sheet] = script.bundle.sheets if script.bundle else ()
    for sheet in (sheet for sheet in sheets if sheet.id in wanted or not share.parts):
        yield sheet.picture
        yield from map(sheet.picture_of, sheet.readings)


def _copy(source: Path, folder: Folder, names: Sequence[str]) -> None:
    for name in (name for name in names if (source / name).is_file()):
        folder.overwrite(name, (source / name).read_bytes())


def decisions_for_share(exam_class: ExamClass, share: Share, *, is_blind: bool) -> tuple[list[Decision], int]:
    """The decisions, cut down to the share's scripts, and how many marks are left out for its marker to give afresh."""
    log, scripts = exam_class.log, set(share.scripts)
    withheld = set()
    for script in {exam_class.by_id[script_id] for script_id in scripts}:
        items = share.items_of(script)
        for key in (key for script_id in script.ids for key in log.keys("mark", script_id) if key[2] in items):
            others = [said.decision for said in log.standing(key) if said.decision.marker != share.marker]
            if any(is_blind or decision.is_from_share for decision in others):
                withheld.add(key)

    def is_wanted(key: Key) -> bool:
        if key[0] in ("sheet", "turned"):
            return key[1] in exam_class.pile.by_sheet and exam_class.pile.by_sheet[key[1]].key in scripts
        return key[0] in ("remark", "void") or (key[0] != "row" and key[1] in scripts and key not in withheld)

    cut = (
        decision._replace(
            entries=tuple(entry for entry in decision.entries if is_wanted(entry.key)), events=(), summary=""
        )
        for decision in log.decisions.values()
    )
    return [decision for decision in cut if decision.entries or decision.undoes], len(withheld)
