"""The commands that set an exam, read its scans and grade it."""

import os
import shutil
import sys
from collections.abc import Sequence
from decimal import Decimal
from itertools import groupby
from pathlib import Path
from typing import Any

import click

import qgen
from qgen.cli.group import main
from qgen.cli.shared import (
    PATH,
    encoding_option,
    engine_option,
    id_column_option,
    jobs_option,
    marker_option,
    no_pdf_option,
    progress_bar,
    report,
    report_length,
    say,
    templates_option,
)
from qgen.cli.term import demo_course
from qgen.errors import as_argument


@main.command()
@click.option("--out", type=PATH, metavar="DIR", help="Where to write. [default: output, or output/sample-course]")
@click.option("--course", is_flag=True, help="Run a whole sample term instead, up to its letter grades.")
@click.option("--scan", is_flag=True, help="Go by way of simulated handwriting and scans.")
@no_pdf_option
@engine_option
@jobs_option
def demo(out: Path | None, course: bool, no_pdf: bool, **options: Any) -> None:
    """Build and grade a sample test, with simulated answers.

    \b
    Example:
      qgen demo --out demo
    """
    if course:
        demo_course(out or Path("output", "sample-course"), pdf=not no_pdf, **options)
        return
    out = out or Path("output")
    with progress_bar() as progress:
        graded = qgen.demo(out, pdf=not no_pdf, progress=progress, **options)
    say(f"Built the sample test for {len(graded.grades)} sample students in {out}.")
    say(f"Their answers, in {out / 'simulated-answers.csv'}, are simulated.")
    if options["scan"]:
        say(f"So are their handwriting and the scans of it, in {out / 'simulated-scans.pdf'}, which qgen has read.")
    _report_grades(graded)
    program = Path(sys.argv[0])
    command = program if program.stem == "qgen" and not shutil.which("qgen") else "qgen"
    say(f"To mark the sample class in your browser, run: {command} desk {out}")


@main.command()
@click.argument("exam", type=PATH)
@click.option("--roster", type=PATH, metavar="FILE", help="The class list: CSV, a workbook or an LMS export.")
@click.option("--copies", type=int, metavar="N", help="Make this many coded papers, with no roster.")
@click.option("--versions", type=int, metavar="N", help="Make papers A, B, ... to photocopy, which students share.")
@click.option("--out", type=PATH, metavar="DIR", help="Where to write. [default: output/<exam file's name>]")
@click.option("--force", is_flag=True, help="Replace papers that are already built. The old record is kept.")
@no_pdf_option
@engine_option
@jobs_option
@id_column_option
@encoding_option
@templates_option
def build(exam: Path, no_pdf: bool, **options: Any) -> None:
    """Write a paper, a marking scheme and a key for each student.

    \b
    Example:
      qgen build test-1.yaml --roster class.csv
    """
    with progress_bar() as progress:
        built = qgen.build(exam, pdf=not no_pdf, progress=progress, **options)
    report(built.notes, built.warnings)
    first = "key.csv" if no_pdf else "papers.pdf"
    say(f"{built.papers} paper(s), {built.new_papers} of them new, are in {built.folder}, with {first} to start from.")
    report_length(built.length)


@main.command()
@click.argument("exam", type=PATH)
@click.option("--copies", type=int, default=3, show_default=True, metavar="N", help="How many different papers.")
@click.option("--out", type=PATH, metavar="DIR", help="Where to write. [default: output/<exam file's name>-practice]")
@click.option("--others", is_flag=True, help="Set other questions of the exam's topics, and none of its own.")
@click.option("--roster", type=PATH, metavar="FILE", help="The class list, if the test is not built yet.")
@click.option("--built", type=PATH, metavar="DIR", help="The test's folder, if it is not in output.")
@engine_option
@templates_option
def practice(exam: Path, **options: Any) -> None:
    """Write practice papers with their solutions, for students. None has a real paper's numbers.

    \b
    Example:
      qgen practice test-1.yaml --copies 3 --others
    """
    with progress_bar() as progress:
        made = qgen.practice(exam, progress=progress, **options)
    report(made.notes, made.warnings)
    say(f"{len(made.papers)} practice paper(s), each with its solutions, are in {made.folder / 'papers'}.")


