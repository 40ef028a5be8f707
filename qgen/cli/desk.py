"""The command that opens the marking desk."""

from pathlib import Path

import click

from qgen.cli.group import main
from qgen.cli.shared import PATH, jobs_option, marker_option, report, say


@main.command()
@click.argument("folder", metavar="[DIR]", type=PATH, default=".")
@click.argument("answers", nargs=-1, type=PATH)
@click.option("--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="[default: 0, any free port]")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@marker_option
@jobs_option
def desk(folder: Path, answers: tuple[Path, ...], port: int, no_browser: bool, marker: str | None, jobs: int) -> None:
    """Open the course's home page in your browser, or one test's marking desk.

    In a course folder, or an empty one, it opens the course: there you set, print, mark and return its tests.

    With DIR, a test's folder, it opens that test, to decide doubtful answers or type answers in. With no ANSWERS it
    reads the scans and the last run's files. It serves this computer alone, until Ctrl-C.

    \b
    Examples:
      qgen desk
      qgen desk output/test-1
    """
    import threading
    import webbrowser

    from qgen.desk.server import open_course_server, open_server
    from qgen.home.course_folder import CourseFolder

    if not answers and CourseFolder(folder).may_be_one:
        server = open_course_server(folder, port, jobs, marker)
    else:
        server = open_server(folder, answers, port, jobs, marker)
    report(warnings=server.warnings)
    say(server.address)
    say("The desk is open at that address. Each change is saved as you make it. Ctrl-C closes it.", err=True)
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
    server.run()
