"""The tables that a question may ask to have printed at the end of the paper."""

from dataclasses import dataclass
from functools import cache

from markupsafe import Markup

from qgen.figures.lettering import Run
from qgen.figures.svg import to_svg
from qgen.figures.table import table
from qgen.soil.consolidation import time_factor
from qgen.soil.stress import corner_influence

CORNER_RATIOS = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.5, 3.0, 5.0)


@dataclass(frozen=True)
class ReferenceTable:
    title: str
    note: str
    """Markdown."""
    header: list[str]
    rows: list[list[str]]


def _corner_influence() -> ReferenceTable:
    return ReferenceTable(
        "Influence factor under a corner of a uniformly loaded rectangle",
        r"$\Delta\sigma_z = q\,I$, with $m = B/z$ and $n = L/z$, which may be swapped. Interpolate between entries.",
        ["m \\ n", *(f"{n:.1f}" for n in CORNER_RATIOS)],
        [[f"{m:.1f}", *(f"{corner_influence(m, n):.4f}" for n in CORNER_RATIOS)] for m in CORNER_RATIOS],
    )


def _time_factor() -> ReferenceTable:
    return ReferenceTable(
        "Time factor against average degree of consolidation",
        "$T_v$ for a uniform initial excess pore pressure. $U$, in per cent, is the row's number plus the column's.",
        ["U (%)", *map(str, range(10))],
        [[str(tens), *(f"{time_factor((tens + u) / 100):#.3g}" for u in range(10))] for tens in range(10, 100, 10)],
    )


TABLES = {"corner-influence": _corner_influence, "time-factor": _time_factor}


@cache
def drawn_table(name: str) -> tuple[ReferenceTable, Markup]:
    """A table, and its entries as SVG."""
    found = TABLES[name]()
    rows = enumerate([found.header, *found.rows])
    cells = [[(Run(cell, bold=not (row and column)),) for column, cell in enumerate(entries)] for row, entries in rows]
    return found, Markup(to_svg(table(cells, centred=True)))
