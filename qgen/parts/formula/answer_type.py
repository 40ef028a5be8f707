"""A part whose answer is an expression, an equation, an inequality or a list of expressions."""

import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from qgen.algebra.reading import Checker, Range, drawn_names, with_equals_doubled
from qgen.algebra.trees import ARITHMETIC, FIRST_FUNCTIONS, branches_of, free_names, is_call, shape_of
from qgen.authoring.forms import Scalar, one_or_several
from qgen.authoring.part_form import FormulaText, PartForm, Variables
from qgen.authoring.scope import Scope, placed
from qgen.authoring.text import JINJA_WORDS
from qgen.errors import QgenError
from qgen.marking.follow_through import Carry, Trace, carries_of
from qgen.marking.rules import Rules
from qgen.model.drawn_formula import refuse_mixed_units, typed_key
from qgen.model.item import Item
from qgen.model.part import Part
from qgen.model.variant import Key, Variant
from qgen.model.widgets import FormulaBox
from qgen.parts.answer_type import AnswerType, Draft
from qgen.parts.samples import SampleStudent
from qgen.solver.draw import Dice
from qgen.solver.evaluation import Undefined
from qgen.solver.graph import Formula
from qgen.solver.syntax import KEYWORDS, Node, parse

_MOST_CONSTANTS = 4


FormName = Literal[
    "factorised",
    "expanded",
    "single-fraction",
    "lowest-terms",
    "partial-fractions",
    "completed-square",
    "exact",
    "simplified",
]


class FormulaForm(PartForm):
    formula: FormulaText | None = None
    """The key of a formula part: an expression, an equation, an inequality, or a list of expressions."""
    variables: Variables | None = None
    """The formula's variables: a list, or each with the range on which answers are compared."""
    constants: list[Scalar] = Field(default=[])
    """The formula's arbitrary constants, which a student may name and order as they like."""
    form: Annotated[
        list[FormName], BeforeValidator(one_or_several, json_schema_input_type=FormName | list[FormName])
    ] = Field(default=[])
    """How the answer must be written, besides having the key's value."""


