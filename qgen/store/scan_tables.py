"""scans/answers.csv and scans/pages.csv. They are written from the sheets and the log, and an edit is a decision."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from qgen.decisions.exam_class import ExamClass, Plan
from qgen.decisions.log import Event, Key
from qgen.decisions.origins import Origin, RowScripts, is_same_answer
from qgen.decisions.scripts import HandedIn
from qgen.decisions.standing import answering
from qgen.decisions.writers import writer_called
from qgen.errors import Place, QgenError
from qgen.exam.record import Record
from qgen.grading.overrides import answer_digest, short_digest
from qgen.scanning.acceptance import reading_of
from qgen.scanning.bundles import Bundle
from qgen.scanning.sheets import sheet_shown_in
from qgen.tables.columns import heading_key, quoted
from qgen.tables.files import read_table
from qgen.tables.ids import is_rounded, loosen

Status = Literal["accepted", "to-confirm", "confirmed"]

_HEADINGS = ["student_id", "item", "answer", "status", "confidence", "image"]
_STATUSES: tuple[Status, ...] = ("accepted", "to-confirm", "confirmed")
_NOT_HANDED_IN = "not-handed-in"


@dataclass(frozen=True)
class ScanRow:
    student_id: str
    item: str
    text: str
    status: Status
    confidence: float
    picture: str
    """As a path from the folder of scans. It is empty when the page is missing."""
    paper: str = ""
    name: str = ""
    origin: Origin | None = None
    place: Place | None = None

    @property
    def editable(self) -> object:
        return self.item, answer_digest(self.text), self.status == "confirmed", self.picture, self.name


def read_scan_table(path: Path) -> list[ScanRow]:
    wanted = [heading_key(heading) for heading in _HEADINGS]
    table = read_table(path, lambda headings: len(set(wanted) & set(map(heading_key, headings))))
    keys = [heading_key(heading) for heading in table.headings]
    if not set(wanted) <= set(keys):
        raise QgenError(f"needs the columns {', '.join(_HEADINGS)}. Put them back.", table.place(table.header))
    columns = [keys.index(key) if key in keys else None for key in (*wanted, "paper", "name", "basis")]
    rows = []
    for row in table.rows:
        student_id, item, text, written_status, confidence, picture, paper, name, basis = map(row.at, columns)
        status = next((known for known in _STATUSES if heading_key(known) == heading_key(written_status)), None)
        if status is None:
            cause = f"its status must be one of {quoted(_STATUSES)}, and is {quoted([written_status]) or 'empty'}."
            raise QgenError(cause, table.place(row))
        origin = Origin.parse(basis.partition("-")[2])
        rows.append(
            ScanRow(student_id, item, text, status, _number(confidence), picture, paper, name, origin, table.place(row))
        )
    return rows


def _number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return 0


def scan_headings(record: Record) -> list[str]:
    """Papers with no printed name add the paper's code and its writer's name."""
    return [*_HEADINGS, *["paper", "name"] * record.is_coded, "basis"]


def scan_rows_of(exam_class: ExamClass, script: HandedIn, to_confirm: Collection[str]) -> Iterator[ScanRow]:
    standing, bundle = exam_class.standing(script), script.bundle
    if not bundle:
        return
    is_coded = exam_class.stored_record.is_coded
    student_id, name = _writer_id(script), script.writer.name if script.writer and is_coded else ""
    for item_name, item in script.items.items():
        sheet, reading = bundle.pages.get(bundle.page_of(item_name)), standing.unconfirmed.get(item_name)
        status: Status = "confirmed"
        if reading:
            text, is_graded = reading.text, standing.answers.get(item_name) == reading.text
            status = (
                "to-confirm" if item_name in to_confirm or (not is_graded and (text or reading.doubt)) else "accepted"
            )
        else:
            text = standing.typed.get(item_name, standing.confirmed.get(item_name, ""))
        confidence, picture = (
            (reading or reading_of(bundle, item)).confidence,
            sheet.picture_of(item_name) if sheet else "",
        )
        yield ScanRow(student_id, item_name, text, status, confidence, picture, bundle.paper.student.id, name)


def _writer_id(script: HandedIn) -> str:
    return (script.writer.id if script.writer else "") or script.label


def scan_cells(record: Record, script: HandedIn, row: ScanRow) -> list[str]:
    cells = [row.student_id, row.item, row.text, row.status, f"{row.confidence:.4f}", row.picture]
    return [*cells, *[row.paper, row.name] * record.is_coded, f"s-{Origin.of(script.id, row.student_id, row.editable)}"]


def edits_to_scans(exam_class: ExamClass, read: Sequence[ScanRow]) -> Plan:
    """The decision that the table's rows amount to: readings that are corrected or confirmed, and writers."""
    changes: dict[Key, Any] = {}
    replaces: dict[Key, Sequence[str]] = {}
    events = []
    for script, rows in _by_script(exam_class, read).items():
        assert script.bundle
        current = {row.item: row for row in scan_rows_of(exam_class, script, ())}
        for row in (row for row in rows if row.item in current):
            now, key = current[row.item], ("answer", script.id, script.paper_basis, row.item)
            is_edited = not row.origin or row.origin.cells != short_digest(row.editable)
            is_same = is_same_answer(now.text, row.text) and (row.status == "confirmed") == (now.status == "confirmed")
            if is_same or not (is_edited or (row.status == "confirmed" and not exam_class.log.ever_said(key))):
                continue
            is_of_old_copy = row.origin is not None and row.origin.cells != short_digest(now.editable)
            if edit := _reading_edit(exam_class, script, script.bundle, row, now, is_of_old_copy=is_of_old_copy):
                changes |= edit
                replaces |= {key: []} if is_of_old_copy else {}
                told = "confirmed as" if row.status == "confirmed" else "changed to"
                events.append(
                    Event(script.label, row.item, "", "", f"The scan's reading was {told} '{row.text}' in its table.")
                )
        if naming := _writer_edit(exam_class, script, rows):
            changes |= naming
            events.append(Event(script.label, "", "", "", "Its writer was named in the table of scans."))
    return Plan(f"{len(events)} edit(s) to scans/answers.csv", changes, events=events, replaces=replaces)


