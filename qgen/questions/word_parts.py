"""Reads the parts that are answered in words: one choice, several choices, or short text."""

import re
from dataclasses import replace

from qgen.errors import QgenError, suggest
from qgen.questions.forms import NULL_ADVICE
from qgen.questions.model import Part
from qgen.questions.question_form import PartForm
from qgen.questions.scope import Scope
from qgen.questions.yaml_file import Route
from qgen.solver.graph import Graph
from qgen.solver.kinds import Kind


def read_choice(part: Part, form: PartForm, scope: Scope, graph: Graph, route: Route) -> Part:
    part, options, answer = _with_choices(part, form, scope, route), form.choices or [], form.answer or ""
    if form.answer is None and "null" in options:
        raise QgenError(f"'answer' is missing. {NULL_ADVICE}")
    kind = scope.kinds.get(answer, Kind())
    if answer in graph.steps and kind.base == "word" and not kind.is_list:
        among_choices(kind, part)
        return replace(part, answer=graph.steps[answer])
    if answer not in options:
        hint = suggest(answer, [*options, *graph.steps])
        raise QgenError(f"'answer' must name a step that gives a word, or repeat one of the choices.{hint}")
    return replace(part, right_choice=options.index(answer))


def among_choices(kind: Kind, part: Part) -> None:
    """Refuse an answer that can be a word which is not offered."""
    if missing := sorted(kind.words - {choice.source for choice in part.choices}):
        raise QgenError(f"the answer can be '{missing[0]}', which is not among the choices. Add it.")


def read_several_choices(part: Part, form: PartForm, scope: Scope, graph: Graph, route: Route) -> Part:
    """The answer is a list of the right choices, or a step that lists a comparison for each choice."""
    part, options = _with_choices(part, form, scope, route), form.choices or []
    if isinstance(form.answer, str):
        tree = graph.steps[form.answer].formula.tree
        if tree.op != "list" or len(tree.args) != len(options):
            raise QgenError(f"'{form.answer}' must list {len(options)} comparisons, one for each choice, in [ ].")
        return replace(part, answer=graph.steps[form.answer])
    for answer in form.answer:
        if answer not in options:
            raise QgenError(f"'{answer}' is in 'answer', but is not one of the choices.{suggest(answer, options)}")
    right = frozenset(map(options.index, form.answer))
    if not 0 < len(right) < len(options):
        raise QgenError("some of the choices must be right and some wrong, or picking them all would earn full marks.")
    return replace(part, right_choices=right)


def _with_choices(part: Part, form: PartForm, scope: Scope, route: Route) -> Part:
    options = form.choices or []
    if len({option.strip() for option in options}) < len(options):
        raise QgenError("two of the choices are the same.")
    return replace(part, choices=tuple(scope.text(option, *route, "choices", i) for i, option in enumerate(options)))


def read_short_text(part: Part, form: PartForm, scope: Scope, graph: Graph, route: Route) -> Part:
    """Where the first phrase is just `{{ x }}`, and x is a step that gives a word, x is the part's answer."""
    phrases = tuple(scope.text(phrase, *route, "accept", i) for i, phrase in enumerate(form.accept or []))
    for phrase in phrases:
        if not phrase.source.strip() or re.search(r"\$.+\$", phrase.source):
            raise QgenError("write each phrase as a student would type it, with no LaTeX.", phrase.place)
        if any(scope.kinds[name].base == "number" and name in graph.steps for name in phrase.shown):
            raise QgenError("a worked-out number needs a band. Name its step under 'answer'.", phrase.place)
    alone = re.fullmatch(r"\{\{\s*(\w+)\s*\}\}", phrases[0].source.strip())
    is_worked_out = alone and alone[1] in graph.steps and scope.kinds[alone[1]].base == "word"
    if alone and is_worked_out and not scope.kinds[alone[1]].is_list:
        part = replace(part, answer=graph.steps[alone[1]])
    return replace(part, accept=phrases)
