"""Works out one question."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgen.api import StrPath
from qgen.arithmetic import in_standard_context
from qgen.authoring.scope import placed, read_written
from qgen.checks.misread_files import misread_files
from qgen.errors import Place, QgenError
from qgen.exam.loading import load_question
from qgen.exam.real_data import contradictions, stale_readings
from qgen.model.variant import Variant
from qgen.questions.drawing import draw_with
from qgen.render.maths.solution_text import solution_text
from qgen.solver.draw import Dice, Written, in_unit


@dataclass(frozen=True)
class SolvedValue:
    value: Any
    """An unrounded number in `unit`, a word, a truth, or a tuple of one of those."""
    unit: str


@dataclass(frozen=True)
class SolvedPart:
    part: str
    marks: float
    answer: str
    """What a student would type for full marks."""
    unit: str
    low: float | None
    high: float | None


@dataclass(frozen=True)
class Solved:
    question: str
    seed: str
    values: dict[str, SolvedValue]
    parts: tuple[SolvedPart, ...]
    text: str
    """The question and its worked solution."""
    warnings: tuple[str, ...]


@in_standard_context
def solve(question: StrPath, values: Mapping[str, object] | None = None, *, seed: str = "1") -> Solved:
    """Solve a bank id or a path. `values` sets params or steps, in their own units, even outside their ranges."""
    variant, warnings = variant_of(question, values or {}, seed)
    read = variant.question
    parts = []
    for part, key in zip(read.parts, variant.keys, strict=True):
        low, high = (float(key.band.low), float(key.band.high)) if key.band else (None, None)
        unit = part.answer.unit.text if part.answer else ""
        parts.append(SolvedPart(part.letter, float(part.marks), key.answer, unit, low, high))
    found = {
        name: SolvedValue(in_unit(variant.values[name], unit), unit.text)
        for name, unit in read.units.items()
        if name.isidentifier()
    }
    return Solved(read.id, seed, found, tuple(parts), solution_text(variant), warnings)


def _as_text(value: object, depth: int) -> object:
    """Lists of text, from Python's lists or from `1, 2` or `[[1, 2], [3, 4]]`. A matrix is 2 deep."""
    if isinstance(value, list | tuple):
        return [_as_text(entry, 0) for entry in value]
    if not depth:
        return str(value)
    pieces = re.split(r"\]\s*,?\s*\[|;" if depth == 2 else ",", str(value).strip("[] "))
    return [_as_text(piece.strip(), depth - 1) for piece in pieces]


def variant_of(question: StrPath, values: Mapping[str, object], seed: str) -> tuple[Variant, tuple[str, ...]]:
    """The draw for this seed with these values set, and a warning if no student could be given it."""
    read = load_question(str(question))
    for fault in misread_files(read):
        raise fault
    fixed: dict[str, Written] = {}
    for name, value in values.items():
        raw = _as_text(value, len(read.kinds[name].shape) if name in read.kinds else 0)
        with placed(Place(read.source.file, what=f"--set {name}")):
            fixed[name] = read_written(name, raw, read.kinds, read.units)
    variant, flaw = draw_with(read, Dice(seed, "", read.id), fixed)
    warnings = [QgenError(f"no paper would have these values: {flaw.reason}.", flaw.place)] if flaw else []
    warnings += contradictions(variant)
    warnings += stale_readings(read, fixed)
    return variant, tuple(map(str, warnings))
