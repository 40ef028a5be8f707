"""WeasyPrint with its shortcuts, WeasyPrint without them, and a browser all print the same papers."""

import re
import threading
from collections import Counter
from http.server import BaseHTTPRequestHandler, HTTPServer

import pypdfium2
import pytest
import zxingcpp
from PIL import Image

import qgen
from qgen.figures.canvas import Canvas, rectangle
from qgen.figures.svg import to_svg
from qgen.render.html.templates import Templates
from qgen.render.pdf import weasyprint_press
from qgen.render.pdf.browser.running import keeping_browser
from qgen.render.pdf.engines import printing_with
from qgen.render.pdf.press import Press
from tests.render.pdf.engines import needs_browser, needs_pango
from tests.support import EMBANKMENT, ROOT, answers_file, exam_file, pdf_pages, read_rows, write, write_rows

POINTS_PER_MM = 72 / 25.4
pytestmark = [needs_pango, needs_browser]


@pytest.fixture(scope="module", autouse=True)
def one_browser():
    with keeping_browser():
        yield


@pytest.fixture(params=["plain", "browser"])
def engine(request, monkeypatch):
    if request.param == "browser":
        return "browser"
    monkeypatch.setattr(weasyprint_press.load_weasyprint(), "__version__", "99.0")
    for shortcut in ("Pictures", "Stencils", "speed_up_lookups", "remember_line_breaks", "compress_quickly"):
        monkeypatch.setattr(weasyprint_press, shortcut, None)
    return "weasyprint"


def printed(html, engine, templates=None):
    with printing_with(engine):
        press = Press(Templates(templates))
        return press.pdf(html), press.warnings


def build(folder, engine, questions=("q.yaml",), extra="", name="Sample Student", **options):
    write(folder / "q.yaml", EMBANKMENT)
    roster = write_rows(folder / "class.csv", [["student_id", "name"], ["S1", name]])
    return qgen.build(exam_file(folder, questions, extra), roster=roster, out=folder / "out", engine=engine, **options)


def picture(pdf, per_mm):
    with pypdfium2.PdfDocument(pdf) as document:
        return document[0].render(scale=per_mm / POINTS_PER_MM).to_pil().convert("RGB")


def letters(path):
    """Every character but the footers'. The engines may break a page or a line at different places."""
    text = re.sub(r"Test · [\w' ’]+ · Page \d+ of \d+", "", " ".join(pdf_pages(path)))
    return Counter(re.sub("[ \u2060]", "", text))


def whole_output(folder, engine):
    out = build(folder, engine, ["sheet-pile-stability", "newmark-l-shape", "soil-formation"]).folder
    qgen.grade(out, answers_file(folder / "a.csv", read_rows(out / "key.csv")), pdf=True, engine=engine)
    return [out / name for name in ("papers/S1.pdf", "schemes/S1.pdf", "marking-scheme.pdf", "results/feedback/S1.pdf")]


@pytest.fixture(scope="module")
def usual_output(tmp_path_factory):
    return whole_output(tmp_path_factory.mktemp("usual"), "weasyprint")


def test_the_text_is_the_same(usual_output, tmp_path, engine):
    output = whole_output(tmp_path, engine)
    for path, usual in zip(output, usual_output, strict=True):
        assert letters(usual).total() > 2000
        assert letters(path) == letters(usual), path
    assert len(pdf_pages(output[0])) == len(pdf_pages(usual_output[0]))
    with pypdfium2.PdfDocument(output[0]) as document:
        assert ("Skia" in document.get_metadata_value("Producer")) == (engine == "browser")


@pytest.mark.parametrize(("size", "points", "margin"), [("A4", (595, 842), 19), ("Letter", (612, 792), 21.9)])
def test_a_chart_is_at_true_scale_even_beside_a_line_that_is_too_wide(engine, size, points, margin):
    canvas = Canvas()
    canvas.polygon(rectangle(0, 0, 163, 100), pen=None, fill=0)
    wide = f'<p style="margin-top: 120mm; white-space: nowrap">{"wide " * 80}</p>'
    pdf, _ = printed(f'<html class="{size}"><figure>{to_svg(canvas)}</figure>{wide}', engine)
    with pypdfium2.PdfDocument(pdf) as document:
        assert (len(document), document.get_page_size(0)) == (1, pytest.approx(points, abs=0.5))
    ink = picture(pdf, 10).crop((0, 0, 2090, 2000)).convert("L").point(lambda grey: 255 * (grey < 150))
    left, top, right, bottom = ink.getbbox()
    assert (right - left, bottom - top) == pytest.approx((1630, 1000), abs=2)
    assert left == pytest.approx(10 * (margin + (166 - 163) / 2), abs=4)


def test_the_footer_the_marks_and_the_preference_for_actual_size(tmp_path, engine):
    write(tmp_path / "q.yaml", EMBANKMENT)
    exam = write(tmp_path / "test.yaml", "title: 'A \"B\" \\ <C>'\nseed: s\nworking_space: 3 cm\nquestions: [q.yaml]")
    roster = write_rows(tmp_path / "class.csv", [["student_id"], ["S1"]])
    out = qgen.build(exam, roster=roster, out=tmp_path / "out", engine=engine).folder
    pages = pdf_pages(out / "papers" / "S1.pdf")
    assert len(pages) > 1
    for number, page in enumerate(pages, 1):
        assert f'A "B" \\ <C> · S1 · Page {number} of {len(pages)}' in page
    assert "[10]" in pages[0]
    for name in ("papers.pdf", "papers/S1.pdf"):
        with pypdfium2.PdfDocument(out / name) as document:
            assert not pypdfium2.raw.FPDF_VIEWERREF_GetPrintScaling(document)


