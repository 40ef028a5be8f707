"""Decisions on whose a script is, and on a version's script that is begun at the desk."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from qgen.decisions.exam_class import ExamClass
from qgen.decisions.log import Key
from qgen.decisions.scripts import HandedIn
from qgen.decisions.standing import answering
from qgen.errors import QgenError
from qgen.grading.overrides import short_digest
from qgen.tables.ids import IdIndex
from qgen.tables.student import Student


def writer_called(exam_class: ExamClass, typed_id: str, name: str) -> Student:
    """On named papers, the writer must be on the roster."""
    record = exam_class.stored_record
    if record.is_coded:
        return Student(typed_id, name)
    roster = {student.id: student for student in record.students}
    if found := (index := IdIndex(roster)).match(typed_id):
        return roster[found]
    raise QgenError(f"the id '{typed_id[:40]}' is not on the roster.{index.hint(typed_id)}")


def new_script(writer: Student, version: str, *unique: object) -> dict[Key, Any]:
    """`unique` must tell it from a script that another marker begins for the same id."""
    script_id = f"typed:{short_digest(writer.id, *unique)}{short_digest(version, writer.id, *unique)}"
    return {("paper", script_id): version, ("writer", script_id): {"id": writer.id, "name": writer.name, "sheet": ""}}


def with_version(exam_class: ExamClass, script: HandedIn, version: str, typed: Mapping[str, str]) -> dict[Key, Any]:
    """The changes that put a typed script's letter right. Its answers, `typed`, go with it."""
    log, paper = exam_class.log, next(one for one in exam_class.stored_record.papers if one.student.id == version)
    changes: dict[Key, Any] = {("paper", script_id): version for script_id in script.ids}
    for item in exam_class.standing(script).typed:
        changes |= answering(script, log, item, None, "typed")
    for item, text in typed.items():
        changes |= answering(
            replace(script, paper=replace(paper, student=script.paper.student)), log, item, text, "typed"
        )
    return changes
