"""A question, read and checked, and ready to be drawn."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path

from qgen.authoring.figure import Drawing, Image
from qgen.authoring.text import Text
from qgen.errors import Place, QgenError
from qgen.model.part import Part
from qgen.solver.draw import Condition, Param, Written
from qgen.solver.entries import whole_name
from qgen.solver.evaluation import Values
from qgen.solver.graph import Formula, Graph, Margin
from qgen.solver.kinds import Kind
from qgen.solver.lookup import Table
from qgen.solver.unit_table import Definition
from qgen.solver.units import Unit

LATEST_VERSION = 3


@dataclass(frozen=True)
class Example:
    given: Mapping[str, Written]
    expect: Mapping[str, Written]
    place: Place
    tolerances: Mapping[str, Margin]
    """For each expected number, where the example has a `tolerance`."""


@dataclass(frozen=True)
class Source:
    """All that a question is made from, which is what the exam record keeps of it."""

    id: str
    file: str
    text: str
    images: Mapping[str, bytes]
    version: int = LATEST_VERSION
    """How the text is read. The earlier ones are for a record's questions, until they are rekeyed."""
    units: Mapping[str, Definition] = field(default_factory=dict)
    """What each of its unit names meant when it was first read."""
    narrowing: str = ""
    """The `require` and `set` that an exam adds, as JSON."""
    parts: tuple[str, ...] = ()
    """The letters of the parts that an exam takes, where it does not take all."""

    @property
    def name(self) -> str:
        """Its id, without the `#2` of a second use in one exam."""
        return Path(self.file).stem

    @cached_property
    def digest(self) -> str:
        """Changes with any edit to the question, its images, its narrowing or the choice of its parts."""
        text = self.text + self.narrowing + "".join(self.parts)
        return hashlib.sha256(b"\0".join([text.encode(), *self.images.values()])).hexdigest()


@dataclass(frozen=True, eq=False)
class Setting:
    """What a question asks and gives in some of its draws. The other fields are as in `Question`."""

    when: Condition
    parts: tuple[Part, ...]
    shown: frozenset[str]
    working: Graph
    read_off: frozenset[str]


@dataclass(frozen=True, eq=False)
class Question:
    source: Source
    title: str
    topic: str
    minutes: Decimal | None
    params: Mapping[str, Param]
    graph: Graph
    conditions: tuple[Condition, ...]
    kinds: Mapping[str, Kind]
    units: Mapping[str, Unit]
    symbols: Mapping[str, str]
    notes: Mapping[str, Text]
    text: Text
    figures: tuple[Drawing | Image, ...]
    tables: tuple[str, ...]
    """The names of qgen's tables that the paper ends with."""
    own_tables: Mapping[str, Table]
    parts: tuple[Part, ...]
    examples: tuple[Example, ...]
    shown: frozenset[str]
    """The params and steps whose values the paper prints."""
    working: Graph
    """The steps that a student works out. The rest make the data, or only test a draw."""
    read_off: frozenset[str]
    """The steps of the working that come from a figure, with no formula to show."""
    variables: tuple[str, ...] = ()
    imaginary: str = ""
    formulas: Mapping[str, Formula] = field(default_factory=dict)
    settings: tuple[Setting, ...] = ()
    """Where parts have `cases`: each way to set it. The fields above are then those of the first."""
    doubts: tuple[QgenError, ...] = ()
    """Warnings of what could be meant in two ways, each with the way that it was taken."""

    @cached_property
    def as_set(self) -> tuple["Question", ...]:
        """A question with no cases for each setting. A variant is always of one of these."""
        return tuple(
            replace(
                self,
                conditions=(*self.conditions, setting.when),
                parts=setting.parts,
                shown=setting.shown,
                working=setting.working,
                read_off=setting.read_off,
                settings=(),
            )
            for setting in self.settings
        ) or (self,)

    def as_set_for(self, values: Values) -> "Question":
        """The question as the draw with these values sets it."""
        if not self.settings:
            return self
        for setting, question in zip(self.settings, self.as_set, strict=True):
            if setting.when.formula(values):
                return question
        cause = "in this draw a part has no case whose 'when' holds. Leave 'when' off its last case."
        raise QgenError(cause, self.settings[0].when.formula.place)

    @cached_property
    def id(self) -> str:
        return self.source.id

    @cached_property
    def every_figure(self) -> tuple[Drawing | Image, ...]:
        """Its own, and then those of its choices."""
        return (*self.figures, *(figure for part in self.parts for figure in part.figures))

    @property
    def case_names(self) -> str:
        """What follows its title for the marker, such as `, case 2 of (b)`."""
        return "".join(
            f", case {part.case} of ({part.whole_letter})" for part in self.parts if part.case and not part.box
        )

    @cached_property
    def precise_steps(self) -> dict[str, int]:
        """The steps that lead to an answer with `figures`, and how many the worked solution prints of each."""
        asked = ((part.significant_figures, part.answer) for part in self.parts)
        answers = sorted((figures, answer.name) for figures, answer in asked if figures and answer)
        steps = {name: figures + 1 for figures, answer in answers for name in self.working.leading_to([answer]).steps}
        return steps | {whole_name(name): figures for name, figures in steps.items()}

    @property
    def marks(self) -> Decimal:
        return sum((part.marks for part in self.parts), Decimal(0))