def _by_script(exam_class: ExamClass, read: Sequence[ScanRow]) -> dict[HandedIn, list[ScanRow]]:
    """A row that qgen 0.2 wrote goes by its sheet, and one with no sheet by its student's others."""
    scripts, bundles = RowScripts(exam_class), exam_class.pile.by_sheet
    by_sheet = [bundles.get(sheet_shown_in(row.picture)) for row in read]
    by_student = {(row.student_id, row.paper): bundle for row, bundle in zip(read, by_sheet, strict=True) if bundle}
    found: dict[HandedIn, list[ScanRow]] = {}
    for row, bundle in zip(read, by_sheet, strict=True):
        bundle = bundle if row.picture else by_student.get((row.student_id, row.paper))
        script = exam_class.by_id.get(scripts.written_for(row.origin) or (bundle.key if bundle else ""))
        if script and script.bundle:
            found.setdefault(script, []).append(row)
    return found


def _reading_edit(
    exam_class: ExamClass, script: HandedIn, bundle: Bundle, row: ScanRow, now: ScanRow, *, is_of_old_copy: bool
) -> dict[Key, Any]:
    log, is_confirmed = exam_class.log, row.status == "confirmed"
    past = [said.value for said in log.ever_said(("answer", script.id, script.paper_basis, row.item)) if said.value]
    if is_of_old_copy and (not is_confirmed or any(answer["text"] == row.text for answer in past)):
        return {}
    shown = sheet_shown_in(row.picture)
    if shown in [sheet.id for sheet in bundle.copies_of(bundle.page_of(row.item))] or row.picture == now.picture:
        is_as_read = not is_confirmed and row.text == reading_of(bundle, script.items[row.item]).text
        return answering(
            script, log, row.item, None if is_as_read else row.text, "confirmed" if is_confirmed else "edited"
        )
    return answering(script, log, row.item, row.text, "confirmed", [shown] if shown else []) if is_confirmed else {}


