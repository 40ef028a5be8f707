"""Joins all that a course file lists, and says what the lecturer should look at."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from qgen.tables.columns import quoted
from qgen.tables.roster import Roster, read_roster
from qgen.term.assessments import Assessment, read_assessments
from qgen.term.course_file import Course, read_course
from qgen.term.scores import MarkList
from qgen.term.standings import OutcomeResult, Standing, outcome_results, standing_of
from qgen.term.writers import ClassList

JUST_UNDER = Decimal(1)
"""A student whose total is at most this far below a letter is listed."""


@dataclass(frozen=True)
class CourseRecord:
    course: Course
    roster: Roster
    assessments: Sequence[Sequence[Assessment]]
    """Those of each component."""
    standings: Sequence[Standing]
    outcomes: Sequence[OutcomeResult]

    @property
    def every_assessment(self) -> list[Assessment]:
        return [assessment for own in self.assessments for assessment in own]

    @property
    def mark_lists(self) -> list[MarkList]:
        return [marks for assessment in self.every_assessment for marks in assessment.mark_lists]

    @property
    def inputs(self) -> list[Path]:
        """The lecturer's own files that it is made from."""
        forms = (form for component in self.course.components for form, _ in component.assessments)
        return [self.course.file, self.course.roster, *(self.course.path(form.file) for form in forms if form.file)]

    @property
    def held(self) -> Mapping[str, Sequence[Standing]]:
        """The students who are not final, under each reason."""
        found = defaultdict(list)
        for standing in self.standings:
            for hold in standing.holds:
                found[hold.why].append(standing)
        return found

    def next_letter(self, standing: Standing) -> str:
        """The letter that the student is just under, if there is one."""
        total = standing.total
        if not standing.letter or total is None:
            return ""
        above = (letter for letter, least in reversed(self.course.letters.items()) if 0 < least - total <= JUST_UNDER)
        return next(above, "")

    def remarks(self, standing: Standing) -> Iterator[str]:
        """What a reader of the student's row should know."""
        yield from (hold.why for hold in standing.holds)
        for component, percent in zip(self.course.components, standing.percents, strict=True):
            if percent == "absent" and standing.total is not None:
                yield f"Absent from '{component.name}', which counts as 0."
            elif percent == "excused" and standing.total is not None:
                yield f"Excused from '{component.name}', so the total is scaled up from the rest."
        if letter := self.next_letter(standing):
            yield f"Just under {letter}."

    @property
    def notes(self) -> list[str]:
        notes = [*self.roster.notes, *(note for marks in self.mark_lists for note in marks.notes)]
        if near := [
            f"{one.student.id} {one.total} ({letter})" for one in self.standings if (letter := self.next_letter(one))
        ]:
            notes.append(f"{len(near)} student(s) are within {JUST_UNDER} of the next letter: {quoted(near)}.")
        return notes

    @property
    def input_warnings(self) -> list[str]:
        of_lists = (warning for marks in self.mark_lists for warning in marks.warnings)
        of_sittings = (warning for assessment in self.every_assessment for warning in assessment.warnings)
        return list(dict.fromkeys([*self.roster.warnings, *of_lists, *of_sittings, *self._without_outcomes()]))

    @property
    def warnings(self) -> list[str]:
        warnings = self.input_warnings
        for at, component in enumerate(self.course.components):
            for word, effect in (("absent", "It counts as 0"), ("excused", "Their totals are scaled up from the rest")):
                if who := [one for one in self.standings if one.percents[at] == word and one.total is not None]:
                    warnings.append(f"{self._who(who)}: {word} from the whole of '{component.name}'. {effect}.")
        return [*warnings, *(f"No letter yet for {self._who(who)}: {why}" for why, who in self.held.items())]

    def _who(self, standings: Sequence[Standing]) -> str:
        return "anybody" if len(standings) == len(self.standings) > 1 else quoted(one.student.id for one in standings)

    def _without_outcomes(self) -> Iterator[str]:
        for marks in self.mark_lists if self.outcomes else ():
            if marks.outcome_of and not any(marks.outcome_of.values()):
                yield f"'{marks.title}' names no outcome, and so adds to none. Give its questions an 'outcome'."


def read_course_record(
    path: Path, id_column: str | None, encoding: str | None, progress: Callable[[str, int, int], None]
) -> CourseRecord:
    course = read_course(path)
    roster = read_roster(course.roster, id_column, encoding)
    count = sum(len(component.assessments) for component in course.components)
    done = iter(range(1, count + 1))
    assessments = read_assessments(
        course, ClassList(roster.students), encoding, lambda: progress("Reading", next(done), count)
    )
    standings = [standing_of(student, course, assessments) for student in roster.students]
    return CourseRecord(course, roster, assessments, standings, outcome_results(standings, course.outcome_rule))
