"""One student's paper: which questions it has, their values, and their marks."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from string import ascii_uppercase

from qgen.errors import Place, QgenError
from qgen.exam.exam_file import Exam, Slot
from qgen.exam.sections import Section, runs_of_numbers
from qgen.model.item import Item, SetQuestion
from qgen.model.question import Question
from qgen.model.variant import Variant
from qgen.questions.drawing import draw
from qgen.solver.draw import Dice
from qgen.tables.student import Student

# Neither 0, 1, I, L, O, 2, Z, 5, S, 8 nor B, which handwriting confuses; no E, so no code is a number; no vowels.
_CODE_LETTERS, _CODE_DIGITS = "CDFGHJKMNPRTWXY", "34679"
_MOST_REDRAWS = 200
MAX_VERSIONS = len(ascii_uppercase)

Sitters = dict[str, dict[str, str]]
"""Each student's `version` and `name`, by their id."""


@dataclass(frozen=True)
class Paper:
    student: Student
    questions: tuple[SetQuestion, ...]
    sections: tuple[Section, ...] = ()
    version: str = ""
    """The letter of the version that the student sat, once the answers have said who sat which."""

    @property
    def choices(self) -> list[Section]:
        """The sections of which a student answers only some questions."""
        return [section for section in self.sections if section.answer]

    @property
    def exam_names(self) -> dict[str, str]:
        """Each item's name in the exam file's order: Q3a for Q1a, if shuffling has brought question 3 to the front."""
        return {
            item.name: f"Q{question.exam_number}{item.part.letter}"
            for question in self.questions
            for item in question.items
        }

    def choice_of(self, question: SetQuestion) -> Section | None:
        """The section within which the student may leave this question out, if there is one."""
        return next((section for section in self.choices if question.number in section.numbers), None)

    def marks_in(self, section: Section) -> Decimal:
        return sum((question.total for question in self.questions_in(section)[: section.answer]), Decimal(0))

    def questions_in(self, section: Section) -> list[SetQuestion]:
        return [question for question in self.questions if question.number in section.numbers]

    @property
    def items(self) -> list[Item]:
        return [item for question in self.questions for item in question.items]

    @property
    def total(self) -> Decimal:
        """Full marks, in which a section of "any two" has only two of its questions."""
        outside = [question for question in self.questions if not self.choice_of(question)]
        return sum((*(question.total for question in outside), *map(self.marks_in, self.choices)), Decimal(0))


def first_of_each(papers: Sequence[Paper]) -> list[Paper]:
    """For each question, a paper cut down to that question alone, in the order of the exam and numbered by it.

    Where its parts have cases, there are as many papers as it takes to show every case.
    """
    found: list[Paper] = []
    seen: set[tuple[str, str, int]] = set()
    for paper in papers:
        for set_question in paper.questions:
            question = set_question.question
            parts = {(question.id, part.letter, part.case) for part in question.parts}
            if not parts <= seen:
                seen |= parts
                unmoved = replace(set_question, number=set_question.exam_number)
                found.append(replace(paper, questions=(unmoved,)))
    return sorted(found, key=lambda paper: paper.questions[0].number)


def draw_paper(exam: Exam, student: Student, kept: Sequence[Variant] = ()) -> Paper:
    """The student's paper. A variant in `kept` stands in for a fresh draw of its question."""
    ready = {variant.question.id: variant for variant in kept}
    questions: list[SetQuestion] = []
    for number, (name, slot) in enumerate(picks(exam, student), 1):
        question = exam.questions[name]
        try:
            variant = ready.get(name) or _draw_anew(question, Dice(exam.settings.seed, student.id, name), questions)
        except QgenError as error:
            hint = " The exam's 'require' or 'set' for it may be the cause." if question.source.narrowing else ""
            raise QgenError(f"for student {student.id}, {error.cause}{hint}", error.place) from None
        questions.append(SetQuestion(number, variant, slot.marks_of(question), _edition(variant)))
    if exam.settings.shuffle:
        questions = _shuffled(questions, exam, student)
    return Paper(student, tuple(questions), exam.sections)


def _edition(variant: Variant) -> str:
    """Records and printed papers hold this digest, so the text that it is made from must never change."""
    keys = []
    for key in variant.keys:
        band = key.band and f"Band(answer={key.band.answer!r}, low={key.band.low!r}, high={key.band.high!r})"
        keys.append(f"Key(answer={key.answer!r}, band={band}, order={key.order!r}, options={key.options!r})")
    made_from = (
        f"[{variant.question.source.digest!r}, {variant.written!r}, ({', '.join(keys)}{',' * (len(keys) == 1)})]"
    )
    return hashlib.sha256(made_from.encode()).hexdigest()[:16]


def _draw_anew(question: Question, dice: Dice, earlier: Sequence[SetQuestion]) -> Variant:
    """A draw whose printed values are not those of an earlier use of the same question on this paper."""
    used = [printed_data(other.variant) for other in earlier if other.question.source.name == question.source.name]
    for redraw in range(_MOST_REDRAWS):
        variant = draw(question, replace(dice, question=dice.question + "\t" * redraw))
        if not used or printed_data(variant) not in used:
            return variant
    cause = "the exam sets this question again, but it has no other numbers to give. Widen its ranges, or set it once."
    raise QgenError(cause, Place(question.source.file))


def printed_data(variant: Variant) -> dict[str, object]:
    return {name: variant.values.get(name) for name in variant.question.shown}


def _shuffled(questions: Sequence[SetQuestion], exam: Exam, student: Student) -> list[SetQuestion]:
    def rank(set_question: SetQuestion) -> int:
        return Dice(exam.settings.seed, student.id, set_question.question.id).roll(2**64, "is placed")

    runs = runs_of_numbers(exam.sections, len(questions))
    order = (question for run in runs for question in sorted(questions[run.start - 1 : run.stop - 1], key=rank))
    return [replace(question, number=number, moved_from=question.number) for number, question in enumerate(order, 1)]


def picks(exam: Exam, student: Student) -> Iterator[tuple[str, Slot]]:
    """The id and the slot of each question that the student gets, in the exam file's order.

    A pick gives a question that the paper has elsewhere only when it has no other to give.
    """
    taken: set[str] = set()
    unpicked = {name for slot in exam.slots if len(slot.pool) == slot.pick for name in slot.pool}
    for slot in exam.slots:
        pool = [name for name in slot.pool if name not in taken]
        ranked = sorted(pool, key=lambda name: Dice(exam.settings.seed, student.id, name).roll(2**64, "is picked"))
        on_paper = {exam.questions[name].source.name for name in taken | unpicked}
        ranked.sort(key=lambda name: exam.questions[name].source.name in on_paper)
        taken.update(ranked[: slot.pick])
        yield from ((name, slot) for name in pool if name in taken)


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


def lettered_students(versions: int) -> list[Student]:
    """Stand-ins for versions A, B and so on, which are photocopied, so that only the answers say who sat which."""
    return [Student(letter) for letter in ascii_uppercase[:versions]]
