"""The dependency graph: steps in an order in which each can be worked out from those before it."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import Any

from qgen.errors import Place, QgenError
from qgen.solver.evaluation import Undefined, Values, compiled, evaluator, sides_of
from qgen.solver.functions import Function
from qgen.solver.kinds import shape_of_value
from qgen.solver.quantity import to_multiple
from qgen.solver.roots import all_roots, how_many
from qgen.solver.syntax import Node
from qgen.solver.units import Unit


@dataclass(frozen=True)
class Margin:
    """A share of a value, or an amount in SI."""

    size: float
    is_relative: bool

    def of(self, value: float) -> float:
        return self.size * abs(value) if self.is_relative else self.size


@dataclass(frozen=True, eq=False)
class Formula:
    """An expression, with the place where it was written."""

    tree: Node
    functions: Mapping[str, Function]
    place: Place
    with_algebra: Node | None = None
    """Where `tree` was worked out from calculus on a named formula: what it was worked out from."""

    @cached_property
    def names(self) -> frozenset[str]:
        return self.tree.names

    @cached_property
    def exact_calls(self) -> list[Node]:
        """Its calls to functions of whole numbers."""
        return [node for node in self.tree.walk() if node.op == "call" and self.functions[node.text].is_exact]

    @cached_property
    def evaluate(self) -> Callable[[Values], Any]:
        return evaluator(self.tree, self.functions)

    @cached_property
    def evaluate_smoothly(self) -> Callable[[Values], Any]:
        return evaluator(self.tree, self.functions, smooth=True)

    def __call__(self, values: Values) -> Any:
        try:
            return self.evaluate(values)
        except Undefined as error:
            raise error.at(self.place) from None


@dataclass(frozen=True, eq=False)
class Step:
    name: str
    formula: Formula
    unit: Unit
    rounding: Decimal | None = None
    reading: Margin | None = None
    plausible: tuple[float, float] | None = None
    has_usual_band: bool = False
    """True in a question of format 1, where no answer is exact and none may be finer than its `round`."""
    significant_figures: int | None = None
    """Those that the paper asks for in the working that leads to it, where it names a number."""
    whole: Formula | None = None
    """For a list that only gathers a step for each of its entries: its formula as it was written."""

    @cached_property
    def as_written(self) -> "Step":
        return replace(self, formula=self.whole, whole=None) if self.whole else self

    def value(self, values: Values) -> Any:
        value = self.formula(values)
        if (rounding := self.rounding) is None:
            return value
        try:
            return each(lambda x: float(to_multiple(x / self.unit.factor, rounding)) * self.unit.factor, value)
        except ArithmeticError:
            raise Undefined("the result is too large to round.", self.formula.place) from None

    def refuse_other_shape(self, values: Values) -> None:
        """Its entries were counted before any draw, so a list of another length would lose some unseen."""
        if self.whole and shape_of_value(self.whole(values)) != shape_of_value(values[self.name]):
            raise Undefined("it must have as many entries in every draw, since each is marked.", self.formula.place)

    def refuse_several_roots(self, values: Values) -> None:
        """Working out a `solve` step stops at the first root. This looks for others, which takes much longer."""
        tree = self.formula.tree
        if tree.op == "solve":
            left, right, low, high = (compiled(arg, self.formula.functions, False) for arg in tree.args)
            roots = all_roots(sides_of(self.name, left, right, values), low(values), high(values))
            if len(roots) > 1:
                listed = ", ".join(f"{root / self.unit.factor:.4g}" for root in roots[:4])
                raise Undefined(f"{how_many(len(roots))}: {self.name} = {listed}.", self.formula.place)


class Cycle(QgenError):
    """Steps that each need the other."""


def each(change: Callable[[Any], Any], value: Any) -> Any:
    """Apply `change` to a single value, or to every entry of a list or a matrix."""
    return tuple(each(change, entry) for entry in value) if isinstance(value, tuple) else change(value)


def in_order(formulas: Mapping[str, Formula]) -> list[str]:
    """The names as written, except that each comes after all that it uses."""
    uses = {name: [used for used in formulas if used in formula.names] for name, formula in formulas.items()}
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        raise Cycle(
            f"the steps form a cycle, each using the next: {' -> '.join(cycle)}. Work one of them out another way.",
            formulas[cycle[0]].place,
        ) from None
    ordered: dict[str, None] = {}
    pending = list(formulas)[::-1]
    while pending:
        if waiting := [used for used in uses[pending[-1]] if used not in ordered]:
            pending += waiting[::-1]
        else:
            ordered[pending.pop()] = None
    return list(ordered)


@dataclass(frozen=True, eq=False)
class Graph:
    """Steps in working order. Any name that they use and do not define is an input."""

    steps: Mapping[str, Step]
    _narrowed: dict[Any, "Graph"] = field(default_factory=dict, repr=False)

    @staticmethod
    def of(steps: Iterable[Step]) -> "Graph":
        by_name = {step.name: step for step in steps}
        return Graph({name: by_name[name] for name in in_order({n: s.formula for n, s in by_name.items()})})

    @cached_property
    def inputs(self) -> frozenset[str]:
        return frozenset(name for step in self.steps.values() for name in step.formula.names).difference(self.steps)

    @cached_property
    def exact_steps(self) -> frozenset[str]:
        """The steps that call a function of whole numbers, or lead into one. Nobody takes 4913 for 4910 in `mod`."""
        names: set[str] = set()
        for name, step in self.steps.items():
            for call in step.formula.exact_calls:
                names |= {name, *self.leading_to(call.names).steps}
        return frozenset(names)

    def leading_to(self, targets: Iterable[str], known: Iterable[str] = ()) -> "Graph":
        """The steps that it takes to work out `targets` when the `known` names have values already.

        For A = B * L, V = A * H and W = V * gamma, the target W with A known takes the steps V and W.
        """
        key = wanted, have = frozenset(targets), frozenset(known)
        if key not in self._narrowed:
            needed = set(wanted - have)
            for name in reversed(list(self.steps)):
                if name in needed:
                    needed |= self.steps[name].formula.names - have
            steps = {name: step for name, step in self.steps.items() if name in needed}
            # The same steps are one graph however they were asked for, so that all that is kept about them is shared.
            self._narrowed[key] = self._narrowed.setdefault(frozenset(steps), Graph(steps))
        return self._narrowed[key]

    def following(self, source: str) -> Collection[Step]:
        """The steps that depend on `source`, however indirectly."""
        if source not in self._narrowed:
            reached: dict[str, Step] = {}
            for name, step in self.steps.items():
                if source in step.formula.names or not step.formula.names.isdisjoint(reached):
                    reached[name] = step
            self._narrowed[source] = Graph(reached)
        return self._narrowed[source].steps.values()

    def replacing(self, steps: tuple[Step, ...]) -> "Graph":
        """The graph with these steps in place of those of the same names."""
        if steps not in self._narrowed:
            self._narrowed[steps] = Graph.of([*self.steps.values(), *steps])
        return self._narrowed[steps]

    def solve(self, inputs: Values, adjust: Callable[[Step, Any], Any] | None = None) -> dict[str, Any]:
        """The inputs and every step's value. `adjust` may change each value before later steps use it."""
        values = dict(inputs)
        for name, step in self.steps.items():
            value = step.value(values)
            values[name] = adjust(step, value) if adjust else value
        return values
