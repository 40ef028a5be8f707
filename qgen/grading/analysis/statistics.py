"""How a class did, and how well each item tells strong students from weak ones."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import count
from statistics import correlation, fmean, pvariance

from qgen.exam.sections import Section
from qgen.grading.counting import is_attempted
from qgen.grading.script import Script
from qgen.marking.mark import Mark
from qgen.model.item import Item
from qgen.model.part import Method, Part

FEWEST = 10
"""The fewest students from whom a correlation, or alpha, is worked out."""
_MOST_BARS = 15


@dataclass(frozen=True)
class ItemMarks:
    """One part of one question, wherever it stands, and the marks of all who were set it or chose it."""

    marks: tuple[Mark, ...]
    rests: tuple[float, ...]
    """For each mark, the share that its student earned of all their other marks."""
    name: str
    """The item, by the exam file's order of questions, or `Q2a / Q3a` where a pick puts it in several places."""

    @property
    def item(self) -> Item:
        return self.marks[0].item

    @property
    def counted(self) -> list[Mark]:
        return [mark for mark in self.marks if is_counted(mark)]

    @property
    def facility(self) -> float | None:
        """The mean share of the item's marks."""
        shares = [_share(mark) for mark in self.counted]
        return fmean(shares) if shares else None

    @property
    def discrimination(self) -> float | None:
        """Pearson's correlation with the rest of the paper. None for too few students, or where all score alike."""
        pairs = [(_share(mark), rest) for mark, rest in zip(self.marks, self.rests, strict=True) if is_counted(mark)]
        shares, rests = [share for share, _ in pairs], [rest for _, rest in pairs]
        if len(pairs) < FEWEST or len(set(shares)) == 1 or len(set(rests)) == 1:
            return None
        return correlation(shares, rests)


@dataclass(frozen=True)
class CommonMistake:
    of: ItemMarks
    method: Method
    students: int


@dataclass(frozen=True)
class SlipTally:
    title: str
    students: int
    items: list[tuple[str, int]]
    """Where it was made, and how often, the commonest first."""


@dataclass(frozen=True)
class Bar:
    low: int
    high: int
    """Not included, but for the last bar."""
    students: int


def item_order(name: str) -> tuple[int, str]:
    return len(name), name


def attempted(scripts: Iterable[Script]) -> list[Script]:
    """Without the absent, and those who have neither an answer nor a mark."""
    return [script for script in scripts if any(mark.marks or mark.typed.strip() for mark in script.marks)]


def marks_for_work(script: Script) -> list[Mark]:
    """The marks as if every question counted, without those of a question that was not chosen."""
    marks = []
    for question in script.paper.questions:
        own = [mark.as_marked for mark in script.marks_of(question)]
        if not script.paper.choice_of(question) or is_attempted(own):
            marks += own
    return marks


def is_unmarked(mark: Mark) -> bool:
    """A written part that awaits its marker, or an item that the answers had no column for."""
    return mark.needs_review and mark.verdict in ("manual", "blank")


def is_counted(mark: Mark) -> bool:
    return bool(mark.max_marks) and not is_unmarked(mark)


def _share(mark: Mark) -> float:
    return float(mark.marks / mark.max_marks)


def by_item(scripts: Iterable[Script]) -> list[ItemMarks]:
    """In the order of the paper, with the parts of each question together."""
    found: dict[Part, list[tuple[Mark, float]]] = {}
    numbers: dict[str, int] = {}
    names: dict[Part, set[str]] = {}
    for script in scripts:
        marks, exam_names = marks_for_work(script), script.paper.exam_names
        counted = [mark for mark in marks if is_counted(mark)]
        earned, most = sum(mark.marks for mark in counted), sum(mark.max_marks for mark in counted)
        for mark in marks:
            others = most - mark.max_marks
            rest = float((earned - mark.marks) / others) if others else 0.0
            found.setdefault(mark.item.part, []).append((mark, rest))
            names.setdefault(mark.item.part, set()).add(exam_names[mark.item.name])
        for one in script.paper.questions:
            numbers[one.question.id] = min(one.exam_number, numbers.get(one.question.id, one.exam_number))

    def place(one: ItemMarks) -> tuple[int, str, tuple[str, int], int]:
        question = one.item.variant.question.id
        return numbers[question], question, one.item.part.order, one.item.part.case

    items = []
    for part, rows in found.items():
        name = " / ".join(sorted(names[part], key=item_order))
        if part.case:
            name += f", case {part.case}"
        items.append(ItemMarks(tuple(mark for mark, _ in rows), tuple(rest for _, rest in rows), name))
    return sorted(items, key=place)


