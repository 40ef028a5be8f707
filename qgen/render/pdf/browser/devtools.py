"""Talks to a browser in its DevTools protocol: JSON messages, each ended by a zero byte."""

import json
import os
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from itertools import count
from pathlib import Path
from threading import Lock, Thread
from typing import Any

from qgen.errors import Place, QgenError
from qgen.render.pdf.browser.process import BrowserProcess

Message = dict[str, Any]

_SECONDS_ON_TRIAL = 60
_SECONDS_AT_WORK = 300


class DevTools:
    """A running browser. Any thread may send it commands."""

    def __init__(self, program: Path) -> None:
        self.program = program
        self.listeners: dict[str, Callable[[str, Message], None]] = {}
        """For each tab's session, what to call with the name and the details of an event."""
        self.process = BrowserProcess(program)
        self.is_running = True
        self.is_on_trial = True
        """Until it has printed once, it gets less time to answer, and a failure is no reason to try again."""
        self._numbers = count(1)
        self._awaited: dict[int, Future[Message]] = {}
        self._lock = Lock()
        Thread(target=self._listen, daemon=True).start()

    def send(self, method: str, session: str = "", **params: object) -> Future[Message]:
        reply: Future[Message] = Future()
        message = {"id": (number := next(self._numbers)), "method": method, "params": params}
        if session:
            message["sessionId"] = session
        unsent = memoryview(json.dumps(message).encode() + b"\0")
        with self._lock:
            if not self.is_running:
                reply.set_result({})
                return reply
            self._awaited[number] = reply
            with suppress(OSError):  # the browser has gone, and `_listen` will find that out
                while unsent:
                    unsent = unsent[os.write(self.process.commands, unsent) :]
        return reply

    def call(self, method: str, session: str = "", **params: object) -> Any:
        """Send a command, and wait for its result."""
        seconds = _SECONDS_ON_TRIAL if self.is_on_trial else _SECONDS_AT_WORK
        try:
            reply = self.send(method, session, **params).result(seconds)
        except TimeoutError:
            raise self.failure(f"the browser has not answered for {seconds} seconds.") from None
        if "error" in reply:
            raise self.failure(f"the browser could not print ({reply['error']['message']}).")
        if "result" not in reply:
            raise self.failure("the browser has stopped.")
        return reply["result"]

    def failure(self, cause: str) -> QgenError:
        return QgenError(cause if self.is_on_trial else f"{cause} Run this again to finish.", Place(str(self.program)))

    def close(self) -> None:
        with self._lock:
            self.is_running = False
        self.process.end()

    def _listen(self) -> None:
        try:
            for message in self._messages():
                if "id" in message:
                    self._awaited.pop(message["id"]).set_result(message)
                elif message["method"] == "Inspector.targetCrashed":
                    break
                elif listener := self.listeners.get(message.get("sessionId", "")):
                    listener(message["method"], message["params"])
        finally:
            os.close(self.process.replies)
            with self._lock:
                self.is_running = False
            for reply in self._awaited.values():
                reply.set_result({})

    def _messages(self) -> Iterator[Message]:
        unfinished = bytearray()
        while chunk := os.read(self.process.replies, 1 << 20):
            unfinished += chunk
            if b"\0" in chunk:
                *whole, unfinished = unfinished.split(b"\0")
                yield from map(json.loads, whole)
