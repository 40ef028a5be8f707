"""A suggested test has the marks, fills the time and covers the topics that were asked for."""

from decimal import Decimal
from random import Random

import pytest
import yaml

from qgen.errors import QgenError
from qgen.home.bank import bank_cards
from qgen.home.suggestions import suggested
from qgen.questions.bank import bank_files


def suggest(topics, marks, minutes, asked_before=()):
    cards = [card for card in bank_cards() if card.topic in topics]
    return suggested(cards, Decimal(marks), minutes, asked_before, Random(1))


@pytest.mark.parametrize(
    ("topics", "marks", "minutes"),
    [
        (["phase", "compaction", "index"], "20", 25),
        (["seepage"], "12.5", 30),
        (["shear", "stress", "consolidation", "earth-pressure", "bearing"], "100", 120),
    ],
)
def test_it_fits(topics, marks, minutes):
    entries = suggest(topics, marks, minutes)
    files = [yaml.load(bank_files()[one["use"]].read_text(encoding="utf-8"), yaml.BaseLoader) for one in entries]
    shares = [[Decimal(mark) for mark in one["marks"]] for one in entries]
    assert sum(map(sum, shares)) == Decimal(marks)
    assert all(mark > 0 and mark * 2 % 1 == 0 for own in shares for mark in own)
    assert [len(own) for own in shares] == [len(file["parts"]) for file in files]
    assert 0.85 * minutes <= sum(float(file["minutes"]) for file in files) <= minutes
    assert {file["topic"] for file in files} == set(topics)
    assert len({one["use"] for one in entries}) == len(entries)


def test_it_avoids_what_the_course_has_asked():
    first = {one["use"] for one in suggest(["phase", "compaction"], 20, 30)}
    assert not first & {one["use"] for one in suggest(["phase", "compaction"], 20, 30, first)}


@pytest.mark.parametrize(("marks", "minutes", "cause"), [(20, 1, "takes 1 minutes or less"), (1, 120, "more marks")])
def test_what_cannot_be_done_is_refused(marks, minutes, cause):
    with pytest.raises(QgenError, match=cause):
        suggest(["consolidation"], marks, minutes)
