"""Finding a browser, falling back on it, and leaving nothing of it behind."""

import os
import signal
import subprocess
import sys
import time
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement

import qgen
from qgen.render.pdf.browser.running import installed_browsers
from qgen.render.pdf.engines import printing_with, working_engine
from qgen.render.pdf.weasyprint_press import _SHORTCUTS_VERSION, load_weasyprint
from tests.support import EMBANKMENT, ROOT, exam_file, pdf_pages, roster_file, run, script, write

BUILD = ("build", "test.yaml", "--roster", "class.csv", "--out", "out", "--jobs", "2")
needs_browser = pytest.mark.skipif(
    sys.platform != "linux" or not installed_browsers(), reason="it needs Linux, and Edge, Chrome or Chromium"
)


@pytest.mark.parametrize(
    ("system", "program"),
    [
        ("win32", "x86/Microsoft/Edge/Application/msedge.exe"),
        ("win32", "local/Google/Chrome/Application/chrome.exe"),
        ("darwin", "Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge"),
        ("linux", "bin/google-chrome-stable"),
    ],
)
def test_a_browser_is_found_in_its_usual_place(tmp_path, monkeypatch, system, program):
    folders = {"PROGRAMFILES(X86)": "x86", "LOCALAPPDATA": "local", "HOME": "", "USERPROFILE": "", "PATH": "bin"}
    for name, folder in folders.items():
        monkeypatch.setenv(name, str(tmp_path / folder))
    monkeypatch.delenv("QGEN_BROWSER", raising=False)
    path = write(tmp_path / program, "")
    monkeypatch.setattr(sys, "platform", system)
    assert path in installed_browsers()


