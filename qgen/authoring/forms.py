"""Checks a YAML file against a pydantic form, and words its faults for the lecturer."""

import re
from decimal import Decimal
from difflib import SequenceMatcher
from typing import Annotated, Any, ClassVar, TypeVar, get_args

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    WithJsonSchema,
    model_validator,
)
from pydantic_core import ErrorDetails

from qgen.authoring.yaml_file import Route, YamlFile
from qgen.errors import QgenError, suggest

NULL_ADVICE = "YAML reads null, ~ or an empty entry as nothing at all. Put the word in quotes, as in 'null'."


def _sane(number: Decimal) -> Decimal:
    if number and not -100 < number.adjusted() < 100:
        raise ValueError("is too large or too small")
    return number


Number = Annotated[Decimal, AfterValidator(_sane), WithJsonSchema({"type": ["number", "string"]})]
Marks = Annotated[Decimal, Field(gt=0, le=10_000, decimal_places=2), WithJsonSchema({"type": "number"})]
Share = Annotated[Decimal, Field(ge=0, le=1, decimal_places=4), WithJsonSchema({"type": "number", "maximum": 1})]
Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
"""Text that an editor's YAML parser might take for a number."""


def one_or_several(value: Any) -> Any:
    """For a key that takes a list: a single piece of text is a list of one."""
    return [value] if isinstance(value, str) else value


def _letters(letters: Any) -> Any:
    """`c`, `(C)` and `a, c` are letters of parts too."""
    listed = letters.split(",") if isinstance(letters, str) else letters
    if not isinstance(listed, list) or not all(isinstance(letter, str) for letter in listed):
        return letters
    listed = [letter.strip("() ").lower() for letter in listed]
    if not all(re.fullmatch("[a-z]", letter) for letter in listed):
        raise ValueError("must list the letters of parts one by one, as in [a, b, d]")
    return listed


Letters = Annotated[list[str], BeforeValidator(_letters, json_schema_input_type=str | list[str])]


class Form(BaseModel):
    """A mapping in a user's file. A key with nothing after it counts as left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
    short_key: ClassVar[str] = ""
    """The key that a single piece of text stands for, in forms that have a short way."""

    @model_validator(mode="before")
    @classmethod
    def _tidy(cls, data: Any) -> Any:
        if isinstance(data, dict):
            return {key: value for key, value in data.items() if value is not None or key not in cls.known_keys()}
        return {cls.short_key: data} if cls.short_key and isinstance(data, str) else data

    @classmethod
    def __get_pydantic_json_schema__(cls, core_schema: Any, handler: Any) -> Any:
        schema = handler(core_schema)
        if cls.short_key:
            handler.resolve_ref_schema(schema)["type"] = ["object", "string", "number"]
        return schema

    @classmethod
    def advice_on(cls, route: Route) -> str:
        """What to write in place of the unknown key at the end of the route, where its purpose can be told."""
        return ""

    @classmethod
    def known_keys(cls) -> list[str]:
        return [field.alias or name for name, field in cls.model_fields.items()]


FormT = TypeVar("FormT", bound=Form)
_WANTED = {
    "string_type": "text",
    "dict_type": "a mapping of names to values, such as {n: ...}",
    "model_type": "a mapping of keys to values",
    "list_type": "a list, such as [a, b]",
    "tuple_type": "a list, such as [1, 2]",
    "decimal_parsing": "a number with a decimal point and no unit",
    "decimal_type": "a number",
    "finite_number": "a number",
    "int_parsing": "a whole number",
    "int_type": "a whole number",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
}


def validate(form: type[FormT], file: YamlFile) -> FormT:
    try:
        return form.model_validate(file.data)
    except ValidationError as failure:
        raise _worded(_causes(failure)[0], form, file) from None


def form_faults(form: type[Form], file: YamlFile) -> list[tuple[Route, QgenError]]:
    """Every fault that `validate` could raise, each with the way to it."""
    try:
        form.model_validate(file.data)
    except ValidationError as failure:
        return [(error["loc"], _worded(error, form, file)) for error in _causes(failure)]
    return []


def _causes(failure: ValidationError) -> list[ErrorDetails]:
    """Unknown keys come first. A misspelt key is also a missing one, and the misspelling is the cause."""
    unknown = [error for error in failure.errors() if error["type"] == "extra_forbidden"]

    def is_misspelt(missing: Route) -> bool:
        beside = (str(error["loc"][-1]) for error in unknown if error["loc"][:-1] == missing[:-1])
        return any(_misspelling(key, [str(missing[-1])]) for key in beside)

    others = (error for error in failure.errors() if error["type"] != "extra_forbidden")
    return [*unknown, *(error for error in others if error["type"] != "missing" or not is_misspelt(error["loc"]))]


def _worded(error: ErrorDetails, form: type[Form], file: YamlFile) -> QgenError:
    route, kind = error["loc"], error["type"]
    key = next((step for step in reversed(route) if isinstance(step, str)), None)
    subject = f"'{key}'" if key else "the file"
    if kind == "extra_forbidden":
        valid = _form_at(form, route[:-1]).known_keys()
        if advice := form.advice_on(route):
            cause = f"qgen has no key {subject} here. {advice}"
        else:
            hint = _misspelling(str(key), valid) or f" The keys here are: {', '.join(valid)}."
            cause = f"unknown key {subject}.{hint}"
    elif kind == "missing":
        cause = f"{subject} is missing. Add it." if isinstance(route[-1], str) else f"{subject} needs two entries."
    elif kind == "model_type" and route[:1] == ("params",):
        cause = f"{subject} must say how it is drawn, as in {{value: 4, unit: s}} or {{range: [2, 6], step: 1}}."
    elif kind == "string_type" and error["input"] is None:
        cause = f"an entry of {subject} is missing. {NULL_ADVICE}"
    elif kind == "too_long" and key in ("range", "plausible", "between"):
        cause = f"{subject} needs two numbers. Write each with no comma in it, as in [1500, 2500] or [0.5, 1.5]."
    elif kind in _WANTED:
        found = f", not '{error['input'][:40]}'" if isinstance(error["input"], str) else ""
        cause = f"{subject} must be {_WANTED[kind]}{found}."
    else:
        said = re.sub(r"^(Value error,|Input|Decimal input|List|Tuple|String|Dictionary) ", "", error["msg"])
        cause = f"{subject} {said.replace(' after validation', '')}."
    return QgenError(cause, file.place(*route))


def _misspelling(key: str, valid: list[str]) -> str:
    """A suggestion only where the key is a slip of the fingers: `mask` for `marks`, but not `remarks_shown`."""
    return suggest(key, (name for name in valid if SequenceMatcher(None, key.casefold(), name).ratio() >= 0.75))


def _form_at(form: type[Form], route: Route) -> type[Form]:
    is_named = False  # whether the next key is a name of the user's own, such as a step's
    for step in route:
        if is_named or isinstance(step, int):
            is_named = False
            continue
        annotation = next(f.annotation for name, f in form.model_fields.items() if (f.alias or name) == step)
        is_named = getattr(annotation, "__origin__", None) is dict
        form = _forms_in(annotation)[0]
    return form


def _forms_in(annotation: Any) -> list[type[Form]]:
    if isinstance(annotation, type) and issubclass(annotation, Form):
        return [annotation]
    return [form for inner in get_args(annotation) for form in _forms_in(inner)]
