"""A kind of part that qgen does not have: whether one value is less or more than another. It is only for the tests."""

from collections.abc import Sequence
from dataclasses import dataclass

from qgen.authoring.part_form import PartForm
from qgen.marking.follow_through import Trace
from qgen.marking.mark import Mark, unreadable
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.part import Part
from qgen.model.variant import Key, Variant
from qgen.model.widgets import Entry, PickOne
from qgen.parts.answer_type import AnswerType, Draft
from qgen.parts.choice.reading import read_choice
from qgen.parts.samples import SampleStudent
from qgen.solver.draw import Dice

WORDS = ("less", "more")


class ComparisonForm(PartForm):
    compare: tuple[str, str] | None = None


@dataclass(frozen=True)
class Comparison(AnswerType):
    name = "comparison"
    known_by = "compare"
    form = ComparisonForm

    names: tuple[str, str]
    choices: tuple[Entry, ...]

    @classmethod
    def read(cls, form: ComparisonForm, draft: Draft) -> Part:
        assert form.compare
        return draft.part(cls(form.compare, tuple(Entry(draft.text(word, "compare")) for word in WORDS)))

    def widget(self, part: Part) -> PickOne:
        return PickOne(self.choices, is_lettered=False)

    def draw_key(self, part: Part, variant: Variant, dice: Dice) -> tuple[Key, str]:
        first, second = (variant.values[name] for name in self.names)
        right = int(first > second)
        return Key(WORDS[right], order=(0, 1), right=(right,)), "the two are equal" if first == second else ""

    def mark(self, item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
        position = read_choice(typed, WORDS, lettered=False, rules=rules)
        if position is None:
            return Trace(unreadable(item, typed, "It is neither less nor more."), earlier)
        mark = Mark(item, typed, "wrong", value=WORDS[position])
        return Trace(mark.as_correct if position in item.key.right else mark, earlier)

    def wrong_sample(self, item: Item, student: SampleStudent) -> str:
        return WORDS[1 - item.key.right[0]]
