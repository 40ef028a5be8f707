"""The marks of a class: qgen's own, then the doubts about what was written, and then what people have decided."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from qgen.decisions.earlier_credit import Credit, credit_in, with_credit_kept
from qgen.decisions.exam_class import ExamClass
from qgen.decisions.given_marks import GivenMark, giver
from qgen.decisions.kept_marks import KeptMarks, KeptScript, digest_of_facts
from qgen.decisions.scripts import HandedIn
from qgen.decisions.standing import Standing
from qgen.exam.paper import Paper
from qgen.exam.record import Record, head_json, paper_json
from qgen.grading.analysis.wrong_versions import wrong_version
from qgen.grading.class_evidence import ClassEvidence, ClassSlips
from qgen.grading.counting import full_marks, with_questions_chosen
from qgen.grading.question import mark_question
from qgen.grading.script import Script, pack_marks, unpack_marks
from qgen.grading.scripts import class_rules, mark_class, own_rules
from qgen.grading.voids import void_items
from qgen.marking.class_slips import PartSlips
from qgen.marking.mark import Mark, join
from qgen.marking.rules import Rules
from qgen.model.item import SetQuestion, marks_text
from qgen.scanning.acceptance import missing_page, readings_to_confirm
from qgen.tables.student import Student

NOT_CONFIRMED = "Nobody has confirmed what the scan says, and only what is clear and right is accepted unseen."
CONFIRMED_BY_MARKING = "Check the reading against the scan as you mark it."
"""For a box that would need a card even once it was confirmed, so that a person is asked only once."""
_LIKELY = 0.5
"""A reading with less confidence is probably wrong, and may need no card once it has been corrected."""


@dataclass
class _Own:
    """qgen's own marks for one script."""

    paper: Paper
    rests_on: list[str]
    """For each question."""
    forgiven: set[str]
    alone: list[Mark]
    """With no regard to the class."""
    marks: list[Mark]
    bearing: tuple[PartSlips, ...] = ()
    """What the class shows, that `marks` has been weighed with."""

    def as_kept(self) -> KeptScript:
        pairs = enumerate(zip(self.alone, self.marks, pack_marks(self.marks), strict=True))
        weighed = {position: packed for position, (alone, mark, packed) in pairs if mark is not alone}
        return KeptScript(self.rests_on, pack_marks(self.alone), self.bearing, weighed)

    @staticmethod
    def from_kept(kept: KeptScript, paper: Paper, forgiven: set[str]) -> "_Own":
        marks = alone = unpack_marks(kept.alone, paper)
        if kept.weighed:
            marks = unpack_marks([kept.weighed.get(position, one) for position, one in enumerate(kept.alone)], paper)
            marks = [mark if position in kept.weighed else alone[position] for position, mark in enumerate(marks)]
        return _Own(paper, kept.rests_on, forgiven, alone, marks, kept.bearing)


