"""The long jobs from a test's answers to the course's marks. Each calls the API, and words what came of it."""

import os
import shutil
import zlib
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal
from zipfile import BadZipFile, ZipFile

from qgen.api import Progress
from qgen.api.course import course as join_marks
from qgen.api.export_feedback import export_feedback
from qgen.api.export_grades import export_grades
from qgen.api.grade import grade
from qgen.api.merge import merge
from qgen.api.rekey import rekey
from qgen.api.scan import scan
from qgen.api.send import send
from qgen.api.share import share
from qgen.errors import Place, QgenError, some_of
from qgen.files import read_bytes, safe_names, write_whole
from qgen.home.course_folder import CourseFolder, CourseTest
from qgen.home.jobs import Ending
from qgen.home.standing import printed_feedback
from qgen.mail.returns import class_warnings, own_students, returns_of
from qgen.render.pdf.press import joined
from qgen.store.last_run import LastRun, read_last_run
from qgen.store.log_files import log_paths, read_decisions
from qgen.store.results import OVERRIDES_NAME, has_printed_feedback
from qgen.store.scans import SCANNED_ANSWERS, SHEETS
from qgen.store.share_file import SHARE_NAME
from qgen.store.typed_table import DESK_ANSWERS_NAME, OUTRANKED
from qgen.tables.files.rows import MAX_BYTES
from qgen.term.exam_results import open_exam_results

Gradebook = Literal["xlsx", "moodle", "canvas", "blackboard"]
_HARDLY_ANYTHING = 0.15
"""A class's mean, as a share of the full marks."""
_MOST_UNPACKED = 4_000_000_000
_MOST_ENTRIES = 200_000


def answer_files(test: CourseTest) -> list[Path]:
    """Those that the marks now rest on, apart from the scans. Of two that have the same answer, the later counts."""
    run = read_last_run(test.results)
    names = run.answer_files if isinstance(run, LastRun) else []
    paths = (Path(os.path.normpath(test.results / name)) for name in names)
    return [path for path in paths if path.resolve() != (test.built / SCANNED_ANSWERS).resolve()]


def answers_in_folder(test: CourseTest) -> list[Path]:
    """The tables of its scanned and its typed answers, where it has any."""
    tables = {SCANNED_ANSWERS: SHEETS, DESK_ANSWERS_NAME: DESK_ANSWERS_NAME}
    return [test.built / table for table, sign in tables.items() if (test.built / sign).is_file()]


def set_answers_aside(course: CourseFolder, test: CourseTest) -> str:
    """For a test whose only answers came from a wrong file. Returns what to say."""
    logs, overrides = log_paths(test.built), test.results / OVERRIDES_NAME
    has_overrides = overrides.is_file() and len(read_bytes(overrides, MAX_BYTES).splitlines()) > 1  # 0.2 kept no log
    if has_overrides or any(decision.marker for decision in read_decisions(logs)):
        raise QgenError("Marks have been given on these answers. Drop the right file, and say that it corrects this.")
    kept = course.set_aside(test.results)
    if logs:
        course.set_aside(logs[0].parent)
    return f"The test has no answers now. The results that it had are in {course.name_of(kept)}."


def take_in(
    test: CourseTest,
    scans: Sequence[Path],
    files: Sequence[Path] | None,
    marker: str | None,
    jobs: int,
    progress: Progress,
) -> Ending:
    """Read any scans, and then `mark` with these answer files."""
    read = Ending("")
    if scans:
        done = scan(test.built, *scans, jobs=jobs, progress=progress)
        said = f"Read {done.new_sheets} new page(s). {done.to_confirm} box(es) need a look. "
        read = Ending(said, done.notes, (*done.refused, *done.warnings))
    try:
        graded = mark(test, files, marker, jobs, progress)
    except QgenError as error:
        if not scans:
            raise
        graded = Ending("", warnings=[str(error)])
    notes, warnings = [*read.notes, *graded.notes], [*read.warnings, *graded.warnings]
    return Ending(read.said + graded.said, list(dict.fromkeys(notes)), list(dict.fromkeys(warnings)))


