"""The lecturer's report on a course."""

from collections import Counter
from decimal import Decimal
from fractions import Fraction
from statistics import fmean
from typing import Any

from qgen.model.item import marks_text
from qgen.render.html.templates import Templates
from qgen.render.reports.class_report import spread_of
from qgen.render.reports.screen import screen_style
from qgen.term.assessments import Assessment
from qgen.term.course_record import JUST_UNDER, CourseRecord
from qgen.term.scores import Marks


def course_report_html(templates: Templates, record: CourseRecord) -> str:
    course, standings = record.course, record.standings
    given = Counter(standing.letter for standing in standings)
    return templates.render(
        "course-report.html",
        exam={"title": course.title, "page_size": "A4", "institution": "", "course": "", "date": ""},
        style=screen_style(templates),
        students=len(standings),
        statuses=Counter(standing.status for standing in standings),
        spread=spread_of([one.total for one in standings if one.total is not None], Decimal(100), str),
        letters=[(letter, marks_text(least), given[letter]) for letter, least in reversed(course.letters.items())],
        components=[
            {
                "name": component.name,
                "weight": marks_text(component.weight),
                "best": component.best if component.best < len(own) else None,
                "mean": _mean([standing.percents[at] for standing in standings]),
                "assessments": [_assessment(assessment) for assessment in own],
            }
            for at, (component, own) in enumerate(zip(course.components, record.assessments, strict=True))
        ],
        outcomes=record.outcomes,
        rule={key: marks_text(percent) for key, percent in course.outcome_rule},
        just_under=JUST_UNDER,
        near=[(standing, letter) for standing in standings if (letter := record.next_letter(standing))],
        held=record.held,
        without_marks=[
            (standing, component.name, percent)
            for standing in standings
            for component, percent in zip(course.components, standing.percents, strict=True)
            if percent in ("absent", "excused")
        ],
        warnings=record.input_warnings,
    )


def _assessment(assessment: Assessment) -> dict[str, Any]:
    percents = [score.percent for score in assessment.scores.values()]
    marked = [who for who, score in assessment.scores.items() if isinstance(score.result, Marks)]
    return {
        "title": assessment.first.title,
        "marked": len(marked),
        "made_up": sum(not assessment.stands(assessment.first, who) for who in marked),
        "absent": percents.count("absent"),
        "excused": percents.count("excused"),
        "mean": _mean(percents),
    }


def _mean(percents: list[Any]) -> float | None:
    """Among those who have a mark."""
    marks = [float(percent) for percent in percents if isinstance(percent, Fraction)]
    return fmean(marks) if marks else None
