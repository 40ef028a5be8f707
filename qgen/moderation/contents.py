"""What the moderator's copy says, as HTML with its mathematics in MathML."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from markupsafe import Markup

from qgen.exam.paper import first_of_each
from qgen.exam.record import Record
from qgen.model.item import SetQuestion, marks_text
from qgen.render.html.documents import rendered, stated_precision
from qgen.render.html.marker_views import GuideView, guide_view
from qgen.render.html.reference_tables import drawn_table
from qgen.render.html.templates import Templates
from qgen.render.html.views import QuestionView, question_view, symbol_html
from qgen.render.maths.typesetting import writing_mathml
from qgen.render.maths.working import value_text
from qgen.solver.kinds import flat
from qgen.solver.quantity import Quantity

_MOST_WORDS = 8


@dataclass(frozen=True)
class Range:
    """How far one of a question's values varies across the class."""

    name: Markup
    own: str
    """On the paper that is shown."""
    in_class: str


@dataclass(frozen=True)
class ModeratedQuestion:
    as_set: QuestionView
    guide: GuideView
    minutes: str
    outcomes: list[str]
    """That of each part, in the order of `as_set.parts`."""
    papers: int
    """How many of the class's papers have it."""
    ranges: list[Range]


def moderators_html(record: Record, whose: str, minutes: tuple[float, float]) -> str:
    """The first paper, and then any question or case that only other papers have.

    `whose` names the class, and `minutes` are the least and the most work that a paper may have.
    """
    in_order = sorted(record.papers[0].questions, key=lambda one: one.exam_number)
    paper = replace(record.papers[0], questions=tuple(replace(one, number=one.exam_number) for one in in_order))
    others = [other for other in first_of_each(record.papers) if other.student != paper.student]
    every = [*paper.questions, *(other.questions[0] for other in others)]
    names = dict.fromkeys(name for one in every for name in one.question.tables)
    templates = Templates().speaking(record.words)
    with writing_mathml():
        return rendered(
            templates,
            "moderator.html",
            record,
            paper,
            whose=whose,
            class_size=len(record.papers),
            questions=[_moderated(record, paper.student.id, one) for one in paper.questions],
            others=[_moderated(record, other.student.id, other.questions[0]) for other in others],
            tables=[drawn_table(name, templates.say) for name in names],
            precision=stated_precision(record, [paper], templates.say),
            minutes_of_work=" to ".join(dict.fromkeys(f"{one:g}" for one in minutes if one)),
            marks_by_outcome=list(_marks_by_outcome(record, paper.questions)),
        )


def _moderated(record: Record, paper: str, shown: SetQuestion) -> ModeratedQuestion:
    in_class = [one for other in record.papers for one in other.questions if one.question.id == shown.question.id]
    return ModeratedQuestion(
        as_set=question_view(shown),
        guide=guide_view(paper, shown),
        minutes=marks_text(shown.question.minutes) if shown.question.minutes else "",
        outcomes=[record.outcomes.of(item.name) for item in shown.items],
        papers=len(in_class),
        ranges=list(_ranges(shown, in_class)),
    )


def _marks_by_outcome(record: Record, questions: Sequence[SetQuestion]) -> Iterator[tuple[str, str]]:
    marks: dict[str, Decimal] = {}
    for item in (item for one in questions for item in one.items):
        if outcome := record.outcomes.of(item.name):
            marks[outcome] = marks.get(outcome, Decimal(0)) + item.marks
    return ((outcome, marks_text(marks[outcome])) for outcome in sorted(marks))


def _ranges(shown: SetQuestion, in_class: Sequence[SetQuestion]) -> Iterator[Range]:
    """The data that `shown` prints, and then its answers. `in_class` is the same question on every paper."""
    question = shown.question
    for name in (name for name in question.kinds if name in question.shown):
        values = [one.variant.printable[name] for one in in_class if name in one.question.shown]
        is_number = question.kinds[name].base == "number"
        label = symbol_html(question, name) if is_number else Markup.escape(name.replace("_", " "))
        yield Range(label, value_text(shown.variant.printable[name]), _spread(values))
    for item in shown.items:
        if not (step := item.part.answer) or not isinstance(shown.variant.printable[step.name], Quantity | str):
            continue
        asking = (one for one in in_class if any(step.name == (p.answer and p.answer.name) for p in one.question.parts))
        values = [one.variant.printable[step.name] for one in asking]
        yield Range(Markup(f"Answer to {item.name}"), value_text(shown.variant.printable[step.name]), _spread(values))


def _spread(values: Sequence[Any]) -> str:
    """`2.5 m to 4.0 m` for numbers, and `dense (12), loose (8)` for words. A list counts by its entries."""
    entries = [entry for value in values for entry in flat(value)]
    if len({value_text(value) for value in values}) == 1:
        return "the same"
    if all(isinstance(entry, Quantity) for entry in entries):
        return f"{min(entries, key=lambda entry: entry.si)} to {max(entries, key=lambda entry: entry.si)}"
    counts = Counter(map(value_text, entries))
    others = [f"and {len(counts) - _MOST_WORDS} more"] if len(counts) > _MOST_WORDS else []
    return ", ".join([*(f"{word} ({count})" for word, count in counts.most_common(_MOST_WORDS)), *others])
