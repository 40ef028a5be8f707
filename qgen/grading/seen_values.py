"""Method marks: a question marked again from values that a person read in the student's working."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from qgen.grading.overrides import basis_of
from qgen.marking.follow_through import Carry, Explanation, Trace, carries_of, explanations
from qgen.marking.mark import Diagnosis, Mark, join, share_of, slip_marks
from qgen.marking.rules import Rules
from qgen.model.item import Item, SetQuestion
from qgen.model.variant import outcome
from qgen.parts.choice.single import Choice
from qgen.parts.numeric.answer_type import Numeric
from qgen.parts.numeric.rounding import figures_of, is_rounding_of, needs_precision
from qgen.parts.numeric.slips import slip as kinds
from qgen.parts.numeric.slips.credit import MOSTLY_SOUND
from qgen.parts.numeric.slips.wording import plain, value_text
from qgen.parts.numeric.wide_bands import with_auto_tolerance

_NO_BOX = ""
"""The letter of a carry that no part asked for."""


@dataclass(frozen=True)
class SeenValue:
    """What a person read at one step of a student's working, such as A = 35 m² where the key has 30."""

    student_id: str
    number: int
    """The question's, on this student's paper."""
    step: str
    value: float
    """In SI."""
    basis: str
    """A digest of the question as it was set. The value counts only while that is the same."""

    def counts_in(self, question: SetQuestion) -> bool:
        is_same = self.number == question.number and self.basis == question_basis(question)
        return is_same and self.step in readable_steps(question)


def question_basis(question: SetQuestion) -> str:
    return basis_of(question.items[0], "").question


def readable_steps(question: SetQuestion) -> list[str]:
    """The steps of the working that come to one number, in order."""
    values = question.variant.values
    return [name for name in question.question.working.steps if type(values[name]) in (float, int)]


def values_in(question: SetQuestion, seen: Iterable[SeenValue]) -> dict[str, float]:
    """Those of one student's values that count for this question, by step."""
    return {found.step: found.value for found in seen if found.counts_in(question)}


def with_seen_values(
    marks: Sequence[Mark], traces: Sequence[Trace], seen: Mapping[str, float], rules: Rules, forgiven: Collection[str]
) -> list[Mark]:
    """The marks, raised where an answer follows from the seen values. A wrong value is charged for once.

    Say that A = B * L is 30, (a) is 2 A and (b) is A + 1. A student who had A = 35, and answered 70 and 36, has
    made a slip in (a), and has followed through in (b).
    """
    charged: dict[str, bool] = {}  # the wrong values that a part has shown, and whether that cost any marks
    remarked = []
    for mark, trace in zip(marks, traces, strict=True):
        item = mark.item
        if item.part.answer and isinstance(item.part.answer_type, Numeric | Choice):
            earlier = carries_of(trace.earlier)
            wrong = {step: value for step, value in seen.items() if not _is_sound(item, step, seen, earlier)}
            own = [Carry(_NO_BOX, step, value, is_slip=charged.get(step, False)) for step, value in wrong.items()]
            if mark.marks < item.marks or mark.needs_review:
                if explanation := _explanation(mark, trace, [*earlier, *own], rules):
                    mark = _better(mark, _following(mark, explanation, charged, rules))
                elif item.part.answer.name in seen.keys() - wrong.keys():
                    mark = _better(mark, _right_in_the_working(mark, seen[item.part.answer.name], rules))
            for step in _paid_for(mark) & wrong.keys():
                charged.setdefault(step, item.name not in forgiven)
        remarked.append(mark)
    return remarked


