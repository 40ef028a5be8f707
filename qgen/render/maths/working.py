"""The worked solution of a variant: for each part, the steps that lead to it, in the branches that this draw takes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from itertools import groupby
from typing import Any

from qgen.algebra.printing import ATOM, SUM, WITH_UNIT, Piece
from qgen.algebra.text import TextPrinter, quantity_piece
from qgen.algebra.trees import equation_of
from qgen.model.item import SetQuestion
from qgen.model.question import Question
from qgen.model.reasons import facts
from qgen.model.variant import Variant
from qgen.parts.answer_type import answer_type_of
from qgen.solver.entries import whole_name
from qgen.solver.evaluation import entries_at
from qgen.solver.graph import Formula, Step, each
from qgen.solver.kinds import flat
from qgen.solver.lookup import Column, Table
from qgen.solver.quantity import Quantity, printed, with_unit
from qgen.solver.syntax import COMPARISONS, Node, parse
from qgen.solver.units import NO_UNIT, parse_unit

_FIGURES_BEFORE_A_COUNT = 7
"""Enough to show why a count was rounded up or down."""
_INTERPOLATION = parse("y0 + (y1 - y0) * ((x - x0) / (x1 - x0))")
_LONGEST_REPEATED = 8
"""A longer list is printed once, and then stands in formulas as its symbol."""


@dataclass(frozen=True)
class WorkedStep:
    step: Step
    reasons: tuple[Node, ...]
    """The comparisons, each true of this draw, that chose its formula."""
    tree: Node | None
    """Its formula with every choice made. None where there is nothing to show but the result."""
    is_read_off: bool
    is_answer: bool
    result: str
    table: tuple[str, ...] = ()
    """The lists of drawn length to show after it: its own, and those of the steps just before it."""
    is_tabled: bool = False
    """Whether its result is left to a table."""

    @property
    def equation(self) -> Node | None:
        """What is solved for it, where it is a root."""
        return equation_of(self.tree) if self.tree and self.tree.op == "solve" else None


def worked_parts(variant: Variant) -> list[list[WorkedStep]]:
    """Each part's steps. A step stands under the first part that needs it, and the boxes of a part have the same."""
    question = variant.question
    done: set[str] = set()
    parts: list[list[WorkedStep]] = []
    for item in SetQuestion.alone(variant).items:
        part, key = item.part, item.key
        steps: list[WorkedStep] = []
        if part.box:
            parts.append(parts[-1])
            continue
        if part.answer:
            needed = answer_type_of(part).worked_names(item)
            for name, step in reversed(list(question.working.steps.items())):
                if name in needed and (name not in done or name in part.asked_steps):
                    worked = _worked(step.as_written, variant, is_answer=name in part.asked_steps)
                    if step is part.answer and key.band:
                        worked = replace(worked, result=with_unit(printed(key.band.answer), step.unit))
                    needed.update(*(node.names for node in (*worked.reasons, worked.tree) if node))
                    steps.insert(0, worked)
                    done.add(name)
        parts.append(list(_with_tables(steps, variant)))
    return parts


def _with_tables(steps: list[WorkedStep], variant: Variant) -> Iterator[WorkedStep]:
    tabled = tabled_names(variant.question)
    for is_tabled, grouped in groupby(steps, lambda worked: worked.step.name in tabled):
        run = list(grouped)
        if is_tabled:
            run = [replace(worked, is_tabled=True) for worked in run]
            run[-1] = replace(run[-1], table=tuple(worked.step.name for worked in run))
        yield from run


def _worked(step: Step, variant: Variant, *, is_answer: bool) -> WorkedStep:
    result = value_text(variant.printable[step.name])
    is_read_off = step.name in variant.question.read_off
    if is_read_off or step.name in variant.written:
        return WorkedStep(step, (), None, is_read_off, is_answer, result)
    reasons: list[Node] = []
    if variant.question.kinds[step.name].base == "truth":
        return WorkedStep(step, tuple(dict.fromkeys(facts(step.formula, variant))), None, False, is_answer, result)
    tree = _chosen(step.formula, variant, reasons)
    return WorkedStep(
        step, tuple(dict.fromkeys(reasons)), None if tree.op == "word" else tree, False, is_answer, result
    )


