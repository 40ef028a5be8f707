"""An exam file as a list of sections and questions, even while it is unfinished or has a fault."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any

from qgen.authoring.forms import validate
from qgen.authoring.yaml_file import Route, YamlFile, parse_yaml
from qgen.checks.paper_length import PaperLength, paper_length, shape_faults
from qgen.errors import Place, QgenError
from qgen.exam.exam_file import Exam, Slot, read_exam
from qgen.exam.exam_form import QuestionEntry, Settings
from qgen.exam.paper import draw_paper
from qgen.grading.overrides import short_digest
from qgen.tables.student import Student


@dataclass(frozen=True)
class Entry:
    """A question, a pick or a section."""

    key: str
    """It stays the same when the entry is moved, so a page's second press of a button still finds it."""
    route: Route
    written: dict[str, Any]
    inner: tuple["Entry", ...] = ()

    @property
    def is_section(self) -> bool:
        return "questions" in self.written

    @property
    def references(self) -> list[str]:
        """The ids or paths of the questions that it names."""
        named = self.written.get("from") or self.written.get("use") or []
        return [str(one) for one in (named if isinstance(named, list) else [named])]

    @cached_property
    def form(self) -> QuestionEntry:
        """Only for a question or a pick, in a file that has no fault."""
        return QuestionEntry.model_validate(self.written)


@dataclass(frozen=True)
class ExamPlan:
    path: Path
    text: str

    @cached_property
    def _file(self) -> YamlFile:
        file = parse_yaml(self.text, str(self.path))
        if not isinstance(file.data, dict) or not isinstance(file.data.get("questions"), list):
            raise QgenError("'questions' must be a list. For none yet, write questions: [].", file.place("questions"))
        return file

    @property
    def heading(self) -> dict[str, Any]:
        """All but the questions. Like `entries`, it raises if the file is not YAML with a list of questions."""
        return {key: value for key, value in self._file.data.items() if key != "questions"}

    @cached_property
    def entries(self) -> list[Entry]:
        return list(_entries(self._file.data["questions"], ("questions",), Counter()))

    @property
    def questions(self) -> list[Entry]:
        """The entries that are no sections, in the paper's order."""
        return [one for entry in self.entries for one in (entry.inner if entry.is_section else [entry])]

    def entry(self, key: str) -> Entry:
        for entry in (*self.entries, *self.questions):
            if entry.key == key:
                return entry
        raise QgenError("that is no longer in this test.")

    def section_of(self, entry: Entry) -> Entry | None:
        return next((section for section in self.entries if entry in section.inner), None)

    @cached_property
    def _read(self) -> tuple[Exam, PaperLength] | QgenError | None:
        try:
            if not self.entries:
                validate(Settings, replace(self._file, data=self.heading))
                return None
            exam = read_exam(self.path, self.text)
            return exam, paper_length(exam, draw_paper(exam, Student("sample")), ())
        except QgenError as error:
            return error

    @property
    def fault(self) -> QgenError | None:
        """Having no questions yet is none."""
        return self._read if isinstance(self._read, QgenError) else None

    @property
    def exam(self) -> Exam | None:
        return self._read[0] if isinstance(self._read, tuple) else None

    @property
    def length(self) -> PaperLength | None:
        return self._read[1] if isinstance(self._read, tuple) else None

    def sound_exam(self) -> Exam:
        if not self.exam:
            raise self.fault or QgenError("this test has no questions yet.", Place(str(self.path)))
        return self.exam

    def slot(self, entry: Entry) -> Slot:
        return self.sound_exam().slots[self.questions.index(entry)]

    def marks_by_part(self, entry: Entry) -> tuple[Decimal, ...]:
        """Of an entry that is one question."""
        slot = self.slot(entry)
        return slot.marks_by_part(self.sound_exam().questions[slot.pool[0]])

    @property
    def warnings(self) -> list[str]:
        return list(shape_faults(self.exam, self.path.name)) if self.exam else []


def _entries(listed: list[Any], route: Route, seen: Counter[str]) -> Iterator[Entry]:
    for at, value in enumerate(listed):
        entry = Entry("", (*route, at), value if isinstance(value, dict) else {"use": value})
        name = "section" if entry.is_section else " ".join(entry.references) or str(entry.written.get("topic"))
        seen[name] += 1
        inner = entry.written.get("questions") if len(route) == 1 else None
        within = tuple(_entries(inner, (*entry.route, "questions"), seen)) if isinstance(inner, list) else ()
        yield replace(entry, key=short_digest([name, seen[name]]), inner=within)
