"""A part that a person marks, by a rubric."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Annotated

from pydantic import Field

from qgen.authoring.forms import Form, Marks
from qgen.authoring.part_form import PartForm
from qgen.errors import QgenError
from qgen.marking.follow_through import Trace
from qgen.marking.mark import Mark
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.part import Part
from qgen.model.variant import Key, Variant
from qgen.model.widgets import RoomToWrite, RubricPoint
from qgen.parts.answer_type import AnswerType, Draft
from qgen.parts.samples import SampleStudent
from qgen.solver.draw import Dice


class PointForm(Form):
    point: str
    marks: Marks


class ManualForm(PartForm):
    rubric: Annotated[list[PointForm], Field(min_length=1)] | None = None
    """What a person marks the part by."""


@dataclass(frozen=True)
class Manual(AnswerType):
    name = "manual"
    known_by = "rubric"
    form = ManualForm

    rubric: tuple[RubricPoint, ...]

    @classmethod
    def read(cls, form: ManualForm, draft: Draft) -> Part:
        points = enumerate(form.rubric or [])
        rubric = tuple(RubricPoint(draft.text(one.point, "rubric", i, "point"), one.marks) for i, one in points)
        total = sum((point.marks for point in rubric), Decimal(0))
        if form.marks not in (None, total):
            raise QgenError(f"the rubric adds up to {total} marks, but the part has {form.marks}.")
        return replace(draft, marks=total).part(cls(rubric))

    def widget(self, part: Part) -> RoomToWrite:
        return RoomToWrite(self.rubric)

    def draw_key(self, part: Part, variant: Variant, dice: Dice) -> tuple[Key, str]:
        return Key(""), ""

    def mark(self, item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
        return Trace(Mark(item, typed, "manual", note="A person marks this part.", needs_review=True), earlier)

    def wrong_sample(self, item: Item, student: SampleStudent) -> str:
        return ""
