"""Reads an exam file, and loads the questions that it names."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path

from qgen.authoring.forms import validate
from qgen.authoring.images import read_image
from qgen.authoring.scope import placed
from qgen.authoring.yaml_file import YamlFile, parse_yaml, read_text
from qgen.errors import Place, QgenError
from qgen.exam.exam_form import EntryForm, ExamForm, QuestionEntry, Settings
from qgen.exam.loading import load_question, narrowed
from qgen.exam.outcomes import Outcomes, entry_outcomes
from qgen.exam.pools import pool_of, references
from qgen.exam.scaling import box_marks, in_halves, own_marks, scaled
from qgen.exam.sections import Section
from qgen.exam.template_files import read_template_files
from qgen.exam.words import read_words
from qgen.model.question import Question
from qgen.questions.bank import bank_files


@dataclass(frozen=True)
class Slot:
    """One entry of `questions`: each student gets `pick` questions of the pool, each worth `marks`."""

    pool: tuple[str, ...]
    pick: int
    marks: Decimal
    place: Place
    entry: str = ""
    """The entry as JSON. While that is the same, any other change in the slot came with an upgrade of the bank."""
    part_marks: Mapping[str, tuple[Decimal, ...]] = field(default_factory=dict)
    """The marks of each question's parts, by its id. A question that is not here is simply scaled."""

    def marks_of(self, question: Question) -> tuple[Decimal, ...]:
        """The marks of each of its items."""
        return box_marks(question, self.marks_by_part(question))

    def marks_by_part(self, question: Question) -> tuple[Decimal, ...]:
        """Those of each lettered part, however many boxes it has."""
        own, given = own_marks(question), self.part_marks.get(question.id, ())
        return given if len(given) == len(own) else scaled(own, self.marks)


@dataclass(frozen=True)
class Exam:
    settings: Settings
    slots: tuple[Slot, ...]
    questions: Mapping[str, Question]
    """By id. The second use of `nc-settlement` is a question of its own, with the id `nc-settlement#2`."""
    logo: bytes
    sections: tuple[Section, ...] = ()
    words: Mapping[str, str] = field(default_factory=dict)
    """What the file of `words` has in place of qgen's own."""
    outcomes: Outcomes = field(default_factory=Outcomes)
    letterhead: bytes = field(default=b"", kw_only=True)
    template_files: Mapping[str, bytes] = field(default_factory=dict, kw_only=True)
    """The files of the folder of `templates`, by their paths from it."""


_Entry = tuple[QuestionEntry, Place]


def is_exam_file(reference: str) -> bool:
    """Whether a name that may be a question's is that of an exam file. A file that cannot be read is taken for none."""
    if reference in bank_files() or not os.path.isfile(reference):  # noqa: PTH113 (it never raises)
        return False
    try:
        data = parse_yaml(read_text(Path(reference)), reference).data
    except QgenError:
        return False
    return isinstance(data, dict) and "questions" in data and "text" not in data


def read_settings(path: Path) -> Settings:
    """All but the questions, which are not loaded."""
    return _settings(_read_form(path)[0])


def _read_form(path: Path, text: str | None = None) -> tuple[ExamForm, YamlFile]:
    file = parse_yaml(read_text(path) if text is None else text, str(path))
    if isinstance(file.data, dict) and "parts" in file.data and "questions" not in file.data:
        raise QgenError("this is a question, not an exam. List it under 'questions' in an exam file.", Place(str(path)))
    return validate(ExamForm, file), file


def _settings(form: ExamForm) -> Settings:
    return Settings.model_validate(form.model_dump(exclude={"questions"}))


def read_exam(path: Path, text: str | None = None) -> Exam:
    """With `text`, it is the exam that the file would be if it held that."""
    form, file = _read_form(path, text)
    entries: list[_Entry] = []
    sections = []
    for index, entry in enumerate(form.questions):
        own = list(_entries(entry, file, index))
        if entry.questions:
            with placed(file.place("questions", index)):
                sections.append(_section(entry, _count(entries) + 1, _count(own)))
        entries += own
    slots, questions = _slots(entries, path.parent)
    for section in sections:
        if section.answer:
            slots = _with_equal_marks(slots, entries, section)
    slots = [_with_part_marks(slot, entry, questions) for slot, (entry, _) in zip(slots, entries, strict=True)]
    settings = _settings(form)
    with placed(file.place("logo")):
        logo = read_image(path.parent, settings.logo) if settings.logo else b""
    words = read_words(path.parent / settings.words) if settings.words else {}
    exam = Exam(settings, tuple(slots), questions, logo, tuple(sections), words, _outcomes(entries, slots, questions))
    return _with_own_look(exam, file, path.parent)


def _with_own_look(exam: Exam, file: YamlFile, folder: Path) -> Exam:
    if exam.settings.letterhead:
        with placed(file.place("letterhead")):
            exam = replace(exam, letterhead=read_image(folder, exam.settings.letterhead))
    if exam.settings.templates:
        if not (folder / exam.settings.templates).is_dir():
            cause = f"there is no folder '{exam.settings.templates}' beside this file. `qgen templates DIR` makes one."
            raise QgenError(cause, file.place("templates"))
        exam = replace(exam, template_files=read_template_files(folder / exam.settings.templates))
    return exam


def _outcomes(entries: Sequence[_Entry], slots: Sequence[Slot], questions: Mapping[str, Question]) -> Outcomes:
    by_question = []
    for (entry, place), slot in zip(entries, slots, strict=True):
        with placed(place):
            by_question += [entry_outcomes(entry.outcome, [questions[name] for name in slot.pool])] * slot.pick
    return Outcomes.listed(by_question)


