"""Stands in for a Windows browser under Wine: it joins the pipes that qgen hands it to the Chromium of Linux."""

import msvcrt
import os
import socket
import subprocess
import sys
from contextlib import suppress
from threading import Thread

CHROMIUM = """
exec 3<>/dev/tcp/127.0.0.1/$0 4>&3
profile=$(mktemp -d)
chromium "$@" --user-data-dir="$profile" $([ "$(id -u)" = 0 ] && echo --no-sandbox) 2>/dev/null
rm -rf "$profile"
"""


def pass_commands(pipe: int, browser: socket.socket) -> None:
    while data := os.read(pipe, 1 << 16):
        browser.sendall(data)
    browser.shutdown(socket.SHUT_WR)


def main() -> None:
    *flags, _profile, pipes = sys.argv[1:]
    commands, replies = (msvcrt.open_osfhandle(int(handle), 0) for handle in pipes.partition("=")[2].split(","))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = str(listener.getsockname()[1])
        subprocess.run(["start", "/unix", "/bin/bash", "-c", CHROMIUM, port, *flags], check=True)
        browser = listener.accept()[0]
    Thread(target=pass_commands, args=(commands, browser), daemon=True).start()
    with suppress(OSError):  # qgen has gone
        while data := browser.recv(1 << 16):
            os.write(replies, data)


if __name__ == "__main__":
    main()
