"""What counts on one script: its answers, and those of people's decisions whose writing is still as they saw it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from qgen.decisions.given_marks import GivenMark, given_mark
from qgen.decisions.log import Key, Log, Said
from qgen.decisions.scripts import HandedIn
from qgen.grading.overrides import answer_digest, short_digest
from qgen.grading.seen_values import SeenValue
from qgen.model.item import SetQuestion
from qgen.scanning.acceptance import reading_of
from qgen.scanning.bundles import Bundle
from qgen.scanning.sheets import Reading

AnsweredBy = Literal["typed", "confirmed", "edited"]
"""Typed at the desk; confirmed as what a scan says; or changed in the scans' table without being confirmed."""
ScansRank = Literal["unused", "under files", "over files"]
"""Whether the scans are graded, and which counts where an answer file has the same item."""


@dataclass
class Standing:
    answers: dict[str, str] = field(default_factory=dict)
    """By item. One that is lacking has not been typed yet."""
    typed: dict[str, str] = field(default_factory=dict)
    """Those of them that were typed at the desk."""
    confirmed: dict[str, str] = field(default_factory=dict)
    """What people say that the scans say."""
    unconfirmed: dict[str, Reading] = field(default_factory=dict)
    """What the other boxes seem to say. One counts where `answers` has its text."""
    displaced: list[str] = field(default_factory=list)
    """The items that an answer file gives otherwise than the desk or the scans."""
    doubts: dict[str, str] = field(default_factory=dict)
    seen: list[SeenValue] = field(default_factory=list)
    lapsed_values: dict[int, str] = field(default_factory=dict)
    """By the question's number: why values that were seen in its working do not count."""
    counting: dict[str, list[GivenMark]] = field(default_factory=dict)
    """By item, the latest last. There are several where markers worked apart, and they may differ."""
    lapsed: dict[str, tuple[GivenMark, str]] = field(default_factory=dict)
    """The marks that have stopped counting, each with what happened, such as `page 1 arrived`."""
    contents: str = ""
    """A digest of all that the script holds. A student stays absent only while it is the same."""
    is_present: bool = False
    is_said_absent: bool = False

    def agreed(self, item: str) -> GivenMark | None:
        """The person's mark that counts, unless markers differ. One's own comes before an accepted suggestion."""
        given = self.counting.get(item)
        if not given or any(other.marks != given[0].marks for other in given):
            return None
        return max(reversed(given), key=lambda mark: (mark.accepted is None, bool(mark.whole_comment)))


def standing_of(script: HandedIn, log: Log, scans: ScansRank) -> Standing:
    found = Standing()
    if script.filed:
        found.answers, found.doubts = dict(script.filed.answers), dict(script.filed.doubts)
        found.unconfirmed = dict(script.filed.unconfirmed)
    edited = _take_answers(found, script, log)
    is_scanned = script.bundle is not None and scans != "unused"
    if script.bundle and is_scanned:
        _take_scans(found, script, script.bundle, edited, scans)
    found.displaced += [item for item, text in found.typed.items() if _differ(script, item, text)]
    found.answers |= found.typed
    found.unconfirmed = {item: reading for item, reading in found.unconfirmed.items() if item not in found.typed}
    _take_marks(found, script, log)
    _take_values(found, script, log)
    sheets = sorted(sheet.id for sheet in script.bundle.sheets) if script.bundle else []
    marks = sorted(given.decision for listed in found.counting.values() for given in listed)
    found.contents = short_digest({item: text for item, text in found.answers.items() if text}, sheets, marks)
    found.is_said_absent = any(said.value == found.contents for said in script.said(log, "absent").get((), ()))
    found.is_present = bool(script.filed or is_scanned or found.typed or found.counting) and not found.is_said_absent
    return found


def _differ(script: HandedIn, item: str, text: str) -> bool:
    return script.filed is not None and script.filed.answers.get(item) not in (None, "", text)


def answering(
    script: HandedIn, log: Log, item: str, text: str | None, by: AnsweredBy, sheets: Sequence[str] | None = None
) -> dict[Key, Any]:
    """The changes that say what the student wrote for an item. With no text, they take that back.

    `sheets` are those that were in view, if they were not the script's own as it is now.
    """
    if sheets is None:
        sheets = script.sheets_of(item) if item in script.items else ()
    value = None if text is None else {"text": text, "by": by, "sheets": list(sheets), "label": script.label}
    return script.setting(log, "answer", script.paper_basis, item, to=value)


def confirming(script: HandedIn, log: Log, item: str, text: str) -> dict[Key, Any]:
    """The changes that say what a scanned box really holds."""
    if script.filed and script.filed.answers.get(item):  # which a scan would not displace
        return answering(script, log, item, text or "-", "typed")
    return answering(script, log, item, text, "confirmed")


def _take_answers(found: Standing, script: HandedIn, log: Log) -> dict[str, str]:
    """Returns the readings that were edited and not confirmed."""
    edited: dict[str, str] = {}
    for (paper, item), standing in script.said(log, "answer").items():
        if paper != script.paper_basis or item not in script.items:
            continue
        changes = [_change_under_answer(script, item, said.value) for said in standing]
        counting = [said for said, change in zip(standing, changes, strict=True) if not change]
        if not counting:
            found.doubts[item] = f"{_read_as(standing[-1])} before {changes[-1]}."
            continue
        if len({answer_digest(_written(said.value)) for said in counting}) > 1:
            found.doubts[item] = f"Markers differ on what is written. {'. '.join(map(_read_as, counting))}."
        latest = counting[-1].value
        {"typed": found.typed, "confirmed": found.confirmed, "edited": edited}[latest["by"]][item] = latest["text"]
    return edited


