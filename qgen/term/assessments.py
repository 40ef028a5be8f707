"""Reads what a course file lists, and decides which sitting stands for each student: the exam's or its make-up's."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.tables.columns import quoted
from qgen.tables.ids import fold
from qgen.term.course_file import AssessmentForm, Component, Course
from qgen.term.exam_marks import exam_marks
from qgen.term.marks_file import file_marks
from qgen.term.scores import MarkList, Marks, Score
from qgen.term.writers import ClassList


@dataclass(frozen=True, eq=False)
class Assessment:
    first: MarkList
    make_up: MarkList | None
    warnings: Sequence[str]

    @property
    def mark_lists(self) -> list[MarkList]:
        return [self.first, self.make_up] if self.make_up else [self.first]

    @cached_property
    def scores(self) -> Mapping[str, Score]:
        """Each student's own score, or else that of their make-up."""
        if self.make_up is None:
            return self.first.scores
        return {who: _standing(score, self.make_up.scores[who]) for who, score in self.first.scores.items()}

    def stands(self, marks: MarkList, student_id: str) -> bool:
        """Whether the student's score comes from this one of its lists."""
        return isinstance(self.first.scores[student_id].result, Marks) == (marks is self.first)


def _standing(first: Score, again: Score) -> Score:
    if isinstance(first.result, Marks):
        return first
    return replace(again if isinstance(again.result, Marks) else first, holds=(*first.holds, *again.holds))


def read_assessments(
    course: Course, students: ClassList, encoding: str | None, on_read: Callable[[], None]
) -> list[list[Assessment]]:
    """Those of each component."""
    spellings: dict[str, str] = {}

    def spelt(outcome: str) -> str:
        """`CO 1` and `co1` are one outcome, under its first spelling."""
        return spellings.setdefault(fold(outcome), outcome)

    def read(component: Component, form: AssessmentForm, place: Place) -> Assessment:
        excused, absent = (_listed(ids, students, place) for ids in (form.excused, form.absent))
        if both := excused & absent:
            raise QgenError(f"{quoted(sorted(both))} cannot be both excused and absent.", place)
        for written in (form.exam, form.file, form.make_up):
            if written is not None and not course.path(written).exists():
                raise QgenError(f"there is no '{written}'. Give its path from the course file's folder.", place)
        name = form.exam or form.file or ""
        path = course.path(name)
        if form.out_of is None:
            first = exam_marks(path, name, students, absent, spelt)
        else:
            title = form.column or (component.name if len(component.assessments) == 1 else path.stem)
            outcome = spelt(form.outcome or "")
            first = file_marks(
                path,
                students,
                absent,
                title=title,
                out_of=form.out_of,
                column=form.column,
                outcome=outcome,
                encoding=encoding,
            )
        again = form.make_up
        make_up = exam_marks(course.path(again), again, students, absent, spelt) if again else None
        on_read()
        warnings = list(_surprises(name, first, make_up, excused, absent))
        scores = {who: Score("excused", script=first.scores[who].script) for who in excused}
        return Assessment(replace(first, scores={**first.scores, **scores}), make_up, warnings)

    found = [[read(component, *one) for one in component.assessments] for component in course.components]
    firsts = [(one.first.path.resolve(), _marked(one.first)) for own in found for one in own]
    counted = {(folder, who) for folder, sat in firsts for who in sat}
    return [[_with_outcomes_once(assessment, counted) for assessment in own] for own in found]


def _with_outcomes_once(assessment: Assessment, counted: set[tuple[Path, str]]) -> Assessment:
    """One make-up may stand for two tests, or be the final itself. A script still adds to an outcome only once.

    `counted` has each folder and student whose script does already, and gains this make-up's.
    """
    make_up = assessment.make_up
    if make_up is None:
        return assessment
    folder, scores = make_up.path.resolve(), dict(make_up.scores)
    for who in _marked(make_up) - _marked(assessment.first):
        if (folder, who) in counted:
            scores[who] = replace(scores[who], by_outcome={})
        counted.add((folder, who))
    return replace(assessment, make_up=replace(make_up, scores=scores))


def _listed(ids: Sequence[str], students: ClassList, place: Place) -> set[str]:
    found = set()
    for typed in ids:
        if (student_id := students.directory.find(typed)) is None:
            raise students.directory.refusal(typed, place)
        found.add(student_id)
    return found


def _surprises(
    name: str, first: MarkList, make_up: MarkList | None, excused: set[str], absent: set[str]
) -> Iterator[str]:
    sat = _marked(first)
    if who := sorted(sat & excused):
        yield f"{name}: the marks of {quoted(who)} are left out, as they are excused."
    if who := sorted(sat & absent):
        yield f"{name}: {quoted(who)} are listed as absent, but have marks, which count."
    if make_up and (who := sorted(sat & _marked(make_up) - excused)):
        yield f"{name}: {quoted(who)} sat the make-up too. The first sitting counts, unless you excuse them from it."


def _marked(marks: MarkList) -> set[str]:
    return {who for who, score in marks.scores.items() if isinstance(score.result, Marks)}
