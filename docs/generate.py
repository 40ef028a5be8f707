"""Writes the pages that are made from the bank and the code. Run `make docs` after changing either."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

import click

from qgen.authoring.library import functions
from qgen.cli import main
from qgen.exam.loading import load_question
from qgen.figures.description import Description, describe
from qgen.figures.registry import figure_kinds
from qgen.questions.bank import bank_files

GENERATED = "<!-- `make docs` writes everything below this line. -->"


def catalogue() -> Iterator[str]:
    questions = [load_question(name) for name in bank_files()]
    numerical = sum(
        any(part.answer_type.name in ("numeric", "multiple-choice") for part in one.parts) for one in questions
    )
    yield f"There are {len(questions)} questions, and {numerical} of them have numerical parts."
    yield from ("", "| Topic | Questions |", "|---|---|")
    for topic, members in groupby(questions, lambda question: question.topic):
        yield f"| {topic} | {', '.join(f'`{question.id}`' for question in members)} |"


def commands() -> Iterator[str]:
    """An option that three commands or more describe alike is described once, at the end."""
    contexts = list(_contexts(click.Context(main, info_name="qgen")))
    uses = Counter(option for context in contexts for option in _options(context))
    shared = [option for option, count in uses.items() if count >= 3]
    for context in contexts:
        usage = " ".join([context.command_path, *context.command.collect_usage_pieces(context)[1:]])
        about = " ".join((context.command.help or "").partition("\b")[0].split())
        yield f"\n## {context.command_path}\n\n`{usage}`\n\n{_plain(about)}"
        if own := [option for option in _options(context) if option not in shared]:
            yield from _option_table(own)
        if others := [f"`{option[0].split()[0]}`" for option in _options(context) if option in shared]:
            yield f"\n[Shared options](#shared-options): {', '.join(others)}."
    yield "\n## Shared options"
    yield from _option_table(shared)


def _contexts(context: click.Context) -> Iterator[click.Context]:
    if not isinstance(context.command, click.Group):
        yield context
        return
    for name, command in sorted(context.command.commands.items()):
        yield from _contexts(click.Context(command, context, name))


def _options(context: click.Context) -> list[tuple[str, str]]:
    """Each option as it is typed, with its help."""
    records = (param.get_help_record(context) for param in context.command.params if isinstance(param, click.Option))
    return [record for record in records if record]


def _option_table(options: list[tuple[str, str]]) -> Iterator[str]:
    yield from ("", "| Option | Does |", "|---|---|")
    for typed, about in options:
        cells = (f"`{typed}`", _plain(about))
        yield "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"


def _plain(text: str) -> str:
    """Markdown would take `<id>` for a tag."""
    return " ".join(text.split()).replace("<", r"\<")


def function_table() -> Iterator[str]:
    yield from ("| Function | Gives |", "|---|---|")
    yield from (f"| `{function.usage}` | {function.about} |" for function in functions().values())


def drawings() -> Iterator[str]:
    users: dict[str, list[str]] = {}
    for name, path in bank_files().items():
        for kind in re.findall(r"\bkind: ([\w-]+)", path.read_text(encoding="utf-8")):
            users.setdefault(kind, []).append(name)
    for name, kind in figure_kinds().items():
        description = describe(kind)
        example = f" For an example, see `{users[name][0]}` in the bank." if name in users else ""
        yield f"\n## {name}\n\n{description.about}{example}\n"
        yield from ("| Key | Takes | Notes |", "|---|---|---|", *_rows(description, ""))


def _rows(description: Description, prefix: str) -> Iterator[str]:
    for key in description.keys:
        name = f"**`{prefix}{key.name}`**" if key.is_required else f"`{prefix}{key.name}`"
        about = key.about or (key.entry.about if key.entry else "")
        yield f"| {name} | {'a list, each ' * key.is_list}{key.takes} | {about} |"
        if key.entry:
            yield from _rows(key.entry, f"{prefix}{key.name}.")


def pages() -> dict[Path, str]:
    """Each page's path, and what it should hold."""
    found = {}
    writers = {"catalogue": catalogue, "commands": commands, "functions": function_table, "figures": drawings}
    for name, lines in writers.items():
        path = Path(__file__).parent / "reference" / f"{name}.md"
        head = path.read_text(encoding="utf-8").partition(GENERATED)[0]
        found[path] = f"{head}{GENERATED}\n\n" + "\n".join(lines()).strip() + "\n"
    return found


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, encoding="utf-8", newline="\n")
