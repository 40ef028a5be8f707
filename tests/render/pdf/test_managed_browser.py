"""A browser under a university's policies. Each policy exists only in the mount namespace of that one browser."""

import json
import shutil
import subprocess
import sys

import pytest

import qgen
from qgen.render.pdf.browser import devtools, running
from tests.support import exam_file, pdf_pages, script, write

CHROMIUM = shutil.which("chromium")
IN_PRIVATE = "unshare --map-root-user --mount sh -c 'mount -t tmpfs none /etc/chromium && {}' -"
pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or not CHROMIUM or subprocess.run(IN_PRIVATE.format("true"), shell=True).returncode != 0,
    reason="these need Debian's Chromium, and leave to make a mount namespace",
)


def managed(folder, policies):
    file = write(folder / "policies.json", json.dumps(policies))
    place = "/etc/chromium/policies/managed"
    start = f'mkdir -p {place} && cp "{file}" {place} && exec {CHROMIUM} --no-sandbox "$@"'
    return script(folder / "managed", f'exec {IN_PRIVATE.format(start)} "$@"')


def install(monkeypatch, *programs):
    """These browsers, and no Pango."""
    monkeypatch.setattr(running, "installed_browsers", lambda: list(programs))
    monkeypatch.setattr("qgen.api.doctor.load_weasyprint", lambda: None)
    monkeypatch.setattr("qgen.render.pdf.weasyprint_press.load_weasyprint", lambda: None)
    with running.keeping_browser():  # it closes any that an earlier test left running
        pass


@pytest.mark.parametrize(
    ("policy", "value"),
    [
        ("DeveloperToolsAvailability", 2),
        ("URLBlocklist", ["*"]),
        ("DefaultJavaScriptSetting", 2),
        ("RemoteDebuggingAllowed", False),
        ("HeadlessMode", 2),
    ],
)
def test_the_policy_is_named_before_anything_is_written(tmp_path, monkeypatch, policy, value):
    install(monkeypatch, managed(tmp_path, {policy: value}))
    with pytest.raises(qgen.QgenError, match=f"managed: .* policy {policy} .* Ask whoever manages") as refusal:
        qgen.build(exam_file(tmp_path, ["nc-settlement"]), copies=1, out=tmp_path / "out")
    assert "Run this again" not in str(refusal.value) and "update" not in str(refusal.value)
    assert not (tmp_path / "out").exists()


def test_the_next_browser_prints(tmp_path, monkeypatch):
    install(monkeypatch, managed(tmp_path, {"DefaultJavaScriptSetting": 2}), CHROMIUM)
    qgen.preview("nc-settlement", out=tmp_path / "a.pdf")
    assert "settlement" in pdf_pages(tmp_path / "a.pdf")[0]


def test_a_browser_that_hangs_is_waited_for_once_and_each_cause_is_given(tmp_path, monkeypatch):
    version = r"""printf '{"id": 1, "result": {"product": "Edg/140.0.1"}}\0' >&4"""
    hangs = script(tmp_path / "hangs", f'echo >> "{tmp_path}/starts"; head -c 1 <&3; {version}; cat <&3')
    install(monkeypatch, hangs, script(tmp_path / "broken", "echo 'libnss3.so is missing' >&2"))
    monkeypatch.setattr(devtools, "_SECONDS_ON_TRIAL", 3)
    pdfs = qgen.doctor()[0]
    assert not pdfs.works
    assert "hangs: the browser has not answered for 3 seconds." in pdfs.detail and "libnss3.so" in pdfs.detail
    assert (tmp_path / "starts").read_text() == "\n"
