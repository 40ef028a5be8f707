"""One box at a time, in simulated ink."""

import cv2
import numpy as np
import pytest

from qgen.scanning.decoding import numbers
from qgen.scanning.handwriting import read_written_number
from qgen.scanning.ink import Ink
from qgen.scanning.pictures import pixels
from qgen.scanning.sheets import Reading, Sheet
from qgen.simulation.ink import crossed_out, handwritten, write_on


def box(*pieces):
    """Each piece is some writing, and where it goes in mm."""
    inside = np.full((72, 456), 255, np.uint8)
    for piece in pieces:
        write_on(inside, *piece)
    return inside


def hand(text, height=4.5):
    return handwritten(text, np.random.default_rng(3), height)


def read(inside):
    return read_written_number(Ink(inside), ("kN/m^3", "kN/m³"))


@pytest.mark.parametrize(
    ("written", "text"),
    [
        ("0.1234", "0.1234"),
        ("56789", "56789"),
        ("-3,75", "-3.75"),
        ("12,500", "12,500"),
        ("1.2x10^-5", "1.2x10^-5"),
        ("2.4e-3", "2.4x10^-3"),
        ("10^6", "10^6"),
        ("106", "106"),
        ("18.2 kN/m³", "18.2 kN/m³"),
        ("0.066 m", "0.066 m"),
    ],
)
def test_numbers_are_read_as_they_are_written(written, text):
    reading = read(box((hand(written), 3, 4.5)))
    assert (reading.text, reading.doubt) == (text, "") and reading.confidence > 0.8


@pytest.mark.parametrize("text", ["7", "48", "29.6", "1250.75"])
@pytest.mark.parametrize("seed", [1, 2])
def test_a_struck_answer_is_in_doubt(text, seed):
    reading = read(box((crossed_out(hand(text), np.random.default_rng(seed)), 3, 4.5)))
    assert reading.doubt


def test_a_scribble_beside_an_answer_is_in_doubt():
    inside = box((hand("29.6"), 16, 4.5))
    cv2.polylines(inside, [np.array([(20 + 4 * turn, 18 + 36 * (turn % 2)) for turn in range(24)])], False, 40, 3)
    assert read(inside).doubt


@pytest.mark.parametrize("places", [[(3, 4.5), (22, 4.5)], [(3, 2.4), (3, 6.4)]], ids=["side by side", "one above"])
@pytest.mark.parametrize("texts", [("29.6", "31.4"), ("12", "13")])
def test_two_answers_are_in_doubt(places, texts):
    assert read(box(*((hand(text, 2.6), *place) for text, place in zip(texts, places, strict=True)))).doubt


def test_digits_that_are_a_little_raised_after_a_ten_are_not_taken_for_a_hundred():
    reading = read(box((hand("10"), 3, 4.9), (hand("6", 4), 9.6, 3.9)))
    assert reading.doubt or reading.text == "10^6"


def lighter(writing, share):
    """With this share of its darkness."""
    return (255 - (255 - writing) * share).astype(np.uint8)


def with_equals_sign(inside, x, gap=1.2):
    """It is 3 mm long, and its strokes are `gap` mm apart."""
    for y in (4.7 - gap / 2, 4.7 + gap / 2):
        cv2.line(inside, (pixels(x), pixels(y)), (pixels(x + 3), pixels(y)), 50, 2, cv2.LINE_AA)
    return inside


@pytest.mark.parametrize("name", ["", "e", "Cc", "σ"])
@pytest.mark.parametrize("text", ["12.5", "0.65", "-1.97"])
def test_a_number_is_read_after_a_name_and_an_equals_sign(name, text):
    reading = read(with_equals_sign(box((hand(name), 1, 4.5), (hand(text), 15, 4.5)), 11))
    assert (reading.text, reading.doubt) == (text, "") and reading.confidence > 0.8


