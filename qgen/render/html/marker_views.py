"""What the marker's guide is given: each question's method, tolerances and mistakes."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from markupsafe import Markup

from qgen.algebra.trees import equation_of
from qgen.marking.mark import share_of
from qgen.model.drawn_formula import key_latex
from qgen.model.item import Item, SetQuestion, marks_text
from qgen.model.part import Method, Part
from qgen.model.question import Question
from qgen.model.widgets import FormulaBox
from qgen.render.html.markdown import text_html
from qgen.render.html.views import QuestionView, SolutionView, formula_html, solved_views, symbol_html
from qgen.render.maths.typesetting import math_html
from qgen.solver.entries import whole_name
from qgen.solver.graph import Step
from qgen.solver.quantity import Quantity
from qgen.solver.syntax import Node


@dataclass(frozen=True)
class MethodView:
    name: str
    is_sound: bool
    marks: str
    formulas: list[Markup]
    feedback: Markup


@dataclass(frozen=True)
class GuideView:
    """A question for the marker, worked through with one paper's numbers."""

    paper: str
    question: QuestionView
    solution: SolutionView
    tolerances: list[str]
    other_cases: list[list[Markup]]
    """For each part, every case of the steps whose formula differs from paper to paper."""
    methods: list[list[MethodView]]
    cases: str


def guide_view(paper: str, one: SetQuestion) -> GuideView:
    methods = [[_method(method, one.boxes_beside(item)) for method in item.part.methods] for item in one.items]
    tolerances = [_tolerance(part) for part in one.question.parts]
    question, solution = solved_views(one)
    return GuideView(paper, question, solution, tolerances, _cases(one.question), methods, one.question.case_names)


def _tolerance(part: Part) -> str:
    if part.answer is None or (tolerance := part.answer_type.tolerance) is None or not (size := tolerance.size):
        return ""
    return f"±{size * 100:g}%" if tolerance.is_relative else f"±{Quantity.of(size, part.answer.unit)}"


def _method(method: Method, boxes: list[Item]) -> MethodView:
    item = boxes[0]
    question = item.variant.question
    formulas = [line for step in method.steps if step.name not in question.read_off for line in _lines(question, step)]
    if isinstance(box := item.part.widget, FormulaBox) and method.formula and method.applies(item.variant.values):
        formulas.append(Markup(math_html(key_latex(question, box, item.variant.values, method.formula), display=True)))
    marks = marks_text(sum((share_of(box.marks, method.credit) for box in boxes), Decimal(0)))
    feedback = text_html(method.feedback, item.variant.printable)
    return MethodView(method.name.replace("-", " "), method.is_sound, marks, formulas, feedback)


def _cases(question: Question) -> list[list[Markup]]:
    seen = set(question.read_off)
    found = []
    for part in question.parts:
        steps = question.working.leading_to(part.asked_steps, seen).steps
        branched = any(step.formula.tree.op == "if" and question.kinds[n].base == "number" for n, step in steps.items())
        found.append([line for step in steps.values() for line in _lines(question, step)] if branched else [])
        seen |= steps.keys()
    return found


def _lines(question: Question, step: Step) -> Iterator[Markup]:
    """The step's formula in symbols, one line for each case. That of a list stands for its entries' too."""
    if step.name != whole_name(step.name):
        return
    step = step.as_written
    symbol, tree, ending = symbol_html(question, step.name), step.formula.tree, ""

    def html(node: Node) -> Markup:
        return formula_html(question, step, node)

    if tree.op == "solve":
        yield html(equation_of(tree))
        return
    while tree.op == "if":
        yield Markup("{} = {}, if {}").format(symbol, html(tree.args[1]), html(tree.args[0]))
        tree, ending = tree.args[2], ", otherwise"
    yield Markup("{} = {}{}").format(symbol, html(tree), ending)
