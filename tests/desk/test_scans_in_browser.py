"""A scanned class of coded papers goes through the desk to final marks, by keyboard alone."""

import numpy as np

import qgen
from qgen.scanning.pictures import pixels
from qgen.simulation.ink import handwritten, write_on
from qgen.store.record_file import read_record
from tests.scanning.slabs import CARRIED_ON, RIGHT, answers_in, build_slabs, pages_in, pages_of, pile
from tests.support import read_rows


def test_a_scanned_class_is_marked_to_the_end(tmp_path, serve_desk, browser):
    built = build_slabs(tmp_path, copies=3)
    first, second, third = (student.id for student in read_record(built).students)
    pages = [
        *pages_of(built, first, {**RIGHT, "Q1b": "~56.3"}),
        *pages_of(built, second, CARRIED_ON),
        *pages_of(built, third, RIGHT),
    ]
    pages[5][:, : pixels(18)] = 255  # both of its codes are lost
    extra = np.full_like(pages[0], 255)
    write_on(extra, handwritten("4.7x6.3", np.random.default_rng(1)), 40, 40)
    qgen.scan(built, pile(tmp_path / "pile.pdf", [*pages, extra]))

    page = browser.new_page(viewport={"width": 1366, "height": 700})
    errors = []
    page.on("pageerror", errors.append)
    page.goto(serve_desk(built))

    def press(*keys, then=""):
        for key in keys:
            page.keyboard.press(key) if key.isalpha() and len(key) > 1 else page.keyboard.type(key)
            page.wait_for_selector("body:not([aria-busy=true])")
        page.locator("main", has_text=then).wait_for()
        page.evaluate("Promise.all([...document.images].map((picture) => picture.decode()))")

    press("Enter", then="Whose is this sheet?")
    press("1", then="sheet 7")
    press("s", first, "Enter", then="Who wrote these?")
    press("101", "Enter", "Sample One", "Enter", "102", "Enter", "Enter", "103", "Enter", "Enter", then="1 to confirm")
    press("1", "Backspace", "Enter", then="1 to confirm")  # the struck answer is no answer, and Enter only leaves it
    press("Enter", then="No box is left")
    press("PageUp", then="All as written")
    assert page.locator("[name=answer]").input_value() == ""
    press("q", "Enter", then="47.3")  # its working may earn marks, so it is asked about only here
    press("0", then="Its page has no code")
    assert page.locator(".writing .strip img").count() == 1
    with page.expect_popup() as whole_page:
        page.keyboard.press("Shift+P")
    assert "scans/picture/" in whole_page.value.url
    press("4", then="Q1c")
    press("2", "Enter", then="")
    page.locator("#said", has_text="are written").wait_for()

    grades = read_rows(built / "results/grades.csv")
    assert [(row["student_id"], row["total"], row["status"]) for row in grades] == [
        ("101", "6", "graded"),
        ("102", "6", "graded"),
        ("103", "10", "graded"),
    ]
    assert answers_in(built)["101", "Q1b"] == ("", "confirmed")
    assert (first, "extra", "read") in pages_in(built) and not errors
    assert answers_in(built)["102", "Q1a"] == ("47.3", "confirmed")
    assert "confirmed as ''" in (built / "results/history.csv").read_text(encoding="utf-8")
