"""The course's class list."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from qgen.authoring.yaml_edits import with_value
from qgen.authoring.yaml_file import read_text
from qgen.errors import QgenError, some_of
from qgen.files import write_whole
from qgen.home.course_folder import CourseFolder
from qgen.home.edited_file import EditedFile, version_of
from qgen.home.uploads import is_table
from qgen.mail.addresses import AddressBook
from qgen.tables.directory import Directory
from qgen.tables.roster import Roster, read_roster


@dataclass(frozen=True)
class ClassList:
    path: Path
    roster: Roster | None
    fault: str = ""

    @property
    def addresses(self) -> AddressBook:
        return AddressBook(self.roster.students if self.roster else [])


def class_list(course: CourseFolder) -> ClassList | None:
    if not (path := course.roster):
        return None
    try:
        return ClassList(path, read_roster(path))
    except QgenError as error:
        return ClassList(path, None, str(error))


def refuse_strangers(course: CourseFolder, ids: Sequence[str]) -> None:
    if (listed := class_list(course)) and listed.roster:
        directory = Directory(listed.roster.students)
        for typed in ids:
            if directory.find(typed) is None:
                raise directory.refusal(typed)


def losses(course: CourseFolder, uploaded: Path) -> list[str]:
    """What the course would lose if this became its class list."""
    listed, students = class_list(course), read_roster(uploaded).students
    if not (listed and listed.roster):
        return []
    before, now, addresses = listed.addresses, {student.id: student for student in students}, AddressBook(students)
    staying = [(one, now[one.id]) for one in listed.roster.students if one.id in now]
    lost = {
        "lacks": [one for one in listed.roster.students if one.id not in now],
        "has no name for": [old for old, new in staying if old.name and not new.name],
        "has no address for": [
            old for old, new in staying if before.address_of(old.id) and not addresses.address_of(new.id)
        ],
    }
    return [f"{what} {some_of([one.name or one.id for one in who])}" for what, who in lost.items() if who]


def take_class_list(course: CourseFolder, uploaded: Path) -> str:
    """It becomes roster.csv, or the like, if it can be read. Any earlier list is set aside. Returns what to say."""
    students, before = read_roster(uploaded).students, class_list(course)
    path = course.path / f"roster{uploaded.suffix.lower() if is_table(uploaded.name) else '.csv'}"
    if not course.file.is_file():
        course.start(course.title)
    text = read_text(course.file)
    named = with_value(text, ("roster",), path.name)
    kept = [course.name_of(course.set_aside(path))] if path.exists() else []
    write_whole(path, uploaded.read_bytes())
    EditedFile(course.file).change(version_of(text), lambda _: named, "")
    said = [f"Saved: {path.name}, with {len(students)} student(s)."]
    if before and before.roster:
        old, new = ({student.id for student in listed} for listed in (before.roster.students, students))
        said.append(f"{len(new - old)} are new, and {len(old - new)} have left.")
    return " ".join([*said, *(f"The list before it is in {name}." for name in kept)])
