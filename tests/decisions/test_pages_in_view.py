"""A decision counts only for the sheets that were in view, and qgen never guesses whose a page is."""

import pytest

import qgen
from tests.decisions.exams import EXTRA_SHEET, KINDS, Desk, page, pages
from tests.support import read_rows


def first_script(exam, kind):
    """A paper, and the label of the first script that is scanned."""
    return ("A", "A-1") if kind == "versions" else (exam.papers[0], exam.papers[0])


def confirm_boxes(desk):
    desk.send(desk.open("scans/boxes"), "scans/boxes")


@pytest.mark.parametrize("kind", ["named", "coded"])
def test_all_that_was_decided_without_a_page_returns_when_it_arrives(new_exam, kind):
    exam = new_exam(kind)
    paper, label = first_script(exam, kind)
    exam.scan("pile.pdf", page(paper, 2))
    desk = Desk(exam.out)
    for item in ("Q1a", "Q1b"):
        text = desk.card(label, item).text
        assert "Page 1 is missing" in text and "suggests" not in text and "wrotenothing" not in text
    assert "no mark to suggest" in desk.give(label, "Q1b", status=400)["error"]
    desk.give(label, "Q1a", "0")
    desk.type(label, "Q1b", "")
    desk.give(label, "Q2a", "3")
    assert exam.grades()[label] == (0, 0, 3, 4, "review")

    assert "1 override(s) no longer count, because page 1 arrived" in " ".join(
        exam.scan("late.pdf", page(paper, 1)).warnings
    )
    assert exam.grades()[label] == (0, 4, 3, 4, "review")
    assert "It had 0 mark(s), given before page 1 arrived" in desk.card(label, "Q1a").text
    assert "read it as empty before page 1 arrived" in desk.card(label, "Q1b").text
    desk.give(label, "Q1a", "2")
    desk.give(label, "Q1b")
    assert exam.grades()[label] == (2, 4, 3, 4, "graded")


def test_a_script_that_lacks_a_page_is_graded_only_once_a_person_says_that_there_is_none(new_exam):
    exam = new_exam("named")
    exam.scan("pile.pdf", page("S001", 1), page("S002", 1))
    desk = Desk(exam.out)
    for label in ("S001", "S002"):
        for item in ("Q1a", "Q2a", "Q2b"):
            desk.give(label, item, "0")
    assert [row[-1] for row in exam.grades().values()] == ["review", "review", "absent"]
    assert "S001 page 2" in " ".join(qgen.export_grades(exam.out, "moodle").warnings)
    desk.send(desk.card("S001", "Q2a"), "scans/no-page")
    exam.edit("scans/pages.csv", {"student_id": "S002", "status": "missing"}, status="Not handed in")
    assert [row[-1] for row in exam.grades().values()] == ["graded", "graded", "absent"]
    exam.scan("late.pdf", page("S001", 2))
    assert exam.grades()["S001"] == (0, 4, 4, 4, "review")


@pytest.mark.parametrize("kind", KINDS)
def test_an_extra_sheet_holds_the_class_until_it_is_assigned_and_then_reopens_its_script(new_exam, kind):
    exam = new_exam(kind)
    paper, label = first_script(exam, kind)
    exam.scan("pile.pdf", *pages(paper))
    desk = Desk(exam.out)
    desk.give(label, "Q1a", "0")
    exam.scan("loose.pdf", EXTRA_SHEET)
    assert exam.grades()[label] == (0, 4, 4, 4, "review")
    assert any("1 sheet(s) are not assigned" in warning for warning in qgen.grade(exam.out).warnings)
    desk.place(exam.sheet("loose.pdf"), label)
    card = desk.card(label, "Q1a")
    assert "given before an extra sheet arrived" in card.text
    assert card.pictures == {exam.sheet("pile.pdf"), exam.sheet("loose.pdf")}
    desk.send(card, "marks", "again")
    assert exam.grades()[label] == (0, 4, 4, 4, "graded")


