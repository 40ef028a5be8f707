"""One student's paper: which questions it has, their values, and their marks."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from qgen.errors import QgenError
from qgen.exam.exam_file import Exam
from qgen.questions.drawing import draw
from qgen.questions.model import Part, Question
from qgen.questions.variant import Key, Variant
from qgen.solver.draw import Dice
from qgen.tables.student import Student

_MARK_STEPS = [Decimal(step) for step in ("0.5", "0.25", "0.1", "0.05", "0.01")]
# Neither 0, 1, I, L, O, 2, Z, 5, S, 8 nor B, which handwriting confuses; no E, so no code is a number; no vowels.
_CODE_LETTERS, _CODE_DIGITS = "CDFGHJKMNPRTWXY", "34679"


@dataclass(frozen=True)
class Item:
    """One part on one paper."""

    name: str
    part: Part
    key: Key
    marks: Decimal
    variant: Variant

    @property
    def options(self) -> list[str]:
        return self.variant.options(self.variant.question.parts.index(self.part))


@dataclass(frozen=True)
class SetQuestion:
    """A question as one paper sets it."""

    number: int
    variant: Variant
    marks: tuple[Decimal, ...]
    edition: str = ""
    """Names what was drawn for printing. It outlasts a rekey, which is how the printed paper is known to stand."""

    @property
    def question(self) -> Question:
        return self.variant.question

    @property
    def total(self) -> Decimal:
        return sum(self.marks, Decimal(0))

    @property
    def items(self) -> list[Item]:
        parts = zip(self.question.parts, self.variant.keys, self.marks, strict=True)
        return [Item(f"Q{self.number}{part.letter}", part, key, marks, self.variant) for part, key, marks in parts]

    @staticmethod
    def alone(variant: Variant) -> "SetQuestion":
        """A question by itself, with its own marks."""
        return SetQuestion(1, variant, tuple(part.marks for part in variant.question.parts))


@dataclass(frozen=True)
class Paper:
    student: Student
    questions: tuple[SetQuestion, ...]

    @property
    def items(self) -> list[Item]:
        return [item for question in self.questions for item in question.items]

    @property
    def total(self) -> Decimal:
        return sum((question.total for question in self.questions), Decimal(0))


def first_of_each(papers: Sequence[Paper]) -> list[Paper]:
    """For each question, a paper cut down to that question alone, in the order of the exam."""
    found: dict[str, Paper] = {}
    for paper in papers:
        for set_question in paper.questions:
            found.setdefault(set_question.question.id, Paper(paper.student, (set_question,)))
    return sorted(found.values(), key=lambda paper: paper.questions[0].number)


def draw_paper(exam: Exam, student: Student, kept: Sequence[Variant] = ()) -> Paper:
    """The student's paper. A variant in `kept` stands in for a fresh draw of its question."""
    ready = {variant.question.id: variant for variant in kept}
    questions = []
    for number, (name, marks) in enumerate(picks(exam, student), 1):
        question = exam.questions[name]
        try:
            variant = ready.get(name) or draw(question, Dice(exam.settings.seed, student.id, name))
        except QgenError as error:
            raise QgenError(f"for student {student.id}, {error.cause}", error.place) from None
        made_from = repr([question.source.digest, variant.written, variant.keys])
        edition = hashlib.sha256(made_from.encode()).hexdigest()[:16]
        questions.append(SetQuestion(number, variant, scaled([part.marks for part in question.parts], marks), edition))
    return Paper(student, tuple(questions))


def picks(exam: Exam, student: Student) -> Iterator[tuple[str, Decimal]]:
    """The id and the marks of each question that the student gets, in order."""
    taken: set[str] = set()
    for slot in exam.slots:
        pool = [name for name in slot.pool if name not in taken]
        ranked = sorted(pool, key=lambda name: Dice(exam.settings.seed, student.id, name).roll(2**64, "is picked"))
        taken.update(ranked[: slot.pick])
        yield from ((name, slot.marks) for name in pool if name in taken)


def scaled(marks: Sequence[Decimal], total: Decimal) -> tuple[Decimal, ...]:
    """Marks in proportion that add up to `total`, in the coarsest steps that move no part by more than a fifth.

    4, 3, 2 and 3 scaled to 10 are 3.5, 2.5, 1.5 and 2.5.
    """
    exact = [mark * total / sum(marks) for mark in marks]
    if all(share % _MARK_STEPS[1] == 0 for share in exact) or total == sum(marks):
        return tuple(exact)
    for step in (step for step in _MARK_STEPS if total % step == 0):
        shares = [share // step * step for share in exact]
        neediest = sorted(range(len(exact)), key=lambda index: shares[index] - exact[index])
        for index in neediest[: int((total - sum(shares)) / step)]:
            shares[index] += step
        if all(abs(share - due) <= due / 5 for share, due in zip(shares, exact, strict=True)):
            break
    return tuple(shares)


def coded_students(seed: str, copies: int) -> list[Student]:
    """Codes for papers with no roster. A longer run begins with the same codes.

    The last letter checks the rest, so one miscopied character never makes another paper's code.
    """
    dice = Dice(seed, "", "")
    alphabets = [_CODE_LETTERS, _CODE_LETTERS, _CODE_DIGITS, _CODE_LETTERS, _CODE_LETTERS]
    codes: dict[str, None] = {}
    attempt = 0
    while len(codes) < copies:
        rolls = [dice.roll(len(alphabet), f"code {place}", attempt) for place, alphabet in enumerate(alphabets)]
        check = _CODE_LETTERS[sum(roll * 2**place for place, roll in enumerate(rolls)) % len(_CODE_LETTERS)]
        codes["".join(alphabet[roll] for alphabet, roll in zip(alphabets, rolls, strict=True)) + check] = None
        attempt += 1
    return [Student(code) for code in codes]


def marks_text(marks: Decimal) -> str:
    """2, 2.5 or 0.75."""
    return f"{marks.normalize():f}"
