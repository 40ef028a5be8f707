"""qgen's own marks as plain data, for a later run that would otherwise work them all out again.

Each piece comes with digests of all that it was worked out from, and is used only while those are the same.
"""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, get_type_hints

from typing_extensions import TypedDict

from qgen.marking.class_slips import PartSlips
from qgen.marking.mark import Mark

if TYPE_CHECKING:
    PackedMark = dict[str, Any]
else:  # as `pack_marks` makes it, with the type of each field, by which it is written as JSON and read back
    PackedMark = TypedDict("PackedMark", get_type_hints(Mark) | {"item": None, "method": int | None})


@dataclass(frozen=True)
class KeptScript:
    rests_on: list[str]
    """For each question, a digest of what its marks rest on besides the paper."""
    alone: list[PackedMark]
    """With no regard to the class."""
    bearing: tuple[PartSlips, ...]
    weighed: dict[int, PackedMark]
    """By position: those that were worked out again with `bearing`."""


@dataclass(frozen=True)
class KeptMarks:
    record: str = ""
    """A digest of the record without its papers."""
    scripts: Mapping[str, KeptScript] = field(default_factory=dict)
    """By a digest of the paper."""
    parts: Mapping[str, PartSlips] = field(default_factory=dict)
    """What the class shows, as `ClassEvidence.by_digest` has it."""


def digest_of_facts(*facts: object) -> str:
    """A dataclass counts by its `repr`. That may change with qgen's code, but nothing is then used again."""
    return hashlib.sha256(json.dumps(facts, default=repr).encode()).hexdigest()
