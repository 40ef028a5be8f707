"""A question's index card: what a search needs of it, skimmed from its file.

Loading a question checks all its formulas, which for the whole bank takes seconds. A card needs only its words.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from string import ascii_lowercase
from typing import Any

import yaml

from qgen.authoring.yaml_file import LOADER, Route, read_text
from qgen.errors import QgenError

KINDS_OF_WORK = ("numerical", "derivation", "graphical", "theory")

_DEEPEST = 30
_SEARCHED = {"title", "topic", "minutes", "keywords", "text", "steps", "parts", "figure", "tables"}
_STATEMENT = {"text", "choices", "statements", "match", "order", "caption", "heading"}
_NOTES = {"note", "point", "solution", "accept", "label", "kind"}
_FORMS = {"choices": "mcq", "distractors": "mcq", "statements": "true false", "match": "matching"}
_SHORT = 6
"""Minutes."""
_DERIVES = re.compile(r"\b(deriv(e|ing)|prove|show that)\b", re.IGNORECASE)
_DRAWS = re.compile(r"\b(sketch|draw|plot|construct)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Card:
    id: str
    """What an exam file calls it: a bank id, or a path."""
    title: str
    topic: str
    minutes: float | None
    marks: float
    states_marks: bool
    """Whether every part does. One that does not is counted as 1, though it has 1 for each of several numbers."""
    kind: str
    """Which of `KINDS_OF_WORK` earns most of its marks."""
    form: str
    """Words for how it is set, such as "short" and "mcq"."""
    keywords: str
    asks: str
    statement: str
    notes: str
    has_figure: bool = False


def own_cards(folder: Path) -> Iterator[Card]:
    """Those of the questions in a course folder, and anywhere under its `questions`."""
    for path in sorted([*folder.glob("*.y*ml"), *folder.glob("questions/**/*.y*ml")]):
        try:
            text = read_text(path)
        except QgenError:
            continue
        if re.search(r"""^[ {]*["']?parts["']?:""", text, re.MULTILINE) and not re.search("^questions:", text, re.M):
            yield card_of(path.as_posix(), text)


def card_of(question_id: str, text: str, letters: Sequence[str] = ()) -> Card:
    """With `letters`, its marks and kind are of those parts. A file that is not valid YAML is found by any word."""
    try:
        scalars = list(_scalars(text))
    except yaml.YAMLError:
        return Card(question_id, "", "", None, 0, False, "", "", "", "", text, "")
    under: defaultdict[object, list[str]] = defaultdict(list)
    parts: defaultdict[object, dict[Route, str]] = defaultdict(dict)
    indexes = [ascii_lowercase.index(letter) for letter in letters]
    for route, value in scalars:
        if route[0] == "parts" and len(route) > 2 and (not letters or route[1] in indexes):
            parts[route[1]][route[2:]] = value
        under[route[-1] if isinstance(route[-1], str) or len(route) == 1 else route[-2]].append(value)
    top = {route[0]: value for route, value in scalars if len(route) == 1}
    steps = dict.fromkeys(str(route[1]) for route, _ in scalars if route[0] == "steps" and len(route) > 1)
    minutes, keys = _number(top.get("minutes")), {route[0] for part in parts.values() for route in part}
    marks = [_marks(part) for part in parts.values()]
    work: Counter[str] = Counter()
    for part, worth in zip(parts.values(), marks, strict=True):
        work[_kind(part, steps)] += round(100 * (worth or 1))
    return Card(
        id=question_id,
        title=top.get("title", ""),
        topic=top.get("topic", ""),
        minutes=minutes,
        marks=round(sum(worth or 1.0 for worth in marks), 2),
        states_marks=bool(marks) and all(marks),
        kind=max(KINDS_OF_WORK, key=work.__getitem__),
        form=" ".join(
            ["short" if minutes and minutes <= _SHORT else "", *(_FORMS[key] for key in _FORMS if key in keys)]
        ),
        keywords="\n".join(under["keywords"]),
        asks="\n".join(under["ask"]),
        statement="\n".join(value for key in sorted(_STATEMENT) for value in under[key]),
        notes="\n".join([*(value for key in sorted(_NOTES) for value in under[key]), *steps]),
        has_figure=any(route[0] == "figure" for route, _ in scalars),
    )


def _scalars(text: str) -> Iterator[tuple[Route, str]]:
    """Each piece of text that may be searched, with the way to it. An alias counts as empty."""
    route: list[Any] = []  # None stands for a key that is yet to come
    for event in yaml.parse(text, LOADER):
        kind = type(event)
        if kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            if len(route) > _DEEPEST or route[-1:] == [None]:
                raise yaml.YAMLError
            route.append(None if kind is yaml.MappingStartEvent else 0)
            continue
        if kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            route.pop()
        elif route and route[-1] is None:
            route[-1] = getattr(event, "value", "")
            continue
        elif route and route[0] in _SEARCHED and "mistakes" not in route:
            yield tuple(route), getattr(event, "value", "")
        if route:
            route[-1] = route[-1] + 1 if type(route[-1]) is int else None


def _number(text: str | None) -> float | None:
    return float(text) if text and re.fullmatch(r"\d{1,9}(\.\d*)?|\.\d+", text) else None


def _marks(part: Mapping[Route, str]) -> float | None:
    """Those that the part states, itself or in its rubric."""
    if ("marks",) in part:
        return _number(part["marks",])
    points = [_number(value) for route, value in part.items() if route[0] == "rubric" and route[-1] == "marks"]
    return sum(filter(None, points)) if points and all(points) else None


def _kind(part: Mapping[Route, str], steps: Mapping[str, None]) -> str:
    if any("answer" in route and value in steps for route, value in part.items()):
        return "numerical"
    ask = " ".join(value for route, value in part.items() if route[-1] == "ask")
    if any("formula" in route for route in part) or _DERIVES.search(ask):
        return "derivation"
    return "graphical" if _DRAWS.search(ask) else "theory"
