"""The expression language's tree and its parser. Text is only ever read here, never run."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from qgen.errors import QgenError
from qgen.solver.other_tools_functions import refuse_function

MAX_LENGTH = 2000
MAX_DEPTH = 50
KEYWORDS = frozenset({"and", "or", "not", "if", "else"})
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")

_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>[A-Za-z][A-Za-z0-9_]*)"""
    r"""|(?P<word>"[^"]*"|'[^']*')|(?P<sign>\*\*|[<>=!]=|[-+*/^<>(),\[\]])|(?P<other>\S))"""
)
BINDING = {"if": 1, "or": 2, "and": 3, "not": 4, **dict.fromkeys(COMPARISONS, 5), "+": 6, "-": 6, "*": 7, "/": 7}
BINDING |= {"in": 5, "not in": 5, "neg": 8, "^": 9, "index": 10}


@dataclass(frozen=True)
class Node:
    """`op` is number, word or name (a leaf, with `text`), call (`text` is the function), list, index, or an operator.

    The operands of `if` are the condition, the value when it holds, and the value when it does not.
    No text parses to `solve`, whose operands are an equation's two sides and two bounds, or to `unknown`, the leaf
    that it is solved for. Both have the unknown's name as `text`. Nor does any parse to `integral`, whose operands
    are a formula in an `unknown` and two limits, or to the leaf `infinity`.
    """

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""

    def walk(self) -> Iterator["Node"]:
        """Each node before its operands, from left to right."""
        pending = [self]
        while pending:
            yield (node := pending.pop())
            pending += node.args[::-1]

    @cached_property
    def has_choice(self) -> bool:
        return any(node.op == "if" for node in self.walk())

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(node.text for node in self.walk() if node.op == "name")

    @cached_property
    def calls(self) -> frozenset[str]:
        return frozenset(node.text for node in self.walk() if node.op == "call")

    @cached_property
    def unknowns(self) -> frozenset[str]:
        return frozenset(node.text for node in self.walk() if node.op == "unknown")

    def substitute(self, name: str, by: "Node") -> "Node":
        if self.op == "name" and self.text == name:
            return by
        return Node(self.op, tuple(arg.substitute(name, by) for arg in self.args), self.text) if self.args else self


_IN, _NOT = Node("name", text="in"), Node("not", text="not")


