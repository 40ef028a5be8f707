"""The printed documents, as HTML."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any
from urllib.parse import quote

from markupsafe import Markup

from qgen.exam.paper import Paper, marks_text
from qgen.exam.record import Record
from qgen.figures.qr_code import qr_code
from qgen.figures.svg import to_svg
from qgen.questions.images import printable_image
from qgen.render.html.class_key import key_tables
from qgen.render.html.marker_views import guide_view
from qgen.render.html.reference_tables import drawn_table
from qgen.render.html.templates import Templates
from qgen.render.html.views import question_view, solution_view
from qgen.render.maths.typesetting import data_uri


def _heading(record: Record, paper: Paper) -> dict[str, Any]:
    settings = record.settings.public
    logo = data_uri(*printable_image(record.logo, record.settings.logo)) if record.logo else ""
    marks = marks_text(paper.total)
    return {"exam": settings, "logo": logo, "student": paper.student, "is_coded": record.is_coded, "marks": marks}


def paper_html(templates: Templates, record: Record, papers: Sequence[Paper]) -> str:
    (paper,) = papers
    names = dict.fromkeys(name for set_question in paper.questions for name in set_question.question.tables)
    url = record.settings.form_url.replace("{student_id}", quote(paper.student.id, safe=""))
    return templates.render(
        "paper.html",
        **_heading(record, paper),
        questions=[question_view(set_question) for set_question in paper.questions],
        tables=[drawn_table(name) for name in names],
        precision=_precision(record, paper),
        working_space=record.settings.working_millimetres,
        form={"url": url, "qr_code": Markup(to_svg(qr_code(url)))} if url else None,
    )


def _precision(record: Record, *papers: Paper) -> str:
    if not record.stated_figures or not any(item.part.kind == "numeric" for paper in papers for item in paper.items):
        return ""
    number = ("one", "two", "three", "four", "five", "six")[record.stated_figures - 1]
    return "one significant figure" if number == "one" else f"{number} significant figures"


def scheme_html(templates: Templates, record: Record, papers: Sequence[Paper]) -> str:
    (paper,) = papers
    solutions = [solution_view(set_question) for set_question in paper.questions]
    return templates.render("scheme.html", **_heading(record, paper), solutions=solutions)


def guide_html(templates: Templates, record: Record, papers: Sequence[Paper]) -> str:
    """The marker's guide. `papers` are from `first_of_each`."""
    guides = [guide_view(paper.student.id, paper.questions[0]) for paper in papers]
    return templates.render(
        "marking-scheme.html", **_heading(record, papers[0]), guides=guides, precision=_precision(record, *papers)
    )


def class_key_html(templates: Templates, record: Record, papers: Sequence[Paper]) -> str:
    span = f"{papers[0].student.id} to {papers[-1].student.id}"
    return templates.render(
        "class-key.html", **_heading(record, papers[0]), span=span, tables=key_tables(papers, record.is_coded)
    )


DOCUMENTS: Mapping[str, Callable[[Templates, Record, Sequence[Paper]], str]] = {
    "paper": paper_html,
    "scheme": scheme_html,
    "guide": guide_html,
    "class-key": class_key_html,
}
