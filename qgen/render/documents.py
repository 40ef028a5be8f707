"""The printed documents, as HTML."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from qgen.exam.paper import Paper, marks_text
from qgen.exam.record import Record
from qgen.render.marker_views import guide_view, key_tables
from qgen.render.reference_tables import TABLES
from qgen.render.templates import Templates
from qgen.render.views import question_view, solution_view


def _heading(record: Record, paper: Paper) -> dict[str, Any]:
    settings = record.settings.model_dump(exclude={"seed"})
    return {"exam": settings, "student": paper.student, "is_coded": record.is_coded, "marks": marks_text(paper.total)}


def paper_html(templates: Templates, record: Record, papers: Sequence[Paper]) -> str:
    (paper,) = papers
    tables = [TABLES[name]() for name in dict.fromkeys(n for one in paper.questions for n in one.question.tables)]
    questions = [question_view(one) for one in paper.questions]
    return templates.render("paper.html", **_heading(record, paper), questions=questions, tables=tables)


def scheme_html(templates: Templates, record: Record, papers: Sequence[Paper]) -> str:
    (paper,) = papers
    solutions = [solution_view(one) for one in paper.questions]
    return templates.render("scheme.html", **_heading(record, paper), solutions=solutions)


def guide_html(templates: Templates, record: Record, papers: Sequence[Paper]) -> str:
    """The marker's guide. `papers` are from `first_of_each`."""
    guides = [guide_view(paper.student.id, paper.questions[0]) for paper in papers]
    return templates.render("marking-scheme.html", **_heading(record, papers[0]), guides=guides)


def class_key_html(templates: Templates, record: Record, papers: Sequence[Paper]) -> str:
    span = f"{papers[0].student.id} to {papers[-1].student.id}"
    return templates.render("class-key.html", **_heading(record, papers[0]), span=span, tables=key_tables(papers))


DOCUMENTS: Mapping[str, Callable[[Templates, Record, Sequence[Paper]], str]] = {
    "paper": paper_html,
    "scheme": scheme_html,
    "guide": guide_html,
    "class-key": class_key_html,
}
