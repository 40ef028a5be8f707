"""The record, exam.json: all that grading needs, and so a file that every later version must be able to open."""

import base64
import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, lru_cache
from pathlib import Path, PureWindowsPath
from string import ascii_uppercase
from typing import Any, assert_never

from qgen.errors import Place
from qgen.exam.exam_file import Exam, Slot
from qgen.exam.exam_form import Settings
from qgen.exam.loading import load_source
from qgen.exam.outcomes import Outcomes
from qgen.exam.paper import Paper
from qgen.exam.sections import Section, runs_of_numbers
from qgen.marking.rules import LATEST_RULES, PRESETS, Rules
from qgen.model.item import Item, SetQuestion, item_place, marks_text
from qgen.model.part import Part
from qgen.model.question import Question, Source
from qgen.model.variant import Key, Variant
from qgen.model.widgets import FormulaBox, LetteredRows, NumberBox, PickMany, PickOne, RoomToWrite, TextBox
from qgen.solver.dimension import Dimension
from qgen.solver.draw import Written, in_si
from qgen.solver.graph import each
from qgen.solver.tolerance import Band
from qgen.solver.unit_table import Definition
from qgen.tables.arrangements import minutes_allowed
from qgen.tables.student import Student

FORMAT = 2
RECORD_NAME = "exam.json"
LATEST_LAYOUT = 2
"""The first layout has every box beneath its ask, and is never tightened."""

Json = dict[str, Any]


@dataclass(frozen=True)
class Record:
    settings: Settings
    exam_file: str
    """The path of the exam file, from the record's folder. Only `rekey` looks there."""
    is_coded: bool
    """Whether the papers have codes in place of students."""
    questions: Mapping[str, Question]
    papers: tuple[Paper, ...]
    logo: bytes = b""
    slots: tuple[Slot, ...] = ()
    """How a paper's questions are picked, for a late student. Format 1 did not keep this."""
    undrawn: Mapping[str, Source] = field(default_factory=dict)
    """The questions of a `pick` that no paper has yet. They are loaded only when they are needed."""
    rules_version: int = LATEST_RULES
    stated_figures: int | None = None
    """The precision that the papers ask for, which a rekey cannot alter. Those of format 1 state none."""
    format: int = FORMAT
    """The format that it was read from."""
    has_versions: bool = False
    """Whether the papers are versions A, B and so on, each of which any number of students may sit."""
    words: Mapping[str, str] = field(default_factory=dict)
    """What the exam's file of `words` had in place of qgen's own."""
    layout_version: int = LATEST_LAYOUT
    """A class keeps the layout that it was built with, so that no box moves when a paper is printed again."""
    letterhead: bytes = b""
    template_files: Mapping[str, bytes] = field(default_factory=dict)
    """The lecturer's own templates, by their paths from their folder."""
    first_title: str | None = None
    """Where the title has been corrected, the one that the papers were built with. Their pages' codes rest on it."""
    outcomes: Outcomes = field(default_factory=Outcomes)
    """Those that the papers print."""

    def settings_for(self, student: Student) -> Settings:
        """With their own large print and extra time."""
        own: Json = {"font_size": student.font_size} if student.font_size else {}
        if student.extra_time and self.settings.minutes:
            own["minutes"] = minutes_allowed(self.settings.minutes, student.extra_time)
        return self.settings.model_copy(update=own) if own else self.settings

    @property
    def sections(self) -> tuple[Section, ...]:
        """Every paper has the same."""
        return self.papers[0].sections

    def items_in(self, section: Section) -> list[str]:
        return [item for item in self.items if item_place(item)[0] in section.numbers]

    def is_shuffled(self, number: int) -> bool:
        """Whether shuffling may put another question at this number."""
        runs = runs_of_numbers(self.sections, len(self.papers[0].questions))
        return self.settings.shuffle and any(number in run and len(run) > 1 for run in runs)

    @property
    def rules(self) -> Rules:
        return replace(
            PRESETS[self.rules_version],
            follow_through=self.settings.follow_through,
            slip_credit=self.settings.slip_credit,
            min_figures=self.settings.min_figures,
        )

    @property
    def has_scan_marks(self) -> bool:
        """Papers of format 1, which state no figures, were printed with none. Nor has a late student's among them."""
        return self.settings.scan_marks and self.stated_figures is not None

    @property
    def students(self) -> list[Student]:
        return [paper.student for paper in self.papers]

    def question(self, question_id: str) -> Question | None:
        """Any question of the exam, whether or not a paper has it."""
        if question_id in self.undrawn:
            return load_source(self.undrawn[question_id])
        return self.questions.get(question_id)

    def candidates(self, number: int) -> list[str]:
        """The ids of the questions that may have this number in the exam file's order, a late student's included."""
        pools = [slot.pool for slot in self.slots for _ in range(slot.pick)]
        if pools:
            return list(pools[number - 1]) if number <= len(pools) else []
        drawn = (
            set_question.question.id
            for paper in self.papers
            for set_question in paper.questions
            if set_question.number == number
        )
        return list(dict.fromkeys(drawn))

    @cached_property
    def items(self) -> list[str]:
        """Every item that any paper has, in order."""
        found = {
            f"Q{set_question.number}{part.letter}"
            for p in self.papers
            for set_question in p.questions
            for part in set_question.question.parts
        }
        return sorted(found, key=item_place)


