"""A part with one right choice."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from qgen.authoring.forms import NULL_ADVICE
from qgen.authoring.scope import Scope
from qgen.errors import QgenError, suggest
from qgen.marking.follow_through import Trace, explained, outcomes
from qgen.marking.mark import Mark, doubted_if_worked, unreadable
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.part import Part
from qgen.model.variant import Key, Variant
from qgen.model.widgets import PickOne
from qgen.parts.answer_type import Draft, unsteady_word
from qgen.parts.choice.choices import Choices, ChoicesForm
from qgen.parts.options import solution_of
from qgen.parts.samples import SampleStudent
from qgen.solver.draw import Dice
from qgen.solver.evaluation import Undefined, Values
from qgen.solver.graph import Formula, Step
from qgen.solver.kinds import Kind
from qgen.solver.syntax import Node

_LONGEST_WORD = 24


@dataclass(frozen=True)
class Choice(Choices):
    name = "choice"
    known_by = "choices"

    def answered(self, form: ChoicesForm, draft: Draft) -> tuple[Self, Step | None]:
        answer, kinds, steps = form.answer or "", draft.scope.kinds, draft.graph.steps
        if form.answer is None and "null" in self.sources:
            raise QgenError(f"'answer' is missing. {NULL_ADVICE}")
        kind = kinds.get(answer, Kind())
        is_word = kind.base == "word" and not kind.is_list
        if is_word and answer in steps:
            self.refuse_unoffered(kind, draft.scope)
            return self, steps[answer]
        if self.listed and (answer in kinds or answer in kinds[self.listed].words):
            return self.with_right_values(Node("name" if answer in kinds else "word", text=answer), draft), None
        if is_word and answer not in self.sources:
            self.refuse_unoffered(kind, draft.scope)
            return replace(self, right_values=Formula(Node("name", text=answer), {}, draft.place)), None
        if (choice := self.named(answer, form)) is not None:
            return replace(self, right=frozenset([choice])), None
        if name := self.listed:
            raise QgenError(f"'answer' must be a word of the list, a param, a step, or a position, as in {name}[0].")
        hint = suggest(answer, [*self.sources, *steps])
        raise QgenError(f"'answer' must name a step that gives a word, or repeat one of the choices.{hint}")

    def refuse_unoffered(self, kind: Kind, scope: Scope) -> None:
        """Refuse an answer that can be a word which is never offered."""
        if missing := sorted(kind.words.difference(scope.kinds[self.listed].words if self.listed else self.sources)):
            raise QgenError(f"the answer can be '{missing[0]}', which is not among the choices. Add it.")

    def most_right(self, pick: int) -> int:
        return 1

    @property
    def leaves_choices_out(self) -> bool:
        return bool(self.pick) or self.has_none_of_the_above

    def widget(self, part: Part) -> PickOne:
        return self._widget

    @cached_property
    def _widget(self) -> PickOne:
        """Short, plain choices are answered with their own words, unless only capitals part them, as in mW and MW."""
        texts = self.sources
        is_long = any(len(text) > _LONGEST_WORD or text.count(" ") > 1 or set(text) & set("${*_") for text in texts)
        is_alike = len({text.strip().casefold() for text in texts}) < len(texts)
        is_lettered = is_long or is_alike or self.has_none_of_the_above or any(one.figure for one in self.choices)
        return PickOne(self.choices, is_lettered, self.pointers.by_letter)

    def draw_key(self, part: Part, variant: Variant, dice: Dice) -> tuple[Key, str]:
        """Where there is a "none of the above", it takes the place of any one choice, even the right one."""
        right = self.right_among(self.pool, part, variant.values)
        if not right and not isinstance(solution_of(part, self.right_values, variant.values), tuple):
            raise Undefined("in this draw the answer is not among the choices.", part.place)
        kept = self.picked(right, 1, part.letter, dice)
        if self.has_none_of_the_above:
            del kept[dice.roll(len(kept), f"left out of {part.letter}")]
        key = self.key_of(kept, part, variant.values, dice)
        is_short = self.pick and (len(key.order) != self.pick or not key.answer)
        flaw = f"part ({part.letter}) has too few right or wrong choices to pick from" if is_short else ""
        return key, unsteady_word(part, variant) or flaw

    def rekeyed(self, part: Part, values: Values, printed: Key, fresh: Key) -> Key:
        order = printed.order
        if not (right := self.right_among(order, part, values)):
            return Key("", order=order)
        position = order.index(min(right))
        return Key(self._widget.typed(position, order), order=order, right=(position,))

    def mark(self, item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
        """All the marks or none, unless the choice is where the student's earlier answers or a named mistake lead."""
        from qgen.parts.choice.reading import read_choice

        position = read_choice(typed, item.options, self._widget.is_lettered, rules)
        if position is None:
            return Trace(unreadable(item, typed, "It does not name exactly one of the choices."), earlier)
        mark = Mark(item, typed, "wrong", value=self._widget.typed(position, item.key.order))
        values, choice = item.variant.values, item.key.order[position]
        is_by_condition = isinstance(solution_of(item.part, self.right_values, values), tuple)
        words = [] if is_by_condition else self.words(values)[choice : choice + 1]
        return Trace(self._marked_at(position, mark, earlier, rules), earlier, words)

    def _marked_at(self, position: int, mark: Mark, earlier: Sequence[Trace], rules: Rules) -> Mark:
        item = mark.item
        part, key, values = item.part, item.key, item.variant.values
        choice = key.order[position]
        # Since a rekey, more than one may be right.
        if position in key.right or (not self.right_values and choice in self.right_among(key.order, part, values)):
            return mark.as_correct
        if rules.accepts_equal_options and (alike := item.first_alike)[position] in (alike[at] for at in key.right):
            return mark.as_correct
        if not key.answer:
            return replace(mark, note="None of the printed options is right.", needs_review=True)
        for explanation, solution in outcomes(item, earlier, rules):
            if choice in self.right_among(key.order, part, values, solution):
                return explained(mark, explanation, f"'{item.options[position] or mark.value}'", rules)
        return doubted_if_worked(mark, rules)

    def right_sample(self, item: Item, student: SampleStudent) -> str:
        if item.part.answer is None or self.leaves_choices_out:
            return item.key.answer
        return self._typed_for(student.worked(item), item)

    def wrong_sample(self, item: Item, student: SampleStudent) -> str:
        order, words = item.key.order, self.words(item.variant.values)
        if item.part.answer is None or self.leaves_choices_out:
            return self._widget.typed(order.index(sorted(order)[student.any_of(len(order))]), order)
        return self._typed_for(student.worked(item, lambda _: words[student.any_of(len(words))]), item)

    def _typed_for(self, word: str | None, item: Item) -> str:
        order, words = item.key.order, self.words(item.variant.values)
        return self._widget.typed(order.index(words.index(word)), order) if word in words else word or ""
