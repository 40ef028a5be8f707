"""Whatever is written in, beside or under a box is seen, by comparison with the page as it was printed."""

import shutil

import cv2
import numpy as np
import pytest
from PIL import Image

import qgen
from qgen.scanning.pictures import pixels
from qgen.simulation.ink import handwritten, lightened, write_on
from qgen.simulation.scanner import copier_pdf, photographed, scanned, showing_through
from tests.decisions.exams import Desk
from tests.scanning.slabs import RIGHT, answers_in, box_of, build_slabs, pages_in, pages_of, pile
from tests.support import edited, read_rows, roster_file, write

RANDOM = np.random.default_rng
PEN, PENCIL, BARELY = 200, 60, 14


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    """With no room for working, all three parts are on one page."""
    folder = tmp_path_factory.mktemp("printed")
    build_slabs(folder, "institution: A Sample Institute", roster=roster_file(folder, 1))
    return folder


def writing(text, across, down, darkest=PEN, height=4):
    """Places are in mm from the top left of a box, which is 50 by 10."""

    def add(page, box):
        write_on(page, lightened(handwritten(text, RANDOM(3), height), darkest), box.x + across, box.y + down)

    return add


def dash(start, end, darkest=PEN):
    def add(page, box):
        ends = [(pixels(box.x + across), pixels(box.y + 5)) for across in (start, end)]
        cv2.line(page, *ends, 255 - darkest, 2, cv2.LINE_AA)

    return add


def page_with(built, answers, item, *additions):
    (page,) = pages_of(built, "S001", answers)
    for add in additions:
        add(page, box_of(built, item))
    return page


def awaiting(built, *pages):
    qgen.scan(built, pile(built.parent / "pile.pdf", pages))
    return [item for (_, item), (_, status) in answers_in(built).items() if status != "accepted"]


def close_up(built, item):
    shown = next(row["image"] for row in read_rows(built / "scans/answers.csv") if row["item"] == item)
    return np.asarray(Image.open(built / "scans" / shown))


TRAPS = {
    "a second answer": [writing("62.5", 64, 5)],
    "one in pencil": [writing("62.5", 64, 5, PENCIL)],
    "one before it": [writing("62.5", -24, 5)],
    "one above it": [writing("62.5", 30, -3)],
    "a power of ten": [writing("x10^3", 50.5, 4)],
    "a raised digit": [writing("3", 50, 1, height=2.5)],
    "a minus sign": [dash(-3, -0.6)],
    "one that touches the frame": [dash(-2.4, 0)],
    "a short one in light pencil": [dash(-3, -1.2, PENCIL)],
    "the unit struck out": [dash(51.7, 56.2)],
    "and another written": [dash(51.5, 57), writing("cm", 59, 5)],
}


@pytest.mark.parametrize("trap", TRAPS)
def test_a_right_answer_with_writing_outside_its_frame_goes_to_a_person(built, trap):
    assert awaiting(built, page_with(built, RIGHT, "Q1a", *TRAPS[trap])) == ["Q1a"]


def test_the_picture_takes_in_all_of_the_writing(built):
    second = handwritten("62.5", RANDOM(3), 4)
    left, _, width, _ = cv2.boundingRect((second < 128).astype(np.uint8))
    assert awaiting(built, page_with(built, RIGHT, "Q1a", writing("62.5", 64, 5))) == ["Q1a"]
    assert close_up(built, "Q1a").shape[1] > pixels(64) + left + width
    assert close_up(built, "Q1b").shape[1] < pixels(60)


@pytest.mark.parametrize(
    ("across", "down", "darkest"),
    [(62, 5, PENCIL), (-35, 5, PENCIL), (20, -4, PENCIL), (5, 5, BARELY), (62, 5, BARELY)],
    ids=["pencil after it", "before it", "above it", "barely there", "barely there, after it"],
)
def test_faint_writing_is_not_taken_for_a_blank(built, across, down, darkest):
    page = page_with(built, {**RIGHT, "Q1a": ""}, "Q1a", writing("29.6", across, down, darkest))
    assert awaiting(built, page) == ["Q1a"]


@pytest.mark.parametrize("down", [9, 70], ids=["just under it", "far down the page"])
def test_an_answer_under_the_last_box_is_not_taken_for_a_blank_and_is_shown_darker(built, down):
    page = page_with(built, {**RIGHT, "Q1c": ""}, "Q1c:A", writing("cone", 0, down, 30))
    assert "Q1c" in awaiting(built, page)
    assert (close_up(built, "Q1c")[-pixels(6) :] < 180).sum() > 50


