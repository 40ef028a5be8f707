"""Copies a bank question into a course folder."""

import os
from pathlib import Path

from qgen.api import StrPath
from qgen.arithmetic import in_standard_context
from qgen.files import refuse_to_replace, write_whole
from qgen.questions.bank import bank_file


@in_standard_context
def copy_question(question: str, folder: StrPath = "questions") -> Path:
    """Copy a question of the bank into `folder`, to edit. Returns the path of the copy."""
    source = bank_file(question)
    target = Path(folder, source.name)
    refuse_to_replace(target, "Rename it, or choose another folder with --to.")
    text = source.read_text(encoding="utf-8")
    if (schema := Path("schemas", "question.json")).is_file():
        text = f"# yaml-language-server: $schema={Path(os.path.relpath(schema, target.parent)).as_posix()}\n{text}"
    write_whole(target, text)
    return target
