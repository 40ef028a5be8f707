"""The commands for finding, writing and testing questions."""

import json
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

import qgen
from qgen.cli.group import main
from qgen.cli.shared import PATH, engine_option, jobs_option, progress_bar, report, report_length, say, templates_option


def _assignments(context: click.Context, option: click.Parameter, given: tuple[str, ...]) -> dict[str, str]:
    for text in given:
        if "=" not in text:
            raise click.BadParameter(f"write NAME=VALUE, as in w=12, not '{text}'.")
    return {name.strip(): value.strip() for name, value in (text.split("=", 1) for text in given)}


_set_option = click.option(
    "--set", "values", multiple=True, callback=_assignments, metavar="NAME=VALUE", help="Fix a value, in its own unit."
)
_seed_option = click.option("--seed", default="1", show_default=True, metavar="S", help="Which draw to use.")
_json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


@main.command()
@click.argument("question")
@_set_option
@_seed_option
@_json_option
def solve(question: str, values: dict[str, str], seed: str, as_json: bool) -> None:
    """Print a worked solution of QUESTION, a bank id or a path.

    \b
    Example:
      qgen solve borrow-pit-volume --set V_fill=1000
    """
    solved = qgen.solve(question, values, seed=seed)
    report(warnings=solved.warnings)
    say(json.dumps(asdict(solved), indent=2) if as_json else solved.text)


@main.command()
@click.argument("question", metavar="QUESTION|EXAM")
@_set_option
@_seed_option
@click.option("--out", type=PATH, metavar="FILE", help="The PDF to write. [default: output/<id>.pdf]")
@click.option("--copies", type=int, metavar="N", help="For an exam: the size of the class, to count the sheets.")
@click.option("--watch", is_flag=True, help="Print it again whenever it is saved, until Ctrl-C.")
@engine_option
@templates_option
def preview(question: str, values: dict[str, str], watch: bool, **options: Any) -> None:
    """Print a question, or a draft paper of an exam, with its worked solution.

    \b
    Example:
      qgen preview borrow-pit-volume --seed 7
    """
    for _ in _saves(question, options["templates"]) if watch else [None]:
        try:
            previewed = qgen.preview(question, values, **options)
            report([f"Wrote {previewed.path}."], previewed.warnings)
            report_length(previewed.length)
        except qgen.QgenError as error:
            if not watch:
                raise
            say(f"Error: {error}", err=True)


def _saves(question: str, templates: Path | None) -> Iterator[None]:
    """Yields at once, and then each time that the question, an image beside it or a template is saved."""
    from qgen.authoring.images import IMAGE_TYPES
    from qgen.questions.bank import find_question

    path, seen = find_question(question, Path()), None
    say(f"Watching {path}. Press Ctrl-C to stop.")
    with suppress(KeyboardInterrupt):
        while True:
            images = (entry for entry in path.parent.iterdir() if entry.suffix.lower() in IMAGE_TYPES)
            with suppress(FileNotFoundError):  # an editor may save by replacing the file
                now = {
                    one: one.stat().st_mtime_ns for one in (path, *images, *(templates.rglob("*") if templates else ()))
                }
                if now != seen:
                    seen = now
                    yield
            time.sleep(0.3)


@main.command()
@click.argument("questions", metavar="[QUESTION]...", nargs=-1)
@click.option("--draws", type=click.IntRange(1), default=100, show_default=True, metavar="N", help="Draws to test.")
@jobs_option
def check(questions: tuple[str, ...], draws: int, jobs: int) -> None:
    """Stress-test questions, an exam file's or, with none named, the whole bank.

    A fault comes with a seed: give it to `qgen solve --seed` to see that draw.

    \b
    Example:
      qgen check borrow-pit-volume --draws 200
    """
    if len(questions) == 1:
        results = qgen.check(*questions, draws=draws)
    else:
        with progress_bar() as progress:
            results = qgen.check(*questions, draws=draws, jobs=jobs, progress=progress)
    for result in results:
        _show(result)
    failed = [result.question for result in results if not result.passed]
    if len(results) > 1:
        say(
            f"{len(results) - len(failed)} of {len(results)} questions pass."
            + (f" Failed: {', '.join(failed)}." if failed else "")
        )
    raise SystemExit(1 if failed else 0)


def _show(result: "qgen.Checked") -> None:
    if result.draws:
        verdict = "ok" if result.passed else "FAILED"
        variants = "1 variant" if result.variants == 1 else f"{result.variants} different variants"
        say(f"{result.question}: {verdict}, {variants} in {result.draws} draws")
        report(f"  ({letter}) {answers}" for letter, answers in result.answers.items())
    report(warnings=result.warnings)
    for failure in result.failures:
        say(f"Error: {failure}", err=True)


@main.command()
@click.argument("question")
@click.option("--out", type=PATH, metavar="FILE", help="The question to write. [default: <id>-varied.yaml, beside it]")
@click.option("--keep", multiple=True, metavar="NAME", help="A param to leave as it is. Repeat it for several.")
def vary(question: str, out: Path | None, keep: tuple[str, ...]) -> None:
    """Make QUESTION, a worked problem with fixed values, into one with drawn values.

    It says what it chose and why, and checks the result.

    \b
    Example:
      qgen vary problem.yaml --out questions/wall.yaml
    """
    varied = qgen.vary(question, out=out, keep=keep)
    report([*varied.notes, f"Wrote {varied.path}. Read its ranges, and change any that you would not set."])
    report(warnings=varied.warnings)
    _show(varied.checked)
    raise SystemExit(0 if varied.checked.passed else 1)


@main.command("list")
@click.argument("words", nargs=-1)
@click.option("--topic", "topics", multiple=True, metavar="T", help="Only this topic. Repeat it for several.")
@click.option("--folder", type=PATH, default=".", metavar="DIR", help="Your course folder. [default: this one]")
@_json_option
def list_(words: tuple[str, ...], topics: tuple[str, ...], folder: Path, as_json: bool) -> None:
    """List your questions and the bank's, or search them for WORDS, with the best first.

    \b
    Example:
      qgen list --topic seepage dam uplift
    """
    listed = qgen.list_questions(*words, topic=topics, folder=folder)
    if as_json:
        say(json.dumps([asdict(entry) for entry in listed], indent=2))
        return
    if not listed:
        raise qgen.QgenError("no question has any of those words. Try others, or `qgen list` for every question.")
    rows = [("id", "topic", "kind", "marks", "minutes", "title")]
    for entry in listed:
        minutes = f"{entry.minutes:g}" if entry.minutes else ""
        rows.append((entry.id, entry.topic, entry.kind, f"{entry.marks:g}", minutes, entry.title))
    widths = [max(len(row[column]) for row in rows) for column in range(3)]
    for *names, marks, minutes, title in rows:
        say("  ".join([*map(str.ljust, names, widths), marks.rjust(5), minutes.rjust(7), title]))