class ClassMarks:
    """It remembers qgen's own marks, so a question is marked again only when something that it rests on has changed."""

    def __init__(self) -> None:
        self.to_confirm: dict[str, set[str]] = {}
        """By script: the items whose scanned reading a person must look at."""
        self.rules: Rules | None = None
        self.class_slips: ClassSlips = {}
        self._evidence = ClassEvidence()
        self._own: dict[str, _Own] = {}
        self._recalled: Mapping[str, KeptScript] = {}
        self.has_marked_afresh = False

    def recall(self, kept: KeptMarks, record: Record) -> None:
        """Before any script is marked. What an earlier run worked out from the very same facts is then used again."""
        if kept.record == digest_of_facts(head_json(record)):
            self._recalled, self._evidence = kept.scripts, ClassEvidence(kept.parts)

    def to_keep(self, record: Record) -> KeptMarks:
        """For a later run to `recall`."""
        scripts = {digest_of_facts(paper_json(own.paper)): own.as_kept() for own in self._own.values()}
        return KeptMarks(digest_of_facts(head_json(record)), scripts, self._evidence.by_digest)

    def mark_alone(self, exam_class: ExamClass, jobs: int) -> list[Paper]:
        """Each script by itself, which `marked` then need not do. Returns the papers that were sat."""
        self.rules, present = self.rules or rules_of(exam_class), _present(exam_class)
        void = {script: void_items(script.paper, exam_class.counting_voids) for script in present}
        self._mark_by_qgen(exam_class, present, void, jobs)
        return [script.paper for script in present]

    def marked(self, exam_class: ExamClass, scripts: Sequence[HandedIn], jobs: int = 1) -> dict[str, Script]:
        """By label. With them come any others whose marks move with what the class shows, or how it writes."""
        rules = rules_of(exam_class)
        if self.rules not in (None, rules):
            scripts = list(exam_class.scripts.values())
        self.rules = rules
        void = {script: void_items(script.paper, exam_class.counting_voids) for script in scripts}
        present = [script for script in scripts if exam_class.standing(script).is_present]
        self._mark_by_qgen(exam_class, present, void, jobs)
        if moved := self._weigh_with_class(exam_class, present):
            void |= {script: void_items(script.paper, exam_class.counting_voids) for script in moved}
            scripts = [script for script in exam_class.scripts.values() if script in void]
        own = {script: self._with_earlier_credit(exam_class, script) for script in (*present, *moved)}
        return {
            script.label: self._decided(exam_class, script, own.get(script, []), void[script]) for script in scripts
        }

    def as_if_present(self, exam_class: ExamClass, script: HandedIn) -> Script:
        """An absent student's script with its marks, so that it can be shown and filled in."""
        void = void_items(script.paper, exam_class.counting_voids)
        self._mark_by_qgen(exam_class, [script], {script: void}, 1)
        return self._decided(exam_class, script, self._own[script.id].marks, void)

    def opinions(self, script: HandedIn) -> dict[str, Decimal | None]:
        """What qgen itself gave or suggested for each item when it last marked the script, whatever people decided."""
        return {mark.item.name: _opinion(mark) for mark in self._own[script.id].marks} if script.id in self._own else {}

    def credit(self, exam_class: ExamClass) -> dict[str, Credit]:
        """What the next run must know, so that it lowers no mark unseen. Everyone must have been marked."""
        found = {}
        for script in _present(exam_class):
            standing, forgiven = exam_class.standing(script), self._own[script.id].forgiven
            found[script.id] = credit_in(
                self._with_earlier_credit(exam_class, script), standing, forgiven, exam_class.record
            )
        return {script_id: credit for script_id, credit in found.items() if credit}

    def _with_earlier_credit(self, exam_class: ExamClass, script: HandedIn) -> list[Mark]:
        own, credit = self._own[script.id], exam_class.credit.get(script.id, {})
        return list(with_credit_kept(own.marks, credit, exam_class.standing(script), own.forgiven, exam_class.record))

    def _weigh_with_class(self, exam_class: ExamClass, due: Sequence[HandedIn]) -> list[HandedIn]:
        """Returns the scripts whose marks it has worked out again."""
        everyone, before = _present(exam_class), self.class_slips
        if exam_class.share:
            self.class_slips = {slips.part: slips for slips in exam_class.share.class_slips}
        else:
            self.class_slips = self._evidence.slips(mark for one in everyone for mark in self._own[one.id].alone)
        moved = []
        for script in due if self.class_slips == before else everyone:
            own = self._own[script.id]
            if (bearing := self._evidence.bearing_on(own.alone, self.class_slips)) != own.bearing:
                self._weigh(own, bearing, script, exam_class.standing(script))
                moved.append(script)
        return moved

    def _weigh(self, own: _Own, bearing: tuple[PartSlips, ...], script: HandedIn, standing: Standing) -> None:
        """Only the questions that the change bears on are marked again."""
        assert self.rules
        rules = replace(own_rules(self.rules, standing.answers), class_slips=bearing)
        changed = {slips.part for slips in {*bearing} ^ {*own.bearing}}
        variants = {mark.item.variant for mark in own.alone if mark.sighting and mark.sighting.part in changed}
        questions = [question for question in script.paper.questions if question.variant in variants]
        own.marks, own.bearing = _marked_again(own.marks, questions, standing, rules, own.forgiven), bearing

    def _mark_by_qgen(
        self, exam_class: ExamClass, scripts: Sequence[HandedIn], void: Mapping[HandedIn, set[str]], jobs: int
    ) -> None:
        assert self.rules
        due, forgiven = {}, {}
        for script in scripts:
            standing = exam_class.standing(script)
            forgiven[script.label] = void[script] | _given_full_marks(script, standing)
            rules, questions = own_rules(self.rules, standing.answers), script.paper.questions
            rests_on = [_rests_on(question, standing, rules, forgiven[script.label]) for question in questions]
            own = self._known(script, forgiven[script.label])
            self.has_marked_afresh |= not own or own.rests_on != rests_on
            if not own or set(own.rests_on).isdisjoint(rests_on):
                due[script] = rests_on
            elif own.rests_on != rests_on:
                changed = [one for one, old, new in zip(questions, own.rests_on, rests_on, strict=True) if old != new]
                alone = _marked_again(own.alone, changed, standing, rules, forgiven[script.label])
                self._own[script.id] = _Own(script.paper, rests_on, forgiven[script.label], alone, alone)
        marked = mark_class(
            replace(exam_class.record, papers=tuple(script.paper for script in due)),
            {script.label: exam_class.standing(script).answers for script in due},
            forgiven=forgiven,
            seen=[value for script in due for value in exam_class.standing(script).seen],
            rules=self.rules,
            jobs=jobs,
        )
        for (script, rests_on), fresh in zip(due.items(), marked, strict=True):
            alone = [mark.as_marked for mark in fresh.marks]
            self._own[script.id] = _Own(script.paper, rests_on, forgiven[script.label], alone, alone)

    def _known(self, script: HandedIn, forgiven: set[str]) -> _Own | None:
        """The marks that this paper last had, in this run or an earlier one. Its answers may have changed since."""
        own = self._own.get(script.id)
        if own and own.paper.questions is script.paper.questions:
            return own
        if self._recalled and (kept := self._recalled.get(digest_of_facts(paper_json(script.paper)))):
            self._own[script.id] = _Own.from_kept(kept, script.paper, forgiven)
            return self._own[script.id]
        return None

    def _decided(self, exam_class: ExamClass, script: HandedIn, own: Sequence[Mark], void: Collection[str]) -> Script:
        standing = exam_class.standing(script)
        readings = {
            item: reading
            for item, reading in standing.unconfirmed.items()
            if standing.answers.get(item) == reading.text
        }
        self.to_confirm[script.id] = readings_to_confirm(own, readings, script.bundle, exam_class.scanned.accepts_wrong)
        doubts = _doubts(exam_class, script, own, self.to_confirm[script.id]) if own else {}
        marks = []
        for mark in own:
            name = mark.item.name
            if name in void:
                marks.append(Mark(mark.item, mark.typed, "void", value=mark.value, note="This item is not counted."))
            else:
                is_unseen = name in readings and bool(script.bundle and missing_page(script.bundle, name))
                marks.append(_as_decided(_doubted(mark, doubts.get(name, ""), is_unseen=is_unseen), standing))
        writer = script.writer or script.paper.student
        student = writer if writer.id else Student(script.label, writer.name)
        is_handwritten = bool(script.bundle) or (bool(standing.typed) and not script.filed)
        marked = Script(script.paper, student, tuple(marks), full_marks(script.paper, void), (), is_handwritten)
        marked = with_questions_chosen(marked)
        return replace(marked, held=tuple(_reasons_to_hold(exam_class, script, marked))) if marks else marked