def mark(
    test: CourseTest, files: Sequence[Path] | None, marker: str | None, jobs: int, progress: Progress, pdf: bool = False
) -> Ending:
    """From the scans and these answer files, or with None those of the last time. Printed feedback stays printed."""
    named = [] if files is None else [*answers_in_folder(test), *files]
    pdf = pdf or has_printed_feedback(test.results)
    done = grade(test.built, *named, pdf=pdf, marker=marker, jobs=jobs, progress=progress)
    shares = [one.total / one.max for one in done.grades if one.total is not None and one.max]
    doubt = "Hardly anything is right. If these are another test's answers, press Leave out beside their file."
    doubts = [doubt] if files and shares and sum(shares) / len(shares) < _HARDLY_ANYTHING else []
    sat = sum(one.total is not None for one in done.grades)
    said = f"Marked {sat} script(s). {done.to_review or 'No'} answer(s) await you at the desk."
    changes = [
        f"{one.student_id} {one.item}: {one.before or 'none'} to {one.after or 'none'}"
        for one in done.changes
        if "absent" not in (one.before, one.after)  # `grade` itself warns of those who have become absent
    ]
    changed = [f"{len(changes)} mark(s) have changed: {some_of(changes)}."] if changes else []
    outranked = [note for note in done.notes if files and note.startswith(OUTRANKED)]
    return Ending(said, done.notes, [*doubts, *changed, *outranked, *done.warnings])


def correct_keys(test: CourseTest, marker: str | None, jobs: int, progress: Progress) -> Ending:
    done = rekey(test.built, jobs=jobs, progress=progress)
    graded = mark(test, None, marker, jobs, progress) if test.has_answers else Ending("")
    said = f"{len(done.changes)} key(s) have changed. {graded.said}"
    return Ending(said.strip(), graded.notes, [*done.warnings, *graded.warnings])


def write_share(
    course: CourseFolder, test: CourseTest, marker: str, options: dict[str, Any], jobs: int, _: Progress
) -> Ending:
    """As a folder, for a shared drive, and as a zip of it."""
    out = course.shares_of(test) / next(iter(safe_names([marker.replace(" ", "-")]).values()))
    done = share(test.built, marker=marker, out=out, jobs=jobs, **options)
    packed = shutil.make_archive(str(test.beside(f"share-{out.name}")), "zip", out.parent, out.name)
    said = f"The share of {marker} has {done.scripts} script(s), with {done.to_review} answer(s) to decide."
    return Ending(said, done.notes, done.warnings, test.built.with_name(Path(packed).name))


def merge_shares(test: CourseTest, shares: Sequence[Path], marker: str | None, jobs: int, progress: Progress) -> Ending:
    """Each is a share's folder, or a zip that holds one."""
    with TemporaryDirectory(prefix="qgen-shares-") as unpacked:
        folders = [
            folder
            for at, path in enumerate(shares)
            for folder in ([path] if path.is_dir() else _unpack(path, Path(unpacked, str(at))))
        ]
        try:
            done = merge(test.built, *folders)
        except QgenError as error:  # its place would be a temporary folder
            raise QgenError(error.cause, Place(", ".join(path.name for path in shares))) from None
    graded = mark(test, None, marker, jobs, progress)
    said = f"Took in {done.decisions} new decision(s). {graded.said}"
    return Ending(said, graded.notes, list(dict.fromkeys([*done.warnings, *graded.warnings])))


def _unpack(path: Path, into: Path) -> list[Path]:
    place = Place(path.name)
    try:
        with ZipFile(path) as archive:
            entries = archive.infolist()
            if len(entries) > _MOST_ENTRIES or sum(entry.file_size for entry in entries) > _MOST_UNPACKED:
                raise QgenError(f"it unpacks to over {_MOST_UNPACKED // 10**9} GB or {_MOST_ENTRIES:,} files.", place)
            archive.extractall(into)
    except (BadZipFile, EOFError, NotImplementedError, RuntimeError, zlib.error):
        raise QgenError("this is no zip file, or is damaged or locked. Ask for the share again.", place) from None
    if folders := [found.parent for found in sorted(into.rglob(SHARE_NAME))]:
        return folders
    raise QgenError("there is no marker's share in it. Ask for the whole of the share's folder as a zip.", place)


