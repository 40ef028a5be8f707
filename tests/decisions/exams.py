"""A paper of two pages whose marks can be worked out by hand, scans of it that need no ink, and a desk to click on.

Page 1 has Q1a, a sketch worth 3, and Q1b, whose key is 29.61. Page 2 has Q2a and Q2b, whose keys are 56.26 and 2458.
"""

import io
import json
import re
from html.parser import HTMLParser

from PIL import Image, ImageDraw

import qgen
from qgen.desk.app import desk_app
from qgen.desk.marking import Marking
from qgen.scanning.page_reading import ReadSheet
from qgen.scanning.sheets import Reading, Sheet
from tests.support import exam_file, read_rows, roster_file, write, write_rows

PIT = """
title: A pit
topic: earthworks
params: {B: {value: 4.7, unit: m}, L: {value: 6.3, unit: m}}
steps: {A: {expr: B * L, unit: m^2}}
text: A pit is {{ B }} by {{ L }}.
parts:
  - ask: Sketch it.
    rubric: [{point: Square, marks: 1}, {point: Labelled, marks: 2}]
  - {ask: Find its area., answer: A, marks: 4}
"""
SLAB = """
title: A slab
topic: stress
params: {B: {value: 4.7, unit: m}, L: {value: 6.3, unit: m}, H: {value: 1.9, unit: m}, q: {value: 83, unit: kPa}}
steps:
  A: {expr: B * L, unit: m^2}
  V: {expr: A * H, unit: m^3}
  P: {expr: A * q, unit: kN}
text: A slab is {{ B }} by {{ L }}, is {{ H }} thick, and carries {{ q }}.
parts:
  - {ask: Find its volume., answer: V, marks: 4}
  - {ask: Find its load., answer: P, marks: 4}
"""
RIGHT = {"Q1b": "29.6", "Q2a": "56.3", "Q2b": "2458"}
PAGE_OF = {"Q1a": 1, "Q1b": 1, "Q2a": 2, "Q2b": 2}
KINDS = ("named", "coded", "versions")


def build_exam(folder, kind):
    write(folder / "pit.yaml", PIT)
    write(folder / "slab.yaml", SLAB)
    whose = {"named": {"roster": roster_file(folder, 3)}, "coded": {"copies": 3}, "versions": {"versions": 2}}[kind]
    exam = exam_file(folder, ["pit.yaml", "slab.yaml"], "working_space: 20 mm")
    out = qgen.build(exam, out=folder / "out", **whose).folder
    places = {(row["item"].partition(":")[0], int(row["page"])) for row in read_rows(out / "boxes.csv")}
    assert places - {("name", 1)} == set(PAGE_OF.items())
    return out


class DescribedSheets:
    """Stands in for the reader of ink. A file lists what the reader would have found on each of its sheets."""

    def __init__(self, _, papers):
        self.tokens = {paper.layout.paper_id: token for token, paper in papers.items()}

    def __call__(self, task):
        path, number, sheet_id = task
        found = json.loads(path.read_bytes())[number - 1]
        readings = {item: _reading(box) for item, box in found["boxes"].items()}
        token = self.tokens.get(found["paper"], "")
        sheet = Sheet(sheet_id, path.name, number, "page" if token else "no-code", token, found["page"], readings)
        pictures = {sheet.picture_of(item): _picture((300, 60), one.text) for item, one in readings.items()}
        return [ReadSheet(sheet, {**pictures, sheet.picture: _picture((420, 594), str(found))})]

    @staticmethod
    def install(monkeypatch):
        monkeypatch.setattr("qgen.scanning.page_reading.SheetReader", DescribedSheets)
        monkeypatch.setattr("qgen.scanning.scanned_files.count_sheets", lambda path: len(json.loads(path.read_bytes())))


def _reading(box):
    """From its text, or from any of a reading's fields."""
    return Reading(box, 0.99) if isinstance(box, str) else Reading(**{"confidence": 0.99, **box})


def _picture(size, text):
    picture, out = Image.new("L", size, 255), io.BytesIO()
    ImageDraw.Draw(picture).text((10, 10), text)
    picture.save(out, "JPEG")
    return out.getvalue()


def page(paper, number, **boxes):
    """With right answers, but for `boxes`."""
    own = {item: text for item, text in (RIGHT | boxes).items() if PAGE_OF[item] == number}
    return {"paper": paper, "page": number, "boxes": own}


def pages(paper, **boxes):
    return [page(paper, number, **boxes) for number in (1, 2)]


