"""Starts a course folder, and copies a question of the bank or qgen's templates into one."""

import json
import os
import secrets
from collections.abc import Mapping
from pathlib import Path

from qgen.api import StrPath
from qgen.arithmetic import in_standard_context
from qgen.exam.json_schemas import json_schemas
from qgen.exam.loading import load_question
from qgen.files import refuse_to_replace, write_whole
from qgen.questions.bank import bank_file
from qgen.resources import EXAMPLES, TEMPLATES

_STARTER = EXAMPLES / "starter"
_STARTER_FILES = ("exam.yaml", "roster.csv", "questions/dry-density.yaml")


@in_standard_context
def init(folder: StrPath) -> Path:
    """Make a course folder that builds at once. Returns the path of its exam file."""
    folder = Path(folder)
    files = {name: (_STARTER / name).read_text(encoding="utf-8") for name in _STARTER_FILES}
    files["exam.yaml"] = files["exam.yaml"].replace("seed: starter", f"seed: '{secrets.token_hex(8)}'")
    files |= {f"schemas/{name}.json": json.dumps(schema, indent=1) for name, schema in json_schemas().items()}
    for name in files:
        refuse_to_replace(folder / name, "Choose another folder.")
    for name, text in files.items():
        write_whole(folder / name, text)
    return folder / "exam.yaml"


@in_standard_context
def copy_templates(folder: StrPath = "templates") -> list[Path]:
    """Copy the templates, the stylesheets and words.yaml into `folder`, to edit. Returns the paths of the copies."""
    copies = {Path(folder, source.name): source for source in sorted(TEMPLATES.glob("*.*"))}
    for target in copies:
        refuse_to_replace(target, "Nothing was copied. Choose another folder, and take from it what you need.")
    for target, source in copies.items():
        write_whole(target, source.read_bytes())
    return list(copies)


@in_standard_context
def copy_question(question: str, folder: StrPath = "questions") -> Path:
    """Copy a question of the bank and its images into `folder`, to edit. Returns the path of the copy."""
    target = Path(folder, bank_file(question).name)
    refuse_to_replace(target, "Rename it, or choose another folder with --to.")
    source = load_question(question).source
    text = source.text
    if (schema := Path("schemas", "question.json")).is_file():
        text = f"# yaml-language-server: $schema={Path(os.path.relpath(schema, target.parent)).as_posix()}\n{text}"
    write_with_images(target, text, source.images)
    return target


def write_with_images(path: Path, text: str, images: Mapping[str, bytes]) -> None:
    """Writes a question, and beside it the images that are not there yet. Nothing is written if one there differs."""
    beside = {path.parent / name: data for name, data in images.items()}
    lacking = {image: data for image, data in beside.items() if not image.is_file() or image.read_bytes() != data}
    for image in lacking:
        refuse_to_replace(image, "The question has another image of this name. Rename it, or choose another folder.")
    for image, data in lacking.items():
        write_whole(image, data)
    write_whole(path, text)
