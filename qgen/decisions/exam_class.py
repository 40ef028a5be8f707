"""A class as the log, the scans and the answer files now have it, and the one way to decide something about it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from qgen.decisions.earlier_credit import Credit
from qgen.decisions.filed import Rows, row_script
from qgen.decisions.log import Decision, Entry, Event, Key, Log
from qgen.decisions.scripts import HandedIn, is_used, scripts_of
from qgen.decisions.standing import ScansRank, Standing, standing_of
from qgen.exam.record import Record
from qgen.grading.voids import Void, void_items
from qgen.marking.class_slips import PartSlips
from qgen.scanning.bundles import Pile, Placing, ReadSheets, Sorting, sorted_pile
from qgen.tables.ids import IdIndex

_ABOUT_ONE_SCRIPT = ("mark", "answer", "value", "absent")


@dataclass(frozen=True)
class Share:
    """What is one marker's, in a folder that `qgen share` wrote."""

    marker: str
    scripts: Sequence[str]
    parts: Sequence[Void]
    """Named as voids are. With none, every item is theirs."""
    has_decimal_commas: bool
    """The habit of the whole class, so that a share marks as the class does."""
    class_slips: Sequence[PartSlips] = ()
    """What the whole class's wrong numbers show, for the same reason."""
    credit: Mapping[str, Credit] = field(default_factory=dict)
    """By script: the marks that the exam's last results gave for slips."""

    def items_of(self, script: HandedIn) -> set[str]:
        return void_items(script.paper, self.parts) if self.parts else set(script.items)


@dataclass(frozen=True)
class Plan:
    """A decision that is about to be made."""

    summary: str
    changes: Mapping[Key, Any]
    comments: Mapping[tuple[str, str], str] = field(default_factory=dict)
    """The items that it is about, by script and item, each with its comment for the history."""
    events: Sequence[Event] = ()
    replaces: Mapping[Key, Sequence[str]] = field(default_factory=dict)
    """For a key at which the marker had not seen all that stands: the decisions that they had seen."""
    undoes: str = ""


def now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


