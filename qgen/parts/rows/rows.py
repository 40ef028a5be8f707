"""Statements that are true or false, and things to match."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from string import ascii_uppercase
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from qgen.authoring.forms import Form, Scalar
from qgen.authoring.part_form import MAX_POOL, PartForm, without_nulls
from qgen.authoring.yaml_file import Route
from qgen.errors import QgenError
from qgen.marking.follow_through import Trace, explained, outcomes
from qgen.marking.mark import Mark, unreadable
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.part import Part
from qgen.model.variant import Key, Variant
from qgen.model.widgets import Entry, LetteredRows, numbered
from qgen.parts.answer_type import AnswerType, Draft, OptionVerdict, unsteady_word
from qgen.parts.options import (
    read_pick,
    read_solution,
    read_truth,
    reasons_for,
    refuse_repeats,
    refuse_too_many,
    solution_of,
    with_part_marks,
)
from qgen.parts.rows.reading import read_rows
from qgen.parts.samples import SampleStudent
from qgen.solver.draw import Dice
from qgen.solver.evaluation import Values
from qgen.solver.graph import Formula
from qgen.solver.kinds import Kind
from qgen.solver.syntax import Node


class RowForm(Form):
    short_key = "text"

    text: Scalar
    answer: Scalar | None = None
    """A statement's truth or condition; the option that it matches, or a step that gives it; or its value."""
    feedback: str = ""
    """An explanation, for the scheme and the student's feedback."""


def as_rows(rows: Any) -> Any:
    """`text: answer` is short for a row with no feedback."""
    if isinstance(rows, dict):
        return [{"text": text, "answer": answer} for text, answer in rows.items()]
    return without_nulls(rows)


Rows = Annotated[
    list[RowForm],
    Field(min_length=2, max_length=MAX_POOL),
    BeforeValidator(as_rows, json_schema_input_type=list[RowForm] | dict[str, Scalar]),
]


Score = Callable[[Any], tuple[Decimal, str]]
"""From a solution, the share of the marks that the student's answer earns by it, and a note."""


def rows_credit(right: int, wrong: int, rows: int, options: int) -> Decimal:
    """A wrong row costs what a guess gains on average. With 4 options, 2 right and 2 wrong of 4 earn (2 - 2/3) / 4."""
    return max(Decimal(right * (options - 1) - wrong) / (rows * (options - 1)), Decimal(0))


class TrueFalseForm(PartForm):
    statements: Rows | None = None
    """The student says whether each is true or false."""


class MatchingForm(PartForm):
    match: Rows | None = None
    """Each thing to match, with its right option."""


