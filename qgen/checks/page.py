"""Prints a question, and reads the PDF back to see that all of it is inside the margins and in shape."""

import io
import math
import os
from collections.abc import Iterator, Sequence
from functools import cache

from qgen.authoring.figure import Image
from qgen.authoring.images import printable_image
from qgen.checks.wording import listed, longest, missing, paper_texts, words
from qgen.errors import QgenError
from qgen.exam.exam_form import Settings
from qgen.exam.paper import Paper
from qgen.exam.record import Record
from qgen.markup.lettering import has_glyph
from qgen.model.item import SetQuestion
from qgen.model.variant import Variant
from qgen.render.html.documents import paper_html
from qgen.render.html.markdown import text_html
from qgen.render.html.templates import Templates
from qgen.render.maths.typesetting import without_tags
from qgen.render.pdf.engines import working_engine
from qgen.render.pdf.press import Press
from qgen.resources import TEMPLATES
from qgen.tables.student import Student

_POINTS_PER_MM = 72 / 25.4
_MARGINS = (18, 17, 24, 14)
"""Left, bottom, right and top, in mm: a little outside the text of qgen's own stylesheet, on A4 and on Letter."""
_UNPRINTABLE = (4, 4, 4, 4)
"""A user's stylesheet has margins of its own, but no printer reaches the very edge."""
_SHAPE_TOLERANCE = 0.02
_PLAIN = Settings(title="Check", seed="1")


@cache
def _press(templates: Templates, digest: str, engine: str, process: int) -> Press:
    """Loading the fonts takes longer than printing a question, so a press is kept until its templates change.

    A forked worker needs its own, because the threads that serve the parent's fonts are not copied.
    """
    return Press(templates)


def printing_faults(
    variants: Sequence[Variant], templates: Templates, settings: Settings = _PLAIN
) -> Iterator[QgenError]:
    """What a paper would lose of these draws of one question. Only the longest is printed, however many there are."""
    variant = longest(variants)
    question = variant.question
    paper = Paper(Student("X"), (SetQuestion.alone(variant),))
    record = Record(settings, "", False, {question.id: question}, (paper,))
    pdf = _press(templates, templates.digest, working_engine(), os.getpid()).pdf(paper_html(templates, record, [paper]))
    has_own_style = templates.find("print.css") == TEMPLATES / "print.css"
    printed, shapes = _inside(pdf, _MARGINS if has_own_style else _UNPRINTABLE)
    for text in paper_texts(variant):
        # Other scripts are reshaped and reordered in a PDF, and cannot be read back letter by letter.
        html = text_html(text, variant.printable, inline=False)
        wanted = [word for word in words(without_tags(html, " ")) if all(map(has_glyph, word))]
        if lost := missing(wanted, printed):
            advice = "Shorten it, or give it places to break."
            yield QgenError(f"{listed(lost)} would not be printed inside the margins. {advice}", text.place)
    for figure in variant.every_figure:
        if isinstance(figure, Image) and figure.media_type != "image/svg+xml":
            own = _proportions(figure)
            if not any(math.isclose(shape, own, rel_tol=_SHAPE_TOLERANCE) for shape in shapes):
                cause = f"'{figure.name}' would be stretched, cut off or left out. Give it a smaller 'width'."
                yield QgenError(cause, figure.place)


def _proportions(figure: Image) -> float:
    from PIL import Image as Bitmap

    with Bitmap.open(io.BytesIO(printable_image(figure.data, figure.name)[0])) as bitmap:
        return bitmap.width / bitmap.height


def _inside(pdf: bytes, margins: tuple[int, int, int, int]) -> tuple[str, list[float]]:
    """The text inside the margins, and the width over the height of each bitmap that lies wholly there."""
    import pypdfium2

    text, shapes = "", []
    with pypdfium2.PdfDocument(pdf) as document:
        for page in document:
            left, bottom, right, top = (margin * _POINTS_PER_MM for margin in margins)
            right, top = page.get_width() - right, page.get_height() - top
            text += page.get_textpage().get_text_bounded(left, bottom, right, top)
            for image in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]):
                x0, y0, x1, y1 = image.get_bounds()
                if left <= x0 < x1 <= right and bottom <= y0 < y1 <= top:
                    shapes.append((x1 - x0) / (y1 - y0))
    return text, shapes
