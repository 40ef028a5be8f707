"""review.csv, which lists the answers that await a person, and the files of marks that come back as --overrides."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from qgen.decisions.override_rows import OverrideFile, plan_for_file, review_origin
from qgen.errors import QgenError, as_argument
from qgen.grading.result_tables import awaiting_review, review_rows
from qgen.grading.script import Script
from qgen.marking.mark import Mark
from qgen.store.class_folder import ClassFolder
from qgen.store.disk import digest_of, file_digest
from qgen.store.record_file import path_from
from qgen.store.results import Results
from qgen.store.table_edits import overrides_in


def answers_to_review(opened: ClassFolder, jobs: int = 1) -> list[tuple[Mark, Script]]:
    """In a share, only its marker's."""
    share, scripts = opened.exam_class.share, opened.exam_class.scripts
    waiting = awaiting_review(list(opened.marked(jobs).values()))
    return [
        (mark, one)
        for mark, one in waiting
        if not share or mark.item.name in share.items_of(scripts[one.paper.student.id])
    ]


def write_review_list(opened: ClassFolder, results: Results) -> tuple[Path, list[Path]]:
    """Stage it. Returns its path, and the edited ones that are left as they are."""

    def basis(marked: Script, mark: Mark) -> str:
        script, item = opened.exam_class.scripts[marked.paper.student.id], mark.item.name
        return f"{script.basis(item, mark.typed)}-{review_origin(opened.exam_class, script, item)}"

    return results.write_worksheet("review.csv", review_rows(answers_to_review(opened), basis))


def unused_review_lists(opened: ClassFolder, results: Results) -> Iterator[str]:
    """A warning of each that has been filled in, and not given as --overrides since."""
    for path in sorted(opened.results_path.glob("review*.*")):
        if not results.folder.is_as_written(path.name) and _file_stamp(path) not in opened.last_run.override_files:
            with suppress(QgenError):
                if overrides_in(path, opened.exam_class):
                    command = f"qgen grade {as_argument(opened.path)} --overrides {as_argument(path)}"
                    yield f"The marks in {path} count only after: {command}"


def give_overrides(opened: ClassFolder, files: Sequence[Path], encoding: str | None) -> list[str]:
    """Returns the stamp of every file that has ever been given."""
    stamps, first = list(opened.last_run.override_files), len(opened.unsaved)
    for path in files:
        stamp = _file_stamp(path)
        name = path_from(opened.path, path).removeprefix("../")
        file = OverrideFile(
            name,
            overrides_in(path, opened.exam_class, encoding),
            stamp in stamps,
            opened.marker,
            opened.is_marker_named,
        )
        this_run = {decision.id for decision in opened.unsaved[first:]}
        plan, warnings = plan_for_file(opened.exam_class, file, this_run, opened.last_run.marks)
        opened.decide(plan)
        opened.warnings += warnings
        stamps += [stamp] * (stamp not in stamps)
    return stamps


def _file_stamp(path: Path) -> str:
    """It changes whenever the file is saved."""
    return digest_of(f"{file_digest(path)} {path.stat().st_mtime_ns}".encode())[:16] if path.is_file() else ""