def _chosen(formula: Formula, variant: Variant, reasons: list[Node]) -> Node:
    node = formula.tree
    if not node.has_choice:
        return node
    if node.op != "if":
        return replace(node, args=tuple(_chosen(replace(formula, tree=arg), variant, reasons) for arg in node.args))
    test, yes, no = (replace(formula, tree=arg) for arg in node.args)
    reasons += facts(test, variant)
    return _chosen(yes if test(variant.values) else no, variant, reasons)


@lru_cache(maxsize=1024)
def data_names(question: Question) -> tuple[str, ...]:
    """What the paper gives and the working uses, in the order of the file."""
    used = {whole_name(name) for name in question.working.inputs}
    return tuple(name for name in question.kinds if name in question.shown and name in used)


def value_text(value: Any) -> str:
    """A printable value. A list has its unit once, at the end."""
    if isinstance(value, tuple) and isinstance(value[0], tuple):
        return _piece(value)[0]
    if isinstance(value, tuple):
        return ", ".join(
            [*(x.digits if isinstance(x, Quantity) else value_text(x) for x in value[:-1]), value_text(value[-1])]
        )
    return {True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value)


def substituted(node: Node, step: Step, variant: Variant, *, has_markup: bool = False) -> str:
    """The expression with its numbers put in. Beside plain numbers, a percentage is written as a decimal."""
    units, kinds = variant.question.units, variant.question.kinds
    in_per_cent = all(units[name].text == "%" for name in node.names if name in units) and not any(
        inner.op in ("+", "-", *COMPARISONS) and any(arg.op == "number" for arg in inner.args) for inner in node.walk()
    )
    in_per_cent = in_per_cent and not node.unknowns
    is_stepped = any(step.formula.functions[name].is_stepped for name in node.calls)

    def function(name: str) -> str:
        symbol = step.formula.functions[name].symbol
        return f"${symbol}$" if has_markup and symbol else name

    def leaf(one: Node) -> Piece | None:
        if one.op not in ("name", "index", "call", "unknown"):
            return None
        if one.op == "unknown":
            return f"${variant.question.symbols[one.text]}$" if has_markup else one.text, ATOM
        if one.unknowns and (one.op == "index" or one.op == "call"):
            return None
        if one.op == "call" and one.text == "lookup":
            return _looked_up(one, step, variant, TextPrinter(leaf, function, has_markup))
        if one.op == "call" and one.text == "number":
            written = variant.printable.get(one.args[0].text) if one.args[0].op == "name" else None
            if isinstance(written, Quantity) and written.unit == parse_unit(one.args[1].text):
                return _piece(replace(written, unit=NO_UNIT))
            return _piece(each(lambda x: Quantity.of(x, NO_UNIT), replace(step.formula, tree=one)(variant.values)))
        if one.op == "call" and one.text == "interp" and (between := _between(one, step, variant)):
            return TextPrinter(leaf, function, has_markup).text(between), SUM
        base, positions = one, list[Node]()
        while base.op == "index":
            base, positions = base.args[0], [base.args[1], *positions]
        if base.op != "name" or base.text not in kinds:
            return None
        value = variant.printable[base.text]
        for position in positions:
            value = entries_at(value, replace(step.formula, tree=position)(variant.values))
        if not positions and isinstance(value, tuple) and len(value) > _LONGEST_REPEATED:
            return f"${variant.question.symbols[one.text]}$" if has_markup else one.text, ATOM
        if is_stepped and isinstance(value, Quantity) and base.text in variant.question.working.steps:
            value = Quantity.of(value.si, value.unit, _FIGURES_BEFORE_A_COUNT)
        if units[base.text].text == "%" and not in_per_cent:
            value = each(lambda share: Quantity(share.si, NO_UNIT, share.number.scaleb(-2)), value)
        return _piece(value)

    return TextPrinter(leaf, function, has_markup).text(node)