def _count(entries: Sequence[_Entry]) -> int:
    """How many questions these entries put on a paper."""
    return sum(entry.pick or 1 for entry, _ in entries)


def _entries(entry: EntryForm, file: YamlFile, index: int) -> Iterator[_Entry]:
    """The entry itself or, for a section, those inside it."""
    place = file.place("questions", index)
    given = entry.model_dump(exclude_none=True, by_alias=True).keys()
    if entry.questions is None:
        if of_section := sorted(given - set(QuestionEntry.known_keys())):
            raise QgenError(f"'{of_section[0]}' is for a section, which lists its own 'questions' beneath it.", place)
        yield entry, place
        return
    if of_question := sorted(given & set(QuestionEntry.known_keys()) - {"marks"}):
        raise QgenError(f"'{of_question[0]}' is not for a section. Put it on one of the section's questions.", place)
    if entry.marks:
        raise QgenError("a section's marks are those of its questions. Put 'marks' on them.", place)
    for position, inner in enumerate(entry.questions):
        yield inner, file.place("questions", index, "questions", position)


def _section(entry: EntryForm, first: int, size: int) -> Section:
    if entry.answer and entry.answer > size:
        raise QgenError(f"'answer' is {entry.answer}, but the section has only {size} question(s).")
    if entry.count and not entry.answer:
        raise QgenError("'count' says which answers count, so it needs 'answer', as in answer: 2.")
    answer = None if entry.answer == size else entry.answer
    return Section(
        entry.section or "", entry.instructions or "", first, first + size - 1, answer, entry.count or "best"
    )


def _slots(entries: Sequence[_Entry], folder: Path) -> tuple[list[Slot], dict[str, Question]]:
    questions: dict[str, Question] = {}
    named: list[list[str]] = []
    for entry, place in entries:
        with placed(place):
            loaded = [load_question(reference, folder, entry.parts or ()) for reference in references(entry)]
            if len({question.id for question in loaded}) < len(loaded):
                raise QgenError("'from' has the same question twice. Take one out.")
            named.append([])
            for question in loaded:
                question = narrowed(_next_use(question, questions), entry.require or [], entry.set or {}, place)
                questions[question.id] = question
                named[-1].append(question.id)

    slots: list[Slot] = []
    by_name = set(questions)
    for (entry, place), ids in zip(entries, named, strict=True):
        with placed(place):
            pool = pool_of(entry, [questions[name] for name in ids], by_name)
            wanted = (entry.pick or 1) + sum(min(slot.pick, len({*slot.pool} & {*pool})) for slot in slots)
            if wanted > len(pool):
                raise QgenError(f"it picks {wanted} question(s), but there are only {len(pool)} to pick from.")
            questions |= {name: load_question(name) for name in pool if name not in questions}
        marks = entry.total or max(questions[name].marks for name in pool)
        as_json = entry.model_dump_json(exclude_none=True, exclude={"outcome"})
        slots.append(Slot(tuple(pool), entry.pick or 1, marks, place, as_json))
    return slots, {name: one for name, one in questions.items() if any(name in slot.pool for slot in slots)}


def _with_part_marks(slot: Slot, entry: QuestionEntry, questions: Mapping[str, Question]) -> Slot:
    """An entry with none of `parts`, `kind` and `minutes` may have been printed before, so its scaling stays."""
    own = {name: own_marks(questions[name]) for name in slot.pool}
    if isinstance(entry.marks, list):
        for name in (name for name in own if len(own[name]) != len(entry.marks)):
            cause = f"'marks' lists {len(entry.marks)}, but '{name}' has {len(own[name])} part(s) here."
            raise QgenError(f"{cause} Give one for each part, or one total.", slot.place)
        return replace(slot, part_marks=dict.fromkeys(own, tuple(entry.marks)))
    if entry.parts or entry.kind or entry.minutes:
        return replace(slot, part_marks={name: in_halves(marks, slot.marks) for name, marks in own.items()})
    return slot


def _next_use(question: Question, earlier: Mapping[str, Question]) -> Question:
    """The question under an id that the exam does not have yet. The id decides the draws, so its numbers differ."""
    if question.id not in earlier:
        return question
    other = earlier[question.id].source.file
    if Path(other).resolve() != Path(question.source.file).resolve():
        raise QgenError(f"'{question.id}' is in the exam twice, and {other} is another file. Rename one of them.")
    use = 2
    while f"{question.id}#{use}" in earlier:
        use += 1
    return replace(question, source=replace(question.source, id=f"{question.id}#{use}"))


def _with_equal_marks(slots: Sequence[Slot], entries: Sequence[_Entry], section: Section) -> list[Slot]:
    """Questions that a student chooses among are worth the same: the `marks` that any is given, or else the most."""
    inside = [index for index in range(len(slots)) if _count(entries[:index]) + 1 in section.numbers]
    given = [(entries[index][0].total, slots[index].place) for index in inside if entries[index][0].total]
    for other, place in given:
        if other != given[0][0]:
            cause = f"students choose among these questions, so they cannot be worth both {given[0][0]} and {other}"
            raise QgenError(f"{cause} marks. Give them the same 'marks'.", place)
    marks = (given[0][0] if given else None) or max(slots[index].marks for index in inside)
    return [replace(slot, marks=marks) if index in inside else slot for index, slot in enumerate(slots)]
