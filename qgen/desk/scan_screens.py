"""The screens for scans: boxes to confirm, sheets to assign, and pages that are missing."""

import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, redirect, request, send_file
from werkzeug import Response

from qgen.decisions.class_marks import NOT_CONFIRMED
from qgen.decisions.exam_class import ExamClass, Plan
from qgen.decisions.log import Event, Key
from qgen.decisions.scripts import HandedIn
from qgen.decisions.standing import confirming
from qgen.desk.marking import Stale
from qgen.desk.overriding import one_line
from qgen.desk.queue import Card
from qgen.desk.screen import Reply, decide, marking, page, refuse_in_share
from qgen.desk.writer_screens import scripts_to_name
from qgen.errors import QgenError
from qgen.grading.overrides import short_digest
from qgen.scanning.acceptance import MAY_BE_ERASED, missing_page, reading_of
from qgen.scanning.bundles import EXTRA, Bundle, Placing
from qgen.scanning.handwritten_work import page_picture, strips_of
from qgen.scanning.pile_order import natural_order
from qgen.scanning.pile_warnings import pile_warnings
from qgen.scanning.sheets import Reading, Sheet
from qgen.store.scans import SCANS_NAME
from qgen.tables.ids import IdIndex

blueprint = Blueprint("scans", __name__, url_prefix="/scans")
BOXES_TO_A_SCREEN = 12
"""As many as a laptop shows at once, since Enter confirms them all."""
_DOUBTS_TO_A_SCREEN = 8
"""A box that is in doubt has a larger picture, and a line that says why."""
_BLANKS_TO_A_SCREEN = 20
_MOST_OFFERED = 9
_SELDOM_WRONG = 0.9
"""The confidence of a reading that needs only a glance."""


@dataclass(frozen=True)
class Box:
    card: Card
    sheet: Sheet
    reading: Reading
    shown: str
    """It stands for the script, the pictures and the reading."""

    @property
    def needs_care(self) -> bool:
        return bool(self.reading.doubt) or self.reading.confidence < _SELDOM_WRONG

    @property
    def place_in_pile(self) -> tuple[Any, ...]:
        on_page = list(self.sheet.readings).index(self.card.mark.item.name)
        return natural_order(Path(self.sheet.file)), self.sheet.number, self.sheet.id, on_page

    @property
    def other_reading(self) -> str:
        """The likeliest that is not the one on offer."""
        return next((text for text in (self.reading.text, self.reading.runner_up) if text != self.card.mark.typed), "")


class ScanWork:
    """What the scans have for a screen to show. Every page of the desk is given one, as `scans`."""

    def __bool__(self) -> bool:
        return bool(marking().exam_class.scanned.sheets)

    @property
    def unknown(self) -> Sequence[Sheet]:
        return marking().exam_class.pile.unknown

    @property
    def unnamed(self) -> list[HandedIn]:
        return scripts_to_name(marking().exam_class)

    @property
    def boxes(self) -> list[Box]:
        """The plain ones come first, so that most screens need only Enter, and the corrections come together.

        Each of those two lots goes part by part, from the surest reading to the least sure.
        """
        boxes = []
        for place, pile in enumerate(marking().queue.piles.values()):
            own = (box for card in pile.waiting.values() if _awaits_reading(card) for box in _box(card))
            boxes += [(place, box) for box in own if not _may_need_no_look(box)]
        boxes.sort(key=lambda entry: (entry[1].needs_care, entry[0], -entry[1].reading.confidence))
        return [box for _, box in boxes]

    @property
    def blanks(self) -> list[Box]:
        """The empty boxes that are in doubt only because the scan is poor, in the order of the pile of paper."""
        cards = (card for pile in marking().queue.piles.values() for card in pile.waiting.values())
        boxes = (box for card in cards if _is_unconfirmed(card) and not card.mark.typed for box in _box(card))
        blanks = [box for box in boxes if box.reading.doubt == MAY_BE_ERASED]
        return sorted(blanks, key=lambda box: box.place_in_pile)

    @property
    def next_address(self) -> str:
        """Of the first thing that is left to do before the cards. It is empty if nothing is."""
        if self.unknown:
            return f"scans/sheet/{self.unknown[0].id}"
        return "names" if self.unnamed else "scans/boxes" if self.boxes or self.blanks else ""

    def picture(self, sheet: Sheet) -> str:
        """Its address, which is another once it is turned. It is empty in a share that does not have it."""
        if not (marking().path / SCANS_NAME / sheet.picture).is_file():
            return ""
        return f"scans/picture/{sheet.id}" + ("?turned" if sheet.id in marking().exam_class.turned else "")

    def box_of(self, card: Card) -> Box | None:
        return next(_box(card), None)

    strips = staticmethod(strips_of)
    reading = staticmethod(reading_of)
    missing_page = staticmethod(missing_page)