def _rests_on(question: SetQuestion, standing: Standing, rules: Rules, forgiven: Collection[str]) -> str:
    items = [(item.name, standing.answers.get(item.name), item.name in forgiven) for item in question.items]
    return digest_of_facts(items, standing.seen, rules)


def _marked_again(
    marks: Sequence[Mark], questions: Sequence[SetQuestion], standing: Standing, rules: Rules, forgiven: Collection[str]
) -> list[Mark]:
    """A script's marks, with those of these questions worked out afresh."""
    fresh = {
        mark.item.name: mark
        for question in questions
        for mark in mark_question(question, standing.answers, rules, forgiven, standing.seen)
    }
    return [fresh.get(mark.item.name, mark) for mark in marks]


def _present(exam_class: ExamClass) -> list[HandedIn]:
    return [script for script in exam_class.scripts.values() if exam_class.standing(script).is_present]


def rules_of(exam_class: ExamClass) -> Rules:
    record = exam_class.stored_record
    if exam_class.share:
        return replace(record.rules, has_decimal_commas=exam_class.share.has_decimal_commas)
    standing = {label: exam_class.standing(script) for label, script in exam_class.scripts.items()}
    return class_rules(record, {label: own.answers for label, own in standing.items() if own.is_present})


def _given_full_marks(script: HandedIn, standing: Standing) -> set[str]:
    """Work that follows from these items loses nothing, whatever qgen makes of them."""
    agreed = ((item, standing.agreed(item)) for item in standing.counting)
    return {item for item, given in agreed if given and given.marks == script.items[item].marks}


