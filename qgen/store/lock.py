"""One run at a time in a folder. The system frees the lock when its process ends, so a kill leaves none behind."""

import errno
import os
import platform
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path

from filelock import FileLock, Timeout

from qgen.errors import Place, QgenError
from qgen.files import can_write_in
from qgen.store.disk import PRIVATE

WAIT_SECONDS = 10.0


@contextmanager
def locked(folder: Path, command: str) -> Iterator[None]:
    """Hold the folder for `qgen COMMAND`. If another run has it, wait a little, and then say which.

    A folder that cannot be written to, such as an archive, needs no lock and can still be read.
    """
    lock, holder = FileLock(folder / PRIVATE / "lock"), folder / PRIVATE / "holder"
    try:
        holder.parent.mkdir(parents=True, exist_ok=True)
        lock.acquire(timeout=WAIT_SECONDS)
    except Timeout:
        cause = f"it is in use by {_holder(holder)}. Nothing was changed. Run this again when that has finished."
        raise QgenError(cause, Place(str(folder))) from None
    except OSError as error:
        if error.errno not in (errno.EACCES, errno.EPERM, errno.EROFS) or can_write_in(folder):
            raise
    if not lock.is_locked:
        yield
        return
    try:
        since = datetime.now().strftime("%H:%M:%S")
        holder.write_text(f"`qgen {command}` (process {os.getpid()} on {platform.node()}, since {since})", "utf-8")
        yield
    finally:
        with suppress(OSError):
            holder.unlink()
        lock.release()


def _holder(path: Path) -> str:
    with suppress(OSError, ValueError):
        if text := path.read_text("utf-8"):
            return text
    return "another run of qgen"
