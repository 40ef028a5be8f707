"""Weighs each script again with what its class shows: the slips that recur, and how many wrong numbers are chance."""

import hashlib
import json
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace

from qgen.marking.class_slips import CommonSlip, PartSlips, Sighting, part_key
from qgen.marking.mark import Mark
from qgen.parts.numeric.slips.chance import SURE
from qgen.parts.numeric.slips.in_class import WrongAnswer, slips_of_part

ClassSlips = Mapping[str, PartSlips]
"""By `part_key`."""


class ClassEvidence:
    """It remembers its work, so that a changed answer costs only the search of its own part."""

    def __init__(self, known: Mapping[str, PartSlips] | None = None) -> None:
        """`known` is an earlier run's `by_digest`."""
        self._known = known or {}
        self._answers: dict[Hashable, WrongAnswer] = {}
        self._found: dict[str, tuple[object, str, PartSlips]] = {}

    @property
    def by_digest(self) -> dict[str, PartSlips]:
        """What it has found for each part, by a digest of the answers that it found that from."""
        return {digest: slips for _, digest, slips in self._found.values()}

    def slips(self, marks: Iterable[Mark]) -> dict[str, PartSlips]:
        """From the marks that the whole class gets when each script is weighed alone."""
        wrong: dict[str, list[WrongAnswer]] = {}
        right: Counter[str] = Counter()
        for mark in marks:
            if mark.sighting:
                wrong.setdefault(mark.sighting.part, []).append(self._answer(mark, mark.sighting))
            elif mark.verdict in ("correct", "follow-through") and mark.item.part.answer:
                right[part_key(mark.item.variant.question.id, mark.item.part.answer.name)] += 1
        for part, answers in wrong.items():
            rests_on = set(answers), min(right[part], len(answers))
            if part not in self._found or self._found[part][0] != rests_on:
                digest = _digest(*rests_on)
                slips = self._known.get(digest) or slips_of_part(part, answers, right[part])
                self._found[part] = rests_on, digest, slips
        return {part: self._found[part][2] for part in sorted(wrong)}

    def bearing_on(self, marks: Sequence[Mark], slips: ClassSlips) -> tuple[PartSlips, ...]:
        """As much of what the class shows as could change these marks. For most scripts that is nothing."""
        found = []
        for mark in marks:
            if (sighting := mark.sighting) and (whole := slips.get(sighting.part)):
                answer = self._answer(mark, sighting)
                fitting = [slip for slip in whole.common if answer.fit(slip.keys, slip.factor)]
                if any(_is_credited_with(mark, sighting, slip) for slip in fitting):
                    continue
                if common := tuple(slip for slip in fitting if slip.prior):
                    found.append(replace(whole, common=common, rarity=1))
                elif not fitting and 0 < sighting.credited_at * whole.rarity < SURE:
                    found.append(replace(whole, common=(), rarity=0))
        return tuple(found)

    def _answer(self, mark: Mark, sighting: Sighting) -> WrongAnswer:
        """The same one as before, where a script has been marked again and this answer stands as it did."""
        key = (
            mark.item.variant,
            sighting.part,
            sighting.value,
            sighting.rounding,
            sighting.result,
            *sighting.fits.items(),
        )
        if key not in self._answers:
            self._answers[key] = WrongAnswer(sighting, mark.item.variant)
        return self._answers[key]


def _digest(answers: Iterable[WrongAnswer], right: int) -> str:
    return hashlib.sha256("".join([*sorted(map(_as_text, answers)), str(right)]).encode()).hexdigest()


def _as_text(answer: WrongAnswer) -> str:
    """The sighting's `leads` are long, and follow from the rest."""
    seen = answer.sighting
    facts = vars(seen) | {
        "inputs": sorted(seen.inputs),
        "leads": len(seen.leads),
        "credited_at": float(seen.credited_at),
    }
    return json.dumps([answer.variant.values, facts], sort_keys=True, default=repr)


def _is_credited_with(mark: Mark, sighting: Sighting, slip: CommonSlip) -> bool:
    return bool(sighting.credited_at and mark.diagnosis and mark.diagnosis.slip == (slip.keys, slip.factor))
