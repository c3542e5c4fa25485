"""Measuring the server's memory, and handing back what has been freed."""

import ctypes
import gc
import sys
import time
from contextlib import suppress

import psutil

M_ARENA_MAX = -8  # from glibc's malloc.h
TIDY_SECONDS = 2
TIDY_AFTER_MB = 30  # of growth


def resident_mb(pid: int | None = None) -> float:
    """What this process, or the one given, and its children really hold."""
    server = psutil.Process(pid)
    total: int = server.memory_info().rss
    for child in server.children():
        with suppress(psutil.Error):
            held = child.memory_info()
            # Linux tells what is shared: Python and NumPy, which the server has counted already.
            total += held.rss - getattr(held, "shared", 0)
    return total / 1e6


def own_mb() -> float:
    return float(psutil.Process().memory_info().rss / 1e6)


def use_one_heap() -> None:
    """glibc would give threads a heap each, and what one has freed is no use to the others."""
    _ask_glibc("mallopt", M_ARENA_MAX, 1)


def hand_back() -> None:
    gc.collect()
    _ask_glibc("malloc_trim", 0)  # it keeps freed memory for itself until it is asked


def keep_tidy() -> None:
    """Hand freed memory back to the system whenever the server has grown. Runs for ever."""
    low = own_mb()
    while True:
        time.sleep(TIDY_SECONDS)
        low = min(low, held := own_mb())
        if held > low + TIDY_AFTER_MB:  # not more often, as a collection holds up every request
            hand_back()
            low = own_mb()


def _ask_glibc(function: str, *arguments: int) -> None:
    if sys.platform == "linux":
        with suppress(AttributeError):  # another C library
            getattr(ctypes.CDLL(None), function)(*arguments)
