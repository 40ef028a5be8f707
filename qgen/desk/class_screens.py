"""The screens about the whole class: the queue, voids, finishing, and the files that finishing writes."""

from contextlib import suppress
from typing import Literal

from flask import Blueprint, Response, abort, request, send_file

from qgen.decisions.exam_class import Plan, void_events
from qgen.decisions.left import what_is_left
from qgen.desk.overriding import given_on
from qgen.desk.queue import Card
from qgen.desk.screen import Reply, decide, marking, page, refuse_in_share, reply
from qgen.grading.voids import changed_voids, one_use
from qgen.render.html.views import part_view
from qgen.store.preferences import keep_hiding_names
from qgen.store.results import has_printed_feedback

blueprint = Blueprint("class", __name__)
_GRADEBOOKS: dict[Literal["xlsx", "moodle", "canvas", "blackboard"], str] = {
    "xlsx": "Excel workbook",
    "moodle": "Moodle",
    "canvas": "Canvas",
    "blackboard": "Blackboard",
}


@blueprint.get("/")
def show_queue() -> str:
    desk = marking()
    voids = desk.exam_class.counting_voids
    return page(
        "queue",
        void={(void.question, void.letter) for void in voids},
        part_view=part_view,
        warnings=desk.warnings(),
        has_just_typed="typed" in request.args,
    )


@blueprint.get("/part/<int:place>")
def show_part(place: int) -> str:
    """What people have decided on one part, across the class, from the lowest mark up."""
    desk = marking()
    piles = list(desk.queue.piles.values())
    pile = piles[place - 1] if 1 <= place <= len(piles) else abort(404)
    cards: list[Card] = sorted(
        pile.decided.values(), key=lambda card: (card.mark.as_marked.marks, desk.queue.numbers[card.student_id])
    )
    decided = [(card, given_on(card, desk.exam_class)) for card in cards]
    return page("part", pile=pile, view=part_view(pile.example.mark.item), decided=decided)


@blueprint.post("/void")
def void_part() -> Reply:
    desk, part, is_voiding = marking(), request.form["part"], "count" not in request.form
    refuse_in_share("parts are voided")

    def plan() -> Plan:
        exam_class, (question_id, colon, letter) = desk.exam_class, part.partition(":")
        name = one_use(question_id, exam_class.stored_record) + colon + letter
        voids = changed_voids(
            exam_class.voids, [name] * is_voiding, [name] * (not is_voiding), exam_class.stored_record
        )
        pile = desk.queue.piles.get((question_id, letter))
        summary = f"{pile.title if pile else part} {'counts for nobody' if is_voiding else 'counts again'}"
        return Plan(summary, exam_class.voiding(voids), events=void_events(exam_class.voids, voids))

    return decide(plan)


@blueprint.post("/undo")
def undo_decision() -> Reply:
    undone = marking().undo(request.form.get("decision", ""))
    return reply(f"Undone: {undone.summary}.", go=undone.screen)


@blueprint.post("/hide")
def hide_names() -> Reply:
    with suppress(OSError):  # in a folder that cannot be written to, it lasts as long as the page
        keep_hiding_names(marking().path, marking().folder.marker, request.form["hides"] == "true")
    return reply("")


@blueprint.get("/finish")
def show_finish() -> str:
    desk = marking()
    totals = [script.total for script in desk.scripts.values() if script.marks]
    mean = f"{sum(totals) / len(totals):.1f}" if totals else "–"
    return page(
        "finish",
        sat=len(totals),
        mean=mean,
        results=desk.results,
        is_finished=desk.has_results(),
        left=list(what_is_left(desk.exam_class)),
        gradebooks=_GRADEBOOKS,
    )


@blueprint.post("/finish")
def finish() -> Reply:
    return reply(" ".join(["The marks, feedback and report are written.", *_write_results()]))


def _write_results() -> tuple[str, ...]:
    """Returns warnings. Feedback that was printed before is printed again."""
    from qgen.api.grade import grade  # which would add a tenth to the time that the desk takes to open

    desk = marking()
    return grade(desk.path, pdf=has_printed_feedback(desk.results), marker=desk.folder.marker).warnings


@blueprint.post("/gradebook")
def write_gradebook() -> Reply:
    from qgen.api.export_grades import export_grades

    system = next((name for name in _GRADEBOOKS if name == request.form["system"]), None) or abort(400)
    warnings = () if marking().has_results() else _write_results()
    exported = export_grades(marking().path, system)
    said = " ".join([f"Wrote {exported.path.name}.", *dict.fromkeys([*warnings, *exported.warnings])])
    return reply(said, download=f"results/{exported.path.name}")


@blueprint.get("/results/<path:name>")
def result_file(name: str) -> Response:
    """Only a page or a table that really lies among the results, wherever links may point."""
    results = marking().results.resolve()
    with suppress(OSError, ValueError):  # a name that no file can have
        path = (results / name).resolve()
        if path.is_relative_to(results) and path.suffix in (".html", ".csv", ".xlsx") and path.is_file():
            return send_file(path, as_attachment=path.suffix != ".html")
    return abort(404)
