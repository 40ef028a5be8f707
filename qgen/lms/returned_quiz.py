"""Moodle's responses to a quiz that qgen exported, each tied to the variant that its student sat."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from qgen.errors import QgenError
from qgen.exam.exam_file import Exam
from qgen.exam.late_students import recorded_exam
from qgen.exam.record import Record
from qgen.exam.scaling import scaled
from qgen.grading.submissions.answer_shapes import AnswerShape, Sitting
from qgen.grading.submissions.moodle_report import CUT_SHORT, VERSION_CODE, cloze_parts, numbered_columns, why_cut_short
from qgen.lms.groups import MAX_VARIANTS, USUAL_VARIANTS, is_written
from qgen.lms.online_variants import OnlineVariants, RightAnswers, Served, as_typed, right_answers
from qgen.lms.untied_quiz import DOWNLOAD_AGAIN, fits_the_papers, sign_of_a_quiz
from qgen.model.item import Item, SetQuestion
from qgen.model.variant import Variant
from qgen.model.widgets import FormulaBox
from qgen.tables.files import Row, Table

_AS_EXPORTED = "Build from the exam file and the questions just as they were when the quiz was exported."


@dataclass(frozen=True)
class _Cell:
    """What the report has for one question of one attempt."""

    heading: str
    response: str
    code: str
    """The version's code, from the question's text."""
    right: RightAnswers
    """Those of a question with gaps."""


def quiz_shape(
    record: Record, table: Table, owner_of: Callable[[Row], str | None], warn: Callable[[str], None]
) -> AnswerShape | None:
    """How to read a table of responses to an exported quiz; None for any other, such as those to the printed papers.

    One that only seems to be of such a quiz is refused. Under earlier rules it is marked, with a warning.
    """
    responses = numbered_columns(table, "response")
    texts, rights = (_by_number(table, word) for word in ("question", "rightanswer"))
    owned = [(row, owner) for row in table.rows if (owner := owner_of(row))]
    attempts = {row: list(_cells(table, row, responses, texts, rights)) for row, _ in owned}
    cells = [cell for own in attempts.values() for cell in own]
    codes, keys = {cell.code for cell in cells} - {""}, {cell.right for cell in cells if not cell.code} - {()}
    has_variants = bool(codes) or _right_answers_vary(cells)
    if not has_variants and fits_the_papers(record, table, owned):
        return None
    exam = recorded_exam(record)
    variants = OnlineVariants(exam, record.settings.seed)
    most = MAX_VARIANTS if has_variants or len(attempts) == 1 else USUAL_VARIANTS
    variants.draw_until(lambda: codes <= variants.by_code.keys() and keys <= variants.by_right_answers.keys(), most)
    if not has_variants and not _has_own_keys(cells):
        if sign := "" if rights else sign_of_a_quiz(record, table, owned, variants):
            if record.rules.refuses_untied_quizzes:
                raise table.heading_fault(sign)
            warn(f"{table.file} {sign}")
        if not (keys and keys <= variants.by_right_answers.keys()):
            return None

    sittings, typed = {}, {}
    for row, own in attempts.items():
        if any(cell.code or cell.right or cell.response for cell in own):
            try:
                sittings[row.number], typed[row.number] = _attempt(exam, own, variants)
            except QgenError as error:
                raise QgenError(why_cut_short(table) or error.cause, error.place or table.place(row)) from None
    items = tuple(dict.fromkeys([*record.items, *(item for own_answers in typed.values() for item in own_answers)]))
    return AnswerShape(
        items,
        lambda row: (items, tuple(typed.get(row.number, {}).get(item, "") for item in items)),
        {"answers": list(responses), "each student's versions": [*texts.values(), *rights.values()]},
        strays=(),
        sittings=sittings,
    )


def _by_number(table: Table, word: str) -> dict[int, int]:
    return {number: column for column, number in numbered_columns(table, word).items()}


def _cells(
    table: Table, row: Row, responses: Mapping[int, int], texts: Mapping[int, int], rights: Mapping[int, int]
) -> Iterator[_Cell]:
    for column, number in responses.items():
        code, right = VERSION_CODE.search(row.at(texts.get(number))), row.at(rights.get(number))
        gaps = right_answers(cloze_parts(right)) if right.startswith("part 1:") else ()
        yield _Cell(
            table.headings[column], "" if row.at(column) == "-" else row.at(column), code[1] if code else "", gaps
        )


def _right_answers_vary(cells: Sequence[_Cell]) -> bool:
    """A quiz that only collects the answers to printed papers has the same right answers for everybody."""
    keyed = {(cell.heading, cell.right) for cell in cells if cell.right}
    return len(keyed) > len({heading for heading, _ in keyed})


def _has_own_keys(cells: Sequence[_Cell]) -> bool:
    """Whether most responses are the quiz's own right numbers, which answers to printed papers would not be."""
    keyed = [cell for cell in cells if any(isinstance(answer, Decimal) for answer in cell.right)]
    return 2 * sum(right_answers(cloze_parts(cell.response)) == cell.right for cell in keyed) > len(keyed)


