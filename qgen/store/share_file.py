"""share.json, which makes a folder one marker's share: what is theirs, and the answers that the exam's files held."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path

from pydantic import TypeAdapter

from qgen.decisions.exam_class import Share
from qgen.decisions.filed import Rows
from qgen.decisions.standing import ScansRank
from qgen.errors import Place, QgenError, if_damaged
from qgen.files import read_bytes
from qgen.scanning.pile_order import Order

SHARE_NAME = "share.json"
_FORMAT = 1
_MAX_SIZE = 1_000_000_000


@dataclass(frozen=True)
class ShareFile:
    share: Share
    rows: Rows
    order: Order
    wants_every_page: bool
    scans_rank: ScansRank

    def content(self) -> bytes:
        data = {**asdict(self), "rows": {"filed": {who: asdict(row) for who, row in self.rows.filed.items()}}}
        data["rows"]["moved"] = self.rows.moved
        return json.dumps({"format": _FORMAT, **data}, ensure_ascii=False).encode()


def read_share(folder: Path) -> ShareFile | None:
    path = folder / SHARE_NAME
    if not path.is_file():
        return None
    with if_damaged(path, "Delete it and run `qgen merge`, which keeps this folder's decisions. Then share again."):
        data = json.loads(read_bytes(path, _MAX_SIZE))
        if data["format"] > _FORMAT:
            raise QgenError("a newer qgen wrote this. Upgrade qgen.", Place(str(path)))
        return TypeAdapter(ShareFile).validate_python(data)


def refuse_share(folder: Path, doing: str) -> None:
    if (folder / SHARE_NAME).is_file():
        raise QgenError(
            f"this is a marker's share. {doing} the exam's own folder, and share again.", Place(str(folder))
        )
