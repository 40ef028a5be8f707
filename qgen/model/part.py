"""One part of a question: what it asks, what it is worth, and the type of its answer."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import ClassVar

from qgen.authoring.figure import Drawing, Image
from qgen.authoring.text import Text
from qgen.errors import Place
from qgen.model.widgets import Entry, LetteredRows, NumberBox, PickMany, PickOne, RoomToWrite, RubricPoint, Widget
from qgen.solver.draw import Condition
from qgen.solver.evaluation import Undefined, Values
from qgen.solver.graph import Formula, Margin, Step
from qgen.solver.units import NO_UNIT, Unit


@dataclass(frozen=True, eq=False)
class Method:
    """Another way through the steps: a named mistake, or a sound method that is also accepted."""

    name: str
    steps: tuple[Step, ...]
    when: Condition | None
    credit: Decimal
    feedback: Text
    is_sound: bool
    place: Place
    formula: Formula | None = None
    """In a formula part, what it has in place of the key."""
    is_handed_on: bool = False
    """Whether it was written for an earlier part, which the exam has dropped."""

    def applies(self, values: Values) -> bool:
        try:
            return self.when is None or bool(self.when.formula(values))
        except Undefined:
            return False


@dataclass(frozen=True, eq=False)
class Grid:
    """The boxes of a part that asks for several numbers. Each box is a numeric `Part`, and they share this."""

    letter: str
    marks: Decimal
    steps: tuple[str, ...]
    """As `answer` names them: one list or matrix, some single numbers, or the lists that are a table's columns."""
    rows: int
    columns: int
    labels: tuple[Text, ...]
    """One for each row, or none."""
    any_order: bool


class Asking(ABC):
    """As much of an answer type as the model needs. `qgen.parts.answer_type` has the rest, which builds on marking."""

    name: ClassVar[str]
    """What messages call this kind of part."""
    tolerance: Margin | None = None
    """How far from its step's value a number may be. None is `auto`."""
    grid: Grid | None = None
    box: int = 0
    label: Text | None = None
    """These three are for a box of a grid, and `Part` says what they mean."""

    @abstractmethod
    def widget(self, part: "Part") -> Widget: ...


@dataclass(frozen=True, eq=False)
class Part:
    """Its answer type holds all that only one kind of part has."""

    letter: str
    """With its number, as in `a2`, where it is one box of a grid."""
    ask: Text
    marks: Decimal
    solution: Text
    place: Place
    answer_type: Asking
    answer: Step | None = None
    """The step behind a number, or behind a word or choices that are worked out."""
    methods: tuple[Method, ...] = ()
    case: int = 0
    """Which of its part's `cases` it is, from 1."""

    @cached_property
    def widget(self) -> Widget:
        return self.answer_type.widget(self)

    @property
    def step(self) -> Step:
        """`answer`, where the kind of part is known to have one."""
        assert self.answer
        return self.answer

    @property
    def is_number(self) -> bool:
        return isinstance(self.widget, NumberBox)

    @property
    def is_marked_by_hand(self) -> bool:
        return isinstance(self.widget, RoomToWrite)

    @property
    def unit(self) -> Unit:
        """The unit that a student answers in."""
        return self.widget.unit if isinstance(self.widget, NumberBox) else NO_UNIT

    @property
    def significant_figures(self) -> int | None:
        """How many it asks for, where it names a number."""
        return self.widget.significant_figures if isinstance(self.widget, NumberBox) else None

    @property
    def choices(self) -> tuple[Entry, ...]:
        return self.widget.choices if isinstance(self.widget, PickOne | PickMany | LetteredRows) else ()

    @property
    def rows(self) -> tuple[Entry, ...]:
        return self.widget.rows if isinstance(self.widget, LetteredRows) else ()

    @property
    def rubric(self) -> tuple[RubricPoint, ...]:
        return self.widget.rubric if isinstance(self.widget, RoomToWrite) else ()

    @property
    def figures(self) -> list[Drawing | Image]:
        """Those of its choices."""
        return [choice.figure for choice in self.choices if choice.figure]

    @property
    def printed_texts(self) -> tuple[Text, ...]:
        """The author's words that a paper may have."""
        return (
            self.ask,
            *(entry.text for entry in (*self.rows, *self.choices)),
            *(self.grid.labels if self.grid else ()),
        )

    @property
    def asked_steps(self) -> tuple[str, ...]:
        """The steps that `answer` names."""
        return self.grid.steps if self.grid else (self.answer.name,) if self.answer else ()

    @property
    def is_exact(self) -> bool:
        """Whether it has `tolerance: 0`, and so asks for working that is not rounded."""
        return self.answer_type.tolerance is not None and not self.answer_type.tolerance.size

    @property
    def grid(self) -> Grid | None:
        return self.answer_type.grid

    @property
    def box(self) -> int:
        """Which of the grid's boxes it is, row by row, from 0."""
        return self.answer_type.box

    @property
    def label(self) -> Text | None:
        """What tells that box from the others, where it is shown without them."""
        return self.answer_type.label

    @property
    def whole_letter(self) -> str:
        return self.letter[0]

    @property
    def order(self) -> tuple[str, int]:
        """Parts sort by this, since a10 comes after a9."""
        return self.whole_letter, self.box

    def is_beside(self, other: "Part") -> bool:
        """Whether both are boxes of one part."""
        return self.grid is not None and self.grid is other.grid
