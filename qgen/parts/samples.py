"""A simulated student, for whom each kind of part makes sample answers."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from qgen.model.item import Item
from qgen.model.part import Method
from qgen.solver.evaluation import Undefined
from qgen.solver.graph import Step, each
from qgen.solver.quantity import to_figures
from qgen.solver.units import Unit


@dataclass(frozen=True)
class SampleStudent:
    chance: Callable[[], float]
    """The next of a seeded run of numbers from 0 to 1."""
    significant_figures: int
    carried: dict[str, Any]
    """Their answers to the question so far, by step."""

    def any_of(self, count: int) -> int:
        return int(self.chance() * count)

    def some_mistake(self, item: Item) -> Method | None:
        """One of the author's, half of the time."""
        mistakes = [method for method in item.methods if not method.is_sound]
        return mistakes[self.any_of(len(mistakes))] if mistakes and self.chance() < 0.5 else None

    def worked(self, item: Item, slip: Callable[[Any], Any] | None = None) -> Any:
        """The part's step, worked by hand from their own earlier answers. None where that is undefined.

        Given a `slip`, they go wrong: by a named mistake, or else by what it does to the right value.
        """
        name, mistake = item.part.step.name, self.some_mistake(item) if slip else None
        working = item.variant.question.working.replacing(mistake.steps if mistake else ())
        try:
            value = working.leading_to([name], self.carried).solve(
                {**item.variant.values, **self.carried}, self._by_hand
            )
        except Undefined:
            return None
        self.carried[name] = slip(value[name]) if slip and not mistake else value[name]
        return self.carried[name]

    def _by_hand(self, step: Step, value: Any) -> Any:
        def written(x: Any) -> Any:
            if type(x) is not float:
                return x
            misread = step.reading.of(x) * (self.chance() - self.chance()) if step.reading else 0
            return rounded(x + misread, step.unit, self.significant_figures)

        return each(written, value)


def rounded(si: float, unit: Unit, figures: int) -> float:
    return float(to_figures(si / unit.factor, figures)) * unit.factor
