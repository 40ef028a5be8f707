"""Named mistakes that would earn the wrong credit: full marks inside a wide band, or not what they earn elsewhere."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from qgen.checks.fixed_answers import answer_by
from qgen.errors import Place, QgenError
from qgen.model.part import Part
from qgen.model.question import Question
from qgen.model.variant import Variant, outcome
from qgen.solver.quantity import typed
from qgen.solver.tolerance import Band

_PLAINLY_WRONG = 0.05
"""A mistake that moves the answer by less than this share may fairly pass for rounding."""


def mistakes_in_wide_bands(variant: Variant) -> Iterator[tuple[str, QgenError]]:
    """Mistakes that are plainly wrong and earn full marks, in ways that the check of the key's own band misses.

    That is inside the band of an `also_accept` method, or inside the key's on a draw that `when` leaves out.
    """
    for part, key in zip(variant.question.parts, variant.keys, strict=True):
        if not part.is_number or key.band is None:
            continue
        mistakes = [method for method in part.methods if not method.is_sound and not method.is_handed_on]
        others = list(_other_bands(variant, part)) if mistakes else []
        for mistake in mistakes:
            bands = others if mistake.applies(variant.values) else [("the band", key.band), *others]
            value = answer_by(variant, part, mistake.steps, {}) if bands else None
            if value is None or abs(value - float(key.band.answer)) <= _PLAINLY_WRONG * abs(float(key.band.answer)):
                continue
            for name, band in bands:
                if band.holds(value):
                    cause = f"it gives {value:.4g} for {key.answer}, which is inside {name}, {typed(band.low)} to"
                    hint = "Narrow the band, or add a 'require' that keeps them apart."
                    yield "wide", QgenError(f"{cause} {typed(band.high)}. {hint}", mistake.place)


def _other_bands(variant: Variant, part: Part) -> Iterator[tuple[str, Band]]:
    for method in part.methods:
        if method.is_sound and method.applies(variant.values):
            reached = outcome(variant.question, part, variant.values, (method,))
            if reached and reached.band:
                yield f"the band of the method {method.name}", reached.band


@dataclass(frozen=True)
class Credit:
    """The share of a part's marks that a named mistake earns."""

    question: str
    place: Place
    mistake: str
    share: Decimal
    is_in_short_part: bool
    """A part of one mark has none to give for method, so a mistake may fairly earn less there."""


def credits_of(question: Question) -> Iterator[Credit]:
    for part in question.parts:
        for method in part.methods:
            if not method.is_sound and not method.is_handed_on:
                yield Credit(question.id, method.place, method.name, method.credit, (part.grid or part).marks <= 1)


def unequal_credits(credits: Sequence[Credit]) -> Iterator[tuple[str, QgenError]]:
    """Mistakes that earn other than the usual share for their name in another question, each with its question's id."""
    by_name: dict[tuple[str, bool], list[Credit]] = defaultdict(list)
    for credit in credits:
        by_name[credit.mistake, credit.is_in_short_part].append(credit)
    for namesakes in by_name.values():
        usual = Counter(credit.share for credit in namesakes).most_common(1)[0][0]
        for credit in namesakes:
            elsewhere = [other for other in namesakes if other.share == usual and other.question != credit.question]
            if credit.share != usual and elsewhere:
                cause = f"it earns {credit.share} here, and {usual} in {elsewhere[0].question}."
                hint = "Give the same slip the same credit, or another name if it is another slip."
                yield credit.question, QgenError(f"{cause} {hint}", credit.place)
