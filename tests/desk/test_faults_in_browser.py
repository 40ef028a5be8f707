"""In Chromium: no key is dropped or lands on another student, no message is untrue, and nothing typed is lost."""

import time

import pytest
from playwright.sync_api import expect

import qgen
from tests.decisions.exams import EXTRA_SHEET, PIT, Desk, page, pages
from tests.desk.test_in_browser import UNLABELLED, Marker
from tests.support import exam_file, read_rows, write, write_rows


@pytest.fixture
def at_desk(browser, serve_desk):
    """Opens a tab on a folder's desk, which is started the first time."""
    addresses, markers = {}, []

    def opened(folder, screen="", *, is_restarted=False):
        if is_restarted or folder not in addresses:
            addresses[folder] = serve_desk(folder)
        markers.append(Marker(context, addresses[folder] + screen))
        return markers[-1]

    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        yield opened
    assert not [complaint for marker in markers for complaint in marker.complaints]


def slowed(marker, seconds=0.25):
    """Each decision takes this long to save, so that keys come while the next card is on its way."""
    marker.page.route("**/marks", lambda route: (time.sleep(seconds), route.continue_()))


def hurry(marker, *keys):
    for key in keys:
        marker.page.keyboard.press(key)
    marker.press("Shift")


def column(folder, item):
    return [grade.marks.get(item) for grade in qgen.grade(folder).grades]


def test_keys_that_come_while_a_card_loads_are_kept_for_it(at_desk, folder):
    marker = at_desk(folder, "card/1/Q1c")
    slowed(marker)
    hurry(marker, *["a", "b", "Enter"] * 2, "b", "n", "O", "K", "Enter", "1")
    assert column(folder, "Q1c") == [3, 3, 2, 1, 0, None]
    assert read_rows(folder / "results/overrides.csv")[2]["comment"].endswith(" OK")


def test_keys_after_a_refusal_fall_on_no_card_and_that_is_said(at_desk, folder):
    marker = at_desk(folder, "card/1/Q1c")
    slowed(marker)
    marker.page.evaluate("""for (const key of ["Enter", "a", "Enter"])
        document.activeElement.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true, cancelable: true}))""")
    marker.sees("#said", "The 2 key(s) that you pressed after it were not used")
    assert not (folder / "results/overrides.csv").exists()


def test_a_mark_of_two_digits_or_with_a_point_stays_with_its_student(at_desk, tmp_path):
    write(tmp_path / "pit.yaml", PIT.replace("marks: 2}", "marks: 11}"))
    roster = write_rows(tmp_path / "class.csv", [["student_id"], *"12345"])
    folder = qgen.build(exam_file(tmp_path, ["pit.yaml"]), roster=roster, out=tmp_path / "out", pdf=False).folder
    qgen.grade(folder, write_rows(tmp_path / "a.csv", [["student_id", "Q1b"], *([who, "29.6"] for who in "12345")]))
    marker = at_desk(folder, "card/1/Q1a")
    slowed(marker)
    hurry(marker, "1", "0", "1", "Enter", "7", ".", "5", "Enter", "1", "5")
    marker.sees("#said", "marked from 0 to 12")
    assert column(folder, "Q1a") == [10, 1, 7.5, 0, 0]


def test_ticks_and_typing_outlast_an_edited_remark_another_screen_and_a_reload(at_desk, folder):
    marker = at_desk(folder, "card/1/Q1c")
    marker.press("a", "n")
    marker.type("No units.\t-0.25\n")
    marker.sees("#said", "0.75 of 3")
    marker.press("a", "Shift+Digit1", "n")
    marker.type("Half done")
    marker.press("Escape", "Shift+N", "Tab")
    marker.type("-0.5\n")
    marker.sees("#said", "a remark is changed on the 1 script(s)")
    marker.press("Escape", "o")
    marker.page.go_back()
    marker.sees("h1", "Q1c")
    marker.press("Shift")
    marker.page.reload()
    marker.sees("#giving", "Give 0.5 of 3")
    expect(marker.page.locator("[name=comment]")).to_have_value("Half done")

    marker.press("2")  # a digit is the mark itself, and the ticks' words go with it
    marker.sees("#said", "Saved: 2 of 3")
    assert not marker.page.locator("#decide :checked:not([name=keep])").count()
    marker.press("Shift+L")
    marker.sees("tbody tr:last-child", "Rubric points earned: the first. No units. Half done")
    marker.page.locator("#script-1").click()
    marker.page.locator("summary", has_text="delete a remark").click()
    marker.page.get_by_label("Delete remark 1").click()
    marker.sees("#said", "deleted from the 2 script(s)")
    assert column(folder, "Q1c")[:2] == [1, 2]


