"""Starts a headless browser at the end of a pair of pipes, and ends it.

A browser quits when its pipe closes, and the system closes that however qgen ends. No port is opened.
"""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from qgen.workers import outside_scratch

_FLAGS = (
    "--headless",
    "--remote-debugging-pipe",
    "--no-startup-window",
    "--no-first-run",
    "--no-default-browser-check",
    # No network.
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    # Nothing but the page.
    "--disable-gpu",
    "--disable-breakpad",
    "--disable-default-apps",
    "--disable-extensions",
    "--disable-component-extensions-with-background-pages",
    "--disable-features=BackForwardCache,RenderDocument,Translate,MediaRouter,OptimizationHints,"
    "SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup",
    "--password-store=basic",
    "--use-mock-keychain",
    # A tab that is out of sight works at full speed, and sets text as it would on any screen.
    "--disable-renderer-backgrounding",
    "--disable-background-timer-throttling",
    "--disable-backgrounding-occluded-windows",
    "--font-render-hinting=none",
    "--force-device-scale-factor=1",
    # On Windows a browser may start itself anew, and would lose the pipes.
    "--do-not-de-elevate",
    "--edge-skip-compat-layer-relaunch",
)
_WRAPPER = '"$@" 3<&0 4>&1 </dev/null >&2; rm -rf "$0"'
"""Gives the browser the pipes as its files 3 and 4, and removes its profile even if qgen has been killed."""
_SECONDS_TO_QUIT = 5


class BrowserProcess:
    """Write to the file descriptor `commands`, and read from `replies`. Whoever reads closes `replies`."""

    def __init__(self, program: Path) -> None:
        self._profile = Path(tempfile.mkdtemp(prefix="qgen-browser-", dir=outside_scratch()))
        self._log = tempfile.TemporaryFile()  # noqa: SIM115
        command = [str(program), *_FLAGS, f"--user-data-dir={self._profile}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.append("--no-sandbox")  # it will not start as root otherwise
        its_input, self.commands = os.pipe()
        self.replies, its_output = os.pipe()
        try:
            self._process = self._start(command, its_input, its_output)
        except OSError:
            os.close(self.commands)
            os.close(self.replies)
            self._clear_up()
            raise
        finally:
            os.close(its_input)
            os.close(its_output)

    def _start(self, command: list[str], its_input: int, its_output: int) -> subprocess.Popen[bytes]:
        """In a group of its own, so that Ctrl-C reaches only qgen."""
        if sys.platform == "win32":
            import msvcrt

            handles = [msvcrt.get_osfhandle(end) for end in (its_input, its_output)]
            for handle in handles:
                os.set_handle_inheritable(handle, True)
            return subprocess.Popen(
                [*command, f"--remote-debugging-io-pipes={handles[0]},{handles[1]}"],
                stdin=subprocess.DEVNULL,
                stdout=self._log,
                stderr=self._log,
                startupinfo=subprocess.STARTUPINFO(lpAttributeList={"handle_list": handles}),
                creationflags=subprocess.CREATE_NEW_PROCESS_GROUP,
            )
        return subprocess.Popen(
            ["/bin/sh", "-c", _WRAPPER, str(self._profile), *command],
            stdin=its_input,
            stdout=its_output,
            stderr=self._log,
            start_new_session=True,
        )

    def said(self) -> str:
        """What the browser has written to its terminal."""
        self._log.seek(0)
        return self._log.read().decode(errors="replace").strip()

    def end(self) -> None:
        os.close(self.commands)
        try:
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(_SECONDS_TO_QUIT)
        finally:
            if self._process.poll() is None:
                if sys.platform == "win32":
                    self._process.kill()
                else:
                    os.killpg(self._process.pid, signal.SIGKILL)
                self._process.wait()
            self._clear_up()

    def _clear_up(self) -> None:
        self._log.close()
        for _ in range(20):  # on Windows, the browser's last processes hold its files for a moment longer
            shutil.rmtree(self._profile, ignore_errors=True)
            if not self._profile.exists():
                break
            time.sleep(0.1)
