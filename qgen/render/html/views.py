"""What the templates are given: a question, and its worked solution, as pieces of HTML."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from html import escape
from typing import assert_never

from markupsafe import Markup

from qgen.algebra.latex import LatexPrinter
from qgen.algebra.trees import shape_of
from qgen.authoring.figure import Drawing, Image
from qgen.authoring.images import printable_image
from qgen.authoring.library import functions
from qgen.authoring.scope import placed
from qgen.exam.scaling import scaled
from qgen.markup.lettering import runs
from qgen.markup.symbols import symbol_of
from qgen.model.drawn_formula import key_latex
from qgen.model.item import Item, SetQuestion, marks_text
from qgen.model.question import Question
from qgen.model.variant import Variant
from qgen.model.widgets import FormulaBox, LetteredRows, NumberBox, PickMany, PickOne, RoomToWrite, TextBox, Widget
from qgen.parts.answer_type import OptionVerdict, answer_type_of
from qgen.render.html.drawn_figures import figure_svg
from qgen.render.html.grid_views import GridView, grid_view
from qgen.render.html.markdown import PART_WIDTH, markdown_html, text_html, with_tables_enlarged
from qgen.render.html.wide_tables import fitted
from qgen.render.maths.solution_text import accepted_text, printed_key
from qgen.render.maths.typesetting import cached_html, data_uri, math_html, runs_html, with_matrices_set
from qgen.render.maths.working import (
    WorkedStep,
    data_names,
    is_about_entries,
    is_about_words,
    side_by_side,
    substituted,
    table_rows,
    tabled_names,
    value_text,
    worked_parts,
)
from qgen.render.phrases import ENGLISH, Phrases
from qgen.solver.graph import Step
from qgen.solver.syntax import Node

_LONGEST_SUBSTITUTION = 50
"""A longer one starts a line of its own."""


@dataclass(frozen=True)
class FigureView:
    html: Markup
    caption: Markup


@dataclass(frozen=True)
class PartView:
    item: str
    letter: str
    kind: str
    """The name of its widget."""
    ask: Markup
    marks: str
    unit: str
    options: list[tuple[str, Markup]]
    """Each option with its letter, which is empty where the student writes the word itself."""
    variables: list[tuple[Markup, str]]
    """For a formula: each variable's symbol, and how it is typed."""
    label: Markup
    """What tells it from the other boxes of its part."""
    figures: int | None = None
    """The significant figures that it asks for, where it has a rule of its own."""
    rows: Sequence[Markup] = ()
    """The statements, or the things to match."""
    tick_rows: Sequence[str] = ()
    """For each numbered row of boxes to tick, their letters."""
    rule: Sequence[str] = ()
    """The names of the phrases that say how to answer it and how it is marked."""
    has_pictures: bool = False
    shape: str = "expression"
    """For a formula: the phrase that says what kind of answer to give."""
    boxes: GridView | None = None
    """Where the part asks for several numbers, of which this is one."""
    is_first: bool = True
    is_last: bool = True
    outcome: str = ""


@dataclass(frozen=True)
class QuestionView:
    number: int
    marks: str
    text: Markup
    figures: list[FigureView]
    parts: list[PartView]

    @property
    def is_long(self) -> bool:
        """Whether its text would fill about half a page, and so should not be kept on one."""
        return len(re.findall("<(?:tr|li|p)[ >]", self.text)) + len(re.sub("<[^>]*>", "", self.text)) / 100 > 25


@dataclass(frozen=True)
class StepView:
    note: Markup
    reasons: list[Markup]
    working: Markup
    """All that comes before the result, with its last equals sign."""
    result: str
    is_read_off: bool
    is_answer: bool
    table: Markup | None = None
    """Lists of drawn length, which stand in place of their steps' results."""


@dataclass(frozen=True)
class VerdictView:
    label: str
    text: Markup
    outcome: Markup
    reasons: list[Markup]
    feedback: Markup


@dataclass(frozen=True)
class SolvedPartView:
    part: PartView
    steps: list[StepView]
    rubric: list[tuple[Markup, str]]
    explanation: Markup
    answer: Markup
    accepted: str
    verdicts: Sequence[VerdictView] = ()
    keys: Sequence["SolvedPartView"] = ()
    """Where the part asks for several numbers: each of them."""


