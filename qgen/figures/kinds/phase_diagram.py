"""The block diagram of a soil's air, water and solids, with blanks for the student to fill in."""

from dataclasses import dataclass
from typing import Literal

from qgen.figures.canvas import BOLD, THIN, Canvas, label_width, rectangle
from qgen.figures.drafting import dimension, shade
from qgen.figures.registry import SolutionText, figure

_HALF_WIDTH = 13.0
_BLANK = 20.0
_AIR, _WATER, _SOLIDS = 9.0, 12.0, 19.0


@dataclass(frozen=True)
class Amounts:
    title: str
    """The heading of this side, such as `Volume (cm³)`."""
    air: SolutionText = ""
    water: SolutionText = ""
    solids: SolutionText = ""
    voids: SolutionText = ""
    """The air and the water together."""
    total: SolutionText = ""


@figure("phase-diagram", in_scheme=True)
class PhaseDiagram:
    """Air, water and solids as one block, not to scale. Each amount is an empty box on the paper, and is filled in
    in the scheme. An amount that is left out has no box, and air or water with no amount is not drawn."""

    volumes: Amounts
    """The left side."""
    masses: Amounts
    """The right side: masses or weights."""

    def draw(self, solution: bool) -> Canvas:
        canvas = Canvas()
        water = _AIR if self.volumes.air or self.masses.air else 0.0
        solids = water + (_WATER if self.volumes.water or self.masses.water else 0.0)
        if not solids:
            raise ValueError("a phase diagram needs an amount of air or of water")
        base = solids + _SOLIDS
        shade(canvas, rectangle(-_HALF_WIDTH, water, _HALF_WIDTH, solids), "water")
        shade(canvas, rectangle(-_HALF_WIDTH, solids, _HALF_WIDTH, base), "sand")
        for name, top, bottom in (("Air", 0.0, water), ("Water", water, solids), ("Solids", solids, base)):
            if top < bottom:
                canvas.line((-_HALF_WIDTH, top), (_HALF_WIDTH, top))
                canvas.label((0, (top + bottom) / 2), name, backed=name == "Solids")
        canvas.polygon(rectangle(-_HALF_WIDTH, 0, _HALF_WIDTH, base), BOLD)
        _side(canvas, self.volumes, -1, (water, solids, base), solution)
        _side(canvas, self.masses, 1, (water, solids, base), solution)
        return canvas


def _side(canvas: Canvas, amounts: Amounts, side: Literal[-1, 1], levels: tuple[float, ...], solution: bool) -> None:
    water, solids, base = levels
    columns = [
        [(amounts.air, 0.0, water), (amounts.water, water, solids), (amounts.solids, solids, base)],
        [(amounts.voids, 0.0, solids)],
        [(amounts.total, 0.0, base)],
    ]
    reach = _HALF_WIDTH + 3
    for column in columns:
        entries = [entry for entry in column if entry[0]]
        if not entries:
            continue
        # A blank has one size whatever its answer is, so that its size is no hint.
        width = max(label_width(text) for text, _, _ in entries) if solution else _BLANK
        for text, top, bottom in entries:
            dimension(canvas, (side * reach, top), (side * reach, bottom), text if solution else "", side=side)
            if not solution:
                near, middle = reach + 1.8, (top + bottom) / 2
                canvas.polygon(rectangle(side * near, middle - 3.4, side * (near + width), middle + 3.4), THIN)
        reach += width + 4.5
    canvas.label((side * (_HALF_WIDTH + 2), -4), amounts.title, align="right" if side < 0 else "left", bold=True)
