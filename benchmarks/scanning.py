"""Measures `qgen scan` on real handwriting, written into real papers that are then damaged in simulation.

    python benchmarks/scanning.py HANDWRITING [--credit TEXT] [--quick] [--pages 2000]

HANDWRITING is a folder of pictures of answer boxes at 200 dpi, with labels.csv: file,text,source. The second word of
`source` names the writer; with no `source`, every box counts as held out. A label that cannot say whether a point was
written gives both texts, as in `18014|18.014`. With --pages, it measures only the time and memory for so many pages.
"""

import argparse
import csv
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import cycle, islice
from pathlib import Path

import cv2
import numpy as np
import pypdfium2

import qgen
from qgen.desk.scan_screens import BOXES_TO_A_SCREEN
from qgen.grading.question import mark_question
from qgen.marking.rules import USUAL_RULES
from qgen.model.variant import Key
from qgen.resources import EXAMPLES
from qgen.scanning.acceptance import VERY_CLEAR, readings_to_confirm
from qgen.scanning.pictures import cut_out, jpeg, printed_page
from qgen.scanning.sheets import Reading
from qgen.simulation.ink import crossed_out, write_on
from qgen.simulation.scanner import copier_pdf, photographed, scanned
from qgen.solver.tolerance import Band
from qgen.store.layout_files import read_layouts
from qgen.store.record_file import read_record
from qgen.store.scans import read_scans

CREDIT = "CROHME 2011-2016, CC BY-NC-SA 3.0"
BOXES_TO_A_PAPER, SPOILT, BLANK = 20, 100, 30
PLAIN = """title: Any number
topic: test
params: {x: {value: 1}}
steps: {y: x * 1}
text: It is {{ x }}.
parts:
"""
PART = "  - {ask: Find it., answer: y}\n"


@dataclass(frozen=True)
class Written:
    file: Path
    texts: list[str]
    is_held_out: bool
    spoilt: str = ""
    """It is `struck` for a line through all of it, and `corrected` for one digit struck out or written over."""


