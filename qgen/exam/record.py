"""The record, exam.json: all that grading needs, and so a file that every later version must be able to open."""

import base64
import json
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any

from qgen.errors import Place, QgenError
from qgen.exam.exam_form import Settings
from qgen.exam.loading import load_source
from qgen.exam.paper import Item, Paper, SetQuestion, marks_text
from qgen.files import read_bytes
from qgen.questions.model import Question, Source
from qgen.questions.variant import Key, Variant
from qgen.solver.draw import Written, in_si
from qgen.solver.graph import each
from qgen.solver.tolerance import Band
from qgen.tables.student import Student

FORMAT = 1
RECORD_NAME = "exam.json"
_MAX_SIZE = 2_000_000_000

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

    @cached_property
    def items(self) -> list[str]:
        """Every item that any paper has, in order."""
        found = {(one.number, part.letter) for p in self.papers for one in p.questions for part in one.question.parts}
        return [f"Q{number}{letter}" for number, letter in sorted(found)]


def record_text(record: Record) -> str:
    """JSON with one paper to a line."""
    head = json.dumps(head_json(record), ensure_ascii=False, indent=1).removesuffix("\n}")
    papers = ",\n".join(json.dumps(paper_json(paper), ensure_ascii=False) for paper in record.papers)
    return f'{head},\n "papers": [\n{papers}\n]}}\n'


def head_json(record: Record) -> Json:
    """The record without its papers."""
    return {
        "format": FORMAT,
        "exam": record.settings.model_dump(mode="json"),
        "exam_file": record.exam_file,
        "coded": record.is_coded,
        "logo": base64.b64encode(record.logo).decode(),
        "questions": {name: _source_json(question.source) for name, question in record.questions.items()},
    }


def _source_json(source: Source) -> Json:
    images = {name: base64.b64encode(data).decode() for name, data in source.images.items()}
    return {"file": Path(source.file).name, "source": source.text, "images": images}


def paper_json(paper: Paper) -> Json:
    questions = [
        {
            "number": one.number,
            "id": one.question.id,
            "edition": one.edition,
            "drawn": {name: each(str, value) for name, value in one.variant.written.items()},
            "steps_si": {n: one.variant.values[n] for n in one.question.graph.steps if n not in one.variant.written},
            "keys": [_key_json(item) for item in one.items],
        }
        for one in paper.questions
    ]
    return {"student_id": paper.student.id, "name": paper.student.name, "questions": questions}


def _key_json(item: Item) -> Json:
    key = item.key
    data: Json = {"item": item.name, "marks": marks_text(item.marks), "answer": key.answer}
    if key.band:
        data |= {"value": str(key.band.answer), "low": str(key.band.low), "high": str(key.band.high)}
    extras = {"order": key.order, "options": [str(option) for option in key.options]}
    return data | {name: value for name, value in extras.items() if value}


def read_record(folder: Path) -> Record:
    path = folder / RECORD_NAME
    place = Place(str(path))
    if not path.is_file():
        raise QgenError(f"there is no {RECORD_NAME} here. Give the folder that `qgen build` wrote.", Place(str(folder)))
    try:
        data = json.loads(read_bytes(path, _MAX_SIZE))
        if data["format"] > FORMAT:
            raise QgenError(f"it has format {data['format']}, from a newer qgen. Upgrade qgen to open it.", place)
        return record_from_json(data)
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError):
        raise QgenError(
            "the record is damaged. Restore a copy, or move it away and build again from the same exam file.", place
        ) from None


def record_from_json(data: Json) -> Record:
    questions = {}
    for name, entry in data["questions"].items():
        images = {image: base64.b64decode(content) for image, content in entry["images"].items()}
        questions[name] = load_source(Source(name, entry["file"], entry["source"], images))
    papers = tuple(paper_from_json(paper, questions) for paper in data["papers"])
    settings = Settings.model_validate(data["exam"])
    return Record(settings, data["exam_file"], data["coded"], questions, papers, base64.b64decode(data["logo"]))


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
        variant = Variant(question, written, values, tuple(map(_key_from_json, entry["keys"])))
        marks = tuple(Decimal(key["marks"]) for key in entry["keys"])
        found.append(SetQuestion(entry["number"], variant, marks, entry["edition"]))
    return Paper(Student(data["student_id"], data["name"]), tuple(found))


def _frozen(value: Any) -> Any:
    return tuple(value) if isinstance(value, list) else value


def _key_from_json(data: Json) -> Key:
    band = Band(Decimal(data["value"]), Decimal(data["low"]), Decimal(data["high"])) if "value" in data else None
    return Key(data["answer"], band, tuple(data.get("order", ())), tuple(map(Decimal, data.get("options", ()))))
