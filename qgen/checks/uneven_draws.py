"""Draws that give some students another problem than the rest, or a longer one, or that are mostly thrown away."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from qgen.errors import QgenError
from qgen.exam.paper import Paper
from qgen.model.part import Part
from qgen.model.question import Question
from qgen.model.variant import Variant
from qgen.model.widgets import FormulaBox, RoomToWrite
from qgen.parts.choice.multiple import MultipleChoice
from qgen.parts.numeric.answer_type import Numeric
from qgen.questions.drawing import Rejection
from qgen.solver.evaluation import Undefined, Values
from qgen.solver.graph import Formula
from qgen.solver.syntax import Node

_OPERATIONS = ("+", "-", "*", "/", "^", "call")
_MORE_OPERATIONS = 4
_TIMES_AS_MANY = 1.3
_MOST_THROWN_AWAY = 0.75


def unequal_papers(papers: Sequence[Paper]) -> Iterator[QgenError]:
    """The parts that are much longer on some of these papers than on others."""
    by_question: dict[str, dict[str, Variant]] = defaultdict(dict)
    for paper in papers:
        for set_question in paper.questions:
            by_question[set_question.question.id][f"paper {paper.student.id}"] = set_question.variant
    for variants in by_question.values():
        yield from unequal_work(variants)


def unequal_work(variants: Mapping[str, Variant]) -> Iterator[QgenError]:
    """The parts that are much longer in some variants of one question, which are given by what to call them."""
    question = next(iter(variants.values())).question
    if not question.case_names and not any(step.formula.tree.has_choice for step in question.working.steps.values()):
        return
    for index, part in enumerate(question.parts):
        cases = {name: variant.question.parts[index] for name, variant in variants.items()}
        if not part.case and not isinstance(part.answer_type, Numeric | MultipleChoice):
            continue
        counts = {
            name: _operations(variants[name], case)
            for name, case in cases.items()
            if not isinstance(case.widget, RoomToWrite | FormulaBox)
        }
        if not counts:
            continue
        easiest, hardest = min(counts, key=counts.__getitem__), max(counts, key=counts.__getitem__)
        if counts[hardest] >= max(counts[easiest] + _MORE_OPERATIONS, counts[easiest] * _TIMES_AS_MANY):
            cause = f"it takes {counts[hardest]} operations for {hardest}, and only {counts[easiest]} for {easiest}."
            cure = "Make its cases alike." if part.case else "Add a 'require' that gives every student the same case."
            yield QgenError(f"{cause} {cure}", cases[hardest].place)


def _operations(variant: Variant, part: Part) -> int:
    """How many sums, products and functions lead to the part's answer from the data and the earlier answers."""
    if part.answer is None:
        return 0
    question = variant.question
    done = {earlier.answer.name for earlier in question.parts[: question.parts.index(part)] if earlier.answer}
    pending, count = [part.answer.name], 0
    while pending:
        name = pending.pop()
        if name in done or name not in question.working.steps or name in question.read_off:
            continue
        done.add(name)
        formula = question.working.steps[name].formula
        for node in _nodes_worked(formula.tree, formula, variant.values):
            if node.op == "name":
                pending.append(node.text)
            elif node.op in _OPERATIONS:
                count += 1
    return count


def _nodes_worked(node: Node, formula: Formula, values: Values) -> Iterator[Node]:
    """The nodes of a formula, without the branch of any `if` that these values do not take."""
    yield node
    args = node.args
    if node.op == "if":
        try:
            holds = replace(formula, tree=args[0]).evaluate(values)
        except Undefined:  # an `and` or an `or` never came to it
            return
        if not isinstance(holds, tuple):
            args = (args[0], args[1] if holds else args[2])
    for arg in args:
        yield from _nodes_worked(arg, formula, values)


def changes_of_sign(by_seed: Mapping[str, Variant]) -> Iterator[QgenError]:
    """Answers that are above zero on some draws and below it on others. All the draws must have the same parts.

    A `plausible` range on both sides of zero says that this is meant.
    """
    for index, part in enumerate(next(iter(by_seed.values())).question.parts):
        step = part.answer
        if step is None or (step.plausible and step.plausible[0] < 0 < step.plausible[1]):
            continue
        answers = {seed: band.answer for seed, variant in by_seed.items() if (band := variant.keys[index].band)}
        below = [seed for seed, answer in answers.items() if answer < 0]
        above = [seed for seed, answer in answers.items() if answer > 0]
        if below and above:
            fewer, sign = (below, "negative") if len(below) <= len(above) else (above, "positive")
            cause = f"the answer changes sign: it is {sign} on {len(fewer)} of {len(answers)} draws, such as seed"
            hint = (
                "Keep it to one sign with 'require' or, if both are meant, give its step a 'plausible' range of both."
            )
            yield QgenError(f"{cause} {fewer[0]}. {hint}", part.place)


def wasteful_conditions(question: Question, rejections: Counter[Rejection], kept: int) -> Iterator[QgenError]:
    """`rejections` counts the draws that were thrown away, while `kept` draws were made."""
    places = {condition.formula.place for condition in question.conditions}
    for rejection, count in rejections.items():
        share = count / (kept + rejections.total())
        if rejection.place in places and share > _MOST_THROWN_AWAY:
            cause = f"{share:.0%} of draws are thrown away because {rejection.reason}, so papers differ less than the"
            yield QgenError(f"{cause} ranges suggest. Move the ranges to where it holds.", rejection.place)
