"""A question cut to some of its parts. What a dropped part asked for becomes working in the parts that rest on it."""

import math
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from string import ascii_lowercase

from qgen.authoring.asked import Asked
from qgen.authoring.scope import Scope
from qgen.authoring.yaml_file import YamlFile
from qgen.errors import QgenError
from qgen.model.part import Method, Part
from qgen.model.question import Question
from qgen.parts.numeric.answer_type import Numeric
from qgen.questions.cases import read_cases
from qgen.questions.question_form import QuestionForm
from qgen.solver.graph import Graph

_LEAST_CREDIT = Decimal("0.25")
"""A mistake that was all that its own part tested earns nothing there. In a later part, sound work follows it."""
_FUNCTIONS_IN_TABLE = {"corner-influence": {"corner_influence"}, "time-factor": {"time_factor", "consolidation_degree"}}


def read_asked(form: QuestionForm, file: YamlFile, parts: Sequence[str]) -> Asked:
    """No `parts` means all. A choice that lacks what one of them `needs` is refused."""
    every = tuple(ascii_lowercase[: len(form.parts)])
    needs = {letter: part.needs for letter, part in zip(every, form.parts, strict=True)}
    for index, letter in enumerate(every):
        if not set(needs[letter]) <= set(every) - {letter}:
            cause = f"'needs' lists the letters of other parts, and this question has {_listed(every)}."
            raise QgenError(cause, file.place("parts", index, "needs"))
    for letter in parts:
        if letter not in every:
            raise QgenError(f"'{form.title}' has no part ({letter}). Its parts are {_listed(every)}.")
    enough = set(parts)
    while more := {needed for letter in enough for needed in needs[letter]} - enough:
        enough |= more
    for letter in parts:
        for needed in sorted(set(needs[letter]) - set(parts)):
            cause = f"in '{form.title}', the wording of part ({letter}) rests on part ({needed})."
            raise QgenError(f"{cause} Write parts: {_listed(enough)}, or leave ({letter}) out.")
    return Asked(every, tuple(parts) or every)


def _listed(letters: Iterable[str]) -> str:
    return f"[{', '.join(sorted(letters))}]"


