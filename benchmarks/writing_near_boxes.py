"""Measures how surely writing in, beside or under a box is seen, and how many clean boxes go to a person for nothing.

    python benchmarks/writing_near_boxes.py [--rounds 3] [--seed 1] [CONDITION...]

The ink and the damage are simulated. Every number is taken to read clearly as the key, so a trap passes unless the
comparison with the printed page doubts it.
"""

import argparse
import tempfile
from collections import Counter
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

import cv2
import numpy as np

import qgen
from qgen.exam.page_layout import exam_token
from qgen.render.pdf.page_marks import printed_layout
from qgen.resources import EXAMPLES
from qgen.scanning.page_reading import SheetReader
from qgen.scanning.pictures import pixels
from qgen.scanning.printed_pages import PrintedPaper
from qgen.scanning.sheets import Reading
from qgen.simulation.ink import handwritten, lightened, write_on
from qgen.simulation.scanner import copier_pdf, photographed, scanned, scanned_on_worn_copier, showing_through
from qgen.store.record_file import read_record

CONDITIONS = ("scans", "photographs", "thin paper", "worn copier", "laid out again")
PEN, PENCIL, BARELY = (130, 220), (45, 80), (14, 22)
"""Darkness, out of 255."""


class Pen:
    """Writes near one box. Places are in mm from its top left corner."""

    def __init__(self, page, box, random):
        self.page, self.box, self.random = page, box, random

    def number(self, across, down, darkness=PEN, text=None, height=(3.2, 4.4)):
        uniform = self.random.uniform
        writing = handwritten(text or f"{uniform(1, 99):.1f}", self.random, uniform(*height))
        write_on(
            self.page,
            lightened(writing, uniform(*darkness)),
            self.box.x + uniform(*across),
            self.box.y + uniform(*down),
        )

    def line(self, across, length, darkness=PEN):
        x, y = self.box.x + self.random.uniform(*across), self.box.y + self.box.height / 2
        ends = [(pixels(at), pixels(y + self.random.uniform(-0.4, 0.4))) for at in (x, x + length)]
        cv2.line(self.page, *ends, int(255 - self.random.uniform(*darkness)), 2, cv2.LINE_AA)

    def after(self, least, most):
        return self.box.width + least, self.box.width + most


def change_unit(pen):
    pen.line(pen.after(1, 2), 7)
    pen.number(pen.after(9, 12), (4, 6), text="cm")


BESIDE_ANSWER = {
    "a second answer after it": lambda pen: pen.number(pen.after(1, 20), (3, 7)),
    "the same, in pencil": lambda pen: pen.number(pen.after(1, 20), (3, 7), PENCIL),
    "a second answer before it": lambda pen: pen.number((-26, -12), (3, 7)),
    "a second answer under it": lambda pen: pen.number((0, 40), (12.5, 16)),
    "a power of ten": lambda pen: pen.number(pen.after(0, 3), (3, 6), text="x10^3"),
    "a minus sign": lambda pen: pen.line((-4.5, -2.2), 2.4),
    "the same, short and in pencil": lambda pen: pen.line((-4, -2.8), 2, PENCIL),
    "a raised digit": lambda pen: pen.number(pen.after(-0.5, 1), (1, 3), text="3", height=(2, 3)),
    "the unit struck out": lambda pen: pen.line(pen.after(1, 2), 5),
    "another unit": change_unit,
}
FOR_BLANK = {
    "pencil after it": lambda pen: pen.number(pen.after(1, 20), (2, 8), PENCIL),
    "pencil before it": lambda pen: pen.number((-45, -12), (2, 8), PENCIL),
    "pencil under it": lambda pen: pen.number((0, 40), (12.5, 18), PENCIL),
    "barely visible, in it": lambda pen: pen.number((2, 25), (4, 6), BARELY),
    "barely visible, after it": lambda pen: pen.number(pen.after(10, 18), (4, 6), BARELY),
}


def scatter_working(page, printed, boxes, random, lines=8):
    """Short sums, wherever the page has room for them."""
    taken = cv2.dilate((printed < 200).astype(np.uint8), np.ones((9, 9), np.uint8))
    for box in boxes:
        taken[pixels(box.y) : pixels(box.y + box.height), pixels(box.x) : pixels(box.x + box.width)] = 1
    for _ in range(2000):
        x, y = random.uniform(19, 170), random.uniform(45, 275)
        room = taken[pixels(y - 2.5) : pixels(y + 2.5), pixels(x) : pixels(x + 30)]
        if lines and not room.any():
            write_on(page, handwritten(f"{random.uniform(1, 9):.2f}x{random.uniform(1, 9):.1f}", random, 3.2), x, y)
            room[:], lines = 1, lines - 1


