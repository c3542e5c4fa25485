"""Calling a function in a child process, which can be ended and then gives its memory back.

A stock pool does not fit: a search reports as it goes, and Streamlit replaces the `__main__` that
`multiprocessing` would import.
"""

import contextlib
import functools
import io
import os
import pickle
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any, TypeVar

import cloudpickle

from pnc.model.errors import PncError

T = TypeVar("T")
_HUNG_UP = (EOFError, OSError, ValueError, pickle.UnpicklingError)  # a pipe has lost either end
# The signal comes first, so that Ctrl-C ends the child without a traceback even while it imports.
_START = (
    "import signal; signal.signal(signal.SIGINT, signal.SIG_DFL); "
    f"from {__name__} import _serve; _serve()"
)


class ChildEnded(PncError):
    """The process ended, or was ended, during a call."""

    def __init__(self) -> None:
        super().__init__("The work ended unexpectedly, perhaps for lack of memory.")


class Child:
    """A process that runs one call at a time, until it is closed or its parent ends."""

    def __init__(self, low_priority: bool = False) -> None:
        folders = [Path(__file__).parents[1], *map(Path, sys.path)]
        search_path = os.pathsep.join(str(folder.absolute()) for folder in folders)
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", _START, *["low"] * low_priority],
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
        """Return or raise what `work(*arguments)` does. All of them must pass `pickled`.

        With `receive`, `work` gets one more argument: a function that passes reports on to it.
        """
        pipe_in, pipe_out = self._process.stdin, self._process.stdout
        assert pipe_in and pipe_out
        _write(pipe_in, (work, arguments, receive is not None))
        while True:
            try:
                kind, content = pickle.loads(_read(pipe_out))
            except ChildEnded:
                self.close()  # or it might still pass for alive while it ends
                if self._process.returncode == -signal.SIGINT:  # so nobody is to try again
                    raise PncError("The work was interrupted.") from None
                raise
            if kind == "error":
                raise content
            if kind == "result":
                result: T = content
                return result
            assert receive
            receive(content)

    def kill(self) -> None:
        """End the process, from any thread. A call that is under way raises `ChildEnded`."""
        self._process.kill()

    def close(self) -> None:
        self.kill()
        with contextlib.suppress(OSError), self._process:
            pass  # closes its pipes, and waits


def pickled(item: object) -> bytes:
    """The item as a child gets it. A script's or notebook's functions go with what they use."""
    with io.BytesIO() as data:
        _Pickler(data).dump(item)
        return data.getvalue()


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    def reducer_override(self, item: Any) -> Any:
        # cloudpickle would send a script's cached function by name, which a child cannot look up.
        if isinstance(item, functools._lru_cache_wrapper) and item.__module__ == "__main__":
            return _cached, (item.__wrapped__, item.cache_parameters())
        return super().reducer_override(item)


def _cached(function: Any, parameters: dict[str, Any]) -> Any:
    return functools.lru_cache(**parameters)(function)


def _write(pipe: IO[bytes], message: object) -> None:
    # Pickled twice, so that a message that cannot be rebuilt still leaves the pipe in step.
    data = pickled(message)
    try:
        pickle.dump(data, pipe)
        pipe.flush()
    except _HUNG_UP:
        raise ChildEnded from None


def _read(pipe: IO[bytes]) -> bytes:
    try:
        return bytes(pickle.load(pipe))
    except _HUNG_UP:
        raise ChildEnded from None


def _serve() -> None:
    """The child's whole life: answer calls until the parent hangs up."""
    if "low" in sys.argv and hasattr(os, "nice"):
        os.nice(10)
    # The work may print or read, so the pipes move off the standard streams.
    pipe_in, pipe_out = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    calls: SimpleQueue[bytes] = SimpleQueue()

    def listen() -> None:
        # In a thread, so that the parent's end is noticed in the middle of a call too.
        try:
            while True:
                calls.put(_read(pipe_in))
        finally:
            os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    with contextlib.suppress(ChildEnded):  # the parent hung up during a reply
        while True:
            _answer(calls.get(), pipe_out)
    os._exit(0)


def _answer(call: bytes, pipe: IO[bytes]) -> None:
    try:
        work, arguments, reports = pickle.loads(call)
        reporter = [lambda report: _write(pipe, ("report", report))] if reports else []
        _write(pipe, ("result", work(*arguments, *reporter)))
    except Exception as error:
        if not isinstance(error, PncError):
            error.add_note(f"In the child process:\n{traceback.format_exc()}")
        _write(pipe, ("error", error))