def _with_printed_feedback(test: CourseTest, marker: str | None, jobs: int, progress: Progress) -> None:
    with open_exam_results(test.built, "desk") as results:
        is_ready = not results.outdated and has_printed_feedback(test.results)
    if not is_ready:
        mark(test, None, marker, jobs, progress, pdf=True)


def print_feedback(test: CourseTest, marker: str | None, jobs: int, progress: Progress) -> Ending:
    """One PDF, in which each student's feedback starts on a fresh sheet."""
    _with_printed_feedback(test, marker, jobs, progress)
    with open_exam_results(test.built, "desk") as results:
        returns = returns_of(results, own_students(results), "feedback")
        held = [f"{one.student.id} ({one.held})" for one in returns if one.held]
        pdfs = [one.files["feedback.pdf"] for one in returns if "feedback.pdf" in one.files]
        if not pdfs:
            raise QgenError(f"Nobody's feedback is ready: {some_of(held)}.")
        write_whole(printed_feedback(test), joined(pdfs, fresh_sheets=True))
        warnings = [*class_warnings(results), *([f"Left out: {some_of(held)}."] if held else [])]
    return Ending(f"The feedback of {len(pdfs)} student(s) is ready to print.", (), warnings, printed_feedback(test))


def mail_feedback(
    test: CourseTest, options: dict[str, Any], marker: str | None, jobs: int, progress: Progress
) -> Ending:
    """`options` are those of `qgen.send`."""
    _with_printed_feedback(test, marker, jobs, progress)
    done = send(test.built, progress=progress, **options)
    if options.get("trial"):
        return Ending(done.notes[-1], (), done.warnings)
    unsent = defaultdict(list)
    for mail in (mail for mail in done.mails if mail.status in ("held", "refused", "in-doubt")):
        unsent[f"{mail.status.replace('-', ' ').capitalize()} ({mail.why})"].append(mail.student_id)
    warnings = [*done.warnings, *(f"{why}: {', '.join(who)}." for why, who in unsent.items())]
    counts = Counter(mail.status for mail in done.mails)
    if "eml" in options and counts["drafted"]:
        packed = Path(shutil.make_archive(str(options["eml"]), "zip", options["eml"])).name
        said = f"{counts['drafted']} draft(s) are written. Open each in your mail program, and send it."
        return Ending(said, (), warnings, options["eml"].with_name(packed))
    said = f"{counts['sent']} message(s) were sent, and {counts['already-sent']} had gone before. {done.stopped}"
    is_whole = not (done.stopped or counts["refused"] or counts["in-doubt"] or counts["held"] == len(done.mails))
    return Ending(said.strip(), (), warnings, state="done" if is_whole else "failed")


def moodle_feedback(
    test: CourseTest, worksheet: Path, roster: Path | None, marker: str | None, jobs: int, progress: Progress
) -> Ending:
    _with_printed_feedback(test, marker, jobs, progress)
    done = export_feedback(test.built, "moodle", worksheet=worksheet, roster=roster)
    return Ending("The feedback is packed for Moodle.", done.notes, done.warnings, done.path)


def total_course(course: CourseFolder, marker: str | None, jobs: int, progress: Progress) -> Ending:
    """Each test's results first take in what has been decided at its desk."""
    for test in course.tests().values():
        if test.is_built and test.has_answers:
            with open_exam_results(test.built, "desk") as results:
                is_outdated = bool(results.outdated) or results.folder is None
            if is_outdated:
                mark(test, None, marker, jobs, progress)
    done = join_marks(course.file, out=course.record, progress=progress)
    final = sum(one.status == "graded" for one in done.grades)
    return Ending(f"The totals are worked out. {final} of {len(done.grades)} are final.", done.notes, done.warnings)


def write_gradebook(folder: Path, system: Gradebook, roster: Path | None, _: Progress) -> Ending:
    """`folder` is a test's or the course's. `roster` is the system's own download, to be filled in."""
    done = export_grades(folder, system, roster=roster)
    return Ending("The gradebook is written.", done.notes, done.warnings, done.path)
