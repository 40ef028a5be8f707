"""Each student's total, letter and outcomes, and the class's attainment. All is in exact fractions, rounded once."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from qgen.tables.student import Student
from qgen.term.assessments import Assessment
from qgen.term.course_file import Course, OutcomeRule
from qgen.term.scores import NO_MARKS, Hold, Marks, NoMark, rounded

CourseStatus = Literal["graded", "outdated", "review", "incomplete", "absent", "excused"]


@dataclass(frozen=True)
class Standing:
    student: Student
    percents: Sequence[Fraction | NoMark]
    """For each component."""
    weighted: Sequence[Decimal | NoMark]
    """The same, out of its weight and rounded."""
    exact_total: Fraction | None
    """None for a student who has no mark in anything."""
    letter: str
    status: CourseStatus
    holds: Sequence[Hold]
    by_outcome: Mapping[str, Marks]

    @property
    def total(self) -> Decimal | None:
        return None if self.exact_total is None else rounded(self.exact_total)


def standing_of(student: Student, course: Course, assessments: Sequence[Sequence[Assessment]]) -> Standing:
    percents, holds, by_outcome = [], [], dict[str, Marks]()
    for component, own in zip(course.components, assessments, strict=True):
        scores = [assessment.scores[student.id] for assessment in own]
        percents.append(_mean_of_best([score.percent for score in scores], component.best))
        if not scores:
            holds.append(Hold("incomplete", f"'{component.name}' has no marks yet."))
        for score in scores:
            holds += score.holds
            for outcome, marks in score.by_outcome.items():
                by_outcome[outcome] = by_outcome.get(outcome, NO_MARKS) + marks
    pairs = [(Fraction(one.weight), percent) for one, percent in zip(course.components, percents, strict=True)]
    weighted = [percent if isinstance(percent, str) else rounded(weight * percent / 100) for weight, percent in pairs]
    total, status, letter = _total(pairs), _status(percents, holds), ""
    if status == "graded" and total is not None:
        letter = next((letter for letter, least in course.letters.items() if rounded(total) >= least), "")
    return Standing(student, percents, weighted, total, letter, status, list(dict.fromkeys(holds)), by_outcome)


def _mean_of_best(percents: Sequence[Fraction | NoMark], best: int) -> Fraction | NoMark:
    """The best two of 80, absent and absent average 40. Those of 80, excused and excused average 80."""
    due = [percent for percent in percents if percent != "excused"]
    marks = sorted((percent for percent in due if isinstance(percent, Fraction)), reverse=True)
    if marks:
        return sum(marks[:best], Fraction(0)) / min(best, len(due))
    if not percents or "missing" in due:
        return "missing"
    return "absent" if due else "excused"


def _total(components: Sequence[tuple[Fraction, Fraction | NoMark]]) -> Fraction | None:
    """Out of 100. The weight of a component that is excused is shared among the rest."""
    earned = [weight * percent for weight, percent in components if isinstance(percent, Fraction)]
    if not earned:
        return None
    return sum(earned, Fraction(0)) / sum(weight for weight, percent in components if percent != "excused")


def _status(percents: Sequence[Fraction | NoMark], holds: Sequence[Hold]) -> CourseStatus:
    if holds:
        return min((hold.status for hold in holds), key=["outdated", "review", "incomplete"].index)
    if any(isinstance(percent, Fraction) for percent in percents):
        return "graded"
    return "absent" if "absent" in percents else "excused"


@dataclass(frozen=True)
class OutcomeResult:
    name: str
    marks: Decimal
    """The most that any student was assessed on."""
    students: int
    """How many were assessed on it."""
    attained: int
    share: Decimal
    """The percentage of them who attained it."""
    is_met: bool | None
    """None while the students whose marks are not final could turn it either way."""

    @property
    def met(self) -> str:
        return "" if self.is_met is None else "yes" if self.is_met else "no"


def outcome_results(standings: Sequence[Standing], rule: OutcomeRule) -> list[OutcomeResult]:
    """In the order of their names, with CO10 after CO9."""
    names = {name for standing in standings for name in standing.by_outcome}
    in_order = sorted(names, key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(12), name.casefold()))
    return [_result(name, standings, rule) for name in in_order]


def _result(name: str, standings: Sequence[Standing], rule: OutcomeRule) -> OutcomeResult:
    assessed = [standing for standing in standings if name in standing.by_outcome]
    attained = [standing for standing in assessed if rounded(standing.by_outcome[name].percent) >= rule.pass_mark]
    # A student who is not final may yet gain or lose it, even one who has no marks for it so far.
    sure = sum(not standing.holds for standing in attained)
    settled = sum(not standing.holds for standing in assessed)
    unsure = sum(bool(standing.holds) for standing in standings)
    at_worst, at_best = (_share(count, settled + unsure) >= rule.target for count in (sure, sure + unsure))
    marks = max(standing.by_outcome[name].most for standing in assessed)
    share = _share(len(attained), len(assessed))
    return OutcomeResult(name, marks, len(assessed), len(attained), share, at_worst if at_worst == at_best else None)


def _share(some: int, students: int) -> Decimal:
    return rounded(Fraction(100 * some, students))
