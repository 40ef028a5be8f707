"""The sheets that lead from each exam's percentage to totals, letters and outcomes, by the rules of `standings`."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence

from qgen.term.assessments import Assessment
from qgen.term.course_record import CourseRecord
from qgen.term.scores import MarkList, rounded
from qgen.term.standings import OutcomeResult
from qgen.term.workbook.mark_sheets import write_marks
from qgen.term.workbook.sheet import FIRST_ROW, HEADING_ROW, MOST_ROW, Book, Column, Sheet
from qgen.term.workbook.xlsx import Formula, Value


def course_workbook(record: CourseRecord) -> bytes:
    book = Book(record.roster)
    course, working = book.sheet("Course"), book.sheet("Working")
    letters = book.sheet("Letters") if record.course.letters else None
    outcome_sheets = (book.sheet("Outcomes"), book.sheet("Attainment")) if record.outcomes else None
    sheets = {marks: book.sheet(marks.title) for marks in record.mark_lists}
    for assessment in record.every_assessment:
        for marks in assessment.mark_lists:
            write_marks(sheets[marks], marks, assessment)
    _write_working(working, record, sheets, course)
    _write_course(course, record, working, letters)
    if letters:
        _write_letters(letters, record, course)
    if outcome_sheets:
        outcomes, attainment = outcome_sheets
        _write_attainment(attainment, record, sheets, course)
        _write_outcomes(outcomes, record, attainment)
    return book.content()


def _to_two_decimals(expression: str) -> str:
    """The inner rounding takes off the noise of binary arithmetic, which could tip an exact half downwards."""
    return f"ROUND(ROUND({expression},10),2)"


def _write_working(sheet: Sheet, record: CourseRecord, sheets: Mapping[MarkList, Sheet], course: Sheet) -> None:
    """Each assessment and then each component as a percentage, and the total before it is rounded."""
    sheet.start_with_students(f"{record.course.title}: percentages, before any rounding")
    for assessment in record.every_assessment:
        first, *again = (sheets[marks].lookup("percent") for marks in assessment.mark_lists)
        formula = (
            f"=IF(ISNUMBER({first}),{first},IF(ISNUMBER({again[0]}),{again[0]},{first}))" if again else f"={first}"
        )
        cells = [Formula(formula, score.percent) for score in assessment.scores.values()]
        about = "or its make-up" if again else ""
        sheet.add(Column(assessment, assessment.first.title, cells, about=about, style="percent", width=14))
    components = range(len(record.course.components))
    for at, (component, own) in enumerate(zip(record.course.components, record.assessments, strict=True)):
        formula = _mean_of_best(sheet, own, component.best)
        cells = [Formula(formula, standing.percents[at]) for standing in record.standings]
        weight = Formula(f"={course.fixed(course.student_columns + at, MOST_ROW)}", component.weight)
        about = f"best {component.best}; weight" if component.best < len(own) else "weight"
        sheet.add(Column(at, component.name, cells, weight, about, "total", 14))
    percents = sheet.span(components)
    weights = f"${sheet.letter(0)}${MOST_ROW}:${sheet.letter(components[-1])}${MOST_ROW}"
    formula = f'=IF(COUNT({percents})=0,"",SUMPRODUCT({weights},{percents})/SUMIF({percents},"<>excused",{weights}))'
    sheet.add(Column("total", "total", [Formula(formula, one.exact_total) for one in record.standings], style="total"))


def _mean_of_best(sheet: Sheet, assessments: Sequence[Assessment], best: int) -> str:
    if len(assessments) < 2:
        return f"={sheet.beside(assessments[0])}" if assessments else '="missing"'
    cells = sheet.span(assessments)
    due = f'{len(assessments)}-COUNTIF({cells},"excused")'
    highest = "+".join(f"IFERROR(LARGE({cells},{rank}),0)" for rank in range(1, best + 1))
    mean = f"({highest})/MIN({best},{due})" if best < len(assessments) else f"SUM({cells})/({due})"
    return f'=IF(COUNT({cells})>0,{mean},IF(COUNTIF({cells},"missing")>0,"missing",IF({due}>0,"absent","excused")))'


def _write_course(sheet: Sheet, record: CourseRecord, working: Sheet, letters: Sheet | None) -> None:
    standings = record.standings
    sheet.start_with_students(record.course.title)
    for at, component in enumerate(record.course.components):
        percent = working.lookup(at)
        formula = (
            f"=IF(ISNUMBER({percent}),{_to_two_decimals(f'{percent}*{sheet.letter_ahead()}${MOST_ROW}/100')},{percent})"
        )
        cells = [Formula(formula, standing.weighted[at]) for standing in standings]
        sheet.add(Column(at, component.name, cells, component.weight, style="percent", width=14))
    exact = working.lookup("total")
    formula = f'=IF(ISNUMBER({exact}),{_to_two_decimals(exact)},"")'
    sheet.add(Column("total", "total", [Formula(formula, one.total) for one in standings], 100, style="total"))
    if letters:
        names, bounds = (letters.fixed(at, FIRST_ROW, HEADING_ROW + len(record.course.letters)) for at in (0, 1))
        letter = f"INDEX({names},1+SUMPRODUCT(--({bounds}>{sheet.beside('total')})))"
        formula = f'=IF({sheet.letter_ahead(1)}{{r}}="graded",{letter},"")'
        sheet.add(Column("letter", "letter", [Formula(formula, one.letter) for one in standings], style="word"))
    sheet.add(Column("status", "status", [standing.status for standing in standings], style="word", width=12))
    sheet.add(
        Column("note", "note", [" ".join(record.remarks(standing)) for standing in standings], style="word", width=70)
    )


def _write_letters(sheet: Sheet, record: CourseRecord, course: Sheet) -> None:
    letters, given = record.course.letters, Counter(standing.letter for standing in record.standings)
    sheet.title = f"{record.course.title}: letters"
    sheet.add(Column("letter", "letter", list(letters), style="text"))
    sheet.add(Column("least", "least total", list(letters.values())))
    formula = f"=SUMPRODUCT(--EXACT({course.whole('letter')},{sheet.beside('letter')}))"
    sheet.add(Column("students", "students", [Formula(formula, given[letter]) for letter in letters]))


def _write_attainment(sheet: Sheet, record: CourseRecord, sheets: Mapping[MarkList, Sheet], course: Sheet) -> None:
    sheet.start_with_students(f"{record.course.title}: each student's outcomes")
    for name in (outcome.name for outcome in record.outcomes):
        own = [standing.by_outcome.get(name) for standing in record.standings]
        for side, heading in (("earned", f"{name} marks"), ("most", f"{name} max")):
            formula = "=" + "+".join(one.lookup((side, name)) for one in sheets.values() if one.has((side, name)))
            cells = [Formula(formula, getattr(marks, side) if marks else 0) for marks in own]
            sheet.add(Column((side, name), heading, cells))
        earned, most = sheet.beside(("earned", name)), sheet.beside(("most", name))
        formula = f'=IF({most}>0,{_to_two_decimals(f"100*{earned}/{most}")},"")'
        percents = [Formula(formula, rounded(marks.percent) if marks else None) for marks in own]
        sheet.add(Column(("percent", name), f"{name} %", percents, 100, style="total"))
    statuses = [Formula(f"={course.lookup('status')}", standing.status) for standing in record.standings]
    sheet.add(Column("status", "status", statuses, style="word", width=12))


def _write_outcomes(sheet: Sheet, record: CourseRecord, attainment: Sheet) -> None:
    rule, status = record.course.outcome_rule, attainment.whole("status")

    def add(
        key: str,
        formula: Callable[[str], str],
        value: Callable[[OutcomeResult], Value],
        most: Value = None,
        about: str = "",
    ) -> None:
        cells = [Formula(f"={formula(one.name)}", value(one)) for one in record.outcomes]
        sheet.add(Column(key, key, cells, most, about, "percent" if key == "share" else "plain", 12))

    def percents(name: str) -> str:
        return attainment.whole(("percent", name))

    def met(name: str) -> str:
        unsure = "+".join(f'COUNTIF({status},"{held}")' for held in ("outdated", "review", "incomplete"))
        sure = f'COUNTIFS({percents(name)},">="&{pass_mark},{status},"graded")'
        students = f'(COUNTIFS({percents(name)},">=0",{status},"graded")+{unsure})'
        at_worst, at_best = (_to_two_decimals(f"100*({count})/{students}") for count in (sure, f"{sure}+{unsure}"))
        target = f"${sheet.letter('share')}${MOST_ROW}"
        return f'IF({at_worst}>={target},"yes",IF({at_best}<{target},"no",""))'

    sheet.title = f"{record.course.title}: outcomes"
    sheet.add(Column("outcome", "outcome", [one.name for one in record.outcomes], style="text"))
    add("marks", lambda name: f"MAX({attainment.whole(('most', name))})", lambda one: one.marks)
    add("students", lambda name: f"COUNT({percents(name)})", lambda one: one.students)
    pass_mark = f"${sheet.letter_ahead()}${MOST_ROW}"
    add(
        "attained",
        lambda name: f'COUNTIF({percents(name)},">="&{pass_mark})',
        lambda one: one.attained,
        rule.pass_mark,
        "pass mark",
    )
    share = _to_two_decimals(f"100*{sheet.beside('attained')}/{sheet.beside('students')}")
    add("share", lambda name: share, lambda one: one.share, rule.target, "target")
    add("met", met, lambda one: one.met)
