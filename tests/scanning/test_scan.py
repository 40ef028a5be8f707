"""From simulated scans to marks."""

import re

import cv2
import numpy as np
import openpyxl
import pypdf
import pytest
from PIL import Image

import qgen
from qgen.desk.app import desk_app
from qgen.desk.marking import Marking
from qgen.scanning import libraries
from qgen.scanning.pictures import pixels
from qgen.simulation.ink import handwritten, write_on
from qgen.simulation.scanner import photographed, scanned
from tests.render.pdf.engines import needs_browser
from tests.scanning.slabs import CARRIED_ON, RIGHT, SLAB, answers_in, build_slabs, pages_in, pages_of, pile
from tests.support import edited, exam_file, pdf_pages, read_rows, roster_file, run, write, write_rows

RANDOM = np.random.default_rng
ALL_RIGHT = {("S001", item): (answer, "accepted") for item, answer in RIGHT.items()}


def scan(built, *pages, name="pile.pdf", seed=1, **options):
    return qgen.scan(built, pile(built.parent / name, pages, seed), **options)


def totals(built):
    return [(grade.total, grade.status) for grade in qgen.grade(built).grades]


def confirm(built, student_id, item, answer):
    rows = read_rows(built / "scans/answers.csv")
    for row in rows:
        if (row["student_id"], row["item"]) == (student_id, item):
            row |= {"answer": answer, "status": "confirmed"}
    write_rows(built / "scans/answers.csv", [list(rows[0]), *(row.values() for row in rows)])


def place_of(built, item):
    row = next(row for row in read_rows(built / "boxes.csv") if row["item"] == item)
    return float(row["x"]), float(row["y"])


def test_only_right_and_blank_answers_are_accepted_and_the_rest_await_a_person(built):
    third = {"Q1a": "~29.6", "Q1c": "thin"}
    pages = [*pages_of(built, "S001", RIGHT), *pages_of(built, "S002", CARRIED_ON), *pages_of(built, "S003", third)]
    scanned = scan(built, *pages[::-1])
    answers = answers_in(built)
    assert answers.pop(("S003", "Q1a"))[1] == "to-confirm"
    assert answers == ALL_RIGHT | {
        ("S002", "Q1a"): ("47.3", "to-confirm"),
        ("S002", "Q1b"): ("89.9", "to-confirm"),
        ("S002", "Q1c"): ("thick", "accepted"),
        ("S003", "Q1b"): ("", "accepted"),
        ("S003", "Q1c"): ("thin", "to-confirm"),
    }
    assert (scanned.new_sheets, scanned.to_confirm, scanned.warnings) == (6, 4, ())
    assert all((built / "scans" / row["image"]).is_file() for row in read_rows(built / "scans/answers.csv"))
    assert [status for _, status in totals(built)] == ["graded", "review", "review"]

    confirm(built, "S002", "Q1a", "47.3")
    assert qgen.scan(built, built.parent / "pile.pdf").new_sheets == 0
    assert [answers_in(built)["S002", item][1] for item in ("Q1a", "Q1b")] == ["confirmed", "accepted"]
    assert [total for total, _ in totals(built)[:2]] == [10, 6]
    doubted = [row for row in read_rows(built / "results/review.csv") if "scan" in row["note"]]
    assert [(row["student_id"], row["item"]) for row in doubted] == [("S003", "Q1a"), ("S003", "Q1c")]


@needs_browser
def test_a_paper_that_the_browser_printed_is_read(tmp_path):
    built = build_slabs(tmp_path, roster=roster_file(tmp_path, 1), engine="browser")
    assert b"Skia" in (built / "schemes" / "S001.pdf").read_bytes()
    scan(built, *pages_of(built, "S001", RIGHT))
    assert answers_in(built) == ALL_RIGHT
    assert totals(built) == [(10, "graded")]


