"""Starts a course folder, and copies bank questions into it."""

import json
import os
import secrets
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.exam.json_schemas import json_schemas
from qgen.files import write_whole
from qgen.jobs import StrPath
from qgen.questions.bank import bank_file
from qgen.resources import EXAMPLES

_STARTER = EXAMPLES / "starter"
_STARTER_FILES = ("exam.yaml", "roster.csv", "questions/dry-density.yaml")


def init(folder: StrPath) -> Path:
    """Make a course folder that builds at once. Returns the path of its exam file."""
    folder = Path(folder)
    files = {name: (_STARTER / name).read_text(encoding="utf-8") for name in _STARTER_FILES}
    files["exam.yaml"] = files["exam.yaml"].replace("seed: starter", f"seed: '{secrets.token_hex(8)}'")
    for name in files:
        _refuse_to_replace(folder / name, "Choose another folder.")
    files |= {f"schemas/{name}.json": json.dumps(schema, indent=1) for name, schema in json_schemas().items()}
    for name, text in files.items():
        write_whole(folder / name, text)
    return folder / "exam.yaml"


def copy_question(question: str, folder: StrPath = "questions") -> Path:
    """Copy a question of the bank into `folder`, to edit. Returns the path of the copy."""
    source = bank_file(question)
    target = Path(folder, source.name)
    _refuse_to_replace(target, "Rename it, or choose another folder with --to.")
    text = source.read_text(encoding="utf-8")
    if (schema := Path("schemas", "question.json")).is_file():
        text = f"# yaml-language-server: $schema={Path(os.path.relpath(schema, target.parent)).as_posix()}\n{text}"
    write_whole(target, text)
    return target


def _refuse_to_replace(path: Path, advice: str) -> None:
    if path.exists():
        raise QgenError(f"this is already here, and is left as it is. {advice}", Place(str(path)))
