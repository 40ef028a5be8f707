"""How an exam's files differ from its record. A paper may be in a student's hands, so what it prints must stay."""

import json
from collections.abc import Sequence
from dataclasses import replace
from typing import assert_never

from qgen.authoring.figure import Drawing
from qgen.authoring.yaml_file import parse_yaml
from qgen.errors import Place, QgenError
from qgen.exam.exam_file import Exam
from qgen.exam.exam_form import Settings
from qgen.exam.loading import load_source
from qgen.exam.paper import Paper, draw_paper
from qgen.exam.record import Record
from qgen.exam.sections import Section
from qgen.figures.registry import paint
from qgen.model.item import Item, SetQuestion
from qgen.model.part import Grid
from qgen.model.question import Question, Source
from qgen.model.variant import Variant
from qgen.model.widgets import FormulaBox, LetteredRows, NumberBox, PickMany, PickOne, RoomToWrite, TextBox, Widget
from qgen.questions.bank import is_in_bank

_FORCE = "Use --force to replace the papers (the old record is kept), or build into another folder with --out."
_CORRECTABLE_WORDS = ("title", "institution", "course", "date", "minutes", "instructions")
_CORRECTABLE_FILES = ("logo", "letterhead", "templates")
CORRECTABLE = (*_CORRECTABLE_WORDS, *_CORRECTABLE_FILES)


def refuse_other_exam(old: Record, settings: Settings, option: str, place: Place) -> None:
    """Not even a late student can be added to a record of other papers. `option` says who these are for."""
    if old.settings.seed != settings.seed:
        raise QgenError(f"the exam's seed has changed, and so would the papers already built. {_FORCE}", place)
    built_with = "--versions" if old.has_versions else "--copies" if old.is_coded else "--roster"
    if built_with != option:
        raise QgenError(f"these papers were built with {built_with}. {_FORCE}", place)


def refuse_edits(old: Record, exam: Exam, place: Place) -> None:
    """Raise if the lecturer's own edits would change a paper or a key. An upgrade of the bank is no edit."""
    before, after = old.settings.printed, exam.settings.printed
    changed = [key for key in before if before[key] != after[key]]
    if old.stated_figures and old.settings.min_figures != exam.settings.min_figures:
        changed.append("min_figures")
    changed += _other_printed_changes(old, exam)
    if changed:
        raise QgenError(f"the exam's {changed[0]} has changed, and so would the papers already built. {_FORCE}", place)
    from_bank = (name for name, question in exam.questions.items() if is_in_bank(question.source.file))
    questions = dict(exam.questions)
    for name in old.questions.keys() & from_bank:
        if not _is_edited(old.questions[name], questions[name]):
            questions[name] = old.questions[name]
    if _has_same_entries(old, exam):
        questions = {name: load_source(source) for name, source in old.undrawn.items()} | {**old.questions, **questions}
        exam = replace(exam, slots=old.slots)
    exam = replace(exam, questions=questions)
    unedited = {name for name, one in old.questions.items() if is_same_question(one, questions.get(name))}
    for paper in old.papers:
        kept = [set_question.variant for set_question in paper.questions if set_question.question.id in unedited]
        _refuse_change(paper, draw_paper(exam, paper.student, kept), place)


def differences(old: Record, exam: Exam) -> list[str]:
    """What the lecturer has changed that bears on a paper or a mark: `the exam's title`, `'my-question'`."""
    before, after = old.settings.model_dump(), exam.settings.model_dump()
    found = [f"the exam's {key}" for key in before if before[key] != after[key]]
    found += (f"the exam's {what}" for what in _other_printed_changes(old, exam))
    has_other_list = not _has_same_entries(old, exam) if old.slots else old.questions.keys() - exam.questions.keys()
    if has_other_list:
        found.append("the exam's list of questions")
    for name, question in old.questions.items():
        if name in exam.questions and _is_edited(question, exam.questions[name]):
            found.append(f"'{name}'")
    return found


def _is_edited(before: Question, now: Question) -> bool:
    """Whether the lecturer has changed what it prints or how it is marked. An upgrade of the bank is no edit."""
    old, new = before.source, now.source
    if (old.narrowing, old.parts) != (new.narrowing, new.parts):
        return True
    is_own = not is_in_bank(new.file)
    return is_own and (old.images, _without_checks(old)) != (new.images, _without_checks(new))


def _without_checks(source: Source) -> str:
    """What its file says, less its comments, `examples` and `needs`, none of which reaches a paper or a mark."""
    data = parse_yaml(source.text, source.file).data
    parts = [{key: value for key, value in part.items() if key != "needs"} for part in data["parts"]]
    return json.dumps({key: value for key, value in data.items() if key != "examples"} | {"parts": parts})


