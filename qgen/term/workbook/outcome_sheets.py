"""The sheets of each student's attainment of the outcomes, and of the class's, by the rules of `standings`."""

from collections.abc import Callable, Mapping

from qgen.term.course_record import CourseRecord
from qgen.term.scores import MarkList, rounded
from qgen.term.standings import OutcomeResult
from qgen.term.workbook.course_sheets import to_two_decimals
from qgen.term.workbook.sheet import MOST_ROW, Column, Sheet
from qgen.term.workbook.xlsx import Formula, Value


def write_attainment(sheet: Sheet, record: CourseRecord, sheets: Mapping[MarkList, Sheet], course: Sheet) -> None:
    sheet.start_with_students(f"{record.course.title}: each student's outcomes")
    for name in (outcome.name for outcome in record.outcomes):
        own = [standing.by_outcome.get(name) for standing in record.standings]
        for side, heading in (("earned", f"{name} marks"), ("most", f"{name} max")):
            formula = "=" + "+".join(one.lookup((side, name)) for one in sheets.values() if one.has((side, name)))
            cells = [Formula(formula, getattr(marks, side) if marks else 0) for marks in own]
            sheet.add(Column((side, name), heading, cells))
        earned, most = sheet.beside(("earned", name)), sheet.beside(("most", name))
        formula = f'=IF({most}>0,{to_two_decimals(f"100*{earned}/{most}")},"")'
        percents = [Formula(formula, rounded(marks.percent) if marks else None) for marks in own]
        sheet.add(Column(("percent", name), f"{name} %", percents, 100, style="total"))
    statuses = [Formula(f"={course.lookup('status')}", standing.status) for standing in record.standings]
    sheet.add(Column("status", "status", statuses, style="word", width=12))


def write_outcomes(sheet: Sheet, record: CourseRecord, attainment: Sheet) -> None:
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
        at_worst, at_best = (to_two_decimals(f"100*({count})/{students}") for count in (sure, f"{sure}+{unsure}"))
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
    share = to_two_decimals(f"100*{sheet.beside('attained')}/{sheet.beside('students')}")
    add("share", lambda name: share, lambda one: one.share, rule.target, "target")
    add("met", met, lambda one: one.met)
