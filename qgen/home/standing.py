"""Where a test stands, as its folder shows. Nothing is stored for this, so the commands and the page always agree."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from qgen.api.send import Mail, send
from qgen.errors import QgenError
from qgen.exam.edits import CORRECTABLE
from qgen.exam.exam_file import read_settings
from qgen.grading.result_tables import GRADES_NAME
from qgen.home.course_folder import CourseFolder, CourseTest
from qgen.mail.returns import own_students, returns_of
from qgen.store.record_file import Outline
from qgen.store.sent_log import SentLog
from qgen.tables.ids import IdIndex
from qgen.tables.roster import read_roster
from qgen.term.exam_results import ExamResults, open_exam_results

Stage = Literal["draft", "printed", "being marked", "marked", "returned"]


@dataclass(frozen=True)
class Standing:
    stage: Stage
    papers: int = 0
    made_for: Literal["roster", "copies", "versions"] = "roster"
    sat: int = 0
    absent: int = 0
    """Students with a paper in their name, and no answers."""
    to_review: int = 0
    """Scripts that have an answer which awaits a person."""
    is_outdated: bool = False
    """Whether there are answers or decisions that the results do not hold yet."""
    left: Sequence[str] = ()
    """What else keeps the marks from being final."""
    to_print: Sequence[str] = ()
    """Why the papers should be built again."""
    fault: str = ""

    @property
    def summary(self) -> str:
        if self.fault or self.stage == "draft":
            return self.fault and "it has a fault"
        if self.stage == "printed":
            return next(
                iter(self.to_print), f"{self.papers} {'version' if self.made_for == 'versions' else 'paper'}(s)"
            )
        if self.is_outdated:
            return "the results do not hold the latest decisions"
        return f"{self.sat} script(s)" + (f", with {self.to_review} for you to look at" if self.to_review else "")


def printed_feedback(test: CourseTest) -> Path:
    return test.beside("feedback.pdf")


def standing_of(course: CourseFolder, test: CourseTest) -> Standing:
    if not test.is_built:
        return Standing("draft")
    try:
        with open_exam_results(test.built, "desk") as results:
            return _standing(course, test, results)
    except QgenError as error:
        return Standing("being marked" if test.has_answers else "printed", is_outdated=True, fault=str(error))


def _standing(course: CourseFolder, test: CourseTest, results: ExamResults) -> Standing:
    head = results.outline.head
    to_review = sum(script.awaits_review for script in results.scripts)
    is_outdated = bool(results.outdated) or results.folder is None
    stage: Stage = "being marked"
    if not test.has_answers:
        stage = "printed"
    elif not (to_review or is_outdated or results.left or results.unnamed):
        stage = "returned" if _is_returned(course, test, results) else "marked"
    return Standing(
        stage=stage,
        papers=len(results.outline.papers),
        made_for="versions" if head.has_versions else "copies" if head.is_coded else "roster",
        sat=len(results.scripts) + len(results.unnamed),
        absent=0 if head.is_coded else len(results.outline.papers) - len(results.scripts),
        to_review=to_review,
        is_outdated=is_outdated,
        left=results.left,
        to_print=_reasons_to_print(course, test, results.outline),
    )


def _is_returned(course: CourseFolder, test: CourseTest, results: ExamResults) -> bool:
    """Whether these marks have been printed or packed for Moodle, or else mailed or drafted for everyone."""
    graded = (test.results / GRADES_NAME).stat().st_mtime_ns
    for path in (printed_feedback(test), test.results / "feedback-moodle.zip"):
        if path.is_file() and path.stat().st_mtime_ns >= graded:
            return True
    log = SentLog(test.built)
    if not log.path.exists():
        return False
    students = read_roster(course.roster).students if course.roster and not results.has_roster else None
    for one in returns_of(results, students or own_students(results), "all"):
        mail, drafts = log.last_mail(one.script.writer.id), log.drafted_marks(one.script.writer.id)
        if one.marks_digest not in (mail and mail.marks, *drafts[-1:]):
            return False
    return True


def mails_of(course: CourseFolder, test: CourseTest) -> Sequence[Mail]:
    """Who is due a message, and who is held back. Nothing is sent."""
    try:
        return send(test.built, roster=course.roster).mails
    except QgenError:  # the test's standing, or the class list, shows why
        return []


def _reasons_to_print(course: CourseFolder, test: CourseTest, outline: Outline) -> list[str]:
    reasons = []
    with suppress(QgenError):  # the test's own page, or the class list's, shows what is wrong with its file
        settings = read_settings(test.file)
        if any(getattr(settings, key) != getattr(outline.head.settings, key) for key in CORRECTABLE):
            reasons.append("The heading has changed since the papers were built.")
    with suppress(QgenError):
        if course.roster and not outline.head.is_coded:
            known = IdIndex(paper.student.id for paper in outline.papers)
            names = {paper.student.id: paper.student.name for paper in outline.papers}
            listed = [(known.match(student.id), student.name) for student in read_roster(course.roster).students]
            if late := sum(not found for found, _ in listed):
                reasons.append(f"{late} student(s) on the class list have no paper yet.")
            if renamed := sum(names[found] != name for found, name in listed if found):
                reasons.append(f"{renamed} student(s) have another name on the class list than on their paper.")
    return reasons
