"""The one browser of this process. It is found and started when first needed, and serves every document after that."""

import atexit
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from queue import SimpleQueue
from threading import RLock

from qgen.errors import Place, QgenError
from qgen.render.html.templates import Templates
from qgen.render.pdf.browser.devtools import DevTools
from qgen.render.pdf.browser.policies import Forbidden, forbidding_policy
from qgen.render.pdf.browser.tab import Tab

_OLDEST = 131
"""The first version that prints a stylesheet's running headers and footers."""
_SETTING = "QGEN_BROWSER"
_INSTALL = f"Install or update Microsoft Edge, Google Chrome or Chromium, or set {_SETTING} to the path of one."
_ASK = "Ask whoever manages this computer to allow that, or for another of Edge, Chrome and Chromium."
_WINDOWS_FOLDERS = ("PROGRAMFILES(X86)", "PROGRAMFILES", "PROGRAMW6432", "LOCALAPPDATA")
_WINDOWS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_MACOS = ("Google Chrome", "Microsoft Edge", "Chromium")
_LINUX = ("/opt/google/chrome/chrome", "/opt/microsoft/msedge/msedge", "/snap/bin/chromium")
_COMMANDS = (
    "chromium",
    "google-chrome",
    "google-chrome-stable",
    "microsoft-edge",
    "microsoft-edge-stable",
    "chromium-browser",
    "msedge",
    "chrome",
)


@dataclass(frozen=True)
class Browser:
    devtools: DevTools
    version: str
    idle_tabs: SimpleQueue[Tab] = field(default_factory=SimpleQueue)


_browser: Browser | None = None
_keepers = 0
_failures: dict[Path, QgenError] = {}
"""Inside `keeping_browser`, a browser that has failed is not waited for again."""
_lock = RLock()


def running_browser() -> Browser:
    """The first of the installed browsers that makes a trial print."""
    global _browser
    with _lock:
        if _browser and _browser.devtools.is_running:
            return _browser
        _close()
        failures = _failures if _keepers else {}
        programs = installed_browsers()
        for program in programs:
            if program not in failures:
                try:
                    _browser = _started(program)
                    return _browser
                except QgenError as error:
                    failures[program] = error
        errors = [failures[program] for program in programs]
        causes = "\n".join(map(str, errors)) or "no Edge, Chrome or Chromium was found."
        advice = _ASK if any(isinstance(error, Forbidden) for error in errors) else _INSTALL
        raise QgenError(f"{causes} {advice}")


@contextmanager
def keeping_browser() -> Iterator[None]:
    """A browser that is started inside this is closed at the end of it. Any other is closed when Python exits."""
    global _keepers
    with _lock:
        _keepers += 1
    try:
        yield
    finally:
        with _lock:
            _keepers -= 1
            if not _keepers:
                _failures.clear()
                _close()


def _started(program: Path) -> Browser:
    try:
        devtools = DevTools(program)
    except OSError as error:
        raise QgenError(f"this browser does not start ({error.strerror}).", Place(str(program))) from None
    try:
        try:
            browser = Browser(devtools, _version(devtools))
            _print_trial(browser)
        except QgenError as error:
            raise forbidding_policy(program, f"{error.cause} {devtools.process.said()}") or error from None
    except BaseException:
        devtools.close()
        raise
    return browser


def _version(devtools: DevTools) -> str:
    try:
        version: str = devtools.call("Browser.getVersion")["product"].partition("/")[2]
    except QgenError:
        last_line = devtools.process.said().rpartition("\n")[2][-300:]
        raise devtools.failure(f"this browser does not start ({last_line or 'it gave no answer'}).") from None
    if int(version.partition(".")[0]) < _OLDEST:
        raise devtools.failure(f"this browser is version {version}, and printing needs {_OLDEST} or later.")
    return version


def _print_trial(browser: Browser) -> None:
    """A managed browser may start, and yet not print."""
    devtools = browser.devtools
    devtools.call("Target.createTarget", url="about:blank")  # the tabs that print hide behind it, and are not drawn
    tab = Tab(devtools)
    tab.print("<p>Trial</p>", Templates(), after_blank=())
    devtools.is_on_trial = False
    browser.idle_tabs.put(tab)


@atexit.register
def _close() -> None:
    global _browser
    browser, _browser = _browser, None
    if browser:
        browser.devtools.close()


def _forget() -> None:
    """A forked worker must neither speak to its parent's browser nor hold it open."""
    global _browser, _lock
    if _browser:
        with suppress(OSError):
            os.close(_browser.devtools.process.commands)
    _browser, _lock = None, RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)


def installed_browsers() -> list[Path]:
    """The programs to try, in order. If QGEN_BROWSER names one, it is the only one."""
    if named := os.environ.get(_SETTING, "").strip('" '):
        if not (found := shutil.which(named)):
            cause = f"{_SETTING} names this, but it is not a program. Give the path of Edge, Chrome or Chromium."
            raise QgenError(cause, Place(named))
        return [Path(found)]
    by_real_path: dict[str, Path] = {}
    # Path.is_file would raise at a folder that the user may not read.
    for program in filter(os.path.isfile, _usual_places(sys.platform)):
        by_real_path.setdefault(os.path.realpath(program), program)
    return list(by_real_path.values())


def _usual_places(system: str) -> Iterator[Path]:
    if system == "win32":
        folders = [os.environ[name] for name in _WINDOWS_FOLDERS if name in os.environ]
        yield from (Path(folder, program) for program in _WINDOWS for folder in folders)
    if system == "darwin":
        for name in _MACOS:
            yield from (home / f"Applications/{name}.app/Contents/MacOS/{name}" for home in (Path("/"), Path.home()))
    for folder in map(Path, os.get_exec_path()):
        if folder.is_absolute():  # a program that lies among the lecturer's files is not an installed one
            yield from (folder / (f"{name}.exe" if system == "win32" else name) for name in _COMMANDS)
    if system == "linux":
        yield from map(Path, _LINUX)
