"""Every kind of drawing, by the name that question files use for it, and the arguments that kinds take."""

import importlib
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Protocol, TypeVar, dataclass_transform

from qgen.authoring.figure import Arg, Drawing
from qgen.authoring.scope import placed
from qgen.errors import QgenError
from qgen.figures import kinds
from qgen.figures.canvas import Canvas
from qgen.model.variant import Variant
from qgen.solver.quantity import Quantity

Length = Annotated[Quantity, Arg("m")]
"""A length that the drawing uses, and does not print."""
PrintedLength = Annotated[Quantity, Arg("m", printed=True)]
Angle = Annotated[Quantity, Arg("deg")]
PrintedAngle = Annotated[Quantity, Arg("deg", printed=True)]
Stress = Annotated[Quantity, Arg("kPa")]
Plain = Annotated[Quantity, Arg()]
SolutionText = Annotated[str, Arg(printed=False)]
"""Text that only the scheme shows, so it may hold answers."""


def need_positive(**lengths: Quantity) -> None:
    """Refuse any of these lengths that is not above zero, by the name of its key."""
    for name, length in lengths.items():
        if length.si <= 0:
            raise ValueError(f"'{name}' must be above zero")


def radians_within(name: str, angle: Quantity | None, low: float, high: float) -> float:
    """The angle in radians, or 0 if it is left out. It must lie from `low` to `high` degrees."""
    if angle is None:
        return 0.0
    if not low - 1e-9 <= math.degrees(angle.si) <= high + 1e-9:
        raise ValueError(f"'{name}' must be from {low}° to {high}°")
    return angle.si


class Figure(Protocol):
    def draw(self, solution: bool) -> Canvas:
        """The drawing for the paper or, with `solution`, for the scheme. A ValueError explains bad arguments."""


F = TypeVar("F", bound=type[Figure])
_MODULES = sorted(Path(kinds.__file__).parent.glob("[!_.]*.py"))
_KINDS: dict[str, type] = {}
_IN_SCHEME: set[type] = set()


@dataclass_transform(frozen_default=True)
def figure(name: str, *, in_scheme: bool = False) -> Callable[[F], F]:
    """Make a class a frozen dataclass, and a kind of drawing. Its name and its fields are then public for good.

    `in_scheme` is for drawings that students read or draw on: the scheme shows them with the work done.
    """

    def register(kind: F) -> F:
        _KINDS[name] = dataclass(frozen=True)(kind)
        if in_scheme:
            _IN_SCHEME.add(kind)
        return kind

    return register


class _Kinds(Mapping[str, type]):
    """Importing them all takes longer than solving a question, so one is looked for first in the modules' text."""

    def __getitem__(self, name: str) -> type:
        if name not in _KINDS:
            _import(path for path in _MODULES if f'@figure("{name}"' in path.read_text(encoding="utf-8"))
        if name not in _KINDS:
            _import(_MODULES)
        return _KINDS[name]

    def __iter__(self) -> Iterator[str]:
        _import(_MODULES)
        return iter(sorted(_KINDS))

    def __len__(self) -> int:
        return sum(1 for _ in self)


def _import(modules: Iterable[Path]) -> None:
    for path in modules:
        importlib.import_module(f"{kinds.__name__}.{path.stem}")


def figure_kinds() -> Mapping[str, type]:
    return _Kinds()


def paint(drawing: Drawing, variant: Variant, *, solution: bool = False) -> Canvas | None:
    """The drawing for one variant. None where the scheme has no use for it, and the arguments that kinds take."""
    with placed(drawing.place):
        try:
            made: Figure = drawing.make(variant.values, variant.printable)
            return made.draw(solution) if not solution or type(made) in _IN_SCHEME else None
        except (ValueError, ArithmeticError) as error:
            raise QgenError(f"it cannot be drawn: {error}.") from None
