"""Describes a kind of drawing from its dataclass, for editors and for the manual."""

import ast
import dataclasses
import inspect
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Literal, get_args, get_origin, get_type_hints

from qgen.authoring.figure import Arg, unwrapped
from qgen.solver.quantity import Quantity
from qgen.solver.units import parse_unit


@dataclass(frozen=True)
class Argument:
    name: str
    is_required: bool
    is_list: bool
    takes: str
    about: str
    entry: "Description | None"
    """Where its value is a mapping, the keys of that."""


@dataclass(frozen=True)
class Description:
    about: str
    keys: tuple[Argument, ...]


def describe(form: Any) -> Description:
    hints, notes = get_type_hints(form, include_extras=True), attribute_notes(form)
    keys = []
    for field in dataclasses.fields(form):
        hint, arg = unwrapped(hints[field.name], None)
        if is_list := get_origin(hint) is tuple:
            hint, arg = unwrapped(get_args(hint)[0], arg)
        entry = describe(hint) if hint is not Quantity and dataclasses.is_dataclass(hint) else None
        takes = "a mapping" if entry else _takes(hint, arg)
        keys.append(
            Argument(field.name, field.default is dataclasses.MISSING, is_list, takes, notes.get(field.name, ""), entry)
        )
    return Description(notes[""], tuple(keys))


def _takes(hint: Any, arg: Arg | None) -> str:
    if hint is str:
        return "text" if arg is None or arg.printed else "text, for the scheme only"
    if hint is bool:
        return "true, false or a condition"
    if get_origin(hint) is Literal:
        return " or ".join(f"`{word}`" for word in get_args(hint))
    arg = arg or Arg()
    kind = "any quantity" if arg.unit is None else "an angle" if arg.unit == "deg" else parse_unit(arg.unit).dimension
    return f"{kind}{', printed' * arg.printed}"


def attribute_notes(form: type) -> dict[str, str]:
    """The docstring under each field, and under "" the class's own."""
    notes = {}
    for base in (base for base in reversed(form.__mro__) if base.__module__.startswith("qgen.")):
        definition = ast.parse(inspect.getsource(base)).body[0]
        assert isinstance(definition, ast.ClassDef)
        notes[""] = ast.get_docstring(definition) or ""
        for statement, after in pairwise(definition.body):
            match statement, after:
                case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(note))):
                    notes[name] = note
    return {name: " ".join(note.split()) for name, note in notes.items()}
