"""The letterhead, one's own templates, corrections to the heading, and a student's large print or extra time."""

import json
import shutil

import pytest
from PIL import Image

import qgen
from tests.render.pdf.engines import ENGINES
from tests.render.pdf.test_compact_layout import place_of_words
from tests.render.pdf.test_print_options import picture
from tests.scanning.slabs import RIGHT, SLAB, answers_in, pages_of, pile
from tests.support import answers_file, edited, exam_file, pdf_pages, read_rows, roster_file, write, write_rows

OWN_HEADING = "<header><h1>OUR LETTERHEAD {{ exam.title }}</h1></header>"


def build(folder, extra="", students=1, title="Test", **options):
    write(folder / "slab.yaml", SLAB)
    exam = exam_file(folder, ["slab.yaml"], extra)
    write(exam, edited(exam.read_text(), "title: Test", f"title: {title}"))
    roster = roster_file(folder, students) if isinstance(students, int) else write_rows(folder / "class.csv", students)
    return qgen.build(exam, roster=roster, out=folder / "out", **options)


def front(folder, student="S001"):
    return pdf_pages(folder / f"out/papers/{student}.pdf")[0]


@pytest.mark.parametrize("engine", ENGINES)
def test_a_letterhead_spans_the_page_above_the_logo_and_a_late_student_has_it_from_the_record(tmp_path, engine):
    Image.new("RGB", (830, 100), "red").save(tmp_path / "banner.png")
    Image.new("RGB", (90, 90), "blue").save(tmp_path / "logo.png")
    build(tmp_path, "letterhead: banner.png\nlogo: logo.png", engine=engine)
    (tmp_path / "banner.png").unlink()
    build(tmp_path, "letterhead: banner.png\nlogo: logo.png", 2, engine=engine)
    page = picture(tmp_path / "out/papers/S002.pdf", 2)
    assert [page.getpixel((2 * x, 2 * y)) for x, y in ((21, 19), (183, 35), (25, 50))] == [(255, 0, 0)] * 2 + [
        (0, 0, 255)
    ]


def test_a_heading_of_ones_own_that_would_lose_the_letterhead_is_warned_of(tmp_path):
    Image.new("RGB", (830, 100), "red").save(tmp_path / "banner.png")
    write(tmp_path / "dept/heading.html", OWN_HEADING)
    (warning,) = build(tmp_path, "letterhead: banner.png\ntemplates: dept", pdf=False).warnings
    assert "heading.html does not print the letterhead" in warning


def test_each_line_of_an_institution_is_a_line_on_the_paper(tmp_path):
    build(tmp_path, "institution: |\n  Northern University\n  Civil <b>Engineering")
    tops = [place_of_words(tmp_path / "out/papers/S001.pdf", words)[0] for words in ("Northern", "Civil <b>")]
    assert tops[1] - tops[0] > 4


@pytest.mark.parametrize("by_option", [True, False])
def test_the_record_keeps_the_templates_for_a_late_student_and_for_feedback(tmp_path, by_option):
    write(tmp_path / "dept/heading.html", OWN_HEADING)
    write(tmp_path / "dept/feedback.html", "Our feedback for {{ student.id }}")
    extra = "" if by_option else "templates: dept"
    build(tmp_path, extra, templates=tmp_path / "dept" if by_option else None)
    first = (tmp_path / "out/papers/S001.pdf").read_bytes()
    shutil.rmtree(tmp_path / "dept")
    out = build(tmp_path, extra, 2).folder
    assert (out / "papers/S001.pdf").read_bytes() == first
    assert "OUR LETTERHEAD" in front(tmp_path) and "OUR LETTERHEAD" in front(tmp_path, "S002")
    qgen.grade(out, answers_file(tmp_path / "answers.csv", read_rows(out / "key.csv")))
    assert (out / "results/feedback/S002.html").read_text() == "Our feedback for S002"


def test_templates_can_be_edited_and_taken_off_and_a_fault_names_the_lecturers_file(tmp_path):
    with pytest.raises(qgen.QgenError, match=r"test.yaml, line 3: there is no folder 'dept'"):
        build(tmp_path, "templates: dept")
    write(tmp_path / "dept/heading.html", "<h1>\n{% if %}")
    with pytest.raises(qgen.QgenError, match=r"^dept.heading\.html, line 2"):
        build(tmp_path, "templates: dept")
    for heading in ("First try", "Second try"):
        write(tmp_path / "dept/heading.html", heading)
        build(tmp_path, "templates: dept")
        assert heading in front(tmp_path)
    build(tmp_path)
    assert "Second try" not in front(tmp_path)


def test_a_record_cannot_put_a_template_outside_its_folder(tmp_path):
    record = build(tmp_path, pdf=False).folder / "exam.json"
    record.write_text(json.dumps(json.loads(record.read_text()) | {"templates": {"../heading.html": ""}}))
    with pytest.raises(qgen.QgenError, match=r"exam\.json"):
        build(tmp_path, pdf=False)


