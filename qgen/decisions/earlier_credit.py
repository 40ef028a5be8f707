"""Keeps other students' answers from lowering, unseen, a mark that the results have already given.

What a slip earns rests partly on the class. So each run notes such marks, with a digest of all else that they rest on.
If one comes out lower with the same digest, it is the class that has changed, and the mark stays until a person looks.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from qgen.decisions.standing import Standing
from qgen.exam.record import Record
from qgen.grading.overrides import basis_of, short_digest
from qgen.marking.mark import Mark
from qgen.model.item import marks_text

Credit = Mapping[str, Sequence[str]]
"""For one script, by item: the digest and the marks."""


def credit_in(marks: Sequence[Mark], standing: Standing, forgiven: Collection[str], record: Record) -> Credit:
    """The marks that the class may have had a say in."""
    weighed = {mark.item.variant for mark in marks if mark.sighting}
    credited = [mark for mark in marks if mark.item.variant in weighed and mark.marks and mark.verdict != "correct"]
    one_of_each = {mark.item.variant: mark for mark in credited}
    digests = {variant: _digest(mark, marks, standing, forgiven, record) for variant, mark in one_of_each.items()}
    return {mark.item.name: [digests[mark.item.variant], marks_text(mark.marks)] for mark in credited}


def with_credit_kept(
    marks: Sequence[Mark], credit: Credit, standing: Standing, forgiven: Collection[str], record: Record
) -> Iterator[Mark]:
    for mark in marks:
        digest, given = credit.get(mark.item.name, ("", "0"))
        if mark.marks < Decimal(given) and digest == _digest(mark, marks, standing, forgiven, record):
            earlier = f"{given} mark(s) from qgen, before other students' answers made it less sure"
            yield replace(mark, marks=Decimal(given), needs_review=True, suggested=Decimal(given), earlier=earlier)
        else:
            yield mark


def _digest(mark: Mark, marks: Sequence[Mark], standing: Standing, forgiven: Collection[str], record: Record) -> str:
    question, rules = [other for other in marks if other.item.variant is mark.item.variant], record.rules
    return short_digest(
        [(str(basis_of(other.item, other.typed)), other.item.name in forgiven) for other in question],
        sorted((value.number, value.step, value.value) for value in standing.seen),
        [record.rules_version, str(rules.follow_through), str(rules.slip_credit), rules.min_figures],
    )