@dataclass(frozen=True)
class FormulaAnswer(AnswerType):
    name = "formula"
    known_by = "formula"
    form = FormulaForm
    shared_keys = ("any_order", "mistakes", "also_accept")

    formula_box: FormulaBox

    @classmethod
    def read(cls, form: FormulaForm, draft: Draft) -> Part:
        scope, ranges, constants = draft.scope, read_ranges(form.variables or {}), tuple(dict.fromkeys(form.constants))
        for name in constants:
            refuse_name(name, {*ranges, *scope.kinds, *scope.algebra.formulas, scope.algebra.imaginary, "pi", "inf"})
        if len(constants) > _MOST_CONSTANTS:
            raise QgenError(f"an answer may have {_MOST_CONSTANTS} arbitrary constants at most.")
        source = " ".join((form.formula or "").split())
        formula = read_formula(source, {*ranges, *constants}, scope, *draft.route, "formula", what=draft.place.what)
        free = free_names(formula.tree)
        if unused := [name for name in constants if name not in free]:
            raise QgenError(f"'{unused[0]}' is among the 'constants', but is not in the formula.")
        used = free.difference(constants)
        shared = {name: span for name, span in scope.algebra.variables.items() if name in used}
        variables = tuple((name, *span) for name, span in (shared | ranges).items())
        drawn = tuple(sorted(drawn_names(formula.tree, {*ranges, *constants}, scope.kinds)))
        is_as_typed = not drawn and formula.tree == parse(with_equals_doubled(source)) and _is_plain(formula.tree)
        as_typed = source if is_as_typed else ""
        box = FormulaBox(formula, draft.ask, as_typed, variables, drawn, constants, tuple(form.form), form.any_order)
        refuse_unmarkable(formula, box, scope)
        return draft.part(cls(box))

    def widget(self, part: Part) -> FormulaBox:
        return self.formula_box

    def draw_key(self, part: Part, variant: Variant, dice: Dice) -> tuple[Key, str]:
        return Key(typed_key(variant.question, self.formula_box, variant.values)), ""

    def mark(self, item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
        from qgen.parts.formula.marking import mark_formula

        return Trace(mark_formula(item, self.formula_box, typed, carries_of(earlier), rules), earlier)

    def carries(self, trace: Trace, rules: Rules, *, is_slip: bool) -> Iterator[Carry]:
        from qgen.parts.formula.marking import formula_carries

        return formula_carries(trace.mark, self.formula_box, rules, is_slip=is_slip)

    def wrong_sample(self, item: Item, student: SampleStudent) -> str:
        from qgen.parts.formula.marking import method_text

        if mistake := student.some_mistake(item):
            with suppress(Undefined):
                return method_text(item, self.formula_box, mistake)
        return f"{item.key.answer} + 1" if re.search("[=<>,]", item.key.answer) else f"1 / ({item.key.answer})"


def read_formula(source: str, symbols: Collection[str], scope: Scope, *route: str | int, what: str) -> Formula:
    """`symbols` are the variables and constants that it may have, besides the question's own."""
    with placed(place := scope.file.place(*route, what=what)):
        tree = scope.algebra.written_out(parse(with_equals_doubled(source)), symbols)
        variables = {*symbols, *scope.algebra.variables}
        Checker(variables, scope.kinds, scope.functions).statement(tree)
        refuse_mixed_units({name: scope.units[name] for name in sorted(drawn_names(tree, variables, scope.kinds))})
    return Formula(tree, scope.functions, place)


def refuse_unmarkable(formula: Formula, box: FormulaBox, scope: Scope) -> None:
    """Refuse a key, or a mistake's formula, that no answer could be compared with."""
    if len({shape_of(tree) for own in (formula, box.formula) for tree in branches_of(own.tree)}) > 1:
        raise QgenError("the key and its mistakes must be all expressions, equations, inequalities or lists.")
    if strangers := sorted(free_names(formula.tree) & set(scope.algebra.variables) - set(box.symbols)):
        raise QgenError(f"'{strangers[0]}' is not in the key. Add it to this part's own 'variables'.")
    shape = shape_of(formula.tree)
    if box.any_order and shape != "list":
        raise QgenError("'any_order' is for a 'formula' that is a list.")
    if box.constants and shape not in ("expression", "equation"):
        raise QgenError("only an expression or an equation can have 'constants'.")
    if shape != "inequality":
        return
    if set(box.forms) - {"exact"}:
        raise QgenError("the only 'form' of an inequality is exact.")
    variable = Node("name", text=box.variables[0][0] if len(box.variables) == 1 else "")
    for node in (node for tree in branches_of(formula.tree) for node in _comparisons(tree)):
        if variable not in node.args or all(variable.text in free_names(side) for side in node.args):
            raise QgenError("an inequality must be solved for its one variable, as in x < 2 or 3 <= x < 5.")


def _comparisons(tree: Node) -> Iterator[Node]:
    if tree.op in ("and", "or"):
        yield from (node for arg in tree.args for branch in branches_of(arg) for node in _comparisons(branch))
    else:
        yield tree


def _is_plain(tree: Node) -> bool:
    return all(node.op in ("number", "name", *ARITHMETIC) or is_call(node, *FIRST_FUNCTIONS) for node in tree.walk())


def refuse_name(name: str, taken: Collection[str]) -> None:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name) or name in KEYWORDS | JINJA_WORDS:
        raise QgenError(f"'{name}' cannot be a name. Use a letter and then letters, digits or _.")
    if name in taken:
        raise QgenError(f"'{name}' is the name of something else in this question. Rename one of them.")


def read_ranges(variables: Mapping[str, tuple[Decimal, Decimal] | None]) -> dict[str, Range]:
    """A variable with no range may be any real number."""
    for name, span in variables.items():
        if span and not span[0] < span[1]:
            raise QgenError(f"the range of '{name}' must run from a smaller number to a larger one.")
    return {name: (float(s[0]), float(s[1])) if s else (-math.inf, math.inf) for name, s in variables.items()}
