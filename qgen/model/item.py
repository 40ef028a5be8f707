"""A question as one paper sets it, and each of its parts there. Q2b3 is the third box of question 2, part (b)."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from string import ascii_uppercase, digits

from qgen.authoring.figure import Drawing, Image
from qgen.authoring.text import unmarked
from qgen.markup.dollars import pieces
from qgen.model.part import Method, Part
from qgen.model.question import Question
from qgen.model.variant import Key, Variant
from qgen.model.widgets import Entry, PickOne
from qgen.solver.quantity import printed, with_unit

_ITEM = re.compile(r"Q(\d+)([a-z])(\d*)")


@dataclass(frozen=True)
class Item:
    """One part on one paper."""

    name: str
    part: Part
    key: Key
    marks: Decimal
    variant: Variant

    @property
    def choices(self) -> list[Entry]:
        """Those that the paper has, in its order."""
        return [self.part.choices[choice] for choice in self.key.order]

    @property
    def options(self) -> list[str]:
        """The choices or the numbers to pick from, in the order printed, as Markdown."""
        part, printable = self.part, self.variant.printable
        if part.answer and self.key.options and isinstance(part.widget, PickOne):
            numbers = [with_unit(printed(number), part.answer.unit) for number in self.key.options]
            return [*numbers, last.plain(printable)] if (last := part.widget.after_numbers) else numbers
        return [choice.text.plain(printable) for choice in self.choices]

    @property
    def letters(self) -> list[str]:
        """Each option's letter, which is empty where a student writes the word itself."""
        is_lettered = not isinstance(self.part.widget, PickOne) or self.part.widget.is_lettered
        return [letter if is_lettered else "" for letter in ascii_uppercase[: len(self.options)]]

    @property
    def rows(self) -> list[str]:
        """The statements or the things to match, in the order printed, as Markdown."""
        return [self.part.rows[row].text.plain(self.variant.printable) for row in self.key.rows]

    @property
    def first_alike(self) -> list[int]:
        """For each printed choice, the position of the first that looks the same: [0, 1, 0] for 2, 3, 2."""
        looks = [(_look(one.text.marked(self.variant.printable)), self._look_of(one.figure)) for one in self.choices]
        return [looks.index(look) for look in looks]

    def _look_of(self, figure: Drawing | Image | None) -> object:
        if isinstance(figure, Image):
            return figure.data_for(self.variant.printable)
        return figure and figure.make(self.variant.values, self.variant.printable)

    @property
    def methods(self) -> list[Method]:
        """Those of the part's mistakes and other methods that apply to this draw."""
        return [method for method in self.part.methods if method.applies(self.variant.values)]


def _look(marked: str) -> str:
    """A choice without what a reader cannot see: spacing, the kind of minus sign, and dollars round a bare number."""
    text = "".join(f"${''.join(piece.latex.split())}$" if piece.latex else piece.typed for piece in pieces(marked))
    return re.sub(r"\$(-?[\d.]+)\$", r"\1", " ".join(unmarked(text).replace("−", "-").split()))


@dataclass(frozen=True)
class SetQuestion:
    """A question as one paper sets it."""

    number: int
    variant: Variant
    marks: tuple[Decimal, ...]
    edition: str = ""
    """Names what was drawn for printing. It outlasts a rekey, which is how the printed paper is known to stand."""
    moved_from: int | None = None
    """On a shuffled paper, its number in the exam file's order."""

    @property
    def exam_number(self) -> int:
        """Its number in the exam file's order, by which the marker's guide and the report know it."""
        return self.moved_from or self.number

    @property
    def question(self) -> Question:
        return self.variant.question

    @property
    def total(self) -> Decimal:
        return sum(self.marks, Decimal(0))

    @cached_property
    def items(self) -> list[Item]:
        parts = zip(self.question.parts, self.variant.keys, self.marks, strict=True)
        return [Item(f"Q{self.number}{part.letter}", part, key, marks, self.variant) for part, key, marks in parts]

    def boxes_beside(self, item: Item) -> list[Item]:
        """Every box of the item's part, which is only the item itself in a part with one answer."""
        return [other for other in self.items if other.part.whole_letter == item.part.whole_letter]

    @staticmethod
    def alone(variant: Variant) -> "SetQuestion":
        """A question by itself, with its own marks."""
        return SetQuestion(1, variant, tuple(part.marks for part in variant.question.parts))


def marks_text(marks: Decimal) -> str:
    """2, 2.5 or 0.75."""
    return f"{marks.normalize():f}"


def item_place(item: str) -> tuple[int, str, int]:
    """Its question's number, its part's letter and its box, which is 0 in a part with one. Items sort by this."""
    found = _ITEM.fullmatch(item)
    assert found, item
    return int(found[1]), found[2], int(found[3] or 0)


def whole_part(item: str) -> str:
    """Q2b for Q2b3, and for Q2b itself."""
    return item.rstrip(digits)


def with_whole_parts(items: Iterable[str]) -> list[str]:
    """The items, with Q2b before Q2b1. An answer file may hold all the numbers of a part under that name."""
    return list(dict.fromkeys(name for item in items for name in (whole_part(item), item)))
