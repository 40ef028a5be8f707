"""Writes a gradebook, which the lecturer may ask for inside qgen's folders or anywhere else."""

import re
from pathlib import Path

from qgen.errors import Place, QgenError
from qgen.exam.record import RECORD_NAME
from qgen.files import write_whole
from qgen.store.folder import Folder

_RESERVED = re.compile(
    r"(grades|details|overrides|history|desk-answers|key|(review|unmatched|answers-template)(-\d+)?)\.csv",
    re.IGNORECASE,
)


def save_export(results: Folder, path: Path, content: bytes) -> None:
    """Among the results, it replaces nothing but an earlier export. Elsewhere, it replaces the file that was named."""
    is_among_results = path.parent.resolve() == results.path.resolve()
    if _RESERVED.fullmatch(path.name) and (is_among_results or (path.parent / RECORD_NAME).is_file()):
        raise QgenError("this name is for one of qgen's own tables. Give --out another.", Place(str(path)))
    if is_among_results:
        results.write(path.name, content)
        results.commit()
    else:
        write_whole(path, content)
