"""Every page of every file is read or listed, however it was scanned, saved or packed."""

import io
import shutil
import tarfile
import zipfile

import cv2
import numpy as np
import pypdf
import pytest
from PIL import Image
from pypdf.generic import ArrayObject, NameObject, read_object

import qgen
from qgen.exam.page_layout import Layout
from qgen.scanning import archives
from qgen.scanning.pictures import jpeg, pixels
from qgen.scanning.pile_order import order_of
from qgen.scanning.sheets import Sheet
from qgen.simulation.ink import handwritten, write_on
from qgen.simulation.scanner import scanned
from tests.decisions.exams import Desk
from tests.scanning.slabs import RIGHT, answers_in, box_of, pages_in, pages_of, pile
from tests.support import DATA, read_rows

RANDOM = np.random.default_rng
ALL_RIGHT = {("S001", item): (answer, "accepted") for item, answer in RIGHT.items()}


def annotated(built, entries):
    """The first student's paper, with an annotation that fills the box of Q1a."""
    box, pdf = box_of(built, "Q1a"), pypdf.PdfWriter(clone_from=built / "papers/S001.pdf")
    corners = (box.x + 3, 297 - box.y - box.height + 1, box.x + box.width - 1, 297 - box.y - 1)
    source = f"<<{entries} /F 4 /Rect [{' '.join(f'{mm * 72 / 25.4:.1f}' for mm in corners)}]>>"
    field = pdf.add_annotation(0, read_object(io.BytesIO(source.encode()), pdf))
    if "/Widget" in entries:
        pdf.set_need_appearances_writer()
        pdf.root_object["/AcroForm"][NameObject("/Fields")] = ArrayObject([field.indirect_reference])
    pdf.write(built.parent / "typed.pdf")
    return built.parent / "typed.pdf"


@pytest.mark.parametrize("entries", ["/Widget /FT /Tx /T (area) /V", "/FreeText /Contents"])
def test_an_answer_typed_in_a_form_field_or_on_the_page_is_read(built, entries):
    qgen.scan(built, annotated(built, f"/Subtype {entries} (29.6) /DA (/Helv 14 Tf 0 g) /BS <</W 0>>"))
    assert answers_in(built)["S001", "Q1a"][0] == "29.6"


@pytest.mark.parametrize("kind", ["Text", "Stamp"])
def test_the_words_of_a_note_that_is_not_drawn_are_put_before_a_person(built, kind):
    result = qgen.scan(built, annotated(built, f"/Subtype /{kind} /Contents (It is 29.6)"))
    assert any("notes" in warning and "typed.pdf, sheet 1" in warning for warning in result.warnings)
    assert [status for _, status in answers_in(built).values()] == ["to-confirm", "accepted", "accepted"]
    assert "It is 29.6" in Desk(built).card("S001", "Q1a").text


def test_a_transparent_picture_and_one_that_exif_mirrors_are_read(built, tmp_path):
    first, second = pages_of(built, "S001", RIGHT)
    Image.fromarray(np.dstack([np.zeros_like(first), 255 - first])).save(tmp_path / "1.png")
    exif = Image.Exif()
    exif[0x0112] = 2  # to be shown flipped from left to right
    Image.fromarray(second[:, ::-1]).save(tmp_path / "2.jpg", exif=exif)
    qgen.scan(built, tmp_path / "1.png", tmp_path / "2.jpg")
    assert answers_in(built) == ALL_RIGHT


def saved(path, picture):
    path.write_bytes(jpeg(picture))
    return path


def test_two_pages_on_a_sheet_are_two_pages_and_are_read_once(built, tmp_path):
    first, second = pages_of(built, "S001", RIGHT)
    spread = pile(tmp_path / "spread.pdf", [np.hstack([first, second[::-1, ::-1]])])
    assert [qgen.scan(built, spread).new_sheets for _ in range(2)] == [2, 0]
    assert answers_in(built) == ALL_RIGHT
    assert [(row["sheet"], row["page"]) for row in read_rows(built / "scans/pages.csv")] == [("1", "1"), ("1b", "2")]


