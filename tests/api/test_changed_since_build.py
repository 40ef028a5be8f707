"""A late student's build warns only of changes that matter."""

import pytest

import qgen
from qgen.exam.loading import _from_bank
from qgen.questions.bank import bank_files
from tests.support import EMBANKMENT, edited, exam_file, roster_file, write

KEY = ("(w_fill - w_pit) / rho_w", "w_fill / rho_w")
CREDIT = ("credit: 0.25", "credit: 0.5")
WORDING = ("to be dug", "to be excavated")
IDLE = [
    ("    answer: V_pit\n", "    needs: [a]\n    answer: V_pit\n"),
    ("params:\n", "# From the site report.\nparams:\n"),
    ("V_w: 99.0", "V_w: 99.00"),
]


def warnings_after(folder, edit):
    question, exam = write(folder / "q.yaml", EMBANKMENT), exam_file(folder)
    before = qgen.build(exam, roster=roster_file(folder, 2), out=folder / "out", pdf=False).warnings
    write(question, edited(EMBANKMENT, *edit))
    _from_bank.cache_clear()  # as in the new process that follows an upgrade
    after = qgen.build(exam, roster=roster_file(folder, 3), out=folder / "out", pdf=False).warnings
    return [warning for warning in after if warning not in before]


@pytest.fixture
def bank(tmp_path, monkeypatch):
    bank_files()  # which is cached, and must be of the real bank
    monkeypatch.setattr("qgen.questions.bank.BANK", tmp_path)
    return tmp_path


@pytest.mark.parametrize("edit", [KEY, CREDIT, WORDING])
def test_an_edit_to_a_paper_or_its_marking_is_named(tmp_path, edit):
    (warning,) = warnings_after(tmp_path, edit)
    assert warning.startswith("Changed since the build: 'q'.")


@pytest.mark.parametrize("edit", IDLE)
def test_one_that_reaches_neither_is_not(tmp_path, edit):
    assert warnings_after(tmp_path, edit) == []


@pytest.mark.parametrize("edit", [CREDIT, WORDING, IDLE[0]])
def test_an_upgrade_of_the_bank_is_no_edit(bank, edit):
    assert warnings_after(bank, edit) == []


def test_a_key_that_the_bank_has_corrected_is_named_until_it_is_taken_up(bank):
    assert warnings_after(bank, KEY) == [
        "The bank's 'q' now has another key than these papers. `qgen rekey` takes it up."
    ]
    assert qgen.rekey(bank / "out", pdf=False).changes
    again = qgen.build(bank / "test.yaml", roster=bank / "class.csv", out=bank / "out", pdf=False)
    assert not [warning for warning in again.warnings if "rekey" in warning]
