"""The desk in Chromium, driven by the keyboard alone."""

import openpyxl
import pytest
from playwright.sync_api import expect

import qgen
from tests.desk.conftest import HOSTILE
from tests.support import read_rows

UNLABELLED = """[...document.querySelectorAll("input:not([type=hidden]), button, a")]
    .filter(control => !(control.ariaLabel || control.labels?.length || control.textContent.trim())).length"""


class Marker:
    def __init__(self, context, address):
        self.page, self.complaints, self.requests = context.new_page(), [], []
        self.page.on("pageerror", lambda error: self.complaints.append(str(error)))
        self.page.on("dialog", lambda dialog: self.complaints.append(dialog.message))
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.goto(address)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
            self.page.wait_for_selector("body:not([aria-busy=true])")

    def type(self, text):
        first, *others = text.split("\t")
        self.page.keyboard.type(first)
        for piece in others:
            self.page.keyboard.press("Tab")
            self.page.keyboard.type(piece)

    def sees(self, selector, text):
        expect(self.page.locator(selector).first).to_contain_text(text, use_inner_text=True)


@pytest.fixture
def context(browser):
    with browser.new_context() as opened:
        yield opened


def test_a_class_is_marked_to_the_end_by_keyboard(context, folder, start_desk):
    address = start_desk(folder)[1]
    marker = Marker(context, address)
    press, sees = marker.press, marker.sees
    sees("h1", "10 answers await you")  # five sketches, four unreadable answers and an unexplained one

    press("Enter")  # two students wrote "see over"
    sees(".writer", "Sample Student 2")
    press("h")
    assert "Sample Student" not in marker.page.locator("body").inner_text()
    press("h", "Enter")
    sees("#said", "no mark to suggest")
    press("g", "3")
    sees("#said", "3 of 4 for Q1a of script 2, and 1 like case")
    press("u")
    sees(".heading", "0 of 4 decided")
    press("g", "1")

    sees(".compare", "78.47")  # the method marks below will settle it
    press("s")
    sees(".compare", HOSTILE)
    press("s")
    sees(".writer", "Sample Student 4")  # their working has A = 41.3, and their (b) was mistyped
    press("w")
    marker.type("41.3")
    press("Enter")
    sees("#said", "Q1a from 0 to 2 (slip)")
    press("r")
    marker.type("3428")
    press("Enter")
    sees("#said", "Q1b from 0 to 4 (follow-through)")

    press("s")  # the sketches: 1 mark for the first point, and 2 for the second
    sees("h1", "Q1c")
    press("a", "b")
    sees("#giving", "Give 3 of 3")
    press("Enter", "b", "n")
    marker.type("No units.")
    press("Tab")
    marker.type("-0.5")
    press("Enter", "a", "b", "Shift+Digit1", "Enter", "Shift+N", "Tab")
    marker.type("-1")
    press("Enter", "m")
    marker.type("1.5")
    press("Enter", "0")
    sees(".compare", HOSTILE)  # the one that was skipped
    press("0")
    sees("h1", "Write the results")

    press("t")  # S006's script turns up
    marker.type("56.3\n2600\n")
    sees("#outcome-Q1a", "Correct")
    sees("#outcome-Q1b", "To decide")
    press("Enter", "Enter")
    sees("h1", "That was the last script")
    press("q", "Enter")
    sees(".verdict", "qgen suggests 2")
    press("Enter", "2", "l")

    marker.type("S001")  # an appeal
    press("Enter")
    sees(".total", "11 out of 11")
    press(*["Tab"] * 5)
    expect(marker.page.locator("#Q1a")).to_be_focused()
    press("Enter", "3")
    sees(".total", "10 out of 11")

    press("Enter", "Shift+V")
    sees(".verdict", "Void")
    press("Shift+V", "x", "Enter")
    sees("h1", "up to date")
    with marker.page.expect_download() as download:
        press("1")

    expected = {
        "S001": [3, 4, 3],
        "S002": [1, 4, 1],
        "S003": [1, 4, 2],
        "S004": [2, 4, 1.5],
        "S005": [0, 4, 0],
        "S006": [4, 2, 2],
    }
    rows = read_rows(folder / "results" / "grades.csv")
    assert {row["student_id"]: [float(row[item]) for item in ("Q1a", "Q1b", "Q1c")] for row in rows} == expected
    with download.value.path().open("rb") as file:
        assert "S006" in [row[0] for row in openpyxl.load_workbook(file).worksheets[0].values]
    again = qgen.grade(folder, folder.parent / "answers.csv")
    assert (again.changes, again.to_review) == ((), 0)
    assert "No units." in (folder / "results" / "feedback" / "S002.html").read_text(encoding="utf-8")
    assert marker.complaints == []
    assert all(url.startswith((address, "data:")) for url in marker.requests)


def test_two_tabs_do_not_overwrite_each_other_and_a_lost_server_is_noticed(context, folder, start_desk):
    server, address = start_desk(folder)
    first, second = Marker(context, f"{address}card/2/Q1a"), Marker(context, f"{address}card/2/Q1a")
    first.press("3")
    expect(second.page.locator("#changed")).to_be_visible()
    second.press("1")
    second.sees("#said", "Not saved")
    second.sees(".verdict", "3 / 4")

    server.kill()
    expect(first.page.locator("#lost")).to_be_visible()
    first.press("2")
    first.sees("#said", "Not saved")
    assert [row["marks"] for row in read_rows(folder / "results" / "overrides.csv")] == ["3"]


def test_every_screen_fits_and_labels_its_controls(context, folder, serve_desk):
    address = serve_desk(folder)
    page = context.new_page()
    for screen in ("", "card/2/Q1a", "card/1/Q1c", "students", "script/5", "type/6", "finish"):
        assert page.goto(address + screen).status == 200
        assert page.evaluate(UNLABELLED) == 0
        for width in (768, 1366):
            page.set_viewport_size({"width": width, "height": 768})
            assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_link_can_be_clicked_from_a_text_box(context, folder, serve_desk):
    marker = Marker(context, f"{serve_desk(folder)}type/6")
    expect(marker.page.locator("input:focus")).to_have_count(1)
    marker.page.locator(".top nav a").first.click(delay=50)
    marker.sees("h1", "await you")
