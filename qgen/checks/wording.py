"""Sees that every word and value of a question's text is in the HTML that is made from it."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from html import unescape

from qgen.authoring.text import Text, in_math, unmarked
from qgen.checks.misread_files import misread_files
from qgen.errors import QgenError, some_of
from qgen.markup.dollars import CLOSE, OPEN, pieces
from qgen.markup.lettering import mathml
from qgen.model.variant import Variant
from qgen.render.html.markdown import formulas_blank_html
from qgen.render.maths.typesetting import without_tags
from qgen.solver.graph import each

_WORD = re.compile(r"\d+(?:\.\d+)?|[^\W\d_]+")
_NOT_PRINTED = re.compile(r"^[ >]*\d+[.)](?=\s)|^```\w+$", re.MULTILINE)
"""A list's numbers, which the page supplies, and the name of a listing's language."""
_WORDS_IN_FORMULA = re.compile(rf"{OPEN}(.*?){CLOSE}|\\text\{{([^{{}}\\]*)\}}")
RIGHT_TO_LEFT = (
    "qgen sets every line from left to right, so in right-to-left text the clauses may come out of order, and a "
    "number may be parted from its sign or its unit. Put each value on a line or in a table's cell of its own, and "
    "read a printed paper before you use it."
)


def has_right_to_left(text: str) -> bool:
    """Whether it has a word in a script such as Hebrew or Arabic. One letter alone, such as א, is a symbol."""
    is_such = [unicodedata.bidirectional(character) in ("R", "AL") for character in text if not character.isascii()]
    return sum(is_such) > 1


def paper_texts(variant: Variant) -> list[Text]:
    """All the author's text on the paper."""
    question, texts = variant.question, [figure.caption for figure in variant.figures]
    for part, key in zip(question.parts, variant.keys, strict=True):
        if part.box:
            continue
        texts += part.grid.labels if part.grid else ()
        texts += [part.ask, *(part.rows[row].text for row in key.rows), *(part.choices[at].text for at in key.order)]
    return [question.text, *texts]


def longest(variants: Sequence[Variant]) -> Variant:
    """The draw whose printed values take the most room."""
    shown = variants[0].question.shown
    return max(variants, key=lambda variant: sum(len(str(each(str, variant.printable[name]))) for name in shown))


def wording_faults(variants: Sequence[Variant]) -> list[QgenError]:
    """What these draws of one question lose to YAML, Markdown or LaTeX. One draw of each wording is read."""
    question = variants[0].question
    texts = [question.text, *(figure.caption for figure in question.figures), *question.notes.values()]
    for part in question.parts:
        entries = (*part.rows, *part.choices)
        texts += [part.ask, *(one.text for one in entries), *(one.feedback for one in entries if one.feedback)]
        texts += [part.solution, *(point.text for point in part.rubric), *(method.feedback for method in part.methods)]
    faults = list(misread_files(question))
    for text in (text for text in texts if text.source):
        names = text.tested | text.shown
        wordings = {tuple(_shape(variant.values[name]) for name in names): variant for variant in variants}
        for variant in wordings.values():
            try:
                _refuse_losses(text.marked(variant.printable))
            except QgenError as error:
                faults.append(error.at(text.place))
                break
    return faults


def _shape(value: object) -> object:
    """What a text's markup can depend on: a word, a truth, a number's sign, or the length of a list."""
    if isinstance(value, tuple):
        return len(value)
    return value < 0 if isinstance(value, float) else value


def _refuse_losses(marked: str) -> None:
    html = formulas_blank_html(marked)
    found = list(pieces(marked))
    prose = _NOT_PRINTED.sub(" ", "".join("∙" if piece.latex else piece.typed for piece in found))
    lost = missing(words(unescape(unmarked(prose))), without_tags(html, " "))
    for latex in (piece.latex for piece in found if piece.latex):
        typed = " ".join(unmarked(value or phrase) for value, phrase in _WORDS_IN_FORMULA.findall(latex))
        lost += missing(words(typed), "".join(mathml(in_math(latex)).itertext()))
    if lost:
        hint = "Give every row of a table as many cells as its first." if "<table" in html else "Check its markup."
        raise QgenError(f"{listed(lost)} would not be printed. {hint}")


def words(text: str) -> list[str]:
    """The runs of letters, and the numbers: `σ = 12.5 kPa` has σ, 12.5 and kPa."""
    return _WORD.findall(unicodedata.normalize("NFKC", text))


def missing(wanted: list[str], printed: str) -> list[str]:
    """The words that are printed less often than they are wanted. A line may break anywhere, even inside one."""
    unbroken = re.sub(r"[\s\u00ad\u2060]", "", unicodedata.normalize("NFKC", printed))
    return [word for word, times in Counter(wanted).items() if unbroken.count(word) < times]


def listed(lost: list[str]) -> str:
    return some_of([f"'{word}'" for word in lost], ", ", 3)
