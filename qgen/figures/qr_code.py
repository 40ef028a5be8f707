"""A QR code as a drawing."""

from itertools import groupby

from qgen.figures.canvas import Canvas, Shape, rectangle

_SIDE = 22.0
_SMALLEST_MODULE = 0.45


def qr_code(text: str) -> Canvas:
    import segno

    matrix = segno.make_qr(text, error="m").matrix
    module = max(_SIDE / len(matrix), _SMALLEST_MODULE)
    bars = []
    for y, row in enumerate(matrix):
        x = 0
        for is_dark, stretch in groupby(row):
            start, x = x, x + len(list(stretch))
            if is_dark:
                bars.append(tuple(rectangle(start * module, y * module, x * module, (y + 1) * module)))
    return Canvas([Shape(tuple(bars), None, fill=0, closed=True)])
