"""Pages that waste nothing, and the first layout, which papers that are already printed keep."""

import shutil

import pytest

import qgen
from qgen.render.html.fit import leaves_place_of_working_unsaid
from tests.render.pdf.engines import ENGINES
from tests.render.pdf.test_page_marks import darkest, pictures
from tests.scanning.slabs import RIGHT, answers_in, build_slabs, pages_of, pile
from tests.support import DATA, exam_file, pdf_pages, read_rows, roster_file, write

FIRST = DATA / "first-layout"


def question(*parts, text="A slab is {{ B }} wide."):
    listed = "".join(f"  - {part}\n" for part in parts)
    values = "params: {B: {value: 4.7, unit: m}}\nsteps: {A: {expr: B * B, unit: m^2}}"
    return f"title: A slab\ntopic: stress\n{values}\ntext: |\n  {text}\nparts:\n{listed}"


def areas(count):
    """A question with this many short numerical parts."""
    steps = ", ".join(f"A{n}: {{expr: B * B * {n + 2}, unit: m^2}}" for n in range(count))
    parts = (f"{{ask: Find area {n}., answer: A{n}}}" for n in range(count))
    return question(*parts).replace("A: {expr: B * B, unit: m^2}", steps)


def built(folder, text, extra="", **options):
    write(folder / "q.yaml", text)
    out = qgen.build(
        exam_file(folder, extra=extra), roster=roster_file(folder, 1), out=folder / "out", **options
    ).folder
    return out / "papers/S001.pdf", {row["item"]: row for row in read_rows(out / "boxes.csv")}


def place_of_words(pdf, words):
    """The top of the words, their right end and their height, in mm, on the first page."""
    import pypdfium2

    with pypdfium2.PdfDocument(pdf) as document:
        text = document[0].get_textpage()
        text.count_rects(*text.search(words).get_next())
        _, bottom, right, top = text.get_rect(0)
        return [points * 25.4 / 72 for points in (document[0].get_height() - top, right, top - bottom)]


@pytest.mark.parametrize("engine", ENGINES)
def test_a_box_stands_beside_a_short_ask_and_beneath_a_long_one(tmp_path, engine):
    long = "Now find it again, " + "and take great care over it, " * 10 + "finally."
    text = question("{ask: Find its area., answer: A}", f"{{ask: '{long}', answer: P}}")
    pdf, boxes = built(tmp_path, text.replace("steps: {", "steps: {P: {expr: 4 * B, unit: m}, "), engine=engine)
    top, right, _ = place_of_words(pdf, "Find its area.")
    assert float(boxes["Q1a"]["y"]) < top < float(boxes["Q1a"]["y"]) + 6 and right < float(boxes["Q1a"]["x"])
    assert place_of_words(pdf, "finally.")[0] < float(boxes["Q1b"]["y"])
    for box in boxes.values():
        assert darkest(pictures(pdf)[0], box, 0.7)[1] == 255 and darkest(pictures(pdf)[0], box, 0)[0].max() < 160


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(("parts", "pages", "height"), [(16, 1, 10), (19, 1, 9), (24, 2, 10)])
def test_only_a_paper_that_just_spills_over_is_tightened(tmp_path, engine, parts, pages, height):
    """A page has about 220 mm for parts. Each takes 12.4 mm, or 11 mm when it is tightened."""
    pdf, boxes = built(tmp_path, areas(parts), engine=engine)
    assert len(pdf_pages(pdf)) == pages
    assert [float(box["height"]) for box in boxes.values()] == pytest.approx([height] * parts, abs=0.3)


@pytest.mark.parametrize("engine", ENGINES)
def test_the_last_box_is_not_left_alone_on_a_page(tmp_path, engine):
    """With 63 mm of room above each box, a page holds two parts under the heading, and not three."""
    _, boxes = built(tmp_path, areas(3), "working_space: 63 mm", engine=engine)
    assert [boxes[item]["page"] for item in ("Q1a", "Q1b", "Q1c")] == ["1", "2", "2"]