def _is_sound(item: Item, step: str, seen: Mapping[str, float], earlier: Sequence[Carry]) -> bool:
    """Whether the value is right, or is rightly worked from the student's values before it."""
    question = item.variant.question
    part = replace(with_auto_tolerance(item.part), answer=question.working.steps[step])
    answers = {carry.step: carry.value for carry in earlier if carry.value is not None}
    for own in ({}, seen, {**answers, **seen}):
        before = {name: value for name, value in own.items() if name != step}
        reached = outcome(question, part, item.variant.values, carried=before)
        if reached and reached.band and reached.band.holds(seen[step] / question.units[step].factor):
            return True
    return False


def _explanation(mark: Mark, trace: Trace, carries: Sequence[Carry], rules: Rules) -> Explanation | None:
    """The best way to the answer that goes through a seen value."""
    item, number = mark.item, mark.value
    words = [carry.value for carry in trace.carries if isinstance(carry.value, str)]
    for explanation in explanations(item, carries, rules.follow_through):
        reached = explanation.outcome(item) if any(carry.letter == _NO_BOX for carry in explanation.carried) else None
        if reached and reached.value in words:
            return explanation
        if reached and reached.band and isinstance(number, float) and number:
            exact, figures = float(reached.value) / item.part.unit.factor, figures_of(mark.typed, number)
            is_rounded = is_rounding_of(exact, number, figures, rules.min_figures)
            if reached.band.holds(number) or (is_rounded and not needs_precision(item.part, item.key)):
                return explanation
    return None


def _following(mark: Mark, explanation: Explanation, charged: Collection[str], rules: Rules) -> Mark:
    """A slip in the first part that shows a wrong value, and follow-through in the rest."""
    item, method = mark.item, explanation.method
    question = item.variant.question
    had = {
        carry.step: value_text(question, carry.step, carry.value)
        for carry in explanation.carried
        if carry.letter == _NO_BOX and isinstance(carry.value, float)
    }
    also = f"Mistake: {method.name}." if method and not method.is_sound else ""
    if new := [step for step in had if step not in charged]:
        if mark.verdict == "mistake" and not mark.needs_review:
            return mark  # the author has said what this one is worth
        right = " and ".join(value_text(question, step, item.variant.values[step]) for step in new)
        diagnosis = Diagnosis(kinds.WORKING.title, f"you had {' and '.join(map(had.__getitem__, new))}, not {right}")
        marks = slip_marks(item, rules, MOSTLY_SOUND ** len(new) * explanation.credit)
        note = join(plain(diagnosis.sentences), also)
        return Mark(item, mark.typed, "slip", marks, mark.value, note, lead=also, diagnosis=diagnosis)
    note = join(plain(f"Follows from your own {' and '.join(had.values())}."), also)
    marks = share_of(item.marks, explanation.credit, rules)
    return Mark(item, mark.typed, "mistake" if also else "follow-through", marks, mark.value, note)


def _right_in_the_working(mark: Mark, value: float, rules: Rules) -> Mark:
    """All that a slip can earn, or less where the value is right only from the student's own wrong ones."""
    item = mark.item
    is_key = item.key.band is not None and item.key.band.holds(value / item.part.unit.factor)
    marks = slip_marks(item, rules) if is_key else slip_marks(item, rules, min(MOSTLY_SOUND, rules.follow_through))
    had = value_text(item.variant.question, item.part.step.name, value)
    diagnosis = Diagnosis(kinds.MISCOPIED.title, f"your working reached {had}, but that is not what you put in the box")
    note = plain(diagnosis.sentences)
    return Mark(item, mark.typed, "slip", marks, mark.value, note, diagnosis=diagnosis)


def _better(unseen: Mark, seen: Mark) -> Mark:
    return seen if seen.marks >= unseen.marks else unseen


def _paid_for(mark: Mark) -> set[str]:
    """The steps in which this part has lost marks. An empty box, with no working, has lost them for its own alone."""
    item = mark.item
    if mark.verdict in ("correct", "follow-through"):
        return set()
    if mark.value is None and mark.verdict != "slip":
        return {item.part.step.name}
    return set(item.variant.question.working.leading_to([item.part.step.name]).steps)
