"""What every kind of part must do. Each is one frozen subclass of `AnswerType`, and is listed in `kinds.py`."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, ClassVar

from qgen.authoring.part_form import PartForm
from qgen.authoring.scope import Scope, placed
from qgen.authoring.text import Text
from qgen.authoring.yaml_file import Route
from qgen.errors import Place
from qgen.marking.follow_through import Carry, Trace, carry_answer
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.part import Asking, Part
from qgen.model.variant import Key, Variant
from qgen.parts.samples import SampleStudent
from qgen.solver.draw import Dice
from qgen.solver.evaluation import Values
from qgen.solver.graph import Graph, Step
from qgen.solver.syntax import Node
from qgen.solver.tolerance import is_firm


@dataclass(frozen=True)
class Draft:
    """A part while it is read: where it is in its file, and what every kind has."""

    route: Route
    scope: Scope
    graph: Graph
    letter: str
    ask: Text
    marks: Decimal
    solution: Text
    place: Place

    def text(self, source: str, *route: str | int) -> Text:
        return self.scope.text(source, *self.route, *route)

    def at(self, key: str) -> AbstractContextManager[None]:
        """Errors inside this point at one of the part's keys."""
        return placed(self.scope.file.place(*self.route, key, what=self.place.what))

    def part(self, answer_type: "AnswerType", answer: Step | None = None) -> Part:
        return Part(self.letter, self.ask, self.marks, self.solution, self.place, answer_type, answer)


@dataclass(frozen=True)
class OptionVerdict:
    label: str
    """Its letter or its number on the paper, where it has one."""
    text: Text
    phrase: str = ""
    """The name of qgen's word for it: is_right, is_wrong, is_true, is_false or does_not_belong."""
    option: tuple[str, Text] | None = None
    """The letter and the text of the option that it matches."""
    reasons: tuple[Node, ...] = ()
    """The comparisons that settle it, each true of this draw."""
    value: Node | None = None
    """What it is put in order by."""
    feedback: Text | None = None

    @property
    def names(self) -> set[str]:
        return {name for node in (*self.reasons, self.value) if node for name in node.names}


class AnswerType(Asking):
    form: ClassVar[type[PartForm]] = PartForm
    """A subclass adds the YAML keys that only this kind has."""
    shared_keys: ClassVar[tuple[str, ...]] = ()
    """Those of `PartForm` that it takes, besides `ask`, `marks` and `solution`."""
    known_by: ClassVar[str]
    """The key that makes a part of this kind. A kind that no one key tells has a `claims` of its own."""

    @classmethod
    def claims(cls, form: Any, scope: Scope) -> bool:
        """Whether a part with these keys is of this kind. `form` is a `cls.form`."""
        return getattr(form, cls.known_by) is not None

    @classmethod
    @abstractmethod
    def read(cls, form: Any, draft: Draft) -> Part: ...

    @abstractmethod
    def draw_key(self, part: Part, variant: Variant, dice: Dice) -> tuple[Key, str]:
        """The key, and any reason that no paper should have this draw. The variant has no keys yet."""

    @abstractmethod
    def mark(self, item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
        """Reads and marks an answer that is not blank. `earlier` are the parts before it."""

    @abstractmethod
    def wrong_sample(self, item: Item, student: SampleStudent) -> str:
        """What a simulated student types who goes wrong."""

    def right_sample(self, item: Item, student: SampleStudent) -> str:
        return item.key.answer

    def carries(self, trace: Trace, rules: Rules, *, is_slip: bool) -> Iterator[Carry]:
        """What later parts may follow from. `is_slip` is whether the answer has cost marks."""
        mark = trace.mark
        yield from filter(None, (carry_answer(mark, value, is_slip=is_slip) for value in trace.went_on_with))
        if mark.method:
            yield Carry(trace.letter, "", None, mark.method, is_slip and not mark.method.is_sound)

    def rekeyed(self, part: Part, values: Values, printed: Key, fresh: Key) -> Key:
        """A corrected question's key, for the options that a paper has already printed."""
        return fresh

    def verdicts(self, item: Item) -> list[OptionVerdict]:
        """The worked solution's line for each option. There are none where the key alone says it all."""
        return []

    def worked_names(self, item: Item) -> set[str]:
        """The names that the worked solution must lead to."""
        if is_told_by_verdicts(item):
            return {name for verdict in self.verdicts(item) for name in verdict.names}
        return set(item.part.asked_steps)


def answer_type_of(part: Part) -> AnswerType:
    assert isinstance(part.answer_type, AnswerType)
    return part.answer_type


def unsteady_word(part: Part, variant: Variant) -> str:
    """The reason to refuse a draw in which honest rounding could lead to another word or option, if it could."""
    working, step = variant.question.working, part.answer
    if step is None or is_firm(working.leading_to([step.name], variant.written), variant.values, step.name):
        return ""
    return f"honest rounding could change the answer of part ({part.letter})"


def is_told_by_verdicts(item: Item) -> bool:
    """Whether its answer is a list with an entry for each option, which is no line of working."""
    part = item.part
    return bool(
        part.answer and (part.choices or part.rows) and isinstance(item.variant.values[part.answer.name], tuple)
    )
