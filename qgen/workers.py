"""Shares work among processes, whether they are forked or spawned."""

import atexit
import gc
import os
import signal
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from itertools import islice
from threading import Thread, current_thread, main_thread
from typing import Any, TypeVar

from qgen.arithmetic import in_standard_context
from qgen.errors import QgenError

Task = TypeVar("Task")
Result = TypeVar("Result")

_BATCH = 2000
"""How many tasks are packed for the workers at a time."""
_worker: Callable[[], Callable[[Any], Any]]


def shared_out(
    start: Callable[[], Callable[[Task], Result]], tasks: Iterable[Task], workers: int, chunk: int = 1
) -> Iterator[Result]:
    """The result of each task, in order. Each process calls `start` once, for the function that does its tasks.

    `start`, the tasks and the results must be picklable. With one worker or none, all is done in this process.
    """
    if workers > 1:
        return by_other_processes(start, tasks, workers, chunk)
    ready = cache(start)
    return (ready()(task) for task in tasks)


def by_other_processes(
    start: Callable[[], Callable[[Task], Result]],
    tasks: Iterable[Task],
    workers: int,
    chunk: int,
    meanwhile: Callable[[], None] | None = None,
) -> Iterator[Result]:
    """As `shared_out`, but even one worker is another process. This one calls `meanwhile` once they have tasks."""
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pending = iter(tasks)
    with _one_interrupt():
        pool = ProcessPoolExecutor(workers, initializer=_begin, initargs=(start,))
        try:
            while batch := list(islice(pending, _BATCH)):
                results = pool.map(_work, batch, chunksize=chunk)
                if meanwhile:
                    meanwhile()
                    meanwhile = None
                yield from results
        except BrokenProcessPool:
            raise QgenError("one of qgen's processes has died. Run this again to finish, or try --jobs 1.") from None
        finally:
            pool.shutdown(cancel_futures=True)


@contextmanager
def _one_interrupt() -> Iterator[None]:
    """Only the first Ctrl-C counts. A second would cut the pool's shutdown short, and leave it waiting for ever."""
    if current_thread() is not main_thread() or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return

    def interrupt(*_: object) -> None:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)


def collect_less() -> None:
    """For a process that is qgen's own. By default, Python spends a tenth of its time here looking for garbage."""
    gc.set_threshold(100_000, 10, 10)
    atexit.register(gc.freeze)  # or it would look through everything once more on its way out


def _begin(start: Callable[[], Callable[[Any], Any]]) -> None:
    global _worker

    def ready() -> Callable[[Any], Any]:
        work = start()
        gc.freeze()  # what is loaded by now lives to the end, so no collection need look at it
        collect_less()
        return work

    _worker = cache(ready)  # it starts with the first task, so that an error in starting reaches the user
    end_with_parent()


def end_with_parent() -> None:
    """A worker that outlived a killed run would write among the next run's files."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which lets the tasks in hand finish
    Thread(target=_wait_for_parent, daemon=True).start()


def _wait_for_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


@in_standard_context
def _work(task: Any) -> Any:
    return _worker()(task)
