"""Serves the desk on the loopback address, to whoever has its token and nobody else."""

import logging
import secrets
import socket
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from waitress.server import create_server

from qgen.arithmetic import in_standard_context
from qgen.desk.app import desk_app
from qgen.desk.marking import Marking
from qgen.desk.web import MAX_REQUEST
from qgen.errors import QgenError

_HOST = "127.0.0.1"


@dataclass(frozen=True)
class Server:
    address: str
    warnings: Sequence[str]
    run: Callable[[], None]
    """Serves until Ctrl-C."""


@in_standard_context
def open_server(folder: Path, answer_files: Sequence[Path], port: int, jobs: int, marker: str | None) -> Server:
    """Take the port, where 0 is any that is free, and mark the class."""
    marking = Marking(folder, answer_files, jobs, marker)
    return _server(desk_app(marking), port, MAX_REQUEST, marking.warnings())


def open_course_server(folder: Path, port: int, jobs: int, marker: str | None) -> Server:
    """For the course's home page. Any job that is still running ends with it."""
    from qgen.desk.course.app import course_app  # a test's desk opens sooner without it
    from qgen.desk.course.state import Home
    from qgen.home.uploads import MAX_UPLOAD

    home = Home(folder, jobs, marker)
    server = _server(course_app(home), port, MAX_UPLOAD + MAX_REQUEST, ())

    def run() -> None:
        with closing(home):
            server.run()

    return replace(server, run=run)


def _server(app: WSGIApplication, port: int, most_bytes: int, warnings: Sequence[str]) -> Server:
    try:
        listener = socket.create_server((_HOST, port))
    except OSError as error:
        raise QgenError(f"port {port} cannot be used ({error.strerror}). Give --port another, or 0.") from None
    port, token = listener.getsockname()[1], secrets.token_hex(16)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(
        guarded(app, port, token), sockets=[listener], max_request_body_size=most_bytes, ident="qgen", threads=8
    )
    return Server(f"http://{_HOST}:{port}/{token}/", warnings, server.run)


def guarded(app: WSGIApplication, port: int, token: str) -> WSGIApplication:
    """The app, beneath /TOKEN/. A cookie would not do, since browsers send one to every port of a host."""
    hosts = {f"{name}:{port}" for name in (_HOST, "localhost")}
    origins = {None, *(f"http://{host}" for host in hosts)}

    def guard(environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        given, _, rest = environ["PATH_INFO"].removeprefix("/").partition("/")
        is_local = environ.get("HTTP_HOST") in hosts and environ.get("HTTP_ORIGIN") in origins
        if not is_local or not secrets.compare_digest(given.encode(), token.encode()):
            start("403 Forbidden", [("Content-Type", "text/plain")])
            return [b"Open the desk at the address that `qgen desk` printed."]
        environ.update(SCRIPT_NAME=f"/{token}", PATH_INFO=f"/{rest}")
        return in_standard_context(app)(environ, start)

    return guard