def record_text(record: Record) -> str:
    """JSON with one paper to a line."""
    head = json.dumps(head_json(record), ensure_ascii=False, indent=1).removesuffix("\n}")
    papers = ",\n".join(json.dumps(paper_json(paper), ensure_ascii=False) for paper in record.papers)
    return f'{head},\n "papers": [\n{papers}\n]}}\n'


def as_sat(record: Record, sat: Mapping[str, tuple[SetQuestion, ...]]) -> Record:
    """The record to mark by, with each student's online questions in place of their paper's. It is never stored."""
    if not sat:
        return record
    papers = tuple(replace(paper, questions=sat.get(paper.student.id, paper.questions)) for paper in record.papers)
    questions = {asked.question.id: asked.question for paper in papers for asked in paper.questions}
    return replace(record, papers=papers, questions={**record.questions, **questions})


def head_json(record: Record) -> Json:
    """The record without its papers."""
    return {
        "format": FORMAT,
        "exam": record.settings.model_dump(mode="json"),
        "rules": record.rules_version,
        "stated_figures": record.stated_figures,
        "layout": record.layout_version,
        "exam_file": record.exam_file,
        "coded": record.is_coded,
        "versions": record.has_versions,
        "words": record.words,
        "logo": base64.b64encode(record.logo).decode(),
        **_those_given(
            letterhead=base64.b64encode(record.letterhead).decode(),
            templates={name: base64.b64encode(data).decode() for name, data in record.template_files.items()},
        ),
        **({} if record.first_title is None else {"first_title": record.first_title}),
        "questions": {name: _source_json(question.source) for name, question in record.questions.items()},
        "undrawn": {name: _source_json(source) for name, source in record.undrawn.items()},
        "slots": [_slot_json(slot) for slot in record.slots],
        **_those_given(outcomes=record.outcomes.by_question),
    }


def _slot_json(slot: Slot) -> Json:
    data = {"pool": slot.pool, "pick": slot.pick, "marks": marks_text(slot.marks), "entry": slot.entry}
    return data | _those_given(part_marks={name: list(map(marks_text, own)) for name, own in slot.part_marks.items()})


def _slot_from_json(data: Json) -> Slot:
    part_marks = {name: tuple(map(Decimal, own)) for name, own in data.get("part_marks", {}).items()}
    return Slot(
        tuple(data["pool"]), data["pick"], Decimal(data["marks"]), Place(RECORD_NAME), data["entry"], part_marks
    )


