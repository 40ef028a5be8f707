"""Turns what a person gives on a card (marks, rubric points and remarks) into a decision."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import count
from typing import Any

from qgen.decisions.exam_class import ExamClass, Plan
from qgen.decisions.given_marks import GivenMark, Remark, remarks_in
from qgen.decisions.log import Key
from qgen.decisions.override_rows import marks_on
from qgen.decisions.standing import confirming
from qgen.desk.queue import Card
from qgen.errors import QgenError
from qgen.exam.scaling import scaled
from qgen.grading.overrides import short_digest
from qgen.model.item import marks_text

_MARKS = re.compile(r"[-+]?([0-9]{1,4}(\.[0-9]{0,2})?|\.[0-9]{1,2})")
LONGEST_TEXT = 1000


@dataclass(frozen=True)
class CardForm:
    """As it was filled in."""

    marks: Decimal | None
    points: tuple[int, ...]
    remarks: tuple[str, ...]
    comment: str
    comment_marks: Decimal
    keeps_comment: bool
    """Whether the comment becomes a remark, for use on other scripts."""


def read_marks(text: str) -> Decimal | None:
    """None for an empty box."""
    text = text.strip().replace(",", ".").replace("−", "-")
    if text and not _MARKS.fullmatch(text):
        raise QgenError(f"The marks '{text[:20]}' cannot be read. Write a number, such as 2 or 1.5.")
    return Decimal(text) + 0 if text else None


def one_line(text: str) -> str:
    """Text as a table's cell gives it back: with plain spaces, and no apostrophe before what looks like a formula."""
    if len(text) > LONGEST_TEXT:
        raise QgenError(f"That is longer than the limit of {LONGEST_TEXT:,} characters.")
    line = " ".join(re.sub("[\x00-\x1f\x7f\ufeff\u200b]", " ", text).split())
    return re.sub("^' ?(?=[-=+@])", "", line)


def read_comment(text: str) -> str:
    comment = one_line(text)
    if comment.isdecimal():
        raise QgenError("A remark needs words. Put its marks in the box beside it.")
    return comment


def remarks_for(card: Card, exam_class: ExamClass) -> dict[str, Remark]:
    """Those of its part, with any that its own mark still has."""
    remarks = remarks_in(exam_class.log).items()
    given = given_on(card, exam_class)
    listed = {number: remark for number, remark in remarks if (remark.question, remark.letter) == card.part}
    return listed | dict(given.remarks if given else ())


def fingerprint(card: Card, exam_class: ExamClass) -> str:
    """It stands for all that a card shows, so that a decision on a card that has since changed can be refused."""
    mark, script = card.mark.as_marked, exam_class.scripts[card.student_id]
    standing = sorted(given.decision for given in marks_on(exam_class, ("mark", script.id, mark.item.name)))
    shown = mark.verdict, mark.marks.normalize(), mark.note, mark.for_marker, mark.earlier, mark.suggested
    return short_digest(
        repr([script.id, script.basis(mark.item.name, mark.typed), standing, shown, remarks_for(card, exam_class)])
    )


def given_on(card: Card, exam_class: ExamClass) -> GivenMark | None:
    """The person's mark that counts on this card."""
    return exam_class.standing(exam_class.scripts[card.student_id]).agreed(card.mark.item.name)


def marks_to_choose(card: Card, exam_class: ExamClass) -> list[GivenMark]:
    """Those that a person gave and that do not count: the markers' who differ, or one from before a change."""
    standing, item = exam_class.standing(exam_class.scripts[card.student_id]), card.mark.item
    if item.name in standing.lapsed:
        return [given for given in standing.lapsed[item.name][:1] if given.marks <= item.marks]
    return [] if standing.agreed(item.name) else standing.counting.get(item.name, [])


def standing_marks(card: Card, exam_class: ExamClass) -> Decimal | None:
    """What Enter gives when no point is ticked: the mark that the card has, or else qgen's suggestion."""
    mark, given = card.mark.as_marked, given_on(card, exam_class)
    if mark.needs_review:
        return mark.suggested
    if given:
        return None if given.points else given.base
    return mark.marks


def give_marks(cards: Sequence[Card], form: CardForm, exam_class: ExamClass, summary: str) -> Plan:
    """The same decision for each card. With no marks and no points, each keeps its own suggestion."""
    changes: dict[Key, Any] = {}
    remarks = remarks_for(cards[0], exam_class)
    if not set(form.remarks) <= remarks.keys():
        raise QgenError("There is no such remark for this part.")
    if form.comment_marks and not (form.comment and form.keeps_comment):
        raise QgenError(
            "Only a remark that is kept can have marks of its own. Write it and keep it, or clear its marks."
        )
    if form.comment and form.keeps_comment:
        remark = Remark(*cards[0].part, form.comment, form.comment_marks)
        remark_id = next((known for known in remarks if remarks[known] == remark), "")
        if not remark_id:
            ids = map(remark.new_id, count())
            remark_id = next(fresh for fresh in ids if not exam_class.log.unreplaced(("remark", fresh)))
            remarks[remark_id], changes["remark", remark_id] = remark, remark.as_json()
        form = replace(form, remarks=tuple(dict.fromkeys([*form.remarks, remark_id])), comment="")
    ticked = tuple((remark_id, remarks[remark_id]) for remark_id in form.remarks)
    return _giving({card: _given(card, form, ticked, exam_class) for card in cards}, exam_class, summary, changes)


