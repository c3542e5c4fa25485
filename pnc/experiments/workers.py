"""Running a sweep's networks on several cores."""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, closing
from queue import SimpleQueue
from typing import TypeVar

from pnc.processes import Child

Task = TypeVar("Task")
Result = TypeVar("Result")

_AHEAD = 16  # tasks per worker, so that one slow network does not leave the others idle


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def in_order(
    work: Callable[[Task], Result], tasks: Iterable[Task], workers: int
) -> Generator[Result, None, None]:
    """Like `map`. Closing it ends the workers."""
    if workers == 1:
        yield from map(work, tasks)
        return
    idle: SimpleQueue[Child] = SimpleQueue()

    def run(task: Task) -> Result:
        child = idle.get()
        try:
            return child.call(work, task)
        finally:
            idle.put(child)

    with ExitStack() as ending:
        threads = ThreadPoolExecutor(workers)
        ending.callback(threads.shutdown, cancel_futures=True)  # last, as it waits for the calls
        for _ in range(workers):
            idle.put(ending.enter_context(closing(Child())))
        pending: deque[Future[Result]] = deque()
        for task in tasks:
            pending.append(threads.submit(run, task))
            if len(pending) >= _AHEAD * workers:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
