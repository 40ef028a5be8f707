"""One test's page, from the moderator's copy to the returned feedback. Each button starts a job."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, get_args

from flask import Blueprint, abort, request

from qgen.desk.course.page import (
    files_sent,
    home,
    page,
    required,
    start_job,
    test_address,
    test_named,
    typed,
    uploaded,
    whole_number,
)
from qgen.desk.screen import Reply, reply
from qgen.desk.web import NeedsChoice
from qgen.errors import QgenError
from qgen.exam.paper import MAX_VERSIONS
from qgen.home import marking_work, printing_work
from qgen.home.class_list import class_list
from qgen.home.course_folder import CourseTest
from qgen.home.standing import mails_of, printed_feedback, standing_of
from qgen.home.uploads import is_share, is_table, uploads_folder
from qgen.store.log_files import marker_called
from qgen.store.share_file import SHARE_NAME
from qgen.tables.student import MAX_STUDENTS

blueprint = Blueprint("test", __name__, url_prefix="/tests/<name>")


@blueprint.get("/")
def show_test(name: str) -> str:
    test, course, job = test_named(name), home().course, home().running
    if job and job.subject in (name, ""):
        return page("test", test=test, standing=None)
    standing = standing_of(course, test)
    is_graded = test.is_built and not standing.is_outdated
    return page(
        "test",
        test=test,
        standing=standing,
        plan=home().plan(test) if test.file.is_file() else None,
        listed=class_list(course),
        answer_files=marking_work.answer_files(test) if not standing.fault else [],
        scans=_scans(test),
        shares=_shares(test),
        mails=mails_of(course, test) if is_graded else [],
        printed_feedback=printed_feedback(test),
    )


def _scans(test: CourseTest) -> list[Path]:
    dropped = uploads_folder(home().course, f"{test.name}/answers").glob("[0-9]*/*")
    return sorted(path for path in dropped if not is_table(path.name) and home().course.holds(path))


def _shares(test: CourseTest) -> list[Path]:
    course = home().course
    return sorted(found.parent for found in course.shares_of(test).glob(f"*/{SHARE_NAME}") if course.holds(found))


def _marking() -> tuple[str | None, int]:
    """Whose decisions a job makes, and how many cores it has."""
    return home().marker, home().cores


def _set_test(name: str) -> CourseTest:
    """One that has questions, and no fault."""
    test = test_named(name)
    home().plan(test).sound_exam()
    return test


@blueprint.post("/moderator")
def write_moderators_copy(name: str) -> Reply:
    test = _set_test(name)
    work = partial(printing_work.moderators_copy, test, home().course.roster)
    return start_job(f"Writing the moderator's copy of {test.title}", test, work)


@blueprint.post("/practice")
def write_practice_papers(name: str) -> Reply:
    test, copies = _set_test(name), whole_number("copies", "the practice papers", 500)
    work = partial(printing_work.practice_papers, test, home().course.roster, copies, "others" in request.form)
    return start_job(f"Writing practice papers for {test.title}", test, work)


@blueprint.post("/build")
def build_papers(name: str) -> Reply:
    test, course, made_for = _set_test(name), home().course, request.form.get("for")
    who: dict[str, Any] = {"roster": course.roster}
    if made_for == "copies":
        who = {"copies": whole_number("copies", "the papers", MAX_STUDENTS)}
    elif made_for == "versions":
        who = {"versions": whole_number("versions", "the versions", MAX_VERSIONS)}
    elif not course.roster:
        raise QgenError("There is no class list yet. Add one, or choose papers with no names.")
    work = partial(printing_work.build_papers, course, test, who, home().cores)
    started = start_job(f"Building the papers of {test.title}", test, work)
    home().file(test.file).forget_edits()  # to undo one now would change papers that are built
    return started


@blueprint.post("/unbuild")
def set_papers_aside(name: str) -> Reply:
    test, course = test_named(name), home().course
    home().refuse_if_busy()
    if not test.is_built or test.has_answers or not test.file.is_file():
        raise QgenError("Only a test that is built from a file here, and has no answers yet, can be a draft again.")
    home().close_desk(test)
    kept = course.name_of(course.set_aside(test.built))
    return reply(f"It is a draft again. The papers that were built are in {kept}.", go=f"{test_address(test)}set")


@blueprint.post("/answers")
def take_answers(name: str) -> Reply:
    test = test_named(name)
    home().refuse_if_busy()
    if any(is_share(content) for _, content in files_sent()):  # its pictures would be read as scans
        raise QgenError("That is an assistant's share. Drop it on its own box, under “Marking with assistants”.")
    has_table, earlier = any(is_table(name) for name, _ in files_sent()), marking_work.answer_files(test)
    choices = {str(path): f"It corrects {name}" for path, name in zip(earlier, _told_apart(earlier), strict=True)}
    choices["add"] = "It has more answers"
    choice = request.form.get("choice", "")
    if has_table and earlier and choice not in choices:
        raise NeedsChoice("Not saved yet: this test has answers from a file already. What is this one?", choices)
    files = uploaded(f"{test.name}/answers")
    tables, scans = [path for path in files if is_table(path.name)], [path for path in files if not is_table(path.name)]
    at = [*map(str, earlier), choice].index(choice)  # a correction takes its file's place, and more answers come last
    counting = [*earlier[:at], *tables, *earlier[at + 1 :]] if tables else None
    work = partial(marking_work.take_in, test, scans, counting, *_marking())
    return start_job(f"Reading and marking {test.title}", test, work)


def _told_apart(paths: Sequence[Path]) -> list[str]:
    names = [path.name for path in paths]
    return [name if names.count(name) == 1 else f"{name} (file {at})" for at, name in enumerate(names, 1)]


@blueprint.post("/scan-again")
def scan_again(name: str) -> Reply:
    test = test_named(name)
    work = partial(marking_work.take_in, test, _scans(test), None, *_marking())
    return start_job(f"Reading and marking {test.title}", test, work)


@blueprint.post("/mark")
def mark_again(name: str) -> Reply:
    """With `without`, one of the answer files no longer counts."""
    test, without = test_named(name), request.form.get("without")
    files = [path for path in marking_work.answer_files(test) if str(path) != without] if without else None
    if files == [] and not marking_work.answers_in_folder(test):
        home().refuse_if_busy()
        home().close_desk(test)
        return reply(marking_work.set_answers_aside(home().course, test))
    return start_job(f"Marking {test.title}", test, partial(marking_work.mark, test, files, *_marking()))


@blueprint.post("/rekey")
def correct_keys(name: str) -> Reply:
    test = _set_test(name)
    work = partial(marking_work.correct_keys, test, *_marking())
    return start_job(f"Working out the keys of {test.title} again", test, work)


@blueprint.post("/share")
def write_share(name: str) -> Reply:
    test = test_named(name)
    students = next(iter(uploaded(f"{test.name}/shares", is_needed=False)), None)
    marker = marker_called(required("marker", "the assistant's name"))
    options = {
        "items": typed("items").replace(",", " ").split(),
        "students": students,
        "blind": "blind" in request.form,
    }
    work = partial(marking_work.write_share, home().course, test, marker, options, home().cores)
    return start_job(f"Sharing {test.title} with {marker}", test, work)


@blueprint.post("/merge")
def merge_shares(name: str) -> Reply:
    """The zips that come with the request, or with none the shares in the course's own folder."""
    test = test_named(name)
    home().refuse_if_busy()
    shares = uploaded(f"{test.name}/shares", is_needed=False) or _shares(test)
    work = partial(marking_work.merge_shares, test, shares, *_marking())
    return start_job(f"Taking in the assistants' marks for {test.title}", test, work)


