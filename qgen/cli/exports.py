"""The commands that write files for learning systems, and for Word."""

from pathlib import Path
from typing import Any

import click

import qgen
from qgen.cli.group import main
from qgen.cli.shared import (
    PATH,
    attach_option,
    encoding_option,
    engine_option,
    id_column_option,
    progress_bar,
    report,
    say,
)

_variants_option = click.option(
    "--variants", type=int, default=20, show_default=True, metavar="N", help="How many variants of each question."
)


@main.group()
def export() -> None:
    """Write a quiz or a gradebook for Moodle, Canvas or Blackboard, or a copy for Word.

    \b
    Example:
      qgen export moodle test-1.yaml --variants 30
    """


@export.command()
@click.argument("exam", type=PATH)
@_variants_option
@click.option("--out", type=PATH, metavar="FILE.xml", help="Where to write. [default: output/<exam>-moodle.xml]")
def moodle(exam: Path, **options: Any) -> None:
    """Write EXAM as Moodle XML, with a category for each question.

    \b
    Example:
      qgen export moodle test-1.yaml --variants 30 --out test-1.xml
    """
    with progress_bar() as progress:
        exported = qgen.export_moodle(exam, progress=progress, **options)
    _report(exported)


@export.command()
@click.argument("exam", type=PATH)
@_variants_option
@click.option("--out", type=PATH, metavar="FILE.zip", help="Where to write. [default: output/<exam>-canvas.zip]")
def canvas(exam: Path, **options: Any) -> None:
    """Write EXAM as a Canvas quiz, with a question group for each part.

    \b
    Example:
      qgen export canvas test-1.yaml --variants 30 --out test-1.zip
    """
    with progress_bar() as progress:
        exported = qgen.export_canvas(exam, progress=progress, **options)
    _report(exported)


@export.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--for",
    "system",
    type=click.Choice(["moodle", "canvas", "blackboard", "xlsx"], case_sensitive=False),
    required=True,
    help="What will read the file.",
)
@click.option("--roster", type=PATH, metavar="FILE", help="The system's own gradebook download, for its ids.")
@click.option("--column", metavar="TITLE", help="The gradebook column to fill. [default: the exam's title]")
@click.option("--out", type=PATH, metavar="FILE", help="Where to write. [default: beside grades.csv]")
@id_column_option
@encoding_option
def grades(folder: Path, **options: Any) -> None:
    """Write the marks of the exam in DIR, or the totals of the course there, as a gradebook to import.

    \b
    Example:
      qgen export grades output/test-1 --for canvas --roster gradebook.csv
    """
    _report(qgen.export_grades(folder, **options))


@export.command()
@click.argument("exam", type=PATH)
@click.option("--roster", type=PATH, metavar="FILE", help="The class, for the range of each value.")
@click.option("--copies", type=int, metavar="N", help="Or this many coded papers. [default: 100]")
@click.option("--out", type=PATH, metavar="FILE.docx", help="Where to write. [default: output/<exam>-moderator.docx]")
@engine_option
@id_column_option
@encoding_option
def docx(exam: Path, **options: Any) -> None:
    """Write the moderator's copy of EXAM for Word: one paper and its scheme.

    \b
    Example:
      qgen export docx test-1.yaml --roster class.csv
    """
    with progress_bar() as progress:
        exported = qgen.export_docx(exam, progress=progress, **options)
    _report(exported)


@export.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--for", "system", type=click.Choice(["moodle"], case_sensitive=False), required=True, help="What will read it."
)
@click.option("--worksheet", type=PATH, required=True, metavar="FILE", help="The assignment's grading worksheet.")
@click.option("--roster", type=PATH, metavar="FILE", help="A class list with addresses. [default: the exam's own]")
@attach_option
@click.option("--out", type=PATH, metavar="FILE.zip", help="Where to write. [default: beside grades.csv]")
@id_column_option
@encoding_option
def feedback(folder: Path, **options: Any) -> None:
    """Write each student's feedback on the exam in DIR, as the zip that a Moodle assignment takes.

    \b
    Example:
      qgen export feedback output/test-1 --for moodle --worksheet Grades-Test-1.csv
    """
    _report(qgen.export_feedback(folder, **options))


def _report(exported: "qgen.Exported") -> None:
    report(warnings=exported.warnings)
    say(f"Wrote {exported.path}.")
    report(exported.notes)