def test_a_second_copy_that_differs_is_shown_beside_the_first(new_exam):
    exam = new_exam("named")
    exam.scan("pile.pdf", *pages("S001", Q2a="10", Q2b="7"))
    desk = Desk(exam.out)
    confirm_boxes(desk)
    exam.scan("again.pdf", page("S001", 2, Q2a="56.3", Q2b="7"))
    card = desk.card("S001", "Q2a")
    assert "read it as “10” before a second copy of page 2 arrived" in card.text
    assert card.pictures == {exam.sheet("pile.pdf", 2), exam.sheet("again.pdf")}
    statuses = {row["item"]: row["status"] for row in read_rows(exam.out / "scans/answers.csv")}
    assert (statuses["Q2a"], statuses["Q2b"]) == ("to-confirm", "confirmed")


def test_a_page_that_is_lent_to_another_script_changes_none_of_its_answers(new_exam):
    exam = new_exam("named")
    exam.scan("pile.pdf", *pages("S001", Q2a="12.5"), *pages("S002", Q2a="77.7"))
    desk = Desk(exam.out)
    desk.send(desk.open("scans/boxes?again=1.Q2a,2.Q2a"), "scans/boxes")
    before = (exam.out / "scans/answers.csv").read_bytes()
    assert "page 2 of another script" in desk.place(exam.sheet("pile.pdf", 2), "S002")["said"]
    assert "another script's page" in desk.open("scans/").text
    assert "This is an extra sheet of Sample Student 2" in desk.open(f"scans/sheet/{exam.sheet('pile.pdf', 2)}").text
    assert desk.marking.card("S002", "Q2a").mark.typed == "77.7"
    desk.place(exam.sheet("pile.pdf", 2), "S001", "2")
    assert (exam.out / "scans/answers.csv").read_bytes() == before


def test_method_marks_stop_counting_when_their_page_is_replaced(new_exam):
    exam = new_exam("named")
    exam.scan("pile.pdf", *pages("S001", Q2a="78.47", Q2b="3428"))
    desk = Desk(exam.out)
    confirm_boxes(desk)
    desk.send(desk.card("S001", "Q2a"), "working", value=["41.3", "", ""])
    exam.scan("again.pdf", page("S001", 2, Q2a="78.47", Q2b="3428"))
    desk.place(exam.sheet("pile.pdf", 2), "")
    assert "page 2 was replaced" not in desk.card("S001", "Q1b").text
    assert "Their A was read in the working before page 2 was replaced" in desk.card("S001", "Q2a").text


def test_the_last_correction_of_a_box_counts_whichever_screen_it_is_on(new_exam):
    exam = new_exam("named")
    exam.scan("pile.pdf", *pages("S001", Q2a="12.5"))
    desk = Desk(exam.out)
    desk.type("S001", "Q2a", "17.5")
    desk.send(desk.open("scans/boxes?again=1.Q2a"), "scans/boxes", answer="56.3")
    assert exam.grades()["S001"][2] == 4
    assert desk.undo() == "Undone: 1 box(es) confirmed."
    assert desk.marking.card("S001", "Q2a").mark.typed == "17.5"


def owners(exam):
    """The script that each sheet is in, in the order of the files' names and the sheets. It is ? if nobody's."""
    rows = [row for row in read_rows(exam.out / "scans/pages.csv") if row["file"]]
    return " ".join(row["student_id"] or "?" for row in sorted(rows, key=lambda row: (row["file"], int(row["sheet"]))))


