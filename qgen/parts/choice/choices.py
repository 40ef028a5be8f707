"""What a part with one right choice shares with one that has several: reading them, and drawing a paper's own."""

import re
from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Any, ClassVar, Self

from pydantic import Field, ValidatorFunctionWrapHandler, field_validator

from qgen.authoring.figure import read_figure
from qgen.authoring.forms import Form, Scalar
from qgen.authoring.part_form import MAX_POOL, PartForm, without_nulls
from qgen.errors import QgenError, suggest
from qgen.model.item import Item
from qgen.model.part import Part
from qgen.model.variant import Key
from qgen.model.widgets import Entry
from qgen.parts.answer_type import AnswerType, Draft, OptionVerdict, is_told_by_verdicts
from qgen.parts.choice.order import Pointers, printed_order
from qgen.parts.options import (
    MOST_PICKS,
    read_none_of_the_above,
    read_pick,
    read_solution,
    read_truth,
    reasons_for,
    refuse_repeats,
    refuse_too_many,
    solution_of,
)
from qgen.solver.draw import Dice
from qgen.solver.evaluation import Values, is_among
from qgen.solver.graph import Formula, Step
from qgen.solver.kinds import Kind, common
from qgen.solver.syntax import Node

_CHARTS = ("plot", "histogram", "bar-chart", "box-plot")
_NARROW_PLOT = "56"
"""Millimetres, at which two plots stand side by side."""


class ChoiceForm(Form):
    short_key = "text"

    text: Scalar = ""
    right: Scalar | None = None
    """In place of the part's `answer`: true, false or a condition."""
    feedback: str = ""
    """Why it is right or wrong, for the scheme and the student's feedback."""
    figure: Any = None
    """An image file beside the question, or {kind: ...} with its arguments."""


class ChoicesForm(PartForm):
    choices: Annotated[list[ChoiceForm], Field(min_length=2, max_length=MAX_POOL)] | None = None
    """The options, or the name of a list that holds them."""

    @field_validator("choices", mode="wrap", json_schema_input_type=list[ChoiceForm] | str | None)
    @classmethod
    def _choices(cls, choices: Any, as_list: ValidatorFunctionWrapHandler) -> Any:
        """A list's name is kept as the only entry, which no list of options may have."""
        return [ChoiceForm(text=choices)] if isinstance(choices, str) else as_list(without_nulls(choices))

    @property
    def choice_texts(self) -> list[str]:
        return [choice.text for choice in self.choices or []]

    @property
    def says_right(self) -> bool:
        """Whether the choices have `right`, in place of the part's `answer`."""
        return any(choice.right is not None for choice in self.choices or [])


