"""Writing that is not where or what the reader expects, and files that hide some of it."""

import io
import shutil

import cv2
import numpy as np
import pypdf
import pytest
from PIL import Image
from pypdf.generic import ArrayObject, NameObject, read_object

import qgen
from qgen.scanning.pictures import pixels
from qgen.simulation.ink import handwritten, write_on
from tests.scanning.slabs import RIGHT, answers_in, build_slabs, pages_in, pages_of, pile
from tests.support import read_rows, roster_file

POINTS_PER_MM = 72 / 25.4


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("printed")
    return build_slabs(folder, roster=roster_file(folder, 1))


@pytest.fixture
def built(printed, tmp_path):
    return shutil.copytree(printed, tmp_path / "out")


def first_box(built):
    row = next(row for row in read_rows(built / "boxes.csv") if row["item"] == "Q1a")
    return [float(row[name]) for name in ("x", "y", "width", "height")]


def ink(text, darkest=200):
    """`darkest` is out of 255, so a light pencil is about 60."""
    darkness = 255.0 - handwritten(text, np.random.default_rng(3))
    return (255 - darkness * darkest / darkness.max()).astype(np.uint8)


def status_after(built, pages):
    qgen.scan(built, pile(built.parent / "pile.pdf", pages))
    return answers_in(built)["S001", "Q1a"][1]


@pytest.mark.parametrize(
    ("text", "darkest", "past_the_box"),
    [("62.5", 200, 14), ("62.5", 70, 14), ("10^3", 200, 9), ("cm", 200, 10)],
    ids=["a second answer", "one in pencil", "a power of ten", "another unit"],
)
def test_a_right_answer_with_writing_beside_it_is_shown_with_that_writing(built, text, darkest, past_the_box):
    pages, (x, y, width, height) = pages_of(built, "S001", RIGHT), first_box(built)
    write_on(pages[0], ink(text, darkest), x + width + past_the_box, y + height / 2)
    assert status_after(built, pages) == "to-confirm"
    shown = next(row["image"] for row in read_rows(built / "scans/answers.csv") if row["item"] == "Q1a")
    assert Image.open(built / "scans" / shown).width > pixels(width + past_the_box + 15)


def test_a_minus_sign_outside_the_frame_goes_to_a_person(built):
    pages, (x, y, _, height) = pages_of(built, "S001", RIGHT), first_box(built)
    cv2.line(pages[0], (pixels(x - 3), pixels(y + height / 2)), (pixels(x - 0.6), pixels(y + height / 2)), 60, 3)
    assert status_after(built, pages) == "to-confirm"


@pytest.mark.parametrize(("darkest", "across"), [(60, 62), (14, 5)], ids=["pencil beside it", "barely there"])
def test_faint_writing_is_not_taken_for_a_blank(built, darkest, across):
    pages, (x, y, _, height) = pages_of(built, "S001", {}), first_box(built)
    write_on(pages[0], ink("29.6", darkest), x + across, y + height / 2)
    assert status_after(built, pages) == "to-confirm"
    assert answers_in(built)["S001", "Q1b"] == ("", "accepted")


def test_what_shows_through_is_neither_a_page_nor_writing_beside_an_answer(built):
    first, second = pages_of(built, "S001", RIGHT)
    backs = [255 - ((255 - page[:, ::-1]) * 0.12).astype(np.uint8) for page in (first, second)]
    assert status_after(built, [np.minimum(first, backs[1]), backs[0], second, backs[1]]) == "accepted"
    assert sorted(status for *_, status in pages_in(built)) == ["read", "read", "unknown", "unknown"]


def test_an_answer_typed_in_a_form_field_is_read(built):
    x, y, width, height = (length * POINTS_PER_MM for length in first_box(built))
    pdf = pypdf.PdfWriter(clone_from=built / "papers/S001.pdf")
    top = pdf.pages[0].mediabox.top - y
    box = f"{x + 10:.1f} {top - height + 3:.1f} {x + width - 3:.1f} {top - 3:.1f}"
    source = f"<</Subtype /Widget /FT /Tx /T (area) /V (29.6) /DA (/Helv 14 Tf 0 g) /F 4 /Rect [{box}]>>"
    field = pdf.add_annotation(0, read_object(io.BytesIO(source.encode()), pdf))
    pdf.set_need_appearances_writer()
    pdf.root_object["/AcroForm"][NameObject("/Fields")] = ArrayObject([field.indirect_reference])
    pdf.write(built.parent / "typed.pdf")
    qgen.scan(built, built.parent / "typed.pdf")
    assert answers_in(built)["S001", "Q1a"][0] == "29.6"


def test_a_transparent_picture_and_one_that_exif_mirrors_are_read(built, tmp_path):
    first, second = pages_of(built, "S001", RIGHT)
    Image.fromarray(np.dstack([np.zeros_like(first), 255 - first])).save(tmp_path / "1.png")
    exif = Image.Exif()
    exif[0x0112] = 2  # to be shown flipped from left to right
    Image.fromarray(second[:, ::-1]).save(tmp_path / "2.jpg", exif=exif)
    qgen.scan(built, tmp_path / "1.png", tmp_path / "2.jpg")
    assert answers_in(built) == {("S001", item): (answer, "accepted") for item, answer in RIGHT.items()}


def test_two_pages_on_a_sheet_are_named_as_the_cause_and_a4_on_letter_is_read(built, tmp_path):
    first, second = pages_of(built, "S001", RIGHT)
    Image.fromarray(np.hstack([first, second])).save(tmp_path / "spread.png")
    letter = np.pad(first[pixels(8.8) : -pixels(8.8)], ((0, 0), (pixels(3), pixels(3))), constant_values=255)
    Image.fromarray(letter).save(tmp_path / "cut.png")
    warnings = qgen.scan(built, tmp_path / "spread.png", tmp_path / "cut.png").warnings
    assert any("more than one page" in warning and "spread.png" in warning for warning in warnings)
    assert answers_in(built)["S001", "Q1a"] == ("29.6", "accepted")
