"""Where things lie in a course folder. They are the places that the commands use by default."""

import re
import secrets
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import Any

from qgen.authoring.yaml_edits import with_value
from qgen.authoring.yaml_file import parse_yaml, read_text
from qgen.errors import Place, QgenError
from qgen.exam.record import RECORD_NAME
from qgen.files import refuse_to_replace, safe_names, write_whole
from qgen.scanning.pile_order import natural_order
from qgen.store.journal import is_unfinished
from qgen.store.log_files import log_paths
from qgen.store.results import RESULTS_NAME
from qgen.store.scans import SCANS_NAME
from qgen.store.typed_table import DESK_ANSWERS_NAME

_NEW_COURSE = """title: Untitled
roster: roster.csv
components:
  - name: Tests
    weight: 100
    exams: []
"""
_NEW_TEST = """title: Untitled
seed: '{seed}'  # This decides every student's numbers. Keep it from them.
instructions: Answer all questions, and write each answer in its box.
questions: []
"""
_SHARED_BY_TESTS = ("institution", "course", "letterhead", "logo", "page_size", "templates", "words")


@dataclass(frozen=True)
class CourseTest:
    name: str
    file: Path
    """The exam file. A test that was built from one elsewhere has none here."""
    built: Path

    @cached_property
    def written(self) -> dict[str, Any]:
        return _top_keys(self.file)

    @property
    def title(self) -> str:
        title = self.written.get("title")
        return title if isinstance(title, str) else self.name

    @property
    def is_built(self) -> bool:
        return (self.built / RECORD_NAME).is_file()

    @property
    def has_answers(self) -> bool:
        kept = (self.built / name for name in (SCANS_NAME, DESK_ANSWERS_NAME, f"{RESULTS_NAME}/grades.csv"))
        return any(path.exists() for path in kept) or bool(log_paths(self.built))

    @property
    def results(self) -> Path:
        return self.built / RESULTS_NAME

    def beside(self, ending: str) -> Path:
        """Such as output/test-1-practice."""
        return self.built.with_name(f"{self.name}-{ending}")


@dataclass(frozen=True)
class CourseFolder:
    path: Path

    @property
    def file(self) -> Path:
        return self.path / "course.yaml"

    @property
    def output(self) -> Path:
        return self.path / "output"

    @property
    def record(self) -> Path:
        """The folder of the course's marks."""
        return self.output / "course"

    @property
    def may_be_one(self) -> bool:
        """A course's folder, the current one, or an empty one; but never that of a built exam."""
        if not self.path.is_dir() or (self.path / RECORD_NAME).exists() or is_unfinished(self.path):
            return False
        return self.path == Path() or self.is_started or not any(self.path.glob("[!.]*"))

    @property
    def is_started(self) -> bool:
        return self.file.is_file() or bool(self.tests())

    @property
    def title(self) -> str:
        title = _top_keys(self.file).get("title")
        return title if isinstance(title, str) else self.path.resolve().name

    @property
    def roster(self) -> Path | None:
        path = self.path / str(_top_keys(self.file).get("roster") or "roster.csv").replace("\\", "/")
        return path if self.holds(path) and path.is_file() else None

    def holds(self, path: Path) -> bool:
        """Whether it really lies in the folder, wherever links may point."""
        with suppress(OSError, ValueError):  # a name that no file can have
            return path.resolve().is_relative_to(self.path.resolve())
        return False

    def name_of(self, path: Path) -> str:
        """As the course's own files would write it."""
        return path.relative_to(self.path).as_posix()

    def shares_of(self, test: CourseTest) -> Path:
        return self.path / "shares" / test.name

    def tests(self) -> dict[str, CourseTest]:
        """Each exam file, and each exam that is built in `output`."""
        files = {record.parent.name: None for record in self.output.glob(f"*/{RECORD_NAME}")} | {
            path.stem: path for path in self.path.glob("*.y*ml") if _is_exam(path)
        }
        tests = (
            CourseTest(name, files[name] or self.path / f"{name}.yaml", self.output / name)
            for name in sorted(files, key=lambda name: natural_order(Path(name)))
        )
        return {test.name: test for test in tests if self.holds(test.file) and self.holds(test.built)}

    def start(self, title: str) -> None:
        refuse_to_replace(self.file, "Show the page afresh to see the course.")
        write_whole(self.file, with_value(_NEW_COURSE, ("title",), title))

    def add_test(self, title: str) -> CourseTest:
        """An exam file with no questions yet. It has the heading and the look of the test that was changed last."""
        files = [test.file for test in self.tests().values() if test.file.is_file()]
        last = _top_keys(max(files, key=lambda path: path.stat().st_mtime)) if files else {"course": self.title}
        text = with_value(_NEW_TEST.format(seed=secrets.token_hex(8)), ("title",), title)
        for key in _SHARED_BY_TESTS:
            text = with_value(text, (key,), last.get(key))
        name = self._unused_name(title)
        write_whole(self.path / f"{name}.yaml", text)
        return self.tests()[name]

    def _unused_name(self, title: str) -> str:
        letters = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode().lower()
        plain = "-".join(re.findall("[a-z0-9]+", letters))[:40].strip("-") or "test"
        taken = {"course", *(path.stem.casefold() for path in (*self.path.glob("*"), *self.output.glob("*")))}
        names = (plain if number == 1 else f"{plain}-{number}" for number in count(1))
        return next(name for name in names if name not in taken and safe_names([name])[name] == name)

    def set_aside(self, path: Path) -> Path:
        """Nothing is deleted: a file or a folder goes into `set-aside`. Returns where it then is."""
        places = (self.path / "set-aside" / str(number) / path.name for number in count(1))
        place = next(place for place in places if not place.exists())
        try:
            place.parent.mkdir(parents=True, exist_ok=True)
            return path.rename(place)
        except OSError as error:
            cause = f"cannot be moved ({error.strerror}). Close it if another program has it open."
            raise QgenError(cause, Place(str(path))) from None


def _top_keys(path: Path) -> dict[str, Any]:
    """Empty for a file that is missing or faulty. The page that shows the file whole says why."""
    with suppress(QgenError):
        data = parse_yaml(read_text(path), str(path)).data
        return data if isinstance(data, dict) else {}
    return {}


def _is_exam(path: Path) -> bool:
    """By its look, so that one with a fault is still listed."""
    with suppress(QgenError):
        return bool(re.search(r"""^\s*["']?questions["']?:|^\{.*\bquestions["']?:""", read_text(path), re.MULTILINE))
    return False
