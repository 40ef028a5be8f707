"""What makes printing quick changes nothing on the page."""

import io
import os
import subprocess
import sys
from functools import partial
from itertools import chain
from unittest.mock import Mock

import pypdf
import pypdfium2
import pytest

import qgen
from qgen.exam.exam_file import read_exam
from qgen.exam.paper import draw_paper
from qgen.exam.record import new_record
from qgen.figures.canvas import Canvas, Pen
from qgen.figures.svg import to_svg
from qgen.render.html.documents import DOCUMENTS, paper_html
from qgen.render.html.templates import Templates, in_type_size
from qgen.render.pdf import fitting, weasyprint_press
from qgen.render.pdf.browser.running import keeping_browser, running_browser
from qgen.render.pdf.browser.tab import Tab
from qgen.render.pdf.engines import printing_with
from qgen.render.pdf.page_marks import with_region_links
from qgen.render.pdf.press import Press
from qgen.render.pdf.weasyprint_internals import drawn_images
from qgen.render.pdf.weasyprint_internals.worked_parts import placed_lines
from qgen.store.record_file import read_record
from qgen.tables.student import Student
from tests.render.pdf.engines import needs_browser
from tests.support import answers_file, exam_file, read_rows, roster_file

WORDS = "The same words, which break at other places in another type or on a shorter line. " * 3
STYLES = ["", "font-size: 9pt", "font-weight: bold", "font-style: italic", "width: 6cm", "letter-spacing: 1pt"]
STYLES += ["word-spacing: 3pt", "white-space: nowrap", "text-align: justify", "text-decoration: underline"]
UNUSUAL = ["<ol><li>One<ul><li>Two</ul></ol>", '<p dir="rtl">Right</p>', '<p>A<span style="float: footnote">B</span>']
SHORTCUTS = ("remember_line_breaks", "use_fewer_defaults", "remember_styles")
needs_shortcuts = pytest.mark.skipif(
    not (weasyprint_press.load_weasyprint() and weasyprint_press.has_shortcuts()),
    reason="the shortcuts are not used with this version of WeasyPrint",
)