@pytest.mark.parametrize("engine", ENGINES)
def test_two_full_questions_take_one_sheet_and_each_stays_with_its_figure(tmp_path, engine):
    exam = exam_file(
        tmp_path, ["falling-head-test", "sheet-pile-piezometers"], "minutes: 30\ninstructions: Answer all."
    )
    out = qgen.build(exam, copies=2, out=tmp_path / "out", engine=engine).folder
    assert {(row["item"][:2], row["page"]) for row in read_rows(out / "boxes.csv")} == {
        ("na", "1"),
        ("Q1", "1"),
        ("Q2", "2"),
    }
    assert len(pdf_pages(out / "papers.pdf")) == 4


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(("wording", "page"), [("Use the table.", 1), ("Use the table at the end.", 2)])
def test_a_reference_table_uses_the_room_that_a_question_leaves(tmp_path, engine, wording, page):
    """Question 2 fills a page, with a figure of 150 mm and five parts. The table takes over 100 mm."""
    write(tmp_path / "q.yaml", areas(1).replace("wide.", f"wide. {wording}") + "tables: [corner-influence]")
    write(tmp_path / "tall.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="90mm" height="150mm"/>')
    write(tmp_path / "tall.yaml", areas(5) + "figure: tall.svg")
    out = qgen.build(exam_file(tmp_path, ["q.yaml", "tall.yaml"]), copies=1, out=tmp_path / "out", engine=engine).folder
    pages = pdf_pages(out / "papers.pdf")
    assert ["Influence factor" in text for text in pages] == [page == 1, page == 2]
    assert page == 2 or all(words in pages[1] for words in ("Question 2", "Q2a", "Q2e"))


def test_a_written_part_has_room_or_says_where_to_write(tmp_path):
    parts = [f"{{ask: Explain., rubric: [{{point: Why, marks: {marks}}}]}}" for marks in (2, 10)]
    pdf, boxes = built(tmp_path, question(*parts))
    assert float(boxes["Q1a:written"]["height"]) >= 25 and float(boxes["Q1b:written"]["height"]) < 8
    assert "Answer Q1b on a separate sheet" in pdf_pages(pdf)[0] and "Answer Q1a" not in pdf_pages(pdf)[0]


@pytest.mark.parametrize(
    ("extra", "words"), [("", "on a separate sheet"), ("working_space: 9 mm", "in the space under each part")]
)
def test_show_your_working_says_where(tmp_path, extra, words):
    pdf, _ = built(tmp_path, areas(1), f"instructions: Show all your work.\n{extra}")
    assert f"Do your working {words}" in pdf_pages(pdf)[0]


@pytest.mark.parametrize("said", ["Answer all questions.", "Show your working on the back of this sheet."])
def test_nothing_is_added_where_the_lecturer_has_said_where_or_asks_for_no_working(said):
    assert not leaves_place_of_working_unsaid([said])


def test_type_may_be_as_small_as_nine_points(tmp_path):
    small, usual = (built(tmp_path / size, areas(1), f"font_size: {size} pt")[0] for size in ("9", "11"))
    assert place_of_words(small, "slab")[2] / place_of_words(usual, "slab")[2] == pytest.approx(9 / 11, abs=0.02)
    with pytest.raises(qgen.QgenError, match="from 9 pt to 24 pt"):
        built(tmp_path, areas(1), "font_size: 8 pt")


def test_boxes_that_stand_close_together_are_read_and_writing_beside_one_is_noticed(tmp_path):
    from numpy.random import default_rng

    from qgen.simulation.ink import handwritten, write_on

    out = build_slabs(tmp_path, "", roster=roster_file(tmp_path, 3))
    pages = [pages_of(out, "S001", RIGHT), *(pages_of(out, id, RIGHT | {"Q1b": ""}) for id in ("S002", "S003"))]
    box = next(row for row in read_rows(out / "boxes.csv") if row["item"] == "Q1b")
    write_on(pages[2][0], handwritten("56.3", default_rng(1)), float(box["x"]) - 35, float(box["y"]) + 2)
    qgen.scan(out, pile(tmp_path / "pile.pdf", [page for (page,) in pages]))
    answers = answers_in(out)
    assert {item: answers["S001", item] for item in RIGHT} == {item: (RIGHT[item], "accepted") for item in RIGHT}
    assert (answers["S002", "Q1b"], answers["S003", "Q1b"]) == (("", "accepted"), ("", "to-confirm"))


def test_the_same_paper_has_the_same_boxes_however_many_were_printed_before_it(tmp_path):
    """From the third paper on, a part that they share is a stencil."""
    boxes = read_rows(build_slabs(tmp_path, "", roster=roster_file(tmp_path, 4)) / "boxes.csv")
    first, last = ([list(row.values())[1:] for row in boxes if row["student_id"] == id] for id in ("S001", "S004"))
    assert first == last and len(first) == 4


def test_a_class_that_an_earlier_release_built_keeps_its_boxes(tmp_path):
    (tmp_path / "out").mkdir()
    shutil.copy(FIRST / "exam.json", tmp_path / "out")
    out = qgen.build(FIRST / "exam.yaml", copies=2, out=tmp_path / "out").folder
    released, rows = read_rows(FIRST / "boxes.csv"), read_rows(out / "boxes.csv")
    assert rows[: len(released)] == released
    assert {row["width"] for row in rows[len(released) :] if row["item"] == "Q1a"} == {"58.0"}


@pytest.mark.parametrize("name", ["paper.html", "question.html", "print.css"])
def test_a_copy_of_an_earlier_releases_template_gives_the_first_layout(tmp_path, name):
    (tmp_path / "mine").mkdir()
    shutil.copy(FIRST / "templates" / name, tmp_path / "mine")
    pdf, boxes = built(tmp_path, areas(2), templates=tmp_path / "mine")
    assert boxes["Q1a"]["width"] == "58.0" and place_of_words(pdf, "Find area 0.")[0] + 3 < float(boxes["Q1a"]["y"])
