"""Decides which questions count, in a section where a student answers any N of M."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from qgen.exam.paper import Paper
from qgen.exam.sections import Section
from qgen.grading.script import Script
from qgen.marking.mark import Mark
from qgen.model.item import SetQuestion
from qgen.parts.characters import plain_text
from qgen.parts.numeric.reading.number import is_blank

_NOT_ATTEMPTED = re.compile(
    r"n\W?a|not (?:applicable|attempted|answered|chosen|selected|done|attempting|answering)|no (?:answer|attempt)|"
    r"(?:did ?n[o']?t|will not) (?:attempt|answer|choose|do)|un(?:answered|attempted)|skip(?:ped|ping)?|omit(?:ted)?|"
    r"(?:left )?blank|left out",
    re.I,
)
"""What students write in the boxes of a question that they leave out."""
_MAY_BE_NO_ATTEMPT = re.compile(r"none|nil|null|no|pass|x+|idk|(?:i )?(?:do ?n[o']?t know)|no idea|", re.I)


@dataclass(frozen=True, eq=False)
class _Option:
    """One question of a section, as it would be marked if it counted."""

    marks: list[Mark]

    @property
    def earned(self) -> Decimal:
        return _sum(mark.marks for mark in self.marks)

    @property
    def worth(self) -> Decimal:
        """Its marks without the void ones."""
        return _sum(mark.max_marks for mark in self.marks)

    @property
    def is_real_attempt(self) -> bool:
        """Zeros that earn nothing are how some students, and some typists, fill the boxes of a question left out."""
        return is_attempted(mark for mark in self.marks if mark.marks or mark.value != 0)

    @property
    def settled(self) -> "_Option":
        """Without the answers that a review could yet change."""
        return _Option([mark for mark in self.marks if not mark.needs_review])

    @property
    def most_after_review(self) -> Decimal:
        return _sum(mark.max_marks if mark.needs_review else mark.marks for mark in self.marks)


def is_attempted(marks: Iterable[Mark]) -> bool:
    """Whether any of a question's parts has an answer, or has marks that a person gave for written work."""
    return any(mark.marks or not (is_blank(mark.typed) or mark.is_declined) for mark in marks)


def full_marks(paper: Paper, void: Collection[str]) -> Decimal:
    """What the paper is out of until it is known which questions the student chose."""

    def worth(question: SetQuestion) -> Decimal:
        return _sum(item.marks for item in question.items if item.name not in void)

    total = _sum(map(worth, paper.questions))
    for section in paper.choices:
        total -= _sum(sorted(map(worth, paper.questions_in(section)), reverse=True)[section.answer :])
    return total


def with_questions_chosen(script: Script) -> Script:
    """The script with the verdict `not-counted` on the spare questions of each section, and out of the rest.

    With 7, 9 and 4 marks in "any two", the 7 and the 9 count. A student who attempts too few has blanks for the rest.
    An answer in a spare question still awaits review if a person's mark could make that question count.
    """
    if not script.marks or not script.paper.choices:
        return script
    script = replace(script, marks=tuple(mark.as_marked for mark in script.marks))
    options = {
        section: [_Option(script.marks_of(question)) for question in script.paper.questions_in(section)]
        for section in script.paper.choices
    }
    spare: dict[str, Mark] = {}
    for section, chosen in _best_choice(script, options).items():
        for option in options[section]:
            if option not in chosen:
                is_open = _may_yet_count(option, section, options[section], chosen)
                spare |= {mark.item.name: _not_counted(mark, is_open) for mark in option.marks}
    marks = tuple(spare.get(mark.item.name, mark) for mark in script.marks)
    return replace(script, marks=marks, max_marks=_sum(mark.max_marks for mark in marks))


def pending_marks(script: Script) -> Decimal:
    """How much a review could add to the total, whether to the questions that count now or by making others count."""
    if script.held:
        return script.max_marks - script.total
    own = (mark.as_marked for mark in script.marks)
    at_best = tuple(replace(mark, marks=mark.max_marks) if mark.needs_review else mark for mark in own)
    by_another_choice = with_questions_chosen(replace(script, marks=at_best)).total - script.total
    return max(by_another_choice, _sum(mark.max_marks - mark.marks for mark in script.marks if mark.needs_review))