def _attempt(exam: Exam, cells: Sequence[_Cell], variants: OnlineVariants) -> tuple[Sitting, dict[str, str]]:
    """The questions of one attempt, and its answers by item."""
    tied = [(cell, _tie(cell, variants)) for cell in cells if cell.code or cell.right]
    sat: dict[str, Variant] = {}
    for _, served in sorted(tied, key=lambda pair: (pair[1].is_essay, -len(pair[1].parts))):
        sat.setdefault(served.variant.question.id, served.variant)
    questions = _in_exam_order(exam, sat)
    items = {(one.question.id, item.part.letter): item for one in questions for item in one.items}
    typed, doubts = {}, {}
    for cell, served in tied:
        responses = [cell.response] if served.is_essay else served.by_part(cloze_parts(cell.response))
        own = [items[served.variant.question.id, part.letter] for part in served.parts]
        if responses is None and len(cloze_parts(cell.response)) < len(served.right_texts):
            cause = f"'{cell.heading}' does not have its {len(served.parts)} part(s). Was the question edited?"
            raise QgenError(f"{cause} If not: {CUT_SHORT}")
        if responses is None or own[0].name in typed:
            cause = f"'{cell.heading}' repeats a question, or does not have its {len(served.parts)} part(s)."
            raise QgenError(f"{cause} Check that the quiz has one question from each category, and none edited.")
        for item, asked, response in zip(own, served.items, responses, strict=True):
            typed[item.name] = as_typed(asked, response)
            if response and not _is_same_task(item, asked):
                doubts[item.name] = _own_numbers(cell)

    # Only its text says which an essay is. Without that, the essays are taken to be in the exam's order.
    untied = [cell for cell in cells if not (cell.code or cell.right)]
    unasked = [item for item in items.values() if item.name not in typed]
    if unasked and (len(untied) != len(unasked) or not all(is_written(item.part) for item in unasked)):
        cause = f"this attempt has no question that is known to be {unasked[0].name}."
        raise QgenError(f"{cause} The quiz needs one from each category. {DOWNLOAD_AGAIN}")
    for item, cell in zip(unasked, untied, strict=False):
        typed[item.name] = cell.response
        if cell.response:
            doubts[item.name] = _own_numbers(cell)
    return Sitting(questions, doubts), typed


def _tie(cell: _Cell, variants: OnlineVariants) -> Served:
    if cell.code in variants.by_code:
        return variants.by_code[cell.code]
    fits = [] if cell.code else variants.by_right_answers.get(cell.right, [])
    if not fits:
        raise QgenError(f"the question of '{cell.heading}' is no version of this exam's questions. {_AS_EXPORTED}")
    if len(fits) > 1:
        raise QgenError(f"several versions have the right answers of '{cell.heading}'. {DOWNLOAD_AGAIN}")
    return fits[0]


def _in_exam_order(exam: Exam, sat: Mapping[str, Variant]) -> tuple[SetQuestion, ...]:
    """The variants as a paper, with the exam's numbers and marks."""
    unplaced = dict(sat)
    questions: list[SetQuestion] = []
    for slot in exam.slots:
        for _ in range(slot.pick):
            name = next((name for name in unplaced if name in slot.pool), None)
            if name is None:
                cause = f"this attempt has no question that is known to be Q{len(questions) + 1}."
                raise QgenError(f"{cause} The quiz needs one from each category. {DOWNLOAD_AGAIN}")
            variant = unplaced.pop(name)
            marks = scaled([part.marks for part in variant.question.parts], slot.marks)
            if slot.part_marks:
                marks = slot.marks_of(variant.question)
            questions.append(SetQuestion(len(questions) + 1, variant, marks))
    if unplaced:
        raise QgenError(
            f"this attempt has parts of '{next(iter(unplaced))}' as well as of another question of the same pick, "
            "so it is not one paper of this exam. Moodle's own marks stand."
        )
    return tuple(questions)


def _is_same_task(item: Item, asked: Item) -> bool:
    """Whether an essay, which had numbers of its own, can be marked by this item's key all the same."""
    if item.variant is asked.variant:
        return True
    wording = {other.part.ask.plain(other.variant.printable) for other in (item, asked)}
    return isinstance(item.part.widget, FormulaBox) and item.key == asked.key and len(wording) == 1


def _own_numbers(cell: _Cell) -> str:
    return f"Moodle asked this part with numbers of its own. Mark it by the key that Moodle shows for {cell.heading}."