class ExamClass:
    def __init__(
        self, record: Record, log: Log, rows: Rows, scanned: ReadSheets, scans_rank: ScansRank, share: Share | None
    ) -> None:
        """`record` has the questions that each student sat."""
        self.stored_record, self.log, self.rows, self.share = record, log, rows, share
        self.scanned, self.scans_rank = scanned, scans_rank
        self.credit: Mapping[str, Credit] = share.credit if share else {}
        """By script: the marks that the last results gave for slips."""
        self.arrange()

    def arrange(self) -> None:
        """Work out afresh which scripts there are, and whose."""
        record, log = self.stored_record, self.log
        self.pile: Pile = sorted_pile(record, self.scanned, _sorting(log))
        everyone = self.everyone = scripts_of(record, self.rows, self.pile, log)
        self.by_id = {script_id: script for script in everyone for script_id in script.ids}
        self._by_label = {script.label: script for script in everyone}
        self._labels = IdIndex(self._by_label)
        self._standing: dict[str, Standing] = {}
        scripts = [script for script in everyone if self._is_graded(script)]
        self.scripts = {script.label: script for script in scripts}
        """Those that are to be graded, by label."""
        self.record = record
        """The one to mark by, in which each script has its own paper. It is never stored."""
        if scripts:
            is_coded = record.is_coded and not record.has_versions
            self.record = replace(record, papers=tuple(script.paper for script in scripts), is_coded=is_coded)
        self.voids = [Void(**value) for _, value in log.values("void")]
        """With those that no longer count."""
        self.counting_voids = [void for void in self.voids if void.counts_in(record)]

    def _is_graded(self, script: HandedIn) -> bool:
        """A share has only its own scripts. A run without the scans has no version that is known only by them."""
        if not self.stored_record.has_versions:
            return not self.share or script.id in self.share.scripts
        return self.scans_rank != "unused" or not script.bundle or bool(script.filed or self.standing(script).typed)

    @property
    def turned(self) -> set[str]:
        """The ids of the sheets whose pictures are upside down."""
        return {key[1] for key, _ in self.log.values("turned")}

    def find(self, typed_id: str) -> HandedIn | None:
        """The script that has this label, however a person or a spreadsheet has spelt it."""
        return self._by_label.get(self._labels.match(typed_id) or "")

    def departed_id(self, label: str) -> str:
        """The identity that a script of this label will have, if it comes back to the exam."""
        return row_script(label) if self.stored_record.has_versions else label

    def standing(self, script: HandedIn) -> Standing:
        if script.id not in self._standing:
            self._standing[script.id] = standing_of(script, self.log, self.scans_rank)
        return self._standing[script.id]

    def decision(self, plan: Plan, marker: str, time: str | None = None) -> Decision:
        """The decision that the plan would be. It is not yet in the log."""
        entries = (
            Entry(key, value, tuple(plan.replaces.get(key, [said.decision.id for said in self.log.unreplaced(key)])))
            for key, value in plan.changes.items()
        )
        return Decision(
            id="",
            number=self.log.highest_number + 1,
            time=now() if time is None else time,
            marker=marker,
            summary=plan.summary,
            entries=tuple(entries),
            events=tuple(plan.events),
            undoes=plan.undoes,
            is_from_share=self.share is not None,
        ).with_id()

    def add(self, decision: Decision) -> list[HandedIn]:
        """Returns the scripts whose marks it may change."""
        entries = self.log.decisions[decision.undoes].entries if decision.undoes else decision.entries
        keys = [entry.key for entry in entries if entry.key[0] not in ("row", "turned")]
        own = [key for key in keys if key[0] in _ABOUT_ONE_SCRIPT and key[1] in self.by_id]
        own = [key for key in own if self.by_id[key[1]].label in self.scripts]
        touched = list(dict.fromkeys(self.by_id[key[1]] for key in own))
        were_used = [is_used(script, self.log) for script in touched]
        self.log.add(decision)
        new_remarks = [key for key in keys if key[0] == "remark" and len(self.log.ever_said(key)) == 1]
        # Where named papers have changed hands, the unused ones are listed with the students who are left.
        has_use_changed = were_used != [is_used(script, self.log) for script in touched]
        if len(own) + len(new_remarks) < len(keys) or (has_use_changed and self.log.keys("writer")):
            self.arrange()
            return list(self.scripts.values())
        for script in touched:
            self._standing.pop(script.id, None)
        return touched

    def voiding(self, voids: Iterable[Void]) -> dict[Key, Any]:
        """The changes that leave just these voids."""
        wanted: dict[Key, Any] = {void_key(void): vars(void) for void in voids}
        standing = dict(self.log.values("void"))
        dropped = dict.fromkeys(standing.keys() - wanted.keys())
        return dropped | {key: value for key, value in wanted.items() if standing.get(key) != value}


def void_key(void: Void) -> Key:
    return "void", f"{void.question}:{void.letter}", str(void.number or ""), void.basis


def void_events(before: Sequence[Void], after: Sequence[Void]) -> list[Event]:
    added = dict.fromkeys(str(void) for void in after if void not in before)
    dropped = (name for name in dict.fromkeys(map(str, before)) if name not in map(str, after))
    return [
        *(Event("", name, "counted", "void") for name in added),
        *(Event("", name, "void", "counted") for name in dropped),
    ]


def _sorting(log: Log) -> Sorting:
    placings: dict[str, Placing | None] = {}
    for key in log.keys("sheet"):
        if places := {Placing(*said.value) for said in log.standing(key)}:
            placings[key[1]] = places.pop() if len(places) == 1 else None
    return Sorting(placings, {(key[1], int(key[2])) for key, _ in log.values("no-page")})


def undoing(exam_class: ExamClass, decision: Decision) -> Plan:
    """To undo is a decision too. The first stays in the log, and all that it replaced stands again."""
    places = [(key[1], key[-1]) for key, _, _ in decision.entries if key[0] in ("mark", "answer")]
    own = (
        (exam_class.find(event.student_id), event.item) for event in decision.events if event.student_id and event.item
    )
    comments = dict.fromkeys(places or [(script.id, item) for script, item in own if script], "Undone.")
    others = (event for event in decision.events if not (event.student_id and event.item))
    events = [
        Event(one.student_id, one.item, one.after, one.before, f"Undone. {one.comment}".strip()) for one in others
    ]
    return Plan(f"undoing {decision.summary}", {}, comments, events, undoes=decision.id)
