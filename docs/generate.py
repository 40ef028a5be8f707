"""Writes the pages that are made from the bank and the code. Run `make docs` after changing either."""

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from qgen.authoring.library import functions
from qgen.exam.loading import load_question
from qgen.figures.description import Description, describe
from qgen.figures.registry import figure_kinds
from qgen.model.item import marks_text
from qgen.model.question import Question
from qgen.questions.bank import bank_files

GENERATED = "<!-- `make docs` writes everything below this line. -->"


def catalogue() -> Iterator[str]:
    questions = [load_question(name) for name in bank_files()]
    numerical = sum(
        any(part.answer_type.name in ("numeric", "multiple-choice") for part in one.parts) for one in questions
    )
    yield f"There are {len(questions)} questions, and {numerical} of them have numerical parts."
    for topic, members in groupby(questions, lambda question: question.topic):
        yield f"\n## {topic}"
        for question in members:
            time = f", {question.minutes} minutes" if question.minutes else ""
            yield f"\n**`{question.id}`**: {question.title} ({marks_text(question.marks)} marks{time})\n"
            for part in question.parts:
                kind = "" if part.is_number else f" *({part.answer_type.name})*"
                yield f"- ({part.letter}) {_in_symbols(part.ask.source, question)}{kind}"


def _in_symbols(source: str, question: Question) -> str:
    """Each student's value gives way to its symbol."""

    def symbol(match: re.Match[str]) -> str:
        name = match[1]
        if name not in question.kinds or question.kinds[name].base != "number":
            return "…"
        return question.symbols[name] if source.count("$", 0, match.start()) % 2 else f"${question.symbols[name]}$"

    text = re.sub(r"\{\{\s*(\w+)[^}]*\}\}", symbol, source)
    return " ".join(re.sub(r"\{%.*?%\}", " ", re.sub(r"\{%-?\s*el(se|if).*?%\}", " / ", text)).split())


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
    for name, lines in {"catalogue": catalogue, "functions": function_table, "figures": drawings}.items():
        path = Path(__file__).parent / "reference" / f"{name}.md"
        head = path.read_text(encoding="utf-8").partition(GENERATED)[0]
        found[path] = f"{head}{GENERATED}\n\n" + "\n".join(lines()).strip() + "\n"
    return found


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, encoding="utf-8", newline="\n")
