"""Words that name an option by its letter or its place, where shuffling would make them untrue."""

import re
from collections.abc import Iterator

from qgen.errors import QgenError
from qgen.model.part import Part
from qgen.model.question import Question
from qgen.parts.choice.choices import Choices
from qgen.parts.choice.pointing import letters_named, may_point
from qgen.parts.rows.rows import RowByRow

_PLACE = r"(?i:first|second|third|fourth|fifth|last|final|previous|preceding|next)(?: two| three)?"
_OPTION = re.compile(
    rf"\b(?i:options?|choices?|answers?(?: is)?|alternatives?) \(?(?P<letter>[A-H])\b|\b{_PLACE} (?:option|choice)s?\b"
    r"|\b(?i:option|choice)s? \(?[1-8a-h]\)|\b(?P<subject>[A-H])\)? (?:is|are) (?:right|wrong|correct|incorrect)\b"
)
_ROW = re.compile(
    rf"\b(?i:statements?|rows?|items?) \(?[1-9]\b|\b{_PLACE} (?:statement|row|item)s?\b|\b(?:the|statements?) above\b"
)
_KEEP = "Reword it, or give the part 'shuffle: false'."


def shuffled_places(question: Question) -> Iterator[QgenError]:
    """One warning at most for each text."""
    for part in question.parts:
        own = part.answer_type
        if isinstance(own, Choices) and own.shuffle and own.pointers.free > 1:
            yield from _among_choices(part, own, f"{question.text.source} {part.ask.source}")
        elif isinstance(own, RowByRow) and own.shuffle:
            entries = (*part.rows, *part.choices)
            for text in (part.solution, *(one.text for one in entries), *(one.feedback for one in entries)):
                found = text and (_ROW.search(text.source) or _OPTION.search(text.source))
                if text and found and found[0].casefold() not in question.text.source.casefold():
                    yield QgenError(f"'{found[0]}' names a place, but the entries are shuffled. {_KEEP}", text.place)


def _among_choices(part: Part, own: Choices, wording: str) -> Iterator[QgenError]:
    things = letters_named(" ".join([wording, *own.sources]))
    for index, choice in enumerate(own.choices[: own.pointers.free]):
        if may_point(index, own.sources, wording):
            cause = f"'{choice.text.source}' seems to name other choices, but they are shuffled."
            yield QgenError(f"{cause} {_KEEP}", choice.text.place)
    feedback = (*(choice.feedback for choice in own.choices), *(method.feedback for method in part.methods))
    for text in filter(None, (part.ask, part.solution, *feedback)):
        known = letters_named(" ".join(own.sources)) if text is part.ask else things
        for found in _OPTION.finditer(text.source):
            if (found["letter"] or found["subject"]) not in known:
                yield QgenError(f"'{found[0]}' names a choice by its place, but they are shuffled. {_KEEP}", text.place)
                break
