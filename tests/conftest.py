"""Fixtures that several folders of tests use."""

import gc
import os
import shutil
import signal

import pytest

from qgen.workers import collect_less

UNWANTED = (
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess,RenderDocument,"  # they slow each new tab
    "PaintHolding,DestroyProfileOnBrowserClose,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,"
    "PreconnectToSearch,HttpsUpgrades"  # these are in Playwright's own list, which this one replaces
)
FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
FLAGS += [f"--disable-features={UNWANTED}"]


@pytest.fixture(scope="session", autouse=True)
def heeding_ctrl_c():
    """A shell's background job ignores Ctrl-C, and so would the commands that the tests start and then interrupt."""
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session", autouse=True)
def not_waiting_for_the_disk():
    """Only a power cut loses what is not flushed. tests/store/test_any_sequence.py sees that qgen asks for it."""
    with pytest.MonkeyPatch.context() as patched:
        patched.setattr(os, "fsync", lambda descriptor: None)
        yield


@pytest.fixture(scope="module", autouse=True)
def collecting_less():
    """As in qgen's own processes. What earlier tests have left in caches need not be searched for garbage again."""
    collect_less()
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("the browser tests need chromium on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=chromium, args=FLAGS) as started:
        yield started


@pytest.fixture(scope="session")
def printed_exams():
    return {}


@pytest.fixture
def new_exam(printed_exams, tmp_path_factory, tmp_path, monkeypatch):
    """Gives a fresh copy of the exam of `tests/decisions/exams.py`, on named papers, coded papers or versions."""
    from tests.decisions.exams import DescribedSheets, Exam, build_exam

    DescribedSheets.install(monkeypatch)

    def copy(kind):
        if kind not in printed_exams:
            printed_exams[kind] = build_exam(tmp_path_factory.mktemp(kind), kind).parent
        return Exam(shutil.copytree(printed_exams[kind], tmp_path / kind) / "out")

    return copy
