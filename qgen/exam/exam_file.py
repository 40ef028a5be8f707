"""Reads an exam file, and loads the questions that it names."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.exam.exam_form import EntryForm, ExamForm, Settings
from qgen.exam.loading import load_question
from qgen.questions.bank import topic_ids
from qgen.questions.forms import validate
from qgen.questions.images import read_image
from qgen.questions.model import Question
from qgen.questions.scope import placed
from qgen.questions.yaml_file import YamlFile, parse_yaml, read_text


@dataclass(frozen=True)
class Slot:
    """One entry of `questions`: each student gets `pick` questions of the pool, each worth `marks`."""

    pool: tuple[str, ...]
    pick: int
    marks: Decimal
    place: Place
    entry: str = ""
    """The entry as JSON. While that is the same, any other change in the slot came with an upgrade of the bank."""


@dataclass(frozen=True)
class Exam:
    settings: Settings
    slots: tuple[Slot, ...]
    questions: Mapping[str, Question]
    logo: bytes


def read_settings(path: Path) -> Settings:
    """All but the questions, which are not loaded."""
    return _settings(_read_form(path)[0])


def _read_form(path: Path) -> tuple[ExamForm, YamlFile]:
    file = parse_yaml(read_text(path), str(path))
    if isinstance(file.data, dict) and "parts" in file.data and "questions" not in file.data:
        raise QgenError("this is a question, not an exam. List it under 'questions' in an exam file.", Place(str(path)))
    return validate(ExamForm, file), file


def _settings(form: ExamForm) -> Settings:
    return Settings.model_validate(form.model_dump(exclude={"questions"}))


def read_exam(path: Path) -> Exam:
    form, file = _read_form(path)
    places = [file.place("questions", index) for index in range(len(form.questions))]

    questions: dict[str, Question] = {}
    named: list[list[str]] = []
    for entry, place in zip(form.questions, places, strict=True):
        named.append([])
        with placed(place):
            for question in (load_question(reference, path.parent) for reference in _references(entry)):
                if question.id in questions:
                    raise QgenError(f"'{question.id}' is in the exam twice. To set it again, copy it under a new name.")
                questions[question.id] = question
                named[-1].append(question.id)

    slots = []
    by_name = set(questions)
    for entry, pool, place in zip(form.questions, named, places, strict=True):
        with placed(place):
            pool = pool or [name for name in topic_ids(entry.topic or "") if name not in by_name]
            wanted = sum(e.pick or 0 for e in form.questions if e.topic == entry.topic) if entry.topic else entry.pick
            if (wanted or 1) > len(pool):
                raise QgenError(f"it picks {wanted} question(s), but there are only {len(pool)} to pick from.")
            questions |= {name: load_question(name) for name in pool if name not in questions}
        marks = entry.marks or max(questions[name].marks for name in pool)
        slots.append(Slot(tuple(pool), entry.pick or 1, marks, place, entry.model_dump_json(exclude_none=True)))
    settings = _settings(form)
    with placed(file.place("logo")):
        logo = read_image(path.parent, settings.logo) if settings.logo else b""
    return Exam(settings, tuple(slots), questions, logo)


def _references(entry: EntryForm) -> list[str]:
    ways = sum(way is not None for way in (entry.use, entry.pool, entry.topic))
    if ways != 1 or (entry.use is None) == (entry.pick is None):
        raise QgenError("write a question's id or path, {use: ID}, {pick: N, from: [...]} or {pick: N, topic: NAME}.")
    return [entry.use] if entry.use else entry.pool or []