def handwriting(folder):
    """The reader was tuned on the writers whose name has an even hash."""

    def is_held_out(source):
        return not source or hashlib.sha256(source.split()[1].split(":")[-1].encode()).digest()[0] % 2 == 1

    with (folder / "labels.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    return [Written(folder / row["file"], row["text"].split("|"), is_held_out(row.get("source"))) for row in rows]


def corrected(writing, random):
    """With a slash, a bar or a cross on one digit, or with another of the writer's digits on top of it."""
    is_ink = (writing < (int(writing.min()) + 255) / 2).astype(np.uint8)
    pieces = cv2.connectedComponentsWithStats(is_ink)[2][1:, :4]
    digits = random.permutation(pieces[pieces[:, 3] > 0.65 * pieces[:, 3].max()])
    (left, top, width, height), kind = digits[0], random.integers(4 if len(digits) > 1 else 3)
    middle, writing = np.array([left + width / 2, top + height / 2]), writing.copy()
    if kind == 3:
        x, y, across, down = digits[1]
        other = np.full_like(writing, 255)
        other[:, x : x + across] = writing[:, x : x + across]
        shift = np.round((x + across / 2, y + down / 2) - middle)
        return np.minimum(writing, cut_out(other, *shift, *writing.shape[::-1]))
    for rise in ([-1], [0], [-1, 1])[kind]:
        reach = np.array([max(width / 2, height / 4) + height / 10, 0.55 * height * rise])
        ends = (middle + [-reach, reach] + random.uniform(-0.1, 0.1, (2, 2)) * height).round().astype(np.int32)
        cv2.polylines(writing, [ends], False, int(writing.min()), 2, cv2.LINE_AA)
    return writing


def build(work, name, exam, students):
    (work / "class.csv").write_text("student_id\n" + "".join(f"S{number:03}\n" for number in range(students)))
    return qgen.build(exam, roster=work / "class.csv", out=work / name, pdf=name == "printed").folder


def plain_exam(work, parts):
    (work / f"plain-{parts}.yaml").write_text(PLAIN + PART * parts)
    (work / f"exam-{parts}.yaml").write_text(f"title: Plain\nseed: benchmark\nquestions: [plain-{parts}.yaml]\n")
    return work / f"exam-{parts}.yaml"


def filled_pages(built, inks, places):
    """Yields each page. `places` learns what went into each box, and `None` is a box that was left blank."""
    random, waiting = np.random.default_rng(1), iter(inks)
    for layout in read_layouts(built, read_record(built)).values():
        pdf = (built / f"papers/{layout.paper_id}.pdf").read_bytes()
        for number in range(1, len(layout.sizes) + 1):
            page = printed_page(pdf, number)
            for box in (box for box in layout.regions if box.page == number and box.is_box and not box.role):
                if ink := places.setdefault((layout.paper_id, box.item), next(waiting, None)):
                    writing = cv2.imread(str(ink.file), cv2.IMREAD_GRAYSCALE)[3:-3, 3:-3]  # without its own frame
                    if ink.spoilt:
                        writing = (crossed_out if ink.spoilt == "struck" else corrected)(writing, random)
                    write_on(page, writing, box.x + random.uniform(0.5, 10), box.y + 5 + random.uniform(-0.5, 0.5))
            yield (layout.token, number), page


def run_scan(folder, files):
    """Seconds of CPU, and the peak of memory in MB."""
    command = [sys.executable, "-m", "qgen", "scan", str(folder), *map(str, files), "--jobs", "1"]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    usage = os.wait4(process.pid, 0)[2]
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def value_of(text):
    """None for a word."""
    digits, _, power = text.replace(",", ".").replace("x10^", "^").partition("^")
    if text[0].isalpha():
        return None
    return Decimal(1 if text.startswith("10^") else digits).scaleb(int(power or 0))


def near_misses(text):
    """Keys for which this writing is wrong, but would be right after one small misreading."""
    texts = [text[1:] if text[0] == "-" else f"-{text}", text.replace(".", ""), text.replace("^-", "^")]
    digits = [at for at, character in enumerate(text.partition("x")[0]) if character.isdigit() and "^" not in text[:3]]
    for at in digits:
        texts += [text[:at] + other + text[at + 1 :] for other in "0123456789"]
    value = value_of(text)
    return {value * 10, value / 10, *(value_of(other) for other in texts if not other.startswith("-10^"))} - {value}


def with_key(question, value):
    """The question with this key, to within 1%."""
    band = Band(value, value - abs(value) / 100, value + abs(value) / 100)
    values = {"x": float(value), "y": float(value)}
    return replace(question, variant=replace(question.variant, values=values, keys=(Key(str(value), band),)))


def is_right(question, text):
    return mark_question(question, {"Q1a": text}, USUAL_RULES)[0].marks == question.total


def is_accepted(question, reading):
    marks = mark_question(question, {"Q1a": reading.text}, USUAL_RULES)
    return not readings_to_confirm(marks, {"Q1a": reading}, None, accepts_wrong=False)


def tally(question, pairs):
    """`pairs` has what was written in each box, and its reading."""
    count = Counter()
    for ink, reading in pairs:
        if ink is None:
            count.update(blank=1, blank_accepted=not reading.doubt and not reading.text)
            continue
        as_read = reading.text.replace(",", ".")
        written = next((text for text in ink.texts if text.count(".") == as_read.count(".")), ink.texts[0])
        text = written.replace(",", ".")
        value, is_exact = value_of(text), as_read == text
        if ink.spoilt:  # the key is whatever it is read as
            passes = bool(as_read) and not reading.doubt
            passes = passes and is_accepted(with_key(question, value_of(as_read.split()[0])), reading)
            count.update({ink.spoilt: 1, f"{ink.spoilt}_passed": passes})
            continue
        is_trusted = reading.confidence >= VERY_CLEAR and not reading.doubt
        count.update(boxes=1, exact=is_exact, trusted=is_trusted, trusted_wrongly=is_trusted and not is_exact)
        if value is None:
            continue
        own = with_key(question, value)
        is_unseen = is_accepted(own, reading)
        count.update(right=1, right_unseen=is_unseen, failed_unseen=is_unseen and not is_right(own, reading.text))
        count.update(
            characters=len(text),
            misread=not is_exact,
            runner_up=not is_exact and reading.runner_up.replace(",", ".") == text,
        )
        for other in (with_key(question, key) for key in near_misses(text) if abs(key - value) > abs(key) / 20):
            count.update(wrong=1, wrong_passed=is_accepted(other, reading) and not is_right(other, written))
    return count


def report(name, count):
    for label, part, whole in (
        ("read exactly", "exact", "boxes"),
        ("right answers that need no look", "right_unseen", "right"),
        ("wrong answers that pass", "wrong_passed", "wrong"),
        ("right answers that fail unseen", "failed_unseen", "right"),
        ("struck answers that pass", "struck_passed", "struck"),
        ("corrected digits that pass", "corrected_passed", "corrected"),
        ("misread, but the runner-up is it", "runner_up", "misread"),
        ("blanks accepted", "blank_accepted", "blank"),
        ("trusted with --accept-wrong", "trusted", "boxes"),
        ("  of which misread", "trusted_wrongly", "trusted"),
    ):
        if count[whole]:
            print(f"  {name:<9} {label:<32} {count[part] / count[whole]:7.2%}  {count[part]} of {count[whole]}")


def report_key_presses(count, boxes=4200, share_right=0.75):
    """Enter for each screen; and for each misreading its key, the number and Enter."""
    length = count["characters"] / count["right"]
    looks = boxes * (1 - share_right * count["right_unseen"] / count["right"])
    corrections = boxes * count["misread"] / count["right"]
    presses = looks / BOXES_TO_A_SCREEN + corrections * (length + 2)
    print(f"  {boxes} boxes, {share_right:.0%} right: {looks:.0f} looks, {corrections:.0f} corrections, ", end="")
    print(f"{presses:.0f} key presses. Typing them all takes {boxes * (length + 1):.0f}.")


def measure(work, printed, inks, question, is_phone):
    folder, random = shutil.copytree(printed, work / f"phone-{is_phone}"), np.random.default_rng(2)
    places, identities = {}, []

    def damaged():
        for identity, page in filled_pages(printed, inks, places):
            identities.append(identity)
            yield photographed(page, random) if is_phone else scanned(page, random)

    files = []
    for number, content in enumerate(map(jpeg, damaged()) if is_phone else [copier_pdf(damaged())]):
        files.append(work / f"{number}.{'jpg' if is_phone else 'pdf'}")
        files[-1].write_bytes(content)
    seconds, memory = run_scan(folder, files)
    scans = read_scans(folder, read_record(folder))
    found = [(sheet.token, sheet.page) for sheet in scans.sheets.values()]
    right = sum(seen == true for seen, true in zip(found, identities, strict=True))
    print(
        f"{'Photographs' if is_phone else 'Grey scans at 200 dpi'}: {right} of {len(found)} pages identified, ", end=""
    )
    print(f"{len(found) - right - found.count(('', 0))} wrongly; {seconds / len(found):.2f} s a page; {memory:.0f} MB")
    readings = {
        (scans.layouts[sheet.token].paper_id, item): reading
        for sheet in scans.sheets.values()
        for item, reading in sheet.readings.items()
    }
    pairs = [(ink, readings.get(place, Reading("", 0, "Its page was lost."))) for place, ink in places.items()]
    held_out = tally(question, [(ink, reading) for ink, reading in pairs if ink and ink.is_held_out])
    everyone = held_out + tally(question, [(ink, reading) for ink, reading in pairs if not (ink and ink.is_held_out)])
    if everyone["boxes"] > held_out["boxes"]:
        report("all", everyone)
    report("held out", held_out)
    report_key_presses(everyone)


def measure_long_pile(work, printed, inks, pages):
    random = np.random.default_rng(2)
    (work / "few.pdf").write_bytes(copier_pdf(scanned(page, random) for _, page in filled_pages(printed, inks, {})))
    with pypdfium2.PdfDocument(work / "few.pdf") as few, pypdfium2.PdfDocument.new() as many:
        many.import_pages(few, list(islice(cycle(range(len(few))), pages)))
        many.save(work / "many.pdf")
    seconds, memory = run_scan(printed, [work / "many.pdf"])
    read = len(read_scans(printed, read_record(printed)).sheets)
    print(f"{read} pages: {seconds / read:.2f} s a page; {memory:.0f} MB")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("handwriting", type=Path)
    parser.add_argument("--credit", default=CREDIT, help="whose ink and labels they are")
    parser.add_argument("--quick", action="store_true", help="only scans, of a paper that is nearly all boxes")
    parser.add_argument("--pages", type=int)
    arguments = parser.parse_args()
    cv2.setNumThreads(0)
    inks = handwriting(arguments.handwriting)
    numeric = [ink for ink in inks if value_of(ink.texts[0]) is not None]
    some = numeric[:: max(1, len(numeric) // SPOILT)][:SPOILT]
    inks += [replace(ink, spoilt=spoilt) for spoilt in ("struck", "corrected") for ink in some]
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        exam = plain_exam(work, BOXES_TO_A_PAPER) if arguments.quick else EXAMPLES / "sample-test.yaml"
        printed = build(work, "printed", exam, -(-(len(inks) + BLANK) // BOXES_TO_A_PAPER))
        if arguments.pages:
            measure_long_pile(work, printed, inks, arguments.pages)
            return
        question = read_record(build(work, "plain", plain_exam(work, 1), 1)).papers[0].questions[0]
        for is_phone in (False,) if arguments.quick else (False, True):
            measure(work, printed, inks, question, is_phone)
    print(f"Ink and labels: {arguments.credit}. Damage is simulated, and no real scanner was used.")


if __name__ == "__main__":
    main()
