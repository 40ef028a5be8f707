"""How a student's other numbers in a question stand, which says whether one more wrong number is work or a guess."""

from collections.abc import Sequence
from dataclasses import dataclass

from qgen.parts.numeric.slips.chance import SURE
from qgen.parts.numeric.slips.search import total_odds
from qgen.parts.numeric.trace import NumberTrace

ROUND_NUMBER_WEIGHT = 0.3
"""What an answer of two figures counts for, where one of three counts for 1. A guess is often round."""


@dataclass(frozen=True)
class OtherAnswers:
    sound: float
    """How many are right, or explained. A round number counts for little, since a guess may be one."""
    unexplained: int
    are_mostly_round: bool

    @staticmethod
    def among(traces: Sequence[NumberTrace], *left_out: NumberTrace) -> "OtherAnswers":
        others = [other for other in traces if not any(other is trace for trace in left_out)]
        sound, unexplained = 0.0, 0
        for other in others:
            if (other.mark.needs_review and not other.mark.marks and not other.is_open) or other.repeats_a_wrong_number:
                unexplained += 1
            elif not other.is_open or other.confirmed_by or total_odds(other.matches) >= SURE:
                sound += ROUND_NUMBER_WEIGHT if other.is_round else 1
            else:
                unexplained += 1
        return OtherAnswers(sound, unexplained, 2 * sum(other.is_round for other in others) >= len(others))

    @property
    def are_guesses(self) -> bool:
        return self.sound < 1 and self.unexplained >= 2

    @property
    def standing(self) -> float:
        """What the odds of a slip are multiplied by. It is 2 with nothing to go on."""
        return min(2 * (1 + self.sound) / (1 + 2 * self.unexplained), 4)

    def standing_of(self, trace: NumberTrace) -> float:
        """A weak script has several errors, each with real working. Beside sound work, roundness shows more."""
        if not trace.rules.settles_guesses:
            return self.standing
        standing = min(4 * (1 + self.sound) / (1 + self.unexplained**2), 4) if self.sound >= 1 else self.standing
        return standing * ROUND_NUMBER_WEIGHT if trace.is_round else standing
