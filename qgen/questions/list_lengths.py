"""How many entries a list has, where that is the same for every draw."""

from collections.abc import Mapping

from qgen.questions.scope import Scope
from qgen.solver.checking import kind_of
from qgen.solver.draw import Param
from qgen.solver.graph import Formula, Graph
from qgen.solver.syntax import Node


def fixed_lengths(params: Mapping[str, Param], graph: Graph, scope: Scope) -> dict[str, int]:
    """The length of each list that has only one. With `count: 3` on x, `join(x, [1, 2])` has 5."""
    lengths = {}
    for name, param in params.items():
        if isinstance(param.count, int):
            lengths[name] = param.count
        elif isinstance(param.options, tuple):
            sizes = {len(option) for option in param.options if isinstance(option, tuple)}
            if len(sizes) == 1:
                lengths[name] = sizes.pop()
    for name, step in graph.steps.items():
        if scope.kinds[name].is_list and (length := _length(step.formula.tree, step.formula, lengths, scope)):
            lengths[name] = length
    return lengths


def _length(node: Node, formula: Formula, known: Mapping[str, int], scope: Scope) -> int | None:
    if node.op == "name":
        return known.get(node.text)
    if node.op == "list":
        return len(node.args)
    function = node.text if node.op == "call" else ""
    if function == "linspace":
        return int(float(node.args[2].text)) if node.args[2].op == "number" else None
    args = node.args[1:] if node.op == "index" else node.args
    if node.op == "in" or function == "interp":
        args = args[:1]
    lists = [arg for arg in args if kind_of(arg, scope.kinds, formula.functions).is_list]
    lengths = [length for arg in lists if (length := _length(arg, formula, known, scope))]
    if len(lengths) < len(lists):
        return None
    if function == "join":
        return sum(lengths) + len(args) - len(lists)
    return lengths[0] if len(set(lengths)) == 1 else None