def test_a_sheet_of_working_beside_a_page_is_listed(built, tmp_path):
    first, _ = pages_of(built, "S001", RIGHT)
    working = np.full_like(first, 255)
    write_on(working, handwritten("4.7x6.3", RANDOM(1)), 50, 50)
    warnings = qgen.scan(built, saved(tmp_path / "both.jpg", np.hstack([working, first]))).warnings
    assert any("no code" in warning and "both.jpg, sheet 1b" in warning for warning in warnings)
    assert answers_in(built)["S001", "Q1a"] == ("29.6", "accepted")


def test_a_page_that_lies_on_another_is_not_read_as_either(built, tmp_path):
    under, over = (pages_of(built, student, RIGHT)[0] for student in ("S001", "S002"))
    photo = np.pad(under, ((0, 0), (0, pixels(30))), constant_values=255)
    photo[:, pixels(30) :] = over
    assert "lying on another" in qgen.scan(built, saved(tmp_path / "heap.jpg", photo)).warnings[0]
    assert pages_in(built) == [("", "", "unknown")]


@pytest.fixture
def released(tmp_path):
    """Versions of three pages that qgen 0.2 printed, with their codes in opposite corners."""
    stored = DATA / "format-2-desk" / "out"
    return shutil.copytree(stored, tmp_path / "out", ignore=shutil.ignore_patterns("scans", "results", "desk-*"))


def on_letter(page, top=8.8):
    """Letter is 17.6 mm shorter than A4, and 6 mm wider."""
    return np.pad(page[pixels(top) : pixels(top + 279.4)], ((0, 0), (pixels(3), pixels(3))), constant_values=255)


@pytest.mark.parametrize("top", [0, 8.8, 17.6])
def test_a4_on_letter_is_read(built, tmp_path, top):
    qgen.scan(built, pile(tmp_path / "letter.pdf", [on_letter(page, top) for page in pages_of(built, "S001", RIGHT)]))
    assert answers_in(built) == ALL_RIGHT


def test_a_released_paper_is_known_by_what_letter_leaves_of_its_codes(released, tmp_path):
    pages = [on_letter(pages_of(released, version, {"Q1a": "47.3"})[0]) for version in "AB"]
    files = saved(tmp_path / "a.jpg", scanned(pages[0], RANDOM(1))), saved(tmp_path / "b.jpg", np.rot90(pages[1]))
    qgen.scan(released, *files)
    assert [row for row in pages_in(released) if row[2] == "read"] == [("A-1", "1", "read"), ("B-2", "1", "read")]
    assert [answers_in(released)[script, "Q1a"][0] for script in ("A-1", "B-2")] == ["47.3", "47.3"]


def test_the_cause_is_named_where_letter_leaves_too_little(released, tmp_path):
    page = on_letter(pages_of(released, "A", {})[0])
    page[: pixels(12)] = page[-pixels(12) :] = 255
    assert "Letter" in qgen.scan(released, saved(tmp_path / "cut.jpg", page)).warnings[0]


def test_two_copies_of_one_page_side_by_side_are_two_scripts(released, tmp_path):
    pages = [pages_of(released, "A", {"Q1a": answer})[0] for answer in ("47.3", "29.6")]
    qgen.scan(released, saved(tmp_path / "two.jpg", np.hstack(pages)))
    assert sorted(answer for (_, item), (answer, _) in answers_in(released).items() if item == "Q1a") == [
        "29.6",
        "47.3",
    ]


