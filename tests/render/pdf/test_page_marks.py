"""The codes and boxes that make a paper ready to be scanned, checked against pictures of its pages."""

import numpy as np
import pypdf
import pypdfium2
import pytest
import zxingcpp

import qgen
from qgen.resources import TEMPLATES
from qgen.store.layout_files import read_layouts
from qgen.store.record_file import read_record
from tests.render.pdf.engines import ENGINES
from tests.support import EMBANKMENT, edited, exam_file, read_rows, roster_file, write

PIXELS_PER_MM = 8
KINDS = """
    title: Kinds
    topic: test
    text: A sand.
    parts:
      - {ask: How is it packed?, choices: [loose, dense], answer: dense}
      - {ask: Differentiate., formula: 2 * x, variables: {x: [1, 2]}}
      - {ask: Explain., rubric: [{point: Why, marks: 2}]}
"""


def built(folder, students=1, extra="", **options):
    write(folder / "q.yaml", EMBANKMENT)
    write(folder / "kinds.yaml", KINDS)
    exam = exam_file(folder, ["q.yaml", "kinds.yaml"], extra)
    return qgen.build(exam, roster=roster_file(folder, students), out=folder / "out", **options).folder


def pictures(path):
    with pypdfium2.PdfDocument(path) as document:
        return [page.render(PIXELS_PER_MM * 25.4 / 72, grayscale=True).to_numpy().copy() for page in document]


def darkest(page, row, inset):
    """Down each side of the region and across its middle, when it is made smaller by `inset` mm."""
    x, y, width, height = (float(row[name]) for name in ("x", "y", "width", "height"))
    left, top, right, bottom = (
        round(mm * PIXELS_PER_MM) for mm in (x + inset, y + inset, x + width - inset, y + height - inset)
    )
    sides = [page[top + 2 : bottom - 2, at - 2 : at + 3].min(axis=1) for at in (left, right)]
    sides += [page[at - 2 : at + 3, left + 2 : right - 2].min(axis=0) for at in (top, bottom)]
    return np.concatenate(sides), page[top:bottom, left:right].min()


@pytest.mark.parametrize("extra", ["working_space: 9 mm", "answer_sheet: true\npage_size: Letter\nworking_space: 5 mm"])
def test_every_listed_box_is_where_it_is_printed_and_is_empty(tmp_path, extra):
    out = built(tmp_path, 4, extra)  # from the third paper on, the parts are stencils
    rows = [row for row in read_rows(out / "boxes.csv") if row["student_id"] == "S004"]
    pages = pictures(out / "papers/S004.pdf")
    items = {row["item"] for row in rows}
    assert {"Q1a", "Q1a:working", "Q2a:A", "Q2a:B", "Q2b", "Q2c:working", "Q2c:written"} <= items
    for row in rows:
        page = pages[int(row["page"]) - 1]
        if not row["item"].endswith(":written"):
            assert darkest(page, row, 0.7)[1] == 255, row
        if not row["item"].endswith((":written", ":working")):
            assert darkest(page, row, 0)[0].max() < 160, row
    for page in pypdf.PdfReader(out / "papers/S004.pdf").pages:  # it has no link, and every resource that it names
        assert not page.annotations
        kinds = {b"gs": "/ExtGState", b"Tf": "/Font", b"Do": "/XObject"}
        named = {(kinds[operator], names[0]) for names, operator in page.get_contents().operations if operator in kinds}
        assert {(kind, name) for kind, name in named if name not in page["/Resources"][kind]} == set()


def test_the_boxes_and_codes_are_measured_on_the_whole_sheet_where_a_stylesheet_adds_a_bleed(tmp_path):
    write(tmp_path / "look/print.css", (TEMPLATES / "print.css").read_text(encoding="utf-8") + "@page { bleed: 7mm }")
    out = built(tmp_path, templates=tmp_path / "look")
    row = next(row for row in read_rows(out / "boxes.csv") if row["item"] == "Q1a")
    page = pictures(out / "papers/S001.pdf")[0]
    assert darkest(page, row, 0)[0].max() < 160
    layout = next(iter(read_layouts(out, read_record(out)).values()))
    for x, y in layout.square_centres(1):
        assert page[round(y * PIXELS_PER_MM), round(x * PIXELS_PER_MM)] == 0


def test_each_page_has_its_own_code_twice_and_it_names_nobody(tmp_path):
    out = built(tmp_path, 2, "working_space: 30 mm")
    pages = [page for name in ("S001", "S002") for page in pictures(out / f"papers/{name}.pdf")]
    codes = [[code.text for code in zxingcpp.read_barcodes(page)] for page in pages]
    assert len(pages) > 2 and all(len(found) == 2 and found[0] == found[1] for found in codes)
    assert len({found[0] for found in codes}) == len(pages)
    assert not any("S00" in found[0] for found in codes)


def test_marks_can_be_left_out(tmp_path):
    out = built(tmp_path, extra="scan_marks: false")
    assert not zxingcpp.read_barcodes(pictures(out / "papers/S001.pdf")[0])
    assert not (out / "boxes.csv").exists()


def test_a_late_student_is_added_to_the_boxes_once_their_paper_is_printed(tmp_path):
    first = read_rows(built(tmp_path, 1) / "boxes.csv")
    assert read_rows(built(tmp_path, 2, pdf=False) / "boxes.csv") == first
    rows = read_rows(built(tmp_path, 2) / "boxes.csv")
    assert rows[: len(first)] == first and {row["student_id"] for row in rows[len(first) :]} == {"S002"}


def test_a_paper_that_is_laid_out_again_is_still_known_as_it_was_handed_out(tmp_path):
    out = built(tmp_path)
    write(tmp_path / "look/heading.html", "<h1>One</h1><h1>Two</h1><h1>Three</h1>")
    built(tmp_path, templates=tmp_path / "look")
    before, after = read_layouts(out, read_record(out)).values()
    assert before.regions[0].y != after.regions[0].y == float(read_rows(out / "boxes.csv")[0]["y"])


@pytest.mark.parametrize("engine", ENGINES)
def test_marks_change_nothing_else_on_a_paper(tmp_path, engine):
    """The pages share their fonts, and a template's own link is kept. Only the advice on crossing out is added."""
    write(tmp_path / "look/heading.html", '<a href="https://example.test/rules">Rules</a>')
    paper = (TEMPLATES / "paper.html").read_text(encoding="utf-8")
    write(tmp_path / "look/paper.html", edited(paper, "compact.says_how_to_correct", "false"))
    papers = []
    for name, extra in (("marked", ""), ("plain", "scan_marks: false")):
        out = built(tmp_path / name, extra=f"working_space: 30 mm\n{extra}", templates=tmp_path / "look", engine=engine)
        papers.append(out / "papers/S001.pdf")
    marked = pypdf.PdfReader(papers[0], strict=True)
    assert len(marked.pages) > 1 and marked.viewer_preferences.print_scaling == "/None"
    links = {link["/A"]["/URI"] for page in marked.pages for link in page.annotations or ()}
    assert links == {"https://example.test/rules"}
    inside_margins = np.s_[20 * PIXELS_PER_MM : -20 * PIXELS_PER_MM, 18 * PIXELS_PER_MM :]
    for with_marks, without in zip(*map(pictures, papers), strict=True):
        assert np.array_equal(with_marks[inside_margins], without[inside_margins])