def _written(answer: Mapping[str, Any]) -> str:
    """Its text. A dash is an empty box."""
    return "" if answer["text"] == "-" else str(answer["text"])


def _read_as(said: Said) -> str:
    text = _written(said.value)
    return f"{said.decision.marker or 'A marker'} read it as {f'“{text}”' if text else 'empty'}"


def _change_under_answer(script: HandedIn, item: str, answer: Mapping[str, Any]) -> str:
    """A new scan changes nothing if it reads as the person did, or as the scan that they saw.

    An answer that was read from its box rests on that page alone. An empty box rests on the extra sheets too.
    """
    bundle, seen, text = script.bundle, set(answer["sheets"]), _written(answer)
    if not bundle:
        return change_of_sheets(None, seen, ())
    copies = bundle.copies_of(bundle.page_of(item))
    readings = {sheet.id: _gist(sheet.readings[item]) for sheet in copies if item in sheet.readings}
    known = {(text, ""), *(reading for sheet_id, reading in readings.items() if sheet_id in seen)}
    harmless = {sheet_id for sheet_id, reading in readings.items() if reading in known} - seen
    now = {sheet.id for sheet in copies}
    if text and now & seen:
        return change_of_sheets(bundle, seen & now, now - harmless)
    return change_of_sheets(bundle, seen, set(script.sheets_of(item)) - harmless)


def _gist(reading: Reading) -> tuple[str, str]:
    """An empty box with a faint mark in or near it does not read as a clean one does."""
    return reading.text, "" if reading.text else reading.doubt


def change_of_sheets(bundle: Bundle | None, seen: Collection[str], now: Collection[str]) -> str:
    """What has happened to the sheets that were in view, such as `page 2 arrived`. Empty if nothing has."""
    has_left = not set(seen) <= set(now)
    new = [sheet for sheet in bundle.sheets if sheet.id in now and sheet.id not in seen] if bundle else []
    if not (bundle and new):
        return "a sheet left the script" if has_left else ""
    page = bundle.page_holding(new[0])
    if not page:
        return "an extra sheet arrived"
    if any(sheet.id in seen and bundle.page_holding(sheet) == page for sheet in bundle.sheets):
        return f"a second copy of page {page} arrived"
    return f"page {page} was replaced" if has_left else f"page {page} arrived"


def _take_scans(found: Standing, script: HandedIn, bundle: Bundle, edited: Mapping[str, str], rank: ScansRank) -> None:
    filed, scanned = found.answers, dict(found.confirmed)
    for name, item in script.items.items():
        if name not in found.confirmed:
            reading = reading_of(bundle, item)
            found.unconfirmed[name] = replace(reading, text=edited.get(name, reading.text))
            scanned[name] = found.unconfirmed[name].text
        else:
            found.unconfirmed.pop(name, None)
    filled = {item: text for item, text in filed.items() if text not in ("", "-")}
    in_both = [item for item in filled if scanned.get(item, "") not in ("", "-")]
    found.displaced += [item for item in in_both if filled[item] != scanned[item] and item not in found.typed]
    found.answers = scanned if rank == "over files" and in_both else {**scanned, **filled}


def _take_marks(found: Standing, script: HandedIn, log: Log) -> None:
    for (item,), standing in script.said(log, "mark").items():
        given = [given_mark(said, log) for said in standing]
        if item not in script.items:
            found.lapsed[item] = given[-1], "the question changed"
            continue
        now = script.basis(item, found.answers.get(item, ""))
        if counting := [mark for mark in given if mark.basis == now]:
            found.counting[item] = counting
        else:
            found.lapsed[item] = given[-1], _change_under_mark(script, item, given[-1], now.difference(given[-1].basis))


def _change_under_mark(script: HandedIn, item: str, given: GivenMark, difference: str) -> str:
    if difference != "script":
        return f"the {difference} changed"
    if given.sheets is not None and (change := change_of_sheets(script.bundle, given.sheets, script.sheets_of(item))):
        return change
    return "the answers moved between students" if script.moved else "the pages changed"


def sheets_of_question(script: HandedIn, question: SetQuestion) -> list[str]:
    return sorted({sheet for item in question.items for sheet in script.sheets_of(item.name)})


def _take_values(found: Standing, script: HandedIn, log: Log) -> None:
    for (number, step), standing in script.said(log, "value").items():
        for question in (question for question in script.paper.questions if question.number == int(number)):
            now = sheets_of_question(script, question)
            counting: Sequence[Said] = [said for said in standing if sorted(said.value["sheets"]) == now]
            if not counting:
                change = change_of_sheets(script.bundle, standing[-1].value["sheets"], now)
                found.lapsed_values[question.number] = f"Their {step} was read in the working before {change}."
            elif len({said.value["value"] for said in counting}) > 1:
                markers = " and ".join(said.decision.marker for said in counting)
                found.lapsed_values[question.number] = f"{markers} read different values of {step} in the working."
            else:
                value = counting[-1].value
                found.seen.append(SeenValue(script.label, question.number, step, value["value"], value["basis"]))
