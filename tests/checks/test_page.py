"""All of a question reaches the PDF, or the author is told the line."""

import io
import json
import re
import unicodedata
from collections import Counter
from html import unescape

import pypdfium2
import pytest
import yaml
from hypothesis import event, given, settings
from hypothesis import strategies as st
from PIL import Image

import qgen
from qgen.authoring.images import printable_image
from qgen.errors import QgenError
from qgen.exam.loading import load_question
from qgen.parts.choice import choices
from qgen.parts.choice.order import printed_order
from qgen.solver.draw import Dice
from tests.support import edited, exam_file, pdf_pages, read_rows, roster_file, write, write_rows

PART = "parts: [{ask: Say., choices: [wet, dry], answer: wet}]"


def question(folder, body, part=PART):
    return write(folder / "q.yaml", f"title: T\ntopic: t\n{body}\n{part}\n")


def build(folder, **options):
    return qgen.build(exam_file(folder), out=folder / "out", **({"copies": 1} | options))


def previewed(path):
    result = qgen.preview(path, out=path.with_suffix(".pdf"))
    assert not result.warnings
    return result.path


def test_values_are_bracketed_on_the_paper(tmp_path):
    body = "params: {a: {value: -3}, L: {value: 4, unit: m}}\ntext: '${{ a }}^2$, ${{ L }}^2$, $5 - {{ a }}$.'"
    assert "(−3)2,(4m)2,5−(−3)." in pdf_pages(previewed(question(tmp_path, body)))[0].replace(" ", "")


@pytest.mark.parametrize(
    "body",
    [
        r'text: "Take $\nu = 0.3$."',
        r'text: "Take $a \ne b$."',
        r'text: "Take $\Phi = 3$."',
        r'text: "Take $\Lambda$."',
        r'text: "Take $\xi$."',
        "text: Find the # of blows",
        "text: Half passes a\n  #200 sieve",
        "text: &c. are left out",
        "params: {P: {value: [1,500, 2,250]}}\ntext: 'Take {{ P }}.'",
        "params: {P: {value: [1,000,2,000]}}\ntext: 'Take {{ P }}.'",
        "text: It passes a # 200 sieve",
        r"text: '$\text{a} \nosuch$'",
        'text: "| a | b |\\n|---|---|\\n| 1 | 2 | 345 |"',
        'text: "~~~ 345\\nx\\n~~~"',
    ],
)
def test_text_that_would_be_lost_is_refused_with_its_line(tmp_path, body):
    (checked,) = qgen.check(question(tmp_path, body), draws=2)
    assert "q.yaml, line 3" in checked.failures[0]
    with pytest.raises(QgenError, match="line 3"):
        build(tmp_path, pdf=False)
    with pytest.raises(QgenError, match="line 3"):
        qgen.export_moodle(exam_file(tmp_path), variants=1, out=tmp_path / "quiz.xml")


def test_a_comma_in_a_choices_number_is_refused(tmp_path):
    path = question(tmp_path, "text: Say.", "parts: [{ask: Say., choices: [1,500 kPa, 20 kPa], answer: 20 kPa}]")
    with pytest.raises(QgenError, match="a comma ends a choice"):
        qgen.solve(path)


@pytest.mark.parametrize("choices", ["(1, 2), (3, 4)", "$f(a,b)$", "$x, y$", "clay (soft, grey, wet)"])
def test_a_comma_inside_a_choices_brackets_or_formula_is_refused(tmp_path, choices):
    path = question(tmp_path, "text: Say.", f"parts: [{{ask: Say., choices: [{choices}, none], answer: none}}]")
    with pytest.raises(QgenError, match=r"line 4: .*a comma ends an entry"):
        qgen.solve(path)


@pytest.mark.parametrize("choices", ["'(1, 2)', '(3, 4)'", "$5, $7", "5$, 7$", "a) one, b) two", "$x$, $y$"])
def test_whole_choices_and_a_list_without_spaces_are_not_refused(tmp_path, choices):
    body = "params: {P: {value: [100,200,300]}}\ntext: 'Take {{ P }}.'"
    path = question(tmp_path, body, f"parts: [{{ask: Say., choices: [{choices}, none], answer: none}}]")
    assert "100, 200, 300" in qgen.solve(path).text


