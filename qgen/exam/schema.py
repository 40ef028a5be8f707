"""The keys of an exam file."""

from decimal import Decimal
from typing import Annotated, Any

from pydantic import Field

from qgen.questions.forms import Form, Marks, Scalar, Share


class Settings(Form):
    """Everything in an exam file but its questions. The record keeps these."""

    title: Scalar
    seed: Scalar
    """Any text. It decides every student's numbers, so keep it from them."""
    institution: Scalar = ""
    course: Scalar = ""
    date: Scalar = ""
    minutes: Annotated[int, Field(gt=0)] | None = None
    instructions: str = ""
    """Markdown with $LaTeX$."""
    follow_through: Share = Decimal(1)
    """The share of a part's marks for sound work on an earlier wrong answer."""


class EntryForm(Form):
    use: Scalar | None = None
    """A bank id, or a path from the exam file's folder."""
    pick: Annotated[int, Field(ge=1)] | None = None
    """How many questions each student gets, out of `from` or `topic`."""
    pool: Annotated[list[Scalar], Field(min_length=1)] | None = Field(None, alias="from")
    topic: str | None = None
    """A topic of the bank."""
    marks: Marks | None = None
    """Scales the question, or each picked question, to this total."""

    @classmethod
    def expand(cls, short: str) -> Any:
        return {"use": short}


class ExamForm(Settings):
    questions: Annotated[list[EntryForm], Field(min_length=1, max_length=200)]
