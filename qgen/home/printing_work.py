"""The long jobs before a test is sat. Each calls the API, and words what came of it."""

from pathlib import Path
from typing import Any

from qgen.api import Progress
from qgen.api.build import build
from qgen.api.export_docx import export_docx
from qgen.api.practice import practice
from qgen.authoring.yaml_file import read_text
from qgen.errors import QgenError
from qgen.files import write_whole
from qgen.home.course_edits import counted_in, course_form, listing_of
from qgen.home.course_folder import CourseFolder, CourseTest
from qgen.home.edited_file import EditedFile, version_of
from qgen.home.jobs import Ending
from qgen.render.pdf.press import joined


def moderators_copy(test: CourseTest, roster: Path | None, progress: Progress) -> Ending:
    done = export_docx(test.file, roster=roster, out=test.beside("moderator.docx"), progress=progress)
    return Ending("The moderator's copy is written.", done.notes, done.warnings, done.path)


def practice_papers(test: CourseTest, roster: Path | None, copies: int, others: bool, progress: Progress) -> Ending:
    out, built = test.beside("practice"), test.built if test.is_built else None
    done = practice(test.file, copies=copies, others=others, out=out, roster=roster, built=built, progress=progress)
    write_whole(together := test.beside("practice.pdf"), joined(done.papers, fresh_sheets=True))
    return Ending(f"{len(done.papers)} practice paper(s) are written.", done.notes, done.warnings, together)


def build_papers(course: CourseFolder, test: CourseTest, who: dict[str, Any], jobs: int, progress: Progress) -> Ending:
    """`who` has one of `roster`, `copies` and `versions`."""
    is_first, earlier = not test.is_built, set(test.built.glob("papers/*.pdf"))
    done = build(test.file, out=test.built, jobs=jobs, progress=progress, **who)
    said = f"{done.papers} paper(s) are ready to print."
    if earlier and (new := sorted(set(test.built.glob("papers/*.pdf")) - earlier)):
        write_whole(download := test.beside("new-papers.pdf"), joined(new, fresh_sheets=True))
        return Ending(f"{len(new)} new paper(s) are ready to print.", done.notes, done.warnings, download)
    if done.length and done.length.sheets:
        said += f" They take {done.length.sheets} sheet(s), printed on both sides."
    if is_first and course.file.is_file():
        said += f" {_count_in_course(course, test)}"
    return Ending(said, done.notes, done.warnings, done.folder / "papers.pdf")


def _count_in_course(course: CourseFolder, test: CourseTest) -> str:
    """Only where the course has one component that it could belong to. Returns what to say."""
    try:
        text, folder = read_text(course.file), course.name_of(test.built)
        components = course_form(text).components
        fitting = [at for at, component in enumerate(components) if component.exams is not None]
        if listing_of(text, folder):
            return "It counts in the course's marks."
        if len(fitting) == 1:
            EditedFile(course.file).change(version_of(text), lambda text: counted_in(text, folder, fitting[0]), "")
            return f"It now counts in the course's marks, under '{components[fitting[0]].name}'."
    except QgenError as error:
        return f"It does not count in the course's marks yet. {error}"
    return "It does not count in the course's marks yet. Say where it does, under Marks."
