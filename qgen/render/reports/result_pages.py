"""Writes the pages of a grading run: the report, and each student's feedback."""

import shutil
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgen.exam.record import Record
from qgen.files import safe_names
from qgen.grading.marking.mark import Script
from qgen.render.html.templates import Templates
from qgen.render.pdf.press import load_weasyprint
from qgen.render.reports.class_report import report_html
from qgen.render.reports.feedback_files import Order, write_feedback

REPORT_NAME = "report.html"
FEEDBACK_NAME = "feedback"


@dataclass(frozen=True)
class Pages:
    """How the pages are to be made. Whatever is lacking for that is refused at once, before any marking."""

    built: Path
    templates: Templates
    pdf: bool
    jobs: int
    progress: Callable[[str, int, int], None]

    def __post_init__(self) -> None:
        if self.pdf:
            load_weasyprint()

    def write(self, draft: Path, record: Record, scripts: Sequence[Script], review_name: str) -> list[str]:
        """Returns warnings."""
        (draft / REPORT_NAME).write_bytes(report_html(self.templates, record.settings, scripts, review_name).encode())
        order = Order(self.built, draft / FEEDBACK_NAME, self.templates.overrides, self.pdf)
        order.folder.mkdir(exist_ok=True)
        total = sum(bool(script.marks) for script in scripts)
        faults: Counter[str] = Counter()
        for done, fault in enumerate(write_feedback(record, scripts, order, self.jobs), 1):
            faults[fault] += 1
            self.progress("Feedback", done, total)
        del faults[""]
        return [f"{faults.total()} student(s) have no feedback page. {fault}" for fault, _ in faults.most_common(1)]


def keep_other_files(results: Path, draft: Path, *classes: Iterable[str]) -> None:
    """The feedback folder is replaced whole. Carry over whatever in it is not the page of one of these ids."""
    folder = results / FEEDBACK_NAME
    pages = {f"{name}.{kind}" for ids in classes for name in safe_names(ids).values() for kind in ("html", "pdf")}
    if folder.is_dir():
        shutil.copytree(
            folder, draft / FEEDBACK_NAME, symlinks=True, ignore=lambda at, _: pages if Path(at) == folder else ()
        )
