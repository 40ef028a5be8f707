"""The variants of a Moodle quiz, drawn again from the record, and found by what Moodle's report says of them."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from typing import assert_never

from qgen.arithmetic import plain_decimal
from qgen.errors import QgenError
from qgen.exam.exam_file import Exam
from qgen.lms import answers, moodle
from qgen.lms.groups import USUAL_VARIANTS, distinct_variants, is_written, own_parts, version_code
from qgen.model.item import Item, SetQuestion
from qgen.model.part import Part
from qgen.model.question import Question
from qgen.model.variant import Variant
from qgen.model.widgets import (
    FormulaBox,
    LetteredRows,
    NumberBox,
    PickMany,
    PickOne,
    RoomToWrite,
    TextBox,
    letters_of,
    numbered,
)
from qgen.render.maths.typesetting import without_tags

RightAnswers = tuple[Decimal | str, ...]


@dataclass(frozen=True)
class Served:
    """One question as Moodle serves it: the gaps of a variant, or one of its written parts."""

    variant: Variant
    parts: tuple[Part, ...]

    @property
    def items(self) -> list[Item]:
        return [item for item in SetQuestion.alone(self.variant).items if item.part in self.parts]

    @property
    def is_essay(self) -> bool:
        return is_written(self.parts[0])

    @property
    def right_texts(self) -> list[str]:
        """The right answer of each gap."""
        return [text for item in self.items for text in _right_answers(item)]

    def by_part(self, gaps: Sequence[str]) -> list[str] | None:
        """What was put in the gaps, with those of lettered rows as one answer. None if it has more gaps, or fewer."""
        sizes = [len(item.key.right_by_row) or 1 for item in self.items]
        if gaps and len(gaps) != sum(sizes):
            return None
        rest = iter(gaps or [""] * sum(sizes))
        runs = [(item, list(islice(rest, size))) for item, size in zip(self.items, sizes, strict=True)]
        return [
            numbered([gap.strip("-")[:1] for gap in run]) if item.key.right_by_row else run[0] for item, run in runs
        ]


class OnlineVariants:
    """An export does not say how many variants it had, so they are drawn in its order until enough are found."""

    def __init__(self, exam: Exam, seed: str) -> None:
        self._seed = seed
        self._draws = [
            _served(question, parts, seed) for question in exam.questions.values() for parts in moodle.split(question)
        ]
        self._rounds = 0
        self.drawn: list[Served] = []
        self.by_code: dict[str, Served] = {}
        self.by_right_answers: dict[RightAnswers, list[Served]] = defaultdict(list)

    def draw_until(self, is_enough: Callable[[], bool], most: int) -> None:
        """Draw as many of each question as an export usually has, and then more, up to `most`."""
        while self._rounds < most and (self._rounds < USUAL_VARIANTS or not is_enough()):
            self._rounds += 1
            for served in filter(None, (next(draws, None) for draws in self._draws)):
                self.drawn.append(served)
                self.by_code[version_code(self._seed, served.variant, served.parts)] = served
                if not served.is_essay:
                    self.by_right_answers[right_answers(served.right_texts)].append(served)


def right_answers(texts: Iterable[str]) -> RightAnswers:
    """The right answers of a question's gaps, in a form that does not depend on how Moodle writes them."""
    plain = map(_plain, texts)
    return tuple(text if (number := plain_decimal(text)) is None else number for text in plain)


def as_typed(item: Item, response: str) -> str:
    """Moodle reports the words of the option that was chosen. This gives what a student would write for it on paper."""
    match widget := item.part.widget:
        case PickOne():
            offered = enumerate(answers.option_html(item, widget))
            return _picked({widget.typed(at, item.key.order): without_tags(html) for at, html in offered}, response)
        case PickMany():
            return _ticked(answers.option_html(item, widget), response)
        case NumberBox() | TextBox() | FormulaBox() | LetteredRows() | RoomToWrite():
            return response
        case _:
            assert_never(widget)


def _picked(shown: Mapping[str, str], response: str) -> str:
    exact = [typed for typed, text in shown.items() if text.split() == response.split()]
    alike = exact or [typed for typed, text in shown.items() if _plain(text) == _plain(response)]
    return alike[0] if len(alike) == 1 else response


def _ticked(offered: Sequence[str], response: str) -> str:
    """Moodle lists the options that were ticked in their order, with semicolons between them."""
    rest, positions = f"{_plain(response)};", []
    shown = [f"{_plain(without_tags(html))};" for html in offered]
    while starting := [position for position, text in enumerate(shown) if rest.startswith(text)]:
        positions.append(max(starting, key=lambda position: len(shown[position])))
        rest = rest.removeprefix(shown[positions[-1]])
    return response if rest else letters_of(positions)


def _served(question: Question, parts: tuple[Part, ...], seed: str) -> Iterator[Served]:
    # An export stops at a variant that cannot be drawn, so no quiz has any later one.
    with suppress(QgenError):
        yield from (Served(variant, own_parts(variant, parts)) for variant in distinct_variants(question, parts, seed))


def _right_answers(item: Item) -> list[str]:
    match widget := item.part.widget:
        case NumberBox() | TextBox() | FormulaBox() | RoomToWrite():
            return [item.key.answer]
        case PickOne() | PickMany():
            return ["; ".join(without_tags(answers.option_html(item, widget)[position]) for position in item.key.right)]
        case LetteredRows():
            return ["" if at is None else answers.row_options(item)[at] for at in item.key.right_by_row]
        case _:
            assert_never(widget)


def _plain(text: str) -> str:
    """Moodle writes bold words in capitals, and puts underscores round those in italics.

    Earlier exports had `<` for `\\lt`, and `∼` for a tilde.
    """
    return re.sub(r"[\s_]", "", text.replace(r"\lt ", "<")).replace("∼", "~").casefold()