def _writer_edit(exam_class: ExamClass, script: HandedIn, rows: Sequence[ScanRow]) -> dict[Key, Any]:
    """It is enough to put the id, or the name, in one of a script's rows."""
    now = _writer_id(script), script.writer.name if script.writer and exam_class.stored_record.is_coded else ""
    written = {row.item: short_digest(row.editable) for row in scan_rows_of(exam_class, script, ())}
    named = {}
    for row in (row for row in rows if row.student_id and not is_rounded(row.student_id)):
        is_id_new = not (row.origin and row.origin.has_id(row.student_id)) and loosen(row.student_id) != loosen(now[0])
        is_name_new = script.writer and row.name != now[1] and row.origin and row.origin.cells == written.get(row.item)
        if (is_id_new and (row.origin or exam_class.stored_record.is_coded)) or is_name_new:
            named[loosen(row.student_id)] = row
    if len(named) > 1:
        cause = f"one script's rows have the ids {quoted(row.student_id for row in named.values())}. Give them all one."
        raise QgenError(cause, list(named.values())[-1].place)
    for row in named.values():
        try:
            writer_id = now[0] if loosen(row.student_id) == loosen(now[0]) else row.student_id
            return script.naming(writer_called(exam_class, writer_id, row.name))
        except QgenError as error:
            raise error.at(row.place or Place("scans/answers.csv")) from None
    return {}


def page_rows(exam_class: ExamClass) -> Iterator[list[str]]:
    yield ["file", "sheet", "student_id", "page", "status"]
    for bundle in exam_class.pile.bundles:
        label = exam_class.by_id[bundle.key].label
        listed = [(str(page), sheet, "read") for page, sheet in sorted(bundle.pages.items())]
        listed += [("extra", sheet, "read") for sheet in bundle.extras]
        listed += [(str(page), sheet, "repeated") for page, sheet in bundle.repeats]
        yield from ([sheet.file, sheet.place, label, page, status] for page, sheet, status in listed)
        yield from (["", "", label, str(page), "missing"] for page in bundle.missing)
        yield from (["", "", label, str(page), _NOT_HANDED_IN] for page in bundle.not_handed_in)
    yield from ([sheet.file, sheet.place, "", "", "unknown"] for sheet in exam_class.pile.loose)


def edits_to_pages(exam_class: ExamClass, path: Path) -> Plan:
    """Without the desk: a missing page's status may be made `not-handed-in`, and an unknown sheet's `set-aside`."""
    table = read_table(path, lambda headings: int("status" in headings))
    unknown = {(sheet.file, sheet.place): sheet for sheet in exam_class.pile.unknown}
    changes: dict[Key, Any] = {}
    events = []
    for row in table.rows:
        cells: Mapping[str, str] = {heading: row.at(column) for column, heading in enumerate(table.headings)}
        status, page = heading_key(cells.get("status", "")), cells.get("page", "")
        script, sheet = (
            exam_class.find(cells.get("student_id", "")),
            unknown.get((cells.get("file", ""), cells.get("sheet", ""))),
        )
        if (
            status == heading_key(_NOT_HANDED_IN)
            and script
            and script.bundle
            and page in map(str, script.bundle.missing)
        ):
            changes["no-page", script.id, page] = True
            events.append(Event(script.label, "", "", "", f"Page {page} was not handed in."))
        elif status == "setaside" and sheet:
            changes["sheet", sheet.id] = [""]
            events.append(Event("", "", "", "", f"{sheet.where} is set aside."))
    return Plan(f"{len(events)} edit(s) to scans/pages.csv", changes, events=events)