def test_the_heading_is_corrected_without_force_and_a_copy_printed_before_still_scans(tmp_path):
    out = build(tmp_path, "minutes: 20\ndate: 1 May", 2, title="Tset").folder
    key, before = (out / "key.csv").read_bytes(), pages_of(out, "S001", RIGHT)
    corrected = "minutes: 25\ndate: 2 May\ninstructions: |\n  No phones.\n\n  No notes."
    twins, warning = build(tmp_path, corrected, 2).warnings
    assert "new title, date, minutes, instructions" in warning
    assert "Test Date: 2 May Time: 25 minutes" in front(tmp_path) and "No notes." in pdf_pages(out / "papers.pdf")[0]
    assert (out / "key.csv").read_bytes() == key and build(tmp_path, corrected, 2).warnings == (twins,)
    build(tmp_path, corrected, 2, title="Test One")
    qgen.scan(out, pile(tmp_path / "pile.pdf", [*before, *pages_of(out, "S002", RIGHT)]))
    assert answers_in(out) == {(id, item): (RIGHT[item], "accepted") for id in ("S001", "S002") for item in RIGHT}


def test_a_correction_does_not_let_another_change_through(tmp_path):
    build(tmp_path, "date: 1 May", pdf=False)
    before = (tmp_path / "out/exam.json").read_bytes()
    with pytest.raises(qgen.QgenError, match="shuffle has changed"):
        build(tmp_path, "date: 2 May\nshuffle: true", pdf=False)
    assert (tmp_path / "out/exam.json").read_bytes() == before


def test_a_new_date_on_coded_papers_that_were_sat_is_taken_for_another_class(tmp_path):
    write(tmp_path / "q.yaml", SLAB)
    for date in ("1 May 2027", "2 May 2027"):
        out = qgen.build(exam_file(tmp_path, extra=f"date: {date}"), copies=1, out=tmp_path / "out", pdf=False).folder
    code = read_rows(out / "key.csv")[0]["student_id"]
    qgen.grade(
        out, write_rows(tmp_path / "answers.csv", [["paper", "student_id", *RIGHT], [code, "S1", *RIGHT.values()]])
    )
    with pytest.raises(qgen.QgenError, match=r"sat on 2 May 2027.*qgen reuse"):
        qgen.build(exam_file(tmp_path, extra="date: 2 May 2028"), copies=1, out=out, pdf=False)


def test_large_print_and_extra_time_come_from_the_roster_and_outlast_one_without_them(tmp_path):
    rows = [["ID", "Large print", "Extra time"], ["S001", "", "no"], ["S002", "22 pt", "25%"], ["S003", "", "10 min"]]
    out = build(tmp_path, "minutes: 30", rows).folder
    build(tmp_path, "minutes: 30", 4)
    for student, minutes in {"S001": 30, "S002": 38, "S003": 40, "S004": 30}.items():
        assert f"Time: {minutes} minutes" in front(tmp_path, student)
    usual, large = (place_of_words(out / f"papers/{id}.pdf", "slab")[2] for id in ("S001", "S002"))
    assert large / usual == pytest.approx(2, abs=0.05)
    qgen.scan(out, pile(tmp_path / "pile.pdf", pages_of(out, "S002", RIGHT)))
    assert [grade.total for grade in qgen.grade(out).grades][1] == 10
    assert 'style="font-size: 200%"' in (out / "results/feedback/S002.html").read_text(encoding="utf-8")
    build(tmp_path, "minutes: 30", [rows[0], ["S002", "", ""]])
    assert "Time: 30 minutes" in front(tmp_path, "S002")


@pytest.mark.parametrize(
    ("heading", "cell", "kept"),
    [
        ("large_print", "Yes", {"font_size": "16 pt"}),
        ("Font size", "14", {"font_size": "14 pt"}),
        ("Extra time (%)", "25", {"extra_time": "25%"}),
        ("Extra time (minutes)", "25", {"extra_time": "25 min"}),
        ("extra_time", "+15 mins", {"extra_time": "15 min"}),
        ("Extra time", "25", None),
        ("Extra time", "yes", None),
        ("Extra time (%)", "0.25", None),
        ("Large print", "40 pt", None),
    ],
)
def test_a_cell_is_read_as_people_write_it_or_is_warned_of(tmp_path, heading, cell, kept):
    built = build(tmp_path, "minutes: 30", [["student_id", heading], ["S001", cell]], pdf=False)
    (paper,) = json.loads((built.folder / "exam.json").read_text(encoding="utf-8"))["papers"]
    assert {key: paper[key] for key in ("font_size", "extra_time") if key in paper} == (kept or {})
    assert [f"'{cell}' is not clear" in warning and "2" in warning for warning in built.warnings] == [True] * (not kept)
