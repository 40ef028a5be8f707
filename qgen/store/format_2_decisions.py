"""Takes over what qgen 0.2 kept outside the tables: names and sheets in sorting.json, and all of desk.json.

Each is tied to the sheets as they are when the folder is first opened, so that an upgrade alone changes no mark.
"""

import json
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from qgen.decisions.exam_class import ExamClass
from qgen.decisions.given_marks import GivenMark, Remark
from qgen.decisions.log import Key
from qgen.decisions.standing import sheets_of_question
from qgen.errors import if_damaged
from qgen.files import read_bytes
from qgen.grading.voids import void_items
from qgen.scanning.acceptance import missing_page
from qgen.scanning.bundles import Placing
from qgen.store.scans import SORT_AGAIN, SORTING, read_sorting
from qgen.tables.ids import loosen
from qgen.tables.student import Student

NOTES_NAME = "desk.json"
_MAX_SIZE = 1_000_000_000

Changes = dict[Key, Any]


def placed_sheets(exam_class: ExamClass, built: Path) -> Changes:
    """A version's script went by its first sheet, as it still does."""
    read, changes = exam_class.scanned, Changes()
    with if_damaged(built / SORTING, SORT_AGAIN):
        for sheet_id, (key, page) in read_sorting(built).get("placings", {}).items():
            first = read.sheets.get(key)
            paper = read.layouts[first.token].paper_id if first and first.token in read.layouts else key
            changes["sheet", sheet_id] = list(Placing(key, paper, page))
    return changes


def _writers(exam_class: ExamClass, built: Path) -> dict[str, Student]:
    """By script. A name went with any of its sheets."""
    with if_damaged(built / SORTING, SORT_AGAIN):
        by_sheet = {sheet_id: Student(*writer) for sheet_id, writer in read_sorting(built).get("writers", {}).items()}
    bundles = reversed(exam_class.pile.bundles)
    return {
        bundle.key: by_sheet[sheet.id]
        for bundle in bundles
        for sheet in reversed(bundle.sheets)
        if sheet.id in by_sheet
    }


def joined_bundles(exam_class: ExamClass, built: Path) -> Changes:
    """Two bundles of a version that were given the same student were one."""
    writers, first, changes = _writers(exam_class, built), dict[tuple[str, str], str](), Changes()
    for bundle in (bundle for bundle in exam_class.pile.bundles if bundle.key in writers):
        key = first.setdefault((loosen(writers[bundle.key].id), bundle.paper.student.id), bundle.key)
        for sheet in bundle.sheets if key != bundle.key else ():
            changes["sheet", sheet.id] = list(Placing(key, bundle.paper.student.id, bundle.page_holding(sheet)))
    return changes


def named_scripts(exam_class: ExamClass, built: Path) -> Changes:
    writers = _writers(exam_class, built).items()
    return {
        key: value for script_id, writer in writers for key, value in exam_class.by_id[script_id].naming(writer).items()
    }


def pages_not_handed_in(exam_class: ExamClass) -> Changes:
    """A script was graded without a page once a person had decided all that is on it."""
    changes = Changes()
    for bundle in exam_class.pile.bundles:
        script = exam_class.by_id[bundle.key]
        standing = exam_class.standing(script)
        decided = standing.counting.keys() | void_items(script.paper, exam_class.counting_voids)
        if not any(missing_page(bundle, item) for item in standing.unconfirmed if item not in decided):
            changes |= {("no-page", script.id, str(page)): True for page in bundle.missing}
    return changes


def with_desk_notes(exam_class: ExamClass, results: Path, marks: Changes) -> Changes:
    """The remarks, the values seen in working, and the `marks` of overrides.csv with what was ticked for each."""
    path = results / NOTES_NAME
    if not path.is_file():
        return marks
    with if_damaged(path, "Restore a copy, or delete it: overrides are kept, but method marks and remarks are not."):
        data = json.loads(read_bytes(path, _MAX_SIZE))
        remarks = {
            str(row["id"]): Remark(row["question"], row["letter"], row["text"], Decimal(row["marks"]))
            for row in data["remarks"]
        }
        changes = {("remark", remark.new_id()): remark.as_json() for remark in remarks.values()} | marks
        for row in data["ticks"]:
            changes |= _ticked(exam_class, row, remarks, marks)
        for row in data["values"]:
            changes |= _seen(exam_class, row)
    return changes


def _ticked(exam_class: ExamClass, row: dict[str, Any], remarks: dict[str, Remark], marks: Changes) -> Changes:
    """Nothing, where the override has been replaced since by other means than the desk."""
    script, ticked = exam_class.find(row["student_id"]), list(map(str, row["remarks"]))
    value = script and marks.get(("mark", script.id, row["item"]))
    if not (script and value and row["item"] in script.items and set(ticked) <= remarks.keys()):
        return {}
    plain = GivenMark.from_json(value)
    given = replace(
        plain,
        base=Decimal(row["marks"]),
        comment=row["comment"],
        points=tuple(row["points"]),
        points_sentence=f"Rubric points earned: {', '.join(map(str, row['points']))}." if row["points"] else "",
        remarks=tuple((remarks[number].new_id(), remarks[number]) for number in ticked),
        most=script.items[row["item"]].marks,
    )
    is_same = (given.marks, given.whole_comment) == (plain.marks, plain.comment)
    return {("mark", script.id, row["item"]): given.as_json()} if is_same else {}


def _seen(exam_class: ExamClass, row: dict[str, Any]) -> Changes:
    script = exam_class.find(row["student_id"])
    questions = [question for question in script.paper.questions if question.number == row["number"]] if script else []
    sheets = sheets_of_question(script, questions[0]) if script and questions else []
    key = "value", script.id if script else exam_class.departed_id(row["student_id"]), str(row["number"]), row["step"]
    return {key: {"value": float(row["value"]), "basis": row["basis"], "sheets": sheets}}
