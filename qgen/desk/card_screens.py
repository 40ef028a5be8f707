"""The card, and all that can be decided on it."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from flask import Blueprint, request

from qgen.decisions.exam_class import Plan
from qgen.decisions.given_marks import giver
from qgen.desk import evidence, overriding
from qgen.desk.marking import Stale
from qgen.desk.overriding import CardForm, fingerprint, read_comment, read_marks
from qgen.desk.queue import Card
from qgen.desk.screen import Reply, card_address, card_as_shown, card_name, decide, marking, page, student_at, verdict
from qgen.errors import QgenError
from qgen.model.item import SetQuestion, marks_text
from qgen.render.html.markdown import text_html
from qgen.render.html.views import QuestionView, SolutionView, solved_views, symbol_html

blueprint = Blueprint("cards", __name__)
_MOST_ALIKE = 30
"""No more are decided together than a person can look over."""


@lru_cache(maxsize=64)
def question_views(question: SetQuestion) -> tuple[QuestionView, SolutionView]:
    return solved_views(question)


@blueprint.get("/card/<int:number>/<item>")
def show_card(number: int, item: str) -> str:
    desk = marking()
    card, exam_class = desk.card(student_at(number), item), desk.exam_class
    question, solution = question_views(card.question)
    source, printable = card.question.question, card.question.variant.printable
    steps = [
        {
            "name": name,
            "symbol": symbol_html(source, name),
            "note": text_html(source.notes[name], printable),
            "right": printable[name],
            "unit": source.units[name].printed,
            "seen": seen,
        }
        for name, seen in evidence.values_shown(card, exam_class).items()
    ]
    earlier = overriding.marks_to_choose(card, exam_class)
    return page(
        "card",
        card=card,
        question=question,
        solution=solution,
        pile=desk.queue.piles.get(card.part),
        is_mine=desk.is_mine(card),
        shown=fingerprint(card, exam_class),
        standing=overriding.standing_marks(card, exam_class),
        given=overriding.given_on(card, exam_class),
        earlier=[(given, giver(given, earlier)) for given in earlier],
        remarks=overriding.remarks_for(card, exam_class),
        alike=[(other, fingerprint(other, exam_class)) for other in desk.queue.like(card)[:_MOST_ALIKE]],
        steps=steps,
        following=desk.queue.after(card),
        back=next((screen for screen in ("script", "part") if screen in request.args), ""),
    )


def _card() -> Card:
    return card_as_shown(request.form["student"], request.form["item"], request.form["shown"])


def _own(card: Card) -> Card:
    if not marking().is_mine(card):
        raise QgenError(f"Not saved: {card.mark.item.name} is not in this share.")
    return card


@blueprint.post("/marks")
def give_marks() -> Reply:
    desk, form = marking(), request.form
    filled = CardForm(
        marks=read_marks(form.get("marks", "")),
        points=tuple(sorted(set(form.getlist("point", int)))),
        remarks=tuple(dict.fromkeys(form.getlist("remark"))),
        comment=read_comment(form.get("comment", "")),
        comment_marks=read_marks(form.get("comment_marks", "")) or Decimal(0),
        keeps_comment="keep" in form,
    )
    alike = [entry.split(" ", 2) for entry in form.getlist("alike") if entry.count(" ") >= 2 and "together" in form]

    def plan() -> Plan:
        card, others = _own(_card()), f", and {len(alike)} like case(s)" if alike else ""
        summary = f"of {marks_text(card.mark.item.marks)} for {card_name(card)}{others}"
        if "again" in form:
            return overriding.give_again(card, form["again"], desk.exam_class, summary)
        cards = [card, *(_own(card_as_shown(student_id, item, shown)) for shown, item, student_id in alike)]
        return overriding.give_marks(cards, filled, desk.exam_class, summary)

    answer = decide(plan)
    card = desk.card(form["student"], form["item"])
    if form.get("back") == "script":
        return answer | {"go": f"script/{desk.queue.numbers[card.student_id]}#{card.mark.item.name}"}
    if form.get("back") == "part":
        return answer | {"go": f"part/{desk.queue.place_of(card.part)}#script-{desk.queue.numbers[card.student_id]}"}
    return answer | {"go": card_address(desk.queue.after(card))}


@blueprint.post("/withdraw")
def withdraw() -> Reply:
    def plan() -> Plan:
        card = _own(_card())
        return overriding.withdraw(card, marking().exam_class, f"{card_name(card)} is qgen's to mark again")

    return decide(plan)


@blueprint.post("/remark")
def change_remark() -> Reply:
    desk, form = marking(), request.form

    def plan() -> Plan:
        remark = overriding.remarks_for(_card(), desk.exam_class).get(form["remark"])
        if remark is None:
            raise Stale
        if "delete" in form:
            return overriding.change_remark(form["remark"], None, desk.exam_class)
        edited = replace(remark, text=read_comment(form["text"]), marks=read_marks(form["marks"]) or Decimal(0))
        return overriding.change_remark(form["remark"], edited, desk.exam_class)

    return decide(plan)


@blueprint.post("/reading")
def correct_reading() -> Reply:
    def plan(card: Card) -> Plan:
        return evidence.type_answer(
            card, request.form["answer"], marking().exam_class, f"the reading of {card_name(card)}"
        )

    return _marked_again(plan)


@blueprint.post("/working")
def see_values() -> Reply:
    desk, form = marking(), request.form
    texts = dict(zip(form.getlist("step"), form.getlist("value"), strict=False))

    def plan(card: Card) -> Plan:
        if list(evidence.values_shown(card, desk.exam_class).values()) != form.getlist("was"):
            raise Stale
        return evidence.see_values(card, texts, desk.exam_class, f"the working of {card_name(card)}")

    return _marked_again(plan)


def _marked_again(plan: Callable[[Card], Plan]) -> Reply:
    """Decide, and say what that has done to the question. A suggestion that was accepted and has risen is opened."""
    desk, before = marking(), _card()
    would_give = desk.folder.marks.opinions(desk.handed_in(before.student_id))
    answer = decide(lambda: plan(_card()))
    after = desk.card(*before.place)
    changes, now = [], desk.folder.marks.opinions(desk.handed_in(before.student_id))
    for old, new in zip(before.question_marks, after.question_marks, strict=True):
        name, card = new.item.name, Card(after.script, new)
        given, opinion = overriding.given_on(card, desk.exam_class), now.get(name)
        if given and opinion is not None and opinion > given.base and opinion != would_give.get(name):
            kept = "" if new.as_marked.needs_review else f", but keeps your {marks_text(given.marks)}"
            changes.append(f"{name} would now earn {marks_text(opinion)}{kept}")
            answer["go"] = answer["go"] or ("" if kept else card_address(card))
        elif (old.marks, old.needs_review) != (new.marks, new.needs_review):
            changes.append(f"{name} from {marks_text(old.marks)} to {marks_text(new.marks)} ({verdict(new).lower()})")
    return answer | {"said": f"{answer['said']} Marked again: {'; '.join(changes) or 'no mark has changed'}."}