@main.command()
@click.argument("exam", type=PATH)
@click.argument("name")
@click.option("--date", default="", metavar="TEXT", help="The date to print.")
def reuse(exam: Path, name: str, date: str) -> None:
    """Set EXAM again for a new class: copy it as NAME, with a fresh seed.

    \b
    Example:
      qgen reuse test-1.yaml test-1-2028 --date "7 March 2028"
    """
    copy = qgen.reuse(exam, name, date=date)
    command = f"qgen build {as_argument(copy)} --roster FILE"
    say(f"Wrote {copy}, with a fresh seed{'' if date else ' and no date'}. Next: {command}")


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.argument("answers", nargs=-1, type=PATH)
@click.option(
    "--overrides", multiple=True, type=PATH, metavar="FILE", help="A filled-in review.csv. Later runs keep its marks."
)
@click.option("--void", multiple=True, metavar="ITEM", help="Take Q2b, all of Q2, or QUESTION-ID:b out of the total.")
@click.option("--unvoid", multiple=True, metavar="ITEM", help="Count an item that an earlier run voided.")
@click.option("--out", type=PATH, metavar="DIR", help="Where to write. [default: DIR/results]")
@click.option("--attempt", type=click.Choice(["first", "last"]), help="Which repeat counts. [default: last]")
@click.option("--pdf", is_flag=True, help="Write each student's feedback as a PDF too.")
@marker_option
@engine_option
@jobs_option
@id_column_option
@encoding_option
@templates_option
def grade(folder: Path, answers: tuple[Path, ...], **options: Any) -> None:
    """Mark the answers to the exam that was built in DIR.

    With no ANSWERS it reads the scans and the last run's files. What was typed at the desk always counts.

    \b
    Example:
      qgen grade output/test-1 answers.xlsx
    """
    from qgen.workers import collect_less

    if not options["pdf"]:  # marking keeps nearly all that it makes, and printing does not
        collect_less(after=1_000_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy's idle threads would spin on cores that have work
    with progress_bar() as progress:
        graded = qgen.grade(folder, *answers, progress=progress, **options)
    report(graded.notes, graded.warnings)
    _report_changes("Marks", graded.changes)
    _report_grades(graded)


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.option("--exam", type=PATH, metavar="FILE", help="The exam file, if it has moved since the build.")
@no_pdf_option
@engine_option
@jobs_option
@templates_option
def rekey(folder: Path, no_pdf: bool, **options: Any) -> None:
    """Solve the printed papers again, after a formula is corrected.

    \b
    Example:
      qgen rekey output/test-1
    """
    with progress_bar() as progress:
        rekeyed = qgen.rekey(folder, pdf=not no_pdf, progress=progress, **options)
    report(warnings=rekeyed.warnings)
    _report_changes("Keys", rekeyed.changes)
    if not rekeyed.changes:
        say("No key has changed.")
    _report_changes("Once they are graded again, marks will have", rekeyed.mark_changes)
    if rekeyed.old_record:
        say(f"The old record is kept as {rekeyed.old_record}. Run `qgen grade` again to bring the marks up to date.")


def _report_changes(what: str, changes: Sequence["qgen.Change"]) -> None:
    students = [(who, list(own)) for who, own in groupby(changes, lambda change: change.student_id)]
    if students:
        say(f"{what} changed for {len(students)} student(s):")
    for who, own in students:
        if all("absent" in (change.before, change.after) for change in own):
            say(f"  {who}: {'now absent' if own[0].after == 'absent' else 'was absent, now graded'}")
        else:
            say(f"  {who}: " + "; ".join(f"{change.item} {change.before} -> {change.after}" for change in own))


def _report_grades(graded: "qgen.Graded") -> None:
    totals = [Decimal(str(grade.total)) for grade in graded.grades if grade.total is not None]
    mean = f", with a mean of {sum(totals) / len(totals):.1f} out of {graded.grades[0].max:g}" if totals else ""
    say(f"Graded {len(totals)} student(s){mean}; {len(graded.grades) - len(totals)} absent.")
    if graded.to_review:
        say(f"{graded.to_review} answer(s) need a person. Decide them at `qgen desk`,")
        say(f"or fill in {graded.review}, and pass it back as --overrides.")
    say(f"The marks are in {graded.folder / 'grades.csv'}.")
    say(f"Open {graded.folder / 'report.html'} for the class. Each student's page is in {graded.folder / 'feedback'}.")


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.argument("files", nargs=-1, type=PATH)
@click.option(
    "--accept-wrong/--no-accept-wrong",
    default=None,
    help="Accept very confident readings unseen, even where they lose marks. Later runs keep the choice.",
)
@jobs_option
def scan(folder: Path, files: tuple[Path, ...], **options: Any) -> None:
    """Read scans or photographs of the papers that were built in DIR, or zip files of them.

    \b
    Example:
      qgen scan output/test-1 pile.pdf late-student.jpg
    """
    with progress_bar() as progress:
        scanned = qgen.scan(folder, *files, progress=progress, **options)
    report(scanned.notes, scanned.warnings)
    say(f"Read {scanned.new_sheets} new sheet(s). Every sheet is listed in {scanned.answers.with_name('pages.csv')}.")
    counts = f"{scanned.accepted} accepted, {scanned.confirmed} confirmed and {scanned.to_confirm} to confirm"
    say(f"The answers of {scanned.students} student(s) are in {scanned.answers}: {counts}.")
    say(f"Next, run: qgen {'desk' if scanned.to_confirm or scanned.warnings else 'grade'} {as_argument(folder)}")
    if scanned.refused:
        raise qgen.QgenError("\n".join(["these were not read, though the rest were:", *scanned.refused]))