@pytest.mark.parametrize("body", [r'text: "One.\nunder $\\nu$"', "text: Find it. # 2 marks, as last year"])
def test_a_new_line_and_a_comment_are_not_refused(tmp_path, body):
    assert qgen.solve(question(tmp_path, body)).parts[0].answer == "wet"


def test_a_record_with_text_now_refused_and_the_old_order_still_serves(tmp_path, monkeypatch):
    part = "parts: [{ask: Say., choices: [it is loose, it is dense, both A and B], answer: both A and B}]"
    path = question(tmp_path, "text: Take u.", part)
    with monkeypatch.context() as earlier:
        earlier.setattr(choices, "printed_order", lambda *_: (2, 0, 1))
        build(tmp_path, copies=None, roster=roster_file(tmp_path, 1), pdf=False)
    record = json.loads((tmp_path / "out/exam.json").read_text(encoding="utf-8"))
    source = record["questions"]["q"]["source"] = edited(path.read_text(), "Take u.", r'"Take $\nu$."')
    (tmp_path / "out/exam.json").write_text(json.dumps(record), encoding="utf-8")
    write(path, source + "# edited\n")
    assert qgen.rekey(tmp_path / "out", pdf=False).changes == ()
    late = build(tmp_path, copies=None, roster=roster_file(tmp_path, 2))
    assert late.new_papers == 1
    assert any("single quotes" in warning for warning in late.warnings)
    answers = write_rows(tmp_path / "a.csv", [["student_id", "Q1a"], ["S001", "A"], ["S002", "C"]])
    qgen.grade(tmp_path / "out", answers)
    assert [row["verdict"] for row in read_rows(tmp_path / "out/results/details.csv")] == ["correct", "correct"]


def order_of(tmp_path, choices):
    part = f"parts: [{{ask: Say., choices: {json.dumps(choices)}, answer: {json.dumps(choices[0])}}}]"
    read = load_question(question(tmp_path, "text: Say.", part)).parts[0]
    free = read.answer_type.pointers.free
    return {printed_order(len(choices), free, "a", Dice(str(seed), "", "q")) for seed in range(200)}


@pytest.mark.parametrize("last", ["both A and B", "A and B only", "(a) or (b)", "Options 1 and 2", "the first two"])
def test_choices_that_are_pointed_at_stay_as_written(tmp_path, last):
    assert order_of(tmp_path, ["it is a loose sand", "it is dense", last]) == {(0, 1, 2)}


def test_a_quiz_has_the_signs_and_the_letters_that_its_choices_need(tmp_path):
    part = "parts: [{ask: Say., choices: ['>12% fines', '- 5 kPa', both A and B], answer: both A and B}]"
    question(tmp_path, "text: It costs $5 or $7 for 2*3*4 m.", part)
    quiz = qgen.export_moodle(exam_file(tmp_path), variants=1, out=tmp_path / "quiz.xml").path.read_text("utf-8")
    text = unescape(unescape(unescape(quiz)))  # as XML, as a gap and as HTML
    assert "It costs $5 or $7 for 2*3*4 m." in text
    assert re.search(r"A\. >12% fines.*B\. - 5 kPa.*C\. both A and B", text)


@pytest.mark.parametrize("last", ["none of the above", "All of the above.", "*Neither* of the above is true"])
def test_the_above_stay_above(tmp_path, last):
    assert order_of(tmp_path, ["loose", "dense", last]) == {(0, 1, 2), (1, 0, 2)}


@pytest.mark.parametrize(
    "choices",
    [
        ["soil A", "soil B", "both A and B"],
        ["A", "B", "C"],
        ["loose", "dense", "none of these"],
        ["above the water table", "below it", "all the soil above the clay"],
    ],
)
def test_choices_that_are_sound_in_any_order_are_all_shuffled(tmp_path, choices):
    assert len(order_of(tmp_path, choices)) == 6


@pytest.mark.parametrize("columns", [16, 40])
def test_a_wide_table_keeps_every_reading(tmp_path, columns):
    readings = [f"{101 + 7 * index}.5" for index in range(columns)]
    body = f"text: |\n  | Deviator stress (kPa) | {' | '.join(readings)} |\n  |{'---|' * (columns + 1)}"
    with pypdfium2.PdfDocument(previewed(question(tmp_path, body))) as document:
        inside = document[0].get_textpage().get_text_bounded(right=(210 - 25) * 72 / 25.4)
    assert re.findall(r"\d{3}\.5", inside) == readings