@blueprint.post("/feedback")
def print_feedback(name: str) -> Reply:
    test = test_named(name)
    work = partial(marking_work.print_feedback, test, *_marking())
    return start_job(f"Printing the feedback on {test.title}", test, work)


@blueprint.post("/mail")
def mail_feedback(name: str) -> Reply:
    test, how = test_named(name), request.form.get("do")
    options: dict[str, Any] = {"roster": home().course.roster, "message": typed("message", has_lines=True)}
    if how == "drafts":
        options |= {"eml": test.beside("drafts"), "sender": typed("sender") or None}
    else:
        options |= {"sender": required("sender", "your address"), "server": required("server", "the mail server")}
        options |= {"user": typed("user") or None, "password": request.form.get("password", "")}
        options |= {"yes": True, "trial": how != "send"}
    work = partial(marking_work.mail_feedback, test, options, *_marking())
    return start_job(f"Returning the feedback on {test.title}", test, work)


@blueprint.post("/moodle")
def pack_for_moodle(name: str) -> Reply:
    test = test_named(name)
    worksheet = uploaded(f"{test.name}/worksheets")[0]
    work = partial(marking_work.moodle_feedback, test, worksheet, home().course.roster, *_marking())
    return start_job(f"Packing the feedback on {test.title}", test, work)


@blueprint.post("/gradebook")
def write_gradebook(name: str) -> Reply:
    test = test_named(name)
    return start_gradebook(test.built, test)


def start_gradebook(folder: Path, test: CourseTest | None) -> Reply:
    """Of a test's folder or the course's."""
    download = next(iter(uploaded("gradebooks", is_needed=False)), None)
    systems = get_args(marking_work.Gradebook)
    system = next((one for one in systems if one == request.form.get("system")), None) or abort(400)
    return start_job("Writing the gradebook", test, partial(marking_work.write_gradebook, folder, system, download))