@dataclass(frozen=True)
class SolutionView:
    number: int
    title: str
    marks: str
    data: list[Markup]
    data_table: Markup
    figures: list[FigureView]
    parts: list[SolvedPartView]


def question_view(one: SetQuestion, *, solved: bool = False, enlargement: float = 1) -> QuestionView:
    """With `solved`, each figure that has a finished version is shown finished."""
    text = text_html(one.question.text, one.variant.printable, inline=False)
    figures = _figures(one.variant, plain=True, solved=solved, enlargement=enlargement)
    parts = [_in_large_print(_among_boxes(part_view(item, enlargement), item, one), enlargement) for item in one.items]
    return QuestionView(one.number, marks_text(one.total), with_tables_enlarged(text, enlargement), figures, parts)


def _among_boxes(view: PartView, item: Item, one: SetQuestion) -> PartView:
    if not item.part.grid:
        return view
    boxes = one.boxes_beside(item)
    return replace(view, boxes=grid_view(boxes), is_first=not item.part.box, is_last=item.name == boxes[-1].name)


def _with_every_key(solved: list[SolvedPartView], one: SetQuestion) -> Iterator[SolvedPartView]:
    """Where the numbers may be in any order, a box's key is all of them."""
    for view, item in zip(solved, one.items, strict=True):
        if grid := item.part.grid:
            keys = [other for other in solved if other.part.letter[0] == grid.letter]
            view = replace(view, part=_among_boxes(view.part, item, one), keys=keys)
            if grid.any_order:
                view = replace(view, answer=Markup("; ").join(key.answer for key in keys), accepted="")
        yield view


def _in_large_print(part: PartView, times: float) -> PartView:
    if times == 1:
        return part
    options = [(letter, with_tables_enlarged(option, times, inline=True)) for letter, option in part.options]
    return replace(part, ask=with_tables_enlarged(part.ask, times, inline=True), options=options)


def solved_views(
    one: SetQuestion, *, enlargement: float = 1, say: Phrases = ENGLISH
) -> tuple[QuestionView, SolutionView]:
    """The question with its figures finished, and its solution without them."""
    question = question_view(one, solved=True, enlargement=enlargement)
    return question, solution_view(one, with_figures=False, say=say, asked=question.parts if enlargement == 1 else ())


def solution_view(
    one: SetQuestion, *, with_figures: bool = True, say: Phrases = ENGLISH, asked: Sequence[PartView] = ()
) -> SolutionView:
    """`asked` are the views of its parts, if they have been made."""
    question, variant = one.question, one.variant
    data = [
        Markup(f"{symbol_html(question, name)}\u00a0=\u00a0{_value_html(variant.printable[name])}")
        for name in data_names(question)
        if name not in tabled_names(question)
    ]
    table = _lists_html([name for name in data_names(question) if name in tabled_names(question)], variant)
    each_part = zip(one.items, asked or map(part_view, one.items), worked_parts(variant), strict=True)
    parts = [_solved_part(item, view, steps, say) for item, view, steps in each_part]
    figures = _figures(variant, plain=False, solved=with_figures)
    return SolutionView(
        one.number, question.title, marks_text(one.total), data, table, figures, list(_with_every_key(parts, one))
    )


def _value_html(value: object) -> Markup:
    return with_matrices_set(Markup.escape(value_text(value)))


def _figures(variant: Variant, *, plain: bool, solved: bool, enlargement: float = 1) -> list[FigureView]:
    return [
        FigureView(html, text_html(figure.caption, variant.printable))
        for figure in variant.figures
        if (html := _picture(figure, variant, plain=plain, solved=solved, enlargement=enlargement))
    ]


def _picture(figure: Drawing | Image, variant: Variant, *, plain: bool, solved: bool, enlargement: float) -> Markup:
    if isinstance(figure, Image):
        width = f' style="width:{figure.width:g}mm"' if figure.width else ""
        data = figure.data_for(variant.printable)
        return Markup(
            f'<img alt="Figure"{width} src="{data_uri(*printable_image(data, figure.name))}">' if plain else ""
        )
    html = figure_svg(figure, variant, solution=True, enlargement=enlargement) if solved else ""
    if plain and not html:
        html = figure_svg(figure, variant, solution=False, enlargement=enlargement)
    return Markup(html)


