"""The bank: cards to search and filter, and one question with its worked solution."""

from typing import Any
from urllib.parse import urlencode

from flask import Blueprint, abort, request

from qgen.desk.course.page import home, page, test_named
from qgen.errors import QgenError
from qgen.home.bank import Filters, cards_of, faults_of, found, is_own, sample
from qgen.home.edited_file import version_of
from qgen.search.cards import KINDS_OF_WORK, Card

blueprint = Blueprint("bank", __name__)
_LENGTHS = {"up to 5": (0, 5), "6 to 10": (5, 10), "11 to 20": (10, 20), "over 20": (20, float("inf"))}


@blueprint.get("/bank")
def show_bank() -> str:
    """The cards' statements follow one by one, as they come into view."""
    asked, cards = request.args, list(cards_of(home().course).values())
    filters = Filters(
        words=asked.get("words", ""),
        topic=asked.get("topic", ""),
        kind=asked.get("kind", ""),
        minutes=_LENGTHS.get(asked.get("minutes", "")),
        own_only="own" in asked,
    )
    return page(
        "bank",
        cards=found(cards, filters),
        asked=asked,
        topics=sorted({card.topic for card in cards} - {""}),
        kinds=KINDS_OF_WORK,
        lengths=_LENGTHS,
        has_own=any(map(is_own, cards)),
        **_choosing(),
    )


@blueprint.get("/statement")
def show_statement() -> str:
    return page("statement", **_drawn(_card(), 1))


@blueprint.get("/question")
def show_question() -> str:
    card, seed = _card(), request.args.get("seed", 1, int)
    return page("question", card=card, seed=seed, **_drawn(card, seed), **_choosing())


def _card() -> Card:
    return cards_of(home().course).get(request.args.get("id", "")) or abort(404)


def _drawn(card: Card, seed: int) -> dict[str, Any]:
    try:
        drawn = sample(home().course, card.id, seed)
        return {"sample": drawn, "faults": []}
    except QgenError as error:
        return {"sample": None, "faults": faults_of(home().course, card.id, error)}


def _choosing() -> dict[str, Any]:
    """For a bank that was opened from a test: that test, and its section or its question that is being added to."""
    kept = {name: request.args[name] for name in ("test", "to") if request.args.get(name)}
    context: dict[str, Any] = {"is_own": is_own, "kept": kept, "query": urlencode, "test": None}
    if "test" in kept:
        test = test_named(kept["test"])
        plan = home().plan(test)
        taken = [reference for entry in plan.questions for reference in entry.references]
        target = plan.entry(kept["to"]) if "to" in kept else None
        context |= {"test": test, "plan": plan, "version": version_of(plan.text), "taken": taken, "target": target}
        context["to_undo"] = home().file(test.file).to_undo(plan.text)
    return context
