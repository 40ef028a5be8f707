"""Keeps turns and radians apart. Both count as 1, so a formula that goes from one to the other needs its 2π."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from qgen.errors import QgenError
from qgen.solver.glossary import Glossary
from qgen.solver.lookup import Table
from qgen.solver.syntax import COMPARISONS, Node
from qgen.solver.unit_table import Measure
from qgen.solver.units import NO_UNIT, Unit

_TWO_PI = Node("*", (Node("number", text="2"), Node("name", text="pi")))
_KEEP_THEIR_UNIT = (
    *("abs", "mod", "min", "max", "sum", "mean", "cumsum", "median", "stdev", "quantile", "quartile"),
    *("linspace", "sort", "join", "norm", "transpose", "trace", "eigenvalues"),
)
_IN_RADIANS = (
    "a turn could count as 1 here, but is taken as 2π radians. "
    "For an angular speed write 2 * pi * N, or make it a step of its own in rad/s. "
    "To count turns, give the other value a unit per turn, such as mm/rev, or make the speed a step in Hz."
)


class _Unclear(Exception):
    """A turn could count as 1 or as 2π."""


@dataclass(frozen=True)
class Turns:
    """Checks the formulas of one question."""

    units: Mapping[str, Unit]
    glossary: Glossary
    tables: Mapping[str, Table]
    warn: Callable[[str], None]

    def settled(self, tree: Node, unit: Unit) -> Node:
        """The formula for a value in `unit`, with 2π put in where it only converts.

        With N in rpm, `N` for a step in rad/s becomes `2 * pi * N`. `N * t` is a count. `r * N` could be either, and
        is worked in radians, with a warning.
        """
        if tree.op == "solve":
            sides = self.settled(Node("==", tree.args[:2]), NO_UNIT).args
            return replace(tree, args=(*sides, *(self.settled(bound, unit) for bound in tree.args[2:])))
        try:
            return self._if_clear(tree, unit)
        except _Unclear:
            self.warn(_IN_RADIANS)
            return _times_two_pi(self._in_radians(tree), -float(unit.power_of("turn")))

    def _in_radians(self, node: Node) -> Node:
        """With every turn as 2π."""
        if node.op == "call" and node.text == "number":
            return self._settled_inside(node)
        if node.op in ("name", "unknown") or (node.op == "call" and node.text in ("quantity", "lookup")):
            return _times_two_pi(self._settled_inside(node), self._power(node, "turn"))
        return replace(node, args=tuple(map(self._in_radians, node.args)))

    def _if_clear(self, tree: Node, unit: Unit) -> Node:
        tree = self._settled_inside(tree)
        used = list(self._units_in(tree))
        has_turns = any(other.power_of("turn") for other in (unit, *used))
        numbers = [float(node.text) for node in _outside_units(tree) if node.op == "number"]
        if has_turns and 60 in numbers and tree.op in ("*", "/"):
            converted = "values are worked in SI, so a speed in rpm is converted already."
            if "pi" in tree.names or {other.text for other in used} - {""} != {unit.text}:
                raise QgenError(f"{converted} Leave out the 60.")
            self.warn(f"{converted} Leave out the 60, unless it is a count, such as of a gear's teeth.")
        if "pi" in tree.names:
            return tree
        turns = unit.power_of("turn") - self._power(tree, "turn")
        cycles = turns + unit.power_of("hertz") - self._power(tree, "hertz")
        angles = unit.power_of("angle") - self._power(tree, "angle")
        is_timing = all(base == "time" for other in (unit, *used) for base, _ in other.dimension.powers)
        if is_timing and abs(angles) == 1 and cycles == -angles and not numbers and all(other.text for other in used):
            return Node("*", (_TWO_PI, tree)) if angles > 0 else Node("/", (tree, _TWO_PI))
        if turns and (angles or not is_timing):
            raise _Unclear
        return tree

    def _settled_inside(self, node: Node) -> Node:
        if node.op == "call" and node.text == "number" and node.args[1].op == "word":
            return replace(node, args=(self.settled(node.args[0], self._named_unit(node)), node.args[1]))
        if node.op == "call" and node.text in ("sin", "cos", "tan") and self._power(node.args[0], "turn"):
            return replace(node, args=(self.settled(node.args[0], self.glossary.unit("rad")),))
        if node.op == "call" and node.text == "lookup":
            table, key, column = node.args
            return replace(node, args=(table, self.settled(key, self.tables[table.text].keys.unit), column))
        if node.op in ("+", "-", *COMPARISONS) and "pi" not in node.names:
            turns, angles = ({self._power(arg, measure) for arg in node.args} for measure in ("turn", "angle"))
            if len(turns) > 1 and len(angles) > 1:
                raise _Unclear
        return replace(node, args=tuple(map(self._settled_inside, node.args)))

    def _named_unit(self, call: Node) -> Unit:
        return self.glossary.unit(call.args[1].text) if call.args[1].op == "word" else NO_UNIT

    def _column_unit(self, call: Node) -> Unit:
        columns = self.tables[call.args[0].text].columns
        return columns.get(call.args[2].text, [*columns.values()][-1]).unit

    def _units_in(self, tree: Node) -> Iterator[Unit]:
        for node in _outside_units(tree):
            if node.op in ("name", "unknown") and node.text in self.units:
                yield self.units[node.text]
            elif node.op == "call" and node.text == "quantity":
                yield self._named_unit(node)
            elif node.op == "call" and node.text == "lookup":
                yield self._column_unit(node)

    def _power(self, node: Node, measure: Measure) -> float:
        """The power of turns, angles or hertz in the value: 2 turns for `N^2`, and none for `N1 / N2`."""
        powers = [self._power(arg, measure) for arg in node.args]
        match node.op, node.text:
            case "name" | "unknown", name:
                return float(self.units.get(name, NO_UNIT).power_of(measure))
            case "call", "quantity":
                return float(self._named_unit(node).power_of(measure))
            case "call", "sqrt":
                return powers[0] / 2
            case "call", "lookup":
                return float(self._column_unit(node).power_of(measure))
            case "call", "slope" | "linsolve":
                return powers[1] - powers[0]
            case "call", "intercept":
                return powers[1]
            case "call", "interp":
                return powers[2]
            case ("*", _) | ("call", "dot" | "cross" | "matmul"):
                return powers[0] + powers[1]
            case "call", "inverse":
                return -powers[0]
            case "call", function if function not in _KEEP_THEIR_UNIT:
                return 0
            case "/", _:
                return powers[0] - powers[1]
            case "^", _:
                return powers[0] * (float(node.args[1].text) if node.args[1].op == "number" else 1)
        return 0 if node.op in (*COMPARISONS, "in") else next(filter(None, powers), 0)


def _times_two_pi(node: Node, power: float) -> Node:
    if not power:
        return node
    factor = _TWO_PI if abs(power) == 1 else Node("^", (_TWO_PI, Node("number", text=f"{abs(power):g}")))
    return Node("*", (factor, node)) if power > 0 else Node("/", (node, factor))


def _outside_units(node: Node) -> Iterator[Node]:
    """Every node but those inside number(), quantity() and lookup(), whose arguments have units of their own."""
    yield node
    if not (node.op == "call" and node.text in ("number", "quantity", "lookup")):
        for arg in node.args:
            yield from _outside_units(arg)
