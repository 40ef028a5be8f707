"""What can be wrong with a question that loads: each function looks for one kind of fault."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import Any

from qgen.authoring.figure import Drawing
from qgen.checks.double_conversions import double_conversions
from qgen.checks.knowledge import is_recalled, needs_table
from qgen.checks.places import shuffled_places
from qgen.checks.wording import RIGHT_TO_LEFT, has_right_to_left, paper_texts
from qgen.errors import QgenError
from qgen.figures.legibility import problems
from qgen.figures.registry import paint
from qgen.grading.question import mark_question
from qgen.marking.rules import USUAL_RULES
from qgen.markup.dollars import CLOSE, OPEN
from qgen.model.item import Item, SetQuestion
from qgen.model.question import Example, Question
from qgen.model.variant import Variant, outcome
from qgen.model.widgets import FormulaBox
from qgen.parts.answer_type import answer_type_of
from qgen.parts.formula.marking import mark_formula, method_text
from qgen.parts.formula.reading.comparison import compare_in_full
from qgen.parts.rows.ordering import Ordering
from qgen.render.html.markdown import text_html
from qgen.solver.checking import kind_of
from qgen.solver.draw import Dice, in_si, in_unit
from qgen.solver.entries import with_entries_given
from qgen.solver.evaluation import Undefined
from qgen.solver.graph import Margin, each
from qgen.solver.kinds import flat
from qgen.solver.quantity import Quantity, typed
from qgen.solver.tolerance import hand_figures, rounded_by_hand

_EXAMPLE_TOLERANCE = Margin(0.001, is_relative=True)
_ROUNDED_IN_PRINT = Margin(0.05, is_relative=True)
_KEEP_APART = "Add a 'require' that keeps them apart, or limit the mistake with 'when'."
LIKE_THE_KEY = "like the key"
"""The label of a mistake that gives the right answer on one draw, where it is simply marked right."""


def hidden_values(question: Question) -> Iterator[QgenError]:
    """Values that a part needs and the paper never shows."""
    reported = set()
    for part in question.parts:
        if part.answer is None:
            continue
        read = question.read_off if question.figures or question.tables else frozenset[str]()
        working = question.working.leading_to([part.answer.name], read)
        needed = (working.inputs - read - question.shown) & question.kinds.keys()
        needed -= {name for name in needed if is_recalled(name, part, working, question)}
        for name in (name for name in question.kinds if name in needed and name not in reported):
            reported.add(name)
            hint = f"Put {{{{ {name} }}}} in the text, or print the data that is made from it."
            yield QgenError(f"it needs '{name}', which the paper never shows. {hint}", part.place)


def broken_example(question: Question, example: Example) -> Iterator[QgenError]:
    fixed = {name: param.draw(Dice("", "", ""), 0) for name, param in question.params.items() if param.is_fixed}
    inputs = {name: in_si(value, question.units[name]) for name, value in {**fixed, **example.given}.items()}
    try:
        inputs = with_entries_given(question.graph, inputs)
        values = question.graph.leading_to(example.expect, inputs).solve(inputs)
    except QgenError as error:
        yield QgenError(f"it cannot be solved: {error}", example.place)
        return
    for name, written in example.expect.items():
        unit = question.units[name]
        tolerance = example.tolerances.get(name, _EXAMPLE_TOLERANCE)
        if not _agrees(values[name], in_si(written, unit), tolerance):
            found = in_unit(values[name], unit, 6)
            cause = f"it expects {name} = {each(str, written)}, but the steps give {found} {unit.text}".strip()
            is_near = not example.tolerances and _agrees(values[name], in_si(written, unit), _ROUNDED_IN_PRINT)
            hint = " If that answer was rounded, give the example a 'tolerance', such as 2%." if is_near else ""
            yield QgenError(f"{cause}.{hint}", example.place)


def _agrees(found: Any, expected: Any, tolerance: Margin) -> bool:
    if isinstance(found, tuple):
        return len(found) == len(expected) and all(
            _agrees(*pair, tolerance) for pair in zip(found, expected, strict=True)
        )
    if isinstance(found, str):
        return bool(found == expected)
    return math.isclose(found, expected, abs_tol=tolerance.of(max(abs(found), abs(expected))))


def unfair_marks(variant: Variant) -> Iterator[tuple[str, QgenError]]:
    """Keys that lose marks, honest working that loses marks, and mistakes that do not. Each comes with a label."""
    yield from (("twins", fault) for fault in twin_choices(variant))
    yield from (("unpicked", fault) for fault in unpicked_data(variant))
    one = SetQuestion.alone(variant)
    for mark in mark_question(one, {item.name: item.key.answer for item in one.items}):
        item, part = mark.item, mark.item.part
        if not part.is_marked_by_hand and (mark.verdict, mark.marks) != ("correct", item.marks):
            yield "key", QgenError(f"its own key, {item.key.answer}, is marked {mark.verdict}.", part.place)
        if isinstance(part.widget, FormulaBox):
            yield from _formula_faults(item, part.widget)
        if part.answer:
            yield from (("rounding", fault) for fault in rounding_outside(item))
        if part.answer and not part.box:
            yield from _mistakes_inside(one.boxes_beside(item))


def unpicked_data(variant: Variant) -> Iterator[QgenError]:
    """Values that a part needs, and that only options which this paper lacks would print."""
    question = variant.question
    lacking = {name for part in question.parts for entry in (*part.rows, *part.choices) for name in entry.text.shown}
    if not lacking:
        return
    lacking -= {name for piece in paper_texts(variant) for name in piece.shown}
    lacking -= {name for figure in variant.every_figure for name in figure.shown}
    for item in SetQuestion.alone(variant).items:
        asked = answer_type_of(item.part).worked_names(item)
        for name in sorted(lacking & (asked | question.working.leading_to(asked).inputs)):
            cause = f"it needs '{name}', which is printed only by an option that this paper lacks."
            yield QgenError(f"{cause} Put {{{{ {name} }}}} in the text.", item.part.place)


def twin_choices(variant: Variant) -> Iterator[QgenError]:
    """Choices that print the same once their values are filled in."""
    for item in SetQuestion.alone(variant).items:
        written = [choice.text.source.strip() for choice in item.choices]
        twins = [first for position, first in enumerate(item.first_alike) if first != position]
        if isinstance(item.part.answer_type, Ordering):  # a step may come twice
            twins = [first for at, first in enumerate(item.first_alike) if written[first] != written[at]]
        if twins:
            hint = "Keep them apart with 'require', or draw them with 'distinct: true'."
            yield QgenError(f"two of the choices both print as '{item.options[twins[0]]}'. {hint}", item.part.place)


def rounding_outside(item: Item) -> Iterator[QgenError]:
    """Works from the values as printed, as a student must."""
    step, band, variant = item.part.step, item.key.band, item.variant
    if item.part.is_exact:
        return
    as_printed = {
        name: each(lambda x: float(x.number) * x.unit.factor if isinstance(x, Quantity) else x, variant.printable[name])
        for name in variant.question.shown
    }
    working, figures = variant.question.working.leading_to([step.name]), hand_figures(step)
    value = rounded_by_hand(working, {**variant.values, **as_printed}, figures)[step.name]
    if band is None and value != variant.values[step.name]:
        yield QgenError(f"working rounded to three figures gives '{value}', not the key.", item.part.place)
    elif band and band.low != band.high and not band.holds(value / step.unit.factor):
        hint = (
            "Widen the tolerance, leave it auto, or ask for more 'figures'."
            if item.part.answer_type.tolerance
            else "Give its printed data 'round'."
        )
        reached = f"{value / step.unit.factor:.{figures + 1}g}"
        cause = f"working rounded to {step.significant_figures or 'three'} figures gives {reached}, outside the band"
        yield QgenError(f"{cause} {typed(band.low)} to {typed(band.high)}. {hint}", item.part.place)


def _mistakes_inside(boxes: Sequence[Item]) -> Iterator[tuple[str, QgenError]]:
    """Of one part. Where it asks for several numbers, a mistake need only show in one of them."""
    variant, grid = boxes[0].variant, boxes[0].part.grid
    for method in (method for method in boxes[0].methods if not method.is_handed_on):
        reached = [outcome(variant.question, box.part, variant.values, (method,)) for box in boxes]
        values = [found.value for found in reached if found]
        orders = permutations(values) if grid and grid.any_order else [tuple(values)]
        if len(values) < len(boxes):
            yield "mistake", QgenError("its working has no value. Limit it with 'when'.", method.place)
        elif not method.is_sound and any(all(map(_passes_for_key, boxes, order)) for order in orders):
            key = ", ".join(box.key.answer for box in boxes)
            yield LIKE_THE_KEY, QgenError(f"it cannot be told from the key, {key}. {_KEEP_APART}", method.place)


def _passes_for_key(item: Item, value: Any) -> bool:
    step, band = item.part.step, item.key.band
    return band.holds(float(value) / step.unit.factor) if band else bool(value == item.variant.values[step.name])


def misprints(variant: Variant) -> Iterator[QgenError]:
    """Text that would not print as its author meant."""
    question = variant.question
    yield from shuffled_places(question)
    for text in [text for text in paper_texts(variant) if has_right_to_left(text.marked(variant.printable))][:1]:
        yield QgenError(RIGHT_TO_LEFT, text.place)
    for text in (question.text, *(part.ask for part in question.parts)):
        marked = text.marked(variant.printable)
        if re.search(r"^\s*\|.*\|\s*$|\| *:?---", marked, re.MULTILINE) and "<table" not in text_html(
            text, variant.printable
        ):
            hint = "Under its first row, put one like |---|---|, with as many columns, and write the text under `|`."
            yield QgenError(f"a table here would print as plain text. {hint}", text.place)
        twice = re.search(f"\u00a0([^\u00a0{OPEN}{CLOSE}]+){CLOSE} \\1(?= |[.,;]|$)", marked)
        if twice and twice[1] != "in":
            yield QgenError(f"a value prints with its own unit, so '{twice[1]}' appears twice.", text.place)


def blemishes(variant: Variant) -> Iterator[tuple[str, QgenError]]:
    """What does not fail a check, but should be looked at before printing."""
    yield from ((str(fault), fault) for fault in (*variant.question.doubts, *double_conversions(variant.question)))
    yield from ((fault.cause, fault) for fault in misprints(variant))
    for drawing in (figure for figure in variant.every_figure if isinstance(figure, Drawing)):
        for canvas in filter(None, (paint(drawing, variant, solution=solution) for solution in (False, True))):
            yield from (("figure", QgenError(f"{problem}.", drawing.place)) for problem in problems(canvas))
    yield from (("printed", fault) for fault in unrounded_data(variant))
    yield from (("product", fault) for fault in _products_of_matrices(variant.question))
    yield from (("table", fault) for fault in _unprinted_tables(variant.question))


def _products_of_matrices(question: Question) -> Iterator[QgenError]:
    """`A * B` works entry by entry, which is seldom what was meant."""
    for step in question.graph.steps.values():
        formula = step.as_written.formula
        if any(question.kinds[name].is_matrix for name in formula.names & question.kinds.keys()):
            for node in (node for node in formula.tree.walk() if node.op == "*" and not node.unknowns):
                if all(kind_of(arg, question.kinds, formula.functions).is_matrix for arg in node.args):
                    cause = "* multiplies two matrices entry by entry. For the matrix product, write matmul(A, B)."
                    yield QgenError(cause, formula.place)


def _unprinted_tables(question: Question) -> Iterator[QgenError]:
    """It is only a warning, since students may bring the table in a data book."""
    for step in question.working.steps.values():
        for node in step.formula.tree.walk():
            if (node.op, node.text) == ("call", "lookup") and needs_table(node, question):
                cause = f"students need the table '{node.args[0].text}', which the paper does not print."
                yield QgenError(f"{cause} Print it, or print this step's value.", step.formula.place)


def unrounded_data(variant: Variant) -> Iterator[QgenError]:
    """Steps that the paper prints with fewer figures than the key is solved with."""
    question = variant.question
    texts = [
        question.text,
        *(text for part in question.parts for text in (part.ask, *(one.text for one in part.choices))),
    ]
    exact = {name for text in texts for names in text.formulas.values() for name in names}
    exact |= {name for text in texts for name in re.findall(r"(\w+)\s*\|\s*exact\b", text.source)}
    for name in (question.shown - exact) & question.graph.steps.keys() & question.working.inputs:
        value = variant.printable[name]
        for entry in flat(value):
            if isinstance(entry, Quantity) and not math.isclose(float(entry.number) * entry.unit.factor, entry.si):
                cause = f"the paper prints {entry}, but the key is solved with more figures. Give the step 'round'."
                yield QgenError(cause, question.graph.steps[name].formula.place)


def _formula_faults(item: Item, box: FormulaBox) -> Iterator[tuple[str, QgenError]]:
    """A key that could not be marked or is not in its own form, and mistakes that earn full marks. Each has a label."""
    part, key = item.part, item.key.answer
    result = compare_in_full(key, box, item.variant)
    if result.has_right_value:
        hint = "Write it in that form, as with factor(f) or expand(f), or rule the draw out with 'require'."
        cause = f"its own key, {key}, does not have the 'form' that is asked."
        yield "form", QgenError(f"{cause} {result.why} {hint}", part.place)
    elif result.verdict != "correct" and not result.needs_review:
        yield "key", QgenError(f"its own key, {key}, cannot be marked. {result.why}", part.place)
    for method in item.methods:
        try:
            text = method_text(item, box, method)
        except Undefined:
            yield "mistake", QgenError("its working has no value. Limit it with 'when'.", method.place)
            continue
        if not method.is_sound and mark_formula(item, box, text, (), USUAL_RULES).verdict == "correct":
            yield LIKE_THE_KEY, QgenError(f"it cannot be told from the key, {key}. {_KEEP_APART}", method.place)
