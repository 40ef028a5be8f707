"""The command that reads handwritten papers."""

from pathlib import Path
from typing import Any

import click

import qgen
from qgen.cli.group import main
from qgen.cli.shared import PATH, jobs_option, progress_bar, report, say
from qgen.errors import as_argument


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
    """Read scans or photographs of the papers that were built in DIR.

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