def test_an_answer_under_its_box_is_seen_in_the_next_part_s_room_but_other_working_is_let_be(tmp_path):
    built = build_slabs(tmp_path, "working_space: 8 mm", roster=roster_file(tmp_path, 2))
    pages = [pages_of(built, student, {**RIGHT, "Q1a": ""}) for student in ("S001", "S002")]
    writing("29.6", 5, 20)(pages[0][0], box_of(built, "Q1a"))
    writing("29.6x1.9", 5, 8)(pages[1][0], box_of(built, "Q1b:working"))
    qgen.scan(built, pile(tmp_path / "pile.pdf", [*pages[0], *pages[1]]))
    assert [place for place, (_, status) in answers_in(built).items() if status != "accepted"] == [("S001", "Q1a")]


@pytest.mark.parametrize("answers", [RIGHT, {}], ids=["filled", "blank"])
def test_a_clean_photograph_needs_no_look(built, answers):
    cv2.imwrite(str(built.parent / "photo.jpg"), photographed(page_with(built, answers, "Q1a"), RANDOM(1)))
    qgen.scan(built, built.parent / "photo.jpg")
    assert answers_in(built) == {("S001", item): (answers.get(item, ""), "accepted") for item in RIGHT}


@pytest.mark.parametrize("fate", ["deleted", "cut short", "laid out again"])
def test_it_needs_no_pdf_of_the_paper_as_it_was(built, fate):
    page, pdf = page_with(built, {**RIGHT, "Q1c": ""}, "Q1a", writing("62.5", 64, 5, PENCIL)), built / "papers/S001.pdf"
    if fate == "deleted":
        shutil.rmtree(built / "papers")
    elif fate == "cut short":
        pdf.write_bytes(pdf.read_bytes()[:2000])
    else:
        exam, before = built.parent / "test.yaml", box_of(built, "Q1a")
        write(exam, edited(exam.read_text(encoding="utf-8"), "institution: A Sample Institute", ""))
        qgen.build(exam, roster=built.parent / "class.csv", out=built)
        assert box_of(built, "Q1a").y < before.y - 3
    assert awaiting(built, page) == ["Q1a"]


def thin_sheet(built, front, back):
    """Both sides, as a copier scans them in one pass."""
    first = scanned(showing_through(front, back, 0.12, 1), RANDOM(2))
    second = scanned(showing_through(back, front, 0.12, 1)[:, ::-1].copy(), RANDOM(2))[:, ::-1]
    (built.parent / "thin.pdf").write_bytes(copier_pdf([first, second]))
    return qgen.scan(built, built.parent / "thin.pdf")


@pytest.mark.parametrize("has_pencil", [False, True])
def test_working_that_shows_through_is_not_writing_but_pencil_among_it_is(built, has_pencil):
    front = page_with(built, {**RIGHT, "Q1a": ""}, "Q1a", *[writing("29.6", 66, 5, 40)] * has_pencil)
    back = np.full_like(front, 255)
    for line in range(14):
        write_on(back, handwritten(f"{line}.7x6.3x1.9", RANDOM(line)), 25 + 23 * (line % 3), 50 + 5 * line)
    thin_sheet(built, front, back)
    statuses = [status for _, status in answers_in(built).values()]
    assert statuses == ["to-confirm" if has_pencil else "accepted", "accepted", "accepted"]


@pytest.mark.parametrize("has_pencil", [False, True])
def test_the_back_of_a_page_is_not_that_page_and_is_blank_unless_it_has_pencil_on_it(built, has_pencil):
    front = page_with(built, RIGHT, "Q1a")
    back = np.full_like(front, 255)
    if has_pencil:
        write_on(back, lightened(handwritten("29.6", RANDOM(1)), PENCIL), 60, 200)
    result = thin_sheet(built, front, back)
    assert pages_in(built) == [("S001", "1", "read"), ("", "", "unknown")]
    assert ("1 sheet(s) are blank." in result.notes) != has_pencil
    assert any("no code" in warning for warning in result.warnings) == has_pencil


def test_a_streak_down_the_scan_is_not_writing_and_hides_none(built, tmp_path):
    page = page_with(built, {**RIGHT, "Q1c": ""}, "Q1a", dash(-3.4, -1, PENCIL))
    scan, box = scanned(page, RANDOM(1)), box_of(built, "Q1a")
    for across in (-2, 12, 40, 60):
        scan[:, pixels(box.x + across) :][:, :3] = scan[:, pixels(box.x + across) :][:, :3] * 0.7
    cv2.imwrite(str(tmp_path / "streaked.png"), scan)
    qgen.scan(built, tmp_path / "streaked.png")
    assert list(answers_in(built).values()) == [("29.6", "to-confirm"), ("56.3", "accepted"), ("", "accepted")]


