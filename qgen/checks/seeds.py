"""A student who has qgen and can guess an exam's seed can print their own marking scheme."""

import re
import secrets
from collections.abc import Iterator
from functools import cache

from qgen.errors import Place
from qgen.exam.exam_file import read_settings
from qgen.exam.exam_form import Settings
from qgen.resources import EXAMPLES

_SHORTEST = 8
_OBVIOUS = ("0123456789" * 2, "abcdefghijklmnopqrstuvwxyz", "qwertyuiop", "password123", "tutorial", "changeme")
_IN_THE_MANUAL = ("change-me", "change-me-too")
_DATE = re.compile(r"20\d\d[-/.]?[01]\d[-/.]?[0-3]\d|[0-3]?\d[-/.][0-3]?\d[-/.]20\d\d")


def guessable_seed(settings: Settings, place: Place) -> Iterator[str]:
    """A warning, if the seed is published with qgen, is printed on the paper, or is too simple."""
    seed = _letters(settings.seed)
    printed = (settings.title, settings.course, settings.date, settings.institution)
    if settings.seed in _published_seeds() or settings.seed in _IN_THE_MANUAL:
        why = "is one of qgen's published examples"
    elif seed and any(seed in _letters(text) for text in printed) and len(seed) >= _SHORTEST:
        why = "is printed in the paper's heading"
    elif len(settings.seed) < _SHORTEST or len(set(settings.seed)) < 3 or any(seed in text for text in _OBVIOUS):
        why = "is easy to guess"
    elif _DATE.fullmatch(settings.seed):
        why = "is a date"
    else:
        return
    advice = f"Before a real test, write one such as '{secrets.token_hex(8)}', and build with --force."
    yield f"{place}: the seed '{settings.seed}' {why}, so students could work out their answers. {advice}"


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


@cache
def _published_seeds() -> set[str]:
    files = (path for path in EXAMPLES.rglob("*.yaml") if "\nseed:" in path.read_text(encoding="utf-8"))
    return {read_settings(path).seed for path in files}