def spare_notes(scripts: Iterable[Script]) -> Iterator[str]:
    """Tells the lecturer of answers, and of their own overrides, that add nothing to a total."""
    spare = [(script, mark.as_marked) for script in scripts for mark in script.marks if mark.verdict == "not-counted"]
    if students := {script.paper.student.id for script, mark in spare if is_attempted([mark])}:
        yield f"{len(students)} student(s) answered more questions than count. The others are 'not-counted'."
    if overridden := [(script, mark) for script, mark in spare if mark.verdict == "overridden" and mark.marks]:
        script, mark = overridden[0]
        yield f"{len(overridden)} override(s) are in such questions, first {script.student.id} {mark.item.name}."


def _best_choice(script: Script, options: dict[Section, list[_Option]]) -> dict[Section, list[_Option]]:
    """The questions that give the highest share of the marks that the paper is then out of.

    Only voids make questions worth different marks: 6 of 6 beats 7 of 10 for a student who has 80% elsewhere. So the
    questions are ranked against the student's share, and again against the share that this gives, until it stands.
    """
    optional = {mark.item.name for listed in options.values() for option in listed for mark in option.marks}
    compulsory = _Option([mark for mark in script.marks if mark.item.name not in optional])
    share = Fraction(0)
    while True:
        choice = {section: _chosen(section, listed, share) for section, listed in options.items()}
        counted = [compulsory, *(option for chosen in choice.values() for option in chosen)]
        earned, worth = _sum(option.earned for option in counted), _sum(option.worth for option in counted)
        if not worth or Fraction(earned) / Fraction(worth) <= share:
            return choice
        share = Fraction(earned) / Fraction(worth)


def _chosen(section: Section, options: Sequence[_Option], share: Fraction) -> list[_Option]:
    """Equals stay in the paper's order. A void helps only those who attempted its question."""
    attempted = [option for option in options if is_attempted(option.marks)]
    if section.count == "best":
        attempted.sort(key=lambda option: (share * Fraction(option.worth) - Fraction(option.earned), -option.worth))
    else:
        attempted.sort(key=lambda option: not option.is_real_attempt)
    others = sorted((option for option in options if option not in attempted), key=lambda option: -option.worth)
    return [*attempted, *others][: section.answer]


def _may_yet_count(spare: _Option, section: Section, options: Sequence[_Option], chosen: Sequence[_Option]) -> bool:
    if section.count == "first":
        earlier = options[: options.index(spare)]
        return sum(option.settled.is_real_attempt for option in earlier) < len(chosen)
    return any(option.worth != spare.worth or option.settled.earned < spare.most_after_review for option in chosen)


def _not_counted(mark: Mark, is_open: bool) -> Mark:
    if mark.verdict == "void":
        return mark
    own = mark.verdict, mark.marks, mark.needs_review
    needs_review = mark.needs_review and is_open
    return replace(mark, verdict="not-counted", marks=Decimal(0), needs_review=needs_review, if_counted=own)


def _sum(marks: Iterable[Decimal]) -> Decimal:
    return sum(marks, Decimal(0))


def as_declined(mark: Mark) -> Mark:
    """`N/A` is no attempt, and nor is `none` or `?`, unless it earns marks or is one of the part's options.

    It stays for a person to see wherever it might be an answer, as `none` might be for 0.
    """
    is_an_option = mark.item.part.choices and mark.verdict != "unreadable"
    if mark.marks or is_an_option or mark.verdict == "blank":
        return mark
    bare = re.sub(r"(?i) (?:this )?(?:question|one|part)$", "", plain_text(mark.typed).strip(" .,!?#*_/\\()[]'\"-×"))
    if not _NOT_ATTEMPTED.fullmatch(bare):
        return replace(mark, is_declined=True) if mark.typed and _MAY_BE_NO_ATTEMPT.fullmatch(bare) else mark
    if mark.item.part.is_number:
        return Mark(mark.item, mark.typed, "blank", is_declined=True)
    return replace(mark, is_declined=True)
