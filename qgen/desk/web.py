"""What the marking desk and the course's pages share: their headers, their styles, and how they refuse."""

import mimetypes
from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import Flask, Response, current_app, request
from werkzeug.exceptions import HTTPException

from qgen.errors import QgenError
from qgen.render.html.templates import Templates
from qgen.render.reports.screen import screen_style

TEMPLATES = Templates(Path(__file__).with_name("pages"))
MAX_REQUEST = 1_000_000
"""In bytes, for anything but an upload."""
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
        "img-src 'self' data:; font-src data:; form-action 'self'; base-uri 'self'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}

Refusal = tuple[dict[str, Any] | str, int]


class NeedsChoice(QgenError):
    """qgen cannot tell what was meant, and offers choices. The form is sent again with one as `choice`."""

    def __init__(self, cause: str, choices: dict[str, str]) -> None:
        super().__init__(cause)
        self.choices = choices


def web_app(error_page: Callable[[str], str]) -> Flask:
    """`error_page` makes the page that gives a cause."""
    _use_standard_media_types()
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = MAX_REQUEST
    app.extensions["error_page"] = error_page

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.get("/screen.css")
    def style() -> Response:
        return Response(screen_style(TEMPLATES), mimetype="text/css")

    @app.errorhandler(NeedsChoice)
    def offer(error: NeedsChoice) -> Refusal:
        return {"error": str(error), "choices": list(error.choices.items())}, 400

    @app.errorhandler(HTTPException)
    def refuse_request(error: HTTPException) -> Refusal:
        return refusal(f"{error.name}.", error.code or 500)

    return app


def refusal(cause: str, status: int) -> Refusal:
    return {"error": cause} if request.method == "POST" else current_app.extensions["error_page"](cause), status


def _use_standard_media_types() -> None:
    """Python's own table, in place of the system's: the Windows registry may call a script plain text."""
    for suffix, media_type in mimetypes.MimeTypes().types_map[True].items():
        mimetypes.add_type(media_type, suffix)
