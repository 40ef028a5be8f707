"""What a scan leaves to a person is asked in the quickest order, and only once."""

import pytest

import qgen
from tests.decisions.exams import Desk, pages
from tests.scanning.slabs import CARRIED_ON, answers_in, build_slabs, pages_of, pile
from tests.support import roster_file


@pytest.fixture
def exam(new_exam):
    return new_exam("named")


def readings(desk):
    return next((form["answer"] for action, form in desk.open("scans/boxes").forms if action == "scans/boxes"), [])


def test_plain_boxes_come_before_those_that_need_care_and_each_lot_goes_part_by_part(exam):
    exam.scan(
        "pile.pdf",
        *pages("S001", Q1b={"text": "10", "confidence": 0.6}, Q2a={"text": "12", "confidence": 0.3}),
        *pages("S002", Q1b={"text": "20", "confidence": 0.95}, Q2a={"text": "56.3", "doubt": "It is crossed out."}),
        *pages("S003", Q1b="70"),
    )
    assert readings(Desk(exam.out)) == ["70", "20", "10", "56.3", "12"]


def test_a_box_that_needs_a_card_is_confirmed_by_its_mark_and_one_undo_takes_back_both(exam):
    exam.scan("pile.pdf", *pages("S001", Q2a="12.3"))
    desk = Desk(exam.out)
    assert readings(desk) == []
    card = desk.card("S001", "Q2a")
    assert "Check the reading" in card.text and "The box of Q2a" in card.html
    desk.give("S001", "Q2a", "1")
    assert answers_in(exam.out)["S001", "Q2a"] == ("12.3", "confirmed")
    assert exam.grades()["S001"][2] == 1
    desk.undo()
    assert answers_in(exam.out)["S001", "Q2a"] == ("12.3", "to-confirm")


def test_follow_through_is_not_asked_about_once_the_earlier_part_is_settled(tmp_path):
    built = build_slabs(tmp_path, roster=roster_file(tmp_path, 1))
    qgen.scan(built, pile(tmp_path / "pile.pdf", pages_of(built, "S001", CARRIED_ON)))
    desk = Desk(built)
    assert readings(desk) == [] and answers_in(built)["S001", "Q1b"] == ("89.9", "to-confirm")
    desk.give("S001", "Q1a", "0")
    assert answers_in(built)["S001", "Q1b"] == ("89.9", "accepted")


def test_the_next_likeliest_reading_is_one_key_away_among_the_boxes_and_on_a_card(exam, serve_desk, browser):
    boxes = {
        "Q1b": {"text": "71.2", "confidence": 0.4, "runner_up": "29.6"},
        "Q2a": {"text": "86.3", "runner_up": "56.3"},
    }
    exam.scan("pile.pdf", *pages("S001", **boxes))
    page = browser.new_page(viewport={"width": 1366, "height": 700})
    page.goto(serve_desk(exam.out))
    page.keyboard.press("Enter")
    page.locator("main", has_text="1 to confirm").wait_for()
    page.evaluate("Promise.all([...document.images].map((picture) => picture.decode()))")
    for reading in ("29.6", "71.2", "29.6"):
        page.keyboard.press("c")
        assert page.locator("[name=answer]").input_value() == reading
    page.keyboard.press("Enter")
    page.locator("main", has_text="No box is left").wait_for()
    page.goto(page.url.partition("scans/")[0] + "card/1/Q2a")
    page.keyboard.press("Shift+O")
    page.locator(".compare div", has_text="They wrote56.3").wait_for()
    assert exam.grades()["S001"][1:4] == (4, 4, 4)
