"""The bank's questions and the lecturer's own: to search, and to show as a student would get them."""

from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path

from qgen.api.solve import variant_of
from qgen.authoring.yaml_file import read_text
from qgen.errors import QgenError
from qgen.exam.loading import faults_in_file
from qgen.exam.scaling import own_marks
from qgen.home.course_folder import CourseFolder
from qgen.model.item import SetQuestion
from qgen.questions.bank import bank_files, find_question
from qgen.render.html.views import QuestionView, SolutionView, question_view, solution_view
from qgen.search.cards import Card, card_of, own_cards
from qgen.search.index import ranked


@dataclass(frozen=True)
class Filters:
    words: str = ""
    topic: str = ""
    kind: str = ""
    minutes: tuple[float, float] | None = None
    """Over the first, and up to the second."""
    own_only: bool = False


@dataclass(frozen=True)
class Sample:
    """One draw of a question."""

    title: str
    question: QuestionView
    marks: list[Decimal]
    """Of each lettered part."""
    drawn: SetQuestion

    @property
    def solution(self) -> SolutionView:
        return solution_view(self.drawn)


@cache
def bank_cards() -> list[Card]:
    return [card_of(name, read_text(path)) for name, path in bank_files().items()]


def cards_of(course: CourseFolder) -> dict[str, Card]:
    """By what an exam file in the folder calls each. The lecturer's own come first, and are read afresh."""
    own = (card for card in own_cards(course.path) if course.holds(Path(card.id)))
    named = (replace(card, id=course.name_of(Path(card.id))) for card in own)
    return {card.id: card for card in (*named, *bank_cards())}


def is_own(card: Card) -> bool:
    return card.id not in bank_files()


def found(cards: list[Card], filters: Filters) -> list[Card]:
    """The best match first. With no words, the lecturer's own come first, and then those with figures."""
    fitting = [card for card in cards if _fits(card, filters)]
    fitting.sort(key=lambda card: (not is_own(card), not card.has_figure, card.topic, card.minutes or 0))
    return ranked(fitting, filters.words)


def _fits(card: Card, filters: Filters) -> bool:
    if filters.minutes and not filters.minutes[0] < (card.minutes or 0) <= filters.minutes[1]:
        return False
    if filters.own_only and not is_own(card):
        return False
    return filters.topic in ("", card.topic) and filters.kind in ("", card.kind)


def sample(course: CourseFolder, reference: str, seed: int = 1) -> Sample:
    path = find_question(reference, course.path)
    return _sample(path, read_text(path), seed)


@lru_cache(maxsize=500)
def _sample(path: Path, _text: str, seed: int) -> Sample:
    """The file's text is given so that an edit misses the cache."""
    variant, _ = variant_of(path, {}, str(seed))
    drawn = SetQuestion.alone(variant)
    return Sample(variant.question.title, question_view(drawn), own_marks(variant.question), drawn)


def faults_of(course: CourseFolder, reference: str, first: QgenError) -> list[QgenError]:
    """All that keeps a question from loading, by line. `first` is the one that stopped it."""
    try:
        return faults_in_file(str(find_question(reference, course.path))) or [first]
    except QgenError:
        return [first]
