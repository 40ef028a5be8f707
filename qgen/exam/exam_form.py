"""The keys of an exam file."""

import re
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import (
    AfterValidator,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    PlainValidator,
    TypeAdapter,
    WithJsonSchema,
)

from qgen.authoring.forms import Form, Letters, Marks, Number, Scalar, Share, one_or_several
from qgen.authoring.scope import read_amount
from qgen.authoring.yaml_file import Route
from qgen.errors import QgenError
from qgen.exam.outcomes import OutcomeName
from qgen.exam.unknown_keys import advice_on_key
from qgen.marking.rules import Rules
from qgen.search.cards import KINDS_OF_WORK
from qgen.solver.units import parse_unit

MARKING_KEYS = ("follow_through", "slip_credit", "min_figures")
"""The settings that a rekey takes up."""
USUAL_POINTS = 11
"""The size of a paper's text, unless the exam asks for another."""
_MARKS = TypeAdapter(Marks, config=ConfigDict(defer_build=True))


def _millimetres(space: str) -> float:
    return float(read_amount(space, parse_unit("mm"), "it"))


def _checked_space(space: str) -> str:
    try:
        is_fit = 0 <= _millimetres(space) <= 100
    except QgenError:
        is_fit = False
    if not is_fit:
        raise ValueError("must be a length of up to 100 mm, such as 12 mm")
    return space


def _points(size: str) -> float:
    found = re.fullmatch(r"(\d{1,3}(?:\.\d{1,3})?) ?(?:pt)?", size)
    return float(found[1]) if found else 0


def _checked_font_size(size: str) -> str:
    if not 9 <= _points(size) <= 24:
        raise ValueError("must be from 9 pt to 24 pt, such as 16 pt")
    return size


def _checked_url(url: str) -> str:
    if url and not re.fullmatch(r"https?://[^\s{}]{1,500}", url.replace("{student_id}", "id")):
        raise ValueError("must be a web address that starts with https://, with {student_id} where the id goes")
    return url


def _checked_parts(letters: list[str]) -> list[str]:
    if not letters or letters != sorted(set(letters)):
        raise ValueError("must list at least one part, each once and in the question's own order, as in [a, c]")
    return letters


def _total_or_each(marks: Any) -> Decimal | list[Decimal]:
    """A union of the two would report a fault in one as a fault in both."""
    if isinstance(marks, list) and marks:
        return [_MARKS.validate_python(mark) for mark in marks]
    return Decimal(_MARKS.validate_python(marks))


def _checked_kind(kind: str) -> str:
    if kind.lower() not in KINDS_OF_WORK:
        raise ValueError(f"must be one of {', '.join(KINDS_OF_WORK)}")
    return kind.lower()


def _from_zero(minutes: Any) -> Any:
    return ["0", minutes] if isinstance(minutes, str) else minutes


def _checked_range(minutes: list[Decimal]) -> list[Decimal]:
    if len(minutes) != 2 or not 0 <= minutes[0] <= minutes[1]:
        raise ValueError("must be the least and then the most, as in [8, 12], or one number for the most")
    return minutes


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
    follow_through: Share = Rules.follow_through
    """The share of a part's marks for sound work on an earlier wrong answer."""
    slip_credit: Share = Rules.slip_credit
    """The most of a part's marks that an answer can earn when qgen finds the slip behind it. 0 credits none."""
    min_figures: Annotated[int, Field(ge=1, le=6)] = Rules.min_figures
    """The fewest significant figures that a correctly rounded answer may have. The paper states it."""
    page_size: Literal["A4", "Letter"] = "A4"
    logo: str = ""
    """A PNG, JPEG or SVG file beside the exam file."""
    letterhead: str = ""
    """A PNG, JPEG or SVG file beside the exam file, printed across the top of the first page."""
    templates: str = ""
    """A folder beside the exam file, whose templates and stylesheets replace qgen's own."""
    working_space: Annotated[Scalar, AfterValidator(_checked_space)] = "0"
    """Room for working under each part, for each of its marks, such as 12 mm."""
    answer_sheet: bool = False
    """Puts all the answer boxes on a sheet of their own."""
    scan_marks: bool = True
    """Prints codes and squares in each page's corners, which `qgen scan` needs."""
    form_url: Annotated[str, AfterValidator(_checked_url)] = ""
    """The address of a form, printed as a QR code. {student_id} in it becomes each student's id."""
    shuffle: bool = False
    """Gives each student their own order of questions, within each section."""
    font_size: Annotated[Scalar, AfterValidator(_checked_font_size)] = f"{USUAL_POINTS} pt"
    """The size of a paper's text, from 9 pt to 24 pt. Above 11 pt, figures' labels grow with it."""
    words: str = ""
    """A file beside the exam file, with translations of qgen's own words."""

    @property
    def public(self) -> dict[str, Any]:
        """What a template may see: all but the secret seed."""
        return self.model_dump(exclude={"seed"})

    @property
    def printed(self) -> dict[str, Any]:
        """The settings that decide what a paper looks like."""
        return self.model_dump(exclude=set(MARKING_KEYS))

    @property
    def working_millimetres(self) -> float:
        return _millimetres(self.working_space)

    @property
    def points(self) -> float:
        return _points(self.font_size)

    @property
    def enlargement(self) -> float:
        """How many times larger than usual the print is: 2 for 22 pt. It is 1 for smaller type."""
        return max(1, self.points / USUAL_POINTS)


