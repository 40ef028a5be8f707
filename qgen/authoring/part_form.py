"""The keys of a part that several kinds share. Each kind adds its own."""

import re
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, WithJsonSchema, field_validator

from qgen.authoring.forms import NULL_ADVICE, Form, Marks, Number, Scalar, Share

MAX_CHOICES = 12
"""On one paper."""
MAX_POOL = 60


class PickForm(Form):
    short_key = "total"

    total: Annotated[int, Field(ge=2, le=MAX_CHOICES)]
    """How many each paper has."""
    right: Annotated[int, Field(ge=1)] | None = None
    """How many of those choices are right."""


def without_nulls(entries: Any) -> Any:
    if isinstance(entries, list) and None in entries:
        raise ValueError(f"has an entry that is missing. {NULL_ADVICE[:-1]}")
    return entries


def as_mapping(names: Any) -> Any:
    """A list of names is short for a mapping with nothing after each."""
    return dict.fromkeys(names) if isinstance(names, list) and all(isinstance(name, str) for name in names) else names


def _as_formula(value: Any) -> Any:
    """A YAML list of formulas is the formula of that list."""
    is_list = isinstance(value, list) and value and all(isinstance(entry, str) for entry in value)
    return f"[{', '.join(value)}]" if is_list else value


FormulaText = Annotated[
    str, BeforeValidator(_as_formula), WithJsonSchema({"type": ["string", "number", "boolean", "array"]})
]


Variables = Annotated[
    dict[str, tuple[Number, Number] | None],
    BeforeValidator(as_mapping, json_schema_input_type=list[str] | dict[str, tuple[Number, Number] | None]),
]


class MethodForm(Form):
    name: Scalar
    formula: FormulaText | None = None
    """In a formula part: the answer that it leads to."""
    set: Annotated[dict[str, Scalar], Field(min_length=1)] = Field(default_factory=dict)
    """Other formulas for some steps. In its own formula, a step's name means its right value."""
    when: str | None = None
    """Limits it to the draws where this condition holds."""
    feedback: str = ""


class MistakeForm(MethodForm):
    credit: Share | None = None
    """The share of the part's marks that it earns. The default is 0."""


class PartForm(Form):
    ask: str | None = None
    marks: Marks | None = None
    """The default is 1, the total of the rubric, or 1 for each of several numbers."""
    answer: Annotated[Any, WithJsonSchema({"type": ["string", "number", "boolean", "array"]})] = None
    """The step that answers the part or a list of steps, the right one of the choices or a list of the right ones."""
    any_order: bool = False
    """Whether those numbers, or a list of formulas, may be given in any order."""
    tolerance: Scalar = "auto"
    """auto, a share such as 2%, or an amount such as 0.5 mm."""
    mistakes: list[MistakeForm] = Field(default=[])
    also_accept: list[MethodForm] = Field(default=[])
    """Other sound methods, which earn full marks."""
    pick: PickForm | None = None
    """How many of the choices, statements or things each paper has."""
    none_of_the_above: Scalar = "false"
    """True, or its wording: a last choice, which is right on some papers."""
    part_marks: bool = True
    """False gives marks only to an answer that is wholly right."""
    shuffle: bool = True
    """Whether each student gets the choices in a different order."""
    distractors: Annotated[Any, WithJsonSchema({"type": ["integer", "array"]})] = None
    """Makes a numeric part multiple choice, with this many wrong options. With `match` or `order`, it lists some."""
    solution: str = ""
    """An explanation for the worked solution."""

    @field_validator("distractors")
    @classmethod
    def _distractors(cls, distractors: Any) -> Any:
        if isinstance(distractors, list) and all(isinstance(entry, str) for entry in distractors):
            return distractors
        if not isinstance(distractors, str) or not re.fullmatch(r"\s*\+?[0_]*[1-7](?:\.0+)?\s*", distractors):
            raise ValueError("must be a whole number from 1 to 7, or a list of texts")
        return int(float(distractors))

    @field_validator("answer")
    @classmethod
    def _answer(cls, answer: Any) -> Any:
        if not all(isinstance(entry, str) for entry in (answer if isinstance(answer, list) else [answer])):
            raise ValueError("must be the name of a step, a choice, or a list of either")
        return answer
