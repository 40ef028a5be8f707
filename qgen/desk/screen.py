"""What every screen shares: the class, the page around it, and the shape of a reply to a decision."""

import re
from collections.abc import Callable
from typing import Any

from flask import abort, current_app, request

from qgen.decisions.exam_class import Plan
from qgen.desk.marking import Marking, Stale, Stamp
from qgen.desk.overriding import fingerprint
from qgen.desk.queue import Card
from qgen.desk.web import TEMPLATES
from qgen.errors import QgenError
from qgen.grading.overrides import key_text, short_digest
from qgen.marking.mark import Mark
from qgen.model.item import marks_text
from qgen.render.reports.screen import as_text, read_as, tone
from qgen.store.preferences import hides_names

Reply = dict[str, Any]
_OWN_ADDRESS = re.compile(r"(\./|[a-z][\w/.?=,#&%-]{0,500})")
_VERDICTS = {
    "overridden": "Your mark",
    "manual": "Marked by hand",
    "mistake": "Named mistake",
    "wrong-unit": "Wrong unit",
    "not-counted": "Not counted",
}


def marking() -> Marking:
    found: Marking = current_app.extensions["marking"]
    return found


def page(name: str, **context: Any) -> str:
    desk = marking()
    record = desk.exam_class.stored_record
    return TEMPLATES.render(
        f"desk-{name}.html",
        root=f"{request.script_root}/",
        screen=name,
        way_back=current_app.extensions["way_back"],
        exam=record.settings.public,
        queue=desk.queue,
        handed_in=desk.exam_class.scripts,
        scans=current_app.extensions["scans"],
        versions=[student.id for student in record.students] if record.has_versions else [],
        is_coded=record.is_coded,
        share=desk.exam_class.share,
        marker=desk.folder.marker,
        to_undo=desk.to_undo,
        hides_names=hides_names(desk.path, desk.folder.marker),
        stamp=stamp_text(desk.stamp),
        card_address=card_address,
        number=marks_text,
        text=as_text,
        read_as=read_as,
        key_text=key_text,
        verdict=verdict,
        tone=tone,
        **context,
    )


def stamp_text(stamp: Stamp) -> str:
    return short_digest(sorted(stamp.values()))


def own_address(text: str) -> str:
    """One of the desk's screens, as a form names it. Anything else is none."""
    return text if _OWN_ADDRESS.fullmatch(text) else ""


def decide(plan: Callable[[], Plan]) -> Reply:
    """Save a decision, and say what it was. With no `go` added, the page shows the same screen afresh."""
    desk = marking()
    decision = desk.decide(plan, own_address(request.form.get("screen", "")))
    if not decision:
        return reply("Nothing has changed.")
    return reply(f"Saved: {decision.summary}. {desk.table_fault}".strip(), undo=decision.id)


def reply(said: str, *, go: str = "", undo: str | None = None, **more: str) -> Reply:
    """What the page is to say, and where it is to go."""
    return {"said": said, "go": go, "undo": undo, **more}


def card_address(card: Card | None) -> str:
    """With no card left, it is time to finish."""
    return f"card/{marking().queue.numbers[card.student_id]}/{card.mark.item.name}" if card else "finish"


def card_name(card: Card) -> str:
    """It names no student, since names may be hidden."""
    return f"{card.mark.item.name} of script {marking().queue.numbers[card.student_id]}"


def student_at(number: int) -> str:
    """The label of the script that has this number in an address."""
    students = list(marking().scripts)
    return students[number - 1] if 1 <= number <= len(students) else abort(404)


def card_as_shown(student_id: str, item: str, shown: str) -> Card:
    """The card that a form is about, so long as it is still what the page showed."""
    card = marking().card(student_id, item)
    if fingerprint(card, marking().exam_class) != shown:
        raise Stale
    return card


def refuse_in_share(what: str) -> None:
    if marking().exam_class.share:
        raise QgenError(f"Not saved: this is a share, and {what} in the exam's own folder.")


def verdict(mark: Mark) -> str:
    if mark.needs_review:
        is_untyped = mark.verdict == "blank" and not mark.typed and mark.suggested is None
        return "Not typed yet" if is_untyped and not (mark.for_marker or mark.earlier) else "To decide"
    return _VERDICTS.get(mark.verdict, mark.verdict.capitalize())
