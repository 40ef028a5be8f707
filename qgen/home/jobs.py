"""Runs a long piece of work in a process of its own, so that it can be watched and stopped.

To stop it is to kill it. That is safe, because an exam's folder changes all at once or not at all.
"""

import multiprocessing
import os
import traceback
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection
from pathlib import Path
from threading import Thread
from typing import Literal

from qgen.api import Progress
from qgen.arithmetic import in_standard_context
from qgen.errors import QgenError
from qgen.workers import collect_less, end_with_parent, scratch_folder


@dataclass(frozen=True)
class Ending:
    said: str
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    download: Path | None = None
    state: Literal["done", "failed", "stopped"] = "done"


Work = Callable[[Progress], Ending]
"""It must be picklable."""


class Job:
    def __init__(self, title: str, subject: str, work: Work) -> None:
        """`subject` is the name of the test that it works on, and is empty for the course."""
        self.title, self.subject = title, subject
        self.progress = ("Starting", 0, 0)
        self.ending: Ending | None = None
        self._is_stopped = False
        context = multiprocessing.get_context("spawn")  # the server has threads, so it is not safe to fork
        news, sender = context.Pipe(duplex=False)
        self._scratch = scratch_folder()
        self._process = context.Process(target=_run, args=(work, sender, self._scratch.name))
        self._process.start()
        sender.close()
        self._listener = Thread(target=self._listen, args=(news,), daemon=True)
        self._listener.start()

    def _listen(self, news: Connection) -> None:
        ending = None
        with news, suppress(EOFError, OSError):
            while not isinstance(message := news.recv(), Ending):
                self.progress = message
            ending = message
        self._process.join()
        self._scratch.cleanup()
        if self._is_stopped and not ending:
            ending = Ending("Stopped. Nothing is lost, and you can begin it again.", state="stopped")
        self.ending = ending or Ending("qgen's process died before it had finished. Try again.", state="failed")

    def stop(self) -> None:
        if not self.ending:
            self._is_stopped = True
            self._process.kill()
            self._listener.join()


def _run(work: Work, news: Connection, scratch: str) -> None:
    end_with_parent(scratch)
    collect_less()
    multiprocessing.set_start_method(None, force=True)  # its own workers start as those of a command do
    try:
        ending = in_standard_context(work)(lambda *progress: news.send(progress))
    except QgenError as error:
        ending = Ending(str(error), state="failed")
    except OSError as error:
        ending = Ending(f"{error.filename or 'A file'} cannot be used ({error.strerror}).", state="failed")
    except Exception:
        traceback.print_exc()
        ending = Ending(
            "qgen has met a fault of its own. The window that runs `qgen desk` has details.", state="failed"
        )
    news.send(ending)
    os._exit(0)  # as a worker does. To unload the libraries takes time, and WeasyPrint prints an error as it goes
