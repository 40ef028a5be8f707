"""The web application. Each group of screens is a Flask blueprint, listed here."""

from threading import Lock

from flask import Flask, g, request

from qgen.desk import card_screens, class_screens, scan_screens, script_screens, writer_screens
from qgen.desk.marking import Marking, Stale
from qgen.desk.screen import Reply, page, stamp_text
from qgen.desk.web import Refusal, refusal, web_app
from qgen.errors import QgenError

_NEEDING_NO_TURN = ("static", "style", "pulse")


def desk_app(marking: Marking, way_back: str = "") -> Flask:
    """`way_back` is the address of the test's page, from the desk's own, when it is opened from a course."""
    app = web_app(lambda cause: page("error", cause=cause))
    app.extensions["way_back"] = way_back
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

    @app.get("/pulse")
    def pulse() -> Reply:
        """A page asks every few seconds, to learn that its server has gone or that the folder has changed."""
        return {"stamp": stamp_text(marking.stamp_now())}

    @app.errorhandler(QgenError)
    def refuse(error: QgenError) -> Refusal:
        return refusal(str(error), 409 if isinstance(error, Stale) else 400)

    return app
