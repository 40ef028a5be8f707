"""Work that helpers share with this process comes back whole."""

import os
import sys
import tempfile

import pytest

from qgen import QgenError
from qgen.workers import shared_out, with_helpers


def squared(number):
    return number**2, os.getpid()


def start_squaring():
    return lambda text: squared(int(text))


def start_littering():
    return lambda prefix: tempfile.mkdtemp(prefix=prefix)


def start_dying():
    return lambda text: os._exit(1)


@pytest.mark.parametrize("helpers", [0, 1, 2])
def test_each_result_comes_once_and_with_its_own_item_however_many_help(helpers):
    usual = sys.getswitchinterval()
    with with_helpers(squared, range(700), start_squaring, str, helpers) as results:
        found = sorted(results)
    assert [(number, square) for number, (square, _) in found] == [(number, number * number) for number in range(700)]
    assert (found[0][1][1] != os.getpid()) == bool(helpers)
    assert sys.getswitchinterval() == usual


def test_helpers_begin_before_any_result_is_asked_for_but_not_on_a_whole_large_class():
    sent = []
    with with_helpers(squared, range(5000), start_squaring, lambda number: sent.append(number) or str(number), 1, 50):
        assert 50 <= len(sent) < 60


def test_a_helper_that_dies_is_reported():
    with (
        pytest.raises(QgenError, match="one of qgen's processes has died"),
        with_helpers(squared, range(20), start_dying, str, 1) as results,
    ):
        list(results)


def test_no_temporary_folder_outlasts_the_worker_that_made_it(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    assert len(set(shared_out(start_littering, ["fonts-"] * 4, 2))) == 4
    assert not list(tmp_path.iterdir())
