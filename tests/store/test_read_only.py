"""An exam's folder that may not be written to, such as an archive on a shared drive."""

import errno
import os
from pathlib import Path

import pytest

from qgen.store.lock import locked


def refuse_writes(monkeypatch, method):
    """As Windows does, where `os.access` knows nothing of a folder's permissions."""

    def refuse(path, *_, **__):
        raise PermissionError(errno.EACCES, "Access is denied", str(path))

    monkeypatch.setattr(os, "access", lambda *_, **__: True)
    monkeypatch.setattr(Path, method, refuse)


def test_it_is_read_without_a_lock(tmp_path, monkeypatch):
    refuse_writes(monkeypatch, "mkdir")
    refuse_writes(monkeypatch, "write_bytes")
    with locked(tmp_path, "export"):
        assert not list(tmp_path.iterdir())


def test_a_folder_that_can_be_changed_is_never_used_without_its_lock(tmp_path, monkeypatch):
    refuse_writes(monkeypatch, "mkdir")
    with pytest.raises(PermissionError), locked(tmp_path, "grade"):
        pass
    assert not list(tmp_path.iterdir())
