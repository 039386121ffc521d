"""One time-out for a whole attempt, where httpx has one for each read and write."""

import time
from collections.abc import Callable
from typing import Any


class Deadline(float):
    """A time-out that knows how much of it is left.

    httpx hands it, as a number, to each operation on a connection. Once a connection is watched,
    those operations get only the time that is left, so a reply can't outlast it by trickling in.
    """

    def __init__(self, seconds: float) -> None:
        self.connecting = False
        """Whether the last thing tried was to connect, in which case nothing can have been sent."""
        self.restart()

    def restart(self) -> None:
        self._end = time.monotonic() + self

    def left(self) -> float:
        left = self._end - time.monotonic()
        if left <= 0:
            raise TimeoutError
        return left

    def trace(self, event: str, details: dict[str, Any]) -> None:
        """Serves as the trace extension of a sync request."""
        self.connecting = event.startswith("connection.")
        if event.endswith((".connect_tcp.complete", ".connect_unix_socket.complete", ".start_tls.complete")):
            watch(details["return_value"])

    async def async_trace(self, event: str, details: dict[str, Any]) -> None:
        """Serves as the trace extension of an async request, which a cancel scope bounds."""
        self.connecting = event.startswith("connection.")


def watch(connection: Any) -> None:
    """Makes a network stream of httpcore honour deadlines. Its other users see no change."""
    if hasattr(connection, "__dict__") and "read" not in vars(connection):
        for name in ("read", "write", "start_tls"):
            setattr(connection, name, _bounded(getattr(connection, name)))


def _bounded(operation: Callable[..., Any]) -> Callable[..., Any]:
    def bounded(*args: Any, **keywords: Any) -> Any:
        # isinstance would not do, since two SDKs, each with its own Deadline class, may share one HTTP client.
        if hasattr(keywords.get("timeout"), "left"):
            keywords["timeout"] = keywords["timeout"].left()
        return operation(*args, **keywords)

    return bounded
