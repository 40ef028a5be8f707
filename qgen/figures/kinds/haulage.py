"""Earth on its way from borrow pits, by truck, to a fill."""

from dataclasses import dataclass

from qgen.figures.canvas import BOLD, DASHED, LINE, THIN, Canvas, label_width, rectangle
from qgen.figures.drafting import arrow, shade
from qgen.figures.registry import figure

_GAP = 5.0
_DEPTH = 9.0


@dataclass(frozen=True)
class Site:
    name: str
    data: str = ""
    """Lines of text under the name."""


@figure("haulage")
class Haulage:
    """Borrow pits, a truck and a fill in a row, each with its data below it. It is not to scale."""

    pits: tuple[Site, ...]
    fill: Site
    truck: Site | None = None

    def draw(self, solution: bool) -> Canvas:
        canvas = Canvas()
        sites = [(_pit, site) for site in self.pits] + [(_truck, self.truck), (_fill, self.fill)]
        least = 44.0 if len(sites) <= 3 else 34.0
        left, ground = 0.0, [0.0]
        for sketch, site in sites:
            width = max(least, label_width(site.data), label_width(site.name) * 1.1) if site else 16.0
            centre = left + width / 2
            if site is None:
                arrow(canvas, (centre - 7, -5), (centre + 7, -5))
            else:
                ground += sketch(canvas, centre, least / 2 - 3)
                canvas.label((centre, _DEPTH + 6), site.name, bold=True)
                for row, line in enumerate(site.data.splitlines()):
                    canvas.label((centre, _DEPTH + 10.8 + 4.4 * row), line)
            left += width + _GAP
        ground.append(left - _GAP)
        canvas.lines([[(a, 0), (b, 0)] for a, b in zip(ground[::2], ground[1::2], strict=True)], BOLD)
        return canvas


# Each sketch returns the ends of the gap that it makes in the ground line.


def _pit(canvas: Canvas, x: float, half: float) -> list[float]:
    cut = [(x - half + 3, 0), (x - half + 9, _DEPTH - 2), (x + half - 9, _DEPTH - 2), (x + half - 3, 0)]
    shade(
        canvas,
        [(x - half - 2, 0), *cut, (x + half + 2, 0), (x + half + 2, _DEPTH + 2), (x - half - 2, _DEPTH + 2)],
        "sand",
    )
    canvas.line(*cut, pen=BOLD)
    canvas.line(cut[0], cut[-1], pen=DASHED)
    return [cut[0][0], cut[-1][0]]


def _truck(canvas: Canvas, x: float, half: float) -> list[float]:
    heap = [(x - 10, -8.5), (x - 7, -11), (x - 3.5, -12), (x, -11), (x + 3, -8.5)]
    shade(canvas, heap, "sand")
    canvas.line(*heap, pen=THIN)
    canvas.polygon([(x - 11, -8.5), (x + 4, -8.5), (x + 4, -3.6), (x - 9.5, -3.6)], fill=0.85)
    canvas.polygon([(x + 4.8, -9), (x + 8.6, -9), (x + 11, -5.8), (x + 11, -2.6), (x + 4.8, -2.6)], fill=1)
    canvas.polygon([(x + 6, -8), (x + 8.1, -8), (x + 9.7, -5.9), (x + 6, -5.9)], THIN)
    canvas.polygon(rectangle(x - 9.5, -3.6, x + 4.8, -2.6), fill=0.3)
    for wheel in (-6.6, -2.4, 7.6):
        canvas.circle((x + wheel, -2), 1.8, LINE, fill=0.15)
        canvas.circle((x + wheel, -2), 0.7, None, fill=1)
    arrow(canvas, (x + 13, -6), (x + half + 5, -6))
    return []


def _fill(canvas: Canvas, x: float, half: float) -> list[float]:
    bank = [(x - half, 0), (x - half * 0.4, -11), (x + half * 0.4, -11), (x + half, 0)]
    shade(canvas, bank, "fill")
    canvas.line(*bank, pen=BOLD)
    return []