@dataclass(frozen=True)
class RowByRow(AnswerType):
    """Each row has a right letter of its own."""

    rows: tuple[Entry, ...]
    fixed: Formula | None
    """Gives each row's answer, where no step does."""
    pick: int
    """How many rows a paper has. 0 is all."""
    shuffle: bool
    has_part_marks: bool

    @abstractmethod
    def widget(self, part: Part) -> LetteredRows: ...

    @abstractmethod
    def right_by_row(self, printed: Key, solution: Any) -> tuple[int | None, ...]:
        """The position of each printed row's letter, by this solution."""

    def options_for(self, rows: Sequence[int], part: Part, values: Values, dice: Dice) -> tuple[int, ...]:
        return ()

    def draw_key(self, part: Part, variant: Variant, dice: Dice) -> tuple[Key, str]:
        drawn = dice.shuffled(range(len(self.rows)), f"rows of {part.letter}")[: self.pick or None]
        rows = tuple(drawn if self.shuffle else sorted(drawn))
        printed = Key("", order=self.options_for(rows, part, variant.values, dice), rows=rows)
        return self.rekeyed(part, variant.values, printed, printed), unsteady_word(part, variant)

    def rekeyed(self, part: Part, values: Values, printed: Key, fresh: Key) -> Key:
        right = self.right_by_row(printed, solution_of(part, self.fixed, values))
        return replace(printed, answer=self.widget(part).typed(right, printed.order), right_by_row=right)

    def mark(self, item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
        """By `rows_credit`. A row that is left blank neither earns nor costs."""
        key, rows, letters = item.key, len(item.key.rows), self.widget(item.part).letters(item.key.order)
        given = read_rows(typed, rows, letters)
        if given is None:
            return Trace(unreadable(item, typed, "It does not give one letter for each number."), earlier)
        alike = item.first_alike or [0, 1]  # options that print the same count as one

        def score(solution: Any) -> tuple[Decimal, str]:
            pairs = zip(given, self.right_by_row(key, solution), strict=True)
            results = [
                due is not None and alike[letters.index(letter)] == alike[due] for letter, due in pairs if letter
            ]
            right, wrong = results.count(True), results.count(False)
            credit = rows_credit(right, wrong, rows, max(len(set(alike)), 2))
            return credit, f"Right: {right} of {rows}. Wrong: {wrong}."

        mark = Mark(item, typed, "wrong", value=numbered(given))
        mark = scored(mark, score, solution_of(item.part, self.fixed, item.variant.values), earlier, rules)
        if None in key.right_by_row:
            mark = replace(mark, note="None of the printed options is right.", needs_review=True)
        return Trace(mark, earlier)

    def wrong_sample(self, item: Item, student: SampleStudent) -> str:
        widget, given = self.widget(item.part), list(item.key.right_by_row)
        row = student.any_of(len(given))
        given[row] = student.any_of(len(widget.letters(item.key.order)))
        return widget.typed(given, item.key.order)


@dataclass(frozen=True)
class TrueFalse(RowByRow):
    name = "true-false"
    known_by = "statements"
    form = TrueFalseForm
    shared_keys = ("shuffle", "mistakes", "pick", "part_marks")

    @classmethod
    def read(cls, form: TrueFalseForm, draft: Draft) -> Part:
        forms = [(("statements", i), row) for i, row in enumerate(form.statements or [])]
        tests = [read_truth(_answer(row, here, draft), draft, *here, "answer") for here, row in forms]
        rows, (fixed, step) = read_entries(forms, draft), read_solution(tests, draft)
        pick = read_row_pick(form, len(rows), 0)
        return draft.part(cls(rows, fixed, pick, form.shuffle, form.part_marks), step)

    def widget(self, part: Part) -> LetteredRows:
        return LetteredRows(self.rows, (), ("say_true_or_false",), self.has_part_marks)

    def right_by_row(self, printed: Key, solution: Any) -> tuple[int | None, ...]:
        return tuple(0 if solution[row] else 1 for row in printed.rows)

    def verdicts(self, item: Item) -> list[OptionVerdict]:
        found = []
        for number, (row, position) in enumerate(zip(item.key.rows, item.key.right_by_row, strict=True), 1):
            entry, phrase, reasons = self.rows[row], "is_false" if position else "is_true", reasons_for(item, row)
            found.append(OptionVerdict(str(number), entry.text, phrase, reasons=reasons, feedback=entry.feedback))
        return found


@dataclass(frozen=True)
class Matching(RowByRow):
    name = "matching"
    known_by = "match"
    form = MatchingForm
    shared_keys = (*TrueFalse.shared_keys, "distractors")

    choices: tuple[Entry, ...]
    """In alphabetical order, so that a corrected pairing leaves each where it was printed."""
    may_repeat: bool
    """Whether two rows may have the same option."""

    @classmethod
    def read(cls, form: MatchingForm, draft: Draft) -> Part:
        forms = [(("match", i), row) for i, row in enumerate(form.match or [])]
        answers, options = [], {row.text: here for here, row in read_distractors(form)}
        for here, row in forms:
            answer = _answer(row, here, draft)
            kind = draft.scope.kinds.get(answer, Kind())
            is_worked_out = answer in draft.graph.steps and kind.base == "word" and not (kind.is_list or kind.is_open)
            answers.append(Node("name" if is_worked_out else "word", text=answer))
            options |= dict.fromkeys(kind.words if is_worked_out else [answer], (*here, "answer"))
        if len(options) < 2:
            raise QgenError("there must be two options or more. Add some under 'distractors'.")
        texts = {text: draft.text(text, *options[text]) for text in sorted(options)}
        answers = [replace(node, text=texts[node.text].source) if node.op == "word" else node for node in answers]
        rows, (fixed, step) = read_entries(forms, draft), read_solution(answers, draft)
        may_repeat, choices = fixed is None or len(set(answers)) < len(rows), tuple(map(Entry, texts.values()))
        pick = read_row_pick(form, len(rows), 0 if may_repeat else len(choices) - len(rows))
        refuse_too_many(len(choices) if may_repeat else 0)
        return draft.part(cls(rows, fixed, pick, form.shuffle, form.part_marks, choices, may_repeat), step)

    def widget(self, part: Part) -> LetteredRows:
        instructions = ("match_each", "letters_may_repeat") if self.may_repeat else ("match_each",)
        return LetteredRows(self.rows, self.choices, instructions, self.has_part_marks)

    def options_for(self, rows: Sequence[int], part: Part, values: Values, dice: Dice) -> tuple[int, ...]:
        """Where each row has its own, those of the rows that were not picked are left out."""
        solution = solution_of(part, self.fixed, values)
        unpicked = set() if self.may_repeat else {*solution} - {solution[row] for row in rows}
        kept = [choice for choice, entry in enumerate(self.choices) if entry.text.source not in unpicked]
        return tuple(dice.shuffled(kept, f"order of {part.letter}") if self.shuffle else kept)

    def right_by_row(self, printed: Key, solution: Any) -> tuple[int | None, ...]:
        positions = {self.choices[choice].text.source: position for position, choice in enumerate(printed.order)}
        return tuple(positions.get(solution[row]) for row in printed.rows)

    def verdicts(self, item: Item) -> list[OptionVerdict]:
        found = []
        for number, (row, at) in enumerate(zip(item.key.rows, item.key.right_by_row, strict=True), 1):
            entry, option = self.rows[row], None if at is None else (ascii_uppercase[at], item.choices[at].text)
            found.append(OptionVerdict(str(number), entry.text, option=option, feedback=entry.feedback))
        return found

    def worked_names(self, item: Item) -> set[str]:
        step = item.part.answer
        return {name for row in item.key.rows for name in step.formula.tree.args[row].names} if step else set()


def scored(mark: Mark, score: Score, solution: Any, earlier: Sequence[Trace], rules: Rules) -> Mark:
    """By the key's solution, or by another way of working that leads to just this answer, if that earns more."""
    (credit, note), widget = score(solution), mark.item.part.widget
    if credit == 1:
        return mark.as_correct
    assert isinstance(widget, LetteredRows)
    counted = with_part_marks(mark, credit if widget.has_part_marks else Decimal(0), note)
    for explanation, other in outcomes(mark.item, earlier, rules):
        if score(other)[0] == 1:
            return max(explained(mark, explanation, str(mark.value), rules), counted, key=lambda one: one.marks)
    return counted


def read_entries(
    forms: Sequence[tuple[Route, RowForm]], draft: Draft, *, may_repeat: bool = False
) -> tuple[Entry, ...]:
    texts = [draft.text(row.text, *here, "text") for here, row in forms]
    if not may_repeat:
        refuse_repeats(texts)
    feedback = [draft.text(row.feedback, *here, "feedback") if row.feedback else None for here, row in forms]
    return tuple(map(Entry, texts, feedback))


def read_distractors(form: PartForm) -> list[tuple[Route, RowForm]]:
    if isinstance(form.distractors, int):
        raise QgenError("list the 'distractors' here, as in [one wrong option, another].")
    return [(("distractors", i), RowForm(text=text)) for i, text in enumerate(form.distractors or [])]


def read_row_pick(form: PartForm, rows: int, spare_options: int) -> int:
    """A paper has an option for each row that it picks, and the spare ones."""
    pick = read_pick(form, rows)
    if form.pick and form.pick.right:
        raise QgenError("only choices are picked by how many are right. Write a number, as in pick: 4.")
    refuse_too_many((pick or rows) + spare_options)
    return pick


def _answer(row: RowForm, route: Route, draft: Draft) -> str:
    if row.answer is None:
        raise QgenError("'answer' is missing. Add it.", draft.scope.file.place(*draft.route, *route))
    return row.answer
