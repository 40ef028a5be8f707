"""Loads questions with every kind of figure at hand, and narrows one for an exam by its `require` and `set`."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from qgen.authoring.scope import Scope, placed, read_written
from qgen.authoring.yaml_file import parse_yaml
from qgen.errors import Place, QgenError
from qgen.exam.real_data import stale_readings, unmet_conditions, with_readings
from qgen.figures.registry import figure_kinds
from qgen.model.question import Question, Source
from qgen.questions.bank import find_question, is_in_bank
from qgen.questions.reader import question_file_faults, read_question_file, read_question_source
from qgen.solver.draw import Param, Written, in_si, with_lengths
from qgen.solver.entries import with_entries_given
from qgen.solver.glossary import DIALECTS, Glossary


def load_question(reference: str | Path, folder: Path = Path(), parts: Sequence[str] = ()) -> Question:
    """A question by its bank id, or by a path from `folder`. With `parts`, it has only those."""
    path = find_question(str(reference), folder)
    return _from_bank(path, tuple(parts)) if is_in_bank(str(path)) else read_question_file(path, figure_kinds(), parts)


@lru_cache(maxsize=512)
def _from_bank(path: Path, parts: tuple[str, ...]) -> Question:
    """The bank changes only with an upgrade, so a process reads each of its questions once."""
    return read_question_file(path, figure_kinds(), parts)


def faults_in_file(reference: str) -> list[QgenError]:
    """All that keeps a question from loading. It raises if the file cannot be found, or read as YAML."""
    return question_file_faults(find_question(reference, Path()), figure_kinds())


def load_source(source: Source) -> Question:
    question = read_question_source(source, figure_kinds())
    require, values, set_aside = narrowing_of(question)
    return narrowed(question, require, values, Place(source.file), set_aside)


def narrowed(
    question: Question,
    require: Sequence[str],
    values: Mapping[str, Any],
    place: Place,
    set_aside: Sequence[str] | None = None,
) -> Question:
    """The question with more conditions on its draws, and with these values fixed. Its source remembers both.

    It loses those of its own conditions that the values cannot meet. A record knows which, and gives `set_aside`.
    """
    if not require and not values:
        return question
    source = question.source
    glossary = Glossary(DIALECTS[source.version], dict(source.units))
    file, tables = parse_yaml(source.text, source.file), dict(question.own_tables)
    scope = Scope(file, glossary, dict(question.kinds), dict(question.units), tables=tables)
    conditions = [scope.condition(text, replace(place, what=f"require for {source.name}")) for text in require]
    with placed(place := replace(place, what=f"set for {source.name}")):
        given = {
            name: read_written(name, value, question.kinds, question.units, glossary.unit)
            for name, value in values.items()
        }
        question = _with_values(question, given, place)
    if set_aside is None:
        set_aside = unmet_conditions(question, values, conditions) if values else []
    own = (condition for condition in question.conditions if condition.text not in set_aside)
    narrowing = {"require": list(require), "set": values} | ({"set_aside": list(set_aside)} if set_aside else {})
    source = replace(source, narrowing=json.dumps(narrowing, sort_keys=True), units=dict(glossary.definitions))
    return replace(question, source=source, conditions=(*own, *conditions))


def _with_values(question: Question, given: Mapping[str, Written], place: Place) -> Question:
    """A step that makes the paper's data becomes a fixed param, which a draw takes in place of working it out."""
    readings = {name for name in given if name in question.read_off and not question.kinds[name].is_list}
    for name in given:
        if name not in readings and any(name in own.working.steps for own in question.as_set):
            printed = ", ".join(name for name in question.kinds if name in question.shown)
            raise QgenError(
                f"'{name}' is worked out by the students, so it cannot be set. Limit it with 'require', or set what "
                f"the paper prints: {printed}."
            )
    for fault in stale_readings(question, given):
        raise fault
    data = {name: value for name, value in given.items() if name not in readings}
    params = dict(question.params)
    for name, written in with_lengths(question.params, with_entries_given(question.graph, data)).items():
        param = params.get(name) or Param(name, (), question.units[name], question.kinds[name], place)
        params[name] = replace(param, options=(written,), count=None)
    question = replace(question, params=params)
    return with_readings(question, {name: in_si(given[name], question.units[name]) for name in readings})


def narrowing_of(question: Question) -> tuple[list[str], dict[str, Any], list[str]]:
    """The `require` and the `set` that its source remembers, and its own conditions that were set aside."""
    stored = json.loads(question.source.narrowing or "{}")
    return stored.get("require", []), stored.get("set", {}), stored.get("set_aside", [])
