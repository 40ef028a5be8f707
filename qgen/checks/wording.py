"""Sees that every word and value of a question's text is in the HTML that is made from it."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from html import unescape
from xml.etree.ElementTree import Element, fromstring

from qgen.errors import QgenError
from qgen.figures.lettering import mathml
from qgen.questions.dollars import CLOSE, OPEN, pieces
from qgen.questions.figure import Image
from qgen.questions.model import Question
from qgen.questions.text import Text, in_math, unmarked
from qgen.questions.variant import Variant
from qgen.questions.yaml_file import parse_yaml
from qgen.render.html.markdown import text_html

_WORD = re.compile(r"\d+(?:\.\d+)?|[^\W\d_]+")
_NOT_PRINTED = re.compile(r"^[ >]*\d+[.)](?=\s)|^```\w+$", re.MULTILINE)
"""A list's numbers, which the page supplies, and the name of a listing's language."""
_WORDS_IN_FORMULA = re.compile(rf"{OPEN}(.*?){CLOSE}|\\text\{{([^{{}}\\]*)\}}")


def misread_files(question: Question) -> Iterator[QgenError]:
    """What is lost from every draw: text that YAML changes, and lettering in an SVG file that cannot be printed."""
    yield from parse_yaml(question.source.text, question.source.file).misread
    for figure in question.figures:
        if isinstance(figure, Image) and figure.media_type == "image/svg+xml" and _hides_text(fromstring(figure.data)):
            cause = f"'{figure.name}' has flowed or HTML text, which would not print."
            yield QgenError(f"{cause} Convert its text to paths, or save it as PNG.", figure.place)


def _hides_text(node: Element) -> bool:
    tag = node.tag.rpartition("}")[2]
    if tag == "switch" and any(child.tag.rpartition("}")[2] in ("text", "image") for child in node):
        return False
    if tag in ("foreignObject", "flowRoot"):
        return bool("".join(node.itertext()).strip())
    return any(map(_hides_text, node))


def paper_texts(question: Question) -> list[Text]:
    """All the author's text that a student's paper has."""
    asked = (text for part in question.parts for text in (part.ask, *part.choices))
    return [question.text, *(figure.caption for figure in question.figures), *asked]


def lost_words(variant: Variant) -> Iterator[QgenError]:
    """One fault for each text, of the paper or of the scheme, that loses something to Markdown or LaTeX."""
    question = variant.question
    texts = [*paper_texts(question), *question.notes.values()]
    for part in question.parts:
        texts += [part.solution, *(point.text for point in part.rubric), *(method.feedback for method in part.methods)]
    for text in (text for text in texts if text.source):
        html = text_html(text, variant.printable)
        found = list(pieces(text.marked(variant.printable)))
        prose = _NOT_PRINTED.sub(" ", "".join(" " if piece.latex else piece.typed for piece in found))
        lost = missing(words(unescape(unmarked(prose))), html_text(html))
        for latex in (piece.latex for piece in found if piece.latex):
            typed = " ".join(unmarked(value or phrase) for value, phrase in _WORDS_IN_FORMULA.findall(latex))
            lost += missing(words(typed), "".join(mathml(in_math(latex)).itertext())) if typed else []
        if lost:
            hint = "Give every row of a table as many cells as its first." if "<table" in html else "Check its markup."
            yield QgenError(f"{listed(lost)} would not be printed. {hint}", text.place)


def html_text(html: str) -> str:
    return unescape(re.sub(r"<[^>]*>", " ", html))


def words(text: str) -> list[str]:
    """The runs of letters, and the numbers: `σ = 12.5 kPa` has σ, 12.5 and kPa."""
    return _WORD.findall(unicodedata.normalize("NFKC", text))


def missing(wanted: list[str], printed: str) -> list[str]:
    """The words that are printed less often than they are wanted. A line may break anywhere, even inside one."""
    unbroken = re.sub(r"[\s\u00ad\u2060]", "", unicodedata.normalize("NFKC", printed))
    return [word for word, times in Counter(wanted).items() if unbroken.count(word) < times]


def listed(lost: list[str]) -> str:
    return ", ".join(f"'{word}'" for word in lost[:3]) + (f" and {len(lost) - 3} more" if len(lost) > 3 else "")