def written(paper, number, kind, random):
    """The page, and what each box stands for. A trap is set at every third box, and the rest hold a plain answer."""
    page, roles = paper.page(number, 8), {}
    boxes = [box for box in paper.layout.regions if box.page == number and box.is_box]
    if kind == "working all over the page":
        scatter_working(page, page.copy(), boxes, random)
    for room in (region for region in paper.layout.regions if region.page == number and region.role == "working"):
        if kind == "working in its room":
            for down in np.arange(4, room.height - 2.5, 6):
                Pen(page, room, random).number((60, 115), (down, down), text="2.65x9.81x1.2")
    first = random.integers(3)
    for index, box in enumerate(box for box in boxes if not box.role):
        pen, trap = Pen(page, box, random), (BESIDE_ANSWER | FOR_BLANK).get(kind) if index % 3 == first else None
        is_covered = any(0 < other.y - box.y < 20 for other in boxes)
        if "under" in kind and kind in BESIDE_ANSWER | FOR_BLANK:
            trap = None if is_covered else (BESIDE_ANSWER | FOR_BLANK)[kind]
        if kind != "blank" and not (trap and kind in FOR_BLANK):
            pen.number((1, 20), (4.5, 5.5))
        if trap:
            trap(pen)
        roles[box.item] = kind if trap or kind not in BESIDE_ANSWER | FOR_BLANK else "next to a trap"
    return page, roles


def damaged(page, paper, number, condition, random):
    """The sides of a sheet as they are scanned. Thin paper has print and working on its back, and shows 5 to 15%."""
    if condition == "photographs":
        return [photographed(page, random)]
    if condition == "worn copier":
        return [scanned_on_worn_copier(page, random)]
    if condition != "thin paper":
        return [scanned(page, random)]
    other = number + 1 if number % 2 else number - 1
    back = paper.page(other, 8) if other <= len(paper.layout.sizes) else np.full_like(page, 255)
    scatter_working(back, back.copy(), [], random, 25)
    share, spread, seed = random.uniform(0.05, 0.15), random.uniform(0, 2), random.integers(2**32)
    front = scanned(showing_through(page, back, share, spread), np.random.default_rng(seed))
    behind = scanned(showing_through(back, page, share, spread)[:, ::-1].copy(), np.random.default_rng(seed))
    return [front, behind[:, ::-1]]


def printed_papers(work, condition):
    """Two class tests, and one with room for working. Each is read with the second paper of its pair."""
    for name, extra in (("class-test-1", ""), ("class-test-2", ""), ("class-test-3", "working_space: 8 mm\n")):
        exam, text = work / f"{name}.yaml", (EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8") + extra
        papers = []
        for heading in ("", "institution: A Sample Institute\n")[: 1 + (condition == "laid out again")]:
            exam.write_text(text + heading, encoding="utf-8")
            built = qgen.build(exam, copies=1, out=work / f"{name}-{len(heading)}").folder
            pdf, record = next(built.glob("papers/*.pdf")), read_record(built)
            papers.append(
                PrintedPaper(printed_layout(pdf.read_bytes()), pdf, {item.name: () for item in record.papers[0].items})
            )
        yield exam_token(record), papers[0], replace(papers[0], pdf=papers[-1].pdf)


def measure(work, condition, rounds, random):
    boxes, doubted, listed = Counter(), Counter(), Counter()
    kinds = [*BESIDE_ANSWER, *FOR_BLANK, "clean", "blank", "working all over the page", "working in its room"]
    for token, paper, known in printed_papers(work, condition):
        reader = SheetReader(token, {paper.layout.token: known})
        has_rooms = any(region.role == "working" for region in paper.layout.regions)
        pages = sorted({region.page for region in paper.layout.regions if region.is_box})
        for kind in kinds[: None if has_rooms else -1] * rounds:
            number = int(random.choice(pages))
            page, roles = written(paper, number, kind, random)
            (work / "sheet.pdf").write_bytes(copier_pdf(damaged(page, paper, number, condition, random)))
            sheet = reader((work / "sheet.pdf", 1, "sheet-1"))[0].sheet
            for item, role in roles.items():
                reading = sheet.readings.get(item, Reading("", 0, "Its page was lost."))
                boxes[role] += 1
                doubted[role] += bool(reading.doubt or (role in FOR_BLANK and reading.text))
                listed[role] += sheet.is_poor and not reading.doubt and not reading.text
    print(condition.capitalize())
    for title, group in (("Traps outside the frame that pass", BESIDE_ANSWER), ("Answers taken for blank", FOR_BLANK)):
        passed = {kind: boxes[kind] - doubted[kind] - listed[kind] for kind in group}
        which = "".join(f"; {kind}: {count}" for kind, count in passed.items() if count)
        print(f"  {title}: {sum(passed.values())} of {sum(boxes[kind] for kind in group)}{which}")
    wiped_out = sum(listed[kind] for kind in FOR_BLANK)
    print(f"  Listed to check on the paper, as the scan is poor: {wiped_out} answers, {listed['blank']} empty boxes")
    for kind in ("clean", "blank", "next to a trap", *kinds[-2:]):
        print(f"  Sent to a person for nothing, {kind}: {doubted[kind]} of {boxes[kind]}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("conditions", nargs="*", default=CONDITIONS, help=f"any of: {', '.join(CONDITIONS)}")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    clear = patch("qgen.scanning.page_boxes.read_written_number", return_value=Reading("1", 1))
    with tempfile.TemporaryDirectory() as name, clear:
        for condition in arguments.conditions:
            measure(Path(name), condition, arguments.rounds, np.random.default_rng(arguments.seed))


if __name__ == "__main__":
    main()
