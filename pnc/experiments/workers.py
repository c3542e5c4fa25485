"""Running a sweep's networks on several cores."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing.synchronize import Event
from typing import TypeVar

from pnc.model.errors import PncError

Task = TypeVar("Task")
Result = TypeVar("Result")

_AHEAD = 16  # tasks per worker, so that one slow network does not leave the others idle
_unwanted: Event | None = None  # in a worker: set once nobody is waiting for results


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return min(os.cpu_count() or 1, 61)  # Windows waits on no more


def unwanted() -> bool:
    return _unwanted is not None and _unwanted.is_set()


def in_order(
    work: Callable[[Task], Result], tasks: Iterable[Task], workers: int
) -> Generator[Result, None, None]:
    """Like `map`. Closing it ends the workers."""
    if workers == 1:
        yield from map(work, tasks)
        return
    over = multiprocessing.Event()
    pool = ProcessPoolExecutor(workers, initializer=_start, initargs=(over,))
    pending: deque[Future[Result]] = deque()
    try:
        for task in tasks:
            pending.append(pool.submit(work, task))
            if len(pending) >= _AHEAD * workers:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    except BrokenProcessPool:
        raise PncError(
            "A worker ended unexpectedly. It may have run out of memory, or been unable to import "
            "your pricing function. Try one worker."
        ) from None
    finally:
        over.set()
        pool.shutdown(cancel_futures=True)


def _start(over: Event) -> None:
    global _unwanted
    _unwanted = over
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
