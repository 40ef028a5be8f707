"""The command that opens the marking desk."""

from pathlib import Path

import click

from qgen.cli.group import main
from qgen.cli.shared import PATH, jobs_option, marker_option, report, say


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.argument("answers", nargs=-1, type=PATH)
@click.option("--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="[default: 0, any free port]")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@marker_option
@jobs_option
def desk(folder: Path, answers: tuple[Path, ...], port: int, no_browser: bool, marker: str | None, jobs: int) -> None:
    """Mark in your browser: decide doubtful answers, or type answers in.

    With no ANSWERS it reads the scans and the last run's files. It serves this computer alone, until Ctrl-C.

    \b
    Example:
      qgen desk output/test-1
    """
    import threading
    import webbrowser

    from qgen.desk.server import open_server

    server = open_server(folder, answers, port, jobs, marker)
    report(warnings=server.warnings)
    say(server.address)
    say("The desk is open at that address. Each decision is saved as you make it. Ctrl-C closes it.", err=True)
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
    server.run()
