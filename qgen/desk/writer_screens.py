"""The screens that say who wrote a script: naming and renaming, beginning a typed script, and absence."""

from collections.abc import Mapping
from typing import Any

from flask import Blueprint, request

from qgen.decisions.exam_class import ExamClass, Plan, now
from qgen.decisions.left import unnamed_scripts
from qgen.decisions.log import Event, Key
from qgen.decisions.scripts import HandedIn, is_used
from qgen.decisions.writers import new_script, with_version, writer_called
from qgen.desk.marking import Stale
from qgen.desk.overriding import one_line
from qgen.desk.screen import Reply, decide, marking, own_address, page
from qgen.desk.web import NeedsChoice
from qgen.errors import QgenError
from qgen.scanning.bundles import Placing
from qgen.tables.ids import loosen
from qgen.tables.student import Student

blueprint = Blueprint("writers", __name__)
_NAMES_TO_A_SCREEN = 6


def scripts_to_name(exam_class: ExamClass) -> list[HandedIn]:
    """A marker who has only some items is not asked for names."""
    if exam_class.share and exam_class.share.parts:
        return []
    return [script for script in unnamed_scripts(exam_class) if script.doubt_of_writer or not script.filed]


@blueprint.get("/names")
def show_names() -> str:
    """With `of`, that script's writer, to change it."""
    exam_class = marking().exam_class
    chosen = [script for script in exam_class.scripts.values() if script.id == request.args.get("of")]
    waiting = scripts_to_name(exam_class)
    shown = (chosen or waiting)[:_NAMES_TO_A_SCREEN]
    return page(
        "names",
        scripts=shown,
        waiting=len(waiting),
        is_chosen=bool(chosen),
        back=own_address(request.args.get("back", "")),
    )


@blueprint.post("/names")
def save_names() -> Reply:
    desk, form = marking(), request.form

    def plan() -> Plan:
        exam_class, writers = desk.exam_class, dict[HandedIn, Student | None]()
        for script_id, was, typed_id, name in zip(*map(form.getlist, ("script", "was", "id", "name")), strict=False):
            script = exam_class.by_id.get(script_id)
            if not script or script.label not in exam_class.scripts or _writer_id(script) != was:
                raise Stale
            if one_line(typed_id):
                writers[script] = writer_called(exam_class, one_line(typed_id), one_line(name))
            elif script.is_writer_decided:
                writers[script] = None
        if not writers:
            raise QgenError("Type a student's id.")
        return _naming(exam_class, writers, form.get("choice", ""))

    answer = decide(plan)
    script = desk.exam_class.by_id.get(form["script"])
    if form.get("back") in ("type", "script") and script:
        return answer | {"go": f"{form['back']}/{desk.queue.numbers[script.label]}"}
    return answer | {"go": "names" if scripts_to_name(desk.exam_class) else "scans/next"}


def _writer_id(script: HandedIn) -> str:
    return script.writer.id if script.writer else ""


def _holder(exam_class: ExamClass, writers: Mapping[HandedIn, Student | None], script: HandedIn) -> HandedIn | None:
    """Another script that would have the same writer, once these writers are given."""
    is_coded, wanted = exam_class.stored_record.is_coded, writers[script]
    same = loosen if is_coded else str
    for other in exam_class.everyone:
        writer = writers.get(other, other.writer)
        is_same = wanted and writer and writer.id and same(writer.id) == same(wanted.id)
        if other is not script and is_same and (is_coded or other in writers or is_used(other, exam_class.log)):
            return other
    return None


def _naming(exam_class: ExamClass, writers: dict[HandedIn, Student | None], choice: str) -> Plan:
    """An id that is in use is never taken in silence: the two are swapped, or are one script, as the person chooses."""
    changes: dict[Key, Any] = {}
    summary, joined = f"the writer of {len(writers)} script(s)", set()
    for script, writer in list(writers.items()):
        other = _holder(exam_class, writers, script)
        if not other or not writer or script in joined:
            continue
        may_join = (
            bool(script.paper.version)
            and script.paper.version == other.paper.version
            and not (script.filed and other.filed)
        )
        own_name, other_name = (one.writer.name if one.writer else "" for one in (script, other))
        is_name_unchanged = bool(script.writer) and writer.name == own_name
        if choice == "swap-ids" and script.writer and other not in writers:
            writers[other], summary = Student(script.writer.id, other_name), "the ids of two scripts are swapped"
        elif choice == "swap" and other not in writers:
            writers[script] = Student(writer.id, other_name) if is_name_unchanged else writer
            writers[other], summary = script.writer, "the writers of two scripts are swapped"
            if not script.writer and (other.filed or not exam_class.stored_record.is_coded):
                raise QgenError(f"Not saved: give the script of {writer.id} its own writer first.")
        elif choice == "join" and may_join:
            changes |= _joining(script, other)
            writers[script], summary = writers.get(other, other.writer), "two scripts are joined"
            joined.add(other)
        else:
            choices = {} if other in writers else {"swap": "Swap the two" if script.writer else "Take the id from it"}
            if choices and is_name_unchanged and own_name != other_name and exam_class.stored_record.is_coded:
                choices = {"swap": "Swap the two ids and names", "swap-ids": "Swap only the ids"}
            choices |= {"join": "They are one student's: join them"} if may_join else {}
            raise NeedsChoice(f"Not saved: another script has the id {writer.id}.", choices)
        choice = ""  # it was about one pair
    events = []
    for script, writer in writers.items():
        changes |= script.naming(writer)
        events.append(
            Event(script.label, "", "", "", f"The script is that of {writer.id if writer else 'nobody yet'}.")
        )
    return Plan(summary, changes, events=events)


