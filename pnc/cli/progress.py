"""Showing on standard error how far a long command has got."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

# Seconds before the first report, and between later ones. A log keeps every line.
_AT_A_TERMINAL = (0.2, 0.2)
_IN_A_LOG = (1, 5)


@contextmanager
def progress(status: Callable[[], str]) -> Iterator[None]:
    """Print the status now and then while the block runs, even in the middle of a long search."""
    is_live, ended = sys.stderr.isatty(), threading.Event()

    def report() -> None:
        first, later = _AT_A_TERMINAL if is_live else _IN_A_LOG
        line = ""
        while not ended.wait(later if line else first):
            line = status().ljust(len(line))
            print(line, end="\r" if is_live else "\n", file=sys.stderr, flush=True)
        if is_live:
            print(" " * len(line), end="\r", file=sys.stderr, flush=True)

    reporter = threading.Thread(target=report, daemon=True)
    reporter.start()
    try:
        yield
    finally:
        ended.set()
        reporter.join()