def _is_unconfirmed(card: Card) -> bool:
    """A box that was decided on before needs the more careful look of a card."""
    return card.mark.for_marker == NOT_CONFIRMED and not card.mark.earlier


def _awaits_reading(card: Card) -> bool:
    return _is_unconfirmed(card) and bool(card.mark.typed)


def _may_need_no_look(box: Box) -> bool:
    """Follow-through that earns full marks is accepted once the earlier parts are confirmed."""
    card = box.card
    if box.needs_care or card.mark.suggested != card.mark.item.marks:
        return False
    earlier = (Card(card.script, mark) for mark in takewhile(lambda mark: mark is not card.mark, card.question_marks))
    return any(one.mark.needs_review and (_awaits_reading(one) or one.is_confirmed_by_marking) for one in earlier)


def _box(card: Card) -> Iterator[Box]:
    script, item = marking().handed_in(card.student_id), card.mark.item
    sheet = script.bundle.pages.get(script.bundle.page_of(item.name)) if script.bundle else None
    if script.bundle and sheet and item.name in sheet.readings:
        shown = short_digest(script.id, card.mark.typed, script.sheets_of(item.name))
        yield Box(card, sheet, reading_of(script.bundle, item), shown)


@blueprint.get("/")
def show_pile() -> str:
    exam_class = marking().exam_class
    scripts = [script for script in exam_class.scripts.values() if script.bundle]
    labels = {bundle.key: exam_class.by_id[bundle.key].label for bundle in exam_class.pile.bundles}
    warnings = [] if exam_class.share else list(pile_warnings(exam_class.stored_record, exam_class.pile, labels))
    return page("scans", pile=exam_class.pile, scripts=scripts, warnings=warnings)


@blueprint.get("/next")
def go_on() -> Response:
    return redirect(f"{request.script_root}/{ScanWork().next_address}")


@blueprint.get("/boxes")
def show_boxes() -> str:
    """With `again`, the boxes that it names, to put a hasty Enter right."""
    again, last = _cards(request.args.get("again", "")), request.args.get("last", "")
    waiting = ScanWork().boxes or ScanWork().blanks
    boxes = [box for card in again for box in _box(card)] if again else waiting
    if boxes and all(box.reading.doubt == MAY_BE_ERASED for box in boxes):
        return page("blanks", boxes=boxes[:_BLANKS_TO_A_SCREEN], waiting=len(waiting), last=last)
    has_doubts = any(box.reading.doubt for box in boxes[:BOXES_TO_A_SCREEN]) and not again
    shown = boxes[: _DOUBTS_TO_A_SCREEN if has_doubts else BOXES_TO_A_SCREEN]
    return page("boxes", boxes=shown, waiting=len(waiting), last=last)


def _cards(listed: str) -> list[Card]:
    """From such as `3.Q1a,17.Q1a`, in which a script goes by its number."""
    students = {str(number): student_id for student_id, number in marking().queue.numbers.items()}
    places = (place.partition(".") for place in listed.split(",") if place)
    return [marking().card(students.get(number, ""), item) for number, _, item in places]


