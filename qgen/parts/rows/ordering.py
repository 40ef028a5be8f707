"""Things to put in order."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import combinations
from string import ascii_uppercase
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from qgen.authoring.forms import Scalar
from qgen.authoring.part_form import MAX_CHOICES, MAX_POOL, PartForm, without_nulls
from qgen.authoring.text import Text
from qgen.authoring.yaml_file import Route
from qgen.errors import QgenError
from qgen.marking.follow_through import Trace
from qgen.marking.mark import Mark, unreadable
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.part import Part
from qgen.model.variant import Key, Variant
from qgen.model.widgets import Entry, LetteredRows
from qgen.parts.answer_type import AnswerType, Draft, OptionVerdict, unsteady_word
from qgen.parts.options import MOST_PICKS, read_solution, refuse_repeats, solution_of
from qgen.parts.rows.reading import read_order
from qgen.parts.rows.rows import RowForm, as_rows, read_distractors, read_entries, read_row_pick, scored
from qgen.parts.samples import SampleStudent
from qgen.solver.draw import Dice
from qgen.solver.evaluation import Values
from qgen.solver.graph import Formula
from qgen.solver.kinds import common
from qgen.solver.syntax import Node


def _as_places(rows: Any) -> Any:
    """Each entry as a list of those that share its place."""
    rows = as_rows(rows)
    return [without_nulls(row) if isinstance(row, list) else [row] for row in rows] if isinstance(rows, list) else rows


Places = Annotated[
    list[list[RowForm]],
    Field(min_length=2, max_length=MAX_POOL),
    BeforeValidator(_as_places, json_schema_input_type=list[RowForm | list[RowForm]] | dict[str, Scalar]),
]


class OrderingForm(PartForm):
    order: Places | None = None
    """Things to put in order, from the first. Those in an inner list may come in any order."""


@dataclass(frozen=True)
class Ordering(AnswerType):
    name = "ordering"
    known_by = "order"
    form = OrderingForm
    shared_keys = ("distractors", "mistakes", "pick", "part_marks")

    entries: tuple[Entry, ...]
    """In alphabetical order, so that a corrected order leaves each where it was printed."""
    ranks: tuple[int | None, ...]
    """Each one's place as it is written. A distractor has none. It is empty where their values decide."""
    fixed: Formula | None
    """Compares each value with each, where no step does."""
    pick: int
    has_part_marks: bool

    @classmethod
    def read(cls, form: OrderingForm, draft: Draft) -> Part:
        ranked: list[tuple[Route, RowForm, int | None]] = [
            (("order", rank), row, rank) for rank, rows in enumerate(form.order or []) for row in rows
        ]
        if len(ranked) < 3:
            raise QgenError("'order' needs three entries or more. Ask which of two comes first with 'choices'.")
        ranked += [(here, row, None) for here, row in read_distractors(form)]
        ranked.sort(key=lambda entry: entry[1].text)
        forms, ranks = [(here, row) for here, row, _ in ranked], tuple(rank for _, _, rank in ranked)
        refuse_repeats(_texts_told_apart(ranked, draft))
        entries, fixed, step = read_entries(forms, draft, may_repeat=True), None, None
        if any(row.answer is not None for _, row in forms):
            ranks, (fixed, step) = (), read_solution(_comparisons(forms, draft), draft)
        pick = read_row_pick(form, len(entries) - ranks.count(None), ranks.count(None))
        if pick == 2:
            raise QgenError("pick three entries or more to put in order.")
        return draft.part(cls(entries, ranks, fixed, pick, form.part_marks), step)

    def widget(self, part: Part) -> LetteredRows:
        instructions = ("put_in_order", "some_do_not_belong") if None in self.ranks else ("put_in_order",)
        places = [rank for rank in self.ranks if rank is not None]
        has_other_orders = not places or len(set(places)) < len(places) or len(set(self._texts)) < len(self.entries)
        return LetteredRows((), self.entries, instructions, self.has_part_marks, has_other_orders)

    @property
    def _texts(self) -> list[str]:
        return [entry.text.source.strip() for entry in self.entries]

    def _with_repeats_in_turn(self, listed: Sequence[int], among: Sequence[int]) -> list[int]:
        """A step that comes twice is the earlier one the first time that it is listed, whichever of them was named."""
        texts, unused = self._texts, sorted(among)
        found: list[int] = []
        for entry in listed:
            found += [other for other in unused if texts[other] == texts[entry] and other not in found][:1]
        return found

    def _ranks_by(self, solution: Any) -> tuple[int | None, ...]:
        """Each entry's place in the right order, which some may share."""
        if solution is None:
            return self.ranks
        size = len(self.entries)  # it compares each entry with each, so a column counts those that are less
        return tuple(sum(solution[entry::size]) for entry in range(size))

    def draw_key(self, part: Part, variant: Variant, dice: Dice) -> tuple[Key, str]:
        """The entries and the distractors are printed in any order but the right one."""
        ranks = self._ranks_by(solution_of(part, self.fixed, variant.values))
        ranked = [entry for entry, rank in enumerate(ranks) if rank is not None]
        kept = dice.shuffled(ranked, f"entries of {part.letter}")[: self.pick or None]
        kept += [entry for entry, rank in enumerate(ranks) if rank is None]
        for attempt in range(MOST_PICKS):
            order = dice.shuffled(kept, f"order {attempt} of {part.letter}")
            places = [rank for one in self._with_repeats_in_turn(order, order) if (rank := ranks[one]) is not None]
            if places != sorted(places):
                break
        printed = Key("", order=tuple(order))
        flaw = f"the entries of part ({part.letter}) all share one place" if len(set(places)) < 2 else ""
        return self.rekeyed(part, variant.values, printed, printed), unsteady_word(part, variant) or flaw

    def rekeyed(self, part: Part, values: Values, printed: Key, fresh: Key) -> Key:
        ranks, order = self._ranks_by(solution_of(part, self.fixed, values)), printed.order
        right = tuple(
            at for _, at in sorted((ranks[one], at) for at, one in enumerate(order) if ranks[one] is not None)
        )
        return Key(self.widget(part).typed(right, order), order=order, right_by_row=right)

    def mark(self, item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
        """The share of pairs in the right order, less that in the wrong one. A distractor costs an entry's share.

        For A, B, C, D, the answer B, A, C, D has five pairs right and one wrong, and earns 4/6.
        """
        order = item.key.order
        given = read_order(typed, ascii_uppercase[: len(order)]) or []
        entries = self._with_repeats_in_turn([order[ascii_uppercase.index(letter)] for letter in given], order)
        if not given or len(entries) < len(given):
            return Trace(unreadable(item, typed, "It is not a list of the letters, each used once."), earlier)

        def score(solution: Any) -> tuple[Decimal, str]:
            ranks = self._ranks_by(solution)
            due = [rank for entry in order if (rank := ranks[entry]) is not None]
            listed = [rank for entry in entries if (rank := ranks[entry]) is not None]
            pairs, strays = sum(a != b for a, b in combinations(due, 2)), len(given) - len(listed)
            right, wrong = (sum(a < b for a, b in combinations(run, 2)) for run in (listed, listed[::-1]))
            credit = Decimal(right - wrong) / pairs - Decimal(strays) / len(due) if pairs else Decimal(0)
            note = f"Pairs in the right order: {right} of {pairs}. In the wrong order: {wrong}."
            return max(credit, Decimal(0)), f"{note} Entries that do not belong: {strays}." if strays else note

        mark = Mark(item, typed, "wrong", value=", ".join(given))
        return Trace(
            scored(mark, score, solution_of(item.part, self.fixed, item.variant.values), earlier, rules), earlier
        )

    def verdicts(self, item: Item) -> list[OptionVerdict]:
        ranks, order = self._ranks_by(solution_of(item.part, self.fixed, item.variant.values)), item.key.order
        comparisons = item.part.answer.formula.tree.args if item.part.answer else ()
        return [
            OptionVerdict(
                ascii_uppercase[order.index(entry)],
                self.entries[entry].text,
                "does_not_belong" if ranks[entry] is None else "",
                value=comparisons[entry * len(ranks)].args[0] if comparisons else None,
                feedback=self.entries[entry].feedback,
            )
            for entry in sorted(order, key=lambda entry: (ranks[entry] is None, ranks[entry]))
        ]

    def wrong_sample(self, item: Item, student: SampleStudent) -> str:
        """With two neighbours exchanged."""
        given = list(item.key.right_by_row)
        at = student.any_of(len(given))
        given[at - 1], given[at] = given[at], given[at - 1]
        return self.widget(item.part).typed(given, item.key.order)


def _texts_told_apart(ranked: Sequence[tuple[Route, RowForm, int | None]], draft: Draft) -> list[Text]:
    """Those that must differ. A step may come again, but not as a distractor, and not where values give the order."""
    steps = {row.text.strip(): (here, row) for here, row, rank in ranked if rank is not None and row.answer is None}
    others = [(here, row) for here, row, rank in ranked if rank is None or row.answer is not None]
    return [draft.text(row.text, *here, "text") for here, row in (*steps.values(), *others)]


def _comparisons(forms: Sequence[tuple[Route, RowForm]], draft: Draft) -> list[Node]:
    if any(row.answer is None for _, row in forms) or len(forms) > MAX_CHOICES:
        raise QgenError(f"to be ordered by value, each of up to {MAX_CHOICES} entries needs one, with no distractors.")
    scope = draft.scope
    values = [scope.formula(row.answer or "", scope.file.place(*draft.route, *here, "answer")) for here, row in forms]
    kind = common([scope.kind(value) for value in values], "put in order")
    if kind.base != "number" or kind.is_list:
        raise QgenError(f"the entries' values must be single numbers, but one is {kind}.")
    return [Node("<", (a.tree, b.tree)) for a in values for b in values]
