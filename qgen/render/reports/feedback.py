"""One student's feedback page. It is made from their script alone, and so can hold nothing about anyone else."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from markupsafe import Markup

from qgen.exam.exam_form import Settings
from qgen.exam.paper import Paper
from qgen.grading.counting import is_attempted, pending_marks
from qgen.grading.script import Script
from qgen.marking.mark import Mark, join
from qgen.markup.lettering import runs
from qgen.model.item import marks_text
from qgen.render.html.markdown import text_html
from qgen.render.html.section_views import section_views
from qgen.render.html.templates import Templates, in_type_size, large_on_screen
from qgen.render.html.views import QuestionView, SolutionView, solved_views
from qgen.render.maths.typesetting import runs_html
from qgen.render.phrases import Phrases
from qgen.render.reports.screen import VERDICTS, as_text, method_title, read_as, tone

_LONGEST_ANSWER = 10_000
UnmarkedViews = list[tuple[QuestionView, SolutionView]]
"""Each question of a paper, with its solution. They are most of a page's work, and need none of its marks."""


@dataclass(frozen=True)
class AnswerView:
    typed: str
    read_as: str
    verdict: str
    tone: str
    """full, some, none, pending or void."""
    marks: str
    most: str
    why: str
    method: str
    """The heading of the named mistake, the slip or the other accepted method."""
    feedback: Markup


@dataclass(frozen=True)
class Score:
    marks: str
    most: str
    pending: str
    """The marks that a person may yet award. Empty where there are none."""


@dataclass(frozen=True)
class MarkedView:
    question: QuestionView
    solution: SolutionView
    answers: list[AnswerView]
    score: Score
    standing: str
    """Why the question adds nothing to the total. It is empty for one that counts."""


def unmarked_views(paper: Paper, say: Phrases, enlargement: float) -> UnmarkedViews:
    return [solved_views(one, enlargement=enlargement, say=say) for one in paper.questions]


def marked_views(script: Script, unmarked: UnmarkedViews, say: Phrases) -> list[MarkedView]:
    return [
        _marked_view(question, solution, script.marks_of(one), say)
        for one, (question, solution) in zip(script.paper.questions, unmarked, strict=True)
    ]


def feedback_html(
    templates: Templates,
    settings: Settings,
    script: Script,
    views: list[MarkedView],
    writing: Mapping[str, str],
    style: Markup,
    *,
    pdf: bool,
) -> str:
    """`writing` has the address of a picture of each box that the student wrote in, by item."""
    student, paper = script.student, script.paper.student
    html = templates.render(
        "feedback.html",
        exam=settings.public,
        style=style,
        pdf=pdf,
        student={"id": as_text(student.id), "name": as_text(student.name)},
        code=script.paper.version or (paper.id if paper.id != student.id else ""),
        score=_score(script.marks, pending_marks(script)),
        sections=section_views(script.paper, templates.say),
        questions=views,
        writing=writing,
        is_handwritten=script.is_handwritten,
    )
    return in_type_size(html, templates, settings.enlargement) if pdf else large_on_screen(html, settings.enlargement)


def _marked_view(question: QuestionView, solution: SolutionView, marks: Sequence[Mark], say: Phrases) -> MarkedView:
    pending = sum((mark.max_marks - mark.marks for mark in marks if mark.needs_review), Decimal(0))
    if all(mark.verdict != "not-counted" for mark in marks):
        return MarkedView(question, solution, [_answer_view(mark, say) for mark in marks], _score(marks, pending), "")
    is_chosen = is_attempted(mark.as_marked for mark in marks)
    standing = say.text("not_counted" if is_chosen else "not_chosen")
    answers = [_spare_answer_view(mark, standing, say) for mark in marks]
    return MarkedView(question, solution, answers, _score(marks, pending), standing)


def _score(marks: Sequence[Mark], pending: Decimal) -> Score:
    earned = sum((mark.marks for mark in marks), Decimal(0))
    most = sum((mark.max_marks for mark in marks), Decimal(0))
    return Score(marks_text(earned), marks_text(most), marks_text(pending) if pending else "")


def _as_far_as_sure(mark: Mark) -> Mark:
    """While an answer awaits a person, no mistake or slip is headed as found, and the note keeps its doubts.

    Where it is in doubt whose answer it is, or what it says, or on which paper, the note may be untrue too.
    """
    if not mark.needs_review:
        return mark
    return replace(mark, method=None, diagnosis=None, note="" if mark.for_marker else mark.note)


def _answer_view(mark: Mark, say: Phrases) -> AnswerView:
    mark = _as_far_as_sure(mark)
    method = None if mark.verdict == "overridden" else mark.method
    diagnosis = mark.diagnosis if mark.verdict == "slip" else None
    why = [say.note(mark.lead if method or diagnosis else mark.note)]
    heading, feedback = "", Markup()
    if method:
        heading = say.text("accepted_method" if method.is_sound else "likely_mistake", name=method_title(method))
        feedback = text_html(method.feedback, mark.item.variant.printable)
    elif diagnosis:
        heading, feedback = say.note(diagnosis.title), Markup(runs_html(runs(say.note(diagnosis.sentences))))
    if mark.verdict == "wrong" and mark.item.part.is_number and not mark.needs_review:
        why.append(say.text("outside_range"))
    if mark.needs_review and mark.verdict != "manual":
        why.append(say.text("awaits_person"))
    return AnswerView(
        typed=as_text(mark.typed.strip(), _LONGEST_ANSWER),
        read_as=read_as(mark, say=say),
        verdict=say.text(_verdict_phrase(mark)),
        tone=tone(mark),
        marks=marks_text(mark.marks),
        most=marks_text(mark.max_marks),
        why=as_text(join(*why), _LONGEST_ANSWER),
        method=heading,
        feedback=feedback,
    )


def _spare_answer_view(mark: Mark, standing: str, say: Phrases) -> AnswerView:
    """In a question that does not count, the student still learns what was right and what was not."""
    own = mark.as_marked
    if mark.needs_review or mark.verdict == "void":
        return _answer_view(own, say)
    view = replace(_answer_view(own, say), verdict=standing, tone="void", marks="0", most="0")
    if own.needs_review or not is_attempted([own]):
        return replace(view, why="", method="")
    would_earn = say.text("would_earn", marks=marks_text(own.marks), most=marks_text(own.max_marks))
    return replace(view, why=join(would_earn, view.why))


def _verdict_phrase(mark: Mark) -> str:
    if mark.needs_review:
        return "pending"
    return "partly_correct" if mark.verdict in ("mistake", "slip") and mark.marks else VERDICTS[mark.verdict]
