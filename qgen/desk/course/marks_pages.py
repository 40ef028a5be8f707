"""The course's marks: what counts and for how much, and the totals."""

from collections.abc import Callable
from functools import partial
from typing import Any

from flask import Blueprint, abort, request

from qgen.authoring.yaml_edits import with_value, without_entry
from qgen.authoring.yaml_file import read_text
from qgen.desk.course.exam_pages import start_gradebook
from qgen.desk.course.page import home, page, required, save, start_job, test_named, typed, undo, uploaded
from qgen.desk.screen import Reply
from qgen.errors import QgenError
from qgen.home import course_edits, marking_work
from qgen.home.class_list import refuse_strangers
from qgen.home.course_marks import hindrance, totals_of
from qgen.home.edited_file import version_of

blueprint = Blueprint("marks", __name__, url_prefix="/marks")


@blueprint.get("")
def show_marks() -> str:
    course = home().course
    if not course.file.is_file():
        return page("start", folder=course.path.resolve())
    text = read_text(course.file)
    return page(
        "marks",
        form=course_edits.course_form(text, str(course.file)),
        listing_of=partial(course_edits.listing_of, text),
        tests=[test for test in course.tests().values() if test.is_built],
        hindrance=hindrance(course),
        totals=totals_of(course),
        version=version_of(text),
        to_undo=home().file(course.file).to_undo(text),
    )


def _edit(edit: Callable[[str], str], summary: str) -> Reply:
    return save(home().course.file, lambda text: course_edits.checked(edit(text)), summary)


def _component() -> tuple[int, str]:
    """The place and the name of the one that the form is about."""
    names = [one.name for one in course_edits.course_form(read_text(home().course.file)).components]
    at = request.form.get("component", -1, int)
    return (at, names[at]) if 0 <= at < len(names) else abort(400)


@blueprint.post("/undo")
def undo_edit() -> Reply:
    return undo(home().course.file)


@blueprint.post("/title")
def set_title() -> Reply:
    title = required("value", "the course's name")
    return _edit(lambda text: with_value(text, ("title",), title), "the course's name")


@blueprint.post("/component")
def set_component() -> Reply:
    (at, name), key = _component(), request.form.get("key", "")
    if key not in ("name", "weight", "best", "out_of"):
        abort(400)
    return _edit(lambda text: with_value(text, ("components", at, key), typed("value") or None), f"“{name}”")


@blueprint.post("/add")
def add_component() -> Reply:
    """With a file of marks, or else for tests."""
    files = uploaded("marks", is_needed=False)
    name, weight = required("name", "its name"), required("weight", "its weight")
    written: dict[str, Any] = {"name": name, "weight": weight}
    if files:
        written |= {"file": home().course.name_of(files[0]), "out_of": required("out_of", "“Out of”")}
    elif typed("out_of"):
        raise QgenError("Choose the file of marks too. For a component of tests, leave “Out of” empty.")
    else:
        written["exams"] = []
    return _edit(lambda text: course_edits.with_component(text, written), f"added “{name}”")


@blueprint.post("/file")
def replace_marks_file() -> Reply:
    file = home().course.name_of(uploaded("marks")[0])
    at, name = _component()
    return _edit(lambda text: with_value(text, ("components", at, "file"), file), f"new marks for “{name}”")


@blueprint.post("/remove")
def remove_component() -> Reply:
    at, name = _component()
    return _edit(lambda text: without_entry(text, ("components", at)), f"removed “{name}”")


@blueprint.post("/letters")
def set_letters() -> Reply:
    return _edit(lambda text: course_edits.with_letters(text, typed("value")), "the letters")


@blueprint.post("/counts")
def set_where_it_counts() -> Reply:
    """The form's value is empty, or `in` and a component's place, or `for` and the test that this makes up for."""
    test, course = test_named(request.form["test"]), home().course
    folder, (how, _, where) = course.name_of(test.built), typed("value").partition(" ")
    edit = partial(course_edits.uncounted, folder=folder)
    if how == "in" and where.isdecimal():
        edit = partial(course_edits.counted_in, folder=folder, component=int(where))
    elif how == "for":
        edit = partial(course_edits.as_make_up, folder=folder, missed=course.name_of(test_named(where).built))
    return _edit(edit, f"where “{test.title}” counts")


@blueprint.post("/excused")
def set_excused() -> Reply:
    test = test_named(request.form["test"])
    ids = [one.strip() for one in typed("value").replace(";", ",").split(",") if one.strip()]
    refuse_strangers(home().course, ids)
    folder = home().course.name_of(test.built)
    edit = partial(course_edits.with_test_key, folder=folder, key="excused", value=ids or None)
    return _edit(edit, f"who is excused from “{test.title}”")


@blueprint.post("/totals")
def work_out_totals() -> Reply:
    work = partial(marking_work.total_course, home().course, home().marker, home().cores)
    return start_job("Working out the course's marks", None, work)


@blueprint.post("/gradebook")
def write_gradebook() -> Reply:
    return start_gradebook(home().course.record, None)