def test_folded_booklets_of_one_version_are_kept_apart():
    """The outside of each has pages 1 and 4, and the inside 2 and 3."""
    layout = Layout("A", "token", ((210, 297),) * 4, ())
    places = zip(["1", "1b", "2", "2b", "3", "3b", "4", "4b"], [1, 4, 2, 3] * 2, strict=True)
    sheets = [Sheet(f"f-{at}", "a.pdf", int(at[0]), "page", "token", page, batch="one") for at, page in places]
    scripts = order_of(sheets, {"token": layout}).scripts
    assert [scripts.get(sheet.id) for sheet in sheets] == ["f-1"] * 4 + ["f-3"] * 4


def zipped(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def test_a_zip_file_is_opened_and_what_is_no_scan_in_it_is_named(built, tmp_path):
    first, second = map(jpeg, pages_of(built, "S001", RIGHT))
    inner = zipped(tmp_path / "inner.zip", {"1.jpg": first}).read_bytes()
    files = {"class/10.jpg": second, "class/9.jpg": first, "read me.txt": "Hello", "more.zip": inner}
    archive = zipped(tmp_path / "scans.zip", {**files, "__MACOSX/class/._9.jpg": "", "class/Thumbs.db": ""})
    result = qgen.scan(built, archive)
    assert answers_in(built) == ALL_RIGHT
    assert [row["file"] for row in read_rows(built / "scans/pages.csv")] == [
        f"scans.zip/class/{n}.jpg" for n in (9, 10)
    ]
    assert [line.partition(":")[0] for line in result.refused] == ["scans.zip/more.zip", "scans.zip/read me.txt"]
    assert qgen.scan(built, archive, saved(tmp_path / "9.jpg", pages_of(built, "S001", RIGHT)[0])).new_sheets == 0


def test_an_archive_that_cannot_be_opened_is_refused_with_its_cause(built, tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "MAX_FILES", 2)
    paper = built / "papers/S001.pdf"
    whole = zipped(tmp_path / "whole.zip", {"a.pdf": paper.read_bytes()}).read_bytes()
    (tmp_path / "cut.zip").write_bytes(whole[:5000])
    (tmp_path / "flawed.zip").write_bytes(whole[:5000] + bytes(9) + whole[5009:])
    flags = whole.rindex(b"PK\1\2") + 8
    (tmp_path / "locked.zip").write_bytes(whole[:flags] + b"\1" + whole[flags + 1 :])
    zipped(tmp_path / "empty.zip", {})
    zipped(tmp_path / "many.zip", dict.fromkeys("abc", ""))
    zipped(tmp_path / "answers.docx", {"[Content_Types].xml": ""})
    with tarfile.open(tmp_path / "scans.tar", "w") as tar:
        tar.add(paper, "a.pdf")
    portfolio = pypdf.PdfWriter(clone_from=paper)
    portfolio.add_attachment("script.pdf", paper.read_bytes())
    portfolio.write(tmp_path / "portfolio.pdf")
    causes = {
        "cut.zip": "damaged",
        "flawed.zip": "could not be unpacked",
        "locked.zip": "password",
        "empty.zip": "nothing in it",
        "many.zip": "limit of 2 files",
        "answers.docx": "Save it as PDF",
        "scans.tar": "Unpack it",
        "portfolio.pdf": "script.pdf",
    }
    with pytest.raises(qgen.QgenError) as refusal:
        qgen.scan(built, *(tmp_path / name for name in causes))
    for name, cause in causes.items():
        assert any(name in line and cause in line for line in str(refusal.value).splitlines()), name


def test_a_photograph_is_straightened_though_a_slant_moves_the_squares_far_from_where_the_codes_put_them(built):
    first, _ = pages_of(built, "S001", RIGHT)
    corners = np.float32([(0, 0), (1680, 0), (1680, 2376), (0, 2376)])
    seen = np.float32([(60, 60), (1650, 330), (1650, 2270), (60, 2540)])
    photo = cv2.warpPerspective(first, cv2.getPerspectiveTransform(corners, seen), (1950, 2600), borderValue=70)
    qgen.scan(built, saved(built.parent / "slanted.jpg", photo))
    assert answers_in(built)["S001", "Q1a"] == ("29.6", "accepted")
