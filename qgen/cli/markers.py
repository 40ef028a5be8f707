"""The commands that share the marking out, and take it back."""

from pathlib import Path
from typing import Any

import click

import qgen
from qgen.cli.group import main
from qgen.cli.shared import PATH, jobs_option, report, say
from qgen.errors import as_argument


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.option("--marker", required=True, metavar="NAME", help="Whose share it is.")
@click.option("--items", multiple=True, metavar="ITEMS", help="Such as Q1,Q3b or QUESTION-ID:b. [default: all]")
@click.option("--students", type=PATH, metavar="FILE", help="A list of students, like a roster. [default: all]")
@click.option("--blind", is_flag=True, help="Leave out your own marks too, for a second marker.")
@click.option("--out", required=True, type=PATH, metavar="FOLDER", help="Where to write.")
@jobs_option
def share(folder: Path, **options: Any) -> None:
    """Write a folder that stands alone, with one marker's items or students.

    \b
    Example:
      qgen share output/test-1 --marker Assistant-1 --items Q1,Q3b --out share-1
    """
    shared = qgen.share(folder, **options)
    report(shared.notes, shared.warnings)
    say(f"{shared.folder} has {shared.scripts} script(s), with {shared.to_review} answer(s) to decide.")
    say(f"Its marker runs: qgen desk {as_argument(shared.folder)}")
    say(f"Then you run: qgen merge {as_argument(folder)} {as_argument(shared.folder)}")


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.argument("shares", metavar="FOLDER...", nargs=-1, required=True, type=PATH)
def merge(folder: Path, shares: tuple[Path, ...]) -> None:
    """Take back what markers have decided in their shares. It is safe to do again.

    \b
    Example:
      qgen merge output/test-1 share-1 share-2
    """
    merged = qgen.merge(folder, *shares)
    report(merged.notes, merged.warnings)
    command = f"qgen {'desk' if merged.differences else 'grade'} {as_argument(folder)}"
    say(f"Merged {merged.decisions} decision(s). Next, run: {command}")
