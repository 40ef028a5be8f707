"""How much of a part's method a slip leaves sound, and so what it earns."""

import math
from dataclasses import replace
from decimal import Decimal

from qgen.parts.numeric.slips import slip as kinds
from qgen.parts.numeric.slips.search import SlipMatch, Working
from qgen.solver.graph import Graph
from qgen.solver.syntax import Node

ALL_SOUND, MOSTLY_SOUND, PARTLY_SOUND = Decimal(1), Decimal(2) / 3, Decimal(1) / 3
"""Shares of `slip_credit`."""
_SEVERAL_OPERATIONS = 4
_FEW_LEFT = 0.3


def share_left_sound(match: SlipMatch) -> Decimal:
    """A slip of copying or units leaves the method sound. Any other spoils more of a short method than a long one."""
    working, slip = match.working, match.slip
    if slip.pair:
        return _share_of_pair(match)
    if slip.kind.is_minor:
        return ALL_SOUND
    if _only_copies(working, match.value):
        return Decimal(0)
    if slip.kind in (kinds.UNCONVERTED, kinds.ANGLES, kinds.LOGARITHM, kinds.ANSWER_SIGN, kinds.OTHER_SYSTEM):
        return MOSTLY_SOUND
    if slip.kind is kinds.STOPPED:
        return MOSTLY_SOUND if _is_mostly_done(working, slip.about[0]) else PARTLY_SOUND
    if slip.kind is kinds.OTHER_QUANTITY and not slip.steps[working.answer].formula.tree.args:
        return PARTLY_SOUND
    if working.has_hand_slips and _skips_the_working(match):
        return PARTLY_SOUND
    part = next(part for part in working.question.parts if part.answer and part.answer.name == working.answer)
    return MOSTLY_SOUND if _operations(working) > 1 and (part.grid or part).marks > 1 else PARTLY_SOUND


def _skips_the_working(match: SlipMatch) -> bool:
    """Whether the slip leaves few of the operations, as a datum does in place of a value that must be worked out."""
    working, steps = match.working, {**match.working.graph.steps, **match.slip.steps}
    left = _operations(replace(working, graph=Graph(steps).leading_to([working.answer])))
    return left < _FEW_LEFT * _operations(working)


def _share_of_pair(match: SlipMatch) -> Decimal:
    """Each of the two takes its share of what the other leaves."""
    if _only_copies(match.working, match.value):
        return Decimal(0)
    first, second = (
        share_left_sound(replace(match, slip=slip)) if slip.credit is None else slip.credit for slip in match.slip.pair
    )
    return first * second


def _is_mostly_done(working: Working, reached: Node) -> bool:
    """Whether it takes most of the part's operations to get as far as this."""
    before = replace(working, graph=working.graph.leading_to(reached.names))
    return _operations(before) + sum(bool(node.args) for node in reached.walk()) > _operations(working) / 2


def _only_copies(working: Working, value: float) -> bool:
    """Whether the answer is a number that the student had already, in SI or as it is printed: 29 µC from 29 V."""
    units = working.question.units
    in_box = value / units[working.answer].factor
    for name in working.graph.inputs - {"pi"}:
        had = working.values[name]
        if had == value or (isinstance(had, float) and math.isclose(had / units[name].factor, in_box)):
            return True
    return False


def is_long(working: Working) -> bool:
    return _operations(working) >= _SEVERAL_OPERATIONS


def _operations(working: Working) -> int:
    steps = (step for step in working.graph.steps.values() if step.name not in working.question.read_off)
    return sum(bool(node.args) for step in steps for node in step.formula.tree.walk())