def test_what_a_person_confirmed_outlasts_a_new_scan_of_the_page(built):
    pages = pages_of(built, "S001", CARRIED_ON)
    scan(built, *pages)
    confirm(built, "S001", "Q1a", "41.3")
    scan(built, *pages, name="again.pdf", seed=2)
    assert answers_in(built)["S001", "Q1a"] == ("41.3", "confirmed")
    assert [status for *_, status in pages_in(built)] == ["read", "read", "repeated", "repeated"]


def test_an_accepted_answer_goes_to_a_person_once_a_rekey_makes_it_wrong(built):
    scan(built, *pages_of(built, "S001", RIGHT))
    write(built.parent / "slab.yaml", edited(SLAB, "A * H", "A * H / 7"))
    qgen.rekey(built, pdf=False)
    assert totals(built)[0][1] == "review"
    assert "accepted unseen" in (built / "results/review.csv").read_text(encoding="utf-8")


def test_a_copy_of_the_answers_in_a_workbook_still_awaits_confirmation(built, tmp_path):
    scan(built, *pages_of(built, "S001", {**RIGHT, "Q1c": "thin"}))
    rows, book = read_rows(built / "scans/answers.csv"), openpyxl.Workbook()
    for row in ([heading.title() for heading in rows[0]], *(list(row.values()) for row in rows)):
        book.active.append(row)
    book.save(tmp_path / "copy.xlsx")
    assert qgen.grade(built, tmp_path / "copy.xlsx").to_review == 1


def test_a_lecturer_may_accept_clear_wrong_answers_but_not_struck_ones(built):
    pages = [*pages_of(built, "S001", {**RIGHT, "Q1c": "thin"}), *pages_of(built, "S002", {**RIGHT, "Q1b": "~12"})]
    scan(built, *pages, accept_wrong=True)
    assert answers_in(built)["S001", "Q1c"] == ("thin", "accepted")
    assert [totals(built)[0], totals(built)[1][1]] == [(8, "graded"), "review"]


@pytest.mark.parametrize(
    ("across", "down"),
    [(-45, 5), (-60, -60), (10, 8.6), (52, 5)],
    ids=["beside the box", "only in the working", "over the bottom", "over the end"],
)
def test_writing_outside_its_box_goes_to_a_person(built, across, down):
    pages, (x, y) = pages_of(built, "S001", {}), place_of(built, "Q1a")
    write_on(pages[0], handwritten("29.6", RANDOM(1)), x + across, y + down)
    scan(built, *pages)
    assert [answers_in(built)["S001", item][1] for item in RIGHT] == ["to-confirm", "accepted", "accepted"]


