"""Checks an expression's names and dimensions, without evaluating it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from qgen.errors import QgenError, suggest
from qgen.solver.dimension import PLAIN
from qgen.solver.evaluation import OPERATORS
from qgen.solver.functions import Function
from qgen.solver.kinds import TRUTH, Kind, common, numbers
from qgen.solver.other_tools_functions import refuse_function
from qgen.solver.shapes import shape_of
from qgen.solver.syntax import COMPARISONS, Node


def kind_of(node: Node, names: Mapping[str, Kind], functions: Mapping[str, Function]) -> Kind:
    """What the expression gives, or an error that says why it makes no sense."""
    if node.op == "integral":
        return _integral(node, names, functions)
    function = _function(node, names, functions) if node.op == "call" else None
    args = [kind_of(arg, names, functions) for arg in node.args]
    kind = _kind(node, args, names, function)
    return kind.shaped(shape_of(node, args, kind, function))


def _kind(node: Node, args: Sequence[Kind], names: Mapping[str, Kind], function: Function | None) -> Kind:
    any_list = any(arg.is_list for arg in args)
    if function:
        return function.kind(node.text, args)
    match node.op:
        case "number":
            return Kind(constant=float(node.text))
        case "infinity":
            return Kind(constant=0)  # like 0, it is of every dimension
        case "word":
            return Kind("word", words=frozenset([node.text]))
        case "solve":
            numbers(args, "an equation")
            if any_list:
                raise QgenError("an equation is solved for one number, so its sides and bounds cannot be lists.")
            common(args[:2], "equate")
            return common([names[node.text], *args[2:]], "bound")
        case "name" | "unknown":
            return _named(node.text, names)
        case "list":
            if any_list and not args[0].is_list:
                raise QgenError("a list cannot hold another list beside single values. Use join.")
            return replace(common(args, "list"), is_list=True)
        case "index" if args[1].base == "truth" and len(args[0].shape) == len(args[1].shape) == 1:
            return args[0]
        case "index":
            if not args[0].is_list or not args[1].fits(PLAIN) or args[1].is_matrix:
                raise QgenError(
                    "only a list can be indexed, by a plain number or by comparisons: "
                    "x[0] is the first entry of x, and x[x > 5] those over 5."
                )
            return replace(args[0], is_list=args[1].is_list or args[0].is_matrix)
        case "in":
            if not args[1].is_list or args[1].is_matrix:
                raise QgenError("""'in' needs a list after it, as in n in [2, 3]. Write inches as quantity(2, "in").""")
            common(args, "compare")
            return replace(TRUTH, is_list=args[0].is_list)
        case "if":
            if args[0] != TRUTH or args[1].is_list != args[2].is_list:
                raise QgenError("write `a if condition else b`, with one comparison and two values of one kind.")
            return common(args[1:], "choose between")
        case "and" | "or" | "not":
            if any(arg.base != "truth" for arg in args):
                raise QgenError(f"'{node.op}' works on comparisons, such as x > 0.")
            return replace(TRUTH, is_list=any_list)
        case op if op in COMPARISONS:
            _comparable(op, args)
            return replace(TRUTH, is_list=any_list)
    return replace(_arithmetic(node.op, args), is_list=any_list, constant=_folded(node.op, args))


def _integral(node: Node, names: Mapping[str, Kind], functions: Mapping[str, Function]) -> Kind:
    variable = common([kind_of(limit, names, functions) for limit in node.args[1:]], "integrate between")
    integrand = kind_of(node.args[0], {**names, node.text: variable}, functions)
    if variable.is_list or integrand.is_list:
        raise QgenError("an integral is one number, so its formula and limits cannot be lists.")
    return _arithmetic("*", [integrand, variable])


def _named(name: str, names: Mapping[str, Kind]) -> Kind:
    if name in names:
        return names[name]
    if name == "pi":
        return Kind(constant=math.pi)
    hint = suggest(name, names) or " Add it to params or steps, or put it in quotes if it is a word."
    raise QgenError(f"unknown name '{name}'.{hint}")


def _function(call: Node, names: Mapping[str, Kind], functions: Mapping[str, Function]) -> Function:
    name = call.text
    if name in names and name not in functions:
        raise QgenError(f"'{name}' is a value, not a function. To multiply, write {name} * (...).")
    if name == "log":
        raise QgenError("'log' is ambiguous. Write log10 or ln.")
    if name not in functions:
        refuse_function(name)
        raise QgenError(f"unknown function '{name}'.{suggest(name, functions)} `qgen functions` lists them all.")
    usage = functions[name].usage
    left_out = usage.count(",") + 1 - len(call.args)
    if "..." not in usage and not 0 <= left_out <= functions[name].optional:
        raise QgenError(f"{name} is given {len(call.args)} argument(s). Write {usage}.")
    return functions[name]


def _comparable(op: str, args: Sequence[Kind]) -> None:
    left, right = args
    if op not in ("==", "!="):
        numbers(args, f"'{op}'")
    both = common(args, "compare")
    if both.base == "word" and not both.is_open and not left.words & right.words:
        raise QgenError(f"the words compared can never be the same: {sorted(left.words)} and {sorted(right.words)}.")


def _arithmetic(op: str, args: Sequence[Kind]) -> Kind:
    numbers(args, "arithmetic")
    if op in ("+", "-", "neg"):
        return common(args, "add" if op == "+" else "subtract")
    left, right = args
    if op == "^":
        if right.dimension != PLAIN:
            raise QgenError(f"a power must be a plain number, but this one is {right}.")
        if left.dimension == PLAIN:
            return Kind()
        if right.constant is None:
            raise QgenError(f'{left} can only be raised to a fixed power. Use number(x, "unit") to drop its unit.')
        return Kind(dimension=left.dimension ** Fraction(right.constant).limit_denominator(1000))
    dimension = left.dimension * right.dimension if op == "*" else left.dimension / right.dimension
    scales = (left.scale * (right.constant is not None), right.scale * (left.constant is not None and op == "*"))
    return Kind(dimension=dimension, scale="deg" if "deg" in scales else "")


def _folded(op: str, args: Sequence[Kind]) -> float | None:
    if any(arg.constant is None for arg in args):
        return None
    try:
        value = float(OPERATORS[op](*(arg.constant for arg in args)))
    except (ArithmeticError, ValueError):
        return None
    return value if math.isfinite(value) else None
