"""JSON Schemas of the question and exam files, with which an editor can complete and check keys."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from qgen.authoring.forms import Form
from qgen.exam.exam_form import ExamForm
from qgen.figures.description import Description, attribute_notes, describe
from qgen.figures.registry import figure_kinds
from qgen.questions.question_form import QuestionForm

Json = dict[str, Any]
_SCALAR = {"type": ["string", "number", "boolean"]}


def json_schemas() -> dict[str, Json]:
    question = _schema(QuestionForm, "qgen question")
    question["$defs"]["Figure"] = {"anyOf": [{"type": "string"}, _image(), *_drawings()]}
    one = {"$ref": "#/$defs/Figure"}
    question["properties"]["figure"] |= {"anyOf": [one, {"type": "array", "items": one}, {"type": "null"}]}
    return {"question": question, "exam": _schema(ExamForm, "qgen exam")}


def _schema(form: type[Form], title: str) -> Json:
    schema = form.model_json_schema(schema_generator=_WithNotes)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": title}


class _WithNotes(GenerateJsonSchema):
    """Describes each key by the docstring under it. Pydantic can, but would parse their source for every command."""

    def model_schema(self, schema: Any) -> Json:
        described, notes = super().model_schema(schema), attribute_notes(schema["cls"])
        for name, field in schema["cls"].model_fields.items():
            if name in notes:
                described["properties"][field.alias or name]["description"] = notes[name]
        return described


def _mapping(properties: Json, required: list[str]) -> Json:
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


def _image() -> Json:
    return _mapping({"image": {"type": "string"}, "width": _SCALAR, "caption": _SCALAR, "when": _SCALAR}, ["image"])


def _drawings() -> list[Json]:
    drawings = []
    for name, kind in figure_kinds().items():
        schema = _keys(describe(kind))
        schema["properties"] |= {"kind": {"const": name}, "caption": _SCALAR, "when": _SCALAR}
        drawings.append(schema | {"required": ["kind", *schema["required"]]})
    return drawings


def _keys(description: Description) -> Json:
    properties = {}
    for key in description.keys:
        one = _keys(key.entry) if key.entry else _SCALAR
        many = {"type": "array", "items": one}
        shape = one if not key.is_list else many if key.entry else {"anyOf": [many, {"type": "string"}]}
        properties[key.name] = {**shape, "description": f"{key.about} ({key.takes})".strip()}
    required = [key.name for key in description.keys if key.is_required]
    return _mapping(properties, required) | {"description": description.about}