@blueprint.post("/boxes")
def confirm_boxes() -> Reply:
    desk, form = marking(), request.form
    texts = [one_line(text) for text in form.getlist("answer")]

    def plan() -> Plan:
        boxes = [box for card in _cards(form["boxes"]) for box in _box(card)]
        if [box.shown for box in boxes] != form.getlist("shown") or len(texts) != len(boxes):
            raise Stale
        changes: dict[Key, Any] = {}
        comments = {}
        for box, text in zip(boxes, texts, strict=True):
            script, mark = desk.handed_in(box.card.student_id), box.card.mark
            changes |= confirming(script, desk.exam_class.log, mark.item.name, text)
            comments[script.id, mark.item.name] = f"The scan was read as '{mark.typed}', and confirmed as '{text}'."
        return Plan(f"{len(boxes)} box(es) confirmed", changes, comments)

    return decide(plan) | {"go": f"scans/boxes?last={form['boxes']}"}


@blueprint.get("/sheet/<sheet_id>")
def show_sheet(sheet_id: str) -> str:
    exam_class = marking().exam_class
    sheet = exam_class.scanned.sheets.get(sheet_id) or abort(404)
    holder, offers = exam_class.pile.by_sheet.get(sheet_id), _offers(exam_class, sheet)
    follows = exam_class.by_id.get(exam_class.pile.order.guesses.get(sheet_id, ""))
    return page(
        "sheet",
        sheet=sheet,
        holder=holder and exam_class.by_id[holder.key],
        is_aside=not holder and sheet not in exam_class.pile.unknown and sheet.kind != "blank",
        follows=follows,
        offers=sorted(offers, key=lambda offer: offer[0] is not follows)[:_MOST_OFFERED],
        may_begin=sheet_id in exam_class.pile.order.labels,
        owners=_owners(exam_class),
        placed=_placed(sheet_id),
        rivals=[said.decision.marker for said in exam_class.log.standing(("sheet", sheet_id))],
        is_turned=sheet_id in exam_class.turned,
    )


def _offers(exam_class: ExamClass, sheet: Sheet) -> list[tuple[HandedIn, int]]:
    """The pages that it could be. One that was thought not to have been handed in may yet turn up."""
    missing = [
        (bundle, number) for bundle in exam_class.pile.bundles for number in (*bundle.missing, *bundle.not_handed_in)
    ]
    fitting = (
        (bundle, number) for bundle, number in missing if _may_be(exam_class, sheet, bundle.paper.student.id, number)
    )
    return [(exam_class.by_id[bundle.key], number) for bundle, number in fitting]


def _may_be(exam_class: ExamClass, sheet: Sheet, paper_id: str, number: int) -> bool:
    """Whether the sheet's code, if it has one, allows it to be this page of this paper."""
    layout = exam_class.scanned.layouts.get(sheet.token)
    return not sheet.token or (
        layout is not None and (number == EXTRA or (layout.paper_id, sheet.page) == (paper_id, number))
    )


def _placed(sheet_id: str) -> str:
    return short_digest([said.decision.id for said in marking().exam_class.log.unreplaced(("sheet", sheet_id))])


def _owners(exam_class: ExamClass) -> dict[str, HandedIn]:
    """Whom a sheet can be given to, by label, and for a coded paper by its writer's id too."""
    scripts = exam_class.scripts
    return {script.writer.id: script for script in scripts.values() if script.writer and script.writer.id} | scripts


@blueprint.post("/sheet/<sheet_id>")
def place_sheet(sheet_id: str) -> Reply:
    desk, form, warnings = marking(), request.form, []
    refuse_in_share("sheets are moved")

    def plan() -> Plan:
        exam_class = desk.exam_class
        sheet = exam_class.scanned.sheets.get(sheet_id) or abort(404)
        if form["was"] != _placed(sheet_id):
            raise Stale
        if "aside" in form:
            label, placing, place = "", Placing(""), "set aside"
        elif "begins" in form and sheet_id in exam_class.pile.order.labels:
            label, place = exam_class.pile.order.labels[sheet_id], "a script of its own"
            placing = Placing(
                _unused_key(exam_class, sheet), exam_class.scanned.layouts[sheet.token].paper_id, sheet.page
            )
        else:
            script, placing = _placing(exam_class, sheet, form)
            label, what = script.label, f"page {placing.page}" if placing.page else "an extra sheet"
            place = f"{what} of script {desk.queue.numbers[label]}"
            if sheet.kind == "page" and placing.page == EXTRA:
                is_own = exam_class.pile.by_sheet.get(sheet_id) is script.bundle and script.bundle
                whose = "this script" if is_own else "another script"
                warnings.append(
                    f"But its code says that it is page {sheet.page} of {whose}, so its boxes are not read."
                )
        summary = f"{sheet.where} is {place}"
        return Plan(summary, {("sheet", sheet_id): list(placing)}, events=[Event(label, "", "", "", f"{summary}.")])

    answer = decide(plan)
    return answer | {"said": " ".join([answer["said"], *warnings]), "go": ScanWork().next_address or "scans/"}


