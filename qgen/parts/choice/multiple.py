"""A number that is picked from among wrong ones, which qgen makes from the part's mistakes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from string import ascii_uppercase

from qgen.authoring.part_form import PartForm
from qgen.authoring.scope import Scope
from qgen.authoring.text import Text
from qgen.errors import QgenError
from qgen.marking.follow_through import Explanation, Trace, explained
from qgen.marking.mark import Mark, unreadable
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.part import Part
from qgen.model.variant import Key, Variant, outcome
from qgen.model.widgets import PickOne, letters_of
from qgen.parts.answer_type import AnswerType, Draft
from qgen.parts.numeric.answer_type import read_number_step, read_tolerance, unsteady_number
from qgen.parts.options import read_none_of_the_above
from qgen.parts.samples import SampleStudent
from qgen.solver.draw import Dice
from qgen.solver.evaluation import Values
from qgen.solver.graph import Margin
from qgen.solver.quantity import to_figures, to_place
from qgen.solver.tolerance import HAND_FIGURES, Band, usual_band

_LEAST_GAP = 0.08
_FURTHEST = 1e4


@dataclass(frozen=True)
class MultipleChoice(AnswerType):
    name = "multiple-choice"
    shared_keys = ("answer", "tolerance", "mistakes", "distractors", "none_of_the_above")

    distractors: int
    tolerance: Margin | None = None
    none_of_the_above: Text | None = None

    @classmethod
    def claims(cls, form: PartForm, scope: Scope) -> bool:
        return bool(form.distractors)

    @classmethod
    def read(cls, form: PartForm, draft: Draft) -> Part:
        with draft.at("answer"):
            if isinstance(form.distractors, list):
                raise QgenError("'distractors' is how many wrong numbers to offer. Make your own with 'mistakes'.")
            if isinstance(form.answer, list):
                raise QgenError("a part with 'distractors' has one number as its answer.")
            step = read_number_step(form, draft)
        none = read_none_of_the_above(form, draft)
        return draft.part(cls(form.distractors, read_tolerance(form, step, draft), none), step)

    def widget(self, part: Part) -> PickOne:
        return PickOne(after_numbers=self.none_of_the_above)

    def draw_key(self, part: Part, variant: Variant, dice: Dice) -> tuple[Key, str]:
        working = variant.question.working.leading_to([part.step.name], variant.written)
        accepted, is_steady = usual_band(working, variant.values, part.step, self.tolerance)
        options = _options(part, variant, self.distractors, accepted, dice)
        right = min(range(len(options)), key=lambda position: abs(options[position] - accepted.answer))
        if self.none_of_the_above:
            left_out = dice.roll(len(options), f"left out of {part.letter}")
            options = (*options[:left_out], *options[left_out + 1 :])
            right = len(options) if left_out == right else right - (left_out < right)
        key = Key(ascii_uppercase[right], accepted, options=options, right=(right,))
        return key, "" if is_steady else unsteady_number(part)

    def rekeyed(self, part: Part, values: Values, printed: Key, fresh: Key) -> Key:
        """The printed option that is nearest to the answer, if it is in the band or is the answer rounded.

        With 0.52, 0.61 and 0.70 printed, the answer 0.613 has the key B whether its tolerance is 0.1% or 15%.
        """
        assert fresh.band
        band, options = fresh.band, printed.options
        nearest = min(options, key=lambda option: abs(option - band.answer))
        figures = max(len(nearest.as_tuple().digits), HAND_FIGURES)
        right: tuple[int, ...] = (len(options),) if self.none_of_the_above else ()
        if band.holds(float(nearest)) or to_figures(float(band.answer), figures) == nearest:
            right = (options.index(nearest),)
        return Key(letters_of(right), band, options=options, right=right)

    def mark(self, item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
        """There is no follow-through into it, since its options were made before the student answered."""
        numbers = [float(option) for option in item.key.options]
        position = _option_meant(item, typed, numbers, rules)
        if position is None:
            return Trace(unreadable(item, typed, "It does not name exactly one of the options."), earlier)
        mark, chosen = Mark(item, typed, "wrong", value=ascii_uppercase[position]), numbers[position : position + 1]
        if position in item.key.right:
            return Trace(mark.as_correct, earlier, chosen)
        return Trace(_other_than_key(mark, chosen[0], rules) if chosen else mark, earlier, chosen)

    def wrong_sample(self, item: Item, student: SampleStudent) -> str:
        return ascii_uppercase[student.any_of(len(item.options))]


def _other_than_key(mark: Mark, chosen: float, rules: Rules) -> Mark:
    """After a rekey, several options may be in the band, or none."""
    item = mark.item
    if rules.accepts_equal_options and item.key.band and item.key.band.holds(chosen):
        return mark.as_correct
    if not item.key.right:
        return replace(mark, note="None of the printed options is right.", needs_review=True)
    for method in item.methods:
        reached = outcome(item.variant.question, item.part, item.variant.values, (method,))
        # Beside a whole key, every option is printed as a whole number.
        if reached and reached.band and (reached.band.holds(chosen) or to_place(reached.band.answer, 0) == chosen):
            return explained(mark, Explanation((), method, method.credit), "", rules)
    return mark


def _option_meant(item: Item, typed: str, numbers: Sequence[float], rules: Rules) -> int | None:
    """By its letter, or by its value."""
    from qgen.parts.choice.reading import read_choice
    from qgen.parts.numeric.reading.number import read_number

    readings = read_number(typed, item.part.step.unit, rules).readings
    near = {
        i
        for i, number in enumerate(numbers)
        for reading in readings
        if math.isclose(reading.number, number, rel_tol=0.01)
    }
    return near.pop() if len(near) == 1 else read_choice(typed, item.options, lettered=True, rules=rules)


def _options(part: Part, variant: Variant, distractors: int, accepted: Band, dice: Dice) -> tuple[Decimal, ...]:
    """The key and its distractors, smallest in size first.

    The key's rank is drawn before anything else, so its place says nothing. Each side is filled from the part's
    mistakes and then with made-up values, all far enough apart that honest rounding cannot confuse two.
    """
    question, values, unit, key = variant.question, variant.values, part.step.unit, float(accepted.answer)
    rank = dice.roll(distractors + 1, f"rank of {part.letter}")
    if key == 0:
        return tuple(Decimal(position - rank) for position in range(distractors + 1))
    gap = 1 + max(_LEAST_GAP, 1.5 * float(accepted.high - accepted.low) / abs(key))
    slips = (outcome(question, part, values, (method,)) for method in part.methods if method.applies(values))
    mistaken = [float(slip.value) / unit.factor / key for slip in slips if slip]

    ratios = [1.0]
    for side, wanted in ((-1, rank), (1, distractors - rank)):
        goal = len(ratios) + wanted
        candidates = [ratio for ratio in mistaken if 1 / _FURTHEST < ratio < _FURTHEST and (ratio - 1) * side > 0]
        made_up = 1.0
        while len(ratios) < goal:
            if not candidates:
                made_up *= (gap * (1.01 + dice.roll(20, f"gap of {part.letter}", len(ratios)) / 100)) ** side
            ratio = candidates.pop(0) if candidates else made_up
            if all(max(ratio / other, other / ratio) >= gap for other in ratios):
                ratios.append(ratio)

    figures = HAND_FIGURES
    while not accepted.holds(float(to_figures(float(accepted.answer), figures))):
        figures += 1
    exact = values[part.step.name] / unit.factor
    numbers = [to_figures(exact * ratio, figures) for ratio in sorted(ratios)]
    # A count among fractions would stand out.
    whole = [to_place(number, 0) for number in numbers]
    return tuple(whole if exact == round(exact) and len(set(whole)) == len(whole) else numbers)
