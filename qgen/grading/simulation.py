"""Simulated answers: a class that rounds by hand, slips, makes the named mistakes and carries its errors on."""

from collections.abc import Callable
from itertools import count
from string import ascii_uppercase
from typing import Any

from qgen.exam.paper import Item, Paper, SetQuestion
from qgen.questions.variant import choice_answer
from qgen.solver.draw import Dice
from qgen.solver.evaluation import Undefined
from qgen.solver.graph import Step
from qgen.solver.quantity import to_figures, typed
from qgen.solver.tolerance import HAND_FIGURES, rounded_by_hand

Chance = Callable[[], float]


def simulated_answers(paper: Paper, seed: str) -> dict[str, str]:
    """What a simulated student types for each item. The same seed gives the same answers."""
    dice, rolls = Dice(seed, paper.student.id, "simulation"), count()

    def chance() -> float:
        return dice.roll(10**9, "chance", next(rolls)) / 10**9

    carelessness = 0.03 + 0.6 * chance() ** 2
    return {item: text for one in paper.questions for item, text in _question(one, carelessness, chance).items()}


def _question(one: SetQuestion, carelessness: float, chance: Chance) -> dict[str, str]:
    answers: dict[str, str] = {}
    carried: dict[str, Any] = {}
    for item in one.items:
        step, errs = item.part.answer, chance() < carelessness
        if item.part.kind == "manual" or chance() < carelessness / 6:
            answers[item.name] = ""
        elif step is None or item.key.options:
            answers[item.name] = _guess(item, chance) if errs else item.key.answer
        elif (value := _worked(item, step, carried, errs, chance)) is None:
            answers[item.name] = ""
        else:
            carried[step.name] = value
            answers[item.name] = _as_typed(item, step, value, chance)
    return answers


def _guess(item: Item, chance: Chance) -> str:
    if item.part.choices:
        return choice_answer(item.part, item.key.order, int(chance() * len(item.part.choices)))
    if item.key.options:
        return ascii_uppercase[int(chance() * len(item.key.options))]
    return f"1 / ({item.key.answer})"


def _worked(item: Item, step: Step, carried: dict[str, Any], errs: bool, chance: Chance) -> Any:
    values = item.variant.values
    mistakes = [method for method in item.part.methods if not method.is_sound and method.applies(values)]
    steps = mistakes[int(chance() * len(mistakes))].steps if errs and mistakes and chance() < 0.6 else ()
    working = item.variant.question.working.replacing(steps).leading_to([step.name], carried)
    try:
        value = rounded_by_hand(working, {**values, **carried})[step.name]
    except Undefined:
        return None
    if isinstance(value, str):
        return item.part.choices[int(chance() * len(item.part.choices))].source if errs and not steps else value
    if errs and not steps:
        value *= 10.0 if chance() < 0.12 else 2 ** (2 * chance() - 1)
    return float(to_figures(value / step.unit.factor, HAND_FIGURES)) * step.unit.factor


def _as_typed(item: Item, step: Step, value: Any, chance: Chance) -> str:
    if isinstance(value, str):
        return choice_answer(item.part, item.key.order, [choice.source for choice in item.part.choices].index(value))
    number = typed(to_figures(value / step.unit.factor, HAND_FIGURES))
    style = chance()
    if style < 0.01:
        return f"{number} or {typed(to_figures(1.1 * value / step.unit.factor, HAND_FIGURES))}"
    return number if style < 0.5 else f"{number} {step.unit.text if style < 0.8 else step.unit.printed}".strip()