def _joining(script: HandedIn, other: HandedIn) -> dict[Key, Any]:
    """Typed answers join scans by their writer alone. Two piles of sheets must be made one."""
    if not (bundle := script.bundle) or not other.bundle:
        return {}
    places = {sheet.id: Placing(other.id, other.paper.version, bundle.page_holding(sheet)) for sheet in bundle.sheets}
    return {("sheet", sheet_id): list(place) for sheet_id, place in places.items()}


@blueprint.post("/sitter")
def begin_script() -> Reply:
    """For versions and coded papers, of which only the script says who sat which."""
    desk, choice = marking(), request.form.get("choice", "")
    typed_id, name, paper = (one_line(request.form[field]) for field in ("student", "name", "version"))
    record = desk.exam_class.stored_record
    if not record.is_coded:
        raise QgenError("These papers have their students' names on them.")
    if record.has_versions:
        answer = decide(lambda: _sitting_version(desk.exam_class, Student(typed_id, name), paper.upper(), choice))
    else:
        answer = decide(lambda: _sitting_coded(desk.exam_class, Student(typed_id, name), paper, choice))
    script = desk.exam_class.find(typed_id if record.has_versions else paper)
    return (
        answer
        | {"go": f"type/{desk.queue.numbers[script.label]}" if script else "names"}
        | ({} if answer["undo"] else {"said": ""})
    )


def _sitting_version(exam_class: ExamClass, writer: Student, version: str, choice: str) -> Plan:
    versions = [student.id for student in exam_class.stored_record.students]
    if not writer.id or version not in versions:
        raise QgenError(f"Give the student's id, and a paper from {versions[0]} to {versions[-1]}.")
    summary, event = f"a script of paper {version}", Event(writer.id, "", "", "", f"Sat paper {version}.")
    script = exam_class.find(writer.id)
    if not script:
        changes = new_script(writer, version, marking().folder.marker, now(), exam_class.log.highest_number)
        return Plan(f"{summary} is begun", changes, events=[event])
    had = script.paper.student
    may_correct = not (script.bundle or script.filed) and (
        version != script.paper.version or writer.name not in ("", had.name)
    )
    if choice == "open":
        return Plan("", {})
    if choice == "correct" and may_correct:
        changes = script.naming(Student(had.id, writer.name or had.name))
        changes |= with_version(exam_class, script, version, exam_class.standing(script).typed)
        return Plan(f"{summary} is put right", changes, events=[event])
    choices = {"open": "Open that script"} | (
        {"correct": "It is the same student: put it right"} if may_correct else {}
    )
    raise NeedsChoice(
        f"Not saved: {f'{had.id} {had.name}'.strip()} has a script already, of paper {script.paper.version}.", choices
    )


def _sitting_coded(exam_class: ExamClass, writer: Student, code: str, choice: str) -> Plan:
    script = exam_class.find(code)
    if not script or script.label not in exam_class.scripts:
        raise QgenError(f"No paper here has the code '{code[:40]}'.")
    had = _writer_id(script)
    if not writer.id or choice == "open" or (loosen(had) == loosen(writer.id) and not writer.name):
        return Plan("", {})
    if had and loosen(had) != loosen(writer.id) and not choice:
        choices = {"open": "Open that script", "correct": f"It is that of {writer.id}: put it right"}
        raise NeedsChoice(f"Not saved: the paper {script.label} is that of {had}.", choices)
    return _naming(exam_class, {script: writer}, choice)


def _script_as_shown() -> HandedIn:
    script = marking().handed_in(request.form["student"])
    if script.id != request.form["script"]:
        raise Stale
    return script


@blueprint.post("/absent")
def mark_absent() -> Reply:
    """It stands until anything is added to the script."""
    desk, is_absent = marking(), "present" not in request.form

    def plan() -> Plan:
        script, exam_class = _script_as_shown(), desk.exam_class
        if exam_class.standing(script).contents != request.form["contents"]:
            raise Stale
        changes = script.setting(exam_class.log, "absent", to=request.form["contents"] if is_absent else None)
        summary = f"script {desk.queue.numbers[script.label]} {'is marked absent' if is_absent else 'counts again'}"
        return Plan(
            summary, changes, events=[Event(script.label, "", *("present", "absent")[:: 1 if is_absent else -1])]
        )

    return decide(plan)


@blueprint.post("/remove")
def remove_script() -> Reply:
    def plan() -> Plan:
        script = _script_as_shown()
        if script.bundle or script.filed or not script.paper.version:
            raise QgenError("Only a script that was begun at the desk can be removed. Mark this one absent.")
        changes: dict[Key, Any] = {("paper", script_id): None for script_id in script.ids}
        return Plan("a script is removed", changes, events=[Event(script.label, "", "", "", "The script was removed.")])

    return decide(plan) | {"go": "type"}