def _other_printed_changes(old: Record, exam: Exam) -> list[str]:
    changed = []
    if old.sections != exam.sections:
        changed.append("list of sections")
    if old.words != exam.words:
        changed.append("file of words")
    return changed


def _has_same_entries(old: Record, exam: Exam) -> bool:
    return [slot.entry for slot in old.slots] == [slot.entry for slot in exam.slots]


def is_same_question(one: Question, other: Question | None) -> bool:
    return other is not None and one.source.digest == other.source.digest


def _refuse_change(old: Paper, new: Paper, place: Place) -> None:
    who = old.student.id
    if [(set_question.question.id, set_question.marks) for set_question in old.questions] != [
        (set_question.question.id, set_question.marks) for set_question in new.questions
    ]:
        raise QgenError(f"the questions or marks on the paper of {who} would change. {_FORCE}", place)
    for before, after in zip(old.questions, new.questions, strict=True):
        name = before.question.id
        if before.variant is not after.variant and printed_content(before.variant) != printed_content(after.variant):
            hint = f"To correct a formula after the test, use `qgen rekey`. {_FORCE}"
            raise QgenError(f"'{name}' has been edited, and the paper of {who} would change. {hint}", place)
        if before.variant.keys != after.variant.keys:
            hint = "Run `qgen rekey` on this folder, which shows what changes, and then build again."
            raise QgenError(f"'{name}' has been edited, and the key of {who} would change. {hint}", place)


def _boxes(grid: Grid, variant: Variant) -> list[object]:
    """A step's symbol is printed where there are several, so which of them a box asks for cannot change."""
    symbols = [variant.question.symbols[name] for name in grid.steps] if len(grid.steps) > 1 else []
    return [grid.rows, grid.columns, grid.any_order, symbols, [label.plain(variant.printable) for label in grid.labels]]


def _printed_part(item: Item) -> list[object]:
    unit = item.part.answer and item.part.answer.unit.printed
    return [
        item.part.answer_type.name,
        unit,
        item.options,
        item.rows,
        len(item.key.right_by_row),
        _hint(item.part.widget),
    ]


def _hint(widget: Widget) -> object:
    """What the paper's words on how to answer depend on."""
    match widget:
        case NumberBox():
            return widget.significant_figures
        case TextBox():
            return widget.is_exact
        case FormulaBox():
            return [name for name, _, _ in widget.variables]
        case PickMany() | LetteredRows():
            return widget.has_part_marks
        case PickOne() | RoomToWrite():
            return None
        case _:
            assert_never(widget)


def printed_content(variant: Variant) -> list[object]:
    """All that the paper shows of a variant."""
    question = variant.question
    texts = [question.text, *(part.ask for part in question.parts), *(figure.caption for figure in variant.figures)]
    return [
        question.tables,
        [text.plain(variant.printable) for text in texts],
        [_boxes(part.grid, variant) for part in question.parts if part.grid],
        [_printed_part(item) for item in SetQuestion.alone(variant).items],
        [
            paint(figure, variant)
            if isinstance(figure, Drawing)
            else (figure.data_for(variant.printable), figure.width)
            for figure in variant.every_figure
        ],
    ]


def corrected(old: Record, exam: Exam) -> tuple[Record, list[str]]:
    """The record with the exam's heading, time, instructions and look as they now stand; and those that changed."""
    settings = old.settings.model_copy(update={key: getattr(exam.settings, key) for key in CORRECTABLE})
    record = replace(old, settings=settings, logo=exam.logo, letterhead=exam.letterhead)
    if old.settings.templates or exam.settings.templates:  # or else any that the record has came from --templates
        record = replace(record, template_files=exam.template_files)
    if settings.title != old.settings.title:
        record = replace(record, first_title=old.settings.title if old.first_title is None else old.first_title)
    if _without_words(old.sections) == _without_words(exam.sections):
        record = replace(record, papers=tuple(replace(paper, sections=exam.sections) for paper in old.papers))
    before, after = _correctable(old), _correctable(record)
    return record, [name for name in before if before[name] != after[name]]


def _without_words(sections: Sequence[Section]) -> list[Section]:
    return [replace(section, title="", instructions="") for section in sections]


def _correctable(record: Record) -> dict[str, object]:
    files = {"logo": record.logo, "letterhead": record.letterhead, "templates": record.template_files}
    return {**{key: getattr(record.settings, key) for key in _CORRECTABLE_WORDS}, **files, "sections": record.sections}
