"""desk-answers.csv: the answers that people typed in or corrected. It is written from the log.

It is an ordinary answer file, with a column for each item. A dash is an empty box, and an empty cell is not typed yet.
Its last column stands for the paper that a row was typed from, so a row never counts for a paper that is built later.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from qgen.decisions.exam_class import ExamClass
from qgen.decisions.origins import Origin, table_digest
from qgen.errors import Place
from qgen.exam.record import Record
from qgen.files import csv_bytes
from qgen.grading.overrides import answer_digest
from qgen.tables.columns import heading_key, quoted
from qgen.tables.files import read_table

DESK_ANSWERS_NAME = "desk-answers.csv"
OUTRANKED = "What was typed at the desk counts in place of what the answer files have"


@dataclass(frozen=True)
class TypedRow:
    label: str
    cells: Mapping[str, str]
    """Those that are filled, by their headings. Any column that a person has added is kept, and not read."""
    basis: str = ""
    version: str = ""
    name: str = ""
    origin: Origin | None = None
    script_id: str = ""
    """Of a row that is to be written."""
    place: Place | None = field(default=None, compare=False)

    @property
    def editable(self) -> object:
        return (
            {heading: answer_digest(text) for heading, text in self.cells.items()},
            self.basis,
            self.version,
            self.name,
        )


def typed_rows_of(exam_class: ExamClass, script_id: str) -> list[TypedRow]:
    """A row for each paper that the script's answers were typed from. The first is of the paper that it has now."""
    log, script = exam_class.log, exam_class.by_id.get(script_id)
    by_paper: dict[str, dict[str, str]] = {script.paper_basis: {}} if script else {}
    label = script.label if script else ""
    for key in (key for who in reversed(script.ids if script else [script_id]) for key in log.keys("answer", who)):
        answer = log.latest(key)
        if script and key[2] == script.paper_basis and key[3] in script.items:
            if key[3] in (typed := exam_class.standing(script).typed):  # not one that waits to be read again
                by_paper[key[2]][key[3]] = typed[key[3]]
        elif answer and answer["by"] == "typed":
            by_paper.setdefault(key[2], {})[key[3]] = answer["text"]
            label = label or answer["label"]
    version, name = (script.paper.version, script.paper.student.name) if script and script.paper.version else ("", "")
    rows = []
    for basis, cells in by_paper.items():
        if cells or log.latest(("paper", script_id)):
            origin = Origin.of(script_id, label, TypedRow(label, cells, basis, version, name).editable)
            rows.append(TypedRow(label, cells, basis, version, name, origin, script_id))
    return rows


def departed_typed_rows(exam_class: ExamClass) -> list[TypedRow]:
    """Those of scripts that are not in the exam now. One that was removed at the desk has none."""
    log = exam_class.log
    gone = dict.fromkeys(key[1] for key in log.keys("answer") if key[1] not in exam_class.by_id)
    return [row for who in gone if not log.keys("paper", who) for row in typed_rows_of(exam_class, who)]


def typed_content(exam_class: ExamClass, rows: Sequence[TypedRow]) -> bytes:
    record, table = exam_class.stored_record, table_digest(row.origin for row in rows if row.origin)
    others = sorted({heading for row in rows for heading in row.cells} - set(record.items))
    lines = [[_id_heading(record), *["paper", "name"] * record.has_versions, *record.items, "basis", *others]]
    for row in rows:
        answers, added = ([row.cells.get(heading, "") for heading in headings] for headings in (record.items, others))
        who = [row.label, *[row.version, row.name] * record.has_versions]
        lines.append([*who, *answers, f"{row.basis}-{row.origin}{table}", *added])
    return csv_bytes(lines)


def typed_messages(exam_class: ExamClass, rows: Sequence[TypedRow], path: Path) -> tuple[list[str], list[str]]:
    """Notes and warnings."""
    standing = {label: exam_class.standing(script) for label, script in exam_class.scripts.items()}
    notes, warnings = [], []
    if count := sum(len(own.typed) for own in standing.values()):
        notes.append(f"{count} answer(s) were typed at the desk. Change one there, or empty its cell in {path}.")
    if displaced := [
        f"{label} {item}" for label, own in standing.items() for item in own.displaced if item in own.typed
    ]:
        notes.append(f"{OUTRANKED}: {quoted(displaced)}. Correct these at the desk, and not in the file.")
    if others := sorted({heading for row in rows for heading in row.cells} - set(exam_class.stored_record.items)):
        warnings.append(f"{path}: not read, because the exam has no such item: {quoted(others)}.")
    scripts = exam_class.by_id
    if lapsed := [
        row.label for row in rows if row.script_id not in scripts or row.basis != scripts[row.script_id].paper_basis
    ]:
        warnings.append(
            f"{path}: the rows of {quoted(lapsed)} are not graded. They were typed from other papers, or name a "
            "student whom the exam does not have. Put them right and empty their basis, or delete them."
        )
    return notes, warnings


def read_typed_table(path: Path, record: Record) -> list[TypedRow]:
    """Its columns may be in any order, and their headings in any case."""
    first, known = _id_heading(record), ["student_id", "paper", "name", "basis", *record.items]
    spellings = {heading_key(heading): heading for heading in known}
    table = read_table(path, lambda headings: sum(heading_key(heading) in spellings for heading in headings))
    headings = [spellings.get(heading_key(heading), heading) for heading in table.headings]
    first = next((heading for heading in (first, "student_id", "paper") if heading in headings), "")
    if not first or len(set(headings) - {""}) < sum(map(bool, headings)):
        cause = f"needs the column student_id, and then one for each item, but has {quoted(table.headings)}."
        raise table.heading_fault(f"{cause} Put its headings right.")
    rows = []
    for row in table.rows:
        cells = {heading: row.at(column) for column, heading in enumerate(headings) if row.at(column)}
        label, (basis, _, origin) = cells.pop(first, ""), cells.pop("basis", "").partition("-")
        version, name = (cells.pop("paper", "").upper(), cells.pop("name", "")) if record.has_versions else ("", "")
        rows.append(TypedRow(label, cells, basis, version, name, Origin.parse(origin), place=table.place(row)))
    return rows


def _id_heading(record: Record) -> str:
    return "paper" if record.is_coded and not record.has_versions else "student_id"
