"""Solves a record's papers again, keeping all that they print."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from qgen.errors import Place, QgenError
from qgen.exam.edits import is_same_question, printed_content
from qgen.exam.exam_file import Exam
from qgen.exam.exam_form import MARKING_KEYS
from qgen.exam.loading import narrowing_of
from qgen.exam.record import Record
from qgen.marking.rules import LATEST_RULES
from qgen.model.item import SetQuestion
from qgen.model.part import Part
from qgen.model.question import Question
from qgen.model.variant import Key
from qgen.parts.answer_type import answer_type_of
from qgen.questions.bank import bank_files, is_in_bank
from qgen.questions.drawing import solved
from qgen.solver.draw import Dice
from qgen.solver.evaluation import Values
from qgen.solver.graph import each
from qgen.tables.student import Student


def rekeyed(old: Record, exam: Exam) -> tuple[Record, list[str]]:
    """The same papers, solved by the exam's questions as they now stand, and under the latest rules.

    An upgrade may have reworded or dropped a question of the bank, or may print an unedited one differently. The
    record's own is then kept, and its id returned.
    """
    dropped = (question for name, question in old.questions.items() if name not in exam.questions)
    if missing := [question.id for question in dropped if question.source.name not in bank_files()]:
        raise QgenError(f"'{missing[0]}' is on the papers, but no longer in the exam file. Put it back.")
    if old.stated_figures and exam.settings.min_figures > old.stated_figures:
        raise QgenError(f"the papers ask for only {old.stated_figures} figures, so min_figures cannot be raised now.")
    questions, kept = {}, []
    solved_again: dict[tuple[str, str], SetQuestion] = {}
    for name, recorded in old.questions.items():
        question = exam.questions.get(name, recorded)
        if narrowing_of(question)[1] != narrowing_of(recorded)[1]:
            raise QgenError(f"the exam's 'set' for '{name}' is not what the papers were printed with. Put it back.")
        if question.source.parts != recorded.source.parts:
            raise QgenError(f"the exam's 'parts' for '{name}' are not those that the papers have. Put them back.")
        try:
            solved_again |= _on_every_paper(old, question)
        except QgenError:
            if not is_in_bank(question.source.file) and not is_same_question(recorded, question):
                raise
            question = recorded
            solved_again |= _on_every_paper(old, question)
            kept.append(name)
        questions[name] = question
    papers = tuple(
        replace(
            paper,
            questions=tuple(
                solved_again[paper.student.id, set_question.question.id] for set_question in paper.questions
            ),
        )
        for paper in old.papers
    )
    undrawn = dict(old.undrawn)
    for name, question in exam.questions.items():
        if name in undrawn and question.source.parts == undrawn[name].parts:
            undrawn[name] = question.source
    settings = old.settings.model_copy(update={key: getattr(exam.settings, key) for key in MARKING_KEYS})
    record = replace(old, settings=settings, questions=questions, papers=papers, undrawn=undrawn)
    return replace(record, rules_version=LATEST_RULES), kept


def corrected_in_bank(old: Record, exam: Exam) -> list[str]:
    """The bank's questions that print what these papers have, and now give some of them another key."""
    found = []
    for name, recorded in old.questions.items():
        question = exam.questions.get(name, recorded)
        if is_in_bank(question.source.file) and not is_same_question(recorded, question):
            with suppress(QgenError):  # it has been reworded, so a rekey would keep the record's own
                if _has_other_key(old, _on_every_paper(old, question)):
                    found.append(name)
    return found


def _has_other_key(record: Record, solved_again: Mapping[tuple[str, str], SetQuestion]) -> bool:
    """A range that has only been widened or narrowed does not count."""
    return any(
        before.answer != after.answer
        for paper in record.papers
        for set_question in paper.questions
        if (again := solved_again.get((paper.student.id, set_question.question.id)))
        for before, after in zip(set_question.variant.keys, again.variant.keys, strict=True)
    )


def _on_every_paper(record: Record, question: Question) -> dict[tuple[str, str], SetQuestion]:
    return {
        (paper.student.id, question.id): _solved_again(set_question, question, paper.student, record.settings.seed)
        for paper in record.papers
        for set_question in paper.questions
        if set_question.question.id == question.id
    }


def _solved_again(old: SetQuestion, question: Question, student: Student, seed: str) -> SetQuestion:
    before = old.variant
    if is_same_question(old.question, question) and _is_read_alike(old.question, question):
        keyed = zip(before.question.parts, before.keys, strict=True)
        keys = (
            answer_type_of(part).rekeyed(part, before.values, key, key) if key.options else key for part, key in keyed
        )
        return replace(old, variant=replace(before, keys=tuple(keys)))
    changed = QgenError(
        f"this no longer prints what the paper of {student.id} has. Rekeying corrects formulas, tolerances and "
        "mistakes; put the wording, data, figures, units, parts and marks back as they were.",
        Place(question.source.file),
    )
    written = {
        name: value
        for name, param in question.params.items()
        if not param.count and (value := param.only_value) is not None
    }
    for name in question.kinds.keys() & old.question.kinds.keys():
        is_data = name in old.question.shown and question.kinds[name].base != "truth"
        if is_data or (name in before.written and name not in written):
            if not _is_same_data(name, old.question, question):
                raise changed
            if name in before.written:
                written[name] = before.written[name]
            elif old.question.graph.steps[name].rounding:
                written[name] = each(lambda quantity: quantity.number, before.printable[name])
    if question.params.keys() - written.keys():
        raise changed

    variant = solved(question, written, Dice(seed, student.id, question.id))
    if _fixed_in_print(variant.question) != _fixed_in_print(old.question):
        raise changed
    parts = zip(variant.question.parts, before.question.parts, variant.keys, before.keys, strict=True)
    variant = replace(variant, keys=tuple(_for_printed_options(*each_part, variant.values) for each_part in parts))
    if printed_content(variant) != printed_content(before):
        raise changed
    return replace(old, variant=variant)


def _is_read_alike(old: Question, new: Question) -> bool:
    return (old.source.version, old.source.units) == (new.source.version, new.source.units)


def _is_same_data(name: str, old: Question, new: Question) -> bool:
    """Whether the value is of one kind and unit in both. The unit's meaning may have been corrected."""
    before, after = old.units[name], new.units[name]
    return old.kinds[name].base == new.kinds[name].base and (before.factor == after.factor or before.text == after.text)


def _fixed_in_print(question: Question) -> list[object]:
    constants = {
        name: one.only_value for name, one in question.params.items() if one.is_fixed and name in question.shown
    }
    return [constants, [part.marks for part in question.parts]]


def _for_printed_options(part: Part, printed_part: Part, key: Key, printed: Key, values: Values) -> Key:
    """The key for the options that the paper has, in its order. Earlier releases shuffled every choice."""
    shapes = {(one.answer_type.name, len(one.choices), len(one.rows)) for one in (part, printed_part)}
    return answer_type_of(part).rekeyed(part, values, printed, key) if len(shapes) == 1 else key
