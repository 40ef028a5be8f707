"""Sets an exam again for another class."""

import secrets
from pathlib import Path

from qgen.api import StrPath
from qgen.arithmetic import in_standard_context
from qgen.authoring.scope import placed
from qgen.authoring.yaml_edits import with_value
from qgen.authoring.yaml_file import read_text
from qgen.errors import Place, QgenError
from qgen.exam.exam_file import read_settings
from qgen.files import refuse_to_replace, write_whole


@in_standard_context
def reuse(exam: StrPath, name: StrPath, *, date: str = "") -> Path:
    """Copy an exam file under a new `name` beside it, with a fresh seed and this `date`. Returns the copy's path.

    The copy builds into a folder of its own, and a student who repeats the course gets new numbers.
    """
    path, given = Path(exam), Path(name)
    read_settings(path)
    if not given.name or (given.parent != Path() and given.parent.resolve() != path.parent.resolve()):
        cause = "the copy must lie beside the exam file, whose paths it has. Give a name alone, such as test-1-2028."
        raise QgenError(cause, Place(str(name)))
    copy = path.parent / (given.name if given.suffix in (".yaml", ".yml") else f"{given.name}.yaml")
    refuse_to_replace(copy, "Choose another name.")
    if (folder := Path("output", copy.stem)).exists():
        raise QgenError("the copy would be built here, and this is in use. Choose another name.", Place(str(folder)))
    with placed(Place(str(path))):
        text = with_value(read_text(path), ("seed",), secrets.token_hex(8))
        text = with_value(text, ("date",), date or None)
    write_whole(copy, text)
    return copy
