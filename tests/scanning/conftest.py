import shutil

import pytest

from tests.scanning.slabs import build_slabs
from tests.support import roster_file


@pytest.fixture(scope="package")
def printed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("printed")
    build_slabs(folder, roster=roster_file(folder, 3))
    return folder


@pytest.fixture
def built(printed, tmp_path):
    return shutil.copytree(printed, tmp_path / "course") / "out"
