"""The changes that the page can make to course.yaml. Each takes its text, and returns the new one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from qgen.authoring.forms import validate
from qgen.authoring.yaml_edits import data_of, value_at, with_entry, with_entry_moved, with_value, without_entry
from qgen.authoring.yaml_file import Route, parse_yaml
from qgen.errors import QgenError
from qgen.term.course_file import AssessmentForm, CourseForm


@dataclass(frozen=True)
class Listing:
    """A place in the file where a test counts."""

    folder: str
    component: int
    position: int
    form: AssessmentForm
    is_make_up: bool

    @property
    def route(self) -> Route:
        return ("components", self.component, "exams", self.position)


def course_form(text: str, name: str = "course.yaml") -> CourseForm:
    """Its weights need not add up yet."""
    return validate(CourseForm, parse_yaml(text, name))


def checked(text: str) -> str:
    try:
        course_form(text)
    except QgenError as error:
        raise QgenError(error.cause) from None
    return text


def listings(text: str) -> Iterator[Listing]:
    for at, component in enumerate(course_form(text).components):
        for position, form in enumerate(component.exams or ()):
            for folder, is_make_up in ((form.exam, False), (form.make_up, True)):
                if folder:
                    yield Listing(str(PurePosixPath(folder.replace("\\", "/"))), at, position, form, is_make_up)


def listing_of(text: str, folder: str) -> Listing | None:
    return next((listing for listing in listings(text) if listing.folder == folder), None)


def counted_in(text: str, folder: str, component: int) -> str:
    """A test that counted in another component takes its make-up and its excused students along."""
    exams = next((one.exams for one in course_form(text).components[component:]), None)
    if exams is None:
        raise QgenError("that is no component for tests.")
    listing = listing_of(text, folder)
    if listing and not listing.is_make_up and listing.component == component:
        return text
    text, to = _with_lists(text), ("components", component, "exams", len(exams))
    if listing and not listing.is_make_up:
        return with_entry_moved(text, listing.route, to)
    return with_entry(uncounted(text, folder), to, folder)


def as_make_up(text: str, folder: str, missed: str) -> str:
    return with_test_key(uncounted(text, folder), missed, "make_up", folder)


def uncounted(text: str, folder: str) -> str:
    while listing := listing_of(text, folder):
        text = _with_lists(text)
        is_make_up = listing.is_make_up
        text = with_value(text, (*listing.route, "make_up"), None) if is_make_up else without_entry(text, listing.route)
    return text


def with_test_key(text: str, folder: str, key: str, value: Any) -> str:
    listing = listing_of(text, folder)
    if not listing or listing.is_make_up:
        raise QgenError(f"{folder} does not count in the course.")
    text = _with_lists(text)
    if isinstance(written := value_at(data_of(text), listing.route), str):
        text = with_value(text, listing.route, {"exam": written})
    return with_value(text, (*listing.route, key), value)


def with_component(text: str, written: dict[str, Any]) -> str:
    return with_entry(text, ("components", len(course_form(text).components)), written)


def with_letters(text: str, typed: str) -> str:
    """From `A+ 80, A 75, F 0`."""
    letters = {}
    for piece in filter(None, map(str.strip, re.split("[,;]", typed))):
        found = re.fullmatch(r"(.+?)[\s:=]+(\d+(?:\.\d+)?) ?%?", piece)
        if not found or found[1] in letters:
            raise QgenError(f"'{piece[:20]}' is not a new letter and its least total. Write them as A 75, B 60, F 0.")
        letters[found[1]] = found[2]
    return with_value(text, ("letters",), letters or None)


def _with_lists(text: str) -> str:
    """`exams: output/ct1` is a list of one."""
    for at, component in enumerate(data_of(text)["components"]):
        if isinstance(component.get("exams"), str):
            text = with_value(text, ("components", at, "exams"), [component["exams"]])
    return text