def part_view(item: Item, enlargement: float = 1) -> PartView:
    part, widget, symbols = item.part, item.part.widget, item.variant.question.symbols
    with placed(part.place):
        options = [
            (letter, markdown_html(x, inline=True)) for letter, x in zip(item.letters, item.options, strict=True)
        ]
        rows = [markdown_html(row, inline=True) for row in item.rows]
    for position, choice in enumerate(item.choices):
        if choice.figure:
            letter, text = options[position]
            picture = _picture(choice.figure, item.variant, plain=True, solved=False, enlargement=enlargement)
            options[position] = letter, text + Markup("<figure>{}</figure>").format(picture)
    variables = [name for name, _, _ in widget.variables] if isinstance(widget, FormulaBox) else []
    return PartView(
        item=item.name,
        letter=part.letter,
        kind=_template_name(widget),
        ask=text_html(part.ask, item.variant.printable),
        marks=marks_text(item.marks),
        unit=part.unit.printed,
        options=options,
        variables=[(Markup(math_html(symbols.get(name) or symbol_of(name))), name) for name in variables],
        figures=part.significant_figures,
        rows=rows,
        tick_rows=[widget.letters(item.key.order) for _ in item.key.right_by_row]
        if isinstance(widget, LetteredRows)
        else [],
        rule=rule_of(widget),
        has_pictures=bool(part.figures),
        shape=shape_of(widget.formula.tree) if isinstance(widget, FormulaBox) else "",
        label=text_html(part.label, item.variant.printable) if part.label else Markup(),
    )


def _template_name(widget: Widget) -> str:
    """Users' own templates and stylesheets know each shape by these names."""
    match widget:
        case NumberBox():
            return "numeric"
        case TextBox():
            return "text"
        case FormulaBox():
            return "formula"
        case PickOne():
            return "choice" if widget.choices else "multiple-choice"
        case PickMany():
            return "several-choices"
        case LetteredRows():
            return "ordering" if not widget.rows else "matching" if widget.choices else "true-false"
        case RoomToWrite():
            return "manual"
        case _:
            assert_never(widget)


def _key_html(item: Item, view: PartView, has_verdicts: bool) -> Markup:
    widget, variant = item.part.widget, item.variant
    match widget:
        case NumberBox():
            return Markup.escape(printed_key(item))
        case TextBox():
            return Markup(" / ").join(widget.phrases(variant.printable))
        case FormulaBox():
            return Markup(math_html(key_latex(variant.question, widget, variant.values), display=True))
        case PickOne() | PickMany():
            if not all(item.letters) or item.part.figures or (has_verdicts and len(item.key.right) > 1):
                return Markup.escape(item.key.answer)
            return Markup("<br>").join(Markup("{}. {}").format(*view.options[at]) for at in item.key.right)
        case LetteredRows() | RoomToWrite():
            return Markup.escape(item.key.answer)
        case _:
            assert_never(widget)


def _solved_part(item: Item, view: PartView, steps: list[WorkedStep], say: Phrases) -> SolvedPartView:
    part, printable = item.part, item.variant.printable
    found = [_verdict_view(verdict, item, say) for verdict in answer_type_of(part).verdicts(item)]
    answer, accepted = _key_html(item, view, bool(found)), accepted_text(item, say)
    shares = scaled([point.marks for point in part.rubric], item.marks) if part.rubric else ()
    rubric = [(text_html(one.text, printable), marks_text(m)) for one, m in zip(part.rubric, shares, strict=True)]
    worked = [_step_view(step, item.variant) for step in steps]
    return SolvedPartView(
        view, worked, rubric, text_html(part.solution, printable, inline=False), answer, accepted, found
    )


def _verdict_view(verdict: OptionVerdict, item: Item, say: Phrases) -> VerdictView:
    variant, part = item.variant, item.part

    def reason(node: Node) -> Markup:
        if is_about_entries(node):
            return _numbers_html(node, part.step, variant)
        symbols = formula_html(variant.question, part.step, node)
        return symbols if is_about_words(node) else symbols + " (" + _numbers_html(node, part.step, variant) + ")"

    outcome = say(verdict.phrase) if verdict.phrase else Markup()
    if verdict.option:
        outcome = Markup("{}. {}").format(verdict.option[0], text_html(verdict.option[1], variant.printable))
    elif verdict.value:
        outcome = _numbers_html(verdict.value, part.step, variant)
    feedback = text_html(verdict.feedback, variant.printable) if verdict.feedback else Markup()
    text = text_html(verdict.text, variant.printable)
    return VerdictView(verdict.label, text, outcome, list(map(reason, verdict.reasons)), feedback)


