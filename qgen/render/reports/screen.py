"""What the feedback pages and the report share: their inlined styles, and their words for a mark."""

import io
import re
from functools import cache
from pathlib import Path

from markupsafe import Markup

from qgen.errors import Place, QgenError
from qgen.marking.mark import Mark, Verdict
from qgen.model.part import Method
from qgen.model.widgets import LetteredRows
from qgen.render.html.templates import Templates
from qgen.render.maths.typesetting import data_uri
from qgen.render.phrases import ENGLISH, Phrases
from qgen.solver.quantity import printed, to_figures, with_unit

VERDICTS: dict[Verdict, str] = {
    "correct": "correct",
    "follow-through": "follow_through",
    "mistake": "not_correct",
    "slip": "not_correct",
    "partly-correct": "partly_correct",
    "wrong": "not_correct",
    "wrong-unit": "wrong_unit",
    "blank": "not_answered",
    "unreadable": "unreadable",
    "manual": "marked_by_hand",
    "overridden": "marked_by_lecturer",
    "void": "not_counted",
    "not-counted": "not_counted",
}
"""The name of each one's phrase in words.yaml."""
_READ_FIGURES = 9
_FACES = {"normal": "fonts/regular.ttf", "italic": "fonts/italic.ttf"}
_KERNING = ("GPOS", "GDEF")
"""The tables that figures are laid out without."""
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069]")


def screen_style(templates: Templates) -> Markup:
    """With the face that figures are laid out for, so that their labels fit on any device."""
    faces = (
        f'@font-face{{font-family:"qgen Serif";font-style:{style};src:url({_woff(path)})}}\n'
        for style, name in _FACES.items()
        if (path := templates.find(name))
    )
    return Markup("".join(faces)) + templates.stylesheet("screen.css")


@cache
def _woff(path: Path) -> str:
    """The tables are copied as they are. `TTFont.save` would first import the code to read each."""
    from fontTools.ttLib import TTFont, TTLibError
    from fontTools.ttLib.sfnt import SFNTWriter
    from fontTools.ttLib.ttFont import sortedTagList

    try:
        with TTFont(path) as font:
            tags = sortedTagList([tag for tag in font.reader.tables if tag not in _KERNING])
            woff = SFNTWriter(out := io.BytesIO(), len(tags), font.sfntVersion, "woff")
            for tag in tags:
                woff[tag] = font.reader[tag]
            woff.close()
    except TTLibError:
        raise QgenError("this is not a TrueType font. Replace it or remove it.", Place(str(path))) from None
    return data_uri(out.getvalue(), "font/woff")


def as_text(typed: str, most: int = 200) -> str:
    """A person's typing, cut to length, without the control characters that would disturb the text around it."""
    return _UNPRINTABLE.sub("\ufffd", typed[:most]) + (" […]" if len(typed) > most else "")


def read_as(mark: Mark, *, unit: bool = True, say: Phrases = ENGLISH) -> str:
    """What an answer was taken to mean."""
    part, value = mark.item.part, mark.value
    if isinstance(value, float) and part.answer:
        digits = printed(to_figures(value, _READ_FIGURES).normalize())
        return with_unit(digits, part.answer.unit) if unit else digits
    return (
        say.text("option", letter=value)
        if value and any(mark.item.letters) and not isinstance(part.widget, LetteredRows)
        else as_text(str(value or ""), 1000)
    )


def tone(mark: Mark) -> str:
    """The class that colours a mark, on the feedback pages and at the desk."""
    if mark.needs_review:
        return "pending"
    if not mark.max_marks:
        return "void"
    return "full" if mark.marks == mark.max_marks else "some" if mark.marks else "none"


def method_title(method: Method) -> str:
    words = method.name.replace("-", " ")
    return words[:1].upper() + words[1:] if len(words.partition(" ")[0]) > 2 else words
