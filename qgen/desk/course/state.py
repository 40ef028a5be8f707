"""What the server keeps between requests. All that is saved is on disk, so none of this is a loss if it is killed."""

from pathlib import Path
from threading import Lock, Thread

from flask import Flask

from qgen.authoring.yaml_file import read_text
from qgen.desk.app import desk_app
from qgen.desk.marking import Marking
from qgen.errors import QgenError
from qgen.grading.overrides import short_digest
from qgen.home.bank import bank_cards
from qgen.home.course_folder import CourseFolder, CourseTest
from qgen.home.drafts import DraftPrinter
from qgen.home.edited_file import EditedFile
from qgen.home.exam_plan import ExamPlan
from qgen.home.jobs import Job, Work
from qgen.store.log_files import marker_called

_WATCHED = ("*.*", "questions/**/*.*", "output/*/exam.json", "output/*/decisions/*", "output/*/results/grading.json")


class Home:
    def __init__(self, folder: Path, jobs: int, marker: str | None) -> None:
        self.course, self.cores = CourseFolder(folder), jobs
        self.marker = marker if marker is None else marker_called(marker)
        self.turn = Lock()
        """One request at a time has it, apart from those that only wait or watch."""
        self.job: Job | None = None
        """The one that is running, or else the last until its report is put away."""
        self.printer = DraftPrinter()
        self._files: dict[Path, EditedFile] = {}
        self._desks: dict[str, Flask] = {}
        self._plan: tuple[str, ExamPlan] | None = None
        Thread(target=bank_cards, daemon=True).start()

    def file(self, path: Path) -> EditedFile:
        return self._files.setdefault(path, EditedFile(path))

    def plan(self, test: CourseTest) -> ExamPlan:
        """It is read again only when a file has changed, since a search or a page needs it each time."""
        text, stamp = read_text(test.file), self.stamp()
        if not self._plan or (self._plan[0], self._plan[1].path, self._plan[1].text) != (stamp, test.file, text):
            self._plan = stamp, ExamPlan(test.file, text)
        return self._plan[1]

    @property
    def running(self) -> Job | None:
        return self.job if self.job and not self.job.ending else None

    def put_report_away(self) -> None:
        """Any change may outdate what the last job said."""
        self.job = self.running

    def refuse_if_busy(self) -> None:
        if job := self.running:
            raise QgenError(f"qgen is busy: {job.title}. Wait for that to finish, or stop it.")

    def start(self, title: str, subject: str, work: Work) -> None:
        self.refuse_if_busy()
        self.job = Job(title, subject, work)

    def desk(self, test: CourseTest) -> Flask:
        """The test's marking desk, which is opened on first use."""
        if test.name not in self._desks:
            with self.turn:
                if test.name not in self._desks:
                    self._desks[test.name] = desk_app(Marking(test.built, marker=self.marker), "../")
        return self._desks[test.name]

    def close_desk(self, test: CourseTest) -> None:
        self._desks.pop(test.name, None)

    def stamp(self) -> str:
        """It changes when a job starts or ends, and whenever a file does that the pages show."""
        job, files = self.job, []
        for path in () if self.running else (path for pattern in _WATCHED for path in self.course.path.glob(pattern)):
            try:
                files.append([str(path), path.stat().st_mtime_ns])
            except OSError:  # it has just been moved
                continue
        return short_digest([id(job), bool(job and job.ending), sorted(files)])

    def close(self) -> None:
        if self.job:
            self.job.stop()
        self.printer.close()
