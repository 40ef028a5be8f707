"""Builds and prints the trees of typed formulas, in the terms of the solver's own expressions."""

from qgen.solver.syntax import BINDING, Node

PI = Node("name", text="pi")
_ONE = Node("number", text="1")
_DEGREE = Node("/", (PI, Node("number", text="180")))
_RECIPROCALS = {"cot": "tan", "sec": "cos", "csc": "sin", "coth": "tanh", "sech": "cosh", "csch": "sinh"}


def call(function: str, argument: Node) -> Node:
    if function in _RECIPROCALS:
        return Node("/", (_ONE, call(_RECIPROCALS[function], argument)))
    if function == "cbrt":
        return Node("^", (argument, Node("/", (_ONE, Node("number", text="3")))))
    return Node("call", (argument,), function)


def degrees(node: Node) -> Node:
    return Node("*", (node, _DEGREE))


def in_degrees(angle: Node) -> Node:
    """The angle with its plain-number terms taken as degrees: the 45 of 45 + phi/2, but not the 2."""
    if not angle.names:
        return degrees(angle)
    if angle.op in ("+", "-", "neg"):
        return Node(angle.op, tuple(map(in_degrees, angle.args)))
    if angle.op in ("*", "/") and sum(bool(arg.names) for arg in angle.args) == 1 and "pi" not in angle.names:
        return Node(angle.op, tuple(in_degrees(arg) if arg.names else arg for arg in angle.args))
    return angle


def written(node: Node) -> str:
    """With every multiplication shown, and the brackets that leave no doubt."""
    if not node.args:
        return node.text
    if (node.op, node.text) == ("call", "factorial"):
        return _operand(node.args[0], BINDING["index"]) + "!"
    if node.op == "call":
        return f"{node.text}({written(node.args[0])})"
    if node.op == "neg":
        return "-" + _operand(node.args[0], BINDING["*"])
    left, right = node.args
    if _is_degrees(node):
        return _operand(left, BINDING["index"]) + "°"
    binding = BINDING[node.op]
    if node.op in ("+", "-"):
        return f"{written(left)} {node.op} {_operand(right, binding + 1)}"
    after_division = node.op == "*" and left.op == "/"
    return _operand(left, binding + (node.op == "^" or after_division)) + node.op + _operand(right, binding + 1)


def _is_degrees(node: Node) -> bool:
    return node.op == "*" and node.args[1] is _DEGREE


def _operand(node: Node, binding: int) -> str:
    is_bare = _is_degrees(node) or BINDING.get("-" if node.op == "neg" else node.op, binding) >= binding
    return written(node) if is_bare else f"({written(node)})"
