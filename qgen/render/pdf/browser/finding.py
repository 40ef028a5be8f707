"""Where Edge, Chrome and Chromium are installed on Windows, macOS and Linux."""

import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from qgen.errors import Place, QgenError

_SETTING = "QGEN_BROWSER"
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


def installed_browsers() -> list[Path]:
    """The programs to try, in order. If QGEN_BROWSER names one, it is the only one."""
    if named := os.environ.get(_SETTING, "").strip('" '):
        if not (found := shutil.which(named)):
            cause = f"{_SETTING} names this, but it is not a program. Give the path of Edge, Chrome or Chromium."
            raise QgenError(cause, Place(named))
        return [Path(found)]
    # Path.is_file would raise at a folder that the user may not read.
    return list(dict.fromkeys(filter(os.path.isfile, _usual_places(sys.platform))))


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