def test_a_refusal_on_the_typing_screen_stays_until_its_box_is_settled(at_desk, folder):
    first, second = at_desk(folder, "type/6"), at_desk(folder, "type/6")
    first.type("11\n")
    first.sees("#said", "Saved")
    second.type("56.3\n2458\n")
    second.sees("#outcome-Q1b", "Correct")
    second.sees("#said", "Not saved: Q1a, since another tab or a command has made it “11”")
    expect(second.page.locator("#box-Q1a")).to_have_value("56.3")
    second.press("PageDown")  # it does not leave, and goes back to the box
    second.press("Enter")
    second.sees("#outcome-Q1a", "Correct")
    assert [(row["Q1a"], row["Q1b"]) for row in read_rows(folder / "desk-answers.csv")] == [("56.3", "2458")]


def test_a_screens_key_is_no_answer_and_an_absent_student_can_be_made_absent_again(at_desk, folder):
    marker = at_desk(folder, "type/6")
    assert marker.page.evaluate("getComputedStyle(document.querySelector('nav kbd'), '::before').content") == '"Esc "'
    marker.type("q\n")
    marker.sees("#said", "Q is no answer here")
    marker.press("ArrowUp", "Backspace", "Enter", "Enter")
    assert qgen.grade(folder).grades[5].status == "review"
    marker.press("Escape", "Shift+A")
    marker.sees(".about-script", "Absent: nothing here counts")
    assert qgen.grade(folder).grades[5].status == "absent"


def test_an_accepted_suggestion_keeps_its_reason_and_is_offered_again_when_it_rises(at_desk, built):
    rows = [["student_id", "Q1a", "Q1b"], ["S001", "x", "3428"], ["S002", "56.3", "2600"]]
    qgen.grade(built, write_rows(built.parent / "a.csv", rows))
    reason = read_rows(built / "results/details.csv")[4]["note"]
    marker = at_desk(built, "card/1/Q1b")
    for giving in ("Give 0 of 4", "Give 2 of 4"):
        marker.sees("#giving", giving)
        marker.press("Enter")
    assert column(built, "Q1b")[:2] == [0, 2]
    assert reason and read_rows(built / "results/details.csv")[4]["note"] == reason
    marker = at_desk(built, "card/1/Q1a")
    marker.press("w")
    marker.type("41.3\n")
    marker.sees("#said", "Q1b would now earn 2")
    marker.sees(".verdict", "qgen suggests 2")
    assert qgen.grade(built).to_review == 4
    marker.press("Enter")
    assert column(built, "Q1b")[0] == 2


def test_students_are_found_as_people_type_their_names_and_hidden_names_stay_hidden(at_desk, tmp_path):
    write(tmp_path / "pit.yaml", PIT)
    roster = write_rows(tmp_path / "class.csv", [["id", "name"], ["1", "Sámple Øne"], ["2", "Sample Two"]])
    folder = qgen.build(exam_file(tmp_path, ["pit.yaml"]), roster=roster, out=tmp_path / "out", pdf=False).folder
    marker = at_desk(folder, "students")
    for words, found in (("one, sample", 1), ("TWO sam", 1), ("sample", 2), ("three", 0)):
        marker.page.fill("#find", words)
        expect(marker.page.locator("#found tr:visible")).to_have_count(found)
        expect(marker.page.locator("#nobody")).to_be_visible(visible=not found)
    marker.press("Escape", "h")
    assert "Sample" not in at_desk(folder, "students", is_restarted=True).page.locator("body").inner_text()


def test_a_void_is_named_by_its_item(at_desk, folder):
    marker = at_desk(folder, "card/2/Q1a")
    marker.press("Shift+V")
    marker.sees("#said", "Q1a (A slab) counts for nobody")


def test_a_late_page_and_an_extra_sheet_bring_their_cards_back(at_desk, new_exam):
    exam = new_exam("named")
    exam.scan("pile.pdf", page("S001", 2))
    marker = at_desk(exam.out)
    marker.press("Enter")
    marker.sees(".deciding", "Page 1 is missing")
    marker.press("0")
    marker.sees(".compare", "a page is missing")
    marker.press("Enter")
    marker.sees("#said", "no mark to suggest")
    marker.press("r", "Enter", "Escape")
    exam.scan("late.pdf", page("S001", 1))
    marker.press("q", "Enter")
    marker.sees(".deciding", "given before page 1 arrived")
    marker.press("2")
    marker.sees(".deciding", "read it as empty before page 1 arrived")
    marker.press("Enter")
    exam.scan("extra.pdf", EXTRA_SHEET)
    marker.press("x", "Enter")
    marker.sees("h1", "not final")
    marker.sees(".left", "1 sheet(s) are not assigned")
    marker.press("q", "Enter", "r", "s")
    marker.type("S001\n")
    marker.sees("#said", "extra.pdf, sheet 1 is an extra sheet of script 1")
    marker.press("Enter", "Enter")
    marker.sees(".deciding", "given before an extra sheet arrived")
    expect(marker.page.locator(".writing img[src$='?turned']")).to_have_count(1)
    expect(marker.page.locator(".writing img")).to_have_count(2)
    marker.press("y", "4")
    assert exam.grades()["S001"] == (2, 4, 4, 4, "graded")