def parse(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise QgenError(f"the expression is longer than {MAX_LENGTH:,} characters. Split it into steps.")
    parser = _Parser(text)
    tree = parser.expression(0)
    if parser.next.op != "end":
        raise parser.unexpected()
    if is_too_deep(tree):
        raise _too_deep()
    return tree


def unparse(node: Node, within: str = "") -> str:
    """Text that `parse` reads as this tree. `within` is an operator that the text is to be an operand of."""
    if node.op in ("call", "list") or not node.args:
        inside = ", ".join(map(unparse, node.args))
        forms = {"call": f"{node.text}({inside})", "list": f"[{inside}]", "word": f'"{node.text}"'}
        return forms.get(node.op, node.text)
    if node.op not in BINDING:
        return node.op  # a root or an integral, which no text parses to
    first, *others = (unparse(arg, node.op) for arg in node.args)
    if node.op in ("+", "-", "*", "/") and BINDING.get(node.args[0].op) == BINDING[node.op]:
        first = unparse(node.args[0])
    if node.op == "if":
        text = f"{others[0]} if {first} else {others[1]}"
    elif node.op == "index":
        text = f"{first}[{unparse(node.args[1])}]"
    elif node.op in ("neg", "not"):
        text = f"-{first}" if node.op == "neg" else f"not {first}"
    else:
        text = f"{first}^{others[0]}" if node.op == "^" else f"{first} {node.op} {others[0]}"
    return f"({text})" if BINDING[node.op] <= BINDING.get(within, 0) else text


def is_too_deep(tree: Node) -> bool:
    level = [tree]
    for _ in range(MAX_DEPTH + 1):
        level = [arg for node in level for arg in node.args]
    return bool(level)


def _too_deep() -> QgenError:
    return QgenError(f"the expression is more than {MAX_DEPTH} levels deep. Split it into steps.")


def _tokens(text: str) -> Iterator[Node]:
    for match in _TOKEN.finditer(text):
        kind = match.lastgroup or ""
        token = match[kind]
        if kind == "sign" or token in KEYWORDS:
            yield Node("^" if token == "**" else token, text=token)
        elif kind == "number" and not math.isfinite(float(token)):
            raise QgenError(f"the number {token} is too large.")
        else:
            yield Node(kind, text=token[1:-1] if kind == "word" else token)
    yield Node("end")


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        self.tokens = _tokens(text)
        self.next = next(self.tokens)
        self.depth = 0

    def take(self, expected: str = "") -> Node:
        token = self.next
        if token.op == "end" or expected not in ("", token.op):
            raise self.unexpected(expected)
        self.next = next(self.tokens)
        return token

    def unexpected(self, expected: str = "") -> QgenError:
        token, shown = self.next, self.text if len(self.text) < 80 else self.text[:77] + "..."
        if token.op == "end":
            wanted = f"'{expected}'" if expected else "a value"
            return QgenError(f"the expression '{shown}' ends too soon: {wanted} is missing.")
        if token.op == "other":
            hints = {
                "=": "Give only the right-hand side, or compare with ==.",
                "%": 'Write a percentage as 0.12 or quantity(12, "%"), and a remainder as mod(a, b).',
            }
            hints |= dict.fromkeys("{}", "Write a name with no braces round it. They are only for text.")
            hints |= dict.fromkeys("&|!", "Join comparisons with and, or and not. Write n! as factorial(n).")
            hints |= dict.fromkeys("?:", "Choose with `a if condition else b`. A list has no slices.")
            hints["."] = "Write a function or pi with nothing before it, as in sqrt(x). An expression is not Python."
            hints |= dict.fromkeys("×·÷−²³√", "Write signs as a keyboard has them: *, /, -, ^2 and sqrt().")
            hint = hints.get(token.text, "An expression is arithmetic on the question's names, not Python.")
        elif token.op == "if" or token.text in ("then", "for"):
            hint = "Choose with `a if condition else b`. Arithmetic on a list works on each entry, with no loop."
        elif token.op in ("name", "number", "("):
            hint = 'Write * between factors, and a constant with a unit as quantity(2, "m").'
        else:
            hint = "Check the brackets and operators."
        return QgenError(f"'{token.text}' is out of place in the expression '{shown}'. {hint}")

    def expression(self, binding: int) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH + 1:
            raise _too_deep()
        left = self.operand()
        while BINDING.get(self.operator(), 0) > binding:
            left = self.infix(left)
        self.depth -= 1
        return left

    def operator(self) -> str:
        """What the next token means after a value. Only there is `in` a keyword, so it may also be a name."""
        return "in" if self.next in (_IN, _NOT) else self.next.op

    def membership(self, left: Node) -> Node:
        first = self.take()
        if first == _NOT:
            if self.next != _IN:
                self.next = first
                raise self.unexpected()
            self.take()
        node = Node("in", (left, self.expression(BINDING["in"])))
        return Node("not", (node,)) if first == _NOT else node

    def infix(self, left: Node) -> Node:
        if self.operator() == "in":
            return self.membership(left)
        op = self.take().op
        if op == "if":
            condition = self.expression(BINDING["if"])
            self.take("else")
            return Node("if", (condition, left, self.expression(0)))
        right = self.expression(BINDING["*"] if op == "^" else BINDING[op])
        node = Node(op, (left, right))
        while op in COMPARISONS and self.next.op in COMPARISONS:  # a < b < c
            op, left = self.take().op, right
            right = self.expression(BINDING[op])
            node = Node("and", (node, Node(op, (left, right))))
        return node

    def operand(self) -> Node:
        if self.next.op not in ("number", "word", "name", "(", "[", "-", "+", "not"):
            raise self.unexpected()
        node = self.take()
        if node.op in ("-", "+"):
            inner = self.expression(BINDING["neg"])
            return Node("neg", (inner,)) if node.op == "-" else inner
        if node.op == "not":
            return Node("not", (self.expression(BINDING["not"]),))
        if node.op == "(":
            node = self.expression(0)
            self.take(")")
        elif node.op == "[":
            node = Node("list", self.items("]"))
        elif node.op == "name" and self.next.op == "(":
            node = self.call(node.text)
        while self.next.op == "[":
            self.take()
            node = Node("index", (node, self.expression(0)))
            self.take("]")
        return node

    def call(self, name: str) -> Node:
        """Another tool's function may have arguments that cannot be read, and then its name is the better clue."""
        self.take("(")
        try:
            return Node("call", self.items(")"), name)
        except QgenError:
            refuse_function(name)
            raise

    def items(self, closing: str) -> tuple[Node, ...]:
        found = [self.expression(0)]
        while self.next.op == ",":
            self.take()
            found.append(self.expression(0))
        self.take(closing)
        return tuple(found)
