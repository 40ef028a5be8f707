"""Shares work among processes, whether they are forked or spawned."""

import atexit
import gc
import os
import shutil
import signal
import sys
import tempfile
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from itertools import islice
from threading import Thread, current_thread, main_thread
from typing import TYPE_CHECKING, Any, TypeVar

from qgen.arithmetic import in_standard_context
from qgen.errors import QgenError

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Item = TypeVar("Item")
Task = TypeVar("Task")
Result = TypeVar("Result")

_BATCH = 2000
"""How many tasks are packed for the workers at a time."""
_IN_HAND = 3
"""How many tasks each helper is kept supplied with."""
_USUAL_GROWTH = 100_000
"""How many objects are added between one search for garbage and the next."""
_SCRATCH = "qgen-scratch-"
_worker: Callable[[], Callable[[Any], Any]]


def shared_out(
    start: Callable[[], Callable[[Task], Result]], tasks: Iterable[Task], workers: int, chunk: int = 1
) -> Iterator[Result]:
    """The result of each task, in order. Each process calls `start` once, for the function that does its tasks.

    `start`, the tasks and the results must be picklable. With one worker or none, all is done in this process.
    """
    if workers <= 1:
        ready = cache(start)
        yield from (ready()(task) for task in tasks)
        return
    pending = iter(tasks)
    with _pool(start, workers) as pool:
        while batch := list(islice(pending, _BATCH)):
            yield from pool.map(_work, batch, chunksize=chunk)


@contextmanager
def with_helpers(
    work: Callable[[Item], Result],
    items: Sequence[Item],
    start: Callable[[], Callable[[Task], Result]],
    as_task: Callable[[Item], Task],
    helpers: int,
    head_start: int = 0,
) -> Iterator[Iterator[tuple[Item, Result]]]:
    """Each item with what `work` makes of it, in no set order. Other processes begin on them at once.

    Those do the same work by `start`, as for `shared_out`, on what `as_task` makes of an item. They go from the first
    item on, and whenever this process would have to wait it takes the last, so that items alike seldom go to both.
    With a `head_start` they are given that many, to last while this one does other things.
    """
    if helpers < 1:
        yield ((item, work(item)) for item in items)
        return
    left, in_hand = deque(items), _IN_HAND * helpers
    begun: deque[tuple[Item, Future[Result]]] = deque()

    def hand_out(wanted: int) -> None:
        while left and len(begun) < wanted:
            item = left.popleft()
            begun.append((item, pool.submit(_work, as_task(item))))

    def results() -> Iterator[tuple[Item, Result]]:
        while begun:
            if left and not begun[0][1].done():
                item = left.pop()
                yield item, work(item)
            else:
                item, future = begun.popleft()
                hand_out(in_hand + min(sum(later.done() for _, later in begun), head_start))
                yield item, future.result()

    with _pool(start, helpers) as pool, _prompt_threads():
        hand_out(in_hand + head_start)
        yield results()


@contextmanager
def _pool(start: Callable[[], Callable[[Any], Any]], workers: int) -> Iterator["Executor"]:
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    with _one_interrupt(), scratch_folder() as scratch:
        pool = ProcessPoolExecutor(workers, initializer=_begin, initargs=(start, scratch))
        try:
            yield pool
        except BrokenProcessPool:
            raise QgenError("one of qgen's processes has died. Run this again to finish, or try --jobs 1.") from None
        finally:
            pool.shutdown(cancel_futures=True)


@contextmanager
def _prompt_threads() -> Iterator[None]:
    """A thread reads each result in pieces. While this one is busy, each would keep a helper waiting 5 ms."""
    usual = sys.getswitchinterval()
    sys.setswitchinterval(0.0002)
    try:
        yield
    finally:
        sys.setswitchinterval(usual)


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


def collect_less(after: int = _USUAL_GROWTH) -> None:
    """For a process that is qgen's own. By default, Python spends a tenth of its time here looking for garbage."""
    gc.set_threshold(after, 10, 10)
    atexit.register(gc.freeze)  # or it would look through everything once more on its way out


def _begin(start: Callable[[], Callable[[Any], Any]], scratch: str) -> None:
    global _worker

    def ready() -> Callable[[Any], Any]:
        work = start()
        gc.freeze()  # what is loaded by now lives to the end, so no collection need look at it
        collect_less(max(_USUAL_GROWTH, gc.get_threshold()[0]))  # a forked worker keeps its parent's
        return work

    _worker = cache(ready)  # it starts with the first task, so that an error in starting reaches the user
    end_with_parent(scratch)


def scratch_folder() -> "tempfile.TemporaryDirectory[str]":
    """For the temporary files of other processes, such as WeasyPrint's fonts. They end without clearing up."""
    return tempfile.TemporaryDirectory(prefix=_SCRATCH, ignore_cleanup_errors=True)


def outside_scratch() -> str:
    """The temporary folder for what may outlast a worker, and clears up after itself."""
    return tempfile.gettempdir().partition(os.sep + _SCRATCH)[0]


def end_with_parent(scratch: str) -> None:
    """A worker that outlived a killed run would write among the next run's files."""
    tempfile.tempdir = scratch
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which lets the tasks in hand finish
    Thread(target=_wait_for_parent, args=(scratch,), daemon=True).start()


def _wait_for_parent(scratch: str) -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        shutil.rmtree(scratch, ignore_errors=True)
        os._exit(1)


@in_standard_context
def _work(task: Any) -> Any:
    return _worker()(task)