def test_a_number_before_an_equals_sign_is_in_doubt():
    assert read(with_equals_sign(box((hand("25"), 1, 4.5), (hand("12.5"), 15, 4.5)), 11)).doubt


@pytest.mark.parametrize("gap", [0.25, 0.4, 0.6])
def test_an_equals_sign_whose_strokes_run_together_is_no_minus(gap):
    reading = read(with_equals_sign(box((hand("1.97"), 7, 4.5)), 4, gap))
    assert reading.doubt or reading.text == "1.97"


@pytest.mark.parametrize("share", [0.2, 0.35])
@pytest.mark.parametrize("text", ["12.5", "0.652", "-340"])
def test_pencil_is_read(text, share):
    reading = read(box((lighter(hand(text), share), 3, 4.5)))
    assert (reading.text, reading.doubt) == (text, "") and reading.confidence > 0.8


@pytest.mark.parametrize("share", [0.2, 0.3, 0.5])
@pytest.mark.parametrize(("text", "mark"), [("48.3", "."), ("9.25", "."), ("-7.94", "-"), ("-85", "-")])
def test_a_light_point_or_minus_is_not_lost(text, mark, share):
    writing = hand(text)
    left, right = columns_of(writing)[text.index(mark)]
    writing[:, left - 1 : right + 1] = lighter(writing[:, left - 1 : right + 1], share)
    reading = read(box((writing, 3, 4.5)))
    assert reading.doubt or reading.text == text


def columns_of(writing):
    """Where each character starts and ends."""
    return np.flatnonzero(np.diff(writing.min(axis=0) < 200)).reshape(-1, 2) + 1


STRIKES = {
    "slash": [[(-3, 55), (25, 13)]],
    "backslash": [[(-3, 13), (25, 55)]],
    "bar": [[(-5, 35), (27, 32)]],
    "cross": [[(-3, 53), (25, 15)], [(-3, 15), (25, 53)]],
    "scribble": [[(4 * turn, 16 + 36 * (turn % 2)) for turn in range(7)]],
}
"""In pixels, from the digit's left and the writing's top."""


@pytest.mark.parametrize("strike", STRIKES)
@pytest.mark.parametrize(("text", "place"), [("48.3", 0), ("236", 1), ("0.652", 3), ("12.9", 3), ("5", 0)])
def test_one_struck_digit_is_in_doubt(text, place, strike):
    writing = hand(text)
    corner = np.array([columns_of(writing)[place][0], 0])
    cv2.polylines(writing, [corner + stroke for stroke in STRIKES[strike]], False, int(writing.min()), 2, cv2.LINE_AA)
    assert read(box((writing, 3, 4.5))).doubt


@pytest.mark.parametrize(
    ("first", "second"), [("48.3", "78.3"), ("0.418", "0.438"), ("256", "236"), ("12.5", "12.7"), ("60", "64")]
)
def test_a_digit_that_is_written_over_is_in_doubt(first, second):
    assert read(box((hand(first), 3, 4.5), (hand(second), 3, 4.5))).doubt


@pytest.mark.parametrize("start", [(80, 32), (79, 38), (80, 48)])
def test_a_one_with_a_long_upstroke_is_no_seven(start):
    inside = box((hand("0."), 3, 4.5), (hand("32"), 12.5, 4.5))
    cv2.polylines(inside, [np.array([start, (98, 18), (92, 55)])], False, 40, 2, cv2.LINE_AA)
    assert read(inside).text == "0.132"


def test_where_a_minus_is_too_light_to_read_the_runner_up_has_it():
    reading = read(box((lighter(hand("-"), 0.15), 3, 4.5), (hand("85"), 6, 4.5)))
    assert (reading.text, reading.runner_up) == ("85", "-85") and reading.doubt


def test_digits_that_only_the_digit_model_sees_are_not_clear(monkeypatch):
    monkeypatch.setattr("qgen.scanning.handwriting.recognise", lambda line: [{"৪": 0.95, "8": 0.05}])
    reading = read(box((hand("8"), 3, 4.5)))
    assert reading.text == "8" and reading.confidence < 0.5


