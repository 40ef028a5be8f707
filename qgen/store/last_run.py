"""grading.json: what one grading run leaves for the next and for the exports, in this format and in format 1."""

import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from qgen.decisions.earlier_credit import Credit
from qgen.errors import Place, QgenError, if_damaged
from qgen.exam.paper import Sitters
from qgen.exam.record import Record
from qgen.files import read_bytes
from qgen.grading.overrides import Override, basis_of
from qgen.grading.result_tables import DETAILS_NAME, read_typed_answers
from qgen.grading.submissions.student_answers import Attempt
from qgen.grading.voids import Void, voids_of_items
from qgen.store.disk import file_digest
from qgen.store.record_file import read_record, record_names

FORMAT = 3
LAST_RUN_NAME = "grading.json"
_MAX_SIZE = 1_000_000_000


@dataclass(frozen=True)
class LastRun:
    record: str = ""
    """The digest of the record that was graded against."""
    exam_folder: str = ""
    """The path of that record's folder, from the results'."""
    answer_files: list[str] = field(default_factory=list)
    """Their paths, from the results' folder."""
    marks: dict[str, dict[str, str]] = field(default_factory=dict)
    """By label and item. An absent student's is empty."""
    voids: list[Void] = field(default_factory=list)
    overrides: str | None = None
    """The digest of overrides.csv as the marks have it, which is empty if there is no such file."""
    override_files: list[str] = field(default_factory=list)
    """A stamp for each file of overrides that has been taken in, which changes whenever the file is saved."""
    sitters: Sitters = field(default_factory=dict)
    """Who sat which version, in an exam that has versions."""
    id_column: str | None = None
    encoding: str | None = None
    attempt: Attempt = "last"
    """With the two above, how the answer files were read."""
    code_pages: dict[str, str] | None = None
    """What was guessed for each of them that is not in Unicode, by its digest. Earlier releases did not note it."""
    papers: dict[str, str] = field(default_factory=dict)
    """A digest of each paper as it was drawn when those files were read."""
    is_finished: bool = True
    """False from a new scan, or other answer files at the desk, until the results are written again."""
    decisions: str = ""
    """The digest of the log as the marks have it."""
    students: list[list[str]] = field(default_factory=list)
    """The id and the name in each row of grades.csv, which a spreadsheet may change."""
    questions: dict[str, list[str]] = field(default_factory=dict)
    """The ids of each script's questions in its paper's order, by the same keys as `marks`."""
    unnamed: list[str] = field(default_factory=list)
    """The scripts that were nobody's."""
    left: list[str] = field(default_factory=list)
    """What was still to be done, apart from the answers that awaited review."""
    credit: dict[str, Credit] = field(default_factory=dict)
    """By script: the marks that other students' answers have a say in."""

    def content(self) -> bytes:
        return json.dumps({"format": FORMAT, **vars(self)}, ensure_ascii=False, default=asdict).encode()


@dataclass(frozen=True)
class Format1Run:
    """The same file in format 1, whose decisions do not say what they were made on.

    Each is tied to the record and the answers that it last counted for, so that an upgrade alone changes no mark.
    """

    record: str = ""
    marks: dict[str, dict[str, str]] = field(default_factory=dict)
    voids: list[str] = field(default_factory=list)
    overridden: dict[str, dict[str, list[str]]] = field(default_factory=dict)
    """The answer, and the key, that each override was first given for."""
    worksheets: dict[str, str] = field(default_factory=dict)
    """The digest of review.csv and unmatched.csv as they were written."""


def read_last_run(results: Path) -> LastRun | Format1Run:
    path = results / LAST_RUN_NAME
    if not path.is_file():
        return LastRun()
    with if_damaged(path, "Delete it, and grade again with the answer files named and any --void."):
        data = json.loads(read_bytes(path, _MAX_SIZE))
        version = data.pop("format")
        if version > FORMAT:
            raise QgenError("a newer qgen wrote this. Upgrade qgen.", Place(str(path)))
        if version == 1:
            return Format1Run(**data)
        return LastRun(**{**data, "voids": [Void(**void) for void in data["voids"]]})


def graded_record(run: Format1Run, built: Path, current: Record) -> Record:
    """The record that these results came from. After a late student it has another digest, and is the latest."""
    names = record_names(built)
    exact = [name for name in names if file_digest(built / name) == run.record]
    for name in exact or names:
        with suppress(QgenError):
            record = current if name == names[0] else read_record(built, name)
            if record.format == 1:
                return record
    return current


def upgraded_run(run: Format1Run, graded: Record) -> LastRun:
    return LastRun(record=run.record, marks=run.marks, voids=voids_of_items(run.voids, graded))


def tied_overrides(overrides: Sequence[Override], run: Format1Run, graded: Record, results: Path) -> list[Override]:
    items = {(paper.student.id, item.name): item for paper in graded.papers for item in paper.items}
    last_typed = read_typed_answers(results / DETAILS_NAME)
    tied = []
    for override in overrides:
        first_seen = run.overridden.get(override.student_id, {}).get(override.item)
        if first_seen and (place := (override.student_id, override.item)) in items:
            typed = last_typed.get(override.student_id, {}).get(override.item, first_seen[0])
            override = replace(override, basis=basis_of(items[place], typed))
        tied.append(override)
    return tied