def _unused_key(exam_class: ExamClass, sheet: Sheet) -> str:
    """Its own id, unless it began a script that has other sheets and decisions."""
    holder = exam_class.pile.by_key.get(sheet.id)
    return f"{sheet.id}+{exam_class.log.highest_number}" if holder and holder.sheets != [sheet] else sheet.id


def _placing(exam_class: ExamClass, sheet: Sheet, form: Mapping[str, str]) -> tuple[HandedIn, Placing]:
    owners, typed_id, typed_page = _owners(exam_class), form.get("student", "").strip(), form["page"].strip()
    script = (
        exam_class.by_id.get(form["script"]) if "script" in form else owners.get(IdIndex(owners).match(typed_id) or "")
    )
    if not script:
        raise QgenError(f"Not saved: no script has the id '{typed_id[:40]}'.")
    paper_id = script.paper.version or script.id
    pages = max(
        (len(layout.sizes) for layout in exam_class.scanned.layouts.values() if layout.paper_id == paper_id), default=0
    )
    if not pages or typed_page not in ("", *map(str, range(1, pages + 1))):
        raise QgenError(f"Not saved: that paper has {pages} page(s). For an extra sheet, leave the page empty.")
    if not _may_be(exam_class, sheet, paper_id, int(typed_page or EXTRA)):
        raise QgenError("Not saved: this sheet's code says that it is another page, or of another paper.")
    key = script.bundle.key if script.bundle else script.id
    return script, Placing(key, paper_id, int(typed_page or EXTRA))


@blueprint.post("/turn/<sheet_id>")
def turn_sheet(sheet_id: str) -> Reply:
    sheet, is_turned = marking().exam_class.scanned.sheets.get(sheet_id) or abort(404), "back" not in request.form
    summary = f"{sheet.where} is turned {'round' if is_turned else 'back'}"
    return decide(
        lambda: Plan(summary, {("turned", sheet_id): is_turned or None}, events=[Event("", "", "", "", f"{summary}.")])
    )


@blueprint.post("/no-page")
def say_not_handed_in() -> Reply:
    desk, form, is_lacking = marking(), request.form, "wanted" not in request.form
    refuse_in_share("missing pages are settled")

    def plan() -> Plan:
        script, number = desk.exam_class.by_id.get(form["script"]), form.get("page", 0, int)
        bundle: Bundle | None = script.bundle if script else None
        if not script or not bundle or number not in (bundle.missing if is_lacking else bundle.not_handed_in):
            raise Stale
        outcome = "was not handed in" if is_lacking else "is missing again"
        summary = f"page {number} of script {desk.queue.numbers[script.label]} {outcome}"
        event = Event(script.label, "", "", "", f"Page {number} {outcome}.")
        return Plan(summary, {("no-page", bundle.key, str(number)): is_lacking or None}, events=[event])

    return decide(plan)


@blueprint.get("/picture/<sheet_id>")
@blueprint.get("/picture/<sheet_id>/<item>")
def picture(sheet_id: str, item: str = "") -> Response:
    """Only one that really lies among the scans, wherever links may point."""
    exam_class, scans = marking().exam_class, (marking().path / SCANS_NAME).resolve()
    sheet = exam_class.scanned.sheets.get(sheet_id) or abort(404)
    with suppress(OSError):
        path = (scans / sheet.picture_of(item)).resolve()
        if path.is_relative_to(scans) and sheet_id in exam_class.turned:
            page_picture(path, is_turned=True).save(turned := io.BytesIO(), "JPEG")
            return Response(turned.getvalue(), mimetype="image/jpeg")
        if path.is_relative_to(scans):
            return send_file(path, mimetype="image/jpeg")
    return abort(404)
