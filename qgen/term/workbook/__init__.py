"""The course as an Excel workbook. Marks are numbers, and all that follows from them is a live formula."""

from qgen.term.course_record import CourseRecord
from qgen.term.workbook.course_sheets import (
    write_attainment,
    write_course,
    write_letters,
    write_outcomes,
    write_working,
)
from qgen.term.workbook.mark_sheets import write_marks
from qgen.term.workbook.sheet import Book


def course_workbook(record: CourseRecord) -> bytes:
    book = Book(record.roster)
    course, working = book.sheet("Course"), book.sheet("Working")
    letters = book.sheet("Letters") if record.course.letters else None
    outcome_sheets = (book.sheet("Outcomes"), book.sheet("Attainment")) if record.outcomes else None
    sheets = {marks: book.sheet(marks.title) for marks in record.mark_lists}
    for assessment in record.every_assessment:
        for marks in assessment.mark_lists:
            write_marks(sheets[marks], marks, assessment)
    write_working(working, record, sheets, course)
    write_course(course, record, working, letters)
    if letters:
        write_letters(letters, record, course)
    if outcome_sheets:
        outcomes, attainment = outcome_sheets
        write_attainment(attainment, record, sheets, course)
        write_outcomes(outcomes, record, attainment)
    return book.content()
