"""The course's home page in Chromium, with the real server and its real jobs."""

import re
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest
from numpy.random import default_rng
from playwright.sync_api import expect

from qgen.desk.web import MAX_REQUEST
from qgen.home.uploads import MAX_UPLOAD
from qgen.simulation.ink import filled_in
from qgen.simulation.scanner import copier_pdf, scanned
from qgen.store.record_file import read_record
from tests.support import pdf_pages, read_rows, roster_file, run, write

UNLABELLED = """[...document.querySelectorAll("input:not([type=hidden]), select, textarea, button, a")]
    .filter(control => !(control.ariaLabel || control.labels?.length || control.matches("a, button")
        && control.textContent.trim())).map(control => control.outerHTML)"""
LONG = 120_000


class Lecturer:
    def __init__(self, context, address):
        self.page, self.complaints, self.requests = context.new_page(), [], []
        self.page.set_default_timeout(LONG)
        self.page.on("pageerror", lambda error: self.complaints.append(str(error)))
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.goto(address)

    def sees(self, selector, text):
        expect(self.page.locator(selector).first).to_contain_text(text, timeout=LONG)
        self.complaints += self.page.evaluate(UNLABELLED)

    def presses(self, name, role="button"):
        """With the keyboard."""
        self._ready(self.page.get_by_role(role, name=name)).press("Enter")

    def types(self, label, text):
        self._ready(self.page.get_by_label(label)).fill(text)
        self.page.keyboard.press("Enter")

    def _ready(self, controls):
        """A person sees no page before its script has run, but Playwright does."""
        controls.first.wait_for()
        self.page.wait_for_load_state()
        return controls.first

    def downloads(self, path):
        with self.page.expect_download() as download:
            self.presses("Download", "link")
        download.value.save_as(path)
        return path


def words_of(path):
    """Sorted, since the order in which a page is drawn rests on which process printed it."""
    return [sorted(page.split()) for page in pdf_pages(path)]


@pytest.fixture
def context(browser):
    with browser.new_context() as opened:
        yield opened


def test_from_an_empty_folder_to_a_gradebook(context, start_desk, tmp_path):
    (folder := tmp_path / "course").mkdir()
    address = start_desk(folder)[1]
    lecturer = Lecturer(context, address)
    page, sees, presses, types = lecturer.page, lecturer.sees, lecturer.presses, lecturer.types

    types("The course's name", "Soil Mechanics")
    page.get_by_label("Drop the class list here").set_input_files(roster_file(tmp_path, 3))
    sees("#said", "with 3 student(s)")
    presses("On to the tests", "link")
    types("A new test's title", "Class Test 1")
    presses("Add from the bank", "link")
    types("Search", "travel time between two wells")
    sees(".card h2", "Travel time of groundwater")
    sees(".card .statement", "observation wells")
    page.get_by_role("button", name="Add: Travel time").hover()
    for count in (1, 2):  # a slow double click
        page.mouse.down(click_count=count)
        page.mouse.up(click_count=count)
        sees(".card .chip", "In this test")
    presses("Back to the test", "link")
    types("Marks for part (a)", "3")
    types("Marks for part (b)", "7")
    sees("#total-marks", "10")
    sees("#total-pages", "1")
    presses("On to printing", "link")
    presses("Build the papers")
    sees("#job", "3 paper(s) are ready to print")
    printed = pdf_pages(lecturer.downloads(tmp_path / "papers.pdf"))
    assert [f"Sample Student {number}" in printed[2 * number - 2] for number in (1, 2, 3)] == [True] * 3

    # The first student has both answers, the second only the first, and the third is absent.
    built, random, pictures = folder / "output/class-test-1", default_rng(1), []
    key = {(row["student_id"], row["item"]): row["answer"] for row in read_rows(built / "key.csv")}
    for paper, items in zip(read_record(built).papers, (["Q1a", "Q1b"], ["Q1a"]), strict=False):
        written = {item: key[paper.student.id, item] for item in items}
        pages = filled_in((built / f"papers/{paper.student.id}.pdf").read_bytes(), paper, written, random)
        pictures += [scanned(one, random) for one in pages]
    (tmp_path / "pile.pdf").write_bytes(copier_pdf(pictures))
    page.get_by_label("Drop scans or an answer file here").set_input_files(tmp_path / "pile.pdf")
    sees("#job", "Marked 2 script(s)")

    presses("Mark at the desk", "link")
    sees(".top", "marking as")
    page.goto(f"{address}tests/class-test-1/desk/card/2/Q1b")  # their working earns something
    page.keyboard.press("2")
    sees("#said", "Saved: 2 of 7")
    presses("The test", "link")
    sees("#marking", "do not hold the latest")
    presses("Marks", "link")
    presses("Work out the totals")
    sees("#job", "The totals are worked out")
    page.get_by_text("The totals, for a gradebook").press("Enter")
    presses("Moodle")
    sees("#job", "The gradebook is written")
    gradebook = read_rows(lecturer.downloads(tmp_path / "gradebook.csv"))
    assert [float(row["Soil Mechanics"]) for row in gradebook[:2]] == [100, 10 * (3 + 2)]

    again = tmp_path / "again"
    assert run("build", folder / "class-test-1.yaml", "--roster", folder / "roster.csv", "--out", again).exit_code == 0
    assert words_of(again / "papers.pdf") == words_of(tmp_path / "papers.pdf")
    assert (again / "key.csv").read_bytes() == (built / "key.csv").read_bytes()
    assert not lecturer.complaints
    assert all(url.startswith((address, "data:")) for url in lecturer.requests)