def test_two_ticks_and_a_faint_pencil_go_to_a_person(built):
    first, second = pages_of(built, "S001", {"Q1c": "thick"})
    second = np.minimum(second, pages_of(built, "S001", {"Q1c": "thin"})[1])
    x, y = place_of(built, "Q1a")
    write_on(first, 255 - (255 - handwritten("12", RANDOM(1))) // 5, x + 5, y + 5)
    scan(built, first, second)
    assert [answers_in(built)["S001", item][1] for item in ("Q1a", "Q1c")] == ["to-confirm", "to-confirm"]


def test_no_page_is_dropped_in_silence(built, tmp_path):
    (tmp_path / "other").mkdir()
    other = build_slabs(tmp_path / "other", "working_space: 20 mm", roster=roster_file(tmp_path, 1))
    first, second = pages_of(built, "S001", RIGHT)
    blank, notes = np.full_like(first, 255), np.full_like(first, 255)
    write_on(notes, handwritten("3.14", RANDOM(1)), 50, 50)
    scanned = scan(built, first, first, notes, blank, pages_of(other, "S001", RIGHT)[0])
    listed = [("S001", "1", "read"), ("S001", "1", "repeated"), ("S001", "2", "missing"), *[("", "", "unknown")] * 3]
    assert pages_in(built) == listed
    for words in ("S001 page 2", "repeat a page", "have no code", "another exam", "S002; S003"):
        assert any(words in warning for warning in scanned.warnings), words
    assert totals(built) == [(4, "review"), (None, "absent"), (None, "absent")]
    scan(built, second, name="found.pdf")
    assert totals(built)[0] == (10, "graded")


def test_photographs_and_tiffs_are_read_any_way_up_and_with_a_corner_torn_off(built, tmp_path):
    first, second = pages_of(built, "S001", RIGHT)
    second[: pixels(18), : pixels(18)] = 255
    cv2.imwrite(str(tmp_path / "photo.jpg"), photographed(first, RANDOM(1)))
    sheets = [Image.fromarray(np.rot90(scanned(second, RANDOM(seed), dpi=300), seed)) for seed in (1, 2)]
    sheets[0].save(tmp_path / "scan.tif", save_all=True, append_images=sheets[1:])
    assert qgen.scan(built, tmp_path / "photo.jpg", tmp_path / "scan.tif").new_sheets == 3
    assert answers_in(built) == ALL_RIGHT


def test_poor_scans_are_warned_of_and_their_blanks_are_not_trusted(built, tmp_path):
    first, second = pages_of(built, "S001", {})
    Image.fromarray(scanned(first, RANDOM(1), dpi=110)).save(tmp_path / "coarse.pdf", resolution=110)
    Image.fromarray(scanned(second, RANDOM(1)) > 170).save(tmp_path / "fax.tif", compression="group4")
    warnings = " ".join(qgen.scan(built, tmp_path / "coarse.pdf", tmp_path / "fax.tif").warnings)
    assert "1 sheet(s) are too coarse" in warnings and "1 sheet(s) are in black and white" in warnings
    assert {status for _, status in answers_in(built).values()} == {"to-confirm"}


def test_bad_files_are_refused_and_the_others_are_read(built, tmp_path):
    good = pile(tmp_path / "good.pdf", pages_of(built, "S001", RIGHT))
    (tmp_path / "cut.pdf").write_bytes(good.read_bytes()[:900])
    (tmp_path / "empty.jpg").touch()
    locked = pypdf.PdfWriter(clone_from=good)
    locked.encrypt(user_password="a", owner_password="b", algorithm="AES-256")
    locked.write(tmp_path / "locked.pdf")
    Image.new("1", (9000, 9000)).save(tmp_path / "huge.png")
    causes = {"cut.pdf": "damaged", "empty.jpg": "damaged", "locked.pdf": "password", "huge.png": "70 million"}
    result = run("scan", built, *(tmp_path / name for name in (*causes, "gone.pdf")), good)
    for name, cause in {**causes, "gone.pdf": "Check the path"}.items():
        assert any(name in line and cause in line for line in result.output.splitlines()), name
    assert result.exit_code == 1 and answers_in(built) == ALL_RIGHT


def test_a_scan_that_is_cut_short_goes_on_where_it_stopped(built, tmp_path):
    def interrupt(task, done, total):
        raise KeyboardInterrupt

    path = pile(tmp_path / "pile.pdf", pages_of(built, "S001", RIGHT))
    with pytest.raises(KeyboardInterrupt):
        qgen.scan(built, path, progress=interrupt)
    with (built / "scans/sheets.jsonl").open("a") as file:
        file.write('\n{"id":"half a li')
    assert qgen.scan(built, path).new_sheets == 1
    assert answers_in(built) == ALL_RIGHT


def test_scans_of_replaced_papers_are_never_marked_against_the_new_ones(built):
    scan(built, *pages_of(built, "S001", RIGHT))
    write(built.parent / "slab.yaml", edited(SLAB, "4.7", "5.2"))
    qgen.build(built.parent / "test.yaml", roster=built.parent / "class.csv", out=built, force=True)
    with pytest.raises(qgen.QgenError, match="later build"):
        qgen.grade(built)
    assert "another build" in qgen.scan(built).warnings[0] and answers_in(built) == {}


def test_an_export_warns_that_its_marks_lack_a_later_scan(built):
    scan(built, *pages_of(built, "S001", RIGHT))
    qgen.grade(built)
    scan(built, *pages_of(built, "S002", RIGHT), name="late.pdf")
    assert any("New scans" in warning for warning in qgen.export_grades(built, "xlsx").warnings)


def test_feedback_shows_the_students_writing_and_their_script_comes_back_marked(built):
    scan(built, *pages_of(built, "S001", RIGHT))
    qgen.grade(built, pdf=True)
    assert (built / "results/feedback/S001.html").read_text(encoding="utf-8").count("data:image/jpeg") == 3
    assert len(pdf_pages(built / "results/feedback/S001.script.pdf")) == 2
    page = np.asarray(pypdf.PdfReader(built / "results/feedback/S001.script.pdf").pages[0].images[0].image, int)
    red_rows = np.flatnonzero((page[..., 0] - page[..., 1] > 100).any(axis=1)) * 297 / len(page)
    assert red_rows.min() < 12 and 0 < red_rows.max() - place_of(built, "Q1a")[1] < 10


def test_copies_of_a_version_are_told_apart_by_their_order_in_the_pile(tmp_path):
    built = build_slabs(tmp_path, versions=2)
    scripts = [pages_of(built, "A", RIGHT), pages_of(built, "A", CARRIED_ON)[:1], pages_of(built, "A", RIGHT, seed=2)]
    scan(built, *(page for pages in (*scripts, pages_of(built, "B", RIGHT)) for page in pages))
    grades = qgen.grade(built).grades
    assert [(grade.student_id, grade.status) for grade in grades] == [
        ("A-1", "graded"),
        ("A-2", "review"),
        ("A-3", "graded"),
        ("B-4", "graded"),
    ]

    desk = desk_app(Marking(built)).test_client()
    keys = re.findall('name="script" value="(.*?)"', desk.get("/names").text)
    form = {"script": keys, "was": [""] * 4, "name": [""] * 4}
    assert "another script" in desk.post("/names", data={**form, "id": ["7", "", "007", ""]}).json["error"]
    desk.post("/names", data={**form, "id": ["7", "8", "9", "10"]})
    assert [grade.student_id for grade in qgen.grade(built).grades] == ["7", "8", "9", "10"]


def test_answer_sheets_may_be_scanned_without_the_questions(tmp_path):
    built = build_slabs(tmp_path, "answer_sheet: true", roster=roster_file(tmp_path, 1))
    assert scan(built, pages_of(built, "S001", RIGHT)[-1]).warnings == ()
    assert totals(built) == [(10, "graded")]


def test_several_ticks_and_words_are_read_and_formulas_and_rubrics_are_left_to_a_person(tmp_path):
    parts = """
        title: Kinds
        topic: test
        text: A sand.
        parts:
          - {ask: Which are soils?, choices: [sand, steel, clay], answer: [sand, clay]}
          - {ask: Name the test., accept: [cone]}
          - {ask: Differentiate., formula: 2 * x, variables: {x: [1, 2]}}
          - {ask: Explain., rubric: [{point: Why, marks: 2}]}
    """
    write(tmp_path / "q.yaml", parts)
    built = qgen.build(exam_file(tmp_path), roster=roster_file(tmp_path, 1), out=tmp_path / "out").folder
    scan(built, *pages_of(built, "S001", {"Q1a": "sand, clay", "Q1b": "cone", "Q1c": "2x"}))
    assert totals(built) == [(3, "review")]
    assert [row["item"] for row in read_rows(built / "results/review.csv")] == ["Q1c", "Q1d"]


def test_it_says_what_to_install_or_that_the_papers_have_no_marks(tmp_path, monkeypatch):
    built = build_slabs(tmp_path, "scan_marks: false", copies=1)
    assert "page marks" in run("scan", built, "pile.pdf").output
    monkeypatch.setattr(libraries, "find_spec", lambda name: None)
    assert 'pip install ".[scan]"' in run("scan", built, "pile.pdf").output
