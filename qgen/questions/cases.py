"""Parts that depend on the draw: each way in which their `cases` can fall, and what the paper then prints."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import reduce
from itertools import product
from math import prod
from typing import Any

from qgen.authoring.scope import Scope
from qgen.authoring.text import Text
from qgen.errors import QgenError
from qgen.model.part import Part
from qgen.questions.parts_reader import read_part
from qgen.questions.question_form import PartOrCasesForm
from qgen.solver.draw import Condition
from qgen.solver.evaluation import Undefined
from qgen.solver.graph import Formula, Graph
from qgen.solver.syntax import Node

_MOST_WAYS = 256

Cases = list[tuple[Formula | None, Part]]
"""One part's cases, each with its `when`."""


@dataclass(frozen=True)
class Way:
    """The parts of the draws that agree in all that the cases test."""

    parts: tuple[Part, ...]
    facts: Mapping[Node, str | bool]
    """The value that each tested name, or each comparison of numbers, has in those draws."""
    known: Mapping[str, Any]
    """The values of the names, and of the steps that need nothing else."""

    def outcome(self, test: Formula) -> bool | None:
        """Whether a condition holds in those draws. None where that depends on something else."""
        if test.tree in self.facts:
            return bool(self.facts[test.tree])
        return bool(test(self.known)) if test.names <= self.known.keys() else None

    def shown_by(self, text: Text) -> frozenset[str]:
        """The values that the text prints, outside any `if` that those draws do not take."""
        if not text.tested & self.known.keys():
            return text.shown
        from qgen.authoring.jinja_text import names_printed

        printed = names_printed(text.source, self.known)
        return text.shown & printed.union(*(text.formulas.get(name, ()) for name in printed))


def read_cases(index: int, form: PartOrCasesForm, scope: Scope, graph: Graph) -> Cases:
    """A part with no `cases` is its own only case."""
    route = ("parts", index)
    if form.cases is None:
        return [(None, read_part(route, form, scope, graph))]
    for key in sorted(form.model_fields_set - {"marks", "needs", "cases"}):
        cause = f"a part with 'cases' has only 'marks' and 'needs' beside them. Put '{key}' in each case."
        raise QgenError(cause, scope.file.place(*route, key))
    cases: Cases = []
    for number, case in enumerate(form.cases):
        here = (*route, "cases", number)
        if case.when is None and number < len(form.cases) - 1:
            raise QgenError("'when' is missing. Only the last case may go without it.", scope.file.place(*here))
        when = None if case.when is None else scope.condition(case.when, scope.file.place(*here, "when")).formula
        part = read_part(here, case.model_copy(update={"marks": case.marks or form.marks}), scope, graph)
        marks = form.marks or (cases[0][1] if cases else part).marks
        if part.marks != marks:
            raise QgenError(f"every case must have the same marks, but this has {part.marks}, not {marks}.", part.place)
        cases.append((when, replace(part, case=number + 1)))
    return cases


def ways_of(parts: Sequence[Cases], scope: Scope, graph: Graph) -> list[Way]:
    """A question with no cases has one way. Each part takes its first case whose `when` holds."""
    tests = [when for cases in parts for when, _ in cases if when]
    tested = {node: values for test in tests for node, values in _tested(test, scope, graph)}
    if prod(map(len, tested.values())) > _MOST_WAYS:
        raise QgenError(f"the cases can fall in over {_MOST_WAYS} ways. Let them test fewer things.", tests[0].place)
    ways = []
    for values in product(*tested.values()):
        facts = dict(zip(tested, values, strict=True))
        way = Way((), facts, _known(facts, graph))
        taken = [next((part for when, part in cases if when is None or way.outcome(when)), None) for cases in parts]
        if all(taken):
            ways.append(replace(way, parts=tuple(filter(None, taken))))
    for _, part in (case for cases in parts for case in cases):
        if not any(part in way.parts for way in ways):
            raise QgenError("no draw can come to this case. Correct its 'when', or that of one before it.", part.place)
    return sorted(ways, key=lambda way: [part.case for part in way.parts])


def condition_of(ways: Sequence[Way], test: Formula) -> Condition:
    """What holds in the draws of these ways, and in no others. `test` is any `when`, and lends it a place."""

    def fact(node: Node, value: str | bool) -> Node:
        if isinstance(value, str):
            return Node("==", (node, Node("word", text=value)))
        return node if value else Node("not", (node,))

    each = [reduce(lambda a, b: Node("and", (a, b)), (fact(*pair) for pair in way.facts.items())) for way in ways]
    return Condition("when", replace(test, tree=Node("call", (Node("list", tuple(each)),), "any")))


def _tested(test: Formula, scope: Scope, graph: Graph) -> Iterator[tuple[Node, Sequence[str | bool]]]:
    """The words and truths that settle a `when`, each with its possible values. Failing that, the whole condition."""
    params = (test.names - graph.steps.keys()) | graph.leading_to(test.names).inputs
    for names in (params, test.names):
        kinds = {name: scope.kinds.get(name) for name in sorted(names)}
        if kinds and all(
            kind and kind.base != "number" and not (kind.is_list or kind.is_open) for kind in kinds.values()
        ):
            for name in kinds:
                yield Node("name", text=name), sorted(scope.kinds[name].words) or [True, False]
            return
    yield test.tree, [True, False]


def _known(facts: Mapping[Node, str | bool], graph: Graph) -> dict[str, Any]:
    known: dict[str, Any] = {node.text: value for node, value in facts.items() if node.op == "name"}
    for name, step in graph.steps.items():
        if step.formula.tree in facts:
            known.setdefault(name, facts[step.formula.tree])
        elif name not in known and step.formula.names <= known.keys():
            with suppress(Undefined):
                known[name] = step.value(known)
    return known
