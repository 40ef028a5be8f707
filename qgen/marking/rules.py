"""The rules that an exam is marked by. The record names its release's rules, so an upgrade of qgen changes no mark.

A change that could move a stored mark gets a flag here, which is off in every preset that has been released.
"""

from dataclasses import dataclass
from decimal import Decimal

from qgen.marking.class_slips import PartSlips


@dataclass(frozen=True, kw_only=True)
class Rules:
    """An exam's own settings, and its release's flags. With a `slip_credit` of 0.75, a slip earns 3 of 4 at most."""

    follow_through: Decimal = Decimal(1)
    slip_credit: Decimal = Decimal("0.75")
    min_figures: int = 2
    has_decimal_commas: bool = False
    """Whether the script being marked writes 62,32. This comes from the answers, and is not stored."""
    class_slips: tuple[PartSlips, ...] = ()
    """What the class shows about the wrong numbers of the script being marked. This too comes from the answers."""

    # What differs between releases. None has a default, so that every preset must say.
    sets_aside_doubtful_rows: bool
    """An unfinished attempt, or a row that may be another student's, does not displace a sound row."""
    refuses_untied_quizzes: bool
    """A file that seems to answer an online quiz, and does not say who sat what, is refused and not only warned of."""
    follows_comma_habit: bool
    """A student's other answers, or else the class's, say whether 1,250 is one and a quarter."""
    knows_standard_units: bool
    """A typed unit may be any standard one with its prefix, or US shorthand, and not only an everyday spelling."""
    reads_reworded_numbers: bool
    """A number may be in words or be a constant such as sqrt(2)/2, and (1,200) may be a list."""
    reads_reworded_choices: bool
    """An option may be named in another form of its words, or with a reason after it."""
    reads_all_notations: bool
    """A formula may be in any notation and of any shape, and not only a plain expression."""
    accepts_equal_options: bool
    """An option that prints as the key does, or lies in its band, is right too."""
    accepts_rounder_answers: bool
    """A right value that is rounded out of its band is accepted, down to `min_figures`."""
    credits_slips: bool
    """A wrong answer is searched for slips and for sound working."""
    keeps_answers_apart: bool
    """A lenient reading that may make one answer into another, such as `5` into `5!`, goes to a person."""
    reads_asides: bool
    """`spoon (barrel) sampler` is an answer that both of its wordings are."""
    reads_unspaced_lists: bool
    """In one cell with no space after any comma, as in [[1,-2],[3,4]], every comma parts two numbers."""
    knows_declined_answers: bool
    """`N/A` and the like are no attempt, where only some questions count."""
    seeks_differences: bool
    """Formulas are also compared at the ends of their range, near zero, far out, and beside every kink and pole."""
    carries_formulas: bool
    """A student's own wrong formula is followed through to later parts."""
    tries_all_earlier_answers: bool
    """A formula, like a number, is tried with all of the student's earlier answers at once, however many they are."""
    rounds_to_quarter_marks: bool
    """Part marks go in steps of a quarter, and not of 0.01."""
    finds_slips_of_the_hand: bool
    """The search has the slips of tables and calculators too, and those of taking one kind of quantity for another."""
    prefers_closest_working: bool
    """Of several sets of earlier answers that an answer could follow from, one that gives it exactly is taken."""
    doubts_repeats: bool
    """A person looks where an error may be a new one, and may be an earlier one made again or carried on."""
    settles_guesses: bool
    """Guesses and copied numbers do not go to review, and more numbers that may have working behind them do."""
    doubts_near_classes: bool
    """A wrong word among three or more, such as a soil's group, goes to review in any part of over one mark."""
    weighs_the_class: bool
    """A slip that recurs in the class counts for more, and one that nobody else made for less."""


RULES_1 = Rules(
    sets_aside_doubtful_rows=False,
    refuses_untied_quizzes=False,
    follows_comma_habit=False,
    knows_standard_units=False,
    reads_reworded_numbers=False,
    reads_reworded_choices=False,
    reads_all_notations=False,
    accepts_equal_options=False,
    accepts_rounder_answers=False,
    credits_slips=False,
    keeps_answers_apart=False,
    reads_asides=False,
    reads_unspaced_lists=False,
    knows_declined_answers=False,
    seeks_differences=False,
    carries_formulas=False,
    tries_all_earlier_answers=False,
    rounds_to_quarter_marks=False,
    finds_slips_of_the_hand=False,
    prefers_closest_working=False,
    doubts_repeats=False,
    settles_guesses=False,
    doubts_near_classes=False,
    weighs_the_class=False,
)
RULES_2 = Rules(
    sets_aside_doubtful_rows=True,
    refuses_untied_quizzes=True,
    follows_comma_habit=True,
    knows_standard_units=True,
    reads_reworded_numbers=True,
    reads_reworded_choices=True,
    reads_all_notations=True,
    accepts_equal_options=True,
    accepts_rounder_answers=True,
    credits_slips=True,
    keeps_answers_apart=False,
    reads_asides=False,
    reads_unspaced_lists=False,
    knows_declined_answers=False,
    seeks_differences=False,
    carries_formulas=True,
    tries_all_earlier_answers=False,
    rounds_to_quarter_marks=True,
    finds_slips_of_the_hand=False,
    prefers_closest_working=False,
    doubts_repeats=False,
    settles_guesses=False,
    doubts_near_classes=False,
    weighs_the_class=False,
)
RULES_3 = Rules(
    sets_aside_doubtful_rows=True,
    refuses_untied_quizzes=True,
    follows_comma_habit=True,
    knows_standard_units=True,
    reads_reworded_numbers=True,
    reads_reworded_choices=True,
    reads_all_notations=True,
    accepts_equal_options=True,
    accepts_rounder_answers=True,
    credits_slips=True,
    keeps_answers_apart=True,
    reads_asides=True,
    reads_unspaced_lists=True,
    knows_declined_answers=True,
    seeks_differences=True,
    carries_formulas=True,
    tries_all_earlier_answers=True,
    rounds_to_quarter_marks=True,
    finds_slips_of_the_hand=True,
    prefers_closest_working=True,
    doubts_repeats=True,
    settles_guesses=True,
    doubts_near_classes=True,
    weighs_the_class=True,
)
PRESETS = {1: RULES_1, 2: RULES_2, 3: RULES_3}
"""By the number that a record stores. A record keeps its number until it is rekeyed."""
LATEST_RULES = max(PRESETS)
USUAL_RULES = PRESETS[LATEST_RULES]
