"""A canvas as SVG, at true scale."""

from functools import lru_cache
from html import escape
from itertools import chain

from qgen.figures.canvas import Canvas, Label, Shape
from qgen.markup.lettering import SCRIPT_SHIFT, SCRIPT_SIZE

_FONTS = "'qgen Serif','STIX Two Text','Times New Roman',serif"


def to_svg(canvas: Canvas) -> str:
    left, top, right, bottom = canvas.bounds
    width, height = _short(right - left), _short(bottom - top)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" width="{width}mm" height="{height}mm" '
        f'viewBox="{_short(left)} {_short(top)} {width} {height}" font-family="{_FONTS}" '
        'stroke-linecap="round" stroke-linejoin="round">'
        + "".join(_path(shape) for shape in [*canvas.shapes, *canvas.backings])
        + "".join(map(_text, canvas.labels))
        + "</svg>"
    )


def _short(length: float) -> str:
    return f"{length:.2f}".rstrip("0").rstrip(".")


def _colour(grey: float) -> str:
    return "#" + f"{round(255 * grey):02x}" * 3


def _template(points: int) -> str:
    return "M%.2f %.2f" + "L%.2f %.2f" * (points - 1)


@lru_cache(maxsize=1024)
def _path(shape: Shape) -> str:
    close = "Z" if shape.closed else ""
    data = "".join(_template(len(line)) % tuple(chain.from_iterable(line)) + close for line in shape.lines)
    style = f'fill="{"none" if shape.fill is None else _colour(shape.fill)}"'
    if pen := shape.pen:
        style += f' stroke="{_colour(pen.grey)}" stroke-width="{pen.width}"'
        if pen.dash:
            style += f' stroke-dasharray="{" ".join(map(str, pen.dash))}"'
    return f'<path d="{data}" {style}/>'


@lru_cache(maxsize=1024)
def _text(label: Label) -> str:
    spans, shift = [], 0.0
    for run in label.runs:
        style = ' font-style="italic"' * run.italic + ' font-weight="bold"' * run.bold
        if run.level:
            style += f' font-size="{_short(label.size * SCRIPT_SIZE)}"'
        if move := SCRIPT_SHIFT[run.level] - shift:
            style += f' dy="{_short(move * label.size)}"'
        shift = SCRIPT_SHIFT[run.level]
        text = escape(run.text).replace(" ", "\u00a0")
        spans.append((style, text))
    x, y = _short(label.x), _short(label.y)
    turn = f' transform="rotate(-90 {x} {y})"' if label.upwards else ""
    start = f'<text x="{x}" y="{y}" font-size="{label.size}"{turn}'
    if len(spans) == 1 and not shift:  # a table has hundreds of these, and a browser is slow with each element
        return f"{start}{spans[0][0]}>{spans[0][1]}</text>"
    return f"{start}>{''.join(f'<tspan{style}>{text}</tspan>' for style, text in spans)}</text>"
