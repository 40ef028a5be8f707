"""What every page of the course shares: the frame, the reading of forms, and the shape of a reply."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any
from urllib.parse import quote

from flask import abort, current_app, g, request

from qgen.desk.course.state import Home
from qgen.desk.screen import Reply, reply
from qgen.desk.web import MAX_REQUEST, TEMPLATES
from qgen.errors import QgenError
from qgen.home.course_folder import CourseTest
from qgen.home.jobs import Work
from qgen.home.uploads import MAX_FILES, MAX_UPLOAD, Upload, keep
from qgen.model.item import marks_text
from qgen.render.reports.screen import as_text


def home() -> Home:
    found: Home = current_app.extensions["home"]
    return found


def page(name: str, **context: Any) -> str:
    return TEMPLATES.render(
        f"course-{name}.html",
        root=f"{request.script_root}/",
        screen=name,
        course=home().course,
        job=home().job,
        stamp=g.get("stamp", ""),
        max_upload=MAX_UPLOAD,
        max_files=MAX_FILES,
        test_address=test_address,
        file_address=file_address,
        number=marks_text,
        text=as_text,
        **context,
    )


def test_named(name: str) -> CourseTest:
    return home().course.tests().get(name) or abort(404)


def test_address(test: CourseTest) -> str:
    return f"tests/{quote(test.name, safe='')}/"


def file_address(path: Path) -> str:
    """Empty if there is no such file."""
    return f"files/{quote(home().course.name_of(path))}" if path.is_file() else ""


def typed(name: str, *, has_lines: bool = False) -> str:
    """A field of the form, without the spaces around it or any character that a file cannot hold."""
    lines = (
        re.sub(r"[\x00-\x1f\x7f-\x9f\ufeff\ufffe\uffff]", " ", line) for line in request.form.get(name, "").splitlines()
    )
    return ("\n" if has_lines else " ").join(line.rstrip() for line in lines).strip()


def required(name: str, label: str) -> str:
    if not (value := typed(name)):
        raise QgenError(f"Fill in {label}.")
    return value


def whole_number(name: str, label: str, most: int) -> int:
    if not re.fullmatch("[0-9]{1,9}", value := typed(name)) or not 1 <= int(value) <= most:
        raise QgenError(f"For {label}, give a whole number from 1 to {most:,}.")
    return int(value)


def files_sent() -> list[Upload]:
    """This must come before any other field of the form is read, since only an upload may be large."""
    request.max_content_length, request.max_form_parts = MAX_UPLOAD + MAX_REQUEST, MAX_FILES + 10
    return [(file.filename, file.stream) for file in request.files.getlist("files") if file.filename]


def uploaded(purpose: str, *, is_needed: bool = True) -> list[Path]:
    """Save the files that were sent."""
    files = files_sent()
    return keep(home().course, purpose, files) if files or is_needed else []


def start_job(title: str, test: CourseTest | None, work: Work) -> Reply:
    home().start(title, test.name if test else "", work)
    return reply("", focus="job")


def save(path: Path, edit: Callable[[str], str], summary: str, **more: str) -> Reply:
    """Change an exam file or the course file, if it is still as the page showed it."""
    is_changed = home().file(path).change(request.form.get("shown", ""), edit, summary)
    return reply(f"Saved: {summary}." if is_changed else "Nothing has changed.", **more)


def undo(path: Path) -> Reply:
    return reply(f"Undone: {home().file(path).undo(request.form.get('shown', ''))}.")