def test_undo_takes_back_the_last_decision_of_any_kind_after_a_restart_and_says_which(at_desk, new_exam):
    exam = new_exam("versions")
    exam.scan("pile.pdf", *pages("A", Q2a={"text": "12.5", "confidence": 0.3}), *pages("A"))
    marker = at_desk(exam.out, "card/1/Q1a")
    marker.press("3", "1", "q", "Enter")
    marker.type("3101\n\n3102\n\n")
    marker.sees("h1", "1 to confirm")
    marker.page.evaluate("Promise.all([...document.images].map((picture) => picture.decode()))")
    marker.press("Enter", "l", "Enter", "Shift+W")
    marker.type("3102\n\n")
    marker.sees("#said", "another script has the id 3102")
    marker.press("1")
    marker.sees(".total", "11")
    assert {who: row[0] for who, row in exam.grades().items()} == {"3102": 3, "3101": 1}

    marker = at_desk(exam.out, is_restarted=True)
    undone = [
        "the writers of two scripts are swapped",
        "1 box(es) confirmed",
        "the writer of 2",
        "1 of 3 for Q1a of script 2",
    ]
    for said in undone:
        marker.sees("#undo", said)
        marker.press("Escape", "u")
        marker.sees("#said", f"Undone: {said}")
    assert {who: row[0] for who, row in exam.grades().items()} == {"A-1": 3, "A-2": 0}


def test_typing_asks_who_wrote_a_coded_paper_and_about_an_id_in_use(at_desk, new_exam):
    coded, versions = new_exam("coded"), new_exam("versions")
    marker = at_desk(coded.out, "type")
    marker.type(f"41\tSample One\t{coded.papers[1]}\n\n29.6\n")
    marker.sees("#outcome-Q1b", "Correct")
    assert coded.grades()["41"][1] == 4
    Desk(versions.out).begin("41", "A", "Sample One")
    marker = at_desk(versions.out, "type")
    marker.type("41\tSample Two\tB\n")
    marker.sees("#said", "41 Sample One has a script already")
    marker.press("1")
    marker.sees("h1", "Sample One 41 paper A")


def test_the_screens_of_scripts_and_sheets_fit_and_label_their_controls(at_desk, new_exam):
    exam = new_exam("versions")
    exam.scan("pile.pdf", page("A", 1), page("A", 1, Q1b="7"), page("A", 2), EXTRA_SHEET)
    Desk(exam.out).give("A-1", "Q1a", "1", comment="Bare.", keep="on")
    sheets = (f"scans/sheet/{exam.sheet('pile.pdf', number)}" for number in (1, 3, 4))
    for screen in ("names", "scans/", "scans/boxes", *sheets, "card/1/Q2a", "card/1/Q1a", "part/1", "type", "finish"):
        page_of = at_desk(exam.out, screen).page
        assert page_of.evaluate(UNLABELLED) == 0
        page_of.set_viewport_size({"width": 768, "height": 768})
        assert page_of.evaluate("document.documentElement.scrollWidth") <= 768
        page_of.close()


def test_feedback_on_handwriting_says_wrote_and_its_figures_can_be_read_on_a_phone(browser, tmp_path):
    roster = write_rows(tmp_path / "class.csv", [["student_id"], ["1"]])
    folder = qgen.build(exam_file(tmp_path, ["nc-settlement"]), roster=roster, out=tmp_path / "out", pdf=False).folder
    Desk(folder).type("1", "Q1a", "50")
    phone = browser.new_page(viewport={"width": 360, "height": 700})
    phone.goto((qgen.grade(folder).folder / "feedback/1.html").as_uri())
    assert "You wrote 50" in phone.locator(".given").first.inner_text()
    assert phone.evaluate("document.documentElement.scrollWidth") <= 360
    shrinking = """[...document.querySelectorAll("figure svg, figure img")].map(
        (figure) => figure.getBoundingClientRect().width / (figure.naturalWidth ?? figure.width.baseVal.value))"""
    assert phone.evaluate(shrinking) == [pytest.approx(1, abs=0.001)]
