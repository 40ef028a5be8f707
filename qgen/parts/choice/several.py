"""A part with several right choices."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from decimal import Decimal
from typing import Self

from qgen.authoring.scope import Scope
from qgen.errors import QgenError, suggest
from qgen.marking.follow_through import Trace, explained, outcomes
from qgen.marking.mark import Mark, unreadable
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.part import Part
from qgen.model.variant import Key, Variant
from qgen.model.widgets import PickMany, letters_of
from qgen.parts.answer_type import Draft, unsteady_word
from qgen.parts.choice.choices import Choices, ChoicesForm
from qgen.parts.choice.single import Choice
from qgen.parts.options import TRUTHS, with_part_marks
from qgen.parts.samples import SampleStudent
from qgen.solver.draw import Dice
from qgen.solver.evaluation import Values
from qgen.solver.graph import Step
from qgen.solver.kinds import Kind
from qgen.solver.syntax import Node


def credit_for(chosen: set[int], right: set[int], options: int) -> Decimal:
    """The share of the right choices that were picked, less the share of the wrong ones, and never below 0.

    With A and C right among five, A earns 1/2, A B C earns 1 - 1/3, and all five earn nothing.
    """
    wrong = options - len(right)
    return max(
        Decimal(len(chosen & right) * wrong - len(chosen - right) * len(right)) / (len(right) * wrong), Decimal(0)
    )


@dataclass(frozen=True)
class SeveralChoices(Choices):
    name = "several-choices"
    shared_keys = (*Choices.shared_keys, "part_marks")

    has_part_marks: bool = True

    @classmethod
    def claims(cls, form: ChoicesForm, scope: Scope) -> bool:
        if form.says_right and form.pick and form.pick.right:
            return form.pick.right > 1
        if form.says_right:
            truths = [TRUTHS.get((choice.right or "false").lower()) for choice in form.choices or []]
            return None in truths or truths.count(True) != 1
        if not form.choices or isinstance(form.answer, list):
            return bool(form.choices)
        texts, kind = form.choice_texts, scope.kinds.get(form.answer, Kind())
        return form.answer not in texts and kind.is_list and (kind.base == "truth" or len(texts) == 1)

    @classmethod
    def read(cls, form: ChoicesForm, draft: Draft) -> Part:
        """Where each paper is given one of the right ones, it is a plain choice."""
        part = super().read(form, draft)
        own = {field.name: getattr(part.answer_type, field.name) for field in fields(Choices)}
        return draft.part(
            Choice(**own) if own["pick_right"] == 1 else cls(**own, has_part_marks=form.part_marks), part.answer
        )

    def answered(self, form: ChoicesForm, draft: Draft) -> tuple[Self, Step | None]:
        """The answer lists the right choices, or names a list of them, or a step with a comparison for each choice."""
        answer, kinds = form.answer, draft.scope.kinds
        if isinstance(answer, str):
            if kinds[answer].base != "truth":
                return self.with_right_values(Node("name", text=answer), draft), None
            if kinds[answer].length != len(self.choices):
                raise QgenError(f"'{answer}' must list {len(self.choices)} comparisons, one for each choice.")
            return self, draft.graph.steps[answer]
        if self.listed and answer and kinds[self.listed].words.issuperset(answer):
            return self.with_right_values(Node("list", tuple(Node("word", text=word) for word in answer)), draft), None
        right = set()
        for text in answer:
            if (choice := self.named(text, form)) is None:
                raise QgenError(f"'{text}' is in 'answer', but is not one of the choices.{suggest(text, self.sources)}")
            right.add(choice)
        if not 0 < len(right) < len(self.choices):
            cause = "some of the choices must be right and some wrong"
            raise QgenError(f"{cause}, or picking them all would earn full marks.")
        return replace(self, right=frozenset(right)), None

    def widget(self, part: Part) -> PickMany:
        return PickMany(self.choices, self.has_part_marks, self.pointers.by_letter)

    def draw_key(self, part: Part, variant: Variant, dice: Dice) -> tuple[Key, str]:
        kept = self.picked(self.right_among(self.pool, part, variant.values), self.pick_right, part.letter, dice)
        key, flaw = self.key_of(kept, part, variant.values, dice), ""
        if len(key.right) in (0, len(key.order)):
            flaw = f"the choices of part ({part.letter}) are all right or all wrong"
        elif len(kept) < self.pick:
            flaw = f"part ({part.letter}) has too few right or wrong choices to pick from"
        return key, unsteady_word(part, variant) or flaw

    def rekeyed(self, part: Part, values: Values, printed: Key, fresh: Key) -> Key:
        right = tuple(sorted(map(printed.order.index, self.right_among(printed.order, part, values))))
        return Key(letters_of(right), order=printed.order, right=right)

    def mark(self, item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
        """By `credit_for`, or by another way of working that leads to just these choices, if that earns more."""
        from qgen.parts.choice.reading import read_choices

        positions, order = read_choices(typed, item.options, rules), item.key.order
        if not positions:
            return Trace(unreadable(item, typed, "It is not a list of the choices."), earlier)
        mark, picked = Mark(item, typed, "wrong", value=letters_of(positions)), {order[at] for at in positions}
        alike = item.first_alike  # choices that print the same count as one, which is right if either is
        chosen, right, options = {alike[at] for at in positions}, {alike[at] for at in item.key.right}, len(set(alike))
        if chosen == right:
            return Trace(mark.as_correct, earlier)
        if len(right) in (0, options):
            note = "By the corrected key, the choices are all right or all wrong."
            return Trace(replace(mark, note=note, needs_review=True), earlier)
        is_contradictory = len(picked) > 1 and not picked.issubset(self.pool)  # some, and "none of the above"
        credit = credit_for(chosen, right, options) if self.has_part_marks and not is_contradictory else Decimal(0)
        note = f"Right choices picked: {len(chosen & right)} of {len(right)}. Wrong ones picked: {len(chosen - right)}."
        counted = with_part_marks(mark, credit, note)
        for explanation, solution in outcomes(item, earlier, rules) if len(chosen) < options else ():
            if self.right_among(order, item.part, item.variant.values, solution) == picked:
                followed = explained(mark, explanation, str(mark.value), rules)
                return Trace(max(followed, counted, key=lambda one: one.marks), earlier)
        return Trace(counted, earlier)

    def wrong_sample(self, item: Item, student: SampleStudent) -> str:
        return letters_of(set(item.key.right) ^ {student.any_of(len(item.key.order))})