def whitened(page, lost):
    """On a copier that makes white of the paper, and of whatever is less than `lost` levels darker."""
    scan = scanned(page, RANDOM(1)).astype(np.float32)
    return (scan * 255 / (np.median(scan) - lost)).clip(0, 255).astype(np.uint8)


def scan_whitened(built, page, lost):
    (built.parent / "whitened.pdf").write_bytes(copier_pdf([whitened(page, lost)]))
    return qgen.scan(built, built.parent / "whitened.pdf")


def empty_boxes(desk):
    screen = desk.open("scans/boxes")
    return screen.forms[-1][1]["boxes"][0].split(",") if "empty box(es) to confirm" in screen.text else []


def test_pencil_that_a_copier_wiped_out_is_asked_about_and_can_be_typed_from_the_paper(built):
    result = scan_whitened(built, page_with(built, {"Q1c": "thick"}, "Q1a", writing("29.6", 5, 5, BARELY)), 35)
    assert any("background removal off" in warning for warning in result.warnings)
    assert [grade.status for grade in qgen.grade(built).grades] != ["graded"]
    desk = Desk(built)
    assert empty_boxes(desk) == ["1.Q1a", "1.Q1b"]
    desk.send(desk.open("scans/boxes"), "scans/boxes", answer=["29.6", ""])
    assert [(grade.total, grade.status) for grade in qgen.grade(built).grades] == [(6, "graded")]
    desk.undo()
    assert empty_boxes(desk) == ["1.Q1a", "1.Q1b"]


def test_a_better_scan_settles_a_whitened_page_s_empty_boxes(built):
    page = page_with(built, {"Q1c": "thick"}, "Q1a", writing("29.6", 5, 5, 20))
    scan_whitened(built, page, 40)
    assert awaiting(built, page) == ["Q1a"]


def test_a_box_that_was_confirmed_as_empty_comes_back_if_a_better_scan_has_a_faint_mark_in_it(built):
    page = page_with(built, {"Q1c": "thick"}, "Q1a", writing("29.6", 5, 5, BARELY))
    scan_whitened(built, page, 35)
    desk = Desk(built)
    desk.send(desk.open("scans/boxes"), "scans/boxes")
    qgen.scan(built, pile(built.parent / "pile.pdf", [page]))
    assert [status for _, status in answers_in(built).values()] == ["to-confirm", "confirmed", "accepted"]


@pytest.mark.parametrize("across", [5, 64], ids=["in the box", "after it"])
def test_what_whitening_leaves_of_pencil_is_seen_and_shown_darker(built, across):
    scan_whitened(built, page_with(built, {"Q1c": "thick"}, "Q1a", writing("29.6", across, 5, 20)), 15)
    assert "there may be writing in it or near it" in Desk(built).card("S001", "Q1a").text
    assert (close_up(built, "Q1a")[pixels(4) : pixels(10), pixels(across + 3) : pixels(across + 16)] < 190).sum() > 50


@pytest.mark.parametrize("lost", [4, 8, 12])
def test_pencil_is_not_taken_for_a_blank_however_little_the_paper_is_whitened(built, lost):
    page = page_with(built, {}, "Q1a", writing("29.6", 5, 5, BARELY))
    cv2.imwrite(str(built.parent / "lossless.png"), whitened(page, lost))
    qgen.scan(built, built.parent / "lossless.png")
    assert answers_in(built)["S001", "Q1a"] == ("", "to-confirm")


def test_a_whitened_page_with_no_empty_box_needs_no_look_and_no_warning(built):
    assert scan_whitened(built, page_with(built, RIGHT, "Q1a"), 35).warnings == ()
    assert {status for _, status in answers_in(built).values()} == {"accepted"}


@pytest.mark.parametrize("kind", ["pdf", "png"])
def test_a_page_that_was_never_on_paper_is_white_but_has_lost_nothing(built, kind):
    cv2.imwrite(str(built / "papers/S001.png"), np.rot90(page_with(built, {}, "Q1a")))
    assert qgen.scan(built, built / f"papers/S001.{kind}").warnings == ()
    assert set(answers_in(built).values()) == {("", "accepted")}


def test_dust_in_a_number_s_box_is_no_answer_but_a_dot_in_a_box_to_tick_may_be(built):
    page = page_with(built, {}, "Q1a")
    for name, across in (("Q1a", 12), ("Q1a", 31), ("Q1c:A", 2)):
        box = box_of(built, name)
        cv2.circle(page, (pixels(box.x + across), pixels(box.y + box.height / 2)), 2, 90, -1)
    assert awaiting(built, page) == ["Q1c"]
