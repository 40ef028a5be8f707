"""Where a table keeps its answers: a column for each item, a row for each answer, or Moodle's cell for a question."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from qgen.errors import QgenError
from qgen.grading.submissions.item_names import ItemNames
from qgen.grading.submissions.moodle_report import cloze_parts, is_from_moodle, numbered_columns, why_cut_short
from qgen.model.item import SetQuestion
from qgen.tables.columns import find_column, find_columns, quoted
from qgen.tables.files import Row, Table

Cells = tuple[tuple[str, ...], tuple[str, ...]]
"""Some items, and what was typed for each."""

ITEM_HEADINGS = ("item(id)?", "part", "question(id|no|number)?")
_ANSWER_HEADINGS = ("(student)?answer", "response", "typed")
_CHECK_THE_QUIZ = (
    "Check that the quiz has the exam's questions in the exam's order, or give a column for each item. If it is a "
    "quiz that qgen exported, download its responses again with 'question text' ticked."
)
_ABOUT_AN_ANSWER = re.compile(r"\S+(?: \S)?[\s_([-]+(score|marks?|points|feedback|comments?)[)\]]?", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Sitting:
    """What an online quiz set in one attempt, in place of the student's printed paper."""

    questions: tuple[SetQuestion, ...]
    doubts: Mapping[str, str]
    """Why a person must look at an item."""


@dataclass(frozen=True)
class AnswerShape:
    items: tuple[str, ...]
    """The exam's items that the table holds."""
    read: Callable[[Row], Cells]
    used: Mapping[str, Sequence[int]]
    """The columns that are read, by what they hold."""
    strays: tuple[str, ...]
    """What looks like an item, but is not in the exam."""
    row_for_each_answer: bool = False
    sittings: Mapping[int, Sitting] = field(default_factory=dict)
    """By the row's number, for a quiz that qgen exported."""


def shape_score(headings: Sequence[str], names: ItemNames) -> int:
    """How much these look like the headings of answers."""
    wide = any(names.named(heading) in names for heading in headings if heading)
    return 3 * (wide or _is_long(headings) or bool(find_columns(headings, r"response\d{1,3}")))


def find_shape(table: Table, names: ItemNames, optional_items: Collection[str]) -> AnswerShape:
    """How to read this table's rows."""
    if {"total", "max", "status"} <= set(table.headings):
        raise table.heading_fault("holds marks, not answers. Give the students' answers instead.")
    if is_from_moodle(table):
        shape = _moodle(table, names, optional_items)
    else:
        shape = _wide(table, names)
        if not shape.items and _is_long(table.headings):
            shape = _long(table, names)
    if not shape.items and {"n correct", "n incorrect"} <= set(table.headings):
        raise table.heading_fault(
            "is Canvas's analysis of a quiz. Canvas asks each part with numbers of its own, so there is no "
            "follow-through to give, and its marks stand. Only a Moodle quiz comes back to `qgen grade`."
        )
    if not shape.items:
        raise table.heading_fault(
            f"has no answers to any item of this exam. Its headings seem to be {quoted(table.headings)}. "
            f"Start each answer's heading with its item ({quoted(names.items)}), "
            "or give a row for each answer under student_id,item,answer."
        )
    return shape


def item_reader(table: Table, names: ItemNames) -> tuple[list[int], Callable[[Row], tuple[str, str]]]:
    """The columns that name a row's item, and what gives that text and the item that it names."""
    item, part, question = (find_column(table, pattern) for pattern in ITEM_HEADINGS)
    columns = [item] if item is not None else [column for column in (question, part) if column is not None]

    @cache
    def named(cells: tuple[str, ...]) -> tuple[str, str]:
        text = " ".join(cells).strip()
        return text, names.named(cells[-1]) or names.named(text)

    return columns, lambda row: named(tuple([row.at(column) for column in columns]))


def _is_long(headings: Sequence[str]) -> bool:
    return bool(find_columns(headings, *_ANSWER_HEADINGS) and find_columns(headings, *ITEM_HEADINGS))


def _wide(table: Table, names: ItemNames) -> AnswerShape:
    columns: dict[str, int] = {}
    strays = []
    titles = set(table.headings)
    for column, heading in enumerate(table.headings):
        item = names.named(heading)
        if not item or _is_about_an_answer(heading, titles):
            continue
        if item not in names:
            strays.append(heading)
        elif columns.setdefault(item, column) != column:
            raise table.heading_fault(
                f"has two columns for {item}: {quoted([table.headings[columns[item]], heading])}. "
                "Delete or rename the one that does not hold the answer."
            )
    items, places = tuple(columns), list(columns.values())
    return AnswerShape(items, lambda row: (items, tuple(map(row.at, places))), {"answers": places}, tuple(strays))


def _is_about_an_answer(heading: str, titles: Collection[str]) -> bool:
    """`Q1a marks`, or Google's `Q1a [Score]` in any language."""
    title = heading.rpartition("[")[0].strip()
    return bool(_ABOUT_AN_ANSWER.fullmatch(heading[:200])) or (
        heading.endswith("]") and bool(title) and title in titles
    )


def _long(table: Table, names: ItemNames) -> AnswerShape:
    columns, item_of = item_reader(table, names)
    answer = find_column(table, *_ANSWER_HEADINGS)
    alone = {item: (item,) for item in names.with_whole_parts}
    found: set[str] = set()
    strays: dict[str, str] = {}
    for row in table.rows:
        text, item = item_of(row)
        if item in alone:
            found.add(item)
        elif text or row.at(answer):
            strays.setdefault(text, f"{text[:25] or 'nothing'} in row {row.number}")
            if len(strays) > 1000:
                raise QgenError("names over 1,000 items that are not in the exam. Check the file.", table.place(row))

    def read(row: Row) -> Cells:
        items = alone.get(item_of(row)[1])
        return (items, (row.at(answer),)) if items else ((), ())

    used = {"items": columns, "answers": [] if answer is None else [answer]}
    return AnswerShape(tuple(item for item in alone if item in found), read, used, tuple(strays.values()), True)


def _moodle(table: Table, names: ItemNames, optional_items: Collection[str]) -> AnswerShape:
    """`Response 2` is question 2, and its `part 1: 18.5; part 2: sand` are that question's items in order."""
    questions: dict[int, list[str]] = {}
    strays = []
    for column, number in numbered_columns(table, "response").items():
        items = names.of_question(number)
        if not items:
            strays.append(table.headings[column])
            continue
        fits = {len(fit): fit for fit in ([item for item in items if item not in optional_items], items)}
        counts = {len(parts): row for row in table.rows if (parts := cloze_parts(row.at(column)))}
        for count, row in counts.items():
            if count not in fits or count != max(counts):
                raise QgenError(
                    f"has {count} part(s), but that question's items are {quoted(items)}. "
                    + (why_cut_short(table) or _CHECK_THE_QUIZ),
                    table.place(row, table.headings[column]),
                )
        if items in questions.values():
            raise table.heading_fault(f"has two columns headed '{table.headings[column]}'. Delete one.")
        questions[column] = fits[max(counts)] if counts else items
    held = tuple(item for items in questions.values() for item in items)

    def read(row: Row) -> Cells:
        parts = (cloze_parts(row.at(column)) or [row.at(column)] * len(items) for column, items in questions.items())
        return held, tuple(part for question in parts for part in question)

    return AnswerShape(held, read, {"answers": list(questions)}, tuple(strays))
