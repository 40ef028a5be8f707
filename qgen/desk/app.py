"""The web application. Each group of screens is a Flask blueprint, listed here."""

import mimetypes
from threading import Lock

from flask import Flask, Response, g, request
from werkzeug.exceptions import HTTPException

from qgen.desk import card_screens, class_screens, scan_screens, script_screens, writer_screens
from qgen.desk.marking import Marking, Stale
from qgen.desk.screen import TEMPLATES, NeedsChoice, Reply, page, stamp_text
from qgen.errors import QgenError
from qgen.render.reports.screen import screen_style

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
        "img-src 'self' data:; font-src data:; form-action 'self'; base-uri 'self'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_NEEDING_NO_TURN = ("static", "style", "pulse")


def desk_app(marking: Marking) -> Flask:
    _use_standard_media_types()
    app = Flask(__name__)
    app.extensions["marking"] = marking
    app.extensions["scans"] = scan_screens.ScanWork()
    for screens in (card_screens, script_screens, class_screens, scan_screens, writer_screens):
        app.register_blueprint(screens.blueprint)
    turn = Lock()

    @app.before_request
    def take_turn() -> None:
        """One request at a time has the class, as it now is on disk."""
        if request.endpoint not in _NEEDING_NO_TURN:
            g.has_turn = turn.acquire()
            marking.refresh()

    @app.teardown_request
    def end_turn(_: BaseException | None) -> None:
        if g.pop("has_turn", False):
            turn.release()

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.get("/screen.css")
    def style() -> Response:
        return Response(screen_style(TEMPLATES), mimetype="text/css")

    @app.get("/pulse")
    def pulse() -> Reply:
        """A page asks every few seconds, to learn that its server has gone or that the folder has changed."""
        return {"stamp": stamp_text(marking.stamp_now())}

    @app.errorhandler(QgenError)
    def refuse(error: QgenError) -> tuple[Reply | str, int]:
        if isinstance(error, NeedsChoice):
            return {"error": str(error), "choices": list(error.choices.items())}, 400
        return _refusal(str(error), 409 if isinstance(error, Stale) else 400)

    @app.errorhandler(HTTPException)
    def refuse_request(error: HTTPException) -> tuple[Reply | str, int]:
        return _refusal(f"{error.name}.", error.code or 500)

    return app


def _use_standard_media_types() -> None:
    """Python's own table, in place of the system's: the Windows registry may call a script plain text."""
    for suffix, media_type in mimetypes.MimeTypes().types_map[True].items():
        mimetypes.add_type(media_type, suffix)


def _refusal(cause: str, status: int) -> tuple[Reply | str, int]:
    return {"error": cause} if request.method == "POST" else page("error", cause=cause), status