@pytest.fixture(scope="module")
def documents(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exam")
    exam = exam_file(folder, ["oc-settlement", "soil-formation"])
    record = read_record(qgen.build(exam, copies=2, out=folder / "out", pdf=False).folder)
    own = [DOCUMENTS[kind](Templates(), record, [paper]) for paper in record.papers for kind in ("paper", "scheme")]
    return [*own, "".join(f'<p style="{style}">{WORDS}</p>' for style in STYLES), *UNUSUAL]


@needs_shortcuts
def test_what_is_remembered_and_fewer_default_styles(documents, monkeypatch):
    shortcuts = {name: Mock(wraps=getattr(weasyprint_press, name)) for name in SHORTCUTS}
    for name, shortcut in shortcuts.items():
        monkeypatch.setattr(weasyprint_press, name, shortcut)
    quick = list(map(Press(Templates()).pdf, documents))
    for name, shortcut in shortcuts.items():
        assert shortcut.called, f"{name} was not used, so plain printing would be compared with itself"
        monkeypatch.setattr(weasyprint_press, name, lambda *_: None)
    assert list(map(Press(Templates()).pdf, documents)) == quick


@needs_shortcuts
def test_the_quick_lookups_change_nothing(tmp_path, monkeypatch):
    folder = qgen.build(exam_file(tmp_path, ["oc-settlement"]), copies=1, out=tmp_path / "out", pdf=False).folder
    record, templates = read_record(folder), Templates()
    html = DOCUMENTS["paper"](templates, record, record.papers)
    html += '<p style="margin-inline-start: 3cm; inline-size: 2cm; text-decoration: underline">A <i>b</i> &amp; c</p>'
    quick = Press(templates).pdf(html)
    monkeypatch.setattr("qgen.render.pdf.weasyprint_internals.less_work._initial_values", lambda _: {})
    monkeypatch.setattr("tinyhtml5.inputstream.characters_until_regex", {})
    assert Press(templates).pdf(html) == quick


@needs_shortcuts
def test_a_build_leaves_no_fonts_in_the_temporary_folder(tmp_path):
    (temporary := tmp_path / "temporary").mkdir()
    build = [
        "build",
        exam_file(tmp_path, ["soil-formation"]),
        "--copies",
        "4",
        "--jobs",
        "2",
        "--out",
        tmp_path / "out",
    ]
    subprocess.run([sys.executable, "-m", "qgen", *build], env={**os.environ, "TMPDIR": str(temporary)}, check=True)
    assert not list(temporary.iterdir())


def pixels(pdf, scale=1):
    with pypdfium2.PdfDocument(pdf) as document:
        return [page.render(scale, grayscale=True).to_pil().tobytes() for page in document]


@needs_shortcuts
def test_a_parts_working_as_one_picture_is_where_the_stylesheet_would_put_each_line(documents, monkeypatch):
    scheme, placed = documents[1], Mock(wraps=drawn_images.placed_lines)
    monkeypatch.setattr(drawn_images, "placed_lines", placed)
    joined = pixels(Press(Templates()).pdf(scheme))
    assert placed.call_count >= 4
    monkeypatch.setattr(drawn_images, "placed_lines", lambda _: [])
    for page, plain in zip(joined, pixels(Press(Templates()).pdf(scheme)), strict=True):
        assert max(abs(one - other) for one, other in zip(page, plain, strict=True)) < 16


def links_and_bookmarks(pdf):
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    links = [link.get_object() for page in reader.pages for link in page.annotations or ()]
    with pypdfium2.PdfDocument(pdf) as document:
        marks = [(mark.get_title(), mark.get_dest().get_index(), mark.get_dest()) for mark in document.get_toc()]
        bookmarks = [(title, page, place.get_view()[1][1]) for title, page, place in marks]
    return [(link["/A"]["/URI"], *link["/Rect"]) for link in links], bookmarks


@needs_shortcuts
@pytest.mark.parametrize("kind", [0, 1], ids=["paper", "scheme"])
def test_stencils_look_as_their_elements_do_and_keep_their_links_and_bookmarks(documents, kind):
    html = documents[kind].replace('data-region="name"', "")  # that gives a link for each thing inside it
    html = with_region_links(html).replace("(b)</span>", '<a href="https://example.org">(b)</a></span>')
    press = Press(Templates())
    plain, _, stencilled = (press.pdf(html) for _ in range(3))
    assert stencilled != plain
    links, bookmarks = links_and_bookmarks(plain)
    assert len(links) >= 2 and len(bookmarks) >= 3
    for kept, own in zip(chain(*links_and_bookmarks(stencilled)), links + bookmarks, strict=True):
        assert kept == pytest.approx(own, abs=0.001)
    for page, other in zip(pixels(stencilled), pixels(plain), strict=True):
        assert max(abs(one - two) for one, two in zip(page, other, strict=True)) < 16


@needs_shortcuts
def test_a_heading_that_a_template_decorates_is_the_same_on_every_paper(documents):
    html = documents[0].replace("</head>", "<style>h2 { padding: 2mm; border: solid }</style></head>")
    press = Press(Templates())
    first, _, third = (press.pdf(html) for _ in range(3))
    for page, other in zip(pixels(first), pixels(third), strict=True):
        assert max(abs(one - two) for one, two in zip(page, other, strict=True)) < 16


@needs_shortcuts
def test_a_rule_in_a_users_template_reaches_the_lines_of_working(documents, tmp_path):
    press = Press(Templates(tmp_path))
    unshaded = documents[1].replace("</head>", "<style>.key { background: none }</style></head>")
    assert pixels(press.pdf(documents[1]))[0].count(0xE8) > 5 * pixels(press.pdf(unshaded))[0].count(0xE8)


@pytest.mark.parametrize(
    ("lines", "count"),
    [("x = 1", 20), ("x = 1", 40), ("x" * 150, 1), ("বাংলা", 1)],
    ids=["short", "too tall", "too wide", "in another font"],
)
def test_only_working_that_fits_a_page_as_it_is_becomes_one_picture(lines, count):
    assert len(placed_lines(f'<div class="line quick">{lines}</div>' * count)) == (20 if count == 20 else 0)


@pytest.mark.parametrize(
    ("lengths", "pages"),
    [([1.4], 1), ([1.5], 2), ([0.1, 0.6, 0.1, 0.6, 0.1, 0.6], 3), ([0, 0.45, 0.1, 0.45], 1), ([0, 0.45, 0.2, 0.45], 2)],
)
def test_the_fewest_pages_keep_each_drawing_whole_and_at_its_size(lengths, pages):
    """Text, at 0.7 of its length, and drawings take turns."""
    assert fitting._fewest_possible(lengths) == pages


@pytest.mark.parametrize(
    "engine", [pytest.param("weasyprint", marks=needs_shortcuts), pytest.param("browser", marks=needs_browser)]
)
def test_a_paper_whose_drawings_need_all_its_pages_is_laid_out_once(tmp_path, monkeypatch, engine):
    exam = read_exam(exam_file(tmp_path, ["borrow-pit-volume", "newmark-l-shape"]))
    record = new_record(exam, "", False, [draw_paper(exam, Student("S1"))])
    html_for = Mock(wraps=partial(paper_html, Templates(), record, record.papers))
    with printing_with(engine):
        press = Press(Templates())
        quick = fitting.fitted_pdf(press, html_for)
        assert html_for.call_count == 1
        monkeypatch.setattr(fitting, "_fewest_possible", lambda _: 1)
        assert pixels(fitting.fitted_pdf(press, html_for)) == pixels(quick)
    assert html_for.call_count > 2


@needs_browser
def test_a_document_written_over_another_prints_as_it_does_in_a_fresh_tab(documents):
    with keeping_browser():
        devtools, templates = running_browser().devtools, Templates()
        used = Tab(devtools)
        used.print('<div class="running" data-footer="Earlier"></div>Earlier', templates, ())
        large, margins = (
            in_type_size(documents[0], templates, 1.5),
            "<style>@page { margin-left: 5cm }</style><body>Narrow",
        )
        for html in [large, *documents[:2], margins, documents[0], f"<body>{UNUSUAL[0]}"]:
            fresh = Tab(devtools).print(html, templates, ())
            assert pixels(used.print(html, templates, ()).content) == pixels(fresh.content)


@needs_browser
@pytest.mark.parametrize("pen", [Pen(0.5, dash=(2.4, 0.8, 1.1)), Pen(0.8, dash=(0.01, 2.6))], ids=["dashes", "dots"])
def test_dashes_that_are_cut_for_a_browser_lie_where_its_own_would(pen):
    canvas = Canvas()
    canvas.lines([[(0, 0), (13.3, 7), (14, 7.2), (14, 30)], [(0, 40), (50, 40)]], pen)
    canvas.polygon([(20, 0), (47, 3), (31, 22)], pen, fill=0.8)
    svg = to_svg(canvas)
    with keeping_browser():
        tab = Tab(running_browser().devtools)
        cut, own = (tab.print(html, Templates(), ()).content for html in (svg, svg.replace('class="drawing"', "")))
    assert b" c\n" not in pypdf.PdfReader(io.BytesIO(cut)).pages[0].get_contents().get_data()
    assert max(abs(one - other) for one, other in zip(pixels(cut, 3)[0], pixels(own, 3)[0], strict=True)) < 64


@needs_browser
def test_a_used_tab_warns_of_each_document_that_has_a_fault():
    with keeping_browser():
        tab = Tab(running_browser().devtools)
        for _ in range(2):
            assert tab.print('<img src="lost.png">', Templates(), ()).refused == ["lost.png"]
            assert len(tab.print('<body><img src="data:image/png;base64,AAAA">', Templates(), ()).refused) == 1
            assert tab.print("<body>\U0010fff0", Templates(), ()).missing == ["\U0010fff0"]


def test_the_feedback_is_the_same_when_its_formulas_are_typeset_while_the_class_is_marked(tmp_path):
    exam, roster = exam_file(tmp_path, ["oc-settlement"]), roster_file(tmp_path, 80)
    out = qgen.build(exam, roster=roster, out=tmp_path / "out", pdf=False).folder
    answers = answers_file(tmp_path / "answers.csv", read_rows(out / "key.csv"))
    pages = []
    for jobs in (2, 1):
        results = qgen.grade(out, answers, out=tmp_path / f"jobs-{jobs}", jobs=jobs).folder
        pages.append({path.name: path.read_bytes() for path in (results / "feedback").iterdir()})
    assert len(pages[0]) == 80
    assert pages[0] == pages[1]
