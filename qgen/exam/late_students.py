"""Adds students to a record. They are drawn from its own questions, so no edit or upgrade since can matter."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from qgen.errors import Place, QgenError
from qgen.exam.exam_file import Exam, Slot
from qgen.exam.loading import load_source
from qgen.exam.paper import Paper, draw_paper, picks
from qgen.exam.record import RECORD_NAME, Record, new_record
from qgen.tables.ids import IdIndex
from qgen.tables.student import Student


def as_already_known(old: Record, students: Sequence[Student], place: Place) -> list[Student]:
    """The students, each under the id that their paper has. A spreadsheet turns 007 into 7, and that is no newcomer."""
    listed, known = {student.id for student in students}, {paper.student.id: paper.student for paper in old.papers}
    unlisted = IdIndex(name for name in known if name not in listed)
    found = []
    for student in students:
        earlier = [] if student.id in known else unlisted.candidates(student.id)
        names = {name for name in (student.name, *(known[known_id].name for known_id in earlier)) if name}
        if len(earlier) > 1 or (earlier and (len(names) > 1 or earlier[0] in listed)):
            cause = f"the roster's {student.id} may be {earlier[0]}, who has a paper already. Write the id as it was."
            raise QgenError(cause, place)
        listed.update(earlier)
        found.append(replace(student, id=earlier[0]) if earlier else student)
    return found


def with_students(old: Record, students: Sequence[Student], exam_now: Exam | None) -> Record:
    """The record with a paper for each student who had none, and with the names as they are now listed.

    `exam_now` is the exam file as it stands, if it loads. Only a record of format 1 needs it.
    """
    listed = {student.id: student for student in students}
    papers = [replace(paper, student=listed.pop(paper.student.id, paper.student)) for paper in old.papers]
    if not listed:
        return replace(old, papers=tuple(papers))
    exam = _recorded_exam(old) if old.slots else _format_1_exam(old, exam_now)
    for student in listed.values():
        papers.append(draw_paper(exam, student))
        if len(papers[-1].questions) != len(papers[0].questions):
            raise QgenError(f"the record has too few questions for {student.id}. Put the exam file back as it was.")
    record = new_record(exam, old.exam_file, old.is_coded, papers)
    return replace(record, rules_version=old.rules_version, stated_figures=old.stated_figures)


def _recorded_exam(record: Record) -> Exam:
    undrawn = {name: load_source(source) for name, source in record.undrawn.items()}
    return Exam(record.settings, record.slots, {**record.questions, **undrawn}, record.logo)


def _format_1_exam(record: Record, exam_now: Exam | None) -> Exam:
    """Format 1 did not keep the pools. The exam file's serve if they still give every paper the questions that it has.

    Otherwise each question is picked from those that the class has under that number.
    """
    if exam_now:
        exam = Exam(record.settings, exam_now.slots, {**exam_now.questions, **record.questions}, record.logo)
        if all(list(picks(exam, paper.student)) == _picked(paper) for paper in record.papers):
            return exam
    first_paper = record.papers[0].questions
    slots = (
        Slot(tuple(record.candidates(set_question.number)), 1, set_question.total, Place(RECORD_NAME))
        for set_question in first_paper
    )
    return Exam(record.settings, tuple(slots), record.questions, record.logo)


def _picked(paper: Paper) -> list[tuple[str, Decimal]]:
    return [(set_question.question.id, set_question.total) for set_question in paper.questions]