def _between(call: Node, step: Step, variant: Variant) -> Node | None:
    """An interpolation written out, between the two entries that it uses."""
    x, xs = (replace(step.formula, tree=arg)(variant.values) for arg in call.args[:2])
    if isinstance(x, tuple) or any(arg.op != "name" for arg in call.args[1:]):
        return None
    first = min(range(len(xs) - 1), key=lambda i: (x - xs[i]) * (x - xs[i + 1]))
    x0, x1, y0, y1 = (
        Node("index", (arg, Node("number", text=str(i)))) for arg in call.args[1:] for i in (first, first + 1)
    )
    share = Node("/", (Node("-", (call.args[0], x0)), Node("-", (x1, x0))))
    return Node("+", (y0, Node("*", (Node("-", (y1, y0)), share))))


def _looked_up(call: Node, step: Step, variant: Variant, printer: TextPrinter) -> Piece:
    """The entry as the table prints it, or the interpolation between two."""
    name, key, heading = (replace(step.formula, tree=arg)(variant.values) for arg in call.args)
    table = variant.question.own_tables[name]
    if not isinstance(heading, str) and not isinstance(key, tuple):
        table, key, heading = _along_row(table, key), heading, "row"
    column = table.column(heading)
    if isinstance(key, tuple) or column.kind.base == "word":
        return _piece(
            each(lambda x: x if isinstance(x, str) else Quantity.of(x, column.unit), table.value(key, heading))
        )
    rows = table.rows_at(key)

    def entry(of: Column, row: int) -> Piece:
        return _piece(Quantity(of.values[row], of.unit, Decimal(of.entries[row])))

    if len(rows) == 1:
        return entry(column, rows[0])
    pieces = {
        "x0": entry(table.keys, rows[0]),
        "x1": entry(table.keys, rows[1]),
        "y0": entry(column, rows[0]),
        "y1": entry(column, rows[1]),
        "x": _piece(Quantity.of(key, table.keys.unit)),
    }
    return replace(printer, leaf=lambda node: pieces.get(node.text)).text(_INTERPOLATION), SUM


def _along_row(table: Table, key: float | str) -> Table:
    """The row of a two-way table, with its entries as they are printed, or to four figures if they are interpolated."""
    along, rows = table.row_at(key), table.rows_at(key)
    row = along.columns["row"]
    entries = tuple(Quantity.of(value, row.unit).number for value in row.values)
    own = tuple(column.entries[rows[0]] for column in [*table.columns.values()][1:])
    return replace(along, columns={**along.columns, "row": replace(row, entries=own if len(rows) == 1 else entries)})


def is_about_words(reason: Node) -> bool:
    """Such a reason has no numbers to put in."""
    return any(arg.op == "word" for arg in reason.args)


def _bare(value: Any) -> str:
    """With no unit, and a list in square brackets."""
    if isinstance(value, tuple):
        return f"[{', '.join(map(_bare, value))}]"
    return value.digits if isinstance(value, Quantity) else value_text(value)


def is_about_entries(reason: Node) -> bool:
    """Such a reason says nothing in symbols, since the paper does not number a list's entries."""
    return any(node.op == "index" for node in reason.walk())


def _piece(value: Any) -> Piece:
    if isinstance(value, tuple) and isinstance(first := next(flat(value)), Quantity):
        return with_unit(_bare(value), first.unit), WITH_UNIT if first.unit.text else ATOM
    return quantity_piece(value) if isinstance(value, Quantity) else (_bare(value), ATOM)


@lru_cache(maxsize=1024)
def tabled_names(question: Question) -> frozenset[str]:
    """The params with a drawn `count`, and the lists that are worked out from them."""
    names = {name for name, param in question.params.items() if isinstance(param.count, str)}
    for name, step in question.graph.steps.items():
        if len(question.kinds[name].shape) == 1 and step.formula.names & names and step.formula.tree.op != "list":
            names.add(name)
    return frozenset(names)


def side_by_side(names: Sequence[str], variant: Variant) -> list[list[str]]:
    """The names in runs whose lists are equally long, each of which makes one table."""
    return [list(run) for _, run in groupby(names, lambda name: len(variant.values[name]))]


def table_rows(names: Sequence[str], variant: Variant) -> list[list[str]]:
    """For each entry, its number and its value in each list, with no units: [["1", "2.5"], ["2", "1.0"]]."""
    entries = zip(*(variant.printable[name] for name in names), strict=True)
    return [[str(number), *map(_bare, row)] for number, row in enumerate(entries, 1)]
