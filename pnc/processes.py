"""Calling a function in a child process, which can be ended and then gives its memory back.

A stock pool does not fit: a search reports as it goes, and Streamlit replaces the `__main__` that
`multiprocessing` would import.
"""

import contextlib
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar

from pnc.model.errors import PncError

T = TypeVar("T")
ENDED_UNEXPECTEDLY = "The work ended unexpectedly, perhaps for lack of memory."
_HUNG_UP = (EOFError, OSError, pickle.UnpicklingError)  # the other end of a pipe has gone


class Child:
    """A process that runs one call at a time, until it is closed."""

    def __init__(self, low_priority: bool = False) -> None:
        search_path = os.pathsep.join([str(Path(__file__).parents[1]), *filter(None, sys.path)])
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__, *["low"] * low_priority],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | {"PYTHONPATH": search_path, "OPENBLAS_NUM_THREADS": "1"},
            )
        except OSError as error:
            raise PncError(f"The work could not be started: {error.strerror}.") from None

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def call(
        self, work: Callable[..., T], *arguments: Any, receive: Callable[[Any], None] | None = None
    ) -> T:
        """Return or raise what `work(*arguments)` does. It must be a module-level function.

        With `receive`, `work` gets one more argument: a function that passes reports on to it.
        """
        pipe_in, pipe_out = self._process.stdin, self._process.stdout
        assert pipe_in and pipe_out
        task = pickle.dumps((work, arguments, receive is not None))
        with _while_connected():
            pipe_in.write(task)
            pipe_in.flush()
        while True:
            with _while_connected():
                kind, content = pickle.load(pipe_out)
            if kind == "error":
                raise content
            if kind == "result":
                result: T = content
                return result
            assert receive
            receive(content)

    def kill(self) -> None:
        """End the process, from any thread. A call that is under way raises a `PncError`."""
        self._process.kill()

    def close(self) -> None:
        self.kill()
        with contextlib.suppress(OSError), self._process:
            pass  # closes its pipes, and waits


@contextlib.contextmanager
def _while_connected() -> Iterator[None]:
    try:
        yield
    except _HUNG_UP:
        raise PncError(ENDED_UNEXPECTEDLY) from None


def _serve() -> None:
    channel, sys.stdout = sys.stdout.buffer, sys.stderr

    def send(kind: str, content: object) -> None:
        try:
            channel.write(pickle.dumps((kind, content)))
            channel.flush()
        except OSError:
            os._exit(0)  # the parent has gone

    while True:
        work, arguments, reports = pickle.load(sys.stdin.buffer)
        try:
            send("result", work(*arguments, *[lambda report: send("report", report)] * reports))
        except Exception as error:
            send("error", error)
        del work, arguments


if __name__ == "__main__":
    if "low" in sys.argv and hasattr(os, "nice"):
        os.nice(10)
    with contextlib.suppress(KeyboardInterrupt, *_HUNG_UP):
        _serve()
    os._exit(0)
