"""What sweeps and hunts share: a job, which is followed from one request to the next."""

import hashlib
from abc import ABC, abstractmethod
from typing import Any

import msgspec

from pnc.app.experiments.state import Attempt, Experiments
from pnc.app.shared.context import Context
from pnc.model.errors import PncError
from pnc.server.jobs import Job, Task

SEARCHES_LONG = 3  # an experiment may take as long as this many of the longest search
AWAY = "Stopped because you were away"


def digest(*content: object) -> str:
    return hashlib.blake2b(msgspec.json.encode(content), digest_size=16).hexdigest()


def release(context: Context) -> None:
    """The tab no longer runs anything."""
    context.services.jobs.release(_watcher(context))
    context.state(Experiments).running = ""


class Experiment(ABC):
    """One sweep or hunt, as this request finds it."""

    attempt: Attempt

    def __init__(self, context: Context, name: str, sort: str) -> None:
        self.context, self.state = context, context.state(Experiments)
        self.name = name  # of its record
        self.sort = sort  # "study", "sweep" or "hunt"
        self.seconds = SEARCHES_LONG * context.services.limits.search_seconds
        self.ahead = 0  # jobs that must end before its own starts

    @abstractmethod
    def progress(self) -> tuple[float, str]:
        """From 0 to 1, and how much is done, as in "3 of 20 networks"."""

    @abstractmethod
    def _work(self) -> tuple[str, bool]:
        """The hash of all that a new job would be given, and whether a finished one will do."""

    @abstractmethod
    def _task(self) -> Task[Any]: ...

    @abstractmethod
    def _take(self, progress: Any) -> None:
        """Take in what the job has reported."""

    @property
    def is_running(self) -> bool:
        return self.state.running == self.name

    def follow(self) -> None:
        """Keep its job going, and take in its results. One is started if the server has none."""
        jobs = self.context.services.jobs
        try:
            job = jobs.watch(_watcher(self.context), self._key()) or self._start()
        except PncError as error:
            self._end(f"{error} It ended", has_failed=True)
            return
        self.ahead = jobs.ahead(job)
        if not job.is_active:  # asked first, so that no last report is left behind
            endings = {
                "stopped": AWAY,
                "timed out": f"The {self.seconds:,} s allowed here ran out",
                "failed": f"{job.error} It ended",
            }
            self._end(endings.get(job.status, ""), job.status == "failed")
        self._take(job.progress)

    def stop(self, why: str) -> None:
        """Keep its results so far. Its job goes on for any other visitor who is watching."""
        job = self.context.services.jobs.find(self._key())
        self._end("" if job and job.status == "done" else why)
        self._take(job.progress if job else self._task().progress)

    def _start(self) -> Job[Any]:
        jobs = self.context.services.jobs
        self.attempt.job, may_be_finished = self._work()
        job = jobs.find(self._key())
        if job and job.status == "done" and may_be_finished:
            return job
        return jobs.start(_watcher(self.context), self._key(), self._task)

    def _end(self, why: str, has_failed: bool = False) -> None:
        self.attempt.ending, self.attempt.has_failed = why, has_failed
        release(self.context)

    def _key(self) -> tuple[str, str, str]:
        return "experiment", self.name, self.attempt.job


def _watcher(context: Context) -> str:
    return f"{context.request.tab} experiment"
