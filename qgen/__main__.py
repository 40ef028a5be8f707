"""The `qgen` command as a process of its own. It is also `python -m qgen`, for where the command is not on the path."""

import atexit
import os
import sys


def run() -> None:
    """After a success, Python is spared freeing its objects one by one before the system frees them all."""
    has_succeeded = False

    @atexit.register  # before all else that must be done on leaving, and so it runs after that
    def leave() -> None:
        if has_succeeded:
            for stream in filter(None, (sys.stdout, sys.stderr)):
                stream.flush()
            os._exit(0)

    from qgen.workers import collect_less

    collect_less()
    from qgen.cli import main

    try:
        main(prog_name="qgen")
    except SystemExit as end:
        has_succeeded = not end.code
        raise


if __name__ == "__main__":
    run()