@dataclass(frozen=True)
class Cut:
    asked: Asked
    dropped: Mapping[str, Sequence[Part]]
    """By its letter in the file: each part that the paper lacks, or its cases."""
    symbols: Mapping[str, str]
    _with_methods: dict[Part, Part] = field(default_factory=dict)
    """A part is in several of a question's settings, and must be the same object in each."""

    def refuse_lost_data(self, parts: Sequence[Part], working: Graph, known: Collection[str]) -> None:
        """A dropped part's wording may give a value that a kept part needs. `working` is from all that either gives."""
        for letter, part in zip(self.asked.kept, parts, strict=True):
            needed = working.leading_to(part.asked_steps).inputs - set(known)
            for other, cases in self.dropped.items():
                for name in sorted(needed & _printed_by(cases)):
                    cause = f"part ({letter}) needs '{name}', which only part ({other}) prints."
                    raise QgenError(f"{cause} Write parts: {_listed([*self.asked.kept, other])}.")

    @property
    def lost_data(self) -> frozenset[str]:
        """The values that the dropped parts would print."""
        return _printed_by(part for cases in self.dropped.values() for part in cases)

    def with_methods(self, parts: tuple[Part, ...], working: Graph) -> tuple[Part, ...]:
        """Each part that asks for numbers takes on the mistakes and other methods of the dropped parts inside it."""
        for index, part in enumerate(parts):
            if part in self._with_methods:
                continue
            earlier = [name for other in parts[:index] for name in other.asked_steps]
            steps = working.leading_to(part.asked_steps, earlier).steps.keys()
            methods = list(part.methods)
            for letter, (dropped, *other_cases) in self.dropped.items():
                is_inside = letter < self.asked.kept[index] and not steps.isdisjoint(dropped.asked_steps)
                if is_inside and part.is_number and not other_cases:
                    methods += [
                        self._handed_on(method, dropped)
                        for method in dropped.methods
                        if not steps.isdisjoint(_changed_by(method)) and not _is_among(method, methods)
                    ]
            self._with_methods[part] = replace(part, methods=tuple(methods))
        return tuple(self._with_methods[part] for part in parts)

    def _handed_on(self, method: Method, dropped: Part) -> Method:
        """Its feedback was about the dropped part's answer, so it now begins with that answer's symbol."""
        feedback = method.feedback
        if feedback.source:
            symbols = ", ".join(self.symbols[name] for name in dropped.asked_steps)
            without_jinja = re.sub(r"\{(?=[{%#])", "{ ", symbols)
            feedback = replace(feedback, source=f"${without_jinja}$: {feedback.source}")
        return replace(method, credit=max(method.credit, _LEAST_CREDIT), feedback=feedback, is_handed_on=True)

    def with_tolerances(self, working: Graph) -> Graph:
        """An answer that had a tolerance of its own may be as far out now that it is working."""
        steps = dict(working.steps)
        for part in (part for cases in self.dropped.values() for part in cases):
            tolerance = part.answer_type.tolerance
            is_plain = isinstance(part.answer_type, Numeric) and not part.grid
            if is_plain and tolerance and part.answer and part.answer.name in steps and not part.answer.reading:
                steps[part.answer.name] = replace(
                    steps[part.answer.name], reading=tolerance if tolerance.size else None
                )
        return Graph(steps) if self.dropped else working

    def shortened(self, question: Question) -> Question:
        """The question with the minutes that its parts take, and without the tables that only the others needed."""
        if not self.dropped:
            return question
        dropped = [cases[0] for cases in self.dropped.values()]
        worked = question.working.leading_to(name for part in question.parts for name in part.asked_steps).steps
        undone = sum(part.marks for part in dropped if worked.keys().isdisjoint(part.asked_steps))
        whole = question.marks + sum(part.marks for part in dropped)
        minutes = question.minutes and Decimal(math.ceil(question.minutes * (whole - undone) / whole))
        return replace(question, minutes=minutes, tables=tuple(_tables_in_use(question, dropped)))


def read_cut(form: QuestionForm, scope: Scope, graph: Graph, symbols: Mapping[str, str]) -> Cut:
    """Reading a part may add names to its scope, so the dropped ones are read in a copy."""
    apart = replace(scope, kinds=dict(scope.kinds), units=dict(scope.units))
    dropped = {
        letter: [part for _, part in read_cases(index, form.parts[index], apart, graph)]
        for index, letter in enumerate(scope.asked.every)
        if letter not in scope.asked.kept
    }
    return Cut(scope.asked, dropped, symbols)


def _printed_by(parts: Iterable[Part]) -> frozenset[str]:
    return frozenset(name for part in parts for one in (*part.printed_texts, *part.figures) for name in one.shown)


def _changed_by(method: Method) -> set[str]:
    return {step.name for step in method.steps}


def _is_among(method: Method, others: Iterable[Method]) -> bool:
    return any(other.name == method.name and _changed_by(other) == _changed_by(method) for other in others)


def _tables_in_use(question: Question, dropped: Sequence[Part]) -> Iterable[str]:
    """One of qgen's tables stays while any wording speaks of a table, or unless only dropped parts look into it."""
    parts = [part for own in question.as_set for part in own.parts]
    if any(re.search(r"\btables?\b", text.source, re.I) for text in (question.text, *(part.ask for part in parts))):
        return question.tables
    still_called = {name for own in question.as_set for name in _called(own.working)}
    once_called = _called(question.graph.leading_to(name for part in dropped for name in part.asked_steps))
    return (
        name
        for name in question.tables
        if _FUNCTIONS_IN_TABLE[name] & still_called or not _FUNCTIONS_IN_TABLE[name] & once_called
    )


def _called(graph: Graph) -> set[str]:
    return {name for step in graph.steps.values() for name in step.formula.tree.calls}
