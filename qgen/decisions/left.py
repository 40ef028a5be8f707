"""What keeps a class's marks from being final, apart from the answers that await review."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from qgen.decisions.exam_class import ExamClass
from qgen.decisions.given_marks import Remark, giver
from qgen.decisions.scripts import HandedIn
from qgen.errors import some_of
from qgen.model.item import marks_text


class Task(NamedTuple):
    sentence: str
    screen: str
    """Where it is done at the desk."""


def unnamed_scripts(exam_class: ExamClass) -> list[HandedIn]:
    """Those that somebody wrote, and that are not known to be any one student's."""
    present = (script for script in exam_class.scripts.values() if exam_class.standing(script).is_present)
    return [script for script in present if script.doubt_of_writer or not (script.writer and script.writer.id)]


def what_is_left(exam_class: ExamClass) -> Iterator[Task]:
    if exam_class.share:
        yield Task(
            f"This is the share of {exam_class.share.marker}. Give its whole folder back, as a zip if you send it.", ""
        )
        return
    if exam_class.scans_rank != "unused":
        if unknown := [sheet.where for sheet in exam_class.pile.unknown]:
            sentence = f"{len(unknown)} sheet(s) are not assigned, so the scripts that could gain by them await review"
            yield Task(f"{sentence}: {some_of(unknown)}.", f"scans/sheet/{exam_class.pile.unknown[0].id}")
        present = (script for script in exam_class.scripts.values() if exam_class.standing(script).is_present)
        missing = [f"{one.label} page {page}" for one in present if one.bundle for page in one.bundle.missing]
        if missing:
            sentence = f"{len(missing)} page(s) are missing, and their students await review: {some_of(missing)}."
            yield Task(f"{sentence} Scan them, or say at the desk that they were not handed in.", "scans/")
    yield from scripts_to_name(exam_class)
    for key in exam_class.log.keys("remark"):
        if len({str(said.value) for said in exam_class.log.unreplaced(key)}) > 1:
            remark = Remark.from_json(exam_class.log.latest(key))
            now = f"“{remark.text}” with {marks_text(remark.marks)} mark(s)"
            yield Task(f"Two markers changed one remark differently, and it is now {now}. Save it to settle it.", "")


def scripts_to_name(exam_class: ExamClass) -> Iterator[Task]:
    """Coded papers whose answer file names no writers are not listed: a lecturer may want marks by code."""
    unnamed = (script for script in unnamed_scripts(exam_class) if script.doubt_of_writer or not script.filed)
    if names := [f"{one.label} ({one.doubt_of_writer[:-1]})" if one.doubt_of_writer else one.label for one in unnamed]:
        yield Task(f"{len(names)} script(s) have no student yet. Name them at the desk: {some_of(names)}.", "names")


class Differences(NamedTuple):
    answers: int
    sentence: str


def differences(exam_class: ExamClass) -> Differences:
    """The answers to which markers have given different marks."""
    listed = []
    for label, script in exam_class.scripts.items():
        standing = exam_class.standing(script)
        for item, rivals in standing.counting.items():
            if not standing.agreed(item):
                marks = " and ".join(f"{marks_text(given.marks)} from {giver(given, rivals)}" for given in rivals)
                listed.append(f"{label} {item} has {marks}")
    sentence = f"Markers differ on {len(listed)} answer(s), which await review: {some_of(listed)}."
    return Differences(len(listed), sentence)


def lapsed_marks(exam_class: ExamClass) -> Iterator[str]:
    """Warnings of the marks that people gave and that have stopped counting."""
    by_cause: dict[str, list[str]] = {}
    for label, script in exam_class.scripts.items():
        for item, (_, change) in exam_class.standing(script).lapsed.items():
            by_cause.setdefault(re.sub("^(the (?:question|key|answer)) ", r"\1 has ", change), []).append(
                f"{label} {item}"
            )
    for key, given in exam_class.log.values("mark"):
        if key[1] not in exam_class.by_id and not exam_class.log.keys("paper", key[1]):
            by_cause.setdefault("the script has left the exam", []).append(f"{given['label']} {key[2]}")
    for cause, names in by_cause.items():
        yield (
            f"{len(names)} override(s) no longer count, because {cause} since they were decided: {some_of(names)}. "
            "Decide them again, or delete their rows from overrides.csv."
        )
