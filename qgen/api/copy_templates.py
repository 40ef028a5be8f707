"""Copies qgen's templates, stylesheets and words into a course folder."""

from pathlib import Path

from qgen.api import StrPath
from qgen.arithmetic import in_standard_context
from qgen.files import refuse_to_replace, write_whole
from qgen.resources import TEMPLATES


@in_standard_context
def copy_templates(folder: StrPath = "templates") -> list[Path]:
    """Copy the templates, the stylesheets and words.yaml into `folder`, to edit. Returns the paths of the copies."""
    copies = {Path(folder, source.name): source for source in sorted(TEMPLATES.glob("*.*"))}
    for target in copies:
        refuse_to_replace(target, "Nothing was copied. Choose another folder, and take from it what you need.")
    for target, source in copies.items():
        write_whole(target, source.read_bytes())
    return list(copies)
