import pytest

from qgen.tables.ids import IdIndex

INDEX = IdIndex(["00429", "1904001", "2019/CE/045", "CE-17", "077", "0077", "88"])


@pytest.mark.parametrize(
    ("typed", "student_id"),
    [
        *[(typed, "00429") for typed in ["00429", "429", "429.0", "429,0", "৪২৯", "'00429", '="00429"', "0429"]],
        *[(typed, "1904001") for typed in ["19 04 001", "1,904,001", "1.904.001", "1904001@example.edu"]],
        ("2019/ce/045", "2019/CE/045"),
        ("ce – ১৭", "CE-17"),
        ("077", "077"),
        ("088", "88"),
        *[(typed, None) for typed in ["77", "", "4290", "429.5", "42.9", "429.000", "CE-170"]],
    ],
)
def test_match(typed, student_id):
    assert INDEX.match(typed) == student_id


def test_an_ambiguous_id_gives_all_that_it_fits():
    assert INDEX.candidates("77") == ["077", "0077"]
    assert INDEX.twins() == [["077", "0077"]]


@pytest.mark.parametrize("typed", ["1904O17", "2904017", "9104017", "19044017", "904017", "1905017"])
def test_nearest_is_one_slip_away(typed):
    assert IdIndex(str(number) for number in range(1904001, 1904121)).nearest(typed) == "1904017"


def test_nothing_is_near_an_empty_id():
    assert INDEX.nearest(" ") == ""
