"""The course's web application, with each test's marking desk beneath it."""

import re
from collections.abc import Iterable
from contextlib import suppress
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Response, abort, g, request, send_file
from werkzeug.exceptions import RequestEntityTooLarge

from qgen.desk.course import bank_pages, exam_pages, home_pages, marks_pages, setting_pages
from qgen.desk.course.page import page
from qgen.desk.course.state import Home
from qgen.desk.screen import Reply, reply
from qgen.desk.web import Refusal, refusal, web_app
from qgen.errors import QgenError
from qgen.home.edited_file import ChangedOutside
from qgen.home.uploads import MAX_FILES, MAX_UPLOAD

_NEEDING_NO_TURN = ("static", "style", "pulse", "stop_job", "download", "setting.show_draft")
_DOWNLOADS = (".pdf", ".docx", ".csv", ".xlsx", ".zip", ".html")
_DESK = re.compile(r"(/tests/([^/]+)/desk)(/.*)")


def course_app(home: Home) -> WSGIApplication:
    app = web_app(lambda cause: page("error", cause=cause))
    app.extensions["home"] = home
    for pages in (home_pages, bank_pages, setting_pages, exam_pages, marks_pages):
        app.register_blueprint(pages.blueprint)

    @app.before_request
    def take_turn() -> None:
        if request.endpoint not in _NEEDING_NO_TURN:
            g.has_turn = home.turn.acquire()
            if request.method == "POST":
                home.put_report_away()
        g.stamp = home.stamp()  # before anything is read, so that a change meanwhile is not missed

    @app.teardown_request
    def end_turn(_: BaseException | None) -> None:
        if g.pop("has_turn", False):
            home.turn.release()

    @app.get("/pulse")
    def pulse() -> Reply:
        """A page asks often, to learn that it is out of date or how far the job has come."""
        job = home.running
        return {"stamp": g.stamp, "progress": job and job.progress}

    @app.post("/job/stop")
    def stop_job() -> Reply:
        if job := home.running:
            job.stop()
        return reply("", focus="job")

    @app.post("/job/close")
    def close_job() -> Reply:
        return reply("")  # like any other change, it has put the report away

    @app.get("/files/<path:name>")
    def download(name: str) -> Response:
        """Only a document that really lies in the course's `output`, wherever links may point."""
        with suppress(OSError, ValueError):  # a name that no file can have
            path, output = (home.course.path / name).resolve(), home.course.path.resolve() / "output"
            if path.is_relative_to(output) and path.suffix in _DOWNLOADS and path.is_file():
                return send_file(path, as_attachment=path.suffix != ".html")
        return abort(404)

    @app.errorhandler(QgenError)
    def refuse(error: QgenError) -> Refusal:
        return refusal(str(error), 409 if isinstance(error, ChangedOutside) else 400)

    @app.errorhandler(RequestEntityTooLarge)
    def refuse_size(_: RequestEntityTooLarge) -> Refusal:
        return refusal(f"That is too much at once. The limit is {MAX_UPLOAD // 10**9} GB, in {MAX_FILES:,} files.", 413)

    def dispatch(environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        """A desk that cannot be opened is left to the course's own page for that address, which says why."""
        if found := _DESK.fullmatch(environ["PATH_INFO"]):
            test = home.course.tests().get(found[2].encode("latin-1").decode(errors="replace"))
            try:
                desk = test and test.is_built and home.desk(test)
            except QgenError as error:
                environ["qgen.desk_fault"], desk = error, None
            if desk:
                if environ["REQUEST_METHOD"] == "POST" and home.job:
                    with home.turn:
                        home.put_report_away()
                environ.update(SCRIPT_NAME=environ["SCRIPT_NAME"] + found[1], PATH_INFO=found[3])
                return desk(environ, start)
        return app(environ, start)

    @app.route("/tests/<name>/desk/", defaults={"rest": ""})
    @app.route("/tests/<name>/desk/<path:rest>", methods=["GET", "POST"])
    def refuse_desk(name: str, rest: str) -> Refusal:
        return refuse(request.environ.get("qgen.desk_fault") or QgenError(f"'{name}' has no papers yet."))

    return dispatch