def alpha(scripts: Sequence[Script]) -> float | None:
    """Cronbach's alpha over the parts. A question that differs between papers is one score.

    So "any two" is two scores: each student's first question that counts, and their second.
    A part that is void, or that anybody still awaits a mark for, is left out for everybody.
    """
    questions: dict[int, set[str]] = {}
    left_out = set()
    for script in scripts:
        for question in script.paper.questions:
            questions.setdefault(question.exam_number, set()).add(question.question.id)
            marks = (mark for mark in script.marks_of(question) if mark.verdict != "not-counted")
            left_out |= {(question.exam_number, _identity(mark)) for mark in marks if not is_counted(mark)}
    columns: dict[object, list[float]] = defaultdict(lambda: [0.0] * len(scripts))
    for row, script in enumerate(scripts):
        chosen: Counter[Section] = Counter()
        for question in sorted(script.paper.questions, key=lambda question: question.exam_number):
            number, choice, own = question.exam_number, script.paper.choice_of(question), script.marks_of(question)
            if any(mark.verdict == "not-counted" for mark in own):
                continue
            whole: object = number if len(questions[number]) > 1 else None
            if choice:
                chosen[choice] += 1
                whole = choice, chosen[choice]
            for mark in own:
                if (number, _identity(mark)) not in left_out:
                    columns[whole or (number, mark.item.part.letter)][row] += float(mark.marks)
    totals = [round(sum(row), 6) for row in zip(*columns.values(), strict=True)]
    if len(scripts) < FEWEST or len(columns) < 2 or len(set(totals)) == 1:
        return None
    return len(columns) / (len(columns) - 1) * (1 - sum(map(pvariance, columns.values())) / pvariance(totals))


def _identity(mark: Mark) -> tuple[str, str]:
    """What all the cases of a part share."""
    return mark.item.variant.question.id, mark.item.part.letter


def commonest_mistakes(items: Iterable[ItemMarks]) -> list[CommonMistake]:
    found = [
        CommonMistake(item_marks, method, students)
        for item_marks in items
        for method, students in Counter(mark.method for mark in item_marks.marks).items()
        if method and not method.is_sound
    ]
    return sorted(found, key=lambda mistake: -mistake.students)


def commonest_slips(scripts: Iterable[Script]) -> list[SlipTally]:
    """The slips that qgen is sure of, by kind."""
    students: dict[str, set[str]] = {}
    items: dict[str, Counter[str]] = {}
    for script in scripts:
        for mark in script.marks:
            if mark.diagnosis:
                students.setdefault(mark.diagnosis.title, set()).add(script.paper.student.id)
                items.setdefault(mark.diagnosis.title, Counter())[script.paper.exam_names[mark.item.name]] += 1
    found = (SlipTally(title, len(students[title]), items[title].most_common()) for title in students)
    return sorted(found, key=lambda slip: -slip.students)


def histogram(totals: Iterable[Decimal], most: Decimal) -> list[Bar]:
    """Bars from 0 to `most`, of the narrowest round width that makes them few enough to label."""
    widths = (step * 10**power for power in count() for step in (1, 2, 5))
    width = next(width for width in widths if width * _MOST_BARS >= most)
    lows = [low for low in range(0, int(most) + 1, width) if low < most or low == 0]
    heights = Counter(min(int(total // width), len(lows) - 1) for total in totals)
    return [Bar(low, low + width, heights[index]) for index, low in enumerate(lows)]
