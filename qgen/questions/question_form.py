"""The keys of a question file."""

import re
from typing import Annotated, Any, Literal

from pydantic import (
    BeforeValidator,
    Field,
    ValidatorFunctionWrapHandler,
    WithJsonSchema,
    WrapValidator,
    field_validator,
)

from qgen.authoring.forms import Form, Letters, Number, Scalar, one_or_several
from qgen.authoring.other_tools_keys import advice_for
from qgen.authoring.part_form import FormulaText, Variables, as_mapping
from qgen.authoring.yaml_file import Route
from qgen.parts.kinds import AnyPartForm
from qgen.solver.draw import MAX_LIST

REFERENCE_TABLES = ("corner-influence", "time-factor")


def _end(end: Any, as_number: ValidatorFunctionWrapHandler) -> Any:
    """An end that names something is kept as text. `5 kPa` and `1,500` are numbers that were miswritten."""
    is_expression = isinstance(end, str) and re.search(r"(?:^|[-+*/^(,] *)[A-Za-z]", end)
    return end if is_expression and end.lower().lstrip("+-") not in ("nan", "inf", "infinity") else as_number(end)


End = Annotated[Number, WrapValidator(_end)]


class ParamForm(Form):
    range: tuple[End, End] | None = None
    """The least and the greatest value: numbers, or expressions of other params."""
    step: Annotated[Number, Field(gt=0)] | None = None
    """The spacing of the values in the range, or of those that `normal` gives."""
    normal: tuple[Number, Number] | None = None
    """The mean and the standard deviation of a normally scattered number."""
    choices: Annotated[list[Any], Field(min_length=1)] | None = None
    """Numbers, words or lists, of which one is drawn. Or the name of a table, of whose first column one is."""
    weights: list[Annotated[Number, Field(gt=0)]] | None = None
    """How likely each of the choices is, beside the others."""
    except_: Annotated[list[Scalar], Field(max_length=MAX_LIST)] = Field(default=[], alias="except")
    """Values that it never takes: numbers, words, or expressions of other params."""
    value: Any = None
    """A fixed number, word or list."""
    count: Annotated[Any, WithJsonSchema({"type": ["string", "number", "array"]})] = None
    """Draws a list this long: a whole number, or the name of a param that gives one. [2, 3] draws a matrix."""
    distinct: bool = False
    """With `count`: no value is drawn twice."""
    unit: Scalar = ""
    symbol: str | None = None
    """LaTeX for the worked solution."""

    @field_validator("choices", mode="wrap", json_schema_input_type=list[Any] | str | None)
    @classmethod
    def _choices(cls, choices: Any, as_list: ValidatorFunctionWrapHandler) -> Any:
        return choices if isinstance(choices, str) else as_list(choices)


class StepForm(Form):
    short_key = "expr"

    expr: Scalar | None = None
    solve: Scalar | None = None
    """In place of `expr`: an equation with ==, of which the step is the root."""
    between: tuple[Scalar, Scalar] | None = None
    """The bounds of the root: numbers in the step's unit, or expressions."""
    unit: Scalar = ""
    """The unit that the value is shown and answered in."""
    symbol: str | None = None
    """LaTeX for the worked solution."""
    note: str = ""
    """What the step does, for the worked solution."""
    round: Annotated[Number, Field(gt=0)] | None = None
    """Rounds to a multiple of this. Later steps use the rounded value."""
    reading: Scalar | None = None
    """How closely it can be read off a figure or table: 3%, 0.5 m, or 0 for a count."""
    plausible: tuple[Number, Number] | None = None
    """A student's value outside this range earns no follow-through."""


class ColumnForm(Form):
    short_key = "unit"

    unit: Scalar = ""
    symbol: str | None = None
    """LaTeX for its heading and for the worked solution."""
    heading: Scalar = ""
    """Markdown to print above it, in place of its symbol."""