class QuestionEntry(Form):
    short_key = "use"

    use: Scalar | None = None
    """A bank id, or a path from the exam file's folder."""
    pick: Annotated[int, Field(ge=1)] | None = None
    """How many questions each student gets, out of `from` or `topic`."""
    pool: Annotated[list[Scalar], Field(min_length=1)] | None = Field(None, alias="from")
    topic: str | None = None
    """A topic of the bank."""
    kind: Annotated[str, AfterValidator(_checked_kind), WithJsonSchema({"enum": list(KINDS_OF_WORK)})] | None = None
    """Limits a pick to the questions in which this kind of work earns most of the marks."""
    minutes: (
        Annotated[
            list[Number],
            BeforeValidator(_from_zero),
            AfterValidator(_checked_range),
            WithJsonSchema({"type": ["number", "array"]}),
        ]
        | None
    ) = None
    """Limits a pick to the questions that take so long: [8, 12], or 12 for up to 12 minutes."""
    parts: Annotated[Letters, AfterValidator(_checked_parts)] | None = None
    """The letters of the parts to set. They print as (a), (b) and so on."""
    marks: (
        Annotated[
            Decimal | list[Decimal],
            PlainValidator(_total_or_each),
            PlainSerializer(lambda marks: marks),
            WithJsonSchema({"type": ["number", "array"]}),
        ]
        | None
    ) = None
    """Scales the question, or each picked question, to this total. A list gives the marks of each part."""
    require: Annotated[list[str] | None, BeforeValidator(one_or_several)] = None
    """More conditions that every draw must meet, in this exam."""
    set: dict[str, Any] | None = None
    """Values for some of the question's params or printed data, which every student then has."""
    outcome: Annotated[
        list[OutcomeName | None] | None,
        BeforeValidator(one_or_several),
        WithJsonSchema({"type": ["string", "number", "array"]}),
    ] = None
    """The course outcome that the question assesses, or a list with one for each part."""

    @property
    def total(self) -> Decimal | None:
        return sum(self.marks, Decimal(0)) if isinstance(self.marks, list) else self.marks


class EntryForm(QuestionEntry):
    section: Scalar | None = None
    """A section's heading."""
    instructions: str | None = None
    """A section's own instructions, in Markdown with $LaTeX$."""
    answer: Annotated[int, Field(ge=1)] | None = None
    """How many of a section's questions a student answers."""
    count: Literal["best", "first"] | None = None
    """Which questions count when a student answers more. The default is best."""
    questions: Annotated[list[QuestionEntry], Field(min_length=1, max_length=200)] | None = None
    """A section's questions."""


class ExamForm(Settings):
    questions: Annotated[list[EntryForm], Field(min_length=1, max_length=200)]

    @classmethod
    def advice_on(cls, route: Route) -> str:
        form = (cls, EntryForm, QuestionEntry)[route[:-1].count("questions")]
        return advice_on_key(str(route[-1]), form.known_keys(), Settings.known_keys())
