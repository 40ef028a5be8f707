"""Finds what a question's files say that would never reach a paper."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from qgen.authoring.figure import Image
from qgen.authoring.svg_values import filled, unfilled, without_geometry
from qgen.authoring.text import Text
from qgen.authoring.yaml_file import parse_yaml
from qgen.errors import QgenError
from qgen.model.question import Question


def misread_files(question: Question) -> Iterator[QgenError]:
    """What is lost from every draw: text that YAML changes, and lettering in an SVG file that cannot be printed."""
    yield from parse_yaml(question.source.text, question.source.file).misread
    yield from _unfilled_values(question)
    for figure in question.every_figure:
        if isinstance(figure, Image) and figure.media_type == "image/svg+xml" and _hides_text(fromstring(figure.data)):
            cause = f"'{figure.name}' has flowed or HTML text, which would not print."
            yield QgenError(f"{cause} Convert its text to paths, or save it as PNG.", figure.place)


def _unfilled_values(question: Question) -> Iterator[QgenError]:
    for figure in question.every_figure:
        if not isinstance(figure, Image) or figure.media_type != "image/svg+xml":
            continue
        data = without_geometry(figure.data, figure.geometry)
        if written := unfilled(filled(data, dict.fromkeys(figure.values, Text("", figure.place)), {})):
            cause = (
                "Only a param or a step can be filled in, typed whole in one style. An attribute may have an "
                "expression that gives a plain number, such as 200 * a / L or 20 * number(a, 'm')."
            )
            for part in question.parts:
                if part.answer and part.answer.name in re.findall(r"\w+", written):
                    cause = f"It is the answer to part ({part.letter}), so take it out."
            yield QgenError(f"'{figure.name}' would print {written} as it stands. {cause}", figure.place)


def _hides_text(node: Element) -> bool:
    tag = node.tag.rpartition("}")[2]
    if tag == "switch" and any(child.tag.rpartition("}")[2] in ("text", "image") for child in node):
        return False
    if tag in ("foreignObject", "flowRoot"):
        return bool("".join(node.itertext()).strip())
    return any(map(_hides_text, node))
