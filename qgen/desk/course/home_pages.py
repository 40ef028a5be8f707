"""The first page, with each test and its next step, and the class list."""

from flask import Blueprint, request

from qgen.desk.course.page import home, page, required, test_address, uploaded
from qgen.desk.screen import Reply, reply
from qgen.desk.web import NeedsChoice
from qgen.errors import QgenError
from qgen.home.class_list import class_list, losses, take_class_list
from qgen.home.course_marks import totals_of
from qgen.home.standing import standing_of

blueprint = Blueprint("home", __name__)


@blueprint.get("/")
def show_home() -> str:
    course, job = home().course, home().running
    if not course.is_started:
        return page("start", folder=course.path.resolve())
    tests = [
        (test, None if job and job.subject in (test.name, "") else standing_of(course, test))
        for test in course.tests().values()
    ]
    return page("home", tests=tests, listed=class_list(course), totals=totals_of(course))


@blueprint.post("/start")
def start_course() -> Reply:
    home().course.start(required("title", "the course's name"))
    return reply("Saved: course.yaml.", go="./")


@blueprint.post("/tests")
def add_test() -> Reply:
    test = home().course.add_test(required("title", "the test's title"))
    return reply(f"Saved: {test.file.name}.", go=f"{test_address(test)}set")


@blueprint.get("/class")
def show_class() -> str:
    return page("class", listed=class_list(home().course))


@blueprint.post("/class")
def upload_class_list() -> Reply:
    first, *others = uploaded("class-list")
    if others:
        raise QgenError("The class list is one file. Put all the students in one.")
    if (lost := losses(home().course, first)) and request.form.get("choice") != "replace":
        cause = f"Not saved yet: {first.name} {', and '.join(lost)}. Is it the whole class list?"
        raise NeedsChoice(cause, {"replace": "Yes, use it"})
    return reply(take_class_list(home().course, first), go="class")