def _source_json(source: Source) -> Json:
    images = {name: base64.b64encode(data).decode() for name, data in source.images.items()}
    units = {name: _definition_json(definition) for name, definition in sorted(source.units.items())}
    file = Path(source.file).name
    data = {"file": file, "source": source.text, "images": images, "version": source.version, "units": units}
    return data | _those_given(narrowing=source.narrowing, parts=source.parts)


def _those_given(**entries: object) -> Json:
    return {name: value for name, value in entries.items() if value}


def _definition_json(definition: Definition) -> Json:
    powers = {base: str(power) for base, power in definition.dimension.powers}
    return {"size": definition.size, "powers": powers, "measure": definition.measure}


def paper_json(paper: Paper) -> Json:
    questions = [
        {
            "number": set_question.number,
            "id": set_question.question.id,
            "edition": set_question.edition,
            "drawn": {name: each(str, value) for name, value in set_question.variant.written.items()},
            "steps_si": {
                n: set_question.variant.values[n]
                for n in set_question.question.graph.steps
                if n not in set_question.variant.written
            },
            "keys": [_key_json(item) for item in set_question.items],
            **_those_given(moved_from=set_question.moved_from),
        }
        for set_question in paper.questions
    ]
    student = paper.student
    sections = [asdict(section) for section in paper.sections]
    extras = _those_given(other_ids=student.other_ids, version=paper.version, sections=sections)
    extras |= _those_given(font_size=student.font_size, extra_time=student.extra_time)
    return {"student_id": student.id, "name": student.name, **extras, "questions": questions}


def _key_json(item: Item) -> Json:
    key = item.key
    data: Json = {"item": item.name, "marks": marks_text(item.marks), "answer": key.answer}
    if key.band:
        data |= {"value": str(key.band.answer), "low": str(key.band.low), "high": str(key.band.high)}
    return data | _those_given(order=key.order, rows=key.rows, options=[str(option) for option in key.options])


def record_from_json(data: Json) -> Record:
    """From any format up to this one."""
    if (rules_version := data.get("rules", 1)) not in PRESETS:
        raise ValueError("no release has these rules")
    questions = {name: _loaded(name, json.dumps(entry)) for name, entry in data["questions"].items()}
    return Record(
        settings=Settings.model_validate(data["exam"]),
        exam_file=data["exam_file"],
        is_coded=data["coded"],
        questions=questions,
        papers=tuple(paper_from_json(paper, questions) for paper in data["papers"]),
        logo=base64.b64decode(data["logo"]),
        slots=tuple(map(_slot_from_json, data.get("slots", []))),
        undrawn={name: _source_from_json(name, entry) for name, entry in data.get("undrawn", {}).items()},
        rules_version=rules_version,
        stated_figures=data.get("stated_figures"),
        layout_version=data.get("layout", 1),
        letterhead=base64.b64decode(data.get("letterhead", "")),
        template_files={_inside(name): base64.b64decode(text) for name, text in data.get("templates", {}).items()},
        first_title=data.get("first_title"),
        format=data["format"],
        has_versions=data.get("versions", False),
        words=data.get("words", {}),
        outcomes=Outcomes.listed(data.get("outcomes", ())),
    )


def _inside(name: str) -> str:
    """A template's path, which must not lead out of the folder that it is put in."""
    if PureWindowsPath(name).anchor or ".." in PureWindowsPath(name).parts:
        raise ValueError(name)
    return name


@lru_cache(maxsize=64)
def _loaded(name: str, entry: str) -> Question:
    """A forked worker finds its parent's questions here, and need not read them again."""
    return load_source(_source_from_json(name, json.loads(entry)))


