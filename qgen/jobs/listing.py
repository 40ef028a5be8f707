"""Lists the bank."""

from dataclasses import dataclass

from qgen.exam.loading import load_question
from qgen.questions.bank import bank_files, topic_ids


@dataclass(frozen=True)
class Listed:
    id: str
    title: str
    topic: str
    marks: float
    minutes: float | None


def list_questions(*, topic: str | None = None) -> list[Listed]:
    """The bank's questions, or those of one topic."""
    questions = map(load_question, bank_files() if topic is None else topic_ids(topic))
    return [
        Listed(one.id, one.title, one.topic, float(one.marks), None if one.minutes is None else float(one.minutes))
        for one in questions
    ]
