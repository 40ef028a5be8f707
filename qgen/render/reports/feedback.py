"""One student's feedback page. It is made from their script alone, and so can hold nothing about anyone else."""

from dataclasses import dataclass
from decimal import Decimal

from markupsafe import Markup

from qgen.exam.exam_form import Settings
from qgen.exam.paper import SetQuestion, marks_text
from qgen.figures.lettering import runs
from qgen.grading.marking.mark import Mark, Script
from qgen.render.html.markdown import text_html
from qgen.render.html.templates import Templates
from qgen.render.html.views import QuestionView, SolutionView, question_view, solution_view
from qgen.render.maths.typesetting import runs_html
from qgen.render.reports.screen import VERDICTS, as_text, method_title, read_as

_LONGEST_ANSWER = 10_000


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


def marked_views(script: Script) -> list[MarkedView]:
    return [_marked_view(set_question, script) for set_question in script.paper.questions]


def feedback_html(
    templates: Templates, settings: Settings, script: Script, views: list[MarkedView], style: Markup, *, pdf: bool
) -> str:
    student, paper = script.student, script.paper.student
    return templates.render(
        "feedback.html",
        exam=settings.public,
        style=style,
        pdf=pdf,
        student={"id": as_text(student.id), "name": as_text(student.name)},
        code=paper.id if paper.id != student.id else "",
        score=_score(list(script.marks)),
        questions=views,
    )


def _marked_view(one: SetQuestion, script: Script) -> MarkedView:
    marks = [mark for mark in script.marks if mark.item.name[:-1] == f"Q{one.number}"]
    question, solution = question_view(one, solved=True), solution_view(one, with_figures=False)
    return MarkedView(question, solution, [_answer_view(mark) for mark in marks], _score(marks))


def _score(marks: list[Mark]) -> Score:
    earned = sum((mark.marks for mark in marks), Decimal(0))
    most = sum((mark.max_marks for mark in marks), Decimal(0))
    pending = sum((mark.max_marks - mark.marks for mark in marks if mark.needs_review), Decimal(0))
    return Score(marks_text(earned), marks_text(most), marks_text(pending) if pending else "")


def _answer_view(mark: Mark) -> AnswerView:
    method = None if mark.verdict == "overridden" else mark.method
    diagnosis = mark.diagnosis if mark.verdict == "slip" else None
    why = mark.lead if method or diagnosis else mark.note
    heading, feedback = "", Markup()
    if method:
        heading = f"{'Accepted method' if method.is_sound else 'Likely mistake'}: {method_title(method)}"
        feedback = text_html(method.feedback, mark.item.variant.printable)
    elif diagnosis:
        heading, feedback = diagnosis.title, Markup(runs_html(runs(diagnosis.sentences)))
    if mark.verdict == "wrong" and mark.item.part.kind == "numeric" and not mark.needs_review:
        why = f"{why} It lies outside the accepted range.".strip()
    if mark.needs_review and mark.verdict != "manual":
        why = f"{why} A person will look at this.".strip()
    return AnswerView(
        typed=as_text(mark.typed.strip(), _LONGEST_ANSWER),
        read_as=read_as(mark),
        verdict=_verdict(mark),
        tone=_tone(mark),
        marks=marks_text(mark.marks),
        most=marks_text(mark.max_marks),
        why=as_text(why, _LONGEST_ANSWER),
        method=heading,
        feedback=feedback,
    )


def _verdict(mark: Mark) -> str:
    if mark.needs_review:
        return "Pending"
    return "Partly correct" if mark.verdict in ("mistake", "slip") and mark.marks else VERDICTS[mark.verdict]


def _tone(mark: Mark) -> str:
    if mark.verdict == "void":
        return "void"
    if mark.needs_review:
        return "pending"
    return "full" if mark.marks == mark.max_marks else "some" if mark.marks else "none"