def test_a_list_keeps_its_numbers(tmp_path):
    page = pdf_pages(previewed(question(tmp_path, "text: |\n  3. third\n  5. fifth")))[0]
    assert re.findall(r"\b\d\.", page) == ["3.", "5."]


def test_words_beyond_the_margin_are_refused(tmp_path):
    path = question(tmp_path, f"text: |\n  | {'w' * 90} | edge |\n  |---|---|\n  | {'m' * 90}9876 | 2 |")
    assert "inside the margins" in qgen.check(path, draws=1)[0].failures[0]
    with pytest.raises(QgenError, match=r"line 4.*inside the margins"):
        build(tmp_path)


def test_workers_can_print_after_their_parent_has(tmp_path):
    path = question(tmp_path, "text: Say.")
    assert qgen.check(path, draws=1)[0].passed
    write(other := tmp_path / "other.yaml", edited(path.read_text(), "text: Say.", "text: '***Say*** `it` ⌘.'"))
    assert all(checked.passed for checked in qgen.check(*[other] * 4, draws=1, jobs=2))


def test_check_runs_with_neither_pango_nor_a_browser(tmp_path, monkeypatch):
    monkeypatch.setattr("qgen.render.pdf.weasyprint_press.load_weasyprint", lambda: None)
    monkeypatch.setenv("QGEN_BROWSER", "no-such-browser")
    assert qgen.check(question(tmp_path, "text: Say."), draws=1)[0].passed


@pytest.mark.parametrize("text", ["| No |\n  |---|\n" + "  | 77 |\n" * 70, "77 is a long story.\n\n  " * 42])
def test_a_long_question_starts_on_the_first_page(tmp_path, text):
    pages = pdf_pages(previewed(question(tmp_path, f"text: |\n  {text}")))
    assert "Question 1" in pages[0]
    assert pages[0].count("77") > 20


def picture(path):
    with pypdfium2.PdfDocument(path) as document:
        (image,) = document[0].get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])
        left, bottom, right, top = image.get_bounds()
        page = document[0].render().to_pil().convert("L")
        return (right - left) / (top - bottom), page.getpixel(((left + right) / 2, page.height - (top + bottom) / 2))


@pytest.mark.parametrize(
    ("name", "mode", "colour"),
    [("a.png", "I;16", 32896), ("a.png", "LA", (128, 255)), ("a.jpg", "CMYK", (0, 0, 0, 127)), ("a.png", "L", 128)],
)
def test_a_tall_picture_keeps_its_grey_and_its_shape(tmp_path, name, mode, colour):
    Image.new(mode, (100, 400), colour).save(tmp_path / name)
    shape, grey = picture(previewed(question(tmp_path, f"text: See.\nfigure: {{image: {name}, width: 150 mm}}")))
    assert shape == pytest.approx(0.25, rel=0.01)
    assert grey == pytest.approx(128, abs=3)


def test_a_photograph_taken_sideways_is_turned():
    exif = Image.Exif()
    exif[0x0112] = 6
    Image.new("RGB", (40, 10)).save(photo := io.BytesIO(), "JPEG", exif=exif)
    assert Image.open(io.BytesIO(printable_image(photo.getvalue(), "a.jpg")[0])).size == (10, 40)


def test_an_svg_without_a_view_box_can_shrink():
    svg = b'<svg xmlns="http://www.w3.org/2000/svg" width="10in" height="72pt"/>'
    assert b'viewBox="0 0 960 96"' in printable_image(svg, "a.svg")[0]


def test_svg_text_that_cannot_print_is_refused(tmp_path):
    write(tmp_path / "a.svg", '<svg xmlns="http://www.w3.org/2000/svg"><foreignObject>Clay</foreignObject></svg>')
    assert "would not print" in qgen.check(question(tmp_path, "text: See.\nfigure: a.svg"), draws=1)[0].failures[0]


def test_a_stylesheet_that_stretches_a_picture_is_warned_of(tmp_path):
    Image.new("L", (100, 100)).save(tmp_path / "a.png")
    question(tmp_path, "text: See.\nfigure: a.png")
    write(tmp_path / "look/print.css", "figure img { width: 80mm; height: 20mm; }")
    assert any("stretched" in warning for warning in build(tmp_path, templates=tmp_path / "look").warnings)


