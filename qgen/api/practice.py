"""Writes practice papers for students, with their worked solutions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.api.preview import paper_and_scheme
from qgen.arithmetic import in_standard_context
from qgen.errors import Place, QgenError
from qgen.exam.exam_file import Exam, read_exam
from qgen.exam.paper import Paper, draw_paper
from qgen.exam.practice_papers import data_digests, for_practice, practice_paper, with_other_questions
from qgen.exam.record import RECORD_NAME, Record, new_record
from qgen.files import csv_bytes
from qgen.render.html.templates import Templates
from qgen.render.pdf.engines import Engine, printing_with
from qgen.render.pdf.press import Press
from qgen.render.phrases import Phrases
from qgen.store.build_files import key_rows
from qgen.store.folder import open_folder
from qgen.store.neighbours import PRACTICE_DATA, built_from_seed
from qgen.store.record_file import read_record
from qgen.tables.roster import read_roster
from qgen.tables.student import Student

_MOST_COPIES = 500
_SHOWS_THE_TEST = "These show the test's own questions, with other numbers. For others of their topics, give --others."


@dataclass(frozen=True)
class Practice:
    folder: Path
    papers: tuple[Path, ...]
    """Each has a paper and then its worked solutions."""
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


@in_standard_context
def practice(
    exam: StrPath,
    *,
    copies: int = 3,
    out: StrPath | None = None,
    others: bool = False,
    roster: StrPath | None = None,
    built: StrPath | None = None,
    templates: StrPath | None = None,
    engine: Engine = "auto",
    progress: Progress = quiet,
) -> Practice:
    """Write `copies` papers with their solutions, and a key. `others` sets other questions of the exam's topics.

    No question has the numbers of a real paper: one in the folder `built`, one built from the exam's seed in
    `output` or beside `out`, or one that a student of `roster` will get.
    """
    if not 1 <= copies <= _MOST_COPIES:
        raise QgenError(f"--copies must be from 1 to {_MOST_COPIES}.")
    path = Path(exam)
    out_path = Path("output", f"{path.stem}-practice") if out is None else Path(out)
    if any((folder / RECORD_NAME).exists() for folder in (out_path, out_path.parent)):
        cause = "this is in a real exam's folder, which students must not see. Give --out another."
        raise QgenError(cause, Place(str(out_path)))
    real_exam = read_exam(path)
    real = [] if others else list(_real_papers(real_exam, out_path, built, roster))
    record, left_off = _draw(real_exam, copies, real, others=others, place=Place(str(path)))
    warnings = [] if others else [_SHOWS_THE_TEST]
    if left_off:
        why = "The bank has no other question on the topic of" if others else "There are no other numbers for"
        warnings.append(f"{why} {', '.join(left_off)}, which practice papers therefore lack.")
    names = [f"papers/practice-{paper.student.id}.pdf" for paper in record.papers]
    look = Templates.of(record, templates)
    with printing_with(engine), open_folder(out_path, "practice", [path]) as folder:
        press = Press(look)
        for name in set(folder.written_in("papers")) - set(names):
            folder.remove(name)
        for done, (name, paper) in enumerate(zip(names, record.papers, strict=True), 1):
            folder.write(name, paper_and_scheme(press, look, record, paper)[0])
            warnings += press.warnings
            progress("Printing", done, copies)
        folder.write("key.csv", csv_bytes(key_rows(record)))
        folder.write(PRACTICE_DATA, "\n".join(sorted(data_digests(record.papers))).encode())
        folder.commit()
    notes = [*folder.notes, *([] if others else [_what_was_avoided(len(real), out_path)])]
    return Practice(out_path, tuple(out_path / name for name in names), tuple(notes), tuple(dict.fromkeys(warnings)))


def _real_papers(exam: Exam, out: Path, built: StrPath | None, roster: StrPath | None) -> Iterator[Paper]:
    parents = {Path("output").resolve(), out.parent.resolve()}
    folders = {folder for parent in parents for folder, _ in built_from_seed(exam.settings.seed, parent)}
    for folder in folders | ({Path(built).resolve()} if built else set()):
        yield from read_record(folder).papers
    if roster:
        yield from (draw_paper(exam, student) for student in read_roster(Path(roster), None, None).students)


def _draw(
    real_exam: Exam, copies: int, real: Sequence[Paper], *, others: bool, place: Place
) -> tuple[Record, list[str]]:
    """A record of the practice papers, which is never stored, and the exam's questions that some of them lack."""
    exam, left_off = with_other_questions(real_exam) if others else (real_exam, [])
    exam = for_practice(exam)
    title = Phrases(exam.words).text("practice_for", title=exam.settings.title)
    minutes = None if others else exam.settings.minutes
    exam = replace(exam, settings=exam.settings.model_copy(update={"title": title, "minutes": minutes}))
    avoided, papers = data_digests(real), []
    for number in range(1, copies + 1):
        paper, lacking = practice_paper(exam, Student(str(number)), avoided, may_be_fixed=others)
        if not paper.questions and others:
            raise QgenError("the bank has no other questions on this exam's topics. Leave out --others.", place)
        if not paper.questions:
            cause = "its questions have no numbers but those of the real papers, so practice would give the test away."
            raise QgenError(f"{cause} Give --others, for other questions of their topics.", place)
        papers.append(paper)
        left_off += lacking
    return new_record(exam, "", True, papers), list(dict.fromkeys(left_off))


def _what_was_avoided(papers: int, out: Path) -> str:
    if papers:
        return f"No question has the numbers of any of the {papers} real paper(s)."
    later = f"A build into {out.parent} will warn you if a real paper has a practice paper's numbers."
    return f"The test is not built yet. {later} To rule that out now, give --roster."