class TableForm(Form):
    title: Scalar = ""
    columns: Annotated[dict[str, ColumnForm | None], Field(min_length=2, max_length=30)]
    """A list of names, or each name with its unit. A row is found by the first."""
    rows: Annotated[list[list[Scalar]], Field(min_length=1, max_length=MAX_LIST)]
    across: Annotated[dict[str, ColumnForm | None], Field(min_length=1, max_length=1)] | None = None
    """In a two-way table: the name, or the name with its unit, of what the other columns' names are values of."""
    interpolate: bool = True
    """Whether a number between two rows may be looked up."""
    print: bool = True
    """False keeps it off the paper, as for a table that only makes the data."""

    @field_validator("across", mode="before", json_schema_input_type=str | dict[str, ColumnForm | None] | None)
    @classmethod
    def _across(cls, across: Any) -> Any:
        return {across: None} if isinstance(across, str) else across

    @field_validator("columns", mode="before", json_schema_input_type=list[Scalar] | dict[str, ColumnForm | None])
    @classmethod
    def _columns(cls, columns: Any) -> Any:
        if isinstance(columns, list) and len(set(map(str, columns))) < len(columns):
            raise ValueError("has a name twice")
        return as_mapping(columns)


class CaseForm(AnyPartForm):
    when: str | None = None
    """The draws that have this case. The last case needs none."""


class PartOrCasesForm(AnyPartForm):
    cases: Annotated[list[CaseForm], Field(min_length=2, max_length=12)] | None = None
    """In place of all but `marks` and `needs`: parts, of which a paper has the first whose `when` holds."""
    needs: Letters = Field(default=[])
    """The parts that its wording rests on, as "Hence find" does. An exam cannot take it without them."""


class ExampleForm(Form):
    name: Scalar = ""
    given: dict[str, Any] = Field(default_factory=dict)
    """Values of params or steps, in their declared units."""
    expect: Annotated[dict[str, Any], Field(min_length=1)]
    """Values of steps, worked out independently."""
    tolerance: Scalar = ""
    """How closely they must hold: a share such as 1%, or an amount. The default is 0.1%."""


class QuestionForm(Form):
    title: Scalar
    topic: Scalar
    keywords: Annotated[list[Scalar], BeforeValidator(one_or_several, json_schema_input_type=str | list[Scalar])] = (
        Field(default=[])
    )
    """Other words that `qgen list` should find it by."""
    minutes: Annotated[Number, Field(gt=0)] | None = None
    params: dict[str, ParamForm] = Field(default_factory=dict)
    steps: dict[str, StepForm] = Field(default_factory=dict)
    variables: Variables = Field(default_factory=dict)
    """The letters in formulas: a list, or each with the range on which answers are compared."""
    imaginary: Literal["i", "j"] | None = None
    """The letter for the square root of -1, in a question on complex numbers."""
    formulas: dict[str, FormulaText] = Field(default_factory=dict)
    """Formulas in the variables and the drawn values, for text to print and for steps and keys to use."""
    require: list[str] = Field(default=[])
    """Conditions that every draw must meet."""
    text: str
    """Markdown with $LaTeX$. {{ name }} prints a value with its unit."""
    figure: Any = None
    """An image file beside the question, {kind: ...} with its arguments, or a list of these."""
    tables: Annotated[
        dict[str, TableForm | None],
        BeforeValidator(as_mapping, json_schema_input_type=list[str] | dict[str, TableForm | None]),
    ] = Field(default_factory=dict)
    """The question's own tables by name, and the names of qgen's tables to print at the end of the paper."""
    parts: Annotated[list[PartOrCasesForm], Field(min_length=1, max_length=26)]
    examples: list[ExampleForm] = Field(default=[])

    @property
    def every_part(self) -> list[tuple[Route, AnyPartForm]]:
        """Each part or, where it has cases, each of those, with the way to it in the file."""
        found: list[tuple[Route, AnyPartForm]] = []
        for index, part in enumerate(self.parts):
            cases = [(("parts", index, "cases", number), case) for number, case in enumerate(part.cases or [])]
            found += cases or [(("parts", index), part)]
        return found

    @classmethod
    def advice_on(cls, route: Route) -> str:
        if route[0] == "parts" and route[2:3] == ("cases",):
            route = (*route[:2], *route[4:])
        return advice_for(str(route[-1]), str(route[0]) if route[1:] else "") if len(route) <= 3 else ""
