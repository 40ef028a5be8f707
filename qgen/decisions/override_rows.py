"""Marks that come as rows of a table: the basis that each is given, and which earlier marks it replaces."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from qgen.decisions.exam_class import ExamClass, Plan
from qgen.decisions.given_marks import GivenMark, given_mark
from qgen.decisions.log import Event, Key
from qgen.decisions.origins import Origin, RowScripts
from qgen.decisions.scripts import HandedIn
from qgen.errors import QgenError, some_of
from qgen.grading.overrides import Override, answer_digest, key_text, short_digest
from qgen.model.item import marks_text

LastMarks = Mapping[str, Mapping[str, str]]
"""What a run gave, by label and item. An absent student's is empty, and an item that does not count is left out."""


@dataclass(frozen=True)
class TiedRow:
    row: Override
    key: Key
    script: HandedIn | None
    """None for a student who is not in the exam now."""
    given: GivenMark
    counts: bool

    @property
    def name(self) -> str:
        return f"{self.script.label if self.script else self.row.student_id} {self.row.item}"

    def is_same_as(self, other: GivenMark) -> bool:
        return (other.marks, other.whole_comment, other.basis) == (
            self.given.marks,
            self.given.comment,
            self.given.basis,
        )


def tied(exam_class: ExamClass, scripts: RowScripts, row: Override, file: str = "") -> TiedRow:
    """A row with no basis was decided on things as they are now, unless it shows another answer or key."""
    origin = Origin.parse(row.origin)
    script_id = scripts.script_id(row.student_id, origin)
    script, basis = exam_class.by_id.get(script_id), row.basis
    if not script or row.item not in script.items:
        if not basis:
            raise QgenError(f"the paper of {row.student_id} has no item {row.item}. Remove this row.", row.place)
        given = GivenMark(row.marks, basis, row.student_id, row.comment, file=file)
        return TiedRow(row, ("mark", script_id, row.item), script, given, counts=False)
    item, now = script.items[row.item], script.basis(row.item, exam_class.standing(script).answers.get(row.item, ""))
    if basis is None:
        basis = now if row.seen_answer is None else script.basis(row.item, row.seen_answer)
        if row.seen_key is not None and answer_digest(row.seen_key) != answer_digest(key_text(item)):
            basis = replace(basis, key=short_digest(row.seen_key))
    elif not origin and not basis.script:  # qgen 0.2 did not note the sheets
        basis = replace(basis, script=now.script)
    if basis == now and row.marks > item.marks:
        worth = f"the {marks_text(item.marks)} marks that {item.name} is worth"
        raise QgenError(f"{marks_text(row.marks)} is more than {worth}.", row.place)
    if exam_class.share and not (script.label in exam_class.scripts and row.item in exam_class.share.items_of(script)):
        raise QgenError(f"{row.item} of {script.label} is not in this share. Remove this row.", row.place)
    sheets = script.sheets_of(row.item) if basis.script == now.script else None
    given = GivenMark(row.marks, basis, script.label, row.comment, sheets, file=file)
    return TiedRow(row, ("mark", script.id, row.item), script, given, basis == now)


def marks_on(exam_class: ExamClass, key: Key) -> list[GivenMark]:
    """Those that stand for this item, whether or not they count."""
    log, script = exam_class.log, exam_class.by_id.get(key[1])
    standing = (
        said for who in reversed(script.ids if script else key[1:2]) for said in log.standing(("mark", who, key[2]))
    )
    return [given_mark(said, log) for said in standing]


def review_origin(exam_class: ExamClass, script: HandedIn, item: str) -> Origin:
    """For a row of a review list. In place of cells, it has the marks that stood when the list was written."""
    standing = marks_on(exam_class, ("mark", script.id, item))
    return Origin.of(script.id, script.label, sorted(given.decision for given in standing))


@dataclass
class MarksPlan:
    """Gathers the rows of one table into one decision."""

    exam_class: ExamClass
    last_marks: LastMarks
    changes: dict[Key, Any] = field(default_factory=dict)
    replaces: dict[Key, Sequence[str]] = field(default_factory=dict)
    events: list[Event] = field(default_factory=list)

    def give(self, one: TiedRow, replacing: Sequence[GivenMark] | None = None) -> None:
        """It replaces all that stands, or just `replacing`."""
        standing, item = marks_on(self.exam_class, one.key), one.row.item
        if replacing is None and one.script:
            self.changes |= one.script.setting(self.exam_class.log, "mark", item, to=None)
        self.changes[one.key] = one.given.as_json()
        self.replaces.pop(one.key, None)
        if replacing is not None:
            self.replaces[one.key] = [given.decision for given in replacing]
        label = one.given.label
        before = marks_text(standing[-1].marks) if standing else self.last_marks.get(label, {}).get(item, "")
        self.events.append(Event(label, item, before, marks_text(one.given.marks), one.given.comment))

    def plan(self, summary: str) -> Plan:
        return Plan(summary, self.changes, events=self.events, replaces=self.replaces)