def test_the_next_likeliest_number_is_given(monkeypatch):
    steps = [{"4": 1.0}, {"1": 0.6, "7": 0.3, "2": 0.1}]
    monkeypatch.setattr("qgen.scanning.handwriting.recognise", lambda line: steps)
    monkeypatch.setattr("qgen.scanning.handwriting.recognise_digits", lambda line: steps)
    reading = read(box((hand("41"), 3, 4.5)))
    assert (reading.text, reading.runner_up) == ("41", "47")


def test_a_number_that_the_two_networks_read_differently_is_not_clear(monkeypatch):
    monkeypatch.setattr("qgen.scanning.handwriting.recognise", lambda line: [{"4": 1.0}, {"7": 0.9, "1": 0.1}])
    monkeypatch.setattr("qgen.scanning.handwriting.recognise_digits", lambda line: [{"4": 1.0}, {"1": 0.9, "7": 0.1}])
    reading = read(box((hand("41"), 3, 4.5)))
    assert {reading.text, reading.runner_up} == {"41", "47"} and reading.confidence < 0.5


def test_a_stored_reading_keeps_its_runner_up_and_an_older_one_has_none():
    sheet = Sheet("3fa2-1", "pile.pdf", 1, "page", readings={"Q1a": Reading("41", 0.6, "", "47")})
    assert Sheet.from_line(sheet.as_line().encode()) == sheet
    older = sheet.as_line().replace(',"runner_up":"47"', "")
    assert Sheet.from_line(older.encode()).readings == {"Q1a": Reading("41", 0.6, "", "")}


def test_look_alikes_add_up_and_a_held_character_counts_once():
    steps = [{"1": 0.5, "l": 0.5}, {"1": 1.0}, {"": 1.0}, {"O": 0.6, "0": 0.2, "8": 0.2}]
    assert [(number.text, round(number.chance, 6)) for number in numbers(steps)] == [("10", 0.8), ("18", 0.2)]


def test_a_degree_sign_is_no_nought_where_degrees_are_asked_for():
    assert numbers([{"3": 1.0}, {"0": 1.0}, {"": 1.0}, {"°": 1.0}], ("°",))[0].text == "30 °"


def test_another_script_is_no_number():
    assert numbers([{"৪": 1.0}, {"২": 1.0}]) == []


def test_a_point_that_only_the_digit_model_sees_outweighs_the_text_model_s_whole_number(monkeypatch):
    monkeypatch.setattr("qgen.scanning.handwriting.recognise", lambda line: [{"4": 1.0}, {"8": 1.0}])
    with_point = [{"4": 1.0}, {".": 0.96, "": 0.04}, {"8": 1.0}]
    monkeypatch.setattr("qgen.scanning.handwriting.recognise_digits", lambda line: with_point)
    reading = read(box((hand("48"), 3, 4.5)))
    assert (reading.text, reading.runner_up) == ("4.8", "48") and reading.confidence < 0.5


def test_an_unsure_reading_is_settled_by_a_second_view(monkeypatch):
    for network in ("recognise", "recognise_digits"):
        views = iter([[{"4": 1.0}, {"7": 0.55, "1": 0.45}], [{"4": 1.0}, {"1": 1.0}]])
        monkeypatch.setattr(f"qgen.scanning.handwriting.{network}", lambda line, views=views: next(views))
    reading = read(box((hand("41"), 3, 4.5)))
    assert (reading.text, reading.runner_up) == ("41", "47") and reading.confidence > 0.5


def test_a_digit_whose_middle_is_missing_is_not_two_lines():
    inside = box((hand("75"), 3, 4.5))
    left, right = columns_of(inside)[1]
    inside[36:39, left - 1 : right + 1] = 255
    assert len(Ink(inside).blots) > 2 and not Ink(inside).has_two_lines