@pytest.mark.parametrize(("length", "weight", "stress"), [("ft", "pcf", "psf"), ("m", "kN/m^3", "kPa")])
def test_a_diagram_is_in_the_questions_units(tmp_path, length, weight, stress):
    body = f"""params: {{H: {{value: 10, unit: {length}}}, g: {{value: 120, unit: {weight}}}}}
text: A wall.
figure:
  kind: retaining-wall
  layers: [{{thickness: H}}]
  pressures: [{{depth: 0 * H, earth: 0 * g * H}}, {{depth: H, earth: g * H / 3}}]"""
    scheme = pdf_pages(previewed(question(tmp_path, body)))[-1]
    assert f"Pressure ({stress})" in scheme
    assert "400" in scheme


def test_build_warns_of_a_key_that_the_printed_values_cannot_give(tmp_path):
    body = (
        "params: {p: {value: 33.33337}, q: {value: 33.33333}}\nsteps: {a: p*1, b: q*1, y: a-b}\ntext: '{{ a }} {{ b }}'"
    )
    question(tmp_path, body, "parts: [{ask: y, answer: y}]")
    warnings = " ".join(build(tmp_path, pdf=False).warnings)
    assert "outside the band" in warnings
    assert "prints 33.33, but the key is solved with more figures" in warnings


NUMBERS = st.integers(1, 999).map(str)
AWKWARD = [
    ">N%",
    "> N",
    "<N",
    "+ N",
    "- N",
    "N*N*N",
    "N**N",
    "$N",
    "($)",
    "#N",
    "# N",
    "N.",
    "N)",
    "a_N_b",
    "[N](N)",
]
AWKWARD += ["<b>N</b>", "N & N", "~N", "N^N", "c*", "(N)*(N)", "'N\"", "N: N", "![N]", "{N}", "sand", "σ′", "±N°", "@N"]
FORMULAS = ["$w=N%$", "$|x|<N$", "$a*b*N$", "$x>N$", "$y=N-N$"]


@st.composite
def phrases(draw):
    """Some text as it is typed, and as it should be read."""
    shapes = draw(st.lists(st.sampled_from(AWKWARD + FORMULAS), min_size=1, max_size=4))
    typed = [re.sub("N", lambda _: draw(NUMBERS), shape) for shape in shapes]
    read = (text.strip("$") if shape in FORMULAS else text for shape, text in zip(shapes, typed, strict=True))
    return " ".join(typed), " ".join(read)


def squeezed(text):
    return re.sub(r"[\s\u2060]", "", unicodedata.normalize("NFKC", text)).replace("−", "-").replace("∗", "*")


@settings(max_examples=25, derandomize=True, deadline=None, database=None)
@given(st.lists(phrases(), min_size=6, max_size=6, unique_by=lambda pair: pair[0]), st.lists(NUMBERS, max_size=30))
def test_any_text_is_printed_whole_or_refused(tmp_path_factory, texts, readings):
    prose, head, cell, ask, *choices = (typed for typed, _ in texts)
    row = "".join(f" {reading}.25 |" for reading in readings)
    table = f"| Name | {head} |{' x |' * len(readings)}\n|---|---|{'---|' * len(readings)}\n| Row | {cell} |{row}"
    part = {"ask": ask, "choices": choices, "answer": choices[0]}
    source = {"title": "T", "topic": "t", "text": f"Given {prose}\n\n{table}", "parts": [part]}
    folder = tmp_path_factory.mktemp("any")
    write(folder / "q.yaml", yaml.safe_dump(source))
    try:
        result = qgen.preview(folder / "q.yaml", out=folder / "q.pdf")
        refusal = " ".join(result.warnings)
    except QgenError as error:
        refusal = str(error)
    if refusal:
        event("refused")
        assert "q.yaml, line" in refusal
        return
    with pypdfium2.PdfDocument(result.path) as document:
        printed = squeezed(document[0].get_textpage().get_text_bounded(right=(210 - 24) * 72 / 25.4))
    wanted = Counter([*(squeezed(read) for _, read in texts), *(f"{reading}.25" for reading in readings)])
    assert not [text for text, times in wanted.items() if printed.count(text) < times], printed