@dataclass(frozen=True)
class Choices(AnswerType):
    """The right ones are given by the part's step, by `right_values`, or else by `right`."""

    form = ChoicesForm
    shared_keys: ClassVar[tuple[str, ...]] = ("answer", "shuffle", "mistakes", "pick", "none_of_the_above")

    choices: tuple[Entry, ...]
    listed: str = ""
    """The list whose entries are the choices, where they are not written out."""
    right: frozenset[int] = frozenset()
    right_values: Formula | None = None
    """Gives the right ones' words, where there is no working to show."""
    shuffle: bool = True
    pick: int = 0
    """How many a paper has. 0 is all."""
    pick_right: int | None = None
    has_none_of_the_above: bool = False
    """If so, it is the last of the choices."""
    pointers: Pointers = field(default_factory=Pointers)

    @classmethod
    def read(cls, form: ChoicesForm, draft: Draft) -> Part:
        with draft.at("answer"):
            own, step = cls._marked(form, draft) if form.says_right else cls._written(form, draft).answered(form, draft)
        return draft.part(own._with_other_keys(form, draft), step)

    @abstractmethod
    def answered(self, form: ChoicesForm, draft: Draft) -> tuple[Self, Step | None]:
        """With the right ones that the part's `answer` names, or else with the step that gives them."""

    @classmethod
    def _written(cls, form: ChoicesForm, draft: Draft) -> Self:
        texts, kinds = form.choice_texts, draft.scope.kinds
        if len(texts) > 1:
            if any(choice.figure is not None and not choice.text for choice in form.choices or []):
                cause = "a choice that is only a figure cannot be named by 'answer'."
                raise QgenError(f"{cause} Give the right one 'right: true'.")
            if len({text.strip() for text in texts}) < len(texts):
                raise QgenError("two of the choices are the same.")
            return cls(tuple(Entry(draft.text(text, "choices", i)) for i, text in enumerate(texts)))
        name = texts[0]
        with draft.at("choices"):
            if not kinds.get(name, Kind()).is_list:
                hint = "" if name in kinds else suggest(name, kinds)
                raise QgenError(f"'choices' must be a list, as in [a, b], or name a param or a step that is one.{hint}")
            if not 2 <= (length := kinds[name].length or 0) <= MAX_POOL:
                raise QgenError(f"'{name}' must have from 2 to {MAX_POOL} entries, and as many in every draw.")
        return cls(tuple(Entry(draft.text(f"{{{{ {name}[{i}] }}}}", "choices")) for i in range(length)), name)

    @classmethod
    def _marked(cls, form: ChoicesForm, draft: Draft) -> tuple[Self, Step | None]:
        """Choices that have `right`. One without it is wrong."""
        if form.answer is not None:
            raise QgenError("give the part an 'answer', or give its choices 'right', but not both.")
        forms = list(enumerate(form.choices or []))
        choices = tuple(Entry(draft.text(choice.text, "choices", i, "text")) for i, choice in forms)
        refuse_repeats([choices[i].text for i, choice in forms if choice.figure is None])
        tests = [read_truth(choice.right or "false", draft, "choices", i, "right") for i, choice in forms]
        fixed, step = read_solution(tests, draft)
        if fixed is None or fixed.names:
            return cls(choices, right_values=fixed), step
        right = frozenset(i for i, holds in enumerate(fixed({})) if holds)
        if not 0 < len(right) < len(tests):
            cause = "some of the choices must be right and some wrong."
            raise QgenError(f"{cause} Where all may be alike, use 'statements'.")
        return cls(choices, right=right), None

    def _with_other_keys(self, form: ChoicesForm, draft: Draft) -> Self:
        """Their feedback and figures, `shuffle`, `pick` and `none_of_the_above`."""
        choices = list(self.choices)
        for i, one in enumerate([] if self.listed else form.choices or []):
            route = (*draft.route, "choices", i, "figure")
            feedback = draft.text(one.feedback, "choices", i, "feedback") if one.feedback else None
            figure = None if one.figure is None else read_figure(_narrowed(one), route, draft.scope, ())
            if figure and (figure.when or figure.caption.source):
                raise QgenError("a choice's figure has no 'when' and no 'caption'. Give the choice 'text'.")
            choices[i] = Entry(choices[i].text, feedback, figure)
        pick, pick_right = read_pick(form, len(choices)), form.pick.right if form.pick else None
        if pick_right and pick_right > self.most_right(pick):
            raise QgenError("the 'right' of 'pick' must be less than its 'total', and 1 where 'answer' is one choice.")
        refuse_too_many(pick or len(choices))
        if none := read_none_of_the_above(form, draft):
            choices.append(Entry(none))
        wording = f"{draft.scope.file.data.get('text') or ''}\n{draft.ask.source}"
        from qgen.parts.choice.pointing import pointers_of  # its patterns are slow to compile

        pointers = pointers_of(choices, wording, knows_foreign=draft.scope.dialect.knows_foreign_pointers)
        if (pick or none) and pointers.by_letter:
            raise QgenError("a choice names others by their letters, so none can be left out. Reword it.")
        own = replace(self, choices=tuple(choices), has_none_of_the_above=bool(none), pointers=pointers)
        return replace(own, shuffle=form.shuffle, pick=pick, pick_right=pick_right)

    def most_right(self, pick: int) -> int:
        return pick - 1

    def with_right_values(self, right: Node, draft: Draft) -> Self:
        name, formula = self.listed, Formula(right, {}, draft.place)
        if name in right.names:
            raise QgenError(f"'{name}' holds all the choices. Give the position of the right one, as in {name}[0].")
        common([draft.scope.kinds[name], draft.scope.kind(formula)], "compare")
        return replace(self, right_values=formula)

    def named(self, answer: str, form: ChoicesForm) -> int | None:
        """Which choice is meant: by its own text or, in a list, as `names[2]`."""
        if not self.listed:
            return form.choice_texts.index(answer) if answer in form.choice_texts else None
        entry = re.fullmatch(rf"(?:\{{\{{ *)?{self.listed}\[(-?\d{{1,3}})\](?: *\}}\}})?", answer)
        count = len(self.choices)
        return int(entry[1]) % count if entry and -count <= int(entry[1]) < count else None

    @property
    def sources(self) -> list[str]:
        return [choice.text.source for choice in self.choices]

    @property
    def pool(self) -> range:
        """The author's own choices."""
        return range(len(self.choices) - self.has_none_of_the_above)

    def words(self, values: Values) -> list[Any]:
        """What each of those stands for: its entry in the list of choices, or else its own text."""
        return list(values[self.listed] if self.listed else self.sources)[: len(self.pool)]

    def right_among(self, among: Sequence[int], part: Part, values: Values, solution: Any = None) -> set[int]:
        """Those that the key, or another `solution`, makes right. With no other right, "none of the above" is."""
        solution = solution_of(part, self.right_values, values) if solution is None else solution
        if solution is None:
            right = set(self.right)
        elif part.answer and isinstance(solution, tuple):
            right = {choice for choice, holds in enumerate(solution) if holds}
        else:
            wanted = solution if isinstance(solution, tuple) else (solution,)
            right = {choice for choice, word in enumerate(self.words(values)) if is_among(word, wanted)}
        return right.intersection(among) or {len(self.pool)}.intersection(among)

    def picked(self, right: set[int], wanted: int | None, letter: str, dice: Dice) -> list[int]:
        """Those that a paper has: `wanted` right ones or, with None, any that are not all right or all wrong."""
        kept = list(self.pool)
        for attempt in range(MOST_PICKS if self.pick else 0):
            drawn = dice.shuffled(self.pool, f"pick {attempt} of {letter}")
            if wanted:
                wrong = [choice for choice in drawn if choice not in right]
                return [choice for choice in drawn if choice in right][:wanted] + wrong[: self.pick - wanted]
            kept = drawn[: self.pick]
            if self.has_none_of_the_above or 0 < len(right.intersection(kept)) < self.pick:
                break
        return kept

    def key_of(self, kept: Sequence[int], part: Part, values: Values, dice: Dice) -> Key:
        """For a paper that has these choices, in an order of its own."""
        order = printed_order(len(self.choices), self.pointers.free, part.letter, dice) if self.shuffle else self.pool
        printed = Key("", order=(*(one for one in order if one in kept), *range(len(self.pool), len(self.choices))))
        return self.rekeyed(part, values, printed, printed)

    def verdicts(self, item: Item) -> list[OptionVerdict]:
        if not any(choice.feedback for choice in self.choices) and not is_told_by_verdicts(item):
            return []
        right = self.right_among(item.key.order, item.part, item.variant.values)
        return [
            OptionVerdict(
                letter,
                self.choices[choice].text,
                "is_right" if choice in right else "is_wrong",
                reasons=reasons_for(item, choice) if choice in self.pool else (),
                feedback=self.choices[choice].feedback,
            )
            for letter, choice in zip(item.letters, item.key.order, strict=True)
        ]


def _narrowed(choice: ChoiceForm) -> object:
    is_plot = isinstance(choice.figure, dict) and choice.figure.get("kind") in _CHARTS
    return {"width": _NARROW_PLOT, **choice.figure} if is_plot else choice.figure