def test_a_folder_on_the_path_that_cannot_be_looked_in_is_passed_over(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", os.pathsep.join([str(tmp_path / ("long" * 100)), str(tmp_path)]))
    monkeypatch.delenv("QGEN_BROWSER", raising=False)
    path = write(tmp_path / ("chromium.exe" if sys.platform == "win32" else "chromium"), "")
    assert path in installed_browsers()


OLD = r"""printf '{"id": 1, "result": {"product": "Edg/109.0.1"}}\0' >&4; cat <&3"""


@pytest.mark.skipif(sys.platform == "win32", reason="its stand-ins are shell scripts")
@pytest.mark.parametrize(
    ("commands", "message"),
    [
        ("echo 'libnss3.so is missing' >&2", r"does not start \(libnss3.so is missing\)"),
        (f"head -c 1 <&3; {OLD}", "version 109.0.1, and printing needs 131"),
    ],
)
def test_a_browser_that_does_not_work_is_refused_before_anything_is_written(tmp_path, monkeypatch, commands, message):
    monkeypatch.setenv("QGEN_BROWSER", str(script(tmp_path / "edge", commands)))
    with pytest.raises(qgen.QgenError, match=f"edge: .*{message}.*Install or update"):
        qgen.build(exam_file(tmp_path, ["nc-settlement"]), copies=1, out=tmp_path / "out", engine="browser")
    assert not (tmp_path / "out").exists()


def test_an_engine_that_is_asked_for_is_never_swapped_for_the_other(tmp_path, monkeypatch):
    monkeypatch.setattr("qgen.render.pdf.weasyprint_press.load_weasyprint", lambda: None)
    with pytest.raises(qgen.QgenError, match="Pango library was not found"):
        qgen.preview("nc-settlement", out=tmp_path / "a.pdf", engine="weasyprint")
    with pytest.raises(qgen.QgenError, match="auto, weasyprint or browser, not 'edge'"):
        qgen.preview("nc-settlement", out=tmp_path / "a.pdf", engine="edge")


def test_the_doctor_fails_and_says_what_to_install_where_nothing_prints(monkeypatch):
    for module in ("qgen.render.pdf.weasyprint_press", "qgen.api.doctor"):
        monkeypatch.setattr(f"{module}.load_weasyprint", lambda: None)
    monkeypatch.setenv("QGEN_BROWSER", "no-such-browser")
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    result = run("doctor")
    assert result.exit_code == 1
    assert all(words in result.stdout for words in ("Edge", "Pango", "lacks onnxruntime", 'pip install ".[scan]"'))


@pytest.fixture
def course(tmp_path):
    """Pango is hidden, and each start of the browser notes the id of its processes' session."""
    write(tmp_path / "q.yaml", EMBANKMENT)
    exam_file(tmp_path)
    write(tmp_path / "stand-in" / "weasyprint.py", "raise OSError('cannot load library libpango-1.0-0')")
    script(tmp_path / "browser", f'echo $PPID >> "{tmp_path}/starts"; exec "{installed_browsers()[0]}" "$@"')
    return tmp_path


@pytest.fixture
def temporary(tmp_path_factory):
    """Its name is short, because the browser keeps a socket in it."""
    return tmp_path_factory.mktemp("t")


def start(course, temporary, *arguments):
    paths = os.pathsep.join([str(course / "stand-in"), *sys.path])
    env = {**os.environ, "PYTHONPATH": paths, "QGEN_BROWSER": str(course / "browser"), "TMPDIR": str(temporary)}
    command = [sys.executable, "-m", "qgen", *arguments]
    return subprocess.Popen(command, cwd=course, env=env, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def left_behind(course, temporary):
    sessions = (course / "starts").read_text().split()
    left = list(temporary.glob("qgen-*"))
    for process in Path("/proc").glob("[0-9]*"):
        try:
            state, _, _, session, *_ = (process / "stat").read_text().rpartition(")")[2].split()
        except OSError:
            continue
        if session in sessions and state != "Z":
            left.append(process)
    return left


def wait_until(is_so):
    deadline = time.monotonic() + 60
    while not is_so():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@needs_browser
def test_without_pango_one_browser_prints_the_whole_class(course, temporary):
    roster_file(course, 6)
    build = start(course, temporary, *BUILD)
    said = build.communicate()[0]
    assert (build.returncode, "Warning" in said) == (0, False), said
    for number in range(1, 7):
        for kind in ("papers", "schemes"):
            assert f"Sample Student {number}" in pdf_pages(course / "out" / kind / f"S00{number}.pdf")[0]
    assert len((course / "starts").read_text().split()) == 1
    wait_until(lambda: not left_behind(course, temporary))


@needs_browser
def test_without_pango_the_doctor_a_check_and_an_export_use_the_browser(course, temporary):
    exam_file(course, ["nc-settlement"])
    assert "made by the browser" in start(course, temporary, "doctor").communicate()[0]
    for arguments in (
        ["check", *["q.yaml"] * 4, "--draws", "1", "--jobs", "2"],
        ["export", "moodle", "test.yaml", "--variants", "1"],
    ):
        command = start(course, temporary, *arguments)
        said = command.communicate()[0]
        assert command.returncode == 0, said
    assert ".png" in (course / "output" / "test-moodle.xml").read_text(encoding="utf-8")
    wait_until(lambda: not left_behind(course, temporary))


@needs_browser
@pytest.mark.parametrize(
    ("ending", "message"), [("Ctrl-C", "Aborted"), ("killed", ""), ("browser killed", "Run this again to finish")]
)
def test_a_build_that_is_cut_short_leaves_no_process_and_no_profile(course, temporary, ending, message):
    roster_file(course, 100)
    build = start(course, temporary, *BUILD)
    wait_until(lambda: len(list((course / "out").rglob("*"))) > 10)
    assert left_behind(course, temporary)
    if ending == "browser killed":
        os.killpg(int((course / "starts").read_text()), signal.SIGKILL)
    else:
        build.send_signal(signal.SIGINT if ending == "Ctrl-C" else signal.SIGKILL)
    said = build.communicate()[0]
    assert (build.returncode != 0, message in said, "Traceback" in said) == (True, True, False), said
    wait_until(lambda: not left_behind(course, temporary))


@needs_browser
@pytest.mark.parametrize(
    ("version", "has_browser", "asked_for", "chosen"),
    [
        ("70.0", True, "auto", "weasyprint"),
        ("71.0", True, "auto", "browser"),
        ("71.0", False, "auto", "weasyprint"),
        ("71.0", True, "weasyprint", "weasyprint"),
    ],
)
def test_auto_takes_the_faster_engine_that_works(monkeypatch, version, has_browser, asked_for, chosen):
    monkeypatch.setattr(load_weasyprint(), "__version__", version)
    if not has_browser:
        monkeypatch.setenv("QGEN_BROWSER", "no-such-browser")
    with printing_with(asked_for):
        assert working_engine() == chosen


def test_pip_installs_no_weasyprint_but_the_one_that_has_shortcuts():
    needs = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    (versions,) = (need.specifier for need in map(Requirement, needs) if need.name == "weasyprint")
    assert [str(major) for major in range(60, 99) if f"{major}.0" in versions] == [_SHORTCUTS_VERSION]