def version_doubt(exam_class: ExamClass, script: HandedIn) -> str:
    if not script.paper.version:
        return ""
    return wrong_version(exam_class.stored_record.papers, script.paper, exam_class.standing(script).answers)


def _doubts(
    exam_class: ExamClass, script: HandedIn, own: Sequence[Mark], to_confirm: Collection[str]
) -> dict[str, str]:
    """Why a person must look at each item, whatever it earns."""
    standing = exam_class.standing(script)
    doubts: dict[str, str] = {}
    for question in (question for question in script.paper.questions if question.number in standing.lapsed_values):
        short = (mark for mark in own if mark.item.variant is question.variant and mark.marks < mark.item.marks)
        doubts |= {mark.item.name: standing.lapsed_values[question.number] for mark in short}
    doubts |= {item: join(doubt, doubts.get(item, "")) for item, doubt in standing.doubts.items()}
    if doubt := version_doubt(exam_class, script):
        doubts |= dict.fromkeys(standing.answers, doubt)
    for mark in (mark for mark in own if mark.item.name in to_confirm):
        item = mark.item.name
        needs_card = mark.needs_review and mark.typed and standing.unconfirmed[item].confidence >= _LIKELY
        usual = join(mark.for_marker, CONFIRMED_BY_MARKING) if needs_card else NOT_CONFIRMED
        page = missing_page(script.bundle, item) if script.bundle else 0
        doubts[item] = join(f"Page {page} is missing." if page else "", doubts.get(item, "")) or usual
    return doubts


def _doubted(mark: Mark, doubt: str, *, is_unseen: bool) -> Mark:
    """qgen suggests no mark for writing that may be on a page that it has not seen."""
    if not doubt:
        return mark
    return replace(mark, needs_review=True, suggested=None if is_unseen else _opinion(mark), for_marker=doubt)


def _opinion(mark: Mark) -> Decimal | None:
    """The marks that qgen gives or suggests."""
    return mark.suggested if mark.needs_review else mark.marks


def _as_decided(mark: Mark, standing: Standing) -> Mark:
    name = mark.item.name
    if given := standing.agreed(name):
        note = join(given.accepted or "", given.whole_comment) or "The lecturer set this mark."
        opinion = _opinion(mark)
        if given.accepted is not None and opinion is not None and opinion > given.base:
            earlier = f"{_worded(given)} as qgen's suggestion, but would now earn {marks_text(opinion)}"
            return replace(mark, marks=given.marks, needs_review=True, suggested=opinion, earlier=earlier)
        return replace(mark, verdict="overridden", marks=given.marks, note=note, needs_review=False, suggested=None)
    if name in standing.counting:
        rivals = standing.counting[name]
        earlier = ", and ".join(f"{_worded(given)} from {giver(given, rivals)}" for given in rivals)
        lowest = min(given.marks for given in rivals)
        return replace(mark, marks=lowest, needs_review=True, suggested=None, earlier=f"{earlier}: the markers differ")
    if name in standing.lapsed:
        given, change = standing.lapsed[name]
        earlier = f"{_worded(given)}, given before {change}"
        return replace(mark, needs_review=True, suggested=_opinion(mark), earlier=earlier)
    return mark


def _worded(given: GivenMark) -> str:
    return f"{marks_text(given.marks)} mark(s)" + (f" ({given.whole_comment})" if given.whole_comment else "")


def _reasons_to_hold(exam_class: ExamClass, script: HandedIn, marked: Script) -> Iterator[str]:
    """Why the script is not `graded`, even with every answer decided."""
    if script.doubt_of_writer:
        yield script.doubt_of_writer
    if script.bundle and exam_class.scans_rank != "unused":
        yield from (f"Page {page} is missing." for page in script.bundle.missing)
        if exam_class.pile.unknown and marked.total < marked.max_marks:
            yield "A sheet with writing on it has not been assigned, and may be this student's."
