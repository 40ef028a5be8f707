"""The commands that set up a course folder, and look things up for its author."""

import json
from pathlib import Path

import click

import qgen
from qgen.cli.group import main
from qgen.cli.shared import PATH, report, say


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
def init(folder: Path) -> None:
    """Make a course folder, with an exam that builds at once.

    \b
    Example:
      qgen init soil-mechanics
    """
    exam = qgen.init(folder)
    say(f"Made {exam} with a secret seed, a sample roster and one question. In {folder}, run:")
    say("  qgen build exam.yaml --roster roster.csv")


@main.command()
@click.argument("question", metavar="ID")
@click.option("--to", "folder", type=PATH, default="questions", show_default=True, metavar="DIR", help="Where to.")
def copy(question: str, folder: Path) -> None:
    """Copy a question from the bank, to edit it.

    \b
    Example:
      qgen copy nc-settlement
    """
    path = qgen.copy_question(question, folder)
    say(f"Wrote {path}. To use the copy, list it in the exam file by this path, and not by its id.")


@main.command()
@click.argument("folder", metavar="[DIR]", type=PATH, default="templates")
def templates(folder: Path) -> None:
    """Copy qgen's templates and its words into DIR, to edit or translate.

    \b
    Example:
      qgen templates our-look
    """
    copies = qgen.copy_templates(folder)
    say(f"Wrote {len(copies)} files in {folder}. Edit some, delete the rest, and give the exam 'templates: {folder}'.")
    say(f"To translate, edit {folder / 'words.yaml'}, and name it in the exam file as 'words'.")


@main.command()
@click.argument("kind", type=click.Choice(["question", "exam"]), required=False)
def schema(kind: str | None) -> None:
    """Print the JSON Schema of question files or exam files, or both.

    \b
    Example:
      qgen schema question
    """
    from qgen.exam.json_schemas import json_schemas

    schemas = json_schemas()
    say(json.dumps(schemas[kind] if kind else schemas, indent=1))


@main.command()
def functions() -> None:
    """List the functions that an expression may call.

    A unit in square brackets shows an argument's or a result's dimension; any unit of that dimension will do.

    \b
    Example:
      qgen functions
    """
    from qgen.authoring.library import functions

    report(f"{function.usage}\n    {function.about}" for function in functions().values())


@main.command()
def doctor() -> None:
    """Say what works on this machine: making PDFs, fonts and scanning.

    It fails only if no PDF can be made.

    \b
    Example:
      qgen doctor
    """
    findings = qgen.doctor()
    for finding in findings:
        detail = finding.detail.replace("\n", "\n" + " " * 17)
        say(f"{finding.subject:<12}{'yes' if finding.works else 'no':<5}{detail}")
    if not findings[0].works:
        raise SystemExit(1)