EXTRA_SHEET = {"paper": "", "page": 0, "boxes": {}}


class Exam:
    def __init__(self, out):
        self.out, self.folder, self.results = out, out.parent, out / "results"
        self.papers = [paper["student_id"] for paper in json.loads((out / "exam.json").read_bytes())["papers"]]

    def file(self, name, sheets):
        """Its name is in its content, since qgen reads the same content only once."""
        return write(self.folder / name, json.dumps([{**sheet, "file": name} for sheet in sheets]))

    def scan(self, name, *sheets):
        return qgen.scan(self.out, self.file(name, sheets))

    def sheet(self, name, number=1):
        """Its id."""
        sheets = map(json.loads, (self.out / "scans/sheets.jsonl").read_text().split("\n")[1:])
        return next(sheet["id"] for sheet in sheets if (sheet["file"], sheet["number"]) == (name, number))

    def table(self, name, *rows):
        return write_rows(self.folder / name, rows)

    def grades(self, *answers, **options):
        """By the student's id: their marks, in the order of the items, and their status."""
        graded = qgen.grade(self.out, *answers, **options)
        return {grade.student_id: (*grade.marks.values(), grade.status) for grade in graded.grades}

    def row(self, table, student_id, item):
        rows = read_rows(self.results / table)
        return next((row for row in rows if (row["student_id"], row["item"]) == (student_id, item)), None)

    def edit(self, name, where, /, **cells):
        """Change the rows of a table that have the cells `where`. With no `cells`, delete them."""
        rows = read_rows(self.out / name)
        matches = [all(row[heading] == text for heading, text in where.items()) for row in rows]
        assert any(matches)
        kept = [
            row | cells if is_match else row
            for row, is_match in zip(rows, matches, strict=True)
            if cells or not is_match
        ]
        write_rows(self.out / name, [list(rows[0]), *(row.values() for row in kept)])


class Screen(HTMLParser):
    """A page's words and pictures, and its forms as a browser would send them."""

    def __init__(self, html):
        super().__init__()
        self.html, self.forms, self.text, self.pictures, self.undo = html, [], "", set(), ""
        self.feed(html)
        self.text = " ".join(self.text.split())

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.forms.append((given["action"], {}))
        elif tag == "input" and "name" in given and (given.get("type") != "checkbox" or "checked" in given):
            self.forms[-1][1].setdefault(given["name"], []).append(given.get("value") or "")
        elif tag == "img" and (found := re.match(r"scans/picture/([\w-]+)", given["src"])):
            self.pictures.add(found[1])
        self.undo = given.get("data-undo") or self.undo

    def handle_data(self, data):
        self.text += data


class Desk:
    def __init__(self, folder, marker=None, *answers):
        self.marking = Marking(folder, answers, marker=marker)
        self.client = desk_app(self.marking).test_client()

    def open(self, address):
        response = self.client.get(f"/{address}", follow_redirects=True)
        assert response.status_code == 200, response.text
        return Screen(response.text)

    def number(self, label):
        self.marking.refresh()
        return self.marking.queue.numbers[label]

    def card(self, label, item):
        return self.open(f"card/{self.number(label)}/{item}")

    def send(self, screen, action, having="", status=200, **fields):
        """The first form with this action and a field `having`. Returns the reply."""
        form = next(form for own, form in screen.forms if own == action and (not having or having in form))
        response = self.client.post(f"/{action}", data={**form, **fields})
        assert status in (None, response.status_code), response.json
        return response.json

    def give(self, label, item, marks="", **fields):
        return self.send(self.card(label, item), "marks", "comment", marks=marks, **fields)

    def type(self, label, item, text):
        return self.send(self.card(label, item), "reading", answer=text)

    def name(self, label, student_id, **fields):
        self.marking.refresh()
        screen = self.open(f"names?of={self.marking.handed_in(label).id.replace('#', '%23').replace('+', '%2B')}")
        return self.send(screen, "names", id=student_id, **fields)

    def place(self, sheet_id, label, page=""):
        """With no label, the sheet is set aside."""
        screen, action = self.open(f"scans/sheet/{sheet_id}"), f"scans/sheet/{sheet_id}"
        return self.send(screen, action, student=label, page=page) if label else self.send(screen, action, "aside")

    def begin(self, student_id, paper, name="", **fields):
        return self.send(self.open("type"), "sitter", student=student_id, name=name, version=paper, **fields)

    def undo(self):
        response = self.client.post("/undo", data={"decision": self.open("finish").undo})
        assert response.status_code == 200, response.json
        return response.json["said"]
