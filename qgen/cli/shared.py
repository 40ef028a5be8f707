"""Options and ways of printing that several commands have."""

import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click

import qgen
from qgen.cli.console import with_whole_exponents

PATH = click.Path(path_type=Path)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else min(os.cpu_count() or 1, 60)


jobs_option = click.option(
    "--jobs", type=click.IntRange(1, 60), default=_cores, metavar="N", help="How many cores to use. [default: all]"
)
no_pdf_option = click.option("--no-pdf", is_flag=True, help="Write everything but the PDFs.")
engine_option = click.option(
    "--engine",
    type=click.Choice(["auto", "weasyprint", "browser"]),
    default="auto",
    help="What makes the PDFs. [default: WeasyPrint where it loads, or else Edge, Chrome or Chromium]",
)
templates_option = click.option(
    "--templates", type=PATH, metavar="DIR", help="A folder whose templates or stylesheets replace qgen's own."
)
marker_option = click.option(
    "--marker", metavar="NAME", help="Whose decisions these are. [default: a share's marker, or else the login name]"
)
id_column_option = click.option("--id-column", metavar="NAME", help="The column of student ids, if qgen cannot tell.")
encoding_option = click.option(
    "--encoding", metavar="NAME", help="The code page of CSV files, such as cp1250, if qgen guesses it wrongly."
)
attach_option = click.option(
    "--attach",
    type=click.Choice(["all", "feedback", "script"]),
    default="all",
    help="The feedback, the marked script from the scans, or whichever there are. [default: all]",
)


def say(text: str, *, err: bool = False) -> None:
    """Print text that may hold a student's typing, which must not steer the terminal."""
    text = with_whole_exponents(text, sys.stderr if err else sys.stdout)
    click.echo(re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "?", text), err=err)


def report_length(length: "qgen.PaperLength | None") -> None:
    if length is None:
        return
    facts = [f"{length.marks:g} marks"]
    if length.minutes[1]:
        allowed = f" for the {length.minutes_allowed} allowed" if length.minutes_allowed else ""
        facts.append(f"about {_span(*length.minutes)} minutes of work{allowed}")
    if length.pages:
        facts.append(f"{_span(*length.pages)} page(s)")
    sheets = f" The class takes {length.sheets} sheet(s), printed on both sides." if length.sheets else ""
    say(f"A paper has {', '.join(facts)}.{sheets}")
    if length.untimed and (length.minutes[1] or length.minutes_allowed):
        say(f"No time is counted for {', '.join(length.untimed)}, which state(s) no 'minutes'.")


def _span(least: float, most: float) -> str:
    return f"{least:g}" if least == most else f"{least:g} to {most:g}"


def report(notes: Iterable[str] = (), warnings: Iterable[str] = ()) -> None:
    for note in notes:
        say(note)
    for warning in warnings:
        say(f"Warning: {warning}", err=True)


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int, int], None]]:
    """Progress on stderr, from the first news of any."""
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TaskID, TimeRemainingColumn

    # No refreshing thread: worker processes may be forked while this is on show.
    columns = (
        "{task.description:<9}",
        BarColumn(),
        MofNCompleteColumn(),
        TimeRemainingColumn(elapsed_when_finished=True),
    )
    bar = Progress(
        *columns, console=Console(stderr=True), auto_refresh=False, redirect_stdout=False, redirect_stderr=False
    )
    tasks: dict[str, TaskID] = {}

    def advance(task: str, done: int, total: int) -> None:
        if task not in tasks:
            tasks[task] = bar.add_task(task, total=total)
            bar.start()
        bar.update(tasks[task], completed=done, refresh=done == total or done % (total // 100 + 1) == 0)

    try:
        yield advance
    finally:
        if tasks:
            bar.stop()