def _numbers_html(node: Node, step: Step, variant: Variant) -> Markup:
    text = substituted(node, step, variant, has_markup=True)
    return Markup(runs_html(runs(text)) if "$" in text else escape(text, quote=False))


def _step_view(worked: WorkedStep, variant: Variant) -> StepView:
    question, step = variant.question, worked.step

    def numbers(node: Node) -> Markup:
        return with_matrices_set(_numbers_html(node, step, variant))

    reasons = [
        formula_html(question, step, reason) + ("" if is_about_words(reason) else " (" + numbers(reason) + ")")
        for reason in worked.reasons
    ]
    note, symbol = text_html(question.notes[step.name], variant.printable), symbol_html(question, step.name)
    if worked.equation:
        lines = (formula_html(question, step, worked.equation), numbers(worked.equation), symbol)
        working = Markup("{}<br>{}<br>{} =\u00a0").format(*lines)
        return StepView(note, reasons, working, worked.result, False, worked.is_answer)
    if worked.is_tabled:
        working = (
            Markup("{} =\u00a0{}").format(symbol, formula_html(question, step, worked.tree)) if worked.tree else symbol
        )
        return StepView(note, reasons, working, "", worked.is_read_off, False, _lists_html(worked.table, variant))
    stages, result = [], with_matrices_set(Markup.escape(worked.result))
    if question.kinds[step.name].base == "number" or worked.tree:
        stages.append(symbol)
    if worked.tree and worked.tree.op != "number":
        stages.append(formula_html(question, step, worked.tree))
        if worked.tree.op != "name" and worked.tree.names and (put_in := numbers(worked.tree)) != result:
            stages.append(put_in)
    is_long = len(stages) == 3 and len(re.sub("<img[^>]*>", "[matrix]", stages[2])) > _LONGEST_SUBSTITUTION
    gaps = (" ", "<br>" if is_long else " ", " ")
    working = Markup("".join(f"{stage}{gap}=\u00a0" for stage, gap in zip(stages, gaps, strict=False)))
    return StepView(note, reasons, working, result, worked.is_read_off, worked.is_answer)


def _lists_html(names: Sequence[str], variant: Variant) -> Markup:
    question, tables = variant.question, []
    for run in side_by_side(names, variant):
        units = (f" ({escape(unit.printed)})" if (unit := question.units[name]).text else "" for name in run)
        head = "".join(f"<th>{symbol_html(question, name)}{unit}</th>" for name, unit in zip(run, units, strict=True))
        rows = ("".join(f"<td>{escape(cell)}</td>" for cell in row) for row in table_rows(run, variant))
        body = "".join(f"<tr>{row}</tr>" for row in rows)
        tables.append(f"<table><thead><tr><th></th>{head}</tr></thead><tbody>{body}</tbody></table>")
    return Markup(fitted("".join(tables), PART_WIDTH))


@cached_html
def symbol_html(question: Question, name: str) -> Markup:
    with placed(question.params[name].place if name in question.params else question.graph.steps[name].formula.place):
        return Markup(math_html(question.symbols[name]))


@cached_html
def formula_html(question: Question, step: Step, tree: Node) -> Markup:
    """A step's formula, or a piece of it, in symbols."""
    with placed(step.formula.place):
        return Markup(math_html(LatexPrinter(question.symbols, functions()).text(tree), display=True))


def rule_of(widget: Widget) -> list[str]:
    """The names of the phrases that tell a student how to answer, and how the part is marked."""
    match widget:
        case PickMany():
            return ["choose_all" if widget.has_part_marks else "choose_exactly"]
        case TextBox():
            return ["exact_text"] if widget.is_exact else []
        case LetteredRows():
            return [*widget.instructions, "wrong_loses" if widget.has_part_marks else "no_part_marks"]
        case NumberBox() | FormulaBox() | PickOne() | RoomToWrite():
            return []
        case _:
            assert_never(widget)