@pytest.mark.parametrize(
    ("pile", "expected"),
    [
        ("A1 A2 A1 A2 B1 B2", "A-1 A-1 A-2 A-2 B-3 B-3"),
        ("B2 B1 A2 A1", "B-1 B-1 A-2 A-2"),
        ("A1 A1 A2 B1 B2", "A-1 A-2 A-2 B-3 B-3"),
        ("A1 A1 A1 A2 A2 A2", "A-1 A-2 A-3 ? ? ?"),
        ("A1 B1 A1 A2 B2 A2", "A-1 B-2 A-3 ? ? ?"),
        ("A1 A1 A2", "A-1 A-2 ?"),
        ("A1 A2 A2 B1 B2", "A-1 A-1 ? B-3 B-3"),
    ],
    ids=["in order", "last first", "one lost", "fronts, backs", "mixed fronts", "fallen to the end", "first lost"],
)
def test_the_order_of_a_pile_joins_pages_only_where_it_leaves_no_doubt(new_exam, pile, expected):
    exam = new_exam("versions")
    scanned = exam.scan("pile.pdf", *(page(sheet[0], int(sheet[1])) for sheet in pile.split()))
    assert owners(exam) == expected
    assert any("order of the pile" in warning for warning in scanned.warnings) == ("?" in expected)


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["scan1.jpg", "scan2.jpg", "scan9.jpg", "scan10.jpg"], "A-1 A-2 A-1 A-2"),
        (["p_08.jpg", "p_09.jpg", "p_10.jpg", "p_13.jpg"], "A-1 A-1 A-2 ?"),
    ],
)
def test_files_are_read_in_natural_order_and_join_only_if_none_is_missing_between(new_exam, names, expected):
    exam = new_exam("versions")
    files = [exam.file(name, [page("A", place % 2 + 1)]) for place, name in enumerate(names)]
    qgen.scan(exam.out, *sorted(files))
    assert owners(exam) == expected


def test_the_desk_asks_whose_a_late_page_is(new_exam):
    exam = new_exam("versions")
    exam.scan("pile.pdf", page("A", 1), page("A", 1), *pages("B"))
    exam.scan("then.pdf", page("A", 2))
    assert owners(exam) == "A-1 A-2 B-3 B-3 ?"
    desk, address = Desk(exam.out), f"scans/sheet/{exam.sheet('then.pdf')}"
    screen = desk.open(address)
    assert "Whose is this sheet?" in screen.text and sum("script" in form for _, form in screen.forms) == 2
    desk.send(screen, address, "script")
    assert owners(exam) == "A-1 A-2 B-3 B-3 A-1"
    desk.send(desk.open(address), address, "begins")
    assert owners(exam) == "A-1 A-2 B-3 B-3 A-4"


def test_a_sheet_can_be_given_to_a_coded_papers_writer_and_stays_turned(new_exam):
    exam = new_exam("coded")
    exam.scan("pile.pdf", *pages(exam.papers[0]), EXTRA_SHEET)
    desk, sheet = Desk(exam.out), exam.sheet("pile.pdf", 3)
    desk.name(exam.papers[0], "0042", name="Sample One")
    assert "0042 Sample One" in desk.open("scans/").text and 'value="0042"' in desk.open(f"scans/sheet/{sheet}").html
    desk.place(sheet, "42")
    upright = desk.client.get(f"/scans/picture/{sheet}").data
    desk.send(desk.open(f"scans/sheet/{sheet}"), f"scans/turn/{sheet}")
    assert Desk(exam.out).client.get(f"/scans/picture/{sheet}").data != upright
    assert read_rows(exam.out / "scans/pages.csv")[2]["page"] == "extra"


def test_finishing_and_exporting_list_what_is_left(new_exam):
    exam = new_exam("versions")
    exam.scan("pile.pdf", *pages("A"), *pages("B"), EXTRA_SHEET)
    desk = Desk(exam.out)
    desk.name("A-1", "3101")
    for label in ("3101", "B-2"):
        desk.give(label, "Q1a", "3")
    desk.send(desk.open("finish"), "finish")
    said = desk.send(desk.open("finish"), "gradebook", system="moodle")["said"]
    for text in (desk.open("finish").text, said, (exam.results / "report.html").read_text(encoding="utf-8")):
        assert "1 sheet(s) are not assigned" in text and "no student yet. Name them at the desk: B-2" in text
        assert "up to date" not in text
    assert [row["ID number"] for row in read_rows(exam.results / "grades-moodle.csv")] == ["3101"]