@dataclass(frozen=True)
class OverrideFile:
    """One that was given with --overrides."""

    name: str
    rows: Sequence[Override]
    is_taken_in: bool
    """Whether it has been given before, and not saved since."""
    marker: str
    is_marker_named: bool
    """Whether --marker says that these are one person's own marks."""


def plan_for_file(
    exam_class: ExamClass, file: OverrideFile, this_run: Collection[str], last_marks: LastMarks
) -> tuple[Plan, list[str]]:
    """With warnings. `this_run` has the decisions that the files before it have just made.

    A row never undoes what was decided after it. Where its marker cannot have seen the mark that stands, both stand.
    """
    scripts, planned, outdated, displaced = RowScripts(exam_class), MarksPlan(exam_class, last_marks), [], []
    earlier = _given_before(exam_class, file)
    for one in (tied(exam_class, scripts, row, file.name) for row in file.rows):
        standing = marks_on(exam_class, one.key)
        counting = exam_class.standing(one.script).counting.get(one.row.item, []) if one.script else []
        own = [given for given in standing if (given.file, given.marker) == (file.name, file.marker)]
        was_at = earlier.get((one.row.student_id, one.row.item, marks_text(one.row.marks), one.row.comment))
        has_followed_script = not one.row.origin and was_at in exam_class.by_id and was_at != one.key[1]
        is_new = not (file.is_taken_in or has_followed_script)
        if (counting and not one.counts) or any(map(one.is_same_as, own)):
            continue
        if is_new and (own or not counting):
            planned.give(one, own if counting else None)
        elif not is_new or _was_replaced(exam_class, one, file):
            outdated += [one.name] * (one.counts and not any(given.marks == one.given.marks for given in counting))
        elif _is_made_apart(exam_class, one, counting, file, this_run):
            if not any(one.is_same_as(given) and given.marker == file.marker for given in counting):
                planned.give(one, [])
        elif not all(map(one.is_same_as, counting)):
            rivals = [given for given in counting if given.marks != one.given.marks and len(counting) == 1]
            displaced += [
                f"{one.name} had {marks_text(given.marks)} from {given.file or given.marker}" for given in rivals
            ]
            planned.give(one)
    warnings = []
    if outdated:
        cause = f"{file.name}: {len(outdated)} of its marks were taken in before and have been decided again since"
        warnings.append(f"{cause}, and the later decision stands: {some_of(outdated)}.")
    if displaced:
        warnings.append(f"{file.name}: {len(displaced)} of its marks replace earlier ones: {some_of(displaced)}.")
    return planned.plan(f"{len(planned.events)} mark(s) from {file.name}"), warnings


def _given_before(exam_class: ExamClass, file: OverrideFile) -> dict[tuple[str, str, str, str], str]:
    """The script that each row of this file went to, when it was last taken in."""
    log = exam_class.log
    given = ((key, said) for key in log.keys("mark") for said in log.ever_said(key) if said.value)
    own = sorted(
        ((key, said) for key, said in given if said.value.get("file") == file.name),
        key=lambda pair: pair[1].decision.number,
    )
    return {
        (said.value["label"], key[2], said.value["marks"], said.value.get("comment", "")): key[1] for key, said in own
    }


def _was_replaced(exam_class: ExamClass, one: TiedRow, file: OverrideFile) -> bool:
    """Whether the log has had this very row, from this file or from any copy of its review list."""
    log = exam_class.log
    past = (
        given_mark(said, log) for said in log.ever_said(one.key) if said.value and said not in log.standing(one.key)
    )
    is_old_list = one.row.basis is not None and not _had_in_view(exam_class, one)
    return any(one.is_same_as(given) and (given.file == file.name or is_old_list) for given in past)


def _had_in_view(exam_class: ExamClass, one: TiedRow) -> bool:
    """Whether the row is from a review list that showed the marks that stand now."""
    origin = Origin.parse(one.row.origin)
    return bool(origin and one.script and origin.cells == review_origin(exam_class, one.script, one.row.item).cells)


def _is_made_apart(
    exam_class: ExamClass, one: TiedRow, counting: Sequence[GivenMark], file: OverrideFile, this_run: Collection[str]
) -> bool:
    if any(given.decision in this_run for given in counting):
        return True
    if one.row.origin:
        return not _had_in_view(exam_class, one)
    return file.is_marker_named and len(counting) == 1 and counting[0].marker not in ("", file.marker)