def _source_from_json(name: str, data: Json) -> Source:
    images = {image: base64.b64decode(content) for image, content in data["images"].items()}
    units = {unit: _definition_from_json(entry) for unit, entry in data.get("units", {}).items()}
    narrowing, parts = data.get("narrowing", ""), tuple(data.get("parts", ()))
    return Source(name, data["file"], data["source"], images, data.get("version", 1), units, narrowing, parts)


def _definition_from_json(data: Json) -> Definition:
    dimension = Dimension.of({base: Fraction(power) for base, power in data["powers"].items()})
    return Definition(float(data["size"]), dimension, data["measure"])


def record_from_head(head: Json) -> Record:
    """A record with no papers, for a worker that is sent them one at a time."""
    return record_from_json({**head, "papers": []})


def paper_from_json(data: Json, questions: Mapping[str, Question]) -> Paper:
    found = []
    for entry in data["questions"]:
        question = questions[entry["id"]]
        written: dict[str, Written] = {
            name: each(Decimal if question.kinds[name].base == "number" else str, _frozen(value))
            for name, value in entry["drawn"].items()
        }
        values = {name: in_si(value, question.units[name]) for name, value in written.items()}
        values |= {name: _frozen(value) for name, value in entry["steps_si"].items()}
        if values.keys() != question.kinds.keys() or len(entry["keys"]) != len(question.parts):
            raise ValueError(entry)
        question = question.as_set_for(values)
        variant = Variant(question, written, values, tuple(map(_key_from_json, entry["keys"], question.parts)))
        marks = tuple(Decimal(key["marks"]) for key in entry["keys"])
        found.append(SetQuestion(entry["number"], variant, marks, entry["edition"], entry.get("moved_from")))
    sections = tuple(Section(**section) for section in data.get("sections", ()))
    return Paper(student_from_json(data), tuple(found), sections, data.get("version", ""))


def student_from_json(paper: Json) -> Student:
    student = Student(paper["student_id"], paper["name"], paper.get("other_ids", {}))
    return replace(student, font_size=paper.get("font_size"), extra_time=paper.get("extra_time"))


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def _key_from_json(data: Json, part: Part) -> Key:
    """The record has the answer as text. This is the one place where it is taken apart."""
    band = Band(Decimal(data["value"]), Decimal(data["low"]), Decimal(data["high"])) if "value" in data else None
    answer, order, options = data["answer"], tuple(data.get("order", ())), tuple(map(Decimal, data.get("options", ())))
    key, entries = Key(answer, band, order, options, tuple(data.get("rows", ()))), answer.split(", ") if answer else []
    match part.widget:
        case PickOne(is_lettered=False) as widget:
            return replace(key, right=tuple(at for at in range(len(order)) if widget.typed(at, order) == answer))
        case PickOne() | PickMany():
            return replace(key, right=tuple(map(ascii_uppercase.index, entries)))
        case LetteredRows() as widget:
            given = {int(one[:-1] or row): widget.letters(order).index(one[-1]) for row, one in enumerate(entries, 1)}
            return replace(key, right_by_row=tuple(given.get(row + 1) for row in range(len(key.rows or entries))))
        case NumberBox() | TextBox() | FormulaBox() | RoomToWrite():
            return key
        case _:
            assert_never(part.widget)


def new_record(exam: Exam, exam_file: str, is_coded: bool, papers: Iterable[Paper]) -> Record:
    drawn = tuple(papers)
    used = {set_question.question.id for paper in drawn for set_question in paper.questions}
    questions = {name: question for name, question in exam.questions.items() if name in used}
    undrawn = {name: question.source for name, question in exam.questions.items() if name not in used}
    figures = exam.settings.min_figures
    return Record(
        exam.settings,
        exam_file,
        is_coded,
        questions,
        drawn,
        exam.logo,
        exam.slots,
        undrawn,
        letterhead=exam.letterhead,
        template_files=exam.template_files,
        stated_figures=figures,
        words=exam.words,
        outcomes=exam.outcomes,
    )
