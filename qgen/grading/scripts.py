"""qgen's own marks for a whole class, on several cores where that pays."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from qgen.exam.paper import Paper
from qgen.exam.record import Json, Record, head_json, paper_from_json, paper_json, record_from_head
from qgen.grading.counting import full_marks, with_questions_chosen
from qgen.grading.question import mark_question
from qgen.grading.script import PackedMarks, Script, pack_marks, unpack_marks
from qgen.grading.seen_values import SeenValue
from qgen.marking.mark import Mark
from qgen.marking.rules import Rules
from qgen.parts.numeric.reading.digits import has_decimal_commas
from qgen.workers import with_helpers

_PAPERS_TO_A_WORKER = 25
"""Fewer do not repay the start of a process."""
_PILE = 5
"""How many students' answers to a question make one task."""
_Task = list[tuple[Json, dict[str, str], Rules, set[str], Sequence[SeenValue]]]


@dataclass(frozen=True)
class _Answered:
    paper: Paper
    typed: Mapping[str, str]
    rules: Rules
    forgiven: Collection[str]
    seen: Sequence[SeenValue]


def mark_class(
    record: Record,
    answers: Mapping[str, Mapping[str, str]],
    *,
    forgiven: Mapping[str, Collection[str]] | None = None,
    seen: Iterable[SeenValue] = (),
    rules: Rules | None = None,
    jobs: int = 1,
) -> list[Script]:
    """A script for every paper, each weighed alone. `answers` has what each student typed, and lacks the absent.

    `forgiven` has each student's items that cost nothing, whatever qgen makes of them.
    To mark only some of a class, give the `rules` that `class_rules` finds for all of it.
    """
    seen_of: dict[str, list[SeenValue]] = {}
    for value in seen:
        seen_of.setdefault(value.student_id, []).append(value)
    rules = rules or class_rules(record, answers)
    present = [
        _Answered(
            paper, answers[who], own_rules(rules, answers[who]), (forgiven or {}).get(who, ()), seen_of.get(who, [])
        )
        for paper in record.papers
        if (who := paper.student.id) in answers
    ]
    marked = iter(_marked_by_qgen(record, present, jobs))
    scripts = []
    for paper in record.papers:
        marks = tuple(next(marked)) if paper.student.id in answers else ()
        scripts.append(with_questions_chosen(Script(paper, paper.student, marks, full_marks(paper, ()))))
    return scripts


def class_rules(record: Record, answers: Mapping[str, Mapping[str, str]]) -> Rules:
    """The exam's rules, with the way in which this class writes its numbers."""
    has_commas = has_decimal_commas(answer for typed in answers.values() for answer in typed.values())
    return replace(record.rules, has_decimal_commas=has_commas)


def _marked_by_qgen(record: Record, present: Sequence[_Answered], jobs: int) -> list[list[Mark]]:
    """Most of what it takes to mark a question serves every paper, so the work is shared out by question."""
    helpers = min(jobs, len(present) // _PAPERS_TO_A_WORKER) - 1
    if helpers < 1:
        return list(map(_mark_paper, present))
    singly = [
        replace(one, paper=replace(one.paper, questions=(own,))) for one in present for own in one.paper.questions
    ]
    singly.sort(key=lambda one: one.paper.questions[0].question.id)
    piles = [singly[start : start + _PILE] for start in range(0, len(singly), _PILE)]
    marks: dict[tuple[str, str], Mark] = {}
    with with_helpers(_mark_pile, piles, partial(_Marker, head_json(record)), _as_task, helpers) as marked:
        for pile, packed in marked:
            for one, own in zip(pile, packed, strict=True):
                marks |= {(one.paper.student.id, mark.item.name): mark for mark in unpack_marks(own, one.paper)}
    return [[marks[one.paper.student.id, item.name] for item in one.paper.items] for one in present]


def _as_task(pile: Sequence[_Answered]) -> _Task:
    return [(paper_json(one.paper), dict(one.typed), one.rules, set(one.forgiven), one.seen) for one in pile]


class _Marker:
    def __init__(self, head: Json) -> None:
        self.questions = record_from_head(head).questions

    def __call__(self, task: _Task) -> list[PackedMarks]:
        return _mark_pile([_Answered(paper_from_json(one[0], self.questions), *one[1:]) for one in task])


def _mark_pile(pile: Sequence[_Answered]) -> list[PackedMarks]:
    return [pack_marks(_mark_paper(one)) for one in pile]


def _mark_paper(one: _Answered) -> list[Mark]:
    return [
        mark
        for question in one.paper.questions
        for mark in mark_question(question, one.typed, one.rules, one.forgiven, one.seen)
    ]


def own_rules(rules: Rules, typed: Mapping[str, str]) -> Rules:
    """`rules` has the habit of the whole class, which gives way to the student's own."""
    has_commas = rules.follows_comma_habit and has_decimal_commas(typed.values(), otherwise=rules.has_decimal_commas)
    return replace(rules, has_decimal_commas=has_commas)