def test_an_answer_sheet_starts_a_sheet_of_its_own(engine):
    with printing_with(engine):
        press = Press(Templates())
        for before, expected in ((1, 3), (3, 5), (2, 3), (1, 3)):
            pages = '<p style="break-before: page">Question</p>' * before
            texts = pdf_pages(press.pdf(f'{pages}<section class="answer-sheet">Answers</section>'))
            assert (len(texts), "Answers" in texts[-1]) == (expected, True)


def test_a_pdf_from_either_engine_is_not_printed_again(tmp_path, engine):
    paper = build(tmp_path, engine).folder / "papers" / "S1.pdf"
    written = paper.stat().st_mtime_ns
    for later in ("browser", "weasyprint"):
        build(tmp_path, later)
        assert paper.stat().st_mtime_ns == written


def test_a_character_that_no_font_has_is_named_until_it_is_mended(tmp_path, engine):
    for _ in range(2):
        (warning,) = build(tmp_path, engine, name="Sample σé \U0010fff0").warnings
        assert all(words in warning for words in ("S1 Sample", "no font has", "U+10FFF0"))


def test_a_users_own_stylesheet_has_its_margins_and_running_header(tmp_path, engine):
    own = (ROOT / "templates" / "print.css").read_text(encoding="utf-8")
    page = "@page { size: A5; margin: 30mm; @top-left { content: string(footer) } }"
    write(tmp_path / "print.css", f"{own}\n{page}")
    pdf, _ = printed('<div class="running" data-footer="Head"></div><p>Body</p>', engine, tmp_path)
    with pypdfium2.PdfDocument(pdf) as document:
        assert document.get_page_size(0) == pytest.approx((419.5, 595.3), abs=0.5)
        text = document[0].get_textpage()
        for word, top in (("Head", 595), ("Body", 595 - 29 * POINTS_PER_MM)):
            assert text.get_text_bounded(29 * POINTS_PER_MM, top - 80, 42 * POINTS_PER_MM, top) == word


def test_only_the_templates_files_are_loaded_and_no_script_runs(tmp_path, engine):
    requests = []

    class Spy(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    (tmp_path / "mine").mkdir()
    Image.new("RGB", (90, 90), "blue").save(tmp_path / "mine" / "our crest.png")
    Image.new("RGB", (90, 90), "red").save(tmp_path / "outside.png")
    with HTTPServer(("127.0.0.1", 0), Spy) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        site = f"http://127.0.0.1:{server.server_port}"
        outside = [f"{site}/a.png", (tmp_path / "outside.png").as_uri(), "../outside.png", "..%2Foutside.png"]
        html = f'<meta http-equiv="refresh" content="0; url={site}/b"><link rel="stylesheet" href="{site}/c.css">'
        html += "".join(f'<img src="{address}">' for address in ("our crest.png", *outside))
        pdf, warnings = printed(html + "<script>document.write('Ran')</script>Text", engine, tmp_path / "mine")
        server.shutdown()
    colours = {colour for _, colour in picture(pdf, 2).getcolors(1 << 24)}
    assert (requests, (0, 0, 255) in colours, (255, 0, 0) in colours) == ([], True, False)
    assert ("Text" in pdf_pages(pdf)[0], "Ran" in pdf_pages(pdf)[0]) == (True, False)
    assert sum("something was left out" in warning for warning in warnings) == 5


def test_words_beyond_the_margin_are_refused(tmp_path, engine):
    table = f"text: |\n  | {'w' * 90} | edge |\n  |---|---|\n  | {'m' * 90}9876 | 2 |"
    write(
        tmp_path / "wide.yaml",
        f"title: Wide\ntopic: t\n{table}\nparts:\n  - {{ask: Discuss., marks: 1, rubric: [{{point: All, marks: 1}}]}}",
    )
    with pytest.raises(qgen.QgenError, match="inside the margins"):
        build(tmp_path, engine, ["wide.yaml"])


@pytest.mark.parametrize("extra", ["working_space: 1 cm", "page_size: Letter\nanswer_sheet: true"])
def test_each_row_of_boxes_csv_is_an_empty_frame_on_a_page_with_its_codes(tmp_path, engine, extra):
    out = build(tmp_path, engine, ["sheet-pile-stability", "q.yaml"], extra).folder
    with pypdfium2.PdfDocument(out / "papers" / "S1.pdf") as document:
        pages = [page.render(scale=10 / POINTS_PER_MM).to_pil().convert("L") for page in document]
    codes = [{code.text for code in zxingcpp.read_barcodes(page)} for page in pages]
    assert [len(own) for own in codes] == [1] * len(set.union(*codes))
    rows = [row for row in read_rows(out / "boxes.csv") if re.fullmatch(r"Q\d[a-z](:[A-Z])?", row["item"])]
    assert {row["item"][:3] for row in rows} == {row["item"] for row in read_rows(out / "key.csv")}
    for row in rows:
        x, y, width, height = (round(10 * float(row[name])) for name in ("x", "y", "width", "height"))
        around = pages[int(row["page"]) - 1].crop((x - 6, y - 6, x + width + 6, y + height + 6))
        ink = around.point(lambda grey: 255 * (grey < 200))
        assert ink.getbbox() == pytest.approx((6, 6, width + 6, height + 6), abs=3), row
        assert ink.crop((12, 12, width, height)).getbbox() is None, row
