"""Long work in child processes. Visitors who ask for the same work share one job."""

import logging
import threading
import time
from collections.abc import Callable, Hashable
from contextlib import closing
from typing import Any, Generic, Literal, NamedTuple, Protocol, TypeVar

from cachetools import LRUCache

from pnc.model.errors import PncError
from pnc.model.limits import Limits
from pnc.processes import Child, ChildEnded
from pnc.server.weighing import weigh

Status = Literal["waiting", "running", "done", "stopped", "timed out", "failed"]
ABANDONED_AFTER = 90.0  # seconds; a background tab may ask only once a minute
REMEMBERED = 64  # jobs that have ended; a large one counts as up to a quarter of them
FAILED = "Something went wrong on the server."


class Receiver(Protocol):
    def receive(self, report: Any) -> None:
        """Take in a report. It is called on the job's own thread.

        The reports begin again if the job's process dies, as the job is then run once more.
        """


T = TypeVar("T")
R = TypeVar("R", bound=Receiver)


class Latest(Generic[T]):
    """Progress in which the last report stands for all before it."""

    report: T | None = None

    def receive(self, report: T) -> None:
        self.report = report


class Task(NamedTuple, Generic[R]):
    """`work(*arguments, report)`, a module-level function whose reports go to `progress`."""

    work: Callable[..., object]
    arguments: tuple[Any, ...]
    progress: R
    seconds: float  # the most that it may take
    is_brief: bool = False  # such jobs have a line of their own, and so wait for no search


class Job(Generic[R]):
    def __init__(self, progress: R, is_brief: bool) -> None:
        self.progress, self.is_brief = progress, is_brief
        self.status: Status = "waiting"
        self.error = ""
        self.watchers: dict[str, float] = {}  # when each last asked

    @property
    def is_active(self) -> bool:
        return self.status in ("waiting", "running")


class Jobs:
    """A job goes on while somebody watches it. A watcher has one job at a time."""

    def __init__(self, limits: Limits) -> None:
        self._slots, self._most = limits.searches, limits.visitors
        self._line: dict[Hashable, Job[Any]] = {}  # in the order in which they came
        self._ended: LRUCache[Hashable, Job[Any]] = LRUCache(REMEMBERED, self._size)
        self._usual_bytes = limits.cache_mb * 10**6 // (2 * REMEMBERED)
        self._lock = threading.RLock()

    def start(self, watcher: str, key: Hashable, task: Callable[[], Task[R]]) -> Job[R]:
        """Watch the job with this key, which is started unless it is under way."""
        if (job := self.watch(watcher, key)) and job.is_active:
            return job
        made = task()  # outside the lock, as it may take a while
        with self._lock:
            if key not in self._line:
                self.release(watcher)
                if len(self._line) >= self._most:
                    raise PncError("The server has too much work waiting. Try again in a minute.")
                self._line[key] = Job(made.progress, made.is_brief)
                self._launch(key, self._line[key], made)
            started = self.watch(watcher, key)
        assert started
        return started

    def watch(self, watcher: str, key: Hashable) -> Job[Any] | None:
        """The job with this key, kept going if it is under way. None if there is none."""
        with self._lock:
            if job := self._line.get(key):
                self.release(watcher, but=job)
                job.watchers[watcher] = time.monotonic()
            return self.find(key)

    def find(self, key: Hashable) -> Job[Any] | None:
        with self._lock:
            return self._line.get(key) or self._ended.get(key)

    def release(self, watcher: str, but: Job[Any] | None = None) -> None:
        """Stop watching. A job that nobody else watches stops, and keeps what it has reported."""
        with self._lock:
            for key, job in list(self._line.items()):
                if job is not but and watcher in job.watchers:
                    del job.watchers[watcher]
                    if not job.watchers:
                        self._end(key, job, "stopped")

    def ahead(self, job: Job[Any]) -> int:
        """How many jobs must end before this one starts."""
        with self._lock:
            line = [each for each in self._line.values() if each.is_brief == job.is_brief]
            slots = 1 if job.is_brief else self._slots
            return max(0, line.index(job) + 1 - slots) if job in line else 0

    def _end(self, key: Hashable, job: Job[Any], status: Status, error: str = "") -> None:
        with self._lock:
            if job.is_active:
                job.error, job.status = error, status
                self._ended[key] = self._line.pop(key)

    def _size(self, job: Job[Any]) -> int:
        return min(1 + weigh(job.progress) // self._usual_bytes, REMEMBERED // 4)

    def _launch(self, key: Hashable, job: Job[R], task: Task[R]) -> None:
        threading.Thread(target=self._supervise, args=(key, job, task), daemon=True).start()

    def _supervise(self, key: Hashable, job: Job[R], task: Task[R]) -> None:
        while self.ahead(job):
            self._pause(key, job)
        with self._lock:
            if not job.is_active:
                return
            job.status = "running"
        deadline = time.monotonic() + task.seconds
        try:
            try:
                self._run(key, job, task, deadline)
            except ChildEnded:
                if job.is_active:  # it was not stopped, so it died
                    self._run(key, job, task, deadline)
        except PncError as error:
            self._end(key, job, "failed", str(error))
        except Exception:
            logging.getLogger(__name__).exception("A job failed")
            self._end(key, job, "failed", FAILED)

    def _run(self, key: Hashable, job: Job[R], task: Task[R], deadline: float) -> None:
        """Do the work in a new process, until it is done, stopped or out of time."""

        def end_in_time(child: Child) -> None:
            while job.is_active and child.is_alive:
                self._pause(key, job)
                if time.monotonic() > deadline:
                    self._end(key, job, "timed out")
            child.kill()

        with closing(Child(low_priority=True)) as child:  # pages come first
            threading.Thread(target=end_in_time, args=(child,), daemon=True).start()
            child.call(task.work, *task.arguments, receive=task.progress.receive)
            self._end(key, job, "done")

    def _pause(self, key: Hashable, job: Job[R]) -> None:
        """Wait a moment, and stop the job if nobody has asked about it for a long time."""
        time.sleep(0.05)
        with self._lock:
            if time.monotonic() - max(job.watchers.values(), default=0) > ABANDONED_AFTER:
                self._end(key, job, "stopped")