def test_quick_typing_a_mistake_a_stopped_job_and_a_killed_server_lose_nothing(context, start_desk, tmp_path):
    exam = write(
        tmp_path / "final.yaml", "title: Final\nseed: 5d1c9a7e\nquestions:\n  - nc-settlement\n  - borrow-pit-volume\n"
    )
    server, address = start_desk(tmp_path)
    lecturer = Lecturer(context, f"{address}tests/final/set")
    page, sees, presses = lecturer.page, lecturer.sees, lecturer.presses

    page.locator("summary", has_text="Heading and letterhead").press("Enter")
    page.get_by_label("Course", exact=True).focus()
    for text in ("Soils", "1 May", "soon", "Sample University"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    sees("#said", "Saved: the institution")
    expect(page.locator("input:invalid")).to_have_value("soon")
    lecturer.types("Minutes allowed", "45")
    sees("#total-minutes", "of 45")
    expect(page.locator("input:invalid")).to_have_count(0)
    presses("Move down")
    sees("#said", "down")
    assert page.evaluate("document.activeElement.ariaLabel").startswith("Move down: ")
    presses("Undo")
    sees("#said", "Undone: moved")

    write(exam, exam.read_text(encoding="utf-8").replace("title: Final", "title: Final Exam\nworking_space: 40 mm"))
    expect(page.get_by_label("Title", exact=True)).to_have_value("Final Exam", timeout=LONG)
    expect(page.locator("#total-pages")).to_have_text(re.compile("^[4-9]$"), timeout=LONG)
    pages = page.locator("#total-pages").text_content()
    presses("Another student's")  # a long paper comes roughly at first
    expect(page.locator("#total-pages")).to_have_text(f"about {pages}", timeout=LONG)
    expect(page.locator("#total-pages")).to_have_text(pages, timeout=LONG)

    presses("On to printing", "link")
    presses("Build the papers")
    sees("#said", "no class list")
    lecturer.page.get_by_label("papers", exact=True).fill("3000")
    presses("Build the papers")
    sees("#progress", "of 3000")
    page.reload()
    sees("#progress", "of 3000")
    presses("Stop")
    sees("#job", "stopped")
    sees("#test-title", "Draft")

    host = urlsplit(address)
    for path, headers, status in [
        ("/", {}, 403),
        (f"{host.path}tests", {"Origin": "http://example.test"}, 403),
        (f"{host.path}tests", {"Host": "example.test"}, 403),
        (f"{host.path}class", {"Content-Length": str(MAX_UPLOAD + MAX_REQUEST + 1)}, 413),
    ]:
        connection = HTTPConnection(host.netloc)
        connection.request("POST", path, headers=headers)
        assert connection.getresponse().status == status
        connection.close()

    server.kill()
    expect(page.locator("#lost")).to_be_visible(timeout=LONG)
    saved = re.findall("^(course|date|minutes|institution): (.*)", exam.read_text(encoding="utf-8"), re.MULTILINE)
    assert dict(saved) == {"course": "Soils", "date": "1 May", "minutes": "45", "institution": "Sample University"}
    assert not lecturer.complaints
