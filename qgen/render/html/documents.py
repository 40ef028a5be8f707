"""The printed documents, as HTML."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any
from urllib.parse import quote

from markupsafe import Markup

from qgen.authoring.images import printable_image
from qgen.exam.exam_form import USUAL_POINTS, Settings
from qgen.exam.outcomes import Outcomes
from qgen.exam.paper import Paper
from qgen.exam.record import Record
from qgen.figures.qr_code import qr_code
from qgen.figures.svg import to_svg
from qgen.model.item import SetQuestion, marks_text
from qgen.render.html.class_key import key_tables, version_tables
from qgen.render.html.fit import (
    USUAL_FIT,
    Fit,
    is_drawn_on_a_figure,
    leaves_place_of_working_unsaid,
    lines_beside,
    room_to_write,
    sends_to_the_end_for_a_table,
)
from qgen.render.html.marker_views import guide_view
from qgen.render.html.reference_tables import drawn_table
from qgen.render.html.section_views import as_instructions, section_views
from qgen.render.html.templates import Templates, in_type_size
from qgen.render.html.views import PartView, QuestionView, SolutionView, question_view, solution_view
from qgen.render.maths.typesetting import data_uri
from qgen.render.phrases import ENGLISH, Phrases


def rendered(templates: Templates, name: str, record: Record, paper: Paper, **context: Any) -> str:
    """With what every document is given: its heading and its sections."""
    heading = {
        "exam": _public(record, record.settings),
        "letterhead": _picture(record.letterhead, record.settings.letterhead),
        "logo": _picture(record.logo, record.settings.logo),
        "student": paper.student,
        "is_coded": record.is_coded,
        "marks": marks_text(paper.total),
        "sections": section_views(paper, templates.say),
    }
    return templates.render(name, **heading | context)


def _picture(image: bytes, name: str) -> str:
    return data_uri(*printable_image(image, name)) if image else ""


def _public(record: Record, settings: Settings) -> dict[str, Any]:
    """What a template sees as `exam`. The first layout ran the lines of an institution or a course together."""
    if record.layout_version == 1:
        return settings.public
    lines = {key: getattr(settings, key).strip().splitlines() for key in ("institution", "course")}
    return settings.public | {key: Markup("<br>").join(own) for key, own in lines.items() if len(own) > 1}


def paper_html(templates: Templates, record: Record, papers: Sequence[Paper], fit: Fit = USUAL_FIT) -> str:
    (paper,) = papers
    names = dict.fromkeys(name for set_question in paper.questions for name in set_question.question.tables)
    url = record.settings.form_url.replace("{student_id}", quote(paper.student.id, safe=""))
    settings = record.settings_for(paper.student)
    templates, times = templates.speaking(record.words), settings.enlargement
    compact = _compact(templates, record, paper, fit)
    context: dict[str, Any] = {
        "exam": _public(record, settings),
        "questions": [
            _labelled_question(question_view(one, enlargement=times), one, record.outcomes) for one in paper.questions
        ],
        "tables": [drawn_table(name, templates.say, times) for name in names],
        "precision": stated_precision(record, [paper], templates.say),
        "enlargement": times,
        "compact": compact,
        "working_space": record.settings.working_millimetres,
        "form": {"url": url, "qr_code": Markup(to_svg(qr_code(url)))} if url else None,
    }
    if paper.sections and not templates.mentions("paper.html", "sections"):
        instructions = [
            record.settings.instructions,
            *map(as_instructions, section_views(paper, templates.say).values()),
        ]
        context["exam"] |= {"instructions": "\n\n".join(instructions)}
    html = rendered(templates, "paper.html", record, paper, **context)
    return in_type_size(html, templates, settings.points / USUAL_POINTS)


def _compact(templates: Templates, record: Record, paper: Paper, fit: Fit) -> dict[str, Any] | None:
    """What the templates need for the compact layout.

    It is None for the first layout: that of an earlier release's record, or of a user's copy of its templates.
    """
    settings = record.settings_for(paper.student)
    files = ["paper.html", "question.html", "print.css", *["large-print.css"] * (settings.enlargement > 1)]
    if record.layout_version == 1 or not all(templates.mentions(name, "compact") for name in files):
        return None
    classes = {
        "compact": True,
        "close": fit.is_close and settings.enlargement < 1.2,
        "smaller": fit.is_smaller and settings.points == USUAL_POINTS,
        "parted": fit.is_parted,
    }
    texts = [settings.instructions, *(section.instructions for section in paper.sections)]
    texts += (item.part.ask.source for item in paper.items if not item.part.is_marked_by_hand)
    texts += (set_question.question.text.source for set_question in paper.questions)
    return {
        "classes": " ".join(name for name, is_wanted in classes.items() if is_wanted),
        "lines_beside": partial(lines_beside, points=settings.points, say=templates.say),
        "is_drawn_on_a_figure": is_drawn_on_a_figure,
        "room_to_write": room_to_write,
        "tables_after": 0 if sends_to_the_end_for_a_table(texts) else fit.tables_after,
        "says_where_to_work": leaves_place_of_working_unsaid(texts),
        "says_how_to_correct": record.has_scan_marks and not all(item.part.is_marked_by_hand for item in paper.items),
    }


def stated_precision(record: Record, papers: Sequence[Paper], say: Phrases) -> str:
    if not record.stated_figures or not any(item.part.is_number for paper in papers for item in paper.items):
        return ""
    return say.text(f"figures_{record.stated_figures}")


def scheme_html(templates: Templates, record: Record, papers: Sequence[Paper]) -> str:
    (paper,) = papers
    templates = templates.speaking(record.words)
    solutions = [
        _labelled_solution(solution_view(one, say=templates.say), one, record.outcomes) for one in paper.questions
    ]
    return rendered(templates, "scheme.html", record, paper, solutions=solutions)


def guide_html(templates: Templates, record: Record, papers: Sequence[Paper]) -> str:
    """The marker's guide. `papers` are from `first_of_each`."""
    guides = []
    for paper in papers:
        guide = guide_view(paper.student.id, paper.questions[0])
        guides.append(replace(guide, solution=_labelled_solution(guide.solution, paper.questions[0], record.outcomes)))
    numbered = {paper.questions[0].number: paper.questions[0] for paper in papers}
    whole = replace(papers[0], questions=tuple(numbered.values()))
    precision = stated_precision(record, papers, ENGLISH)
    return rendered(templates, "marking-scheme.html", record, whole, guides=guides, precision=precision)


def class_key_html(templates: Templates, record: Record, papers: Sequence[Paper]) -> str:
    span = f"{papers[0].student.id} to {papers[-1].student.id}"
    tables = version_tables(papers) if record.has_versions else key_tables(papers, record.is_coded)
    return rendered(templates, "class-key.html", record, papers[0], span=span, tables=tables)


DOCUMENTS: Mapping[str, Callable[[Templates, Record, Sequence[Paper]], str]] = {
    "paper": paper_html,
    "scheme": scheme_html,
    "guide": guide_html,
    "class-key": class_key_html,
}


def _labelled_question(view: QuestionView, question: SetQuestion, outcomes: Outcomes) -> QuestionView:
    return replace(view, parts=[_labelled(part, question, outcomes) for part in view.parts])


def _labelled_solution(view: SolutionView, question: SetQuestion, outcomes: Outcomes) -> SolutionView:
    return replace(view, parts=[replace(one, part=_labelled(one.part, question, outcomes)) for one in view.parts])


def _labelled(part: PartView, question: SetQuestion, outcomes: Outcomes) -> PartView:
    """With the outcome that it assesses, to print with its marks."""
    return replace(part, outcome=outcomes.of(f"Q{question.exam_number}{part.letter}"))
