"""What decides where things go on a paper: how closely it is set, and which boxes stand beside their asks."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from qgen.markup.lettering import Run, width
from qgen.render.html.views import PartView
from qgen.render.maths.typesetting import formulas_width, without_tags
from qgen.render.phrases import Phrases

_MM_PER_POINT = 25.4 / 72
_BESIDE_A_BOX = 76.0
"""The width that an ask has there, in mm, as print.css sets it."""
_BESIDE_A_LARGE_BOX = 60.0
_LARGEST_TYPE_BESIDE = 13
_MOST_LINES_BESIDE = 4
"""A longer ask takes less room at full width, with its box beneath."""
_WIDEST_UNIT = 6.0
"""In ems. A wider one would run into the marks."""
_LINE = 150.0
"""The most of a part's 158 mm that an ask and its boxes to tick may fill."""
_TICK = 10.5
"""A box to tick and the space around it, in mm."""
_BLOCK = re.compile(r'<(?:p|table|ul|ol|br|pre|blockquote)\b|class="display"')
_MOST_MARKS_WRITTEN_HERE = 5
_ON_A_FIGURE = re.compile(r"\bon the (\w+ )?(grids?|charts?|figures?|axes|graphs?|net|section)\b", re.IGNORECASE)
_ASKS_FOR_WORDS = re.compile(r"\b(say|state|explain|describe|derive|comment|work out|calculate)\b", re.IGNORECASE)
_TABLE_AT_THE_END = re.compile(r"\btables?\b[^.]{0,60}\b(end|last|back|overleaf)\b", re.IGNORECASE)
_ASKS_FOR_WORKING = re.compile(r"\bshow\b[^.]{0,30}\b(work|workings?|steps|calculations?)\b", re.IGNORECASE)
_SAYS_WHERE = re.compile(
    r"\b(work|workings?|steps|calculations?)\b[^.]{0,60}\b(back|overleaf|sheets?|book(let)?s?|scripts?|space|pages?"
    r"|paper|below|margins?)\b",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Fit:
    """How closely a paper is set."""

    is_close: bool = False
    """With less space between lines, parts and questions."""
    is_smaller: bool = False
    """With 10 pt type in place of the usual 11."""
    is_parted: bool = False
    """With a page free to end between a figure and its parts."""
    tables_after: int = 0
    """The question beneath which the reference tables fill a gap. With 0 they are at the end."""


USUAL_FIT = Fit()


def lines_beside(part: PartView, points: float, say: Phrases) -> int:
    """About how many lines the ask takes with its box beside it, in type of this size. It is 0 if the box goes below.

    This is worked out from the font's widths, and not by the engine, so that both engines put the box in one place.
    """
    if points > _LARGEST_TYPE_BESIDE or _BLOCK.search(part.ask) or part.boxes or part.tick_rows:
        return 0
    em = points * _MM_PER_POINT
    if part.kind == "choice" and not part.has_pictures and not part.options[0][0]:
        words = [part.ask, say("tick_one", item=part.item), *(word for _, word in part.options)]
        return 1 if em * sum(map(_ems, words)) + _TICK * len(part.options) <= _LINE else 0
    if part.kind != "numeric" or part.figures or _ems(part.unit) > _WIDEST_UNIT:
        return 0
    lines = math.ceil(_ems(part.ask) * em / (_BESIDE_A_LARGE_BOX if points > 11 else _BESIDE_A_BOX))
    return lines if lines <= _MOST_LINES_BESIDE else 0


def _ems(html: str) -> float:
    return width((Run(without_tags(html)),)) + formulas_width(html)


def is_drawn_on_a_figure(part: PartView) -> bool:
    """As with "Plot the readings on the grid", which says where to answer and needs no room of its own."""
    return bool(_ON_A_FIGURE.search(part.ask)) and not _ASKS_FOR_WORDS.search(part.ask)


def room_to_write(part: PartView) -> float:
    """For a written part, in mm: a line, and a line and a half for each mark. A long answer gets none on the paper."""
    marks = float(part.marks)
    return 7 * (1 + math.ceil(1.5 * marks)) if marks <= _MOST_MARKS_WRITTEN_HERE else 0


def sends_to_the_end_for_a_table(texts: Iterable[str]) -> bool:
    """As with "Use the table at the end", after which the tables must stay there."""
    return any(map(_TABLE_AT_THE_END.search, texts))


def leaves_place_of_working_unsaid(texts: Iterable[str]) -> bool:
    """Whether these words ask students to show their working, and do not say where."""
    said = ". ".join(texts)
    return bool(_ASKS_FOR_WORKING.search(said)) and not _SAYS_WHERE.search(said)