def give_again(card: Card, decision_id: str, exam_class: ExamClass, summary: str) -> Plan:
    """One of `marks_to_choose`, now given on what is in view."""
    for given in marks_to_choose(card, exam_class):
        if given.decision == decision_id:
            return _giving({card: replace(given, accepted=None, file="")}, exam_class, summary, {})
    raise QgenError("This card has no such earlier mark.")


def _giving(marks: dict[Card, GivenMark], exam_class: ExamClass, summary: str, changes: dict[Key, Any]) -> Plan:
    """`summary` has a place for the first card's marks."""
    comments = {}
    for card, given in marks.items():
        script, item = exam_class.scripts[card.student_id], card.mark.item.name
        in_view = replace(
            given, basis=script.basis(item, card.mark.typed), sheets=script.sheets_of(item), label=script.label
        )
        changes |= script.setting(exam_class.log, "mark", item, to=in_view.as_json())
        if card.is_confirmed_by_marking:
            changes |= confirming(script, exam_class.log, item, card.mark.typed)
        comments[script.id, item] = given.whole_comment
    return Plan(f"{marks_text(next(iter(marks.values())).marks)} {summary}", changes, comments)


def _given(card: Card, form: CardForm, remarks: tuple[tuple[str, Remark], ...], exam_class: ExamClass) -> GivenMark:
    """A mark that is typed is given as it is. To ticked points, or to a suggestion, the remarks' marks are added."""
    mark, item = card.mark.as_marked, card.mark.item
    if mark.verdict == "void":
        raise QgenError("This part is void. Count it again before you mark it.")
    rubric = item.part.rubric
    points = tuple(point for point in form.points if 1 <= point <= len(rubric))
    basis = exam_class.scripts[card.student_id].basis(item.name, mark.typed)
    given = GivenMark(
        Decimal(0), basis, card.student_id, form.comment, None, points, _met(points, len(rubric)), remarks, item.marks
    )
    if form.marks is not None:
        if not 0 <= form.marks <= item.marks:
            raise QgenError(f"{item.name} is marked from 0 to {marks_text(item.marks)}.")
        return replace(given, base=form.marks, most=None)
    if points:
        shares = scaled([point.marks for point in rubric], item.marks)
        return replace(given, base=sum((shares[point - 1] for point in points), Decimal(0)))
    standing, earlier = standing_marks(card, exam_class), given_on(card, exam_class)
    if standing is None:
        how = "Tick its points, or give" if rubric else "Give"
        raise QgenError(f"qgen has no mark to suggest here. {how} its marks with a digit.")
    accepted = earlier.accepted if earlier and not mark.needs_review else _without_doubt_of_chance(mark.note)
    return replace(given, base=standing, accepted=accepted)


def _without_doubt_of_chance(note: str) -> str:
    """The student reads this note, and a person has now judged that the match is no chance."""
    sure = re.sub(r"Perhaps (.*), but that match could be chance\.", r"It looks as if \1.", note)
    return sure.replace(" But that match could be chance.", "")


def _met(points: Sequence[int], listed: int) -> str:
    """Such as `Rubric points earned: the first and third.`, in which no number can be taken for the marks."""
    if not points:
        return ""
    if len(points) == listed:
        return "Rubric points earned: all."
    words = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"]
    *others, last = (words[point - 1] if point <= len(words) else f"#{point}" for point in points)
    named = f"{', '.join(others)} and {last}" if others else last
    return f"Rubric points earned: the {named}."


def withdraw(card: Card, exam_class: ExamClass, summary: str) -> Plan:
    """Leave the item to qgen again."""
    script, item = exam_class.scripts[card.student_id], card.mark.item.name
    return Plan(
        summary,
        script.setting(exam_class.log, "mark", item, to=None),
        {(script.id, item): "The override was withdrawn."},
    )


def change_remark(remark_id: str, remark: Remark | None, exam_class: ExamClass) -> Plan:
    """Edit it, or with None delete it, on every script that has it."""
    if remark and not remark.text:
        raise QgenError("A remark needs words. To be rid of it, choose Delete.")
    comment = f"A remark was edited: {remark.text}" if remark else "A remark was deleted."
    comments = {
        (script.id, item): comment
        for script in exam_class.scripts.values()
        for item, counting in exam_class.standing(script).counting.items()
        if any(remark_id in dict(given.remarks) for given in counting)
    }
    summary = f"a remark is {'changed on' if remark else 'deleted from'} the {len(comments)} script(s) that had it"
    return Plan(summary, {("remark", remark_id): remark and remark.as_json()}, comments)
